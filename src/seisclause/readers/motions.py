"""A ground motion from a file in any of the formats of `accelerograms`, held to the unit and step that are given."""

from __future__ import annotations

import math

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.basics.files import Attachment
from seisclause.basics.text import plain
from seisclause.mechanics.motions.records import GroundMotion
from seisclause.mechanics.values import GRAVITY
from seisclause.messages import Message
from seisclause.readers.accelerograms import columns, cwa, knet, peer, waveforms
from seisclause.readers.accelerograms.samples import LONGEST_STEP, SHORTEST_STEP, Line, Samples
from seisclause.readers.values import reading, unit_factor

MOST_SAMPLES = 1_000_000
# Over twice the strongest shaking on record: a greater peak is a slip of units.
GREATEST_PEAK = 10 * GRAVITY


def _samples(file: Attachment, component: str | None) -> Samples:
    if waveforms.format_of(file.data):
        return waveforms.read(file, component)
    with reading():
        text = file.text()
    if text.count("\n") > MOST_SAMPLES + 100:
        raise KernelError(
            Message("{file} has more than the limit of {limit:,} samples.", file=file.name, limit=MOST_SAMPLES)
        )
    every = (Line(f"{file.name}:{at}", plain(line)) for at, line in enumerate(text.split("\n"), 1))
    lines = [line for line in every if line.text]
    for form in (cwa, knet, peer):
        if form.recognises(lines):
            samples: Samples = form.read(file.name, lines, component)
            return samples
    return columns.read(file.name, lines, component)


def _scaled(name: str, samples: Samples, count_scale: float | None) -> Floats:
    """Counts become accelerations, less their mean, which is the digitiser's offset."""
    if count_scale is None:
        if samples.are_counts:
            raise KernelError(
                Message(
                    "{name} holds a digitiser's counts. Give the count scale, which is the acceleration of one count,"
                    " and its unit.",
                    name=name,
                )
            )
        return samples.values
    if samples.unit:
        raise KernelError(
            Message("{name} is in {unit} already, so it takes no count scale.", name=name, unit=samples.unit)
        )
    if not 0 < count_scale < math.inf:
        raise KernelError(Message("{name}: the count scale must be above zero.", name=name))
    return np.asarray((samples.values - samples.values.mean()) * count_scale)


def parse_record(
    file: Attachment, component: str | None, unit: str | None, time_step: float | None, count_scale: float | None = None
) -> GroundMotion:
    """The record that `read_record` describes."""
    samples = _samples(file, component)
    values, stated_unit, stated_step, _ = samples
    if not 2 <= len(values) <= MOST_SAMPLES:
        raise KernelError(
            Message(
                "{file} has {count:,} samples, but a record has 2 to {limit:,}.",
                file=file.name,
                count=len(values),
                limit=MOST_SAMPLES,
            )
        )
    if (step := time_step if stated_step is None else stated_step) is None:
        raise KernelError(Message("{file} has no column of times. Give the time step.", file=file.name))
    if stated_step is not None and time_step is not None and not math.isclose(step, time_step, rel_tol=1e-3):
        raise KernelError(
            Message(
                "{file} has a time step of {step:g} s, but it is given as {time_step:g} s.",
                file=file.name,
                step=step,
                time_step=time_step,
            )
        )
    if not SHORTEST_STEP <= step <= LONGEST_STEP:
        raise KernelError(
            Message(
                "{file}: the time step is {step:g} s, but must be {shortest_step} to {longest_step} s.",
                file=file.name,
                step=step,
                shortest_step=SHORTEST_STEP,
                longest_step=LONGEST_STEP,
            )
        )
    values = _scaled(file.name, samples, count_scale)
    factor = unit_factor(stated_unit, unit, "gal", "unit", file.name)
    if not (peak := float(np.abs(values).max()) * factor) <= GREATEST_PEAK:
        raise KernelError(
            Message(
                "{file}: in {stated_unit} the peak is {peak:.3g} g, which is no ground motion. Check the unit.",
                file=file.name,
                stated_unit=stated_unit or unit,
                peak=peak / GRAVITY,
            )
        )
    return GroundMotion(values * factor, step)
