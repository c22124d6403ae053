"""The soil column against closed forms and a finely lumped column."""

import numpy as np
import pytest
from kernel_support import call, rows
from pytest import approx
from scipy.linalg import eigh

from seisclause.basics.errors import KernelError


def test_a_uniform_column_has_quarter_wave_modes():
    layers = rows({"thickness": 10.0}, {"thickness": 20.0}, V_s=200.0, unit_weight=18e3)
    result, odd = call("soil_modes", layers=layers, depths=[0, 15, 30, 40]), np.array([1, 3, 5])
    assert result["periods"] == approx(4 * 30 / 200 / odd)
    assert result["participation"] == approx(4 / np.pi / odd * [1, -1, 1])
    assert result["mass_ratios"] == approx(8 / (np.pi * odd) ** 2)
    assert result["shape"] == approx([1, 0.5**0.5, 0, 0])
    assert result["shape_top"] == approx(np.cos(np.pi / 60 * np.array([0, 10])))
    assert result["shape_middle"] == approx(np.cos(np.pi / 60 * np.array([5, 20])))


def test_strong_contrasts_lose_no_mode():
    thickness, V_s, weight = [4, 10, 6], np.array([400.0, 60, 700]), np.array([20e3, 15e3, 22e3])
    springs, masses = (np.repeat(each, np.multiply(thickness, 20)) for each in (weight * V_s**2 * 20, weight / 20))
    K = np.diag(springs + np.append(0, springs[:-1])) - np.diag(springs[:-1], 1) - np.diag(springs[:-1], -1)
    lumped = (masses + np.append(0, masses[:-1])) / 2
    squares, shapes = eigh(K, np.diag(lumped), subset_by_index=(0, 5))
    result = call("soil_modes", layers={"thickness": np.array(thickness), "V_s": V_s, "unit_weight": weight}, count=6)
    assert result["periods"] == approx(2 * np.pi / np.sqrt(squares), rel=1e-3)
    assert result["participation"] == approx(lumped @ shapes * shapes[0], abs=2e-3)


@pytest.mark.parametrize(
    ("V_s", "options", "message"),
    [
        (0, {}, "V_s of layer 1 must be above zero"),
        (99, {"count": 1.5}, "whole number"),
        (99, {"depths": [-1]}, "depth"),
    ],
)
def test_refusals(V_s, options, message):
    with pytest.raises(KernelError, match=message):
        call("soil_modes", layers=rows({"thickness": 5, "V_s": V_s, "unit_weight": 18e3}), **options)
