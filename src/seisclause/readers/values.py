"""Numbers and units as other programs write them in their files."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager

from seisclause.basics import units
from seisclause.basics.errors import InputError, KernelError
from seisclause.messages import Message

NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[EeDd][-+]?[0-9]+)?")
BRACKETED = re.compile(r"[(\[]([^()\[\]]{1,40})[)\]]")


def quoted(text: str) -> str:
    """A piece of a file, short and printable enough for a message."""
    shown = "".join(character if character.isprintable() else " " for character in text[:40])
    return f'"{shown}…"' if len(text) > 40 else f'"{shown}"'


def number(text: str, place: str) -> float:
    """A finite number, in Fortran's notation too."""
    if not NUMBER.fullmatch(text) or math.isinf(value := float(text.lower().replace("d", "e"))):
        raise KernelError(
            Message("{place}: {text} is not a number.", place=place, text=quoted(text))
            if text
            else Message("{place}: a number is missing.", place=place)
        )
    return value


def positive(text: str, place: str) -> float:
    """A number above zero."""
    if (value := number(text, place)) <= 0:
        raise KernelError(Message("{place}: {text} must be above zero.", place=place, text=quoted(text)))
    return value


def unit_factor(stated: str | None, given: str | None, like: str, name: str, place: str) -> float:
    """What takes a file's numbers to SI, from the unit that it states and the one given for it under `name`."""
    try:
        factors = [units.factor(unit, like) for unit in (stated, given) if unit]
    except ValueError as error:
        raise KernelError(
            Message(
                "{place}: {error}, where {kind} is needed.",
                place=place,
                error=error,
                kind=units.describe(units.declared(like)),
            )
        ) from None
    if not factors:
        raise KernelError(
            Message(
                "{place}: the file does not state its unit. Give the {name}, such as {like}.",
                place=place,
                name=name,
                like=like,
            )
        )
    if not math.isclose(factors[0], factors[-1], rel_tol=1e-9):
        raise KernelError(
            Message(
                "{place}: the file is in {stated}, but the {name} is given as {given}.",
                place=place,
                stated=stated,
                name=name,
                given=given,
            )
        )
    return factors[0]


@contextmanager
def reading() -> Iterator[None]:
    """A file that cannot be opened fails the rule that reads it, not the whole case."""
    try:
        yield
    except InputError as error:
        raise KernelError(str(error)) from None
