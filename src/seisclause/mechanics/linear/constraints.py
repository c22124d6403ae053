"""Supports, rigid floors and rigid links, imposed exactly by eliminating degrees of freedom."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from seisclause.basics.arrays import Floats

Combination = Mapping[int, float]


def matrix_of(rows: Sequence[Combination], width: int) -> sparse.csr_array:
    """The sparse matrix with these rows."""
    values = np.array([value for row in rows for value in row.values()], dtype=float)
    columns = np.array([column for row in rows for column in row], dtype=int)
    return sparse.csr_array((values, columns, np.cumsum([0, *map(len, rows)])), shape=(len(rows), width))


def _substituted(row: Combination, solved: Mapping[int, Combination]) -> dict[int, float]:
    result: dict[int, float] = defaultdict(float)
    pending = list(row.items())
    while pending:
        dof, factor = pending.pop()
        if dof in solved:
            pending += [(other, factor * share) for other, share in solved[dof].items()]
        else:
            result[dof] += factor
    return {dof: factor for dof, factor in result.items() if abs(factor) > 1e-10}


class Constraints:
    """Combinations of displacements that are held at zero. Each eliminates its first term if it can.

    `expansion` takes the degrees of freedom that remain to all of them.
    """

    def __init__(self, rows: Sequence[Combination], size: int) -> None:
        solved: dict[int, Combination] = {}
        self.count = len(rows)
        self._independent = []
        for number, row in enumerate(rows):
            if terms := _substituted(row, solved):
                first = next(iter(row))
                pivot = first if abs(terms.get(first, 0.0)) > 0.5 else max(terms, key=lambda dof: abs(terms[dof]))
                solved[pivot] = {dof: -factor / terms[pivot] for dof, factor in terms.items() if dof != pivot}
                self._independent.append(number)
        self.remaining = np.array([dof for dof in range(size) if dof not in solved], dtype=int)
        self.expansion = matrix_of([_substituted({dof: 1.0}, solved) for dof in range(size)], size)[:, self.remaining]
        self._rows = matrix_of([rows[number] for number in self._independent], size)

    def forces(self, unbalanced: Floats) -> Floats:
        """The force in each constraint, from the loads that the elastic elements do not carry."""
        forces = np.zeros((self.count, unbalanced.shape[1]))
        if self._independent:
            forces[self._independent] = splu((self._rows @ self._rows.T).tocsc()).solve(self._rows @ unbalanced)
        return forces
