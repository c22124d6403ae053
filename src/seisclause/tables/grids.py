"""Delimited text, workbooks and Parquet as rows of text cells."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from seisclause.basics.errors import InputError, cause_of, refusal
from seisclause.basics.files import Attachment
from seisclause.messages import Message

if TYPE_CHECKING:
    import polars as pl

MAX_CELLS = 20_000_000

Grid = list[list[str]]


def form_of(head: bytes, name: str) -> str:
    """`workbook`, `parquet` or `text`, by a file's first bytes."""
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(name, Message("is an old or encrypted workbook. Save it as .xlsx, with no password."))
    return {b"PK\x03\x04": "workbook", b"PAR1": "parquet"}.get(head[:4], "text")


def column_letters(column: int) -> str:
    """`A` for 0, and `AA` for 26."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


@contextmanager
def reading_table(name: str) -> Iterator[None]:
    """A damaged file fails in the zip, XML, sheet or Parquet reader, each in its own way. All become InputError."""
    try:
        yield
    except InputError:
        raise
    except BaseException as error:
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":  # a fault in Rust
            raise
        cause = cause_of(error) if isinstance(error, Exception) else str(error).partition("\n")[0]
        raise refusal(name, Message("cannot be read as a table: {cause}.", cause=cause)) from None


def delimiter_of(text: str) -> str:
    """The comma, semicolon or tab that splits the first lines most evenly."""
    if stated := re.match(r'"?sep=(.)"?\n', text):
        return stated[1]

    def evenness(delimiter: str) -> tuple[int, int]:
        lines = [line for line in text[:65536].split("\n") if line.strip()][:50]
        widths = Counter(len(row) for row in records(lines, delimiter))
        return max(((lines, width) for width, lines in widths.items() if width > 1), default=(0, 0))

    return max(",\t;", key=evenness)


def records(lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    """The rows of delimited text. A quote that is never closed spoils its own row, and swallows no other."""
    source, waiting = iter(lines), deque[str]()

    def following(taken: list[str]) -> Iterator[str]:
        yield taken[0]
        while (line := waiting.popleft() if waiting else next(source, None)) is not None:
            taken.append(line)
            yield line

    while (line := waiting.popleft() if waiting else next(source, None)) is not None:
        row = line.rstrip("\n").split(delimiter)
        taken = [line]
        if '"' in line:
            try:
                row = next(csv.reader(following(taken), delimiter=delimiter, skipinitialspace=True, strict=True))
            except csv.Error:
                waiting.extendleft(reversed(taken[1:]))
                if line.count('"') % 2 == 0 and len(line) < csv.field_size_limit():
                    row = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        yield row


def as_text(column: pl.Series) -> pl.Series:
    """A typed column as a person would write it. NaN is an empty cell."""
    import polars as pl

    if column.dtype == pl.Array:
        column = column.arr.to_list()
    if column.dtype == pl.List:
        return column.cast(pl.List(pl.String)).list.join(", ", ignore_nulls=False)
    if column.dtype.is_float():
        return column.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    return column.cast(pl.String)


def grid_of(cells: pl.DataFrame) -> Grid:
    """The rows of a frame."""
    return [list(row) for row in zip(*(as_text(column).fill_null("").to_list() for column in cells), strict=True)]


def _parquet(file: Attachment) -> Grid:
    import polars as pl

    table = pl.scan_parquet(io.BytesIO(file.data))
    names = table.collect_schema().names()
    _limit_cells(table.select(pl.len()).collect().item() * len(names), file.name)
    return [names, *grid_of(table.collect())]


def _limit_cells(count: int, name: str) -> None:
    """Refuse a table that is too large to hold whole."""
    if count > MAX_CELLS:
        raise refusal(name, Message("has more than the limit of {limit:,} cells.", limit=MAX_CELLS))


def workbook_frames(file: Attachment) -> dict[str, pl.DataFrame]:
    """Each sheet as a frame of text. Call it within `reading_table`."""
    from seisclause.tables.workbooks import read_workbook

    return read_workbook(file, lambda count: _limit_cells(count, file.name))


def read_sheets(file: Attachment) -> dict[str, Grid]:
    """Each sheet of a workbook, or the one sheet (named "") of another table. Row n of the file is `grid[n - 1]`."""
    form = form_of(file.data, file.name)
    with reading_table(file.name):
        if form == "workbook":
            return {name: grid_of(cells) for name, cells in workbook_frames(file).items()}
        if form == "parquet":
            return {"": _parquet(file)}
        text = file.text()
        delimiter = delimiter_of(text)
        _limit_cells(text.count(delimiter) + text.count("\n"), file.name)
        return {"": list(records(io.StringIO(text), delimiter))}
