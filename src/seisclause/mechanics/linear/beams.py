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


class BeamSection(NamedTuple):
    """A prismatic member's properties. Axis 1 runs along it; axis 2 points up, or along X in a column."""

    E: float
    G: float
    A: float
    I_3: float
    I_2: float
    J: float
    rotation: float = 0.0


@lru_cache(maxsize=1024)
def beam(span: tuple[float, ...], section: BeamSection, start: str, end: str) -> tuple[Floats, Floats]:
    """The stiffness in its own axes of an element that reaches over `span`, and the rotation into those axes."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_node("start", 0.0, 0.0, 0.0)
    model.add_node("end", *(_TO_PYNITE @ np.round(span, 10)))
    model.add_material("material", section.E, section.G, nu=0.0, rho=0.0)
    model.add_section("section", section.A, Iy=section.I_2, Iz=section.I_3, J=section.J)
    model.add_member("member", "start", "end", "material", "section", rotation=math.degrees(section.rotation))
    member = model.members["member"]
    unreleased = np.sqrt(np.diag(member.ke()))
    # Torsion is released once at most, and only where there is some: else condensing it out divides by zero.
    twists = section.G * section.J > 0 and (RELEASES[start][0] or RELEASES[end][0])
    member.Releases = [False] * 3 + [twists, *RELEASES[start][1:]] + [False] * 4 + [*RELEASES[end][1:]]
    stiffness = member.ke()
    rotation = member.T() @ np.kron(np.eye(4), _TO_PYNITE)
    # Rounding error left where there is no stiffness would hide a mechanism.
    stiffness[np.abs(stiffness) < 1e-12 * np.outer(unreleased, unreleased)] = 0.0
    rotation[np.abs(rotation) < 1e-12] = 0.0
    return stiffness, rotation
