"""Reading one value, as an engineer types it, by what its input or rule declares."""

from __future__ import annotations

import math
import numbers
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, TypedDict

from seisclause.basics import units
from seisclause.basics.arrays import Floats
from seisclause.basics.text import match_key, nearest, plain, plain_numbers
from seisclause.language.intervals import Interval
from seisclause.messages import Message, as_message
from seisclause.tables.sheets import NEVER_CALCULATED, UNCALCULATED


class Choice(TypedDict):
    """What one choice is called."""

    en: str
    zh: str
    aliases: list[str]


class Field(TypedDict, total=False):
    """How a case writes the value of an input or rule."""

    type: str  # number, integer, bool, text, ref, file or list; or texts, record or object, which no case can give
    unit: str
    choices: dict[str, Choice]
    spellings: dict[str, str]
    range: Interval
    plausible: Interval
    as_ratio: str  # the name of the sibling that takes the same fact as a ratio


FieldValue = float | bool | str | list[float]


_QUANTITY = re.compile(
    r"(?P<number>[+-]?\s?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|[1-9]\d{0,2}(?: \d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)"
    r"(?:[eE][+-]?\d{1,3})?)(?:/(?P<under>[1-9]\d*(?:\.\d+)?))?(?![\d.,])\s*(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
_OF_RATIOS = ("", "1", "%", "‰", "rad", "mrad")
_YES = {"true", "yes", "y", "1", "是", "有", "符合"}
_NO = {"false", "no", "n", "0", "否", "無", "不符合"}


class Unreadable(ValueError):
    """Completes a sentence that starts with the value's path."""


def read_value(field: Field, raw: object, unit: str = "") -> FieldValue:
    """A number in SI, a bool, a text, or a list of numbers. `unit` is that of the column that it stands in."""
    kind = field["type"]
    if isinstance(raw, str) and raw == UNCALCULATED:
        raise Unreadable(NEVER_CALCULATED)
    if kind == "list":
        return _read_list(field, raw, unit)
    if isinstance(raw, Mapping | list):
        raise Unreadable(Message("takes a single value, not a list or a mapping."))
    if kind == "bool":
        return read_flag(raw)
    if field.get("choices"):
        choice = _read_choice(field, raw)
        return choice if kind == "text" else float(choice)
    if "spellings" in field and isinstance(raw, str) and (respelt := _respelt(field, raw)) != raw:
        raw = respelt
        unit = unit if kind == "text" else ""
    if kind in ("number", "integer"):
        return checked(field, read_quantity(raw, field["unit"], unit, field), f"{raw} {unit}".strip() if unit else raw)
    return str(raw).strip()


def read_flag(raw: object) -> bool:
    """Yes or no, in either language."""
    word = plain(str(raw)).casefold().removesuffix(".0")
    if word not in _YES | _NO:
        raise Unreadable(Message('is yes or no, but is "{raw}".', raw=raw))
    return word in _YES


def ratio_advice(field: Field) -> str:
    """A sentence on where the field's fact goes as a ratio, if the pack takes it so."""
    return (
        Message(" If it is a ratio, give it as {name} instead.", name=field["as_ratio"]) if "as_ratio" in field else ""
    )


def unit_advice(field: Field, typed: Sequence[float], example: str, may_be_ratio: bool = True) -> str:
    """A sentence on numbers that lack a fitting unit. `example` has the field's, and is shown only if it is likely."""
    like = field["unit"]
    if may_be_ratio and "as_ratio" in field:
        return ratio_advice(field)
    if may_be_ratio and like == "%" and 0 < (most := max(map(abs, typed), default=0)) < 1:
        return Message(
            ' If it is a fraction, write it as a percentage: {most:g} is "{percent:g} %".',
            most=most,
            percent=100 * most,
        )
    usual = field.get("plausible", field.get("range"))
    factor = float(units.declared(like).factor)
    if like and usual and 2 * sum(usual.holds(number * factor) for number in typed) < len(typed):
        return Message(
            " In {like} it would lie outside {usual}: check what it measures.", like=like, usual=range_text(usual, like)
        )
    return Message(' Write, for example, "{example}".', example=example)


def unit_factor(written: str, field: Field, shown: str, typed: Sequence[float] = (), number: str = "1") -> Fraction:
    """What takes a field's numbers from the `written` unit to SI. `typed` and `number` serve the advice."""
    like = field["unit"]
    if not written and not like:
        return Fraction(1)
    fault: str = ""
    try:
        if written:
            return units.typed(written, like).factor
    except units.WrongDimension as error:
        fault = Message("{shown} is {found}", shown=shown, found=error.found)
    except ValueError as error:
        fault = as_message(error)
    raise Unreadable(
        Message(
            "is {what}, but {fault}.{advice}",
            what=Message("a percentage") if like == "%" else units.describe(units.declared(like)),
            fault=fault or Message("{shown} has no unit", shown=shown),
            advice=unit_advice(field, typed, f"{number} {like}".strip(), written in _OF_RATIOS),
        )
    )


def read_quantity(raw: object, like: str, unit: str = "", field: Field | None = None) -> float:
    """A number with its unit, in SI: text, a pair of number and unit, or a pint quantity."""
    if hasattr(raw, "magnitude"):
        raw = pint_pair(raw)
    if isinstance(raw, tuple) and len(raw) == 2:
        raw, unit = raw[0], str(raw[1])
    text = repr(float(raw)) if isinstance(raw, numbers.Real) and not isinstance(raw, int) else plain_numbers(str(raw))
    parts = _QUANTITY.fullmatch(text) if len(text) < 200 else None
    if not parts:
        advice = Message(' Write, for example, "25 {like}".', like=like) if like else ""
        if re.match(r"[+-]?[\d.]+,\d", text):
            advice = Message(" Write decimals with a point.")
        raise Unreadable(Message('must be a number, but is "{raw}".{advice}', raw=raw, advice=advice))
    written = parts["unit"].strip()
    written = written[1:-1] if written[:1] + written[-1:] in ("[]", "()") and written.count("(") < 2 else written
    is_figure = unicodedata.category(written[:1] or " ") == "No"  # as in 2³ or 1½
    if is_figure or (re.match(r"[\d+-]", written) and not written.startswith("1/")):
        raise Unreadable(Message('is one number, but is "{raw}".', raw=raw))
    number = Fraction(re.sub(r"[, ]", "", parts["number"])) / Fraction(parts["under"] or 1)
    shown = f'"{raw} {unit}"' if unit and not written else f'"{raw}"'
    typed = [float(number)] if abs(number) <= 1e100 else []
    example = "/".join(filter(None, (parts["number"], parts["under"])))
    value = number * unit_factor(written or unit, field or {"unit": like}, shown, typed, example)
    if abs(value) > 1e100:
        raise Unreadable(Message('is too large: "{raw}".', raw=raw))
    return float(value)


def written_unit(text: str) -> str:
    """What follows the number in a quantity."""
    parts = _QUANTITY.fullmatch(plain_numbers(text))
    return parts["unit"].strip() if parts else ""


def pint_pair(quantity: Any) -> tuple[float | Floats, str]:
    """A pint quantity as a magnitude and a unit that cannot be taken for another."""
    if any(units.is_other_ton(name) for name, _ in quantity.unit_items()):
        return quantity.magnitude, "short_ton"  # which is refused: pint's `ton` is seldom what its user meant
    base = quantity.to_base_units()
    exact = {"kilogram": "N*s^2/m", "gram": "N*s^2/km"}  # a typed kg may stand for kgf, but a quantity's is a mass
    return base.magnitude, "*".join(f"({exact.get(name, name)})^{power:g}" for name, power in base.unit_items()) or "1"


def checked(field: Field, value: float, shown: object) -> float:
    """The number, if the field's hard range and type allow it."""
    if not abs(value) <= 1e100:
        raise Unreadable(Message('is too large: "{shown}".', shown=shown))
    if field["type"] == "integer" and value != math.floor(value):
        raise Unreadable(Message('is a whole number, but is "{shown}".', shown=shown))
    if "range" in field and not field["range"].holds(value):
        allowed = range_text(field["range"], field["unit"])
        raise Unreadable(Message('must lie in {allowed}, but is "{shown}".', allowed=allowed, shown=shown))
    return value


def doubt(field: Field, value: object, shown: object) -> str:
    """A warning about a number outside the plausible range, or nothing."""
    if "plausible" not in field:
        return ""
    numbers = value if isinstance(value, list) else [value]
    odd = [number for number in numbers if isinstance(number, float) and not field["plausible"].holds(number)]
    if not odd:
        return ""
    warning = Message('is "{shown}", outside the usual {usual}.', shown=shown, usual=usual_range(field))
    return warning + ratio_advice(field) if min(odd) <= field["plausible"].low else warning


def usual_range(field: Field) -> str:
    """The plausible range as it was written, with its unit."""
    return range_text(field["plausible"], field["unit"])


def range_text(span: Interval, unit: str) -> str:
    """An interval as it was written, with its unit."""
    return f"{span.text} {unit}".strip()


def _respelt(field: Field, text: str) -> str:
    spellings = {match_key(other): proper for other, proper in field.get("spellings", {}).items()}
    return str(spellings.get(match_key(text), text))


def _read_choice(field: Field, raw: object) -> str:
    choices = field["choices"]
    text = _respelt(field, plain(str(raw)))
    if text in choices:
        return text
    if field["type"] != "text" and re.fullmatch(r"[+-]?\d+\.?\d*", text):
        found = [name for name in choices if float(name) == float(text)]
    else:
        forms = {
            name: [name, *choice.get("aliases", ()), choice["en"], choice["zh"]] for name, choice in choices.items()
        }
        key = match_key(text)
        found = [name for name in choices if key in map(match_key, forms[name])]
        found = found or [name for name in choices if key.casefold() in (match_key(f).casefold() for f in forms[name])]
    if len(found) != 1:
        titles = {} if text.isascii() else {name: choice["zh"] for name, choice in choices.items()}
        listed = (name if titles.get(name, name) == name else f"{name} ({titles[name]})" for name in found or choices)
        advice = nearest(text, titles.values() or choices)
        raise Unreadable(
            Message('is one of {listed}, but is "{raw}".{advice}', listed=", ".join(listed), raw=raw, advice=advice)
        )
    return str(found[0])


def _read_list(field: Field, raw: object, unit: str) -> list[float]:
    """A list of quantities, or one text of them: `30 m, 35 m`, or with one unit after them all, `30, 35, 30 m`."""
    if hasattr(raw, "magnitude"):
        raw = pint_pair(raw)
    if isinstance(raw, tuple) and len(raw) == 2 and isinstance(raw[1], str) and not written_unit(str(raw[0])):
        raw, unit = raw
    if isinstance(raw, str):
        text = plain_numbers(raw)
        if len(parts := re.split(r";|,\s", text)) > 1 and all(map(written_unit, parts)):
            return _read_list(field, parts, unit)
        numbers_end = re.match(r"(?:[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?![\d./])[,;\s]*)*", text)
        head = numbers_end[0] if numbers_end else ""
        if not head or re.search(r"\d,\d{3}(?!\d)", head):
            raise Unreadable(Message('is a list of numbers divided by ", ", but is "{raw}".', raw=raw))
        raw = re.findall(r"[^,;\s]+", head)
        unit = text[len(head) :].strip() or unit
    if isinstance(raw, Mapping) or not isinstance(raw, Iterable):
        raise Unreadable(Message("is a list of numbers."))
    return [checked(field, read_quantity(item, field["unit"], unit, field), item) for item in raw]
