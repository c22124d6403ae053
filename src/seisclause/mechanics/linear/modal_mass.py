"""Effective masses, summarised alike whether they were computed or read from an export."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.mechanics.values import Results

DIRECTIONS = ("x", "y", "z", "rz")


def dominant(ratios: Floats) -> int:
    """The first mode with the greatest effective mass."""
    return int(np.argmax(ratios >= ratios.max() * (1 - 1e-9)))


def mass_summary(periods: Floats, ratios: Mapping[str, Floats]) -> Results:
    """The periods, and in each direction the ratios, their sum and the dominant period."""
    summary: Results = {"periods": periods}
    for axis in DIRECTIONS:
        shares = ratios.get(axis)
        summary[f"mass_ratios_{axis}"] = shares
        summary[f"total_ratio_{axis}"] = None if shares is None else float(shares.sum())
        summary[f"period_{axis}"] = float(periods[dominant(shares)]) if shares is not None and shares.any() else None
    return summary
