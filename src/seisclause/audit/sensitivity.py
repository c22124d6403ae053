"""By how many per cent a value changes when each input changes by one."""

from __future__ import annotations

from typing import TypedDict

import numpy as np

from seisclause.audit.evaluation import Evaluation
from seisclause.basics.arrays import true_rows
from seisclause.basics.errors import InputError
from seisclause.messages import Message
from seisclause.runtime.pins import Pin
from seisclause.runtime.trail import Trail

_STEP = 1e-4


class Sensitivity(TypedDict):
    """`method` is `derivative` or `difference`."""

    path: str
    elasticity: float
    method: str


def sensitivities(evaluation: Evaluation, path: str) -> list[Sensitivity]:
    """Each given number's `elasticity`, greatest first, on the branches taken. A check stands for its utilisation.

    An input that passes through a kernel, a solver or a list has no derivative, and is varied instead.
    """
    trail = evaluation.trail
    entry, row = evaluation.reader.locate(path)
    item = evaluation.item(path)
    is_check = entry["kind"] == "check"
    value, target = (item["ratio"], entry.get("ratio") or 0) if is_check else (item["si"], entry["node"])
    if not isinstance(value, float) or not value:
        if is_check:
            raise InputError(Message("{path} has no utilisation other than zero, so no sensitivities.", path=path))
        raise InputError(Message("{path} has no number other than zero, so no sensitivities.", path=path))
    row = trail.owners(entry["scope"], trail.program.nodes[target].scope)[row]
    slopes = trail.gradient(target, row)
    found = list[Sensitivity]()
    for source in evaluation.program.of_kind("input", "rule"):
        if source["type"] != "number" or "choices" in source or source["node"] not in slopes or source is entry:
            continue
        data, status = trail.arrays(source["node"])
        is_input = (status == 0) & (trail.given(source) | (source["kind"] == "input"))
        for there in true_rows(is_input & (slopes[source["node"]] != 0)):
            change = slopes[source["node"]][there] * data[there]
            method = "derivative"
            if np.isnan(change):
                change = _varied(trail, source["node"], there, target, row)
                method = "difference"
            if abs(elasticity := float(change / value)) > 1e-7:
                found.append(
                    {"path": evaluation.reader.path(source, there), "elasticity": elasticity, "method": method}
                )
    return sorted(found, key=lambda each: -round(abs(each["elasticity"]), 9))


def _varied(trail: Trail, source: int, there: int, target: int, row: int) -> float:
    """The change in a row of `target` for each unit of relative change in a row of `source`."""
    data = trail.arrays(source).data
    pins = (Pin(data * (1 + step), np.arange(len(data)) == there) for step in (_STEP, -_STEP))
    up, down = (trail.pinned({source: pin}).arrays(target) for pin in pins)
    return 0.0 if up.status[row] or down.status[row] else float(up.data[row] - down.data[row]) / (2 * _STEP)
