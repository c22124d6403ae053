"""What a case comes to under the other readings of its source."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from seisclause.audit.evaluation import Describer
from seisclause.audit.expectations import agrees
from seisclause.audit.schema import OtherReading, Shown
from seisclause.audit.verdict import VERDICTS, standing, verdicts
from seisclause.basics.arrays import true_rows
from seisclause.compiler.entries import Entry
from seisclause.runtime.data import stored
from seisclause.runtime.support import Support
from seisclause.runtime.trail import Trail

Option = float | bool | str

_ALIKE = 5e-4  # relative; a report's four figures would hardly show it


def readings_behind(trail: Trail, support: Support) -> list[Entry]:
    """The choices between readings that some results rest on."""
    readings = (entry for entry in trail.program.members[""].values() if entry.get("reading"))
    return [entry for entry in readings if (rows := support.rows(entry)) is not None and rows.any()]


def options_of(trail: Trail, entry: Entry) -> list[Option]:
    """A choice's readings, starting with the one that the case takes."""
    options: list[Option] = [False, True]
    if entry["type"] != "bool":
        options = [name if entry["type"] == "text" else float(name) for name in entry["choices"]]
    taken = Describer(trail).describe(entry, 0)["value"]
    return sorted(options, key=lambda option: option != taken)


def other_readings(trail: Trail, goals: Sequence[Entry], support: Support, verdict: str) -> Iterator[OtherReading]:
    """One choice at a time, and only where a headline result, a failure or the case's `verdict` is another."""
    for entry in readings_behind(trail, support):
        taken, *others = options_of(trail, entry)
        for option in others:
            other = trail.changed(entry["node"], stored(option, trail.data.texts))
            found = OtherReading(
                path=entry["key"],
                taken=taken,
                other=option,
                verdict=VERDICTS[verdicts(other, goals)[0]],
                results=dict(_other_results(trail, other, support)),
                failures=[goal["key"] for goal in goals if _fails(other, goal) and not _fails(trail, goal)],
            )
            if found["results"] or found["failures"] or found["verdict"] != verdict:
                yield found


def _fails(trail: Trail, goal: Entry) -> bool:
    if goal["kind"] != "check" or goal.get("advisory"):
        return False
    failing, _ = standing(trail, goal)
    return bool(failing[0])


def _other_results(trail: Trail, other: Trail, support: Support) -> Iterator[tuple[str, Shown]]:
    ours, theirs = Describer(trail), Describer(other)
    for entry in trail.program.of_kind("rule"):
        if not entry.get("result") or (used := support.rows(entry)) is None:
            continue
        there = {item: row for row, item in enumerate(other.paths(entry["scope"]))}
        for row in true_rows(np.logical_and(used, trail.arrays(entry["node"]).status == 0)):
            if (match := there.get(trail.paths(entry["scope"])[row])) is None:
                continue
            own, found = ours.describe(entry, row), theirs.describe(entry, match)
            if not agrees(own["value"], found["value"], _ALIKE):
                yield ours.path(entry, row), {"status": found["status"], "value": found["value"], "unit": found["unit"]}
