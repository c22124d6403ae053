"""Writing a spreadsheet's cells so that text stays text: never a formula, a link or markup."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from xlsxwriter.format import Format
    from xlsxwriter.worksheet import Worksheet

SheetCell = str | float | bool | None


def write_cell(sheet: Worksheet, row: int, column: int, cell: SheetCell, look: Format | None = None) -> None:
    """One cell of a workbook."""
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
