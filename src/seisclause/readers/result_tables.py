"""Finding a table among the titles, unit rows and scratch work of an exported workbook."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Set
from dataclasses import dataclass, replace

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.basics.files import Attachment
from seisclause.basics.text import plain
from seisclause.messages import Message
from seisclause.readers.values import BRACKETED, NUMBER, number, quoted, reading, unit_factor
from seisclause.tables.grids import Grid, read_sheets

# For each column, the headings that it may have, in lower case without spaces or marks. "key" names the rows.
Headings = Mapping[str, str]

_CASE = {"case": "outputcase loadcase loadcasecombo case load 載重案例"}
_TOTAL = re.compile(r"(sum(accel\w*)?|totals?|合計|總計|總和):?", re.IGNORECASE)


@dataclass(frozen=True)
class ResultTable:
    """The cells of the columns that were looked for. `rows` are keyed by their number in the sheet."""

    sheet: str
    place: str
    title: str
    units: Mapping[str, str]
    rows: Mapping[int, Mapping[str, str]]

    def texts(self, column: str) -> list[str]:
        return [row[column] for row in self.rows.values()]

    def numbers(self, column: str, suffix: str = "") -> Floats:
        cells = ((at, row[column].removesuffix(suffix).rstrip()) for at, row in self.rows.items())
        values = np.array([number(cell, f"{self.place}:{at}") for at, cell in cells])
        self.require(np.abs(values) < 1e30, Message("a number is too large"))
        return values

    def quantities(self, column: str, given: str | None, like: str, name: str) -> Floats:
        """A column in SI, from the unit that the table states or the one given under `name`."""
        return self.numbers(column) * unit_factor(self.units[column], given, like, name, self.place)

    def require(self, holds: object, fault: str) -> None:
        """Report the first row of which a condition does not hold."""
        if (wrong := np.flatnonzero(np.logical_not(np.asarray(holds)))).size:
            raise KernelError(
                Message("{place}:{list}: {fault}.", place=self.place, list=list(self.rows)[wrong[0]], fault=fault)
            )

    def require_distinct(self, kind: str) -> None:
        first: dict[str, int] = {}
        for at, row in self.rows.items():
            if "key" in row and first.setdefault(row["key"], at) != at:
                raise KernelError(
                    Message(
                        "{place}:{row}: {kind} {key} is in row {first} too.",
                        place=self.place,
                        row=at,
                        kind=kind,
                        key=quoted(row["key"]),
                        first=first[row["key"]],
                    )
                )

    def of_case(self, load_case: str | None) -> ResultTable:
        """The rows of one load case, which may go unnamed if it is the only one."""
        if "case" not in self.units:
            if load_case:
                raise KernelError(
                    Message(
                        "{place} has no column of load cases in which to find {load_case}.",
                        place=self.place,
                        load_case=quoted(load_case),
                    )
                )
            return self
        cases = list(dict.fromkeys(self.texts("case")))
        wanted = plain(load_case) if load_case else cases[0] if len(cases) == 1 else None
        if wanted not in cases:
            listed = ", ".join(map(quoted, cases[:20]))
            raise KernelError(
                Message(
                    "{place} holds the load cases {listed}. Give one of them as the load_case.",
                    place=self.place,
                    listed=listed,
                )
            )
        return replace(self, rows={at: row for at, row in self.rows.items() if row["case"] == wanted})


def _columns(row: list[str], headings: Headings) -> dict[str, list[int]]:
    names = [re.sub(r"[\W_]+", "", BRACKETED.sub("", cell[:100])).casefold() for cell in row]
    found = {}
    for column, spellings in headings.items():
        if spelling := next((spelling for spelling in spellings.split() if spelling in names), None):
            found[column] = [at for at, name in enumerate(names) if name == spelling]
    return found


def _body(place: str, rows: Mapping[int, Mapping[str, str]]) -> dict[int, Mapping[str, str]]:
    """The rows down to the first that is blank, has no key or is a total. What follows must not look like more."""
    body = dict[int, Mapping[str, str]]()
    end = None
    for at, row in rows.items():
        values = [cell.rstrip("% ") for column, cell in row.items() if column not in ("key", "case")]
        if row.get("key") == "" and any(values) and not "".join(values).strip("0."):
            continue  # a nameless row of zeros, as a spreadsheet's lookup leaves
        named = row.get("key", any(values)) and not _TOTAL.fullmatch(row.get("key", ""))
        if end is None and named and not row.get("key", "").upper().startswith("TABLE:"):
            body[at] = row
        elif end is None:
            if row.get("key") == "" and all(map(NUMBER.fullmatch, values)):
                raise KernelError(
                    Message(
                        "{place}:{row}: this row has no name. Name it, or call it Total if it is a sum.",
                        place=place,
                        row=at,
                    )
                )
            end = at if body else None
        elif named and all(map(NUMBER.fullmatch, values)):
            raise KernelError(
                Message(
                    "{place}:{row}: the table goes on after its end in row {end}. Close the gap.",
                    place=place,
                    row=at,
                    end=end,
                )
            )
    return body


def _tables(
    name: str, sheet: str, grid: Grid, headings: Headings, wanted: Callable[[Set[str]], bool]
) -> Iterator[ResultTable]:
    place = f"{name}[{sheet}]" if sheet else name
    grid = [[plain(cell) for cell in row] for row in grid]
    candidates = ((at, _columns(row, headings)) for at, row in enumerate(grid) if not any(map(NUMBER.fullmatch, row)))
    heads = {at: columns for at, columns in candidates if wanted(columns.keys())}
    for (head, columns), stop in zip(heads.items(), [*heads, len(grid)][1:], strict=True):
        for places in columns.values():
            if len(places) > 1:
                raise KernelError(
                    Message(
                        "{place}:{row}: two columns are headed {heading}.",
                        place=place,
                        row=head + 1,
                        heading=quoted(grid[head][places[0]]),
                    )
                )
        rows = {
            at + 1: {column: "".join(grid[at][first : first + 1]) for column, (first,) in columns.items()}
            for at in range(head, stop)
        }
        units = {
            column: "".join(BRACKETED.findall(cell)[-1:]) or "%" * ("%" in cell)
            for column, cell in rows.pop(head + 1).items()
        }
        under = rows.get(head + 2, {})
        if not any(NUMBER.match(cell) for cell in under.values()):
            units |= {column: BRACKETED.sub(r"\1", cell) for column, cell in rows.pop(head + 2, {}).items() if cell}
        title = next((" ".join(row) for row in reversed(grid[max(head - 2, 0) : head]) if any(row)), sheet)
        if body := _body(place, rows):
            yield ResultTable(sheet, place, title.casefold(), units, body)


def find_tables(
    file: Attachment, sheet: str | None, headings: Headings, wanted: Callable[[Set[str]], bool]
) -> list[ResultTable]:
    """Every table, in one sheet or in all, whose set of columns is `wanted`."""
    with reading():
        sheets = read_sheets(file)
    if sheet and sheet not in sheets:
        names = ", ".join(quoted(name) for name in sheets if name) or "none"
        raise KernelError(
            Message(
                "{file} has no sheet {sheet}. Its sheets are: {names}.",
                file=file.name,
                sheet=quoted(sheet),
                names=names,
            )
        )
    chosen = [sheet] if sheet else list(sheets)
    return [table for name in chosen for table in _tables(file.name, name, sheets[name], {**headings, **_CASE}, wanted)]


def only_one(tables: list[ResultTable], file: Attachment, what: str) -> ResultTable:
    """The one table that was found. `what` describes it."""
    if not tables:
        raise KernelError(Message("{file} holds no table {what}.", file=file.name, what=what))
    if len(tables) > 1:
        sheets = list(dict.fromkeys(quoted(table.sheet) for table in tables))
        mend = (
            Message("Give the sheet: {sheets}", sheets=", ".join(sheets))
            if len(sheets) > 1
            else Message("Keep one of them")
        )
        raise KernelError(
            Message(
                "{file} holds {count} tables {what}. {mend}.", file=file.name, count=len(tables), what=what, mend=mend
            )
        )
    return tables[0]
