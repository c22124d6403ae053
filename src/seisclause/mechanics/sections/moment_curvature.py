"""The moment-curvature curve of a reinforced concrete section cut into layers, under a constant axial force."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.sections.bracket import find_root
from seisclause.mechanics.sections.rc_section import Outline, Section
from seisclause.mechanics.values import Results, one_of
from seisclause.messages import Message

_FACES = {"top": (0.0, 1.0), "bottom": (0.0, -1.0), "right": (1.0, 0.0), "left": (-1.0, 0.0)}
_LAYERS = 160
_GROWTH = 1.2  # of the curvature from one point to the next


class Material(NamedTuple):
    """Stress against strain, compression positive."""

    strains: Floats
    stresses: Floats

    def concrete(self, strains: Floats) -> Floats:
        return np.asarray(np.interp(strains, self.strains, self.stresses))

    def steel(self, strains: Floats) -> Floats:
        return np.asarray(np.copysign(np.interp(np.abs(strains), self.strains, self.stresses), strains))


def material(name: str, strains: Floats | None, stresses: Floats | None) -> Material:
    if strains is None or stresses is None or len(strains) != len(stresses) or not len(strains):
        raise KernelError(Message("the {name} curve needs as many stresses as strains", name=name))
    if strains[0] > 0:
        strains = np.append(0, strains)
        stresses = np.append(0, stresses)
    if strains[0] < 0 or stresses[0] != 0 or (np.diff(strains) < 0).any() or strains[-1] <= 0:
        raise KernelError(
            Message("the {name} curve must start from zero strain and stress, and its strains must rise", name=name)
        )
    if not (np.isfinite(strains + stresses).all() and stresses.min() >= 0 and stresses.max() > 0):
        raise KernelError(Message("the stresses of the {name} curve must be positive", name=name))
    return Material(strains, stresses)


class Layers:
    """A section as areas of each material at depths below its compressed face."""

    def __init__(
        self,
        section: Section,
        compressed: str,
        concrete: Material,
        steel: Material,
        core: Material | None,
        core_cover: float | None,
    ) -> None:
        u_x, u_y = _FACES[one_of(compressed, _FACES, "compressed")]
        self.depth = 2 * section.outline.outer.reach(u_x, u_y)
        self.bars = self.depth / 2 - section.x * u_x - section.y * u_y
        self.breaking_strain = float(steel.strains[-1])
        self.last_strain = max(float(curve.strains[-1]) for curve in (concrete, core or concrete))
        # Layers are thinnest at the compressed face, where a lightly loaded section has all its concrete stress.
        edges = self.depth * np.linspace(0, 1, _LAYERS + 1) ** 1.5
        depths = np.append((edges[:-1] + edges[1:]) / 2, self.bars)

        def areas(part: Outline) -> Floats:
            """Of each layer, and then less each bar that displaces it."""
            above = [part.beyond(u_x, u_y, self.depth / 2 - edge)[0] for edge in edges.tolist()]
            return np.append(np.diff(above), -section.areas * part.holds(section.x, section.y))

        self.parts: list[tuple[Callable[[Floats], Floats], Floats, Floats]] = [(steel.steel, self.bars, section.areas)]
        plain = areas(section.outline)
        if core is not None:
            if core_cover is None:
                raise KernelError(Message("a core curve needs core_cover"))
            confined = areas(section.outline.inset(core_cover))
            self.parts.append((core.concrete, depths, confined))
            plain = plain - confined
        self.parts.append((concrete.concrete, depths, plain))
        self.scale = section.outline.area * float(concrete.stresses.max())

    def force(self, top: float, curvature: float) -> float:
        return sum(float(stress(top - curvature * depths) @ areas) for stress, depths, areas in self.parts)

    def moment(self, top: float, curvature: float) -> float:
        return sum(
            float(stress(top - curvature * depths) @ (areas * (self.depth / 2 - depths)))
            for stress, depths, areas in self.parts
        )

    def top_strain(self, N: float, curvature: float, guess: float) -> float | None:
        """The equilibrium nearest to `guess`, or None. Softening allows others, which loading never meets."""

        def excess(top: float) -> float:
            return self.force(top, curvature) - N

        near = guess
        at_near = excess(guess)
        step = max(abs(guess) * 0.04, 1e-5) * (1 if at_near < 0 else -1)
        farthest = max(self.last_strain, self.breaking_strain) + curvature * self.depth
        while abs(near) <= farthest:
            far = near + step
            at_far = excess(near + step)
            if at_far * at_near <= 0:
                return find_root(excess, near, far, at_near, at_far, 1e-11 * self.scale)
            if step > 0 and at_far < at_near - 1e-3 * self.scale:
                return None  # more shortening carries less force: the section is crushing
            near = far
            at_near = at_far
            step = step * 1.3
        return None


class _Strains(NamedTuple):
    """A plane section: the strain of its compressed face, and its curvature."""

    top: float
    curvature: float


def _crossing(
    layers: Layers, N: float, measure: Callable[[float, float], float], before: _Strains, after: float
) -> _Strains:
    """The last state up to the curvature `after` that is in equilibrium with `measure` not above zero."""
    best = before

    @cache
    def excess(curvature: float) -> float:
        nonlocal best
        top = layers.top_strain(N, curvature, best.top)
        value = 1.0 if top is None else measure(top, curvature)
        if top is not None and value <= 1e-9 and curvature > best.curvature:
            best = _Strains(top, curvature)
        return value

    if excess(after) > 0:
        find_root(excess, before.curvature, after, measure(*before), excess(after), 1e-9)
    return best


class _Limits:
    """How far a state is past yield and past each end of the curve; below zero, it is short of them."""

    def __init__(self, layers: Layers, eps_y: float, eps_cy: float | None, eps_cu: float, eps_cu_depth: float) -> None:
        if min(eps_y, eps_cu, eps_cy if eps_cy is not None else 1) <= 0:
            raise KernelError(Message("eps_y, eps_cy and eps_cu must be positive"))
        if not 0 <= eps_cu_depth < layers.depth:
            raise KernelError(Message("eps_cu_depth must lie within the section"))
        self.eps_y = eps_y
        self.eps_cy = eps_cy
        self.eps_cu = eps_cu
        self.eps_cu_depth = eps_cu_depth
        self.highest = float(layers.bars.min())
        self.lowest = float(layers.bars.max())
        self.breaking_strain = layers.breaking_strain

    def yielding(self, top: float, curvature: float) -> float:
        bars = max(top - curvature * self.highest, curvature * self.lowest - top) / self.eps_y
        return max(bars, top / self.eps_cy if self.eps_cy else 0) - 1

    def ends(self, top: float, curvature: float) -> dict[str, float]:
        return {
            "concrete": (top - curvature * self.eps_cu_depth) / self.eps_cu - 1,
            "steel": (curvature * self.lowest - top) / self.breaking_strain - 1,
        }

    def ending(self, top: float, curvature: float) -> float:
        return max(self.ends(top, curvature).values())


def trace(layers: Layers, N: float, eps_y: float, eps_cy: float | None, eps_cu: float, eps_cu_depth: float) -> Results:
    """Raise the curvature until the first limit, and place the yield point and that limit exactly."""
    limits = _Limits(layers, eps_y, eps_cy, eps_cu, eps_cu_depth)
    start = layers.top_strain(N, 0.0, 0.0)
    if start is None or max(limits.yielding(start, 0), limits.ending(start, 0)) >= 0:
        raise KernelError(
            Message("the section yields or fails under the axial force of {N:.5g} kN alone", N=N / 1000.0)
        )
    path = [_Strains(start, 0.0)]
    first_yield = None
    ended = False
    while not ended:
        before = path[-1]
        curvature = max(before.curvature * _GROWTH, before.curvature + 0.1 * eps_y / layers.depth)
        state = _crossing(layers, N, limits.ending, before, curvature)
        ended = state.curvature < curvature or limits.ending(*state) >= 0
        if first_yield is None and limits.yielding(*state) >= 0:
            first_yield = _crossing(layers, N, limits.yielding, before, state.curvature)
            path.append(first_yield)
        if state.curvature > path[-1].curvature:
            path.append(state)
    if len(path) < 2:
        raise KernelError(Message("under the axial force of {N:.5g} kN the section takes no curvature", N=N / 1000.0))
    last = path[-1]
    first_yield = first_yield or last
    margins = limits.ends(*last)
    limit = max(margins, key=margins.__getitem__)
    tops, curvatures = np.array(path[1:]).T
    moments = np.array([layers.moment(*state) for state in path[1:]])
    return {
        "curvatures": curvatures,
        "moments": moments,
        "axis_depths": tops / curvatures,
        "phi_y": first_yield.curvature,
        "M_y": layers.moment(*first_yield),
        "c_y": first_yield.top / first_yield.curvature,
        "phi_u": last.curvature,
        "M_u": float(moments[-1]),
        "c_u": last.top / last.curvature,
        "M_max": float(moments.max()),
        "limit": limit if margins[limit] > -1e-6 else "axial",
    }
