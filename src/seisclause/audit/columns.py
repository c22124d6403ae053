"""One value or check of many cases, as arrays."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from seisclause.audit.paths import ids_in, split_path
from seisclause.basics.arrays import Floats, Mask, Values, objects
from seisclause.compiler.entries import Entry, is_numeric
from seisclause.runtime.contests import Contest, governed_by
from seisclause.runtime.status import DTYPES, MISSING, NAMES, Status, origin, rank, spread, statuses
from seisclause.runtime.trail import Trail

# A check's statuses, and a value's after its first, begin as NAMES does.
_SETTLED = len(NAMES)
_REVIEW = len(NAMES) + 1


class Part(NamedTuple):
    """One value or check on the cases of one block. Each array may be a scalar that stands for them all."""

    size: int
    data: Values
    status: Status
    supplied: Mask
    ratio: Floats | None
    contests: list[Contest]


def roots_of(entries: Iterable[Entry]) -> list[int]:
    """The nodes of these values and checks."""
    return [node for entry in entries for node in (entry["node"], entry.get("ratio")) if node]


def part_of(trail: Trail, path: str) -> Part:
    """A path's value in each case. Where a case has no such item, it is missing."""
    entry = split_path(trail.program, path)[0]
    scope = entry["scope"]
    size = trail.data.size
    data, status = trail.value(entry["node"])
    ratio = None
    if ratio_node := entry.get("ratio"):
        ratios, lacks = trail.arrays(ratio_node, scope)
        ratio = np.where((lacks == 0) & (statuses(status, len(lacks)) == 0), ratios, np.nan)
    if entry["type"] == "ref":
        data = np.append(trail.layout(trail.program.target_of(entry)).elements, 0).take(data, mode="clip")
    part = Part(size, data, status, trail.given(entry), ratio, trail.contests(entry))
    return _of_item(trail, entry, ids_in(path), part) if scope else part


def _of_item(trail: Trail, entry: Entry, ids: list[str], part: Part) -> Part:
    """From the rows of a collection to those of the cases, by the item with these ids."""
    scope = entry["scope"]
    size, data, status, _, ratio, _ = part
    count = trail.layout(scope).size
    matches = np.ones(count, bool)
    for level, name in zip(trail.program.chains[scope], reversed(ids), strict=False):
        matches &= trail.layout(level).elements[trail.owners(scope, level)] == trail.data.texts.code(name)
    rows = np.full(size, count)
    rows[trail.owners(scope, 0)[matches]] = np.flatnonzero(matches)

    def chosen(column: Values, blank: float, dtype: type | None = None) -> Values:
        full = spread(column, count, dtype)
        return np.take(np.concatenate([full, np.full(1, blank, full.dtype)]), rows)

    found = [contest._replace(codes=chosen(contest.codes, 0)) for contest in part.contests]
    data = chosen(data, 0, DTYPES[trail.program.nodes[entry["node"]].storage])
    ratio = None if ratio is None else chosen(ratio, np.nan)
    return Part(size, data, chosen(statuses(status, count), MISSING), chosen(part.supplied, False), ratio, found)


def values_of(entry: Entry, parts: Sequence[Part], words: Sequence[str]) -> Values:
    """Numbers in SI with NaN where there is none; other values as objects, with None."""
    is_number = is_numeric(entry)
    values = np.concatenate([spread(part.data, part.size, float if is_number else None) for part in parts])
    if entry["type"] in ("text", "ref"):
        values = objects(words)[values]
    elif not is_number:
        values = values.astype(object)
    if any(part.status is not None for part in parts):
        values[np.concatenate([statuses(part.status, part.size) for part in parts]) != 0] = (
            np.nan if is_number else None
        )
    return values


def status_words(entry: Entry) -> tuple[str, ...]:
    """What `status_codes` are places in."""
    if entry["kind"] == "check":
        return ("fail", "incomplete", *NAMES[2:], "pass", "review")
    return ("default" if entry["kind"] == "input" else "computed", *NAMES[1:], "supplied")


def status_codes(entry: Entry, parts: Sequence[Part]) -> Values:
    """The status of each case."""
    codes = []
    for part in parts:
        status = statuses(part.status, part.size)
        code = np.where(
            status == 0, _SETTLED * (part.data if entry["kind"] == "check" else part.supplied), rank(status)
        )
        codes.append(np.where(origin(status) == entry["unanswered"], _REVIEW, code) if "unanswered" in entry else code)
    return np.concatenate(codes).astype(np.uint8)


def ratios_of(parts: Sequence[Part]) -> Floats:
    """A check's utilisations, with NaN where there is none."""
    return np.concatenate([np.full(part.size, np.nan) if part.ratio is None else part.ratio for part in parts])


def winners_of(parts: Sequence[Part]) -> Values:
    """For each case, a tuple of what governed."""
    return np.concatenate([governed_by(part.contests, part.size) for part in parts])
