"""Results as linear combinations of a model's state, so that one definition serves every kind of analysis."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse

from seisclause.basics.arrays import Floats
from seisclause.mechanics.values import Results

# A state is these three vectors, one after another.
DISPLACEMENT, LOAD, CONSTRAINT_FORCE = range(3)
_ANY_DIRECTION = 3


class Summand(NamedTuple):
    """One element of the state times `factor`, and times the load's direction cosine with `axis` if one is named."""

    place: int
    factor: float = 1.0
    source: int = DISPLACEMENT
    axis: int = _ANY_DIRECTION


Readout = list[Summand]


@dataclass(frozen=True)
class Gauge:
    """A result with one value for each item: that of the greatest magnitude among the item's readings."""

    items: Sequence[Sequence[Readout]]
    signed: bool = True
    single: bool = False


def one_each(readings: Iterable[Readout]) -> Gauge:
    """A gauge whose items have one reading each."""
    return Gauge([[reading] for reading in readings])


class Gauges:
    """All the gauges of a model with `size` degrees of freedom."""

    def __init__(self, gauges: Mapping[str, Gauge], size: int) -> None:
        self._gauges = {name: gauge for name, gauge in gauges.items() if gauge.items}
        readings = [reading for gauge in self._gauges.values() for item in gauge.items for reading in item]
        terms = np.array([tuple(term) for reading in readings for term in reading], dtype=float)
        self._factors = terms[:, 1]
        self._axes = terms[:, 3].astype(int)
        self._columns = (terms[:, 0] + size * terms[:, 2]).astype(int)
        self._starts = np.cumsum([0, *map(len, readings)])

    def read(self, states: Floats, direction: Floats) -> Floats:
        """Every reading (rows) in every state (columns)."""
        factors = self._factors * np.append(direction, 1.0)[self._axes]
        matrix = sparse.csr_array((factors, self._columns, self._starts), shape=(len(self._starts) - 1, len(states)))
        return np.asarray(matrix @ states)

    def results(self, readings: Floats) -> Results:
        """The value of each gauge, by name, from one value for each reading."""
        results: Results = {}
        remaining = iter(readings.tolist())
        for name, gauge in self._gauges.items():
            values = np.array([max([next(remaining) for _ in item], key=abs) for item in gauge.items]) + 0.0
            values = values if gauge.signed else np.abs(values)
            results[name] = float(values[0]) if gauge.single else values
        return results
