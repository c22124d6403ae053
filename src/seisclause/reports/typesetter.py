"""Running Typst, which would drop characters silently if it had no font for them."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from seisclause.basics.errors import InputError
from seisclause.messages import Message
from seisclause.reports.escaping import typst_string

if TYPE_CHECKING:
    import typst

CHINESE_FONTS = (
    "Noto Sans CJK TC",
    "Noto Sans TC",
    "Source Han Sans TC",
    "Source Han Sans TW",
    "Microsoft JhengHei",
    "PingFang TC",
    "Heiti TC",
    "Noto Serif CJK TC",
    "Noto Serif TC",
    "PMingLiU",
    "MingLiU",
    "DFKai-SB",
    "TW-Sung",
    "TW-Kai",
    "AR PL UMing TW",
    "WenQuanYi Zen Hei",
    "WenQuanYi Micro Hei",
)
_CHINESE = re.compile("[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff]")


@cache
def _fonts(folders: str) -> typst.Fonts:
    import typst

    return typst.Fonts(font_paths=[folder for folder in folders.split(os.pathsep) if folder])


def installed() -> typst.Fonts:
    """The system's fonts, Typst's own, and those in the folders of TYPST_FONT_PATHS."""
    return _fonts(os.environ.get("TYPST_FONT_PATHS", ""))


def chinese_font() -> str | None:
    """The first installed family that has Traditional Chinese."""
    families = set(installed().families())
    return next((family for family in CHINESE_FONTS if family in families), None)


def _undrawable(text: str, font: str) -> str:
    """A character of the text that no font has, if any. Typst tells only when it is asked for PDF/A."""
    import typst

    sample = " ".join(sorted(char for char in set(text) if not char.isascii()))
    page = f"#set text(font: {typst_string(font)})\n#{typst_string(sample)}"
    try:
        typst.compile(page.encode(), font_paths=installed(), pdf_standards=["a-2b"], timestamp=0)
    except typst.TypstError as error:
        if "could not be displayed" in error.message:
            return next((char for char in error.message if char in sample.split()), "")
    return ""


def typeset(source: str, pictures: Mapping[str, str], **options: Any) -> bytes:
    """Compile Typst source that may show these SVG files. It reads the Chinese font from `sys.inputs.chinese`.

    It can read no other file. Typst has no offline mode and downloads any package that is imported, so the source must
    import none, and hold users' text only in string literals.
    """
    import typst

    font = chinese_font()
    everything = "".join((source, *pictures.values()))
    if font is None and _CHINESE.search(everything):
        raise InputError(
            Message(
                "The report holds Chinese text, and no Traditional Chinese font is installed. Install Noto Sans "
                "CJK TC (apt-get install fonts-noto-cjk), name a folder that holds it in TYPST_FONT_PATHS, or "
                "write .html."
            )
        )
    font = font or "Libertinus Serif"
    if char := _undrawable(everything, font):
        raise InputError(
            Message(
                "The report holds {char} (U+{code:04X}), which no installed font has. Install a font that has it, "
                "name a folder that holds one in TYPST_FONT_PATHS, or write .html.",
                char=char,
                code=ord(char),
            )
        )
    with tempfile.TemporaryDirectory() as folder:
        for name, text in {"report.typ": source, **pictures}.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        try:
            made = typst.compile(
                str(Path(folder, "report.typ")),
                root=folder,
                font_paths=installed(),
                sys_inputs={"chinese": font},
                **options,
            )
        except typst.TypstError as error:
            raise InputError(
                Message("Typst cannot typeset the report: {message}. Write .html instead.", message=error.message)
            ) from error
    assert isinstance(made, bytes)
    return made
