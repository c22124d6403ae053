"""JSON that any parser reads."""

from __future__ import annotations

import json
import math


def _finite(data: object) -> object:
    if isinstance(data, dict):
        return {key: _finite(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_finite(value) for value in data]
    return None if isinstance(data, float) and not math.isfinite(data) else data


def json_text(data: object, indent: int | None = None) -> str:
    """JSON has no Infinity and no NaN, so such a number is null. A date or the like is its text."""
    try:
        return json.dumps(data, ensure_ascii=False, allow_nan=False, indent=indent, default=str)
    except ValueError:
        return json.dumps(_finite(data), ensure_ascii=False, allow_nan=False, indent=indent, default=str)
