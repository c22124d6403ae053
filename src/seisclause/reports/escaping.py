"""Keeping text as text in the formats that have markup."""

from __future__ import annotations

import html
import re
from functools import lru_cache

from seisclause.reports.terminal import printable

_NOT_IN_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


def clean(text: str) -> str:
    """With the characters that cannot be seen or stored spelt out."""
    return _NOT_IN_XML.sub(lambda found: f"\\u{ord(found[0]):04x}", printable(text))


@lru_cache(maxsize=2**16)
def xml(text: str) -> str:
    """For the content or a quoted attribute of an HTML or XML element."""
    return html.escape(clean(text))


def typst_string(text: str) -> str:
    """A string literal, in which Typst reads no markup."""
    return '"' + clean(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def markdown(text: str) -> str:
    """For a paragraph, a heading or a table's cell."""
    escaped = re.sub(r"[\\`*\[\]<>|#$&~]|(?<![^\W_])_|_(?![^\W_])|:(?=//)", r"\\\g<0>", clean(text))
    return re.sub(r"^(\s*\d*)([-+=]|(?<=\d)[.)])(?=[\s=-]|$)", r"\1\\\2", escaped)


def unbroken(text: str) -> str:
    """A line may not break between a number and its per cent sign."""
    return text.replace(" %", "\u00a0%")
