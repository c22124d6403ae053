"""What the three programs' files share: text, numbers, units and keyed statements."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from seisclause.basics.files import encodings_for
from seisclause.mechanics.linear.imported.structure import Affects, FileUnits, Structure
from seisclause.mechanics.values import GRAVITY
from seisclause.messages import Message

Thing = TypeVar("Thing")

MOST_OBJECTS = 200_000  # of joints, of members and of areas
_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?")
_POUND = 0.45359237 * GRAVITY
_FORCES = {"N": 1.0, "KN": 1e3, "KGF": GRAVITY, "KG": GRAVITY, "TON": 1e3 * GRAVITY, "TONF": 1e3 * GRAVITY}
_FORCES |= {"LB": _POUND, "LBF": _POUND, "KIP": 1e3 * _POUND, "KIPS": 1e3 * _POUND}
_LENGTHS = {"M": 1.0, "CM": 0.01, "MM": 0.001, "IN": 0.0254, "FT": 0.3048}
# The bytes of each code page's everyday characters.
_EVERYDAY = {"cp950": (b"\xa1\x40", b"\xc6\x7e", 0x40), "gbk": (b"\xb0\xa1", b"\xd7\xf9", 0xA1)}


class Damaged(Exception):
    """A line that cannot be read, and why."""

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(cause)
        self.line, self.cause = line, cause


def _everyday_share(data: bytes, encoding: str) -> float:
    first, last, least_trail = _EVERYDAY[encoding]
    letters = set(data.decode(encoding, "replace"))
    codes = [letter.encode(encoding, "replace") for letter in letters if not letter.isascii()]
    return sum(first <= code <= last and code[-1] >= least_trail for code in codes) / max(len(codes), 1)


def lines_of(data: bytes) -> tuple[list[str], str]:
    """The lines, and their encoding. Big5 and GBK decode each other's bytes, so the likelier text decides."""
    encoding, *others = encodings_for(data)
    if others and data.decode(encoding, "ignore").encode(encoding) != data:
        shares = {name: _everyday_share(data, name) for name in _EVERYDAY}
        encoding = max(shares, key=shares.__getitem__) if max(shares.values()) > 0.3 else "cp1252"
    return re.split(r"\r*\n|\r", data.decode(encoding, "replace").rstrip("\x1a")), encoding


def is_number(text: str) -> bool:
    """Whether this is a number, with a decimal point or comma."""
    return bool(_NUMBER.fullmatch(text))


def number(text: str, line: int) -> float:
    """A number of a size that a structure can have. What is all but zero is zero."""
    if not is_number(text) or abs(value := float(text.replace(",", "."))) > 1e25:
        raise Damaged(line, Message('"{text}" stands where a number of ordinary size should.', text=text[:40]))
    return value if abs(value) > 1e-25 else 0.0


def units_of(force: str, length: str, line: int) -> FileUnits:
    """The units with these names."""
    if force.upper() not in _FORCES or length.upper() not in _LENGTHS:
        cause = Message('"{force}" and "{length}" are not known units of force and length.', force=force, length=length)
        raise Damaged(line, cause)
    return FileUnits(force, length, _FORCES[force.upper()], _LENGTHS[length.upper()])


def defined(things: Mapping[str, Thing], name: str, line: int) -> Thing:
    """What a line refers to."""
    if name not in things:
        raise Damaged(line, Message('"{name}" is used here, but the file does not define it.', name=name))
    return things[name]


def define(things: dict[str, Thing], name: str, thing: Thing, line: int) -> None:
    """Add what may be defined only once."""
    if name in things:
        raise Damaged(line, Message('"{name}" is defined a second time.', name=name))
    if len(things) >= MOST_OBJECTS:
        raise Damaged(line, Message("The model has more than {limit} objects of one kind.", limit=MOST_OBJECTS))
    things[name] = thing


def lacking(what: str, line: int) -> Damaged:
    """The fault of a missing statement or value."""
    return Damaged(line, Message("{what} is missing.", what=what))


def cut_short(lines: list[str], mark: str) -> Damaged:
    """The fault of a file without its last line."""
    last = len(lines) - (not lines[-1])
    return Damaged(last, Message("The file ends without {mark}, so it may have been cut short.", mark=mark))


def unread(what: str) -> Message:
    """Names an omission in the file's own words."""
    return Message("{what} is not read", what=what)


@dataclass
class Statement:
    """Values by their keys in capitals, from one line or several. It remembers which were asked for."""

    line: int
    names: list[str] = field(default_factory=list)
    values: dict[str, str] = field(default_factory=dict)
    _lines: dict[str, int] = field(default_factory=dict)
    _asked: set[str] = field(default_factory=set)

    def add(self, other: Statement) -> None:
        """Take in another line about the same thing."""
        self.values |= other.values
        self._lines |= dict.fromkeys(other.values, other.line)

    def line_of(self, key: str) -> int:
        """Where a value stands."""
        return self._lines.get(key, self.line)

    def text(self, key: str, default: str | None = None) -> str:
        """A value, which must be there unless it has a default."""
        self._asked.add(key)
        if (found := self.values.get(key, default)) is None:
            raise lacking(key, self.line)
        return found

    def word(self, key: str, default: str | None = None) -> str:
        """A value in capitals."""
        return self.text(key, default).upper()

    def number(self, key: str, default: float | None = None) -> float:
        """A value as a number."""
        if default is not None and key not in self.values:
            return default
        return number(self.text(key), self.line_of(key))

    def size(self, key: str, default: float | None = None) -> float:
        """A number that cannot be negative."""
        if (value := self.number(key, default)) < 0:
            raise Damaged(self.line_of(key), Message("{key} cannot be negative.", key=key))
        return value

    def sizes(self, keys: Iterable[str], default: float) -> list[float]:
        """Several such numbers."""
        return [self.size(key, default) for key in keys]

    def yes(self, key: str, default: bool = False) -> bool:
        """A value of Yes or No."""
        if (word := self.word(key, "YES" if default else "NO")) not in ("YES", "NO", "TRUE", "FALSE"):
            raise Damaged(self.line_of(key), Message("{key} must be Yes or No.", key=key))
        return word in ("YES", "TRUE")

    def omit_the_rest(self, structure: Structure, keyword: str, harmless: Container[str]) -> None:
        """Name each value that was not asked for, unless it is nothing, or known to change no result."""
        for key, value in self.values.items():
            if key not in self._asked and key not in harmless and value.upper() not in ("0", "NO", "NONE"):
                affects = Affects.WEIGHT if re.search("MASS|WEIGHT|WT", key) else Affects.PERIODS
                structure.omit(unread(f"{keyword} {key}"), affects, self.line_of(key))
