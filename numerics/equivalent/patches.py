"""Choose the patches of a survey on which settings are cross-validated.

A patch is a core of test readings and enough neighbours to predict them as the whole survey would.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..blocks import WeightedReadings, first_distinct, tiles, unpadded
from ..neighbours import kd_tree
from ..parallel import each, together
from ..precision import TINY, TINY_LENGTH
from ..progress import Progress, portion
from ..summation.kernel import squared_distances

# Readings in a core, and in a patch twice as wide. A larger patch is truer to the whole fit, and
# its cost goes as the cube of the count.
_CORE, _PATCH = 80, 320
# Left out in one test, at most: each test solves a system of this size, for every damping.
_MOST_LEFT_OUT = 24
# Nor more than this share of a patch, so that a small survey keeps enough to predict from.
_MOST_SHARE_LEFT_OUT = 0.25
# Every core counts as rougher by this share of the mean, so that quiet ground is tested too.
_BASE_ROUGHNESS = 0.3
# Keeps a quadratic surface solvable where a core lies along one line.
_RIDGE = 1e-9
# Rounds of passing on what capped chances lose. The weights are right even if it has not settled.
_CAPPING_ROUNDS = 20


@dataclass(frozen=True, eq=False)
class ValidationPatch:
    """Readings that are validated together.

    Attributes
    ----------
    members : ndarray of int, shape (n,)
        Indices of the readings, the core first.
    left_out : ndarray of int, shape (core, k)
        For each core reading, itself and then the rest that are left out with it, as positions in
        `members`. -1 is padding.
    weight : float
        How many of the survey's cores this one stands for.
    """

    members: np.ndarray
    left_out: np.ndarray
    weight: float


def choose_patches(
    readings: WeightedReadings, gap: float, most: int, progress: Progress
) -> list[ValidationPatch]:
    """Tile a survey into cores, sample them, and surround each with its neighbours.

    A few anomalies make most of the error, so rough cores are likelier to be drawn. Each is
    weighted by one over its chance, which keeps the total unbiased. No random numbers are used.

    Parameters
    ----------
    readings : WeightedReadings
    gap : float
        Each test leaves out the readings within so many metres of the one that it predicts.
    most : int
        The most patches.

    Returns
    -------
    list of Patch
    """
    cores, tree = together(
        lambda: tiles(readings.points, _CORE, portion(progress, 0, 0.7)),
        lambda: kd_tree(readings.points[:, :2]),
    )
    chosen, weights = _sample_cores(readings, cores, most)

    def surround(index: int) -> ValidationPatch:
        return _patch(readings, tree, core=cores[chosen[index]], gap=gap, weight=weights[index])

    return each(surround, range(len(chosen)), portion(progress, 0.8, 1))


def _sample_cores(
    readings: WeightedReadings, cores: np.ndarray, most: int
) -> tuple[np.ndarray, np.ndarray]:
    if len(cores) <= most:
        return np.arange(len(cores)), np.ones(len(cores))
    roughness = _roughness(readings, unpadded(cores)) + TINY
    priority = roughness + _BASE_ROUGHNESS * roughness.mean()
    chance = priority * most / priority.sum()
    for _ in range(_CAPPING_ROUNDS):
        chance = np.minimum(chance * most / chance.sum(), 1)
    # Systematic sampling: tiles come in spatial order, so the picks spread over the survey.
    picks_so_far = np.floor(np.cumsum(chance) + 0.5)
    chosen = np.flatnonzero(np.diff(picks_so_far, prepend=0))
    return chosen, 1 / chance[chosen]


def _roughness(readings: WeightedReadings, cores: np.ndarray) -> np.ndarray:
    """The weighted sum of squares that a quadratic surface leaves in each core."""
    offsets = readings.points[cores, :2] - readings.points[cores[:, :1], :2]
    offsets /= np.abs(offsets).max(axis=1, keepdims=True) + TINY_LENGTH
    x, y = np.moveaxis(offsets, 2, 0)
    terms = np.stack([np.ones_like(x), x, y, x * x, x * y, y * y], axis=1)
    design = terms.swapaxes(1, 2)
    values = readings.values[cores][..., None]
    normal = terms @ design + _RIDGE * np.eye(terms.shape[1])
    residual = values - design @ np.linalg.solve(normal, terms @ values)
    return (residual[..., 0] ** 2 * readings.weights[cores]).sum(axis=1)


def _patch(
    readings: WeightedReadings, tree: cKDTree, core: np.ndarray, gap: float, weight: float
) -> ValidationPatch:
    core = core[core >= 0]
    _, neighbours = tree.query(readings.points[core, :2], k=min(_PATCH // 2, len(readings)))
    # Every core reading's first neighbour, then every second one, and so on.
    ranked = np.concatenate([core, neighbours.T.ravel()])
    members = first_distinct(ranked)[:_PATCH]

    points = readings.points[members]
    squares = squared_distances(points[: len(core)], points)
    np.fill_diagonal(squares, -1)  # so that each reading comes before its repeats
    most = max(1, min(_MOST_LEFT_OUT, int(_MOST_SHARE_LEFT_OUT * len(members))))
    nearest = np.argsort(squares, axis=1, kind="stable")[:, :most]
    within_gap = np.take_along_axis(squares, nearest, axis=1) < gap**2
    widest = within_gap.sum(axis=1).max()
    return ValidationPatch(members, np.where(within_gap, nearest, -1)[:, :widest], weight)
