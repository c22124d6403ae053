"""Where the header and the columns of a table are."""

from __future__ import annotations

import re
from typing import NamedTuple

from seisclause.messages import Message
from seisclause.tables.sheets import column_letters

HEADER_ROWS = 50  # within which the header stands
SAMPLED_ROWS = 500
CARRIED = "(carried)"  # the key of a column that is only passed on, and so may hold anything
THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}(?![\d.,]).*")


class TableColumn(NamedTuple):
    """`key` is an entry's key; or ID; or CASE or `#` and a collection's key, for the id of what the row belongs to.

    `items` are the ids in a header such as `piers[P1].height`.
    """

    at: int
    key: str
    unit: str = ""
    items: tuple[str, ...] = ()
    header: str = ""

    @property
    def is_id(self) -> bool:
        """Whether it holds the row's id, or that of what the row belongs to."""
        return self.key.startswith("#")


class TableLayout(NamedTuple):
    """Where a table's parts are. Rows and columns count from 0. `comma` is a cell that has a decimal comma."""

    file: str
    sheet: str
    top: int
    start: int
    width: int
    columns: list[TableColumn]
    comma: str = ""

    def place(self, row: int, column: int | None = None) -> str:
        """`piers.csv:3`, or `case.xlsx:piers!B3`."""
        if not self.sheet:
            return f"{self.file}:{row + 1}"
        return f"{self.file}:{self.sheet}!{'' if column is None else column_letters(column)}{row + 1}"

    @property
    def whole(self) -> str:
        """`piers.csv`, or `case.xlsx:piers`."""
        return f"{self.file}:{self.sheet}" if self.sheet else self.file

    def column(self, key: str) -> TableColumn | None:
        """The column of this key."""
        return next((column for column in self.columns if column.key == key), None)

    def ambiguity(self, text: str) -> str:
        """Why a number such as 1,250 cannot be read in this table; nothing if it can."""
        if self.comma and THOUSANDS.fullmatch(text):
            return Message(
                'is "{text}", whose comma may be a decimal point, as in {comma}. Write it without a comma.',
                text=text,
                comma=self.comma,
            )
        return ""
