"""What the arithmetic of the language computes, on scalars and arrays alike."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TypeVar

import numpy as np

from seisclause.basics.arrays import Floats, Values

TOLERANCE = 1e-9

Number = TypeVar("Number", float, Floats)
Operator = Callable[..., Values]


def above(x: Number) -> Number:
    """The greatest number that counts as equal to x."""
    return x * (1 + TOLERANCE) if _positive(x) else x + TOLERANCE * abs(x)


def below(x: Number) -> Number:
    """The least number that counts as equal to x."""
    return x * (1 - TOLERANCE) if _positive(x) else x - TOLERANCE * abs(x)


def _positive(x: float | Floats) -> bool:
    return bool(x.min(initial=0) >= 0 if isinstance(x, np.ndarray) else x >= 0)


def _each(function: Callable[[float], float]) -> Operator:
    def apply(x: Floats) -> Floats:
        result: Floats = np.array([function(item) for item in np.ravel(x)], dtype=float).reshape(np.shape(x))[()]
        # The square root signals a value outside the domain as numpy's own functions do.
        return result + np.sqrt(np.where(np.isnan(result), -1.0, 0.0))

    return apply


def _quantile(p: float) -> float:
    from statistics import NormalDist

    return NormalDist().inv_cdf(p) if 0 < p < 1 else math.nan


def _tan(x: Floats) -> Floats:
    """The tangent, which at a right angle is a division by zero and not a huge number."""
    cosine = np.cos(x)
    tangent: Floats = np.sin(x) / (cosine * (np.abs(cosine) > 1e-15))
    return tangent


# Functions of a plain number that give a plain number.
OF_PLAIN: dict[str, Operator] = {
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "floor": lambda x: np.floor(above(x)),
    "ceil": lambda x: np.ceil(below(x)),
    "round": lambda x: np.sign(x) * np.floor(above(np.abs(x)) + 0.5),
    "sin": np.sin,
    "cos": np.cos,
    "tan": _tan,
    "cot": lambda x: np.cos(x) / np.sin(x),
    "sec": lambda x: np.hypot(1.0, _tan(x)) * np.sign(np.cos(x)),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "sinh": np.sinh,
    "cosh": np.cosh,
    "tanh": np.tanh,
    "normal_cdf": _each(lambda x: 0.5 * math.erfc(-x / math.sqrt(2))),
    "normal_quantile": _each(_quantile),
}

ARITHMETIC: dict[str, Operator] = {
    **OF_PLAIN,
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "negative": np.negative,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "square": np.square,
    "^3/4": lambda x: (root := np.sqrt(x)) * np.sqrt(root),  # the power in every period formula; np.power is slow
    "abs": np.abs,
    "sign": np.sign,
    "atan2": np.arctan2,
    "above": above,
    "below": below,
}

# Exact comparisons; the compiler moves one side by the tolerance.
LOGIC: dict[str, Operator] = {
    "<=": np.less_equal,
    "==": np.equal,
    "not": np.logical_not,
}
