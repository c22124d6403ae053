"""Newmark's rigid block."""

from __future__ import annotations

import math

import numpy as np

from seisclause.basics.errors import KernelError
from seisclause.mechanics.motions.records import GroundMotion
from seisclause.mechanics.values import GRAVITY
from seisclause.messages import Message

_PARTS = 8


def slip(record: GroundMotion, k_y: float, scale: float) -> float:
    """How far a block slides while the scaled record's positive accelerations exceed `k_y` g, and until it stops."""
    if not 0 < k_y < math.inf:
        raise KernelError(
            Message("The yield coefficient is {k_y:g}. Unless it is above zero the block slides without end.", k_y=k_y)
        )
    if not math.isfinite(scale):
        raise KernelError(Message("The scale must be finite."))
    step, resistance = record.step / _PARTS, k_y * GRAVITY
    excess = scale * record.sampled(step, _PARTS * len(record.acceleration) + 1) - resistance
    gained = np.append(0.0, np.cumsum(excess[1:] + excess[:-1]) * step / 2)
    # The block never slides back, so its speed is what it has gained since that sum was last at its lowest.
    speed = gained - np.minimum.accumulate(gained)
    return float(np.trapezoid(speed, dx=step) + speed[-1] ** 2 / (2 * resistance))
