"""JSON that a strict parser reads."""

import json
import math

import pytest

from seisclause.cli.output import show_json


def test_what_is_not_finite_is_null(capsys):
    show_json({"rows": [(1.5, math.inf), {"low": -math.inf, "none": math.nan}], "text": "Infinity"})
    read = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    assert read == {"rows": [[1.5, None], {"low": None, "none": None}], "text": "Infinity"}
