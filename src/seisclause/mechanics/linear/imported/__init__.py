"""Another program's model: its description, its masses and its re-analysis."""
