"""Operations in which each row depends on the same row of the arguments."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import ALL_ROWS, NO_ROWS, Floats, Mask, Values, uniform
from seisclause.compiler.nodes import Bounds, Constant, Extreme, Node, Stop
from seisclause.language.operators import ARITHMETIC, LOGIC, above, below
from seisclause.runtime.frame import Frame, operation
from seisclause.runtime.status import (
    BLANK,
    DTYPES,
    ERROR,
    MISSING,
    NOT_APPLICABLE,
    SEVERITIES,
    Computed,
    NodeValue,
    Status,
    choose,
    chosen,
    every,
    is_open,
    marked,
    some,
    status_of,
    tidy,
    undecided,
    worst,
)

_FUNCTIONS = ARITHMETIC | LOGIC
_IN_PLACE = frozenset(("+", "-", "*", "/", "sqrt", "square"))
_FRESH = _IN_PLACE | {"^", "^3/4"}  # operations whose result is an array of their own


def operands(frame: Frame, node: Node, args: Sequence[int] | None = None) -> tuple[list[Values], Status]:
    """The data of a node's arguments on its own rows, and the status of something that needs them all."""
    values, status = [], None
    for arg in node.args if args is None else args:
        data, its = frame.at(arg, node.scope)
        values.append(data)
        if its is not None:
            status = worst(status, its)
    return values, status


def finite(data: Floats, status: Status, number: int) -> Computed:
    """Numbers, in error where they are infinite or undefined."""
    lost = ~np.isfinite(data)
    return choose(lost, BLANK["f"], data), marked(status, lost, ERROR | number)


@operation("constant")
def _constant(frame: Frame, node: Node, number: int) -> Computed:
    return DTYPES[node.storage](node.param_as(Constant).value), None


@operation("stop")
def _stop(frame: Frame, node: Node, number: int) -> Computed:
    return BLANK["o"], status_of(SEVERITIES[node.param_as(Stop).status], number)


@operation(*_FUNCTIONS)
def _apply(frame: Frame, node: Node, number: int) -> Computed:
    values, status = operands(frame, node)
    if status is not None and not status.ndim:
        return BLANK[node.storage], status
    try:
        if frame.keep is not None and node.op in _IN_PLACE:
            # An operand that nothing else will read takes the result, which keeps the block in the cache.
            for arg, value in zip(node.args, values, strict=True):
                if arg not in frame.keep and frame.nodes[arg].op in _FRESH and value.ndim:
                    return _FUNCTIONS[node.op](*values, out=value), status
        return _FUNCTIONS[node.op](*values), status
    except FloatingPointError:
        values = operands(frame, node)[0]
        with np.errstate(all="ignore"):
            return finite(_FUNCTIONS[node.op](*values), status, number)


@operation("ratio")
def _ratio(frame: Frame, node: Node, number: int) -> Computed:
    (demand, limit), status = operands(frame, node)
    with np.errstate(all="ignore"):
        return finite(demand / limit, marked(status, limit <= 0, NOT_APPLICABLE | number), number)


@operation("within")
def _within(frame: Frame, node: Node, number: int) -> Computed:
    [arg] = node.args
    span = node.param_as(Bounds).span
    least = frame.scratch.least
    data, status = frame.get(arg)
    if arg not in least:
        least[arg] = float(data.min(initial=np.inf))
    if span.holds(least[arg]) and (span.high == np.inf or span.holds(float(data.max()))):
        return data, status
    return data, marked(status, ~span.holds(data), ERROR | number)


@operation("and", "or")
def _junction(frame: Frame, node: Node, number: int) -> Computed:
    """Three-valued: one operand that decides is enough, whatever the others lack."""
    is_or = node.op == "or"
    status = None
    combine, result = (operator.or_, NO_ROWS) if is_or else (operator.and_, ALL_ROWS)
    for place, arg in enumerate(node.args):
        data, its = frame.at(arg, node.scope)
        if its is not None:
            data = data & (its == 0) if is_or else data | (its != 0)
            status = undecided(status, its)
        result = combine(result, data) if place else data
        if arg != node.args[-1] and (every(result) if is_or else not some(result)):
            break
    return result, None if status is None else chosen(result == is_or, None, status)


@operation("known", "applies")
def _presence(frame: Frame, node: Node, number: int) -> Computed:
    """Whether a missing value applies is not known, so `applies` is missing with it."""
    status = frame.get(node.args[0]).status
    if status is None:
        return ALL_ROWS, None
    least = ERROR if node.op == "known" else MISSING
    return status == 0, chosen((status >= least) & (status < NOT_APPLICABLE), status, None)


@operation("present")
def _present(frame: Frame, node: Node, number: int) -> Computed:
    """True, unless the value is missing or in error. One that does not apply is not waited for."""
    status = frame.get(node.args[0]).status
    return ALL_ROWS, None if status is None else chosen(is_open(status), status, None)


@operation("omissible")
def _omissible(frame: Frame, node: Node, number: int) -> Computed:
    data, status = frame.get(node.args[0])
    if status is None:
        return data, None
    return data, chosen((status != 0) & (status < ERROR), status_of(NOT_APPLICABLE, number), status)


def typed(column: NodeValue, storage: str) -> NodeValue:
    """A value with the blank of its kind where a stop left none."""
    return NodeValue(BLANK[storage], column.status) if column.data is None else column


class _Outcome(NamedTuple):
    """What the rows of a mask take in a choice."""

    rows: Mask
    value: NodeValue


@operation("select")
def _select(frame: Frame, node: Node, number: int) -> Computed:
    """An outcome is computed only if some row takes it. The trail holds the case at which each row stopped."""
    args, scope = node.args, node.scope
    outcomes: list[_Outcome] = []
    waiting = ALL_ROWS
    branch = uniform(np.uint8(0))
    for i in range(0, len(args) - 1, 2):
        holds, status = frame.at(args[i], scope)
        if status is not None and some(stuck := waiting & (status != 0)):
            outcomes.append(_Outcome(stuck, NodeValue(BLANK["o"], status)))
            waiting = waiting ^ stuck
        taken = holds if waiting is ALL_ROWS else waiting & holds
        if some(taken):
            outcomes.append(_Outcome(taken, frame.at(args[i + 1], scope)))
            waiting = ~taken if waiting is ALL_ROWS else waiting ^ taken
        if not some(waiting):
            break
        branch = branch + waiting.view(np.uint8) if waiting.ndim else uniform(np.uint8(i // 2 + 1))
    else:
        outcomes.append(_Outcome(waiting, frame.at(args[-1], scope)))
    frame.taken[number] = branch
    return typed(_merged(outcomes), node.storage)


def _merged(outcomes: list[_Outcome]) -> NodeValue:
    *others, last = outcomes
    data = last.value.data
    status = tidy(last.value.status)
    for rows, value in reversed(others):
        if value.data is not None:
            data = value.data if data is None else choose(rows, value.data, data)
        status = chosen(rows, value.status, status)
    return NodeValue(data, status)


@operation("extreme")
def _extreme(frame: Frame, node: Node, number: int) -> Computed:
    """The trail holds a bit for each candidate that wins, ties included."""
    name, optional = node.param_as(Extreme)
    is_max = name == "max"
    candidates = []
    status = None
    skipped = []
    for arg, may_skip in zip(node.args, optional, strict=True):
        data, its = frame.at(arg, node.scope)
        if may_skip and its is not None:
            absent = its >= NOT_APPLICABLE
            skipped.append(chosen(absent, its, None))
            data = choose(absent, uniform(np.float64(-np.inf if is_max else np.inf)), data)
            its = chosen(absent, None, its)
        candidates.append(data)
        status = worst(status, its)
    best = candidates[0]
    for data in candidates[1:]:
        best = np.maximum(best, data) if is_max else np.minimum(best, data)
    if len(skipped) == len(candidates):
        best = choose(none := np.isinf(best), BLANK["f"], best)
        status = chosen(none, skipped[0], status)
    frame.taken[number] = _winners(candidates, best, is_max)
    return best, status


def _winners(candidates: list[Floats], best: Floats, is_max: bool) -> Values:
    """Candidate i adds 2 to the power of i where it wins."""
    edge = below(best) if is_max else above(best)
    bits = np.uint8 if len(candidates) <= 8 else np.uint64
    winners = uniform(bits(0))
    for i, data in enumerate(candidates):
        won: Values = (data >= edge if is_max else data <= edge).view(np.uint8)
        winners = winners | won * bits(2**i) if i else won.astype(bits, copy=False)
    return winners
