"""How many ordinary mistakes in a pack's complete examples would pass unnoticed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, cast

from seisclause.audit.columns import roots_of
from seisclause.audit.evaluation import Evaluation
from seisclause.audit.verdict import standing, verdicts
from seisclause.basics.arrays import ALL_ROWS
from seisclause.basics.errors import InputError, Problem
from seisclause.cases.canonical import written
from seisclause.cases.files import Case
from seisclause.cases.trees import read_tree
from seisclause.maintenance.slips_eased import Eased, eased_in, watched
from seisclause.maintenance.slips_made import Mistyped, Slip, SlipMaker
from seisclause.packs.fields import Unreadable, checked, doubt
from seisclause.runtime.data import Tree, from_trees, id_of, items_in
from seisclause.runtime.trail import Trail

_AT_ONCE = 256


class SlipTrial(NamedTuple):
    """What came of one slip: `refused`, `harmless`, `stopped` by the verdict, `warned` of, or `survived`."""

    slip: Slip
    outcome: str
    eased: list[Eased]


class TriedExample(NamedTuple):
    """A complete example, and all its slips."""

    case: Case
    trials: list[SlipTrial]


def try_slips(cases: Iterable[Case]) -> list[TriedExample]:
    """Of those cases that are complete."""
    evaluations = map(Evaluation, cases)
    return [TriedExample(sound.case, list(_trials(sound))) for sound in evaluations if _is_complete(sound)]


def _is_complete(evaluation: Evaluation) -> bool:
    """Whether it passes the whole pack, by at least one check. Most examples are told apart by their first goals."""
    trail = evaluation.trail
    goals = [goal for goal in evaluation.goals if not goal.get("advisory")]
    if any(mask.any() for goal in goals for mask in standing(trail, goal)):
        return False
    checks = (goal for goal in goals if goal["kind"] == "check")
    return any((trail.arrays(check["node"]).status == 0).any() for check in checks) and evaluation.verdict == "pass"


def _trials(sound: Evaluation) -> Iterator[SlipTrial]:
    case, program = sound.case, sound.program
    entries = watched(sound.goals)
    support = sound.trail.support(dict.fromkeys(roots_of(entries), ALL_ROWS))
    readable = []
    for slip in SlipMaker(case.tree, sound.trail, support).slips():
        if any(map(_is_refused, slip.changes)):
            yield SlipTrial(slip, "refused", [])
        elif slip.idle:
            yield SlipTrial(slip, "harmless", [])
        else:
            readable.append(slip)
    known = _warnings_of(case, case.tree)
    for start in range(0, len(readable), _AT_ONCE):
        slips = readable[start : start + _AT_ONCE]
        trail = Trail.of(program, from_trees(program, [slip.made_in(case.tree) for slip in slips]))
        codes = verdicts(trail, sound.goals)
        for slip, code, eased in zip(slips, codes, eased_in(sound.trail, trail, entries), strict=True):
            yield SlipTrial(slip, _outcome(case, known, slip, bool(eased), passes=not code), eased)


def _is_refused(change: Mistyped) -> bool:
    """By the value's own range and type, which spares evaluating it."""
    entry = change.spot.entry
    try:
        for value in change.value if isinstance(change.value, list) else [change.value]:
            if isinstance(value, float):
                checked(entry, value, value)
    except Unreadable:
        return True
    return False


def _is_doubted(change: Mistyped) -> bool:
    entry = change.spot.entry
    return bool(doubt(entry, change.value, "")) and not doubt(entry, change.spot.item.get(entry["name"]), "")


def _outcome(case: Case, known: int, slip: Slip, eases: bool, passes: bool) -> str:
    """Before a slip is said to survive, the whole case is read as if it had been typed so."""
    if eases and passes and any(map(_is_doubted, slip.changes)):
        return "warned"
    if (eases and passes) or slip.kind in ("reversed", "emptied", "short"):
        try:
            if _warnings_of(case, _as_typed(slip).made_in(case.tree)) > known and eases and passes:
                return "warned"
        except InputError:
            return "refused"
    if not eases:
        return "harmless"
    return "survived" if passes else "stopped"


def _as_typed(slip: Slip) -> Slip:
    """Items that have only their places for ids take their new places when they are reversed."""
    spot, value = slip.changes[0]
    if slip.kind != "reversed":
        return slip
    ids = [id_of(item) for item in items_in(spot.item, spot.entry["name"])]
    if ids != [str(place + 1) for place in range(len(ids))]:
        return slip
    items: list[Tree] = [item | {"id": own} for own, item in zip(ids, cast(list[Tree], value), strict=True)]
    return slip._replace(changes=[Mistyped(spot, items)])


def _warnings_of(case: Case, tree: Tree) -> int:
    """How many reading it gives. Raises InputError if it is refused."""
    warnings = list[Problem]()
    read_tree(case.program, written(case.program, tree), Path(), warnings)
    return len(warnings)
