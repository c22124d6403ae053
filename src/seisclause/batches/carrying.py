"""Taking the columns that a pack does not use through to the output. They never leave this process."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator
from itertools import count
from typing import TYPE_CHECKING

import polars as pl

from seisclause.tables.layout import CARRIED, SAMPLED_ROWS, TableColumn, TableLayout
from seisclause.tables.sheets import Sheet, column_letters

if TYPE_CHECKING:
    from seisclause.batches.inventories import Chunk


def unused_columns(head: Sheet, layout: TableLayout) -> list[TableColumn]:
    """Those with a header, and those with none that hold something in the first rows, named by their letters."""
    used = {column.at for column in layout.columns}
    sample = range(layout.start, min(len(head), layout.start + SAMPLED_ROWS))
    width = max(len(head[row]) for row in (layout.top, *sample)) if layout.sheet else layout.width
    columns = []
    for at in range(width):
        if at in used or head.only_widens(layout.top, at, sample):
            continue
        header = head.text(layout.top, at).strip()
        if header or any(head.text(row, at).strip() for row in sample):
            columns.append(TableColumn(at, CARRIED, header=header or column_letters(at)))
    return columns


def _names(headers: Iterable[str], results: Iterable[str]) -> Iterator[str]:
    """A header that is taken gets a number. Spreadsheets and databases ignore case."""
    taken = {name.casefold() for name in results}
    for header in headers:
        numbered = (header if number == 1 else f"{header} ({number})" for number in count(1))
        name = next(name for name in numbered if name.casefold() not in taken)
        taken.add(name.casefold())
        yield name


class Carrier:
    """Holds these columns of each chunk until the chunk's results come, which they do in order."""

    def __init__(self, columns: list[TableColumn]) -> None:
        self._columns = columns
        self._waiting = deque[list[pl.Series]]()

    def take(self, chunks: Iterable[Chunk]) -> Iterator[Chunk]:
        """The chunks without the columns."""
        places = [str(column.at) for column in self._columns]
        for chunk in chunks:
            self._waiting.append([chunk.cells[place] for place in places])
            yield chunk._replace(cells=chunk.cells.drop(places))

    def put_back(self, tables: Iterable[pl.DataFrame]) -> Iterator[pl.DataFrame]:
        """The results with the columns after their ids."""
        for table in tables:
            ids, *results = table
            names = _names((column.header for column in self._columns), table.columns)
            yield pl.DataFrame([ids, *map(pl.Series.alias, self._waiting.popleft(), names), *results])
