"""A sparse approximate inverse of the damped covariance, after Vecchia.

Readings are ordered from a coarse subset to the full set, and each small tile is regressed on a
few earlier neighbours. The regressions are the rows of a factor F with FᵀF close to the inverse at
every scale, so the number of iterations hardly grows with the survey.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..blocks import first_distinct, representatives, tiles
from ..parallel import each
from ..products import add_gram, inverse_root_rows
from ..progress import Progress, portion
from .covariance import LocalCovariance
from .layers import Layer

_TILE = 64
_EARLIER = 72
_COARSEST = 600
_TILES_AT_ONCE = 32
# In standard deviations of the field.
_FREE_LEVEL, _FREE_SLOPE = 10.0, 0.3
# Where each reading looks for earlier ones: close by for detail, and among the coarser for trend.
_NEIGHBOURS = (16, 6)
_NEIGHBOUR_ORDER = np.argsort(np.concatenate([np.arange(count) / count for count in _NEIGHBOURS]))


@dataclass(frozen=True, eq=False)
class _Level:
    spacing: float  # that this level's readings and the coarser ones keep
    groups: np.ndarray  # tiles of this level's readings; -1 pads
    everything: np.ndarray  # the coarser readings, then this level's
    turn: np.ndarray  # each of those readings' tile; -1 for the coarser ones
    trees: tuple[cKDTree, cKDTree]  # of everything, and of the coarser readings alone


class Preconditioner:
    def __init__(
        self, points: np.ndarray, layers: list[Layer], noise: np.ndarray, progress: Progress
    ) -> None:
        self._plan = points[:, :2]
        self._noise = noise
        self._covariance = LocalCovariance(points, layers, portion(progress, 0, 0.05))
        (spacing, coarser), *finer = _coarse_to_fine(
            self._plan, layers[0].depth, portion(progress, 0.05, 0.1)
        )
        self._stacks = [(coarser[None], self._factors(coarser[None], len(coarser), spacing))]
        jobs = []
        for spacing, added in finer:
            level = self._level(spacing, coarser, added, portion(progress, 0.1, 0.1))
            jobs += [(level, first) for first in range(0, len(level.groups), _TILES_AT_ONCE)]
            coarser = level.everything
        self._stacks += each(lambda job: self._stack(*job), jobs, portion(progress, 0.15, 1))
        self._members = np.concatenate([members.ravel() for members, _ in self._stacks]) + 1

    def apply(self, vector: np.ndarray) -> np.ndarray:
        padded = np.append(vector, 0)

        def product(stack: tuple[np.ndarray, np.ndarray]) -> np.ndarray:
            members, factors = stack
            surprises = np.einsum("tij,tj->ti", factors, padded.take(members))
            return np.einsum("ti,tij->tj", surprises, factors).ravel()

        return np.bincount(self._members, np.concatenate(each(product, self._stacks)))[1:]

    def diagonal(self) -> np.ndarray:
        squares = [np.einsum("tij,tij->tj", rows, rows).ravel() for _, rows in self._stacks]
        return np.bincount(self._members, np.concatenate(squares))[1:]

    def _level(
        self, spacing: float, coarser: np.ndarray, added: np.ndarray, progress: Progress
    ) -> _Level:
        groups = tiles(self._plan[added], _TILE, progress)
        everything = np.concatenate([coarser, added])
        turn = np.full(len(everything), -1)
        turn[len(coarser) + groups[groups >= 0]] = np.nonzero(groups >= 0)[0]
        fine, coarse = (
            cKDTree(self._plan[chosen], balanced_tree=False, compact_nodes=False)
            for chosen in (everything, coarser)
        )
        return _Level(
            spacing, np.where(groups < 0, -1, added[groups]), everything, turn, (fine, coarse)
        )

    def _stack(self, level: _Level, first: int) -> tuple[np.ndarray, np.ndarray]:
        """The members (tiles, n) and the rows of F (tiles, own, n) of a run of tiles."""
        groups = level.groups[first : first + _TILES_AT_ONCE]
        plan = self._plan[_unpadded(groups)]
        found = [tree.query(plan, k=count)[1] for tree, count in zip(level.trees, _NEIGHBOURS)]
        near = np.concatenate(found, axis=2)[..., _NEIGHBOUR_ORDER]
        # Every reading's first neighbour, then every second one, and so on.
        ranked = near.swapaxes(1, 2).reshape(len(groups), -1)
        tile, rank = np.nonzero(level.turn[ranked] < first + np.arange(len(groups))[:, None])
        keys = first_distinct(tile * len(level.turn) + ranked[tile, rank])
        tile, earlier = np.divmod(keys, len(level.turn))
        slot = np.arange(len(tile)) - np.searchsorted(tile, tile)
        kept = slot < _EARLIER
        members = np.hstack([np.full((len(groups), slot[kept].max() + 1), -1), groups])
        members[tile[kept], slot[kept]] = level.everything[earlier[kept]]
        return members, self._factors(members, groups.shape[1], level.spacing)

    def _factors(self, members: np.ndarray, own: int, spacing: float) -> np.ndarray:
        """For each tile, the last `own` rows of the inverse of its members' Cholesky factor."""
        real = _unpadded(members)
        covariance = self._covariance.of(real, spacing)
        diagonal = np.einsum("tii->ti", covariance)
        if own < members.shape[1]:
            # With a free level and slope, a tile has no opinion of them. Otherwise thousands of
            # weak opinions would add up to a strong one.
            offsets = self._plan[real] - self._plan[real[:, -1:]]
            offsets *= _FREE_SLOPE / (np.abs(offsets).max(axis=(1, 2), keepdims=True) + 1e-9)
            trend = np.dstack([offsets, np.full(members.shape, _FREE_LEVEL)])
            for total, columns in zip(covariance, trend * np.sqrt(diagonal[:, :1, None])):
                add_gram(total, columns)
        # Endless noise takes the padding out of the regressions.
        noise = np.where(members < 0, 1e30 * diagonal, self._noise[real])
        diagonal += np.maximum(noise, 1e-13 * diagonal)
        return inverse_root_rows(covariance, own)


def _unpadded(groups: np.ndarray) -> np.ndarray:
    return np.where(groups < 0, groups.max(axis=1, keepdims=True), groups)


def _coarse_to_fine(
    plan: np.ndarray, depth: float, progress: Progress
) -> list[tuple[float, np.ndarray]]:
    """Disjoint sets of readings. Each, with those before it, covers the survey evenly."""
    levels, kept = [], np.arange(len(plan))
    spacing, size = 0.0, depth / 2
    while len(kept) > _COARSEST:
        progress(1 - len(kept) / len(plan))
        chosen = np.zeros(len(kept), bool)
        chosen[representatives(plan[kept], size)] = True
        thinned = chosen.sum() >= _EARLIER
        if not thinned:
            # Tight clusters: thinning by place would leave too few to regress on.
            chosen[::3] = True
        if not chosen.all():
            levels.append((spacing, kept[~chosen]))
            kept = kept[chosen]
        if thinned:
            spacing, size = size, 2 * size
    return [(spacing, kept), *reversed(levels)]
