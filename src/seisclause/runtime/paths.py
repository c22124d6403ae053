"""The paths of an evaluation's items."""

from __future__ import annotations

from seisclause.packs.model import qualified
from seisclause.runtime.frame import Frame


def item_paths(frame: Frame, scope: int) -> list[str]:
    """The path of each row of a collection: `""` for a case, and `piers[]` for the stand-in of absent items."""
    if scope not in frame.scratch.paths:
        layout = frame.layout(scope)
        parent, path, _ = frame.program.scopes[scope]
        paths = [""] * layout.size
        if scope:
            above = item_paths(frame, parent)
            name = path.rpartition(".")[2]
            words = frame.data.texts.words
            rows = zip(layout.parent.tolist(), layout.elements.tolist(), strict=True)
            paths = [qualified(above[row], f"{name}[{words[code]}]") for row, code in rows]
        frame.scratch.paths[scope] = paths
    return frame.scratch.paths[scope]
