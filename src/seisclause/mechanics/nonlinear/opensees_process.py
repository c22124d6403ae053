"""Run OpenSees in a process of its own.

OpenSeesPy holds one model in global state, writes to the standard streams (also as the interpreter exits), and ends
the process on some failures. A process for each analysis keeps all that from the caller, and makes threads safe.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from seisclause.basics.errors import KernelError
from seisclause.messages import Message

_WORKER = Path(__file__).with_name("opensees_worker.py")


def run(job: Mapping[str, object]) -> dict[str, Any]:
    if find_spec("openseespy") is None:
        raise KernelError(Message("nonlinear analysis needs the extra seisclause[nonlinear]: pip install openseespy"))
    with tempfile.TemporaryDirectory(prefix="seisclause-") as folder:
        answer = Path(folder, "answer.json")
        done = subprocess.run(
            [sys.executable, "-P", str(_WORKER), str(answer)],
            input=json.dumps({**job, "path": sys.path}, default=str).encode(),
            capture_output=True,
            check=False,
        )
        if not answer.exists():
            said = done.stderr.decode(errors="replace").replace("Process 0 Terminating", "").split()
            raise KernelError(
                Message(
                    "OpenSees stopped with status {returncode}: {said}",
                    returncode=done.returncode,
                    said=" ".join(said[-40:]),
                )
            )
        result: dict[str, Any] = json.loads(answer.read_text(encoding="utf-8"))
    if "error" in result:
        raise KernelError(_failure(*result["error"]))
    return result


def _failure(kind: str, at: float | str = 0.0) -> str:
    """In words, what the worker reports."""
    if kind == "load":
        return Message(
            "OpenSeesPy, of the extra [nonlinear], does not load ({cause}). On Debian and Ubuntu it needs the "
            "package libblas3.",
            cause=at,
        )
    return {
        "gravity": Message("the frame is unstable under gravity: it is a mechanism, or it cannot carry its loads"),
        "buckles": Message("the frame is unstable under gravity: it is a mechanism, or it buckles"),
        "backward": Message(
            "the frame has no lateral stiffness: it is a mechanism, P-delta overturns it, or its lateral "
            "forces move the control node backward"
        ),
        "stalled": Message("the pushover makes no headway at a displacement of {reached:.4g} cm", reached=at),
        "lateral": Message("the frame is unstable under lateral load, or its forces do not move the control node"),
        "pushover": Message(
            "the pushover does not converge at a displacement of {reached:.4g} cm: a mechanism may have formed "
            "that the control node does not follow",
            reached=at,
        ),
        "stiffness": Message("the frame has no lateral stiffness: it is a mechanism, or P-delta overturns it"),
        "history": Message("the time history does not converge at {time:.4g} s", time=at),
        "collapse": Message("the frame collapses: its displacement runs away at {time:.4g} s", time=at),
    }[kind]
