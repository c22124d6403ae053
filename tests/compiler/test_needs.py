"""`needs` and `has_ratio`."""

import pytest
from support import write_pack

import seisclause

RULES = """
collections: {spans: {}}
inputs: {k: {}, elastic: {type: bool}, b: {}, x: {}}
rules:
  whole:
    needs: [k, {value: b, when: elastic}, {value: J, for_each: spans}]
    formula: 2 * x
  one_case:
    cases:
      - {when: x < 0, then: "0"}
      - {otherwise: x, needs: [k]}
checks:
  ranked: {require: x <= 4}
  unranked: {require: x <= 4, has_ratio: false}
---
for_each: spans
inputs: {J: {}}
"""
SPANS = [{"id": "A", "J": 1}]


@pytest.fixture
def code(tmp_path):
    return seisclause.load(write_pack(tmp_path / "p", RULES))


@pytest.mark.parametrize(
    ("inputs", "needs"),
    [
        ({"k": 1, "elastic": False, "spans": SPANS}, []),
        ({"k": 1, "elastic": True, "spans": SPANS}, ["b"]),
        ({"elastic": False, "spans": [*SPANS, {"id": "B"}]}, ["k", "spans[B].J"]),
    ],
)
def test_a_rule_waits_for_what_it_needs(code, inputs, needs):
    whole = code.check({"x": 3, **inputs})["whole"]
    assert (sorted(whole.needs), whole.value) == (needs, None if needs else 6)


def test_a_case_needs_only_when_it_is_taken(code):
    assert code.check({"x": -1})["one_case"].value == 0
    assert code.check({"x": 1})["one_case"].needs == ["k"]


def test_a_check_may_have_no_utilisation(code):
    result = code.check({"x": 5})
    assert [(result[name].status, result[name].ratio) for name in ("ranked", "unranked")] == [
        ("fail", 1.25),
        ("fail", None),
    ]
