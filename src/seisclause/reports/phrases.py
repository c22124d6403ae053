"""Phrases that the terminal and the book both make of a pack's entries."""

from __future__ import annotations

import re
from collections.abc import Iterable

from seisclause.audit.schema import Work
from seisclause.compiler.entries import Erratum
from seisclause.messages.words import in_language, word


def references(refs: Iterable[str], lang: str) -> list[str]:
    """References to the source's equations, tables and figures."""
    return [re.sub(r"^(table|figure)(?= )", lambda kind: word(f"ref_{kind[0]}", lang), ref) for ref in refs]


def erratum_parts(erratum: Erratum, lang: str) -> list[str]:
    """What is printed, what is encoded, and why."""
    return [in_language(text, lang) for text in (erratum["printed"], erratum["encoded"], erratum["why"])]


def erratum_text(erratum: Erratum, lang: str) -> str:
    """The same as one sentence."""
    printed, encoded, why = erratum_parts(erratum, lang)
    return word("erratum", lang, printed.rstrip(".。"), encoded.rstrip(".。"), why)


def method_text(kernel: Work, lang: str) -> str:
    """How a kernel's working was computed, with the version of each library."""
    method = in_language(kernel["method"], lang)
    libraries = ", ".join(f"{name} {version}" for name, version in kernel.get("libraries", {}).items())
    return f"{method} ({libraries})" if libraries else method
