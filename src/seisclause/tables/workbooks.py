"""The sheets of an .xlsx workbook as text.

The XML is parsed a piece at a time. The libraries that read workbooks either allocate every cell up to the last one,
or are several times slower, and none tells a formula's placeholder from its result.
"""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import IO, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser
from xml.parsers import expat

from seisclause.basics.errors import refusal
from seisclause.basics.files import Attachment
from seisclause.messages import Message
from seisclause.tables.sheets import ERROR, UNCALCULATED, UNREADABLE_HEIGHT, CellBudget, CellRange, Sheet
from seisclause.tables.shown import NumberForm, Run, number_form, number_suffix, number_text, run_text, standing

MAX_WORKBOOK_BYTES = 512 * 2**20

_ROWS, _COLUMNS = 2**20, 2**14  # of a sheet
_PIECE_BYTES = 2**13  # so few elements live at once that the garbage collector has little to do
_DIGITS = "0123456789"
_TRUE = ("1", "true")
_FALSE = ("0", "false")
_ESCAPED = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


def _refuse_doctype(*_: object) -> NoReturn:
    raise ValueError("DOCTYPE")  # no workbook has one, and its entities could outgrow the limit on size


def _growing(part: IO[bytes]) -> Iterator[tuple[Element, bool]]:
    """The root of a document after each piece is parsed, and whether it is whole. What is finished may be removed."""
    builder = TreeBuilder()
    holder = builder.start("", {})
    parser = XMLParser(target=builder)
    prolog = expat.ParserCreate()
    prolog.StartDoctypeDeclHandler = _refuse_doctype
    while piece := part.read(_PIECE_BYTES):
        if not len(holder):
            prolog.Parse(piece)
        parser.feed(piece)
        if len(holder):
            yield holder[0], False
    parser.close()
    yield holder[0], True


def _taken(parent: Element, is_whole: bool) -> list[Element]:
    """Remove the children that have been parsed to their end."""
    children = parent[:] if is_whole else parent[:-1]
    del parent[: len(children)]
    return children


def _namespace(element: Element) -> str:
    return element.tag[: element.tag.find("}") + 1]


@cache
def _column(letters: str) -> int:
    column = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1
    if not (letters.isalpha() and 0 <= column < _COLUMNS):
        raise ValueError(f"column {letters[:20]}")
    return column


def _row(digits: str) -> int:
    if not 0 < int(digits) <= _ROWS:
        raise ValueError(f"row {digits[:20]}")
    return int(digits) - 1


def _range(reference: str) -> CellRange:
    """`B4:C5`, or one cell."""
    corners = reference.replace("$", "").split(":")
    rows = [_row(corner[len(corner.rstrip(_DIGITS)) :]) for corner in corners]
    columns = [_column(corner.rstrip(_DIGITS)) for corner in corners]
    return CellRange(range(min(rows), max(rows) + 1), range(min(columns), max(columns) + 1))


@lru_cache(maxsize=4096)
def _number(stored: str) -> str:
    """1.1 is stored as 1.1000000000000001. A long whole number may be an id, and keeps its digits."""
    return stored if stored.isdecimal() else number_text(float(stored))


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


def _is_struck(font: Element) -> bool:
    strike = font.find("{*}strike")
    return strike is not None and strike.get("val") not in _FALSE


def _string(item: Element, space: str) -> str | list[Run]:
    """A text, whole or in runs of several fonts, without its phonetic guide."""
    text = _unescaped(item.findtext(space + "t", ""))
    runs = []
    for run in item.findall(space + "r"):
        font, position = run.find(space + "rPr"), run.find(f"{space}rPr/{space}vertAlign")
        part = run_text(_unescaped(run.findtext(space + "t", "")), None if position is None else position.get("val"))
        runs.append(Run(part, None if font is None else _is_struck(font)))
    return [Run(text, None), *runs] if runs else text


class _Package:
    """What the sheets of one workbook share."""

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        self.archive = archive
        self.budget = CellBudget(name)
        self.members = {member.replace("\\", "/").casefold(): member for member in archive.namelist()}
        if "xl/workbook.xml" not in self.members:
            raise refusal(name, Message("is not an .xlsx workbook. Save it as one, or as CSV."))
        self.book = self._whole("xl/workbook.xml")
        self.links = {link.get("Id"): link for link in self._whole("xl/_rels/workbook.xml.rels")}
        self.strings = self._strings()
        self.forms = dict[str, NumberForm]()  # these three by style
        self.suffixes = dict[str, str]()
        self.struck = set[str]()
        if styles := self._shared_part("styles"):
            self._read_styles(self._whole(styles))
        self.awaits_calculation = self._awaits_calculation()

    def parsed(self, path: str) -> Iterator[tuple[Element, bool]]:
        with self.archive.open(self.members.get(path.casefold(), path)) as part:
            yield from _growing(part)

    def _whole(self, path: str) -> Element:
        return next(root for root, is_whole in self.parsed(path) if is_whole)

    def _paths(self, kind: str) -> dict[str | None, str]:
        """The members of one kind, by the id of their link."""
        return {
            name: posixpath.normpath(posixpath.join("/xl", link.attrib["Target"]))[1:]
            for name, link in self.links.items()
            if link.attrib["Type"].endswith(f"/{kind}")
        }

    def _shared_part(self, kind: str) -> str | None:
        paths = [*self._paths(kind).values(), f"xl/{kind}.xml"]
        return next((path for path in paths if path.casefold() in self.members), None)

    def _setting(self, element: str, name: str) -> str | None:
        return next((found.get(name) for found in self.book.iterfind("{*}" + element)), None)

    def _strings(self) -> list[str | list[Run]]:
        strings = []
        if path := self._shared_part("sharedStrings"):
            for root, is_whole in self.parsed(path):
                space = _namespace(root)
                strings += [_string(item, space) for item in _taken(root, is_whole)]
        return strings

    def _read_styles(self, styles: Element) -> None:
        """A cell that names no style has the first."""
        codes = {form.get("numFmtId"): form.get("formatCode") for form in styles.iterfind("{*}numFmts/{*}numFmt")}
        from_1904 = self._setting("workbookPr", "date1904") in _TRUE
        cell_styles = {str(at): style for at, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))}
        numbers = {name: style.get("numFmtId", "0") for name, style in cell_styles.items()}
        forms = {number: number_form(int(number), codes.get(number), from_1904) for number in set(numbers.values())}
        self.forms = {name: form for name, number in numbers.items() if (form := forms[number])}
        self.suffixes = {name: text for name, number in numbers.items() if (text := number_suffix(codes.get(number)))}
        fonts = {str(at) for at, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
        self.struck = {name for name, style in cell_styles.items() if style.get("fontId") in fonts}

    def _awaits_calculation(self) -> bool:
        """A program that writes formulas, and cannot calculate them, leaves that to whichever opens the workbook."""
        return (
            self._setting("calcPr", "fullCalcOnLoad") in _TRUE
            or self._setting("calcPr", "calcCompleted") in _FALSE
            or (self._setting("calcPr", "calcOnSave") in _FALSE and "xl/calcchain.xml" not in self.members)
        )

    def sheets(self) -> dict[str, Sheet]:
        paths = self._paths("worksheet")
        sheets = {}
        for listed in self.book.iterfind("{*}sheets/{*}sheet"):
            link = next(value for key, value in listed.items() if key.endswith("}id"))
            if link in paths or link not in self.links:  # a chart has no cells, but a sheet that is lost is a fault
                sheet = sheets[listed.attrib["name"]] = _SheetReader(self).read(paths[link])
                sheet.is_hidden = listed.get("state", "visible") != "visible"
        return sheets


class _SheetReader:
    def __init__(self, package: _Package) -> None:
        self.package = package
        self.sheet = Sheet()
        self.space = ""
        self.row = -1
        self.uncalculated = list[CellRange]()  # of array formulas, which only their first cell holds

    def read(self, path: str) -> Sheet:
        for root, is_whole in self.package.parsed(path):
            self.space = _namespace(root)
            if (rows := root.find(self.space + "sheetData")) is not None:
                for row in _taken(rows, is_whole):
                    self._add(row)
        for columns in root.iterfind("{*}cols/{*}col"):
            if columns.get("hidden") in _TRUE or float(columns.get("width", 1)) == 0:
                span = range(_COLUMNS)[int(columns.attrib["min"]) - 1 : int(columns.attrib["max"])]
                self.sheet.hidden_columns.update(span)
        for cells in self.uncalculated:
            self.sheet.fill(cells, UNCALCULATED, self.package.budget)
        merged = (_range(cells.attrib["ref"]) for cells in root.iterfind("{*}mergeCells/{*}mergeCell"))
        self.sheet.merge(merged, self.package.budget)
        return self.sheet

    def _add(self, row: Element) -> None:
        """A row or a cell that does not say where it is follows the one before."""
        self.row = _row(row.get("r") or self._row_of_cells(row))
        if row.get("hidden") in _TRUE or float(row.get("ht", UNREADABLE_HEIGHT)) < UNREADABLE_HEIGHT:
            self.sheet.hidden_rows.add(self.row)
        texts = self.sheet[self.row][:] if self.row < len(self.sheet) else []
        value_tag, formula_tag = self.space + "v", self.space + "f"
        has_formulas = next(row.iter(formula_tag), None) is not None
        has_marks = bool(self.package.struck or self.package.suffixes)
        column = -1
        for cell in row:
            place = cell.get("r")
            column = _column(place.rstrip(_DIGITS)) if place else column + 1
            value = cell.findtext(value_tag)
            if has_formulas and self._is_placeholder(cell, cell.find(formula_tag), value):
                text = UNCALCULATED
            else:
                content = self._content(cell, value)
                is_plain = isinstance(content, str) and not has_marks
                text = str(content) if is_plain else self._shown(cell, column, content)
            if column == len(texts):
                texts.append(text)
            elif text:
                texts += [""] * (column + 1 - len(texts))
                texts[column] = text
        self.sheet.put(self.row, texts, self.package.budget)

    def _row_of_cells(self, row: Element) -> str:
        place = row[0].get("r", "") if len(row) else ""
        return place[len(place.rstrip(_DIGITS)) :] or str(self.row + 2)

    def _is_placeholder(self, cell: Element, formula: Element | None, value: str | None) -> bool:
        """Whether a formula has no result, or the nought or empty text that stands in for one."""
        kind = cell.get("t", "n")
        if formula is None or kind == "inlineStr":
            return False
        if not value:
            found = value is None or kind != "str" or self.package.awaits_calculation
        else:
            found = self.package.awaits_calculation and kind in ("n", "str") and not value.strip("0.")
        if found and formula.get("t") == "array" and (cells := formula.get("ref")):
            self.uncalculated.append(_range(cells))
        return found

    def _shown(self, cell: Element, column: int, content: str | list[Run]) -> str:
        """The text of a cell, with what its style adds noted in the sheet."""
        style = cell.get("s", "0")
        runs = [Run(content, None)] if isinstance(content, str) else content
        text, is_struck = standing(runs, style in self.package.struck)
        if is_struck:
            self.sheet.struck.add((self.row, column))
        if text and cell.get("t", "n") == "n" and style in self.package.suffixes:
            self.sheet.add_suffix(self.row, column, self.package.suffixes[style])
        return text

    def _content(self, cell: Element, value: str | None) -> str | list[Run]:
        kind = cell.get("t", "n")
        if not value:
            item = cell.find(self.space + "is")
            return (ERROR if kind == "e" else "") if item is None else _string(item, self.space)
        if kind == "n":
            try:
                form = self.package.forms.get(cell.get("s", "0"))
                return form(float(value)) if form else _number(value)
            except ValueError:
                return value
        if kind == "s":
            return self.package.strings[int(value)]
        if kind == "b":
            return "true" if value in _TRUE else "false"
        return _unescaped(value)


def read_workbook(file: Attachment) -> dict[str, Sheet]:
    """Each sheet by its name. A number shown as a percentage is read as one, `18 %`."""
    with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
            raise refusal(
                file.name, Message("unpacks to more than the limit of {limit} MiB.", limit=MAX_WORKBOOK_BYTES >> 20)
            )
        return _Package(archive, file.name).sheets()
