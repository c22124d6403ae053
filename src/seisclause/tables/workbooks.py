"""The sheets of a workbook as text. fastexcel reads the values; what it leaves out is taken from the sheets' XML."""

from __future__ import annotations

import html
import io
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator

import fastexcel
import polars as pl

from seisclause.basics.errors import refusal
from seisclause.basics.files import Attachment
from seisclause.messages import Message

MAX_WORKBOOK_BYTES = 512 * 2**20

_PERCENT_FORMATS = {"9", "10"}  # Excel's own 0% and 0.00%
_CELL = rb"<(?:\w+:)?c\s"
_FILLED = re.compile(_CELL + rb"""[^<>]*?\br=["']([A-Za-z]{1,3})(\d+)["'][^<>]*(?<!/)>(?!</)""")
_ERROR = _CELL + rb"""(?=[^<>]*\bt=["']e["'])"""
_UNCALCULATED = _CELL + rb"""(?![^<>]*\bt=["']str["'])(?=[^<>]*><f[^<>]*>(?:[^<]*</f>)?(?:<v\s*/>|<v></v>)?</c>)"""
_PLACE = rb"""[^<>]*?\br=["']([A-Za-z]{1,3})(\d+)["']"""


def _tags(xml: bytes, name: str) -> Iterator[dict[str, str]]:
    """The attributes of each element of this name, without their prefixes."""
    for tag in re.findall(rf"""<(?:\w+:)?{name}\s((?:[^<>"']|"[^"<]*"|'[^'<]*')*)>""", xml.decode(errors="replace")):
        yield {key: html.unescape(value) for key, _, value in re.findall(r"""\b(\w+)=(["'])(.*?)\2""", tag)}


def _percent_styles(styles: bytes) -> list[int]:
    """The styles that show a number as a percentage. A quoted or escaped % is only a label."""
    own = {
        form.get("numFmtId"): "%" in re.sub(r'"[^"]*"|[\\_*].', "", form.get("formatCode", ""))
        for form in _tags(b"".join(styles.split(b"numFmts")[1:2]), "numFmt")
    }
    forms = [style.get("numFmtId") for style in _tags(b"".join(styles.split(b"cellXfs")[1:2]), "xf")]
    return [number for number, form in enumerate(forms) if own.get(form, form in _PERCENT_FORMATS)]


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """The member of the archive that holds each worksheet."""
    links = {link["Id"]: link for link in _tags(archive.read("xl/_rels/workbook.xml.rels"), "Relationship")}
    return {
        sheet["name"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:]
        for sheet in _tags(archive.read("xl/workbook.xml"), "sheet")
        if (link := links[sheet["id"]])["Type"].endswith("/worksheet")
    }


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


def _extent(xml: bytes) -> tuple[int, int]:
    """The rows and columns from A1 to the last cell with content. fastexcel would allocate every one of them."""
    height = 0
    columns = set[bytes]()
    for cell in _FILLED.finditer(xml):
        height = max(height, int(cell[2]))
        columns.add(cell[1])
    return height, max(map(_column, columns), default=-1) + 1


def _places(xml: bytes, start: bytes) -> dict[int, list[int]]:
    """By column, the rows of the cells whose element starts like this."""
    found: dict[int, list[int]] = {}
    for letters, row in re.findall(start + _PLACE, xml):
        found.setdefault(_column(letters), []).append(int(row) - 1)
    return found


def _sheet(
    reader: fastexcel.ExcelReader, name: str, xml: bytes, size: tuple[int, int], styles: list[int]
) -> pl.DataFrame:
    sheet = reader.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
    numbers = reader.load_sheet(name, header_row=None, skip_rows=0, dtypes="float").to_polars()
    found = {
        info.absolute_index: pair
        for info, *pair in zip(sheet.selected_columns, sheet.to_polars(), numbers, strict=True)
    }
    height = max(size[0], numbers.height)
    width = max(size[1], max(found, default=-1) + 1)
    styled = _CELL + rb"""(?=[^<>]*\bs=["'](?:%s)["'])(?![^<>]*\bt=["'][^n])""" % "|".join(map(str, styles)).encode()
    percents = _places(xml, styled) if styles else {}
    # Both would be read as empty cells, and so pass for values that were left out on purpose.
    faults = {"#ERROR": _places(xml, _ERROR), "#UNCALCULATED": _places(xml, _UNCALCULATED) if b"<f" in xml else {}}
    columns = {}
    for at in range(width):
        text, number = found.get(at) or (pl.Series(dtype=pl.String), pl.Series(dtype=pl.Float64))
        text, number = (part.extend_constant(None, height - len(part)) for part in (text, number))
        # As text, fastexcel rounds a number to nine decimals.
        text = number.cast(pl.String).zip_with((text.cast(pl.Float64, strict=False) != number).fill_null(False), text)
        if rows := [row for row in percents.get(at, ()) if row < height and number[row] is not None]:
            text = text.scatter(rows, [f"{100 * number[row]:.15g} %" for row in rows])
        for word, places in faults.items():
            text = text.scatter(places[at], word) if at in places else text
        columns[str(at)] = text.fill_null("")
    return pl.DataFrame(columns)


def read_workbook(file: Attachment, admit: Callable[[int], None]) -> dict[str, pl.DataFrame]:
    """Each sheet from its cell A1. A number shown as a percentage is read as one, `18 %`.

    `admit` is told the number of cells so far before each sheet is loaded, and may refuse it.
    """
    with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_WORKBOOK_BYTES:
            raise refusal(
                file.name, Message("unpacks to more than the limit of {limit} MiB.", limit=MAX_WORKBOOK_BYTES >> 20)
            )
        if "xl/workbook.xml" not in archive.namelist():
            raise refusal(file.name, Message("is not an .xlsx workbook. Save it as one, or as CSV."))
        styles = _percent_styles(archive.read("xl/styles.xml")) if "xl/styles.xml" in archive.namelist() else []
        reader, sheets, cells = None, {}, 0
        for name, part in _sheet_parts(archive).items():
            xml = archive.read(part)
            size = _extent(xml)
            cells += size[0] * size[1]
            admit(cells)
            reader = reader or fastexcel.read_excel(file.data)
            sheets[name] = _sheet(reader, name, xml, size, styles)
    return sheets
