"""A working as boxes, in the written order: with its symbols, or with its numbers in their place."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from seisclause.audit.schema import Shown, Work, WorkCase, is_number, number_of
from seisclause.messages.words import word
from seisclause.reports.maths.boxes import COMMA, LINE, Box, fence, joined, row, symbol, width
from seisclause.reports.maths.precision import is_written_out
from seisclause.reports.measures import converted, typeset_unit
from seisclause.reports.numbers import DIGITS, rounded
from seisclause.reports.walk import taken

SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "!=": "≠", "==": "="}
_CHOICE, _OR, _AND, _NOT, _RELATION, _SUM, _PRODUCT, _QUANTITY, _FRACTION, _POWER, _ATOM = range(11)
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_OPERATORS = {"sum": "∑", "product": "∏"}


class Laid(NamedTuple):
    """A box, and how tightly it binds."""

    box: Box
    binding: int


def number(text: str) -> Laid:
    """Digits, with a true minus sign and any power of ten spelt out."""
    mantissa, _, exponent = text.lower().removeprefix("-").partition("e")
    box = Box("number", mantissa)
    binding = _ATOM
    if exponent:
        power = Box("power", "", (Box("number", "10"), number(str(int(exponent))).box))
        box = row(box, Box("mark", "×"), power)
        binding = _PRODUCT
    return Laid(row(Box("mark", "−"), box), _SUM) if text.startswith("-") else Laid(box, binding)


def quantity(value: float, unit: str, digits: int = DIGITS) -> Laid:
    """A number and its unit."""
    box, binding = number(rounded(value, digits))
    return Laid(row(box, unit_box(unit)), min(binding, _QUANTITY)) if unit else Laid(box, binding)


def unit_box(unit: str) -> Box:
    """`1/m` is written `/m`, or its 1 would join the number."""
    return Box("unit", typeset_unit(unit[1:] if unit.startswith("1/") else unit))


@dataclass(frozen=True)
class FormulaLayout:
    """`describe` gives the text of a value that is not a number. With `digits`, numbers replace the symbols."""

    lang: str
    system: str
    describe: Callable[[Shown], str]
    digits: int = 0

    def __call__(self, work: Work) -> Box:
        return self.piece(work).box

    def value(self, work: Shown, digits: int = DIGITS) -> Laid:
        """What a piece came to."""
        if not is_number(work):
            return Laid(Box("text", self.describe(work)), _ATOM)
        shown = converted(work, self.system)
        return quantity(number_of(shown), shown.get("unit", ""), digits)

    def within(self, work: Work, least: int) -> Box:
        """In brackets, unless it binds at least so tightly."""
        box, binding = self.piece(work)
        return fence(box) if binding < least else box

    def piece(self, work: Work) -> Laid:
        op = work["op"]
        if op == "cases" and (outcome := taken(work)):
            return self.piece(outcome)
        if self.digits and not is_written_out(work) and ("status" in work or work.get("value") is not None):
            box, binding = self.value(work, self.digits)
            return Laid(box._replace(link=work.get("path", "")), binding)
        return _LAYOUTS.get(op, FormulaLayout._call)(self, work)

    def _word(self, key: str) -> Box:
        return Box("word", word(key, self.lang))

    def _arithmetic(self, work: Work) -> Laid:
        op = work["op"]
        left, right = work["args"]
        binding = _PRODUCT if op == "*" else _SUM
        sign = Box("sign", SIGNS.get(op) or op)
        return Laid(row(self.within(left, binding), sign, self.within(right, binding + 1)), binding)

    def _fraction(self, work: Work) -> Laid:
        above, below = map(self, work["args"])
        if max(width(above), width(below)) < 0.85 * LINE:
            return Laid(Box("fraction", "", (above, below)), _FRACTION)
        return Laid(
            row(self.within(work["args"][0], _PRODUCT), Box("sign", "/"), self.within(work["args"][1], _POWER)),
            _PRODUCT,
        )

    def _power(self, work: Work) -> Laid:
        base, binding = self.piece(work["args"][0])
        exponent = work["args"][1]
        if binding < _ATOM or base.kind == "power" or (base.kind == "sub" and base.parts[0].kind == "fence"):
            base = Box("fence", "()", (base,))
        raised = self(exponent)
        if exponent["op"] == "/" and all(arg["op"] == "number" for arg in exponent["args"]):
            raised = joined(raised.parts, Box("mark", "/"))
        return Laid(Box("power", "", (base, raised)), _POWER)

    def _negative(self, work: Work) -> Laid:
        return Laid(row(Box("mark", "−"), self.within(work["args"][0], _PRODUCT)), _SUM)

    def _number(self, work: Work) -> Laid:
        return Laid(Box("letter", "π"), _ATOM) if work["text"] == "pi" else number(work["text"])

    def _text(self, work: Work) -> Laid:
        return Laid(Box("text", self.describe({"value": work["text"], "path": work.get("path", "")})), _ATOM)

    def _flag(self, work: Work) -> Laid:
        return Laid(Box("text", word(work["text"], self.lang)), _ATOM)

    def _name(self, work: Work) -> Laid:
        name = symbol(work["text"], work.get("path", ""))
        owner = work.get("owner") or next(iter(work.get("args", ())), None)
        if owner is None:
            return Laid(name, _ATOM)
        return Laid(
            row(FormulaLayout(self.lang, self.system, self.describe).within(owner, _ATOM), Box("mark", "."), name),
            _ATOM,
        )

    def _given(self, work: Work) -> Laid:
        return Laid(row(Box("text", "given"), fence(symbol(work["text"]))), _ATOM)

    def _unit(self, work: Work) -> Laid:
        return Laid(row(self.within(work["args"][0], _POWER), unit_box(work["text"])), _QUANTITY)

    def _in_unit(self, work: Work) -> Laid:
        """The numerical value of a quantity in a unit, as ISO 80000-1 writes it."""
        braced = Box("fence", "{}", (self(work["args"][0]),))
        return Laid(Box("sub", "", (braced, Box("text", typeset_unit(work["text"])))), _ATOM)

    def _junction(self, work: Work) -> Laid:
        parts = (self.within(arg, _NOT) for arg in work["args"])
        return Laid(joined(parts, self._word(work["op"])), _AND if work["op"] == "and" else _OR)

    def _not(self, work: Work) -> Laid:
        denied = self.within(work["args"][0], _ATOM)
        if self.lang == "zh":
            return Laid(row(denied, self._word("does_not_hold")), _NOT)
        return Laid(row(self._word("negation"), denied), _NOT)

    def _sides(self, work: Work) -> list[Box]:
        """A text is one of the choices of the name that it is compared with."""
        about: Work = {"path": next((arg["path"] for arg in work["args"] if "path" in arg), "")}
        return [self.within({**arg, **about} if arg["op"] == "text" else arg, _SUM) for arg in work["args"]]

    def _compare(self, work: Work) -> Laid:
        first, *others = self._sides(work)
        signs = (Box("sign", SIGNS.get(sign, sign)) for sign in work["text"].split())
        return Laid(row(first, *(box for pair in zip(signs, others, strict=True) for box in pair)), _RELATION)

    def _member(self, work: Work) -> Laid:
        first, *others = self._sides(work)
        return Laid(row(first, Box("sign", "∈"), fence(joined(others), "{}")), _RELATION)

    def _cases(self, work: Work) -> Laid:
        return Laid(joined(map(self._case, work["cases"])), _CHOICE)

    def _case(self, case: WorkCase) -> Box:
        """Chinese puts the condition first."""
        outcome = self.within(case["then"], _OR) if "then" in case else Box("text", "…")
        condition = [self._word("if"), self(case["when"])] if "when" in case else [self._word("otherwise")]
        if self.lang == "zh":
            return row(*condition, self._word("then"), outcome) if "when" in case else row(*condition, outcome)
        return row(outcome, *condition)

    def _call(self, work: Work) -> Laid:
        op = work["op"]
        name = work["text"]
        args = work.get("args", [])
        if op == "extreme" and self.digits and is_number(work):
            args = [arg for arg in args if "status" not in arg]
        inner = Box("text", "…") if op == "kernel" or not args else joined(map(self, args))
        if op == "call" and name in ("sqrt", "cbrt"):
            return Laid(Box("root", "3" if name == "cbrt" else "", (inner,)), _POWER)
        if op == "call" and name in _FENCES:
            return Laid(fence(inner, _FENCES[name]), _ATOM)
        box = row(symbol(name) if op in ("function", "table") else Box("text", name), fence(inner))
        if op == "table" and "column" not in work:
            return Laid(row(Box("text", "listed"), fence(box)), _ATOM)
        return Laid(row(box, Box("mark", "."), symbol(work["column"])) if work.get("column") else box, _ATOM)

    def _reduce(self, work: Work) -> Laid:
        name = work["text"]
        over = Box("text", work["over"])
        over = row(symbol(work["variable"]), Box("sign", "∈"), over) if "variable" in work else over
        only = [self._word("if"), self(work["filter"])] if "filter" in work else []
        if name == "count":
            return Laid(row(Box("text", name), fence(row(over, *only))), _ATOM)
        return self._operator(name, over, row(self.within(work["args"][0], _OR if only else _CHOICE), *only))

    def _solve(self, work: Work) -> Laid:
        ends = row(Box("mark", "["), self(work["args"][0]), COMMA, self(work["args"][1]), Box("mark", "]"))
        return self._operator(work["text"], row(symbol(work["variable"]), Box("sign", "∈"), ends), self(work["body"]))

    def _operator(self, name: str, over: Box, body: Box) -> Laid:
        head = Box("mark", _OPERATORS[name]) if name in _OPERATORS else Box("text", name)
        return Laid(row(Box("under", "", (head, over)), fence(body)), _FRACTION)


# Any other operation is set as a call.
_LAYOUTS: dict[str, Callable[[FormulaLayout, Work], Laid]] = {
    "+": FormulaLayout._arithmetic,
    "-": FormulaLayout._arithmetic,
    "*": FormulaLayout._arithmetic,
    "/": FormulaLayout._fraction,
    "^": FormulaLayout._power,
    "negative": FormulaLayout._negative,
    "number": FormulaLayout._number,
    "text": FormulaLayout._text,
    "flag": FormulaLayout._flag,
    "stop": FormulaLayout._flag,
    "name": FormulaLayout._name,
    "field": FormulaLayout._name,
    "given": FormulaLayout._given,
    "unit": FormulaLayout._unit,
    "in_unit": FormulaLayout._in_unit,
    "and": FormulaLayout._junction,
    "or": FormulaLayout._junction,
    "not": FormulaLayout._not,
    "compare": FormulaLayout._compare,
    "member": FormulaLayout._member,
    "cases": FormulaLayout._cases,
    "reduce": FormulaLayout._reduce,
    "solve": FormulaLayout._solve,
}
