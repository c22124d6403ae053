"""A straight viaduct, from its spans, piers, bearings and foundations."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from seisclause.basics.errors import KernelError
from seisclause.mechanics.linear.assembly import RIGID, Assembly
from seisclause.mechanics.linear.beams import BeamSection
from seisclause.mechanics.linear.gauges import Gauge, Readout, Summand
from seisclause.mechanics.linear.model import AXES, Model
from seisclause.mechanics.values import Columns, KernelRow, one_of, rows_of
from seisclause.messages import Message

SPAN_DIVISIONS, PIER_DIVISIONS = 8, 4

_BEARINGS = {
    "fixed": (RIGID, RIGID, RIGID, RIGID, 0.0, 0.0),
    "sliding": (0.0, RIGID, RIGID, RIGID, 0.0, 0.0),
    "free": (0.0, 0.0, RIGID, RIGID, 0.0, 0.0),
    "monolithic": (RIGID,) * 6,
}
_PIER_FORCES = {
    "pier_axial": "axial",
    "pier_shear_x": "shear_2",
    "pier_shear_y": "shear_3",
    "pier_moment_x": "moment_3",
    "pier_moment_y": "moment_2",
    "pier_torsion": "torsion",
}


def _section(row: KernelRow, I_3: str, I_2: str) -> BeamSection:
    J = row.amount("J")
    G = row.positive("G") if J else 0.0
    return BeamSection(row.positive("E"), G, row.positive("A"), row.positive(I_3), row.positive(I_2), J)


def _bearing(pier: KernelRow, kind: str) -> tuple[float, ...]:
    if kind != "elastic":
        return _BEARINGS[kind]
    return (pier.positive("bearing_k_x"), pier.positive("bearing_k_y", RIGID), *_BEARINGS["free"][2:])


class _Viaduct:
    """The supports, built one by one along the bridge. The bearings are at Z = 0."""

    def __init__(self, deck_offset: float) -> None:
        self.assembly = Assembly()
        self.readings: dict[str, list[list[Readout]]] = defaultdict(list)
        self._deck_offset = deck_offset

    def abutment(self, kind: str, x: float) -> list[int]:
        deck = self.assembly.node(Message("the deck at the abutment"), (x, 0.0, self._deck_offset))
        self.assembly.link(deck, None, _BEARINGS[kind], at=np.array([x, 0.0, 0.0]))
        return [deck]

    def pier(self, row: KernelRow, x: float, inner: bool) -> list[int]:
        """Add a pier. Returns the deck's nodes on it: one, or at a joint the two that end and start a span."""
        assembly = self.assembly
        foot = assembly.node(Message("the foot of {row}", row=row.name), (x, 0.0, -row.positive("height")))
        top = assembly.node(Message("the top of {row}", row=row.name), (x, 0.0, 0.0))
        assembly.add_weight(foot, row.amount("footing_weight"))
        assembly.add_weight(top, row.amount("cap_weight"))
        springs = [row.positive(f"k_{axis}", RIGID) for axis in AXES]
        assembly.link(foot, None, springs, row.damping("foundation_damping"))
        section = _section(row, "I_x", "I_y")
        weight = row.amount("weight", None)
        forces = assembly.member(
            row.name, (foot, top), section, weight=weight, divisions=PIER_DIVISIONS, damping=row.damping()
        )

        kinds = [row.choice("bearing", [*_BEARINGS, "elastic"])]
        if (back := row.choice("back_bearing", ["none", *_BEARINGS, "elastic"], "none")) != "none":
            if not inner:
                raise KernelError(Message("{row} carries only one span, so it takes no back_bearing.", row=row.name))
            kinds.insert(0, back)
        decks = [assembly.node(Message("the deck at {row}", row=row.name), (x, 0.0, self._deck_offset)) for _ in kinds]
        links = [
            assembly.link(deck, top, _bearing(row, kind), row.damping("bearing_damping"), at=assembly.points[top])
            for deck, kind in zip(decks, kinds, strict=True)
        ]

        for name, force in _PIER_FORCES.items():
            self.readings[name].append(forces[force])
        self.readings["pier_roll"].append([[Summand(6 * top + 3)]])
        for axis, name in enumerate("xyz"):
            self.readings[f"bearing_force_{name}"].append([link.forces[axis] for link in links])
        for axis, name in enumerate("xy"):
            self.readings[f"pier_u_{name}"].append([[Summand(6 * top + axis)]])
            self.readings[f"deck_u_{name}"].append([[Summand(6 * deck + axis)] for deck in decks])
            self.readings[f"bearing_u_{name}"].append([link.movements[axis] for link in links])
        return decks


def viaduct(span_table: Columns, pier_table: Columns, start: str | None, end: str | None, deck_offset: float) -> Model:
    """The model that `viaduct_model` describes."""
    spans = rows_of(span_table, Message("span"))
    piers = rows_of(pier_table, Message("pier"), required=False)
    first, last = (
        one_of(kind or "none", ["none", *_BEARINGS], name)
        for kind, name in ((start, "start_abutment"), (end, "end_abutment"))
    )
    abutments = {place: kind for place, kind in ((0, first), (len(spans), last)) if kind != "none"}
    if len(piers) + len(abutments) != len(spans) + 1:
        raise KernelError(
            Message(
                "{spans} spans stand on {supports} supports, but there are {piers} piers and {abutments} abutments.",
                spans=len(spans),
                supports=len(spans) + 1,
                piers=len(piers),
                abutments=len(abutments),
            )
        )
    if not math.isfinite(deck_offset):
        raise KernelError(Message("deck_offset must be finite."))

    bridge, remaining = _Viaduct(deck_offset), iter(piers)
    stations = np.cumsum([0.0, *(span.positive("length") for span in spans)])
    decks = [
        bridge.abutment(abutments[place], x)
        if place in abutments
        else bridge.pier(next(remaining), x, 0 < place < len(spans))
        for place, x in enumerate(stations)
    ]
    for span, behind, ahead in zip(spans, decks, decks[1:], strict=False):
        section = _section(span, "I_vertical", "I_lateral")
        weight = span.amount("weight", None)
        bridge.assembly.member(
            span.name, (behind[-1], ahead[0]), section, weight=weight, divisions=SPAN_DIVISIONS, damping=span.damping()
        )
    unsigned = set(_PIER_FORCES) - {"pier_axial"}
    return bridge.assembly.finish({name: Gauge(items, name not in unsigned) for name, items in bridge.readings.items()})
