"""`seisclause diff`."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from typing import TYPE_CHECKING

from seisclause.audit.schema import is_number, number_of
from seisclause.cli.output import FAILED, INCOMPLETE, PASSED, in_colour, show_json
from seisclause.compiler.cache import load_program
from seisclause.messages import Message, localised
from seisclause.messages.words import in_language, label, word
from seisclause.reports.findings import ratio_of
from seisclause.reports.inline import shown
from seisclause.reports.numbers import DIGITS, digits_apart, utilisation
from seisclause.reports.terminal import Page

if TYPE_CHECKING:
    from seisclause.maintenance.changes import Change, ChangedEntry
    from seisclause.maintenance.impact import ItemChange
    from seisclause.maintenance.inventories import CasesCompared

SUMMARY = Message("Compare two packs, and find the cases that the difference changes.")
_GROUPS = {
    "changed": Message("Changed"),
    "removed": Message("Removed"),
    "added": Message("Added"),
    "equivalent": Message("Rewritten, but equivalent"),
}
_NONE = Message("none")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help=Message("a pack's id or folder"))
    parser.add_argument("new", metavar="NEW", help=Message("a pack's id or folder"))
    parser.add_argument(
        "--cases", metavar="TABLE", help=Message("a table of cases as batch takes it, a case file or a folder of them")
    )


def _side(side: object, lang: str) -> str:
    if isinstance(side, bool):
        return word("true" if side else "false", lang)
    return localised((", ".join(side) if isinstance(side, list) else side) or _NONE, lang)


def _change(change: Change, lang: str) -> Iterator[tuple[str, str]]:
    before, after = change["old"], change["new"]
    if change["what"] == "formula" and isinstance(before, list) and isinstance(after, list):
        is_reordered = sorted(before) == sorted(after)
        yield from ((f"- {line}", "error") for line in before if is_reordered or line not in after)
        yield from ((f"+ {line}", "pass") for line in after if is_reordered or line not in before)
    else:
        old, new = (_side(s, lang) for s in (before, after))
        yield f"{label(change['what'], lang)}: {old} → {new}", ""


def _difference(difference: ItemChange, lang: str) -> str:
    sides = [side or {"value": localised(_NONE, lang)} for side in (difference["old"], difference["new"])]
    values = [number_of(side) for side in sides if is_number(side)]
    digits = digits_apart(values) if len(values) == 2 else DIGITS
    ratios = [f" {utilisation(ratio_of(side))}" if side.get("ratio") is not None else "" for side in sides]
    text = " → ".join(shown(side, lang, digits) + ratio for side, ratio in zip(sides, ratios, strict=True))
    old, new = (", ".join(side.get("governed_by", ())) or localised(_NONE, lang) for side in sides)
    return text if old == new else text + word("comma", lang) + word("governed_by", lang, f"{old} → {new}")


def _add_cases(page: Page, cases: CasesCompared, lang: str) -> None:
    for case in cases["cases"]:
        old, new = (word(verdict, lang) for verdict in case["verdict"].values())
        cause = ", ".join(case["responsible"]) or Message("what the packs read")
        verdict = Message("still {verdict}", verdict=old) if old == new else f"{old} → {new}"
        heading = Message("{id}: changed by {cause}; verdict {verdict}", id=case["id"], cause=cause, verdict=verdict)
        page.heading(localised(heading, lang))
        page.table([[difference["path"], _difference(difference, lang)] for difference in case["differences"]])
    for unread in cases["unreadable"]:
        page.heading(localised(Message("{id}: not compared", id=unread["id"]), lang))
        page.line(f"  {localised(unread['reason'], lang)}")


def _page(entries: dict[str, list[ChangedEntry]], cases: CasesCompared | None, lang: str) -> Page:
    page = Page(in_colour())
    for key, heading in _GROUPS.items():
        if entries[key]:
            page.heading(localised(heading, lang))
        for entry in entries[key]:
            page.line(f"  {entry['entry']}", (f"   §{entry['clause']} {in_language(entry['title'], lang)}", "aside"))
            for line in (line for change in entry.get("changes", ()) for line in _change(change, lang)):
                page.line("      ", line)
    counts = {key: len(entries[key]) for key in _GROUPS}
    tally = Message("{changed} changed, {removed} removed, {added} added, {equivalent} equivalent", **counts)
    if cases:
        _add_cases(page, cases, lang)
        tally += Message("; {count} of {total} cases change", count=len(cases["cases"]), total=cases["compared"])
    page.heading(localised(tally, lang))
    return page


def run(args: argparse.Namespace) -> int:
    from seisclause.maintenance.changes import compare
    from seisclause.maintenance.inventories import changed_cases

    old, new = load_program(args.old), load_program(args.new)
    entries = compare(old, new, args.lang if args.format == "text" else "en")
    changed = {entry["entry"] for entry in entries["changed"] + entries["added"] + entries["removed"]}
    cases = changed_cases(old, new, args.cases, changed) if args.cases else None
    if args.format == "json":
        show_json({**entries, **(cases or {})})
    else:
        print(str(_page(entries, cases, args.lang)).lstrip("\n"))
    if changed or (cases and cases["cases"]):
        return FAILED
    return INCOMPLETE if cases and cases["unreadable"] else PASSED
