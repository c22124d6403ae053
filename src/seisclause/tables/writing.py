"""A table written a frame at a time. It takes its name only when it is whole."""

from __future__ import annotations

import codecs
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

import polars as pl

from seisclause.basics.errors import Problem, refusal
from seisclause.basics.files import replacing
from seisclause.basics.json_text import json_text
from seisclause.messages import Message, any_of
from seisclause.tables.cells import MAX_CHARACTERS, MAX_DIGITS, is_too_long, write_cell, write_cells
from seisclause.tables.grids import as_text
from seisclause.tables.sheets import column_letters

ENDINGS = (".csv", ".tsv", ".xlsx", ".parquet")
MAX_SHEET_ROWS = 1_048_575

# What a spreadsheet would take for a formula. A plain signed number is none.
_FORMULA, _NUMBER = r"^(?:[\t\r]|\s*[=+\-@＝＋－＠])", r"^[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$"


def check_ending(path: Path, endings: tuple[str, ...]) -> None:
    """Raises InputError for a name that ends otherwise."""
    if path.suffix.lower() not in endings:
        raise refusal(str(path), Message("must end in {endings}.", endings=any_of(endings)))


def write_table(path: Path, frames: Iterable[pl.DataFrame], for_excel: bool = False) -> list[Problem]:
    """Returns any warnings. `for_excel` starts text with the byte-order mark without which Excel misreads Chinese."""
    check_ending(path, ENDINGS)
    ending = path.suffix.lower()
    with replacing(path) as scratch:
        if ending in (".csv", ".tsv"):
            _text(scratch, frames, "," if ending == ".csv" else "\t", for_excel)
            return []
        with tempfile.TemporaryDirectory(".partial", f".{path.name}.", path.parent) as folder:
            if ending == ".parquet":
                _parquet(scratch, frames, Path(folder))
                return []
            return _workbook(scratch, frames, folder, str(path))


def _each(frame: pl.DataFrame, convert: Callable[[pl.Series], pl.Series]) -> pl.DataFrame:
    """The columns converted, and named by position: polars takes a header such as `^a$` for a pattern."""
    return pl.DataFrame({str(at): convert(column.alias("cells")) for at, column in enumerate(frame)})


def _flat(column: pl.Series) -> pl.Series:
    """Numbers, flags and text as they are, and all else that Parquet can hold as text."""
    kind = column.dtype
    if kind in (pl.String, pl.Boolean, pl.Float64) or kind.is_integer():
        return column
    if kind.is_float():  # through text, a 32-bit 0.7 is 0.7
        return column.cast(pl.String).cast(pl.Float64)
    if kind == pl.Binary:
        return column.bin.encode("hex")
    if kind == pl.Duration:
        return column.dt.to_string("iso")
    if kind.is_nested():
        cells = [None if cell is None else json_text(cell) for cell in column.to_list()]
        return pl.Series(cells, dtype=pl.String)
    return as_text(column)


def _inert(column: pl.Series) -> pl.Series:
    """With a ' before what a spreadsheet would run."""
    if column.dtype != pl.String:
        return column
    text = pl.first()
    is_formula = text.str.contains(_FORMULA) & ~text.str.contains(_NUMBER)
    guarded = pl.when(is_formula).then(text.str.replace("^", "'")).otherwise(text)
    return column.to_frame().select(guarded).to_series()


def _for_sheet(column: pl.Series) -> pl.Series:
    """Decimals as numbers, if Excel keeps every digit of each."""
    if column.dtype.is_decimal() and not (as_text(column).str.count_matches(r"\d") > MAX_DIGITS).any():
        return column.cast(pl.Float64)
    return _flat(column)


def _text(path: Path, frames: Iterable[pl.DataFrame], separator: str, for_excel: bool) -> None:
    with path.open("wb") as file:
        file.write(codecs.BOM_UTF8 if for_excel else b"")
        file.flush()
        for number, frame in enumerate(frames):
            if number == 0:
                header = _inert(pl.Series(frame.columns)).to_frame().transpose()
                header.write_csv(file, include_header=False, separator=separator)
            cells = _each(frame, lambda column: _inert(_flat(column)))
            cells.write_csv(file, include_header=False, separator=separator)


def _parquet(path: Path, frames: Iterable[pl.DataFrame], folder: Path) -> None:
    parts = []
    for number, frame in enumerate(frames):
        parts.append(folder / f"{number}.parquet")
        frame.rechunk().write_parquet(parts[-1], compression="lz4", statistics=False)
    pl.scan_parquet(parts, glob=False, hive_partitioning=False).sink_parquet(path)


def _workbook(path: Path, frames: Iterable[pl.DataFrame], folder: str, name: str) -> list[Problem]:
    import xlsxwriter

    with xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": folder, "use_zip64": True}) as book:
        sheet = book.add_worksheet("results")
        bold = book.add_format({"bold": True})
        row = 0
        width = 0
        cut = list[str]()
        for frame in frames:
            if row + frame.height > MAX_SHEET_ROWS:
                message = Message(
                    "would have more than a sheet's {limit:,} rows. Write .csv or .parquet.", limit=MAX_SHEET_ROWS
                )
                raise refusal(name, message)
            for width, header in enumerate(frame.columns if row == 0 else ()):
                sheet.set_column(
                    width, width, 60 if header in ("reason", "warnings") else min(max(len(header) + 4, 12), 60)
                )
                write_cell(sheet, 0, width, header, bold)
            columns = _each(frame, _for_sheet)
            cut += [
                f"{column_letters(at)}{row + 2 + n}" for at, column in enumerate(columns) for n in _too_long(column)
            ]
            for cells in columns.iter_rows():
                row += 1
                write_cells(sheet, row, 0, cells)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, row, width)
    if not cut:
        return []
    message = Message(
        "a cell holds at most {limit:,} characters. Cut short: {count:,}, such as {cell}."
        " Write .csv or .parquet to keep all.",
        limit=MAX_CHARACTERS,
        count=len(cut),
        cell=cut[0],
    )
    return [Problem(name, message)]


def _too_long(column: pl.Series) -> list[int]:
    if column.dtype != pl.String:
        return []
    long = (column.str.len_bytes() > MAX_CHARACTERS).arg_true()
    return [row for row in long if is_too_long(column[row])]
