"""`seisclause review`."""

from __future__ import annotations

import argparse

from seisclause.audit.evaluation import Evaluation
from seisclause.audit.record import described
from seisclause.audit.review import Difference, Followed, review
from seisclause.cases.files import read_case
from seisclause.cli.options import add_case
from seisclause.cli.output import FAILED, INCOMPLETE, PASSED, in_colour, show_json, warn
from seisclause.compiler.program import Program
from seisclause.messages import Message, localised
from seisclause.messages.words import in_language, word
from seisclause.reports.inline import shown
from seisclause.reports.numbers import DIGITS, digits_apart
from seisclause.reports.other_readings import option_title
from seisclause.reports.terminal import Page, PageCell

SUMMARY = Message("Hold a designer's values, given as the case's `expect`, against the code.")


def configure(parser: argparse.ArgumentParser) -> None:
    add_case(parser)


def _row(difference: Difference, lang: str) -> list[PageCell]:
    values = [difference["claimed"], difference["found"], difference["from_claims"]]
    numbers = [value for value in values[:2] if isinstance(value, float)]
    digits = digits_apart(numbers) if len(numbers) == 2 else DIGITS
    claimed, found, theirs = (shown({"value": value, "unit": difference["unit"]}, lang, digits) for value in values)
    side = {True: (word("unsafe_side", lang), "fail"), False: (word("safe_side", lang), ""), None: ("", "")}
    name = difference["path"] + ("" if difference["field"] in ("value", "status") else f".{difference['field']}")
    more = word("from_claims", lang, theirs) if difference["origin"] and theirs != found else ""
    clause = difference["clause"] and f"§{difference['clause']}"
    return [
        name,
        clause,
        word("claimed", lang, claimed),
        word("code_gives", lang, found),
        side[difference["unsafe"]],
        more,
    ]


def _followed(program: Program, followed: Followed, lang: str) -> list[PageCell]:
    entry = described(program.entries[followed["path"]])
    said = in_language(entry["title"], lang) + word("colon", lang)
    said += option_title(entry.get("choices", {}), followed["value"], lang)
    if not followed["default"]:
        said += localised(Message("; this is not the pack's default"), lang)
    return [followed["path"], f"§{entry['clause']}", said]


def run(args: argparse.Namespace) -> int:
    case = read_case(args.case, args.code)
    lang = args.lang
    warn(case.warnings, args.lang)
    report = review(Evaluation(case))
    if args.format == "json":
        show_json(report)
    else:
        page = Page(in_colour())
        page.line((case.name, "heading"))
        groups: dict[str, list[list[PageCell]]] = {
            "readings_followed": [_followed(case.program, each, lang) for each in report["readings"]],
            "origins": [_row(each, lang) for each in report["differences"] if each["origin"]],
            "consequences": [_row(each, lang) for each in report["differences"] if not each["origin"]],
            "unreviewed": [
                [each["path"], word(each["status"], lang), ", ".join(each["needs"])] for each in report["unchecked"]
            ],
        }
        for key, rows in groups.items():
            if rows:
                page.heading(word(key, lang))
                page.table(rows)
        page.heading(
            word("review_tally", lang, len(report["agreed"]), len(report["differences"]), len(report["unchecked"]))
        )
        print(page)
    return FAILED if report["differences"] else INCOMPLETE if report["unchecked"] else PASSED
