"""The bilinear idealisation of a capacity curve."""

from __future__ import annotations

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.values import Results, finite
from seisclause.messages import Message


def _until(u: Floats, f: Floats, values: Floats, limit: float, after: int) -> tuple[Floats, Floats]:
    """The curve up to where `values`, from the point `after` on, first exceed `limit`."""
    if not (beyond := np.flatnonzero(values[after:] > limit)).size:
        return u, f
    end = after + beyond[0]
    share = (limit - values[end - 1]) / (values[end] - values[end - 1])
    u_end, f_end = (each[end - 1] + share * (each[end] - each[end - 1]) for each in (u, f))
    return np.append(u[:end], u_end), np.append(f[:end], f_end)


def _usable(displacements: Floats, forces: Floats, residual_share: float, limit: float | None) -> tuple[Floats, Floats]:
    """The curve from the origin to its ultimate point."""
    u = finite(displacements, Message("The displacements"))
    f = finite(forces, Message("The forces"))
    if len(u) != len(f):
        raise KernelError(
            Message("The curve has {count} displacements but {forces} forces.", count=len(u), forces=len(f))
        )
    if len(u) and abs(f[0]) <= 1e-6 * np.abs(f).max():
        u = u[1:] - u[0]
        f = f[1:]
    if not len(u) or u[0] <= 0 or f[0] <= 0:
        raise KernelError(Message("The curve must rise from the origin, with positive displacements and forces."))
    u, f = np.append(0.0, u), np.append(0.0, f)
    if (back := np.flatnonzero(np.diff(u) < 0)).size:
        u, f = u[: back[0] + 1], f[: back[0] + 1]
    if limit is not None:
        u, f = _until(u, f, u, limit, 0)
    # Rounding must not end a level plateau early.
    return _until(u, f, -f, -(residual_share - 1e-9) * f.max(), int(f.argmax()))


def _yield_point(u: Floats, f: Floats, secant_share: float, hardening: bool) -> tuple[float, float]:
    """The corner with the least yield force that gives equal areas."""
    area = float(np.trapezoid(f, u))
    # While the first line cuts one piece of the curve, the corner lies on a line: u_y = offset + f_y × flexibility.
    pieces = [(0.0, u[1] / f[1], 0.0, np.inf)]
    if secant_share:
        pieces = []
        for n in np.flatnonzero(f[1:] > np.maximum.accumulate(f)[:-1]):
            flexibility = (u[n + 1] - u[n]) / (f[n + 1] - f[n])
            offset = (u[n] - flexibility * f[n]) / secant_share
            pieces.append((offset, flexibility, f[: n + 1].max() / secant_share, f[n + 1] / secant_share))
    for offset, flexibility, lowest, highest in pieces:
        if hardening:
            equation = [u[-1] - f[-1] * flexibility, f[-1] * (u[-1] - offset) - 2 * area]
        else:
            equation = [flexibility, offset - 2 * u[-1], 2 * area]
        for force in sorted(root.real for root in np.roots(equation) if not root.imag):
            displacement = offset + force * flexibility
            softens = 0 < displacement <= u[-1] and force * u[-1] > f[-1] * displacement
            if softens and lowest * (1 - 1e-9) < force <= highest * (1 + 1e-9):
                return float(displacement), float(force)
    raise KernelError(
        Message("No two lines of this kind enclose the curve's area: it stiffens, or has hardly begun to yield.")
    )


def fit_bilinear(
    displacements: Floats,
    forces: Floats,
    secant_share: float,
    residual_share: float,
    limit: float | None,
    hardening: bool,
) -> Results:
    """The results of `bilinear_fit`."""
    if not (0 <= secant_share <= 1 and 0 < residual_share <= 1):
        raise KernelError(Message("secant_share and residual_share must lie between 0 and 1."))
    if limit is not None and not limit > 0:
        raise KernelError(Message("The displacement limit must be above zero."))
    u, f = _usable(displacements, forces, residual_share, limit)
    end, last = float(u[-1]), float(f[-1])
    # Exports are rounded, so a curve within 0.1 % of its chord counts as straight.
    straight = np.abs(f - last * u / end).max() <= 1e-3 * last
    u_y, f_y = (end, last) if straight else _yield_point(u, f, secant_share, hardening)
    return {
        "yield_displacement": u_y,
        "yield_force": f_y,
        "ultimate_displacement": end,
        "ultimate_force": last,
        "peak_force": float(f.max()),
        "stiffness": f_y / u_y,
        "post_yield_ratio": (last - f_y) / (end - u_y) / (f_y / u_y) if hardening and end > u_y else 0.0,
        "ductility": end / u_y,
    }
