"""Natural modes, their effective masses and their composite damping."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import linalg, sparse
from scipy.sparse import csgraph

from seisclause.basics.arrays import Floats
from seisclause.basics.errors import KernelError
from seisclause.mechanics.linear.modal_mass import DIRECTIONS, dominant, mass_summary
from seisclause.mechanics.linear.model import Model
from seisclause.mechanics.values import Results, damping_ratio, finite, whole_number
from seisclause.messages import Message

MOST_MASSES = 4000
DEFAULT_MOST_MODES = 200


@dataclass(frozen=True, eq=False)
class Modes:
    """Modes of unit modal mass.

    `states` has a column for each. `excitations` has a row for each, with its coupling to the ground's X, Y and Z, and
    `heads` holds the displacement by which it is scaled for the reader.
    """

    model: Model
    periods: Floats
    damping: Floats
    states: Floats
    excitations: Floats
    heads: Floats
    ratios: dict[str, Floats]
    complete: bool

    def excitation(self, direction: Floats) -> Floats:
        """Each mode's coupling to the ground moving along `direction`."""
        for axis in np.flatnonzero(direction):
            if DIRECTIONS[axis] not in self.ratios:
                raise KernelError(
                    Message(
                        "The ground moves along {axis}, but no mass of the model can move that way.", axis="XYZ"[axis]
                    )
                )
        if self.share(direction) < 1e-9:
            raise KernelError(Message("None of the modes kept responds to shaking in this direction. Keep more modes."))
        return self.excitations @ direction

    def share(self, direction: Floats) -> float:
        """The part of the moving mass that these modes hold, weighted over the axes of `direction`."""
        return float(
            sum(direction[axis] ** 2 * self.ratios[DIRECTIONS[axis]].sum() for axis in np.flatnonzero(direction))
        )

    def summary(self) -> Results:
        """The results of `vibration_modes`."""
        summary = mass_summary(self.periods, self.ratios) | {"damping": self.damping, "all_modes": self.complete}
        for axis, name in enumerate("xyz"):
            moves = name in self.ratios
            summary[f"participation_{name}"] = self.excitations[:, axis] * self.heads + 0.0 if moves else None
            excited = moves and self.ratios[name].any()
            summary[f"damping_{name}"] = float(self.damping[dominant(self.ratios[name])]) if excited else None
        return summary


def _shifted_masses(model: Model, shift: tuple[float, float]) -> sparse.csr_array:
    """The mass factor, with each floor's masses on arms that move them by a fraction of its size."""
    if not finite(shift, Message("The shifts")).any():
        return model.mass_factor
    model.require_plan()
    arms = sparse.lil_array(model.stiffness.shape)
    for floor in model.floors:
        along_x, along_y = floor.size * shift
        for node in floor.nodes:
            arms[floor.dofs[2], 6 * node], arms[floor.dofs[2], 6 * node + 1] = -along_y, along_x
    return model.mass_factor + arms.tocsr() @ model.mass_factor


def _rigid_motions(model: Model) -> Floats:
    """Unit movements along X, Y and Z and about Z, as columns."""
    twist = np.zeros((len(model.points), 6))
    arms = model.points - model.points.mean(axis=0)
    twist[:, 0] = -arms[:, 1]
    twist[:, 1] = arms[:, 0]
    twist[:, 5] = 1.0
    return np.column_stack([*(model.translation(axis) for axis in np.eye(3)), twist.ravel()])


def _aligned(vectors: Floats, guides: Floats) -> Floats:
    """Another basis for modes of one period: the first takes all of their response to the first guide, and so on."""
    basis = np.empty((vectors.shape[1], 0))
    for candidate in (*(guides.T @ vectors), *vectors):
        rest = candidate - basis @ (basis.T @ candidate)
        if np.linalg.norm(rest) > 1e-5:
            basis = np.column_stack([basis, rest / np.linalg.norm(rest)])
        if basis.shape[1] == vectors.shape[1]:
            break
    return np.asarray(vectors @ np.linalg.qr(basis)[0])


def _eigh_by_parts(matrix: Floats) -> tuple[Floats, Floats]:
    """Rising eigenvalues. Parts that do not couple, as a straight bridge's two planes, are quicker solved apart."""
    values = np.empty(len(matrix))
    vectors = np.zeros(matrix.shape)
    count, parts = csgraph.connected_components(sparse.csr_array(matrix != 0), directed=False)
    for rows in (np.flatnonzero(parts == part) for part in range(count)):
        values[rows], vectors[np.ix_(rows, rows)] = linalg.eigh(matrix[np.ix_(rows, rows)], driver="evd")
    order = np.argsort(values, kind="stable")
    return values[order], vectors[:, order]


def _eigenpairs(model: Model, factor: sparse.csr_array, motions: Floats) -> tuple[Floats, Floats]:
    """1/ω² and the mass-weighted shapes. Working with flexibility lets degrees of freedom have no mass."""
    flexibility = np.empty((factor.shape[1],) * 2)
    for start in range(0, factor.shape[1], 256):
        block = slice(start, start + 256)
        flexibility[:, block] = factor.T @ model.flexibility.solve(factor[:, block].toarray())
    values, vectors = _eigh_by_parts((flexibility + flexibility.T) / 2)
    kept = values > 1e-12 * values[-1]
    values = values[kept][::-1]
    vectors = vectors[:, kept][:, ::-1].copy()
    guides = motions / np.maximum(np.linalg.norm(motions, axis=0), 1e-300)
    apart = -np.diff(values) > 1e-9 * values[1:] + 1e-15 * values[0]
    for group in np.split(np.arange(len(values)), np.flatnonzero(apart) + 1):
        if len(group) > 1:
            vectors[:, group] = _aligned(vectors[:, group], guides)
    return values, vectors


@lru_cache(maxsize=1)
def _solved(model: Model, shift: tuple[float, float]) -> tuple[sparse.csr_array, Floats, Floats, Floats]:
    """The mass factor, the rigid motions and the eigenpairs. They are asked for again with each damping ratio."""
    factor = sparse.csc_array(_shifted_masses(model, shift))
    factor = factor[:, np.flatnonzero(abs(model.constraints.expansion.T @ factor).sum(axis=0))]
    if not 0 < factor.shape[1] <= MOST_MASSES:
        raise KernelError(
            Message(
                "The model has {count} directions in which a mass can move; modes need 1 to {limit}.",
                count=factor.shape[1],
                limit=MOST_MASSES,
            )
        )
    motions = factor.T @ _rigid_motions(model)
    values, vectors = _eigenpairs(model, factor, motions)
    return factor, motions, values, vectors


def _mass_ratios(excitations: Floats, motions: Floats) -> dict[str, Floats]:
    """The effective masses of all the modes, as shares, in each direction in which mass can move."""
    moves = (excitations**2).sum(axis=0) > 1e-12 * (motions**2).sum(axis=0)
    # Taking the translations out of the twist puts its axis through the centre of the moving mass.
    sways = excitations[:, :2][:, moves[:2]]
    twist = excitations[:, 3]
    masses = np.column_stack([excitations[:, :3], twist - sways @ np.linalg.lstsq(sways, twist)[0]]) ** 2
    moves[3] = masses[:, 3].sum() > 1e-12 * (motions[:, 3] ** 2).sum()
    shares = {name: masses[:, axis] / masses[:, axis].sum() for axis, name in enumerate(DIRECTIONS) if moves[axis]}
    return {name: np.where(share < 1e-16, 0.0, share) for name, share in shares.items()}


def _count(total: int, ratios: dict[str, Floats], count: float | None, mass_share: float) -> int:
    if not 0 <= mass_share <= 1:
        raise KernelError(Message("mass_share is {mass_share:g}, but must lie between 0 and 1.", mass_share=mass_share))
    least = 1 if mass_share else DEFAULT_MOST_MODES
    if count is not None:
        least = whole_number(count, Message("The number of modes"), MOST_MASSES)
    # A little beyond the share, so that a check for "more than" it is not left on a tie.
    needed = [int(np.searchsorted(np.cumsum(shares), mass_share * (1 + 1e-8))) + 1 for shares in ratios.values()]
    return min(total, max([least, *needed]))


def _head(shape: Floats, inertia: Floats, heights: Floats) -> float:
    """In the direction with the most kinetic energy, the displacement of the highest mass that moves."""
    energies = (shape * inertia).reshape(-1, 6)
    axis = dominant(np.abs(energies.sum(axis=0)).round(6))
    amounts = np.where(energies[:, axis] != 0, shape[axis::6], 0.0)
    moving = np.flatnonzero(np.abs(amounts) > 1e-3 * np.abs(amounts).max())
    return float(amounts[max(moving, key=lambda node: (heights[node], node))])


def find_modes(
    model: Model,
    damping: float,
    count: float | None = None,
    mass_share: float = 0.0,
    shift: tuple[float, float] = (0, 0),
) -> Modes:
    """The modes that `vibration_modes` describes."""
    damping_ratio(damping)
    factor, motions, values, vectors = _solved(model, tuple(shift))
    excitations = vectors.T @ motions
    excitations[np.abs(excitations) < 1e-10 * np.linalg.norm(motions, axis=0)] = 0.0
    ratios = _mass_ratios(excitations, motions)
    kept = _count(len(values), ratios, count, mass_share)

    inertias = factor @ vectors[:, :kept]
    states = model.states(inertias / values[:kept])
    shapes = states[: len(inertias)]
    heads = np.array([_head(*pair, model.points[:, 2]) for pair in zip(shapes.T, inertias.T, strict=True)])
    stated, others, whole = (
        np.einsum("ij,ij->j", shapes, matrix @ shapes) for matrix in (model.damped, model.undamped, model.stiffness)
    )
    return Modes(
        model=model,
        periods=2 * np.pi * np.sqrt(values[:kept]),
        damping=((stated + damping * others) / whole).round(12).clip(0.0),
        states=states * np.sign(heads),
        excitations=excitations[:kept, :3] * np.sign(heads)[:, None],
        heads=np.abs(heads),
        ratios={name: shares[:kept] for name, shares in ratios.items()},
        complete=kept == len(values),
    )
