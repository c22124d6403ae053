"""From the text of a formula to its parse tree."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cache, lru_cache
from typing import cast

from lark import Lark, Token, Transformer, UnexpectedInput

from seisclause.basics.resources import GRAMMAR
from seisclause.language.tree import Expr
from seisclause.messages import Message

MAX_FORMULA_LENGTH = 20_000
MAX_FORMULA_DEPTH = 100

_ADVICE = {
    "*": Message(" A power is written with ^."),
    "=": Message(" Equality is written ==."),
    "$END": Message(" Inside {…} YAML ends a formula at a comma; write it in block style."),
}


Children = list[Expr | Token]


class FormulaError(Exception):
    """A fault in the characters from `start` to `end` of a formula."""

    def __init__(self, message: str, start: int, end: int) -> None:
        super().__init__(message)
        self.start, self.end = start, end


def _span(children: Children) -> tuple[int, int]:
    first, last = children[0], children[-1]
    start = first.start if isinstance(first, Expr) else first.start_pos
    end = last.end if isinstance(last, Expr) else last.end_pos
    return start or 0, end or 0


def _operands(children: Children) -> tuple[Expr, ...]:
    return tuple(child for child in children if isinstance(child, Expr))


def _node(op: str, children: Children, text: str = "", args: tuple[Expr, ...] | None = None) -> Expr:
    operands = _operands(children) if args is None else args
    start, end = _span(children)
    depth = 1 + max((operand.depth for operand in operands), default=0)
    if depth > MAX_FORMULA_DEPTH:
        raise FormulaError(
            Message("the formula nests deeper than the limit of {limit} levels.", limit=MAX_FORMULA_DEPTH), start, end
        )
    return Expr(op, str(text), operands, start, end, depth)


def _builds(op: str, text_at: int | None = None, enclosed: bool = False) -> Callable[[object, Children], Expr]:
    def build(_: object, children: Children) -> Expr:
        text = "" if text_at is None else str(children[text_at])
        return _node(op, children, text[1:-1] if enclosed else text)

    return build


class _Builder(Transformer[Token, Expr]):
    conditional = _builds("if")
    disjunction = _builds("or")
    conjunction = _builds("and")
    logical_not = _builds("not")
    member = _builds("member")
    negative = _builds("negative")
    interval = _builds("interval")
    in_unit = _builds("in_unit", -1, enclosed=True)
    with_unit = _builds("unit", -1, enclosed=True)
    text = _builds("text", 0, enclosed=True)
    number = _builds("number", 0)
    name = _builds("name", 0)
    call = _builds("call", 0)
    keyword = _builds("keyword", 0)
    attribute = _builds("attribute", -1)

    def binary(self, children: Children) -> Expr:
        return _node(str(children[1]), children)

    def comparison(self, children: Children) -> Expr:
        return _node("compare", children, " ".join(map(str, children[1::2])))

    def group(self, children: Children) -> Expr:
        [inner] = _operands(children)
        start, end = _span(children)
        return replace(inner, start=start, end=end)

    def counted(self, children: Children) -> Expr:
        return replace(self.loop([children[0], *children]), start=_span(children)[0])

    def loop(self, children: Children) -> Expr:
        if len(children) < 3 or children[2] != "in":
            return _node("for", children)
        variable, *others = _operands(children[1:])
        if variable.op != "name":
            raise FormulaError(Message("a variable's name belongs before `in`."), variable.start, variable.end)
        return _node("for", children, variable.text, tuple(others))


@cache
def _parser() -> Lark:
    grammar = (GRAMMAR / "formula.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", transformer=_Builder(), keep_all_tokens=True)


@lru_cache(maxsize=8192)
def _parse(formula: str) -> Expr:
    try:
        return cast(Expr, _parser().parse(formula))  # the transformer has built it
    except UnexpectedInput as error:
        token = getattr(error, "token", None)
        if token is not None and token.type == "$END":
            raise FormulaError(
                Message("the formula ends too early.{advice}", advice=_ADVICE["$END"]), len(formula), len(formula)
            ) from None
        start = error.pos_in_stream or 0
        found = formula[start] if token is None else str(token)
        raise FormulaError(
            Message("unexpected `{found}`.{advice}", found=found, advice=_ADVICE.get(found, "")),
            start,
            start + len(found),
        ) from None


def parse(formula: str) -> Expr:
    """Raises FormulaError."""
    if len(formula) > MAX_FORMULA_LENGTH:
        raise FormulaError(
            Message("the formula is longer than the limit of {limit:,} characters.", limit=MAX_FORMULA_LENGTH), 0, 1
        )
    return _parse(str(formula))
