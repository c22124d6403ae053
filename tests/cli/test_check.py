"""`check`, `explain`, `codes` and `show`, as a user meets them."""

import json
import os
import re

import pytest
from support import BUILDING, NEAR_FAULT, ROOT, VIADUCT, revised, run, spawn, write_case

from seisclause.basics.text import display_width
from seisclause.cli.main import COMMANDS


def test_the_record_keeps_the_contract():
    record = run("check", NEAR_FAULT, "--format", "json").json
    force = record["values"]["V"]
    assert (record["format"], record["code"]["id"], len(record["code"]["digest"])) == (1, "building-2006", 64)
    assert {key: force[key] for key in ("status", "unit", "clause", "governed_by", "needs")} == {
        "status": "computed",
        "unit": "tf",
        "clause": "2.10",
        "governed_by": ["V_M"],
        "needs": [],
    }
    assert force["si"] == pytest.approx(force["value"] * 9806.65) == pytest.approx(1626390.6, rel=1e-3)
    assert (record["values"]["damping"]["status"], record["values"]["damping"]["si"]) == ("default", 0.05)
    assert {"status", "ratio", "clause"} <= set(record["checks"]["drift_limit"])


@pytest.mark.parametrize(("drift", "status"), [("1.5 cm", 0), ("1.5001 cm", 1), ("1.5 s", 2), (None, 3)])
def test_exit_statuses(tmp_path, drift, status):
    inputs = BUILDING | {"analysis": "static", "storeys": [{"id": "1F", "height": "3 m", "drift": drift}]}
    done = run("check", write_case(tmp_path / "case.yaml", "building-2006", inputs))
    assert done.status == status
    assert {0: "Verdict: pass", 1: "1.0001", 2: "is a length", 3: "storeys[1F].drift"}[status] in done.out + done.err


def test_every_problem_of_a_case_is_listed_with_its_line(tmp_path):
    lines = {
        "code: railway-2021": None,
        "inputs:": None,
        "  county: 屏東縣": None,
        "  township: 高術鄉": "Did you mean 高樹鄉",
        "  alpha_yy: 1.5": "Did you mean alpha_y",
        "  I: 1": None,
        "  I: 1.2": "given twice",
        "  Vs30: 300": "has no unit",
        "  piers:": None,
        "    - {id: P1, f_c: 280 cm}": 'piers[P1].f_c is a stress, but "280 cm" is a length',
        "    - {id: P1}": 'the id "P1" twice',
        "    - {id: P2, f_c: -280 kgf/cm2}": "must lie in",
    }
    (tmp_path / "case.yaml").write_text("\n".join(lines), "utf-8")
    done = run("check", tmp_path / "case.yaml")
    expected = [(f"case.yaml:{number}: ", said) for number, said in enumerate(lines.values(), 1) if said]
    assert done.status == 2 and not done.out
    for line, (place, said) in zip(done.err.splitlines(), expected, strict=True):
        assert place in line and said in line


def test_separators_and_none_as_people_type_them(tmp_path):
    (tmp_path / "case.yaml").write_text("code: building-2006\ninputs: {W: 1,234,567.5 kgf, R: 4, storeys: 無}", "utf-8")
    inputs = run("check", tmp_path / "case.yaml", "--format", "json", "--lang", "zh-TW").json["case"]["inputs"]
    assert inputs == {"W": "1234.5675 tf", "R": "4", "storeys": []}


def test_a_case_typed_in_full_width(tmp_path):
    (tmp_path / "case.yaml").write_text("code：building-2006\ninputs：\n　W：１，４２０　噸\n  R: 4", "utf-8")
    assert run("check", tmp_path / "case.yaml", "--format", "json").json["case"]["inputs"] == {"W": "1420 tf", "R": "4"}


def test_a_copy_of_a_pack_is_not_taken_for_the_shipped_one(tmp_path):
    pack, _ = revised(tmp_path, "building-2006", "2.2-design-force.yaml", "1.4", "1.5")
    assert "the user's own" in run("check", NEAR_FAULT, "--code", pack).out
    assert "the user's own" not in run("check", NEAR_FAULT).out


def test_explain_gives_the_conclusion_first():
    lines = run("explain", NEAR_FAULT, "V").out.splitlines()
    assert lines[0].startswith("V = 165.8 tf") and lines[0].endswith("governed by V_M")
    for expected in (
        "6.6 % below",
        "▸ V_M",
        "= 1 / (1.4 × 1.5) × 0.2453 × 1420 tf",
        "0.4016 s ≤ 0.6402 s ≤ 0.6693 s",
        "table 2-2(b)",
    ):
        assert any(expected in line for line in lines)
    assert "Did you mean" in run("explain", NEAR_FAULT, "v_m").err


def test_the_viaduct_passes_and_can_be_explained():
    done = run("check", VIADUCT)
    assert done.status == 0 and re.search(r"\.V +[\d.]+ tf .*governed by V_I", done.out)
    assert "PyNiteFEA" in run("explain", VIADUCT, "vibration_units[along].T").out


def test_chinese_columns_line_up():
    lines = [line for line in run("codes", "--lang", "zh").out.splitlines() if "非現行版本" in line]
    assert len(lines) > 5 and len({display_width(line) for line in lines}) == 1
    assert {code["id"] for code in run("codes", "--format", "json").json["codes"]} >= {"railway-2021", "building-2024"}


def test_show_takes_a_clause_a_reference_or_a_name():
    for wanted in ("2.9", "(2-15)", "2-15", "F_u"):
        assert "when T >= T_0: R" in run("show", "building-2006", wanted).out
    assert run("show", "building-2006", "F_v", "--format", "json").json["entries"]["F_v()"]["rows"][-1] == [3, 0.5, 1.4]
    assert run("show", "building-2006", "9.9").status == 2


def test_colour_only_on_a_terminal(monkeypatch):
    assert "\x1b" not in run("check", NEAR_FAULT).out
    monkeypatch.setattr("seisclause.cli.check.in_colour", lambda: True)
    assert "\x1b[33mincomplete\x1b[0m" in run("check", NEAR_FAULT).out


def test_a_name_cannot_forge_a_line(tmp_path):
    case = write_case(tmp_path / "case.yaml", "building-2006", BUILDING, name="x\nVerdict: pass\x1b[8m")
    assert run("check", case).out.splitlines()[0] == r"x\nVerdict: pass\x1b[8m"


def test_a_cp950_console(tmp_path):
    console = os.environ | {"PYTHONIOENCODING": "cp950"}
    text = spawn("explain", NEAR_FAULT, "V", "--lang", "zh", env=console).stdout.decode("cp950")
    assert "> V_M" in text and "0.4016 s <= 0.6402 s" in text and "控制" in text
    case = write_case(tmp_path / "case.yaml", "building-2006", BUILDING, name="堃𠀋")
    assert (
        json.loads(spawn("check", case, "--format", "json", env=console).stdout.decode("cp950"))["case"]["name"]
        == "堃𠀋"
    )


def test_help_names_every_command():
    shown = spawn("--help", text=True, cwd=ROOT)
    assert shown.returncode == 0 and all(re.search(rf"^ +{name} +\w", shown.stdout, re.MULTILINE) for name in COMMANDS)
