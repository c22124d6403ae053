"""Why a value is not there, in words."""

from __future__ import annotations

from seisclause.compiler.nodes import Bounds, CollectionRows, Node, Stop
from seisclause.messages import Message, Words, in_both
from seisclause.runtime.frame import Frame
from seisclause.runtime.items import MAX_MADE_ITEMS
from seisclause.runtime.status import ERROR, origin, severity

_NO_ITEM = Message("No one item has this id or position.")
_BY_OPERATION = {
    "/": Message("It divides by zero."),
    "sqrt": Message("It takes the square root of a negative number."),
    "check": Message("It uses a value that does not apply to this case."),
    "find": _NO_ITEM,
    "entry": _NO_ITEM,
    "shift": Message("There is no such neighbour."),
    "at": Message("The list has no element at this position."),
    "interpolate": Message("The value lies outside the list, or the list does not rise."),
    "steps": Message("A list has 1 to {most:,} steps.", most=MAX_MADE_ITEMS),
    "solve": Message("The expression does not pass through zero between the ends."),
    "ratio": Message("The limit is not positive."),
}


def reason(frame: Frame, status: int) -> Words | None:
    """In both languages; None where the status says it all."""
    if origin(status) >= len(frame.nodes):
        return in_both(frame.messages[origin(status) - len(frame.nodes)])
    node = frame.nodes[origin(status)]
    if isinstance(node.param, Stop):
        return {"en": node.param.en, "zh": node.param.zh} if node.param.en else None
    if node.op == "place":
        said: str = Message("Table {table} has no row for these values.", table=node.key.removesuffix("()"))
    else:
        said = _BY_OPERATION.get(node.op) or (_error(node) if severity(status) == ERROR else _absence(node))
    return in_both(said) if said else None


def _error(node: Node) -> str:
    if isinstance(node.param, Bounds):
        name, function, span = node.param
        return Message("{name} of {function} must lie in {span}.", name=name, function=function, span=span.text)
    if node.op == "reduce":
        return Message("Its value applies to only some of the items, or is too large.")
    if isinstance(node.param, CollectionRows) and node.param.label:
        return Message("No item has the chosen `{name}`, or one does not say which it has.", name=node.param.label)
    if node.op == "collection":
        return Message(
            "Its condition uses a value that does not apply, or its count is no whole number from 0 to {most:,}.",
            most=MAX_MADE_ITEMS,
        )
    return Message("{operation} is undefined or too large for these values.", operation=node.op)


def _absence(node: Node) -> str:
    if node.op == "cell":
        return Message("Table {table} has no value in this cell.", table=node.key.removesuffix("()"))
    return Message("There are no such items.") if node.op == "reduce" else ""
