"""A collection with `select` holds the chosen items alone, by every route, and the other rows are not read."""

import csv
import json

import openpyxl
import pytest
from support import run, write_pack

import seisclause

RULES = """
collections:
  readings: {select: {where: station, equals: site}, known_by: [station, hour]}
inputs:
  site: {type: text, aliases: [測站]}
rules:
  total: {result: true, formula: sum(rain * index for readings)}
  named: {result: true, formula: count(readings if not given(station) or not given(site) or station == site)}
---
for_each: readings
inputs:
  station: {type: text}
  hour: {}
  rain: {plausible: [0, 100]}
"""
HEADER = ["station", "hour", "rain"]
SOUND = [["north", 1, 3], ["south", 1, 5], ["north", 2, 4], ["south", 2, 7]]
SPOILT = [["east", 1, "1++1"], ["east", 2, 900], *SOUND]
TOTALS = {"north": 3 + 2 * 4, "south": 5 + 2 * 7}


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return write_pack(tmp_path_factory.mktemp("selection") / "trial", RULES)


def write_table(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return path


def write_book(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def as_items(rows):
    return [{name: cell for name, cell in zip(HEADER, row, strict=True) if cell != ""} for row in rows]


def case_of(route, pack, folder, rows, **inputs):
    if route == "case workbook":
        own = [["name", "value"], ["code", str(pack)], *map(list, inputs.items())]
        return write_book(folder / "case.xlsx", {"case": own, "readings": [HEADER, *rows]})
    if route == "csv":
        readings = write_table(folder / "log.csv", [HEADER, *rows]).name
    elif route == "sheet":
        readings = write_book(folder / "log.xlsx", {"readings": [HEADER, *rows]}).name
    else:
        readings = as_items(rows)
    path = folder / "case.json"
    path.write_text(json.dumps({"code": str(pack), "inputs": {"readings": readings, **inputs}}))
    return path


@pytest.fixture(params=["csv", "sheet", "case workbook", "list"])
def check(request, pack, tmp_path):
    return lambda rows, **inputs: run(
        "check", case_of(request.param, pack, tmp_path, rows, **inputs), "--format", "json"
    )


def test_other_rows_neither_block_nor_warn_nor_enter_the_record(check):
    record = check(SPOILT, 測站="south").json
    assert (record["verdict"], record["values"]["total"]["value"]) == ("pass", TOTALS["south"])
    assert record["warnings"] == record["unused"] == []
    assert [item["id"] for item in record["case"]["inputs"]["readings"]] == ["4", "6"]


def test_a_chosen_row_is_read_as_strictly_as_any(check):
    ran = check(SPOILT, site="east")
    assert ran.status == 2
    assert "readings[1].rain" in ran.err


def test_with_no_choice_the_labels_are_listed(check):
    ran = check(SPOILT)
    assert (ran.status, ran.json["values"]["total"]["needs"]) == (3, ["site"])
    assert [warning.partition("`site`: ")[2] for warning in ran.json["warnings"]] == ["east, north, south."]


def test_a_choice_that_no_row_has(check):
    ran = check(SPOILT, site="nort")
    assert (ran.status, ran.json["values"]["total"]["status"]) == (3, "error")
    assert "They have east, north, south. Did you mean north?" in ran.err


def test_a_row_without_a_label_is_not_dropped_in_silence(check):
    ran = check([*SOUND, ["", 3, 9]], site="south")
    assert (ran.status, ran.json["values"]["total"]["status"]) == (3, "error")
    assert "this row has no `station`" in ran.err


def test_one_label_needs_no_choice(check):
    assert check([["north", 1, 3], ["", 2, 4]]).json["values"]["total"]["value"] == TOTALS["north"]


def test_the_item_that_lacks_a_value_is_named(check):
    total = check([*SOUND, ["south", 3, ""]], site="south").json["values"]["total"]
    assert total["reason"]["en"] == "readings[5] (station south, hour 3)"


def test_a_long_list_of_labels_is_cut_short(pack, tmp_path):
    ran = run("check", case_of("csv", pack, tmp_path, [[f"S{n}", 1, 1] for n in range(50)]))
    assert "S19 and 30 others." in ran.err


def test_a_stray_comma_does_not_hide_a_chosen_row(pack, tmp_path):
    case = case_of("csv", pack, tmp_path, [*SOUND, ["x", "north", 3, 9]], site="north")
    assert "log.csv:6: has more cells than the header" in run("check", case).err


@pytest.mark.parametrize("inputs", [{"site": "south"}, {"site": "west"}, {}])
def test_the_record_reproduces_without_the_log(pack, tmp_path, inputs):
    record = tmp_path / "record.json"
    run("check", case_of("csv", pack, tmp_path, SPOILT, **inputs), "--output", record)
    (tmp_path / "log.csv").unlink()
    assert run("verify", record, "--code", pack).status == 0


def test_a_record_that_holds_every_row_opens_whole(pack, tmp_path):
    record = run("check", case_of("csv", pack, tmp_path, SOUND, site="south"), "--format", "json").json
    record["case"]["inputs"]["readings"] = as_items(SOUND)
    record["values"]["readings[1].rain"] = {**record["values"]["readings[2].rain"], "value": 3, "si": 3}
    (tmp_path / "record.json").write_text(json.dumps(record))
    again = run("check", tmp_path / "record.json", "--code", pack, "--format", "json").json
    assert (again["values"]["total"]["value"], len(again["case"]["inputs"]["readings"])) == (TOTALS["south"], 4)
    assert run("verify", tmp_path / "record.json", "--code", pack, "--format", "json").json["results"] == "same"


def test_each_case_of_an_array_makes_its_own_choice(pack):
    found = seisclause.load(pack).evaluate({"readings": as_items(SOUND), "site": ["south", "north", "west", None]})
    assert list(found["total"].value[:2]) == [TOTALS["south"], TOTALS["north"]]
    assert list(found.verdict) == ["pass", "pass", "incomplete", "incomplete"]


@pytest.mark.parametrize("command", ["batch", "sweep"])
def test_a_row_or_a_sweep_replaces_the_choice(pack, tmp_path, command):
    case, output = case_of("csv", pack, tmp_path, SOUND, site="north"), tmp_path / "out.csv"
    table = write_table(tmp_path / "sites.csv", [["id", "site"], ["a", "south"], ["b", "north"]])
    arguments = (
        [table, "--code", pack, "--common", case] if command == "batch" else [case, "--vary", "site=south,north"]
    )
    run(command, *arguments, "--values", "total", "--output", output)
    rows = csv.DictReader(output.read_text("utf-8-sig").splitlines())
    assert [float(row["total"]) for row in rows] == [TOTALS["south"], TOTALS["north"]]


@pytest.mark.parametrize(
    ("sound", "faulty", "said"),
    [
        ("where: station", "where: hour", "compares inputs of `type: text`"),
        ("equals: site", "equals: sight", "has no input or rule `sight`"),
        ("[station, hour]", "[station, day]", "has no input or rule `day`"),
        ("readings: {", "readings: {count: 2, ", "with no `items` or `count`"),
    ],
)
def test_a_pack_that_selects_wrongly_is_refused(tmp_path, sound, faulty, said):
    with pytest.raises(seisclause.InputError, match=said):
        seisclause.load(write_pack(tmp_path / "trial", RULES.replace(sound, faulty)))


def log_with(label):
    return [["BH-1", 1, 3], [label, 2, 4], ["BH-1", 3, 5], ["BH-2", 1, 7]]


@pytest.mark.parametrize("label", ["bh-1", "ＢＨ－１", "BH–1", "〃", "同上"])
def test_a_label_that_is_certainly_the_chosen_one(check, label):
    values = check(log_with(label), site="BH-1").json["values"]
    assert (values["total"]["value"], values["named"]["value"]) == (3 + 2 * 4 + 3 * 5, 3)


@pytest.mark.parametrize("label", ["BH1", "BH 1", "BH-01", ""])
def test_a_label_that_may_be_the_chosen_one(check, label):
    ran = check(log_with(label), site="BH-1")
    assert ran.json["values"]["total"]["status"] == "error" and "cannot be used: this row" in ran.err


def test_another_label_amid_the_chosen_rows_is_warned_of(check):
    ran = check([["BH-11", 1, 3], ["BH-1-1", 2, 4], ["BH-11", 3, 5]], site="BH-11")
    assert ran.json["values"]["total"]["value"] == 3 + 2 * 5 and '"BH-1-1", so it is left out' in ran.err


def test_a_blank_amid_another_label_blocks_only_that(check):
    rows = [*log_with("BH-1"), ["", 2, 1], ["BH-2", 3, 1]]
    assert check(rows, site="BH-1").json["values"]["total"]["value"] == 26
    assert check(rows, site="BH-2").json["values"]["total"]["status"] == "error"


@pytest.mark.parametrize("route", ["csv", "case workbook", "list"])
def test_a_batch_reads_only_the_rows_that_it_chooses(pack, tmp_path, route):
    rows = [*SPOILT, ["〃", 3, 1], ["W-1", 1, 1], ["W1", 1, 1]]
    case, output = case_of(route, pack, tmp_path, rows), tmp_path / "out.csv"
    table = write_table(tmp_path / "sites.csv", [["id", "site"], ["a", "South"], ["b", "north"], ["c", "W-1"]])
    run("batch", table, "--code", pack, "--common", case, "--values", "total", "--output", output)
    totals = [row["total"] for row in csv.DictReader(output.read_text("utf-8-sig").splitlines())]
    assert [total and float(total) for total in totals] == [TOTALS["south"] + 3, TOTALS["north"], ""]
