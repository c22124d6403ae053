"""Floors, and the results at the base and in each storey."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.mechanics.linear.gauges import LOAD, Gauge, Readout, Summand

# Coordinates that differ by a millimetre or less, as rounded ones do, are at one level or in one plane.
LEVEL_TOLERANCE = 1.001e-3


@dataclass(frozen=True, eq=False)
class Floor:
    """A level that moves as one. `dofs` are its X, Y and twist at `centre`, and `plan` holds the X and Y of `nodes`."""

    elevation: float
    dofs: tuple[int, int, int]
    centre: Floats
    nodes: Sequence[int]
    plan: Floats

    @property
    def size(self) -> Floats:
        return np.asarray(np.ptp(self.plan, axis=0))

    def movement(self, point: Floats, sign: float = 1.0) -> Readout:
        """The displacement along the load of a point in the floor's plane."""
        x, y, twist = self.dofs
        arm = sign * (point - self.centre)
        return [
            Summand(x, sign, axis=0),
            Summand(twist, -arm[1], axis=0),
            Summand(y, sign, axis=1),
            Summand(twist, arm[0], axis=1),
        ]


def _force(nodes: Sequence[int]) -> Readout:
    return [Summand(6 * node + axis, 1.0, LOAD, axis) for node in nodes for axis in range(3)]


def _moment(nodes: Sequence[int], arms: Floats, about: int) -> Readout:
    first, second = (about + 1) % 3, (about + 2) % 3
    return [
        Summand(6 * node + dof, factor, LOAD)
        for node in nodes
        for dof, factor in ((3 + about, 1.0), (second, arms[node, first]), (first, -arms[node, second]))
    ]


def _overturning(nodes: Sequence[int], arms: Floats) -> Readout:
    along_x = [Summand(term.place, term.factor, LOAD, 0) for term in _moment(nodes, arms, 1)]
    return along_x + [Summand(term.place, -term.factor, LOAD, 1) for term in _moment(nodes, arms, 0)]


def base_gauges(points: Floats, loaded: Sequence[int], foot: Floats) -> dict[str, Gauge]:
    """The resultants about `foot` of the loads on the `loaded` nodes."""
    readings = {"base_shear": _force(loaded)}
    if (points != foot).any():  # else they are matrices without heights
        readings["base_moment"] = _overturning(loaded, points - foot)
    for axis, name in enumerate(("base_shear_x", "base_shear_y", "base_force_z")):
        readings[name] = [Summand(6 * node + axis, 1.0, LOAD) for node in loaded]
    return {name: Gauge([[reading]], single=True) for name, reading in readings.items()}


def storeys_of(floors: Sequence[Floor], base: float) -> list[Floor]:
    """The floors above the base; none if two lie at one level, since then no single storey is under each."""
    if (np.diff(sorted(floor.elevation for floor in floors)) <= LEVEL_TOLERANCE).any():
        return []
    return [floor for floor in floors if floor.elevation > base + LEVEL_TOLERANCE]


def storey_gauges(points: Floats, loaded: Sequence[int], floors: Sequence[Floor], base: float) -> dict[str, Gauge]:
    """Forces, displacements and drifts of the storey under each floor."""
    items: dict[str, list[list[Readout]]] = defaultdict(list)
    for floor in storeys_of(floors, base):
        lower = [other for other in floors if other.elevation < floor.elevation]
        below = max(lower, key=lambda other: other.elevation, default=None)
        level = below.elevation if below else base
        above = [node for node in loaded if points[node, 2] > level + LEVEL_TOLERANCE]
        arms = points - np.append(floor.centre, level)
        items["shear"].append([_force(above)])
        items["moment"].append([_overturning(above, arms)])
        items["torque"].append([_moment(above, arms, 2)])
        middle = floor.plan.min(axis=0) + floor.size / 2
        for suffix, places in (("", [floor.centre]), ("_max", list(floor.plan)), ("_middle", [middle])):
            items[f"u{suffix}"].append([floor.movement(place) for place in places])
            items[f"drift{suffix}"].append(
                [floor.movement(place) + (below.movement(place, -1.0) if below else []) for place in places]
            )
    return {f"storey_{name}": Gauge(readings) for name, readings in items.items()}
