"""No command loses an input, misnames its rules, or reports its own fault as the design's."""

import shutil

import pytest
import xlsxwriter
from support import BUILDING, ROOT, revised, run, write_case

import seisclause


@pytest.fixture
def folder(tmp_path):
    """A case that names a table of storeys, and a batch whose cell names it too."""
    with xlsxwriter.Workbook(tmp_path / "storeys.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["id", "height [m]"])
        sheet.write_row(1, 0, ["1F", 4])
    write_case(tmp_path / "case.yaml", "building-2006", BUILDING | {"storeys": "storeys.xlsx"})
    write_case(tmp_path / "common.yaml", "building-2006", BUILDING)
    (tmp_path / "cases.csv").write_text("id,storeys\na,storeys.xlsx\n")
    run("check", tmp_path / "case.yaml", "--output", tmp_path / "record.json")
    return tmp_path


BATCH = "batch cases.csv --code building-2006"


@pytest.mark.parametrize(
    "command",
    [
        "check case.yaml --output a.md --output storeys.xlsx",
        "check record.json --output ./record.json",
        "sweep case.yaml --vary R=2,3 --output storeys.xlsx",
        f"{BATCH} --output cases.csv",
        f"{BATCH} --common common.yaml --output storeys.xlsx",
        f"{BATCH} --common common.yaml --row a --output storeys.xlsx",
    ],
)
def test_no_input_is_written_over(folder, monkeypatch, command):
    monkeypatch.chdir(folder)
    before = {file.name: file.read_bytes() for file in folder.iterdir()}
    ran = run(*command.split())
    assert ran.status == 2 and "would be lost" in ran.err
    assert {file.name: file.read_bytes() for file in folder.iterdir()} == before


def test_a_result_does_not_save_over_its_case(folder):
    result = seisclause.check(folder / "case.yaml")
    with pytest.raises(seisclause.InputError, match="would be lost"):
        result.save(folder / "storeys.xlsx")
    result.save(folder / "record.json")  # an earlier output is no input


def test_a_pack_is_shipped_by_its_content(tmp_path):
    def is_shipped(pack):
        case = write_case(tmp_path / "a.yaml", pack, BUILDING)
        return run("check", case, "--format", "json").json["code"]["shipped"]

    assert is_shipped(shutil.copytree(ROOT / "clauses/building-2006", tmp_path / "copy"))
    assert not is_shipped(revised(tmp_path, "building-2006", "pack.yaml", "title:", "# revised\ntitle:")[0])


@pytest.mark.parametrize("fault", [KeyError("work"), MemoryError(), BaseException("a panic")])
def test_a_fault_of_our_own_exits_70(folder, monkeypatch, fault):
    def broken(*_, **__):
        raise fault

    monkeypatch.setattr("seisclause.cli.check.make_record", broken)
    ran = run("check", folder / "case.yaml", "--format", "json")
    assert ran.status == 70 and ran.err.count("\n") == 1 and "Nothing is known" in ran.json["problems"][0]["message"]
