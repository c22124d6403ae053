"""Repeated items as tables: those that took the same branches share one worked step."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, cast

from seisclause.audit.schema import Work
from seisclause.reports.book.model import Row, Span, Spans, Table, Text, span_width
from seisclause.reports.book.reading import Reading, state_of
from seisclause.reports.maths.boxes import Box, fence, row, symbol, width
from seisclause.reports.maths.notations import plain
from seisclause.reports.maths.statements import facts
from seisclause.reports.walk import NO_WORK, outcome

MOST_ON_PAPER = 12  # rows under one step
_ACROSS = 84  # characters of values across a page
_LEAVES = ("name", "field", "table", "reduce", "along", "solve")


class GroupMember(NamedTuple):
    """An item of a group, and the pieces of its working that hold its own numbers."""

    path: str
    operands: list[Work]


def groups(reading: Reading, paths: Sequence[str]) -> list[list[GroupMember]]:
    """One entry's items by the branches that they took. The worst of each group is first."""
    found: dict[tuple[object, ...], list[GroupMember]] = {}
    for path in paths:
        item = reading.items[path]
        shape: list[object] = [item["status"] == "fail", item.get("note"), str(item.get("reason"))]
        operands: list[Work] = []
        if "work" in item and len(paths) > 1:
            _walk(item["work"], shape, operands)
        shape += [item["status"], len(operands)]
        found.setdefault(tuple(shape), []).append(GroupMember(path, operands))
    for members in found.values():
        worst = max(members, key=lambda member: reading.items[member.path].get("ratio") or 0)
        members.remove(worst)
        members.insert(0, worst)
    return list(found.values())


def _walk(work: Work, shape: list[object], operands: list[Work], is_inner: bool = False) -> None:
    """Within a function only the record's values are operands, since the rest follow from its arguments."""
    op = work["op"]
    if op in ("number", "text"):
        return
    if op == "cases":
        shape.append(len(work["cases"]))
        for part in filter(None, (part for case in work["cases"] for part in (case.get("when"), case.get("then")))):
            _walk(part, shape, operands, is_inner)
        return
    is_leaf = op in _LEAVES or op == "function" or (op == "call" and work["text"] in ("at", "interpolate", "len"))
    if op not in _LEAVES or op == "table" or (op == "field" and work["args"][0]["op"] == "function"):
        for arg in work.get("args", ()):
            _walk(arg, shape, operands, is_inner)
    if "body" in work and op == "function":
        for inner in (*work["where"], work["body"]):
            _walk(inner, shape, operands, True)
    if op == "kernel" and not is_inner:
        operands += [
            cast(Work, {"op": "name", "text": each["label"], **each})
            for each in work.get("results", ())
            if "count" not in each
        ]
    elif is_leaf and (not is_inner or "path" in work) and ("value" in work or "status" in work):
        operands.append(work)


def heading(name: Span, unit: str) -> Spans:
    """The head of a column of numbers."""
    return [name, Text(f" ({unit})", "aside")] if unit else [name]


def _name(reading: Reading, operand: Work) -> Box:
    box = reading.layout({**operand, "path": ""})
    if width(box) < 24:
        return box
    named = [arg["text"] for arg in operand.get("args", ())[:1] if arg["op"] in ("name", "field")]
    return row(symbol(operand["text"]), fence(Box("text", ", ".join([*named, "…"]))))


def _across(widths: Sequence[float]) -> list[list[int]]:
    """The columns, in as many runs as it takes for each to fit a page."""
    runs: list[list[int]] = [[]]
    for n in range(len(widths)):
        if runs[-1] and sum(widths[m] + 3 for m in [*runs[-1], n]) > _ACROSS:
            runs.append([])
        runs[-1].append(n)
    return runs


def _outcome(reading: Reading, path: str) -> list[Text]:
    item = reading.items[path]
    if "ratio" not in item:
        is_kernels = item["status"] == "computed" and item["value"] is None
        return [
            Text("" if is_kernels else reading.result(path).text, state_of(item["status"]) or "strong"),
            Text(", ".join(item["governed_by"])),
        ]
    found = facts(reading.layout, item["work"], False) if "work" in item else ()
    is_compared = "work" in item and outcome(item["work"])["op"] in ("compare", "and", "or")
    return [Text("; ".join(map(plain, found)) if is_compared else ""), reading.ratio(path), reading.status(path)]


def _varying(reading: Reading, members: list[GroupMember]) -> dict[str, tuple[int, Box]]:
    """The place and name of each operand that differs between the members, once each."""
    first = members[0]
    columns = dict[str, tuple[int, Box]]()
    whole = outcome(reading.items[first.path].get("work", NO_WORK))
    for n, operand in enumerate(first.operands):
        value = operand.get("value")
        if (operand is not whole or "path" in operand) and any(m.operands[n].get("value") != value for m in members):
            name = _name(reading, operand)
            columns.setdefault(f"{plain(name)} {operand.get('path')} {value}", (n, name))
    return columns


def operand_tables(reading: Reading, members: list[GroupMember], order: Sequence[str]) -> tuple[list[Table], list[str]]:
    """A row for each item with the numbers that differ between them; or else the items that repeat the first."""
    first = members[0]
    is_check = "ratio" in reading.items[first.path]
    columns = _varying(reading, members)
    alike: dict[tuple[str, ...], list[tuple[str, list[Text]]]] = {}
    for path, operands in members:
        cells = [Text(reading.figure(operands[n]).text, link=operands[n].get("path", "")) for n, _ in columns.values()]
        cells += _outcome(reading, path)
        alike.setdefault(tuple(cell.text for cell in cells), []).append((path, cells))
    if len(alike) == 1:
        return [], [member.path for member in members[1:]]

    head = [heading(name, reading.figure(first.operands[n]).unit) for n, name in columns.values()]
    if is_check:
        head += reading.head("comparison", "utilisation", "status")
    else:
        head += [
            heading(symbol(reading.entry(first.path)["name"]), reading.result(first.path).unit),
            *reading.head("governor"),
        ]
    kept = [n for n in range(len(head)) if any(texts[n] not in ("", "–") for texts in alike)]
    kept = kept[:-1] if not is_check and kept[-1] == len(head) - 1 and len({t[-1] for t in alike}) == 1 else kept
    place = {path: n for n, path in enumerate(order)}
    rows = []
    for same in sorted(alike.values(), key=lambda same: min(place[path] for path, _ in same)):
        paths = sorted((path for path, _ in same), key=place.__getitem__)
        rows.append((paths, reading.anchor(paths), same[0][1]))
    folded = reading.word("each_item", len(members)) if len(rows) > MOST_ON_PAPER else ""
    widths = [max(*map(span_width, head[n]), *(len(texts[n]) for texts in alike)) for n in kept]
    state = state_of(reading.items[first.path]["status"])
    tables = list[Table]()
    for run in [kept] if folded else [[kept[n] for n in run] for run in _across(widths)]:
        lines = [
            Row([[reading.all_labels(paths)], *([cells[n]] for n in run)], "" if tables else anchor, state)
            for paths, anchor, cells in rows
        ]
        tables.append(Table([*reading.head("item"), *(head[n] for n in run)], lines, "w" + "r" * len(run), folded))
    return tables, []


def matrix(reading: Reading, columns: Sequence[Sequence[str]], is_home: bool) -> list[Table]:
    """A row for each item and a column for each entry's paths. Links lead to the rows of a home, and from any other."""
    items: dict[str, dict[int, str]] = {}
    for n, paths in sorted(enumerate(columns), key=lambda column: -len(column[1])):
        for path in paths:
            items.setdefault(path.rpartition(".")[0], {})[n] = path

    def cell(path: str) -> Text:
        item = reading.items[path]
        text = reading.result(path).text if item.get("ratio") is None else reading.ratio(path).text
        text += f" {reading.word('fail')}" if item["status"] == "fail" and item["ratio"] is not None else ""
        return Text(text, state_of(item["status"]), "" if is_home else path)

    cells = {path: cell(path) for paths in columns for path in paths}
    head = [
        heading(reading.symbol(paths[0]), next(filter(None, (reading.result(p).unit for p in paths)), ""))
        for paths in columns
    ]
    widths = [
        max(*map(span_width, top), *(len(cells[p].text) for p in paths))
        for top, paths in zip(head, columns, strict=True)
    ]
    tables = []
    for chosen in _across(widths):
        alike: dict[tuple[str, ...], list[dict[int, str]]] = {}
        for found in items.values():
            if any(n in found for n in chosen):
                alike.setdefault(tuple(cells[found[n]].text if n in found else "" for n in chosen), []).append(found)
        rows = []
        for same in alike.values():
            line = [[cells[same[0][n]]] if n in same[0] else [Text("–")] for n in chosen]
            names = reading.all_labels([next(iter(found.values())) for found in same])
            states = {spans[0].style for spans in line}
            anchor = reading.anchor(found[n] for found in same for n in chosen if n in found) if is_home else ""
            rows.append(
                Row([[names], *line], anchor, "fail" if "fail" in states else "open" if "open" in states else "")
            )
        tables.append(Table([*reading.head("item"), *(head[n] for n in chosen)], rows, "w" + "r" * len(chosen)))
    return tables
