"""Reads the formulas of an HTML report as a person with a calculator would, knowing nothing of how they were made."""

import math
import re
from statistics import NormalDist

from lxml import html

G = 9.80665
UNITS = {"m": 1, "cm": 0.01, "mm": 0.001, "km": 1000, "s": 1, "h": 3600, "Hz": 1, "year": 365.25 * 86400}
UNITS |= {"N": 1, "kN": 1e3, "MN": 1e6, "kgf": G, "tf": 1000 * G, "Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9}
UNITS |= {"kg": 1, "t": 1000, "g": G, "gal": 0.01, "rad": 1, "mrad": 1e-3, "deg": math.pi / 180, "percent": 0.01}
FUNCTIONS = {
    name: getattr(math, name)
    for name in ["sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp", "log10"]
}
FUNCTIONS |= {
    "max": lambda *xs: max(xs),
    "min": lambda *xs: min(xs),
    "ln": math.log,
    "cot": lambda x: 1 / math.tan(x),
    "sec": lambda x: 1 / math.cos(x),
}
FUNCTIONS |= {"round": lambda x: math.floor(x + 0.5), "sign": lambda x: (x > 0) - (x < 0)}
FUNCTIONS |= {"normal_cdf": NormalDist().cdf, "normal_quantile": NormalDist().inv_cdf}
BRACKETS = {"(": "", "{": "", "|": "abs", "⌊": "floor", "⌈": "ceil"}
NAMES = FUNCTIONS | {"abs": abs, "floor": lambda x: math.floor(x + 1e-9), "ceil": lambda x: math.ceil(x - 1e-9)}
SIGNS = {"×": "*", "−": "-", "+": "+", "/": "/", ",": ",", "(": "(", ")": ")"}
RELATIONS = ("=", "≠", "<", "≤", ">", "≥")


class Symbolic(Exception):
    """It holds more than numbers."""


def calculate(source, names):
    return eval(source, {"__builtins__": {}}, names)  # noqa: S307


def size_of(unit):
    unit = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")), unit)
    unit = unit.replace("^", "**").replace("·", "*").replace("°", "deg").replace("%", "percent")
    return calculate(f"1{unit}" if unit.startswith("/") else unit, UNITS)


def source_of(node):
    """Python with no brackets but those that are printed, and those that a fraction's bar or a script stands for."""
    tag, text, parts = node.tag, node.text, list(node)
    if tag == "mn":
        return text
    if tag == "mi" and (text == "π" or text in FUNCTIONS):
        return repr(math.pi) if text == "π" else text
    if tag == "mo" and text in SIGNS:
        return SIGNS[text]
    if tag == "mtext" and node.get("class") != "word":
        return f"*{size_of(text)!r}"
    if tag == "mrow" and len(parts) == 3 and parts[0].text in BRACKETS and parts[2].tag == "mo":
        return f"{BRACKETS[parts[0].text]}({source_of(parts[1])})"
    if tag == "mrow":
        return " ".join(map(source_of, parts))
    return source_of_stacked(tag, parts)


def source_of_stacked(tag, parts):
    if tag == "mfrac":
        return f"(({source_of(parts[0])})/({source_of(parts[1])}))"
    if tag == "msup":
        return f"{source_of(parts[0])}**({source_of(parts[1])})"
    if tag in ("msqrt", "mroot"):
        return f"(({source_of(parts[0])})**(1/{parts[1].text if tag == 'mroot' else 2}))"
    if tag == "msub" and parts[0].findtext("mo") == "{":
        return f"({source_of(parts[0])}/{size_of(parts[1].text)!r})"
    raise Symbolic


def statements(page):
    """The elements of each formula, with those of the lines on which it goes on."""
    found = []
    for formula in html.fromstring(page.replace("<wbr>", "<wbr></wbr>")).iter("math"):
        [top] = formula
        is_open = top.tag == "mrow" and not top.get("href") and not (len(top) == 3 and top[0].text in BRACKETS)
        parts, before = list(top) if is_open else [top], formula.getprevious()
        if (before is not None and before.tag == "wbr") or (parts[0].text == "=" and found):
            found[-1] += parts
        else:
            found.append(parts)
    return found


def claims(page):
    """Each (number, relation, number, text) that the page prints between two things made of numbers alone."""
    for parts in statements(page):
        sides, relations, depth = [[]], [], 0
        for part in parts:
            depth += (part.tag == "mo") * ((part.text == "(") - (part.text == ")"))
            if part.tag == "mo" and not depth and part.text in (*RELATIONS, "≈", "→", "∈"):
                sides.append([])
                relations.append(part.text)
            else:
                sides[-1].append(part)
        values = []
        for side in sides:
            try:
                source = " ".join(map(source_of, side))
                values.append((calculate(source, NAMES), source) if source not in FUNCTIONS else None)
            except Symbolic:
                values.append(None)
        for n, relation in enumerate(relations):
            # In `a < b + c = d`, the relation is between a and d.
            right = n + 2 if relation != "=" and relations[n + 1 : n + 2] == ["="] else n + 1
            if values[n] and values[right] and relation in RELATIONS:
                yield values[n][0], relation, values[right][0], f"{values[n][1]} {relation} {values[right][1]}"


def holds(a, relation, b):
    """An equation holds to the rounding of four digits on each side; an inequality holds exactly."""
    if relation == "=":
        return math.isclose(a, b, rel_tol=1.01e-3, abs_tol=1e-12)
    return {"≠": a != b, "<": a < b, "≤": a <= b, ">": a > b, "≥": a >= b}[relation]
