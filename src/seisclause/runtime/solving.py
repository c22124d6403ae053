"""Roots, extremes and integrals over an interval, for all rows at once."""

from __future__ import annotations

import numpy as np

from seisclause.basics.arrays import NO_ROWS, Floats, Mask
from seisclause.compiler.nodes import Named, Node
from seisclause.runtime.elementwise import finite, operands
from seisclause.runtime.frame import Frame, RowLayout, operation
from seisclause.runtime.status import ERROR, Computed, Status, marked, spread, statuses, tidy

_SEARCH_POINTS, _REFINING_POINTS, _REFINEMENTS = 201, 21, 8
_PANELS, _GAUSS_POINTS = 32, 5
_MAX_ITERATIONS = 120


class _Trials:
    """Evaluates the expression at trial values. A row that fails stays at the value at which it did."""

    def __init__(self, frame: Frame, node: Node, status: Status) -> None:
        *_, variable, self.body = node.args
        self.frame = frame
        self.scope = frame.nodes[variable].scope
        self.size = frame.layout(node.scope).size
        self.lacks = statuses(status, self.size)
        self.status = self.lacks
        self.failed_at = np.zeros(self.size)

    def __call__(self, points: Floats) -> Floats:
        points = np.where(self.status[:, None] != self.lacks[:, None], self.failed_at[:, None], points)
        parent = np.repeat(np.arange(self.size), points.shape[1])
        self.last = self.frame.probing(
            self.scope, RowLayout(points.size, parent, points.ravel(), tidy(self.lacks[parent]))
        )
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            data, status = self.last.at(self.body, self.scope)
        if status is not None:
            codes = statuses(status, points.size).reshape(points.shape)
            at = (np.arange(self.size), codes.argmax(axis=1))
            self.failed_at = np.where(self.status == 0, points[at], self.failed_at)
            self.status = np.where(self.status == 0, codes[at], self.status)
        return spread(data, points.size).reshape(points.shape)


def _root(trials: _Trials, low: Floats, high: Floats) -> tuple[Floats, Mask]:
    """Chandrupatla's method. Returns the roots, and the rows on which the expression does not pass through zero."""
    f_a, f_b = trials(np.stack([low, high], axis=1)).T
    a, b = low, high
    best = np.where(np.abs(f_a) <= np.abs(f_b), a, b)
    least = np.minimum(np.abs(f_a), np.abs(f_b))
    nearer_end = least
    bracketed = np.sign(f_a) != np.sign(f_b)
    going = bracketed & (least != 0)
    t = np.full(len(low), 0.5)
    for _ in range(_MAX_ITERATIONS):
        going &= trials.status == 0
        if not going.any():
            break
        x = np.where(going, a + t * (b - a), best)
        f_x = trials(x[:, None])[:, 0]
        same = np.sign(f_x) == np.sign(f_a)
        c, f_c, b, f_b = np.where(same, [a, f_a, b, f_b], [b, f_b, a, f_a])
        a, f_a = x, f_x
        best = np.where(going, np.where(np.abs(f_a) <= np.abs(f_b), a, b), best)
        least = np.where(going, np.minimum(np.abs(f_a), np.abs(f_b)), least)
        limit = (1e-14 * np.abs(best) + 1e-17 * np.abs(high - low)) / np.abs(b - a)
        going &= (least != 0) & (limit < 0.5)
        xi, phi = (a - b) / (c - b), (f_a - f_b) / (f_c - f_b)
        quadratic = f_a / (f_b - f_a) * f_c / (f_b - f_c) + (c - a) / (b - a) * f_a / (f_c - f_a) * f_b / (f_c - f_b)
        t = np.clip(np.where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), quadratic, 0.5), limit, 1 - limit)
    # What is left is judged by how the expression changes close by: across a step it stays far from zero.
    near = np.clip(best[:, None] + np.outer(high - low, [0, -1e-7, 1e-7]), *np.sort([low, high], axis=0)[:, :, None])
    values = trials(near)
    change = np.where(near[:, 1:] == near[:, :1], np.inf, np.abs(values[:, 1:] - values[:, :1])).min(axis=1)
    change = np.where(low == high, 0, change)
    return best, least > np.where(bracketed, np.maximum(change, 1e-6 * nearer_end), change / 100)


def _best(trials: _Trials, low: Floats, high: Floats, sign: int) -> Floats:
    rows = np.arange(len(low))
    for count in (_SEARCH_POINTS, *[_REFINING_POINTS] * _REFINEMENTS):
        points = low[:, None] + (high - low)[:, None] * np.linspace(0, 1, count)
        points[:, -1] = high
        at = (sign * trials(points)).argmax(axis=1)
        low = points[rows, np.maximum(at - 1, 0)]
        high = points[rows, np.minimum(at + 1, count - 1)]
        if trials.status.all():
            break
    best: Floats = points[rows, at]
    return best


def _integral(trials: _Trials, low: Floats, high: Floats) -> Floats:
    places, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)
    fractions = ((np.arange(_PANELS)[:, None] + (places + 1) / 2) / _PANELS).ravel()
    values = trials(low[:, None] + (high - low)[:, None] * fractions)
    area: Floats = (values * np.tile(weights, _PANELS)).sum(axis=1) * (high - low) / (2 * _PANELS)
    return area


@operation("solve")
def _solve(frame: Frame, node: Node, number: int) -> Computed:
    name = node.param_as(Named).name
    ends, status = operands(frame, node, node.args[1:3])
    trials = _Trials(frame, node, status)
    low, high = (spread(end, trials.size) for end in ends)
    unsolved = NO_ROWS
    with np.errstate(all="ignore"):
        if name == "integral":
            result = _integral(trials, low, high)
        else:
            if name == "root":
                result, unsolved = _root(trials, low, high)
            else:
                result = _best(trials, low, high, 1 if name.endswith("max") else -1)
            values = trials(result[:, None])[:, 0]
            result = values if name in ("max", "min") else result
    frame.adopt(trials.last)
    return finite(result, marked(tidy(trials.status), unsolved, ERROR | number), number)
