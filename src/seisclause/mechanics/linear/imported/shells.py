"""Walls and slabs, from PyNite's quadrilateral.

Its plate bending is taken as it is. Its membrane gains two incompatible modes, without which a wall of few elements
is far too stiff in bending. Its spring against drilling holds a node to the ground, so one that holds it to the
element's own rotation stands in for it.
"""

from __future__ import annotations

import itertools
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.linear.imported import geometry
from seisclause.mechanics.linear.imported.frames import Blocks
from seisclause.mechanics.linear.imported.masses import corner_areas
from seisclause.mechanics.linear.imported.mesh import Mesh, MeshedArea
from seisclause.mechanics.linear.imported.structure import ShellSection, Structure
from seisclause.messages import Message

_IN_PLANE = np.array([6 * node + way for node in range(4) for way in (0, 1)])
_BENDING = np.array([6 * node + way for node in range(4) for way in (2, 3, 4)])
_GAUSS = list(itertools.product((-(3**-0.5), 3**-0.5), repeat=2))
_DRILLING = 1e-3  # of the shear stiffness
_THINNING = 0.01  # a thin plate is one so slender that it has no shear deformation, scaled up
_EDGE_TIE = 10.0  # times the stiffness of the element's own corner


class _Quad(NamedTuple):
    """In the area's axes, for a modulus of one: the stiffness, and at the centre the forces per length and slopes."""

    stiffness: Floats
    forces: Floats
    slopes: Floats
    size: float


def _strains(slopes: Floats) -> Floats:
    """From displacements in the plane to strains, for shapes with these slopes."""
    matrix = np.zeros((3, 2 * slopes.shape[1]))
    matrix[0, ::2], matrix[1, 1::2], matrix[2, ::2], matrix[2, 1::2] = slopes[0], slopes[1], slopes[1], slopes[0]
    return matrix


@lru_cache(maxsize=4096)
def _quad(corners: tuple[float, ...], section: ShellSection, poisson: float) -> _Quad:
    from Pynite import FEModel3D

    model, flat = FEModel3D(), np.reshape(corners, (4, 2))
    for name, (x, y) in zip("ijmn", flat, strict=True):
        model.add_node(name, x, y, 0.0)
    model.add_material("material", 1.0, 0.5 / (1 + poisson), poisson, 0.0)
    thinning = 1.0 if section.is_thick else _THINNING
    model.add_quad("quad", *"ijmn", (section.bending_thickness or 1.0) * thinning, "material")
    quad, factors = model.quads["quad"], section.modifiers
    stiffness = np.zeros((24, 24))
    if section.bending_thickness:
        whole = quad.T().T @ quad.ke() @ quad.T()
        bending = (factors.m11 + factors.m22 + factors.m12) / 3 / thinning**3
        stiffness[np.ix_(_BENDING, _BENDING)] = whole[np.ix_(_BENDING, _BENDING)] * bending
    # PyNite's own axes follow the first side. From here on it works in the area's, to which the modifiers refer.
    (quad.x1, quad.y1), (quad.x2, quad.y2), (quad.x3, quad.y3), (quad.x4, quad.y4) = flat
    roots = np.sqrt([factors.f11, factors.f22, factors.f12])
    elasticity = section.thickness * quad.Cm() * np.outer(roots, roots)
    centre, strains = quad.J(0.0, 0.0), quad.B_m(0.0, 0.0)
    size, inverse = 4 * float(np.linalg.det(centre)), np.linalg.inv(centre)
    membrane = np.zeros((12, 12))
    for xi, eta in _GAUSS:
        weight = np.linalg.det(quad.J(xi, eta))
        both = np.hstack([quad.B_m(xi, eta), _strains(inverse * [xi, eta]) * size / weight])
        membrane += both.T @ elasticity @ both * weight
    inner = membrane[:8, 8:] @ np.linalg.pinv(membrane[8:, 8:], hermitian=True) @ membrane[8:, :8]
    stiffness[np.ix_(_IN_PLANE, _IN_PLANE)] = membrane[:8, :8] - inner
    slopes = np.array([strains[0, ::2], strains[1, 1::2]])
    slip = np.zeros((4, 24))
    slip[:, 5::6], slip[:, 0::6], slip[:, 1::6] = np.eye(4), slopes[1] / 2, -slopes[0] / 2
    stiffness += _DRILLING * elasticity[2, 2] * size / 4 * slip.T @ slip
    return _Quad(stiffness, elasticity @ strains, slopes, size)


class ShellElements:
    """The elements of one area that has a section."""

    def __init__(self, structure: Structure, points: Floats, meshed: MeshedArea) -> None:
        area, self.meshed = meshed.area, meshed
        section, material = structure.shell_sections[area.section], structure.material_of(area)
        section = section._replace(modifiers=section.modifiers.times(area.modifiers))
        flat = (points[meshed.quads] - points[meshed.quads[:, :1]]) @ meshed.axes[:2].T
        sides = np.roll(flat, -1, axis=1) - flat
        turns = geometry.turn(np.roll(sides, 1, axis=1), sides)
        if not ((turns if meshed.bends else turns[:, :2].max(axis=1)) > 1e-8).all():
            raise KernelError(Message("The area of line {line} is too slender to mesh.", line=area.line))
        self.E = material.E
        self.quads = [_quad(tuple(row), section, material.poisson) for row in flat.reshape(-1, 8).round(9).tolist()]

    def stiffness(self) -> Blocks:
        """The elastic stiffness."""
        rotation = np.kron(np.eye(8), self.meshed.axes)
        return Blocks(self.meshed.quads, self.E * rotation.T @ np.array([q.stiffness for q in self.quads]) @ rotation)

    def geometric(self, displacements: Floats) -> Blocks:
        """P-delta, from the forces in the plane that go with these displacements."""
        in_plane = (displacements[self.meshed.quads, :3] @ self.meshed.axes[:2].T).reshape(-1, 8)
        matrices = []
        for quad, moved in zip(self.quads, in_plane, strict=True):
            n_11, n_22, n_12 = self.E * quad.forces @ moved
            matrices.append(quad.size * quad.slopes.T @ np.array([[n_11, n_12], [n_12, n_22]]) @ quad.slopes)
        return Blocks(self.meshed.quads, np.einsum("nab,ij->naibj", matrices, np.eye(3)).reshape(-1, 12, 12))


def area_springs(mesh: Mesh, meshed: MeshedArea) -> Blocks:
    """The bed under an area."""
    sizes = meshed.area.spring * corner_areas(mesh.points, meshed.quads).ravel()
    return Blocks(meshed.quads.reshape(-1, 1), np.multiply.outer(sizes, np.outer(meshed.axes[2], meshed.axes[2])))


def edge_ties(points: Floats, shells: Blocks) -> Blocks:
    """Stiff springs that keep a node in the middle of an element's side on that side, where meshes do not match."""
    starts, ends = shells.nodes.ravel(), np.roll(shells.nodes, -1, axis=1).ravel()
    sides = np.flatnonzero(starts != ends)
    hanging = geometry.points_along(points, points[starts[sides]], points[ends[sides]])
    side = sides[hanging.segments]
    corners = shells.matrices.reshape(-1, 4, 6, 4, 6)[side // 4, side % 4, :, side % 4, :]
    corners[:, :3, 3:] = corners[:, 3:, :3] = 0.0
    gap = np.column_stack([np.ones(len(side)), hanging.shares - 1, -hanging.shares])
    matrices = _EDGE_TIE * np.einsum("na,nb,nij->naibj", gap, gap, corners).reshape(-1, 18, 18)
    return Blocks(np.column_stack([hanging.points, starts[side], ends[side]]), matrices)
