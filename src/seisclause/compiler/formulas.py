"""Compiling a formula: names, operators, conditions and cases."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import NamedTuple, Protocol, cast

from seisclause.basics import units
from seisclause.basics.documents import Spec, bare, place_of, problem_at
from seisclause.basics.errors import Problem
from seisclause.basics.text import nearest
from seisclause.basics.units import PLAIN
from seisclause.compiler.entries import Entry
from seisclause.compiler.graph import Graph, TooLarge
from seisclause.compiler.names import Context, Declared, Located
from seisclause.compiler.nodes import Named
from seisclause.compiler.program import KernelAbout, Site
from seisclause.compiler.terms import CaseAbout, TermCase, TermParts
from seisclause.compiler.values import (
    ANY,
    BOOL,
    NUMBER,
    TEXT,
    Compiled,
    Type,
    common,
    fault,
    fits,
    merged,
    number,
    require,
    valued,
)
from seisclause.language.parser import FormulaError, parse
from seisclause.language.tree import Expr
from seisclause.messages import Message, all_of, as_message, in_both
from seisclause.packs.model import Declaration, Pack

MAX_TERMS = 1_000_000
MAX_CASES = 200
_STOPS = ("missing", "error", "not_applicable")
_NO_CASE = Message("None of its cases holds.")


class Broken(Exception):
    """Something that this depends on has a fault, which is already recorded."""


class Branch(NamedTuple):
    """One case, compiled. The last may have no condition."""

    when: Compiled | None
    then: Compiled
    about: CaseAbout | None = None


class Builder(Protocol):
    """What a formula needs of the pack's compiler."""

    pack: Pack
    graph: Graph
    declared: Declared
    problems: list[Problem]
    terms: int
    calling: list[str]
    kernels: dict[str, KernelAbout]

    def writer(self) -> str: ...
    def note_use(self, key: str) -> None: ...
    def use(self, key: str, formula: Formula, expr: Expr) -> Compiled: ...
    def call(self, formula: Formula, expr: Expr, context: Context) -> Compiled: ...
    def attribute(self, formula: Formula, expr: Expr, context: Context) -> Compiled: ...
    def with_needs(self, holder: Spec, body: Compiled, context: Context) -> Compiled: ...
    def scope_of(self, entry: Declaration) -> int: ...
    def finished(self, entry: Declaration) -> Entry: ...


def refuse(builder: Builder, where: object, message: str) -> Broken:
    """Record a fault of the pack."""
    builder.problems.append(problem_at(where, message))
    return Broken()


def compile_formula(
    builder: Builder, text: str, context: Context, wanted: Type | None = None, choices: Sequence[str] = ()
) -> Compiled:
    """A formula's value. Among `choices`, an outcome may be written without quotes."""
    formula = Formula(builder, text)
    with underlining(builder, text):
        expr = Expr("text", text.strip(), end=len(text)) if text.strip() in choices else _quoted(parse(text), choices)
        value = formula.value(expr, context)
        return value if wanted is None else require(value, wanted, expr)


@contextmanager
def underlining(builder: Builder, text: str) -> Iterator[None]:
    """A fault in this formula is recorded at its characters."""
    try:
        yield
    except FormulaError as error:
        builder.problems.append(problem_at(text, as_message(error), error.start, error.end))
        raise Broken from None


def _quoted(expr: Expr, choices: Sequence[str]) -> Expr:
    if choices and expr.op == "text" and expr.text not in choices:
        raise fault(
            expr,
            Message('"{text}" is not among the choices.{advice}', text=expr.text, advice=nearest(expr.text, choices)),
        )
    if expr.op == "name" and expr.text in choices:
        return replace(expr, op="text")
    if expr.op == "if" and len(expr.args) == 3:
        return replace(expr, args=(_quoted(expr.args[0], choices), expr.args[1], _quoted(expr.args[2], choices)))
    return expr


def compile_body(
    builder: Builder, entry: Declaration, context: Context, field: str, choices: Sequence[str] = ()
) -> Compiled:
    """The `formula` (or `require`) or the `cases` of a rule, check or function."""
    spec = entry.spec
    if (field in spec) == ("cases" in spec) or not 0 < len(spec.get("cases", [0])) <= MAX_CASES:
        raise refuse(
            builder,
            entry.name,
            Message(
                "{entry} needs either `{field}` or 1 to {limit} `cases`.",
                entry=entry.name,
                field=field,
                limit=MAX_CASES,
            ),
        )
    if field in spec:
        return compile_formula(builder, spec[field], context, choices=choices)
    cases, shared, broken = [], ANY, False
    for case in spec["cases"]:
        try:
            when, outcome, text = _case(builder, entry, case, context, choices)
            if not fits(outcome.type, shared):
                raise refuse(
                    builder,
                    text,
                    Message("this is {type}, but an earlier case gives {shared}.", type=outcome.type, shared=shared),
                )
        except Broken:
            broken = True
            continue
        shared = merged(shared, outcome.type)
        cases.append(Branch(when, outcome, _about(builder, entry, case)))
    if broken:
        raise Broken
    return choose(builder.graph, cases, shared, entry.key)


def _about(builder: Builder, entry: Declaration, case: Spec) -> CaseAbout:
    about: CaseAbout = {}
    if case.get("ref"):
        about["ref"] = entry.refs(case)
    if "note" in case:
        about["note"] = bare(case["note"])
    if builder.graph.sited:
        about["at"] = place_of(case)
    return about


def _case(
    builder: Builder, entry: Declaration, case: Spec, context: Context, choices: Sequence[str]
) -> tuple[Compiled | None, Compiled, object]:
    outcomes = [key for key in ("then", "otherwise", *_STOPS) if key in case]
    is_last = case is entry.spec["cases"][-1]
    if len(outcomes) != 1 or ("when" in case) == ("otherwise" in case) or ("otherwise" in case and not is_last):
        raise refuse(builder, case, Message("a case has `when` and one outcome; only the last may be `otherwise`."))
    when = compile_formula(builder, case["when"], context, BOOL) if "when" in case else None
    kind, written = outcomes[0], case[outcomes[0]]
    if kind == "otherwise" and isinstance(written, dict):
        if len(written) != 1:
            raise refuse(
                builder, case, Message("`otherwise` takes a formula, or one of missing, error and not_applicable.")
            )
        [(kind, written)] = written.items()
    if kind in _STOPS:
        return when, valued(builder.graph.stop(str(kind), written, entry.key), ANY, "stop", kind), written
    return when, builder.with_needs(case, compile_formula(builder, written, context, choices=choices), context), written


def choose(graph: Graph, cases: Sequence[Branch], type_: Type, key: str) -> Compiled:
    """The outcome of the first case whose condition holds. `key` names the entry whose `cases` these are."""
    args = [value.node for when, outcome, _ in cases for value in (when, outcome) if value]
    if cases[-1].when:
        args.append(graph.stop("error", in_both(_NO_CASE), key))
    terms: list[TermCase] = []
    for when, outcome, about in cases:
        terms.append({"then": outcome.term})
        terms[-1].update(cast(TermCase, about or {}))
        if when:
            terms[-1]["when"] = when.term
    return valued(graph.add("select", type_.storage, args, key=key), type_, "cases", key, cases=terms)


class Formula:
    """Compiles the pieces of one formula's text."""

    def __init__(self, builder: Builder, text: str) -> None:
        self.builder, self.graph, self.text = builder, builder.graph, text

    def value(self, expr: Expr, context: Context) -> Compiled:
        """Any piece that stands for a value."""
        value = self.piece(expr, context)
        if value.type.kind == "collection":
            raise fault(expr, Message("a collection has no value of its own; reduce over it, as in sum(x for items)."))
        return value

    def piece(self, expr: Expr, context: Context) -> Compiled:
        """A value or a collection."""
        self.builder.terms += 1
        if self.builder.terms > MAX_TERMS:
            raise TooLarge(Message("its formulas expand to more than the limit of {limit:,} terms.", limit=MAX_TERMS))
        if expr.op not in _PIECES:
            raise fault(expr, Message("this belongs only in the brackets of a reduction or a call."))
        return _PIECES[expr.op](self, expr, context)

    def numbers(self, exprs: Sequence[Expr], context: Context) -> list[Compiled]:
        """Pieces that must be numbers, of any dimension."""
        return [require(self.value(expr, context), "number", expr) for expr in exprs]

    def condition(self, expr: Expr, context: Context) -> Compiled:
        """A piece that must be true or false."""
        return require(self.value(expr, context), BOOL, expr)

    def written(self, expr: Expr) -> str:
        """A piece's own text, on one line."""
        return " ".join(self.text[expr.start : expr.end].split())

    def site(self, expr: Expr, kind: str) -> Site | None:
        """Where a piece stands in the pack, if the graph keeps sites."""
        if not self.graph.sited:
            return None
        place = problem_at(self.text, "", expr.start, expr.end).place
        mark = f"{getattr(self.text, 'column', 0)} {expr.start}"
        return Site(self.builder.writer(), place, self.written(expr), kind, mark)

    def locate(self, expr: Expr, context: Context) -> Compiled | Located:
        """What a name or `item.name` refers to, before it is compiled."""
        if expr.op == "name":
            found = context.find(expr.text)
            known = context.visible
        else:
            owner = require(self.piece(expr.args[0], context), "ref", expr.args[0])
            found = context.member(expr.text, owner.node, owner.type.scope)
            known = partial(context.names_in, owner.type.scope)
        if found is None:
            homes = [self.graph.scopes[s].path for s, names in context.declared.items() if expr.text in names]
            advice = (
                Message(" It belongs to {homes}.", homes=all_of(homes)) if any(homes) else nearest(expr.text, known())
            )
            raise fault(expr, Message("`{text}` is not known here.{advice}", text=expr.text, advice=advice))
        return found

    def read(self, member: Located, expr: Expr, owner: Compiled | None = None) -> Compiled:
        """The value of a declared name."""
        graph = self.graph
        scope, name, address = member
        key = self.builder.declared[scope].get(name)
        more: TermParts = {"owner": owner.term} if owner else {}
        if key is None:
            type_ = {"id": TEXT, "index": NUMBER}.get(name, BOOL)
            node = graph.add("position", type_.storage, (graph.scopes[scope].rows,), Named(name))
        else:
            node, type_, _ = self.builder.use(key, self, expr)
            more["entry"] = key
            if not graph.is_identity(address):
                more["address"] = address
        if type_.kind == "collection":
            return valued(address, replace(type_, owner=scope), "name", self.written(expr))
        return valued(graph.take(node, address, scope), type_, "name", name, **more)

    def _name(self, expr: Expr, context: Context) -> Compiled:
        if expr.text in ("true", "false"):
            return valued(self.graph.flag(expr.text == "true"), BOOL, "flag", expr.text)
        if expr.text == "pi":
            return valued(self.graph.constant(math.pi), NUMBER, "number", "pi")
        found = self.locate(expr, context)
        return (
            self.read(found, expr) if isinstance(found, Located) else valued(found.node, found.type, "name", expr.text)
        )

    def _number(self, expr: Expr, context: Context) -> Compiled:
        value = float(expr.text)
        if math.isinf(value):
            raise fault(expr, Message("the number is too large."))
        node = self.graph.constant(value, self.site(expr, "constant") if value else None)
        return valued(node, NUMBER if value else number(None), "number", expr.text)

    def _text(self, expr: Expr, context: Context) -> Compiled:
        node = self.graph.text(expr.text)
        return valued(node, Type("text", choices=frozenset([expr.text])), "text", expr.text)

    def _unit(self, expr: Expr, context: Context) -> Compiled:
        [operand] = self.numbers(expr.args, context)
        text = expr.text.strip()
        try:
            unit = units.declared(text)
        except ValueError as error:
            raise fault(expr, Message("{error}.", error=error)) from None
        measured = number(unit.dimension, text)
        if expr.op == "unit":
            given, result, sign = NUMBER, measured, "*"
        else:
            given, result, sign = measured, NUMBER, "/"
        require(operand, given, expr.args[0])
        node = self.graph.arithmetic(sign, operand.node, self.graph.constant(float(unit.factor)))
        return valued(node, result, expr.op, text, [operand])

    def _sum(self, expr: Expr, context: Context) -> Compiled:
        operands = self.numbers(expr.args, context)
        node = self.graph.arithmetic(expr.op, *(operand.node for operand in operands))
        return valued(node, common(operands, expr.args), expr.op, args=operands)

    def _product(self, expr: Expr, context: Context) -> Compiled:
        left, right = self.numbers(expr.args, context)
        a = left.type.dimension
        b = right.type.dimension
        sign = 1 if expr.op == "*" else -1
        if a is None or b is None:
            type_ = number(None)
        elif b == PLAIN and (a != PLAIN or not right.type.unit):
            type_ = left.type
        elif a == PLAIN and sign == 1 and (b != PLAIN or not left.type.unit):
            type_ = right.type
        else:
            type_ = number(tuple(x + sign * y for x, y in zip(a, b, strict=True)))
        return valued(self.graph.arithmetic(expr.op, left.node, right.node), type_, expr.op, args=[left, right])

    def _power(self, expr: Expr, context: Context) -> Compiled:
        base, exponent = self.numbers(expr.args, context)
        require(exponent, NUMBER, expr.args[1])
        type_ = NUMBER
        if any(base.type.dimension or ()):
            if exponent.node not in self.graph.known:
                raise fault(expr.args[1], Message("the exponent of {type} must be a constant.", type=base.type))
            type_ = raised(base.type, Fraction(self.graph.known[exponent.node]).limit_denominator(10_000))
        return valued(self.graph.arithmetic("^", base.node, exponent.node), type_, "^", args=[base, exponent])

    def _logic(self, expr: Expr, context: Context) -> Compiled:
        operands = [self.condition(arg, context) for arg in expr.args]
        return valued(
            self.graph.add(expr.op, "b", [operand.node for operand in operands]), BOOL, expr.op, args=operands
        )

    def _comparison(self, expr: Expr, context: Context) -> Compiled:
        operands = [self.value(arg, context) for arg in expr.args]
        common(operands, expr.args)
        if expr.op == "member":
            node = self.graph.junction("or", [self._equal(operands[0], option, expr) for option in operands[1:]])
            return valued(node, BOOL, "member", args=operands)
        links = []
        for i, sign in enumerate(expr.text.split()):
            a, b = operands[i : i + 2]
            if sign in ("==", "!="):
                node = self._equal(a, b, expr)
            else:
                require(a, "number", expr.args[i])
                node = self.graph.at_most(a.node, b.node) if sign in ("<=", ">") else self.graph.at_most(b.node, a.node)
            node = self.graph.negation(node) if sign in ("<", ">", "!=") else node
            if site := self.site(replace(expr, start=expr.args[i].start, end=expr.args[i + 1].end), "comparison"):
                node = self.graph.add("and", "b", (node,), site=site)
            links.append(node)
        return valued(self.graph.junction("and", links), BOOL, "compare", expr.text, operands)

    def _equal(self, a: Compiled, b: Compiled, expr: Expr) -> int:
        if a.type.kind == "number":
            return self.graph.junction("and", [self.graph.at_most(a.node, b.node), self.graph.at_most(b.node, a.node)])
        if a.type.storage == "o":
            raise fault(expr, Message("{type} cannot be compared.", type=a.type))
        for literal, other in ((a, b), (b, a)):
            word = literal.term.get("text", "")
            choices = other.type.choices
            if literal.term["op"] == "text" and other.term["op"] != "text" and choices and word not in choices:
                raise fault(
                    expr,
                    Message(
                        '"{word}" is not among the choices.{advice}', word=word, advice=nearest(word, sorted(choices))
                    ),
                )
        return self.graph.add("==", "b", (a.node, b.node))

    def _conditional(self, expr: Expr, context: Context) -> Compiled:
        if len(expr.args) < 3:
            raise fault(expr, Message("`if` needs its `else`."))
        first, condition, second = expr.args
        then = self.value(first, context)
        other = self.value(second, context)
        cases = [Branch(self.condition(condition, context), then), Branch(None, other)]
        return choose(self.graph, cases, common([then, other], [first, second]), "")


def raised(base: Type, power: Fraction) -> Type:
    """The type of a power."""
    if base.dimension is None:
        return base
    simple = base.unit.isalpha() and power.denominator == 1 and 1 < power < 9 and any(base.dimension)
    return number(tuple(power * n for n in base.dimension), f"{base.unit}^{power}" if simple else None)


_PIECES: dict[str, Callable[[Formula, Expr, Context], Compiled]] = {
    "name": Formula._name,
    "number": Formula._number,
    "text": Formula._text,
    "^": Formula._power,
    "if": Formula._conditional,
    "call": lambda formula, expr, context: formula.builder.call(formula, expr, context),
    "attribute": lambda formula, expr, context: formula.builder.attribute(formula, expr, context),
    **dict.fromkeys(("unit", "in_unit"), Formula._unit),
    **dict.fromkeys(("+", "-", "negative"), Formula._sum),
    **dict.fromkeys(("*", "/"), Formula._product),
    **dict.fromkeys(("and", "or", "not"), Formula._logic),
    **dict.fromkeys(("compare", "member"), Formula._comparison),
}
