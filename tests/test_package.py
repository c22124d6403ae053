"""The package, installed, does the main job outside the checkout."""

import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT, VIADUCT


def pip(*args):
    subprocess.run(
        [sys.executable, "-m", "pip", *map(str, args), "-q", "--no-deps", "--no-build-isolation", "--no-index"],
        check=True,
    )


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_installed(tmp_path, way):
    if way == "wheel":
        pip("wheel", ROOT, "--wheel-dir", tmp_path)
        source = next(tmp_path.glob("seisclause-*.whl"))
    elif not (ROOT / ".git").exists() or not shutil.which("git"):
        pytest.skip("needs git and a clone")
    else:
        source = f"git+{ROOT.as_uri()}"
    site = tmp_path / "site"
    pip("install", source, "--target", site, "--no-compile")
    shutil.copy(VIADUCT, tmp_path)
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}, "capture_output": True, "text": True}
    where = subprocess.run(
        [sys.executable, "-c", "import seisclause.basics.resources as r; print(r.CLAUSES)"], **options
    )
    assert where.stdout.startswith(str(site))
    done = subprocess.run([site / "bin/seisclause", "check", "viaduct.yaml", "--output", "book.html"], **options)
    assert done.returncode == 0 and "governed by V_I" in done.stdout, done.stderr
    assert "<math" in (tmp_path / "book.html").read_text("utf-8")
