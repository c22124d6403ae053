"""Finding the ids that a table uses twice, in eight bytes to a row."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import polars as pl

from seisclause.basics.arrays import Indices
from seisclause.batches.children import keys_of


def _marks(ids: pl.Series) -> pl.Series:
    """A hash of each id, or null for none. Of ten million different ids, two share one in 3 runs of a million."""
    if not ids.dtype.is_integer():
        ids = keys_of(ids).replace("", None)
    return pl.select(pl.when(ids.is_not_null()).then(ids.hash())).to_series()


class Repeats:
    """The ids that occur more than once in all these parts of a column."""

    def __init__(self, parts: Iterable[pl.Series]) -> None:
        held = bytearray()  # grows in place, where joining arrays would need the room twice
        for ids in parts:
            held += _marks(ids).drop_nulls().to_numpy().tobytes()
        marks = np.frombuffer(held, np.uint64)
        marks.sort()
        is_second = marks[1:] == marks[:-1]
        is_second[1:] &= ~is_second[:-1]
        self._marks = marks[1:][is_second]

    def among(self, ids: pl.Series) -> Indices:
        """The rows of a part whose ids are repeated."""
        if not self._marks.size:
            return np.empty(0, np.intp)
        marks = _marks(ids)
        own = marks.fill_null(0).to_numpy()
        nearest = self._marks.take(np.searchsorted(self._marks, own), mode="clip")
        return np.flatnonzero((nearest == own) & marks.is_not_null().to_numpy())
