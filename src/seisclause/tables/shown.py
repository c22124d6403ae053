"""A workbook's stored values as the text that their formats make of them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from functools import partial
from typing import NamedTuple

from seisclause.tables.sheets import ERROR

# The formats that a workbook need not define, those of East Asian editions among them.
_PERCENT_FORMATS = {9, 10}
_DATE_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LABELS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|(?<=s)\.0+', re.IGNORECASE)
_SUFFIX = re.compile(r'(?:[0#?]|General)((?:"[^"]*"|[\\_].|[^0#?"\\_;])+)(?:;|$)')
_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")

NumberForm = Callable[[float], str]


def number_text(number: float) -> str:
    """The shortest text that reads as this number."""
    return repr(number).removesuffix(".0")


def _percent(number: float) -> str:
    return f"{100 * number:.15g} %"


def _padded(width: int, number: float) -> str:
    return number_text(number).zfill(width)


def _date(epoch: datetime, days: float) -> str:
    try:
        return str(epoch + timedelta(seconds=round(days * 86400)))
    except (OverflowError, ValueError):
        return ERROR


def number_form(number: int, code: str | None, from_1904: bool) -> NumberForm | None:
    """How a format writes a percentage, a date or leading zeros; None for any other. A quoted sign is only a label."""
    signs = _LABELS.sub("", code or "")
    if "%" in signs or (not code and number in _PERCENT_FORMATS):
        return _percent
    is_date = re.search("[dmyhs]", signs, re.IGNORECASE) and not re.search("[0#?]|General", signs)
    if is_date or (not code and number in _DATE_FORMATS):
        return partial(_date, datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30))
    if re.fullmatch("0{2,30}", digits := signs.partition(";")[0].strip()):
        return partial(_padded, len(digits))
    return None


def number_suffix(code: str | None) -> str:
    """What a format shows after a number, such as the mm of `0.0" mm"`."""
    found = _SUFFIX.search((code or "")[:255].partition(";")[0])
    return re.sub(r'_.|["\\]', "", found[1]).strip(" ,.") if found else ""


class Run(NamedTuple):
    """Part of a cell's text. `is_struck` is None where it has the cell's own font."""

    text: str
    is_struck: bool | None


def standing(runs: Sequence[Run], cell_is_struck: bool) -> tuple[str, bool]:
    """A text without what is struck out of it. If that is all of it, then the whole text, and True."""
    left = "".join(run.text for run in runs if not (cell_is_struck if run.is_struck is None else run.is_struck))
    whole = "".join(run.text for run in runs)
    return (left, False) if left.strip() or left == whole else (whole, True)


def run_text(text: str, position: str | None) -> str:
    """Part of a cell's text. Digits that its font raises or lowers must not join those before them."""
    return text.translate({"superscript": _RAISED, "subscript": _LOWERED}.get(position or "", {}))
