"""Kernels for ground motions."""

from __future__ import annotations

from typing import TYPE_CHECKING

from seisclause.basics.arrays import Floats
from seisclause.basics.files import Attachment
from seisclause.kernels.registry import kernel
from seisclause.mechanics.values import Results

if TYPE_CHECKING:
    from seisclause.mechanics.motions.records import GroundMotion


@kernel(
    takes={"file": "file", "component": "text?", "unit": "text?", "time_step": "s?", "count_scale": "?"},
    gives={
        "record": "object[record]",
        "accelerations": "list[g]",
        "pga": "g",
        "pgv": "cm/s",
        "time_step": "s",
        "duration": "s",
    },
    method={"en": "Ground motion read from a file", "zh": "讀取地震紀錄"},
)
def read_record(
    file: Attachment,
    component: str | None = None,
    unit: str | None = None,
    time_step: float | None = None,
    count_scale: float | None = None,
) -> Results:
    """An accelerogram in the Central Weather Administration's or K-NET's text, PEER's AT2, SAC, miniSEED or columns.

    A CWA file needs its `component` (`U`, `N` or `E`). Plain columns are time in seconds and acceleration, and need
    the `unit` (`g`, `gal`, `cm/s2`, `m/s2`, …); a single column needs the `time_step` too. SAC and miniSEED need the
    extra `[obspy]` and the `unit`. A digitiser's counts need `count_scale` too: one count, in that unit. A unit, step
    or component that contradicts the file's own is an error. `pgv` is integrated with no baseline correction.
    """
    from seisclause.readers.motions import parse_record

    record = parse_record(file, component, unit, time_step, count_scale)
    return {
        "record": record,
        "accelerations": record.acceleration,
        "pga": record.peak,
        "pgv": record.peak_velocity,
        "time_step": record.step,
        "duration": record.duration,
    }


@kernel(
    takes={"record": "object[record]", "periods": "list[s]", "damping": "", "scale": ""},
    gives={"Sa": "list[]", "Sd": "list[cm]"},
    method={"en": "Response spectrum by exact piecewise-linear integration", "zh": "分段線性精確積分之反應譜"},
    libraries=("scipy",),
)
def record_spectrum(record: GroundMotion, periods: Floats, damping: float, scale: float = 1.0) -> Results:
    """The pseudo-acceleration `Sa`, as a fraction of g, and the displacement `Sd` of the record times `scale`."""
    from seisclause.mechanics.motions.oscillators import displacement_of, spectrum

    Sa = abs(scale) * spectrum(record, periods, damping)
    return {"Sa": Sa, "Sd": displacement_of(Sa, periods)}


@kernel(
    takes={
        "record": "object[record]",
        "periods": "list[s]",
        "target": "list[]",
        "damping": "",
        "point_share": "",
        "mean_share": "",
        "scale": "",
    },
    gives={"Sa": "list[]", "least_ratio": "", "least_ratio_period": "s", "mean_ratio": "", "least_scale": ""},
    method={"en": "A record's spectrum against a target", "zh": "地震紀錄反應譜與目標反應譜之比較"},
    libraries=("scipy",),
)
def record_match(
    record: GroundMotion,
    periods: Floats,
    target: Floats,
    damping: float,
    point_share: float,
    mean_share: float,
    scale: float = 1.0,
) -> Results:
    """How the spectrum `Sa` of the record times `scale` stands to `target`, both as fractions of g at rising `periods`.

    `least_ratio` is the lowest of Sa over the target, found at `least_ratio_period`. `mean_ratio` is the mean of Sa
    over the mean of the target, both by the trapezoidal rule. `least_scale` is the least factor on the record as read
    for which `least_ratio` reaches `point_share` and `mean_ratio` reaches `mean_share`. Only the periods passed are
    tested, so pass a hundred or so: `steps(0.2 * T, 1.5 * T, 131)`.
    """
    from seisclause.mechanics.motions.oscillators import match_target

    return match_target(record, periods, target, damping, (point_share, mean_share), scale)


@kernel(
    takes={"record": "object[record]", "k_y": "", "scale": ""},
    gives={"displacement": "cm", "forward": "cm", "reversed": "cm"},
    method={"en": "Newmark's rigid sliding block", "zh": "Newmark 剛性滑動塊體法"},
)
def sliding_block(record: GroundMotion, k_y: float, scale: float = 1.0) -> Results:
    """The permanent slip of a block that slides one way once the ground's acceleration passes `k_y` times g.

    `forward` is for the record times `scale`, `reversed` for its negative, and `displacement` is the greater.
    """
    from seisclause.mechanics.motions.sliding import slip

    forward = slip(record, k_y, scale)
    backward = slip(record, k_y, -scale)
    return {"displacement": max(forward, backward), "forward": forward, "reversed": backward}
