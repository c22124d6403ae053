"""A 100-period spectrum of an 18,000-point record, against eqsig and pyrotd: python tests/benchmarks/spectrum.py"""

import sys
import time

import numpy as np
import pyrotd
from eqsig.sdof import pseudo_response_spectra

from seisclause.kernels.motions import record_spectrum
from seisclause.mechanics.motions.records import GroundMotion
from seisclause.mechanics.values import GRAVITY

STEP, SAMPLES, DAMPING, ROUNDS = 0.005, 18_000, 0.05, 7
PERIODS = np.geomspace(0.1, 5, 100)


def main():
    noise = np.convolve(np.random.default_rng(1).normal(size=SAMPLES), np.hanning(15), "same")
    ground = noise * np.hanning(SAMPLES)
    pyrotd.processes = 1
    programs = {
        "seisclause": lambda: record_spectrum(GroundMotion(ground, STEP), PERIODS, DAMPING)["Sa"],
        "eqsig": lambda: pseudo_response_spectra(ground, STEP, PERIODS, DAMPING)[2] / GRAVITY,
        "pyrotd": lambda: pyrotd.calc_spec_accels(STEP, ground / GRAVITY, 1 / PERIODS, DAMPING).spec_accel,
    }
    spectra = {name: program() for name, program in programs.items()}
    seconds = dict.fromkeys(programs, np.inf)
    for _ in range(ROUNDS):
        for name, program in programs.items():
            start = time.perf_counter()
            program()
            seconds[name] = min(seconds[name], time.perf_counter() - start)
    for name, spectrum in spectra.items():
        ratio, difference = seconds[name] / seconds["seisclause"], np.abs(spectrum / spectra["seisclause"] - 1).max()
        print(f"{name:12}{1000 * seconds[name]:8.1f} ms{ratio:8.2f} times ours; differs by up to {difference:.2%}")
    return int(min(seconds, key=seconds.get) != "seisclause")


if __name__ == "__main__":
    sys.exit(main())
