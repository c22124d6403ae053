"""The Central Weather Administration's text, with or without a # before each line of its header."""

from __future__ import annotations

import re
from itertools import dropwhile

from seisclause.basics.errors import KernelError
from seisclause.mechanics.values import one_of
from seisclause.messages import Message
from seisclause.readers.accelerograms.directions import component_needed
from seisclause.readers.accelerograms.samples import (
    FIXED_WIDTH_SEPARATOR,
    SEPARATOR,
    Line,
    Samples,
    columns_of,
    require_length,
)
from seisclause.readers.accelerograms.times import even_step
from seisclause.readers.values import number

_ENTRY = re.compile(r"#?\s*([A-Za-z][A-Za-z ]*)[^:]{0,40}:(.*)")
_SEPARATOR = re.compile(f"{SEPARATOR.pattern}|{FIXED_WIDTH_SEPARATOR.pattern}")


def _as_typed(lines: list[Line]) -> list[Line]:
    """Without the quotes and the empty cells that a spreadsheet adds."""
    return [Line(line.place, text) for line in lines if (text := line.text.replace('"', "").rstrip(",; \t"))]


def _header(lines: list[Line]) -> dict[str, Line]:
    entries = ((line, _ENTRY.match(line.text[:200])) for line in lines[:100])
    return {
        entry[1].replace(" ", "").lower(): Line(line.place, entry[2].strip(",; \t")) for line, entry in entries if entry
    }


def _is_heading(line: Line) -> bool:
    return line.text.startswith("#") or bool(_ENTRY.match(line.text[:200])) or not re.search("[0-9]", line.text)


def recognises(lines: list[Line]) -> bool:
    """By the line that gives the order of the columns."""
    return "datasequence" in _header(_as_typed(lines[:100]))


def read(name: str, lines: list[Line], component: str | None) -> Samples:
    """One component."""
    lines = _as_typed(lines)
    header = _header(lines)
    components = re.findall(r"\b([A-Z])\(\+\)", header["datasequence"].text)
    if not components or len(set(components)) < len(components):
        raise KernelError(
            Message('{place}: expected the columns, as "Time U(+); N(+); E(+)".', place=header["datasequence"].place)
        )
    if not component:
        raise component_needed(name, components)
    column = 1 + components.index(one_of(component, components, Message("The component of {name}", name=name)))
    rows = [line for line in dropwhile(_is_heading, lines) if not line.text.startswith("#")]
    table = columns_of(name, rows, _SEPARATOR, 1 + len(components))
    step = even_step(table[0], rows)
    if line := header.get("samplerate"):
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
    require_length(header.get("recordlength"), len(rows) * step)
    unit = re.match(r"[^\s.]*", header["amplitudeunit"].text) if "amplitudeunit" in header else None
    return Samples(table[column], unit[0] if unit else None, step)
