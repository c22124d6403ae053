"""The survivors among slips and their shares, as text and as JSON."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from seisclause.basics import units
from seisclause.compiler.entries import Entry
from seisclause.maintenance.slips import SlipTrial, TriedExample
from seisclause.maintenance.slips_eased import Eased
from seisclause.maintenance.slips_made import KINDS, TENFOLD, Slip
from seisclause.messages import Message, localised
from seisclause.reports.terminal import Page, printable


class Share(NamedTuple):
    """`share` is of the slips that count, and None if none does."""

    tried: int
    counted: int
    survived: int
    share: float | None


def _share(examples: Sequence[TriedExample], kinds: Collection[str]) -> Share:
    outcomes = [trial.outcome for example in examples for trial in example.trials if trial.slip.kind in kinds]
    counted = len(outcomes) - outcomes.count("harmless")
    survived = outcomes.count("survived")
    return Share(len(outcomes), counted, survived, survived / counted if counted else None)


def _by_pack(examples: Sequence[TriedExample]) -> dict[str, list[TriedExample]]:
    packs = defaultdict[str, list[TriedExample]](list)
    for example in examples:
        packs[example.case.program.code["id"]].append(example)
    return packs


def _survivors(example: TriedExample) -> list[SlipTrial]:
    return [trial for trial in example.trials if trial.outcome == "survived"]


def _in_unit(entry: Entry, number: float | None) -> float | None:
    return number if number is None else number / float(units.declared(entry.get("unit", "")).factor)


def _shown(entry: Entry, number: float) -> str:
    return f"{_in_unit(entry, number):.4g} {entry.get('unit', '')}".strip()


def _typed(slip: Slip) -> str | None:
    """The mistaken value, if it is a single one."""
    (spot, value), *others = slip.changes
    if others or isinstance(value, list):
        return None
    if isinstance(value, bool):
        return str(value).lower()
    return _shown(spot.entry, value) if isinstance(value, float) else str(value)


def slips_json(examples: Sequence[TriedExample]) -> dict[str, object]:
    """docs/maintainer.md describes it."""
    packs = [
        {
            "code": code,
            "examples": len(own),
            "all": _share(own, KINDS)._asdict(),
            "tenfold": _share(own, TENFOLD)._asdict(),
            "kinds": {kind: _share(own, [kind])._asdict() for kind in KINDS},
        }
        for code, own in _by_pack(examples).items()
    ]
    survivors = [
        {
            "code": example.case.program.code["id"],
            "case": example.case.name,
            "place": example.case.place,
            "path": slip.path,
            "kind": slip.kind,
            "value": _typed(slip),
            "eased": [
                {"path": one.path, "before": _in_unit(one.entry, one.before), "after": _in_unit(one.entry, one.after)}
                for one in eased
            ],
        }
        for example in examples
        for slip, _, eased in _survivors(example)
    ]
    return {"packs": packs, "survivors": survivors}


def slips_lines(examples: Sequence[TriedExample], lang: str) -> Iterator[str]:
    """The survivors, then each pack's shares."""
    if not examples:
        yield Message("No example is complete: none passes its whole pack by at least one check.")
    for example in examples:
        for trial in _survivors(example):
            yield printable(localised(_survivor(example.case.place, trial), lang))
    for code, own in _by_pack(examples).items():
        yield ""
        yield Message("{code}: slips in {count} complete examples", code=code, count=len(own))
        yield _table(own, lang)
        _, counted, survived, share = _share(own, TENFOLD)
        yield Message(
            "{code}: {survived} of {counted} tenfold slips survive ({share:.1%})",
            code=code,
            survived=survived,
            counted=counted,
            share=share or 0.0,
        )


def _survivor(place: str, trial: SlipTrial) -> str:
    first, *others = trial.eased
    typed = _typed(trial.slip)
    return Message(
        "{place}: {path}, {kind}{value}: {eased}{more}",
        place=place,
        path=trial.slip.path,
        kind=KINDS[trial.slip.kind],
        value=f" ({typed})" if typed else "",
        eased=_eased(first),
        more=Message(", and {count} more eased", count=len(others)) if others else "",
    )


def _eased(eased: Eased) -> str:
    if eased.before is None or eased.after is None:
        return Message("{path} is gone", path=eased.path)
    return f"{eased.path} {_shown(eased.entry, eased.before)} → {_shown(eased.entry, eased.after)}"


def _table(examples: Sequence[TriedExample], lang: str) -> str:
    heads = ["", Message("tried"), Message("counted"), Message("survived"), ""]
    rows = [[localised(head, lang) for head in heads]]
    groups: dict[str, Collection[str]] = {label: [kind] for kind, label in KINDS.items()}
    for label, kinds in (groups | {Message("all slips"): KINDS}).items():
        tried, counted, survived, share = _share(examples, kinds)
        percent = "" if share is None else f"{share:.1%}"
        rows.append([localised(label, lang), str(tried), str(counted), str(survived), percent])
    page = Page()
    page.table(rows)
    return str(page)
