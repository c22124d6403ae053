"""The words for what a case comes to under another reading of its source."""

from __future__ import annotations

from collections.abc import Mapping

from seisclause.audit.schema import OtherReading, Plain, Record, Shown
from seisclause.messages import Message, Words, localised
from seisclause.messages.words import in_language, word
from seisclause.reports.findings import key_of, value_text
from seisclause.reports.inline import shown
from seisclause.reports.measures import converted

_ITEMS_OF_A_RESULT = 2


def option_title(choices: Mapping[str, Words], option: Plain, lang: str) -> str:
    """One reading, as the pack words it."""
    name = f"{option:g}" if isinstance(option, float) else str(option)
    return in_language(choices[name], lang) if name in choices else shown({"value": option}, lang)


def reading_taken(record: Record, reading: OtherReading, lang: str) -> str:
    """The reading that the case takes, and the other."""
    choices = record["entries"][reading["path"]].get("choices", {})
    taken, other = (option_title(choices, option, lang) for option in (reading["taken"], reading["other"]))
    return localised(Message("Taken: {taken}. The other: {other}.", taken=taken, other=other), lang)


def reading_effects(record: Record, reading: OtherReading, lang: str, system: str = "") -> list[str]:
    """Each difference that the other reading makes. Of a result with many items, only the first few."""

    def text(path: str, value: Shown) -> str:
        value = converted(value, system) if system else value
        if value["value"] is None:
            return word(value["status"], lang)
        return value_text(record, {"entry": key_of(path), "value": value["value"], "unit": value["unit"]}, lang)

    effects: list[str] = []
    if reading["verdict"] != record["verdict"]:
        other, own = (word(str(verdict), lang) for verdict in (reading["verdict"], record["verdict"]))
        effects.append(Message("Verdict: {other}, instead of {own}", other=other, own=own))
    by_entry = dict[str, list[str]]()
    for path in reading["results"]:
        by_entry.setdefault(key_of(path), []).append(path)
    for key, paths in by_entry.items():
        for path in paths[:_ITEMS_OF_A_RESULT]:
            other, own = text(path, reading["results"][path]), text(path, record["values"][path])
            effects.append(Message("{path} = {other}, instead of {own}", path=path, other=other, own=own))
        if (more := len(paths) - _ITEMS_OF_A_RESULT) > 0:
            effects.append(f"{key} … {word('more', lang, more)}")
    for entry in (record["entries"][key] for key in reading["failures"] if key in record["entries"]):
        title = in_language(entry["title"], lang)
        effects.append(Message("§{clause} {title} would fail", clause=entry["clause"], title=title))
    return [localised(effect, lang) for effect in effects]
