"""Printing on any terminal, and the exit statuses."""

from __future__ import annotations

import codecs
import io
import json
import os
import sys
from collections.abc import Iterable

from seisclause.basics.errors import Problem
from seisclause.basics.json_text import json_text
from seisclause.messages import Message, localised

PASSED = 0
FAILED = 1
BAD_INPUT = 2
INCOMPLETE = 3
OWN_FAULT = 70
EXIT_OF = {"pass": PASSED, "fail": FAILED, "incomplete": INCOMPLETE}

_PLAINER = {"≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "−": "-", "▸": ">", "→": "->", "…": "...", "²": "^2", "³": "^3"}
_PLAINER |= {"·": "*", "§": "S", "–": "-", "—": "-", "π": "pi"}


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    lost = error.object[error.start : error.end]
    return "".join(_PLAINER.get(c) or c.encode("ascii", "backslashreplace").decode() for c in lost), error.end


def prepare_streams() -> None:
    """A character that the console's encoding lacks (cp950 has no ≤) is spelt another way, and stops nothing."""
    codecs.register_error("seisclause.plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="seisclause.plainer")


def in_colour() -> bool:
    """Whether standard output is a terminal that shows colour."""
    able = os.name != "nt" or "WT_SESSION" in os.environ
    return able and sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def show_json(data: object) -> None:
    """Print JSON that reads the same in any encoding, and in any parser."""
    show_json_text(json_text(data, indent=1) + "\n")


def show_json_text(text: str) -> None:
    """As `show_json`, for what is already text."""
    if codecs.lookup(sys.stdout.encoding or "ascii").name != "utf-8":
        text = "".join(c if c.isascii() else json.dumps(c)[1:-1] for c in text)
    sys.stdout.write(text)


def as_json(problem: Problem, lang: str) -> dict[str, str]:
    """A problem as every command's JSON gives it."""
    return {"place": localised(problem.place, lang), "message": localised(problem.message, lang)}


def show_lines(lines: Iterable[object], lang: str) -> None:
    """Print messages or problems."""
    for line in lines:
        print(localised(line, lang))


def warn(warnings: Iterable[Problem], lang: str) -> None:
    """Print warnings on standard error."""
    for warning in warnings:
        print(localised(Message("warning: {warning}", warning=warning), lang), file=sys.stderr)
