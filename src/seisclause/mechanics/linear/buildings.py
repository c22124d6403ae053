"""Regular buildings: a shear building, and a moment frame on a grid."""

from __future__ import annotations

from itertools import pairwise, product

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.linear.assembly import Assembly
from seisclause.mechanics.linear.beams import BeamSection
from seisclause.mechanics.linear.model import Model
from seisclause.mechanics.linear.storeys import LEVEL_TOLERANCE, Floor
from seisclause.mechanics.values import GRAVITY, Columns, KernelRow, finite, rows_of
from seisclause.messages import Message


def _upward(storeys: list[KernelRow]) -> list[KernelRow]:
    rising = sorted(storeys, key=lambda row: row.positive("elevation"))
    for lower, upper in pairwise(rising):
        if upper.number("elevation") - lower.number("elevation") <= LEVEL_TOLERANCE:
            raise KernelError(
                Message("{lower} and {upper} have the same elevation.", lower=lower.name, upper=upper.name)
            )
    return rising


def _in_row_order(assembly: Assembly, storeys: list[KernelRow]) -> None:
    floors = {floor.elevation: floor for floor in assembly.floors}
    assembly.floors = [floors[row.number("elevation")] for row in storeys]


def shear_building(table: Columns) -> Model:
    """The model that the kernel of this name describes."""
    assembly = Assembly()
    storeys = rows_of(table, Message("storey"))
    axes = (0, 1) if any(row.has("k_y") for row in storeys) else (0,)
    below = None
    for row in _upward(storeys):
        node = assembly.node(row.name, (0.0, 0.0, row.number("elevation")))
        assembly.hold(node, range(len(axes), 6))
        assembly.add_weight(node, row.amount("weight", None), axes)
        springs = [row.positive(f"k_{'xy'[axis]}") if axis in axes else 0.0 for axis in range(6)]
        assembly.link(node, below, springs, row.damping())
        dofs = 6 * node, 6 * node + 1, 6 * node + 5
        assembly.floors.append(Floor(row.number("elevation"), dofs, np.zeros(2), [node], np.zeros((1, 2))))
        below = node
    _in_row_order(assembly, storeys)
    return assembly.finish({}, base=0.0)


def _grid_lines(bays: Floats, name: str) -> Floats:
    if (finite(bays, name) <= 0).any():
        raise KernelError(Message("Every width in {name} must be above zero.", name=name))
    return np.append(0.0, np.cumsum(bays))


def _sections(row: KernelRow) -> list[BeamSection]:
    """The columns, and the beams along X and along Y."""
    E = row.positive("E")
    A = row.positive("column_A")
    column_J = row.amount("column_J")
    beam_J = row.amount("beam_J")
    G = row.positive("G") if column_J or beam_J else 0.0
    # In a rigid floor a beam neither stretches nor bends sideways, so it needs no stiffness for either.
    beams = [BeamSection(E, G, 0.0, row.positive(f"beam_I_{axis}"), 0.0, beam_J) for axis in "xy"]
    return [BeamSection(E, G, A, row.positive("column_I_x"), row.positive("column_I_y"), column_J), *beams]


def building_frame(table: Columns, bays_x: Floats, bays_y: Floats) -> Model:
    """The model that the kernel of this name describes."""
    assembly = Assembly()
    storeys = rows_of(table, Message("storey"))
    xs = _grid_lines(bays_x, "bays_x")
    ys = _grid_lines(bays_y, "bays_y")
    if len(xs) == 1:
        raise KernelError(Message("bays_x needs at least one width."))
    size = np.array([xs[-1], ys[-1]])
    plane = len(ys) == 1

    def level(name: str, z: float) -> dict[tuple[int, int], int]:
        crossings = product(range(len(xs)), range(len(ys)))
        return {
            (i, j): assembly.node(
                Message("column {x}-{y} of {name}", x=i + 1, y=j + 1, name=name),
                (xs[i], ys[j], z),
            )
            for i, j in crossings
        }

    below = level(Message("the base"), 0.0)
    leaders = list[int]()
    for node in below.values():
        assembly.hold(node, range(6))
    for row in _upward(storeys):
        column, beam_x, beam_y = _sections(row)
        nodes = level(row.name, row.number("elevation"))
        for (i, j), node in nodes.items():
            for start, section in (
                (below[i, j], column),
                (nodes.get((i - 1, j)), beam_x),
                (nodes.get((i, j - 1)), beam_y),
            ):
                if start is not None:
                    assembly.member(Message("a member of {row}", row=row.name), (start, node), section)
            assembly.hold(node, (1, 3, 5) if plane else ())
        offset = np.array([row.number("offset_x", 0.0), row.number("offset_y", 0.0)])
        if (np.abs(offset) > size / 2).any():
            raise KernelError(Message("The offsets of {row} put its centre of mass outside the plan.", row=row.name))
        leader = assembly.rigid_floor(row.name, list(nodes.values()), size / 2 + offset)
        weight = row.amount("weight", None)
        assembly.add_weight(leader, weight, (0, 1))
        assembly.add_rotary_inertia(leader, weight / GRAVITY * float(size @ size) / 12)
        below = nodes
        leaders = [*leaders, leader]
    _in_row_order(assembly, storeys)
    return assembly.finish({}, loaded=leaders)
