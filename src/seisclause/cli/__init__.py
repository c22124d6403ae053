"""The commands. Each is a module with its `SUMMARY`, `configure(parser)` and `run(args)`."""
