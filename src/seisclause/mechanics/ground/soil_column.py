"""Modes of a column of soil layers in shear."""

from __future__ import annotations

import math

import numpy as np
from scipy.optimize import brentq

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.values import Columns, Results, finite, rows_of, whole_number
from seisclause.messages import Message


class _Column:
    """In each layer a mode is amplitude × cos(phase + ω z / V_s), with z from the layer's top."""

    def __init__(self, layers: Columns) -> None:
        columns = ("thickness", "V_s", "unit_weight")
        values = np.array([[row.positive(column) for column in columns] for row in rows_of(layers, Message("layer"))])
        self.thickness, self.velocity, self.unit_weight = values.T
        self.tops = np.cumsum(self.thickness) - self.thickness
        self.times = self.thickness / self.velocity
        impedances = self.unit_weight * self.velocity
        self._contrasts = np.append(impedances[:-1] / impedances[1:], 1.0)

    def waves(self, omega: float) -> tuple[Floats, Floats]:
        """The amplitude and phase at the top of each layer, and then at the base."""
        amplitudes, phases = [1.0], [0.0]
        for time, contrast in zip(self.times, self._contrasts, strict=True):
            phase = phases[-1] + omega * time
            turns = math.pi * round(phase / math.pi)
            cosine = math.cos(phase - turns)
            sine = contrast * math.sin(phase - turns)
            amplitudes.append(amplitudes[-1] * math.hypot(cosine, sine))
            phases.append(turns + math.atan2(sine, cosine))
        return np.array(amplitudes), np.array(phases)

    def frequency(self, mode: int) -> float:
        """The phase at the base rises steadily with ω, so each mode is the one root of its own equation."""
        wanted = (mode + 0.5) * math.pi
        highest = (wanted + math.pi * len(self.times)) / self.times.sum()
        return float(brentq(lambda omega: self.waves(omega)[1][-1] - wanted, 0.0, highest, xtol=1e-13, rtol=1e-14))

    def integrals(self, omega: float) -> tuple[float, float]:
        """The integrals over the depth of the unit weight times the shape, and times its square."""
        amplitudes, top = (values[:-1] for values in self.waves(omega))
        bottom = top + omega * self.times
        reach = self.velocity / omega
        first = amplitudes * reach * (np.sin(bottom) - np.sin(top))
        second = amplitudes**2 * (self.thickness / 2 + reach * (np.sin(2 * bottom) - np.sin(2 * top)) / 4)
        return float(self.unit_weight @ first), float(self.unit_weight @ second)

    def shape(self, omega: float, depths: Floats) -> Floats:
        amplitudes, phases = self.waves(omega)
        layer = np.searchsorted(self.tops, depths, side="right") - 1
        values = amplitudes[layer] * np.cos(phases[layer] + omega * (depths - self.tops[layer]) / self.velocity[layer])
        return np.where(depths < self.thickness.sum(), values, 0.0)


def column_modes(layers: Columns, count: float, depths: Floats | None) -> Results:
    """The results of `soil_modes`."""
    column = _Column(layers)
    if depths is not None and (finite(depths, Message("The depths")) < 0).any():
        raise KernelError(Message("A depth must not be negative."))
    omegas = np.array(
        [column.frequency(mode) for mode in range(whole_number(count, Message("The number of modes"), 50))]
    )
    first, second = np.array([column.integrals(omega) for omega in omegas]).T
    return {
        "periods": 2 * np.pi / omegas,
        "participation": first / second,
        "mass_ratios": first**2 / second / (column.unit_weight @ column.thickness),
        "shape": None if depths is None else column.shape(omegas[0], np.asarray(depths)),
        "shape_top": column.shape(omegas[0], column.tops),
        "shape_middle": column.shape(omegas[0], column.tops + column.thickness / 2),
    }
