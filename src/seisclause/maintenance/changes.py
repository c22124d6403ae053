"""What differs between two packs, telling a formula that was rewritten from one that was changed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, NotRequired, TypedDict

from seisclause.basics import units
from seisclause.compiler.entries import Entry
from seisclause.compiler.program import Program
from seisclause.language.intervals import Interval
from seisclause.language.parser import FormulaError, parse
from seisclause.maintenance.linear import Condition, Undecided, regions
from seisclause.maintenance.proofs import agree_on
from seisclause.maintenance.symbolic import Symbols
from seisclause.maintenance.witnesses import within_ranges
from seisclause.messages import Message, Words
from seisclause.packs.fields import range_text
from seisclause.packs.tables import PackColumn, TableCell, cell_text
from seisclause.reports.clause import formula_lines

_KINDS = ("collection", "input", "rule", "check", "function", "table")
_DECLARED = ("kind", "type", "advisory", "result", "unsafe", "items", "outside", "refers_to", "spellings", "one_of")
_PROSE = ("ref", "note", "title", "en", "zh")
_MAX_PIECES = 400


class Change(TypedDict):
    """One thing of an entry, before and after."""

    what: str
    old: object
    new: object


class ChangedEntry(TypedDict):
    """An entry that is added or removed has no `changes`."""

    entry: str
    kind: str
    clause: str
    title: Words
    changes: NotRequired[list[Change]]


class _Row(NamedTuple):
    """A table's row: its keys in words, and by column each value and its text."""

    label: str
    cells: dict[str, tuple[TableCell, str]]


def compare(old: Program, new: Program, lang: str = "en") -> dict[str, list[ChangedEntry]]:
    """Entries `added`, `removed`, `changed`, and rewritten but `equivalent`. Wording and numbering do not count."""
    before, after = ({entry["key"]: entry for entry in program.of_kind(*_KINDS)} for program in (old, new))
    report: dict[str, list[ChangedEntry]] = {
        "added": [_head(entry) for key, entry in after.items() if key not in before],
        "removed": [_head(entry) for key, entry in before.items() if key not in after],
        "changed": [],
        "equivalent": [],
    }
    symbols = (Symbols(old), Symbols(new))
    for key in (key for key in after if key in before):
        pair = (before[key], after[key])
        changes = list(_declarations(*pair))
        if pair[0]["kind"] == pair[1]["kind"] == "table":
            changes += _cells(*pair)
        elif _logic(pair[0].get("written", {})) != _logic(pair[1].get("written", {})):
            formula: Change = {
                "what": "formula",
                "old": formula_lines(pair[0], lang),
                "new": formula_lines(pair[1], lang),
            }
            if not changes and _is_equivalent(symbols, pair):
                report["equivalent"].append({**_head(pair[1]), "changes": [formula]})
            else:
                changes.append(formula)
        if changes:
            report["changed"].append({**_head(pair[1]), "changes": changes})
    return report


def _head(entry: Entry) -> ChangedEntry:
    return {"entry": entry["key"], "kind": entry["kind"], "clause": entry["clause"], "title": entry["title"]}


def _logic(written: object, are_names: bool = False) -> object:
    """Formulas as parse trees, without what is there for readers alone."""
    if isinstance(written, dict):
        kept = {key: part for key, part in written.items() if are_names or key not in _PROSE}
        return [(key, _logic(kept[key], key in ("takes", "where"))) for key in (kept if are_names else sorted(kept))]
    if isinstance(written, list):
        return [_logic(part) for part in written]
    try:
        return parse(str(written))
    except FormulaError:
        return written


def _declarations(old: Entry, new: Entry) -> Iterator[Change]:
    def facts(entry: Entry) -> dict[str, object]:
        found = {key: entry.get(key) for key in _DECLARED}
        found["dimension"] = units.describe(units.declared(entry.get("unit", "")))
        found["choices"] = sorted(entry.get("choices", ()))
        found["question"] = entry.get("ask", {}).get("en")
        return found

    for (what, a), b in zip(facts(old).items(), facts(new).values(), strict=True):
        if a != b:
            yield {"what": what, "old": a, "new": b}
    if _ends(old.get("range")) != _ends(new.get("range")):
        a, b = (range_text(entry["range"], entry["unit"]) if "range" in entry else None for entry in (old, new))
        yield {"what": "range", "old": a, "new": b}


def _ends(cell: TableCell) -> TableCell:
    """An interval without the way in which it was written."""
    return cell._replace(text="") if isinstance(cell, Interval) else cell


def _cell_text(cell: TableCell, column: PackColumn) -> str:
    return "-" if cell is None else f"{cell_text(cell, column)} {column['unit']}".strip()


def _rows_by_keys(table: Entry) -> dict[tuple[TableCell, ...], _Row]:
    count = len(table["keys"])
    found = {}
    for row in table["rows"]:
        keys = zip(table["keys"], row, strict=False)
        values = zip(table["values"], row[count:], strict=True)
        label = ", ".join(f"{key['name']} {_cell_text(cell, key)}" for key, cell in keys)
        cells = {column["name"]: (cell, _cell_text(cell, column)) for column, cell in values}
        found[tuple(map(_ends, row[:count]))] = _Row(label, cells)
    return found


def _cells(old: Entry, new: Entry) -> Iterator[Change]:
    old_keys, new_keys = (
        [" ".join(str(part) for name, part in key.items() if name != "unit") for key in table["keys"]]
        for table in (old, new)
    )
    if old_keys != new_keys:
        yield {"what": "keys", "old": old_keys, "new": new_keys}
    before, after = _rows_by_keys(old), _rows_by_keys(new)
    for key in dict.fromkeys([*before, *after]):
        if key not in before or key not in after:
            label, cells = before.get(key) or after[key]
            row = ", ".join(f"{name} {text}" for name, (_, text) in cells.items())
            yield {
                "what": Message("row {label}", label=label),
                "old": row if key in before else None,
                "new": row if key in after else None,
            }
            continue
        for name in dict.fromkeys([*before[key].cells, *after[key].cells]):
            (a, a_text), (b, b_text) = (side[key].cells.get(name, (None, None)) for side in (before, after))
            if a != b:
                yield {
                    "what": Message("{name} at {label}", name=name, label=after[key].label),
                    "old": a_text,
                    "new": b_text,
                }
    may_overlap = any(cell == "*" or isinstance(cell, Interval) for row in new["rows"] for cell in row)
    if may_overlap and [key for key in before if key in after] != [key for key in after if key in before]:
        yield {"what": Message("order of rows"), "old": None, "new": "changed"}


def _pieces(symbols: Symbols, number: int) -> list[tuple[Condition, int]]:
    """A value's outcomes, each with the condition under which it is taken."""
    args = symbols.nodes[number].args
    if symbols.nodes[number].op != "select":
        return [(True, number)]
    whens = [*map(symbols.condition, args[:-1:2]), True]
    return [
        (("and", when, ("not", ("or", *whens[:i])), inner), outcome)
        for i, when in enumerate(whens)
        for inner, outcome in _pieces(symbols, args[min(2 * i + 1, len(args) - 1)])
    ]


def _is_equivalent(symbols: tuple[Symbols, Symbols], pair: tuple[Entry, Entry]) -> bool:
    """Whether the two are proved to agree, wherever the declared ranges allow."""
    if any(
        _logic(pair[0].get("written", {}).get(key, "")) != _logic(pair[1].get("written", {}).get(key, ""))
        for key in ("takes", "ratio", "has_ratio", "needs", "estimate", "tolerance", "agrees_with")
    ):
        return False
    if pair[0]["kind"] == "collection":
        return symbols[0].name(pair[0]["node"]) == symbols[1].name(pair[1]["node"])
    bodies = [
        e["term"]["node"] if e["kind"] == "function" else s.nodes[e["node"]].args[1]
        for s, e in zip(symbols, pair, strict=True)
    ]
    old, new = (_pieces(side, body) for side, body in zip(symbols, bodies, strict=True))
    try:
        return len(old) * len(new) <= _MAX_PIECES and all(_agree(symbols, a, b) for a in old for b in new)
    except Undecided:
        return False


def _agree(symbols: tuple[Symbols, Symbols], old: tuple[Condition, int], new: tuple[Condition, int]) -> bool:
    first, second = symbols
    a, b = (old[1], new[1])
    if first.name(a) == second.name(b):
        return True
    storage = {first.nodes[a].storage, second.nodes[b].storage}
    for holds in (True, False) if storage == {"b"} else (None,):
        sides = [old[0], new[0]]
        if holds is not None:
            sides = [("and", sides[0], ("not", first.condition(a)) if holds else first.condition(a))]
            sides += [("and", new[0], second.condition(b) if holds else ("not", second.condition(b)))]
        for region in regions(("and", within_ranges(first, sides[0]), within_ranges(second, sides[1]))):
            if storage != {"f"} or not agree_on(first, region, first.expression(a), second.expression(b)):
                return False
    return True
