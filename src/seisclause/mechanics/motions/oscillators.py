"""Linear oscillators under a record: response spectra, and their match to a target."""

from __future__ import annotations

import math

import numpy as np
from scipy.linalg import expm
from scipy.signal import lfilter

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.motions.records import GroundMotion
from seisclause.mechanics.values import GRAVITY, Results, damping_ratio, finite
from seisclause.messages import Message

SHORTEST_PERIOD, LONGEST_PERIOD = 0.001, 100.0

# With this many samples to a cycle, a peak that falls between two is missed by under 0.5 %.
_SAMPLES_PER_CYCLE = 32
_MOST_REFINEMENT = 16


class Oscillators:
    """Oscillators that start at rest, solved exactly for a load that is linear within each time step."""

    def __init__(self, periods: Floats, damping: Floats | float, step: float) -> None:
        turn = 2 * np.pi * step / periods
        # The rates over one step of the state (ω²u, ωv, load, the load's change in the step).
        rates = np.zeros((len(periods), 4, 4))
        rates[:, 0, 1] = rates[:, 1, 2] = turn
        rates[:, 1, 0] = -turn
        rates[:, 1, 1] = -2 * damping * turn
        rates[:, 2, 3] = 1.0
        (a, b, held_u, new_u), (c, d, held_v, new_v) = expm(rates)[:, :2].transpose(1, 2, 0)
        old_u, old_v = held_u - new_u, held_v - new_v
        self._numerators = np.column_stack([new_u, old_u - d * new_u + b * new_v, b * old_v - d * old_u])
        self._denominators = np.column_stack([np.ones_like(a), -(a + d), a * d - b * c])
        self._at_rest = np.column_stack([-new_u, d * new_u - b * new_v])

    def response(self, number: int, load: Floats) -> Floats:
        """The pseudo-acceleration ω²u of one oscillator at every step."""
        start = self._at_rest[number] * load[0]
        return np.asarray(lfilter(self._numerators[number], self._denominators[number], load, zi=start)[0])


def refinement(step: float, period: float) -> int:
    """Into how many parts to cut a time step to catch the peaks of this period."""
    return min(math.ceil(_SAMPLES_PER_CYCLE * step / period), _MOST_REFINEMENT)


def spectrum(record: GroundMotion, periods: Floats, damping: float) -> Floats:
    """Peak pseudo-accelerations as fractions of g. A period of zero gives the ground's own."""
    damping_ratio(damping)
    periods = finite(periods, Message("The periods"))
    if (wrong := periods[(periods != 0) & ((periods < SHORTEST_PERIOD) | (periods > LONGEST_PERIOD))]).size:
        raise KernelError(
            Message(
                "A period is {wrong:g} s, but must be 0, or {shortest_period} to {longest_period:g} s.",
                wrong=wrong[0],
                shortest_period=SHORTEST_PERIOD,
                longest_period=LONGEST_PERIOD,
            )
        )
    peaks = np.full(len(periods), record.peak)
    parts = np.array([refinement(record.step, period) if period else 0 for period in periods])
    for part in sorted(set(parts.tolist()) - {0}):
        group = np.flatnonzero(parts == part)
        step = record.step / part
        # The greatest response may come in the free vibration after the shaking ends.
        load = record.sampled(step, math.ceil((record.duration + periods[group].max() / 2) / step) + part + 1)
        oscillators = Oscillators(periods[group], damping, step)
        peaks[group] = [np.abs(oscillators.response(number, load)).max() for number in range(len(group))]
    return np.asarray(peaks / GRAVITY)


def displacement_of(Sa: Floats, periods: Floats) -> Floats:
    """Spectral displacements, from pseudo-accelerations as fractions of g."""
    return GRAVITY * Sa * (np.asarray(periods) / (2 * np.pi)) ** 2


def match_target(
    record: GroundMotion, periods: Floats, target: Floats, damping: float, shares: tuple[float, float], scale: float
) -> Results:
    """The results of `record_match`. `shares` are the least ratios allowed at a point and in the mean."""
    if len(periods) < 2 or not (np.diff(periods) > 0).all():
        raise KernelError(Message("A record is matched over two or more rising periods."))
    if len(target) != len(periods):
        raise KernelError(
            Message(
                "The target has {count} values, but there are {periods} periods.",
                count=len(target),
                periods=len(periods),
            )
        )
    if not (finite(target, Message("The target")) > 0).all() or not 0 < scale < math.inf:
        raise KernelError(Message("The target and the scale must be above zero."))
    Sa = spectrum(record, periods, damping)
    if not Sa.all():
        raise KernelError(Message("The record holds no motion, so no factor can bring it to the target."))
    ratios = Sa / target
    least = float(ratios.min())
    mean = float(np.trapezoid(Sa, periods) / np.trapezoid(target, periods))
    return {
        "Sa": scale * Sa,
        "least_ratio": scale * least,
        "least_ratio_period": float(periods[ratios.argmin()]),
        "mean_ratio": scale * mean,
        "least_scale": max(shares[0] / least, shares[1] / mean),
    }
