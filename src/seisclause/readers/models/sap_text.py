"""The tables of a SAP2000 text file."""

from __future__ import annotations

import re
from collections.abc import Iterator

from seisclause.messages import Message
from seisclause.readers.models.source import Damaged, Statement, cut_short

_TITLE = re.compile(r'TABLE:\s*"([^"]*)"', re.I)
_FIELD = re.compile(r'\s*("[^"]*"|[^\s="]+)=(?:"((?:[^"]|"")*)"|([^\s"]\S*|))')


def _row(text: str, line: int) -> Statement:
    row, place = Statement(line), 0
    while place < len(text):
        if not (found := _FIELD.match(text, place)):
            raise Damaged(line, Message('"{text}" is not of the form Name=value.', text=text[place:].strip()[:40]))
        row.values[found[1].upper()], place = found[2] or found[3] or "", found.end()
    return row


def _joined(lines: list[str]) -> Iterator[tuple[int, str]]:
    parts: list[str] = []
    for number, line in enumerate(map(str.strip, lines), 1):
        parts.append(line.removesuffix(" _"))
        if not line.endswith(" _"):
            yield number - len(parts) + 1, " ".join(parts).strip()
            parts = []


class SapText:
    """Tables by their titles. Each is taken once, so those that are left were not read."""

    def __init__(self, lines: list[str]) -> None:
        self.left: dict[str, list[tuple[int, str]]] = {}
        table: list[tuple[int, str]] = []
        for number, text in _joined(lines):
            if text.upper() == "END TABLE DATA":
                return
            if title := _TITLE.match(text):
                table = self.left.setdefault(title[1].upper(), [])
            elif text and not text.startswith("$"):
                table.append((number, text))
        raise cut_short(lines, "END TABLE DATA")

    def take(self, *titles: str) -> list[Statement]:
        """The rows of a table, under any of the titles that versions give it."""
        return [_row(text, number) for title in titles for number, text in self.left.pop(title, [])]
