"""YAML and JSON read as text with line numbers. No scalar is given a type here; the schema that reads it does."""

from __future__ import annotations

import json
import re
from typing import Any, NamedTuple

import yaml

from seisclause.basics.errors import InputError, Problem, refusal
from seisclause.messages import Message

MAX_DEPTH = 32
MAX_ALIASED_VALUES = 1_000_000
_HALVES = re.compile(r"(?<!\\)\\ud[89ab]..\\ud[c-f]..".replace(".", "[0-9a-f]"), re.IGNORECASE)


# What libyaml says of the commoner mistakes.
_CAUSES = {
    str(cause): cause
    for cause in (
        Message("mapping values are not allowed in this context"),
        Message("block sequence entries are not allowed in this context"),
        Message("could not find expected ':'"),
        Message("did not find expected key"),
        Message("did not find expected node content"),
        Message("did not find expected ',' or ']'"),
        Message("did not find expected ',' or '}'"),
        Message("did not find expected '-' indicator"),
        Message("did not find expected <document start>"),
        Message("did not find expected alphabetic or numeric character"),
        Message("did not find expected comment or line break"),
        Message("did not find expected hexdecimal number"),
        Message("found character that cannot start any token"),
        Message("found a tab character that violates indentation"),
        Message("found unexpected end of stream"),
        Message("found unexpected document indicator"),
        Message("found unknown escape character"),
    )
}


class SourceFile(NamedTuple):
    """A file's name and lines."""

    name: str
    lines: list[str]


class Scalar(str):
    """A scalar that knows where it stands. `style` is its quote or block indicator, if any."""

    source: SourceFile
    line: int
    column: int
    style: str

    @classmethod
    def at(cls, text: str, source: SourceFile, line: int) -> Scalar:
        """A text that starts a line of a file."""
        scalar = cls(text)
        scalar.source = source
        scalar.line = line
        scalar.column = 0
        scalar.style = ""
        return scalar


class Map(dict[Scalar, "Yaml"]):
    """A mapping that knows where it starts."""

    source: SourceFile
    line: int


class Seq(list["Yaml"]):
    """A list that knows where it starts."""

    source: SourceFile
    line: int


Yaml = Scalar | Map | Seq
# What a document holds is known only once a schema has checked it.
Spec = dict[str, Any]


class SourceCell(str):
    """A table's cell, with its place and the unit of its column."""

    place: str
    unit: str

    def __new__(cls, text: str, place: str = "", unit: str = "") -> SourceCell:
        cell = super().__new__(cls, text)
        cell.place, cell.unit = place, unit
        return cell


def place_of(node: object) -> str:
    """`file:line` of something read here; nothing for a plain Python value."""
    if isinstance(node, SourceCell):
        return node.place
    return f"{node.source.name}:{node.line}" if isinstance(node, Scalar | Map | Seq) else ""


def is_blank(node: object) -> bool:
    """Whether a value was left empty."""
    if isinstance(node, Scalar) and not node.style:
        return node in ("", "~", "null", "Null", "NULL")
    return node is None or (isinstance(node, str) and not node.strip())


def problem_at(node: object, message: str, start: int = 0, end: int | None = None) -> Problem:
    """A problem with a scalar, its characters from `start` to `end` underlined in the file's own line."""
    if not isinstance(node, Scalar):
        return Problem(place_of(node), message)
    lines = node.source.lines
    row = node.line - 1
    row, column = (row + 1, 0) if node.style in ("|", ">") else (row, node.column + len(node.style))
    # Folding changes only white space, so the n-th visible character of the scalar is the n-th of the file from there.
    skip = min(len("".join(node[:start].split())), len("".join(node.split())) - 1)
    count = max(len("".join(node[start:end].split())), 1)
    for number in range(row, len(lines)):
        visible = [i for i, c in enumerate(lines[number]) if not c.isspace() and (number > row or i >= column)]
        if 0 <= skip < len(visible):
            marked = visible[skip : skip + count]
            place = f"{node.source.name}:{number + 1}"
            return Problem(place, message, lines[number], marked[0], marked[-1] - marked[0] + 1)
        skip -= len(visible)
    return Problem(place_of(node), message)


def _continues(before: Scalar, key: Scalar) -> bool:
    """Whether `{W: 1,600 tf}` was split at its thousands separator."""
    if before.style or (key.line, key.column) != (before.line, before.column + len(before) + 1):
        return False
    return bool(re.fullmatch(r"-?[1-9]\d{0,2}(,\d{3})*", before) and re.match(r"\d{3}(?!\d)", key))


def _joined(before: Scalar, rest: Scalar) -> Scalar:
    whole = Scalar(f"{before},{rest}")
    vars(whole).update(vars(before))
    return whole


class _Reader:
    def __init__(self, text: str, name: str, problems: list[Problem]) -> None:
        self.source = SourceFile(name, text.split("\n"))
        if text.lstrip().startswith("{"):  # JSON escapes a rare character as two halves, which YAML refuses
            text = _HALVES.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)
        self.events = yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        self.anchors: dict[str, tuple[Yaml, int]] = {}
        self.values = self.aliased = 0
        self.problems = problems

    def refuse(self, event: Any, message: str) -> InputError:
        return refusal(f"{self.source.name}:{event.start_mark.line + 1}", message)

    def node(self, event: Any, depth: int) -> Yaml:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event)
        if depth > MAX_DEPTH:
            raise self.refuse(event, Message("nests deeper than the limit of {limit} levels.", limit=MAX_DEPTH))
        before = self.values
        self.values += 1
        node: Scalar | Map | Seq
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(event.value)
            node.column, node.style = event.start_mark.column, event.style or ""  # type: ignore[union-attr]
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Seq()
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                node.append(self.node(item, depth + 1))
        else:
            node = self.mapping(depth)
        node.source = self.source
        node.line = event.start_mark.line + 1
        if event.anchor:
            self.anchors[event.anchor] = (node, self.values - before)
        return node

    def alias(self, event: Any) -> Yaml:
        if event.anchor not in self.anchors:
            raise self.refuse(
                event, Message("*{anchor} names no anchor that is complete above it.", anchor=event.anchor)
            )
        node, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            raise self.refuse(
                event, Message("aliases expand to more than the limit of {limit:,} values.", limit=MAX_ALIASED_VALUES)
            )
        return node

    def mapping(self, depth: int) -> Map:
        result = Map()
        merged = list[Yaml]()
        seen = dict[str, Scalar]()
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self.node(event, depth + 1)
            value = self.node(next(self.events), depth + 1)
            if not isinstance(key, Scalar):
                raise self.refuse(event, Message("a key must be plain text."))
            last = next(reversed(result), None)
            if (
                value == ""
                and last is not None
                and isinstance(before := result[last], Scalar)
                and _continues(before, key)
            ):
                result[last] = _joined(before, key)
            elif key == "<<":
                merged += value if isinstance(value, list) else [value]
            elif seen.setdefault(key, key) is not key:
                self.problems.append(
                    Problem(
                        place_of(key),
                        Message("{key} is given twice; first on line {line}.", key=key, line=seen[key].line),
                    )
                )
            else:
                result[key] = value
        for other in merged:
            if not isinstance(other, dict):
                raise self.refuse(event, Message("<< merges mappings only."))
            result.update({key: value for key, value in other.items() if key not in result})
        return result


def read_documents(text: str, name: str, problems: list[Problem]) -> list[Any]:
    """The documents of a file that are not empty. Duplicate keys join `problems`; worse raises InputError."""
    reader = _Reader(text, name, problems)
    try:
        starts = (event for event in reader.events if isinstance(event, yaml.DocumentStartEvent))
        documents = [reader.node(next(reader.events), 0) for _ in starts]
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        row = min(mark.line if mark else 0, len(reader.source.lines) - 1)
        line = reader.source.lines[row]
        advice = (
            Message("Indent with spaces, not tabs.")
            if "\t" in line
            else Message("Check the indentation, and quote text with : or [")
        )
        message = Message(
            "is not valid YAML: {problem}. {advice}",
            problem=_CAUSES.get(str(error.problem), error.problem),
            advice=advice,
        )
        raise InputError(
            [Problem(f"{name}:{row + 1}", message, line[:300], min(mark.column, 299) if mark else 0)]
        ) from None
    except (yaml.YAMLError, UnicodeError):
        raise refusal(name, Message("is not valid YAML: it holds a control character, or is no text.")) from None
    return [document for document in documents if not is_blank(document)]


def bare(node: Any) -> Any:
    """The same data as plain dicts, lists and strings."""
    if isinstance(node, dict):
        return {str(key): bare(value) for key, value in node.items()}
    if isinstance(node, list):
        return [bare(value) for value in node]
    return str(node) if isinstance(node, str) else node
