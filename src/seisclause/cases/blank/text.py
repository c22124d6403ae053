"""A case to fill in, as commented YAML or as JSON."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterator

from seisclause.cases.blank.fields import Blank
from seisclause.compiler.entries import Entry

_COMMENTS_AT = 34


def as_data(blank: Blank, name: str) -> dict[str, object]:
    """With None for each value."""

    def fields(path: str) -> dict[str, object]:
        return {entry["name"]: items(entry) if entry["kind"] == "collection" else None for entry in blank.fields[path]}

    def items(entry: Entry) -> object:
        own = fields(entry["key"])
        return dict.fromkeys(entry["items"], own) if "items" in entry else [{"id": None, **own}]

    return {"code": blank.code, "name": name, "inputs": fields("")}


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"[^\W\d][\w.-]*", text) else json.dumps(text, ensure_ascii=False)


def _comment(text: str, indent: str = "") -> list[str]:
    return [f"{indent}# {line}" for line in textwrap.wrap(text, 110 - len(indent))]


def as_yaml(blank: Blank, name: str) -> str:
    """It opens in `check` as it is."""
    has_questions = any("ask" in entry for entries in blank.fields.values() for entry in entries)
    lines = _comment(blank.text(blank.program.code["title"]))
    advice = blank.word("advice")
    lines += _comment(f"{advice} {blank.word('answer')}" if has_questions else advice)
    lines += [f"# seisclause check CASE --only {','.join(blank.only)}"] if blank.only else []
    lines += [f"code: {_scalar(blank.code)}", f"name: {_scalar(name)}", "inputs:", *_fields(blank, "", "  ")]
    return "\n".join(lines) + "\n"


def _fields(blank: Blank, path: str, indent: str) -> Iterator[str]:
    clause = None
    for entry in sorted(blank.fields[path], key=lambda entry: entry["kind"] == "collection"):
        if entry["kind"] == "collection":
            yield from _collection(blank, entry, indent)
            continue
        if entry["clause"] != clause:
            clause = entry["clause"]
            title = blank.program.sections.get(entry["clause"])
            if not path:
                yield ""
            yield from _comment(f"§{clause} {blank.text(title) if title else ''}", indent)
        unit = f" [{entry['unit']}]" if entry["unit"] else ""
        about = blank.joined([blank.title(entry) + unit, *blank.hints(entry)])
        yield f"{indent}{entry['name']}: ".ljust(_COMMENTS_AT) + f"# {about}"
        yield from (" " * _COMMENTS_AT + f"#   {choice}" for choice in blank.choices(entry))


def _collection(blank: Blank, entry: Entry, indent: str) -> Iterator[str]:
    yield ""
    yield from _comment(blank.joined([f"§{entry['clause']} {blank.title(entry)}", *blank.hints(entry)]), indent)
    yield from _comment("" if "items" in entry else blank.word("items"), indent)
    yield f"{indent}{entry['name']}:"
    for head in [f"{_scalar(item)}:" for item in entry.get("items", ())] or ["- id:"]:
        yield f"{indent}  {head}"
        yield from _fields(blank, entry["key"], indent + "    ")
