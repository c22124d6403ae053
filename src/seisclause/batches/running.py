"""A batch from its table to its results, in this process or on a Dask cluster."""

from __future__ import annotations

import warnings
from collections import deque
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

import polars as pl

from seisclause.basics.errors import InputError
from seisclause.basics.resources import VERSION
from seisclause.batches.inventories import Chunk, Plan
from seisclause.batches.reading import read_chunk
from seisclause.batches.results import Request, Tally, evaluate
from seisclause.compiler.cache import load_program
from seisclause.compiler.program import Program
from seisclause.messages import Message

ChunkResult = tuple[pl.DataFrame, Tally]

CONNECT_SECONDS = 10


class Job(NamedTuple):
    """What a worker needs besides a chunk. `code` is the pack's id or absolute path."""

    code: str
    digest: str
    plan: Plan
    request: Request
    version: str = VERSION


def run_here(program: Program, plan: Plan, request: Request, chunks: Iterable[Chunk]) -> Iterator[ChunkResult]:
    """The outcome of each chunk, in order."""
    return (evaluate(program, request, read_chunk(program, plan, chunk)) for chunk in chunks)


@lru_cache(maxsize=4)
def _program(code: str, digest: str, version: str) -> Program:
    program = load_program(code)
    if (program.code["digest"], VERSION) != (digest, version):
        raise InputError(
            Message(
                "a worker has another release of seisclause or other rules for {code}. Install the same.", code=code
            )
        )
    return program


def _work(job: Job, chunk: Chunk) -> ChunkResult:
    return next(run_here(_program(job.code, job.digest, job.version), job.plan, job.request, [chunk]))


def run_on_cluster(address: str, job: Job, chunks: Iterable[Chunk]) -> Iterator[ChunkResult]:
    """As `run_here`. A chunk travels within its task, so the scheduler can give a lost worker's tasks to another."""
    try:
        from distributed import Client, Future, KilledWorker
    except ImportError:
        raise InputError(
            Message("--scheduler needs the extra [dask]. Install it with: pip install distributed")
        ) from None
    from concurrent.futures import CancelledError

    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            Message("no Dask scheduler answers at {address}: {error}.", address=address, error=error)
        ) from None
    pending: deque[Future] = deque()
    try:
        with client:
            for chunk in chunks:
                with warnings.catch_warnings():
                    warnings.filterwarnings("ignore", "Sending large graph")
                    pending.append(client.submit(_work, job, chunk, pure=False))
                while len(pending) > 2 * max(sum(client.nthreads().values()), 1):
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
    except (KilledWorker, CancelledError, OSError, ImportError) as error:
        raise InputError(
            Message("the cluster at {address} could not finish the run: {error}", address=address, error=error)
        ) from None


def counted(outcomes: Iterable[ChunkResult], tally: Tally) -> Iterator[pl.DataFrame]:
    """The rows of output, with their counts added to `tally` as they pass."""
    for table, counts in outcomes:
        tally.add(counts)
        yield table
