"""Many evaluated cases."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from seisclause.api.quantities import converted, quantity
from seisclause.api.result import Result
from seisclause.audit.columns import (
    Part,
    part_of,
    ratios_of,
    roots_of,
    status_codes,
    status_words,
    values_of,
    winners_of,
)
from seisclause.audit.evaluation import Evaluation
from seisclause.audit.paths import split_path
from seisclause.audit.verdict import VERDICTS, goals_of, verdicts
from seisclause.basics.arrays import Floats, Values, objects
from seisclause.basics.errors import InputError
from seisclause.cases.files import Case
from seisclause.compiler.entries import Entry, is_numeric
from seisclause.compiler.program import Program
from seisclause.messages import Message
from seisclause.runtime.blocks import in_blocks
from seisclause.runtime.data import Data, to_tree

if TYPE_CHECKING:
    import pint


class Column:
    """One value or check of every case of a batch, as arrays. A number that is not there is NaN."""

    def __init__(self, path: str, entry: Entry, parts: list[Part], words: list[str]) -> None:
        self._path = path
        self._entry = entry
        self._parts = parts
        self._words = words

    @property
    def unit(self) -> str:
        """That of `value`."""
        return str(self._entry["unit"])

    @cached_property
    def si(self) -> Floats:
        """The numbers in SI. Raises InputError if it is no number."""
        if self._entry["type"] not in ("number", "integer"):
            raise InputError(Message("{path} is not a number.", path=self._path))
        return values_of(self._entry, self._parts, self._words)

    @property
    def value(self) -> Values:
        """The numbers in `unit`; texts and conditions as objects, with None where there is none."""
        if is_numeric(self._entry):
            return self.to(self.unit)
        values = values_of(self._entry, self._parts, self._words)
        if self._entry["type"] == "list":
            return objects(row if row is None else converted(row, self.unit, self.unit, self._path) for row in values)
        return values

    def to(self, unit: str | pint.Unit) -> Floats:
        """The numbers in this unit."""
        return converted(self.si, unit, self.unit, self._path)

    @property
    def quantity(self) -> Any:
        """The numbers as a pint quantity."""
        return quantity(self.si, self.unit)

    @cached_property
    def status(self) -> Values:
        """Each case's status, as the audit record words it."""
        return objects(status_words(self._entry))[status_codes(self._entry, self._parts)]

    @cached_property
    def ratio(self) -> Floats:
        """A check's utilisations."""
        return ratios_of(self._parts)

    @cached_property
    def governed_by(self) -> Values:
        """For each case, a tuple of what governed."""
        return winners_of(self._parts)

    def __len__(self) -> int:
        return sum(part.size for part in self._parts)

    def __repr__(self) -> str:
        return f"<{self._path}: {self.value} {self.unit}".rstrip() + ">"


class Batch:
    """`batch[path]` is a value or check of every case. `Code.evaluate` makes one.

    It keeps the caller's arrays without copying them, and reads them again for whatever is asked later.
    """

    def __init__(self, program: Program, data: Data, paths: list[str] | None) -> None:
        self._program, self._data = program, data
        self._columns: dict[str, Column] = {}
        self._compute(
            [name for name, entry in program.members[""].items() if entry.get("result")] if paths is None else paths
        )

    def _compute(self, paths: list[str]) -> None:
        entries = [split_path(self._program, path)[0] for path in paths]
        blocks = in_blocks(
            self._program,
            self._data,
            roots_of(entries),
            lambda trail: [part_of(trail, path) for path in paths],
        )
        for path, entry, parts in zip(paths, entries, zip(*blocks, strict=True), strict=True):
            self._columns[path] = Column(path, entry, list(parts), self._data.texts.words)

    def __getitem__(self, path: str) -> Column:
        if path not in self._columns:
            self._compute([path])
        return self._columns[path]

    __iter__ = None

    def __len__(self) -> int:
        return self._data.size

    @cached_property
    def verdict(self) -> Values:
        """Each case's verdict on the whole pack, whichever values were asked for."""
        goals = goals_of(self._program)
        codes = in_blocks(self._program, self._data, roots_of(goals), lambda trail: verdicts(trail, goals))
        return np.take(objects(VERDICTS), np.concatenate(codes))

    def result(self, row: int) -> Result:
        """One case, counted from 0, with its whole trail."""
        if not -len(self) <= row < len(self):
            raise InputError(
                Message("the batch has {count:,} rows, counted from 0, and no row {row}.", count=len(self), row=row)
            )
        row %= len(self)
        return Result(
            Evaluation(Case(self._program, Message("row {row}", row=row), to_tree(self._program, self._data, row)))
        )

    def explain(self, row: int, path: str, *, lang: str = "en") -> str:
        """The derivation of one value or check in one case."""
        return self.result(row).explain(path, lang=lang)

    def __repr__(self) -> str:
        return f"<Batch of {len(self):,} cases by {self._program.code['id']}>"
