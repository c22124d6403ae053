"""The kernel for first-order reliability."""

from __future__ import annotations

from seisclause.kernels.registry import kernel
from seisclause.mechanics.values import Columns, Results


@kernel(
    takes={"variables": {"mean": "", "cov": "", "distribution": "text", "resists": "bool"}, "target_beta": ""},
    gives={
        "beta": "",
        "failure_probability": "",
        "alphas": "list[]",
        "design_values": "list[]",
        "factors": "list[]",
        "resistance_scale": "",
    },
    method={"en": "First-order reliability with equivalent normal variables", "zh": "等效常態分佈之一階可靠度分析"},
    libraries=("scipy",),
)
def first_order_reliability(variables: Columns, target_beta: float | None = None) -> Results:
    """The reliability of the margin: the sum of the independent variables that `resists`, less the sum of the others.

    Each `mean` is a positive number, all in one unit (`R in [tf]`), and `cov` is its coefficient of variation. A
    `distribution` is `normal`, `lognormal` or `gumbel` (largest values). `design_values` are the likeliest point of
    failure, `factors` those over the means, and `alphas` the magnitudes of its direction cosines.

    With `target_beta`, the resistances' means are first multiplied by the `resistance_scale` that gives that index, so
    that `factors` are the partial factors on the means.
    """
    from seisclause.mechanics.reliability import margin_reliability

    return margin_reliability(variables, target_beta)
