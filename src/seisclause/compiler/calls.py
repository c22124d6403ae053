"""Compiling calls of a pack's functions and tables and of kernels, and the reading of `a.b`."""

from __future__ import annotations

import inspect
from collections.abc import Mapping, Sequence
from dataclasses import replace

from seisclause.basics import units
from seisclause.basics.documents import Spec
from seisclause.basics.text import nearest
from seisclause.compiler import loops
from seisclause.compiler.builtins import BUILTINS
from seisclause.compiler.formulas import Builder, Formula, compile_body, compile_formula, refuse
from seisclause.compiler.names import Bound, Context, Located
from seisclause.compiler.nodes import Bounds, KernelCall, ResultField, TableValue
from seisclause.compiler.values import (
    BOOL,
    NUMBER,
    TEXT,
    Compiled,
    Type,
    declared_type,
    fault,
    fits,
    labelled,
    list_of,
    require,
    valued,
)
from seisclause.kernels.registry import kernels
from seisclause.language.intervals import Interval, interval
from seisclause.language.tree import Expr
from seisclause.messages import Message
from seisclause.packs.model import Declaration
from seisclause.packs.tables import PackColumn

_PLACED = {"optional": Message("max and min"), "rows": Message("a kernel's argument")}
# No pack may define these. The list never grows: a pack's own function prevails over any that the language gains.
RESERVED = (  # noqa: SIM905
    "exp ln log10 floor ceil round sin cos tan cot sec asin acos atan sinh cosh tanh normal_cdf normal_quantile "
    "sqrt cbrt abs sign sum max min mean product any all count argmax argmin list root integral known applies "
    "sum_to_here sum_from_here previous next atan2 given item steps len at interpolate optional rows listed "
).split()


def call(formula: Formula, expr: Expr, context: Context) -> Compiled:
    """Any `name(…)`."""
    name, entries = expr.text, formula.builder.pack.entries
    if name in _PLACED:
        raise fault(expr, Message("{name}(…) belongs only in {placed}.", name=name, placed=_PLACED[name]))
    if expr.args[-1].op == "for" and name in (*loops.REDUCTIONS, *loops.SOLVERS) and len(expr.args) > 1:
        return loops.reduction(formula, expr, context)
    if name in BUILTINS and f"{name}()" not in entries:
        return _builtin(formula, expr, context)
    if name == "listed":
        if len(expr.args) > 1 or not _table_called(formula, expr.args[0]):
            raise fault(expr, Message("listed takes a table with its keys: listed(table(key))."))
        return _lookup(formula, expr.args[0], context, None)
    if entry := entries.get(f"{name}()"):
        formula.builder.note_use(entry.key)
        return (
            _lookup(formula, expr, context, "") if entry.kind == "table" else _function(formula, expr, context, entry)
        )
    if name in kernels():
        return _kernel(formula, expr, context)
    known = [*RESERVED, *BUILTINS, *kernels(), *(key[:-2] for key in entries if key.endswith("()"))]
    raise fault(
        replace(expr, end=expr.start + len(name)),
        Message("there is no function `{name}`.{advice}", name=name, advice=nearest(name, known)),
    )


def _builtin(formula: Formula, expr: Expr, context: Context) -> Compiled:
    name = expr.text
    build, least, most = BUILTINS[name]
    if not least <= len(expr.args) <= most:
        count = str(least) if least == most else Message("{least} to {most}", least=least, most=most)
        raise fault(expr, Message("{name} takes {count} argument(s).", name=name, count=count))
    return build(formula, expr, context)


def attribute(formula: Formula, expr: Expr, context: Context) -> Compiled:
    """A table's column, a kernel's result, an item's value or a collection within a collection."""
    if _table_called(formula, expr.args[0]):
        return _lookup(formula, expr.args[0], context, expr.text)
    name = expr.text
    owner = formula.piece(expr.args[0], context)
    if owner.type.kind == "record":
        gives = formula.builder.kernels[owner.type.of]["gives"]
        if name not in gives:
            raise fault(
                expr,
                Message("{of} gives {gives}, but no `{name}`.", of=owner.type.of, gives=", ".join(gives), name=name),
            )
        type_ = declared_type(gives[name])
        return valued(
            formula.graph.add("field", type_.storage, (owner.node,), ResultField(name, gives[name])),
            type_,
            "field",
            name,
            [owner],
        )
    if owner.type.kind == "collection":
        key = context.declared[owner.type.scope].get(name)
        if key is None or formula.builder.pack.entries[key].kind != "collection":
            raise fault(
                expr,
                Message("`{name}` is not a collection in {written}.", name=name, written=formula.written(expr.args[0])),
            )
        inner = formula.builder.use(key, formula, expr).type
        return valued(owner.node, replace(inner, owner=owner.type.owner), "name", formula.written(expr))
    member = context.member(name, require(owner, "ref", expr.args[0]).node, owner.type.scope)
    found = member or formula.locate(expr, context)
    assert isinstance(found, Located)
    return formula.read(found, expr, owner)


def _table_called(formula: Formula, expr: Expr) -> bool:
    entry = formula.builder.pack.entries.get(f"{expr.text}()") if expr.op == "call" else None
    return entry is not None and entry.kind == "table"


def _arguments(expr: Expr, names: Sequence[str]) -> dict[str, Expr]:
    """The call's arguments by parameter, in the declared order."""
    given = {arg.text if arg.op == "keyword" else name: arg for name, arg in zip(names, expr.args, strict=False)}
    if len(expr.args) != len(names) or set(given) != set(names):
        raise fault(expr, Message("{text} takes {names}.", text=expr.text, names=", ".join(names)))
    return {str(name): given[name].args[0] if given[name].op == "keyword" else given[name] for name in names}


def column_type(column: PackColumn) -> Type:
    """The type of a table's key or value."""
    return declared_type(column["unit"] if column["kind"] == "number" else column["kind"])


def _lookup(formula: Formula, expr: Expr, context: Context, column: str | None) -> Compiled:
    """A table's value; its only one for `""`; for None, whether it has the row."""
    builder, graph = formula.builder, formula.graph
    entry = builder.pack.entries[f"{expr.text}()"]
    table = builder.finished(entry)
    builder.note_use(entry.key)
    arguments = _arguments(expr, [key["name"] for key in table["keys"]])
    keys = [
        labelled(require(formula.value(arg, context), column_type(key), arg), name)
        for key, (name, arg) in zip(table["keys"], arguments.items(), strict=True)
    ]
    place = graph.add("place", "i", [key.node for key in keys], key=entry.key)
    if column is None:
        node = graph.add("listed", "b", (place,), key=entry.key)
        return valued(node, BOOL, "table", expr.text, keys, entry=entry.key, place=place)
    names = [value["name"] for value in table["values"]]
    if column not in names and (column or len(names) > 1):
        raise fault(expr, Message("name one of the table's values after a dot: {names}.", names=", ".join(names)))
    at = names.index(column) if column else 0
    type_ = column_type(table["values"][at])
    if type_.kind == "text":
        type_ = replace(
            type_, choices=frozenset(cell for row in table["rows"] if isinstance(cell := row[len(keys) + at], str))
        )
    linear = [value.node for value, key in zip(keys, table["keys"], strict=True) if key["match"] == "linear"]
    node = graph.add("cell", type_.storage, (place, *linear), TableValue(at), key=entry.key)
    return valued(node, type_, "table", expr.text, keys, entry=entry.key, place=place, column=column)


def text_choices(spec: Spec) -> list[str]:
    """The declared choices, unless all of them are numbers."""
    names = [str(name) for name in spec.get("choices", ())]
    return [] if all(name.lstrip("-").replace(".", "", 1).isdecimal() for name in names) else names


def parameters(builder: Builder, entry: Declaration) -> dict[str, tuple[Type, Interval | None]]:
    """The type of each of a function's parameters, and its range if it has one."""
    found = {}
    for name, written in entry.spec["takes"].items():
        spec = written if isinstance(written, dict) else {"unit": written}
        try:
            choices = text_choices(spec)
            type_ = replace(TEXT, choices=frozenset(choices)) if choices else declared_type(spec.get("unit", ""))
            span = interval(spec["range"], units.declared(type_.unit).factor) if "range" in spec else None
        except ValueError as error:
            raise refuse(builder, name, Message("{error}.", error=error)) from None
        found[str(name)] = (type_, span)
    return found


def expand(builder: Builder, entry: Declaration, arguments: dict[str, Compiled], context: Context) -> Compiled:
    """A function's body with these arguments."""
    inner = Bound(context, context.scope, dict(arguments), builder.scope_of(entry))
    builder.calling.append(entry.key)
    try:
        steps = []
        for name, text in entry.spec.get("where", {}).items():
            inner.names[name] = compile_formula(builder, text, inner)
            steps.append(labelled(inner.names[name], name).term)
        body = compile_body(builder, entry, inner, "formula", text_choices(entry.spec))
    finally:
        builder.calling.pop()
    type_ = shown_as(builder, entry, body.type) if "unit" in entry.spec else body.type
    args = [labelled(value, name) for name, value in arguments.items()]
    return valued(body.node, type_, "function", entry.name, args, entry=entry.key, where=steps, body=body.term)


def shown_as(builder: Builder, entry: Declaration, type_: Type) -> Type:
    """The type of a rule or function with the unit that it declares, which must be of its dimension."""
    written = entry.spec.get("unit", "")
    try:
        declared = declared_type(written)
    except ValueError as error:
        raise refuse(builder, written, Message("{error}.", error=error)) from None
    declared = list_of(declared) if type_.kind == "list" else declared
    if not written and "number" not in (type_.kind, type_.of) and type_.kind != "any":
        return type_
    if not fits(type_, declared):
        advice = "" if written else Message(' Give it a unit, such as "{unit}".', unit=type_.unit)
        raise refuse(
            builder,
            written or entry.name,
            Message(
                "{entry} is declared as {declared}, but is {type}.{advice}",
                entry=entry.name,
                declared=declared,
                type=type_,
                advice=advice,
            ),
        )
    return declared


def _function(formula: Formula, expr: Expr, context: Context, entry: Declaration) -> Compiled:
    builder = formula.builder
    if entry.key in builder.calling:
        circle = [*builder.calling[builder.calling.index(entry.key) :], entry.key]
        raise fault(expr, Message("functions go in a circle: {circle}.", circle=" → ".join(circle)))
    declared = parameters(builder, entry)
    arguments = {}
    for name, arg in _arguments(expr, list(declared)).items():
        type_, span = declared[name]
        value = require(formula.value(arg, context), type_, arg)
        if type_.choices and value.term["op"] == "text" and value.term.get("text") not in type_.choices:
            raise fault(
                arg, Message("{name} is one of {choices}.", name=name, choices=", ".join(sorted(type_.choices)))
            )
        node = (
            formula.graph.add("within", "f", (value.node,), Bounds(name, str(entry.name), span)) if span else value.node
        )
        arguments[name] = Compiled(node, type_, value.term)
    return expand(builder, entry, arguments, context)


def _lenient(formula: Formula, value: Compiled, declared: str) -> Compiled:
    """For a type that ends in `?`, an input that the case leaves out does not apply. A missing rule stays so."""
    term = value.term
    if term["op"] == "name" and "entry" in term.get("owner", {}):
        term = term["owner"] if term["text"] == "id" else {}
    entry = formula.builder.pack.entries.get(term.get("entry", "")) if term.get("op") == "name" else None
    if not declared.endswith("?") or entry is None or entry.kind != "input":
        return value
    return value._replace(node=formula.graph.add("omissible", value.type.storage, (value.node,)))


def _kernel(formula: Formula, expr: Expr, context: Context) -> Compiled:
    name = expr.text
    kernel = kernels()[expr.text]
    given = {arg.text: arg.args[0] for arg in expr.args if arg.op == "keyword"}
    signature = inspect.signature(kernel.function).parameters
    needed = [key for key in kernel.takes if signature[key].default is inspect.Parameter.empty]
    if len(given) != len(expr.args) or set(given) - set(kernel.takes) or set(needed) - set(given):
        optional = ", ".join(key for key in kernel.takes if key not in needed)
        more = Message(", and may take {optional}", optional=optional) if optional else ""
        raise fault(
            expr, Message("{name} takes by name {needed}{more}.", name=name, needed=", ".join(needed), more=more)
        )
    values: list[Compiled] = []
    for key, arg in given.items():
        declared = kernel.takes[key]
        if isinstance(declared, str):
            value = require(formula.value(arg, context), declared_type(declared), arg)
            values.append(labelled(_lenient(formula, value, declared), key))
        else:
            values += _columns(formula, arg, context, key, declared)
    formula.builder.kernels[name] = {
        "module": kernel.function.__module__,
        "takes": kernel.takes,
        "gives": kernel.gives,
        "method": kernel.method,
        "libraries": kernel.libraries,
    }
    param = KernelCall(name, tuple(value.term["label"] for value in values))
    node = formula.graph.add("kernel", "o", [value.node for value in values], param)
    return valued(node, Type("record", of=name), "kernel", name, values)


def _columns(formula: Formula, expr: Expr, context: Context, key: str, declared: Mapping[str, str]) -> list[Compiled]:
    """`rows(…)` as one list for each column, labelled `argument.column`."""
    if (expr.op, expr.text) != ("call", "rows") or expr.args[-1].op != "for":
        raise fault(expr, Message("{key} takes rows({declared} for items).", key=key, declared=", ".join(declared)))
    *written, header = expr.args
    for column in written:
        if column.op not in ("keyword", "name") or column.text not in declared:
            raise fault(column, Message("the columns of {key} are {declared}.", key=key, declared=", ".join(declared)))
    names = [column.text for column in written]
    if absent := [name for name, type_ in declared.items() if name not in names and not type_.endswith("?")]:
        raise fault(expr, Message("{key} lacks the column {absent}.", key=key, absent=", ".join(absent)))
    bodies = [column.args[0] if column.op == "keyword" else column for column in written]
    loop = loops.compile_loop(formula, header, bodies, context)
    columns = []
    for name, body, value in zip(names, bodies, loop.bodies, strict=True):
        type_ = declared_type(declared[name])
        require(value, NUMBER if value.type.kind == "any" else type_, body)
        how = "list?" if declared[name].endswith("?") else "list"
        value = _lenient(formula, value, declared[name])
        columns.append(labelled(loops.gather(formula, loop, how, value, list_of(type_)), f"{key}.{name}"))
    return columns
