"""Numbers in SI, as the units that a caller asks for."""

from __future__ import annotations

import threading
from typing import TYPE_CHECKING, Any

from seisclause.basics import units
from seisclause.basics.arrays import Floats
from seisclause.basics.errors import InputError
from seisclause.language.operators import Number
from seisclause.messages import Message
from seisclause.packs.fields import pint_pair

if TYPE_CHECKING:
    import pint

_starting = threading.Lock()  # the registry loads itself on first use, which two threads cannot do at once


def converted(si: Number, unit: str | pint.Unit, like: str, path: str) -> Number:
    """In a typed unit or one of pint's, which must fit the declared unit `like`."""
    try:
        size, text = (1, unit) if isinstance(unit, str) else pint_pair(1 * unit)
        return si / float(size * units.factor(text, like))
    except (ValueError, TypeError) as error:
        raise InputError(
            Message("{path} is {kind}, but {error}.", path=path, kind=units.describe(units.declared(like)), error=error)
        ) from None


def quantity(si: float | Floats, unit: str) -> Any:
    """A pint quantity in a pack's unit, of pint's application registry."""
    import pint

    with _starting:
        return pint.Quantity(si / units.factor(unit), units.pint_name(unit))
