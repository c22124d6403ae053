"""Every formula that a report prints with numbers is worked through, as printed, and must give what is printed."""

import pytest
from printed_maths import claims, holds
from support import ROOT

import seisclause
from seisclause.audit.evaluation import Evaluation
from seisclause.audit.record import make_record
from seisclause.cases.files import read_cases
from seisclause.reports.book.compose import compose
from seisclause.reports.book.model import Figure, Step, text_of
from seisclause.reports.maths.boxes import symbol
from seisclause.reports.maths.notations import latex
from seisclause.reports.writers import html


def printed(record, lang="en", units="tf"):
    book = compose(record, lang, units)
    book.front, book.body = ([b for b in part if not isinstance(b, Figure)] for part in (book.front, book.body))
    return list(claims(html.write(book).decode()))


@pytest.mark.parametrize(
    ("example", "least"),
    [
        ("railway-2021/examples/near-fault-liquefiable", 400),
        ("building-2006/examples/worked-example-2-near-fault", 25),
        ("building-2024/examples/workbook-soft-site", 25),
        ("bridge-retrofit/examples/pier-1974-steel-jacket", 40),
        ("port-japan-1999/examples/piled-wharf", 20),
        ("rc-evaluation-1989/examples/second-method", 20),
    ],
)
def test_examples(example, least):
    record = make_record(Evaluation(read_cases(ROOT / f"clauses/{example}.yaml")[0], []))
    for lang, units in (("en", "tf"), ("zh", "si")):
        found = printed(record, lang, units)
        assert len(found) >= least
        assert [text for *claim, text in found if not holds(*claim)] == []


FORMULAS = {
    "a - (b - c)": "a − (b − c)",
    "a - b - c": "a − b − c",
    "c + a * b": "c + a × b",
    "(a + b) * c": "(a + b) × c",
    "a / (b * c)": "a/(b × c)",
    "a / b / c": "(a/b)/c",
    "a / (b / c)": "a/(b/c)",
    "-(a + b)": "−(a + b)",
    "-c^2": "−c^2",
    "(-c)^2": "(−c)^2",
    "c^2": "c^2",
    "(a^b)^2": "(a^b)^2",
    "a^(b + c)": "a^(b + c)",
    "(a / b)^(3/4)": "(a/b)^(3/4)",
    "a - c": "a − c",
    "a * -b": "a × (−b)",
    "sqrt(a + b) * abs(c)": "√(a + b) × |c|",
    "(a - near) * 1000": "(a − near) × 1000",
    "ceil(near / a)": "⌈near/a⌉",
    "a / tiny^2": "a/tiny^2",
    "sin(30 [deg] + atan(b))": "sin(30° + atan(b))",
    "(L^2 in [cm^2]) / 7": "{L^2}_cm²/7",
    "b * (a if c > 0 else a + b)": "b × (a + b)",
}


@pytest.fixture(scope="module")
def algebra(tmp_path_factory):
    folder = tmp_path_factory.mktemp("algebra")
    (folder / "pack.yaml").write_text("id: algebra\ntitle: {en: A, zh: A}\nsource: None\nscope: {en: A, zh: A}\n")
    lines = ['clause: "1"', "title: {en: A, zh: A}", "inputs:", "  L: {title: {en: A, zh: A}, unit: m}"]
    lines += [f"  {name}: {{title: {{en: A, zh: A}}}}" for name in ("a", "b", "c", "near", "tiny")]
    lines += ["rules:", *(f'  r{n}: {{title: {{en: A, zh: A}}, formula: "{f}"}}' for n, f in enumerate(FORMULAS))]
    (folder / "1-a.yaml").write_text("\n".join(lines))
    inputs = {"a": 7.123456, "b": 1.3, "c": -2.7, "near": 7.123461, "tiny": 3.3e-7, "L": "1.23456 m"}
    return seisclause.load(folder).check(inputs).record


def test_formulas_keep_their_order_and_brackets(algebra):
    steps = [block for block in compose(algebra).body if isinstance(block, Step)]
    assert [text_of(step.body[0].spans).split(" = ")[1] for step in steps] == list(FORMULAS.values())


def test_negative_numbers_small_differences_and_steps_work_through(algebra):
    found = [claim for claim in printed(algebra) if claim[1] == "="]
    assert len(found) == len(FORMULAS)
    assert [text for *claim, text in found if not holds(*claim)] == []


def test_the_reader_of_these_tests_notices_lost_brackets():
    lost = "<math><mrow><mn>5</mn><mo>−</mo><mn>3</mn><mo>−</mo><mn>1</mn><mo>=</mo><mn>3</mn></mrow></math>"
    assert [holds(*claim) for *claim, _ in claims(f"<p>{lost}</p>")] == [False]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("alpha_y", r"{α}_{\text{y}}"),
        ("Sa_II", r"{S}_{\text{a,II}}"),
        ("V_star", r"{V}^{\ast }"),
        ("gamma", "γ"),
        ("E", "E"),
        ("hoop_spacing", r"\text{hoop}\_\text{spacing}"),
    ],
)
def test_symbols(name, expected):
    assert latex(symbol(name)) == expected
