"""Lists: values that hold several numbers or texts. Each row's list is an array of its own."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from seisclause.basics.arrays import Floats, Values, objects, runs, uniform
from seisclause.compiler.nodes import ListRows, Node
from seisclause.language.operators import above, below
from seisclause.runtime.elementwise import finite, operands
from seisclause.runtime.frame import Frame, RowLayout, operation
from seisclause.runtime.items import MAX_MADE_ITEMS
from seisclause.runtime.status import BLANK, DTYPES, ERROR, Computed, spread, statuses, tidy


def _steps(low: float, high: float, count: float) -> Floats | None:
    return np.linspace(low, high, int(count)) if 1 <= count <= MAX_MADE_ITEMS and count == int(count) else None


def _at(values: Values, position: float) -> object:
    return values[int(position) - 1] if 1 <= position <= len(values) and position == int(position) else None


def _interpolate(xs: Floats, ys: Floats, x: float) -> object:
    fits = len(xs) == len(ys) > 0 and (np.diff(xs) >= 0).all() and below(xs[0]) <= x <= above(xs[-1])
    return np.interp(x, xs, ys) if fits else None


# Each gives None where it has no value.
_BY_ROW: dict[str, Callable[..., object]] = {
    "list": lambda *values: np.array(values),
    "steps": _steps,
    "len": len,
    "at": _at,
    "interpolate": _interpolate,
}


@operation(*_BY_ROW)
def _by_row(frame: Frame, node: Node, number: int) -> Computed:
    size = frame.layout(node.scope).size
    values, status = operands(frame, node)
    columns = [spread(value, size) for value in values]
    codes = statuses(status, size).copy()
    data: Values = np.full(size, BLANK[node.storage], DTYPES[node.storage])
    with np.errstate(all="ignore"):
        for row in np.flatnonzero(codes == 0).tolist():
            result = _BY_ROW[node.op](*(column[row] for column in columns))
            if result is None:
                codes[row] = ERROR | number
            else:
                data[row] = frame.data.texts.code(str(result)) if node.storage == "i" else result
    return finite(data, tidy(codes), number) if node.storage == "f" else (data, tidy(codes))


@operation("each")
def _each(frame: Frame, node: Node, number: int) -> Computed:
    """A row for each element of each row's list."""
    size = frame.layout(node.scope).size
    lists, status = frame.at(node.args[1], node.scope)
    lacks = statuses(status, size)
    is_text = node.param_as(ListRows).of_texts
    stand_in: Values = objects([""]) if is_text else np.ones(1)
    parts = [stand_in if code else part for part, code in zip(spread(lists, size), lacks.tolist(), strict=True)]
    parent, _ = runs(np.array([len(part) for part in parts], np.intp))
    elements = np.concatenate([stand_in[:0], *parts])
    if is_text:
        elements = np.array([frame.data.texts.code(str(word)) for word in elements], np.intp)
    return uniform(RowLayout(len(parent), parent, elements, tidy(lacks[parent]))), tidy(status)
