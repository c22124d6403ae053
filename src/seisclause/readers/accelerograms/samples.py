"""The lines of a record, and what every format makes of them."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.messages import Message
from seisclause.readers.values import number

SHORTEST_STEP, LONGEST_STEP = 0.0001, 0.5

SEPARATOR = re.compile(r"\s*[,;]\s*|\s+")
# Fortran's fixed widths leave no space before a wide negative number.
FIXED_WIDTH_SEPARATOR = re.compile(r"\s+|(?<=[0-9])(?=-)")


class Line(NamedTuple):
    place: str
    text: str

    def numbers(self, separator: re.Pattern[str]) -> list[float]:
        return [number(cell, self.place) for cell in separator.split(self.text.rstrip(",; \t"))]


class Samples(NamedTuple):
    """What a file holds, with the unit and time step that it states. Counts are a digitiser's, and have no unit."""

    values: Floats
    unit: str | None
    step: float | None
    are_counts: bool = False


def columns_of(name: str, lines: list[Line], separator: re.Pattern[str], width: int | None = None) -> Floats:
    """The numbers of these lines, which must all have as many."""
    if len(lines) < 2:
        raise KernelError(Message("{name}: a record needs two or more rows of numbers.", name=name))
    rows = [line.numbers(separator) for line in lines]
    width = width or len(rows[0])
    for line, row in zip(lines, rows, strict=True):
        if len(row) != width:
            raise KernelError(
                Message(
                    "{place}: there are {count} numbers, but the table has {width} columns.",
                    place=line.place,
                    count=len(row),
                    width=width,
                )
            )
    return np.array(rows).T


def require_length(stated: Line | None, seconds: float) -> None:
    """Refuse a file that was cut short. Headers give the length to a second or so."""
    if stated and number(stated.text, stated.place) > seconds + 1:
        raise KernelError(
            Message(
                "{place}: the record lasts {stated} s, but the file ends at {end:g} s.",
                place=stated.place,
                stated=stated.text,
                end=seconds,
            )
        )
