"""First-order reliability against closed forms, a direct search for the design point, and Pystra."""

import math

import numpy as np
import pytest
from kernel_support import call, rows
from pytest import approx
from scipy import optimize, stats

from seisclause.basics.errors import KernelError


def margin(*variables, **options):
    named = [dict(zip(("mean", "cov", "distribution"), each, strict=True)) for each in variables]
    return call(
        "first_order_reliability", variables=rows(named[0] | {"resists": True}, *named[1:], resists=False), **options
    )


@pytest.mark.parametrize(("load", "beta"), [(150, 3), (400, -2)])
def test_normal_variables_give_cornell_s_index(load, beta):
    result = margin((300, 0.1, "normal"), (load, 40 / load, "normal"))
    assert (result["beta"], result["failure_probability"]) == approx((beta, stats.norm.sf(beta)))
    assert result["alphas"] == approx([0.6, 0.8])
    assert result["design_values"] == approx([300 - 0.6 * beta * 30] * 2)


def test_lognormal_variables_are_exact_and_can_be_scaled_to_a_target():
    variables, spread = ((3, 0.15, "lognormal"), (1, 0.4, "lognormal")), math.sqrt(math.log(1.0225 * 1.16))
    beta = math.log(3 * math.sqrt(1.16 / 1.0225)) / spread
    assert margin(*variables)["beta"] == approx(beta)
    scaled = margin(*variables, target_beta=3.5)
    assert (scaled["beta"], scaled["resistance_scale"]) == approx((3.5, math.exp((3.5 - beta) * spread)))
    assert scaled["factors"][0] * 3 * scaled["resistance_scale"] == approx(scaled["factors"][1])


def test_mixed_distributions_agree_with_a_constrained_search():
    width = 0.3 * 60 * math.sqrt(6) / math.pi
    laws = [
        stats.lognorm(math.sqrt(math.log(1.01)), scale=250 / math.sqrt(1.01)),
        stats.norm(80, 8),
        stats.gumbel_r(60 - np.euler_gamma * width, width),
    ]

    def values(u):
        return np.array([law.ppf(stats.norm.cdf(at)) for law, at in zip(laws, u, strict=True)])

    on_the_limit = {"type": "eq", "fun": lambda u: values(u) @ [1, -1, -1] / 100}
    u = optimize.minimize(lambda u: u @ u, [-1, 1, 1], constraints=on_the_limit, tol=1e-10).x
    result = margin((250, 0.1, "lognormal"), (80, 0.1, "normal"), (60, 0.3, "gumbel"))
    assert result["beta"] == approx(np.linalg.norm(u), rel=1e-5)
    assert result["design_values"] == approx(values(u), rel=1e-4)


@pytest.mark.parametrize("strength", [100, 250, 400])
def test_mixed_distributions_agree_with_pystra(strength):
    pystra = pytest.importorskip("pystra")
    model, options = pystra.StochasticModel(), pystra.AnalysisOptions()
    for variable in (
        pystra.Lognormal("R", strength, strength / 10),
        pystra.Normal("D", 80, 8),
        pystra.Gumbel("L", 60, 18),
    ):
        model.addVariable(variable)
    options.setE1(1e-7)
    options.setE2(1e-7)
    form = pystra.Form(model, pystra.LimitState(lambda R, D, L: R - D - L), options)
    form.run()
    result = margin((strength, 0.1, "lognormal"), (80, 0.1, "normal"), (60, 0.3, "gumbel"))
    assert result["beta"] == approx(form.getBeta(), rel=1e-5)
    assert result["alphas"] == approx(np.abs(form.getAlpha()), abs=1e-3)
    assert result["design_values"] == approx(form.getDesignPoint(False), rel=1e-3)


@pytest.mark.parametrize(
    ("variables", "options", "message"),
    [
        ([(3, 0.1, "normal")], {}, "one resistance and one load"),
        ([(3, 0, "normal"), (1, 0, "normal")], {}, "scatter"),
        ([(3, 0.1, "weibull"), (1, 0.1, "normal")], {}, "must be one of"),
        ([(3, 0.4, "normal"), (1, 0.1, "normal")], {"target_beta": 3}, "No mean resistance"),
        ([(300, 0.01, "normal"), (1, 0.01, "normal")], {}, "beyond 35"),
    ],
)
def test_refusals(variables, options, message):
    with pytest.raises(KernelError, match=message):
        margin(*variables, **options)
