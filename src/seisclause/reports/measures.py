"""Quantities in a report's system of units: `tf` (tf, kgf/cm², cm) or `si` (kN, MPa, mm)."""

from __future__ import annotations

import re
from functools import cache

from seisclause.audit.schema import Shown
from seisclause.basics import units

_STRESSES = {"kgf/cm^2": "MPa", "tf/m^2": "kPa"}
_WHOLE = {
    "si": _STRESSES | {"tf/cm^2": "MPa", "kgf/cm^3": "kN/m^3", "tf/cm": "kN/m", "1/cm": "1/m", "cm/s^2": "m/s^2"},
    "tf": {si: tf for tf, si in _STRESSES.items()} | {"GPa": "kgf/cm^2", "N/mm^2": "kgf/cm^2", "kN/mm^2": "kgf/cm^2"},
}
_WORDS = {
    "si": {"tf": "kN", "kgf": "N", "cm": "mm"},
    "tf": {"kN": "tf", "MN": "tf", "N": "kgf", "kPa": "(tf/m^2)", "MPa": "(kgf/cm^2)"},
}
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@cache
def conversion(unit: str, system: str) -> tuple[str, float]:
    """The unit that the system shows in place of this one, and what a number is multiplied by."""
    shown = _WHOLE[system].get(unit) or re.sub(r"[A-Za-z]+", lambda word: _WORDS[system].get(word[0], word[0]), unit)
    return shown, 1.0 if shown == unit else units.factor(unit) / units.factor(shown)


def converted(item: Shown, system: str) -> Shown:
    """A value, working or table cell with its number or numbers in the system."""
    if not item.get("unit"):
        return item
    unit, factor = conversion(item["unit"], system)
    value = item.get("value")
    if unit == item["unit"] or isinstance(value, str):
        return item
    if isinstance(value, list):
        value = [element * factor if isinstance(element, float) else element for element in value]
    elif value is not None:
        value *= factor
    return {**item, "value": value, "unit": unit}


def scale(numbers: list[float | None], factor: float) -> list[float | None]:
    """Each number times the factor, with the gaps kept."""
    return [number and number * factor for number in numbers]


@cache
def typeset_unit(unit: str) -> str:
    """`kgf/cm²` for `kgf/cm^2`, and `tf·m` for `tf*m`."""
    raised = re.sub(r"\^(-?\d+)(?![.\d])", lambda power: power[1].translate(_RAISED), unit)
    return "°" if unit == "deg" else raised.replace("*", "·")
