"""Other programs' files: ground motions, and the result tables of analysis programs."""
