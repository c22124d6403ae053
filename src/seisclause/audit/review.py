"""A designer's submitted values, held against the code."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from itertools import islice, product
from typing import TypedDict, cast

import numpy as np

from seisclause.audit.evaluation import Describer, Evaluation
from seisclause.audit.expectations import Expectation, mismatch, mismatches, read_expectations
from seisclause.audit.readings import Option, options_of, readings_behind
from seisclause.audit.schema import Item, PlainValue
from seisclause.audit.verdict import OPEN, VERDICTS, verdicts
from seisclause.basics.arrays import ALL_ROWS, Values
from seisclause.basics.errors import InputError, refusal
from seisclause.basics.units import in_unit
from seisclause.messages import as_message
from seisclause.runtime.data import Given, stored
from seisclause.runtime.pins import Pin
from seisclause.runtime.status import BLANK, DTYPES

_MOST_READINGS = 64  # combinations that are tried


class Difference(TypedDict):
    """One claim that the code does not bear out. `from_claims` is what the designer's own other numbers give."""

    path: str
    origin: bool
    unsafe: bool | None
    clause: str
    field: str
    unit: str
    claimed: PlainValue
    found: PlainValue
    from_claims: PlainValue


class Unchecked(TypedDict):
    """A claim that the case gives too little to check."""

    path: str
    status: str
    needs: list[str]


class Followed(TypedDict):
    """The reading of the source that the designer's numbers agree with, where they tell one from another."""

    path: str
    value: Option
    default: bool


class Review(TypedDict):
    """What `review --format json` prints."""

    differences: list[Difference]
    unchecked: list[Unchecked]
    agreed: list[str]
    readings: list[Followed]


def review(evaluation: Evaluation) -> Review:
    """The `differences`, origins first; the claims that `agreed`; and those that the case leaves `unchecked`.

    An origin is wrong even given the designer's own earlier numbers. Any other difference follows from one.
    Where the case leaves a choice between readings open, the designer is held to those that fit the claims best.
    """
    claims = read_expectations(evaluation.case)
    as_it_stands = _compared(evaluation, claims)
    options = _open_readings(evaluation, claims)
    defaults, *others = islice(product(*options.values()), _MOST_READINGS)
    reports = {defaults: as_it_stands}
    for chosen in others:
        case = replace(evaluation.case, tree=evaluation.case.tree | dict(zip(options, chosen, strict=True)))
        with suppress(InputError):  # under these readings there is no such item
            reports[chosen] = _compared(Evaluation(case), claims)
    best = min(reports, key=lambda chosen: _misfit(reports[chosen]))
    alike = [chosen for chosen, report in reports.items() if _misfit(report) == _misfit(reports[best])]
    reports[best]["readings"] = [
        Followed(path=path, value=best[at], default=best[at] == defaults[at])
        for at, path in enumerate(options)
        if best[at] != defaults[at] or all(chosen[at] == best[at] for chosen in alike)
    ]
    return reports[best]


def _open_readings(evaluation: Evaluation, claims: list[Expectation]) -> dict[str, list[Option]]:
    """The options, default first, of each choice that the claims rest on and the case does not make."""
    trail = evaluation.trail
    claimed = [entry for claim in claims for entry in ([claim.entry] if claim.entry else evaluation.goals)]
    readings = readings_behind(trail, trail.support({entry["node"]: ALL_ROWS for entry in claimed}))
    return {entry["key"]: options_of(trail, entry) for entry in readings if entry["key"] not in evaluation.case.tree}


def _misfit(report: Review) -> tuple[int, int]:
    origins = sum(difference["origin"] for difference in report["differences"])
    return origins + len(report["unchecked"]), -len(report["agreed"])


def _compared(evaluation: Evaluation, claims: list[Expectation]) -> Review:
    found = {claim.path: _found(evaluation, claim) for claim in claims}
    wrong = [claim for claim in claims if mismatches(claim, found[claim.path])]
    agreed = [claim.path for claim in claims if claim not in wrong]
    report: Review = {"differences": [], "unchecked": [], "agreed": agreed, "readings": []}
    for claim in sorted(wrong, key=lambda claim: claim.entry["node"] if claim.entry else np.inf):
        item = found[claim.path]
        # The designer's rounding may add up, so a step also follows if it does from the wrong numbers alone.
        theirs = [_given(evaluation, claim, earlier) for earlier in (claims, wrong)]
        follows = any(not mismatches(claim, each) for each in theirs)
        if item["status"] in OPEN and (follows or theirs[0]["status"] in OPEN):
            report["unchecked"].append({"path": claim.path, "status": item["status"], "needs": item.get("needs", [])})
        else:
            report["differences"].append(_difference(claim, item, theirs[0], not follows))
    report["differences"].sort(key=lambda difference: not difference["origin"])
    return report


def _found(evaluation: Evaluation, claim: Expectation) -> Item:
    try:
        return evaluation.item(claim.path) if claim.entry else {"status": evaluation.verdict}
    except InputError as error:
        raise refusal(claim.place, as_message(error)) from None


def _given(evaluation: Evaluation, claim: Expectation, earlier: Iterable[Expectation]) -> Item:
    """The claimed value or check, worked out from the designer's other values."""
    trail = evaluation.trail
    pins = dict[int, Pin]()
    for other in earlier:
        if other is claim or not other.entry:
            continue
        if "value" in other.wanted and other.entry["type"] in ("number", "integer", "bool", "text"):
            value = stored(cast(Given, other.wanted["value"]), trail.data.texts)
        elif not claim.entry and other.entry["kind"] == "check" and other.wanted.get("status") in ("pass", "fail"):
            value = other.wanted["status"] == "pass"
        else:
            continue
        entry, row = evaluation.reader.locate(other.path)
        size = trail.layout(entry["scope"]).size
        storage = trail.program.nodes[entry["node"]].storage
        blank: Values = np.full(size, BLANK[storage], DTYPES[storage])
        data, rows = pins.setdefault(entry["node"], Pin(blank, np.zeros(size, bool)))
        data[row], rows[row] = value, True
    reader = Describer(trail.pinned(pins))
    if not claim.entry:
        return {"status": VERDICTS[verdicts(reader.trail, evaluation.goals)[0]]}
    try:
        return reader.describe(*reader.locate(claim.path))
    except InputError:  # with the designer's numbers there is no such item
        return evaluation.item(claim.path)


def _difference(claim: Expectation, item: Item, theirs: Item, is_origin: bool) -> Difference:
    key = next(key for key in claim.wanted if mismatch(claim, key, item))
    claimed, found, from_claims = (cast(PlainValue, side.get(key)) for side in (claim.wanted, item, theirs))
    unit = item["unit"] if key == "value" else ""
    return {
        "path": claim.path,
        "origin": is_origin,
        "unsafe": _is_unsafe(claim, key, item, theirs),
        "clause": claim.entry["clause"] if claim.entry else "",
        "field": key,
        "unit": unit,
        "claimed": _from_si(claimed, unit) if key == "value" else claimed,
        "found": found,
        "from_claims": from_claims,
    }


def _from_si(value: PlainValue, unit: str) -> PlainValue:
    if isinstance(value, list):
        return [in_unit(element, unit) if isinstance(element, float) else element for element in value]
    return in_unit(value, unit) if isinstance(value, float) else value


def _is_unsafe(claim: Expectation, key: str, item: Item, theirs: Item) -> bool | None:
    """None where neither side is known to be the safe one."""
    claimed = claim.wanted.get(key)
    entry = claim.entry or {}
    harmless = ("pass", "not_applicable")
    if key == "value" and isinstance(claimed, float) and "unsafe" in entry:
        right = theirs["si"] if item["si"] is None else item["si"]
        return (claimed < right) == (entry["unsafe"] == "lower") if isinstance(right, float) else None
    if key == "ratio" and isinstance(claimed, float) and item["ratio"] is not None:
        return claimed < item["ratio"]
    if key == "status" and entry.get("kind", "check") == "check":
        return claimed in harmless and item["status"] not in harmless
    return None
