"""Plain text for terminals: colour, and columns that line up in Chinese too."""

from __future__ import annotations

import re
from collections.abc import Sequence

from seisclause.basics.text import display_width
from seisclause.messages.words import word

_COLOURS = {"pass": "32", "fail": "1;31", "error": "31", "incomplete": "33", "review": "33", "missing": "33"}
_COLOURS |= {"heading": "1", "aside": "2"}
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")

PageCell = str | tuple[str, str]  # a text, or a text and its style


def printable(text: str) -> str:
    """The text with its control characters spelt out, so that it cannot move the cursor or forge a line."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


class Page:
    """Lines of text."""

    def __init__(self, colour: bool = False) -> None:
        self.colour = colour
        self.lines: list[str] = []

    def _styled(self, cell: PageCell, width: int = 0) -> str:
        text, style = cell if isinstance(cell, tuple) else (cell, "")
        text = printable(text)
        padding = " " * (width - display_width(text))
        return (
            f"\x1b[{_COLOURS[style]}m{text}\x1b[0m{padding}"
            if self.colour and text and style in _COLOURS
            else text + padding
        )

    def line(self, *cells: PageCell) -> None:
        """Add one line."""
        self.lines.append("".join(map(self._styled, cells)).rstrip())

    def heading(self, text: str) -> None:
        """Add a heading after an empty line."""
        self.lines += ["", self._styled((text, "heading"))]

    def more(self, count: int, lang: str) -> None:
        """Say how many lines were left out, if any were."""
        if count > 0:
            self.line(f"  … {word('more', lang, count)}")

    def table(self, rows: Sequence[Sequence[PageCell]], indent: str = "  ") -> None:
        """Add rows in columns. The last cell of a row does not widen its column."""
        widths: dict[int, int] = {}
        for row in rows:
            for i, cell in enumerate(row[:-1]):
                widths[i] = max(widths.get(i, 0), display_width(printable(cell if isinstance(cell, str) else cell[0])))
        for row in rows:
            cells = [self._styled(cell, widths.get(i, 0)) for i, cell in enumerate(row) if widths.get(i, 1) or cell]
            self.lines.append((indent + "  ".join(cells)).rstrip())

    def __str__(self) -> str:
        return "\n".join(self.lines)
