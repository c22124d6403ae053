"""`seisclause verify`."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Final, cast

from seisclause.audit.schema import Record
from seisclause.audit.verification import verify
from seisclause.basics.errors import refusal
from seisclause.cases.files import read_case, read_record
from seisclause.cli.output import FAILED, PASSED, in_colour, show_json
from seisclause.messages import Message
from seisclause.messages.words import label, word
from seisclause.reports.terminal import Page

SUMMARY = Message("Run a saved audit record again, and say whether its inputs, its pack or its results differ.")
_PARTS: Final = ("inputs", "pack", "results")
_LISTED = 40


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "record", metavar="RECORD", type=Path, help=Message("a record saved by check --output FILE.json")
    )
    parser.add_argument("--code", metavar="PACK", help=Message("a pack's id or folder, instead of the record's own"))
    parser.add_argument(
        "--case", metavar="CASE", help=Message("run this case file instead of the inputs that the record holds")
    )


def run(args: argparse.Namespace) -> int:
    saved = read_record(args.record)
    if saved is None:
        raise refusal(str(args.record), Message("is not an audit record. `check CASE --output FILE.json` saves one."))
    report = verify(cast(Record, saved), read_case(args.case or args.record, args.code))
    if args.format == "json":
        show_json(report)
    else:
        page = Page(in_colour())
        lang = args.lang
        differences = report["differences"]
        styles = {"same": "pass", "differ": "fail"}
        page.table(
            [[word(f"verified_{part}", lang), (word(report[part], lang), styles[report[part]])] for part in _PARTS], ""
        )
        page.table(
            [
                [
                    each["path"],
                    label(each["field"], lang),
                    f"{label(each['saved'], lang)} → {label(each['found'], lang)}"
                    if each["saved"] != each["found"]
                    else "",
                ]
                for each in differences[:_LISTED]
            ]
        )
        page.more(len(differences) - _LISTED, lang)
        print(page)
    return PASSED if all(report[part] == "same" for part in _PARTS) else FAILED
