"""The stiffness and axes of a beam element, from PyNite."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import Floats

# Whether torsion and the moments about axes 2 and 3 are released.
RELEASES = {
    "none": (False, False, False),
    "pinned": (False, True, True),
    "m2": (False, True, False),
    "m3": (False, False, True),
    "ball": (True, True, True),
}

# PyNite's Y points up, where our Z does.
_TO_PYNITE = np.array([[1.0, 0.0, 0.0], [0.0, 0.0, 1.0], [0.0, -1.0, 0.0]])

# A member that leans by no more than this is a column. Rounded coordinates and building tolerances stay well within it.
PLUMB_ANGLE = math.radians(1.0)
# Up to this lean a member may still be meant as a column, though its axes are those of an inclined member.
STEEP_ANGLE = math.radians(10.0)


class BeamSection(NamedTuple):
    """A prismatic member's properties. Axis 1 runs along it; axis 2 points up, or along X in a column."""

    E: float
    G: float
    A: float
    I_3: float
    I_2: float
    J: float
    rotation: float = 0.0


def is_vertical(span: Floats) -> bool:
    """Whether a member that reaches over `span` is a column."""
    return lean_of(span) <= PLUMB_ANGLE


def lean_of(span: Floats) -> float:
    """The angle from the vertical."""
    return math.atan2(math.hypot(span[0], span[1]), abs(span[2]))


def rotation_as_column(span: Floats) -> float:
    """The rotation that gives a steep member the axes of a column. It is 0 for any other member."""
    if not PLUMB_ANGLE < lean_of(span) <= STEEP_ANGLE:
        return 0.0
    return math.remainder(-math.copysign(1, span[2]) * math.atan2(span[1], span[0]), math.pi)


def _tilt(start: Floats, end: Floats) -> Floats:
    """The least rotation that takes one unit vector to another, by Rodrigues' formula."""
    turn = np.outer(end, start) - np.outer(start, end)
    return np.asarray(np.eye(3) + turn + turn @ turn / (1 + start @ end))


@lru_cache(maxsize=1024)
def beam(span: tuple[float, ...], section: BeamSection, start: str, end: str) -> tuple[Floats, Floats]:
    """The stiffness in its own axes of an element that reaches over `span`, and the rotation into those axes."""
    from Pynite import FEModel3D

    reach, tilt = np.round(span, 10), np.eye(3)
    if is_vertical(reach):
        # PyNite would turn axis 2 toward the slightest lean. So it is given a plumb member, whose axes are then tilted.
        length = np.linalg.norm(reach)
        plumb = np.array([0.0, 0.0, np.sign(reach[2])])
        reach, tilt = length * plumb, _tilt(plumb, reach / length)
    model = FEModel3D()
    model.add_node("start", 0.0, 0.0, 0.0)
    model.add_node("end", *(_TO_PYNITE @ reach))
    model.add_material("material", section.E, section.G, nu=0.0, rho=0.0)
    model.add_section("section", section.A, Iy=section.I_2, Iz=section.I_3, J=section.J)
    model.add_member("member", "start", "end", "material", "section", rotation=math.degrees(section.rotation))
    member = model.members["member"]
    unreleased = np.sqrt(np.diag(member.ke()))
    # Torsion is released once at most, and only where there is some: else condensing it out divides by zero.
    twists = section.G * section.J > 0 and (RELEASES[start][0] or RELEASES[end][0])
    member.Releases = [False] * 3 + [twists, *RELEASES[start][1:]] + [False] * 4 + [*RELEASES[end][1:]]
    stiffness = member.ke()
    rotation = member.T() @ np.kron(np.eye(4), _TO_PYNITE @ tilt.T)
    # Rounding error left where there is no stiffness would hide a mechanism.
    stiffness[np.abs(stiffness) < 1e-12 * np.outer(unreleased, unreleased)] = 0.0
    rotation[np.abs(rotation) < 1e-12] = 0.0
    return stiffness, rotation
