"""A workbook's stored values as the text that their formats make of them."""

from __future__ import annotations

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial

from seisclause.tables.sheets import ERROR

# The formats that a workbook need not define, those of East Asian editions among them.
_PERCENT_FORMATS = {9, 10}
_DATE_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LABELS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|(?<=s)\.0+', re.IGNORECASE)
_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")

NumberForm = Callable[[float], str]


def number_text(number: float) -> str:
    """The shortest text that reads as this number."""
    return repr(number).removesuffix(".0")


def _percent(number: float) -> str:
    return f"{100 * number:.15g} %"


def _date(epoch: datetime, days: float) -> str:
    try:
        return str(epoch + timedelta(seconds=round(days * 86400)))
    except (OverflowError, ValueError):
        return ERROR


def number_form(number: int, code: str | None, from_1904: bool) -> NumberForm | None:
    """How a format writes a percentage or a date; None for any other. A quoted or escaped sign is only a label."""
    signs = _LABELS.sub("", code or "")
    if "%" in signs or (not code and number in _PERCENT_FORMATS):
        return _percent
    is_date = re.search("[dmyhs]", signs, re.IGNORECASE) and not re.search("[0#?]|General", signs)
    if is_date or (not code and number in _DATE_FORMATS):
        return partial(_date, datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30))
    return None


def run_text(text: str, position: str | None) -> str:
    """Part of a cell's text. Digits that its font raises or lowers must not join those before them."""
    return text.translate({"superscript": _RAISED, "subscript": _LOWERED}.get(position or "", {}))
