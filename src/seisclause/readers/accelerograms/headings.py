"""What the lines above plain columns state, in no fixed form."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from seisclause.basics import units
from seisclause.basics.errors import KernelError
from seisclause.messages import Message
from seisclause.readers.accelerograms.directions import require_direction
from seisclause.readers.accelerograms.samples import (
    SEPARATOR,
    Line,
)
from seisclause.readers.values import BRACKETED, NUMBER, positive, quoted


def _stating(names: str, value: str) -> re.Pattern[str]:
    """A name, any unit of time, a colon or the like, and the value, as in `SAMPLING_INTERVAL_S: 0.01`."""
    unit = r"(?: ?(?:in )?[(\[]?(?P<before>ms|msec|s|sec|seconds?|hz|秒)[)\]]?)?"
    return re.compile(rf"(?<![a-z])(?:{names}){unit}(?: ?[:=,;] ?| of | is | )(?P<value>{value})", re.IGNORECASE)


_STEP = _stating(
    r"dt|δt|delta(?: ?t)?|time ?(?:step|increment|interval)|sampl(?:e|ing) ?(?:interval|period|step|time)"
    r"|(?:equal|spaced) intervals|^[#% ]*(?:step|interval)|時間(?:間距|間隔|增量)|[取採]樣(?:間距|間隔)",
    NUMBER.pattern,
)
_RATE = _stating(r"sampl(?:e|ing) ?(?:rate|freq(?:uency)?)|samples per second|sps|fs|[取採]樣頻?率", NUMBER.pattern)
RATE_FIRST = re.compile(
    rf"(?<![\w.])(?P<value>{NUMBER.pattern}) ?"
    r"(?:(?:samples?|points|pts) ?(?:/|per) ?s(?:ec(?:ond)?)?\b|sps\b|[點筆]/秒)"
    rf"|^(?P<alone>{NUMBER.pattern}) ?hz$",
    re.IGNORECASE,
)
_COUNT = _stating(r"npts|ndata|(?:number|no\.?) of (?:data points|points|samples|data)|(?:資料|取樣)點數", r"[0-9]+\b")
_UNIT = _stating(r"units?|單位", r"[^\s,;()]+")
_DIRECTION = _stating(r"component|direction|channel|stream|分量|方向", r"[\w-]+")
_KIND = _stating(r"data ?type", r".+")
_MILLISECONDS = re.compile(r" ?(?:ms|msec|毫秒)\b", re.IGNORECASE)
_COUNTS = re.compile(r"\bcounts?\b", re.IGNORECASE)
_PEAK = re.compile(r"(?:\b(?:peak|max(?:imum)?|min(?:imum)?|pg[avd]|initial)\b|最大|尖峰).*\d", re.IGNORECASE)
# A unit of acceleration with no brackets, and no number before it. Underscores have become spaces.
_BARE_UNIT = re.compile(
    r"(?<![a-z0-9.])(?<!\d )(?:(?P<named>g|gal)"
    r"|(?P<length>[cm]?m|in|ft) ?(?:/|per|p)? ?s(?:ec)?(?:(?:\^|\*\*| ?-)?2|/s(?:ec)?|s))"
    r"(?![\w/^.-]*\w)",
    re.IGNORECASE,
)
_ACCELERATION = re.compile(r"(?<![a-z])acc|加速度", re.IGNORECASE)

_TIME = re.compile(r"(?i:time)|時間|t\b")
_ABSCISSA = re.compile(r"(?:natural |結構|振動)?(?:periods?|freq(?:uency)?|[週周]期|頻率)(?![a-z])", re.IGNORECASE)
_ORDINATE = re.compile(r"(?<![a-z])(?:p?s_?[avd]_?[dm]?|spectral acc[a-z]*)(?![a-z])|譜加速度", re.IGNORECASE)
_OTHER_MOTION = re.compile(r"(?<![a-z])(?:vel(?:ocity)?|disp(?:l|lacement)?)(?![a-z])|(?<!加)速度|位移", re.IGNORECASE)


class ColumnsAbout(NamedTuple):
    """`step` and `length`, in samples, come with their places. `names_time` if the first column is headed so."""

    unit: str | None
    step: tuple[float, str] | None
    length: tuple[int, str] | None
    are_counts: bool
    names_time: bool


def read_heading(lines: list[Line], component: str | None) -> ColumnsAbout:
    """Raises KernelError if the lines tell of anything but this component's acceleration in time."""
    lines = [Line(line.place, " ".join(line.text[:400].replace("_", " ").split())) for line in lines[-200:]]
    names = [line for line in lines[-2:] if not re.search("[:=]", line.text)]  # of the columns, and of their units
    for line in names:
        _check_names(line, component)
    for kind, place in _found(_KIND, lines):
        if "spectr" in kind["value"].lower():
            raise spectrum_refused(place)
        _require_acceleration(kind["value"], place)
    for direction, place in _found(_DIRECTION, lines):
        require_direction(direction["value"], component, place)
    labelled = [Line(place, f"({found['value'].rstrip('.')})") for found, place in _found(_UNIT, lines)]
    stated = [
        _unit_in(line)
        for line in [*(line for line in labelled if not _is_time_unit(line)), *_unless_a_step(lines[-1:])]
    ]
    return ColumnsAbout(
        unit=next(filter(None, reversed(stated)), None) or next(_bare_units(lines), None),
        step=next(_steps(lines), None),
        length=next(((int(found["value"]), place) for found, place in _found(_COUNT, lines)), None),
        are_counts=any(_COUNTS.search(line.text) for line in [*labelled, *names[-1:]]),
        names_time=any(_TIME.match(line.text.lstrip("#% ")) for line in names),
    )


def spectrum_refused(place: str) -> KernelError:
    """The error of a spectrum that was given for a record."""
    return KernelError(Message("{place}: this is a spectrum, not a record of acceleration in time.", place=place))


def _found(pattern: re.Pattern[str], lines: list[Line]) -> Iterator[tuple[re.Match[str], str]]:
    return ((found, line.place) for line in lines for found in pattern.finditer(line.text))


def _unless_a_step(lines: list[Line]) -> list[Line]:
    """The unit of a step, as in `dt (ms): 5`, is not that of a column."""
    return [Line(line.place, _STEP.sub("", line.text)) for line in lines]


def _is_time_unit(line: Line) -> bool:
    return line.text in ("(s)", "(sec)")


def _check_names(line: Line, component: str | None) -> None:
    names = [name for name in SEPARATOR.split(BRACKETED.sub(" ", line.text).strip("#%,; ")) if name]
    if not names or len(names) > 4 or _PEAK.search(line.text):  # a sentence
        return
    is_timed = names[0].lower() in ("time", "時間")
    if _ABSCISSA.match(" ".join(names)) or (_ORDINATE.search(" ".join(names)) and not is_timed):
        raise spectrum_refused(line.place)
    if not BRACKETED.search(line.text):  # else the unit tells
        _require_acceleration(line.text, line.place)
    if len(names) == 2 and _TIME.match(names[0]) and not names[1].isdecimal() and names[1] not in ("s", "u", "v"):
        require_direction(names[1], component, line.place)


def _require_acceleration(text: str, place: str) -> None:
    if _OTHER_MOTION.search(text) and not re.search("acc|加速度", text, re.IGNORECASE):
        raise KernelError(Message("{place}: this is not a record of acceleration.", place=place))


def _steps(lines: list[Line]) -> Iterator[tuple[float, str]]:
    for found, place in _found(_STEP, lines):
        in_milliseconds = _MILLISECONDS.match(found["before"] or found.string[found.end() :])
        yield positive(found["value"], place) / (1000 if in_milliseconds else 1), place
    for found, place in _found(_RATE, lines):
        value = positive(found["value"], place)
        # Some call the step a rate, and give it in seconds.
        in_seconds = re.match(r" ?(?:s|sec|seconds?)\b", found["before"] or found.string[found.end() :], re.IGNORECASE)
        yield (value if in_seconds else 1 / value), place
    for found, place in _found(RATE_FIRST, lines):
        yield 1 / positive(found["value"] or found["alone"], place), place


def _bare_units(lines: list[Line]) -> Iterator[str]:
    """Those of `acc_g` or `EW gal` just above the numbers, and of `Acceleration in g` on any line."""
    for line in reversed(lines):
        for found in _BARE_UNIT.finditer(line.text):
            before = line.text[: found.start()]
            is_named = bool(_ACCELERATION.search(before))
            heads_column = line is lines[-1] and found[0] != "G" and not re.search("[:=]", line.text)
            if (is_named or heads_column) and not _PEAK.search(line.text):
                yield found["named"].lower() if found["named"] else f"{found['length'].lower()}/s^2"


def _unit_in(heading: Line) -> str | None:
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
