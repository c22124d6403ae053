"""All that is said has both languages, and follows the one that is asked for."""

import ast
import json
import pickle
import re

import pytest
from message_support import calls, fields, has_words, templates
from support import BUILDING, run, write_case, write_pack

from seisclause.cli.language import language_of
from seisclause.cli.main import COMMANDS, main
from seisclause.messages import CATALOGUE, Message, any_of, chinese, localised
from seisclause.messages.words import WORDS

CHINESE = re.compile("[\u4e00-\u9fff]")
# Several English words in a row, which no name, path or unit is.
PROSE = re.compile(r"\b(?!seisclause)[a-z]{2,} (is|has|the|of|must|and|or|to|not|be|in) [a-z]{2,}\b")
SAID_BY = {"InputError", "KernelError", "Problem", "Unreadable", "refusal", "fault", "refuse", "problem_at"}


def test_no_message_lacks_its_chinese_and_none_is_left_over():
    said = templates()
    assert len(said) > 700
    assert [template for template in said if not CHINESE.search(chinese().get(template, ""))] == []
    assert [template for template in chinese() if template not in said] == []
    assert sum(len(json.loads(file.read_bytes())) for file in CATALOGUE.glob("*.json")) == len(chinese())


def test_both_languages_have_the_parts_that_are_given():
    for template, (_, given) in templates().items():
        if given:
            assert fields(chinese()[template]) == fields(template), template
            assert None in given or {name for name, _ in fields(template)} == set(given), template


def test_every_label_has_both_languages():
    assert [key for key, (english, zh) in WORDS.items() if has_words(english) and not CHINESE.search(zh)] == []


def test_no_error_or_help_is_a_bare_string():
    def is_bare(node):
        if isinstance(node, ast.IfExp):
            return is_bare(node.body) or is_bare(node.orelse)
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        return any(isinstance(part, ast.Constant) and re.search("[a-z] | [a-z]", str(part.value)) for part in parts)

    bare = []
    for file, name, call in calls():
        texts = call.args if name in SAID_BY else [each.value for each in call.keywords if each.arg == "help"]
        bare += [f"{file}:{call.lineno}" for text in texts if is_bare(text)]
    assert bare == []


def test_a_message_keeps_its_chinese_when_it_is_joined_or_sent():
    message = "x: " + any_of([Message("a length"), Message("a force")]) + "!"
    assert message == "x: a length or a force!"
    assert localised(pickle.loads(pickle.dumps(message)), "zh") == "x: 長度 或 力!"


@pytest.mark.parametrize(
    "inputs",
    [{"W": "3 cm"}, {"W": 3}, {"W": "3 wombats"}, {"Wt": 1}, {"R": "x"}, {"system": "tent"}, {"storeys": "none.csv"}],
)
def test_an_input_error_follows_the_language(tmp_path, inputs):
    case = write_case(tmp_path / "a.yaml", "building-2006", BUILDING | inputs)
    english, zh = (run("check", case, "--lang", lang) for lang in ("en", "zh"))
    assert (english.status, zh.status) == (2, 2)
    assert CHINESE.search(zh.err) and not PROSE.search(zh.err) and not CHINESE.search(english.err)


def test_a_warning_is_in_chinese_on_the_terminal_and_in_the_report(tmp_path):
    rules = "inputs: {x: {unit: m, plausible: [1, 2]}}\nchecks: {c: {require: x > 0}}"
    case = write_case(tmp_path / "a.yaml", write_pack(tmp_path / "p", rules), {"x": "30 m"})
    ran = run("check", case, "--lang", "zh", "--output", tmp_path / "a.md", "--format", "json")
    assert "超出常見範圍" in ran.err and "超出常見範圍" in (tmp_path / "a.md").read_text("utf-8")
    assert ran.json["warnings"] == ['x is "30 m", outside the usual [1, 2] m.']


def test_a_kernels_reason_has_both_languages(tmp_path):
    rules = "rules: {s: {unit: cm^2, formula: 'rc_section(shape = \"circular\", depth = 1 [m]).A_g'}}"
    case = write_case(tmp_path / "a.yaml", write_pack(tmp_path / "p", rules), {})
    reason = run("check", case, "--format", "json").json["values"]["s"]["reason"]
    assert "no steel" in reason["en"] and "沒有鋼筋" in reason["zh"]


@pytest.mark.parametrize("words", [[], *([command] for command in COMMANDS)])
def test_help_follows_the_language(words, capsys):
    with pytest.raises(SystemExit):
        main([*words, "--lang", "zh", "--help"])
    said = capsys.readouterr().out
    assert said.startswith("用法") and not PROSE.search(said) and "None" not in said


def test_a_wrong_argument_is_reported_in_the_language(capsys):
    with pytest.raises(SystemExit):
        main(["check", "--lang=zh-TW"])
    assert "缺少必要的引數" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("system", "is_terminal", "flags", "wanted"),
    [
        ("zh_TW.UTF-8", True, [], "zh"),
        ("zh_TW.UTF-8", False, [], "en"),
        ("en_GB.UTF-8", True, [], "en"),
        ("zh_TW.UTF-8", True, ["--lang", "en"], "en"),
    ],
)
def test_the_systems_language_holds_on_a_terminal_only(monkeypatch, system, is_terminal, flags, wanted):
    monkeypatch.delenv("LANGUAGE", raising=False)
    monkeypatch.setenv("LC_ALL", system)
    monkeypatch.setattr("sys.stdout.isatty", lambda: is_terminal)
    assert language_of(["check", *flags]) == wanted
