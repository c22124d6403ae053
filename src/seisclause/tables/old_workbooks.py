"""The sheets of an .xls workbook as text, through xlrd."""

from __future__ import annotations

import io
from itertools import pairwise

import xlrd

from seisclause.basics.errors import refusal
from seisclause.basics.files import Attachment
from seisclause.messages import Message
from seisclause.tables.sheets import ERROR, UNCALCULATED, UNREADABLE_HEIGHT, CellBudget, CellRange, Sheet
from seisclause.tables.shown import Run, number_form, number_suffix, number_text, run_text, standing

_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")  # the stream that holds one, in the container of an .xls
_LOWEST_ROW = 20 * UNREADABLE_HEIGHT  # in twentieths of a point
_POSITIONS = {1: "superscript", 2: "subscript"}
# The record of the author as xlwt writes it. xlwt saves every formula with an empty text for its result.
_BY_XLWT = b"\x5c\x00\x70\x00None    "


class _OldBook:
    def __init__(self, book: xlrd.Book, file: Attachment) -> None:
        self.book = book
        self.budget = CellBudget(file.name)
        self.empty_text = UNCALCULATED if _BY_XLWT in file.data else ""
        codes = {number: form.format_str for number, form in book.format_map.items()}
        self.forms = [number_form(xf.format_key, codes.get(xf.format_key), bool(book.datemode)) for xf in book.xf_list]
        self.suffixes = [number_suffix(codes.get(xf.format_key)) for xf in book.xf_list]
        struck_fonts = {number for number, font in enumerate(book.font_list) if font.struck_out}
        self.struck = [xf.font_index in struck_fonts for xf in book.xf_list]

    def sheet(self, number: int) -> Sheet:
        stored = self.book.sheet_by_index(number)
        sheet = Sheet()
        for row in range(stored.nrows):
            texts = [self._text(stored, row, column, sheet) for column in range(stored.row_len(row))]
            sheet.put(row, texts, self.budget)
        sheet.merge((CellRange(range(*ends[:2]), range(*ends[2:])) for ends in stored.merged_cells), self.budget)
        sheet.is_hidden = bool(stored.visibility)
        sheet.hidden_rows = {
            row for row, about in stored.rowinfo_map.items() if about.hidden or about.height < _LOWEST_ROW
        }
        sheet.hidden_columns = {at for at, about in stored.colinfo_map.items() if about.hidden or not about.width}
        self.book.unload_sheet(number)
        return sheet

    def _text(self, stored: xlrd.sheet.Sheet, row: int, column: int, sheet: Sheet) -> str:
        """The text of a cell, with what its style adds noted in the sheet."""
        style, text = stored.cell_xf_index(row, column), self._value(stored, row, column)
        fonts = stored.rich_text_runlist_map.get((row, column), [])
        text, is_struck = standing(self._runs(text, fonts), self.struck[style])
        if is_struck:
            sheet.struck.add((row, column))
        if self.suffixes[style] and stored.cell_type(row, column) == xlrd.XL_CELL_NUMBER:
            sheet.add_suffix(row, column, self.suffixes[style])
        return text

    def _value(self, stored: xlrd.sheet.Sheet, row: int, column: int) -> str:
        value = stored.cell_value(row, column)
        match stored.cell_type(row, column):
            case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
                return (self.forms[stored.cell_xf_index(row, column)] or number_text)(float(value))
            case xlrd.XL_CELL_TEXT:
                return str(value) or self.empty_text
            case xlrd.XL_CELL_BOOLEAN:
                return "true" if value else "false"
            case xlrd.XL_CELL_ERROR:
                return str(xlrd.error_text_from_code.get(int(value), ERROR))
        return ""

    def _runs(self, text: str, fonts: list[tuple[int, int]]) -> list[Run]:
        """`fonts` are where each starts, and its number."""
        starts = [*(start for start, _ in fonts), len(text)]
        runs = [Run(text[: starts[0]], None)]
        for (start, stop), (_, number) in zip(pairwise(starts), fonts, strict=True):
            font = self.book.font_list[number]
            runs.append(Run(run_text(text[start:stop], _POSITIONS.get(font.escapement)), bool(font.struck_out)))
        return runs


def read_old_workbook(file: Attachment) -> dict[str, Sheet]:
    """Each sheet by its name, read as those of an .xlsx workbook are."""
    try:
        book = xlrd.open_workbook(
            file_contents=file.data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
        )
    except Exception as error:  # xlrd has no one class for what it cannot open
        if "encrypted" in str(error) or _ENCRYPTED_XLSX in file.data:
            raise refusal(file.name, Message("is an encrypted workbook. Save it with no password.")) from None
        raise refusal(file.name, Message("is damaged, or is no workbook. Save it again as .xlsx.")) from None
    with book:
        old = _OldBook(book, file)
        return {name: old.sheet(number) for number, name in enumerate(book.sheet_names())}
