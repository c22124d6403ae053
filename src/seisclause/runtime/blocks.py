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


def _uses(program: Program, roots: list[int], supplied: Collection[str]) -> Counter[int]:
    """How often computing these asks for each node. A node under a collection counts as asked for twice."""
    uses, waiting = Counter(2 * roots), list(roots)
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
    return uses


def in_blocks(program: Program, data: Data, roots: Iterable[int], work: Callable[[Trail], Outcome]) -> list[Outcome]:
    """What `work` makes of each block, in order. `roots` are the nodes that it asks for."""
    uses = _uses(program, list(roots), data.columns)
    # What the roots do not lead to is kept too: `work` may compare a value that they only ask to be given.
    keep = set(range(len(program.nodes))) - {number for number, count in uses.items() if count == 1}
    items = max((len(items.ids) for items in data.items.values()), default=0)
    step = max(BLOCK * data.size // max(items, data.size, 1), _LEAST_BLOCK)
    if data.items or any(program.nodes[number].op in ("solve", "each") for number in keep & uses.keys()):
        step = min(step, _LOOPING_BLOCK)
    blocks = [slice(start, start + step) for start in range(0, max(data.size, 1), step)]
    return [work(Trail(Frame(program, data.rows(block), keep))) for block in blocks]
