"""PEER's AT2, new and old."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from seisclause.basics.errors import KernelError
from seisclause.messages import Message
from seisclause.readers.accelerograms.directions import require_direction
from seisclause.readers.accelerograms.samples import (
    FIXED_WIDTH_SEPARATOR,
    Line,
    Samples,
)
from seisclause.readers.values import number

_SIZES = (
    re.compile(r"NPTS\s*=\s*([^\s,]+)[\s,]+DT\s*=\s*([^\sS,]+)", re.IGNORECASE),
    re.compile(r"(\S+)\s+(\S+)\s+NPTS\s*,\s*DT", re.IGNORECASE),
)
_END = re.compile(r"\*+ ?end\b[a-z ]*\**", re.IGNORECASE)


def _sizes(lines: list[Line]) -> Iterator[tuple[int, re.Match[str]]]:
    for at, line in enumerate(lines[:10]):
        yield from ((at, sizes) for pattern in _SIZES if (sizes := pattern.match(line.text[:200])))


def recognises(lines: list[Line]) -> bool:
    """By the line with NPTS and DT."""
    return any(_sizes(lines))


def read(name: str, lines: list[Line], component: str | None) -> Samples:
    """The file's one component."""
    at, sizes = next(_sizes(lines))
    place = lines[at].place
    title = " ".join(line.text[:200] for line in lines[max(at - 1, 0) : at]).upper()
    if re.search("VELOCITY|DISPLACEMENT", title):
        raise KernelError(
            Message("{place}: this is not a record of acceleration. Use the AT2 file.", place=lines[at - 1].place)
        )
    if at >= 2:
        # The event, the station and the component, which older files follow with its owner in brackets.
        described = re.sub(r"\([^()]*\)?", "", lines[at - 2].text[:200]).strip(", ")
        named = described.rpartition(",")[2]
        require_direction(named.strip(), component, lines[at - 2].place)
    rows = lines[at + 1 : -1] if _END.fullmatch(lines[-1].text) else lines[at + 1 :]
    count = number(sizes[1], place)
    step = number(sizes[2], place)
    values = [value for line in rows for value in line.numbers(FIXED_WIDTH_SEPARATOR)]
    # Older files fill their last line with zeros.
    if not 0 <= count <= len(values) or count % 1 or any(values[int(count) :]):
        raise KernelError(
            Message(
                "{place}: NPTS is {stated:g}, but the file holds {count} values.",
                place=place,
                stated=count,
                count=len(values),
            )
        )
    unit = re.search(r"UNITS OF ([^\s.,]+)", title)
    return Samples(np.array(values[: int(count)]), unit[1].lower() if unit else None, step)
