"""A ground motion."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from seisclause.basics.arrays import Floats


@dataclass(frozen=True, eq=False)
class GroundMotion:
    """Accelerations in m/s² at even steps in seconds, varying linearly between them."""

    acceleration: Floats
    step: float

    @property
    def duration(self) -> float:
        return self.step * (len(self.acceleration) - 1)

    @property
    def peak(self) -> float:
        return float(np.abs(self.acceleration).max())

    @property
    def peak_velocity(self) -> float:
        return float(np.abs(np.cumsum(self.acceleration[1:] + self.acceleration[:-1])).max() * self.step / 2)

    def sampled(self, step: float, count: int) -> Floats:
        """The accelerations at `count` other steps. One step after its last sample the ground is at rest."""
        known = np.append(self.acceleration, 0.0)
        return np.asarray(np.interp(np.arange(count) * (step / self.step), np.arange(len(known)), known))
