"""Analyses against a published example, closed forms and OpenSeesPy."""

import math
from dataclasses import replace

import numpy as np
import pytest
from kernel_support import G, call, rows, shaking
from pytest import approx

from seisclause.basics.errors import KernelError

INCH = 0.0254


def two_storey_matrices(scale):
    return call("matrix_model", stiffness=[scale * k for k in (54.88, -17.51, -17.51, 11.61)], mass=[2, 1])["model"]


def two_storey_frame(scale):
    """The frame behind those matrices: a bay of 2h, with 2EI in the lower columns and beam and EI above."""
    nodes = [
        {"id": f"{side}{z}", "x": x, "z": z} | ({"weight": G / z, "floor": str(z)} if z else {"support": "fixed"})
        for z in range(3)
        for side, x in (("L", 0), ("R", 2))
    ]
    ends = {"L0 L1": 2, "R0 R1": 2, "L1 R1": 2, "L1 L2": 1, "R1 R2": 1, "L2 R2": 1}
    members = rows(*({"start": pair[:2], "end": pair[3:], "I_3": I} for pair, I in ends.items()), E=scale, A=1e7)
    return call("frame_model", nodes=rows(*nodes), members=members, plane=True)["model"]


@pytest.mark.parametrize(("build", "field"), [(two_storey_matrices, "node_u"), (two_storey_frame, "storey_u")])
def test_the_two_storey_frame_of_the_harbour_papers(build, field):
    """港灣構造物設計法講習班論文集 (2004), paper 4, part 4."""
    scale = (4.023 / 2.198) ** 2
    modal = call("vibration_modes", model=build(scale), damping=0.05, count=2)
    omegas = 2 * np.pi / modal["periods"]
    assert omegas / math.sqrt(scale) == approx([2.198, 5.850], abs=1e-3)
    assert modal["participation_x"] == approx([1.365, -0.365], abs=1e-3)
    Sa = np.array([13.721, 4.536]) * INCH * omegas**2 / G
    peaks = call("spectrum_response", modes=modal["modes"], Sa=Sa, combination="SRSS")
    assert peaks[field] / INCH == approx([7.56, 18.80], abs=0.01)


def twins(ratio, damping=(0.05, 0.05)):
    """Two unconnected unit masses that sway along X, the second `ratio` times as fast."""
    nodes = rows({"id": "a", "x": 0}, {"id": "b", "x": 1}, z=0, weight=G, support="z ry")
    springs = [
        {"start": id, "k_x": k, "damping": h} for id, k, h in zip("ab", (40, 40 * ratio**2), damping, strict=True)
    ]
    model = call("frame_model", nodes=nodes, members={}, springs=rows(*springs), plane=True)["model"]
    return call("vibration_modes", model=model, damping=0.05)["modes"]


@pytest.mark.parametrize(("ratio", "damping"), [(1.1, (0.05, 0.05)), (1.3, (0.02, 0.2)), (1, (0.05, 0.05))])
def test_cqc_has_the_correlation_of_responses_to_white_noise(ratio, damping):
    w = np.linspace(0, 60, 200_001)
    a, b = (1 / (own**2 - w**2 + 2j * h * own * w) for own, h in zip((1, ratio), damping, strict=True))
    rho = np.trapezoid(a * b.conj()).real / math.sqrt(np.trapezoid(abs(a) ** 2) * np.trapezoid(abs(b) ** 2))
    result = call("spectrum_response", modes=twins(ratio, damping), Sa=[0.5, 0.5])
    assert result["base_shear"] == approx(0.5 * G * math.sqrt(2 + 2 * rho), rel=1e-5)


def oscillator(**options):
    storeys = rows({"elevation": 3, "weight": G, "k_x": 40, "k_y": 400})
    return call("vibration_modes", model=call("shear_building", storeys=storeys)["model"], damping=0.05, **options)


def test_shaking_at_an_angle_is_resolved():
    modes = oscillator()["modes"]
    result = call("spectrum_response", modes=modes, Sa=[0.3, 0.8], angle=math.pi / 6, combination="srss")
    assert (result["base_shear_x"], result["base_shear_y"]) == approx((0.3 * G * 0.75**0.5, 0.8 * G * 0.5))
    assert result["modal_base_shears"] == approx([0.3 * G * 0.75, 0.8 * G * 0.25])
    assert result["base_shear"] == approx(math.hypot(0.3 * 0.75, 0.8 * 0.25) * G)


def test_one_mass_follows_the_record_s_spectrum():
    modal, first, second = oscillator(), shaking(1), shaking(2, step=0.005)
    peaks = call("history_response", modes=modal["modes"], record=first, scale=2, across=second)
    Sa_x, Sa_y = (
        call("record_spectrum", record=r, periods=modal["periods"], damping=0.05)["Sa"] for r in (first, second)
    )
    assert (peaks["base_shear_x"], peaks["base_shear_y"]) == approx((2 * G * Sa_x[0], G * Sa_y[1]), rel=3e-3)


def test_modes_are_added_until_the_mass_is_reached_in_every_direction():
    assert len(oscillator(count=1)["periods"]) == 1
    assert oscillator(count=1, mass_share=0.9)["all_modes"]


def test_loads_in_proportion_to_an_earlier_shape():
    model = call("matrix_model", stiffness=[2, -1, -1, 1], mass=[1 / G, 1 / G])["model"]
    first = call("static_response", model=model, weight_factor=1)
    assert (*first["node_u"], first["sum_wu"], first["sum_wu2"]) == approx((2, 3, 5, 13))
    assert call("static_response", model=model, shape=first["shape"], shape_factor=1)["node_u"] == approx([5, 8])


@pytest.mark.parametrize(
    ("kernel", "arguments", "message"),
    [
        ("spectrum_response", {"Sa": [1, 1]}, "Sa has 2 values, but there are 1 modes"),
        ("spectrum_response", {"Sa": [-1]}, "negative"),
        ("spectrum_response", {"Sa": [1], "combination": "ABS"}, "one of CQC, SRSS"),
        ("spectrum_response", {"Sa": [1], "vertical": True}, "cannot move that way"),
        ("spectrum_response", {"Sa": [1], "angle": math.pi / 2}, "Keep more modes"),
        ("history_response", {"record": shaking(), "scale": 0}, "scale of zero"),
        ("static_response", {"storey_forces": [1, 2]}, "2 storey forces"),
        ("static_response", {"storey_forces": [1], "eccentricity": 0.05}, "can twist"),
        ("static_response", {"line_load": 1}, "needs a viaduct"),
        ("static_response", {"shape_factor": 1}, "needs the shape"),
        ("vibration_modes", {"damping": 0.05, "shift_x": 0.05}, "can twist"),
        ("vibration_modes", {"damping": 0.05, "mass_share": 90}, "between 0 and 1"),
    ],
)
def test_refusals(kernel, arguments, message):
    modes = oscillator(count=1)["modes"]
    subject = {"modes": modes} if kernel in ("spectrum_response", "history_response") else {"model": modes.model}
    with pytest.raises(KernelError, match=message):
        call(kernel, **subject, **arguments)


# Two storeys on an irregular plan, with rigid floors, uneven masses, turned columns and a sloping brace.
PLAN = [(0, 0), (6, 0), (7, 5), (0, 4)]
NODES = {10 * level + n + 1: (x, y, 3.5 * level) for level in range(3) for n, (x, y) in enumerate(PLAN)}
MASSES = {tag: 4e3 * (tag % 10 + 2) for tag in NODES if tag > 10}
CENTRE = np.average(PLAN, axis=0, weights=list(MASSES.values())[:4])
MEMBERS = [(tag - 10, tag, 0.3 * (tag % 10)) for tag in MASSES]
MEMBERS += [(tag, tag - tag % 10 + tag % 10 % 4 + 1, 0.0) for tag in MASSES] + [(1, 12, 0.4), (23, 14, 0.0)]
SECTION = {"A": 0.02, "E": 25e9, "G": 10e9, "J": 0.002, "I_2": 0.002, "I_3": 0.005}


@pytest.fixture(scope="module")
def space_frame():
    nodes = [
        {"id": str(tag), "x": x, "y": y, "z": z}
        | ({"weight": G * MASSES[tag], "floor": str(z)} if z else {"support": "fixed"})
        for tag, (x, y, z) in NODES.items()
    ]
    members = rows(*({"start": str(i), "end": str(j), "rotation": turn} for i, j, turn in MEMBERS), **SECTION)
    return call("frame_model", nodes=rows(*nodes), members=members)["model"]


@pytest.fixture
def ops():
    """The same frame in OpenSees."""
    try:
        import openseespy.opensees as ops
    except (ImportError, RuntimeError):
        pytest.skip("needs the extra [nonlinear] and libblas3")
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for tag, point in NODES.items():
        ops.node(tag, *map(float, point))
        if tag in MASSES:
            ops.mass(tag, *[MASSES[tag]] * 3, 0.0, 0.0, 0.0)
        else:
            ops.fix(tag, *[1] * 6)
    for leader, z in ((19, 3.5), (29, 7.0)):
        ops.node(leader, *CENTRE, z)
        ops.fix(leader, 0, 0, 1, 1, 1, 0)
        ops.rigidDiaphragm(3, leader, *range(leader - 8, leader - 4))
    for tag, (i, j, turn) in enumerate(MEMBERS, 1):
        axis_1 = np.subtract(NODES[j], NODES[i]) / math.dist(NODES[i], NODES[j])
        axis_3 = np.cross(axis_1, (0, 0, 1) if axis_1[:2].any() else (1, 0, 0))
        ops.geomTransf("Linear", tag, *(math.cos(turn) * axis_3 + math.sin(turn) * np.cross(axis_1, axis_3)))
        ops.element("elasticBeamColumn", tag, i, j, *SECTION.values(), tag)
    ops.constraints("Transformation")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.algorithm("Linear")
    yield ops
    ops.wipe()


def state_of(ops):
    """The nodes' displacements and the members' end forces."""
    forces = [ops.eleResponse(tag, "localForce") for tag in range(1, len(MEMBERS) + 1)]
    return np.array([ops.nodeDisp(tag)[:3] for tag in NODES]), np.array(forces)


def assert_same(result, displacements, forces, rel):
    for axis, name in enumerate("xyz"):
        assert result[f"node_u_{name}"] == approx(displacements[:, axis], rel=rel, abs=1e-12)
    for at, name in enumerate(("axial", "shear_2", "shear_3", "torsion", "moment_2", "moment_3")):
        greatest = np.abs(forces[:, [at, at + 6]]).max(axis=1)
        assert np.abs(result[f"member_{name}"]) == approx(greatest, rel=rel, abs=1e-4)


def test_statics_agree_with_opensees(space_frame, ops):
    load = {"F_x": 5e4, "F_y": -3e4, "F_z": -8e4, "M_x": 1e4, "M_y": 2e4, "M_z": 3e4}
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(23, *load.values())
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    result = call("static_response", model=space_frame, loads=rows({"node": "23"} | load))
    displacements, forces = state_of(ops)
    assert_same(result, displacements, forces, 1e-8)
    assert result["member_axial"] == approx(forces[:, 6], abs=1e-4)


def test_modes_agree_with_opensees(space_frame, ops):
    periods = 2 * np.pi / np.sqrt(ops.eigen("-fullGenLapack", 14))
    shapes = np.array([[ops.nodeEigenvector(tag, mode)[:3] for tag in MASSES] for mode in range(1, 15)])
    masses = np.array(list(MASSES.values()))
    effective = (masses @ shapes) ** 2 / (masses @ shapes**2).sum(axis=1, keepdims=True) / masses.sum()
    result = call("vibration_modes", model=space_frame, damping=0.05)
    assert result["periods"] == approx(periods, rel=1e-8)
    for axis, name in enumerate("xyz"):
        assert result[f"mass_ratios_{name}"] == approx(effective[:, axis], abs=1e-8)


def damp_every_mode(ops, ratio):
    """OpenSees's modalDamping is right only if no mass is on a constrained freedom, so the leaders take the floors'."""
    masses = np.array(list(MASSES.values())[:4])
    inertia = masses @ ((np.array(PLAN) - CENTRE) ** 2).sum(axis=1)
    for leader in (19, 29):
        ops.mass(leader, masses.sum(), masses.sum(), 0.0, 0.0, 0.0, inertia)
    for tag, mass in MASSES.items():
        ops.mass(tag, 0.0, 0.0, mass, 0.0, 0.0, 0.0)
    ops.eigen("-fullGenLapack", 14)
    ops.modalDamping(ratio)


@pytest.mark.parametrize("damping", ["constant", "by stiffness"])
def test_a_time_history_agrees_with_opensees(space_frame, ops, damping):
    records = [shaking(seed, count=200) for seed in (1, 2, 3)]
    modes = call("vibration_modes", model=space_frame, damping=0.05)["modes"]
    if damping == "constant":
        damp_every_mode(ops, 0.05)
    else:
        ops.rayleigh(0.0, 0.0, 0.002, 0.0)
        modes = replace(modes, damping=0.002 * np.pi / modes.periods)
    for axis, record in enumerate(records, 1):
        ops.timeSeries("Path", axis, "-dt", record.step, "-values", *record.acceleration)
        # OpenSees's UniformExcitation is replaced by the same inertia forces, which pass through the rigid floors.
        ops.pattern("Plain", axis, axis)
        for tag, mass in MASSES.items():
            ops.load(tag, *(-mass * np.eye(6)[axis - 1]))
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    states = []
    for _ in range(2500):
        assert ops.analyze(1, 0.001) == 0
        states.append(state_of(ops))
    result = call("history_response", modes=modes, record=records[0], across=records[1], upward=records[2])
    assert_same(result, *(np.abs(each).max(axis=0) for each in zip(*states, strict=True)), 0.01)
