"""Where, as one input varies, a check turns or another candidate takes over."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from seisclause.audit.columns import part_of, status_codes, status_words, values_of, winners_of
from seisclause.audit.evaluation import Evaluation
from seisclause.audit.paths import ids_in
from seisclause.audit.verdict import VERDICTS, verdicts
from seisclause.basics import units
from seisclause.basics.arrays import Floats
from seisclause.basics.errors import InputError
from seisclause.language.intervals import EVERYTHING
from seisclause.messages import Message
from seisclause.runtime.data import from_trees, with_reason
from seisclause.runtime.trail import Trail

SCAN_POINTS, PRINTED_DIGITS = 201, 5
_SPLITS, _PRECISION, _MAX_TURNS = 9, 1e-8, 40
_REACH = 10


class State(NamedTuple):
    """What is watched."""

    status: str
    governed_by: tuple[str, ...] = ()


class Stretch(NamedTuple):
    """From `low` to `high` in SI, both included, the state does not change."""

    low: float
    high: float
    status: str
    governed_by: tuple[str, ...]


def usual_span(evaluation: Evaluation, varied: str) -> tuple[float, float]:
    """From a tenth to ten times the case's own value, within the declared range; or else the plausible range."""
    entry = evaluation.reader.locate(varied)[0]
    own = evaluation.item(varied).get("si")
    if isinstance(own, float) and own:
        low, high = sorted((own / _REACH, own * _REACH))
    else:
        usual = entry.get("plausible", entry.get("range", EVERYTHING))
        low, high = usual.low, usual.high
    hard = entry.get("range", EVERYTHING)
    low, high = max(low, hard.low), min(high, hard.high)
    if not math.isfinite(high - low):
        raise InputError(Message("say between which values {varied} may lie, with --between.", varied=varied))
    inset = (high - low) * 1e-6
    return low if hard.holds(low) else low + inset, high if hard.holds(high) else high - inset


def _said(value: object, status: str) -> str:
    """A choice or condition as a word, or its status where it has no value."""
    if isinstance(value, float):
        return status if math.isnan(value) else f"{value:g}"
    if isinstance(value, bool):
        return str(value).lower()
    return status if value is None else str(value)


def _states(evaluation: Evaluation, target: str, varied: str) -> Callable[[Sequence[float]], list[State]]:
    entry = evaluation.reader.locate(varied)[0]
    program = evaluation.program
    if (
        entry["scope"]
        and "items" not in program.entries[entry["in"]]
        and entry["in"] not in evaluation.trail.data.items
    ):
        raise InputError(
            Message(
                "{varied} belongs to an item that the pack makes. List the items in the case to vary it.", varied=varied
            )
        )
    watched = None if target == "verdict" else evaluation.reader.locate(target)[0]

    def states(values: Sequence[float]) -> list[State]:
        trees = [
            with_reason(evaluation.case.tree, entry["key"].split("."), ids_in(varied), "--vary", value)
            for value in values
        ]
        trail = Trail.of(program, from_trees(program, trees))
        if watched is None:
            return [State(VERDICTS[code]) for code in verdicts(trail, evaluation.goals)]
        parts = [part_of(trail, target)]
        words = [status_words(watched)[code] for code in status_codes(watched, parts)]
        if watched["kind"] == "check":
            return [State(word) for word in words]
        if watched["type"] in ("text", "bool", "ref") or "choices" in watched:
            shown = values_of(watched, parts, trail.data.texts.words).tolist()
            words = [_said(value, word) for word, value in zip(words, shown, strict=True)]
        return list(map(State, words, winners_of(parts)))

    return states


def stretches(evaluation: Evaluation, target: str, varied: str, low: float, high: float) -> list[Stretch]:
    """The span is scanned, and each change is closed in on. A stretch narrower than the scan's step may be missed."""
    entry = evaluation.reader.locate(varied)[0]
    states = _states(evaluation, target, varied)
    is_discrete = entry["type"] == "integer" or "choices" in entry

    def scan(points: Sequence[float] | Floats) -> dict[float, State]:
        if "choices" in entry:
            points = [float(choice) for choice in entry["choices"]]
        elif entry["type"] == "integer":
            points = np.rint(points)
        values = [x for x in np.unique(points).tolist() if low <= x <= high and x not in seen]
        return dict(zip(values, states(values), strict=True)) if values else {}

    seen: dict[float, State] = {}
    own = si if isinstance(si := evaluation.item(varied)["si"], float) else None
    geometric = np.geomspace(low, high, SCAN_POINTS // 2) if low * high > 0 else np.zeros(0)
    seen |= scan([*np.linspace(low, high, SCAN_POINTS), *geometric, low if own is None else own])
    while True:
        steps = [(a, b) for a, b in itertools.pairwise(sorted(seen)) if seen[a] != seen[b]]
        wide = [
            (a, b)
            for a, b in steps[:_MAX_TURNS]
            if b - a > _PRECISION * max(abs(a), abs(b), 1e-4 * min(high - low, abs(own or math.inf)))
        ]
        if not wide or not (more := scan(np.concatenate([np.linspace(a, b, _SPLITS) for a, b in wide]))):
            break
        seen |= more
    # A limit is often a round number, and then that number itself should be seen to pass.
    factor = units.factor(entry["unit"])
    seen |= scan([float(f"{a / factor:.{PRINTED_DIGITS}g}") * factor for a, _ in steps[:_MAX_TURNS]])
    groups = [(state, list(xs)) for state, xs in itertools.groupby(sorted(seen), key=seen.__getitem__)]
    # Where one candidate hands over to another they tie for an instant, which is no stretch of its own.
    is_tie = [
        len(state.governed_by) > 1 and math.isclose(xs[0], xs[-1], rel_tol=1e-6) and not is_discrete
        for state, xs in groups
    ]
    return [
        Stretch(xs[0], xs[-1], *state)
        for (state, xs), tie in zip(groups, is_tie, strict=True)
        if not tie or len(groups) == 1
    ]
