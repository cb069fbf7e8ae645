"""Predict each node from its neighbours, as a harmonic field whose roughness varies by place.

The covariance is that of `layered.stationary`: endless layers of random sources, with nodes
ordered from coarse to fine and each predicted from its nearest forerunners. Here the layers are
level under each set of nodes, so that a difference of height has its exact effect, and each
layer's power varies over patches as wide as it is deep. Line errors show best over quiet ground,
and a magnetic survey's quiet parts may be a hundred times quieter than the rest.
"""

from __future__ import annotations

from functools import partial

import numpy as np
import scipy.sparse

from ..parallel import each
from ..products import inverse_root_rows
from ..progress import Progress, silent
from .neighbourhoods import by_rows, forerunners, patches, scales
from .nodes import LineNodes

_DEPTH_RATIO = 2.5
_SHALLOWEST = 0.5  # of the step between nodes. What is shallower is noise to them
_MOST_LAYERS = 6  # deeper ones are all alike to a few neighbouring lines
_SETS_AT_ONCE = 48  # whose matrices stay in the processor's cache
# The powers are learnt from so many predictions at each scale.
_JUDGES_PER_SCALE = 200
_SCORING_STEPS = 8
_LONGEST_STEP = 1.5  # in the logarithm of a power
# One standard deviation of the logarithm of a layer's power over that of the layer above.
_GROWTH_DOUBT = 2.5
# Degrees of freedom that hold a patch's power to what it was, where the nodes say nothing of it.
_STEADYING = 0.02
# Degrees of freedom of the errors' Student's t: few, as spikes and scrap iron are common.
_TAILS = 3.0
# Of the field's variance, added to each node's so that the matrices can be factored.
_JITTER = 1e-10
_CLEARANCE = 0.3  # of its depth: no layer comes nearer than this to the lowest node of a set


class LocalField:
    """The covariance of the field at the nodes. `learn` finds it, and `localise` refines it."""

    def __init__(self, nodes: LineNodes, variance: float) -> None:
        self.points, self._counts = nodes.points, nodes.counts
        plan, count = nodes.points[:, :2], len(nodes.points)
        size = max(float(np.ptp(plan, axis=0).max()), 2 * nodes.step)
        depths = _SHALLOWEST * nodes.step * _DEPTH_RATIO ** np.arange(_MOST_LAYERS)
        self._depths = depths[depths < size]
        luck = np.random.default_rng(0).random(count)
        scale = scales(plan, nodes.step, size)
        self.sets = forerunners(plan, np.lexsort((luck, -scale)))
        self._judges = np.flatnonzero(luck * np.bincount(scale)[scale] < _JUDGES_PER_SCALE)
        self._patches = [patches(plan, max(depth, nodes.step)) for depth in self._depths]
        rising = self._depths / self._depths.sum()
        # The variance that each layer gives, and last that of one reading's noise.
        self._powers = variance * np.append(rising, rising[0] / 10)
        # Factors on each layer's power: at its patches, and blended at the nodes.
        self._patch_factors = [np.ones(blend.shape[1]) for blend in self._patches]
        self._factors = np.ones((len(self._depths), count))

    def learn(self, values: np.ndarray, progress: Progress = silent) -> None:
        """Find the layers' likeliest powers over the whole survey, by Fisher's scoring."""
        batches = [(rows, self._layers(rows, self.points)) for rows in _batches(self._judges)]
        factors = np.ones(len(self._powers))
        growth = np.diff(np.eye(len(factors))[:-1], axis=0) / _GROWTH_DOUBT
        for done in range(_SCORING_STEPS):
            progress(done / _SCORING_STEPS)
            scored = each(partial(self._scored, factors, values), batches)
            slope, information = (np.sum(column, axis=0) for column in zip(*scored))
            slope -= growth.T @ growth @ np.log(self._powers * factors)
            step = np.linalg.solve(information + growth.T @ growth + np.eye(len(factors)), slope)
            factors *= np.exp(np.clip(step, -_LONGEST_STEP, _LONGEST_STEP))
        self._powers = self._powers * factors

    def whitener(self, progress: Progress = silent) -> scipy.sparse.csr_matrix:
        """W (n, n) turns values at the nodes into independent errors of unit variance."""
        batches = _batches(np.arange(len(self.sets)))
        weights = np.concatenate(each(partial(self._weights, self.points), batches, progress))
        return by_rows(weights, np.maximum(self.sets, 0), len(weights))

    def localise(self, values: np.ndarray, progress: Progress = silent) -> scipy.sparse.csr_matrix:
        """Move each patch's power towards the likeliest, by one step of MacKay's rule.

        Returns the whitener (n, n) of the powers before that step, which comes at no more cost.
        """
        count, members = len(self.sets), np.maximum(self.sets, 0)
        parts = each(partial(self._evidence, values), _batches(np.arange(count)), progress)
        weights, asked, allowed = (np.concatenate(column, axis=-2) for column in zip(*parts))
        for layer, blend in enumerate(self._patches):
            pooled = []
            for evidence in (asked[layer], allowed[layer]):
                at_nodes = np.bincount(members.ravel(), evidence.ravel()) / self._factors[layer]
                pooled.append(np.maximum(self._patch_factors[layer] * (blend.T @ at_nodes), 0))
            step = np.log((pooled[0] + _STEADYING) / (pooled[1] + _STEADYING))
            self._patch_factors[layer] *= np.exp(np.clip(step, -_LONGEST_STEP, _LONGEST_STEP))
            self._factors[layer] = blend @ self._patch_factors[layer]
        return by_rows(weights, members, count)

    def surprise(self, rows: np.ndarray, points: np.ndarray, values: np.ndarray) -> np.ndarray:
        """Minus the log likelihood of each of `rows`, were the nodes at `points`."""

        def part(rows: np.ndarray) -> np.ndarray:
            weights = self._weights(points, rows)
            errors = np.einsum("ni,ni->n", weights, values[self.sets[rows]])
            return (_TAILS + 1) / 2 * np.log1p(errors**2 / _TAILS) - np.log(weights[:, -1])

        return np.concatenate(each(part, _batches(rows)))

    def _weights(self, points: np.ndarray, rows: np.ndarray) -> np.ndarray:
        return inverse_root_rows(self._summed(rows, self._layers(rows, points)), 1)[:, 0]

    def _layers(self, rows: np.ndarray, points: np.ndarray) -> np.ndarray:
        """The covariances (layers + 1, rows, set, set) that each layer and the noise give."""
        present = self.sets[rows] >= 0
        sets = np.where(present, self.sets[rows], rows[:, None])
        east, north, up = np.moveaxis(points[sets], -1, 0)
        apart = (east[:, :, None] - east[:, None]) ** 2 + (north[:, :, None] - north[:, None]) ** 2
        up = up - up[:, -1:]
        heights = up[:, :, None] + up[:, None]
        layers = np.empty((len(self._powers), *apart.shape))
        for layer, usual in enumerate(self._depths):
            depth = np.maximum(usual, _CLEARANCE * usual - up.min(axis=1))[:, None]
            sizes = 2 * depth * present * np.sqrt(self._powers[layer] * self._factors[layer, sets])
            both = heights + 2 * depth[:, None]
            cubes = both * both
            cubes += apart
            cubes *= np.sqrt(cubes)
            both *= np.einsum("ni,nj->nij", sizes, sizes)
            np.divide(both, cubes, out=layers[layer])
        layers[-1] = 0
        np.einsum("nii->ni", layers[-1])[:] = present * self._powers[-1] / self._counts[sets]
        return layers

    def _summed(self, rows: np.ndarray, layers: np.ndarray) -> np.ndarray:
        """A missing forerunner is a made-up node, independent of the others."""
        total = layers.sum(axis=0)
        diagonals = np.einsum("nii->ni", total)  # a view
        diagonals += np.where(self.sets[rows] < 0, 1, _JITTER * diagonals)
        return total

    def _evidence(self, values: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, ...]:
        """The weights of prediction; and by layer and node, the power asked for and allowed.

        The difference of those two is twice the likelihood's slope in the logarithm of the power.
        """
        layers = self._layers(rows, self.points)
        root = inverse_root_rows(self._summed(rows, layers), layers.shape[-1])
        whitened = np.einsum("nij,nj->ni", root, values[self.sets[rows]])
        weights, errors = root[:, -1].copy(), whitened[:, -1:]
        earlier = np.einsum("nij,ni->nj", root[:, :-1], whitened[:, :-1])
        felt, made = _applied(layers[:-1], weights), _applied(layers[:-1], earlier)
        allowed = weights * felt
        asked = errors * (weights * made + earlier * felt) + errors**2 * allowed
        return weights, asked.astype(np.float32), allowed.astype(np.float32)

    def _scored(
        self, factors: np.ndarray, values: np.ndarray, batch: tuple[np.ndarray, np.ndarray]
    ) -> tuple[np.ndarray, np.ndarray]:
        """The likelihood's slope and information in the logarithms of the powers."""
        rows, layers = batch[0], batch[1] * factors[:, None, None, None]
        root = inverse_root_rows(self._summed(rows, layers), layers.shape[-1])
        whitened = np.einsum("nij,nj->ni", root, values[self.sets[rows]])
        changes = np.einsum("nij,lnj->lni", root, _applied(layers, root[:, -1]))
        # How each power moves the prediction, and its share of the prediction's variance.
        moves, shares = changes[..., :-1], changes[..., -1]
        errors = whitened[:, -1]
        trusted = errors * trust(errors)
        slope = np.einsum("lni,ni->l", moves, trusted[:, None] * whitened[:, :-1])
        slope += np.einsum("ln,n->l", shares, trusted * errors - 1) / 2
        information = np.einsum("lni,kni->lk", moves, moves)
        return slope, information + np.einsum("ln,kn->lk", shares, shares) / 2


def trust(errors: np.ndarray) -> np.ndarray:
    """The weights of errors, given in deviations, that follow Student's t."""
    return (_TAILS + 1) / (_TAILS + errors**2)


def _batches(rows: np.ndarray) -> list[np.ndarray]:
    return [rows[start : start + _SETS_AT_ONCE] for start in range(0, len(rows), _SETS_AT_ONCE)]


def _applied(layers: np.ndarray, weights: np.ndarray) -> np.ndarray:
    return np.einsum("lnij,nj->lni", layers, weights)
