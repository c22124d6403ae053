"""What a user sees when OpenSeesPy is absent, does not load, or dies."""

import sys

import pytest

from seisclause.basics.errors import KernelError
from seisclause.mechanics.nonlinear import opensees_process


def test_without_the_extra_the_error_names_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "openseespy", None)
    with pytest.raises(KernelError, match=r"seisclause\[nonlinear\]"):
        opensees_process.run({})


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("raise ImportError('libblas.so.3: cannot open')", r"libblas\.so\.3.*libblas3"),
        ("import os, sys; print('fatal', file=sys.stderr, flush=True); os._exit(7)", "status 7: fatal"),
    ],
)
def test_a_broken_installation_is_explained(tmp_path, monkeypatch, source, message):
    (tmp_path / "openseespy.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(KernelError, match=message):
        opensees_process.run({})
