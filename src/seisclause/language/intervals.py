"""Intervals with stated ends, as ranges of inputs and bands of tables are written."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import NamedTuple, overload

from seisclause.basics.arrays import Floats, Mask
from seisclause.language.operators import above, below
from seisclause.messages import Message

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?(/[1-9]\d*)?")


def constant(text: str, factor: Fraction) -> float:
    """A number or fraction written in a pack, in SI. Raises ValueError."""
    text = text.strip()
    if text in ("inf", "-inf", "+inf"):
        return float(text)
    if not _NUMBER.fullmatch(text):
        raise ValueError(Message('"{text}" is not a number', text=text))
    top, _, bottom = text.partition("/")
    return float(Fraction(top) / int(bottom or 1) * factor)


class Interval(NamedTuple):
    """Both ends in SI, whether each belongs to it, and how it was written."""

    low: float
    high: float
    closed_low: bool
    closed_high: bool
    text: str

    @overload
    def holds(self, x: float) -> bool: ...
    @overload
    def holds(self, x: Floats) -> Mask: ...
    def holds(self, x: float | Floats) -> bool | Mask:
        """Whether a number, or each of an array, lies inside."""
        low, high = self.low, self.high
        over = x >= below(low) if self.closed_low and math.isfinite(low) else x > _moved(low, above)
        under = x <= above(high) if self.closed_high and math.isfinite(high) else x < _moved(high, below)
        return over & under


def _moved(end: float, by: Callable[[float], float]) -> float:
    return by(end) if math.isfinite(end) else end


EVERYTHING = Interval(-math.inf, math.inf, False, False, "")


def interval(written: str | Sequence[str], factor: Fraction) -> Interval:
    """Reads `(0, 1]`, or the list that YAML makes of `[0, 1]`. Raises ValueError."""
    text = written.strip() if isinstance(written, str) else f"[{', '.join(map(str, written))}]"
    parts = re.fullmatch(r"([\[(])([^,]+),([^,]+)([\])])", text)
    if not parts:
        raise ValueError(Message('"{text}" is not an interval such as "(0, 1]"', text=text))
    low = constant(parts[2], factor)
    high = constant(parts[3], factor)
    if low > high:
        raise ValueError(Message('"{text}" ends before it starts', text=text))
    return Interval(low, high, parts[1] == "[", parts[4] == "]", text)
