"""How many digits a substitution needs, so that a reader who works it through gets the printed result."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from seisclause.audit.schema import Work, in_si, is_number, number_of
from seisclause.basics import units
from seisclause.basics.arrays import Values
from seisclause.language.operators import ARITHMETIC
from seisclause.reports.measures import converted
from seisclause.reports.numbers import DIGITS, rounded
from seisclause.reports.walk import taken

AGREEMENT = 5e-4
_MOST = 12

# What a substitution writes out, rather than showing its value.
OPERATIONS: dict[str, Callable[..., float | Values]] = {
    **ARITHMETIC,
    "max": lambda *candidates: max(candidates),
    "min": lambda *candidates: min(candidates),
}


def is_written_out(work: Work) -> bool:
    """Whether a substitution shows this piece's parts."""
    op = work["op"]
    if op == "in_unit":
        return bool(work["args"][0]["op"] != "name")
    return op in OPERATIONS or op in ("number", "unit", "extreme") or (op == "call" and work["text"] in OPERATIONS)


def digits_for(work: Work, system: str, least: int = DIGITS) -> int:
    """More than the usual digits where rounding would show: in a small difference, a high power or a `ceil`."""
    exact = in_si(work)
    with np.errstate(all="ignore"):
        for digits in range(least, _MOST):
            if math.isclose(_worked(work, system, digits), exact, rel_tol=AGREEMENT * 10.0 ** (DIGITS - least)):
                return digits
    return _MOST if exact else least


def _worked(work: Work, system: str, digits: int) -> float:
    """In SI, from the numbers as they would be printed."""
    op = work["op"]
    if op == "cases" and (outcome := taken(work)):
        return _worked(outcome, system, digits)
    if op == "number":
        return math.pi if work["text"] == "pi" else float(work["text"])
    if not is_written_out(work):
        shown = converted(work, system)
        return (
            float(rounded(number_of(shown), digits)) * units.factor(shown.get("unit", "")) if is_number(work) else 0.0
        )
    args = [_worked(arg, system, digits) for arg in work["args"] if "status" not in arg]
    if op in ("unit", "in_unit"):
        return float(args[0] * units.factor(work["text"]) if op == "unit" else args[0] / units.factor(work["text"]))
    return float(OPERATIONS[op if op in OPERATIONS else work["text"]](*args))
