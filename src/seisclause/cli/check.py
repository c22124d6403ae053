"""`seisclause check`."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from pathlib import Path

from seisclause.audit.evaluation import Evaluation
from seisclause.audit.record import make_record, to_json
from seisclause.audit.schema import Record
from seisclause.cases.files import read_case
from seisclause.cli.options import add_case, listed
from seisclause.cli.output import EXIT_OF, in_colour, show_json_text, warn
from seisclause.messages import Message
from seisclause.reports.summary import summary

SUMMARY = Message("Evaluate a case, and print its verdict and what governed.")


def configure(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument(
        "--only", metavar="CLAUSES", action="extend", type=listed, default=[], help=Message("such as 2,5.3.4")
    )
    parser.add_argument(
        "--output",
        metavar="FILE",
        action="append",
        type=Path,
        default=[],
        help=Message("write .json, .html, .pdf, .docx, .xlsx, .md or JUnit .xml; may be repeated"),
    )
    parser.add_argument("--units", choices=("tf", "si"), default="tf", help=Message("of a report: tf and cm, or SI"))


def run(args: argparse.Namespace) -> int:
    case = read_case(args.case, args.code)
    warn(case.warnings, args.lang)
    record = make_record(Evaluation(case, args.only), brief=args.format == "text" and not args.output)
    return deliver(record, args.output, args, args.units)


def deliver(record: Record, files: Sequence[Path], args: argparse.Namespace, units: str = "tf") -> int:
    """Write the record's files, print it in the format and language asked for, and give its exit status."""
    if files:
        from seisclause.reports.formats import check_output, save

        for path in files:  # so that none is written unless all can be
            check_output(path)
        for path in files:
            save(record, path, args.lang, units)
    if args.format == "json":
        show_json_text(to_json(record))
    else:
        print(summary(record, args.lang, in_colour()))
    return EXIT_OF[str(record["verdict"])]
