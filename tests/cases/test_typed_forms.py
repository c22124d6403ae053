"""Values as engineers type them, and the readers of quantities, formulas and cases on any text."""

from contextlib import suppress
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from seisclause.basics.errors import InputError
from seisclause.cases.files import read_case
from seisclause.language.parser import FormulaError, parse
from seisclause.packs.fields import Unreadable, read_quantity

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=150)
G = Fraction("9.80665")
SIZES = {
    "m": {"m": 1, "cm": Fraction(1, 100), "公分": Fraction(1, 100), "KM": 1000},
    "tf": {"tf": 1000 * G, "T": 1000 * G, "噸": 1000 * G, "kg": G, "kN": 1000},
    "kgf/cm^2": {"kg/cm²": 10_000 * G, "kg/cm2": 10_000 * G, "t/m2": 1000 * G, "MPa": 10**6, "N/mm^2": 10**6},
    "tf*m": {"tf-m": 1000 * G, "t·m": 1000 * G, "kN m": 1000, "kNm": 1000},
    "m/s^2": {"g": G, "gal": Fraction(1, 100)},
}
UNITS = [(like, unit, size) for like, sizes in SIZES.items() for unit, size in sizes.items()]
WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


@SEEDED
@given(st.decimals(-(10**9), 10**9, places=3), st.sampled_from(UNITS), st.sampled_from(["f", ",f", "e"]), st.booleans())
def test_a_quantity_is_read_exactly(number, unit, form, is_wide):
    like, spelt, size = unit
    text = f"{number:{form}} {spelt}"
    assert read_quantity(text.translate(WIDE) if is_wide else text, like) == float(Fraction(number) * size)


@SEEDED
@given(st.text("0123456789.,eE+-/^*() mkgtfcN%²", max_size=16), st.sampled_from([*SIZES, ""]))
def test_any_text_is_a_finite_quantity_or_is_refused(text, like):
    with suppress(Unreadable):
        assert abs(read_quantity(text, like)) <= 1e100


@pytest.mark.parametrize("text", ["15", "15 tf", "1,5 m", "1,50 m", "1.500,5 m", "3-5 m", "nan m", "1e999 m", "5 Mm"])
def test_what_is_no_one_length_is_refused(text):
    with pytest.raises(Unreadable):
        read_quantity(text, "m")


TREES = st.recursive(
    st.sampled_from(["a", "f_c", "2", "0.5"]), lambda part: st.tuples(st.sampled_from("+-*/"), part, part), max_leaves=8
)


def spelt(tree, least=0):
    """With only the brackets that arithmetic needs."""
    if isinstance(tree, str):
        return tree
    rank = 1 + (tree[0] in "*/")
    text = f"{spelt(tree[1], rank)} {tree[0]} {spelt(tree[2], rank + 1)}"
    return f"({text})" if rank < least else text


def shape(expr):
    return (expr.op, *map(shape, expr.args)) if expr.args else expr.text


@SEEDED
@given(TREES)
def test_a_formula_binds_as_arithmetic_does(tree):
    assert shape(parse(spelt(tree))) == tree


@SEEDED
@given(
    st.lists(st.sampled_from([*'()[]+-^<=,."', "a", "1", "max", "for", "in", "if", "else", "..", "噸"]), max_size=10)
)
def test_any_text_is_a_formula_or_is_refused_at_a_place_in_it(words):
    text = " ".join(words)
    try:
        expr = parse(text)
    except FormulaError as error:
        expr = error
    assert 0 <= expr.start <= len(text)


def case(tmp_path, inputs, code="railway-2021", encoding="utf-8"):
    (tmp_path / "c.yaml").write_bytes(f"code: {code}\r\ninputs: {inputs}\r\n".encode(encoding))
    return read_case(tmp_path / "c.yaml").tree


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp950"])
@pytest.mark.parametrize(
    ("typed", "proper"),
    [("桃園縣 蘆竹鄉", "桃園市 蘆竹區"), ("臺中縣 梧棲鎮", "臺中市 梧棲區"), ("台中市 梧棲區", "臺中市 梧棲區")],
)
def test_former_names_in_any_encoding(tmp_path, encoding, typed, proper):
    tree = case(tmp_path, "{{county: {}, township: {}}}".format(*typed.split()), encoding=encoding)
    assert f"{tree['county']} {tree['township']}" == proper


def test_chinese_names_and_choices(tmp_path):
    tree = case(tmp_path, "{地盤種類: 第二類地盤, 樓高: １５公尺, regular: 是}", "building-2006")
    assert tree == {"site_class": 2, "h_n": 15, "regular": True}


@pytest.mark.parametrize("inputs", ["\n  h_n：15 m\n  R：　4", "\n  h_n: 15 m\n  R:\xa04"])
def test_a_full_width_colon_or_space_after_a_key(tmp_path, inputs):
    assert case(tmp_path, inputs, "building-2006") == {"h_n": 15, "R": 4}


def test_a_note_keeps_its_full_width_colon(tmp_path):
    tree = case(tmp_path, "\n  hoops_detailed:\n    answer: yes\n    note: |\n      圖號：S-12")
    assert tree["hoops_detailed"]["note"] == "圖號：S-12"


def test_letter_case_is_kept_where_two_names_differ_by_it(tmp_path):
    with pytest.raises(InputError, match="L_e|L_E"):
        case(tmp_path, "{girder_ends: [{l_e: 1 m}]}")


def test_an_unfilled_collection_is_absent_and_an_empty_one_is_not(tmp_path):
    assert case(tmp_path, "{walls: [], piers: [{id: , height: }]}") == {"walls": []}


ALIASES = "".join(f"\n  a{n}: &a{n} [{', '.join([f'*a{n - 1}' if n else '1'] * 10)}]" for n in range(9))


@pytest.mark.parametrize(("inputs", "limit"), [("[" * 99 + "]" * 99, "32 levels"), (ALIASES, "1,000,000 values")])
def test_limits_of_a_case_file(tmp_path, inputs, limit):
    with pytest.raises(InputError, match=f"limit of {limit}"):
        case(tmp_path, inputs)


def test_limit_of_a_file(tmp_path):
    with (tmp_path / "c.yaml").open("wb") as file:
        file.truncate(64 * 2**20 + 1)
    with pytest.raises(InputError, match="limit of 64 MiB"):
        read_case(tmp_path / "c.yaml")


@pytest.mark.parametrize("formula", ["-" * 200 + "1", "1" + "+1" * 10_000], ids=["depth", "length"])
def test_limits_of_a_formula(formula):
    with pytest.raises(FormulaError, match="limit"):
        parse(formula)
