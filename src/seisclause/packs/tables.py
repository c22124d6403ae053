"""A table's cells, read by its declared keys and values."""

from __future__ import annotations

import math
import re
from typing import NotRequired, TypedDict, cast

from seisclause.basics import units
from seisclause.basics.documents import Seq, Spec, Yaml, bare, problem_at
from seisclause.basics.errors import InputError, Problem
from seisclause.language.intervals import Interval, constant, interval
from seisclause.messages import Message
from seisclause.packs.model import Declaration

ANY = "*"


TableCell = float | bool | str | Interval | None  # in SI; ANY for any key, and None where the source has no value


class PackColumn(TypedDict):
    """A key or a value of a pack's table. `kind` is text, bool or number."""

    name: str
    kind: str
    unit: str
    match: NotRequired[str]
    below: NotRequired[str]
    above: NotRequired[str]


class PackTable(TypedDict, total=False):
    """Each of `rows` holds the keys and then the values."""

    keys: list[PackColumn]
    values: list[PackColumn]
    rows: list[list[TableCell]]
    outside: str


def read_table(entry: Declaration) -> PackTable:
    """Raises InputError with every cell that cannot be read."""
    spec = entry.spec
    rows = _long_rows(entry)
    keys = [
        _key(name, declared, [row[i] for _, row in rows]) for i, (name, declared) in enumerate(spec["keys"].items())
    ]
    values: list[PackColumn] = [
        {"name": str(name), "kind": str(unit), "unit": ""}
        if unit in ("text", "bool")
        else {"name": str(name), "kind": "number", "unit": str(unit)}
        for name, unit in spec["values"].items()
    ]
    linear = [key for key in keys if key["match"] == "linear"]
    if len(linear) > 2:
        raise InputError([problem_at(entry.name, Message("a table interpolates in at most two keys."))])
    problems: list[Problem] = []
    cells = []
    seen = dict[str, list[Yaml]]()
    for written, row in rows:
        try:
            read = [_cell(cell, column) for cell, column in zip(row, keys + values, strict=True)]
        except ValueError as error:
            problems.append(problem_at(written, Message("in table {entry}, {error}.", entry=entry.name, error=error)))
            continue
        if seen.setdefault(repr(read[: len(keys)]), row) is not row:
            problems.append(problem_at(written, Message("table {entry} has this key twice.", entry=entry.name)))
        cells.append(read)
    if problems or not cells:
        raise InputError(problems or [problem_at(entry.name, Message("the table has no rows."))])
    return {"keys": keys, "values": values, "rows": cells, "outside": str(spec["outside"])}


def written_rows(entry: Declaration) -> list[Seq]:
    """For each row that `read_table` gives, the row of the file that it comes from."""
    return [written for written, _ in _long_rows(entry)]


def _long_rows(entry: Declaration) -> list[tuple[Seq, list[Yaml]]]:
    """Each row as it was written, with its cells in the long layout."""
    spec = entry.spec
    written = spec.get("rows", []) if entry.rows is None else entry.rows
    columns, keys = spec.get("columns"), len(spec["keys"])
    if not keys or not spec["values"] or (columns is not None and len(spec["values"]) != 1):
        raise InputError(
            [problem_at(entry.name, Message("a table needs keys and values; with `columns`, one value only."))]
        )
    width = keys + len(spec["values"]) if columns is None else keys - 1 + len(columns)
    if uneven := [row for row in written if len(row) != width]:
        raise InputError(
            problem_at(
                row,
                Message(
                    "the row has {count} cells; table {entry} needs {width}.",
                    count=len(row),
                    entry=entry.name,
                    width=width,
                ),
            )
            for row in uneven
        )
    if columns is None:
        return [(row, list(row)) for row in written]
    return [(row, [*row[: keys - 1], column, row[keys - 1 + i]]) for row in written for i, column in enumerate(columns)]


def _key(name: str, declared: str | Spec, cells: list[Yaml]) -> PackColumn:
    spec = declared if isinstance(declared, dict) else {"match": declared}
    key = cast(PackColumn, {"name": str(name), "kind": "number", "unit": ""} | bare(spec))
    if key["match"] == "linear" and not ("below" in key and "above" in key):
        raise InputError(
            [problem_at(name, Message("a linear key states `below` and `above`: clamp, extrapolate or outside."))]
        )
    if key["match"] == "exact":
        stated = [str(cell) for cell in cells if cell != ANY]
        if all(cell in ("true", "false") for cell in stated):
            key["kind"] = "bool"
        elif not all(re.fullmatch(r"-?[\d.]+(/\d+)?", cell) for cell in stated):
            key["kind"] = "text"
    return key


def _cell(cell: Yaml, column: PackColumn) -> TableCell:
    match = column.get("match")
    if match in ("exact", "band") and cell == ANY:
        return ANY
    factor = units.declared(column["unit"]).factor
    if match == "band":
        return interval(bare(cell), factor)
    if not isinstance(cell, str):
        raise ValueError(Message("{name} takes a single value", name=column["name"]))
    if match is None and cell in ("", "-"):
        return None
    if column["kind"] == "text":
        return str(cell)
    if column["kind"] == "bool":
        if cell not in ("true", "false"):
            raise ValueError(Message('"{cell}" is neither true nor false', cell=cell))
        return cell == "true"
    if math.isinf(number := constant(cell, factor)):
        raise ValueError(Message("{name} must be finite", name=column["name"]))
    return number


def cell_in_unit(cell: TableCell, column: PackColumn) -> float | bool | str | None:
    """A cell as its table writes it: a number in the column's unit, and a band as its text."""
    if isinstance(cell, Interval):
        return cell.text
    return units.in_unit(cell, column["unit"]) if isinstance(cell, float) else cell


def cell_text(cell: TableCell, column: PackColumn) -> str:
    """A cell in a word, without its unit."""
    value = cell_in_unit(cell, column)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        return f"{value:.12g}"
    return "-" if value is None else value
