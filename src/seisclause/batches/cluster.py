"""A batch on a Dask cluster, whose machines may have another system and none of the client's files.

So no path travels. The rules go as compiled data, and a table whose cells can name files is read by the client.
"""

from __future__ import annotations

import json
import pickle
import pkgutil
import warnings
import zlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from seisclause.basics.errors import InputError, cause_of
from seisclause.basics.resources import VERSION
from seisclause.batches.inventories import Chunk, Plan
from seisclause.batches.reading import ReadChunk, read_chunk
from seisclause.batches.results import Request, evaluate
from seisclause.batches.running import ChunkResult
from seisclause.compiler.program import Program
from seisclause.messages import Message

if TYPE_CHECKING:
    from distributed import Client, Future

CONNECT_SECONDS = 10


class Job(NamedTuple):
    """What a worker needs besides a chunk. `rules` is the compiled pack, as compressed JSON."""

    rules: bytes
    plan: Plan
    request: Request
    version: str = VERSION


def _lacking(machine: str) -> InputError:
    return InputError(
        Message(
            "{machine} lacks seisclause {version}. Install it on the scheduler and on every worker.",
            machine=machine,
            version=VERSION,
        )
    )


@lru_cache(maxsize=4)
def _program(rules: bytes) -> Program:
    return Program(json.loads(zlib.decompress(rules)))


def _work(job: Job, chunk: Chunk | ReadChunk) -> ChunkResult:
    if job.version != VERSION:  # one that joined during the run
        raise _lacking(Message("a worker"))
    program = _program(job.rules)
    return evaluate(program, job.request, read_chunk(program, job.plan, chunk) if isinstance(chunk, Chunk) else chunk)


class _Task:
    """Loading its pickle does the work. A worker that joins without the package then reports so, and does not die."""

    def __init__(self, job: Job, chunk: Chunk | ReadChunk) -> None:
        self._arguments = job, chunk

    def __reduce__(self) -> tuple[Callable[..., ChunkResult], tuple[object, ...]]:
        return _work, self._arguments


def _connect(address: str) -> Client:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            Message("--scheduler needs the extra [dask]. Install it with: pip install distributed")
        ) from None
    try:
        return Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            Message("no Dask scheduler answers at {address}: {error}.", address=address, error=error)
        ) from None


def _require_package(client: Client, address: str) -> None:
    """Dask wants the same packages on all its machines. The question itself needs only Python's library."""
    question = pkgutil.resolve_name, f"{__name__}:VERSION"
    try:
        version = client.run_on_scheduler(*question)
    except ImportError:
        version = None
    if version != VERSION:
        raise _lacking(Message("the Dask scheduler at {address}", address=address))
    for worker, version in client.run(*question, on_error="return").items():
        if version != VERSION:
            raise _lacking(Message("the Dask worker at {address}", address=worker))


def _outcomes(client: Client, job: Job, chunks: Iterable[Chunk | ReadChunk]) -> Iterator[ChunkResult]:
    """Rules and chunks travel within tasks, so the scheduler can give a lost worker's tasks to another."""
    pending: deque[Future] = deque()
    for chunk in chunks:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            pending.append(client.submit(pickle.loads, pickle.dumps(_Task(job, chunk)), pure=False))
        while len(pending) > 2 * max(sum(client.nthreads().values()), 1):
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()


def run_on_cluster(
    address: str, program: Program, plan: Plan, request: Request, chunks: Iterable[Chunk]
) -> Iterator[ChunkResult]:
    """As `run_here`."""
    client = _connect(address)
    from distributed import KilledWorker

    job = Job(zlib.compress(json.dumps(program.data).encode()), plan._replace(folder=""), request)
    sent = (read_chunk(program, plan, chunk) for chunk in chunks) if plan.names_files(program) else chunks
    try:
        with client:
            _require_package(client, address)
            yield from _outcomes(client, job, sent)
    except (KilledWorker, CancelledError, OSError, ImportError, RuntimeError) as error:
        raise InputError(
            Message(
                "the cluster at {address} could not finish the run: {error}", address=address, error=cause_of(error)
            )
        ) from None
