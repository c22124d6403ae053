"""Axes, polygons, and points that lie along lines."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from seisclause.basics.arrays import Floats, Indices, Mask, runs
from seisclause.basics.errors import KernelError
from seisclause.mechanics.linear.imported.structure import TOLERANCE
from seisclause.messages import Message

MOST_NODES = 200_000
_MOST_PAIRS = 20_000_000
_PLUMB = 1e-3  # the sine of the greatest lean at which the programs take a member to be a column


def too_large() -> KernelError:
    """The refusal of a model beyond the limits."""
    return KernelError(
        Message("The model is too large or too crowded to mesh; the limit is {limit} nodes.", limit=MOST_NODES)
    )


def unit(vectors: Floats) -> Floats:
    """Vectors, along the last axis, at a length of one."""
    return np.asarray(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


def member_axes(spans: Floats, angles: Floats) -> Floats:
    """For each member, its three axes as rows."""
    along = unit(spans)
    guide = np.where(np.hypot(along[:, :1], along[:, 1:2]) < _PLUMB, [1.0, 0.0, 0.0], [0.0, 0.0, 1.0])
    third = unit(np.cross(along, guide))
    second = np.cross(third, along)
    cos, sin = np.cos(angles)[:, None], np.sin(angles)[:, None]
    return np.stack([along, cos * second + sin * third, cos * third - sin * second], axis=1)


def area_vector(corners: Floats) -> Floats:
    """A polygon's normal, as long as its area."""
    arms = corners - corners[0]
    products = arms[:-1].T @ arms[1:]
    return np.asarray((products - products.T)[[1, 2, 0], [2, 0, 1]] / 2)


def area_axes(normal: Floats) -> Floats:
    """An area's axes as rows. Axis 2 points up, or along Y in a floor."""
    guide = np.array([0.0, 1.0, 0.0] if np.hypot(normal[0], normal[1]) < _PLUMB else [0.0, 0.0, 1.0])
    second = unit(guide - normal * (guide @ normal))
    return np.array([np.cross(second, normal), second, normal])


def turn(first: Floats, second: Floats) -> Floats:
    """The cross product of vectors in a plane."""
    return np.asarray(first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0])


def _ear(flat: Floats, left: list[int]) -> int | None:
    """The corner to cut off next: of those that hold no other, the one with the shortest cut."""
    ring = flat[left]
    before, after = np.roll(ring, 1, axis=0), np.roll(ring, -1, axis=0)
    for corner in np.argsort(np.linalg.norm(after - before, axis=1), kind="stable"):
        a, b, c = before[corner], ring[corner], after[corner]
        within = (turn(b - a, ring - a) > -1e-9) & (turn(c - b, ring - b) > -1e-9) & (turn(a - c, ring - c) > -1e-9)
        if turn(b - a, c - b) > 1e-9 and within.sum() <= 3:
            return int(corner)
    return None


def patches(flat: Floats) -> list[list[int]] | None:
    """An anticlockwise polygon as one convex quadrilateral, or as triangles; none if it crosses itself."""
    sides = np.roll(flat, -1, axis=0) - flat
    turns = turn(np.roll(sides, 1, axis=0), sides)
    left = [int(corner) for corner in np.flatnonzero(np.abs(turns) > 1e-4 * np.abs(turns).max())]
    if len(left) in (3, 4) and (turns[left] > 0).all():
        return [left]
    found: list[list[int]] = []
    while len(left) > 2:
        if (corner := _ear(flat, left)) is None:
            return found if found and abs(turn(flat[left], np.roll(flat[left], -1, axis=0)).sum()) < 1e-6 else None
        found.append([left[corner - 1], left[corner], left[(corner + 1) % len(left)]])
        del left[corner]
    return found or None


def bilinear(along: Floats, across: Floats) -> Floats:
    """The weights of a quadrilateral's corners at each point of a grid over the unit square."""
    s, t = np.meshgrid(along, across, indexing="ij")
    return np.stack([(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t], axis=-1)


def nearest_on(points: Floats, starts: Floats, ends: Floats) -> tuple[Floats, Floats]:
    """For each point and segment, the distance between them, and the share of the segment at which it is least."""
    spans, arms = ends - starts, points[:, None] - starts
    shares = ((arms * spans).sum(axis=2) / np.maximum((spans**2).sum(axis=1), 1e-30)).clip(0.0, 1.0)
    return np.linalg.norm(arms - shares[..., None] * spans, axis=2), shares


def covers(flat: Floats, points: Floats) -> Mask:
    """Which points are in a polygon or on its edge."""
    following = np.roll(flat, -1, axis=0)
    first, second = flat - points[:, None], following - points[:, None]
    winding = np.arctan2(turn(first, second), (first * second).sum(axis=2)).sum(axis=1)
    return np.asarray((np.abs(winding) > np.pi) | (nearest_on(points, flat, following)[0].min(axis=1) < TOLERANCE))


class PointsAlong(NamedTuple):
    """Points within segments, in order along each."""

    segments: Indices
    points: Indices
    shares: Floats


def points_along(points: Floats, starts: Floats, ends: Floats) -> PointsAlong:
    """The points that lie on each segment, short of its ends."""
    tree, spans = cKDTree(points), ends - starts
    lengths = np.linalg.norm(spans, axis=1)
    counts = tree.query_ball_point((starts + ends) / 2, lengths / 2, return_length=True)
    if counts.sum() > _MOST_PAIRS:
        raise too_large()
    near = np.concatenate([[], *tree.query_ball_point((starts + ends) / 2, lengths / 2)]).astype(np.intp)
    segments, _ = runs(counts)
    arms, direction = points[near] - starts[segments], unit(spans)[segments]
    along = (arms * direction).sum(axis=1)
    kept = np.linalg.norm(arms - along[:, None] * direction, axis=1) < TOLERANCE
    kept &= (along > TOLERANCE) & (along < lengths[segments] - TOLERANCE)
    order = np.flatnonzero(kept)[np.lexsort((along[kept], segments[kept]))]
    return PointsAlong(segments[order], near[order], along[order] / lengths[segments[order]])


def crossings(starts: Floats, ends: Floats) -> Floats:
    """The points at which level segments cross within their lengths."""
    level = np.flatnonzero(np.abs(starts[:, 2] - ends[:, 2]) < TOLERANCE)
    level = level[np.argsort(starts[level, 2], kind="stable")]
    starts, spans = starts[level], (ends - starts)[level]
    found = [np.empty((0, 3))]
    for one, stop in enumerate(np.searchsorted(starts[:, 2], starts[:, 2] + TOLERANCE)):
        others, apart = spans[one + 1 : stop], starts[one + 1 : stop] - starts[one]
        sines = turn(spans[one], others)
        sines[np.abs(sines) < 1e-6] = np.inf
        mine, theirs = turn(apart, others) / sines, turn(apart, spans[one]) / sines
        within = (np.abs(mine - 0.5) < 0.499) & (np.abs(theirs - 0.5) < 0.499)
        found.append(starts[one] + mine[within, None] * spans[one])
    return np.concatenate(found)
