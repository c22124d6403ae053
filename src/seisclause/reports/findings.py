"""What a reviewer needs first, picked from an audit record."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from typing import Final

from seisclause.audit.schema import Conflict, Item, Record, Shown, Work, in_si, is_number, number_of
from seisclause.audit.verdict import OPEN
from seisclause.audit.work import parts_of
from seisclause.compiler.program import CodeAbout
from seisclause.messages.words import in_language, word
from seisclause.reports.inline import shown
from seisclause.reports.measures import converted
from seisclause.reports.numbers import digits_apart
from seisclause.reports.walk import taken

_SIDES: Final = ("supplied", "derived")


def key_of(path: str, mark: str = "") -> str:
    """A path without its items' ids, or with a mark in place of each."""
    return re.sub(r"\[.*?\](?=\.)", mark, path)


def goals(record: Record, advisory: bool = False) -> dict[str, Item]:
    """The checks and values that decide the verdict, or else the advisory ones, by path."""
    entries = record["entries"]
    return {
        path: item
        for path, item in (record["checks"] | record["values"]).items()
        if entries[item["entry"]]["goal"] and entries[item["entry"]].get("advisory", False) == advisory
    }


def with_status(items: Mapping[str, Item], *statuses: str) -> dict[str, Item]:
    """Those that have one of these statuses."""
    return {path: item for path, item in items.items() if item["status"] in statuses}


def results(record: Record) -> dict[str, Item]:
    """The headline values that are there."""
    values = with_status(record["values"], "computed", "supplied")
    return {
        path: item for path, item in values.items() if record["entries"][item["entry"]].get("result") and item["used"]
    }


def ratio_of(item: Item) -> float:
    """A check's utilisation; zero if it has none."""
    return item.get("ratio") or 0.0


def worst_of_each(items: Mapping[str, Item]) -> dict[str, Item]:
    """For each check, its item with the highest utilisation; highest first."""
    worst: dict[str, tuple[str, Item]] = {}
    for path, item in sorted(items.items(), key=lambda pair: -ratio_of(pair[1])):
        if item.get("ratio") is not None:
            worst.setdefault(item["entry"], (path, item))
    return dict(worst.values())


def tightest(record: Record) -> dict[str, Item]:
    """The passing checks by utilisation.

    One that only holds a given value to a limit, such as a grade, says little of what governs and comes later. A detail
    that is simply set at its limit, such as 4 where 4 is allowed, comes last.
    """

    def is_worked_out(item: Item) -> bool:
        used = (record["values"].get(part.get("path", ""), {}) for part in parts_of(item["work"]))
        return any(value.get("status") == "computed" for value in used)

    worst = worst_of_each(with_status(goals(record), "pass"))
    return dict(
        sorted(worst.items(), key=lambda pair: (math.isclose(ratio_of(pair[1]), 1), not is_worked_out(pair[1])))
    )


def left_out(code: CodeAbout, lang: str) -> list[str]:
    """The parts of its source that a pack does not check."""
    parts = []
    for part in code.get("out_of_scope", ()):
        title = in_language(part["title"], lang)
        repeats_title = part["ref"] == part["title"]["en"].lower()
        parts.append(title if repeats_title else f"{part['ref']} {title}")
    return parts


def needs(record: Record) -> dict[str, list[str]]:
    """Each input that the verdict waits for, with the paths that need it; the most needed first."""
    needed: dict[str, list[str]] = {}
    for path, item in goals(record).items():
        for need in item["needs"]:
            needed.setdefault(need, []).append(path)
    return dict(sorted(needed.items(), key=lambda pair: -len(pair[1])))


def contests(work: Work) -> Iterator[Work]:
    """The outermost `max` and `min` of a working."""
    if work["op"] == "extreme":
        yield work
    elif work["op"] == "cases":
        yield from contests(outcome) if (outcome := taken(work)) else ()
    elif work["op"] == "function" and "body" in work:
        yield from list(contests(work["body"])) or (found for arg in work["args"] for found in contests(arg))
    elif work["op"] not in ("reduce", "along", "kernel"):
        yield from (found for arg in work.get("args", ()) for found in contests(arg))


def margin(candidate: Work, contest: Work, lang: str) -> str:
    """By how much a candidate lost, as a share of the winner."""
    if candidate.get("won") or not isinstance(candidate.get("value"), float) or not contest.get("value"):
        return ""
    lost, won = (in_si(side) for side in (candidate, contest))
    share = abs(lost / won - 1) * 100
    return word("below" if lost < won else "above", lang, f"{share:.1f}" if share >= 0.1 else f"{share:.1g}")


def value_text(record: Record, item: Item, lang: str) -> str:
    """A value with its unit; a choice by its title in Chinese."""
    value = item.get("value")
    choices = record["entries"][item["entry"]].get("choices", {})
    if lang == "zh" and isinstance(value, str) and value in choices:
        return in_language(choices[value], lang)
    return shown(item, lang)


def why_open(item: Item, lang: str) -> str:
    """What a value or check needs, or where and why it went wrong."""
    parts = [word(key, lang, ", ".join(item[key])) for key in ("needs", "arose_in") if item.get(key)]
    return ": ".join(filter(None, [*parts, in_language(item.get("reason"), lang)]))


def warnings(record: Record, lang: str) -> list[str]:
    """Those of the case."""
    return record.get("warnings_zh", record["warnings"]) if lang == "zh" else record["warnings"]


def tally(record: Record, lang: str) -> str:
    """How many checks pass, fail and are open, how many pass on an answer alone, and any conflicts that stand."""
    deciding = goals(record)
    passed, failed, open_ = (with_status(deciding, *statuses) for statuses in (["pass"], ["fail"], OPEN))
    parts = [word("tally", lang, len(passed), len(failed), len(open_))]
    if answered := sum("ask" in record["entries"][item["entry"]] for item in passed.values()):
        parts.append(word("on_word", lang, answered))
    if standing := sum(not conflict["reason"] for conflict in record["conflicts"]):
        parts.append(word("unexplained", lang, standing))
    return word("semicolon", lang).join(parts)


def lacking_results(record: Record) -> dict[str, Item]:
    """The headline values that are missing or in error, though the verdict does not wait for them."""
    lacking = with_status(goals(record, advisory=True), "missing", "error")
    return {path: item for path, item in lacking.items() if record["entries"][item["entry"]].get("result")}


def conflict_values(record: Record, conflict: Conflict, lang: str, system: str = "") -> tuple[str, str]:
    """The supplied and the derived value, with digits enough to tell them apart."""
    sides: list[Shown] = [{"value": conflict[side], "unit": conflict["unit"]} for side in _SIDES]
    sides = [converted(side, system) if system else side for side in sides]
    if all(map(is_number, sides)):
        digits = digits_apart([number_of(side) for side in sides])
        supplied, derived = (shown(side, lang, digits) for side in sides)
    else:
        entry = record["values"][conflict["path"]]["entry"]
        supplied, derived = (
            value_text(record, {"entry": entry, "value": s["value"], "unit": s["unit"]}, lang) for s in sides
        )
    return supplied, derived


def conflict_text(record: Record, conflict: Conflict, lang: str) -> str:
    """Both values and the reason, in a sentence."""
    reason = (
        word("reason", lang) + word("colon", lang) + conflict["reason"]
        if conflict["reason"]
        else word("no_reason", lang)
    )
    return word("against", lang, *conflict_values(record, conflict, lang)) + word("semicolon", lang) + reason
