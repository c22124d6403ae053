"""A supplied value is held against what the case's other inputs give."""

import numpy as np
import polars as pl
import pytest
from support import run, write_case, write_pack

import seisclause

RULES = """
collections: {parts: {}}
inputs:
  important: {type: bool}
  height: {unit: m}
  W: {unit: tf, unsafe: lower, agrees_with: [sum(weight for parts)]}
  angle: {unit: deg, tolerance: 2 deg, agrees_with: [{value: "90 [deg] - skew", when: important}]}
  skew: {unit: deg, agrees_with: "90 [deg] - angle"}
rules:
  I: {unsafe: lower, formula: 1.2 if important else 1}
  T: {unit: s, unsafe: higher, tolerance: 40 %, formula: "height * 0.1 [s/m]"}
  k: {formula: "3"}
  ground: {choices: [soft, firm], formula: soft if important else firm}
checks:
  force: {require: "I * k * W <= 9000 [tf]"}
  soil: {require: ground == "soft" or T > 0, applies_when: "angle + skew > 0"}
  seen: {ask: {en: "Seen?", zh: 是否}}
---
clause: "2"
for_each: parts
inputs: {volume: {unit: m^3}}
rules:
  weight: {unit: tf, unsafe: lower, formula: "volume * 2 [tf/m^3]"}
checks:
  light: {require: "weight <= 900 [tf]"}
"""
SOUND = {"important": True, "height": "10 m", "W": "100 tf", "angle": "60 deg", "skew": "30 deg", "seen": "yes: S-1"}
SOUND |= {"parts": [{"id": "A", "volume": "50 m^3"}]}


@pytest.fixture
def pack(tmp_path):
    return write_pack(tmp_path / "p", RULES)


@pytest.mark.parametrize(
    ("change", "paths"),
    [
        ({}, []),
        ({"I": 1.0}, ["I"]),
        ({"I": 1.195}, []),
        ({"I": 1.5}, []),
        ({"T": "1.4 s"}, []),
        ({"T": "1.41 s"}, ["T"]),
        ({"T": "9 s", "height": None}, []),
        ({"k": 3.1}, ["k"]),
        ({"k": 2.9}, ["k"]),
        ({"ground": "firm"}, ["ground"]),
        ({"W": "90 tf"}, ["W"]),
        ({"W": "190 tf"}, []),
        ({"angle": "61 deg"}, ["skew"]),
        ({"angle": "45 deg"}, ["angle", "skew"]),
        ({"angle": "45 deg", "important": False}, ["skew"]),
        ({"parts": [{"id": "A", "volume": "50 m^3", "weight": "10 tf"}]}, ["parts[A].weight"]),
    ],
)
def test_what_conflicts(pack, change, paths):
    result = seisclause.load(pack).check(SOUND | change)
    assert [conflict["path"] for conflict in result.record["conflicts"]] == paths
    assert result.verdict == result.record["verdict"] == ("incomplete" if paths else "pass")


@pytest.mark.parametrize("written", [{"value": 1.0, "reason": "Temporary, 2 years"}, "1.0: Temporary, 2 years"])
def test_a_reason_lets_it_pass_and_is_kept(pack, tmp_path, written):
    case, saved = write_case(tmp_path / "a.yaml", pack, SOUND | {"I": written}), tmp_path / "a.json"
    ran = run("check", case, "--output", saved, "--output", tmp_path / "a.md")
    assert ran.status == 0 and "supplied 1, but the other inputs give 1.2; Reason: Temporary, 2 years" in ran.out
    assert "1 passed on the engineer's word alone" in ran.out
    assert "| 1 | 1.2 | Temporary, 2 years |" in (tmp_path / "a.md").read_text("utf-8")
    again = run("check", saved, "--code", pack, "--format", "json").json
    assert again["conflicts"] == [
        {"path": "I", "supplied": 1, "derived": 1.2, "unit": "", "reason": "Temporary, 2 years"}
    ]


@pytest.mark.parametrize("reason", ["-", "無", "N/A", False, 0, "…"])
def test_a_placeholder_is_no_reason(pack, reason):
    assert seisclause.load(pack).check(SOUND | {"I": {"value": 1.0, "reason": reason}}).verdict == "incomplete"


def test_no_format_shows_a_conflict_as_green(pack, tmp_path):
    case = write_case(tmp_path / "a.yaml", pack, SOUND | {"I": {"value": 1.0, "reason": " "}})
    assert run("check", case, "--output", tmp_path / "a.xml").status == 3
    assert 'type="conflict"' in (tmp_path / "a.xml").read_text("utf-8")
    assert "the other inputs give 1.2" in run("explain", case, "force").out


def test_a_failure_stays_one_and_other_clauses_are_not_held_up(pack):
    code = seisclause.load(pack)
    assert code.check(SOUND | {"I": 1.0, "W": "9000 tf"}).verdict == "fail"
    assert code.check(SOUND | {"I": 1.0}, only="2").verdict == "pass"


def test_a_shared_reason_does_not_cover_an_items_own_value(pack):
    each = {"volume": "50 m^3", "weight": {"value": "10 tf", "reason": "Hollow"}}
    record = (
        seisclause.load(pack)
        .check(SOUND | {"parts": {"each": each, "items": ["A", {"id": "B", "weight": "1 tf"}]}})
        .record
    )
    assert [(c["path"], c["reason"]) for c in record["conflicts"]] == [
        ("parts[A].weight", "Hollow"),
        ("parts[B].weight", None),
    ]


def test_arrays(pack):
    code, factors = seisclause.load(pack), np.array([1.0, 1.2, np.nan])
    assert list(code.evaluate(SOUND | {"I": factors}).verdict) == ["incomplete", "pass", "pass"]
    explained = code.evaluate(SOUND | {"I": {"value": factors, "reason": "A study"}})
    assert list(explained.verdict) == ["pass"] * 3 and explained.result(0).record["conflicts"][0]["reason"] == "A study"


@pytest.mark.parametrize("more", ["", "parts[A].volume [m^3]"])
def test_a_table_of_cases(pack, tmp_path, more):
    common = write_case(tmp_path / "c.yaml", pack, SOUND | {"I": "0.9: Agreed"})
    rows = [
        f"id,I,{more}",
        *(f"{row},{'50' if more else ''}" for row in ("a,1.0: -", "b,1.0: Temporary", "c,1.2", "d,")),
    ]
    (tmp_path / "t.csv").write_text("\n".join(rows))
    out = tmp_path / "o.csv"
    ran = run("batch", tmp_path / "t.csv", "--code", pack, "--common", common, "--output", out, "--format", "json")
    assert pl.read_csv(out)["verdict"].to_list() == ["incomplete", "pass", "pass", "pass"]
    assert pl.read_csv(out)["reason"][0] == "the other inputs contradict I."
    assert [(each["name"], each["cases"]) for each in ran.json["conflicts"]] == [("I", 1)]


@pytest.mark.parametrize("varied", ["I=0.5,1", "parts[A].weight=10,20 tf"])
def test_a_swept_value_needs_no_reason(pack, tmp_path, varied):
    assert run("sweep", write_case(tmp_path / "a.yaml", pack, SOUND), "--vary", varied).status == 0


def test_a_measurement_replaces_an_estimate_but_not_a_derivation(tmp_path):
    rules = """
    inputs: {silt: {}}
    rules:
      speed: {estimate: true, formula: "100"}
      fines:
        cases:
          - {when: given(silt), then: silt}
          - {otherwise: "12", estimate: true}
    """
    code = seisclause.load(write_pack(tmp_path / "p", rules))
    assert code.check({"fines": 15, "speed": 180}).verdict == "pass"
    assert code.check({"fines": 15, "silt": 12}).verdict == "incomplete"


@pytest.mark.parametrize(("share", "verdict"), [(0, "pass"), (0.2, "incomplete"), (20, "pass")])
def test_a_statement_may_read_the_value_that_it_is_held_against(tmp_path, share, verdict):
    rules = """
inputs: {share: {agrees_with: [{value: 100 * share, when: share < 1}]}}
checks: {small: {require: share <= 50}}
"""
    assert seisclause.load(write_pack(tmp_path / "p", rules)).check({"share": share}).verdict == verdict


def test_a_batch_derives_once_what_the_checks_only_ask_to_be_given(tmp_path):
    # Each step reads the last one twice. Were none remembered, that would be 2^60 readings.
    steps = "".join(f"  x{n + 1}: {{formula: (x{n} + x{n}) / 2}}\n" for n in range(60))
    rules = f"inputs:\n  x0: {{}}\n  y: {{agrees_with: x60}}\nrules:\n{steps}checks:\n  ok: {{require: given(y)}}\n"
    code = seisclause.load(write_pack(tmp_path / "p", rules))
    assert list(code.evaluate({"x0": 1, "y": np.array([1.0, 2.0])}, ["x0"]).verdict) == ["pass", "incomplete"]
