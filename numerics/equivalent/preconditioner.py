"""A sparse approximate inverse of the damped covariance, after Vecchia.

Readings are ordered from a coarse subset to the full set, and each small tile is regressed on a
few earlier neighbours. The regressions are the rows of a factor F with FᵀF close to the inverse at
every scale, so the number of iterations hardly grows with the survey.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.spatial import cKDTree

from ..blocks import first_distinct, representatives, tiles, unpadded
from ..layered.covariance import fields_and_covariance
from ..layered.layers import Stack
from ..layered.nearby import NearbySources
from ..neighbours import kd_tree
from ..parallel import each
from ..precision import SUM_ROUNDING, TINY_LENGTH
from ..products import add_gram, inverse_root_rows
from ..progress import Progress, stages

# Readings in a tile, and the earlier ones that it is regressed on. Those must surround the tile,
# or iterations multiply; and a tile's cost goes as the cube of their sum.
_TILE, _EARLIER = 44, 72
# Thinning ends at this many readings, which are factorised together.
_COARSEST = 600
# Where thinning by place would leave too few to regress on, one reading in so many is kept.
_CLUSTER_THINNING = 3
# Larger stacks make fewer calls, and smaller ones share out better among the threads.
_TILES_AT_ONCE = 32
# How far a tile's level, and its slope across the tile, may stray: in standard deviations of the
# field. With these free, a tile has no opinion of them. Otherwise thousands of weak opinions would
# add up to a strong one.
_FREE_LEVEL, _FREE_SLOPE = 10.0, 1.0
# A tile feels the layers down to this many of its widths. Deeper ones are a plane across it.
_DEEPEST_OVER_WIDTH = 6.0
# Over the field's variance. So much noise takes the padding out of the regressions.
_ENDLESS_NOISE = 1e30
# Where each reading looks for earlier ones: close by for detail, and among the coarser for trend.
_NEIGHBOURS = (12, 6)
# Interleaves the two lists in proportion, so that cutting the result short keeps some of each.
_NEIGHBOUR_ORDER = np.argsort(np.concatenate([np.arange(count) / count for count in _NEIGHBOURS]))


@dataclass(frozen=True, eq=False)
class _Level:
    spacing: float  # that this level's readings and the coarser ones keep
    groups: np.ndarray  # tiles of this level's readings; -1 pads
    everything: np.ndarray  # the coarser readings, then this level's
    tile_of: np.ndarray  # each of those readings' tile; -1 for the coarser ones
    trees: tuple[cKDTree, cKDTree]  # of everything, and of the coarser readings alone


class Preconditioner:
    """FᵀF ≈ (A S Aᵀ + noise)⁻¹, with F sparse and triangular in the coarse-to-fine order.

    Parameters
    ----------
    points : ndarray, shape (n, 3)
        The readings' easting, northing and height, in metres.
    stack : Stack
    nearby : NearbySources
    powers : ndarray, shape (sources,)
    noise : ndarray, shape (n,)
        Each reading's variance.

    References
    ----------
    Vecchia, A. V. (1988). Estimation and model identification for continuous spatial processes.
    Journal of the Royal Statistical Society, Series B 50, 297–312.
    """

    def __init__(
        self,
        points: np.ndarray,
        stack: Stack,
        nearby: NearbySources,
        powers: np.ndarray,
        noise: np.ndarray,
        progress: Progress,
    ) -> None:
        ordering, tiling, factorising = stages(progress, 0.05, 0.1)
        self._plan = points[:, :2]
        # In this unit single precision can hold the numbers, whatever the data's.
        self._unit = float(np.median(noise))
        self._noise, powers = noise / self._unit, powers / self._unit
        self._points, self._nearby, self._powers = points, nearby, powers
        self._sources, self._scales = stack.points, stack.scales(powers)
        self._kernel = stack.kernel
        sets = _coarse_to_fine(self._plan, stack.depths[0], ordering)

        def level(index: int) -> _Level:
            spacing, added = sets[index]
            return self._level(spacing, np.concatenate([part for _, part in sets[:index]]), added)

        # The finest level is the largest, and so starts first.
        levels = each(level, range(len(sets) - 1, 0, -1), tiling)
        jobs = [partial(self._coarsest, *sets[0])] + [
            partial(self._stack, level, first)
            for level in reversed(levels)
            for first in range(0, len(level.groups), _TILES_AT_ONCE)
        ]
        self._stacks = each(lambda job: job(), jobs, factorising)
        # Shifted by one, so that the padding adds into a first element that is thrown away.
        self._members = np.concatenate([members.ravel() for members, _ in self._stacks]) + 1

    def apply(self, vector: np.ndarray) -> np.ndarray:
        """FᵀF times a vector (n,)."""
        padded = np.append(vector / self._unit**0.5, 0).astype(np.float32)

        def product(stack: tuple[np.ndarray, np.ndarray]) -> np.ndarray:
            members, factors = stack
            whitened = np.einsum("tij,tj->ti", factors, padded.take(members))
            return np.einsum("ti,tij->tj", whitened, factors).ravel()

        parts = np.concatenate(each(product, self._stacks))
        return np.bincount(self._members, parts)[1:] / self._unit**0.5

    def diagonal(self) -> np.ndarray:
        """The diagonal (n,) of FᵀF."""
        squares = [np.einsum("tij,tij->tj", rows, rows).ravel() for _, rows in self._stacks]
        return np.bincount(self._members, np.concatenate(squares))[1:] / self._unit

    def _coarsest(self, spacing: float, members: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return members[None], self._factors(members[None], own=len(members), spacing=spacing)

    def _level(self, spacing: float, coarser: np.ndarray, added: np.ndarray) -> _Level:
        groups = tiles(self._plan[added], _TILE, full=True)
        real = groups >= 0
        everything = np.concatenate([coarser, added])
        tile_of = np.full(len(everything), -1)
        tile_of[len(coarser) + groups[real]] = np.nonzero(real)[0]
        return _Level(
            spacing=spacing,
            groups=np.where(real, added[groups], -1),
            everything=everything,
            tile_of=tile_of,
            trees=(kd_tree(self._plan[everything]), kd_tree(self._plan[coarser])),
        )

    def _stack(self, level: _Level, first: int) -> tuple[np.ndarray, np.ndarray]:
        """The members (tiles, n) and the rows of F (tiles, own, n) of a run of tiles."""
        groups = level.groups[first : first + _TILES_AT_ONCE]
        plan = self._plan[unpadded(groups)]
        found = [tree.query(plan, k=count)[1] for tree, count in zip(level.trees, _NEIGHBOURS)]
        near = np.concatenate(found, axis=2)[..., _NEIGHBOUR_ORDER]
        # Every reading's first neighbour, then every second one, and so on.
        ranked = near.swapaxes(1, 2).reshape(len(groups), -1)
        own_tile = first + np.arange(len(groups))[:, None]
        tile, rank = np.nonzero(level.tile_of[ranked] < own_tile)
        # A tile and a neighbour make one key, so that each tile keeps each neighbour once.
        count = len(level.everything)
        keys = first_distinct(tile * count + ranked[tile, rank])
        tile, earlier = np.divmod(keys, count)
        slot = np.arange(len(tile)) - np.searchsorted(tile, tile)
        kept = slot < _EARLIER
        members = np.hstack([np.full((len(groups), slot[kept].max() + 1), -1), groups])
        members[tile[kept], slot[kept]] = level.everything[earlier[kept]]
        return members, self._factors(members, own=groups.shape[1], spacing=level.spacing)

    def _factors(self, members: np.ndarray, own: int, spacing: float) -> np.ndarray:
        """For each tile, the last `own` rows of the inverse of its members' Cholesky factor."""
        real = unpadded(members)
        covariance = self._covariance(real, spacing)
        diagonal = np.einsum("tii->ti", covariance)  # a view
        if own < members.shape[1]:
            offsets = self._plan[real] - self._plan[real[:, -1:]]
            offsets *= _FREE_SLOPE / (np.abs(offsets).max(axis=(1, 2), keepdims=True) + TINY_LENGTH)
            trend = np.dstack([offsets, np.full(members.shape, _FREE_LEVEL)])
            deviation = np.sqrt(diagonal[:, :1, None])
            for total, columns in zip(covariance, trend * deviation):
                add_gram(total, columns)
        noise = np.where(members < 0, _ENDLESS_NOISE * diagonal, self._noise[real])
        diagonal += np.maximum(noise, SUM_ROUNDING * diagonal)
        return inverse_root_rows(covariance, own).astype(np.float32)

    def _covariance(self, members: np.ndarray, spacing: float) -> np.ndarray:
        """The upper triangle of A S Aᵀ in each tile, whose members are so many metres apart."""
        unresolved = self._nearby.unresolved(spacing)
        deepest = _DEEPEST_OVER_WIDTH * np.ptp(self._plan[members], axis=1).max(axis=1)
        too_shallow = self._nearby.variance(members, self._powers, unresolved)
        noise = self._noise[members] + too_shallow
        covariance = np.empty((*members.shape, members.shape[1]))
        for tile, near in enumerate(self._nearby.of(members, unresolved, deepest)):
            points = self._points.take(members[tile], axis=0)
            sources, scales = self._sources.take(near, axis=0), self._scales.take(near)
            covariance[tile] = fields_and_covariance(
                self._kernel, points, sources, scales, noise[tile]
            )[1]
        diagonal = np.einsum("tii->ti", covariance)  # a view
        diagonal += too_shallow
        return covariance


def _coarse_to_fine(
    plan: np.ndarray, depth: float, progress: Progress
) -> list[tuple[float, np.ndarray]]:
    """Spacings and disjoint sets of readings. Each, with those before it, is evenly spread."""
    levels = []
    kept = np.arange(len(plan))
    spacing, size = 0.0, depth / 2
    while len(kept) > _COARSEST:
        progress(1 - len(kept) / len(plan))
        chosen = np.zeros(len(kept), bool)
        chosen[representatives(plan[kept], size)] = True
        thinned = chosen.sum() >= _EARLIER
        if not thinned:
            chosen[::_CLUSTER_THINNING] = True
        if not chosen.all():
            levels.append((spacing, kept[~chosen]))
            kept = kept[chosen]
        if thinned:
            spacing, size = size, 2 * size
    return [(spacing, kept), *reversed(levels)]
