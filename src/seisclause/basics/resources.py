"""Where the shipped packs and grammar are, and which engine this is."""

from pathlib import Path

VERSION = "1.1.0"
PACKAGE = Path(__file__).resolve().parent.parent

# A wheel holds both folders inside the package; a checkout holds them beside src.
_ROOT = PACKAGE if (PACKAGE / "grammar").is_dir() else PACKAGE.parent.parent
CLAUSES = _ROOT / "clauses"
GRAMMAR = _ROOT / "grammar"
