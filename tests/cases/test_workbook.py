"""`new` writes cases that open, and a filled workbook is the same case as its YAML."""

import json

import openpyxl
import pytest
import yaml
from table_support import EXAMPLES, SHEAR, as_xlsx, command, grid_of, tables_of

from seisclause.basics.errors import InputError
from seisclause.cases.canonical import written
from seisclause.cases.files import read_case, read_cases
from seisclause.packs.catalog import shipped

HEAD = [["name", "value", "unit", "note"], ["code", "railway-2021"]]


@pytest.mark.parametrize("pack", shipped())
@pytest.mark.parametrize(("ending", "lang"), [("yaml", "zh"), ("json", "en"), ("xlsx", "en"), ("xlsx", "zh")])
def test_a_new_case_opens_and_gives_nothing(tmp_path, capsys, pack, ending, lang):
    path = tmp_path / f"case.{ending}"
    assert command(capsys, "new", pack, "--output", path, "--lang", lang)[0] == 0
    case = read_case(path)
    assert (case.program.code["id"], case.tree, case.warnings) == (pack, {}, [])


def test_only_what_the_clauses_can_need(capsys):
    _, text, _ = command(capsys, "new", "building-2006", "--only", "2.6", "--lang", "zh")
    inputs = yaml.safe_load(text)["inputs"]
    assert {"h_n", "system", "T_dyn"} <= set(inputs)
    assert not {"W", "R", "storeys", "T"} & set(inputs)
    assert "基面至屋頂面高度 [m]" in text
    assert "rc_frame：" in text


def test_rules_that_ask_for_their_value_are_offered(capsys):
    inputs = json.loads(command(capsys, "new", "railway-2021", "--format", "json")[1])["inputs"]
    assert {"thickness", "N", "soil"} <= set(inputs["layers"][0])
    assert "hoops_detailed" in inputs


def test_hints_are_words_and_not_formulas(capsys):
    text = command(capsys, "new", "railway-2021", "--lang", "zh")[1]
    for said in (
        "未填則依「鑽孔取樣」產生",
        "適用條件：「工址類別」為「活動斷層近域」",
        "須為 > 0 且 ≤ 90",
        "須為 0 至 180",
    ):
        assert said in text
    assert not [source for source in ("given(", "==", " and ", "inf)") if source in text]
    inputs = yaml.safe_load(text)["inputs"]
    case, pier = list(inputs), list(inputs["piers"][0])
    assert case.index("county") < case.index("Vs30") < case.index("start_abutment")
    assert pier.index("diameter") < pier.index("W_pier") < pier.index("W_cap")


def test_a_chinese_workbook_is_filled_in_by_its_titles(tmp_path, capsys):
    command(capsys, "new", "railway-2021", "--lang", "zh", "--output", tmp_path / "blank.xlsx")
    book = openpyxl.load_workbook(tmp_path / "blank.xlsx")
    cell = next(row[2] for row in book["案件"].iter_rows() if row[1].value == "start_abutment")
    offered = next(v for v in book["案件"].data_validations.dataValidation if cell.coordinate in v.sqref).formula1
    cell.value = offered.strip('"').split(",")[1]
    assert cell.value == "固定支承"
    book["橋墩"].append(["P1"])
    book.save(tmp_path / "潮州.xlsx")
    case = read_case(tmp_path / "潮州.xlsx")
    assert (case.name, case.tree["start_abutment"], len(case.tree["piers"])) == ("潮州", "fixed", 1)


def test_new_keeps_an_existing_file(tmp_path, capsys):
    (tmp_path / "case.yaml").write_text("mine")
    assert command(capsys, "new", "building-2006", "--output", tmp_path / "case.yaml")[0] == 2
    assert (tmp_path / "case.yaml").read_text() == "mine"


def test_the_new_workbook_filled_in(tmp_path, capsys):
    path = tmp_path / "case.xlsx"
    command(capsys, "new", "building-2006", "--output", path)
    values = {"region": "general", "site_class": 1, "S_S_D": 0.5, "S_1_D": 0.3, "S_S_M": 0.7, "S_1_M": 0.4, "I": 1}
    values |= {"system": "rc_frame", "h_n": 15, "T_dyn": 0.6867, "alpha_y": 1.5, "R": 4, "W": 1420}
    book = openpyxl.load_workbook(path)
    for _, name, value, *_ in book["case"].iter_rows():
        value.value = values.get(name.value, value.value)
    book["storeys"].append(["1F", 3, 2])
    assert '"general,near_fault,taipei_basin"' in [v.formula1 for v in book["case"].data_validations.dataValidation]
    book.save(path)
    status, output, _ = command(capsys, "check", path, "--format", "json")
    record = json.loads(output)
    assert record["values"]["V"]["value"] == pytest.approx(SHEAR)
    assert (status, record["checks"]["drift_limit"]["ratio"]) == (1, pytest.approx(2 / 300 / 0.005))


@pytest.mark.parametrize("example", ["railway-2021/examples/viaduct", "rc-evaluation-1989/examples/first-method"])
def test_a_workbook_is_the_same_case(tmp_path, example):
    case = read_cases(EXAMPLES / f"{example}.yaml")[0]
    inputs = written(case.program, case.tree)
    tables = tables_of(inputs, tmp_path)
    own = [HEAD[0], ["code", case.program.code["id"]], *tables.pop("")[0].items()]
    sheets = {"case": [list(row) for row in own]} | {path: grid_of(rows) for path, rows in reversed(tables.items())}
    (tmp_path / "case.xlsx").write_bytes(as_xlsx(sheets))
    assert written(case.program, read_case(tmp_path / "case.xlsx").tree) == inputs


def read(tmp_path, sheets):
    (tmp_path / "c.xlsx").write_bytes(as_xlsx({"case": HEAD} | sheets))
    return read_case(tmp_path / "c.xlsx")


def test_answers_none_and_unused_sheets(tmp_path):
    case = read(tmp_path, {"case": [*HEAD, ["walls", "無"], ["hoops_detailed", "是", "", "S-12"]], "peirs": [["id"]]})
    assert case.tree == {"walls": [], "hoops_detailed": {"answer": True, "note": "S-12"}}
    assert "the sheet peirs is not used. Did you mean piers" in case.warnings[0].message


@pytest.mark.parametrize(
    ("sheets", "message"),
    [
        ({"case": [*HEAD, ["water_depth", 7, "tf"]]}, "case!B3: water_depth is a length"),
        ({"case": [*HEAD, ["tracks", 1], ["tracks", 2]]}, "case!A4: tracks is given twice"),
        ({"case": [*HEAD, ["trakcs", 1]]}, "case!B3: trakcs is not a name"),
        ({"case": [*HEAD, ["start_abutment", "鉸接"]]}, r"fixed \(固定支承\), sliding \(活動支承\)"),
        ({"case": [*HEAD, ["", 1]]}, "case!A3: the row has a value but no name"),
        ({"case": [*HEAD, ["piers", "none"]], "piers": [["id"], ["P1"]]}, "given both by this table and elsewhere"),
        ({"piers": [["id", "height [m]"], ["*", 9]]}, "needs the items too"),
        ({"piers": [["id"], ["P1"]], "zones": [["piers", "id"], ["P2", "a"]]}, 'zones!A2: "P2" is no id of piers'),
        ({"piers": [["id"], ["P1"]], "zones": [["id"], ["a"]]}, "needs the id of its item of piers"),
        ({"case": [["id", "W"], [1, 2]]}, "has no sheet with the headers"),
    ],
)
def test_faults_name_their_cell(tmp_path, sheets, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, sheets)
