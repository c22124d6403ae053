"""One case, with some of its inputs run through ranges."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from seisclause.audit.paths import split_path
from seisclause.audit.schema import Axis, Plot, Series
from seisclause.basics import units
from seisclause.basics.errors import InputError
from seisclause.basics.text import plain
from seisclause.batches.inventories import Chunk, Plan
from seisclause.batches.reading import read_chunk
from seisclause.batches.results import Request, Tally, evaluate
from seisclause.cases.files import Case
from seisclause.cases.headers import column_named, is_quantity
from seisclause.cases.naming import advice_on
from seisclause.cases.trees import read_field
from seisclause.compiler.entries import is_numeric
from seisclause.compiler.program import Program
from seisclause.messages import Message
from seisclause.packs.fields import Unreadable, written_unit
from seisclause.runtime.data import id_of, items_in, with_reason
from seisclause.tables.layout import TableColumn, TableLayout
from seisclause.tables.streams import ROW

MAX_POINTS = 1_000_000
MAX_CURVES = 12


class SweepAxis(NamedTuple):
    """An input and the values that it takes: numbers in the column's unit, or texts."""

    column: TableColumn
    values: pl.Series

    @property
    def path(self) -> str:
        """Such as `piers[P1].height`."""
        *collections, name = self.column.key.split(".")
        return ".".join([*(f"{own}[{item}]" for own, item in zip(collections, self.column.items, strict=True)), name])


def read_axis(case: Case, text: str, steps: int, at: int) -> SweepAxis:
    """`T=0.2..3 s`, `W=900,1200 tf` or `system=rc_frame,steel_frame`. Raises InputError."""
    program = case.program
    name, _, span = plain(text).partition("=")
    try:
        column = column_named(program, "", name, at)
        if column is None or column.key not in program.entries:
            raise Unreadable(
                Message("is not a name of {id}.{advice}", id=program.code["id"], advice=advice_on(program, "", name))
            )
        entry = program.entries[column.key]
        _require_items(case, column)
        parts = [part.strip() for part in span.split(".." if ".." in span else ",")]
        if entry.get("type") not in ("number", "integer", "bool", "text", "ref") or "ask" in entry:
            raise Unreadable(Message("cannot be swept: it is not one number, choice or condition."))
        if not all(parts) or (".." in span and (len(parts) != 2 or not is_quantity(entry))):
            raise Unreadable(Message("takes a range of numbers, as in T=0.2..3 s, or a list, as in R=2,3,4."))
        unit = (written_unit(parts[-1]) or column.unit) if is_quantity(entry) else ""
        values = [read_field(program, entry, part, unit) for part in parts]
    except Unreadable as error:
        raise InputError(Message("--vary {name} {error}", name=name, error=error)) from None
    if not is_quantity(entry):
        is_number = is_numeric(entry)
        return SweepAxis(column, pl.Series(values if is_number else [str(value) for value in values]))
    numbers = np.array(values) / units.factor(unit, entry["unit"])
    if ".." in span:
        numbers = np.linspace(numbers[0], numbers[1], steps)
        numbers = np.array(list(dict.fromkeys(np.rint(numbers)))) if entry["type"] == "integer" else numbers
    return SweepAxis(column._replace(unit=unit), pl.Series([float(f"{number:.12g}") for number in numbers]))


def _require_items(case: Case, column: TableColumn) -> None:
    """A mistyped id would add an item instead of changing one."""
    tree = case.tree
    names = column.key.split(".")
    for depth, wanted in enumerate(column.items):
        items = {id_of(item): item for item in items_in(tree, names[depth])}
        if wanted not in [*items, *case.program.entries[".".join(names[: depth + 1])].get("items", ())]:
            raise Unreadable(
                Message('names "{wanted}", which is no id of the case\'s {name}.', wanted=wanted, name=names[depth])
            )
        tree = items.get(wanted, {})


def sweep(case: Case, axes: Sequence[SweepAxis], request: Request) -> Iterator[tuple[pl.DataFrame, Tally]]:
    """Every combination, with the first axis changing fastest. Each table starts with the axes' own columns."""
    program = case.program
    sizes = [len(axis.values) for axis in axes]
    if (count := math.prod(sizes)) > MAX_POINTS:
        raise InputError(
            Message("the sweep has {count:,} points, more than the limit of {limit:,}.", count=count, limit=MAX_POINTS)
        )
    if len({axis.path for axis in axes}) < len(axes):
        raise InputError(Message("--vary names one input twice."))
    tree = case.tree
    for axis in axes:  # a value that is varied on purpose conflicts with nothing
        tree = with_reason(tree, axis.column.key.split("."), axis.column.items, "--vary")
    plan = Plan(TableLayout("point", "", 0, 0, len(axes), [axis.column for axis in axes]), {}, tree, "")
    step = plan.chunk_size(program)
    for start in range(0, count, step):
        rows = np.arange(start, min(start + step, count))
        places = np.unravel_index(rows, sizes, order="F")
        varied = [axis.values.gather(place) for axis, place in zip(axes, places, strict=True)]
        cells = pl.DataFrame({**{str(at): values for at, values in enumerate(varied)}, ROW: rows})
        table, tally = evaluate(program, request, read_chunk(program, plan, Chunk(pl.Series("id", rows), cells, {})))
        given = {_header(axis): values for axis, values in zip(axes, varied, strict=True)}
        yield pl.DataFrame(given | {own.name: own for own in table.drop("id") if own.name not in given}), tally


def _header(axis: SweepAxis) -> str:
    return f"{axis.path} [{axis.column.unit}]" if axis.column.unit else axis.path


def plot_of(program: Program, axes: Sequence[SweepAxis], request: Request, table: pl.DataFrame) -> Plot:
    """Values against the first axis, a curve for each combination of the others. A check is its utilisation."""
    first = axes[0]
    others = [_header(axis) for axis in axes[1:]]
    entries = {wanted: split_path(program, wanted.path)[0] for wanted in request.values}
    drawn = {
        wanted: f"{wanted.path}.ratio" if entry["kind"] == "check" else wanted.header
        for wanted, entry in entries.items()
        if entry["kind"] == "check" or is_numeric(entry)
    }
    if not drawn or not first.values.dtype.is_numeric():
        raise InputError(Message("a plot needs numbers: in the first --vary, and in --values."))
    if len({wanted.unit for wanted in drawn}) > 1:
        listed = ", ".join(wanted.header for wanted in drawn)
        raise InputError(
            Message("a plot has one unit, but the values are {listed}. Choose among them with --values.", listed=listed)
        )
    curves = list(table.iter_slices(len(first.values)))
    if len(curves) * len(drawn) > MAX_CURVES:
        raise InputError(
            Message(
                "the plot would have {count} curves, more than the limit of {limit}.",
                count=len(curves) * len(drawn),
                limit=MAX_CURVES,
            )
        )
    series: list[Series] = [
        {
            "name": ", ".join([wanted.path, *(f"{name} = {curve[name][0]}" for name in others)]),
            "x": first.values.to_list(),
            "y": curve[column].to_list(),
        }
        for wanted, column in drawn.items()
        for curve in curves
    ]
    has_check = any(entries[wanted]["kind"] == "check" for wanted in drawn)
    y: Axis = {
        "title": ", ".join(wanted.path for wanted in drawn),
        "unit": next(iter(drawn)).unit,
        "mark": 1 if has_check else None,
    }
    return {"x": {"title": first.path, "unit": first.column.unit}, "y": y, "series": series}
