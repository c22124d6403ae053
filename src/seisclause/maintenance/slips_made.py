"""The ordinary mistakes that are made in a case, one at a time."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar, cast

from seisclause.basics import units
from seisclause.cases.naming import takes_value
from seisclause.compiler.entries import Entry, is_numeric
from seisclause.compiler.program import Program
from seisclause.messages import Message
from seisclause.packs.model import qualified
from seisclause.runtime.data import Given, Tree, id_of, items_in
from seisclause.runtime.support import Support
from seisclause.runtime.trail import Trail

KINDS = {
    "times_ten": Message("ten times too large"),
    "tenth": Message("ten times too small"),
    "mass": Message("mass for weight"),
    "reversed": Message("reversed"),
    "emptied": Message("emptied"),
    "short": Message("short of an item"),
    "supplied": Message("supplied on the unsafe side"),
}
TENFOLD = {"times_ten": 10.0, "tenth": 0.1}
_UNSAFE = {"lower": (0.5,), "higher": (2.0,), "": (0.5, 2.0)}
_WEIGHT = re.compile(r"^[Ww](_\w+)? |\bweight|\bdead load", re.IGNORECASE)

Thing = TypeVar("Thing")


class ItemStep(NamedTuple):
    """From a tree to one item of one of its collections."""

    collection: str
    id: str


class Spot(NamedTuple):
    """Where an entry stands in a case: the way to its item, and that item."""

    entry: Entry
    steps: tuple[ItemStep, ...]
    item: Tree

    @property
    def item_path(self) -> str:
        """Nothing for the case itself."""
        return ".".join(f"{step.collection}[{step.id}]" for step in self.steps)

    @property
    def path(self) -> str:
        """As a record names it."""
        return qualified(self.item_path, self.entry["name"])

    @property
    def value(self) -> Given:
        """What the case gives there."""
        return self.item[self.entry["name"]]


class Mistyped(NamedTuple):
    """Another value for one spot."""

    spot: Spot
    value: Given


class Slip(NamedTuple):
    """One mistake. It is `idle` if no check or result rests on what it changes."""

    kind: str
    path: str
    changes: list[Mistyped]
    idle: bool = False

    def made_in(self, tree: Tree) -> Tree:
        """A copy of the case with the mistake. It shares all that is unchanged."""
        for spot, value in self.changes:
            tree = _with(tree, spot.steps, spot.entry["name"], value)
        return tree


def _with(tree: Tree, steps: Sequence[ItemStep], name: str, value: Given) -> Tree:
    if not steps:
        return tree | {name: value}
    step, *rest = steps
    items = items_in(tree, step.collection)
    if all(id_of(item) != step.id for item in items):
        items = [*items, {"id": step.id}]
    return tree | {step.collection: [_with(i, rest, name, value) if id_of(i) == step.id else i for i in items]}


def _spots(program: Program, tree: Tree, scope: str = "", steps: tuple[ItemStep, ...] = ()) -> Iterator[Spot]:
    """Every entry, given or not, of the case, of the items that it lists and of those that the pack fixes."""
    for name, entry in program.members[scope].items():
        yield Spot(entry, steps, tree)
        if entry["kind"] == "collection":
            items: dict[str, Tree] = {fixed: {"id": fixed} for fixed in entry.get("items", ())}
            for own, item in (items | {id_of(item): item for item in items_in(tree, name)}).items():
                yield from _spots(program, item, entry["key"], (*steps, ItemStep(name, own)))


def _some(things: Sequence[Thing]) -> list[Thing]:
    """The first, the middle and the last stand for all."""
    return [things[at] for at in sorted({0, len(things) // 2, len(things) - 1})] if things else []


def _is_weight(entry: Entry) -> bool:
    _, mass, time = units.declared(entry["unit"]).dimension
    return mass == 1 and time == -2 and bool(_WEIGHT.search(f"{entry['name']} {entry['title']['en']}"))


def _scaled(value: Given, factor: float) -> Given:
    if isinstance(value, list):
        return [_times(number, factor) for number in cast(list[float], value)]
    return _times(cast(float, value), factor)


def _times(number: float, factor: float) -> float:
    return float(f"{number * factor:.15g}")


class SlipMaker:
    """The slips of the one case of a trail. `support` is what its checks and results rest on."""

    def __init__(self, tree: Tree, trail: Trail, support: Support) -> None:
        self.tree, self.trail, self.support = tree, trail, support
        self._rows: dict[int, dict[str, int]] = {}

    def slips(self) -> Iterator[Slip]:
        """In the pack's order."""
        by_entry = defaultdict[str, list[Spot]](list)
        for spot in _spots(self.trail.program, self.tree):
            by_entry[spot.entry["key"]].append(spot)
        for spots in by_entry.values():
            entry = spots[0].entry
            given = [spot for spot in spots if spot.item.get(entry["name"])]
            if entry["kind"] == "collection":
                yield from (slip for spot in _some(given) for slip in _of_collection(spot))
            elif given and (is_numeric(entry) or entry["type"] == "list") and "choices" not in entry:
                yield from self._of_numbers(entry, given)
            if entry["kind"] == "rule" and takes_value(entry):
                yield from self._supplied([spot for spot in spots if entry["name"] not in spot.item])

    def _used_row(self, spot: Spot) -> int | None:
        scope = spot.entry["scope"]
        if (used := self.support.rows(spot.entry)) is None:
            return None
        if scope not in self._rows:
            self._rows[scope] = {path: row for row, path in enumerate(self.trail.paths(scope))}
        row = self._rows[scope].get(spot.item_path)
        return row if row is not None and used[row] else None

    def _of_numbers(self, entry: Entry, spots: list[Spot]) -> Iterator[Slip]:
        used = [spot for spot in spots if self._used_row(spot) is not None]
        for spot in _some(used or spots):
            for kind, factor in TENFOLD.items():
                for path, value in _each_number(spot, factor):
                    yield Slip(kind, path, [Mistyped(spot, value)], not used)
        if _is_weight(entry):
            factor = 1 / float(units.declared("g").factor)
            path = spots[0].path if len(spots) == 1 else entry["key"].replace(".", "[].")
            yield Slip("mass", path, [Mistyped(spot, _scaled(spot.value, factor)) for spot in spots], not used)

    def _supplied(self, spots: list[Spot]) -> Iterator[Slip]:
        """On the first item whose value is used."""
        for spot in spots:
            if (row := self._used_row(spot)) is not None:
                data, status = self.trail.arrays(spot.entry["node"])
                if not status[row] and (others := self._other_values(spot.entry, data[row : row + 1].tolist()[0])):
                    yield from (Slip("supplied", spot.path, [Mistyped(spot, other)]) for other in others)
                    return

    def _other_values(self, entry: Entry, derived: object) -> list[Given]:
        if entry["type"] == "bool":
            return [not derived]
        if entry["type"] == "text":
            return [
                name for name in entry.get("choices", ()) if name != self.trail.data.texts.words[cast(int, derived)]
            ]
        if not is_numeric(entry) or not isinstance(derived, float):
            return []
        if "choices" in entry:
            return [float(name) for name in entry["choices"] if float(name) != derived]
        factors = _UNSAFE[entry.get("unsafe", "")]
        return [derived * (factor if derived > 0 else 1 / factor) for factor in factors if derived]


def _each_number(spot: Spot, factor: float) -> Iterator[tuple[str, Given]]:
    if not isinstance(spot.value, list):
        yield spot.path, _scaled(spot.value, factor)
        return
    numbers = cast(list[float], spot.value)
    for at in _some([at for at, number in enumerate(numbers) if number]):
        yield f"{spot.path}[{at + 1}]", [*numbers[:at], _times(numbers[at], factor), *numbers[at + 1 :]]


def _of_collection(spot: Spot) -> Iterator[Slip]:
    items = items_in(spot.item, spot.entry["name"])
    yield Slip("emptied", spot.path, [Mistyped(spot, list[Tree]())])
    if len(items) < 2:
        return
    if "items" not in spot.entry:
        yield Slip("reversed", spot.path, [Mistyped(spot, items[::-1])])
    for lost in _some(items):
        yield Slip(
            "short", f"{spot.path}[{id_of(lost)}]", [Mistyped(spot, [item for item in items if item is not lost])]
        )
