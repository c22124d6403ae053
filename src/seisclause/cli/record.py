"""`seisclause record`."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import TypedDict

from seisclause.basics.errors import InputError, KernelError
from seisclause.basics.files import Attachment, read_bytes
from seisclause.basics.text import display_width, plain
from seisclause.cli.output import PASSED, show_json
from seisclause.messages import Message, as_message
from seisclause.messages.words import word

SUMMARY = Message("Print the peak and the 5 % response spectrum of a ground motion.")
DAMPING = 0.05
PERIODS = "0.05,0.1,0.15,0.2,0.3,0.4,0.5,0.6,0.8,1,1.5,2,3,4,5"


class _Measured(TypedDict):
    """In g, cm and s."""

    pga: float
    pgv: float
    time_step: float
    duration: float
    damping: float
    periods: list[float]
    Sa: list[float]
    Sd: list[float]


def _periods(text: str) -> list[float]:
    try:
        return [float(period) for period in plain(text).split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(
            Message('"{text}" is not a list of seconds, such as 0.2,1', text=text)
        ) from None


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help=Message("CWA or K-NET text, PEER AT2, SAC, miniSEED, or plain columns")
    )
    parser.add_argument("--component", metavar="U|N|E", help=Message("the component of a file that holds several"))
    parser.add_argument("--periods", type=_periods, default=PERIODS, help=Message("in seconds (default: %(default)s)"))
    parser.add_argument("--unit", help=Message("the unit of a file that states none: g, gal, m/s2"))
    parser.add_argument("--time-step", type=float, metavar="SECONDS", help=Message("the step of a file with no times"))
    parser.add_argument(
        "--count-scale",
        type=float,
        metavar="NUMBER",
        help=Message("the acceleration of one count, in --unit, for a file of counts"),
    )


def _measured(args: argparse.Namespace) -> _Measured:
    import numpy as np

    from seisclause.mechanics.motions.oscillators import displacement_of, spectrum
    from seisclause.mechanics.values import GRAVITY
    from seisclause.readers.motions import parse_record

    file = Attachment(str(args.file), read_bytes(args.file))
    try:
        motion = parse_record(file, args.component, args.unit, args.time_step, args.count_scale)
        periods = np.array(args.periods)
        Sa = spectrum(motion, periods, DAMPING)
    except KernelError as error:
        raise InputError(as_message(error)) from None
    return {
        "pga": motion.peak / GRAVITY,
        "pgv": 100 * motion.peak_velocity,
        "time_step": motion.step,
        "duration": motion.duration,
        "damping": DAMPING,
        "periods": args.periods,
        "Sa": Sa.tolist(),
        "Sd": (100 * displacement_of(Sa, periods)).tolist(),
    }


def run(args: argparse.Namespace) -> int:
    measured = _measured(args)
    if args.format == "json":
        show_json(measured)
        return PASSED
    print(
        word("motion_peaks", args.lang, measured["pga"], measured["pgv"], measured["duration"], measured["time_step"])
    )
    print(f"\n{word('motion_spectrum', args.lang)}")
    period = word("motion_period", args.lang)
    print(f"{' ' * (12 - display_width(period))}{period}{'Sa (g)':>12}{'Sd (cm)':>12}")
    for T, Sa, Sd in zip(measured["periods"], measured["Sa"], measured["Sd"], strict=True):
        print(f"{T:12g}{Sa:#12.4g}{Sd:#12.4g}")
    return PASSED
