"""Texts that must stand in a table of the pack, such as a county and its townships."""

from __future__ import annotations

from collections.abc import Mapping

from seisclause.basics.text import match_key, nearest
from seisclause.compiler.entries import Entry
from seisclause.compiler.program import Program
from seisclause.messages import Message
from seisclause.packs.fields import Unreadable


def as_listed(program: Program, entry: Entry, text: str, others: Mapping[str, object]) -> str:
    """The text as the table spells it. `others` are the values of the inputs that narrow the table."""
    rule = entry["one_of"]
    key = match_key(text)
    narrowing = {column: others[name] for name, column in rule["within"].items() if name in others}
    rows = program.entries[rule["table"]]["rows"]
    rows = [row for row in rows if all(row[column] == value for column, value in narrowing.items())]
    words = (str(row[rule["column"]]) for row in rows if row[rule["column"]])
    options = {match_key(word): word for word in words}
    if key in options:
        return options[key]
    endings = rule["endings"]
    stems = {key, key[:-1]} if key[-1:] in endings else {key}
    alike = [word for spelt, word in options.items() if spelt[-1] in endings and spelt[:-1] in stems]
    if len(alike) == 1:
        return alike[0]
    places = ", ".join(map(str, narrowing.values()))
    within = Message(" of {places}", places=places) if narrowing else ""
    raise Unreadable(
        Message(
            'is "{text}", which is no {name}{within}.{advice}',
            text=text,
            name=entry["name"],
            within=within,
            advice=nearest(key, alike or options.values()),
        )
    )
