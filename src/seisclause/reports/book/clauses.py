"""The input data, and the calculation clause by clause."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from seisclause.audit.schema import EntryAbout, Plot
from seisclause.audit.work import parts_of
from seisclause.basics.text import natural_key
from seisclause.messages import Words
from seisclause.reports import findings
from seisclause.reports.book import folding, steps
from seisclause.reports.book.figures import figures, is_filled
from seisclause.reports.book.model import (
    Block,
    Heading,
    Paragraph,
    Row,
    Span,
    Spans,
    Step,
    Table,
    Text,
    listing,
    text_of,
)
from seisclause.reports.book.reading import GIVEN, Reading, state_of
from seisclause.reports.findings import key_of
from seisclause.reports.maths.boxes import symbol

_UNWORKED = ("not_applicable", "missing", "incomplete")


class Chapters:
    """Of what the record holds, the book shows what a goal or a form rests on, and all that the case gave."""

    def __init__(self, reading: Reading) -> None:
        self.reading, items = reading, reading.items
        cells = {path for form in reading.record["forms"] for line in form["rows"] for path in line["paths"]}
        cells = {path for path in cells if is_filled(reading, path)}
        shown = [path for path, item in items.items() if item["used"] or item["status"] == "supplied" or path in cells]
        self.given, self.derived = list[str](), list[str]()
        for path in shown:
            is_given = reading.entry(path)["kind"] == "input" or (items[path]["status"] in GIVEN)
            (self.given if is_given else self.derived).append(path)
        self.paths = reading.by_entry(self.derived)
        self.groups = {
            key: folding.groups(reading, [path for path in paths if items[path]["status"] not in _UNWORKED])
            for key, paths in self.paths.items()
        }
        self.users: dict[str, dict[str, str]] = {}
        for key, groups in self.groups.items():
            for path in (group[0].path for group in groups):
                works = [items[path][part] for part in ("applies", "work") if part in items[path]]
                for used in (part["path"] for work in works for part in parts_of(work) if part.get("path") in items):
                    self.users.setdefault(items[used]["entry"], {}).setdefault(key, path)
        self.waiting = set(findings.needs(reading.record))

    def _users(self, key: str) -> list[Span]:
        return listing(self.reading.symbol(path) for path in self.users.get(key, {}).values())

    def inputs(self) -> Iterator[Block]:
        """For each collection, what its items share, and then a table of what they do not."""
        reading = self.reading
        scopes = dict[str, list[list[str]]]({"": []})
        for key, paths in reading.by_entry(self.given).items():
            scopes.setdefault(reading.entries[key]["in"], []).append(paths)
        yield Heading(1, reading.word("inputs"), new_page=True)
        for scope, entries in scopes.items():
            rows, varying = [], []
            everyone = {path.rpartition(".")[0]: path for paths in entries for path in paths}
            for paths in entries:
                first = paths[0]
                entry = reading.entry(paths[0])
                value: Spans = [reading.value(first)]
                is_shared = len(paths) == len(everyone) and len({reading.value(path) for path in paths}) == 1
                if not is_shared:
                    varying.append(paths)
                    value = [Text(reading.word("see_below"), "aside")]
                statuses = {reading.items[path]["status"] for path in paths}
                remark = "overrides" if entry["kind"] == "rule" else "default" if "default" in statuses else ""
                title = [reading.title(first, False), reading.aside(remark and reading.word(remark))]
                cells: list[Spans] = [
                    [symbol(entry["name"])],
                    title,
                    value,
                    [f"§{entry['clause']}"],
                    self._users(reading.items[first]["entry"]),
                ]
                state = "open" if self.waiting.intersection(paths) else ""
                rows.append(Row(cells, reading.anchor(paths), state))
            if scope:
                yield Heading(2, reading.say(reading.entries[scope]["title"]))
                yield Paragraph([Text(f"{scope}: {reading.labels(list(everyone.values()), 60)}", "aside")], "detail")
            if rows:
                yield Table(reading.head("symbol", "title", "value", "clause", "used_by"), rows, "nwrns")
            yield from folding.matrix(reading, varying, is_home=True) if varying else ()

    def calculation(self) -> Iterator[Block]:
        """A section for each clause that has something to show."""
        reading = self.reading
        titles = self.reading.record["sections"]
        sections: dict[str, list[str]] = {clause: [] for clause in titles}
        for key in (key for key in reading.entries if key in self.paths):
            sections = _with(sections, home := _home(reading.entries[key]["clause"], titles))
            sections[home].append(key)
        for plot in reading.record["plots"]:
            sections = _with(sections, _home(plot["clause"], titles))
        yield Heading(1, reading.word("calculation"), new_page=True)
        for clause, keys in sections.items():
            plots = [plot for plot in reading.record["plots"] if _home(plot["clause"], titles) == clause]
            if blocks := [*self._section(keys), *figures(reading, plots)]:
                title = reading.say(titles.get(clause)) or self._named_after(
                    [*map(reading.entries.__getitem__, keys), *plots]
                )
                yield Heading(2, f"§{clause} {title}")
                yield from blocks

    def _named_after(self, contents: Sequence[EntryAbout | Plot]) -> str:
        """A clause that has no title of its own takes that of what it holds."""
        first, *others = dict.fromkeys(self.reading.say(each["title"]) for each in contents)
        return self.reading.word("and_the_rest", first) if others else first

    def _section(self, keys: Sequence[str]) -> Iterator[Block]:
        reading = self.reading
        tabulated = dict[str, list[list[str]]]()
        for key in keys:
            made = [self._step(key, members) for members in self.groups[key]]
            yield from made
            if any(isinstance(part, Table) and part.folded for step in made for part in step.body):
                paths = [path for path in self.paths[key] if reading.items[path]["status"] != "not_applicable"]
                tabulated.setdefault(reading.entries[key]["in"], []).append(paths)
        for columns in tabulated.values():
            yield from folding.matrix(reading, columns, is_home=False)
        if rows := [row for key in keys for row in self._unworked(key)]:
            yield Table(reading.head("title", "status", "why"), rows, "wnw")

    def _step(self, key: str, members: list[folding.GroupMember]) -> Step:
        reading, path = self.reading, members[0].path
        item, entry = reading.items[path], reading.entries[key]
        body: list[Paragraph | Table] = [*steps.worked(reading, path)]
        tables, repeats = folding.operand_tables(reading, members, self.paths[key]) if len(members) > 1 else ([], [])
        if repeats:
            body.append(
                Paragraph(
                    [
                        Text(
                            reading.word(
                                "same_for", reading.all_labels([path, *repeats] if len(repeats) > 7 else repeats)
                            ),
                            "aside",
                        )
                    ],
                    "detail",
                )
            )
        if any(table.folded for table in tables):
            body.append(Paragraph([Text(reading.word("tabulated"), "aside")], "detail"))
        title: list[Span] = [
            Text(reading.say(entry["title"]), "strong"),
            Text(f"  {reading.label(path)}".rstrip(), "aside"),
        ]
        if entry["kind"] == "check" or item["status"] == "error":
            title += ["  ", reading.status(path)]
        if item.get("ratio") is not None:
            title.append(Text(f"  {reading.word('ratio', reading.ratio(path).text)}", state_of(item["status"])))
        title += self._advisory(entry)
        return Step(
            reading.anchor([path, *repeats]),
            title,
            " ".join([f"§{entry['clause']}", *reading.refs(ref for ref in entry["ref"] if ref != entry["clause"])]),
            body + tables,
            state_of(item["status"]),
            path,
            self._users(key),
        )

    def _advisory(self, entry: EntryAbout) -> list[Span]:
        return [self.reading.aside(self.reading.word("advisory"))] if entry.get("advisory") else []

    def _unworked(self, key: str) -> Iterator[Row]:
        """What does not apply, with the condition; what waits for inputs, with their names."""
        reading = self.reading
        alike = dict[tuple[str, str], list[str]]()
        for path in self.paths[key]:
            item = reading.items[path]
            if item["status"] in _UNWORKED:
                guard = item.get("applies", {"value": True})
                reason = "" if guard.get("value") is False else reading.say(item.get("reason"))
                alike.setdefault((item["status"], reason), []).append(path)
        for (status, reason), paths in alike.items():
            item, entry = reading.items[paths[0]], reading.entries[key]
            needs = [need for path in paths for need in reading.items[path]["needs"]]
            why: list[Span] = [Text(f"{reason} ".lstrip())]
            if status == "not_applicable" and item.get("applies", {}).get("value") is False:
                why = steps.condition(reading, item["applies"])
                others = (steps.condition(reading, reading.items[p].get("applies", item["applies"])) for p in paths[1:])
                why = why if len(paths) < 13 and all(text_of(other) == text_of(why) for other in others) else why[:1]
                why = [Text(f"{reading.word('only_if')} ", "aside"), *why]
            elif needs:
                why.append(reading.word("needs", reading.some(list(dict.fromkeys(map(key_of, needs))), 6)))
            is_awaited = status != "not_applicable" and bool(
                entry["goal"] or self.waiting.intersection([*needs, *paths])
            )
            title = [
                *reading.named(paths[0], False),
                Text(f" {reading.labels(paths, 4)}", "aside"),
            ]
            said = reading.status(paths[0]) if is_awaited else Text(reading.word(status), "aside")
            title += self._advisory(entry)
            yield Row([title, [said], why], reading.anchor(paths), "open" if is_awaited else "")


def _home(clause: str, titles: dict[str, Words]) -> str:
    """The clause itself if it has a title, or else the nearest one that has: its commentary, or one above it."""
    parts = clause.removeprefix("C").split(".")
    above = [".".join(parts[:n]) for n in range(len(parts), 1, -1)]
    return next((each for each in (clause, *(c + form for form in above for c in ("", "C"))) if each in titles), clause)


def _with(sections: dict[str, list[str]], clause: str) -> dict[str, list[str]]:
    """The sections with this one in its place."""
    if clause in sections:
        return sections
    key = natural_key(clause.removeprefix("C"))
    listed = list(sections.items())
    at = next((n for n, (other, _) in enumerate(listed) if natural_key(other.removeprefix("C")) > key), len(listed))
    return dict([*listed[:at], (clause, []), *listed[at:]])
