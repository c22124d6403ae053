"""A value together with the reason why it departs from what the case's other inputs give."""

from __future__ import annotations

import re
from collections.abc import Mapping

from seisclause.basics.documents import SourceCell, is_blank, place_of
from seisclause.basics.text import plain
from seisclause.compiler.entries import Entry
from seisclause.messages import Message
from seisclause.packs.fields import Unreadable

# In one cell, as an answer has its note: `1.0: a temporary bridge`. Python and polars both read this pattern.
WITH_REASON = r"(?s)^\s*([^:：]*[^:：\s])\s*[:：]\s*(.*[^\d\s:：.].*)$"


_PLACEHOLDER = re.compile(
    r"[\W\d_]*|n/?a|nil|no|none|null|false|true|yes|tbd|todo|x+|[無否是略]|沒有|待補", re.IGNORECASE
)


def as_reason(written: object) -> str:
    """The text, or nothing for what people put in a cell that they have nothing to say in."""
    text = "" if is_blank(written) else str(written).strip()
    return "" if _PLACEHOLDER.fullmatch(plain(text).rstrip(".。")) else text


def takes_reason(entry: Entry) -> bool:
    """Whether one text can hold its value and a reason. Free text may have a colon of its own."""
    return "comparisons" in entry and (entry["type"] not in ("text", "ref") or "choices" in entry)


def split_reason(entry: Entry, raw: object) -> tuple[object, str]:
    """The value as it was written, and the reason or nothing. Raises Unreadable."""
    if entry["kind"] not in ("input", "rule") or entry["type"] == "file":
        return raw, ""
    if isinstance(raw, Mapping) and raw.keys() & {"value", "reason"}:
        reason = raw.get("reason")
        if (
            set(raw) - {"value", "reason"}
            or is_blank(raw.get("value"))
            or not isinstance(reason, str | int | float | None)
        ):
            raise Unreadable(
                Message('takes a value with a reason as {value: …, reason: "…"}. Quote a reason with a comma.')
            )
        return raw["value"], as_reason(reason)
    if isinstance(raw, str) and takes_reason(entry) and (parts := re.match(WITH_REASON, raw)):
        return SourceCell(parts[1], place_of(raw), getattr(raw, "unit", "")), as_reason(parts[2])
    return raw, ""
