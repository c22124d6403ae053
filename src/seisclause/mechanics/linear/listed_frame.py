"""A frame listed node by node."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.linear.assembly import MEMBER_FORCES, Assembly, Joining, MemberForces, node_gauges
from seisclause.mechanics.linear.beams import PLUMB_ANGLE, RELEASES, BeamSection, lean_of, rotation_as_column
from seisclause.mechanics.linear.gauges import Gauge, one_each
from seisclause.mechanics.linear.model import AXES, Model
from seisclause.mechanics.linear.storeys import LEVEL_TOLERANCE
from seisclause.mechanics.values import Columns, KernelRow, one_of, rows_of, whole_number
from seisclause.messages import Message

_SUPPORTS = {"fixed": range(6), "pinned": range(3), "free": range(0)}
_OUT_OF_PLANE = (1, 3, 5)


def _held(node: KernelRow) -> list[int]:
    words = node.text("support").replace(",", " ").split()
    words = [one_of(word, [*_SUPPORTS, *AXES], Message("support of {node}", node=node.name)) for word in words]
    return [axis for word in words for axis in (_SUPPORTS[word] if word in _SUPPORTS else [AXES.index(word)])]


def _point(assembly: Assembly, row: KernelRow, plane: bool) -> tuple[float, float, float]:
    x, y, z = row.number("x"), row.number("y", 0.0 if plane else None), row.number("z")
    if not plane or not assembly.points:
        return x, y, z
    if abs(y - assembly.points[0][1]) > LEVEL_TOLERANCE:
        raise KernelError(Message("The frame is plane, but {row} has another y than the first node.", row=row.name))
    return x, float(assembly.points[0][1]), z


def _node(assembly: Assembly, row: KernelRow, column: str) -> int:
    if row.text(column) not in assembly.ids:
        raise KernelError(
            Message(
                '{column} of {row} is "{text}", but there is no such node.',
                column=column,
                row=row.name,
                text=row.text(column),
            )
        )
    return assembly.ids[row.text(column)]


def _require_clear_axes(row: KernelRow, span: Floats) -> None:
    """Just past plumb, axis 2 swings from X toward the lean, which would exchange a column's two inertias."""
    if not row.has("rotation") and abs(rotation := rotation_as_column(span)) > PLUMB_ANGLE:
        raise KernelError(
            Message(
                "{row} is {lean:.2f}° off plumb, so its axes are in doubt. Give its rotation: {rotation:.0f} deg if I_3"
                " resists sway along X, as in a column, or 0 deg if I_3 resists bending in the plane of its lean.",
                row=row.name,
                lean=math.degrees(lean_of(span)),
                rotation=math.degrees(rotation),
            )
        )


def _member(assembly: Assembly, row: KernelRow, plane: bool) -> MemberForces:
    ends = _node(assembly, row, "start"), _node(assembly, row, "end")
    I_3 = row.positive("I_3")
    J = row.amount("J")
    rotation = row.number("rotation", 0.0)
    I_2 = row.positive("I_2", I_3 if plane and not rotation else None)
    section = BeamSection(row.positive("E"), row.positive("G") if J else 0.0, row.positive("A"), I_3, I_2, J, rotation)
    span = assembly.points[ends[1]] - assembly.points[ends[0]]
    length = float(np.linalg.norm(span))
    releases = row.choice("release_start", RELEASES, "none"), row.choice("release_end", RELEASES, "none")
    if not math.isclose(I_2, I_3, rel_tol=1e-3) or {"m2", "m3"}.intersection(releases):
        _require_clear_axes(row, span)
    return assembly.member(
        row.name,
        ends,
        section,
        weight=row.amount("line_weight") * length,
        divisions=whole_number(row.number("divisions", 1), Message("divisions of {row}", row=row.name), 50),
        releases=releases,
        damping=row.damping(),
    )


def _spring(assembly: Assembly, row: KernelRow) -> Joining:
    start = _node(assembly, row, "start")
    end = _node(assembly, row, "end") if row.text("end") else None
    stiffnesses = [row.amount(f"k_{axis}") for axis in AXES]
    if start == end:
        raise KernelError(Message("{row} joins a node to itself.", row=row.name))
    if not any(stiffnesses):
        raise KernelError(Message("{row} has no stiffness.", row=row.name))
    return assembly.link(start, end, stiffnesses, row.damping())


def listed_frame(nodes: Columns, members: Columns, springs: Columns | None, plane: bool) -> Model:
    """The model that `frame_model` describes."""
    assembly = Assembly()
    floors = defaultdict(list)
    for row in rows_of(nodes, Message("node")):
        if row.id in assembly.ids:
            raise KernelError(Message("{row} is listed twice.", row=row.name))
        node = assembly.ids[row.id] = assembly.node(row.name, _point(assembly, row, plane))
        assembly.hold(node, _held(row))
        assembly.add_weight(node, row.amount("weight"))
        assembly.add_rotary_inertia(node, row.amount("rotary_inertia"))
        if row.text("floor"):
            floors[row.text("floor")].append(node)

    forces = [_member(assembly, row, plane) for row in rows_of(members, Message("member"), required=False)]
    links = [_spring(assembly, row) for row in rows_of(springs, Message("spring"), required=False)]
    if plane:
        for node in range(len(assembly.points)):
            assembly.hold(node, _OUT_OF_PLANE)
    for name in sorted(floors, key=lambda name: assembly.points[floors[name][0]][2]):
        assembly.rigid_floor(Message("floor {name}", name=name), floors[name])

    gauges = node_gauges(list(assembly.ids.values()))
    for force in MEMBER_FORCES:
        gauges[f"member_{force}"] = Gauge([member[force] for member in forces], signed=force == "axial")
    for axis, name in enumerate("xyz"):
        gauges[f"spring_force_{name}"] = one_each(link.forces[axis] for link in links)
    return assembly.finish(gauges)
