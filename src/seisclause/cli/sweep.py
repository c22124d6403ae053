"""`seisclause sweep`."""

from __future__ import annotations

import argparse
from pathlib import Path

from seisclause.basics.errors import InputError
from seisclause.basics.files import refuse_overwriting
from seisclause.cli.batch import add_request
from seisclause.cli.options import add_case
from seisclause.cli.output import EXIT_OF, in_colour, show_json, warn
from seisclause.messages import Message
from seisclause.messages.words import label, word

SUMMARY = Message("Run some inputs of a case through ranges, and give the results as a table and a plot.")
_MOST_PRINTED = 200


def configure(parser: argparse.ArgumentParser) -> None:
    add_case(parser)
    parser.add_argument(
        "--vary",
        metavar="PATH=VALUES",
        action="append",
        required=True,
        help=Message("a range, 'T=0.2..3 s', or a list, R=2,3,4; repeat it for every combination"),
    )
    parser.add_argument(
        "--steps", metavar="N", type=int, default=21, help=Message("points in a range, with both ends (21)")
    )
    add_request(parser)
    parser.add_argument("--output", metavar="FILE", type=Path, help=Message("write .csv, .tsv, .xlsx or .parquet"))
    parser.add_argument(
        "--plot", metavar="FILE", type=Path, help=Message("draw the values against the first input: .svg or .png")
    )


def run(args: argparse.Namespace) -> int:
    import polars as pl

    from seisclause.basics.files import replacing
    from seisclause.batches import sweeps
    from seisclause.batches.results import Tally, request_for
    from seisclause.batches.running import counted
    from seisclause.batches.summary import summarise
    from seisclause.cases.files import read_case
    from seisclause.cases.selection import Choices, choosing_keys
    from seisclause.tables import writing

    if not 2 <= args.steps <= sweeps.MAX_POINTS:
        raise InputError(Message("--steps is from 2 to {limit:,}.", limit=sweeps.MAX_POINTS))
    for path, endings in ((args.output, writing.ENDINGS), (args.plot, (".svg", ".png"))):
        if path:
            writing.check_ending(path, endings)

    case, tally = read_case(args.case, args.code), Tally()
    for path in filter(None, (args.output, args.plot)):
        refuse_overwriting(path)
    axes = [sweeps.read_axis(case, text, args.steps, at) for at, text in enumerate(args.vary)]
    choosing = choosing_keys(case.program)
    if choices := {str(text) for axis in axes if axis.column.key in choosing for text in axis.values}:
        case = read_case(args.case, args.code, Choices(choices))
    warn(case.warnings, args.lang)
    request = request_for(case.program, args.values, args.only, args.lang)
    table = pl.concat(counted(sweeps.sweep(case, axes, request), tally))
    if args.output:
        warn(writing.write_table(args.output, [table], args.lang == "zh"), args.lang)
    if args.plot:
        from seisclause.reports.plots import draw

        plot = sweeps.plot_of(case.program, axes, request, table)
        with replacing(args.plot) as scratch:
            scratch.write_bytes(draw(plot, args.lang, form=args.plot.suffix.lower()[1:]))
    summary = summarise(case.program, request, tally)
    if args.format == "json":
        show_json({**summary, "rows": table.to_dicts()})
    else:
        _show(table.head(_MOST_PRINTED).to_dict(as_series=False), table.height, args.lang)
    return EXIT_OF[summary["verdict"]]


def _show(columns: dict[str, list[object]], height: int, lang: str) -> None:
    from seisclause.reports.numbers import rounded
    from seisclause.reports.terminal import Page, PageCell

    def cell(name: str, value: object) -> PageCell:
        if name == "verdict":
            return word(str(value), lang), str(value)
        return "" if value is None else rounded(value) if isinstance(value, float) else str(value)

    shown: list[list[PageCell]] = [
        [
            (label(name, lang) if name in ("verdict", "reason", "warnings") else name, "heading"),
            *(cell(name, value) for value in values),
        ]
        for name, values in columns.items()
        if any(value is not None for value in values)
    ]
    page = Page(in_colour())
    page.table(list(zip(*shown, strict=True)), indent="")
    if height > _MOST_PRINTED:
        page.line(word("more", lang, f"{height - _MOST_PRINTED:,}"))
    print(page)
