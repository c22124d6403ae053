"""Compiling plots and forms."""

from __future__ import annotations

from seisclause.basics.documents import Spec, bare
from seisclause.compiler.entries import FormLine, FormPlan, PlotAxis, PlotPlan, PlotSeries, PlotSweep
from seisclause.compiler.formulas import Builder, compile_formula, refuse
from seisclause.compiler.names import Context, Located
from seisclause.compiler.values import Type, declared_type, fits, list_of
from seisclause.messages import Message
from seisclause.packs.model import Declaration, listed, qualified


def _key(builder: Builder, name: str, context: Context) -> str:
    found = context.find(name)
    key = context.declared[found.scope].get(name) if isinstance(found, Located) else None
    if key is None or builder.pack.entries[key].kind == "collection":
        raise refuse(builder, name, Message("`{name}` is not an input, rule or check here.", name=name))
    return key


def compile_form(builder: Builder, entry: Declaration, context: Context) -> FormPlan:
    """Its columns, and for each row the keys of its cells."""
    lines: list[FormLine] = []
    for row in entry.spec["rows"]:
        names = listed(row["values"])
        if len(names) > len(entry.spec["columns"]):
            raise refuse(builder, row, Message("the row has more values than the form has columns."))
        lines.append(
            {"title": bare(row["title"]), "keys": [str(name) and _key(builder, name, context) for name in names]}
        )
    return {"columns": bare(entry.spec["columns"]), "lines": lines}


def compile_plot(builder: Builder, entry: Declaration, context: Context) -> PlotPlan:
    """Its axes, and the nodes of its series or its sweep."""
    spec = entry.spec
    if not spec.get("series") and not spec.get("sweep", {}).get("show"):
        raise refuse(builder, entry.name, Message("a plot needs `series`, or a `sweep` that shows something."))
    plotter = _Plotter(builder, entry, context)
    sweep = plotter.sweep(spec["sweep"]) if "sweep" in spec else None
    series = [plotter.series(each) for each in spec.get("series", ())]
    plot: PlotPlan = {"series": series, "x": plotter.axis("x"), "y": plotter.axis("y")}
    if sweep:
        plot["sweep"] = sweep
    return plot


class _Plotter:
    """An axis has the type that the plot declares for it, or else that of the first thing drawn on it."""

    def __init__(self, builder: Builder, entry: Declaration, context: Context) -> None:
        self.builder, self.entry, self.context = builder, entry, context
        self.types: dict[str, Type] = {}
        for axis in "xy":
            if (unit := entry.spec.get(axis, {}).get("unit")) is not None:
                try:
                    self.types[axis] = declared_type(unit)
                except ValueError as error:
                    raise refuse(builder, unit, Message("{error}.", error=error)) from None

    def node_on(self, axis: str, text: str, context: Context, many: bool = False) -> int:
        value = compile_formula(self.builder, text, context)
        type_ = value.type.element if many and value.type.kind == "list" else value.type
        wanted = self.types.setdefault(axis, type_) if type_.dimension is not None else type_
        if type_.kind != "number" or not fits(value.type, list_of(wanted) if many else wanted):
            raise refuse(
                self.builder,
                text,
                Message("this is {type}, which does not fit the {axis} axis.", type=value.type, axis=axis),
            )
        return value.node

    def sweep(self, sweep: Spec) -> PlotSweep:
        self.node_on("x", sweep["vary"], self.context)
        for name in sweep["show"]:
            self.node_on("y", name, self.context)
        return {
            "vary": _key(self.builder, sweep["vary"], self.context),
            "show": [_key(self.builder, name, self.context) for name in sweep["show"]],
            "low": self.node_on("x", sweep["from"], self.context),
            "high": self.node_on("x", sweep["to"], self.context),
        }

    def series(self, series: Spec) -> PlotSeries:
        context = self._of_each(series["each"]) if "each" in series else self.context
        return {
            "title": bare(series.get("title")),
            "style": str(series.get("style", "line")),
            "scope": context.scope,
            "x": self.node_on("x", series["x"], context, many=True),
            "y": self.node_on("y", series["y"], context, many=True),
        }

    def _of_each(self, name: str) -> Context:
        path = qualified(self.entry.scope, name)
        graph = self.builder.graph
        each = self.builder.pack.entries.get(path)
        if each is None or each.kind != "collection":
            raise refuse(self.builder, name, Message("there is no collection {path}.", path=path))
        compile_formula(self.builder, f"count({name})", self.context)
        return Context(graph, self.context.declared, [scope.path for scope in graph.scopes].index(path))

    def axis(self, axis: str) -> PlotAxis:
        written = self.entry.spec.get(axis, {})
        return {
            "mark": self.node_on(axis, written["mark"], self.context) if "mark" in written else None,
            "title": bare(written.get("title")),
            "unit": self.types[axis].unit if axis in self.types else "",
            "downward": written.get("downward") == "true",
        }
