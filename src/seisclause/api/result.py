"""One evaluated case."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from seisclause.api.quantities import converted, quantity
from seisclause.audit.evaluation import Evaluation
from seisclause.audit.record import make_record
from seisclause.audit.schema import Record
from seisclause.basics.errors import InputError
from seisclause.basics.files import guarding_inputs
from seisclause.messages import Message, any_of
from seisclause.reports.derivation import derivation
from seisclause.reports.inline import shown
from seisclause.reports.summary import summary

if TYPE_CHECKING:
    import pint


class _UnknownPath(InputError, KeyError):
    """Both what a bad argument raises and what a mapping does."""


@dataclass(frozen=True, kw_only=True)
class Value:
    """One value or check, with the fields that the audit record gives it."""

    path: str
    status: str
    value: Any
    unit: str
    si: Any
    ratio: float | None
    clause: str
    governed_by: list[str]
    needs: list[str]

    def _number(self) -> Any:
        if self.si is None:
            needs = Message(" It needs {needs}.", needs=", ".join(self.needs)) if self.needs else ""
            state = self.status if self.value is None else Message("not a number")
            raise InputError(Message("{path} is {state}.{needs}", path=self.path, state=state, needs=needs))
        return np.array(self.si, float) if isinstance(self.si, list) else self.si

    def to(self, unit: str | pint.Unit) -> Any:
        """The number in this unit. Raises InputError if there is none."""
        return converted(self._number(), unit, self.unit, self.path)

    @property
    def quantity(self) -> Any:
        """The number as a pint quantity."""
        return quantity(self._number(), self.unit)

    def __bool__(self) -> bool:
        raise TypeError(f"{self.path} may be open, so test its `status` or its `value` instead.")

    def __repr__(self) -> str:
        said = shown({"value": self.value, "unit": self.unit, "status": self.status})
        governed = f", governed by {', '.join(self.governed_by)}" if self.governed_by else ""
        return f"<{self.path}: {said} (§{self.clause}{governed})>"


class Result:
    """`result[path]` is a value or check. `Code.check` and `check` make one."""

    def __init__(self, evaluation: Evaluation, files: Sequence[Path] = ()) -> None:
        self._evaluation = evaluation
        self._files = files  # that the case was read from

    @property
    def verdict(self) -> str:
        """`pass`, `fail` or `incomplete`."""
        return self._evaluation.verdict

    @cached_property
    def record(self) -> dict[str, Any]:
        """The audit record."""
        return cast(dict[str, Any], make_record(self._evaluation))

    def __getitem__(self, path: str) -> Value:
        try:
            item = self._evaluation.item(path)
        except InputError as error:
            raise _UnknownPath(error.problems) from None
        return Value(
            path=path,
            status=item["status"],
            value=item.get("value"),
            unit=item.get("unit", ""),
            si=item.get("si"),
            ratio=item.get("ratio"),
            clause=item["clause"],
            governed_by=item["governed_by"],
            needs=item["needs"],
        )

    def __contains__(self, path: str) -> bool:
        try:
            self._evaluation.reader.locate(path)
        except InputError:
            return False
        return True

    __iter__ = None

    def explain(self, path: str, *, lang: str = "en") -> str:
        """The derivation of one value or check, in English (`en`) or Traditional Chinese (`zh`)."""
        reader = self._evaluation.reader
        path = reader.path(*reader.locate(path))
        return derivation(make_record(self._evaluation, focus=path), path, _one_of("lang", lang, "en", "zh"))

    def save(self, file: str | os.PathLike[str], *, lang: str = "en", units: str = "tf") -> None:
        """Write the record or a report, in the format that the name ends in, with `tf` or `si` units."""
        from seisclause.reports.formats import save

        with guarding_inputs(self._files):
            save(
                cast(Record, self.record),
                Path(file),
                _one_of("lang", lang, "en", "zh"),
                _one_of("units", units, "tf", "si"),
            )

    def __repr__(self) -> str:
        return summary(make_record(self._evaluation, brief=True))

    def _repr_html_(self) -> str:
        from html import escape

        return f"<pre>{escape(repr(self))}</pre>"


def _one_of(name: str, given: str, *options: str) -> str:
    if given not in options:
        raise InputError(
            Message('{name} is {options}, not "{given}".', name=name, options=any_of(options), given=given)
        )
    return given
