"""A rule's `needs`: values that must be there before it is worked out, though its formula may do without them."""

from __future__ import annotations

from seisclause.basics.documents import Spec
from seisclause.compiler import loops
from seisclause.compiler.formulas import Builder, Formula, compile_formula, underlining
from seisclause.compiler.names import Context
from seisclause.compiler.values import BOOL, Compiled, valued
from seisclause.language.parser import parse
from seisclause.language.tree import Expr


def with_needs(builder: Builder, needs: list[str | Spec], body: Compiled, context: Context) -> Compiled:
    """The body, missing or in error wherever a needed value is. Its working stays that of the formula alone."""
    graph = builder.graph
    met = [_met(builder, need if isinstance(need, dict) else {"value": need}, context) for need in needs]
    args = (graph.junction("and", met), body.node, body.node)
    return body._replace(node=graph.add("select", body.type.storage, args))


def _met(builder: Builder, need: Spec, context: Context) -> int:
    """A node that is true, or else has the status of what is lacking."""
    if "for_each" not in need:
        return _present(builder, need, context).node
    formula = Formula(builder, need["for_each"])
    with underlining(builder, need["for_each"]):
        source = parse(need["for_each"])
        header = Expr("for", "", (source,), source.start, source.end)
        loop = loops.loop_of(formula, header, lambda inner: [_present(builder, need, inner)], context)
    return loops.gather(formula, loop, "all", loop.bodies[0], BOOL).node


def _present(builder: Builder, need: Spec, context: Context) -> Compiled:
    graph = builder.graph
    node = graph.add("present", "b", (compile_formula(builder, need["value"], context).node,))
    if "when" in need:
        when = compile_formula(builder, need["when"], context, BOOL)
        node = graph.add("select", "b", (when.node, node, graph.flag(True)))
    return valued(node, BOOL, "flag", "true")
