"""Running cases against what they expect."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from seisclause.audit.evaluation import Evaluation
from seisclause.audit.expectations import Expectation, failures, read_expectations
from seisclause.basics.errors import InputError, Problem, refusal
from seisclause.cases.files import Case, read_cases
from seisclause.compiler.cache import load_program, sited_program
from seisclause.compiler.program import Program
from seisclause.messages import Message
from seisclause.packs.catalog import MANIFEST_NAME, locate

CASE_SUFFIXES = (".yaml", ".yml", ".json")


class ExampleRun(NamedTuple):
    """One example, run."""

    case: Case
    expectations: list[Expectation]
    failures: list[Problem]


def case_files(name: str) -> list[Path]:
    """A file, the examples of a pack, or the case files under a folder."""
    path = Path(name)
    if not path.exists() and not path.suffix and len(path.parts) == 1:
        path = locate(name)
    if not path.is_dir():
        return [path]
    if (path / MANIFEST_NAME).is_file() or any(path.glob(f"*/{MANIFEST_NAME}")):
        found = [*path.glob("examples/*"), *path.glob("*/examples/*")]
    else:
        found = list(path.rglob("*"))
    files = sorted(file for file in found if file.suffix.lower() in CASE_SUFFIXES and not file.name.startswith("."))
    if not files:
        raise refusal(name, Message("holds no case files."))
    return files


def run_examples(paths: Iterable[str], code: str | None = None, sited: bool = False) -> list[ExampleRun]:
    """Raises InputError with the problems of every file. `sited` compiles for coverage and mutation."""
    programs: dict[Path, Program | InputError] = {}

    def load(name: str, beside: Path | None) -> Program:
        folder = locate(name, beside)
        if folder not in programs:
            try:
                programs[folder] = sited_program(folder) if sited else load_program(folder)
            except InputError as error:
                programs[folder] = error
        if isinstance(found := programs[folder], InputError):
            raise found
        return found

    examples = []
    problems = list[Problem]()
    for file in (file for path in paths for file in case_files(path)):
        try:
            cases = read_cases(file, code, load)
        except InputError as error:
            cases = []
            problems = problems + error.problems
        for case in cases:
            try:
                examples.append((case, read_expectations(case)))
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(problems)
    return [ExampleRun(case, expected, failures(Evaluation(case), expected)) for case, expected in examples]
