"""Text as people type it and as terminals show it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from seisclause.messages import Message

_TYPED = str.maketrans({"−": "-", "–": "-", "‐": "-", "‑": "-", "\u200b": None, "\ufeff": None, "\u200e": None})


def plain(text: str) -> str:
    """The text with full-width forms, typographic minus signs and outer spaces made plain."""
    if text.isascii():
        return text.strip()
    return unicodedata.normalize("NFKC", text).translate(_TYPED).strip()


def match_key(text: str) -> str:
    """What two spellings of one name have in common. Letter case is kept."""
    return re.sub(r"[\s_-]+", "", plain(text).replace("台", "臺"))


def nearest(word: str, known: Iterable[str]) -> str:
    """A sentence naming the known words that are most like this one, or nothing."""
    import difflib

    options = list(dict.fromkeys(known))
    close = [option for option in options if option.casefold() == word.casefold()]
    close += difflib.get_close_matches(word, options, n=3, cutoff=0.5)
    return Message(" Did you mean {names}?", names=", ".join(dict.fromkeys(close))) if close else ""


def natural_key(text: str) -> list[tuple[int, int, str]]:
    """Orders `2.9` before `2.10`, and numbers before words."""
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in re.findall(r"\d+|[^\d.]+", text)]


def display_width(text: str) -> int:
    """Terminal columns: two for a Chinese character, none for a combining mark."""
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)
