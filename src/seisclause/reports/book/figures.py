"""The plots and forms of a record, and the plot of its utilisations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from seisclause.audit.schema import FigureHead, Item, Plot, Series
from seisclause.packs.model import qualified
from seisclause.reports import findings
from seisclause.reports.book.model import COLOURS, Block, Figure, Heading, Row, Span, Table, Text
from seisclause.reports.book.reading import Reading, state_of


def _caption(reading: Reading, figure: FigureHead) -> str:
    return reading.say(figure["title"]) + reading.aside(figure["item"] and reading.item_label(figure["item"])).text


def figures(reading: Reading, plots: Iterable[Plot]) -> Iterator[Figure]:
    """Each plot, with the envelope where its curves are the candidates of one value."""
    for plot in plots:
        yield Figure(plot | _contest(reading, plot), _caption(reading, plot))


def _contest(reading: Reading, plot: Plot) -> Plot:
    curves = {qualified(plot["item"], series["name"]) for series in plot["series"]}
    if plot["sweep"] and len(curves) > 1:
        for entry in reading.entries.values():
            item = reading.items.get(qualified(plot["item"], entry["name"]), {})
            for contest in findings.contests(item["work"]) if item.get("governed_by") and "work" in item else ():
                if curves == {arg.get("path") for arg in contest["args"] if "status" not in arg}:
                    return {"governs": contest["text"]}
    return {}


def utilisations(reading: Reading, checks: Mapping[str, Item]) -> Iterator[Figure]:
    """A bar for each of these checks, in their order."""
    worst = list(checks.items())
    if len(worst) > 2:
        names = [f"§{item['clause']} {reading.title(path).text} {reading.label(path)}".strip() for path, item in worst]
        series: list[Series] = [
            {
                "style": "bars",
                "colour": f"#{COLOURS[colour]}",
                "x": [ratio for _, ratio in bars],
                "y": [n for n, _ in bars],
            }
            for status, colour in (("pass", "accent"), ("fail", "fail"))
            if (bars := [(n, item["ratio"]) for n, (_, item) in enumerate(worst) if item["status"] == status])
        ]
        axes: Plot = {
            "x": {"title": reading.word("utilisation"), "mark": 1.0},
            "y": {"labels": names, "downward": True},
        }
        yield Figure(axes | {"series": series}, reading.word("utilisations"))


def is_filled(reading: Reading, path: str) -> bool:
    """A form's cell stays blank where the case left out a value that nothing waits for."""
    return path in reading.items and (reading.items[path]["used"] or reading.items[path]["status"] != "missing")


def forms(reading: Reading) -> Iterator[Block]:
    """The pack's forms, filled in."""

    def cell(path: str) -> list[Span]:
        if not is_filled(reading, path):
            return ["–" if path else ""]
        item = reading.items[path]
        said = reading.status(path) if "ratio" in item else Text(reading.value(path), state_of(item["status"]))
        return [said._replace(link=path), Text(f" {item['note']}" if item.get("note") else "", "aside")]

    if reading.record["forms"]:
        yield Heading(1, reading.word("forms"), new_page=True)
    for form in reading.record["forms"]:
        rows = []
        for line in form["rows"]:
            states = {state_of(reading.items[path]["status"]) for path in line["paths"] if is_filled(reading, path)}
            state = next((state for state in ("fail", "open") if state in states), "")
            rows.append(Row([[reading.say(line["title"])], *map(cell, line["paths"])], state=state))
        head = [[reading.say(column)] for column in form["columns"]] or reading.head("value")
        yield Heading(2, f"§{form['clause']} {_caption(reading, form)}")
        yield Table([*reading.head("title"), *head], rows, "w" * (len(head) + 1))
