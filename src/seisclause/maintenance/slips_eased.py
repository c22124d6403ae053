"""Which checks and results of a case are easier in its variants."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import Floats, Indices
from seisclause.compiler.entries import Entry, is_numeric
from seisclause.packs.model import qualified
from seisclause.runtime.status import is_open
from seisclause.runtime.trail import Trail

NOTICEABLE = 1e-3  # relative


class Eased(NamedTuple):
    """A check's utilisation or a result's value in SI. `after` is None where it is gone, and `by` is relative."""

    path: str
    entry: Entry
    before: float | None
    after: float | None
    by: float


def watched(goals: Sequence[Entry]) -> list[Entry]:
    """The checks that decide the verdict, and the results that have an unsafe side."""
    return [
        entry
        for entry in goals
        if not entry.get("advisory")
        and (entry["kind"] == "check" or (entry.get("result") and "unsafe" in entry and is_numeric(entry)))
    ]


def _measures(trail: Trail, entry: Entry) -> Floats:
    """Each row's utilisation or value; NaN where it has none."""
    node = entry.get("ratio") if entry["kind"] == "check" else entry["node"]
    status = trail.arrays(entry["node"]).status
    if not node or status.all():
        return np.full(len(status), np.nan)
    data, lacks = trail.arrays(node, entry["scope"])
    return np.where((status == 0) & (lacks == 0), data, np.nan)


def _number(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None


def eased_in(sound: Trail, variants: Trail, entries: Sequence[Entry]) -> list[list[Eased]]:
    """For each variant of the one case of `sound`, what it eases: the checks first, and the most eased first."""
    found: list[list[Eased]] = [[] for _ in range(variants.data.size)]
    matches: dict[int, Indices] = {}
    for entry in entries:
        scope = entry["scope"]
        settled = sound.arrays(entry["node"]).status == 0
        if not settled.any():
            continue
        paths = sound.paths(scope)
        if scope not in matches:
            matches[scope] = _matching_rows(paths, variants, scope)
        rows = matches[scope]
        status = variants.arrays(entry["node"]).status
        is_gone = ~np.append((status == 0) | is_open(status), False)[rows]
        before = _measures(sound, entry)
        after = np.append(_measures(variants, entry), np.nan)[rows]
        with np.errstate(all="ignore"):
            fall = (before - after) / np.abs(before)
        by = np.where(is_gone, np.inf, -fall if entry.get("unsafe") == "higher" else fall)
        for case, row in np.argwhere(settled & (by > NOTICEABLE)).tolist():
            path = qualified(paths[row], entry["name"])
            found[case].append(Eased(path, entry, _number(before[row]), _number(after[case, row]), by[case, row]))
    return [sorted(own, key=lambda eased: (eased.entry["kind"] != "check", -eased.by)) for own in found]


def _matching_rows(paths: list[str], variants: Trail, scope: int) -> Indices:
    """By variant and path, the row of that item; -1 where the variant lacks it."""
    places = {path: place for place, path in enumerate(paths)}
    own = np.array([places.get(path, -1) for path in variants.paths(scope)], np.intp)
    rows = np.full((variants.data.size, len(paths)), -1, np.intp)
    rows[variants.owners(scope, 0)[own >= 0], own[own >= 0]] = np.flatnonzero(own >= 0)
    return rows
