"""A case's inputs in one exact form, as an audit record keeps them. Read again, they give the very same numbers."""

from __future__ import annotations

import base64
from decimal import Context
from fractions import Fraction

from seisclause.basics import units
from seisclause.basics.files import Attachment
from seisclause.compiler.program import Program
from seisclause.runtime.data import Tree, items_in, reason_key


def _quantity(value: float, unit: str) -> str:
    factor = units.declared(unit).factor
    number = f"{value / float(factor):.15g}"
    if float(Fraction(number) * factor) != value:
        exact = Fraction(value) / factor
        number = str(Context(prec=20).divide(exact.numerator, exact.denominator))
    return f"{number} {unit}".strip()


def written(program: Program, tree: Tree, scope: str = "") -> dict[str, object]:
    """Values in the pack's order and units, with tables spelt out and files embedded."""
    form: dict[str, object] = {"id": tree["id"]} if scope else {}
    for name, entry in program.members[scope].items():
        if name in tree and entry["kind"] == "collection":
            form[name] = [written(program, item, entry["key"]) for item in items_in(tree, name)]
        elif name in tree:
            value, reason = _value(tree[name], entry["unit"]), tree.get(reason_key(name))
            form[name] = {"value": value, "reason": reason} if reason else value
    return form


def _value(value: object, unit: str) -> object:
    if isinstance(value, Attachment):
        return {"name": value.name, "base64": base64.b64encode(value.data).decode()}
    if isinstance(value, list):
        return [_quantity(element, unit) for element in value]
    return _quantity(value, unit) if isinstance(value, float) else value
