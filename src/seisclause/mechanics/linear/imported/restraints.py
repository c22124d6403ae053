"""A structure's supports, rigid diaphragms and rigid ties."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
from scipy import sparse

from seisclause.mechanics.linear.constraints import Combination, Constraints
from seisclause.mechanics.linear.imported.mesh import Mesh
from seisclause.mechanics.linear.imported.structure import Structure

_IN_PLAN = (0, 1, 5)


def _following(mesh: Mesh, leader: int, follower: int, ways: Iterable[int]) -> list[Combination]:
    """The equations of a node that moves with another as one body, in these ways."""
    arm, ways = (mesh.points[follower] - mesh.points[leader]).tolist(), sorted(ways)
    rows: list[Combination] = []
    for way in ways:
        row = {6 * follower + way: 1.0, 6 * leader + way: -1.0}
        if way < 3:
            second, third = (way + 1) % 3, (way + 2) % 3
            turns = {3 + second: -arm[third], 3 + third: arm[second]}
            row |= {6 * leader + turn: factor for turn, factor in turns.items() if turn in ways}
        rows.append(row)
    return rows


def _diaphragms(structure: Structure, mesh: Mesh) -> list[list[int]]:
    """The nodes of each. A joint's own diaphragm prevails over that of an area."""
    names: dict[int, str] = {}
    for meshed in mesh.areas.values():
        if meshed.area.diaphragm:
            names |= dict.fromkeys(meshed.nodes.tolist(), meshed.area.diaphragm)
    for node, joint in enumerate(structure.joints.values()):
        if joint.diaphragm or joint.detached:
            names[node] = joint.diaphragm
    groups = defaultdict(list)
    for node, name in names.items():
        groups[name].append(node)
    return [nodes for name, nodes in groups.items() if name]


def expansion_of(structure: Structure, mesh: Mesh) -> sparse.csr_array:
    """The matrix that takes the ways in which the structure can move to the six displacements of every node."""
    held = np.tile([way not in structure.active for way in range(6)], (len(mesh.points), 1))
    for node, joint in enumerate(structure.joints.values()):
        held[node, list(joint.held)] = True
    rows: list[Combination] = [{dof: 1.0} for dof in np.flatnonzero(held).tolist()]
    for leader, *followers in _diaphragms(structure, mesh):
        for follower in followers:
            rows += _following(mesh, leader, follower, _IN_PLAN)
    for tie in structure.ties:
        if tie.leader != tie.follower:
            rows += _following(mesh, mesh.joint_nodes[tie.leader], mesh.joint_nodes[tie.follower], tie.ways)
    return Constraints(rows, held.size).expansion
