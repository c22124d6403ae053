"""Boxes spelt as plain text, MathML, Typst, Word's OMML and LaTeX. No text of a box can act as markup."""

from __future__ import annotations

import re
from collections.abc import Mapping

from seisclause.reports.escaping import typst_string, xml
from seisclause.reports.maths.boxes import Box, is_tall
from seisclause.reports.terminal import printable


def _gap(unit: Box) -> bool:
    return unit.text != "°"


def plain(box: Box) -> str:
    """On one line."""
    kind, text, _, _ = box
    if not box.parts:
        if kind in ("sign", "word"):
            return f" {text} "
        return f" {text}" if kind == "unit" and _gap(box) else ", " if text == "," else text
    parts = [plain(part) for part in box.parts]
    if kind == "row":
        return "".join(parts).replace("  ", " ").strip()
    if kind == "fence":
        return f"{text[0]}{parts[0]}{text[1]}"
    if kind == "root":
        return f"{'∛' if text else '√'}({parts[0]})"
    if kind == "under":
        return f"{parts[0]}[{parts[1]}]"
    a, b = (f"({s})" if p.kind in ("row", "fraction") else s for p, s in zip(box.parts, parts, strict=True))
    return f"{a}{ {'fraction': '/', 'power': '^', 'sub': '_'}[kind] }{b}"


_TAGS = {"row": "mrow", "fraction": "mfrac", "power": "msup", "sub": "msub", "under": "munder"}


def mathml(box: Box, anchors: Mapping[str, str]) -> str:
    """One element. A box whose path has an anchor carries it in `href`."""
    kind = box.kind
    text = xml(box.text)
    link = f' href="#{anchors[box.link]}"' if box.link in anchors else ""
    inner = "".join([mathml(part, anchors) for part in box.parts])
    if kind in _TAGS:
        return f"<{_TAGS[kind]}{link}>{inner}</{_TAGS[kind]}>"
    if kind == "root":
        return f"<mroot>{inner}<mn>{text}</mn></mroot>" if text else f"<msqrt>{inner}</msqrt>"
    if kind == "fence":
        grows = "" if is_tall(box) else ' stretchy="false"'
        return f"<mrow><mo{grows}>{text[0]}</mo>{inner}<mo{grows}>{text[1]}</mo></mrow>"
    if kind == "sign":
        return f'<mo form="infix">{text}</mo>'
    if kind == "mark":
        look = "" if text in ",∑∏" else ' stretchy="false" lspace="0" rspace="0"'
        return f"<mo{look}>{text}</mo>"
    if kind in ("unit", "word"):
        return f'<mtext class="{kind}">{text}</mtext>' if _gap(box) else f"<mtext>{text}</mtext>"
    tag = "mn" if kind == "number" else "mi"
    upright = ' mathvariant="normal"' if kind == "text" and len(box.text) == 1 else ""
    return f"<{tag}{link}{upright}>{text}</{tag}>"


def typst(box: Box, anchors: Mapping[str, str]) -> str:
    """What stands between dollar signs."""
    kind, text = box.kind, box.text
    if box.link in anchors:
        return f"#to(<{anchors[box.link]}>, ${typst(box._replace(link=''), anchors)}$);"
    parts = [typst(part, anchors) for part in box.parts]
    match kind:
        case "row":
            return "#none;".join(parts)
        case "fraction":
            above, below = (f"display({s})" if is_tall(p) else s for p, s in zip(box.parts, parts, strict=True))
            return f"frac({above}, {below})"
        case "power" | "sub":
            return f"attach({parts[0]}, {'tr' if kind == 'power' else 'br'}: {parts[1]})"
        case "under":
            return f"attach(limits({parts[0]}), b: {parts[1]})"
        case "root":
            return f"root({text}, {parts[0]})" if text else f"sqrt({parts[0]})"
        case "fence":
            return f"lr(\\{text[0]}{parts[0]}#none;\\{text[1]})"
    return _typst_leaf(box)


def _typst_leaf(box: Box) -> str:
    kind, text = box.kind, box.text
    match kind:
        case "letter":
            return text
        case "sign":
            return f'class("{"binary" if text in "+−×/" else "relation"}", \\{text})'
        case "mark":
            return f"\\{text}" if text in ",∑∏" else f'class("normal", \\{text})'
        case "word":
            return f"#h(0.45em);upright({typst_string(text)})#h(0.45em);"
    return f"{'#h(0.2em);' if kind == 'unit' and _gap(box) else ''}upright({typst_string(text)})"


def omml(box: Box) -> str:
    """The content of an `m:oMath`."""
    kind, text = box.kind, box.text
    parts = [omml(part) for part in box.parts]

    def element(tag: str, *slots: str, settings: str = "") -> str:
        filled = "".join(f"<m:{slot}>{part}</m:{slot}>" for slot, part in zip(slots, parts, strict=True))
        return f"<m:{tag}>{settings}{filled}</m:{tag}>"

    match kind:
        case "row":
            return "".join(parts)
        case "fraction":
            return element("f", "num", "den")
        case "power":
            return element("sSup", "e", "sup")
        case "sub":
            return element("sSub", "e", "sub")
        case "under":
            return element("limLow", "e", "lim")
        case "root":
            hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return element("rad", "e", settings=f"<m:deg>{omml(Box('number', text))}</m:deg>" if text else hidden)
        case "fence":
            return element(
                "d", "e", settings=f'<m:dPr><m:begChr m:val="{text[0]}"/><m:endChr m:val="{text[1]}"/></m:dPr>'
            )
    text = f" {text} " if kind == "word" else f" {text}" if kind == "unit" and _gap(box) else text
    is_text = kind in ("text", "unit", "word") or (kind == "mark" and text != ",")
    return (
        f"<m:r>{'<m:rPr><m:nor/></m:rPr>' if is_text else ''}"
        '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
        f'<m:t xml:space="preserve">{xml(text)}</m:t></m:r>'
    )


# Commands stand for every character that Markdown or HTML would act on where mathematics is not understood.
_NAMED = "< lt > gt ≤ le ≥ ge ≠ ne × times ∈ in → to ∑ sum ∏ prod ∗ ast * ast · cdot | vert [ lbrack ] rbrack { lbrace "
_NAMED += "} rbrace ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil \\ backslash ~ sim … ldots"
_COMMANDS = {character: f"\\{command} " for character, command in re.findall(r"(\S) (\w+)", _NAMED)}
_COMMANDS |= {character: f"\\{character}" for character in "_#$%&"}
_COMMANDS |= {"−": "-", "^": r"\hat{}", "`": r"\grave{}", "°": r"{}^\circ "}
_SPECIAL = re.compile(f"([{re.escape(''.join(_COMMANDS))}])")


def latex(box: Box) -> str:
    """What stands between dollar signs."""
    kind, text = box.kind, box.text
    parts = [latex(part) for part in box.parts]
    match kind:
        case "row":
            return "".join(parts)
        case "fraction":
            return f"\\dfrac{{{parts[0]}}}{{{parts[1]}}}"
        case "power" | "sub":
            return f"{{{parts[0]}}}{'^' if kind == 'power' else '_'}{{{parts[1]}}}"
        case "under":
            return f"\\underset{{{parts[1]}}}{{{parts[0]}}}"
        case "root":
            return f"\\sqrt{f'[{text}]' if text else ''}{{{parts[0]}}}"
        case "fence":
            return f"\\left{_COMMANDS.get(text[0], text[0])}{parts[0]}\\right{_COMMANDS.get(text[1], text[1])}"
        case "letter" | "number" | "sign" | "mark":
            return _COMMANDS.get(text, text)
    text = f" {text} " if kind == "word" else f" {text}" if kind == "unit" and _gap(box) else text
    return "".join(_COMMANDS.get(run) or f"\\text{{{run}}}" for run in _SPECIAL.split(printable(text)) if run)
