"""Nominal strength of a reinforced concrete section by strain compatibility and a rectangular stress block."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from seisclause.basics.errors import KernelError
from seisclause.mechanics.sections.bracket import find_root
from seisclause.mechanics.sections.rc_section import Section
from seisclause.messages import Message

_CLOSE = 1e-11  # of the squash load, and in radians
_EDGE = 1e-9  # the depth of the neutral axis is sought between this many section depths and its reciprocal


class StressBlock(NamedTuple):
    """The materials, and the code's assumptions about the concrete at its strength."""

    f_c: float
    f_y: float
    E_s: float
    eps_cu: float
    alpha_1: float
    beta_1: float


class SectionState(NamedTuple):
    """The resultants with the extreme fibre at `eps_cu` and the neutral axis at depth `c`."""

    N: float
    M_x: float
    M_y: float
    c: float
    eps_t: float

    @property
    def moment(self) -> float:
        return math.hypot(self.M_x, self.M_y)


class _Bending:
    """A section whose strain rises along one direction, at `angle` from +y toward +x."""

    def __init__(self, section: Section, block: StressBlock, angle: float) -> None:
        self.section, self.block = section, block
        self.u = math.sin(angle), math.cos(angle)
        self.reach = section.outline.outer.reach(*self.u)
        self.depths = self.reach - section.x * self.u[0] - section.y * self.u[1]
        self.deepest = float(self.depths.max())
        self.levers = section.areas * np.array([np.ones_like(section.x), section.y, section.x])
        # A bar displaces the block's concrete gradually, over a square of its own area, which keeps N continuous.
        self.sides = np.sqrt(section.areas)

    def at(self, c: float) -> SectionState:
        f_c, f_y, E_s, eps_cu, alpha_1, beta_1 = self.block
        a, stress = beta_1 * c, alpha_1 * f_c
        area, of_x, of_y = self.section.outline.beyond(*self.u, self.reach - a)
        steel = np.minimum(np.maximum(E_s * eps_cu - E_s * eps_cu / c * self.depths, -f_y), f_y)
        covered = np.minimum(np.maximum((a - self.depths) / self.sides + 0.5, 0), 1)
        N, M_x, M_y = (self.levers @ (steel - stress * covered)).tolist()
        return SectionState(
            N + stress * area, M_x + stress * of_y, M_y + stress * of_x, c, eps_cu * (self.deepest / c - 1)
        )

    def under(self, N: float, P_0: float, P_t: float) -> SectionState:
        def state(t: float) -> SectionState:
            return self.at(2 * self.reach * t / (1 - t))

        small = _CLOSE * P_0
        return state(find_root(lambda t: state(t).N - N, _EDGE, 1 - _EDGE, -P_t - N, P_0 - N, small))


def axial_strengths(section: Section, block: StressBlock) -> tuple[float, float]:
    """In pure compression and in pure tension."""
    for name, value in block._asdict().items():
        if not 0 < value < math.inf:
            raise KernelError(Message("{name} must be positive", name=name))
    if max(block.alpha_1, block.beta_1) > 1:
        raise KernelError(Message("alpha_1 and beta_1 cannot exceed 1"))
    steel = float(section.areas.sum())
    concrete = block.alpha_1 * block.f_c * (section.outline.area - steel)
    return concrete + steel * min(block.f_y, block.E_s * block.eps_cu), steel * block.f_y


def nominal_strength(section: Section, block: StressBlock, N: float, M_x: float, M_y: float) -> SectionState:
    P_0, P_t = axial_strengths(section, block)
    if not -P_t <= N <= P_0:
        raise KernelError(
            Message(
                "the axial force of {N:.5g} kN is beyond the section's strength, which runs from {tension:.5g} kN "
                "in tension to {compression:.5g} kN",
                N=N / 1000.0,
                tension=-P_t / 1000.0,
                compression=P_0 / 1000.0,
            )
        )
    return _toward(section, block, M_x, M_y, P_0, lambda bending: bending.under(N, P_0, P_t))


def balanced_point(section: Section, block: StressBlock, M_x: float, M_y: float) -> SectionState:
    P_0, _ = axial_strengths(section, block)
    share = block.eps_cu / (block.eps_cu + block.f_y / block.E_s)
    return _toward(section, block, M_x, M_y, P_0, lambda bending: bending.at(share * bending.deepest))


def _toward(
    section: Section, block: StressBlock, M_x: float, M_y: float, P_0: float, solve: Callable[[_Bending], SectionState]
) -> SectionState:
    """Turn the neutral axis until the moment that `solve` finds lies along (M_x, M_y)."""
    target = math.atan2(M_y, M_x) if M_x or M_y else 0.0
    cos, sin = math.cos(target), math.sin(target)
    small = 100 * _CLOSE * P_0 * section.outline.outer.depth

    @cache
    def state(angle: float) -> SectionState:
        return solve(_Bending(section, block, angle))

    def across(angle: float) -> float:
        return state(angle).M_y * cos - state(angle).M_x * sin

    angle = target
    if abs(miss := across(target)) > small:
        turns = (target - math.copysign(turn, miss) for turn in (0.3, math.pi / 2))
        other = next((turned for turned in turns if across(turned) * miss <= 0), None)
        angle = math.nan if other is None else find_root(across, other, target, across(other), miss, small)
    if math.isnan(angle) or state(angle).M_x * cos + state(angle).M_y * sin < -1000 * small:
        raise KernelError(Message("under this axial force the section resists no moment in that direction"))
    return state(angle)
