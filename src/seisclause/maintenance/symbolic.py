"""A program's formulas as sympy expressions and linear conditions. They are built from nodes, never from strings."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Iterator
from fractions import Fraction

import sympy

from seisclause.compiler.entries import Entry
from seisclause.compiler.nodes import (
    CollectionRows,
    Constant,
    Extreme,
    JoinedRows,
    Link,
    ListRows,
    Node,
    Parameter,
    ProbeRows,
    Reduction,
    Stop,
)
from seisclause.compiler.program import Program
from seisclause.language.intervals import Interval
from seisclause.language.symbolic import SYMBOLIC
from seisclause.maintenance.linear import Condition, Option, at_most_zero

_THROUGH = ("above", "below", "within")
_OTHER_TEXT = "…"


def exact(value: float) -> Fraction:
    """The short decimal or simple fraction that a float stands for."""
    simple = Fraction(value).limit_denominator(1000)
    return simple if math.isclose(simple, value, rel_tol=1e-14) else Fraction(f"{value:.14g}")


def vanishes(expression: sympy.Expr) -> bool:
    """Whether an expression is proved zero. One that is too long to expand is not."""
    return bool(sympy.count_ops(expression) <= 400 and sympy.expand(sympy.numer(sympy.together(expression))) == 0)


class Symbols:
    """Whatever is not arithmetic or logic becomes a variable, named by what it is so that two editions agree on it."""

    def __init__(self, program: Program, ranged_rules: bool = False) -> None:
        """A rule's range binds only what a case supplies. `ranged_rules` assumes it of a computed value too."""
        self.program, self.nodes, self._ranged_rules = program, program.nodes, ranged_rules
        self.node_of: dict[Hashable, int] = {}
        self._names: dict[int, str] = {}
        self._expressions: dict[int, sympy.Expr] = {}

    def name(self, number: int) -> str:
        """A text that is the same for equal computations, in any program."""
        if number not in self._names:
            name = self._spelt(self.nodes[number])
            self._names[number] = name if len(name) < 2000 else f"#{hash(name)}"
        return self._names[number]

    def _spelt(self, node: Node) -> str:
        """Scopes are told by their paths, since their numbers differ between programs."""
        scopes = self.program.scopes
        own: object = node.param
        owner = node.scope if node.op == "reduce" else 0
        match node.param:
            case Parameter(name):
                return name
            case Constant(value):
                return repr(self.program.strings[int(value)] if node.storage == "i" else value)
            case Stop(status):
                own = status
            case Link(owner=owner) | JoinedRows(owner=owner):
                own = None
            case ListRows() | ProbeRows() | CollectionRows():
                own = node.key
        if node.op in ("entry", "check", "given"):
            return f"given {node.key}" if node.op == "given" else node.key
        if node.op == "rows" and (not node.scope or scopes[node.scope].path):
            return f"[{scopes[node.scope].path}]"
        table = node.key if node.op in ("place", "listed", "cell") else ""
        parts = [str(self.expression(a)) if self.nodes[a].storage == "f" else self.name(a) for a in node.args]
        return f"{node.op}{table}{own or ''}{scopes[owner].path}({', '.join(parts)})"

    def declaration(self, number: int) -> Entry:
        """What the pack says of a variable: its `type`, `range` and `choices`."""
        node = self.nodes[number]
        entry = Entry()
        if node.op == "take":
            return self.declaration(node.args[0])
        if isinstance(node.param, Parameter):
            if node.param.span:
                entry["range"] = node.param.span
            if node.param.choices:
                entry["choices"] = {name: {"en": name, "zh": name, "aliases": []} for name in node.param.choices}
        elif node.op in ("position", "len") or (isinstance(node.param, Reduction) and node.param.name == "count"):
            entry = {"type": "integer", "range": Interval(1 if node.op == "position" else 0, math.inf, True, False, "")}
        elif node.op == "entry":
            entry = self.program.entries[node.key]
        if entry.get("kind") == "rule" and not self._ranged_rules:
            entry = entry.copy()
            entry.pop("range", None)
        return entry

    def expression(self, number: int) -> sympy.Expr:
        """A number's formula."""
        if number not in self._expressions:
            op, _, args, _, _, param = self.nodes[number]
            if isinstance(param, Constant):
                found = sympy.Rational(exact(param.value))
            elif op in _THROUGH:
                found = self.expression(args[0])
            elif op in SYMBOLIC:
                found = SYMBOLIC[op](*map(self.expression, args))
            elif isinstance(param, Extreme) and not any(param.optional):
                found = sympy.Function(param.name)(*sorted(map(self.expression, args), key=sympy.default_sort_key))
            else:
                found = sympy.Symbol(self.name(number), real=True)
                self.node_of[found] = number
            self._expressions[number] = found
        return self._expressions[number]

    def linear(self, expression: sympy.Expr) -> dict[Hashable, Fraction]:
        """An expression as a sum of terms, each of which counts as a variable of its own."""
        terms: dict[Hashable, Fraction] = {}
        for term in sympy.Add.make_args(sympy.expand_mul(expression)):
            coefficient, rest = (
                term.as_independent(*term.free_symbols, as_Add=False) if term.free_symbols else (term, 1)
            )
            if coefficient.is_real is not True:
                coefficient = sympy.Integer(1)
                rest = term
            key = None if rest == 1 else rest
            size = (
                Fraction(int(coefficient.p), int(coefficient.q))
                if coefficient.is_Rational
                else exact(float(coefficient))
            )
            terms[key] = terms.get(key, 0) + size
        return terms

    def condition(self, number: int) -> Condition:
        """A condition's logic."""
        op, _, args, _, _, param = self.nodes[number]
        if isinstance(param, Constant):
            return bool(param.value)
        if op in ("and", "or", "not"):
            return (op, *map(self.condition, args))
        if op == "<=":
            return self._inequality(self.linear(self.expression(args[0]) - self.expression(args[1])))
        if op == "==" and self.nodes[args[0]].storage == "b":
            a, b = map(self.condition, args)
            return ("or", ("and", a, b), ("and", ("not", a), ("not", b)))
        if op == "==" and sum(self.nodes[arg].op == "constant" for arg in args) == 1:
            variable, literal = sorted(args, key=lambda arg: self.nodes[arg].op == "constant")
            every = self.declaration(variable).get("choices") or [*self.program.strings, _OTHER_TEXT]
            return self._among(
                variable, {self.program.strings[int(self.nodes[literal].param_as(Constant).value)]}, every
            )
        return self._among(number, {True}, (False, True))

    def _among(self, number: int, values: set[Option], every: Iterable[Option]) -> Condition:
        self.node_of[self.name(number)] = number
        return ("in", self.name(number), frozenset(values), frozenset(every))

    def is_discrete(self, variable: Hashable) -> bool:
        """Whether a number takes only whole or listed values."""
        declared = self.declaration(self.node_of[variable]) if variable in self.node_of else {}
        return declared.get("type") == "integer" or "choices" in declared

    def _inequality(self, terms: dict[Hashable, Fraction]) -> Condition:
        condition = at_most_zero(terms)
        if isinstance(condition, tuple) and len(condition[1]) == 2:
            (variable, _), (_, constant) = condition[1]
            if variable in self.node_of and self.declaration(self.node_of[variable]).get("type") == "integer":
                # Between two whole numbers there is none, so the bound moves to the middle.
                if -1 in condition[2]:
                    return at_most_zero({variable: Fraction(1), None: -math.floor(-constant) - Fraction(1, 2)})
                return ("not", at_most_zero({variable: Fraction(1), None: -math.ceil(-constant) + Fraction(1, 2)}))
        return condition

    def bounds(self, variable: Hashable) -> Iterator[Condition]:
        """What the pack declares of a number; of a product of positive numbers, that it is positive."""
        if variable not in self.node_of:
            if self.is_positive(variable):
                yield ("not", at_most_zero({variable: Fraction(1)}))
            return
        declared = self.declaration(self.node_of[variable])
        if "choices" in declared:
            planes = [((variable, Fraction(1)), (None, -Fraction(choice))) for choice in declared["choices"]]
            yield ("or", *(("sign", plane, frozenset({0})) for plane in planes))
        elif "range" in declared:
            span = declared["range"]
            for end, is_closed, side in ((span.low, span.closed_low, -1), (span.high, span.closed_high, 1)):
                if math.isfinite(end):
                    yield (
                        "sign",
                        ((variable, Fraction(1)), (None, -exact(end))),
                        frozenset({-side, 0} if is_closed else {-side}),
                    )

    def is_positive(self, term: sympy.Expr) -> bool:
        """Whether the declared ranges make a term positive."""
        spans = {s: self.declaration(self.node_of[s]).get("range") for s in term.free_symbols if s in self.node_of}
        positive = {
            s: sympy.Dummy(positive=True)
            for s, span in spans.items()
            if span and (span.low > 0 or (span.low == 0 and not span.closed_low))
        }
        return bool(term.xreplace(positive).is_positive)
