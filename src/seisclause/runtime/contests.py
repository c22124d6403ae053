"""What governed a value: the winners of the outermost `max` and `min` on the branch that each row took."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import Mask, Values, uniform
from seisclause.compiler.entries import Entry
from seisclause.compiler.terms import Term
from seisclause.runtime.frame import Frame
from seisclause.runtime.items import gives
from seisclause.runtime.paths import item_paths
from seisclause.runtime.status import NodeValue, choose, spread


def has_won(code: int, candidate: int) -> bool:
    """Whether a candidate, counted from 0, is among the winners that a code stands for."""
    return bool(code & 2**candidate)


class Contest(NamedTuple):
    """One `max` or `min` on many rows. A row's code has a bit for each winner, or else is a place in `outcomes`."""

    codes: Values
    candidates: Sequence[str] = ()
    outcomes: Sequence[tuple[str, ...]] = ()

    def winners(self, code: int) -> tuple[str, ...]:
        """The names that a code stands for."""
        if self.outcomes:
            return self.outcomes[code]
        return tuple(name for bit, name in enumerate(self.candidates) if has_won(code, bit))


def _has_contest(term: Term) -> bool:
    if "contest" not in term:
        parts = [case["then"] for case in term.get("cases", ())] + term.get("args", []) + term.get("where", [])
        parts += [term["body"]] if term["op"] == "function" else []
        is_own = term["op"] == "extreme" or (term["op"] == "reduce" and term["text"] in ("max", "min"))
        term["contest"] = is_own or (term["op"] not in ("reduce", "along", "kernel") and any(map(_has_contest, parts)))
    return bool(term["contest"])


def contests(frame: Frame, entry: Entry) -> list[Contest]:
    """Those of a rule or check, on the rows of its collection."""
    status = frame.value(entry["node"]).status
    computed = ~gives(frame, entry["key"], entry["scope"])
    computed = computed if status is None else computed & (status == 0)
    if "term" not in entry or not frame.layout(entry["scope"]).size:
        return []
    return list(_walk(frame, entry["term"], entry["scope"], computed))


def taken_on(frame: Frame, number: int, scope: int) -> Values:
    """A choice's branch, or an extreme's winners, on the rows of its scope or one below."""
    if number not in frame.taken:
        frame.value(number)
    return frame.lifted(NodeValue(frame.taken[number], None), frame.nodes[number].scope, scope).data


def _walk(frame: Frame, term: Term, scope: int, mask: Mask) -> Iterator[Contest]:
    if not _has_contest(term) or not mask.any():
        return
    if term["op"] == "extreme":
        if term["node"] in frame.taken:
            bits = taken_on(frame, term["node"], scope)
            yield Contest(choose(mask, bits, uniform(bits.dtype.type(0))), [arg["label"] for arg in term["args"]])
    elif term["op"] == "reduce":
        if term["reduced"] in frame.taken and term["item"].get("kind") == "ref":
            yield _among_items(frame, term, scope, mask)
    elif term["op"] == "cases":
        for number, case in enumerate(term["cases"] if term["node"] in frame.taken else ()):
            yield from _walk(frame, case["then"], scope, mask & (taken_on(frame, term["node"], scope) == number))
    elif term["op"] == "function" and _has_contest(term["body"]):
        yield from _walk(frame, term["body"], scope, mask)
    else:
        for part in term["args"] + term.get("where", []):
            yield from _walk(frame, part, scope, mask)


def _among_items(frame: Frame, term: Term, scope: int, mask: Mask) -> Contest:
    reduced = frame.nodes[term["reduced"]]
    inner = frame.nodes[reduced.args[0]].scope
    paths = item_paths(frame, term["item"]["of"])
    won = frame.taken[term["reduced"]]
    items = frame.arrays(term["item"]["node"], inner).data
    names: list[tuple[str, ...]] = [()] * (frame.layout(reduced.scope).size + 1)
    for owner, item in zip(frame.ancestors(inner, reduced.scope)[won].tolist(), items[won].tolist(), strict=True):
        names[owner + 1] += (paths[item],)
    return Contest(np.where(mask, frame.arrays(term["address"], scope).data + 1, 0), outcomes=names)


def governed_by(found: Sequence[Contest], size: int) -> Values:
    """For each row, a tuple of the names of what governed."""
    rows = np.empty(size, object)
    rows.fill(())
    for contest in found:
        codes, inverse = np.unique(spread(contest.codes, size), return_inverse=True)
        rows = rows + np.fromiter(map(contest.winners, codes.tolist()), object, len(codes))[inverse]
    if len(found) > 1:
        rows = np.fromiter((tuple(dict.fromkeys(row)) for row in rows), object, size)
    return rows
