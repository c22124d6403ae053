"""How much of its source a pack encodes, from its list of contents and its entries' references."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypedDict

from seisclause.messages import Message
from seisclause.packs.model import Declaration, Pack

STATUSES = ("encoded", "judgement", "informative", "unavailable", "open")


class ContentsItem(TypedDict):
    """One section, equation or table of the source, and the keys of the entries that encode it."""

    ref: str
    status: str
    reason: str
    entries: list[str]


def references(entry: Declaration) -> Iterator[str]:
    """Its clause, and all that it and its cases refer to."""
    yield entry.clause
    for holder in (entry.spec, *entry.spec.get("cases", ())):
        yield from entry.refs(holder)


def listed_refs(pack: Pack) -> list[str]:
    """Each item of the contents, as it was written."""
    return [item["ref"] if isinstance(item, dict) else item for item in pack.contents]


def coverage(pack: Pack) -> list[ContentsItem]:
    """Each item of the contents with its `status`, its `reason` and the `entries` that encode it."""
    citing: dict[str, list[Declaration]] = {}
    for entry in pack.entries.values():
        for ref in () if entry.imported or entry.kind in ("plot", "form") else dict.fromkeys(references(entry)):
            citing.setdefault(ref, []).append(entry)
    items: list[ContentsItem] = []
    for ref, written in zip(map(str, listed_refs(pack)), pack.contents, strict=True):
        entries = citing.get(ref, [])
        declared = [key for key in STATUSES if isinstance(written, dict) and key in written]
        # A question's inputs only say where it applies.
        asked = {"ask" in entry.spec for entry in entries if entry.kind not in ("input", "collection")}
        status = declared[0] if declared else "open" if not entries else "judgement" if asked == {True} else "encoded"
        reason = " ".join(written[status].split()) if declared and isinstance(written, dict) else ""
        items.append({"ref": ref, "status": status, "reason": reason, "entries": [entry.key for entry in entries]})
    for item in sorted(items, key=lambda item: -len(item["ref"])):
        within = [other["status"] for other in items if other["ref"].startswith((f"{item['ref']}.", f"{item['ref']}-"))]
        if item["status"] == "open" and within and "open" not in within:
            item["status"] = min(within, key=STATUSES.index)
            item["reason"] = Message("A heading over its subsections.")
    return items
