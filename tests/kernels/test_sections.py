"""The section kernels against closed forms and against concreteproperties."""

import math
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from seisclause.basics.errors import KernelError
from seisclause.kernels.sections import moment_curvature, rc_section, section_balance, section_strength

pytestmark = pytest.mark.filterwarnings("ignore:Initial compressive and tensile")

BLOCK = {"f_c": 28e6, "f_y": 420e6, "E_s": 200e9, "eps_cu": 0.003, "alpha_1": 0.85, "beta_1": 0.85}
STEEL = {"steel_strains": np.array([0, 0.0021, 0.1]), "steel_stresses": np.array([0, 420e6, 420e6]), "eps_y": 0.0021}
RING = {"cover": 0.08, "bar_area": 8e-4}
SECTIONS = {
    "rectangular": {"depth": 1.2, "width": 0.7, "bars": 14, "bars_on_width": 3, **RING},
    "circular": {"depth": 1.2, "bars": 14, **RING},
    "hollow_rectangular": {"depth": 2.0, "width": 1.4, "wall": 0.3, "bars": 12, "inner_bars": 4, **RING},
    "hollow_circular": {"depth": 1.6, "wall": 0.3, "bars": 10, "inner_bars": 6, **RING},
}


def section(shape):
    return rc_section(shape, **SECTIONS[shape])["section"]


def beam(**steel):
    return rc_section("rectangular", depth=0.6, width=0.3, cover=0.06, **steel)["section"]


def concrete(strains, stresses):
    return {"concrete_strains": np.array(strains), "concrete_stresses": np.array(stresses)}


def other_program(shape, service=((-0.01, 0, 0.002, 0.01), (0, 0, 28e6, 28e6))):
    """The same section in concreteproperties, in N and mm."""
    profiles = pytest.importorskip("concreteproperties.stress_strain_profile")
    from concreteproperties import Concrete, ConcreteSection, SteelBar, add_bar
    from sectionproperties.pre.library import circular_section_by_area, rectangular_section

    curve = profiles.ConcreteServiceProfile(list(service[0]), [s / 1e6 for s in service[1]], ultimate_strain=0.004)
    block = profiles.RectangularStressBlock(28, alpha=0.85, gamma=0.85, ultimate_strain=0.003)
    mix = Concrete("concrete", 0, curve, "grey", block, 0)
    steel = SteelBar("steel", 0, profiles.SteelElasticPlastic(420, 200e3, 0.1), "black")
    given = SECTIONS[shape]

    def figure(inset):
        d, b = (1000 * (given.get(key, given["depth"]) - 2 * inset) for key in ("depth", "width"))
        if "circular" in shape:
            return circular_section_by_area(math.pi * d * d / 4, 40, mix)
        return rectangular_section(d, b, mix).shift_section(-b / 2, -d / 2)

    geometry = figure(0) - figure(given["wall"]) if "wall" in given else figure(0)
    ours = section(shape)
    for x, y in zip(ours.x, ours.y, strict=True):
        geometry = add_bar(geometry, 800, steel, 1000 * x, 1000 * y)
    return ConcreteSection(geometry, moment_centroid=(0, 0))


def test_gross_properties():
    tube = rc_section("hollow_circular", **SECTIONS["hollow_circular"])
    assert tube["A_g"] == approx(math.pi / 4 * (1.6**2 - 1))
    assert tube["I_x"] == approx(math.pi / 64 * (1.6**4 - 1))
    assert tube["A_s"] == approx(16 * 8e-4)
    box = rc_section("hollow_rectangular", **SECTIONS["hollow_rectangular"])
    assert (box["I_x"], box["I_y"]) == approx(((1.4 * 8 - 0.8 * 1.4**3) / 12, (2 * 1.4**3 - 1.4 * 0.8**3) / 12))


def test_bars_stand_where_described():
    bars = section("rectangular")
    assert sorted(bars.x[bars.y > 0.519]) == approx([-0.27, 0, 0.27])
    assert sorted(bars.y[bars.x > 0.269]) == approx(np.linspace(-0.52, 0.52, 6))
    tube = section("hollow_circular")
    assert np.hypot(tube.x, tube.y) == approx([0.72] * 10 + [0.58] * 6)


def test_singly_reinforced_beam_in_each_sense():
    a = 15e-4 * 420e6 / (0.85 * 28e6 * 0.3)
    placed = {"x": np.array([0.0]), "y": np.array([-0.24]), "area": np.array([15e-4])}
    for steel, M_x in (({"bottom_area": 15e-4}, 0), ({"top_area": 15e-4}, -1), ({"placed": placed}, 5)):
        result = section_strength(beam(**steel), 0, **BLOCK, M_x=M_x)
        assert result["M_n"] == approx(15e-4 * 420e6 * (0.54 - a / 2))
        assert result["c"] == approx(a / 0.85)
        assert result["eps_t"] == approx(0.003 * (0.54 * 0.85 / a - 1))


def test_balanced_point_and_axial_strengths():
    column = beam(top_area=15e-4, bottom_area=15e-4)
    result = section_balance(column, **BLOCK)
    c = 0.54 * 0.003 / 0.0051
    block, top, bottom = 0.85 * 28e6 * 0.3 * 0.85 * c, 15e-4 * (420e6 - 0.85 * 28e6), 15e-4 * 420e6
    assert (result["c_b"], result["P_b"]) == approx((c, block + top - bottom))
    assert result["M_b"] == approx(block * (0.3 - 0.85 * c / 2) + (top + bottom) * 0.24)
    assert (result["P_0"], result["P_t"]) == approx((0.85 * 28e6 * (0.18 - 30e-4) + 2 * bottom, 2 * bottom))
    for N in (result["P_0"], -result["P_t"]):
        assert section_strength(column, N, **BLOCK)["M_n"] == approx(0, abs=1e-4 * result["M_b"])


@pytest.mark.parametrize("shape", SECTIONS)
def test_biaxial_strength_matches_concreteproperties(shape):
    theirs = other_program(shape).ultimate_bending_capacity(theta=-0.6, n=5e6)
    ours = section_strength(section(shape), 5e6, **BLOCK, M_x=theirs.m_x, M_y=theirs.m_y)
    assert (ours["M_nx"], ours["M_ny"]) == approx((theirs.m_x / 1e3, theirs.m_y / 1e3), rel=1e-3)
    assert ours["c"] == approx(theirs.d_n / 1e3, rel=5e-3)  # its circles are polygons, whose corners stand out


@pytest.mark.parametrize("shape", SECTIONS)
def test_the_moment_has_the_direction_asked_for_at_any_axial_force(shape):
    column, rng = section(shape), np.random.default_rng(1)
    limits = section_balance(column, **BLOCK)
    for N, angle in zip(rng.uniform(-limits["P_t"], limits["P_0"], 40), rng.uniform(-3.1, 3.1, 40), strict=True):
        result = section_strength(column, N, **BLOCK, M_x=math.cos(angle), M_y=math.sin(angle))
        assert math.atan2(result["M_ny"], result["M_nx"]) == approx(angle, abs=1e-4)


def test_first_yield_is_that_of_the_cracked_elastic_section():
    result = moment_curvature(beam(bottom_area=15e-4), 0, **concrete([0, 0.01], [0, 250e6]), **STEEL, eps_cu=0.004)
    n_rho = 8 * 15e-4 / (0.3 * 0.54)
    k = math.sqrt(2 * n_rho + n_rho**2) - n_rho
    assert result["c_y"] == approx(k * 0.54, rel=1e-3)
    assert result["phi_y"] == approx(0.0021 / (0.54 * (1 - k)), rel=1e-3)
    assert result["M_y"] == approx(15e-4 * 420e6 * 0.54 * (1 - k / 3), rel=1e-3)
    assert (np.diff(result["curvatures"]) > 0).all()


def test_ultimate_point_under_a_parabola():
    strains = np.linspace(0, 0.002, 60)
    parabola = concrete(strains, 28e6 * (1 - (1 - strains / 0.002) ** 2))
    result = moment_curvature(beam(top_area=15e-4), 0, **parabola, **STEEL, eps_cu=0.002, compressed="bottom")
    c = 15e-4 * 420e6 / (2 / 3 * 28e6 * 0.3)
    assert result["limit"] == "concrete"
    assert (result["phi_u"], result["M_u"]) == approx((0.002 / c, 15e-4 * 420e6 * (0.54 - 3 * c / 8)), rel=1e-3)


def test_a_core_outlives_its_cover():
    """With rigid-plastic concrete and a cover that carries nothing, the core is a smaller beam."""
    core = {"core_strains": np.array([0, 1e-6]), "core_stresses": np.array([0, 30e6]), "core_cover": 0.04}
    cover = concrete([0, 1e-6], [0, 1.0])
    result = moment_curvature(beam(bottom_area=30e-4), 0, **cover, **core, **STEEL, eps_cu=0.01, eps_cu_depth=0.04)
    a = 30e-4 * 420e6 / (30e6 * 0.22)
    assert result["M_u"] == approx(30e-4 * 420e6 * (0.5 - a / 2), rel=1e-3)
    assert result["phi_u"] == approx(0.01 / a, rel=0.02)


def test_other_limits():
    light = moment_curvature(beam(bottom_area=1e-4), 0, **concrete([0.002], [28e6]), **STEEL, eps_cu=0.05)
    assert light["limit"] == "steel"
    assert light["phi_u"] * (0.54 - light["c_u"]) == approx(0.1)
    brittle = concrete([0, 0.002, 0.004], [0, 28e6, 0])
    column = beam(top_area=5e-4, bottom_area=5e-4)
    assert moment_curvature(column, 3.5e6, **brittle, **STEEL, eps_cu=0.05)["limit"] == "axial"
    early = moment_curvature(column, 1e6, **brittle, **STEEL, eps_cu=0.003, eps_cy=0.001)
    assert early["phi_y"] * early["c_y"] == approx(0.001)


def test_curve_matches_concreteproperties():
    strains, stresses = [0, 0.001, 0.002, 0.006], [0, 21e6, 28e6, 14e6]
    ours = moment_curvature(section("rectangular"), 3e6, **concrete(strains, stresses), **STEEL, eps_cu=0.004)
    theirs = other_program("rectangular", ([-0.01, *strains], [0, *stresses]))
    from concreteproperties.results import MomentCurvatureResults
    from scipy.optimize import brentq

    for curvature, moment in ((ours["phi_y"], ours["M_y"]), (ours["phi_u"], ours["M_u"])):
        state = MomentCurvatureResults(theirs.default_units, theta=0, n_target=3e6)
        brentq(theirs.service_normal_force_convergence, 0, 0.005, args=(curvature / 1e3, state), rtol=1e-5)
        assert moment == approx(state._m_x_i / 1e3, rel=1e-3)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"shape": "oval"}, "must be one of"),
        ({"width": None}, "positive width"),
        ({"bars": 7}, "even number"),
        ({"bars": 8.5}, "whole number"),
        ({"bars_on_width": 8}, "from 2 to 7"),
        ({"bars": None}, "no steel"),
        ({"cover": 0.4}, "more than half"),
        ({"shape": "hollow_rectangular", "wall": 0.05}, "outside the concrete"),
        ({"shape": "hollow_rectangular", "wall": 0.4}, "no void"),
        ({"shape": "circular", "top_area": 1e-3}, "for rectangles"),
    ],
)
def test_bad_sections_are_refused(change, message):
    with pytest.raises(KernelError, match=message):
        rc_section(**{"shape": "rectangular", **SECTIONS["rectangular"], **change})


def test_impossible_loads_and_curves_are_errors():
    column, curve = section("circular"), concrete([0.002], [28e6])
    with pytest.raises(KernelError, match="beyond the section's strength"):
        section_strength(column, 1e8, **BLOCK)
    with pytest.raises(KernelError, match="no moment in that direction"):
        section_strength(beam(bottom_area=40e-4), 5.7e6, **BLOCK)
    with pytest.raises(KernelError, match="alone"):
        moment_curvature(column, 1e8, **curve, **STEEL, eps_cu=0.004)
    with pytest.raises(KernelError, match="must rise"):
        moment_curvature(column, 0, **concrete([0, 0.002, 0.001], [0, 1e6, 2e6]), **STEEL, eps_cu=0.004)
    with pytest.raises(KernelError, match="core curve needs as many"):
        moment_curvature(column, 0, **curve, **STEEL, eps_cu=0.004, core_strains=np.array([0.01]))


def test_sections_load_nothing_heavier_than_numpy():
    script = (
        "import sys, seisclause.mechanics.sections.section_strength, seisclause.mechanics.sections.moment_curvature;"
        "sys.exit(bool({'scipy', 'sympy', 'pint', 'concreteproperties'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
