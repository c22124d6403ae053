"""Tables of items, keyed by case id. They wait on disk, so their rows may come in any order and any number."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path

import polars as pl

from seisclause.basics.errors import InputError, Problem
from seisclause.messages import Message
from seisclause.tables.grids import as_text
from seisclause.tables.layout import TableLayout
from seisclause.tables.streams import ROW

KEY = "#key"  # the id of a row's case, in plain form

_SHOWN = 5


def keys_of(ids: pl.Series) -> pl.Series:
    """Ids as they are matched: full-width forms made plain, without outer spaces."""
    texts = as_text(ids).fill_null("")
    is_ascii = texts.str.len_bytes().equals(texts.str.len_chars())  # normalising is slow
    return (texts if is_ascii else texts.str.normalize("NFKC")).str.strip_chars().alias(KEY)


def set_aside(frames: Iterable[pl.DataFrame], key_at: int, folder: Path) -> pl.LazyFrame | None:
    """The rows with their KEY, from files in a new folder. None if there are none."""
    folder.mkdir()
    parts = []
    for number, frame in enumerate(frames):
        parts.append(folder / f"{number}.parquet")
        frame.with_columns(keys_of(frame[str(key_at)])).write_parquet(parts[-1], row_group_size=10_000)
    return pl.scan_parquet(parts, glob=False, hive_partitioning=False) if parts else None


def _refuse(rows: pl.LazyFrame, layout: TableLayout, key_at: int, message: Callable[[str], str]) -> None:
    found = rows.select(ROW, KEY).sort(ROW).head(_SHOWN).collect(engine="streaming")
    if found.height:
        raise InputError(Problem(layout.place(row, key_at), message(key)) for row, key in found.iter_rows())


def require_distinct(cases: pl.LazyFrame, layout: TableLayout, key_at: int) -> None:
    """Two cases of one id would share their items."""
    rows = cases.group_by(KEY).agg(pl.col(ROW).max(), pl.len()).filter((pl.col("len") > 1) | (pl.col(KEY) == ""))
    _refuse(
        rows,
        layout,
        key_at,
        lambda key: Message('the id "{key}" is empty or is used twice, so its items cannot be found.', key=key),
    )


def require_owned(items: pl.LazyFrame, cases: pl.LazyFrame, layout: TableLayout, key_at: int) -> None:
    """An item with a mistyped id would leave its case to be checked without it."""
    _refuse(
        items.join(cases.select(KEY), on=KEY, how="anti"),
        layout,
        key_at,
        lambda key: Message('"{key}" is the id of no case.', key=key),
    )


def items_of(items: pl.LazyFrame, ids: pl.Series) -> pl.DataFrame:
    """The rows of these cases, in the table's order."""
    return items.filter(pl.col(KEY).is_in(keys_of(ids).to_list())).sort(ROW).collect(engine="streaming")
