"""The utilisation of a check, read off its comparison."""

from __future__ import annotations

from seisclause.compiler.graph import Graph
from seisclause.compiler.nodes import Extreme, Reduction
from seisclause.compiler.terms import Term
from seisclause.messages import Message, in_both


def utilisation(graph: Graph, term: Term) -> int | None:
    """The node of a condition's demand over its capacity, if it has one."""
    op = term["op"]
    args = term.get("args", [])
    if op == "compare":
        pairs = [(args[i]["node"], args[i + 1]["node"], sign) for i, sign in enumerate(term["text"].split())]
        ordered = [(a, b) if "<" in sign else (b, a) for a, b, sign in pairs if sign not in ("==", "!=")]
        return _greatest(graph, [graph.add("ratio", "f", pair) for pair in ordered])
    if op == "and":
        return _greatest(graph, [ratio for arg in args if (ratio := utilisation(graph, arg)) is not None])
    if op == "function":
        return utilisation(graph, term["body"])
    if op == "cases":
        ratios = [utilisation(graph, case["then"]) for case in term["cases"]]
        if all(ratio is None for ratio in ratios):
            return None
        chosen = list(graph.nodes[term["node"]].args)
        for i, ratio in enumerate(ratios):
            chosen[min(2 * i + 1, len(chosen) - 1)] = (
                graph.stop("not_applicable", in_both(Message("It has no utilisation."))) if ratio is None else ratio
            )
        return graph.add("select", "f", chosen)
    if (op, term.get("text")) == ("reduce", "all") and (ratio := utilisation(graph, args[0])) is not None:
        reduced = graph.nodes[term["reduced"]]
        rows, _, keep, item = reduced.args
        keep = graph.junction("and", [keep, graph.add("applies", "b", (ratio,))])
        greatest = graph.add("reduce", "f", (rows, ratio, keep, item), Reduction("max", "number"), scope=reduced.scope)
        return graph.take(greatest, term["address"], reduced.scope)
    return None


def _greatest(graph: Graph, ratios: list[int]) -> int | None:
    if len(ratios) < 2:
        return ratios[0] if ratios else None
    return graph.add("extreme", "f", ratios, Extreme("max", (True,) * len(ratios)))
