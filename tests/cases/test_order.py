"""Items that run the wrong way are refused by every route, and a case may declare the other way."""

import csv

import openpyxl
import pytest
from support import run, write_case, write_pack

import seisclause

RULES = """
collections:
  storeys: {order: {runs: upward, ids: storeys, rising: elevation}}
  layers: {order: {runs: downward, ids: numbered, rising: depth, within: hole}}
  walls: {}
rules:
  M: {unit: tf, result: true, formula: sum(W * index for storeys)}
---
for_each: storeys
inputs:
  W: {unit: tf}
  elevation: {unit: m}
---
for_each: layers
inputs:
  depth: {unit: m}
  hole: {type: text}
"""
ROOF_FIRST = [("RF", 10), ("3F", 20), ("2F", 30)]  # from the ground, 30 + 2 × 20 + 3 × 10 = 100
ITEMS = [{"id": name, "W": f"{weight} tf"} for name, weight in ROOF_FIRST]


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("order") / "trial", RULES)


@pytest.fixture(scope="module")
def code(pack):
    return seisclause.load(pack)


def write_table(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return path


@pytest.mark.parametrize(
    "ids",
    [
        "B3 B2 B1 1F 2F 10F 12F RF R1F R2F PRF",
        "Story1 Story2 Story10",
        "地下二層 地下一層 一樓 二樓 十樓 十二樓 二十一樓 屋頂 屋突一層",
        "GF L1 L2 Roof",
        "1F 1MF 2F",
        "2 3 RF",
        "2FL RFL",
    ],
)
def test_storeys_are_taken_upward_and_refused_downward(code, ids):
    items = [{"id": name, "W": "1 tf"} for name in ids.split()]
    assert code.check({"storeys": items}).verdict == "pass"
    with pytest.raises(seisclause.InputError, match=r"storeys must run from the bottom up.*order: roof_first"):
        code.check({"storeys": items[::-1]})


@pytest.mark.parametrize(
    "ids", ["1F PH Roof", "R1F R2F RF", "top mid low", "A-2F B-1F", "Base B1 1F", "2F 2 3F", "3F Story1"]
)
def test_ids_that_settle_nothing_are_not_refused(code, ids):
    assert code.check({"storeys": [{"id": name, "W": "1 tf"} for name in ids.split()]}).verdict == "pass"


def test_storeys_sorted_as_text_are_refused(code):
    with pytest.raises(seisclause.InputError, match='"10F" cannot come before "1F"'):
        code.check({"storeys": ["10F", "1F", "2F"]})


def test_values_show_the_order_within_each_group(code):
    layers = [{"hole": hole, "depth": f"{depth} m"} for hole, depth in (("A", 2), ("A", 5), ("B", 1), ("B", 1))]
    assert code.check({"storeys": [], "layers": layers}).verdict == "pass"
    with pytest.raises(seisclause.InputError, match='by their depth "3" cannot come before "4"'):
        code.check({"layers": layers[::-1]})


def test_numbered_ids_are_refused_only_if_they_count_down_throughout(code):
    for sound in (["L1", "L4", "L2"], ["sand2", "clay1"], ["松山6", "松山5"]):
        assert code.check({"storeys": [], "layers": sound}).verdict == "pass"
    with pytest.raises(seisclause.InputError, match=r"layers must run from the top down.*bottom_first"):
        code.check({"layers": ["L3", "L2", "L1"]})


@pytest.mark.parametrize(
    ("inputs", "fault"),
    [
        ({"storeys": {"order": "roof_first", "items": ITEMS[::-1]}}, 'declared to run from the top down.*"3F" .* "RF"'),
        ({"storeys": {"order": "sideways", "items": ITEMS}}, "Write roof_first"),
        ({"storeys": {"order": "roof_first"}}, "needs the items too"),
        ({"walls": {"order": "roof_first", "items": ["a"]}}, "takes no `order`"),
    ],
)
def test_a_wrong_declaration_is_refused(code, inputs, fault):
    with pytest.raises(seisclause.InputError, match=fault):
        code.check(inputs)


@pytest.mark.parametrize(
    "storeys",
    [
        {"order": "roof_first", "items": ITEMS},
        {"order": "由上而下", "items": [{"W": item["W"]} for item in ITEMS]},
        {"order": "Roof first", "file": "s.csv"},
        "s.csv, roof first",
    ],
)
def test_roof_first_is_turned_round_and_its_record_reads_back(tmp_path, pack, storeys):
    write_table(tmp_path / "s.csv", [("id", "W [tf]"), *ROOF_FIRST])
    case = write_case(tmp_path / "case.yaml", pack, {"storeys": storeys})
    first = run("check", case, "--format", "json", "--output", tmp_path / "record.json").json
    assert first["values"]["M"]["value"] == pytest.approx(100)
    assert run("check", tmp_path / "record.json", "--code", pack, "--format", "json").json["case"] == first["case"]


def test_a_table_is_refused_at_its_line(tmp_path, pack):
    write_table(tmp_path / "s.csv", [("id", "W [tf]"), *ROOF_FIRST])
    case = write_case(tmp_path / "case.yaml", pack, {"storeys": "s.csv"})
    assert "s.csv:3: storeys must run" in run("check", case).err
    assert "storeys 須由下而上排列" in run("check", case, "--lang", "zh").err


def test_a_workbook_declares_it_on_the_sheet_of_the_case(tmp_path, pack):
    book = openpyxl.Workbook()
    for row in (("name", "value"), ("code", str(pack))):
        book.active.append(row)
    sheet = book.create_sheet("storeys")
    for row in (("id", "W [tf]"), *ROOF_FIRST):
        sheet.append(row)
    book.save(tmp_path / "case.xlsx")
    assert "storeys must run" in run("check", tmp_path / "case.xlsx").err
    book.active.append(("storeys", "roof first"))
    book.save(tmp_path / "case.xlsx")
    assert run("check", tmp_path / "case.xlsx", "--format", "json").json["values"]["M"]["value"] == pytest.approx(100)


def batch(tmp_path, pack, cases, *more):
    run("batch", "--code", pack, write_table(tmp_path / "c.csv", cases), "--output", tmp_path / "out.csv", *more)
    return list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))


def test_a_batch_declares_it_case_by_case(tmp_path, pack):
    rows = [("case", "id", "W [tf]"), *((case, *storey) for case in "AB" for storey in ROOF_FIRST)]
    items = f"storeys={write_table(tmp_path / 's.csv', rows)}"
    declared, not_so = batch(tmp_path, pack, [("id", "storeys"), ("A", "roof first"), ("B", "")], "--items", items)
    assert float(declared["M [tf]"]) == pytest.approx(100)
    assert not_so["verdict"] == "error" and "storeys must run" in not_so["reason"]


def test_values_laid_over_common_storeys_come_in_any_order(tmp_path, pack):
    common = write_case(tmp_path / "common.yaml", pack, {"storeys": ITEMS[::-1]})
    cases = [("id", "storeys[RF].W [tf]", "storeys[2F].W [tf]"), ("A", 1, 2)]
    assert float(batch(tmp_path, pack, cases, "--common", common)[0]["M [tf]"]) == pytest.approx(2 + 40 + 3)


def test_an_order_names_values_of_its_items(tmp_path):
    with pytest.raises(seisclause.InputError, match="storeys has no input or rule `elevatoin`"):
        seisclause.load(write_pack(tmp_path / "trial", RULES.replace("rising: elevation", "rising: elevatoin")))


def test_a_value_that_only_shows_the_order_is_used(tmp_path, pack):
    assert [each for each in run("lint", pack, "--format", "json").json["findings"] if each["kind"] == "unused"] == []
    case = write_case(tmp_path / "case.yaml", pack, {"storeys": [{"W": "1 tf", "elevation": "3 m"}]})
    assert run("check", case, "--format", "json").json["unused"] == []


def test_slips_meet_the_order(tmp_path):
    rules = RULES.replace("rules:", "checks:\n  light: {require: 'M <= 500 [tf]'}\nrules:")
    pack = write_pack(tmp_path / "trial", rules)
    for ids, survived in ((["2F", "3F"], 0), (["1", "2"], 1)):
        storeys = [{"id": name, "W": weight} for name, weight in zip(ids, ("10 tf", "20 tf"), strict=True)]
        case = write_case(tmp_path / "case.yaml", pack, {"storeys": storeys}, expect={"M": "50 tf"})
        kinds = run("test", case, "--slips", "--format", "json").json["slips"]["packs"][0]["kinds"]
        assert (kinds["reversed"]["counted"], kinds["reversed"]["survived"]) == (1, survived)


def test_a_record_saved_before_its_pack_had_an_order_opens_turned_round(tmp_path):
    older = write_pack(tmp_path / "p", RULES.replace("order: {runs: upward, ids: storeys, rising: elevation}", ""))
    run("check", write_case(tmp_path / "a.yaml", older, {"storeys": ITEMS}), "--output", tmp_path / "a.json")
    ran = run("check", tmp_path / "a.json", "--code", write_pack(older, RULES), "--format", "json")
    assert ran.json["values"]["M"]["value"] == pytest.approx(100) and "read in reverse" in ran.err
