"""Which items have a chosen label, however it is typed, and of which that cannot be told."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from seisclause.basics.arrays import Indices, Mask
from seisclause.basics.text import plain

NO_LABEL, _DITTO = -1, -2
_DITTOS = re.compile(r"""[〃々"“”′'‘’]+|[同仝][上前]?|ditto|do\.|same(?: as above)?""")
_DASH = re.compile(r" ?[-—―─‒ー] ?")


class Labelled(NamedTuple):
    """By item. `labels` are equal where they certainly are one. A `doubtful` item may be a chosen one."""

    labels: Indices
    matches: Mask
    doubtful: Mask


def label_key(text: str) -> str:
    """The same for labels that differ only in letter case, width, or the kind of dash or space."""
    return _DASH.sub("-", " ".join(plain(text).casefold().replace("台", "臺").split()))


def _likeness(key: str) -> str:
    """The same for BH-1, BH1 and BH-01, which may be one. BH-1-1 and BH-11 differ, and so do bare numbers."""
    parts = re.findall(r"\d+|[^\W\d_]", key)
    if all(map(str.isdecimal, parts)):
        return key
    return " ".join(part.lstrip("0") or "0" for part in parts)


def _before(values: Indices, known: Mask, parent: Indices) -> Indices:
    """Each item's value if it is known, or else the last known one of its case."""
    source = np.maximum.accumulate(np.where(known, np.arange(len(values)), -1))
    return np.where((source >= 0) & (parent[source] == parent), values[source], NO_LABEL)


def labelled(codes: Indices, choices: Indices, parent: Indices, text_of: Callable[[int], str]) -> Labelled:
    """`codes` are the texts of the items and `choices` those of their cases, or NO_LABEL. `parent` is each one's case.

    A ditto mark repeats the label above. An item with no label is doubtful unless it lies amid those of another.
    """
    size = max(codes.max(initial=0), choices.max(initial=0)) + 2  # the last place is that of NO_LABEL
    is_met = np.zeros(size, bool)
    is_met[codes] = is_met[choices] = True
    same, alike = np.full(size, NO_LABEL, np.intp), np.full(size, NO_LABEL, np.intp)
    keys, likenesses = dict[str, int](), dict[str, int]()
    for code in np.flatnonzero(is_met[:-1]).tolist():
        key = label_key(text_of(code))
        same[code] = _DITTO if _DITTOS.fullmatch(key) else keys.setdefault(key, code)
        alike[code] = likenesses.setdefault(_likeness(key), code)
    labels, chosen = _before(same[codes], same[codes] != _DITTO, parent), same[choices][parent]
    has_label = labels != NO_LABEL
    matches = has_label & (labels == chosen)
    above, below = _before(labels, has_label, parent), _before(labels[::-1], has_label[::-1], parent[::-1])[::-1]
    is_of_another = (above == below) & (above != NO_LABEL) & (above != chosen)
    return Labelled(
        labels, matches, np.where(has_label, ~matches & (alike[labels] == alike[choices][parent]), ~is_of_another)
    )
