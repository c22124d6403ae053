"""The kernel for a soil profile's vibration."""

from __future__ import annotations

from seisclause.basics.arrays import Floats
from seisclause.kernels.registry import kernel
from seisclause.mechanics.values import Columns, Results


@kernel(
    takes={"layers": {"thickness": "m", "V_s": "m/s", "unit_weight": "tf/m^3"}, "count": "", "depths": "list[m]"},
    gives=dict.fromkeys(("participation", "mass_ratios", "shape", "shape_top", "shape_middle"), "list[]")
    | {"periods": "list[s]"},
    method={"en": "Exact modes of a layered shear column on a rigid base", "zh": "剛性基盤上層狀剪力土柱之精確振態"},
    libraries=("scipy",),
)
def soil_modes(layers: Columns, count: float = 3, depths: Floats | None = None) -> Results:
    """The first `count` modes of `layers`, listed from the surface down to the base.

    Shapes are 1 at the surface, so `participation` is the surface's displacement over the spectral displacement.
    `shape_top` and `shape_middle` are the first mode in each layer, and `shape` is it at `depths` (0 below the base).
    """
    from seisclause.mechanics.ground.soil_column import column_modes

    return column_modes(layers, count, depths)
