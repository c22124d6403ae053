"""The text of Japan's K-NET and KiK-net: counts, under a header that gives their scale."""

from __future__ import annotations

import re

import numpy as np

from seisclause.basics.errors import KernelError
from seisclause.messages import Message
from seisclause.readers.accelerograms.directions import require_direction
from seisclause.readers.accelerograms.samples import (
    FIXED_WIDTH_SEPARATOR,
    Line,
    Samples,
    require_length,
)
from seisclause.readers.values import positive

_LABELS = ("Sampling Freq(Hz)", "Duration Time(s)", "Dir.", "Scale Factor", "Memo.")
_SCALE = re.compile(r"([^()\s]+) ?\(([^()]+)\) ?/ ?(\S+)")
# KiK-net numbers the sensors in the borehole, then those at the surface.
_SENSORS = dict(zip("123456", ["N-S", "E-W", "U-D"] * 2, strict=True))


def _entry(lines: list[Line], label: str) -> Line | None:
    found = (Line(line.place, line.text[len(label) :].strip()) for line in lines[:20] if line.text.startswith(label))
    return next(found, None)


def recognises(lines: list[Line]) -> bool:
    """By the labels of its header."""
    return all(_entry(lines, label) for label in ("Origin Time", "Scale Factor"))


def read(name: str, lines: list[Line], component: str | None) -> Samples:
    """The file's one component, less its mean, which is the digitiser's offset."""
    header = {label: entry for label in _LABELS if (entry := _entry(lines, label))}
    if lacking := [label for label in _LABELS if label not in header]:
        raise KernelError(Message('{name}: the K-NET header lacks the line "{label}".', name=name, label=lacking[0]))
    frequency, duration, direction, scale, memo = header.values()
    require_direction(_SENSORS.get(direction.text, direction.text), component, direction.place)
    rate = positive(frequency.text.removesuffix("Hz").strip(), frequency.place)
    if not (parts := _SCALE.fullmatch(scale.text[:200])):
        raise KernelError(Message('{place}: expected a scale factor such as "2000(gal)/8388608".', place=scale.place))
    factor = positive(parts[1], scale.place) / positive(parts[3], scale.place)
    start = 1 + [line.place for line in lines[:20]].index(memo.place)
    counts = np.array([count for line in lines[start:] for count in line.numbers(FIXED_WIDTH_SEPARATOR)])
    require_length(duration, len(counts) / rate)
    return Samples((counts - counts.sum() / max(len(counts), 1)) * factor, parts[2], 1 / rate)
