"""The chain rule, run backward over an evaluation with sympy's derivative of each operation."""

from __future__ import annotations

from functools import cache

import numpy as np
import sympy

from seisclause.basics.arrays import Floats
from seisclause.compiler.nodes import Node, Reduction, TableValue
from seisclause.language.symbolic import SYMBOLIC
from seisclause.runtime.contests import has_won
from seisclause.runtime.flow import Edge, edges
from seisclause.runtime.frame import Frame
from seisclause.runtime.lookups import lookup
from seisclause.runtime.status import spread

_PASSED_ON = ("entry", "select", "take", "within", "running", "sum")
_FLAT = ("floor", "ceil", "round", "sign", "len", "count")


def gradient(frame: Frame, target: int, row: int) -> dict[int, Floats]:
    """By node, the derivative of one row of `target` by each of its rows; NaN where no formula leads there."""
    weights = {target: np.zeros(frame.layout(frame.nodes[target].scope).size)}
    weights[target][row] = 1.0
    for number in range(target, 0, -1):
        if number not in weights or not weights[number].any():
            continue
        for arg, rows, sources in edges(frame, number):
            if _carries_numbers(frame.nodes[arg], frame.nodes[number]):
                counts = weights[number][rows] != 0
                edge = Edge(arg, rows[counts], sources[counts])
                own = weights.setdefault(arg, np.zeros(frame.layout(frame.nodes[arg].scope).size))
                np.add.at(own, edge.sources, weights[number][edge.rows] * _slopes(frame, number, edge))
    return weights


def _carries_numbers(source: Node, user: Node) -> bool:
    """The rows of a loop do so only on their way to its variable."""
    if source.op in ("rows", "collection", "join"):
        return user.op in ("element", "rows")
    return source.storage in "fo"


@cache
def _derivative(op: str, count: int, by: int) -> tuple[tuple[sympy.Symbol, ...], sympy.Expr]:
    variables = sympy.symbols(f"x:{count}", real=True)
    return variables, sympy.diff(SYMBOLIC["/" if op == "ratio" else op](*variables), variables[by])


def _slopes(frame: Frame, number: int, edge: Edge) -> Floats | float:
    """The derivative of a node by one of its arguments on the rows of an edge; NaN where it has no formula."""
    node = frame.nodes[number]
    name = node.param.name if isinstance(node.param, Reduction) else node.op
    if name in _PASSED_ON:
        return 1.0
    if name in _FLAT:
        return 0.0
    if name in SYMBOLIC or name == "ratio":
        return _of_formula(frame, node, edge)
    if isinstance(node.param, TableValue) and len(node.args) == 2:
        _, slopes = lookup(frame.program, node.key).column(node.param.column, "f").terms
        return np.asarray(slopes[frame.arrays(node.args[0], node.scope).data[edge.rows]])
    if name == "extreme":
        codes = spread(frame.taken[number], frame.layout(node.scope).size)[edge.rows].tolist()
        return np.array([has_won(code, node.args.index(edge.arg)) / max(code.bit_count(), 1) for code in codes])
    if name in ("max", "min", "mean"):
        own = frame.arrays(edge.arg).data[edge.sources]
        best = frame.arrays(number).data[edge.rows]
        shares = np.ones(len(own)) if name == "mean" else np.isclose(own, best, rtol=1e-9, atol=0).astype(float)
        return np.asarray(shares / np.maximum(np.bincount(edge.rows, shares)[edge.rows], 1))
    return np.nan


def _of_formula(frame: Frame, node: Node, edge: Edge) -> Floats:
    values = zip(*(frame.arrays(arg, node.scope).data[edge.rows].tolist() for arg in node.args), strict=True)
    variables, slope = _derivative(node.op, len(node.args), node.args.index(edge.arg))
    if len(set(node.args)) < len(node.args):  # x * x has two edges, which share the whole
        _, other = _derivative(node.op, 2, 1)
        slope = (slope + other) / 2
    found = [slope.xreplace(dict(zip(variables, map(sympy.Float, row), strict=True))) for row in values]
    return np.array([float(each) if each.is_number and each.is_real else np.nan for each in found])
