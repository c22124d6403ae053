"""The lines of a calculation: formula = substitution = result, and the facts that decide a condition."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from seisclause.audit.schema import Work, in_si, is_number, number_of
from seisclause.basics import units
from seisclause.reports.maths.boxes import EQUALS, Box, joined, row
from seisclause.reports.maths.layout import SIGNS, FormulaLayout, quantity
from seisclause.reports.maths.notations import plain
from seisclause.reports.maths.precision import digits_for, is_written_out
from seisclause.reports.measures import conversion
from seisclause.reports.numbers import DIGITS, digits_apart, relation
from seisclause.reports.walk import outcome


def substitution(layout: FormulaLayout, work: Work, least: int = DIGITS) -> Box | None:
    """The formula with its numbers, if there is arithmetic to show."""
    if not is_number(work) or not is_written_out(outcome(work)):
        return None
    return replace(layout, digits=digits_for(work, layout.system, least))(work)


def chain(*forms: Box | None) -> list[Box]:
    """Equal forms of one thing, without those that only repeat another."""
    return list({plain(form): form for form in forms if form}.values())


def equation(layout: FormulaLayout, work: Work, result: Box | None = None) -> list[Box]:
    """The formula, the substitution and the result."""
    is_there = work.get("value") is not None
    if is_there and outcome(work)["op"] == "number" and work["value"] == 0:
        return [layout.value(work).box]
    return chain(layout(work), substitution(layout, work), result or (layout.value(work).box if is_there else None))


def comparison(layout: FormulaLayout, work: Work, in_full: bool = True) -> Box:
    """Numbers in one unit, with digits enough to tell them apart, and between them the relation that truly holds."""
    sides = work["args"]
    unit = conversion(next((side["unit"] for side in sides if side.get("unit")), ""), layout.system)[0]
    values = [in_si(side) / units.factor(unit) for side in sides]
    digits = digits_apart(values)
    parts = []
    for n, (side, sign) in enumerate(zip(sides, ["", *work["text"].split()], strict=True)):
        if sign:
            a, b = values[n - 1 : n + 1]
            values[n] = a if relation("==", a, b) == "==" else b
            sign = relation(sign, a, b)
            parts.append(Box("sign", SIGNS.get(sign, sign)))
        worked = substitution(layout, side, digits) if in_full and not _is_constant(side) else None
        result = quantity(values[n], unit, digits).box._replace(link=side.get("path", ""))
        parts.append(joined(chain(worked, result), EQUALS))
    return row(*parts)


def _is_constant(work: Work) -> bool:
    return bool(work["op"] == "number" or (work["op"] == "unit" and work["args"][0]["op"] == "number"))


def _is_case_number(work: Work) -> bool:
    """`site_class == 2` picks a case rather than compares amounts."""
    name, other = work["args"][:2]
    return work["text"] in ("==", "!=") and name["op"] == "name" and _is_constant(other) and number_of(name) % 1 == 0


def facts(layout: FormulaLayout, work: Work, in_full: bool = True) -> Iterator[Box]:
    """What was found of each part of a condition that was looked at. Every one is true as it stands."""
    work = outcome(work)
    op = work["op"]
    if op in ("and", "or", "not"):
        for arg in work["args"]:
            yield from facts(layout, arg, in_full)
    elif op == "compare" and all(map(is_number, work["args"])) and not _is_case_number(work):
        yield comparison(layout, work, in_full)
    elif op in ("compare", "member"):
        for arg in work["args"]:
            if arg["op"] not in ("text", "flag") and not _is_constant(arg):
                yield from facts(layout, arg, in_full)
    elif op not in ("flag", "stop") and (work.get("value") is not None or "status" in work):
        yield row(layout(work), EQUALS, layout.value(work).box)
