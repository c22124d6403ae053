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
from seisclause.compiler.program import Program
from seisclause.maintenance.slips_eased import Eased, eased_in, watched
from seisclause.maintenance.slips_made import Mistyped, Slip, SlipMaker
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
    program, tree = sound.program, sound.case.tree
    entries = watched(sound.goals)
    support = sound.trail.support(dict.fromkeys(roots_of(entries), ALL_ROWS))
    outline = _outline(program, tree)
    readable = list[tuple[Slip, bool]]()
    for slip in SlipMaker(tree, sound.trail, support).slips():
        try:
            is_warned = _is_warned(program, outline, slip)
        except InputError:
            yield SlipTrial(slip, "refused", [])
            continue
        if slip.idle:
            yield SlipTrial(slip, "harmless", [])
        else:
            readable.append((slip, is_warned))
    for start in range(0, len(readable), _AT_ONCE):
        block = readable[start : start + _AT_ONCE]
        trail = Trail.of(program, from_trees(program, [slip.made_in(tree) for slip, _ in block]))
        codes = verdicts(trail, sound.goals)
        for (slip, is_warned), code, eased in zip(block, codes, eased_in(sound.trail, trail, entries), strict=True):
            unless_harmless = "warned" if is_warned else "stopped" if code else "survived"
            yield SlipTrial(slip, unless_harmless if eased else "harmless", eased)


def _outline(program: Program, tree: Tree, scope: str = "") -> Tree:
    """All that reading a value can depend on: the items, the references between them, and what shows their order."""
    kept = {"id", *program.entries.get(scope, {}).get("order", {}).values()}
    outline = {name: value for name, value in tree.items() if name in kept}
    for name in tree.keys() & program.members[scope].keys():
        entry = program.members[scope][name]
        if entry["kind"] == "collection":
            outline[name] = [_outline(program, item, entry["key"]) for item in items_in(tree, name)]
        elif entry["type"] == "ref":
            outline[name] = tree[name]
    return outline


def _is_warned(program: Program, outline: Tree, slip: Slip) -> bool:
    """Whether the mistake adds a warning when it is read as a typed case is. Raises InputError if it is refused."""
    count = _warnings_of(program, _as_typed(slip).made_in(outline))
    if not count:
        return False
    sound = [Mistyped(spot, spot.value) for spot, _ in slip.changes if spot.entry["name"] in spot.item]
    return count > _warnings_of(program, slip._replace(changes=sound).made_in(outline))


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


def _warnings_of(program: Program, tree: Tree) -> int:
    warnings = list[Problem]()
    read_tree(program, written(program, tree), Path(), warnings)
    return len(warnings)
