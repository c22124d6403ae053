"""The messages that the source holds."""

import ast
import re
from string import Formatter

from support import ROOT

SOURCE = ROOT / "src/seisclause"


def calls():
    for file in sorted(SOURCE.rglob("*.py")):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Call):
                yield file.relative_to(SOURCE), getattr(node.func, "id", getattr(node.func, "attr", "")), node


def has_words(template):
    return bool(re.search("[A-Za-z]", re.sub(r"\{\w+(:[^}]*)?\}", "", template)))


def fields(template):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(template) if name}


def templates():
    """Each English template that has words, with the package that first says it and the names of its parts."""
    found = {}
    for file, name, call in calls():
        if name == "Message" and isinstance(call.args[0], ast.Constant) and has_words(call.args[0].value):
            found.setdefault(call.args[0].value, (file.parts[0], [keyword.arg for keyword in call.keywords]))
    return found
