"""`seisclause solve`."""

from __future__ import annotations

import argparse
import itertools
import math
from typing import cast

from seisclause.audit.evaluation import Evaluation
from seisclause.audit.turning import PRINTED_DIGITS, stretches, usual_span
from seisclause.basics import units
from seisclause.basics.errors import InputError
from seisclause.cases.files import read_case
from seisclause.cli.options import add_case
from seisclause.cli.output import FAILED, PASSED, in_colour, show_json, warn
from seisclause.messages import Message
from seisclause.messages.words import word
from seisclause.packs.fields import Unreadable, read_value
from seisclause.reports.terminal import Page, PageCell

SUMMARY = Message("Find the values of an input at which a check turns, or another candidate takes over.")


def configure(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument("path", metavar="PATH", help=Message("the check or value to watch, or `verdict`"))
    parser.add_argument("--vary", metavar="INPUT", required=True, help=Message("the path of the number to vary"))
    parser.add_argument(
        "--between",
        nargs=2,
        metavar=("LOW", "HIGH"),
        help=Message("with units; by default a tenth to ten times its value"),
    )


def _inward(value: float, up: bool) -> str:
    """Rounded into its stretch, so that the printed end of a passing stretch passes."""
    step = 10.0 ** (math.floor(math.log10(abs(value) or 1)) + 1 - PRINTED_DIGITS)
    nearest = round(value / step)
    count = (
        nearest
        if math.isclose(value / step, nearest, rel_tol=1e-13)
        else (math.ceil if up else math.floor)(value / step)
    )
    return f"{count * step:.10g}"


def run(args: argparse.Namespace) -> int:
    case = read_case(args.case, args.code)
    lang = args.lang
    warn(case.warnings, args.lang)
    evaluation = Evaluation(case)
    entry = evaluation.reader.locate(args.vary)[0]
    if entry["kind"] == "check" or entry["type"] not in ("number", "integer"):
        raise InputError(Message("{vary} is not a number, so it cannot be varied.", vary=args.vary))
    try:
        low, high = (
            sorted(cast(float, read_value(entry, end)) for end in args.between)
            if args.between
            else usual_span(evaluation, args.vary)
        )
    except Unreadable as error:
        raise InputError(Message("--between: {vary} {error}", vary=args.vary, error=error)) from None
    unit = entry["unit"]
    factor = units.factor(entry["unit"])
    spans = stretches(evaluation, args.path, args.vary, low, high)
    found = [span._replace(low=span.low / factor, high=span.high / factor) for span in spans]
    turns = [after.low if after.status == "pass" else before.high for before, after in itertools.pairwise(found)]
    if args.format == "json":
        listed = [{"from": s.low, "to": s.high, "status": s.status, "governed_by": s.governed_by} for s in found]
        show_json({"path": args.path, "vary": args.vary, "unit": unit, "turns": turns, "stretches": listed})
    else:
        page = Page(in_colour())
        page.line((word("solving", lang, args.path, args.vary), "heading"))
        rows: list[list[PageCell]] = []
        for each in found:
            status = word(each.status, lang) if each.status in ("pass", "fail", "incomplete") else each.status
            state = word("governed_by", lang, ", ".join(each.governed_by)) if each.governed_by else status
            rows.append([f"{_inward(each.low, True)} … {_inward(each.high, False)} {unit}", (state, each.status)])
        page.table(rows)
        page.lines += [] if turns else [word("no_turn", lang)]
        print(page)
    return PASSED if turns else FAILED
