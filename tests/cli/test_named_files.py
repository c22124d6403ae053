"""A file that a cell or a case names is safe, though it is never read."""

import pytest
from support import run, write_case, write_pack

RULES = """
collections: {parts: {}}
inputs: {k: {}}
rules: {a: {result: true, formula: k}}
---
for_each: parts
inputs: {f: {type: file}}
"""


@pytest.mark.parametrize(
    ("table", "more"),
    [
        ('id,k,parts\nA,bad,"kept.xlsx, roof first"', []),
        ("id,k,parts\nA,1,kept.xlsx, roof first", []),
        ("id,k,parts\nA,1,\nB,1,./kept.xlsx", ["--row", "A"]),
        ("id,k,prats\nA,1,kept.xlsx", []),
        ("id,k,prats\n" + "A,1,\n" * 600 + "B,1,kept.xlsx", []),
        ("id,k,parts\nA,1,\nB,1,parts.csv", ["--row", "A"]),
        ("id,k\nA,1", ["--common", "common.json"]),
    ],
    ids=["bad row", "too wide", "other row", "unused column", "far down", "through a table", "common"],
)
def test_a_named_file_is_kept(tmp_path, monkeypatch, table, more):
    monkeypatch.chdir(tmp_path)
    pack = write_pack(tmp_path / "trial", RULES)
    write_case(tmp_path / "common.json", pack, {"parts": "parts.csv"})
    for name, text in {"t.csv": table, "parts.csv": "id,g\n1,kept.xlsx", "kept.xlsx": "mine", "old.xlsx": ""}.items():
        (tmp_path / name).write_text(text)
    ran = run("batch", "t.csv", "--code", pack, *more, "--output", "kept.xlsx")
    assert "would be lost" in ran.err and (tmp_path / "kept.xlsx").read_text() == "mine"
    run("batch", "t.csv", "--code", pack, *more, "--output", "old.xlsx")
    assert (tmp_path / "old.xlsx").stat().st_size
