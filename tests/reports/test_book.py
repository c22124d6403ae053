"""What a report says, whatever its format."""

import pytest
from report_support import beams
from support import ROOT

import seisclause
from seisclause.reports.book.compose import compose
from seisclause.reports.book.model import Figure, Heading, Paragraph, Step, Table, on_paper, text_of
from seisclause.reports.inline import inline
from seisclause.reports.maths.layout import FormulaLayout
from seisclause.reports.maths.notations import plain
from seisclause.reports.measures import conversion
from seisclause.reports.plots import distinct, draw, in_units, takeovers


def lines(blocks):
    for block in on_paper(blocks):
        if isinstance(block, Step):
            yield text_of(block.title)
            yield from lines(block.body)
        elif isinstance(block, Table):
            yield from (" | ".join(map(text_of, row.cells)) for row in block.rows)
        elif isinstance(block, Paragraph | Heading):
            yield block.text if isinstance(block, Heading) else text_of(block.spans)


def text(blocks):
    return "\n".join(lines(blocks))


def test_the_summary_opens_with_the_verdict_and_the_governing_check():
    front = list(lines(compose(beams({"B1": 200, "B2": 100})).front))
    assert front[0] == "Verdict: FAIL   2 checks pass, 1 fail, 0 are open; 1 passed on the engineer's word alone"
    assert front[1] == "Governing check: §1.2 Shear, B2, utilisation 1.250"
    assert "the user's own" in front[2]
    assert front[3] == "Superseded: A later edition is in force."


def test_the_summary_names_what_the_result_rests_on():
    record = beams({"B1": 300}, V_low="120 tf")
    front = text(compose(record).front)
    for said in (
        record["code"]["digest"],
        record["case"]["digest"],
        "250 tf | V_spectral; V_low 52.0 % below",
        "9 Foundations",
        "Floor on the force V_low = 120 tf",
        "Importance I = 1.25",
        "Drawings: yes (Sheet 4)",
        "min | max | A floor is meant.",
        "Advisory checks that fail",
    ):
        assert said in front


def test_a_check_that_only_holds_an_input_to_its_limit_is_named_but_does_not_govern():
    front = text(compose(seisclause.check(ROOT / "clauses/railway-2021/examples/viaduct.yaml").record).front)
    governing, at_limit = (
        next(s for s in front.splitlines() if s.startswith(start)) for start in ("Govern", "Exactly")
    )
    hoops = "The hoops are no stronger than the main bars"  # both are 4200 kgf/cm²
    assert hoops in at_limit and hoops not in governing


@pytest.mark.parametrize(
    ("lang", "notice", "signers"),
    [("en", "model-encoded", "Checked by | Engineer of record | Date"), ("zh", "語言模型", "校核 | 簽證技師 | 日期")],
)
def test_the_summary_says_who_is_responsible_and_has_lines_to_sign(lang, notice, signers):
    front = compose(beams({"B1": 300}), lang).front
    heads = [" | ".join(map(text_of, block.head)) for block in front if isinstance(block, Table) and block.to_sign]
    assert notice in text(front) and heads[0].endswith(signers)


@pytest.mark.parametrize(
    "example", ["railway-2021/examples/viaduct", "bridge-retrofit/examples/pier-1974-steel-jacket"]
)
def test_the_chart_ranks_as_the_table_does(example):
    front = compose(seisclause.check(ROOT / f"clauses/{example}.yaml").record).front
    table = front[front.index(Heading(3, "Highest utilisations")) + 1]
    listed = [float(text_of(row.cells[-1])) for row in table.rows]
    assert front[-1].plot["series"][0]["x"] == pytest.approx(listed, abs=0.001)
    assert listed == sorted(listed, reverse=True)
    assert "Not ranked" in text(front)


def test_a_chinese_book_has_no_english_of_its_own():
    book = compose(seisclause.check(ROOT / "clauses/railway-2021/examples/viaduct.yaml").record, "zh")
    said = text([*book.front, *book.body])
    assert "P1/橫向" in said and "交通部" in said and "條件不成立：" in said
    assert not [words for words in ("/transverse", "Ministry", "不符合：", "。。", "`") if words in said]
    assert all(block.text.partition(" ")[2] for block in book.body if isinstance(block, Heading) and "§" in block.text)


def test_chinese_puts_a_condition_before_its_outcome():
    flag, one, two = {"op": "name", "text": "wet"}, *({"op": "number", "text": text} for text in "12")
    work = {"op": "cases", "cases": [{"when": {"op": "not", "args": [flag]}, "then": one}, {"then": two}]}
    assert inline(work, lang="zh") == "若 非 wet 則 1，否則 2"
    assert "".join(plain(FormulaLayout("zh", "tf", str)(work)).split()) == "若wet不成立則1,否則2"


def test_many_items_that_are_alike_are_named_by_their_runs():
    strengths = {f"B{n}": 30 if n == 5 else 20 for n in range(1, 13)}
    assert "B1 – B4, B6 – B12 | 20" in text(compose(beams(strengths)).body)


def test_an_incomplete_case_says_what_it_waits_for():
    front = text(compose(beams({"B1": 300}, W=None, drawn=None)).front)
    assert "Verdict: INCOMPLETE" in front
    assert "Drawings  | review | Are the beams drawn?" in front
    assert "Weight W  | missing | for §1.2, §1.1" in front


def test_a_verdict_on_some_clauses_says_so():
    assert "Only these clauses were checked: 1.1" in text(compose(beams({"B1": 1}, only="1.1")).front)


def test_a_step_shows_its_branch_and_its_table_cells():
    body = text(compose(beams({"B1": 300})).body)
    assert "V_spectral = 0.2 × I × W = 0.2 × 1.25 × 1000 tf = 250 tf" in body
    assert "since T ≤ 0.5 s; here 0.45 s ≤ 0.5 s  → (1-1)" in body
    assert "table 1-1 Site factor (T = 0.45 s): 0.4 s → 1.2; 0.8 s → 1" in body
    assert "not applicable | applies only if f_c > 700 kgf/cm²; here 210 kgf/cm² ≤ 700 kgf/cm²" in body


@pytest.mark.parametrize(("units", "found"), [("tf", "250 tf > 249.999 tf"), ("si", "2451.66 kN > 2451.65 kN")])
def test_rounding_never_makes_a_failure_look_like_a_pass(units, found):
    book = compose(beams({"B1": 249.999}), units=units)
    assert f"{found} | 1.000004" in text(book.front)
    assert found in text(book.body)


def test_forty_items_share_one_worked_step_and_none_is_lost():
    strengths = {f"B{n}": 5.05 + 0.1 * n for n in range(40)}  # each carries 6.25 tf
    record = beams(strengths)
    book = compose(record)
    shears = [block for block in book.body if isinstance(block, Step) and block.keywords.endswith(".shear")]
    assert [(step.keywords, step.state) for step in shears] == [("beams[B0].shear", "fail"), ("beams[B12].shear", "")]
    on_the_page = text(book.body)
    for name, V_n in strengths.items():
        assert f"\n{name} | {6.25 / V_n:.3f}{' fail' * (V_n < 6.2)}\n" in on_the_page
    assert {path for path, item in (record["values"] | record["checks"]).items() if item["used"]} <= set(book.anchors)


@pytest.mark.parametrize(
    ("unit", "system", "shown", "factor"),
    [
        ("tf*m", "si", "kN*m", 9.80665),
        ("kgf/cm^2", "si", "MPa", 0.0980665),
        ("tf/m^2", "si", "kPa", 9.80665),
        ("cm^4", "si", "mm^4", 1e4),
        ("kN/m^3", "tf", "tf/m^3", 1 / 9.80665),
        ("MPa", "tf", "kgf/cm^2", 1 / 0.0980665),
        ("s", "si", "s", 1),
    ],
)
def test_units(unit, system, shown, factor):
    assert conversion(unit, system) == (shown, pytest.approx(factor))


def test_a_plot_of_candidates_shows_where_another_takes_over():
    [figure] = [block for block in compose(beams({"B1": 300})).body if isinstance(block, Figure)]
    _, changes = takeovers(figure.plot["series"], figure.plot["governs"])
    assert [name for _, _, name in changes] == ["V_spectral", "V_low"]
    assert changes[1][0] == pytest.approx(1.25, abs=0.02)  # 0.1 s / T × 1.25 = 0.1
    assert in_units(figure.plot, "si")["series"][1]["y"][0] == pytest.approx(980.665)
    picture = draw(figure.plot, "zh", "si")
    assert all(said in picture.decode() for said in ("V_low →", "地震力 (kN)", "0.45 s"))
    assert picture == draw(figure.plot, "zh", "si")


def test_curves_that_would_hide_each_other_share_a_name():
    curves = [{"name": name, "x": [0, 1], "y": [0, y]} for name, y in (("A", 1), ("B", 2), ("C", 1))]
    assert [(curve["name"], curve["y"]) for curve in distinct(curves)] == [("A, C", [0, 1]), ("B", [0, 2])]
