"""`seisclause sweep`."""

import json

import pytest
from table_support import EXAMPLES, SHEAR, command, read_csv

BUILDING = EXAMPLES / "building-2006/examples/worked-example-1-general-site.yaml"


def test_every_combination_as_a_table_and_a_plot(tmp_path, capsys):
    arguments = ["--vary", "W=710..2130 tf", "--vary", "I=1,1.5", "--steps", 3, "--values", "V", "--only", "2.10"]
    files = ["--output", tmp_path / "t.csv", "--plot", tmp_path / "p.svg"]
    status, output, _ = command(capsys, "sweep", BUILDING, *arguments, *files)
    rows = [[float(row[name]) for name in ("W [tf]", "I", "V [tf]")] for row in read_csv(tmp_path / "t.csv")]
    assert rows == [pytest.approx([W, I, SHEAR * I * W / 1420]) for I in (1, 1.5) for W in (710, 1420, 2130)]
    assert (status, len(output.splitlines())) == (0, 7)
    assert "V, I = 1.5" in (tmp_path / "p.svg").read_text(encoding="utf-8")


def test_one_value_of_one_item(tmp_path, capsys):
    storeys = [{"id": name, "height": "3 m", "drift": "1 cm"} for name in ("1F", "2F")]
    (tmp_path / "c.json").write_text(json.dumps({"code": "building-2006", "inputs": {"storeys": storeys}}))
    arguments = ["--vary", "storeys[2F].drift=12 mm,1.8 cm", "--values=storeys[1F].drift_ratio,storeys[2F].drift_ratio"]
    status, output, _ = command(capsys, "sweep", tmp_path / "c.json", *arguments, "--format", "json")
    ratios = [row[f"storeys[{n}F].drift_ratio"] for row in json.loads(output)["rows"] for n in (1, 2)]
    assert (status, ratios) == (1, pytest.approx([1 / 300, 0.004, 1 / 300, 0.006]))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["W=1..2"], "has no unit"),
        (["W=0..2 tf"], "must lie in"),
        (["region=a..b"], "takes a range of numbers"),
        (["storeys[9F].drift=1,2 cm"], "no id of the case's storeys"),
        (["Ww=1,2"], "Did you mean W"),
        (["R=2,3", "--vary", "R=4,5"], "twice"),
        (["R=2..3", "--vary", "I=1..2", "--steps", 1001], "limit of 1,000,000"),
    ],
)
def test_refused(capsys, arguments, message):
    status, _, errors = command(capsys, "sweep", BUILDING, "--vary", *arguments)
    assert (status, message in errors) == (2, True)
