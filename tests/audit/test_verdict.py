"""Nothing passes in silence."""

import pytest
from support import write_pack

import seisclause

PACK = """
inputs:
  has_piers: {type: bool, default: true}
  load: {unit: tf}
  spare: {}
collections:
  piers: {}
rules:
  demand: {unit: tf, formula: 1.5 * load}
---
clause: "2"
for_each: piers
applies_when: has_piers
inputs:
  capacity: {unit: tf}
  is_tall: {type: bool, default: false}
rules:
  slenderness: {applies_when: is_tall, formula: 30}
checks:
  strong: {require: capacity >= demand}
  braced:
    applies_when: is_tall
    ask: {en: "Is it braced?", zh: 有無支撐？}
---
clause: C2
advisory: true
checks:
  roomy: {require: all(capacity >= 2 * demand for piers)}
  tidy: {require: spare > 0 and max(slenderness for piers) < 50}
"""
PIER = {"id": "P1", "capacity": "15 tf"}


@pytest.fixture(scope="module")
def code(tmp_path_factory):
    return seisclause.load(write_pack(tmp_path_factory.mktemp("verdict") / "trial", PACK))


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({"piers": [PIER]}, "pass"),
        ({"piers": [PIER, {"id": "P2", "capacity": "14.99999 tf"}]}, "fail"),
        ({"piers": [PIER, {"id": "P2"}]}, "incomplete"),
        ({"piers": [{"id": "P0", "capacity": "1 tf"}, {"id": "P2"}]}, "fail"),
        ({}, "incomplete"),
        ({"piers": []}, "pass"),
        ({"has_piers": False}, "pass"),
        ({"piers": [PIER | {"is_tall": True}]}, "incomplete"),
        ({"piers": [PIER | {"is_tall": True, "braced": {"answer": "yes", "note": "S-12"}}]}, "pass"),
        ({"piers": [PIER | {"is_tall": True, "braced": "否: 未設置"}]}, "fail"),
        ({"piers": [PIER], "demand": "16 tf"}, "fail"),
    ],
)
def test_verdicts(code, inputs, verdict):
    result = code.check({"load": "10 tf"} | inputs)
    assert (
        result.verdict
        == result.record["verdict"]
        == code.evaluate({"load": ([10], "tf")} | inputs).verdict[0]
        == verdict
    )


def test_the_checks_of_an_absent_collection_ask_for_it(code):
    check = code.check({"load": "10 tf"}).record["checks"]["piers[].strong"]
    assert (check["status"], check["needs"]) == ("incomplete", ["piers"])


def test_each_open_value_names_what_it_needs(code):
    assert sorted(code.check({"piers": [{"id": "P1"}]})["piers[P1].strong"].needs) == ["load", "piers[P1].capacity"]


def test_a_supplied_value_spares_what_only_it_needed(code):
    result = code.check({"demand": "12 tf", "piers": [PIER]})
    assert (result.verdict, result["demand"].status, result["piers[P1].strong"].ratio) == (
        "pass",
        "supplied",
        pytest.approx(0.8),
    )
    assert not result.record["values"]["load"]["used"]


def test_advice_is_reported_with_the_worst_utilisation(code):
    result = code.check({"load": "10 tf", "piers": [PIER, {"id": "P2", "capacity": "60 tf"}]})
    assert (result.verdict, result["roomy"].status, result["roomy"].ratio) == ("pass", "fail", pytest.approx(2))


def test_a_check_that_meets_an_inapplicable_value_is_an_error(code):
    assert code.check({"spare": 1, "piers": [PIER]})["tidy"].status == "error"


def test_a_question_awaits_review_and_needs_a_note(code):
    tall = PIER | {"is_tall": True}
    assert code.check({"piers": [tall]})["piers[P1].braced"].status == "review"
    with pytest.raises(seisclause.InputError, match="an answer with a note"):
        code.check({"piers": [tall | {"braced": True}]})


def test_a_check_cannot_be_supplied(code):
    with pytest.raises(seisclause.InputError, match="cannot be given"):
        code.check({"piers": [PIER | {"strong": True}]})


def test_only_some_clauses(code):
    assert code.check({"load": "10 tf"}, only="1").verdict == "pass"
    assert code.check({}, only="1").verdict == "incomplete"
    with pytest.raises(seisclause.InputError, match="no clause 3"):
        code.check({}, only="3")


def test_what_is_given_and_not_used_is_named(code):
    assert code.check({"load": "1 tf", "piers": []}).record["unused"] == ["load"]


def test_what_a_supplied_value_is_compared_with_is_used(code):
    result = code.check({"load": "1 tf", "demand": "2 tf", "piers": [PIER]})
    assert (result.verdict, result.record["unused"]) == ("incomplete", [])


def test_an_error_does_not_depend_on_what_is_asked_first(tmp_path):
    rules = "inputs: {a: {}}\ncollections: {piers: {applies_when: sqrt(a) > 1, items: [A]}}\n"
    code = seisclause.load(
        write_pack(tmp_path / "trial", rules + "---\nfor_each: piers\nchecks: {ok: {require: a < 0}}")
    )
    assert code.check({"a": -4})["piers[A].ok"].status == "error"


def test_a_value_is_no_condition(code):
    with pytest.raises(TypeError):
        bool(code.check({})["roomy"])
