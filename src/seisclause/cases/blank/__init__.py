"""A case to fill in, as `seisclause new` writes it."""
