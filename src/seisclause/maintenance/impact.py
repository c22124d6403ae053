"""Which cases a revision changes, and the changed rules that are responsible."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import TypedDict, cast

import numpy as np

from seisclause.audit.evaluation import Describer
from seisclause.audit.expectations import agrees
from seisclause.audit.schema import Item
from seisclause.audit.verdict import VERDICTS, goals_of, verdicts
from seisclause.basics.arrays import Indices, Mask, Values, objects, true_rows
from seisclause.compiler.entries import Entry
from seisclause.runtime.contests import governed_by
from seisclause.runtime.pins import Pin
from seisclause.runtime.status import NOT_APPLICABLE, rank
from seisclause.runtime.support import Support
from seisclause.runtime.trail import Trail

_COMPARED = ("number", "integer", "bool", "text", "ref", "list", "texts")


class ItemChange(TypedDict):
    """A value or check by each pack; None where that pack has none."""

    path: str
    old: Item | None
    new: Item | None


class ChangedCase(TypedDict):
    """`verdict` has `old` and `new`. `responsible` holds the keys of changed entries."""

    id: str
    verdict: dict[str, str]
    differences: list[ItemChange]
    responsible: list[str]


class _Pair:
    """The same cases by two packs. Everything is put on the rows of the new one."""

    def __init__(self, old: Trail, new: Trail) -> None:
        self.old, self.new = old, new
        self._rows: dict[int, Indices] = {}

    def shared(self, key: str) -> bool:
        a, b = (trail.program.entries.get(key, {}) for trail in (self.old, self.new))
        return (
            a.get("type") in _COMPARED
            and b.get("type") in _COMPARED
            and self._storage(self.old, key) == self._storage(self.new, key)
        )

    @staticmethod
    def _storage(trail: Trail, key: str) -> str:
        return str(trail.program.nodes[trail.program.entries[key]["node"]].storage)

    def rows(self, key: str) -> Indices:
        """For each new row, the old row of the same case and item; -1 if there is none."""
        scopes = [trail.program.entries[key]["scope"] for trail in (self.old, self.new)]
        if scopes[1] not in self._rows:
            before, after = (
                list(zip(trail.owners(scope, 0).tolist(), trail.paths(scope), strict=True))
                for trail, scope in zip((self.old, self.new), scopes, strict=True)
            )
            places = {place: row for row, place in enumerate(before)}
            self._rows[scopes[1]] = np.array([places.get(place, -1) for place in after], np.intp)
        return self._rows[scopes[1]]

    def earlier(self, key: str) -> tuple[Values, Values]:
        """The old data and severity, with the new trail's codes for texts."""
        entry = self.old.program.entries[key]
        rows = self.rows(key)
        data, status = self.old.arrays(entry["node"])
        if entry["type"] in ("text", "ref"):
            data = np.array([self.new.data.texts.code(word) for word in _words(self.old, entry)], np.intp)
        data, status = (np.concatenate([part, np.zeros(1, part.dtype)])[rows] for part in (data, status))
        return data, np.where(rows < 0, 1, rank(status))

    def differs(self, key: str, trail: Trail) -> Mask:
        """On which rows the value in this trail of the new pack is not the old one."""
        before, lacked = self.earlier(key)
        after, status = trail.arrays(self.new.program.entries[key]["node"])
        if len(after) != len(before):
            return np.ones(len(before), bool)
        if (entry := trail.program.entries[key])["type"] == "ref":
            after = np.array([trail.data.texts.code(word) for word in _words(trail, entry)], np.intp)
        if after.dtype == object:
            same = np.array(
                [agrees(np.asarray(a).tolist(), np.asarray(b).tolist(), 0) for a, b in zip(before, after, strict=True)],
                bool,
            )
        else:
            same = np.isclose(after, before, rtol=1e-9, atol=0) if after.dtype == float else after == before
        differs: Mask = (lacked != rank(status)) | ((status == 0) & ~same)
        return differs

    def governs_otherwise(self, key: str) -> Mask:
        before, after = (
            governed_by(
                trail.contests(trail.program.entries[key]), trail.layout(trail.program.entries[key]["scope"]).size
            )
            for trail in (self.old, self.new)
        )
        before = np.concatenate([before, objects([()])])[self.rows(key)]
        return np.array([set(a) != set(b) for a, b in zip(before, after, strict=True)], bool)

    def changes_by_itself(self, key: str) -> Mask:
        """On which rows a rule differs even when all that it uses has its old value."""
        entries = self.new.program.entries
        held = {
            used: self.earlier(used)
            for used in entries[key]["uses"]
            if self.shared(used) and entries[used]["type"] != "ref"
        }
        pins = {entries[used]["node"]: Pin(data, lacked == 0) for used, (data, lacked) in held.items()}
        return self.differs(key, self.new.pinned(pins))


def _words(trail: Trail, entry: Entry) -> list[str]:
    """Each row's text, or the path of the item that it refers to."""
    data, status = trail.arrays(entry["node"])
    words = trail.paths(trail.program.target_of(entry)) if entry["type"] == "ref" else trail.data.texts.words
    return ["" if lacks else words[code] for code, lacks in zip(data.tolist(), status.tolist(), strict=True)]


def impact(old: Trail, new: Trail, names: Sequence[str], changed: Collection[str]) -> Iterator[ChangedCase]:
    """Each case whose verdict, results, checks or governing candidates differ. `changed` holds what differs."""
    pair = _Pair(old, new)
    program = new.program
    readers = (Describer(old), Describer(new))
    goals = goals_of(program)
    before = verdicts(old, goals_of(old.program))
    after = verdicts(new, goals)
    differences: dict[int, list[ItemChange]] = {case: [] for case in np.flatnonzero(before != after).tolist()}
    moved = {}
    for entry in goals:
        key = entry["key"]
        cases = new.owners(entry["scope"], 0)
        if pair.shared(key):
            moved[entry["node"]] = pair.differs(key, new) | pair.governs_otherwise(key)
        elif key not in old.program.entries:  # a new requirement counts where it alters the verdict
            data, status = new.arrays(entry["node"])
            is_met = (status >= NOT_APPLICABLE) | ((status == 0) & (data if entry["kind"] == "check" else True))
            moved[entry["node"]] = (before != after)[cases] & ~is_met
        for row in np.flatnonzero(moved.get(entry["node"], ())).tolist():
            there = pair.rows(key)[row] if pair.shared(key) else -1
            earlier = _brief(readers[0].describe(old.program.entries[key], there)) if there >= 0 else None
            difference: ItemChange = {
                "path": readers[1].path(entry, row),
                "old": earlier,
                "new": _brief(readers[1].describe(entry, row)),
            }
            differences.setdefault(int(cases[row]), []).append(difference)
    responsible = _responsible(pair, new.support(moved), changed)
    for case, difference, holders in _gone(pair, readers[0], before != after):
        differences[case].append(difference)
        responsible.setdefault(case, {}).update(dict.fromkeys(key for key in holders if key in changed))
    for case in sorted(differences):
        verdict = {"old": VERDICTS[before[case]], "new": VERDICTS[after[case]]}
        yield {
            "id": names[case],
            "verdict": verdict,
            "differences": differences[case],
            "responsible": list(responsible.get(case, ())),
        }


def _gone(pair: _Pair, reader: Describer, turned: Mask) -> Iterator[tuple[int, ItemChange, list[str]]]:
    """Each check that had not passed and is no more, in a case whose verdict turned; with its key and its holders'."""
    old = pair.old
    for entry in old.program.of_kind("check"):
        data, status = old.arrays(entry["node"])
        kept = pair.rows(entry["key"]) if pair.shared(entry["key"]) else np.zeros(0, np.intp)
        is_gone = ~np.isin(np.arange(len(data)), kept) & np.where(status == 0, ~data, status < NOT_APPLICABLE)
        cases = old.owners(entry["scope"], 0)
        holders = [entry["key"], *(old.program.scopes[scope].path for scope in old.program.chains[entry["scope"]])]
        for row in true_rows(is_gone & turned[cases]):
            change = ItemChange(path=reader.path(entry, row), old=_brief(reader.describe(entry, row)), new=None)
            yield int(cases[row]), change, holders


def _brief(item: Item) -> Item:
    return cast(
        Item, {key: item.get(key) for key in ("status", "value", "unit", "ratio", "governed_by") if key in item}
    )


def _responsible(pair: _Pair, support: Support, changed: Collection[str]) -> dict[int, dict[str, None]]:
    found: dict[int, dict[str, None]] = {}
    for entry in pair.new.program.of_kind("input", "rule", "check"):
        key = entry["key"]
        mask = support.rows(entry)
        blamed = [key] if key in changed else []
        blamed += [used for used in entry["uses"] if used.endswith("()") and used in changed]
        if blamed and mask is not None:
            if pair.shared(key):
                mask = mask & (
                    pair.changes_by_itself(key) | (pair.governs_otherwise(key) & ~pair.differs(key, pair.new))
                )
            elif not entry.get("goal"):
                continue
            for case in np.unique(pair.new.owners(entry["scope"], 0)[mask]).tolist():
                found.setdefault(case, {}).update(dict.fromkeys(blamed))
    return found
