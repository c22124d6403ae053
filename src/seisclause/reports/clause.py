"""What `show` prints: a pack's entries as they are written, apart from any case."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Final

from seisclause.compiler.entries import Entry, WrittenCase
from seisclause.messages import Words
from seisclause.messages.words import in_language, word
from seisclause.packs.tables import cell_text
from seisclause.reports.phrases import erratum_text, references
from seisclause.reports.terminal import Page

_STOPS: Final = ("missing", "error", "not_applicable")
_ROWS = 40


def _flat(text: object) -> str:
    return " ".join((", ".join(text) if isinstance(text, list) else str(text)).split())


def _need(need: str | dict[str, str], lang: str) -> str:
    if isinstance(need, str):
        return _flat(need)
    name = _flat(need["value"])
    name = word("of_each", lang, name, need["for_each"]) if "for_each" in need else name
    return name + word("aside", lang, word("when", lang, _flat(need["when"]))) if "when" in need else name


def _outcome(case: WrittenCase, lang: str) -> str:
    outcome = case.get("then", case.get("otherwise"))
    if isinstance(outcome, str):
        return outcome
    stops = outcome or {key: case[key] for key in _STOPS if key in case}
    return next(f"{word(key, lang)} ({in_language(why, lang)})" for key, why in stops.items())


def formula_lines(entry: Entry, lang: str = "en") -> list[str]:
    """Its conditions, formulas and cases, one to a line."""
    written = entry.get("written", {})
    lines = [word("takes", lang, ", ".join(written["takes"]))] if "takes" in written else []
    lines += [word("applies_when", lang, _flat(text)) for text in written.get("applies_when", ())]
    lines += [word("where", lang, f"{name} = {_flat(text)}") for name, text in written.get("where", {}).items()]
    lines += [word("needs_first", lang, _need(need, lang)) for need in written.get("needs", ())]
    keys = {"require": "require", "ratio": "ratio_is", "count": "count", "default": "default"}
    leads = {"formula": "="} | {key: word(said, lang) for key, said in keys.items()}
    lines += [f"{lead} {_flat(written.get(key))}" for key, lead in leads.items() if key in written]
    others = written.get("agrees_with", [])
    lines += [
        word("agrees_with", lang, _need(other, lang)) for other in ([others] if isinstance(others, str) else others)
    ]
    if "tolerance" in written:
        lines.append(word("tolerance", lang, written["tolerance"]))
    if written.get("has_ratio") == "false":
        lines.append(word("no_ratio", lang))
    for case in written.get("cases", ()):
        outcome = _outcome(case, lang)
        lead = word("when", lang, _flat(case["when"])) if "when" in case else word("otherwise", lang)
        lines.append("   ".join([lead + word("colon", lang) + _flat(outcome), *references(case.get("ref", ()), lang)]))
        lines += ["  " + word("needs_first", lang, _need(need, lang)) for need in case.get("needs", ())]
    return lines


def _remarks(entry: Entry, lang: str) -> Iterator[str]:
    if "range" in entry:
        yield word("range", lang, f"{entry['range'].text} {entry['unit']}")
    if "choices" in entry:
        titles = {
            name: in_language(choice["zh"] if lang == "zh" else choice["en"], lang)
            for name, choice in entry["choices"].items()
        }
        named = (name if title == name else name + word("aside", lang, title) for name, title in titles.items())
        yield word("one_of", lang, word("comma", lang).join(named))
    yield from (in_language(entry[key], lang) for key in ("ask", "note") if key in entry)
    yield from (
        word(key, lang) + word("colon", lang) + in_language(entry[key], lang) for key in ("jump", "gap") if key in entry
    )
    if "erratum" in entry:
        yield erratum_text(entry["erratum"], lang)


def clause_text(entries: Sequence[Entry], sections: Mapping[str, Words], lang: str, colour: bool) -> str:
    """Entries under their clauses' titles. A long table is cut unless it stands alone."""
    page = Page(colour)
    clause = None
    for entry in entries:
        if entry["clause"] != clause:
            clause = entry["clause"]
            page.heading(f"§{clause} {in_language(sections.get(clause), lang)}")
        unit = f" [{entry['unit']}]" if entry.get("unit") else ""
        standing = [word(f"kind_{entry['kind']}", lang)]
        if entry.get("advisory"):
            standing.append(word("advisory", lang))
        kind = word("comma", lang).join([*standing, *references(entry["ref"], lang)])
        page.line("  ", (entry["key"] + unit, "heading"), f"   {in_language(entry['title'], lang)}   ", (kind, "aside"))
        for line in (*formula_lines(entry, lang), *_remarks(entry, lang)):
            page.line(f"      {line}")
        if entry["kind"] == "table":
            columns = entry["keys"] + entry["values"]
            rows = entry["rows"][: None if len(entries) == 1 else _ROWS]
            header = [column["name"] + (f" [{column['unit']}]" if column["unit"] else "") for column in columns]
            page.table(
                [header, *([cell_text(*pair) for pair in zip(row, columns, strict=True)] for row in rows)], " " * 6
            )
            page.lines += [f"      … {word('more', lang, left)}"] if (left := len(entry["rows"]) - len(rows)) else []
    return str(page).lstrip("\n")
