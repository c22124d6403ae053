"""`test --slips`, on a pack small enough to count by hand."""

import pytest
from support import run, write_case, write_pack

RULES = """
collections:
  floors: {}
inputs:
  capacity: {unit: tf, range: "(0, 5000]"}
  C: {plausible: [0.05, 0.5]}
rules:
  V: {unit: tf, unsafe: lower, formula: C * sum(W * index for floors)}
checks:
  strength: {require: V <= capacity}
---
for_each: floors
inputs:
  W: {unit: tf}
"""
FLOORS = [{"id": "a", "W": "100 tf"}, {"id": "b", "W": "200 tf"}]
SOUND = {"capacity": "600 tf", "C": 0.2, "floors": FLOORS}  # V = 100 tf


def slips(tmp_path, *more, rules=RULES, inputs=SOUND):
    case = write_case(tmp_path / "case.yaml", write_pack(tmp_path / "trial", rules), inputs, expect={"V": "100 tf"})
    return run("test", case, "--slips", *more)


def survivors(tmp_path, **more):
    found = slips(tmp_path, "--format", "json", **more).json["slips"]["survivors"]
    return {(one["kind"], one["path"]): one for one in found}


def test_the_tenfold_figure_counts_what_eases_or_is_refused(tmp_path):
    (pack,) = slips(tmp_path, "--format", "json").json["slips"]["packs"]
    # 6,000 tf is refused, C = 0.02 is warned of, and each weight ten times too small survives.
    assert pack["tenfold"] == {"tried": 8, "counted": 4, "survived": 2, "share": 0.5}


def test_each_kind_of_slip_says_what_it_eased(tmp_path):
    found = survivors(tmp_path)
    forces = {
        ("tenth", "floors[a].W"): 82,
        ("tenth", "floors[b].W"): 28,
        ("mass", "floors[].W"): 100 / 9.80665,
        ("reversed", "floors"): 80,
        ("emptied", "floors"): 0,
        ("short", "floors[a]"): 40,
        ("short", "floors[b]"): 20,
    }
    assert set(found) - {("supplied", "V")} == set(forces)
    for slip, force in forces.items():
        assert found[slip]["eased"] == [
            {"path": "strength", "before": pytest.approx(1 / 6), "after": pytest.approx(force / 600)}
        ]


def test_a_check_that_relates_inputs_stops_a_slip(tmp_path):
    rules = RULES + "checks:\n  alike: {require: 3 * W >= max(f.W for f in floors), has_ratio: false}\n"
    found = survivors(tmp_path, rules=rules)
    assert not [path for kind, path in found if kind == "tenth"]
    assert {"path": "floors[a].alike", "before": None, "after": None} in found["short", "floors[a]"]["eased"]


def test_a_result_on_its_unsafe_side_is_eased(tmp_path):
    rules = RULES.replace("unsafe: lower", "unsafe: lower, result: true").replace(
        "capacity}", "capacity, has_ratio: false}"
    )
    eased = survivors(tmp_path, rules=rules)["reversed", "floors"]["eased"]
    assert eased == [{"path": "V", "before": pytest.approx(100), "after": pytest.approx(80)}]


def test_an_example_that_does_not_pass_is_not_tried(tmp_path):
    assert "No example is complete" in slips(tmp_path, inputs=SOUND | {"capacity": "60 tf"}).out


def test_the_text_is_in_both_languages(tmp_path):
    english = slips(tmp_path)
    assert english.status == 0
    assert "floors[b].W, ten times too small (20 tf): strength 0.1667 → 0.04667" in english.out
    assert "trial: 2 of 4 tenfold slips survive (50.0%)" in english.out
    assert "trial：4 個十倍失誤中有 2 個未被察覺（50.0%）" in slips(tmp_path, "--lang", "zh").out
