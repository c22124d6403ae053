"""Frame elements with shear deformation, rigid ends and releases, all at once."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import Floats, Indices
from seisclause.basics.errors import KernelError
from seisclause.mechanics.linear.imported.mesh import Mesh
from seisclause.mechanics.linear.imported.structure import FrameMember, Structure
from seisclause.messages import Message

_LEAST_FLEXIBLE = 0.05  # of an element that lies within a rigid end
_PAIR = np.array([[1.0, -1.0], [-1.0, 1.0]])


class Blocks(NamedTuple):
    """Matrices in the global axes, each with its nodes, of which it couples all six ways or the first three."""

    nodes: Indices
    matrices: Floats


def _rigidities(structure: Structure, member: FrameMember) -> list[float]:
    """EA, GA_2, GA_3, GJ, EI_2 and EI_3."""
    if not member.section:
        return [0.0] * 6
    section = structure.frame_sections[member.section]
    if not section.properties:
        raise KernelError(Message('The stiffness of the section "{name}" is not known.', name=member.section))
    material, modifiers = structure.material_of(member), section.modifiers.times(member.modifiers)
    E, G = material.E, material.E / (2 + 2 * material.poisson)
    return [
        modulus * size * factor
        for modulus, size, factor in zip((E, G, G, G, E, E), section.properties, modifiers, strict=False)
    ]


def _bending(EI: Floats, GA: Floats, L: Floats, sign: float) -> Floats:
    """Timoshenko's stiffness for deflection and rotation at each end. `sign` takes a rotation to a slope."""
    phi = np.divide(12 * EI, GA * L**2, out=np.zeros_like(L), where=GA > 0)
    force, moment, near, far = np.full_like(L, 12.0), 6 * sign * L, (4 + phi) * L**2, (2 - phi) * L**2
    terms = [
        [force, moment, -force, moment],
        [moment, near, -moment, far],
        [-force, -moment, force, -moment],
        [moment, far, -moment, near],
    ]
    return np.asarray(np.moveaxis(np.array(terms) * EI / ((1 + phi) * L**3), 2, 0))


def _release(stiffness: Floats, released: Floats) -> None:
    """Condense the released ways out. Rounding error is cleared, since it would hide a mechanism."""
    scale = np.sqrt(np.einsum("nii->ni", stiffness))
    for way in range(12):
        rows = np.flatnonzero((released[:, way] > 0) & (stiffness[:, way, way] > 0))
        column = stiffness[rows, :, way]
        left = stiffness[rows] - column[:, :, None] * column[:, None, :] / column[:, way, None, None]
        stiffness[rows] = np.where(np.abs(left) > 1e-11 * scale[rows, :, None] * scale[rows, None, :], left, 0.0)


class FrameElements:
    """The elements of a mesh's members. Rigid ends stiffen bending and shear, but neither stretching nor twist."""

    def __init__(self, structure: Structure, mesh: Mesh) -> None:
        members, pieces = list(structure.members.values()), mesh.pieces
        self.nodes, self.axes = pieces.nodes, mesh.axes[pieces.members]
        whole = mesh.lengths[pieces.members]
        self.lengths = (pieces.shares[:, 1] - pieces.shares[:, 0]) * whole

        def by_piece(rows: list[list[float]], width: int) -> Floats:
            return np.array(rows, dtype=float).reshape(-1, width)[pieces.members]

        self.rigidities = by_piece([_rigidities(structure, member) for member in members], 6)
        self.springs = by_piece([list(member.springs) for member in members], 3)
        to_ends = np.abs(pieces.shares - [0.0, 1.0])
        self.released = by_piece([[way in member.releases for way in range(12)] for member in members], 12)
        self.released *= np.repeat(to_ends == 0, 6, axis=1)
        rigid = by_piece([[offset * member.rigid_share for offset in member.offsets] for member in members], 2)
        rigid = (rigid - to_ends * whole[:, None]).clip(0.0)
        most = (1 - _LEAST_FLEXIBLE) * self.lengths
        self.rigid = rigid * (most / np.maximum(rigid.sum(axis=1), most))[:, None]
        self._axial = np.zeros(len(whole))

    def stiffness(self) -> Blocks:
        """The elastic stiffness."""
        EA, GA_2, GA_3, GJ, EI_2, EI_3 = self.rigidities.T
        flexible = self.lengths - self.rigid.sum(axis=1)
        local = np.zeros((len(flexible), 12, 12))
        for ways, block in (
            ([0, 6], np.multiply.outer(EA / self.lengths, _PAIR)),
            ([3, 9], np.multiply.outer(GJ / self.lengths, _PAIR)),
            ([1, 5, 7, 11], _bending(EI_3, GA_2, flexible, 1.0)),
            ([2, 4, 8, 10], _bending(EI_2, GA_3, flexible, -1.0)),
        ):
            local[:, np.array(ways)[:, None], ways] = block
        _release(local, self.released)
        self._axial = local[:, 0, 0].copy()
        arms = np.tile(np.eye(12), (len(local), 1, 1))
        arms[:, 1, 5], arms[:, 2, 4] = self.rigid[:, 0], -self.rigid[:, 0]
        arms[:, 7, 11], arms[:, 8, 10] = -self.rigid[:, 1], self.rigid[:, 1]
        to_local = (arms.reshape(-1, 48, 3) @ self.axes).reshape(-1, 12, 12)
        return Blocks(self.nodes, to_local.transpose(0, 2, 1) @ local @ to_local)

    def bedding(self) -> Blocks:
        """The springs along members, half to each end of an element."""
        matrices = np.einsum("nai,na,naj->nij", self.axes, self.springs * self.lengths[:, None] / 2, self.axes)
        return Blocks(self.nodes.reshape(-1, 1), np.repeat(matrices, 2, axis=0))

    def geometric(self, displacements: Floats) -> Blocks:
        """P-delta: the sway stiffness N / L of the axial forces that go with these displacements."""
        along = self.axes[:, 0]
        stretch = ((displacements[self.nodes[:, 1], :3] - displacements[self.nodes[:, 0], :3]) * along).sum(axis=1)
        across = np.eye(3) - along[:, :, None] * along[:, None, :]
        matrices = np.einsum("n,ab,nij->naibj", self._axial * stretch / self.lengths, _PAIR, across)
        return Blocks(self.nodes, matrices.reshape(-1, 6, 6))
