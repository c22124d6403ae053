"""Telling the reader which item a path means, where its id is only its place in a long table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from seisclause.audit.cells import Cells
from seisclause.compiler.entries import Entry
from seisclause.messages import Words

_MOST_ITEMS = 5


def _marks(cells: Cells, collection: Entry, row: int) -> Iterator[tuple[Words, str]]:
    """The title and the value of each thing that an item is known by, as far as it has them."""
    for name in collection["known_by"]:
        entry = cells.trail.program.members[collection["key"]][name]
        cell = cells.at(entry["node"], entry["scope"], row)
        if not cell.status:
            value = cells.plain(cell.data, entry["type"], entry["unit"])
            yield entry["title"], f"{value:g} {entry['unit']}".strip() if isinstance(value, float) else str(value)


def items_named(cells: Cells, causes: Iterable[tuple[Entry, int]]) -> Words | None:
    """What the items of these values are known by; None if their collections do not say."""
    entries = cells.trail.program.entries
    items = {(entry["in"], row): entry["scope"] for entry, row in causes if "known_by" in entries.get(entry["in"], {})}
    english, chinese = [], []
    for (key, row), scope in list(items.items())[:_MOST_ITEMS]:
        if marks := list(_marks(cells, entries[key], row)):
            path = cells.trail.paths(scope)[row]
            english.append(f"{path} ({', '.join(title['en'] + ' ' + value for title, value in marks)})")
            chinese.append(f"{path}（{'，'.join(title['zh'] + ' ' + value for title, value in marks)}）")
    return {"en": "; ".join(english), "zh": "；".join(chinese)} if english else None
