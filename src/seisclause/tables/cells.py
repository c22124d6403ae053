"""Writing a spreadsheet's cells so that text stays text: never a formula, a link or markup, and no loss is silent."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

from seisclause.basics.errors import InputError
from seisclause.messages import Message, in_both

if TYPE_CHECKING:
    from xlsxwriter.format import Format
    from xlsxwriter.worksheet import Worksheet

SheetCell = str | float | bool | None

MAX_CHARACTERS = 32_767  # in UTF-16, where a rare Chinese character counts twice
MAX_DIGITS = 15


def is_too_long(text: str) -> bool:
    """Whether a cell cannot hold all of it."""
    return len(text) > MAX_CHARACTERS // 2 and len(text.encode("utf-16-le", "replace")) > 2 * MAX_CHARACTERS


def _fitted(cell: SheetCell) -> SheetCell:
    """As text, a number that Excel would change or cannot hold. Text that is too long ends by saying so."""
    if isinstance(cell, str) and is_too_long(cell):
        notice = Message("cut to fit a cell, from {count:,} characters", count=len(cell))
        mark = f"… [{' / '.join(in_both(notice).values())}]"
        return (
            cell.encode("utf-16-le", "replace")[: 2 * (MAX_CHARACTERS - len(mark))].decode("utf-16-le", "ignore") + mark
        )
    if isinstance(cell, int) and abs(cell) >= 10**MAX_DIGITS:
        return str(cell)
    if isinstance(cell, float) and not math.isfinite(cell):
        return None if math.isnan(cell) else str(cell)
    return cell


def write_cell(sheet: Worksheet, row: int, column: int, cell: SheetCell, look: Format | None = None) -> None:
    """One cell of a workbook. Raises InputError beyond the sheet's edge, where XlsxWriter would drop it."""
    if row >= sheet.xls_rowmax or column >= sheet.xls_colmax:
        raise InputError(
            Message("the sheet {name} would have more rows or columns than Excel allows.", name=sheet.name)
        )
    cell = _fitted(cell)
    if cell is None or cell == "":
        sheet.write_blank(row, column, None, look)
    elif isinstance(cell, bool):
        sheet.write_boolean(row, column, cell, look)
    elif not isinstance(cell, str):
        sheet.write_number(row, column, cell, look)
    elif cell.startswith("<r>"):
        # XlsxWriter would take it for ready-made XML. In pieces it is escaped.
        sheet.write_rich_string(row, column, cell[0], cell[1], cell[2:], *([look] if look else []))
    else:
        sheet.write_string(row, column, cell, look)


def write_cells(
    sheet: Worksheet, row: int, column: int, cells: Iterable[SheetCell], look: Format | None = None
) -> None:
    """Cells along a row, from this column on."""
    for at, cell in enumerate(cells, column):
        write_cell(sheet, row, at, cell, look)
