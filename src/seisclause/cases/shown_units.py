"""Cells whose number format shows another unit than the one that is stated for them."""

from __future__ import annotations

from collections.abc import Container
from contextlib import suppress

from seisclause.basics.errors import Problem
from seisclause.cases.headers import bare_unit
from seisclause.compiler.entries import Entry
from seisclause.compiler.program import Program
from seisclause.messages import Message
from seisclause.packs.fields import Unreadable, unit_factor
from seisclause.tables.layout import TableLayout
from seisclause.tables.sheets import Sheet


def unit_clash(entry: Entry, stated: str, shown: str) -> str:
    """Why a number cannot be read, after its name. Nothing unless its format shows another unit of the kind."""
    with suppress(Unreadable):
        if stated and bare_unit(shown) and unit_factor(bare_unit(shown), entry, "") != unit_factor(stated, entry, ""):
            return Message(
                "is shown in {shown} by its cell's format, but its unit is stated as {stated}. Make them agree.",
                shown=shown,
                stated=stated,
            )
    return ""


def shown_in_other_units(program: Program, grid: Sheet, layout: TableLayout, rows: Container[int]) -> list[Problem]:
    """Among these rows, the first such cell of each column and unit."""
    problems = []
    for column in layout.columns:
        for shown, numbers in grid.suffixes.get(column.at, {}).items() if column.unit else ():
            row = next((number for number in numbers if number in rows), None)
            if row is not None and (fault := unit_clash(program.entries[column.key], column.unit, shown)):
                message = Message("{key} {fault}", key=column.key, fault=fault)
                problems.append(Problem(layout.place(row, column.at), message))
    return problems
