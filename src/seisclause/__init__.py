"""Taiwan's seismic codes as executable clauses. What is exported here is the whole public interface."""

from seisclause.api.batch import Batch, Column
from seisclause.api.code import Code, check, load
from seisclause.api.result import Result, Value
from seisclause.basics.errors import InputError
from seisclause.basics.resources import VERSION as __version__

__all__ = ["Batch", "Code", "Column", "InputError", "Result", "Value", "__version__", "check", "load"]
