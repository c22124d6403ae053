"""The types of arrays.

Where all rows are alike, the runtime lets one numpy scalar stand for the array. It has the same methods and operators.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Indices = NDArray[np.intp]  # of rows, or the codes of texts
Objects = NDArray[np.object_]
Values = NDArray[Any]  # of any one of these, which only the pack decides


def uniform(value: object) -> Values:
    """One value in place of an array whose rows would all hold it."""
    return cast(Values, value)


ALL_ROWS: Mask = uniform(np.True_)
NO_ROWS: Mask = uniform(np.False_)


def objects(values: Iterable[object]) -> Objects:
    """A one-dimensional array of objects, even if they are arrays themselves."""
    return np.fromiter(values, dtype=object)


def runs(counts: Indices) -> tuple[Indices, Indices]:
    """For runs of these lengths laid end to end: each row's run, and its place in that run."""
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) - (np.cumsum(counts) - counts)[run]


def true_rows(mask: Values) -> list[int]:
    """The rows of a mask that are true."""
    rows: list[int] = np.flatnonzero(mask).tolist()
    return rows
