"""`seisclause lint`."""

from __future__ import annotations

import argparse

from seisclause.cli.output import FAILED, PASSED, as_json, show_json, show_lines
from seisclause.messages import Message

SUMMARY = Message("Find a pack's gaps, overlaps, jumps, unreachable branches and other faults.")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("pack", metavar="PACK", help=Message("a pack's id or folder"))


def run(args: argparse.Namespace) -> int:
    from seisclause.maintenance.lint import lint

    remarks = lint(args.pack)
    groups = {"findings": [r for r in remarks if r.proved], "not_proved": [r for r in remarks if not r.proved]}
    if args.format == "json":
        show_json(
            {
                name: [{"kind": r.kind, "entry": r.entry, **as_json(r.problem, args.lang)} for r in group]
                for name, group in groups.items()
            }
        )
    else:
        tally = Message(
            "{found} found, {open} not proved", found=len(groups["findings"]), open=len(groups["not_proved"])
        )
        show_lines([*(remark.problem for remark in groups["not_proved"] + groups["findings"]), tally], args.lang)
    return FAILED if groups["findings"] else PASSED
