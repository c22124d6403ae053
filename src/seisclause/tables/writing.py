"""A table written a frame at a time. It takes its name only when it is whole."""

from __future__ import annotations

import codecs
import tempfile
from collections.abc import Iterable
from pathlib import Path

import polars as pl

from seisclause.basics.errors import refusal
from seisclause.basics.files import replacing
from seisclause.messages import Message, any_of
from seisclause.tables.cells import write_cell, write_cells

ENDINGS = (".csv", ".tsv", ".xlsx", ".parquet")
MAX_SHEET_ROWS = 1_048_575

# What a spreadsheet would take for a formula. A plain signed number is none.
_FORMULA, _NUMBER = r"^(?:[\t\r]|\s*[=+\-@＝＋－＠])", r"^[+-]?\d+(?:\.\d+)?$"


def check_ending(path: Path, endings: tuple[str, ...]) -> None:
    """Raises InputError for a name that ends otherwise."""
    if path.suffix.lower() not in endings:
        raise refusal(str(path), Message("must end in {endings}.", endings=any_of(endings)))


def write_table(path: Path, frames: Iterable[pl.DataFrame], for_excel: bool = False) -> None:
    """`for_excel` starts text with the byte-order mark without which Excel misreads Chinese."""
    check_ending(path, ENDINGS)
    ending = path.suffix.lower()
    with replacing(path) as scratch:
        if ending in (".csv", ".tsv"):
            _text(scratch, frames, "," if ending == ".csv" else "\t", for_excel)
            return
        with tempfile.TemporaryDirectory(".partial", f".{path.name}.", path.parent) as folder:
            if ending == ".parquet":
                _parquet(scratch, frames, Path(folder))
            else:
                _workbook(scratch, frames, folder, str(path))


def _text(path: Path, frames: Iterable[pl.DataFrame], separator: str, for_excel: bool) -> None:
    with path.open("wb") as file:
        file.write(codecs.BOM_UTF8 if for_excel else b"")
        file.flush()
        for number, frame in enumerate(frames):
            texts = [pl.col(name) for name, kind in frame.schema.items() if kind == pl.String]
            frame.with_columns(
                pl.when(text.str.contains(_FORMULA) & ~text.str.contains(_NUMBER))
                .then(text.str.replace("^", "'"))
                .otherwise(text)
                for text in texts
            ).write_csv(file, include_header=number == 0, separator=separator)


def _parquet(path: Path, frames: Iterable[pl.DataFrame], folder: Path) -> None:
    parts = []
    for number, frame in enumerate(frames):
        parts.append(folder / f"{number}.parquet")
        frame.rechunk().write_parquet(parts[-1], compression="lz4", statistics=False)
    pl.scan_parquet(parts, glob=False, hive_partitioning=False).sink_parquet(path)


def _workbook(path: Path, frames: Iterable[pl.DataFrame], folder: str, name: str) -> None:
    import xlsxwriter

    with xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": folder, "use_zip64": True}) as book:
        sheet = book.add_worksheet("results")
        bold = book.add_format({"bold": True})
        row = 0
        width = 0

        for frame in frames:
            if row + frame.height > MAX_SHEET_ROWS:
                message = Message(
                    "would have more than a sheet's {limit:,} rows. Write .csv or .parquet.", limit=MAX_SHEET_ROWS
                )
                raise refusal(name, message)
            for width, header in enumerate(frame.columns if row == 0 else ()):
                sheet.set_column(width, width, 60 if header in ("reason", "warnings") else max(len(header) + 4, 12))
                write_cell(sheet, 0, width, header, bold)
            for cells in frame.iter_rows():
                row += 1
                write_cells(sheet, row, 0, cells)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, row, width)
