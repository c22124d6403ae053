"""Peak responses of a model's modes to a spectrum or to records."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.linear.modes import Modes
from seisclause.mechanics.motions.records import GroundMotion
from seisclause.mechanics.values import GRAVITY, Results, finite, one_of
from seisclause.messages import Message

_MOST_SAMPLES = 10**8


def correlations(periods: Floats, damping: Floats) -> Floats:
    """Der Kiureghian's coefficients for the complete quadratic combination."""
    r = periods[:, None] / periods
    j = damping[:, None]
    k = damping
    above = 8 * np.sqrt(j * k) * (j + r * k) * r**1.5
    below = (1 - r**2) ** 2 + 4 * j * k * r * (1 + r**2) + 4 * (j**2 + k**2) * r**2
    return np.asarray(np.divide(above, below, out=np.ones_like(r), where=below > 1e-16))


def spectrum_analysis(modes: Modes, Sa: Floats, angle: float, vertical: bool, combination: str) -> Results:
    """The results of `spectrum_response`."""
    complete = one_of(combination, ("CQC", "SRSS"), Message("The combination")) == "CQC"
    if len(Sa) != len(modes.periods):
        raise KernelError(
            Message(
                "Sa has {count} values, but there are {modes} modes.",
                count=len(Sa),
                modes=len(modes.periods),
            )
        )
    if (finite(Sa, "Sa") < 0).any():
        raise KernelError(Message("Sa must not be negative."))
    direction = modes.model.direction(angle, vertical)
    excitation = modes.excitation(direction)
    accelerations = GRAVITY * np.asarray(Sa)
    amplitudes = excitation * accelerations * (modes.periods / (2 * np.pi)) ** 2
    modal = modes.model.gauges.read(modes.states, direction) * amplitudes
    correlated = modal @ correlations(modes.periods, modes.damping) if complete else modal
    peaks = np.sqrt((modal * correlated).sum(axis=1).clip(0.0))
    return modes.model.gauges.results(peaks) | {"modal_base_shears": excitation**2 * accelerations}


def history_analysis(modes: Modes, motions: Sequence[tuple[GroundMotion | None, float]], angle: float) -> Results:
    """The results of `history_response`, for scaled records along `angle`, across it and upward."""
    from seisclause.mechanics.motions.oscillators import Oscillators, refinement

    model = modes.model
    finite([angle, *(scale for _, scale in motions)], Message("The angle and the scales"))
    shaking = [
        (record, scale * modes.excitation(model.direction(angle + turn, vertical)))
        for (record, scale), turn, vertical in zip(motions, (0, math.pi / 2, 0), (False, False, True), strict=True)
        if record is not None and scale
    ]
    if not shaking:
        raise KernelError(Message("Every record has a scale of zero."))
    masses = sum(excitation**2 for _, excitation in shaking) + np.zeros(len(modes.periods))
    step = min(record.step for record, _ in shaking)
    step /= min(refinement(step, modes.periods[masses >= 0.05 * masses.max()].min()), 8)
    # The greatest response may come in the free vibration after the shaking ends.
    count = math.ceil((max(record.duration for record, _ in shaking) + modes.periods[0]) / step) + 1
    excited = np.flatnonzero(masses)
    if count * len(excited) > _MOST_SAMPLES:
        raise KernelError(
            Message(
                "{count} modes over {steps} time steps are too many. Keep fewer modes.",
                count=len(excited),
                steps=count,
            )
        )

    ground = np.array([record.sampled(step, count) for record, _ in shaking])
    couplings = np.array([excitation[excited] for _, excitation in shaking]).T
    periods = modes.periods[excited]
    oscillators = Oscillators(periods, modes.damping[excited], step)
    coordinates = np.empty((len(excited), count))
    for mode, coupling in enumerate(couplings):
        coordinates[mode] = oscillators.response(mode, coupling @ ground)
    readings = model.gauges.read(modes.states[:, excited], np.array([math.cos(angle), math.sin(angle), 0.0]))
    readings *= (periods / (2 * np.pi)) ** 2
    peaks = np.zeros(len(readings))
    for start in range(0, count, 1024):
        peaks = np.maximum(peaks, np.abs(readings @ coordinates[:, start : start + 1024]).max(axis=1))
    return model.gauges.results(peaks)
