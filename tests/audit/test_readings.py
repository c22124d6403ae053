"""Results under the other reading of a source, and designers who follow it."""

import pytest
from support import run, write_case, write_pack

import seisclause

RULES = """
inputs:
  corner:
    title: {en: Corner period, zh: 轉角週期}
    choices: {usual: {en: As in practice, zh: 實務作法}, literal: {en: As printed, zh: 條文字面}}
    default: usual
    reading: true
  W: {unit: tf}
  capacity: {unit: tf}
  isolated: {type: bool, default: no}
rules:
  C:
    formula: 0.1 if isolated else (0.2 if corner == "usual" else 0.25)
    unsafe: lower
  V:
    unit: tf
    result: true
    unsafe: lower
    formula: max(C * W, 50 [tf])
  W_half: {unit: tf, result: true, formula: W / 2}
checks:
  strength: {title: {en: Strength, zh: 強度}, require: V <= capacity}
"""
INPUTS = {"W": "1000 tf", "capacity": "220 tf"}


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("readings") / "trial", RULES)


def command(name, tmp_path, pack, *more, inputs=INPUTS, **keys):
    return run(name, write_case(tmp_path / "case.yaml", pack, inputs, **keys), *more)


def test_the_record_holds_what_differs_and_keeps_its_own_verdict(tmp_path, pack):
    record = command("check", tmp_path, pack, "--format", "json").json
    assert (record["verdict"], record["values"]["V"]["value"]) == ("pass", pytest.approx(200))
    assert record["readings"] == [
        {
            "path": "corner",
            "taken": "usual",
            "other": "literal",
            "verdict": "fail",
            "results": {"V": {"status": "computed", "value": pytest.approx(250), "unit": "tf"}},
            "failures": ["strength"],
        }
    ]


def test_a_case_that_chooses_is_shown_the_default(tmp_path, pack):
    (other,) = command("check", tmp_path, pack, "--format", "json", inputs=INPUTS | {"corner": "literal"}).json[
        "readings"
    ]
    assert (other["other"], other["verdict"], other["results"]["V"]["value"]) == ("usual", "pass", pytest.approx(200))


@pytest.mark.parametrize("more", [{"isolated": "yes"}, {"W": "100 tf"}])
def test_nothing_is_said_where_it_makes_no_difference(tmp_path, pack, more):
    assert command("check", tmp_path, pack, "--format", "json", inputs=INPUTS | more).json["readings"] == []


@pytest.mark.parametrize(
    ("lang", "texts"),
    [
        (
            "en",
            ["As printed", "V = 250 tf, instead of 200 tf", "Verdict: fail, instead of pass", "Strength would fail"],
        ),
        ("zh", ["另一解讀：條文字面", "V = 250 tf（本案為 200 tf）"]),
    ],
)
def test_the_summary_and_the_book_give_both(tmp_path, pack, lang, texts):
    printed = command("check", tmp_path, pack, "--lang", lang, "--output", tmp_path / "book.html").out
    for output in (printed, (tmp_path / "book.html").read_text("utf-8")):
        assert [text for text in texts if text not in output] == []


@pytest.mark.parametrize(
    ("expect", "wrong", "followed"),
    [
        ({"C": 0.2, "V": "200 tf"}, [], [{"path": "corner", "value": "usual", "default": True}]),
        ({"V": "250 tf", "verdict": "fail"}, [], [{"path": "corner", "value": "literal", "default": False}]),
        ({"C": 0.25, "V": "200 tf"}, ["C"], []),
        ({"V": "250 tf", "W_half": "400 tf"}, ["W_half"], [{"path": "corner", "value": "literal", "default": False}]),
        ({"V": "230 tf"}, ["V"], []),
        ({"W_half": "500 tf"}, [], []),
    ],
)
def test_review_accepts_either_reading_but_no_mixture(tmp_path, pack, expect, wrong, followed):
    report = command("review", tmp_path, pack, "--format", "json", expect=expect).json
    assert [each["path"] for each in report["differences"]] == wrong
    assert report["readings"] == followed


def test_review_says_which_and_holds_a_case_to_its_own_choice(tmp_path, pack):
    accepted = command("review", tmp_path, pack, expect={"V": "250 tf"})
    assert accepted.status == 0 and "Corner period: As printed; this is not the pack's default" in accepted.out
    assert command("review", tmp_path, pack, inputs=INPUTS | {"corner": "usual"}, expect={"V": "250 tf"}).status == 1


def test_a_condition_can_be_a_reading(tmp_path):
    pack = write_pack(tmp_path / "trial", RULES.replace("default: no}", "default: no, reading: true}"))
    _, other = command("check", tmp_path, pack, "--format", "json").json["readings"]
    assert (other["other"], other["results"]["V"]["value"]) == (True, pytest.approx(100))


def test_a_reading_needs_a_default(tmp_path):
    with pytest.raises(seisclause.InputError, match="a reading is a choice"):
        seisclause.load(write_pack(tmp_path / "trial", RULES.replace("    default: usual\n", "")))
