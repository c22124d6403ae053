"""The functions that every pack has."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction

from seisclause.compiler import loops
from seisclause.compiler.formulas import Formula, raised
from seisclause.compiler.names import Context, Located
from seisclause.compiler.nodes import Extreme
from seisclause.compiler.values import BOOL, NUMBER, Compiled, common, fault, labelled, list_of, require, valued
from seisclause.language.operators import OF_PLAIN
from seisclause.language.tree import Expr
from seisclause.messages import Message

MAX_CANDIDATES = 63
_ANGLE = replace(NUMBER, unit="deg")


def _mathematical(formula: Formula, expr: Expr, context: Context) -> Compiled:
    name = expr.text
    operands = formula.numbers(expr.args, context)
    type_ = common(operands, expr.args)
    if name in OF_PLAIN:
        require(operands[0], NUMBER, expr.args[0])
    if name in ("sqrt", "cbrt"):
        type_ = raised(type_, Fraction(1, 2 if name == "sqrt" else 3))
    elif name != "abs":
        type_ = _ANGLE if name in ("asin", "acos", "atan", "atan2") else NUMBER
    return valued(formula.graph.arithmetic(name, *(value.node for value in operands)), type_, "call", name, operands)


def _over_list(formula: Formula, expr: Expr, context: Context) -> Compiled:
    """`max(xs)` is `max(x for x in xs)`."""
    if len(expr.args) > 1 or formula.piece(expr.args[0], context).type.kind != "list":
        raise fault(expr, Message("{text} needs a loop, as in {text}(x for items), or a list.", text=expr.text))
    element = replace(expr.args[0], op="name", text="x", args=())
    header = replace(expr.args[0], op="for", text="x", args=expr.args)
    return loops.reduction(formula, replace(expr, args=(element, header)), context)


def _extreme(formula: Formula, expr: Expr, context: Context) -> Compiled:
    if len(expr.args) == 1:
        return _over_list(formula, expr, context)
    candidates, optional = [], []
    for arg in expr.args:
        label, arg = (arg.text, arg.args[0]) if arg.op == "keyword" else ("", arg)
        optional.append(arg.op == "call" and arg.text == "optional" and len(arg.args) == 1)
        arg = arg.args[0] if optional[-1] else arg
        candidates.append(labelled(formula.numbers([arg], context)[0], label or formula.written(arg)))
    nodes = [candidate.node for candidate in candidates]
    param = Extreme(expr.text, tuple(optional))
    node = formula.graph.add("extreme", "f", nodes, param, site=formula.site(expr, "extreme"))
    return valued(node, common(candidates, expr.args), "extreme", expr.text, candidates)


def _given(formula: Formula, expr: Expr, context: Context) -> Compiled:
    graph, [arg] = formula.graph, expr.args
    member = formula.locate(arg, context) if arg.op in ("name", "attribute") else None
    if not isinstance(member, Located) or member.name not in context.declared[member.scope]:
        raise fault(arg, Message("given takes the name of an input, a rule or a collection."))
    key = context.declared[member.scope][member.name]
    formula.builder.note_use(f"given:{key}")
    node = graph.take(
        graph.add("given", "b", (graph.scopes[member.scope].rows,), key=key), member.address, member.scope
    )
    return valued(node, BOOL, "given", formula.written(arg), entry=key)


def _presence(formula: Formula, expr: Expr, context: Context) -> Compiled:
    operand = formula.value(expr.args[0], context)
    return valued(formula.graph.add(expr.text, "b", (operand.node,)), BOOL, "call", expr.text, [operand])


def _list(formula: Formula, expr: Expr, context: Context) -> Compiled:
    values = formula.numbers(expr.args, context)
    shared = 2 if expr.text == "steps" else len(values)
    type_ = list_of(common(values[:shared], expr.args[:shared]))
    if expr.text == "steps":
        require(values[2], NUMBER, expr.args[2])
    return valued(formula.graph.add(expr.text, "o", [value.node for value in values]), type_, "call", expr.text, values)


def _of_list(formula: Formula, expr: Expr, context: Context) -> Compiled:
    values = [formula.value(arg, context) for arg in expr.args]
    type_ = require(values[0], "list", expr.args[0]).type.element
    if expr.text == "at":
        require(values[1], NUMBER, expr.args[1])
    elif expr.text == "interpolate":
        require(require(values[2], "number", expr.args[2]), type_, expr.args[2])
        type_ = require(values[1], "list", expr.args[1]).type.element
        if type_.kind != "number":
            raise fault(expr.args[1], Message("interpolate takes lists of numbers."))
    else:
        type_ = NUMBER
    node = formula.graph.add(expr.text, type_.storage, [value.node for value in values])
    return valued(node, type_, "call", expr.text, values)


Builtin = Callable[[Formula, Expr, Context], Compiled]

# Each function's compiler, and the least and the most arguments that it takes.
BUILTINS: dict[str, tuple[Builtin, int, int]] = {
    **dict.fromkeys((*OF_PLAIN, "sqrt", "cbrt", "abs", "sign"), (_mathematical, 1, 1)),
    **dict.fromkeys((*loops.REDUCTIONS, *loops.SOLVERS), (_over_list, 1, 1)),
    **dict.fromkeys(("max", "min"), (_extreme, 1, MAX_CANDIDATES)),
    **dict.fromkeys(("known", "applies"), (_presence, 1, 1)),
    **dict.fromkeys(("sum_to_here", "sum_from_here"), (loops.running_sum, 1, 1)),
    **dict.fromkeys(("previous", "next"), (loops.neighbour, 1, 2)),
    "atan2": (_mathematical, 2, 2),
    "given": (_given, 1, 1),
    "count": (loops.count, 1, 1),
    "item": (loops.item_of, 2, 2),
    "list": (_list, 1, 10_000),
    "steps": (_list, 3, 3),
    "len": (_of_list, 1, 1),
    "at": (_of_list, 2, 2),
    "interpolate": (_of_list, 3, 3),
}
