"""Twelve modes of a frame of 6,000 members, against one of a quarter the height: python tests/benchmarks/models.py"""

import itertools
import time
from pathlib import Path

from seisclause.basics.files import Attachment
from seisclause.mechanics.linear.imported.study import study
from seisclause.readers.models.files import read_model

EXAMPLE = (Path(__file__).parents[2] / "docs/two_storeys.e2k").read_text()
SIDE = 9


def tower(storeys):
    lines = [line for line in EXAMPLE.splitlines() if line.startswith(("  PROGRAM", "  UNITS", "  MAT", "  FRAMESEC"))]
    lines += [f'STORY "{n}" HEIGHT 3' for n in range(storeys, 0, -1)] + ['STORY "0" ELEV 0']
    for x, y in itertools.product(range(SIDE), repeat=2):
        here = f"{x}-{y}"
        lines += [f'POINT "{here}" {6 * x} {6 * y}', f'POINTASSIGN "{here}" "0" RESTRAINT "UX UY UZ RX RY RZ"']
        ends = {"C": here} | {name: f"{i}-{j}" for name, i, j in [("X", x + 1, y), ("Y", x, y + 1)] if max(i, j) < SIDE}
        for name, end in ends.items():
            kind, down, section = ("COLUMN", 1, "C40") if name == "C" else ("BEAM", 0, "G60")
            lines.append(f'LINE "{name}{here}" {kind} "{here}" "{end}" {down}')
            lines += [f'LINEASSIGN "{name}{here}" "{n + 1}" SECTION "{section}"' for n in range(storeys)]
    return "\n".join([*lines, "$ END OF MODEL FILE"]).encode()


def main():
    seconds = []
    for storeys in (7, 28):
        data, start = tower(storeys), time.process_time()
        found = study(read_model(Attachment("tower", data)), 12)
        seconds.append(time.process_time() - start)
        print(f"{len(found.structure.members)} members: {seconds[-1]:.1f} s, T = {found.periods[0]:.3f} s")
    print(f"four times the members take {seconds[1] / seconds[0]:.1f} times as long")


if __name__ == "__main__":
    main()
