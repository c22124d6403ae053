"""The commands of a MIDAS text file."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from seisclause.mechanics.linear.imported.structure import FileUnits
from seisclause.messages import Message
from seisclause.readers.models.source import MOST_OBJECTS, Damaged, cut_short, lacking, number, units_of

_RANGE = re.compile(r"([0-9]{1,9})(?:to([0-9]{1,9})(?:by([1-9][0-9]{0,8}))?)?", re.I)
_MOST_LISTED = 10 * MOST_OBJECTS  # by all the lists of a file


class MidasRow(NamedTuple):
    """The fields of a line, with the units and the load case then in force."""

    line: int
    fields: list[str]
    units: FileUnits
    case: str

    def text(self, index: int) -> str:
        """A field, which must be there."""
        if index >= len(self.fields):
            raise Damaged(self.line, Message("A name or a value is missing from this line."))
        return self.fields[index]

    def word(self, index: int) -> str:
        """A field in capitals, or nothing."""
        return self.fields[index].upper() if index < len(self.fields) else ""

    def number(self, index: int, force: int = 0, length: int = 0) -> float:
        """A field in SI, given the powers of its unit."""
        return number(self.text(index), self.line) * self.units.of(force, length)

    def size(self, index: int, force: int = 0, length: int = 0) -> float:
        """Such a number that cannot be negative."""
        if (value := self.number(index, force, length)) < 0:
            raise Damaged(self.line, Message("{key} cannot be negative.", key=self.text(index)))
        return value

    def name(self) -> str:
        """What follows `NAME=` or the like."""
        return self.text(0).split("=", 1)[-1].strip()

    def flags(self, index: int) -> frozenset[int]:
        """Which of six ways a field such as 111000 marks."""
        if not re.fullmatch("[01]{6,7}", self.text(index)):
            raise Damaged(self.line, Message('"{text}" should be six digits, each 0 or 1.', text=self.text(index)[:40]))
        return frozenset(way for way in range(6) if self.text(index)[way] == "1")

    def after_switches(self, index: int) -> int:
        """The first field from here on that is neither YES nor NO."""
        while self.word(index) in ("YES", "NO"):
            index += 1
        return index


def _joined(lines: list[str]) -> Iterator[tuple[int, str]]:
    parts: list[str] = []
    for line_number, line in enumerate(lines, 1):
        text = line.partition(";")[0].strip()
        parts.append(text.removesuffix("\\"))
        if not text.endswith("\\"):
            if whole := " ".join(parts).strip():
                yield line_number - len(parts) + 1, whole
            parts = []


class MidasText:
    """Rows by their command. Each command is taken once, so those that are left were not read."""

    def __init__(self, lines: list[str]) -> None:
        self.left: dict[str, list[MidasRow]] = defaultdict(list)
        self._listed = 0
        command, case, units = "", "", FileUnits("", "", 1.0, 1.0)
        for line, text in _joined(lines):
            fields = [field.strip() for field in text.split(",")]
            if text.startswith("*"):
                command = fields.pop(0)[1:].upper()
            if command == "ENDDATA":
                return
            if not fields:
                continue
            row = MidasRow(line, fields, units, case)
            if command == "UNIT":
                units = units_of(row.text(0), row.text(1), line)
            elif command == "USE-STLD":
                case = row.text(0)
            elif not units.force_name and command not in ("", "VERSION", "PROJINFO"):
                raise lacking("*UNIT", line)
            self.left[command].append(row._replace(units=units))
        raise cut_short(lines, "*ENDDATA")

    def take(self, command: str) -> list[MidasRow]:
        """The rows of one command."""
        return self.left.pop(command, [])

    def records(self, command: str, begins: Callable[[MidasRow], object]) -> list[list[MidasRow]]:
        """The rows of a command whose entries run over several lines."""
        found: list[list[MidasRow]] = []
        for row in self.take(command):
            if not found or begins(row):
                found.append([])
            found[-1].append(row)
        return found

    def pairs(self, command: str) -> list[tuple[MidasRow, MidasRow]]:
        """The rows of a command whose entries have two lines each."""
        rows = self.take(command)
        if len(rows) % 2:
            raise Damaged(rows[-1].line, Message("A name or a value is missing from this line."))
        return list(zip(rows[::2], rows[1::2], strict=True))

    def listed(self, row: MidasRow, index: int = 0) -> list[str]:
        """The numbers of a list such as `1 4to10by2`."""
        names: list[str] = []
        for word in row.text(index).split():
            if not (found := _RANGE.fullmatch(word)):
                raise Damaged(row.line, Message('"{text}" is not a list of nodes or elements.', text=word[:40]))
            numbers = range(int(found[1]), int(found[2] or found[1]) + 1, int(found[3] or 1))
            self._listed += len(numbers)
            if self._listed > _MOST_LISTED:
                raise Damaged(row.line, Message("The lists name more than {limit} things.", limit=_MOST_LISTED))
            names += map(str, numbers)
        return names
