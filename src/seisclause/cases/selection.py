"""Choosing among the rows of a collection that has `select`, before they are read.

Evaluation selects too, and is what decides. This only spares the reading of rows that it would leave out.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from seisclause.basics.documents import SourceCell, is_blank, place_of
from seisclause.basics.errors import Problem
from seisclause.basics.text import match_key, nearest
from seisclause.cases.naming import member_named
from seisclause.compiler.entries import Entry
from seisclause.compiler.program import Program
from seisclause.messages import Message
from seisclause.packs.fields import Unreadable, read_value
from seisclause.tables.sheets import ERROR

_LISTED = 20


class Selecting(Enum):
    """How far the choice that a case makes is the one that will be evaluated."""

    FINAL = auto()
    IF_CHOSEN = auto()  # where the case makes none, one may come from elsewhere
    NEVER = auto()  # it may be replaced, or the case is to be read as it was saved


class Label(NamedTuple):
    """What a row has for the value that selects it, and where."""

    written: object
    place: str


class Selected(NamedTuple):
    """The places of the rows to read. Where no choice can be made, they are read for their label alone."""

    rows: list[int]
    labels_only: bool = False


def value_named(program: Program, scope: str, values: object, name: str) -> object:
    """What the values of a case or an item hold for a name, however that is spelt; None if nothing."""
    for typed, value in values.items() if isinstance(values, Mapping) else ():
        with suppress(Unreadable):
            entry = member_named(program, scope, str(typed))
            if entry and entry["name"] == name and not is_blank(value):
                return value
    return None


def choosing_keys(program: Program) -> set[str]:
    """The keys of the inputs that choose among items."""
    return {entry["select"]["equals"] for entry in program.of_kind("collection") if "select" in entry}


def naming_keys(program: Program) -> set[str]:
    """The keys of the values by which items are selected or known. That is a use of them."""
    keys = set[str]()
    for entry in program.of_kind("collection"):
        labels = [entry["select"]["where"]] if "select" in entry else []
        keys |= {f"{entry['key']}.{name}" for name in (*labels, *entry.get("known_by", ()))}
    return keys


def selection_of(program: Program, collection: Entry, inputs: object, selecting: Selecting) -> Selection | None:
    """How a case with these inputs selects; None if every row is to be read."""
    if "select" not in collection or selecting is Selecting.NEVER:
        return None
    choice = value_named(program, "", inputs, collection["select"]["equals"])
    return Selection(program, collection, choice) if choice is not None or selecting is Selecting.FINAL else None


class Selection:
    """One case's choice among the rows of one collection."""

    def __init__(self, program: Program, collection: Entry, choice: object) -> None:
        self.program = program
        self.path = collection["key"]
        self.label = program.members[self.path][collection["select"]["where"]]
        self.chooser = program.members[""][collection["select"]["equals"]]
        self.choice = choice
        self.chosen = self._text(self.chooser, choice)

    def _text(self, entry: Entry, written: object) -> str | None:
        """As evaluation will see it; None if it is blank or will be refused."""
        with suppress(Unreadable):
            if not is_blank(written) and written != ERROR:
                text = str(read_value(entry, written))
                return self.program.spellings.get(match_key(text), text)
        return None

    def among(self, labels: Sequence[Label], warnings: list[Problem]) -> Selected:
        """The rows to read, of those that have these labels. A warning says why, if no choice can be made."""
        text_of = cache(lambda written: self._text(self.label, written))
        texts = [
            text_of(written) if isinstance(written, str) else self._text(self.label, written) for written, _ in labels
        ]
        firsts = dict[str | None, int]()
        for at, text in enumerate(texts):
            firsts.setdefault(text, at)
        names = [name for name in firsts if name is not None]
        if problem := self._fault(names, labels, firsts):
            warnings.append(problem)
            return Selected(sorted(firsts[name] for name in (*names[:2], None) if name in firsts), labels_only=True)
        return Selected([at for at, text in enumerate(texts) if len(names) < 2 or text == self.chosen])

    def _fault(self, names: list[str], labels: Sequence[Label], firsts: dict[str | None, int]) -> Problem | None:
        parts = {"path": self.path, "label": self.label["name"], "chooser": self.chooser["name"]}
        if len(names) > 1 and None in firsts:
            message = Message(
                "{path} cannot be used: this row has no `{label}`, and the others have several. "
                "Write it on every row, or merge its cells.",
                **parts,
            )
            return Problem(labels[firsts[None]].place, message)
        if names and self.chosen is not None and self.chosen not in names:
            message = Message(
                '{chooser} is "{chosen}", but no row of {path} has that `{label}`. They have {names}.{advice}',
                chosen=self.chosen,
                names=_listed(names),
                advice=_advice(self.chosen, names),
                **parts,
            )
            return Problem(place_of(self.choice), message)
        if len(names) > 1 and self.chosen is None:
            message = Message(
                "{path} holds more than one `{label}`. Choose one with `{chooser}`: {names}.",
                names=_listed(names),
                **parts,
            )
            return Problem(labels[firsts[names[1]]].place, message)
        return None

    def of_items(self, items: Sequence[object], warnings: list[Problem]) -> list[object]:
        """The items of a list that are to be read. One with no id takes its place in the whole list."""
        if any(isinstance(item, Mapping) and isinstance(item.get("id"), SourceCell) for item in items):
            return list(items)  # a sheet's rows, which were selected as they were read
        name = self.label["name"]
        labels = [Label(value_named(self.program, self.path, item, name), place_of(item)) for item in items]
        selected = self.among(labels, warnings)
        kept = list[object]()
        for at in selected.rows:
            item = items[at]
            if isinstance(item, Mapping):
                own = {name: labels[at].written} if selected.labels_only else item
                item = {**own, "id": str(at + 1) if is_blank(item.get("id")) else item["id"]}
            kept.append(item)
        return kept


def _listed(names: list[str]) -> str:
    first = ", ".join(names[:_LISTED])
    if len(names) <= _LISTED:
        return first
    return Message("{first} and {count:,} others", first=first, count=len(names) - _LISTED)


def _advice(chosen: str, names: list[str]) -> str:
    """Exports put a project's number before the name that the engineer knows."""
    ending = [name for name in names if name.casefold().endswith(chosen.casefold())]
    if ending:
        return Message(" Did you mean {names}?", names=", ".join(ending[:3]))
    return nearest(chosen, names)
