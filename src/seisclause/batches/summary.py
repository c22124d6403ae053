"""What a batch came to: as data, for a terminal, and as a page with charts."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypedDict

from seisclause.audit.schema import Axis, Series
from seisclause.audit.verdict import goals_of
from seisclause.batches.findings import MOST_NAMED
from seisclause.batches.results import UNREAD, Request, Tally
from seisclause.compiler.program import CodeAbout, Program
from seisclause.messages import Words
from seisclause.messages.words import in_language, word
from seisclause.reports.findings import left_out
from seisclause.reports.terminal import Page


class Counted(TypedDict):
    """An entry or a candidate, and the number of cases that it concerns."""

    name: str
    clause: str | None
    title: Words | None
    cases: int


class Summary(TypedDict):
    """What `--format json` prints. Each list has the commonest first."""

    format: int
    code: CodeAbout
    only: list[str]
    verdict: str
    cases: int
    verdicts: dict[str, int]
    checked: bool
    warned: int
    bad_rows: list[str]
    failures: list[Counted]
    errors: list[Counted]
    conflicts: list[Counted]
    needed: list[Counted]
    questions: list[Counted]
    governed_by: dict[str, list[Counted]]


Line = tuple[str, int]  # a label, and a number of cases
_STYLES = {"pass": "pass", "fail": "fail", "incomplete": "open", UNREAD: "aside"}
_MOST_BARS = 15


def summarise(program: Program, request: Request, tally: Tally) -> Summary:
    """The counts of a whole batch."""

    def described(name: str, cases: int) -> Counted:
        entry = program.entries.get(name, {})
        return {"name": name, "clause": entry.get("clause"), "title": entry.get("title"), "cases": cases}

    def ranked(counts: dict[str, int]) -> list[Counted]:
        return [described(name, counts[name]) for name in sorted(counts, key=lambda name: (-counts[name], name))]

    def found(kind: str) -> list[Counted]:
        return ranked({key: cases for (own, key), cases in tally.findings.items() if own == kind})

    counts = {verdict: tally.verdicts[verdict] for verdict in _STYLES}
    return {
        "format": 1,
        "code": program.code,
        "only": request.only,
        "verdict": "fail" if counts["fail"] else "incomplete" if counts["incomplete"] + counts[UNREAD] else "pass",
        "cases": sum(counts.values()),
        "verdicts": counts,
        "checked": any(
            goal["kind"] == "check" and not goal.get("advisory") for goal in goals_of(program, request.only)
        ),
        "warned": tally.warned,
        "bad_rows": list(tally.bad.values()),
        "failures": found("fails"),
        "errors": found("error"),
        "conflicts": found("conflict"),
        "needed": found("needs"),
        "questions": found("review"),
        "governed_by": {path: ranked(winners) for path, winners in tally.winners.items() if winners},
    }


def _verdicts(summary: Summary, lang: str) -> list[Line]:
    words = {UNREAD: "bad", "pass": "pass" if summary["checked"] else "worked_out"}
    return [(word(words.get(name, name), lang), cases) for name, cases in summary["verdicts"].items()]


def _lists(summary: Summary, lang: str) -> Iterator[tuple[str, list[Line]]]:
    lists = [(word(name, lang), summary[name]) for name in ("failures", "errors", "conflicts", "needed", "questions")]
    lists += [(word("what_governs", lang, path), winners) for path, winners in summary["governed_by"].items()]
    for heading, lines in lists:
        labels = [
            f"{line['name']}  §{line['clause']} {in_language(line['title'], lang)}" if line["clause"] else line["name"]
            for line in lines
        ]
        if lines:
            yield heading, [(label, line["cases"]) for label, line in zip(labels, lines, strict=True)]


def _notes(summary: Summary, lang: str) -> Iterator[str]:
    code = summary["code"]
    if summary["only"]:
        yield word("only", lang, ", ".join(summary["only"]))
    if not summary["checked"]:
        yield word("nothing_checked", lang)
    if not code["shipped"]:
        yield word("own_pack", lang)
    if "superseded" in code:
        yield f"{word('superseded', lang)}: {in_language(code['superseded'], lang)}"
    if parts := left_out(code, lang):
        yield f"{word('out_of_scope', lang)}: {'; '.join(parts)}"
    if summary["warned"]:
        yield word("warned", lang, f"{summary['warned']:,}")


def _count(summary: Summary, lang: str) -> str:
    return word("cases_by", lang, f"{summary['cases']:,}", summary["code"]["id"])


def _bad_rows(summary: Summary, lang: str) -> list[str]:
    more = summary["verdicts"][UNREAD] - len(summary["bad_rows"])
    return [*summary["bad_rows"], word("more", lang, f"{more:,}")] if more > 0 else summary["bad_rows"]


def as_text(summary: Summary, lang: str, colour: bool) -> str:
    """With the head of each list."""
    page, width = Page(colour), len(f"{summary['cases']:,}")
    page.line((_count(summary, lang), "heading"))
    verdicts = zip(summary["verdicts"], _verdicts(summary, lang), strict=True)
    page.table([[f"{cases:>{width},}", (label, name)] for name, (label, cases) in verdicts if cases])
    if summary["bad_rows"]:
        page.heading(word("bad_rows", lang))
        page.table([[line] for line in _bad_rows(summary, lang)])
    for heading, lines in _lists(summary, lang):
        page.heading(heading)
        page.table([[f"{cases:>{width},}", label] for label, cases in lines[:MOST_NAMED]])
        if len(lines) > MOST_NAMED:
            page.line("  ", word("more", lang, len(lines) - MOST_NAMED))
    if notes := list(_notes(summary, lang)):
        page.heading(word("notes", lang))
        page.table([[note] for note in notes])
    return str(page)


def as_page(summary: Summary, name: str, lang: str) -> bytes:
    """One HTML file. `name` is that of the table."""
    from seisclause.reports.book.model import COLOURS, Block, Book, Figure, Heading, Paragraph, Row, Table
    from seisclause.reports.writers.html import write

    def section(heading: str, lines: list[Line], colours: list[str]) -> list[Block]:
        bars: list[Series] = [
            {"style": "bars", "x": [cases], "y": [place], "colour": f"#{COLOURS[colour]}"}
            for place, ((_, cases), colour) in enumerate(zip(lines, colours, strict=False))
        ]
        labels: Axis = {"labels": [label for label, _ in lines[: len(bars)]], "downward": True}
        rows = [Row([[label], [f"{cases:,}"], [f"{100 * cases / summary['cases']:.1f} %"]]) for label, cases in lines]
        return [
            Heading(1, heading),
            Figure({"x": {"title": word("cases", lang)}, "y": labels, "series": bars}, heading),
            Table([[word("title", lang)], [word("cases", lang)], ["%"]], rows, "wrr"),
        ]

    banner = f"{word('verdict', lang)}: {word(summary['verdict'], lang)} ({_count(summary, lang)})"
    front: list[Block] = [Paragraph([banner], _STYLES[summary["verdict"]])]
    front += [Paragraph([note]) for note in _notes(summary, lang)]
    body = section(word("verdicts", lang), _verdicts(summary, lang), list(_STYLES.values()))
    for heading, lines in _lists(summary, lang):
        body += section(heading, lines, ["fail" if heading == word("failures", lang) else "accent"] * _MOST_BARS)
    if summary["bad_rows"]:
        body += [Heading(1, word("bad_rows", lang)), *(Paragraph([line]) for line in _bad_rows(summary, lang))]
    code = summary["code"]
    title = f"{word('inventory', lang)}: {name}"
    footer = f"{word('pack_digest', lang)} {code['digest']}"
    return write(Book(title, in_language(code["title"], lang), front, body, lang, footer=footer))
