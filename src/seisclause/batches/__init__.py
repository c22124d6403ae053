"""Many cases at a time: a table of them or a sweep, read, evaluated and summarised in chunks."""
