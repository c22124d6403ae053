"""A typeset formula as a tree of boxes, which each format spells in its own way."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from seisclause.basics.text import display_width

LINE = 78  # characters that fit across a page

RELATIONS = ("=", "≠", "<", "≤", ">", "≥", "≈", "∈", "→")
_BREAK_BEFORE = (*RELATIONS, "+", "−", "×", "/")


class Box(NamedTuple):
    """`link` is the path of the value that a box stands for.

    kind        holds
    letter      `text`: one italic letter
    number      `text`
    text        `text`: upright words
    unit        `text`: a unit that follows a number
    word        `text`: a word between two parts, such as `and`
    sign        `text`: an operator or relation between two parts
    mark        `text`: punctuation, a leading minus, or a bracket that does not grow
    row         `parts`, side by side
    fraction    `parts`: above and below
    power, sub  `parts`: base and script
    under       `parts`: an operator and what stands below it
    root        `parts`: the radicand; `text`: the degree, unless it is 2
    fence       `parts`: the content; `text`: both brackets
    """

    kind: str
    text: str = ""
    parts: tuple[Box, ...] = ()
    link: str = ""


EQUALS, COMMA = Box("sign", "="), Box("mark", ",")


def row(*parts: Box) -> Box:
    """Boxes side by side. Rows within are opened, so that a line can break between their parts."""
    flat = [inner for part in parts for inner in (part.parts if part.kind == "row" and not part.link else (part,))]
    return flat[0] if len(flat) == 1 else Box("row", "", tuple(flat))


def joined(parts: Iterable[Box], by: Box = COMMA) -> Box:
    """A row with a box between each two parts."""
    return row(*[box for part in parts for box in (by, part)][1:])


def bracketed(inner: Box, brackets: str) -> Box:
    """In brackets that do not grow."""
    return row(Box("mark", brackets[0]), inner, Box("mark", brackets[1]))


def fence(inner: Box, brackets: str = "()") -> Box:
    """In brackets. Those round something too long for a line do not grow, so that it can break."""
    if brackets in ("()", "{}") and width(inner) > 0.7 * LINE:
        return bracketed(inner, brackets)
    return Box("fence", brackets, (inner,))


def width(box: Box) -> float:
    """An estimate, in characters."""
    if not box.parts:
        return display_width(box.text) + {"sign": 1.6, "word": 2, "unit": 0.5}.get(box.kind, 0)
    widths = [width(part) for part in box.parts]
    if box.kind in ("power", "sub"):
        return widths[0] + 0.75 * widths[1]
    if box.kind == "under":
        return max(widths[0], 0.75 * widths[1])
    return max(widths) + 0.5 if box.kind == "fraction" else sum(widths) + 2 * (box.kind != "row")


def is_tall(box: Box) -> bool:
    """Whether brackets round it must grow."""
    return box.kind in ("fraction", "under") or any(map(is_tall, box.parts))


def pieces(box: Box, least: float = 0) -> Iterator[Box]:
    """The stretches between which a line may break, each as long as it can be without passing `least`."""
    stretches: list[list[Box]] = [[]]
    for part in box.parts if box.kind == "row" and not box.link else (box,):
        last = stretches[-1]
        if last and (part.kind == "word" or (part.kind == "sign" and part.text in _BREAK_BEFORE) or last[-1] == COMMA):
            stretches.append([])
        stretches[-1].append(part)
    line: list[Box] = []
    for stretch in stretches:
        if line and sum(map(width, line + stretch)) > least:
            yield row(*line)
            line = []
        line += stretch
    yield row(*line)


def symbol(name: str, link: str = "") -> Box:
    """A name as the codes print it: `alpha_y` is α with a subscript, `Sa_II` is S with two; words stay as they are."""
    return _symbol(name)._replace(link=link) if link else _symbol(name)


@cache
def _symbol(name: str) -> Box:
    from sympy.printing.conventions import split_super_sub
    from sympy.printing.pretty.pretty_symbology import greek_unicode

    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*", name):
        return Box("text", name)
    stem, _, scripts = split_super_sub(name)
    if short := stem not in greek_unicode and re.fullmatch(r"([A-Z])([a-z]?\d*)", stem):
        stem = short[1]
        scripts = [short[2], *scripts] if short[2] else scripts
    stem = greek_unicode.get({"eps": "epsilon"}.get(stem, stem), stem)
    if len(stem) > 1 and not stem.isupper():
        return Box("text", name)
    box = Box("letter" if len(stem) == 1 else "text", stem)
    if below := [greek_unicode.get(script, script) for script in scripts if script != "star"]:
        box = Box("sub", "", (box, Box("text", ",".join(below))))
    return Box("power", "", (box, Box("mark", "∗"))) if "star" in scripts else box
