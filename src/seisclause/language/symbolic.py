"""The arithmetic of the language in sympy."""

from __future__ import annotations

import operator
from collections.abc import Callable

import sympy

_SAME_NAME = ("exp", "sin", "cos", "tan", "cot", "sec", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh")

SYMBOLIC: dict[str, Callable[..., sympy.Expr]] = {
    **{name: getattr(sympy, name) for name in (*_SAME_NAME, "sqrt", "sign", "floor")},
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "negative": operator.neg,
    "square": lambda x: x**2,
    "^3/4": lambda x: x ** sympy.Rational(3, 4),
    "cbrt": lambda x: sympy.sign(x) * sympy.cbrt(abs(x)),
    "abs": abs,
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x, 10),
    "ceil": sympy.ceiling,
    "normal_cdf": lambda x: (1 + sympy.erf(x / sympy.sqrt(2))) / 2,
    "normal_quantile": lambda p: sympy.sqrt(2) * sympy.erfinv(2 * p - 1),
}
