"""The time step of a column of printed times."""

from __future__ import annotations

from decimal import Decimal

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.messages import Message
from seisclause.readers.accelerograms.samples import (
    Line,
)
from seisclause.readers.values import NUMBER


def even_step(times: Floats, lines: list[Line]) -> float:
    """Raises KernelError unless the times, which start these lines, rise evenly but for their rounding."""
    if np.abs(times).max() > 1e12 or not times[-1] > times[0]:
        raise KernelError(Message("{place}: the first column must be a rising time in seconds.", place=lines[0].place))
    step = float(times[-1] - times[0]) / (len(times) - 1)
    # Printed times are rounded, but a lost row shifts some of them by half a step or more.
    if np.abs(times - np.linspace(times[0], times[-1], len(times))).max() <= step / 4:
        return float(f"{step:.12g}")
    if found := _step_before_rounding(times, _last_places(times, lines), step):
        return found
    worst = int(np.abs(np.diff(times) - step).argmax()) + 1
    raise KernelError(
        Message(
            "{place}: the time goes from {before:g} to {after:g} s, but the steps must be even.",
            place=lines[worst].place,
            before=times[worst - 1],
            after=times[worst],
        )
    )


def _last_places(times: Floats, lines: list[Line]) -> Floats:
    """What each time was rounded to, whether to so many decimals or to so many figures."""
    cells = (found[0] for line in lines if (found := NUMBER.match(line.text)))
    printed = [Decimal(cell.lower().replace("d", "e")).as_tuple() for cell in cells]
    finest = 10.0 ** min(0, *(int(each.exponent) for each in printed))
    figures = max(len(each.digits) for each in printed)
    leading = np.floor(np.log10(np.maximum(np.abs(times), max(finest, 1e-12))))
    return np.asarray(np.maximum(finest, 10.0 ** (leading - figures + 1)))


def _step_before_rounding(times: Floats, last_places: Floats, mean: float) -> float | None:
    """The round step or rate that gives these very times, if they were printed too coarsely to show it."""
    if last_places.max() < 1.25 * mean:
        return None
    candidates = [
        float(f"{mean:.1g}"),
        float(f"{mean:.2g}"),
        1 / max(round(1 / max(mean, 1e-9)), 1),
        float(f"{mean:.3g}"),
    ]
    for step in candidates:
        if (np.abs(times - times[0] - step * np.arange(len(times))) <= 0.501 * last_places).all():
            return step
    return None
