"""Peak memory and time of checking one hole of a city's log, against a log of that hole alone.

Run: python tests/benchmarks/boreholes.py. It needs a Unix system.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

MOST_BYTES = 300 * 10**6
HOLES, SAMPLES, OTHER_COLUMNS = 1750, 20, 30
HEADER = "鑽孔編號,取樣編號,上限深度(m),下限深度(m),N值,統一土壤分類,統體單位重(t/m3),細料(%),地下水位(m)"


def write_log(path, holes):
    """As an export is: with many columns that are not used."""
    with path.open("w", encoding="utf-8") as file:
        print(HEADER, *(f"test {n}" for n in range(OTHER_COLUMNS)), sep=",", file=file)
        for hole in holes:
            for n in range(SAMPLES):
                sample = (f"BH-{hole}", f"S-{n + 1}", 1 + 1.5 * n, 1.5 + 1.5 * n, 5 + n, "SM", 1.9, 15, 1)
                print(*sample, *[f"{hole}.{n}"] * OTHER_COLUMNS, sep=",", file=file)


def measure(folder, log, **inputs):
    """Seconds of processor time and peak resident bytes of the whole command, and its P_L."""
    case, record = folder / "case.json", folder / "record.json"
    case.write_text(json.dumps({"code": "railway-2021", "inputs": {"S_II_S": 0.7, "samples": log, **inputs}}))
    command = [sys.executable, "-m", "seisclause", "check", case, "--only", "8.1", "--output", record]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 3):
        sys.exit("the check did not finish")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return usage.ru_utime + usage.ru_stime, peak, json.loads(record.read_text("utf-8"))["values"]["P_L"]["value"]


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_log(folder / "one.csv", [900])
        write_log(folder / "city.csv", range(1, HOLES + 1))
        runs = {
            "the hole alone": min(measure(folder, "one.csv", borehole="BH-900") for _ in range(2)),
            f"one hole of {HOLES * SAMPLES:,} rows": measure(folder, "city.csv", borehole="BH-900"),
            "no hole chosen": measure(folder, "city.csv"),
        }
    for title, (seconds, peak, P_L) in runs.items():
        print(f"{title:<24} {seconds:4.1f} s, {peak / 1e6:4.0f} MB, P_L = {P_L}")
    alone, chosen, _ = (P_L for _, _, P_L in runs.values())
    return alone is None or chosen != alone or max(peak for _, peak, _ in runs.values()) > MOST_BYTES


if __name__ == "__main__":
    sys.exit(main())
