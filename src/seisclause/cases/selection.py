"""Choosing among the rows of a collection that has `select`, before they are read.

Evaluation selects too, and is what decides. This only spares the reading of rows that it would leave out.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

import numpy as np

from seisclause.basics.documents import SourceCell, is_blank, place_of
from seisclause.basics.errors import Problem
from seisclause.basics.text import match_key, nearest
from seisclause.cases.naming import member_named
from seisclause.cases.order import ordering_keys
from seisclause.compiler.entries import Entry
from seisclause.compiler.program import Program
from seisclause.messages import Message
from seisclause.packs.fields import Unreadable, read_value
from seisclause.runtime.labels import NO_LABEL, Labelled, label_key, labelled
from seisclause.tables.sheets import is_error

_LISTED = 20


class Selecting(Enum):
    """How far the choice that a case makes is the one that will be evaluated."""

    FINAL = auto()
    IF_CHOSEN = auto()  # where the case makes none, one may come from elsewhere
    NEVER = auto()  # it may be replaced, or the case is to be read as it was saved


class Choices(NamedTuple):
    """The case's own choice will be replaced by each of these in turn."""

    texts: set[str]


class Label(NamedTuple):
    """What a row has for the value that selects it, and where."""

    written: object
    place: str


class Selected(NamedTuple):
    """The places of the rows to read. Where no choice can be made, they are read for their label alone.

    `others` are read for their label alone too, beside `rows`, for evaluation to make any of several choices.
    """

    rows: list[int]
    labels_only: bool = False
    others: Sequence[int] = ()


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
    """The keys of the values by which items are ordered, selected or known. That is a use of them."""
    keys = ordering_keys(program)
    for entry in program.of_kind("collection"):
        labels = [entry["select"]["where"]] if "select" in entry else []
        keys |= {f"{entry['key']}.{name}" for name in (*labels, *entry.get("known_by", ()))}
    return keys


def selection_of(
    program: Program, collection: Entry, inputs: object, selecting: Selecting | Choices
) -> Selection | None:
    """How a case with these inputs selects; None if every row is to be read."""
    if "select" not in collection or selecting is Selecting.NEVER:
        return None
    choice = value_named(program, "", inputs, collection["select"]["equals"])
    if isinstance(selecting, Choices):
        return Selection(program, collection, choice, selecting)
    return Selection(program, collection, choice) if choice is not None or selecting is Selecting.FINAL else None


class Selection:
    """One case's choice among the rows of one collection."""

    def __init__(self, program: Program, collection: Entry, choice: object, later: Choices | None = None) -> None:
        self.later = later
        self.program = program
        self.path = collection["key"]
        self.label = program.members[self.path][collection["select"]["where"]]
        self.chooser = program.members[""][collection["select"]["equals"]]
        self.choice = choice
        self.chosen = self._text(self.chooser, choice)

    def _text(self, entry: Entry, written: object) -> str | None:
        """As evaluation will see it; None if it is blank or will be refused."""
        with suppress(Unreadable):
            if not is_blank(written) and not is_error(written):
                text = str(read_value(entry, written))
                return self.program.spellings.get(match_key(text), text)
        return None

    def among(self, labels: Sequence[Label], warnings: list[Problem]) -> Selected:
        """The rows to read, of those that have these labels. A warning says why, if no choice can be made."""
        text_of = cache(lambda written: self._text(self.label, written))
        texts = [
            text_of(written) if isinstance(written, str) else self._text(self.label, written) for written, _ in labels
        ]
        known = list(dict.fromkeys(filter(None, [*texts, self.chosen])))
        code_of = {None: NO_LABEL, "": NO_LABEL} | {text: code for code, text in enumerate(known)}
        codes = np.array([code_of[text] for text in texts], np.intp)
        found = labelled(codes, np.array([code_of[self.chosen]]), np.zeros_like(codes), known.__getitem__)
        firsts = dict[str, int]()
        for at, code in enumerate(found.labels.tolist()):
            if code != NO_LABEL:
                firsts.setdefault(known[code], at)
        if self.later:
            return self._for_any(self.later, found, known) if len(firsts) > 1 else Selected(list(range(len(texts))))
        if len(firsts) > 1 and found.doubtful.any():
            at = int(found.doubtful.argmax())
            warnings.append(self._doubt(labels[at], found.labels[at] != NO_LABEL))
            shown = {at, int(found.matches.argmax()), *list(firsts.values())[:2]}
            # One of each label, so that an item with none does not come to lie amid those of one.
            return Selected(sorted({int(found.labels[row]): row for row in sorted(shown)[::-1]}.values()), True)
        if problem := self._fault(labels, firsts, bool(found.matches.any())):
            warnings.append(problem)
            return Selected(list(firsts.values())[:2], labels_only=True)
        warnings += self._strays(labels, found)
        return Selected(np.flatnonzero(found.matches | (len(firsts) < 2)).tolist())

    def _for_any(self, later: Choices, found: Labelled, known: list[str]) -> Selected:
        """One row stands for each run of rows that nobody chooses."""
        keys = {label_key(self._text(self.chooser, choice) or "") for choice in (self.choice, *later.texts)}
        is_wanted = np.isin(found.labels, [code for code, text in enumerate(known) if label_key(text) in keys])
        starts_run = np.diff(found.labels, prepend=NO_LABEL - 1) != 0
        return Selected(np.flatnonzero(is_wanted).tolist(), others=np.flatnonzero(starts_run & ~is_wanted).tolist())

    def _doubt(self, row: Label, has_label: bool) -> Problem:
        if has_label:
            message = Message(
                '{path} cannot be used: this row\'s `{label}` is "{written}", which may or may not be "{chosen}". '
                "Spell them alike, or give them names that plainly differ.",
                path=self.path,
                label=self.label["name"],
                written=row.written,
                chosen=self.chosen,
            )
        else:
            message = Message(
                "{path} cannot be used: this row has no `{label}`, and the others have several. "
                "Write it on every row, or merge its cells.",
                path=self.path,
                label=self.label["name"],
            )
        return Problem(row.place, message)

    def _strays(self, labels: Sequence[Label], found: Labelled) -> list[Problem]:
        """A label that stands nowhere but amid the chosen rows may be a slip of the pen."""
        chosen = np.flatnonzero(found.matches)
        if not chosen.size:
            return []
        elsewhere = np.r_[found.labels[: chosen[0] + 1], found.labels[chosen[-1] :], NO_LABEL]
        return [
            Problem(
                labels[at].place,
                Message(
                    'this row lies amid those of "{chosen}", but its `{label}` is "{written}", so it is left out.',
                    chosen=self.chosen,
                    label=self.label["name"],
                    written=labels[at].written,
                ),
            )
            for at in np.flatnonzero(~np.isin(found.labels, elsewhere))[:_LISTED].tolist()
        ]

    def _fault(self, labels: Sequence[Label], firsts: dict[str, int], is_matched: bool) -> Problem | None:
        parts = {"path": self.path, "label": self.label["name"], "chooser": self.chooser["name"]}
        names = list(firsts)
        if names and self.chosen is not None and not is_matched:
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
        others = set(selected.others)
        for at in sorted({*selected.rows, *others}):
            item = items[at]
            if at in others:
                item = {name: labels[at].written, "id": unread_id(at)}
            elif isinstance(item, Mapping):
                own = {name: labels[at].written} if selected.labels_only else item
                item = {**own, "id": str(at + 1) if is_blank(item.get("id")) else item["id"]}
            kept.append(item)
        return kept


def unread_id(at: int) -> str:
    """That of a row that is read for its label alone, which must not be the id of one that is read whole."""
    return f"({at + 1})"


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
