"""Each format, read back by another program."""

import io
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from lxml import html
from report_support import beams, need_chinese_font, pdf_text
from support import ROOT

from seisclause import InputError
from seisclause.reports import formats, typesetter
from seisclause.reports.book.compose import compose
from seisclause.reports.book.model import Paragraph
from seisclause.reports.formats import render, save
from seisclause.reports.maths.boxes import Box, fence, joined, row, symbol
from seisclause.reports.writers import pdf, word

NAMES = ["<script>", "=cmd()", "#import", "a|b", '"$x$\\', "*b*_`c`", "&amp;", "<r>x</r>", "http://a.invalid"]
WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
MATHS = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def html_text(data):
    page = html.fromstring(data)
    assert len(page.findall(".//script")) == 1
    return page.find(".//main").text_content()


def word_text(data):
    return "".join(ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read("word/document.xml")).itertext())


def workbook_text(data):
    cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(data)) for row in sheet.iter_rows() for cell in row]
    assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)
    return "\n".join(str(cell.value) for cell in cells if cell.value is not None)


def markdown_text(data):
    parser = pytest.importorskip("markdown_it").MarkdownIt("commonmark").enable("table")
    page = html.fromstring(parser.render(data.decode()))
    assert not {element.tag for element in page.iter()} & {"script", "a", "em", "r", "img", "pre", "ul", "ol"}
    return page.text_content()


def junit_text(data):
    return "\n".join(f"{' '.join(e.attrib.values())} {e.text}" for e in ElementTree.fromstring(data).iter())


READERS = {
    ".html": html_text,
    ".pdf": pdf_text,
    ".docx": word_text,
    ".xlsx": workbook_text,
    ".md": markdown_text,
    ".xml": junit_text,
}


@pytest.mark.parametrize("ending", READERS)
def test_users_text_stays_text(ending):
    strengths = {name: 20 + n for n, name in enumerate(NAMES)}
    record = beams(strengths, site=" ".join(NAMES), name="=cmd() <script> #import a|b", note="note\x07\ufffe <b>end")
    text = READERS[ending](render(record, ending))
    assert "=cmd() <script> #import a|b" in text
    assert "note\\x07\\ufffe <b>end" in text
    assert [name for name in NAMES if text.count(name) < 2] == []


@pytest.mark.parametrize("ending", READERS)
def test_chinese_and_si(ending):
    if ending in (".pdf", ".docx"):
        need_chinese_font()
    text = "".join(READERS[ending](render(beams({"甲": 200}), ending, "zh", "si")).split())
    assert all(said in text for said in ("不通過", "設計地震力", "甲", "2452", "1961", "kN", "1.250"))
    assert "Shear" not in text


def test_html_is_one_file_whose_links_all_lead_somewhere():
    record = beams({f"B{n}": 6 + n for n in range(20)})
    data = render(record, ".html")
    page = html.fromstring(data)
    ids, links = page.xpath("//@id"), page.xpath("//@href")
    assert len(ids) == len(set(ids))
    assert len(links) > 50 and set(links) <= {f"#{id_}" for id_ in ids}
    assert [source[:5] for source in page.xpath("//@src")] == ["data:"]
    assert data == render(record, ".html")


def test_word_has_native_equations_pictures_and_working_links():
    package = zipfile.ZipFile(io.BytesIO(render(beams({"B1": 300}, T="1 s"), ".docx")))
    body = ElementTree.fromstring(package.read("word/document.xml"))
    fractions = [["".join(part.itertext()) for part in fraction] for fraction in body.iter(f"{MATHS}f")]
    assert ["0.1 s", "T"] in fractions and ["0.1 s", "1 s"] in fractions
    assert any(name.startswith("word/media/") for name in package.namelist())
    links = {link.get(f"{WORD}anchor") for link in body.iter(f"{WORD}hyperlink")}
    assert links and links <= {mark.get(f"{WORD}name") for mark in body.iter(f"{WORD}bookmarkStart")}
    pages = {field.get(f"{WORD}instr").split()[1] for field in body.iter(f"{WORD}fldSimple")}
    assert pages == {link for link in links if link.startswith("_s")} != set()


def test_word_breaks_long_equations_and_sets_conditions_as_text():
    book, terms = compose(beams({"B1": 300}), "en", "tf"), [f"weight{n}" for n in range(10, 30)]
    book.body[:] = [
        Paragraph([joined(map(symbol, terms), Box("sign", "+"))], "formula"),
        Paragraph(["since ", row(symbol("given"), fence(symbol("damping")))]),
    ]
    body = ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(word.write(book))).read("word/document.xml"))
    lines = ["".join(line.itertext()).strip("\u200b") for line in body.iter(f"{MATHS}oMathPara")]
    assert "".join(lines) == "+".join(terms)
    assert max(map(len, lines)) * 6 < 493  # points: 12-point letters are half as wide, across A4 less its margins
    assert "".join(text.text for text in body.iter(f"{WORD}t")).endswith("since given(damping)")


def test_a_workbook_holds_whole_numbers():
    book = openpyxl.load_workbook(io.BytesIO(render(beams({"B1": 300}), ".xlsx", units="si")))
    assert book.sheetnames == ["Summary", "Checks", "Values", "Forms", "Plots", "Plot data"]
    rows = {row[0]: row for sheet in ("Checks", "Values") for row in book[sheet].iter_rows(values_only=True)}
    assert rows["V"][4:7] == (pytest.approx(250 * 9.80665, rel=1e-12), "kN", "V_spectral")
    assert rows["beams[B1].shear"][3:5] == ("pass", pytest.approx(250 / 300, rel=1e-12))


@pytest.mark.parametrize(
    ("V_n", "changes", "verdict", "failures", "errors"),
    [
        (300, {}, "pass", 0, 0),
        (200, {}, "fail", 1, 0),
        (300, {"drawn": None}, "incomplete", 0, 1),
        (300, {"site": None}, "incomplete", 0, 1),
    ],
)
def test_junit_is_green_only_for_a_pass(V_n, changes, verdict, failures, errors):
    record = beams({"B1": V_n}, **changes)
    root = ElementTree.fromstring(render(record, ".xml"))
    assert record["verdict"] == verdict
    assert (root.get("failures"), root.get("errors")) == (str(failures), str(errors))
    assert (len(root.findall(".//failure")), len(root.findall(".//error"))) == (failures, errors)
    assert set(root.attrib) == {"name", "tests", "failures", "errors"}  # what Jenkins's junit-10 schema allows
    assert sum(int(suite.get("skipped")) for suite in root) == len(root.findall(".//skipped"))
    assert "fail (advisory)" in root.find(".//testcase[@name='beams[B1].strong']/skipped").get("message")


def test_a_workbook_says_where_it_cut_a_cell():
    assert "cut to fit a cell" in workbook_text(render(beams({"B1": 300}, note="long " * 8000), ".xlsx"))


def test_a_pdf_is_refused_without_a_chinese_font_and_the_earlier_file_stays(tmp_path, monkeypatch):
    monkeypatch.setattr(typesetter, "CHINESE_FONTS", ("No Such Font",))
    path = tmp_path / "report.pdf"
    save(beams({"B1": 300}), path)
    earlier = path.read_bytes()
    with pytest.raises(InputError, match="Install Noto Sans CJK TC"):
        save(beams({"B1": 300}, site="嘉義"), path)
    assert earlier.startswith(b"%PDF") and path.read_bytes() == earlier
    assert list(tmp_path.iterdir()) == [path]


def test_a_pdf_is_refused_if_no_font_has_one_of_its_characters(monkeypatch):
    fonts = pytest.importorskip("typst").Fonts(include_system_fonts=False)
    monkeypatch.setattr(typesetter, "installed", lambda: fonts)
    assert render(beams({"B1": 300}, site="é"), ".pdf").startswith(b"%PDF")
    with pytest.raises(InputError, match=r"ก \(U\+0E01\), which no installed font has"):
        render(beams({"B1": 300}, site="é ก"), ".pdf")


def test_a_pdf_has_no_date_and_is_the_same_each_time():
    record = beams({"B1": 300})
    data = render(record, ".pdf")
    assert b"CreationDate" not in data and b"CreateDate" not in data
    assert data == render(record, ".pdf")


def test_markup_in_the_place_of_a_sign_stays_text_in_a_pdf():
    book = compose(beams({"B1": 300}), "en", "tf")
    book.body.append(Paragraph([Box("row", "", (Box("letter", "x"), Box("sign", "<#(6*7);"), Box("letter", "#")))]))
    assert "#(6*7);" in pdf_text(pdf.write(book))


def test_typst_s_errors_are_reported_and_it_reads_only_its_own_folder():
    with pytest.raises(InputError, match=r"Typst cannot typeset the report: .*project root"):
        typesetter.typeset('#read("../other.txt")', {})


def test_a_write_that_fails_midway_leaves_the_earlier_file(tmp_path, monkeypatch):
    def fill_the_disk(self, data):
        self.write_text("half")
        raise OSError(28, "No space left on device")

    path = tmp_path / "report.md"
    path.write_text("earlier")
    monkeypatch.setattr(formats.Path, "write_bytes", fill_the_disk)
    with pytest.raises(InputError, match="cannot be written: No space"):
        save(beams({"B1": 300}), path)
    assert path.read_text() == "earlier"
    assert list(tmp_path.iterdir()) == [path]


def test_an_unknown_ending_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"report.doc: must end in .json, .html, .pdf"):
        save(beams({"B1": 300}), tmp_path / "report.doc")


def test_saving_a_record_loads_no_library_of_the_reports():
    libraries = {"typst", "docx", "xlsxwriter", "matplotlib", "sympy"}
    script = f"import sys, seisclause.cli.check, seisclause.reports.formats; print(set(sys.modules) & {libraries})"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=ROOT).stdout == "set()\n"
