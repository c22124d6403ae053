"""Borehole logs, as they are exported, through to the railway code's liquefaction result.

The expected values were worked out from C8.1.2 by a separate program.
"""

import json

import pytest
from support import shared

from seisclause.cli.main import main

TAIPEI = "data/boreholes/taipei_mrt_songshan.csv"
KAOHSIUNG = "data/boreholes/kaohsiung_10KS-DSS002.csv"
OWN_LOG = """\
鑽孔編號,取樣編號,上限深度(公尺),下限深度(公尺),N_value,統一土壤分類,塑性指數(%),粉土(%),黏土(%),統體單位重({unit})
BH-1,S-1,1.5,2.5,4,CL,18,50,45,{weight}
BH-1,T-1,3,3.5,,CL,－,,,
BH-1,S-2,9.5,10.5,8,SP,NP,3,1,{weight}
BH-1,S-3,17.5,22,>50,CH,30,30,65,{weight}
BH-2,S-1,1.5,2,30,SM,--,20,5,{weight}
"""


@pytest.fixture
def run(tmp_path, capsys):
    def command(log, *arguments, **inputs):
        (tmp_path / "log.csv").write_text(log, encoding="utf-8")
        case = tmp_path / "case.json"
        case.write_text(json.dumps({"code": "railway-2021", "inputs": {"samples": "log.csv", **inputs}}))
        status = main([arguments[0], str(case), *arguments[1:]])
        return status, *capsys.readouterr()

    return command


@pytest.fixture
def values(run):
    def checked(log, **inputs):
        _, output, _ = run(log, "check", "--format", "json", **inputs)
        return {path: entry.get("value") for path, entry in json.loads(output)["values"].items()}

    return checked


def text_of(relative):
    return shared(relative).read_text(encoding="utf-8")


def factors(found):
    every = {n: found.get(f"layers[{n}].F_L") for n in range(1, int(found["sampled_layers"]) + 1)}
    return {n: F_L for n, F_L in every.items() if F_L is not None}


@pytest.mark.parametrize(("unit", "weight"), [("t/m3", 2), ("kN/m3", 19.6133)])
def test_samples_of_the_chosen_hole_become_layers(values, unit, weight):
    found = values(OWN_LOG.format(unit=unit, weight=weight), S_II_S=0.7, borehole="BH-1", water_depth="0 m")
    assert [found[f"layers[{n}].depth_bottom"] for n in (1, 2, 3)] == pytest.approx([6, 14.875, 22])
    depth = (6 + 14.875) / 2
    N_1 = 1.7 * 8 / (depth / 10 + 0.7)
    assert factors(found) == pytest.approx({2: 0.0882 * (N_1 / 1.7) ** 0.5 / ((1 - 0.015 * depth) * 0.4 * 0.7 * 2)})


def test_the_trail_leads_from_a_layer_to_its_samples(run):
    _, output, _ = run(OWN_LOG.format(unit="t/m3", weight=2), "explain", "layers[2].thickness", borehole="BH-1")
    assert "8.875 m" in output
    assert "samples[3]" in output


def test_another_holes_cell_neither_blocks_nor_warns(run):
    log = OWN_LOG.format(unit="t/m3", weight=2) + "BH-2,S-2,3,3.5,1++1,SM,,,,19\nBH-2,S-3,5,5.5,>100,SM,,,,1.1\n"
    status, output, errors = run(log, "explain", "layers[2].thickness", borehole="BH-1")
    assert (status, "8.875 m" in output) == (0, True)
    assert [line for line in errors.splitlines() if "log.csv:" in line and "log.csv:5:" not in line] == []


@pytest.mark.parametrize(
    ("lang", "named"),
    [("en", "Sample number S-2, Depth of the sample 10 m"), ("zh", "取樣編號 S-2，取樣深度 10 m")],
)
def test_the_sample_that_lacks_a_value_is_named(run, lang, named):
    log = OWN_LOG.format(unit="t/m3", weight=2).replace("8,SP", "8,GP")
    inputs = {"S_II_S": 0.7, "borehole": "BH-1", "water_depth": "0 m"}
    _, output, _ = run(log, "check", "--only", "8.1", "--lang", lang, **inputs)
    line = next(line for line in output.splitlines() if "P_L" in line)
    assert "samples[3].D50" in line
    assert named in line


def test_measured_fines_replace_the_least_of_the_group(run):
    samples = [{"depth": "3 m", "N": 5, "classification": "SM", "FC": "30 %"}]
    _, output, _ = run("", "check", "--format", "json", samples=samples, S_II_S=0.7, water_depth="0 m")
    assert json.loads(output)["conflicts"] == []


def test_kilonewtons_under_a_header_in_tonnes_are_refused(run):
    status, _, errors = run(OWN_LOG.format(unit="t/m3", weight=19.6), "check", borehole="BH-1")
    assert status == 2
    assert "log.csv:2: samples[1].gamma" in errors


@pytest.mark.parametrize(
    ("hole", "layers", "F_L", "P_L"),
    [
        ("83469825-113022_B-1", 33, {4: 0.973933, 5: 0.853121, 6: 0.715701, 7: 0.662895, 8: 0.581282}, 7.750353),
        ("01016607DG168_SA-4", 29, {3: 0.582907, 4: 0.682757}, 7.49132),
    ],
)
def test_taipei_log(values, hole, layers, F_L, P_L):
    found = values(text_of(TAIPEI), S_II_S=0.6, borehole=hole)
    assert found["sampled_layers"] == layers
    assert factors(found) == pytest.approx(F_L, rel=1e-5)
    assert (found["liquefiable"], found["P_L"]) == (True, pytest.approx(P_L, rel=1e-5))


def test_a_hole_that_stops_at_ten_metres_does_not_clear_the_site(values):
    found = values(text_of(TAIPEI), S_II_S=0.6, borehole="03720051-841(137)_CH-13")
    assert factors(found) == pytest.approx({5: 1.024565, 6: 3.532261}, rel=1e-5)
    assert found["liquefiable"] is None


def test_a_log_of_several_holes_asks_which(run):
    status, output, errors = run(text_of(TAIPEI), "check", "--format", "json", S_II_S=0.6)
    assert status == 3
    assert "01016607DG168_SA-4" in errors
    assert "borehole" in json.loads(output)["values"]["liquefiable"]["needs"]


def test_kaohsiung_log_is_refused_for_its_unit_weight(run):
    status, _, errors = run(text_of(KAOHSIUNG), "check", S_II_S=0.7)
    assert status == 2
    assert "log.csv:2: samples[1].gamma" in errors
    assert "17.5 t/m3" in errors


def test_kaohsiung_log_with_its_header_mended(values):
    found = values(text_of(KAOHSIUNG).replace("統體單位重(t/m3)", "統體單位重(kN/m3)"), S_II_S=0.7)
    assert factors(found) == pytest.approx(
        {2: 0.693458, 8: 0.698006, 9: 0.662196, 10: 2.567638, 11: 0.974791}, rel=1e-5
    )
    assert (found["liquefiable"], found["P_L"]) == (True, pytest.approx(5.795251, rel=1e-5))
