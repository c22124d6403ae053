"""A batch from its table to its results, in this process."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import polars as pl

from seisclause.batches.inventories import Chunk, Plan
from seisclause.batches.reading import read_chunk
from seisclause.batches.results import Request, Tally, evaluate
from seisclause.compiler.program import Program

ChunkResult = tuple[pl.DataFrame, Tally]


def run_here(program: Program, plan: Plan, request: Request, chunks: Iterable[Chunk]) -> Iterator[ChunkResult]:
    """The outcome of each chunk, in order."""
    return (evaluate(program, request, read_chunk(program, plan, chunk)) for chunk in chunks)


def counted(outcomes: Iterable[ChunkResult], tally: Tally) -> Iterator[pl.DataFrame]:
    """The rows of output, with their counts added to `tally` as they pass."""
    for table, counts in outcomes:
        tally.add(counts)
        yield table
