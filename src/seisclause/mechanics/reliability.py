"""First-order reliability of a linear safety margin, by Rackwitz and Fiessler's iteration."""

from __future__ import annotations

import math

import numpy as np
from scipy.optimize import brentq
from scipy.special import log_ndtr, ndtr

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.values import Columns, Results, rows_of
from seisclause.messages import Message

_DISTRIBUTIONS = ("normal", "lognormal", "gumbel")


def _over_mean(distribution: str, cov: float, u: float) -> tuple[float, float]:
    """A variable of mean 1 at the standard normal value `u`, and its slope there."""
    if distribution == "normal":
        return 1 + cov * u, cov
    if distribution == "lognormal":
        spread = math.sqrt(math.log1p(cov**2))
        value = math.exp(spread * u - spread**2 / 2)
        return value, spread * value
    spread = cov * math.sqrt(6) / math.pi
    log_probability = float(log_ndtr(u))
    density_over_probability = math.exp(-(u**2) / 2 - log_probability) / math.sqrt(2 * math.pi)
    return (
        1 - spread * (np.euler_gamma + math.log(-log_probability)),
        -spread * density_over_probability / log_probability,
    )


def _design_point(variables: list[tuple[str, float]], signed_means: Floats) -> tuple[float, Floats, Floats]:
    """The reliability index, the direction cosines, and the variables over their means."""
    u = np.zeros(len(variables))
    for _ in range(1000):
        factors, slopes = np.array([_over_mean(*pair, at) for pair, at in zip(variables, u, strict=True)]).T
        gradient = signed_means * slopes
        size = float(np.linalg.norm(gradient))
        beta = float(signed_means @ factors - gradient @ u) / size
        change = -beta * gradient / size - u
        if (distance := float(np.linalg.norm(change))) < 1e-11:
            return beta, np.abs(gradient) / size, factors
        u += change * min(0.7, 1 / distance)
        if np.abs(u).max() > 35:
            break
    raise KernelError(
        Message("The search for the design point does not converge, or the reliability index is beyond 35.")
    )


def margin_reliability(table: Columns, target_beta: float | None) -> Results:
    """The results of `first_order_reliability`."""
    rows = rows_of(table, Message("variable"))
    variables = [(row.choice("distribution", _DISTRIBUTIONS), row.amount("cov", None)) for row in rows]
    means = np.array([row.positive("mean") for row in rows])
    resists = np.asarray(table["resists"], dtype=bool)
    if resists.all() or not resists.any():
        raise KernelError(Message("The margin needs at least one resistance and one load."))
    if not any(cov for _, cov in variables):
        raise KernelError(Message("No variable has any scatter, so there is no reliability index."))

    def point(log_scale: float) -> tuple[float, Floats, Floats]:
        return _design_point(variables, means * np.where(resists, math.exp(log_scale), -1.0))

    log_scale = 0.0
    if target_beta is not None:
        # From equal means, widen the bracket until it holds the target.
        balanced = math.log(means[~resists].sum() / means[resists].sum())
        reach = 0.01
        while not point(balanced - reach)[0] <= target_beta <= point(balanced + reach)[0]:
            if (reach := 1.3 * reach) > 10:
                raise KernelError(
                    Message(
                        "No mean resistance gives a reliability index of {target_beta:g} with this scatter.",
                        target_beta=target_beta,
                    )
                )
        log_scale = brentq(lambda x: point(x)[0] - target_beta, balanced - reach, balanced + reach, xtol=1e-12)
    beta, alphas, factors = point(log_scale)
    return {
        "beta": beta,
        "failure_probability": float(ndtr(-beta)),
        "alphas": alphas,
        "design_values": factors * means * np.where(resists, math.exp(log_scale), 1.0),
        "factors": factors,
        "resistance_scale": math.exp(log_scale),
    }
