"""Arguments that several commands share."""

from __future__ import annotations

import argparse
import re

from seisclause.basics.text import plain
from seisclause.messages import Message


def add_case(parser: argparse.ArgumentParser) -> None:
    """The case to read, and the pack to read it by."""
    parser.add_argument("case", metavar="CASE", help=Message("a case file, a workbook or a saved audit record"))
    parser.add_argument("--code", metavar="PACK", help=Message("a pack's id or folder, instead of the case's own"))


def listed(text: str) -> list[str]:
    """Words divided by commas, except within an item's brackets."""
    return [word.strip() for word in re.split(r",(?![^\[]*\])", plain(text)) if word.strip()]
