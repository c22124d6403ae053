"""Concrete values at which a condition holds, checked by running the rules on them."""

from __future__ import annotations

import math
import random
from collections.abc import Hashable, Iterator
from fractions import Fraction
from itertools import islice

import numpy as np
import sympy

from seisclause.audit.schema import Plain
from seisclause.audit.work import symbolic
from seisclause.basics.units import in_unit
from seisclause.compiler.terms import Term, terms_in
from seisclause.language.operators import ARITHMETIC, LOGIC
from seisclause.maintenance.linear import Condition, Region, planes_in, point_in, regions
from seisclause.maintenance.symbolic import Symbols
from seisclause.messages import Message
from seisclause.reports.inline import inline, shown
from seisclause.runtime.data import Data, Texts
from seisclause.runtime.frame import Frame, RowLayout, top_rows
from seisclause.runtime.status import DTYPES, NodeValue

_COMPUTED = {
    *ARITHMETIC,
    *LOGIC,
    "constant",
    "stop",
    "and",
    "or",
    "select",
    "extreme",
    "within",
    "place",
    "cell",
    "listed",
}
_REGIONS, _POINTS = 12, 4

Drawn = float | Fraction | bool | str
Point = dict[Hashable, Drawn]


def within_ranges(symbols: Symbols, condition: Condition) -> Condition:
    """The condition, with what the pack declares of each number in it."""
    variables = dict.fromkeys(variable for plane in planes_in(condition) for variable, _ in plane[:-1])
    variables |= dict.fromkeys(s for term in list(variables) for s in sorted(term.free_symbols, key=str))  # type: ignore[attr-defined]
    return ("and", condition, *(bound for variable in variables for bound in symbols.bounds(variable)))


def some_regions(symbols: Symbols, condition: Condition) -> list[Region]:
    """The first few regions in which a condition may hold; none proves that it cannot. Raises Undecided."""
    return list(islice(regions(within_ranges(symbols, condition)), _REGIONS))


def all_regions(symbols: Symbols, condition: Condition) -> list[Region]:
    """Regions that hold every point at which a condition may hold. Raises Undecided."""
    return list(regions(within_ranges(symbols, condition)))


def points(symbols: Symbols, found: list[Region]) -> Iterator[Point]:
    """Points of these regions at which the terms that are not linear really have the values that were assumed."""
    chance = random.Random(0)
    for region in found:
        for _ in range(_POINTS):
            point = point_in(region, chance)
            if _realised(symbols, point):
                yield point


def _realised(symbols: Symbols, point: Point) -> bool:
    """Each such term is given its value by moving one of its symbols that nothing else fixes."""
    terms: list[sympy.Expr] = [term for term in point if term not in symbols.node_of]
    fixed: set[sympy.Symbol] = set()
    for term in terms:
        wanted = float(point.pop(term))
        for symbol in sorted(term.free_symbols - fixed, key=str):
            others = {s: sympy.Float(float(point.setdefault(s, 1))) for s in term.free_symbols if s != symbol}
            solved = _solved(term.xreplace(others) - wanted, symbol)
            span = symbols.declaration(symbols.node_of[symbol]).get("range")
            if solved is not None and not symbols.is_discrete(symbol) and (not span or span.holds(solved)):
                point[symbol] = solved
                break
        else:
            return False
        fixed |= term.free_symbols
    return True


def _solved(expression: sympy.Expr, symbol: sympy.Symbol) -> float | None:
    if expression.atoms(sympy.core.function.AppliedUndef, sympy.floor, sympy.ceiling):
        return None
    constant, rest = expression.as_independent(symbol, as_Add=True)
    coefficient, power = rest.as_coeff_exponent(symbol)
    if not power or coefficient.has(symbol):
        return None
    root = (-constant / coefficient) ** (1 / power)
    return float(root) if root.is_real and root.is_finite else None


class Trial(Frame):
    """The rules at one point. A rule that depends on the point is computed; any other value is drawn at random."""

    def __init__(self, symbols: Symbols, point: Point, chance: random.Random) -> None:
        super().__init__(symbols.program, Data(1, Texts(symbols.program.strings)))
        self.symbols, self.chance = symbols, chance
        self.point = {str(variable): value for variable, value in point.items()}
        self.read: dict[int, Drawn] = {}
        self._depending: dict[int, bool] = {}

    def layout(self, scope: int) -> RowLayout:
        return top_rows(1)

    def lifted(self, column: NodeValue, home: int, scope: int) -> NodeValue:
        return column

    def _depends(self, number: int) -> bool:
        if number not in self._depending:
            node = self.nodes[number]
            is_open = node.op in _COMPUTED or node.op == "entry"
            self._depending[number] = self.symbols.name(number) in self.point or (
                is_open and any(map(self._depends, node.args))
            )
        return self._depending[number]

    def get(self, number: int) -> NodeValue:
        node = self.nodes[number]
        is_fixed = node.op not in (*ARITHMETIC, "constant") and self.symbols.name(number) in self.point
        if node.op in _COMPUTED and not is_fixed:
            return super().get(number)
        if node.op == "entry" and not is_fixed and self._depends(number):
            return self.get(node.args[1])
        if number not in self.read:
            self.read[number] = (
                self.point[name] if (name := self.symbols.name(number)) in self.point else self._drawn(number)
            )
            self.point.setdefault(f"drawn {name}", self.read[number])
        value = self.read[number]
        return NodeValue(DTYPES[node.storage](self.data.texts.code(value) if isinstance(value, str) else value), None)

    def _drawn(self, number: int) -> Drawn:
        declared = self.symbols.declaration(number)
        storage = self.nodes[number].storage
        if (name := f"drawn {self.symbols.name(number)}") in self.point:
            return self.point[name]
        if "choices" in declared:
            choice = self.chance.choice(list(declared["choices"]))
            return choice if storage == "i" else float(choice)
        if storage != "f":
            return self.chance.random() < 0.5 if storage == "b" else 0
        usual = declared.get("plausible", declared.get("range"))
        low, high = (usual.low, usual.high) if usual else (0, math.inf)
        low = low if math.isfinite(low) else min(high - 1, 0)
        value = low + self.chance.randint(1, 9) / 10 * (high - low if math.isfinite(high) else max(4, abs(low)))
        return math.ceil(value) if declared.get("type") == "integer" else value

    def holds(self, number: int) -> bool | None:
        """A condition's value; None if it has none."""
        data, status = self.value(number)
        return bool(data) if status is None else None

    def outcome(self, number: int) -> Plain:
        """A node's value, with a text spelt out; None if it has none."""
        data, status = self.value(number)
        if status is not None or not isinstance(data, np.generic):
            return None
        return self.data.texts.words[int(data)] if self.nodes[number].storage == "i" else data.item()

    def is_consistent(self) -> bool:
        """Whether the values that were read can be had together: none of them is computed from another."""
        for number in self.read:
            waiting, seen = list(self.nodes[number].args), set[int]()
            while waiting:
                if (arg := waiting.pop()) in self.read:
                    return False
                if arg not in seen and self.nodes[arg].op != "rows":
                    seen.add(arg)
                    waiting += self.nodes[arg].args
        return True

    def described(self, terms: list[Term]) -> str:
        """The values that were read, by the names that these formulas have for them."""
        named: dict[int, Term] = {}
        for term in (inner for outer in terms for inner in terms_in(outer)):
            if "node" in term and term["op"] not in ("unit", "in_unit", "function"):
                named.setdefault(term["node"], term)
        parts = []
        for number, value in self.read.items():
            entry = self.symbols.declaration(number)
            name, unit = (
                (inline(symbolic(named[number])), named[number].get("unit", ""))
                if number in named
                else (entry.get("name"), entry.get("unit", ""))
            )
            said = value if isinstance(value, bool | str) else in_unit(float(value), unit)
            parts += [f"{name} = {shown({'value': said, 'unit': unit}, digits=6)}"] if name else []
        return ", ".join(parts) or Message("any values")


def differ(a: Plain, b: Plain) -> bool:
    """Whether two outcomes are both there, and not the same."""
    if isinstance(a, float) and isinstance(b, float):
        return not math.isclose(a, b, rel_tol=1e-7, abs_tol=1e-12)
    return a is not None and b is not None and bool(a != b)
