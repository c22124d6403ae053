"""Many cases at once, in blocks that fit the processor's cache."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from typing import TypeVar

from seisclause.compiler.program import Program
from seisclause.runtime.data import Data
from seisclause.runtime.frame import Frame
from seisclause.runtime.trail import Trail

BLOCK = 56_000
_LOOPING_BLOCK, _LEAST_BLOCK = 2000, 64
Outcome = TypeVar("Outcome")


def _reused(program: Program, roots: Iterable[int], supplied: Collection[str]) -> set[int]:
    """The nodes that computing these asks for more than once."""
    uses, waiting = Counter(2 * list(roots)), list(roots)
    seen = set(waiting)
    while waiting:
        node = program.nodes[waiting.pop()]
        compared = program.entries[node.key].get("comparisons", ()) if node.op == "entry" else ()
        # A comparison reads the supplied value and its derivation once more.
        again = [each["node"] for each in compared if node.key in supplied]
        for arg in (*node.args, *again):
            uses[arg] += 1 if program.nodes[arg].scope == node.scope == 0 and node.op != "collection" else 2
            if arg not in seen:
                seen.add(arg)
                waiting.append(arg)
    return {number for number, count in uses.items() if count > 1 or program.nodes[number].scope}


def in_blocks(program: Program, data: Data, roots: Iterable[int], work: Callable[[Trail], Outcome]) -> list[Outcome]:
    """What `work` makes of each block, in order. `roots` are the nodes that it asks for."""
    keep = _reused(program, list(roots), data.columns)
    items = max((len(items.ids) for items in data.items.values()), default=0)
    step = max(BLOCK * data.size // max(items, data.size, 1), _LEAST_BLOCK)
    if data.items or any(program.nodes[number].op in ("solve", "each") for number in keep):
        step = min(step, _LOOPING_BLOCK)
    blocks = [slice(start, start + step) for start in range(0, max(data.size, 1), step)]
    return [work(Trail(Frame(program, data.rows(block), keep))) for block in blocks]
