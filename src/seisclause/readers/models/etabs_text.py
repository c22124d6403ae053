"""The statements of an ETABS text file."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import NamedTuple

from seisclause.messages import Message
from seisclause.readers.models.source import Damaged, Statement, cut_short, lacking

_TOKEN = re.compile(r'"([^"]*)"|([^\s"]+)')
_NO_ANALYSIS = re.compile(
    r"\$ *(.*(DESIGN|PREFERENCES|OVERWRITES|HINGE).*|GRIDS|LOG|GROUPS|TABLE SETS|PROJECT INFORMATION|DIMENSION LINES"
    r"|SPECIAL SEISMIC DATA|REBAR DEFINITIONS|GENERALIZED DISPLACEMENTS|SECTION CUTS|DEVELOPED ELEVATIONS)"
)


class EtabsLine(NamedTuple):
    """The words of a line, after its keyword."""

    line: int
    words: list[str]

    def keyed(self, names: int) -> Statement:
        """As so many names, and then keys with their values."""
        rest = self.words[names:]
        if len(self.words) < names or len(rest) % 2:
            raise Damaged(self.line, Message("A name or a value is missing from this line."))
        return Statement(self.line, self.words[:names], dict(zip(map(str.upper, rest[::2]), rest[1::2], strict=True)))

    def at_least(self, count: int) -> list[str]:
        """The words, of which there must be so many."""
        if len(self.words) < count:
            raise Damaged(self.line, Message("A name or a value is missing from this line."))
        return self.words


class EtabsText:
    """Lines by their keyword. Each is taken once, so those that are left were not read."""

    def __init__(self, lines: list[str]) -> None:
        self.left: dict[str, list[EtabsLine]] = defaultdict(list)
        skipping = False
        for number, line in enumerate(map(str.strip, lines), 1):
            if line.upper() in ("$ END OF MODEL FILE", "END"):
                return
            if line.startswith("$"):
                skipping = bool(_NO_ANALYSIS.fullmatch(line))
            elif line and not skipping:
                self._add(number, line)
        raise cut_short(lines, "$ END OF MODEL FILE")

    def _add(self, number: int, line: str) -> None:
        if line.count('"') % 2 and not line.startswith("TITLE"):
            raise Damaged(number, Message("A quotation mark is not closed."))
        keyword, *words = (quoted or bare for quoted, bare in _TOKEN.findall(line))
        if not re.fullmatch(r"[A-Za-z][\w/-]*", keyword, re.ASCII):
            raise Damaged(number, Message("This line is not a statement of the model."))
        self.left[keyword.upper()].append(EtabsLine(number, words))

    def take(self, keyword: str) -> list[EtabsLine]:
        """The lines of one keyword."""
        return self.left.pop(keyword, [])

    def one(self, keyword: str) -> EtabsLine:
        """The line that every file has."""
        if not (found := self.take(keyword)):
            raise lacking(keyword, 1)
        return found[0]

    def each(self, keyword: str, names: int = 1) -> list[Statement]:
        """A statement for each line."""
        return [line.keyed(names) for line in self.take(keyword)]

    def grouped(self, keyword: str) -> dict[str, list[Statement]]:
        """The statements about each name."""
        groups = defaultdict(list)
        for row in self.each(keyword):
            groups[row.names[0]].append(row)
        return dict(groups)

    def merged(self, keyword: str, names: int = 1) -> dict[str, Statement]:
        """One statement for all the lines about each thing. An object on a storey is called `B1@2F`."""
        found: dict[str, Statement] = {}
        for row in self.each(keyword, names):
            found.setdefault("@".join(row.names), Statement(row.line, row.names)).add(row)
        return found
