"""Where the missing values and errors of many cases began, worked out on whole columns."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import Mask
from seisclause.compiler.entries import Entry
from seisclause.runtime.flow import NAMED, lacks_at, passed_on, status_at
from seisclause.runtime.frame import Frame
from seisclause.runtime.reasons import reason
from seisclause.runtime.status import ERROR, severity


class Finding(NamedTuple):
    """Why a case does not pass: its entry `fails`, is in `error` for a cause, `needs` a value or awaits `review`."""

    kind: str
    key: str
    cause: str = ""


class Origins:
    """Where open goals' missing values and errors began, as a mask of cases for each instead of a set for each row."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self._caused: dict[int, Mask] = {}

    def of_goals(self, goals: Sequence[Entry], lang: str) -> dict[Finding, Mask]:
        """The cases of each finding."""
        frame = self.frame
        found = dict[Finding, Mask]()
        reached = {goal["node"]: lacks_at(frame, goal["node"]) for goal in goals}
        for number in range(max(reached, default=0), 0, -1):
            if number not in reached or not (mask := reached.pop(number)).any():
                continue
            begins = mask.copy()
            for arg, rows, sources in passed_on(frame, number):
                if (passed := mask[rows]).any():
                    size = frame.layout(frame.nodes[arg].scope).size
                    reached.setdefault(arg, np.zeros(size, bool))[sources[passed]] = True
                    begins[rows[passed & self._has_cause(arg)[sources]]] = False
            if frame.nodes[number].op in NAMED and begins.any():
                self._note(found, number, begins, lang)
        return found

    def _has_cause(self, number: int) -> Mask:
        """The rows of a node whose lack comes through some entry."""
        if number not in self._caused:
            node = self.frame.nodes[number]
            has = np.full(self.frame.layout(node.scope).size, node.op in NAMED)
            for arg, rows, sources in () if node.op in NAMED else passed_on(self.frame, number):
                has[rows[self._has_cause(arg)[sources]]] = True
            self._caused[number] = has
        return self._caused[number]

    def _note(self, found: dict[Finding, Mask], number: int, rows: Mask, lang: str) -> None:
        frame, key = self.frame, self.frame.nodes[number].key
        status = status_at(frame, number)
        cases = frame.ancestors(frame.nodes[number].scope, 0)
        for code in np.unique(status[rows]).tolist():
            if severity(code) == ERROR:
                finding = Finding("error", key, (reason(frame, code) or {}).get(lang, ""))
            else:
                finding = Finding("review" if "ask" in frame.program.entries[key] else "needs", key)
            found.setdefault(finding, np.zeros(frame.data.size, bool))[cases[rows & (status == code)]] = True
