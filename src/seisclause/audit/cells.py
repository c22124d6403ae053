"""Single rows of a trail, as plain Python values."""

from __future__ import annotations

from typing import Any, NamedTuple

from seisclause.audit.schema import PlainValue, Shown
from seisclause.basics.units import in_unit
from seisclause.compiler.terms import Term
from seisclause.runtime.status import NAMES, rank
from seisclause.runtime.trail import Trail


class CellValue(NamedTuple):
    """One row of a node. What `data` is depends on the type of its term."""

    data: Any
    status: int


class Cells:
    """Each column is made a list once, since reading an array row by row is slow."""

    def __init__(self, trail: Trail) -> None:
        self.trail = trail
        self._columns: dict[int, tuple[list[object], list[int]]] = {}
        self._ancestors: dict[tuple[int, int], list[int]] = {}

    def row_in(self, home: int, scope: int, row: int) -> int:
        """The row of an outer scope that a row lies under."""
        if home == scope:
            return row
        if (scope, home) not in self._ancestors:
            self._ancestors[scope, home] = self.trail.owners(scope, home).tolist()
        return self._ancestors[scope, home][row]

    def at(self, node: int, scope: int, row: int) -> CellValue:
        """A node's data and status on a row of its scope or of one below."""
        if node not in self._columns:
            data, status = self.trail.arrays(node)
            self._columns[node] = (data.tolist(), status.tolist())
        values, statuses = self._columns[node]
        row = self.row_in(self.trail.program.nodes[node].scope, scope, row)
        return CellValue(values[row], statuses[row])

    def plain(self, data: Any, kind: str, unit: str, of: int = 0) -> PlainValue:
        """A value as JSON holds it: a number in `unit`, a text, an item's path, a file's name."""
        if kind in ("number", "integer"):
            return in_unit(data, unit)
        if kind == "text":
            return self.trail.data.texts.words[int(data)]
        if kind == "ref":
            return self.trail.paths(of)[int(data)]
        if kind in ("list", "texts"):
            return [
                str(element) if data.dtype == object else in_unit(float(element), unit) for element in data.tolist()
            ]
        if kind == "file":
            return str(data.name)
        return bool(data) if kind == "bool" else None

    def shown(self, term: Term, scope: int, row: int) -> Shown:
        """A term's `value` and `unit`, or the `status` that says why it has none. A list gives only its `count`."""
        data, status = self.at(term["node"], scope, row)
        if status:
            return {"status": NAMES[rank(status)]}
        kind = term.get("kind", "number")
        unit = term.get("unit", "")
        shown: Shown = (
            {"count": len(data)} if kind == "list" else {"value": self.plain(data, kind, unit, term.get("of", 0))}
        )
        if unit:
            shown["unit"] = unit
        return shown
