"""What some results rest on: the rows of entries, and the cases that were taken."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from seisclause.basics.arrays import Mask
from seisclause.compiler.entries import Entry
from seisclause.runtime.flow import reach
from seisclause.runtime.frame import Frame


class Support:
    """`goals` holds the rows of each result, by its node."""

    def __init__(self, frame: Frame, goals: Mapping[int, Mask]) -> None:
        self._frame = frame
        self._masks = reach(frame, goals)

    def rows(self, entry: Entry) -> Mask | None:
        """Those of a value or check; None if nothing leads to it."""
        return self._masks.get(entry["node"])

    def asked_about(self) -> set[str]:
        """The keys of the entries of which a formula asked whether the case gave them."""
        nodes = self._frame.nodes
        return {nodes[number].key for number in self._masks if nodes[number].op == "given"}

    def held_back(self) -> set[str]:
        """The keys of all that a formula could use, where it was not worked out for want of what its rule `needs`."""
        nodes = self._frame.nodes
        found = set[int]()
        for number, mask in self._masks.items():
            node = nodes[number]
            has_needs = node.op == "select" and len(node.args) == 3 and node.args[1] == node.args[2]
            if has_needs and mask.any() and (mask & (self._frame.arrays(node.args[0], node.scope).status != 0)).any():
                found.add(node.args[1])
        for number in range(max(found, default=0), 0, -1):
            if number in found:
                found.update(nodes[number].args)
        return {nodes[number].key for number in found if nodes[number].op == "entry"}

    def _reached(self, *ops: str) -> Iterator[tuple[int, str, Mask]]:
        for number, mask in self._masks.items():
            node = self._frame.nodes[number]
            if node.op in ops and node.key and mask.any():
                yield number, node.key, mask

    def cases_with_values(self) -> dict[str, set[int]]:
        """By the key of a rule, function or table, the cases (from 0) that gave a value. A table has only 0."""
        frame = self._frame
        found = dict[str, set[int]]()
        for number, key, mask in self._reached("select", "place"):
            branches = np.broadcast_to(frame.taken.get(number, 0), mask.shape)
            found.setdefault(key, set()).update(branches[mask & (frame.arrays(number).status == 0)].tolist())
        return found

    def cases_decided(self) -> Iterator[tuple[str, int]]:
        """Each key with each case that was taken, whether or not its outcome is a value."""
        frame = self._frame
        for number, key, mask in self._reached("select"):
            node = frame.nodes[number]
            branches = np.broadcast_to(frame.taken[number], mask.shape)
            for branch in np.unique(branches[mask]).tolist():
                is_last = 2 * branch + 1 == len(node.args)
                condition = node.args[2 * branch]
                if is_last or (frame.arrays(condition, node.scope).status[mask & (branches == branch)] == 0).any():
                    yield key, branch
