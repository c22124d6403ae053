"""Running a table or a folder of cases by two packs."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple, TypedDict

import numpy as np

from seisclause.basics.errors import InputError
from seisclause.cases.files import read_cases
from seisclause.compiler.program import Program
from seisclause.maintenance.examples import CASE_SUFFIXES, case_files
from seisclause.maintenance.impact import ChangedCase, impact
from seisclause.messages import Message, in_turn
from seisclause.runtime.data import Data, from_trees
from seisclause.runtime.trail import Trail

_CHUNK = 2000


class _Cases(NamedTuple):
    """The ids of some cases, their data by each pack, and why some rows could not be read by one of them."""

    ids: list[str]
    data: list[Data]
    bad: dict[int, str]


class CasesCompared(TypedDict):
    """The `cases` that change, of how many were `compared`, and the `id` and `reason` of each that is unreadable."""

    cases: list[ChangedCase]
    compared: int
    unreadable: list[dict[str, str]]


def _of_table(programs: tuple[Program, Program], table: Path) -> Iterator[_Cases]:
    from seisclause.batches.reading import read_rows

    for pair in zip(*(read_rows(program, table, [], _CHUNK) for program in programs), strict=True):
        bad: dict[int, str] = {
            row: Message("by {id}: {why}", id=p.code["id"], why=why)
            for p, rows in zip(programs[::-1], pair[::-1], strict=True)
            for row, why in rows.bad.items()
        }
        yield _Cases(list(map(str, pair[1].ids.to_list())), [rows.data for rows in pair], bad)


def _of_files(programs: tuple[Program, Program], path: str) -> Iterator[_Cases]:
    for file in case_files(path):
        read = []
        for program in programs:
            try:
                read.append(read_cases(file, program.code["id"], lambda *_, program=program: program))
            except InputError as error:
                yield _Cases(
                    [str(file)],
                    [],
                    {0: Message("by {id}: {problems}", id=program.code["id"], problems=in_turn(error.problems))},
                )
                break
        else:
            yield _Cases(
                [case.name for case in read[1]],
                [from_trees(cases[0].program, [c.tree for c in cases]) for cases in read],
                {},
            )


def changed_cases(old: Program, new: Program, path: str, changed: Collection[str]) -> CasesCompared:
    """`changed` holds the keys of the entries that differ."""
    is_table = Path(path).suffix and Path(path).suffix.lower() not in CASE_SUFFIXES and not Path(path).is_dir()
    report: CasesCompared = {"cases": [], "compared": 0, "unreadable": []}
    for names, data, bad in _of_table((old, new), Path(path)) if is_table else _of_files((old, new), path):
        report["unreadable"] += [{"id": names[row], "reason": bad[row]} for row in sorted(bad)]
        if good := [row for row in range(len(names)) if row not in bad]:
            before, after = (
                Trail.of(program, each.rows(np.array(good))) for program, each in zip((old, new), data, strict=True)
            )
            report["cases"] += impact(before, after, [names[row] for row in good], changed)
            report["compared"] += len(good)
    return report
