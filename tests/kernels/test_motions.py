"""Spectra, record matching and the sliding block, against closed forms, eqsig and pySLAMMER."""

import math

import numpy as np
import pytest
from kernel_support import G, call, real_file, shaking
from pytest import approx

from seisclause.basics.errors import KernelError
from seisclause.mechanics.motions.records import GroundMotion

PERIODS = np.geomspace(0.1, 5, 30)
REAL = {
    "TCU049_19990921.txt": "E",
    "EGF_20180206.dat": "N",
    "RSN1244_CHICHI_CHY101-E.AT2": None,
    "RSN1546_CHICHI_TCU122-N.AT2": None,
}


def real_record(name):
    return call("read_record", file=real_file(f"records/{name}"), component=REAL[name])["record"]


def Sa(record, periods, damping=0.05, **more):
    return call("record_spectrum", record=record, periods=list(periods), damping=damping, **more)["Sa"]


@pytest.mark.parametrize("damping", [0, 0.05, 0.3])
def test_a_sudden_steady_acceleration_overshoots(damping):
    overshoot = 1 + math.exp(-math.pi * damping / math.sqrt(1 - damping**2))
    assert Sa(GroundMotion(np.full(4001, G), 0.001), [0.5, 1], damping) == approx(overshoot, rel=1e-4)


def test_resonance_amplifies_by_one_over_twice_the_damping():
    sine = GroundMotion(G * np.sin(2 * np.pi * np.arange(12001) * 0.005), 0.005)
    result = call("record_spectrum", record=sine, periods=[0, 1], damping=0.05, scale=-0.5)
    assert result["Sa"] == approx([0.5, 5], rel=1e-3)
    assert result["Sd"] == approx([0, 5 * G / (2 * np.pi) ** 2], rel=1e-3)


def test_a_peak_after_the_record_ends_is_found():
    impulse = GroundMotion(np.array([0, 1.0, 0]), 0.01)
    assert Sa(impulse, [4], 0) == approx(0.01 * 2 * np.pi / 4 / G, rel=1e-3)


@pytest.mark.parametrize("name", [*REAL, "synthetic"])
def test_spectra_agree_with_eqsig(name):
    sdof = pytest.importorskip("eqsig.sdof")
    record = shaking() if name == "synthetic" else real_record(name)
    # eqsig looks for the peak only at the samples, so it is given the same broken line at 200 Hz.
    times = np.arange(0, record.duration + 3, 0.005)
    finer = np.interp(times, np.arange(len(record.acceleration)) * record.step, record.acceleration, right=0)
    assert Sa(record, PERIODS) == approx(sdof.pseudo_response_spectra(finer, 0.005, PERIODS, 0.05)[2] / G, rel=0.01)


@pytest.mark.parametrize(
    ("periods", "damping", "message"),
    [
        ([-1], 0.05, "A period is -1 s"),
        ([1e3], 0.05, "A period is 1000 s"),
        ([math.nan], 0.05, "finite"),
        ([1], 5, "5 % is 0.05"),
    ],
)
def test_a_spectrum_refuses(periods, damping, message):
    with pytest.raises(KernelError, match=message):
        Sa(shaking(), periods, damping)


def match(target, **changes):
    arguments = {"record": shaking(), "periods": [0.2, 0.4, 1.0], "damping": 0.05, "point_share": 0.9, "mean_share": 1}
    return call("record_match", target=list(target), **arguments | changes)


def test_a_dip_below_the_target_sets_the_scale():
    own = Sa(shaking(), [0.2, 0.4, 1.0])
    result = match(own * [1, 1, 2], scale=1.5)
    assert result["Sa"] == approx(1.5 * own)
    assert (result["least_ratio"], result["least_ratio_period"], result["least_scale"]) == approx((0.75, 1, 1.8))
    weights = np.array([0.1, 0.4, 0.3])
    assert result["mean_ratio"] == approx(1.5 * (weights @ own) / (weights @ (own * [1, 1, 2])))


def test_the_mean_sets_the_scale_of_a_record_with_the_target_s_shape():
    assert match(3 * Sa(shaking(), [0.2, 0.4, 1.0]))["least_scale"] == approx(3)


@pytest.mark.parametrize(
    ("target", "changes", "message"),
    [
        ([1, 1], {}, "target has 2 values"),
        ([1, 0, 1], {}, "above zero"),
        ([1, 1, 1], {"scale": -1}, "above zero"),
        ([1, 1, 1], {"periods": [1, 0.5, 2]}, "rising"),
        ([1, 1, 1], {"record": GroundMotion(np.zeros(9), 0.01)}, "no motion"),
    ],
)
def test_a_match_refuses(target, changes, message):
    with pytest.raises(KernelError, match=message):
        match(target, **changes)


def test_a_rectangular_pulse_gives_newmark_s_slip():
    pulse, slip = GroundMotion(np.full(1000, 0.5 * G), 0.001), 0.5 * G * (0.5 - 0.2) / (2 * 0.2)
    result = call("sliding_block", record=pulse, k_y=0.2)
    assert result == approx({"displacement": slip, "forward": slip, "reversed": 0}, rel=2e-3)
    assert call("sliding_block", record=pulse, k_y=0.2, scale=-1)["displacement"] == approx(slip, rel=2e-3)
    assert call("sliding_block", record=pulse, k_y=0.5)["displacement"] == 0


@pytest.mark.parametrize("k_y", [0.03, 0.1])
@pytest.mark.parametrize("name", ["TCU049_19990921.txt", "RSN1244_CHICHI_CHY101-E.AT2", "synthetic"])
def test_slip_agrees_with_pyslammer(name, k_y):
    slam = pytest.importorskip("pyslammer")
    record = GroundMotion(shaking().sampled(0.002, 6000), 0.002) if name == "synthetic" else real_record(name)
    motion = slam.GroundMotion(record.acceleration / G, record.step, name)
    result = call("sliding_block", record=record, k_y=k_y)
    for field, inverse in (("forward", False), ("reversed", True)):
        assert result[field] == approx(slam.RigidAnalysis(k_y, motion, inverse=inverse).max_sliding_disp, rel=0.01)


def test_a_block_with_no_resistance_has_no_slip_to_report():
    with pytest.raises(KernelError, match="without end"):
        call("sliding_block", record=shaking(), k_y=0)
