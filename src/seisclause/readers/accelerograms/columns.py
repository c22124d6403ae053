"""Plain columns: time and acceleration, or acceleration alone."""

from __future__ import annotations

import math
import re

import numpy as np

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.messages import Message
from seisclause.readers.accelerograms.headings import RATE_FIRST, ColumnsAbout, read_heading
from seisclause.readers.accelerograms.samples import (
    LONGEST_STEP,
    SEPARATOR,
    Line,
    Samples,
    columns_of,
)
from seisclause.readers.accelerograms.times import even_step
from seisclause.readers.values import NUMBER, number

_SPOILT = re.compile(r"|nan|-?inf\w*|#?n/a|#\S+[!?]", re.IGNORECASE)
_FEWEST_OF_A_SPECTRUM = 8
_USUAL_STEPS = (0.001, 0.002, 0.0025, 0.004, 0.005, 0.008, 0.01, 0.02, 0.025, 0.04, 0.05)


def read(name: str, lines: list[Line], component: str | None) -> Samples:
    """The columns, held to all that the lines above them state."""
    # A spreadsheet may quote every cell, and leaves only delimiters of an empty row.
    lines = [Line(line.place, line.text.replace('"', "")) for line in lines if line.text.strip(',;" \t')]
    start = next((at for at, line in enumerate(lines) if _starts_numbers(line)), None)
    if start is None:
        raise KernelError(
            Message(
                "{name} holds no record: expected CWA or K-NET text, PEER AT2, SAC, miniSEED, or columns of time and"
                " acceleration.",
                name=name,
            )
        )
    rows, sized_step = _without_sizes([line for line in lines[start:] if not line.text.startswith("#")])
    table = columns_of(name, rows, SEPARATOR)
    if len(table) > 2:
        raise KernelError(
            Message(
                "{place}: there are {count} columns. Keep only time and one acceleration.",
                place=rows[0].place,
                count=len(table),
            )
        )
    heading = read_heading(_heading_lines(lines[:start], len(table)), component)
    heading = heading._replace(step=heading.step or sized_step)
    if heading.length and heading.length[0] != len(rows):
        stated, place = heading.length
        raise _miscounted(place, stated, len(rows))
    if len(table) == 2:
        return Samples(table[1], heading.unit, _step_of(table, rows, heading), heading.are_counts)
    _refuse_a_wrong_count(table[0], rows)
    if not heading.step and not heading.length:
        _refuse_a_leading_step(table[0], rows)
    return Samples(table[0], heading.unit, heading.step[0] if heading.step else None, heading.are_counts)


def _starts_numbers(line: Line) -> bool:
    return bool(NUMBER.fullmatch(SEPARATOR.split(line.text, 1)[0])) and not RATE_FIRST.match(line.text)


def _heading_lines(lines: list[Line], width: int) -> list[Line]:
    last = SEPARATOR.split(lines[-1].text) if lines else []
    if len(last) == width and _SPOILT.fullmatch(last[0]):
        lines[-1].numbers(SEPARATOR)  # a first sample that was spoilt is refused, not taken for a heading
    if len(last) == width == 2 and last[0] in ("s", "sec", "秒"):  # a row of units, without brackets
        return [*lines[:-1], lines[-1]._replace(text=f"({last[1].strip('()[]')})")]
    return lines


def _without_sizes(rows: list[Line]) -> tuple[list[Line], tuple[float, str] | None]:
    """The rows after a leading count of them, and the step if one stands beside the count or next to it."""
    for taken in (1, 2) if len(rows) > 4 else ():
        cells = [cell for row in rows[:taken] for cell in SEPARATOR.split(row.text.rstrip(",; \t"))]
        sizes = [number(cell, rows[0].place) for cell in cells if NUMBER.fullmatch(cell)]
        count = len(rows) - taken
        if sizes == [count]:
            return rows[taken:], None
        could_be_a_sample = sizes[0] != count and len(rows[taken].numbers(SEPARATOR)) == 2
        if len(sizes) == 2 and max(sizes) == count and 0 < min(sizes) <= LONGEST_STEP and not could_be_a_sample:
            return rows[taken:], (min(sizes), rows[0].place)
    return rows, None


def _miscounted(place: str, stated: int, count: int) -> KernelError:
    return KernelError(
        Message(
            "{place}: this says {stated} samples, but the file holds {count}.", place=place, stated=stated, count=count
        )
    )


def _refuse_a_wrong_count(values: Floats, rows: list[Line]) -> None:
    """No motion starts with a large whole number and goes on from rest in decimals."""
    if rows[0].text.isdecimal() and values[0] >= 10 * max(np.abs(values[1:4]).max(), 1) and (values[1:] % 1).any():
        raise _miscounted(rows[0].place, int(values[0]), len(rows) - 1)


def _refuse_a_leading_step(values: Floats, rows: list[Line]) -> None:
    """A usual step that is shorter than the samples after it, or far above them, may be none of them."""
    lengths = [len(row.text.lstrip("+-")) for row, value in zip(rows[1:21], values[1:21], strict=True) if value]
    if values[0] not in _USUAL_STEPS or len(lengths) < 5:
        return
    if len(rows[0].text) < min(lengths) or 0 < 5 * np.abs(values[1:3]).max() < values[0]:
        raise KernelError(
            Message(
                '{place}: {text} may be the time step or a sample. State the step as "dt = {text}", in its place if'
                " it is the step, or else on a line above it.",
                place=rows[0].place,
                text=rows[0].text,
            )
        )


def _step_of(table: Floats, rows: list[Line], heading: ColumnsAbout) -> float:
    times, values = table
    least = values[1:].min() if values[0] == 0 else values.min()  # a spectrum may start from the origin
    is_one_sided = len(values) >= _FEWEST_OF_A_SPECTRUM and least > 0 and values.max() > 1.5 * least
    if is_one_sided and (np.diff(times) >= 0).all() and not heading.names_time and not heading.are_counts:
        raise KernelError(
            Message(
                "{place}: every value is above zero, as in a spectrum. If this is a motion, head its first column"
                ' "time".',
                place=rows[0].place,
            )
        )
    step = even_step(times, rows)
    if heading.step and not math.isclose(heading.step[0], step, rel_tol=0.01):
        stated, place = heading.step
        raise KernelError(
            Message(
                "{place}: the step is {stated:g} s, but the times are {step:g} s apart.",
                place=place,
                stated=stated,
                step=step,
            )
        )
    return step
