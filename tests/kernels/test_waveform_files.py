"""SAC and miniSEED, as ObsPy writes them and as networks publish them."""

import io
import sys

import numpy as np
import pytest
from kernel_support import G, call, real_file
from pytest import approx
from support import run, write_case, write_pack

from seisclause.basics.errors import KernelError
from seisclause.basics.files import Attachment

obspy = pytest.importorskip("obspy", reason="needs the extra [obspy]")

COUNTS = np.array([700, 1700, -300, 700] * 300, np.int32)  # 1,000 either side of an offset


def trace(data=COUNTS, channel="HNE", start=0, **more):
    return obspy.Trace(data, {"channel": channel, "delta": 0.005, "starttime": obspy.UTCDateTime(start), **more})


def written(*traces, form="MSEED", **options):
    content = io.BytesIO()
    obspy.Stream(traces).write(content, form, **options)
    return content.getvalue()


def read(data, **options):
    return call("read_record", file=Attachment("w", data), **options)


@pytest.mark.parametrize("form", ["SAC", "MSEED"])
@pytest.mark.parametrize("order", ["<", ">"])
def test_counts_are_refused_until_they_have_a_scale(form, order):
    data = written(trace(), form=form, byteorder=order)
    with pytest.raises(KernelError, match="counts. Give the count scale"):
        read(data, unit="gal")
    record = read(data, unit="gal", count_scale=0.02)["record"]
    assert (list(record.acceleration[:4]), record.step) == (approx([0, 0.2, -0.2, 0]), 0.005)


@pytest.mark.parametrize(("component", "peak"), [("U", 1), ("n", 2), ("HN1", 3)])
def test_one_of_several_channels(component, peak):
    data = written(trace(COUNTS, "HNZ"), trace(2 * COUNTS, "HNN"), trace(3 * COUNTS, "HN1"))
    assert read(data, component=component, unit="m/s2", count_scale=1e-3)["pga"] == approx(peak)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (written(trace(channel="HNZ")), "component HNZ, not E"),
        (written(trace(channel="HN1"), trace(channel="HN2")), "components HN1, HN2"),
        (written(trace(station="A"), trace(station="B")), "the sensors"),
        (written(trace(), trace(start=60)), "a gap"),
        (written(trace(channel="BHE")), "not a record of acceleration"),
        (written(trace(sac={"idep": 7}), form="SAC"), "not a record of acceleration"),
        (written(trace(np.array([0.5, np.nan]))), "not numbers"),
        (written(trace(), reclen=512)[:-100], "cannot be read as SAC or miniSEED"),
        (written(trace(), form="SAC")[:-100], "cannot be read as SAC or miniSEED"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(data, message):
    with pytest.raises(KernelError, match=message):
        read(data, component="E", unit="gal", count_scale=0.01)


def test_without_obspy_the_extra_is_named(monkeypatch):
    data = written(trace())
    monkeypatch.setitem(sys.modules, "obspy", None)
    with pytest.raises(KernelError, match=r"extra \[obspy\]"):
        read(data)


def test_a_real_sac_file_has_the_peak_of_its_header_once_it_has_a_unit():
    file = real_file("records/ALCTENE.UW..sac")
    with pytest.raises(KernelError, match="does not state its unit"):
        call("read_record", file=file)
    result = call("read_record", file=file, unit="m/s2", component="E")
    assert (result["pga"], result["duration"]) == approx((0.40708804, 103.99))


def test_the_scale_is_given_on_the_command_line_or_in_a_case(tmp_path):
    (tmp_path / "w.mseed").write_bytes(written(trace()))
    ran = run("record", tmp_path / "w.mseed", "--unit", "g", "--count-scale", "2e-4", "--format", "json")
    assert ran.json["pga"] == approx(0.2)
    rules = "include: record-set\n---\nfor_each: ground_motions\nrules: {peak: {unit: g, formula: motion.pga}}"
    motion = {"id": "A", "motion_file": "w.mseed", "motion_unit": "g", "motion_count_scale": 2e-4}
    case = write_case(tmp_path / "c.yaml", write_pack(tmp_path / "p", rules), {"ground_motions": [motion]})
    assert run("check", case, "--format", "json").json["values"]["ground_motions[A].peak"]["si"] == approx(0.2 * G)
