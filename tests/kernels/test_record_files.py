"""Reading records: the real files, files of our own in their shapes, and damaged ones."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from kernel_support import G, call, real_file
from pytest import approx

from seisclause.basics.errors import KernelError
from seisclause.basics.files import Attachment
from seisclause.readers.motions import parse_record

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)


def cwa(values, step=0.01):
    header = f"#SampleRate(Hz): {1 / step:g}\n\n#AmplitudeUnit:  gal. DCoffset(corr)\n"
    header += f"#RecordLength(sec): {len(values) * step:.2f}\n#DataSequence: Time U(+); N(+); E(+)\n#Data: 4F10.3\n"
    return header + "".join(f"{n * step:10.3f}{1:10.3f}{value:10.3f}{-2:10.3f}\n" for n, value in enumerate(values))


def at2(values, step=0.01):
    header = "PEER NGA STRONG MOTION DATABASE RECORD\nTest, 1/1/2000, ST1, N\nACCELERATION TIME SERIES IN UNITS OF G\n"
    cells = [f"{value / 100 / G:15.7E}" + "\n" * (n % 5 == 4) for n, value in enumerate(values)]
    return f"{header}NPTS= {len(values):6}, DT= {step:.4f} SEC,\n" + "".join(cells)


def columns(values, step=0.01):
    return "time (s),acceleration (cm/s2)\n" + "".join(f"{n * step:.3f},{value}\n" for n, value in enumerate(values))


def read(content, **options):
    data = content.encode() if isinstance(content, str) else content
    return call("read_record", file=Attachment("a.txt", data), **options)


@pytest.mark.parametrize(
    ("name", "component", "peak", "step", "count"),
    [
        ("TCU049_19990921.txt", "U", 1.77985, 0.005, 18000),
        ("TCU049_19990921.txt", "N", 2.41960, 0.005, 18000),
        ("TCU049_19990921.txt", "e", 2.73374, 0.005, 18000),
        ("EGF_20180206.dat", "U", 0.07118, 0.02, 6000),
        ("EGF_20180206.dat", "N", 0.04546, 0.02, 6000),
        ("EGF_20180206.dat", "E", 0.05025, 0.02, 6000),
        ("RSN1244_CHICHI_CHY101-E.AT2", None, 0.339658 * G, 0.005, 18000),
        ("RSN1546_CHICHI_TCU122-N.AT2", "N", 0.2609049 * G, 0.005, 18000),
    ],
)
def test_real_records_have_their_published_peaks(name, component, peak, step, count):
    result = call("read_record", file=real_file(f"records/{name}"), component=component)
    assert (result["pga"], result["time_step"], result["duration"]) == approx((peak, step, (count - 1) * step))


@seeded
@given(
    thousandths=st.lists(st.integers(-2_000_000, 2_000_000), min_size=2, max_size=30),
    step=st.sampled_from([0.004, 0.005, 0.01, 0.02]),
    write=st.sampled_from([cwa, at2, columns]),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp950"]),
)
def test_every_format_gives_back_what_was_written(thousandths, step, write, newline, encoding):
    gals = np.array(thousandths) / 1000
    record = read(write(gals, step).replace("\n", newline).encode(encoding), component="N")["record"]
    assert record.step == approx(step)
    assert record.acceleration == approx(gals / 100, rel=1e-7)


@seeded
@given(write=st.sampled_from([cwa, at2, columns]), lost=st.integers(2, 12))
def test_a_lost_line_is_never_closed_up(write, lost):
    lines = write(np.arange(80.0)).splitlines()
    del lines[-lost]
    with pytest.raises(KernelError, match=r"a\.txt:\d+: (the time goes|NPTS is 80)"):
        read("\n".join(lines), component="N")


@settings(seeded, max_examples=400)
@given(
    write=st.sampled_from([cwa, at2, columns]),
    start=st.integers(0, 330),
    length=st.integers(0, 30),
    junk=st.binary(max_size=6) | st.sampled_from([b"nan", b"1e999", b"e308", b"-", b"\n", b"0", b"#", b",", b"(g)"]),
)
def test_a_damaged_file_gives_a_sound_record_or_an_error_that_names_it(write, start, length, junk):
    data = write([0, 1.5, -2, 3, 0]).encode()
    try:
        result = read(data[:start] + junk + data[start + length :], component="N")
    except KernelError as error:
        assert "a.txt" in str(error)
    else:
        assert result["pga"] <= 10 * G and 0 < result["time_step"] <= result["duration"]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("0 0\n0.01\t100\n# a note\n0.02 -200\n", {"unit": "gal"}),
        ("時間;加速度\n5.00;0;\n5.01;1;\n5.02;-2;\n", {"unit": "m/s2"}),
        ("0\n1D0\n−2\n", {"unit": "m/s^2", "time_step": 0.01}),
        ("x\ny\nIN UNITS OF CM/SEC/SEC\n  3  0.0100  NPTS, DT\n.0E+00 .1E+03-.2E+03 0. 0.\n", {"unit": "gal"}),
    ],
)
def test_other_shapes(text, options):
    result = read(text, **options)
    assert result["record"].acceleration == approx([0, 1, -2])
    assert (result["pga"], result["pgv"], result["duration"]) == approx((2, 0.005, 0.02))


VALUES = [0, 150, -20, 3, 0, 1]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "holds no record"),
        (b"\xff\x80\xff", {}, "is not text"),
        (cwa(VALUES), {}, "components U, N, E. Give the component"),
        (cwa(VALUES), {"component": "Z"}, "must be one of U, N, E"),
        (cwa(VALUES), {"component": "N", "unit": "g"}, "is in gal, but the unit is given as g"),
        (cwa(VALUES), {"component": "N", "time_step": 0.02}, "time step of 0.01 s"),
        (cwa(VALUES).replace("Hz): 100", "Hz): 50"), {"component": "N"}, "a.txt:1: the rate is 50 Hz"),
        (cwa(VALUES).replace("0.06", "60"), {"component": "N"}, "lasts 60 s, but the file ends at 0.06 s"),
        (cwa(VALUES)[:-11], {"component": "N"}, "a.txt:12: there are 3 numbers"),
        (cwa(VALUES).replace("N(+)", "N(-)"), {"component": "E"}, "there are 4 numbers"),
        (at2(VALUES), {"component": "E"}, "holds component N, not E"),
        (at2(VALUES) + " 1.0", {}, "NPTS is 6, but the file holds 7"),
        (at2(VALUES).replace("ACCELERATION", "VELOCITY"), {}, "not a record of acceleration"),
        (at2([1]), {}, "has 1 samples"),
        ("0 1\n0.01 nan\n", {"unit": "g"}, 'a.txt:2: "nan" is not a number'),
        ("NaN 1\n0.01 2\n0.02 3\n", {"unit": "g"}, 'a.txt:1: "NaN" is not a number'),
        ("0,1\n0.01,,2\n", {"unit": "g"}, "a.txt:2: a number is missing"),
        ("0 1\n0.01 2\n", {}, "does not state its unit"),
        ("0 1\n0.01 2\n", {"unit": "cm/s"}, "measures a speed"),
        ("0 1\n0.01 250\n", {"unit": "g"}, "the peak is 250 g"),
        ("1 1\n2 2\n", {"unit": "g"}, "the time step is 1 s"),
        ("1 1\n0 2\n", {"unit": "g"}, "rising time"),
        ("1\n2\n", {"unit": "g"}, "Give the time step"),
        ("0 1 2\n0.01 2 3\n", {"unit": "g"}, "there are 3 columns"),
        ("t (ms), a (g)\n0 1\n0.5 2\n", {}, 'a column is in "ms"'),
        ("t (s), v (cm/s)\n0 1\n0.01 2\n", {"unit": "gal"}, 'a column is in "cm/s"'),
    ],
)
def test_refusals(content, options, message):
    with pytest.raises(KernelError, match=message):
        read(content, **options)


@pytest.mark.parametrize(
    "text",
    [
        '"t (s)","a (g)"\n"0","0.1"\n"0.01","0.2"\n',
        "t (s),a (g)\n0,0.1\n,\n0.01,0.2\n,\n",
        "t,a\ns,g\n0,0.1\n0.01,0.2\n",
    ],
)
def test_columns_as_a_spreadsheet_saves_them(text):
    record = parse_record(Attachment("r.csv", text.encode()), None, None, None)
    assert (list(record.acceleration), record.step) == (approx([0.980665, 1.96133]), 0.01)


WAVE = [round(200 * np.sin(0.7 * n), 2) for n in range(30)]
ALONE = "".join(f"{value}\n" for value in WAVE)
TIMED = "".join(f"{n * 0.02:.2f} {value}\n" for n, value in enumerate(WAVE))
SPECTRUM = "".join(f"{n / 20},{min(0.7, 0.35 / max(n / 20, 0.01)):.3f}\n" for n in range(30))


def knet(counts, direction="N-S"):
    header = {"Origin Time": "2020/01/01 00:00:00", "Sampling Freq(Hz)": "50Hz", "Duration Time(s)": len(counts) // 50}
    header |= {"Dir.": direction, "Scale Factor": "2000(gal)/8000000", "Memo.": ""}
    cells = [f"{count:8} " + "\n" * (n % 8 == 7) for n, count in enumerate(counts)]
    return "".join(f"{label:18}{text}\n" for label, text in header.items()) + "".join(cells)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("SAMPLING_INTERVAL_S: 0.02\nNDATA: 30\nUNITS: cm/s^2\nLOW_CUT_FREQUENCY_HZ: 0.1\n" + ALONE, {}),
        ("# dt = 0.02 s, units: gal\n" + ALONE, {"time_step": 0.02}),
        ("Time step (ms): 20\n" + ALONE, {"unit": "gal"}),
        ("Sampling period: 0.02\n" + ALONE, {"unit": "gal"}),
        ("Sampling rate: 50 Hz\nacc (gal)\n" + ALONE, {}),
        ("取樣率：50\n單位：gal\n" + ALONE, {}),
        ("30\n" + ALONE, {"unit": "gal", "time_step": 0.02}),
        ("30 0.02\n" + ALONE, {"unit": "gal"}),
        ("0.02\n30\n" + ALONE, {"unit": "gal"}),
        ("30\n" + TIMED, {"unit": "gal"}),
        ("30, 0.02\n" + TIMED, {"unit": "gal"}),
        ("Spectrum-compatible motion\nTime (s), NS (gal)\n" + TIMED, {"component": "N"}),
        (at2(WAVE, 0.02) + " *** End Data ***\n", {}),
        (at2(WAVE, 0.02).replace("ST1, N", "ST1, 360 (USGS STATION 1, A)"), {"component": "N"}),
        (at2(WAVE, 0.02).replace("ST1, N", "ST1, 140"), {"component": "E"}),
        ("Station Information\n" + cwa(WAVE, 0.02).replace("#", " "), {"component": "N"}),
    ],
)
def test_what_a_header_states_is_used_and_is_no_sample(text, options):
    record = read(text, **options)["record"]
    assert (list(100 * record.acceleration), record.step) == (approx(WAVE), approx(0.02))


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (at2(WAVE).replace("ST1, N", "ST1, E (CWB)"), {"component": "N"}, "component E, not N"),
        (at2(WAVE).replace("ST1, N", "ST1, 090"), {"component": "N"}, "component 090, not N"),
        (at2(WAVE).replace("ST1, N", "ST1, UP (CDMG STATION 5)"), {"component": "E"}, "component UP, not E"),
        (at2(WAVE).replace("ST1, N", "ST1, 140"), {"component": "U"}, "component 140, not U"),
        (at2(WAVE) + "*** End Data ***\n1.0\n", {}, "is not a number"),
        ("STREAM: HNZ\n" + TIMED, {"unit": "gal", "component": "E"}, "component HNZ, not E"),
        ("time,EW (gal)\n" + TIMED, {"component": "N"}, "component EW, not N"),
        ("週期 (s),加速度 (g)\n" + SPECTRUM, {}, "a.txt:1: this is a spectrum"),
        ("T,SaD\ns,g\n" + SPECTRUM, {}, "a.txt:1: this is a spectrum"),
        ("Frequency (Hz),Amplitude\n" + SPECTRUM, {"unit": "g"}, "this is a spectrum"),
        ("DATA_TYPE: ACCELERATION RESPONSE SPECTRUM\n" + SPECTRUM, {"unit": "g"}, "this is a spectrum"),
        (SPECTRUM, {"unit": "g"}, "as in a spectrum"),
        ("time,velocity\n" + TIMED, {"unit": "gal"}, "not a record of acceleration"),
        ("UNITS: cm/s\ndt=0.02\n" + ALONE, {"unit": "gal"}, 'a column is in "cm/s"'),
        ("DT=0.02\n" + ALONE, {"unit": "gal", "time_step": 0.01}, "time step of 0.02 s, but it is given as 0.01"),
        ("UNITS: gal\nDT=0.02\n" + ALONE, {"unit": "mm/s2"}, "is in gal, but the unit is given"),
        ("Sample rate (Hz): 100\n" + TIMED, {"unit": "gal"}, "a.txt:1: the step is 0.01 s, but the times are 0.02"),
        ("NPTS: 40\n" + TIMED, {"unit": "gal"}, "says 40 samples, but the file holds 30"),
        ("4000\n" + ALONE, {"unit": "gal", "time_step": 0.02}, "says 4000 samples, but the file holds 30"),
        ("time,counts\n" + TIMED, {"unit": "gal"}, "Give the count scale"),
        (TIMED, {"unit": "gal", "count_scale": 0}, "must be above zero"),
        (at2(WAVE), {"count_scale": 2}, "takes no count scale"),
        (cwa(WAVE).replace("#", "").replace("     0.000", "x", 1), {"component": "N"}, '"x" is not a number'),
        (knet([1, 2] * 100), {"component": "E"}, "component N-S, not E"),
        (knet([1, 2] * 100, "6"), {"component": "E"}, "component U-D, not E"),
        (knet([1, 2] * 100)[:-900], {}, "lasts 4 s"),
        (knet([1, 2] * 100).replace("/8000000", "/0"), {}, "must be above zero"),
        (knet([1, 2] * 100).replace("Memo.", ""), {}, 'lacks the line "Memo."'),
    ],
)
def test_what_a_header_contradicts_is_refused(text, options, message):
    with pytest.raises(KernelError, match=message):
        read(text, **options)


@pytest.mark.parametrize(
    ("start", "step", "form"), [(99, 0.005, ".5g"), (0, 0.004, ".2f"), (9, 0.005, ".3E"), (0, 1 / 256, ".2f")]
)
def test_coarsely_printed_times_give_their_step_but_hide_no_lost_row(start, step, form):
    lines = [f"{start + n * step:{form}} {(-1) ** n}\n" for n in range(600)]
    assert read("".join(lines), unit="gal")["time_step"] == approx(step, rel=1e-9)
    for lost in (50, 300, 301, 550):
        with pytest.raises(KernelError, match="must be even"):
            read("".join(lines[:lost] + lines[lost + 1 :]), unit="gal")


def test_knet_counts_are_scaled_and_lose_their_offset():
    record = read(knet([-5000, -1000, -9000, -5000] * 25), component="N")["record"]
    assert (list(record.acceleration[:4]), record.step) == (approx([0, 0.01, -0.01, 0]), 0.02)


def test_a_real_knet_record_has_the_peak_of_its_header():
    result = call("read_record", file=real_file("records/AOM0011801241951.EW"), component="E")
    assert (result["pga"], result["duration"]) == approx((0.04078, 101.99), abs=1e-5)


RIPPLE = [f"{0.05 * np.sin(n / 3):.4f}" for n in range(40)]
TIMED_RIPPLE = "".join(f"{n / 100},{value}\n" for n, value in enumerate(RIPPLE))


@pytest.mark.parametrize("heading", ["time_s,acc_g", "time,acc g", "Acceleration in g", "t,EW_gal", "t,acc_m_s2"])
def test_a_unit_without_brackets_is_stated_too(heading):
    with pytest.raises(KernelError, match="but the unit is given as"):
        read(f"{heading}\n{TIMED_RIPPLE}", unit="mm/s^2")


@pytest.mark.parametrize("heading", ["Peak displacement 12 cm\ntime acc", "Peak acceleration 0.2 g", "Station G"])
def test_a_peak_or_a_name_says_nothing_of_the_columns(heading):
    assert read(f"{heading}\n{TIMED_RIPPLE}", unit="gal")["pga"] == approx(0.0005, rel=0.01)


@pytest.mark.parametrize("rate", ["200 samples/sec", "200 sps", "200 Hz"])
def test_a_rate_that_starts_with_its_number(rate):
    assert parse_record(Attachment("a", "\n".join([rate, *RIPPLE]).encode()), None, "g", None).step == 0.005


def test_a_leading_step_and_a_spectrum_from_the_origin_are_no_samples():
    with pytest.raises(KernelError, match="may be the time step"):
        read("\n".join(["0.02", *RIPPLE]), unit="g", time_step=0.005)
    with pytest.raises(KernelError, match="as in a spectrum"):
        read("0,0\n" + "".join(f"{n / 10},{1 / n}\n" for n in range(1, 20)), unit="g")


def test_cwa_text_saved_by_a_spreadsheet():
    lines = cwa([1, -7, 3]).split("\n")
    saved = [f'"{line}",,,' if line.startswith("#") else ",".join(line.split()) or ",,," for line in lines]
    assert read("\n".join(saved), component="N")["pga"] == approx(0.07)
