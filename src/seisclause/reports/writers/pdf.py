"""A PDF, through Typst. All text goes in as string literals, so none of it is read as markup."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from seisclause.messages.words import word
from seisclause.reports.book.model import (
    COLOURS,
    TINTS,
    Block,
    Book,
    Figure,
    Heading,
    Paragraph,
    Span,
    Spans,
    Step,
    Table,
    Text,
    on_paper,
    shares,
)
from seisclause.reports.escaping import typst_string as literal
from seisclause.reports.escaping import unbroken
from seisclause.reports.maths.boxes import LINE, Box, pieces, width
from seisclause.reports.maths.notations import typst
from seisclause.reports.plots import draw
from seisclause.reports.typesetter import typeset


def write(book: Book) -> bytes:
    """Raises InputError if there is text that no font can draw, or Typst fails."""
    source = _Source(book)
    about = {"title": book.title, "subtitle": book.subtitle, "footer": book.footer, "lang": book.lang, "region": "TW"}
    colours = COLOURS | {f"{name}-tint": rgb for name, rgb in TINTS.items()}
    contents = f"#pagebreak()\n#heading(outlined: false, {literal(word('contents', book.lang))})\n"
    parts = [
        f"#let book = {_array(f'{key}: {literal(text)}' for key, text in about.items())}",
        f"#let colours = {_array(f'{name}: rgb({literal(rgb)})' for name, rgb in colours.items())}",
        (Path(__file__).parent / "report.typ").read_text(encoding="utf-8"),
        *(f"#{source.block(block)}" for block in on_paper(book.front)),
        contents + "#columns(2, outline(title: none, depth: 2, indent: 1em))",
        *(f"#{source.block(block)}" for block in on_paper(book.body)),
    ]
    return typeset("\n".join(parts), source.pictures, pdf_tags=False)


def _array(elements: Iterable[str]) -> str:
    return f"({''.join(f'{element}, ' for element in elements)})"


def _inert(box: Box) -> Box:
    """Letters and signs are written as markup. Anything else that a saved record holds in their place becomes text."""
    if box.parts:
        return box._replace(parts=tuple(map(_inert, box.parts)))
    if box.kind in ("letter", "sign", "mark") and (len(box.text) != 1 or box.text in '"#$\\'):
        return box._replace(kind="text")
    return box


class _Source:
    """Each method gives an expression of Typst's code mode."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self.pictures = dict[str, str]()
        self.anchors = book.anchors_on_paper()

    def span(self, span: Span) -> str:
        if isinstance(span, str):
            return literal(span)
        if isinstance(span, Text):
            text = literal(unbroken(span.text))
            made = f"styled({literal(span.style)}, {text})" if span.style else text
            return f"to(<{self.anchors[span.link]}>, {made})" if span.link in self.anchors else made
        parts = pieces(_inert(span), 20)
        stretches = [(f"stretch(${typst(piece, self.anchors)}$)", width(piece)) for piece in parts]
        return "; h(0.25em, weak: true); ".join(
            f"box(fitted({made}))" if size > 0.75 * LINE else made for made, size in stretches
        )

    def spans(self, spans: Spans, anchor: str = "") -> str:
        return f"{{{f'mark(<{anchor}>)' if anchor else '[]'}; {'; '.join(map(self.span, spans))}}}"

    def block(self, block: Block) -> str:
        match block:
            case Heading(level, text, new_page):
                start = "pagebreak(weak: true); " if new_page else ""
                return f"{{{start}heading(level: {level}, {literal(text)})}}"
            case Paragraph(spans, style, indent):
                return f"para({literal(style)}, {min(indent, 6)}, {self.spans(spans)})"
            case Figure(plot, caption):
                name = f"{len(self.pictures)}.svg"
                self.pictures[name] = draw(plot, self.book.lang, self.book.units).decode()
                return f"picture({literal(name)}, {literal(caption)})"
            case Table():
                return self.table(block)
            case Step(anchor, title, reference, body, state):
                parts = ",\n".join(map(self.block, on_paper(body)))
                return f"step({self.spans(title, anchor)}, {literal(reference)}, {literal(state)},\n{parts})"

    def table(self, table: Table) -> str:
        widths = _array(f"{share:.2%}" for share in shares(table, 118))
        aligns = _array("right" if letter == "r" else "left" for letter in table.columns)
        room = "v(9mm) + " if table.to_sign else ""
        rows = (
            "".join(f"{room}{self.spans(cell, '' if n else row.anchor)}, " for n, cell in enumerate(row.cells))
            for row in table.rows
        )
        head = _array(map(self.spans, table.head))
        tints = _array(literal(row.state) for row in table.rows)
        return f"sheet({widths}, {aligns}, {head}, {tints},\n" + "\n".join(rows) + ")"
