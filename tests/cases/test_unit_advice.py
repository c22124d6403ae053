"""No message advises a unit for a number that is probably a ratio, or that the unit would make implausible."""

import numpy as np
import pytest
from support import run, write_pack

import seisclause

RULES = """
inputs:
  drift: {unit: cm, as_ratio: drift_ratio, plausible: [0.02, 20]}
  drift_ratio: {}
  height: {unit: m, plausible: [2, 12]}
  spans: {type: list, unit: m, plausible: [2, 12]}
  damping: {unit: "%"}
rules:
  angle: {formula: drift / height, result: true}
"""


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("advice") / "trial", RULES)


@pytest.mark.parametrize(
    ("name", "value", "advice"),
    [
        ("drift", 0.004, "If it is a ratio, give it as drift_ratio instead."),
        ("drift", "1/250", "If it is a ratio, give it as drift_ratio instead."),
        ("drift", "0.4 %", "If it is a ratio, give it as drift_ratio instead."),
        ("drift", np.array([0.004, 0.003]), "If it is a ratio, give it as drift_ratio instead."),
        ("drift", "2 tf", 'Write, for example, "2 cm".'),
        ("height", 3.2, 'Write, for example, "3.2 m".'),
        ("height", 320, "In m it would lie outside [2, 12] m: check what it measures."),
        ("height", np.array([320, 360]), "In m it would lie outside [2, 12] m: check what it measures."),
        ("damping", 0.05, 'write it as a percentage: 0.05 is "5 %".'),
        ("damping", 5, 'Write, for example, "5 %".'),
    ],
)
def test_the_advice_fits_the_number(pack, name, value, advice):
    with pytest.raises(seisclause.InputError) as refused:
        seisclause.load(pack).evaluate({name: value})
    assert str(refused.value).endswith(advice)


@pytest.mark.parametrize("header", ["drift", "drift [%]"])
def test_a_column_of_ratios_is_sent_to_the_ratio(tmp_path, pack, header):
    (tmp_path / "cases.csv").write_text(f"id,{header},height [m]\nA,0.004,3\n")
    refused = run("batch", "--code", pack, tmp_path / "cases.csv")
    assert refused.status == 2 and "give it as drift_ratio" in refused.err and "cm" not in refused.err


@pytest.mark.parametrize(
    ("inputs", "warning"),
    [({"drift": "0.004 cm"}, "give it as drift_ratio"), ({"spans": "6, 60 m"}, "outside the usual")],
)
def test_an_implausible_value_is_warned_of(pack, inputs, warning):
    with pytest.warns(UserWarning, match=warning):
        seisclause.load(pack).check(inputs)


def test_the_ratio_must_exist(tmp_path):
    with pytest.raises(seisclause.InputError, match="no input or rule `drift_angle`"):
        seisclause.load(write_pack(tmp_path / "trial", RULES.replace("as_ratio: drift_ratio", "as_ratio: drift_angle")))
