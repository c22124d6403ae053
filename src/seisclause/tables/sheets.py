"""A table held whole, with what a workbook shows of it besides its text: merged ranges and what is hidden."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator
from itertools import compress, count, groupby
from typing import NamedTuple

from seisclause.basics.errors import Problem, refusal
from seisclause.messages import Message

MAX_CELLS = 20_000_000

# What stands for a cell that has no value to read. Left empty, it would pass for one that was left out on purpose.
ERROR, UNCALCULATED = "#ERROR", "#UNCALCULATED"
NEVER_CALCULATED = Message(
    "is a formula that was never calculated. "
    "Recalculate the workbook (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice), and save it."
)

UNREADABLE_HEIGHT = 2  # points. A lower row is as good as hidden.

_SPANS_NAMED = 20
_ERRORS = re.compile(r"#(?:ERROR|N/A|GETTING_DATA|[A-Z/0]+[!?])")

Grid = list[list[str]]


class CellRange(NamedTuple):
    """Rows and columns count from 0."""

    rows: range
    columns: range


class CellBudget:
    """Refuses a file that is too large to hold whole."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.spent = 0

    def spend(self, cells: int) -> None:
        self.spent += cells
        if self.spent > MAX_CELLS:
            raise refusal(self.file, Message("has more than the limit of {limit:,} cells.", limit=MAX_CELLS))


def is_error(cell: object) -> bool:
    """Whether it is an error value, such as #N/A."""
    return isinstance(cell, str) and bool(_ERRORS.fullmatch(cell))


def column_letters(column: int) -> str:
    """`A` for 0, and `AA` for 26."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


class Sheet(Grid):
    """Row n of the file is `sheet[n - 1]`. A workbook's row ends at its last content, so empty space costs nothing."""

    def __init__(self, rows: Iterable[list[str]] = ()) -> None:
        super().__init__(rows)
        self.is_hidden = False
        self.hidden_rows = set[int]()
        self.hidden_columns = set[int]()
        self.struck = set[tuple[int, int]]()  # the cells that are struck out whole, by row and column
        self.suffixes = dict[int, dict[str, list[int]]]()  # by column, the rows whose formats add each text to a number
        self.continued = set[int]()  # empty rows that only make the merged cells above them taller
        self._merged = dict[tuple[int, int], CellRange]()

    def text(self, row: int, column: int) -> str:
        """Empty beyond the row's end."""
        return self[row][column] if column < len(self[row]) else ""

    def filled(self, start: int = 0) -> Iterator[int]:
        """The rows, from this one on, that have any cells."""
        return compress(count(start), self[start:])

    def range_of(self, row: int, column: int) -> CellRange:
        """The merged range that a cell lies in, or else the cell alone."""
        return self._merged.get((row, column)) or CellRange(range(row, row + 1), range(column, column + 1))

    def only_widens(self, row: int, column: int, body: Iterable[int]) -> bool:
        """Whether a header is merged into this column from the left, and these rows have nothing of their own in it."""
        return self.range_of(row, column).columns.start < column and not any(
            self.text(under, column) and self.range_of(under, column).columns.start == column for under in body
        )

    def add_suffix(self, row: int, column: int, suffix: str) -> None:
        """Note what a number's format shows after it."""
        self.suffixes.setdefault(column, {}).setdefault(suffix, []).append(row)

    def put(self, row: int, cells: list[str], budget: CellBudget) -> None:
        """Set a row, if it holds anything."""
        if _trimmed(cells):
            budget.spend(len(cells))
            self.extend([[]] * (row + 1 - len(self)))
            self[row] = cells

    def fill(self, cells: CellRange, text: str, budget: CellBudget) -> None:
        """Write a text throughout a range, in the rows that hold anything."""
        rows, columns = cells
        for row in self[rows.start : rows.stop]:
            budget.spend(len(columns) if row else 1)
            if row:
                row += [""] * (columns.stop - len(row))
                row[columns.start : columns.stop] = [text] * len(columns)

    def merge(self, ranges: Iterable[CellRange], budget: CellBudget) -> None:
        """Make each range's first cell hold for all of it. A row with nothing of its own stays empty."""
        shown = {cells: self.text(cells.rows[0], cells.columns[0]) for cells in ranges if cells.rows[0] < len(self)}
        for cells, text in shown.items():
            self._clear(cells, keep_first=bool(text), budget=budget)
        for cells, text in shown.items():
            if text:
                self.fill(cells, text, budget)
                for row in range(cells.rows.start, min(cells.rows.stop, len(self))):
                    if self[row]:
                        self._merged |= {(row, column): cells for column in cells.columns}
                    else:
                        self.continued.add(row)

    def _clear(self, cells: CellRange, keep_first: bool, budget: CellBudget) -> None:
        """A covered cell may still store a value, which nobody sees."""
        rows, columns = cells
        for number, row in enumerate(self[rows.start : rows.stop], rows.start):
            start = columns.start + 1 if keep_first and number == rows.start else columns.start
            covered = len(row[start : columns.stop])
            budget.spend(1 + covered)
            row[start : columns.stop] = [""] * covered
            _trimmed(row)

    def hidden_among(self, place: str, rows: Container[int], columns: Iterable[int]) -> list[Problem]:
        """Warnings of what is hidden or struck out among the rows and columns that are read."""
        said = []
        columns = set(columns)
        if self.is_hidden:
            said.append(Message("this sheet is hidden, and counts like any other."))
        if unseen := sorted(row + 1 for row in self.hidden_rows if row in rows and row < len(self) and self[row]):
            said.append(Message("these rows are hidden, and count like any other: {rows}.", rows=_spans(unseen)))
        if unseen := sorted(self.hidden_columns.intersection(columns)):
            letters = ", ".join(map(column_letters, unseen))
            said.append(Message("these columns are hidden, and count like any other: {letters}.", letters=letters))
        if struck := sorted({row + 1 for row, column in self.struck if row in rows and column in columns}):
            said.append(
                Message(
                    "these rows have cells that are struck out, and count like any other: {rows}.", rows=_spans(struck)
                )
            )
        return [Problem(place, message) for message in said]


def _trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _spans(numbers: list[int]) -> str:
    """`3, 7–9`."""
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    named = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_SPANS_NAMED])
    if len(runs) > _SPANS_NAMED:
        return Message("{named} and {count:,} more rows", named=named, count=sum(map(len, runs[_SPANS_NAMED:])))
    return named
