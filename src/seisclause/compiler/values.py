"""The type of a value in a formula, and the checks that types agree."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Unpack

from seisclause.basics import units
from seisclause.basics.units import PLAIN, Dimension
from seisclause.compiler.terms import Term, TermParts
from seisclause.language.parser import FormulaError
from seisclause.language.tree import Expr
from seisclause.messages import Message

_STORAGE = {"number": "f", "bool": "b", "text": "i", "ref": "i", "collection": "i"}
_WORDS = {
    "bool": Message("a condition"),
    "text": Message("a text"),
    "ref": Message("an item"),
    "collection": Message("a collection"),
    "record": Message("a kernel's result"),
    "file": Message("a file"),
    "number": Message("a number"),
    "list": Message("a list"),
    "any": Message("no value"),
}


@dataclass(frozen=True)
class Type:
    """`of` is a list's kind of element, a result's kernel or an object's name."""

    kind: str
    dimension: Dimension | None = None  # None for the number 0, which fits any
    unit: str = ""  # to show it in
    choices: frozenset[str] | None = None
    of: str = ""
    scope: int = 0  # of an item or a collection
    owner: int = 0  # the scope from which a collection was reached

    @property
    def storage(self) -> str:
        """How a node holds it."""
        return _STORAGE.get(self.kind, "o")

    @property
    def element(self) -> Type:
        """The type of a list's elements."""
        return replace(self, kind=self.of, of="")

    def as_message(self) -> str:
        """What it is, in words."""
        if self.kind == "number":
            return units.describe(self.dimension or PLAIN)
        return (
            Message("a list, each {element}", element=self.element)
            if self.kind == "list"
            else _WORDS.get(self.kind, Message("a {name}", name=self.of))
        )


BOOL = Type("bool")
TEXT = Type("text")
NUMBER = Type("number", PLAIN)
ANY = Type("any")


class Compiled(NamedTuple):
    """A compiled piece of a formula."""

    node: int
    type: Type
    term: Term


def valued(
    node: int, type_: Type, op: str, text: str = "", args: Sequence[Compiled] = (), **more: Unpack[TermParts]
) -> Compiled:
    """A value with its term."""
    term: Term = {"op": op, "node": node}
    if text:
        term["text"] = str(text)
    if args:
        term["args"] = [arg.term for arg in args]
    if type_.unit:
        term["unit"] = type_.unit
    if type_.kind != "number":
        term["kind"] = type_.kind
    if type_.kind == "ref":
        term["of"] = type_.scope
    return Compiled(node, type_, {**term, **more})


def labelled(value: Compiled, label: str) -> Compiled:
    """The value as a named candidate or argument."""
    return value._replace(term={**value.term, "label": str(label)})


def fault(expr: Expr, message: str) -> FormulaError:
    """An error that underlines this piece of the formula."""
    return FormulaError(message, expr.start, expr.end)


def number(dimension: Dimension | None, unit: str | None = None) -> Type:
    """A number, shown in the usual unit of its dimension unless another is named."""
    return Type("number", dimension, units.usual_unit(dimension or PLAIN) if unit is None else unit)


def list_of(element: Type) -> Type:
    """A list of such values."""
    return replace(element, kind="list", of=element.kind)


def declared_type(text: str) -> Type:
    """A type as a function, a table or a kernel declares it. Raises ValueError for a bad unit."""
    text = text.removesuffix("?")
    if text in ("bool", "text", "file"):
        return Type(str(text))
    if text.startswith("list["):
        return list_of(declared_type(text[5:-1]))
    if text.startswith("object["):
        return Type("object", of=text[7:-1])
    return number(units.declared(text).dimension, str(text))


def fits(found: Type, wanted: Type) -> bool:
    """Whether two values can stand for one another."""
    if "any" in (found.kind, wanted.kind):
        return True
    same_dimension = found.dimension is None or wanted.dimension is None or found.dimension == wanted.dimension
    return (found.kind, found.of, found.scope) == (wanted.kind, wanted.of, wanted.scope) and same_dimension


def require(value: Compiled, wanted: Type | str, expr: Expr) -> Compiled:
    """The value, if it is of this type or kind."""
    described: str | Type
    if isinstance(wanted, str):
        is_fit = value.type.kind == wanted
        described = _WORDS[wanted]
    else:
        is_fit = fits(value.type, wanted)
        described = wanted
    if not is_fit:
        raise fault(expr, Message("this is {type}, where {described} belongs.", type=value.type, described=described))
    return value


def merged(first: Type, second: Type) -> Type:
    """The type of a value that may be either of two that fit."""
    if first.kind == "any" or (first.dimension is None and second.dimension is not None):
        return second
    if first.kind == second.kind == "text":
        return replace(first, choices=first.choices and second.choices and first.choices | second.choices)
    return first


def common(values: Sequence[Compiled], exprs: Sequence[Expr]) -> Type:
    """The type that all the values share."""
    shared = ANY
    for value, expr in zip(values, exprs, strict=True):
        if not fits(value.type, shared):
            raise fault(expr, Message("this is {type}, but what it meets is {shared}.", type=value.type, shared=shared))
        shared = merged(shared, value.type)
    return shared
