"""Running a program on columns of data. Other packages ask a `trail.Trail` for what came out.

Each module imported here registers the operations that it implements.
"""

from seisclause.runtime import elementwise, items, kernel_calls, lists, lookups, reductions, solving

__all__ = ["elementwise", "items", "kernel_calls", "lists", "lookups", "reductions", "solving"]
