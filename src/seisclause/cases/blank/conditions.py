"""A field's range and condition in an engineer's words, for a case to fill in."""

from __future__ import annotations

from seisclause.compiler.program import Program
from seisclause.compiler.terms import Term
from seisclause.messages import Words
from seisclause.messages.words import in_language, word
from seisclause.packs.fields import Choice


def _word(key: str, lang: str, *parts: str) -> str:
    return word(f"condition_{key}", lang, *parts)


def bounds(interval: str, lang: str) -> str:
    """`> 0` for `(0, inf)`, and `0 to 1` for `[0, 1]`."""
    interval = interval.strip()
    low, _, high = (end.strip() for end in interval[1:-1].partition(","))
    ends = [(">" if interval[0] == "(" else "≥", low), ("<" if interval[-1] == ")" else "≤", high)]
    finite = [f"{sign} {end}" for sign, end in ends if "inf" not in end]
    if len(finite) == 2 and interval[0] + interval[-1] == "[]":
        return _word("to", lang, low, high)
    return f" {_word('and', lang).strip()} ".join(finite)


def condition(program: Program, term: Term, lang: str) -> str:
    """What must hold for a field to apply, by titles. A part that only a formula can say is left out."""
    parts = _joined_by("and", term)
    said = dict.fromkeys(filter(None, (_phrase(program, part, lang, len(parts) > 1) for part in parts)))
    return _word("and", lang).join(said)


def _joined_by(op: str, term: Term) -> list[Term]:
    return [part for arg in term["args"] for part in _joined_by(op, arg)] if term["op"] == op else [term]


def _phrase(program: Program, term: Term, lang: str, is_inner: bool = True) -> str:
    """The whole of a term, or nothing."""

    def quoted(words: Words | Choice) -> str:
        return _word("title", lang, in_language(words["zh"] if lang == "zh" else words["en"], lang))

    op = term["op"]
    args = term.get("args", [])
    if op == "name" and term.get("entry") in program.entries:
        return quoted(program.entries[term["entry"]]["title"])
    if op in ("and", "or"):
        parts = [_phrase(program, part, lang) for part in _joined_by(op, term)]
        said = _word(op, lang).join(parts) if all(parts) else ""
        return _word("group", lang, said) if said and is_inner else said
    if op == "not":
        return (said := _phrase(program, args[0], lang)) and _word("not", lang, said)
    if op in ("compare", "member") and args[0]["op"] == "name":
        choices = program.entries.get(args[0].get("entry", ""), {}).get("choices", {})
        sign = "==" if op == "member" else term["text"]
        if sign in ("==", "!=") and all(arg["op"] == "text" and arg["text"] in choices for arg in args[1:]):
            titles = _word("or", lang).join(quoted(choices[arg["text"]]) for arg in args[1:])
            return _word(sign, lang, _phrase(program, args[0], lang), titles)
    return ""
