import math

import pytest

from seisclause.mechanics.sections.bracket import find_root


@pytest.mark.parametrize(
    ("function", "root"),
    [
        (lambda x: x**3 - 2, 2 ** (1 / 3)),
        (lambda x: math.exp(9 * x) - 2, math.log(2) / 9),
        (lambda x: max(x - 2.9, 0) - 1e-3, 2.901),
        (lambda x: -1e-6 if x < 1.25 else 1, 1.25),
        (lambda x: x, 0),
    ],
)
def test_smooth_steep_flat_and_jumping_functions(function, root):
    assert find_root(function, 0, 3, function(0), function(3), 1e-13) == pytest.approx(root, abs=1e-10)
