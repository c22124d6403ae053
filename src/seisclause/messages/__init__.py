"""All that the engine says to a user, in English and Traditional Chinese.

A sentence is written in English where it is said, as a `Message`, and `catalogue/` holds its Chinese. Labels that are
looked up by a key, such as a status or a column's head, are in `words`.
"""

from __future__ import annotations

import json
from collections.abc import Iterable
from functools import cache, partial
from pathlib import Path
from typing import Protocol, runtime_checkable

LANGUAGES = ("en", "zh")
CATALOGUE = Path(__file__).parent / "catalogue"

Words = dict[str, str]  # one text, by language


@cache
def chinese() -> dict[str, str]:
    """The Chinese of each English template."""
    found: dict[str, str] = {}
    for file in sorted(CATALOGUE.glob("*.json")):
        found |= json.loads(file.read_bytes())
    return found


class Message(str):
    """English text that can also say itself in Chinese. Its `{parts}` may be messages too.

    `+` keeps both languages. An f-string, `str` and `join` keep only the English.
    """

    template: str
    parts: dict[str, str | float]

    def __new__(cls, template: str, /, **parts: object) -> Message:
        kept = {name: part if isinstance(part, int | float) else as_message(part) for name, part in parts.items()}
        message = super().__new__(cls, template.format_map(kept) if kept else template)
        message.template, message.parts = template, kept
        return message

    def __add__(self, other: str) -> Message:
        return Message("{first}{second}", first=self, second=other)

    def __radd__(self, other: str) -> Message:
        return Message("{first}{second}", first=other, second=self)

    def __reduce__(self) -> tuple[partial[Message], tuple[()]]:
        return partial(type(self), self.template, **self.parts), ()

    def in_chinese(self) -> str:
        """By the catalogue."""
        template = chinese().get(self.template, self.template)
        parts = {name: part.in_chinese() if isinstance(part, Message) else part for name, part in self.parts.items()}
        return template.format_map(parts) if parts else template


@runtime_checkable
class Sayable(Protocol):
    """What is no text, but can be part of a message."""

    def as_message(self) -> str: ...


def as_message(thing: object) -> str:
    """As `str`, but a message keeps its Chinese, and so does an error that was raised with one."""
    if isinstance(thing, str):
        return thing if isinstance(thing, Message) else str(thing)
    if isinstance(thing, Sayable):
        return thing.as_message()
    if isinstance(thing, Exception) and thing.args and isinstance(thing.args[0], Message):
        return thing.args[0]
    return str(thing)


def localised(thing: object, lang: str) -> str:
    """A message, a problem or an error as plain text in one language."""
    text = as_message(thing)
    return text.in_chinese() if lang == "zh" and isinstance(text, Message) else str(text)


def in_both(thing: object) -> Words:
    """A message as packs and records hold their texts."""
    return {lang: localised(thing, lang) for lang in LANGUAGES}


def pack_text(words: Words) -> Message:
    """A text that comes with its own Chinese."""
    return _Paired("{en}", en=words["en"], zh=words["zh"])


class _Paired(Message):
    def in_chinese(self) -> str:
        return str(self.parts["zh"])


def in_turn(things: Iterable[object], by: str = " ") -> Message:
    """As `by.join`, keeping both languages."""
    parts = {f"part_{number}": thing for number, thing in enumerate(things)}
    return Message("{by}".join(f"{{{name}}}" for name in parts), by=by, **parts)


def any_of(things: Iterable[object]) -> Message:
    """`a or b`."""
    return in_turn(things, Message(" or "))


def all_of(things: Iterable[object]) -> Message:
    """`a and b`."""
    return in_turn(things, Message(" and "))
