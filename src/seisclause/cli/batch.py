"""`seisclause batch`."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

from seisclause.basics.errors import InputError
from seisclause.basics.files import note_read, refuse_overwriting
from seisclause.cli.options import listed
from seisclause.cli.output import EXIT_OF, in_colour, show_json, warn
from seisclause.messages import Message

if TYPE_CHECKING:
    import polars as pl

    from seisclause.batches.inventories import Inventory


SUMMARY = Message("Evaluate a table of cases, one to a row, and summarise what fails and what governs.")


def add_request(parser: argparse.ArgumentParser) -> None:
    """What is asked of every case."""
    parser.add_argument(
        "--values",
        metavar="A,B",
        action="extend",
        type=listed,
        default=[],
        help=Message("values and checks to write, such as V,'T [s]'; by default the pack's results"),
    )
    parser.add_argument(
        "--only",
        metavar="CLAUSES",
        action="extend",
        type=listed,
        default=[],
        help=Message("limit the verdict to these, such as 2,5.3.4"),
    )


def _named_file(text: str) -> tuple[str, Path]:
    name, _, file = text.partition("=")
    if not file:
        raise argparse.ArgumentTypeError(Message("write COLLECTION=FILE, as in piers=piers.csv"))
    return name, Path(file)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("table", metavar="TABLE", type=Path, help=Message("CSV, TSV, XLSX or Parquet"))
    parser.add_argument("--code", metavar="PACK", required=True, help=Message("a pack's id or folder"))
    parser.add_argument("--output", metavar="FILE", type=Path, help=Message("write .csv, .tsv, .xlsx or .parquet"))
    add_request(parser)
    parser.add_argument("--carry", action="store_true", help=Message("copy the table's unused columns to --output"))
    parser.add_argument(
        "--items",
        metavar="COLLECTION=FILE",
        action="append",
        type=_named_file,
        default=[],
        help=Message("a table of items, with their case's id in a column `case`; may be repeated"),
    )
    parser.add_argument("--common", metavar="CASE", help=Message("a case whose inputs hold wherever a row gives none"))
    parser.add_argument("--summary", metavar="FILE", type=Path, help=Message("write the summary with charts as .html"))
    parser.add_argument(
        "--row", metavar="ID", help=Message("report on one row as `check` does; --output is then its report")
    )
    parser.add_argument("--scheduler", metavar="ADDRESS", help=Message("evaluate on this Dask scheduler's workers"))


def run(args: argparse.Namespace) -> int:
    from seisclause.batches.inventories import Inventory
    from seisclause.cases.files import read_case
    from seisclause.cases.selection import Choices, choosing_keys
    from seisclause.compiler.cache import load_program

    items = dict(args.items)
    if len(items) < len(args.items):
        raise InputError(Message("--items names one collection twice."))
    if args.row is not None and (args.summary or args.scheduler or args.values):
        raise InputError(Message("--row reports on one case, and takes no --values, --summary or --scheduler."))
    if args.carry and (args.row is not None or not args.output):
        raise InputError(Message("--carry needs a table to write: give --output, and no --row."))
    for table in (args.table, *items.values()):
        note_read(table)
    replaced = [output for output in (args.output, args.summary) if output and os.path.exists(output)]
    common = read_case(args.common, args.code) if args.common else None
    program, warnings = (common.program, common.warnings) if common else (load_program(args.code), [])
    try:
        inventory = Inventory(program, args.table, warnings, items, common.tree if common else None)
        if common and (choices := inventory.texts_of(choosing_keys(program))):
            common = read_case(args.common, args.code, Choices(choices))
            warnings = common.warnings
            inventory = Inventory(program, args.table, warnings, items, common.tree)
    finally:
        warn(warnings, args.lang)
    if replaced:
        inventory.guard_files()
    for output in replaced:
        refuse_overwriting(output)
    return _run_all(inventory, args) if args.row is None else _report_row(inventory, args)


def _run_all(inventory: Inventory, args: argparse.Namespace) -> int:
    from seisclause.basics.files import replacing
    from seisclause.batches import carrying, cluster, running, summary
    from seisclause.batches.results import Tally, request_for
    from seisclause.tables import writing

    program = inventory.program
    plan = inventory.plan
    tally = Tally()
    request = request_for(program, args.values, args.only, args.lang)
    carried = carrying.unused_columns(inventory.source.head, plan.layout) if args.carry else []
    carrier = carrying.Carrier(carried)
    chunks = carrier.take(inventory.chunks(carried=carried))
    if args.scheduler:
        outcomes = cluster.run_on_cluster(args.scheduler, program, plan, request, chunks)
    else:
        outcomes = running.run_here(program, plan, request, chunks)
    frames = _with_progress(carrier.put_back(running.counted(outcomes, tally)), inventory)
    with ExitStack() as stack:
        if args.summary:  # opened first, so that a wrong name is found before the run and not after it
            writing.check_ending(args.summary, (".html",))
            page = stack.enter_context(replacing(args.summary))
        if args.output:
            warn(writing.write_table(args.output, frames, inventory.source.from_excel or args.lang == "zh"), args.lang)
        else:
            for _ in frames:
                pass
        made = summary.summarise(program, request, tally)
        if args.summary:
            page.write_bytes(summary.as_page(made, args.table.name, args.lang))
    if args.format == "json":
        show_json(made)
    else:
        print(summary.as_text(made, args.lang, in_colour()))
    return EXIT_OF[made["verdict"]]


def _with_progress(frames: Iterable[pl.DataFrame], inventory: Inventory) -> Iterator[pl.DataFrame]:
    if not sys.stderr.isatty():
        yield from frames
        return
    from tqdm import tqdm

    with tqdm(total=1, leave=False, bar_format="{percentage:3.0f} % |{bar}| {desc} [{elapsed}<{remaining}]") as bar:
        count = 0
        for frame in frames:
            count += frame.height
            bar.n = inventory.source.done
            bar.set_description_str(f"{count:,}")
            yield frame


def _report_row(inventory: Inventory, args: argparse.Namespace) -> int:
    from seisclause.audit.evaluation import Evaluation
    from seisclause.audit.record import make_record
    from seisclause.batches.reading import case_named
    from seisclause.cli.check import deliver

    case = case_named(inventory, args.row)
    warn(case.warnings, args.lang)
    return deliver(make_record(Evaluation(case, args.only)), [args.output] if args.output else [], args)
