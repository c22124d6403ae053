"""A model from its mass and stiffness matrices."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.linear.assembly import Assembly, node_gauges
from seisclause.mechanics.linear.model import Model
from seisclause.mechanics.linear.storeys import Floor
from seisclause.mechanics.values import Columns, finite, rows_of
from seisclause.messages import Message

_DIRECTIONS = ("x", "y", "z")


def _symmetric(matrix: Floats, what: str) -> Floats:
    scale = np.sqrt(np.abs(np.outer(matrix.diagonal(), matrix.diagonal())))
    if (faults := np.argwhere(np.abs(matrix - matrix.T) > 1e-6 * scale)).size:
        raise KernelError(
            Message(
                "The {what} matrix is not symmetric at row {row}, column {column}.",
                what=what,
                row=faults[0, 0] + 1,
                column=faults[0, 1] + 1,
            )
        )
    eigenvalues = np.linalg.eigvalsh(matrix)
    if eigenvalues[0] < -1e-14 * abs(eigenvalues[-1]):
        raise KernelError(
            Message("The {what} matrix has a negative eigenvalue, so it describes no stable structure.", what=what)
        )
    return (matrix + matrix.T) / 2


def _floors(elevations: list[float], axes: list[int]) -> list[Floor]:
    floors = []
    for level in sorted({elevation for elevation, axis in zip(elevations, axes, strict=True) if axis < 2}):
        nodes = [node for node, elevation in enumerate(elevations) if elevation == level and axes[node] < 2]
        by_axis = {axes[node]: node for node in nodes}
        if len(by_axis) < len(nodes):
            return []
        x, y = by_axis.get(0, nodes[0]), by_axis.get(1, nodes[0])
        floors.append(Floor(level, (6 * x, 6 * y + 1, 6 * x + 5), np.zeros(2), nodes, np.zeros((1, 2))))
    return floors


def from_matrices(stiffness: Floats, mass: Floats, dofs: Columns | None) -> Model:
    """The model that `matrix_model` describes."""
    stiffness = finite(stiffness, Message("The stiffness matrix"))
    mass = finite(mass, Message("The mass matrix"))
    size = math.isqrt(len(stiffness))
    if not size or size**2 != len(stiffness):
        raise KernelError(
            Message("The stiffness matrix has {count} terms, which make no square.", count=len(stiffness))
        )
    if len(mass) not in (size, size**2):
        raise KernelError(
            Message(
                "The mass matrix has {count} terms, but needs {size}, or {diagonal} for a diagonal one.",
                count=len(mass),
                size=size**2,
                diagonal=size,
            )
        )
    rows = rows_of(dofs or {"direction": np.full(size, "x")}, Message("degree of freedom"))
    if len(rows) != size:
        raise KernelError(
            Message(
                "The matrices have {size} rows, but {count} degrees of freedom are described.",
                size=size,
                count=len(rows),
            )
        )

    has_levels = any(row.has("elevation") for row in rows)
    elevations = [row.positive("elevation") if has_levels else 0.0 for row in rows]
    axes = [_DIRECTIONS.index(row.choice("direction", _DIRECTIONS, "x")) for row in rows]
    assembly = Assembly()
    for row, elevation, axis in zip(rows, elevations, axes, strict=True):
        assembly.hold(assembly.node(row.name, (0.0, 0.0, elevation)), [other for other in range(6) if other != axis])
    places = [6 * node + axis for node, axis in enumerate(axes)]
    assembly.add_stiffness(places, _symmetric(stiffness.reshape(size, size), "stiffness"))
    if has_levels:
        assembly.floors = _floors(elevations, axes)

    values, vectors = np.linalg.eigh(
        _symmetric(np.diag(mass) if len(mass) == size else mass.reshape(size, size), "mass")
    )
    factor = np.zeros((6 * size, size))
    factor[places] = vectors * np.sqrt(values.clip(0.0))
    gauges = node_gauges(range(size))
    return assembly.finish(gauges, base=0.0, mass_factor=sparse.csr_array(factor))
