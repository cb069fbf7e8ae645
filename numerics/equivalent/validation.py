"""Cross-validate one depth at every damping, on patches of the survey.

A patch is a core of test readings and enough neighbours to predict them as the whole survey
would. Its held-out errors come in closed form from one eigendecomposition: with P the inverse of
the damped covariance and B the readings left out, they are (P_BB)⁻¹ (P y)_B.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..blocks import Readings, first_distinct, tiles
from ..parallel import each
from ..products import product
from ..progress import Progress, portion
from ..summation.kernel import squared_distances
from .covariance import LocalCovariance
from .layers import LAYER_VARIANCE, place_layers

_CORE = 80
_PATCH = 320
_MOST_LEFT_OUT = 24


@dataclass(frozen=True, eq=False)
class Trial:
    """How one depth fared, for each damping."""

    errors: np.ndarray  # the weighted RMS of the held-out errors
    # The variance that sources as strong as these would give the field if they were unrelated,
    # over the data's variance. Far above 1, they fit only by cancelling each other.
    strain: np.ndarray
    source_variance: np.ndarray  # the likeliest, of a source's strength over its scale


@dataclass(frozen=True, eq=False)
class _Patch:
    members: np.ndarray  # the core first
    left_out: np.ndarray  # for each core reading, itself and the rest left out with it; -1 pads
    weight: float  # how many cores this one stands for


class Validator:
    """Holds the patches, so that every depth is judged on the same readings."""

    def __init__(
        self, readings: Readings, gap: float, size: float, most_patches: int, progress: Progress
    ) -> None:
        """Each test leaves out all readings within `gap` of the one it predicts."""
        self.readings, self._size = readings, size
        cores = tiles(readings.points, _CORE, portion(progress, 0, 0.6))
        chosen, weights = _sample_cores(readings, cores, most_patches)
        progress(0.7)
        tree = cKDTree(readings.points[:, :2], balanced_tree=False, compact_nodes=False)
        self._patches = each(
            lambda i: _patch(readings, tree, cores[chosen[i]], gap, weights[i]),
            range(len(chosen)),
            portion(progress, 0.8, 1),
        )

    def trial(self, depth: float, dampings: np.ndarray, progress: Progress) -> Trial:
        points = self.readings.points
        layers = place_layers(points, depth, self._size, portion(progress, 0, 0.15))
        covariance = LocalCovariance(points, layers, portion(progress, 0.15, 0.25))

        def totals(patch: _Patch) -> np.ndarray:
            members = self.readings.take(patch.members)
            errors, power = _held_out(
                members, patch.left_out, covariance.of(patch.members[None])[0], dampings
            )
            weights = members.weights[: len(patch.left_out)]
            count = np.full(len(dampings), weights.sum())
            return patch.weight * np.array([errors**2 @ weights, power * count, count])

        squares, power, count = np.sum(each(totals, self._patches, portion(progress, 0.25, 1)), 0)
        variance = max(float(self.readings.values.var()), 1e-200)
        return Trial(
            np.sqrt(squares / count), LAYER_VARIANCE * power / count / variance, power / count
        )


def _sample_cores(
    readings: Readings, cores: np.ndarray, most: int
) -> tuple[np.ndarray, np.ndarray]:
    """Prefer the cores where the field is rough: a few anomalies make most of the error."""
    if len(cores) <= most:
        return np.arange(len(cores)), np.ones(len(cores))
    cores = np.where(cores < 0, cores.max(axis=1, keepdims=True), cores)
    offsets = readings.points[cores, :2] - readings.points[cores[:, :1], :2]
    x, y = np.moveaxis(offsets / (np.abs(offsets).max(axis=1, keepdims=True) + 1e-9), 2, 0)
    surface = np.stack([np.ones_like(x), x, y, x * x, x * y, y * y], axis=1)
    values = readings.values[cores][..., None]
    normal = surface @ surface.swapaxes(1, 2) + 1e-9 * np.eye(6)
    residual = values - surface.swapaxes(1, 2) @ np.linalg.solve(normal, surface @ values)
    roughness = (residual[..., 0] ** 2 * readings.weights[cores]).sum(axis=1) + 1e-300
    priority = roughness + 0.3 * roughness.mean()
    chance = priority * most / priority.sum()
    for _ in range(20):
        chance = np.minimum(chance * most / chance.sum(), 1)
    # Systematic sampling: tiles come in spatial order, so the picks spread over the survey.
    chosen = np.flatnonzero(np.diff(np.floor(np.cumsum(chance) + 0.5), prepend=0))
    return chosen, 1 / chance[chosen]


def _patch(
    readings: Readings, tree: cKDTree, core: np.ndarray, gap: float, weight: float
) -> _Patch:
    core = core[core >= 0]
    _, neighbours = tree.query(readings.points[core, :2], k=min(_PATCH // 2, len(readings)))
    # Every core reading's first neighbour, then every second one, and so on.
    ranked = np.concatenate([core, neighbours.T.ravel()])
    members = first_distinct(ranked)[:_PATCH]
    points = readings.points[members]
    distances = squared_distances(points[: len(core)], points)
    distances[np.arange(len(core)), np.arange(len(core))] = -1
    nearest = np.argsort(distances, axis=1)[:, : max(1, min(_MOST_LEFT_OUT, len(members) // 4))]
    inside = np.take_along_axis(distances, nearest, axis=1) < gap**2
    return _Patch(members, np.where(inside, nearest, -1)[:, : inside.sum(axis=1).max()], weight)


def _held_out(
    readings: Readings, left_out: np.ndarray, covariance: np.ndarray, dampings: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Errors (dampings, core readings), and the likeliest variance of a source over its scale."""
    root = np.sqrt(readings.weights)
    spectrum, vectors = np.linalg.eigh(covariance * root * root[:, None], "U")
    inverse = 1 / (np.maximum(spectrum, 1e-14 * spectrum[-1]) + dampings[:, None])
    used, slot = np.unique(np.maximum(left_out, 0), return_inverse=True)
    slot, rows = slot.reshape(left_out.shape), vectors[used]
    # The deep layers all but fix the patch's level, so its mean stands in for the background.
    components = (readings.values - readings.values.mean()) * root @ vectors
    solution = product(inverse * components, rows.T)
    if left_out.shape[1] == 1:
        errors = (solution / product(inverse, np.square(rows).T))[:, slot[:, 0]]
    else:
        real = left_out >= 0
        blocks = product((rows * inverse[:, None]).reshape(-1, len(readings)), rows.T)
        blocks = blocks.reshape(-1, len(rows), len(rows))[:, slot[:, :, None], slot[:, None]]
        blocks = np.where(real[:, :, None] & real[:, None], blocks, np.eye(left_out.shape[1]))
        errors = np.linalg.solve(blocks, solution[:, slot, None])[..., 0, 0]
    return errors / root[: len(left_out)], inverse @ components**2 / len(readings)
