"""Accelerograms in the Central Weather Administration's text format, PEER's AT2, and plain columns."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

import numpy as np

from seisclause.basics import units
from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.basics.files import Attachment
from seisclause.basics.text import plain
from seisclause.mechanics.motions.records import GroundMotion
from seisclause.mechanics.values import GRAVITY, one_of
from seisclause.messages import Message
from seisclause.readers.values import BRACKETED, NUMBER, number, quoted, reading, unit_factor

MOST_SAMPLES = 1_000_000
SHORTEST_STEP, LONGEST_STEP = 0.0001, 0.5
# Over twice the strongest shaking on record: a greater peak is a slip of units.
GREATEST_PEAK = 10 * GRAVITY

_SEPARATOR = re.compile(r"\s*[,;]\s*|\s+")
# Fortran's fixed widths leave no space before a wide negative number.
_FIXED_WIDTH_SEPARATOR = re.compile(r"\s+|(?<=[0-9])(?=-)")
_SPOILT = re.compile(r"|nan|-?inf\w*|#?n/a|#\S+[!?]", re.IGNORECASE)
_PEER_SIZES = (
    re.compile(r"NPTS\s*=\s*([^\s,]+)[\s,]+DT\s*=\s*([^\sS,]+)", re.IGNORECASE),
    re.compile(r"(\S+)\s+(\S+)\s+NPTS\s*,\s*DT", re.IGNORECASE),
)


class _Line(NamedTuple):
    place: str
    text: str

    def numbers(self, separator: re.Pattern[str]) -> list[float]:
        return [number(cell, self.place) for cell in separator.split(self.text.rstrip(",; \t"))]


class _Samples(NamedTuple):
    """What a file holds, with the unit and time step that it states."""

    values: Floats
    unit: str | None
    step: float | None


def _columns(name: str, lines: list[_Line], separator: re.Pattern[str], width: int | None = None) -> Floats:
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


def _even_step(times: Floats, lines: list[_Line]) -> float:
    if np.abs(times).max() > 1e12 or not times[-1] > times[0]:
        raise KernelError(Message("{place}: the first column must be a rising time in seconds.", place=lines[0].place))
    step = float(times[-1] - times[0]) / (len(times) - 1)
    # Printed times are rounded, but a lost row shifts some of them by half a step or more.
    if np.abs(times - np.linspace(times[0], times[-1], len(times))).max() > step / 4:
        worst = int(np.abs(np.diff(times) - step).argmax()) + 1
        raise KernelError(
            Message(
                "{place}: the time goes from {before:g} to {after:g} s, but the steps must be even.",
                place=lines[worst].place,
                before=times[worst - 1],
                after=times[worst],
            )
        )
    return float(f"{step:.12g}")


def _cwa(name: str, lines: list[_Line], header: dict[str, _Line], component: str | None) -> _Samples:
    components = re.findall(r"\b([A-Z])\(\+\)", header["DataSequence"].text)
    if not components or len(set(components)) < len(components):
        raise KernelError(
            Message('{place}: expected the columns, as "Time U(+); N(+); E(+)".', place=header["DataSequence"].place)
        )
    if not component:
        raise KernelError(
            Message(
                "{name} holds the components {components}. Give the component to read.",
                name=name,
                components=", ".join(components),
            )
        )
    column = 1 + components.index(one_of(component, components, Message("The component of {name}", name=name)))
    rows = [line for line in lines if not line.text.startswith("#")]
    table = _columns(name, rows, _FIXED_WIDTH_SEPARATOR, 1 + len(components))
    step = _even_step(table[0], rows)
    if line := header.get("SampleRate"):
        rate = number(line.text, line.place)
        if not abs(rate * step - 1) * (len(rows) - 1) < 0.5:
            raise KernelError(
                Message(
                    "{place}: the rate is {rate:g} Hz, but the times are {step:g} s apart.",
                    place=line.place,
                    rate=rate,
                    step=step,
                )
            )
        step = 1 / rate
    if (line := header.get("RecordLength")) and number(line.text, line.place) > len(rows) * step + 1:
        raise KernelError(
            Message(
                "{place}: the record lasts {stated} s, but the file ends at {end:g} s.",
                place=line.place,
                stated=line.text,
                end=len(rows) * step,
            )
        )
    unit = re.match(r"[^\s.]*", header["AmplitudeUnit"].text) if "AmplitudeUnit" in header else None
    return _Samples(table[column], unit[0] if unit else None, step)


def _peer(lines: list[_Line], at: int, sizes: re.Match[str], component: str | None) -> _Samples:
    place = lines[at].place
    title = " ".join(line.text[:200] for line in lines[max(at - 1, 0) : at]).upper()
    if re.search("VELOCITY|DISPLACEMENT", title):
        raise KernelError(
            Message("{place}: this is not a record of acceleration. Use the AT2 file.", place=lines[at - 1].place)
        )
    own = re.search(r", ?([UNEV])$", lines[at - 2].text) if at >= 2 else None
    if component and own and own[1].replace("V", "U") != component.strip().upper():
        raise KernelError(
            Message(
                "{place}: the file holds component {own}, not {component}.",
                place=lines[at - 2].place,
                own=own[1],
                component=component,
            )
        )
    count = number(sizes[1], place)
    step = number(sizes[2], place)
    values = [value for line in lines[at + 1 :] for value in line.numbers(_FIXED_WIDTH_SEPARATOR)]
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
    return _Samples(np.array(values[: int(count)]), unit[1].lower() if unit else None, step)


def _heading_unit(heading: _Line) -> str | None:
    """The unit of acceleration in a heading such as `time (s), acceleration (g)`."""
    found = None
    for text in BRACKETED.findall(heading.text[:400]):
        try:
            unit = units.declared(text)
        except ValueError:
            continue
        if unit.dimension == units.declared("g").dimension:
            found = text
        elif unit != units.declared("s") and unit.dimension in [units.declared(u).dimension for u in ("s", "m/s", "m")]:
            raise KernelError(
                Message(
                    "{place}: a column is in {text}; expected seconds and an acceleration.",
                    place=heading.place,
                    text=quoted(text),
                )
            )
    return found


def _plain_columns(name: str, lines: list[_Line]) -> _Samples:
    # A spreadsheet may quote every cell, and leaves only delimiters of an empty row.
    lines = [_Line(line.place, line.text.replace('"', "")) for line in lines if line.text.strip(',;" \t')]
    start = next((at for at, line in enumerate(lines) if NUMBER.fullmatch(_SEPARATOR.split(line.text, 1)[0])), None)
    if start is None:
        raise KernelError(
            Message(
                "{name} holds no record: expected CWA text, PEER AT2, or columns of time and acceleration.", name=name
            )
        )
    rows = [line for line in lines[start:] if not line.text.startswith("#")]
    table = _columns(name, rows, _SEPARATOR)
    if len(table) > 2:
        raise KernelError(
            Message(
                "{place}: there are {count} columns. Keep only time and one acceleration.",
                place=rows[0].place,
                count=len(table),
            )
        )
    above = _SEPARATOR.split(lines[start - 1].text) if start else []
    if len(above) == len(table) and _SPOILT.fullmatch(above[0]):
        lines[start - 1].numbers(_SEPARATOR)  # a first sample that was spoilt is refused, not taken for a heading
    if len(above) == len(table) == 2 and above[0] in ("s", "sec", "秒"):  # a row of units, without brackets
        lines[start - 1] = lines[start - 1]._replace(text=f"({above[1].strip('()[]')})")
    unit = _heading_unit(lines[start - 1]) if start else None
    return _Samples(table[-1], unit, _even_step(table[0], rows) if len(table) == 2 else None)


def _samples(file: Attachment, component: str | None) -> _Samples:
    with reading():
        text = file.text()
    if text.count("\n") > MOST_SAMPLES + 100:
        raise KernelError(
            Message("{file} has more than the limit of {limit:,} samples.", file=file.name, limit=MOST_SAMPLES)
        )
    every = (_Line(f"{file.name}:{at}", plain(line)) for at, line in enumerate(text.split("\n"), 1))
    lines = [line for line in every if line.text]
    entries = ((line, re.match(r"#\s*([A-Za-z]+)[^:]{0,40}:(.*)", line.text[:200])) for line in lines[:100])
    header = {entry[1]: _Line(line.place, entry[2].strip()) for line, entry in entries if entry}
    if "DataSequence" in header:
        return _cwa(file.name, lines, header, component)
    for at, line in enumerate(lines[:10]):
        for pattern in _PEER_SIZES:
            if sizes := pattern.match(line.text[:200]):
                return _peer(lines, at, sizes, component)
    return _plain_columns(file.name, lines)


def parse_record(file: Attachment, component: str | None, unit: str | None, time_step: float | None) -> GroundMotion:
    """The record that `read_record` describes."""
    values, stated_unit, stated_step = _samples(file, component)
    if not 2 <= len(values) <= MOST_SAMPLES:
        raise KernelError(
            Message(
                "{file} has {count:,} samples, but a record has 2 to {limit:,}.",
                file=file.name,
                count=len(values),
                limit=MOST_SAMPLES,
            )
        )
    if (step := time_step if stated_step is None else stated_step) is None:
        raise KernelError(Message("{file} has no column of times. Give the time step.", file=file.name))
    if stated_step is not None and time_step is not None and not math.isclose(step, time_step, rel_tol=1e-3):
        raise KernelError(
            Message(
                "{file} has a time step of {step:g} s, but it is given as {time_step:g} s.",
                file=file.name,
                step=step,
                time_step=time_step,
            )
        )
    if not SHORTEST_STEP <= step <= LONGEST_STEP:
        raise KernelError(
            Message(
                "{file}: the time step is {step:g} s, but must be {shortest_step} to {longest_step} s.",
                file=file.name,
                step=step,
                shortest_step=SHORTEST_STEP,
                longest_step=LONGEST_STEP,
            )
        )
    factor = unit_factor(stated_unit, unit, "gal", "unit", file.name)
    if (peak := float(np.abs(values).max()) * factor) > GREATEST_PEAK:
        raise KernelError(
            Message(
                "{file}: in {stated_unit} the peak is {peak:.3g} g, which is no ground motion. Check the unit.",
                file=file.name,
                stated_unit=stated_unit or unit,
                peak=peak / GRAVITY,
            )
        )
    return GroundMotion(values * factor, step)
