"""Reductions and running sums. Each adds in the order of the items, so a case's result does not depend on its batch."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import NO_ROWS, Floats, Indices, Mask, Values, objects
from seisclause.compiler.nodes import Node, Reduction, Running
from seisclause.language.operators import above, below
from seisclause.runtime.elementwise import finite
from seisclause.runtime.frame import Frame, operation
from seisclause.runtime.status import (
    BLANK,
    DTYPES,
    ERROR,
    NOT_APPLICABLE,
    Computed,
    Status,
    Statuses,
    chosen,
    marked,
    spread,
    status_of,
    statuses,
    tidy,
    undecided,
)


class Turns(NamedTuple):
    """The turns of a loop: their scope, each one's outer row, those that the filter keeps, and why it cannot tell."""

    scope: int
    owners: Indices
    kept: Mask
    lacks: Statuses


def turns(frame: Frame, node: Node) -> Turns:
    """Those of a reduction."""
    rows, _, condition, _ = node.args
    scope = frame.nodes[rows].scope
    layout = frame.layout(scope)
    keep, status = frame.at(condition, scope) if layout.size else (NO_ROWS, None)
    if layout.absent is not None:
        status = chosen(layout.absent != 0, layout.absent, status)
    lacks = statuses(status, layout.size)
    return Turns(scope, frame.ancestors(scope, node.scope), keep & (lacks == 0), lacks)


def _greatest(owners: Indices, codes: Statuses, size: int) -> Status:
    if not codes.any():
        return None
    status = np.zeros(size, np.int32)
    np.maximum.at(status, owners, codes)
    return status


def _terms(frame: Frame, node: Node, number: int) -> tuple[Turns, Values]:
    """The turns, with what their bodies lack too, and the bodies' data."""
    loop = turns(frame, node)
    body = node.args[1]
    size = frame.layout(node.scope).size
    owners = loop.owners
    kept = loop.kept
    storage = frame.nodes[body].storage
    data, its = frame.at(body, loop.scope) if kept.any() else (BLANK[storage], None)
    data = spread(data, len(owners), DTYPES[storage])
    status = statuses(its, len(owners))
    if node.param_as(Reduction).name == "list?":
        blank = status >= NOT_APPLICABLE
        data = np.where(blank, np.nan if storage == "f" else BLANK[storage], data)
        status = np.where(blank, 0, status)
    lacks = np.where(kept, status, loop.lacks)
    if (inapplicable := lacks >= NOT_APPLICABLE).any():
        # Were one such item to void the whole, the others would drop out of the verdict unseen.
        has_others = np.bincount(owners[(kept | (lacks != 0)) & ~inapplicable], minlength=size) > 0
        lacks = np.where(inapplicable & has_others[owners], status_of(ERROR, number), lacks)
    return loop._replace(lacks=lacks), data


@operation("reduce")
def _reduce(frame: Frame, node: Node, number: int) -> Computed:
    name, kind = node.param_as(Reduction)
    size = frame.layout(node.scope).size
    loop, data = _terms(frame, node, number)
    if name in ("any", "all"):
        return _quantified(loop, data, name == "any", size)
    status = _greatest(loop.owners, loop.lacks, size)
    groups = loop.owners[loop.kept]
    values = data[loop.kept]
    counts = np.bincount(groups, minlength=size)
    if name == "count":
        return counts.astype(float), status
    if name.startswith("list"):
        if kind == "text":
            values = objects(frame.data.texts.words[code] for code in values)
        return objects(np.split(values, np.cumsum(counts))[:-1]), status
    if name not in ("sum", "product"):
        status = marked(status, counts == 0, NOT_APPLICABLE | number)
    if name in ("sum", "mean", "product"):
        with np.errstate(all="ignore"):
            total = np.full(size, float(name == "product"))
            (np.multiply if name == "product" else np.add).at(total, groups, values)
            return finite(total / np.maximum(counts, 1) if name == "mean" else total, status, number)
    best, frame.taken[number] = _best(loop, data, counts, name.endswith("max"))
    return _first_winner(frame, node, loop, frame.taken[number]) if name.startswith("arg") else best, status


def _quantified(loop: Turns, holds: Mask, is_any: bool, size: int) -> Computed:
    """One item that decides is enough, whatever the others lack."""
    _, owners, kept, lacks = loop
    settled = np.bincount(owners[kept & (lacks == 0) & (holds == is_any)], minlength=size) > 0
    pending = _greatest(owners, np.where(lacks < NOT_APPLICABLE, lacks, 0), size)
    return settled == is_any, chosen(settled, None, undecided(pending, _greatest(owners, lacks, size)))


def _best(loop: Turns, data: Floats, counts: Indices, is_max: bool) -> tuple[Floats, Mask]:
    """Each owner's extreme, and the turns that reach it."""
    _, owners, kept, _ = loop
    best = np.full(len(counts), -np.inf if is_max else np.inf)
    (np.maximum if is_max else np.minimum).at(best, owners[kept], data[kept])
    best[counts == 0] = BLANK["f"]
    return best, kept & (data >= below(best)[owners] if is_max else data <= above(best)[owners])


def _first_winner(frame: Frame, node: Node, loop: Turns, won: Mask) -> Values:
    *_, item = node.args
    winners = np.flatnonzero(won)
    result = np.full(frame.layout(node.scope).size, BLANK[node.storage])
    found, first = np.unique(loop.owners[winners], return_index=True)
    result[found] = spread(frame.at(item, loop.scope).data, len(won))[winners[first]]
    return result


@operation("running")
def _running(frame: Frame, node: Node, number: int) -> Computed:
    layout = frame.layout(node.scope)
    data, status = frame.at(node.args[1], node.scope)
    if layout.absent is not None:
        status = chosen(layout.absent != 0, layout.absent, status)
    order = slice(None, None, -1 if node.param_as(Running).from_here else 1)
    sums = spread(data, layout.size)[order].copy()
    codes = statuses(status, layout.size)[order].copy()
    follows = np.append(np.diff(layout.parent[order]) == 0, False)  # whether the next row has the same parent
    rows = np.flatnonzero(np.append(True, ~follows[:-1])[: layout.size])
    with np.errstate(all="ignore"):
        while (rows := rows[follows[rows]] + 1).size:
            sums[rows] += sums[rows - 1]
            codes[rows] = np.maximum(codes[rows], codes[rows - 1])
    return finite(sums[order], tidy(codes[order]), number)
