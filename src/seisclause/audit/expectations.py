"""A case's `expect`, held against its evaluation."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, TypedDict, cast

from seisclause.audit.evaluation import Evaluation
from seisclause.audit.paths import split_path
from seisclause.audit.schema import Item
from seisclause.audit.verdict import VERDICTS
from seisclause.basics.documents import Spec, is_blank, place_of
from seisclause.basics.errors import InputError, Problem, refusal
from seisclause.basics.units import in_unit
from seisclause.cases.files import Case
from seisclause.cases.trees import read_field
from seisclause.compiler.entries import Entry
from seisclause.messages import Message, as_message, in_turn, pack_text
from seisclause.packs.fields import Unreadable, read_quantity
from seisclause.packs.model import listed

DEFAULT_TOLERANCE = 1e-3
_ABSENT = ("missing", "error", "not_applicable")
_VALUE_STATUSES = ("computed", "supplied", "default", *_ABSENT)
_CHECK_STATUSES = ("pass", "fail", "not_applicable", "incomplete", "review", "error")


class Claim(TypedDict, total=False):
    """What is expected of one value or check, or of the verdict. A number is in SI."""

    value: object
    status: str
    ratio: float | None
    governed_by: list[str]
    needs: list[str]


class Expectation(NamedTuple):
    """The verdict has no entry."""

    path: str
    entry: Entry | None
    wanted: Claim

    tolerance: float
    place: str


def read_expectations(case: Case) -> list[Expectation]:
    """Raises InputError with every one that cannot be read."""
    problems, found = [], []
    try:
        tolerance = DEFAULT_TOLERANCE if is_blank(case.tolerance) else _tolerance(case.tolerance)
    except Unreadable as error:
        raise refusal(place_of(case.tolerance), Message("tolerance {error}", error=error)) from None
    if not isinstance(case.expect, Mapping) or not case.expect:
        raise refusal(case.place, Message("the case has no `expect` with paths and their values."))
    for path, raw in case.expect.items():
        try:
            entry = None if path == "verdict" else split_path(case.program, path)[0]
            own = _tolerance(raw["tolerance"]) if isinstance(raw, Mapping) and "tolerance" in raw else tolerance
            found.append(Expectation(str(path), entry, _wanted(case, entry, raw), own, place_of(path)))
        except (Unreadable, InputError) as error:
            problems.append(
                Problem(
                    place_of(path),
                    Message("{path} {error}", path=path, error=error)
                    if isinstance(error, Unreadable)
                    else as_message(error),
                )
            )
    if problems:
        raise InputError(problems)
    return found


def _tolerance(raw: object) -> float:
    tolerance = read_quantity(raw, "")
    if not 0 <= tolerance < 1:
        raise Unreadable(Message('must lie between 0 and 100 %. Write, for example, "1 %".'))
    return tolerance


def _written_claim(entry: Entry | None, raw: object) -> Spec:
    """The claim with its keys spelt out and checked."""
    if entry is None:
        statuses = VERDICTS
        keys = ["status", "tolerance"]
    elif entry["kind"] == "check":
        statuses = _CHECK_STATUSES
        keys = ["status", "tolerance", "governed_by", "needs", "ratio"]
    else:
        statuses = _VALUE_STATUSES
        keys = ["status", "tolerance", "governed_by", "needs", "value"]
    if not isinstance(raw, Mapping):
        is_status = "value" not in keys or (raw in _ABSENT and raw not in (entry or {}).get("choices", ()))
        raw = {"status" if is_status else "value": raw}
    written = {str(key): value for key, value in raw.items() if key != "tolerance"}
    if not written or set(written) - set(keys):
        raise Unreadable(Message("takes {keys}.", keys=", ".join(keys)))
    if written.get("status", statuses[0]) not in statuses:
        raise Unreadable(
            Message('is one of {statuses}, but is "{status}".', statuses=", ".join(statuses), status=written["status"])
        )
    return written


def _wanted(case: Case, entry: Entry | None, raw: object) -> Claim:
    written = _written_claim(entry, raw)
    claim = cast(Claim, written)
    if entry and "value" in written:
        unlimited = entry.copy()
        unlimited.pop("range", None)
        is_texts = entry["type"] == "texts"
        claim["value"] = listed(written["value"]) if is_texts else read_field(case.program, unlimited, written["value"])
    if "ratio" in written:
        claim["ratio"] = None if is_blank(written["ratio"]) else read_quantity(written["ratio"], "")
    for key in ("governed_by", "needs"):
        if key in written:
            claim[key] = sorted(map(str, listed(written[key])))
    return claim


def agrees(wanted: object, found: object, tolerance: float, floor: float = 0) -> bool:
    """Numbers agree within the relative tolerance or the absolute floor; an expected zero allows for rounding alone."""
    if isinstance(wanted, dict) and isinstance(found, dict):
        return wanted.keys() == found.keys() and all(agrees(wanted[k], found[k], tolerance, floor) for k in wanted)
    if isinstance(wanted, list) and isinstance(found, list | tuple):
        return len(wanted) == len(found) and all(
            agrees(a, b, tolerance, floor) for a, b in zip(wanted, found, strict=True)
        )
    if isinstance(wanted, float) and isinstance(found, float):
        return abs(found - wanted) <= max(max(tolerance, 1e-9) * abs(wanted) or 1e-9, floor)
    return bool(wanted == found)


def _shown(value: object, unit: str = "") -> str:
    if isinstance(value, list):
        return f"[{', '.join(_shown(element, unit) for element in value)}]"
    if isinstance(value, float):
        return f"{in_unit(value, unit):.8g} {unit}".strip()
    return str(value).lower() if value is None or isinstance(value, bool) else str(value)


def mismatches(expectation: Expectation, item: Item) -> list[str]:
    """How a value, check or verdict departs from what is expected of it."""
    lines = [line for key in expectation.wanted if (line := mismatch(expectation, key, item))]
    why: list[str] = []
    if item.get("needs"):
        why.append(Message("needs {needs}", needs=", ".join(item["needs"])))
    if "arose_in" in item:
        why.append(Message("in {arose_in}", arose_in=", ".join(item["arose_in"])))
    if "reason" in item:
        why.append(pack_text(item["reason"]))
    return [*lines[:-1], lines[-1] + " (" + in_turn(why, "; ") + ")"] if lines and why else lines


def mismatch(expectation: Expectation, key: str, item: Item) -> str:
    """How one field departs from what is expected of it; nothing if it agrees."""
    wanted, found = expectation.wanted.get(key), item.get(key)
    if key == "value" and item["si"] is not None:
        found = item["si"]
    if key in ("governed_by", "needs") and isinstance(found, list):
        found = sorted(found)
    if agrees(wanted, found, expectation.tolerance):
        return ""
    unit = item["unit"] if key == "value" else ""
    field = "" if key in ("value", "status") else f"{key} "
    shown = item["status"] if found is None and key == "value" else _shown(found, unit)
    return Message("expected {field}{wanted}, found {shown}", field=field, wanted=_shown(wanted, unit), shown=shown)


def failures(evaluation: Evaluation, expectations: list[Expectation]) -> list[Problem]:
    """Every expectation that is not met, at its line."""
    found = []
    for expectation in expectations:
        try:
            item: Item = evaluation.item(expectation.path) if expectation.entry else {"status": evaluation.verdict}
            lines = mismatches(expectation, item)
        except InputError as error:
            lines = [as_message(error)]
        found += [Problem(expectation.place, Message("{path}: ", path=expectation.path) + line) for line in lines]
    return found
