"""Analysis exports, real and of our own making, and the bilinear fit."""

import io
import math

import numpy as np
import openpyxl
import pytest
from kernel_support import G, call, real_file
from pytest import approx

from seisclause.basics.errors import KernelError
from seisclause.basics.files import Attachment

TF = 1000 * G
MODAL = """TABLE:  Modal Participating Mass Ratios
OutputCase,StepType,StepNum,Period,UX,UY,SumUX
Text,Text,Unitless,Sec,Unitless,Unitless,Unitless
MODAL,Mode,1,1.2,0.1,0.7,0.1
MODAL,Mode,2,0.8,0.75,0.05,0.85
"""
JOINTS = """TABLE:  Assembled Joint Masses
Joint,MassSource,U1,U2,U3
Text,Text,KN-s2/m,KN-s2/m,KN-s2/m
1,M,0,0,0
2,M,10,10,0
3,M,20,30,0
SumAccelUX,M,30,0,0

TABLE:  Joint Displacements
Joint,OutputCase,U1,U2,U3
Text,Text,mm,mm,mm
3,EX,-200,0,0
2,EX,-100,0,0
4,EX,-250,0,0
3,EY,0,50,0
2,EY,0,40,0
"""
CURVE = "Step,Displacement (mm),Base Shear (kN)\n0,1,0\n1,-9,-100\n2,-39,-130\n\n,5,7\n"


def read(kernel, text, **options):
    return call(kernel, file=Attachment("a.csv", text.encode()), **options)


def test_the_real_modal_table_is_in_percent_and_ends_before_its_sum():
    result = call("read_modal_table", file=real_file("analysis/etabs_modal_mass.xlsx"))
    assert len(result["periods"]) == 9
    assert result["mass_ratios_x"][:2] == approx([0.021592, 0.835511])
    assert (result["total_ratio_y"], result["period_x"], result["period_rz"]) == approx((1, 0.295416, 0.2927))
    assert result["period_z"] is None


@pytest.mark.parametrize(("sheet", "period", "share"), [("All-X", 1.6197, 0.78), ("All-Y", 1.3929, None)])
def test_the_real_viaduct_has_the_periods_that_another_tool_found(sheet, period, share):
    file = real_file("analysis/sap2000_viaduct_nodes.xlsx")
    result = call("read_joint_table", file=file, sheet=sheet, mass_unit="tf-s2/m", length_unit="m")
    assert len(result["weights"]) == 170
    assert 2 * math.pi * math.sqrt(result["sum_wu2"] / (9.81 * result["sum_wu"])) == approx(period, abs=5e-5)
    if share:
        assert result["sum_wu"] ** 2 / result["sum_wu2"] / result["weight"] == approx(share, abs=0.005)


def test_the_real_pushover_curve_is_fitted_up_to_where_it_turns_back():
    curve = call("read_pushover_curve", file=real_file("analysis/etabs_pushover_curve.xlsx"))
    u, f = curve["displacements"], curve["forces"]
    assert (len(u), u[12], f[12]) == approx((16, 0.131634, 85.5657 * TF))
    fit = call("bilinear_fit", **curve, secant_share=0.6, residual_share=0.5)
    u_y, f_y, end, last = (fit[f"{at}_{what}"] for at in ("yield", "ultimate") for what in ("displacement", "force"))
    assert (end, last) == approx((0.131932, 144.1133 * TF))
    assert np.trapezoid([0, f_y, last], [0, u_y, end]) == approx(np.trapezoid(f[:12], u[:12]))
    assert np.interp(0.6 * u_y, u[:12], f[:12]) == approx(0.6 * f_y)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (MODAL, {}),
        (MODAL + "RITZ,Mode,1,9,1,1,1\n", {"load_case": "MODAL"}),
        ("Mode No\tPeriod (sec)\tTRAN-X\tTRAN-Y\n1\t1.2\t10\t70\n2\t0.8\t75\t5\nSum\t\t85\t75\n", {}),
        ("週期,UX,UY\n1.2,10 %,70%\n0.8,75 %,5%\n", {}),
        ("Period,UX,UY\n1.2,0.1,0.7\n0.8,0.75,0.05\n", {"ratio_unit": "fraction"}),
    ],
)
def test_modal_tables(text, options):
    result = read("read_modal_table", text, **options)
    assert result["mass_ratios_x"] == approx([0.1, 0.75])
    assert (result["total_ratio_y"], result["period_x"], result["period_y"]) == approx((0.75, 0.8, 1.2))
    assert result["total_ratio_z"] is None


def test_under_one_percent_is_not_taken_for_most_of_the_mass():
    assert read("read_modal_table", "Period,UX (%)\n1,0.95\n")["total_ratio_x"] == approx(0.0095)


def test_masses_and_displacements_are_joined_by_joint():
    result = read("read_joint_table", JOINTS, load_case="EX", direction="x")
    assert result["weights"] == approx([0, 10 * TF, 20 * TF])
    assert result["displacements"] == approx([0, 0.1, 0.2])
    assert (result["sum_wu"], result["sum_wu2"], result["greatest_displacement"]) == approx((5 * TF, 0.9 * TF, 0.25))
    assert read("read_joint_table", JOINTS, load_case="EY", direction="y")["sum_wu"] == approx(1.9 * TF)


def test_a_sheet_is_chosen_by_name():
    book, data = openpyxl.Workbook(), io.BytesIO()
    for name, displacement in (("X", 0.1), ("Y", 0.3)):
        sheet = book.create_sheet(name)
        for row in (["Node", "Mass", "Displacement"], [1, 2, displacement], [None, 0], ["P1", 3, displacement]):
            sheet.append(row)
    book.save(data)
    arguments = {"file": Attachment("a.xlsx", data.getvalue()), "mass_unit": "t", "length_unit": "m"}
    assert call("read_joint_table", sheet="Y", **arguments)["sum_wu"] == approx(1.5 * TF)
    with pytest.raises(KernelError, match='Give the sheet: "X", "Y"'):
        call("read_joint_table", **arguments)
    with pytest.raises(KernelError, match='no sheet "Z"'):
        call("read_joint_table", sheet="Z", **arguments)


def test_a_curve_is_made_positive_and_measured_from_its_first_step():
    curve = read("read_pushover_curve", CURVE)
    assert curve["displacements"] == approx([0, 0.01, 0.04])
    assert curve["forces"] == approx([0, 1e5, 1.3e5])


EX = {"load_case": "EX", "direction": "x"}


@pytest.mark.parametrize(
    ("kernel", "text", "options", "message"),
    [
        ("modal_table", "", {}, "holds no table"),
        ("modal_table", "PK\x03\x04", {}, "cannot be read as a table"),
        ("modal_table", MODAL.replace("Mass Ratios", "Factors"), {}, "holds no table"),
        ("modal_table", MODAL + MODAL, {}, "holds 2 tables"),
        ("modal_table", "Period,UX\n1,0.95\n", {}, "Give the ratio_unit"),
        ("modal_table", "Period,UX\n1,95\n", {"ratio_unit": "fraction"}, "are in percent"),
        ("modal_table", "Period,UX\n1,80\n0.5,95\n", {}, "a.csv:3: the mass ratios in X add up to over"),
        ("modal_table", "Period,UX\n1,80\n0,5\n", {}, "a.csv:3: a period must be above zero"),
        ("modal_table", "Period,UX\n1,80\n0.5,-5\n", {}, "negative"),
        ("modal_table", "Period,UX\n1,80\n0.5,#REF!\n", {}, 'a.csv:3: "#REF!" is not a number'),
        ("modal_table", "Period,UX\n1,80\n\n0.5,5\n", {}, "a.csv:4: the table goes on after its end in row 3"),
        ("modal_table", "Period,UX,UX\n1,80,80\n", {}, 'two columns are headed "UX"'),
        ("modal_table", MODAL + "MODAL,Mode,2,0.8,0.1,0.05,0.85\n", {}, 'mode "2" is in row 5 too'),
        ("modal_table", "Period,UX\n1,80\n", {"load_case": "A"}, "no column of load cases"),
        ("joint_table", JOINTS, {"direction": "x"}, 'load cases "EX", "EY"'),
        ("joint_table", JOINTS, {"load_case": "EX"}, "Give the direction"),
        ("joint_table", JOINTS, EX | {"direction": "z"}, "no mass moves"),
        ("joint_table", JOINTS, EX | {"length_unit": "m"}, "is in mm, but the length_unit is given as m"),
        ("joint_table", JOINTS.replace("2,EX", "5,EX"), EX, 'no displacement for joint "2"'),
        ("joint_table", JOINTS.replace("2,M,10", "2,M,-10"), EX, "a.csv:5: a mass must not be negative"),
        ("joint_table", JOINTS.replace("2,M,10", "2,M,"), EX, "a.csv:5: a number is missing"),
        ("joint_table", JOINTS.replace("3,M,20", ",M,20"), EX, "a.csv:6: this row has no name"),
        ("joint_table", "Node,Mass,Displacement\n1,1,1\n", {}, "Give the mass_unit"),
        ("pushover_curve", CURVE.replace("kN", "kN-m"), {}, "measures a moment"),
        ("pushover_curve", "Displacement (m),Force (tf)\n0,0\n1,0\n", {}, "never leaves the origin"),
    ],
)
def test_refusals(kernel, text, options, message):
    with pytest.raises(KernelError, match=message):
        read(f"read_{kernel}", text, **options)


@pytest.mark.parametrize(
    ("u", "f", "options", "expected"),
    [
        ([0, 1, 2, 6], [0, 5, 10, 12], {}, (2, 10, 6, 0.1)),
        ([0, 1, 2, 6], [0, 5, 10, 12], {"secant_share": 0.6}, (2, 10, 6, 0.1)),
        ([2, 6], [10, 12], {"limit": 4}, (2, 10, 4, 0.1)),
        ([1, 2, 5], [10, 10, 10], {}, (1, 10, 5, 0)),
        ([1, 5], [10, 0], {"residual_share": 0.8}, (1, 10, 1.8, -0.25)),
        ([1, 2], [3, 6], {}, (2, 6, 2, 0)),
        # The area is 29 = 3 f - f² / 20.
        ([1, 3], [10, 14], {"hardening": False}, (3 - 3.2**0.5, 30 - 320**0.5, 3, 0)),
    ],
)
def test_bilinear_fits(u, f, options, expected):
    fit = call("bilinear_fit", displacements=u, forces=f, **options)
    fields = ("yield_displacement", "yield_force", "ultimate_displacement", "post_yield_ratio")
    assert [fit[field] for field in fields] == approx(expected, abs=1e-7)
    assert fit["ductility"] == approx(expected[2] / expected[0])


@pytest.mark.parametrize(
    ("u", "f", "options", "message"),
    [
        ([1, 2], [1], {}, "2 displacements but 1 forces"),
        ([-1, -2], [1, 2], {}, "rise from the origin"),
        ([1, 2], [1, 5], {}, "stiffens"),
        ([1, 2], [1, 5], {"secant_share": 0.6}, "stiffens"),
        ([1, 2], [1, 1], {"secant_share": 60}, "between 0 and 1"),
        ([1, 2], [1, 1], {"limit": 0}, "above zero"),
    ],
)
def test_a_fit_refuses(u, f, options, message):
    with pytest.raises(KernelError, match=message):
        call("bilinear_fit", displacements=u, forces=f, **options)
