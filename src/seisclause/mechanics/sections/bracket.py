"""A bracketed root finder for the section kernels, which run in less time than `scipy.optimize` takes to import."""

from __future__ import annotations

from collections.abc import Callable

from seisclause.basics.errors import KernelError
from seisclause.messages import Message


def find_root(function: Callable[[float], float], a: float, b: float, f_a: float, f_b: float, small: float) -> float:
    """A point between `a` and `b` where `function` is within `small` of zero, by Anderson and Björck's method.

    `f_a` and `f_b` are its values at the ends, of opposite signs. At a jump, the point of the jump is returned.
    """
    if abs(f_a) <= small:
        return a
    narrow = 1e-13 * abs(b - a)
    for count in range(300):
        if abs(f_b) <= small or abs(b - a) <= narrow:
            return b
        # False position creeps along a flat stretch, so halve now and then once it has had its chance.
        x = (a + b) / 2 if count > 8 and count % 2 else (a * f_b - b * f_a) / (f_b - f_a)
        f_x = function(x)
        if (f_x > 0) == (f_b > 0):
            shrink = 1 - f_x / f_b
            f_a *= shrink if shrink > 0.1 else 0.5
        else:
            a, f_a = b, f_b
        b, f_b = x, f_x
    raise KernelError(Message("the search for equilibrium of the section did not converge"))
