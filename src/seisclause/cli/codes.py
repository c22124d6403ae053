"""`seisclause codes`."""

from __future__ import annotations

import argparse

from seisclause.basics.documents import bare, read_documents
from seisclause.basics.resources import CLAUSES
from seisclause.cli.output import PASSED, in_colour, show_json
from seisclause.messages import Message
from seisclause.messages.words import in_language, word
from seisclause.packs.catalog import MANIFEST_NAME, shipped
from seisclause.reports.terminal import Page

SUMMARY = Message("List the packs.")


def configure(parser: argparse.ArgumentParser) -> None:
    """It takes no arguments of its own."""


def run(args: argparse.Namespace) -> int:
    files = (CLAUSES / name / MANIFEST_NAME for name in shipped())
    manifests = [bare(read_documents(file.read_text(encoding="utf-8"), str(file), [])[0]) for file in files]
    if args.format == "json":
        show_json({"codes": [{key: m.get(key) for key in ("id", "title", "source", "superseded")} for m in manifests]})
    else:
        page = Page(in_colour())
        mark = word("superseded", args.lang)
        page.table(
            [
                [
                    (m["id"], "heading"),
                    in_language(m["title"], args.lang),
                    (mark if "superseded" in m else "", "review"),
                ]
                for m in manifests
            ],
            "",
        )
        print(page)
    return PASSED
