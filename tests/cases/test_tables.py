"""A collection's table gives the same items however it was saved, or a message that names the cell."""

import io
import json
import subprocess
import sys
import zipfile

import openpyxl
import polars as pl
import pytest
from table_support import EXAMPLES, as_csv, as_xlsx

from seisclause.basics.errors import InputError
from seisclause.basics.files import Attachment
from seisclause.cases.files import read_case
from seisclause.tables import grids, workbooks

HEADER = ["id", "thickness [m]", "soil", "N", "gamma [tf/m^3]", "FC [%]"]
ROWS = [["表土", "6", "clay", "9", "1.85", ""], ["L2", "1200.5", "sand", "28", "1.95", "18"]]
LAYERS = [
    {"id": "表土", "thickness": 6, "soil": "clay", "N": 9, "gamma": 1.85 * 9806.65},
    {"id": "L2", "thickness": 1200.5, "soil": "sand", "N": 28, "gamma": 1.95 * 9806.65, "FC": 0.18},
]
CLEAN = as_csv([HEADER, *ROWS])
BARE = [name.split()[0] for name in HEADER]


def parquet(frame):
    content = io.BytesIO()
    frame.write_parquet(content)
    return content.getvalue()


SAVED = {
    **{code: CLEAN.encode(code) for code in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp950")},
    **{f"end {end!r}": as_csv([HEADER, *ROWS], end=end) for end in ("\r\n", "\r", "\r\r\n")},
    **{f"by {by!r}": as_csv([HEADER, *ROWS], by) for by in ";\t"},
    "sep line": "sep=;\n" + as_csv([HEADER, *ROWS], ";"),
    "title": "Log of hole 3, 2021\n\n" + CLEAN,
    "empty rows": as_csv([HEADER, [], ROWS[0], [""] * 6, ROWS[1], []]),
    "header repeated": as_csv([HEADER, ROWS[0], HEADER, ROWS[1]]),
    "parentheses": CLEAN.replace(" [", "(").replace("]", ")").replace("^", ""),
    "row of units": as_csv([BARE, ["單位", "m", "", "-", "(t/m³)", "%"], *ROWS]),
    "units above": as_csv([["", "m", "", "", "t/m3", "%"], BARE, *ROWS]),
    "full width": CLEAN.replace("1.85", "１．８５").replace("[m]", "（ｍ）"),
    "thousands": CLEAN.replace("1200.5", '"1,200.5"'),
    "own unit": CLEAN.replace(",6,", ",600 cm,"),
    "dashes": CLEAN.replace("1.85,", "1.85,－"),
    "spaces": CLEAN.replace(",", " , "),
    "letter case": CLEAN.replace("thickness", "Thickness").replace("clay", "CLAY").replace("id", "ID"),
    "workbook": as_xlsx({"log": [[], ["", "Hole 3"], ["", *HEADER], *(["", *row] for row in ROWS)]}),
    "shown as percent": as_xlsx({"log": [HEADER, ROWS[0], ["L2", 1200.5, "sand", 28, 1.95, (0.18, "0.0%")]]}),
    "labelled as percent": as_xlsx({"log": [HEADER, ROWS[0], [*ROWS[1][:5], (18, '0"%"')]]}),
    "beside notes": as_xlsx({"Read me": [["Logged in May"]], "log": [HEADER, *ROWS]}),
    "named sheet": as_xlsx({"notes": [["N", "soil"], ["1", "sand"]], "layers": [HEADER, *ROWS]}),
    "parquet": parquet(pl.read_csv(CLEAN.encode(), schema_overrides={HEADER[4]: pl.Float32})),
}


@pytest.fixture
def read(tmp_path):
    def case(table):
        (tmp_path / "t").write_bytes(table if isinstance(table, bytes) else table.encode())
        (tmp_path / "case.json").write_text(json.dumps({"code": "railway-2021", "inputs": {"layers": "t"}}))
        return read_case(tmp_path / "case.json")

    return case


@pytest.mark.parametrize("table", SAVED.values(), ids=SAVED)
def test_however_saved(read, table):
    case = read(table)
    assert case.tree["layers"] == [pytest.approx(layer, abs=1e-9) for layer in LAYERS]
    assert not [warning for warning in case.warnings if "not used" in warning.message]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (CLEAN.replace("1200.5", "1,200.5"), "t:3: has more cells than the header"),
        (CLEAN.replace("1.85", '"1,85"'), "t:2: layers.表土..gamma .* Write decimals with a point"),
        (CLEAN.replace(",", ";").replace("1.85", "1,85").replace("1200.5", "1,200"), "t:3: .* may be a decimal point"),
        (CLEAN.replace("[m]", "[tf]"), r't:1: in the column "thickness \[tf\]", layers.thickness is a length'),
        (CLEAN.replace(" [m]", ""), "t:2: .*has no unit"),
        (CLEAN.replace("FC [%]", "N"), 't:1: "N" and "N" both give layers.N'),
        (as_csv([HEADER, ["", "cm"], *ROWS]), 't:2: .* has a second unit, "cm"'),
        (CLEAN.replace(",6,", ",>6,"), 't:2: .*must be a number, but is ">6"'),
        (CLEAN.replace("1.85", "18.1").replace("1.95", "19.1"), r"t:2: .*2 of the 2 .* would fit as kN/m\^3"),
        (CLEAN + "合計,1206.5\n", "t:4: .* Remove the row of sums"),
        (as_csv([HEADER]), "has no rows under its header"),
        ("a,b\n1,2\n", "has no header with a name of layers"),
        (as_xlsx({"log": [HEADER, ["L1", "6", "silt?"]]}), "t:log!C2: layers.L1..soil is one of"),
        (as_xlsx({"log": [HEADER, ["L1", (44000, "yyyy-mm-dd")]]}), "t:log!B2: .*2020-06-18"),
        (as_xlsx({"a": [HEADER, *ROWS], "b": [HEADER, *ROWS]}), "has the sheets a, b"),
        (as_xlsx({"log": [HEADER, *ROWS]})[:-200], "cannot be read as a table"),
        (b"PAR1 and no more", "cannot be read as a table"),
        (b"\xd0\xcf\x11\xe0", "is damaged, or is no workbook"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_refused_with_the_place_and_cause(read, table, message):
    with pytest.raises(InputError, match=message):
        read(table)


def test_unused_columns_and_rows_are_named(read):
    rows = [[*HEADER, "colour", ""], [*ROWS[0], "red", "wet"], [""] * 6 + ["a remark"]]
    warnings = "\n".join(map(str, read(as_csv(rows)).warnings))
    assert "t:1: these columns of layers are not used: colour, column H (no header)." in warnings
    assert "t:3: this row has nothing in the columns that are used" in warnings


def test_a_starred_row_holds_for_all(read):
    layers = read("id,thickness [m],N\n*,2,5\nL1,,\nL2,3,\n").tree["layers"]
    assert layers == [{"id": "L1", "thickness": 2, "N": 5}, {"id": "L2", "thickness": 3, "N": 5}]


def workbook_with(cells):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for place, value in cells.items():
        book.active[place] = value
    book.save(content)
    return Attachment("t.xlsx", content.getvalue())


def test_cells_that_would_be_lost_or_rounded():
    file = workbook_with({"B2": 1.234567890123e-7, "C2": "007", "D2": "#DIV/0!", "E2": "=1+1", "F2": True})
    empty, (_, small, *others) = grids.read_sheets(file)["Sheet"]
    assert (empty, float(small), others) == ([], 1.234567890123e-7, ["007", "#DIV/0!", "#UNCALCULATED", "true"])


def test_a_workbook_that_expands_too_far(monkeypatch):
    monkeypatch.setattr(workbooks, "MAX_WORKBOOK_BYTES", 2**20)
    content = io.BytesIO(workbook_with({"A1": 1}).data)
    with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 2**20)
    with pytest.raises(InputError, match="unpacks to more than the limit of 1 MiB"):
        grids.read_sheets(Attachment("t.xlsx", content.getvalue()))


def test_a_quote_left_open_swallows_no_row():
    text = 'a,b\n"x,1\n5" bar,2\ny,3\n"two\nlines",4\n"z,5\nw,6\n'
    rows = grids.read_sheets(Attachment("t", text.encode()))[""]
    assert rows == [["a", "b"], ['"x', "1"], ['5" bar', "2"], ["y", "3"], ["two\nlines", "4"], ['"z', "5"], ["w", "6"]]


def test_a_yaml_case_with_a_csv_table_does_not_load_polars(read, tmp_path):
    read(CLEAN)
    script = "import sys; from seisclause.cases.files import read_case; [*map(read_case, sys.argv[1:])]"
    cases = [tmp_path / "case.json", EXAMPLES / "railway-2021/examples/viaduct.yaml"]
    subprocess.run([sys.executable, "-c", f"{script}; assert 'polars' not in sys.modules", *cases], check=True)


def test_a_format_that_shows_another_unit_than_the_header(read):
    def log(form):
        return as_xlsx({"log": [HEADER, ["L1", (6, form), *ROWS[0][2:]]]})

    assert read(log('0.0" 公尺"')).tree["layers"][0]["thickness"] == 6
    with pytest.raises(InputError, match="B2: layers.thickness is shown in cm"):
        read(log('0.0" cm"'))


@pytest.mark.parametrize("data", [b"PK\x03\x04 cut", b"PAR1 cut"])
def test_damage_is_told_in_our_own_words(read, data):
    with pytest.raises(InputError, match="as a table: the file is damaged or cut short"):
        read(data)
