"""What a batch writes: ids, carried columns, and cells at a spreadsheet's limits."""

import io
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import openpyxl
import polars as pl
import pytest
import xlsxwriter
from support import run, write_pack
from table_support import as_csv, as_xlsx, read_csv

from seisclause.basics.errors import InputError
from seisclause.batches import inventories
from seisclause.tables.cells import write_cell


@pytest.fixture
def batch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(inventories, "FLAT_CHUNK", 2)
    pack = write_pack(tmp_path / "p", "inputs: {x: {unit: ''}}\nrules: {y: {formula: 2 * x, result: true}}")

    def batch(table, output, *arguments):
        if isinstance(table, dict):
            pl.DataFrame(table).write_parquet("in")
        else:
            (tmp_path / "in").write_bytes(table)
        return run("batch", "in", "--code", pack, "--output", output, *arguments)

    return batch


def sheet_of(path):
    return list(openpyxl.load_workbook(path).active.values)


def test_long_ids_stay_distinct_in_a_workbook(batch):
    batch({"id": [10**16 + 1, 10**16 + 2, -(10**15), 10**15 - 1], "x": [1] * 4}, "o.xlsx")
    ids = [row[0] for row in sheet_of("o.xlsx")[1:]]
    assert ids == ["10000000000000001", "10000000000000002", "-1000000000000000", 999999999999999]


@pytest.mark.parametrize(
    "table",
    [
        {"id": [7, 8, None, None, 7, 9, 7], "x": [1] * 7},
        {"id": [7.5, 8, None, None, 7.5, 9, 7.5], "x": [1] * 7},
        {"id": pl.Series(["a", "b", None, "", "a", "c", "a"], dtype=pl.Categorical), "x": [1] * 7},
        "x,id\n1,A1\n1,B\n1,\n1,\n1, A1 \n1,C\nbad,Ａ１\n".encode(),
        b'id,x\n"7",1\n07,1\n,1\n,1\n7,1\n9,1\n7,1\n',
        as_xlsx({"cases": [["id", "x"], *([name, 1] for name in (7, 8, "", "", "7", 9, 7))]}),
    ],
    ids=["whole", "decimal", "categorical", "text", "quoted", "workbook"],
)
def test_every_row_with_a_repeated_id_is_warned_of_whatever_its_type_or_chunk(batch, table):
    assert batch(table, "o.csv", "--format", "json").json["warned"] == 3
    assert [n for n, row in enumerate(read_csv("o.csv")) if "used twice" in row["warnings"]] == [0, 4, 6]


@pytest.mark.parametrize("write", [lambda rows: as_csv(rows).encode(), lambda rows: as_xlsx({"cases": rows})])
def test_unused_columns_follow_their_rows_under_names_of_their_own(batch, write):
    header = ["校名", "id", "Verdict", "x", "=note", "", "*", "^y$", "校名", ""]
    rows = [[f"第{n}", n, "old", x, "=1+1", "007", "s", "r", "again", ""] for n, x in enumerate([1, "bad", 3])]
    assert batch(write([header, *rows]), "o.csv", "--carry").status == 3
    out = read_csv("o.csv")
    assert list(out[0])[:9] == ["id", "校名", "Verdict (2)", "'=note", "F", "*", "^y$", "校名 (2)", "y"]
    assert [(row["校名"], row["y"], row["verdict"]) for row in out] == [
        ("第0", "2.0", "pass"),
        ("第1", "", "error"),
        ("第2", "6.0", "pass"),
    ]
    assert list(out[1].values())[2:8] == ["old", "'=1+1", "007", "s", "r", "again"]
    batch(write([header, *rows]), "o.xlsx", "--carry")
    assert [(cell.value, cell.data_type) for cell in openpyxl.load_workbook("o.xlsx").active[2][3:5]] == [
        ("=1+1", "s"),
        ("007", "s"),
    ]
    batch(write([header, *rows]), "o.parquet", "--carry")
    assert pl.read_parquet("o.parquet").row(2)[1:8] == ("第2", "old", "=1+1", "007", "s", "r", "again")


def test_parquet_types_are_kept_or_spelt_out(batch):
    one = {"day": date(2020, 1, 2), "at": datetime(2020, 1, 2, 3, tzinfo=UTC), "long": timedelta(hours=2)}
    one |= {"shape": b"\x01\xff", "place": {"n": [1.5]}, "cost": Decimal("1.25"), "big": Decimal(10**20 + 1)}
    table = {name: [cell, None, cell] for name, cell in one.items()}
    table["kind"] = pl.Series(["=a", None, "b"], dtype=pl.Categorical)
    table["share"] = pl.Series([0.7, float("nan"), float("inf")], dtype=pl.Float32)
    for output in ("o.parquet", "o.csv", "o.xlsx"):
        assert batch({"x": [1, 2, 3], **table}, output, "--carry").status == 0
    kept = pl.read_parquet("o.parquet").select(list(table))
    assert kept.equals(pl.DataFrame(table)) and kept.schema == pl.DataFrame(table).schema
    texts = ["2020-01-02", "2020-01-02 03:00:00.000000+00:00", "PT2H", "01ff", '{"n": [1.5]}']
    assert list(read_csv("o.csv")[0].values())[1:10] == [*texts, "1.25", str(10**20 + 1), "'=a", "0.7"]
    assert list(sheet_of("o.xlsx")[1][1:10]) == [*texts, 1.25, str(10**20 + 1), "=a", 0.7]
    assert [row[9] for row in sheet_of("o.xlsx")[2:]] == [None, "inf"]


def test_carrying_needs_a_table_to_write(batch):
    ran = batch({"id": [1], "x": [1]}, "o.html", "--carry", "--row", "1")
    assert ran.status == 2 and "--carry needs a table" in ran.err


def test_a_cell_that_is_cut_says_so(batch):
    notes = ["字" * 32_767, "short", "<r>" + "a" * 40_000, "𠀀" * 20_000]
    ran = batch({"x": [1] * 4, "note": notes}, "o.xlsx", "--carry")
    assert "Cut short: 2, such as B4" in ran.err
    cells = [row[1] for row in sheet_of("o.xlsx")[1:]]
    assert cells[:2] == notes[:2] and "from 40,003 characters" in cells[2] and "from 20,000 characters" in cells[3]
    assert max(len(cell.encode("utf-16-le")) // 2 for cell in cells) == 32_767


def test_a_cell_beyond_the_sheet_is_refused():
    with xlsxwriter.Workbook(io.BytesIO()) as book, pytest.raises(InputError, match="more rows or columns"):
        write_cell(book.add_worksheet(), 0, 16_384, "lost")
