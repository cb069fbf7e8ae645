"""The layers with one power each, as correlated noise: the country rock around fitted bodies.

Powers that vary from place to place would explain any body as well as its own shape does. With one
power a layer, a body is what stands out from the ground around it. An endless layer of random
masses, h₁ and h₂ below two readings that are r apart in plan, gives them a covariance in proportion
to (h₁ + h₂) / (r² + (h₁ + h₂)²)^(3/2).

The readings are ordered from coarse to fine, and each is predicted from its nearest forerunners.
The errors of those predictions are all but independent, and take a time in proportion to the count.

References
----------
Vecchia, A. V. (1988). Estimation and model identification for continuous spatial processes. Journal
of the Royal Statistical Society B 50, 297–312.

Guinness, J. (2021). Gaussian process learning via Fisher scoring of Vecchia's approximation.
Statistics and Computing 31, 25.
"""

from __future__ import annotations

import numpy as np
import scipy.sparse

from ..blocks import block_means, block_numbers, first_distinct, representatives
from ..neighbours import kd_tree
from ..precision import TINY_LENGTH
from .layers import CLEARANCE, DEPTH_RATIO, GROWTH

# More make the errors more nearly independent, at a cost that goes as the cube.
_FORERUNNERS = 20
# The powers are learnt from about so many predictions at each scale, which fixes them to a fifth.
_JUDGES_PER_SCALE = 250
# One standard deviation of the logarithm of a layer's power over that of the layer above.
_GROWTH_DOUBT = 1.5
# Added to the evidence for each power, in degrees of freedom. A layer that the readings cannot see
# is then as strong as could just escape notice, and not absent.
_BENEFIT_OF_DOUBT = 0.2
# In the logarithm of a power. Scoring overshoots from far away.
_LONGEST_STEP = 2.0
# Of a layer's variance, this share of what it changes over one spacing is taken as noise. No layer
# is so true to real ground, or to a smoothed grid, that the last digits should decide a fit.
_ROUGHNESS = 1e-2
_TERRAIN_NEIGHBOURS = 16
# A reading so many deviations from its prediction is a blunder, and spoils so many around it.
_BLUNDER, _SPOILED = 5.0, 9
# Irrational steps, whose multiples scatter evenly (the plastic number's inverse and its square).
_SCATTERING = np.array([0.7548776662466927, 0.5698402909980532])


class CountryRock:
    """The covariance of readings about a plane, for any powers.

    *Powers* are the variance of the field that each layer makes, the shallowest first, and last
    the variance of the noise.

    Parameters
    ----------
    points : ndarray, shape (n, 3)
        Easting, northing and height, in metres.
    size : float
        The side of a square as large as the survey, in metres.
    """

    def __init__(self, points: np.ndarray, size: float) -> None:
        plan, count = points[:, :2], len(points)
        self.spacing = _spacing(plan, size)
        doublings = np.log(size / self.spacing) / np.log(DEPTH_RATIO)
        self.depths = size / 2 / DEPTH_RATIO ** np.arange(max(round(doublings), 1) + 1)[::-1]
        luck = (plan - plan.min(axis=0)) / size * 1e3 @ _SCATTERING % 1
        order = _coarse_to_fine(plan, size, self.spacing, luck)
        # A missing forerunner is a made-up reading, which is independent of all the others.
        self._sets = np.append(order, count)[_forerunners(plan[order], luck[order], self.spacing)]
        self._sets = self._sets[np.argsort(order)]
        self._missing = self._sets == count
        self._sets[self._missing] = 0
        self._judges = order[luck[order] * np.arange(count) < _JUDGES_PER_SCALE]

        self._nearest = kd_tree(plan).query(plan, k=np.arange(min(_SPOILED, count)) + 1)[1]

        first, second = self._sets[:, :, None], self._sets[:, None]
        keys = np.minimum(first, second) * count + np.maximum(first, second)
        pairs, which = np.unique(keys, return_inverse=True)
        self._pairs = which.reshape(keys.shape)
        self._pairs[self._missing[:, :, None] | self._missing[:, None]] = len(pairs)
        self._covariances = np.zeros((len(self.depths) + 1, len(pairs) + 1))
        one, other = np.divmod(pairs, count)
        apart = np.square(plan[one] - plan[other]).sum(axis=1)
        for layer, depth in enumerate(map(float, self.depths)):
            heights = _heights_over_layer(points, depth)
            both = heights[one] + heights[other]
            squares = apart + both**2
            self._covariances[layer, :-1] = 4 * depth**2 * both / (squares * np.sqrt(squares))
            rough = _ROUGHNESS * min(self.spacing / depth, 1) ** 2
            self._covariances[layer, :-1] += rough * (one == other)
        self._covariances[-1, :-1] = one == other
        self._judged = self._covariances.T[self._pairs[self._judges]]

    def first_powers(self, variance: float) -> np.ndarray:
        """A guess, for readings with this variance about their plane."""
        rising = GROWTH ** np.arange(len(self.depths))
        return variance * np.append(rising, rising[0]) / rising.sum()

    def whitener(self, powers: np.ndarray, added: np.ndarray) -> scipy.sparse.csr_matrix:
        """W (n, n), which turns readings into independent errors of unit variance.

        `added` (n,) is each reading's own variance, beyond that of the powers.
        """
        weights = _last_weights(self._matrices(slice(None), powers, added))
        starts = np.arange(0, weights.size + 1, weights.shape[1])
        shape = len(weights), len(weights)
        return scipy.sparse.csr_matrix((weights.ravel(), self._sets.ravel(), starts), shape)

    def likelier(self, powers: np.ndarray, added: np.ndarray, misfits: np.ndarray) -> np.ndarray:
        """One step of Fisher's scoring towards the likeliest powers.

        The columns of `misfits` (n, k) are what a fit leaves, and what a standard deviation of
        each of its independent unknowns would add. That makes the likelihood the restricted one.
        """
        matrices = self._matrices(self._judges, powers, added)
        weights = _last_weights(matrices)
        local = misfits[self._sets[self._judges]] * ~self._missing[self._judges, :, None]
        echoes = np.einsum("nik,nk->ni", local, np.einsum("ni,nik->nk", weights, local))
        changes = np.einsum("nijl,ni->njl", self._judged, weights) * powers
        solved = np.linalg.solve(matrices, changes)
        shares = np.einsum("ni,nil->nl", weights, changes)
        errors = np.einsum("ni,ni->n", weights, echoes)
        slope = np.einsum("nil,ni->l", solved, echoes)
        slope -= np.einsum("nl,n->l", shares, 1 + errors) / 2
        information = np.einsum("nil,nik->lk", solved, changes)
        information -= np.einsum("nl,nk->lk", shares, shares) / 2

        growth = np.diff(np.eye(len(powers))[:-1], axis=0) / _GROWTH_DOUBT
        surprise = growth @ np.log(powers) - np.log(GROWTH) / _GROWTH_DOUBT
        slope += _BENEFIT_OF_DOUBT / 2 - growth.T @ surprise
        information += growth.T @ growth + _BENEFIT_OF_DOUBT * np.eye(len(powers))
        step = np.linalg.solve(information, slope)
        # Scoring is exact for a factor common to all the powers, if taken in them and not in logs.
        step = np.where(step > 0, np.log1p(np.abs(step)), step)
        return powers * np.exp(np.maximum(step, -_LONGEST_STEP))

    def blunders(
        self, whitener: scipy.sparse.csr_matrix, errors: np.ndarray, earlier: np.ndarray
    ) -> np.ndarray:
        """What each reading's variance must gain, for all the others to predict it plausibly.

        `whitener` holds the `earlier` gains, and made the `errors`. A blunder also spoils the
        predictions of its neighbours, so only the worst of them counts.
        """
        precision = np.bincount(whitener.indices, whitener.data**2)
        held_out = (whitener.T @ errors) / precision
        sound = np.abs(1 / precision - earlier)
        scores = held_out**2 / sound
        worst = scores >= scores[self._nearest].max(axis=1)
        return worst * np.maximum(scores - _BLUNDER**2, 0) * sound * _BLUNDER**2

    def _matrices(
        self, rows: np.ndarray | slice, powers: np.ndarray, added: np.ndarray
    ) -> np.ndarray:
        matrices = np.einsum("l,lp->p", powers, self._covariances)[self._pairs[rows]]
        diagonals = np.einsum("nii->ni", matrices)  # a view
        diagonals += np.where(self._missing[rows], 1, added[self._sets[rows]])
        return matrices


def _last_weights(matrices: np.ndarray) -> np.ndarray:
    """For each covariance, the weights that give its last reading's error of prediction over σ."""
    last = np.zeros((*matrices.shape[:2], 1))
    last[:, -1] = 1
    weights = np.linalg.solve(matrices, last)[..., 0]
    return weights / np.sqrt(weights[:, -1:])


def _spacing(plan: np.ndarray, size: float) -> float:
    """Where readings are close: the first quartile of the distance to the third nearest."""
    distances = kd_tree(plan).query(plan, k=[min(4, len(plan))])[0]
    return max(float(np.quantile(distances, 0.25)), size / 2**12, TINY_LENGTH)


def _coarse_to_fine(plan: np.ndarray, size: float, spacing: float, luck: np.ndarray) -> np.ndarray:
    halvings = np.arange(1, max(np.log2(size / spacing), 1))
    scales = [*(representatives(plan, side) for side in size / 2**halvings), np.arange(len(plan))]
    return first_distinct(np.concatenate([each[np.argsort(luck[each])] for each in scales]))


def _forerunners(plan: np.ndarray, luck: np.ndarray, spacing: float) -> np.ndarray:
    """For each point, the nearest that come before it, padded with the count; and then itself."""
    count = len(plan)
    # On a lattice, rounding would otherwise choose among equal distances.
    plan = plan + 1e-3 * spacing * np.column_stack([luck, 7 * luck % 1])
    sets = np.full((count, _FORERUNNERS + 1), count)
    sets[:, -1] = np.arange(count)
    start = 0
    while start < count:
        stop = min(max(start * 3 // 2, 2 * _FORERUNNERS), count)
        near = kd_tree(plan[:stop]).query(plan[start:stop], k=2 * _FORERUNNERS + 2)[1]
        later = near >= np.arange(start, stop)[:, None]
        nearest = np.argsort(later, axis=1, kind="stable")[:, :_FORERUNNERS]
        sets[start:stop, :-1] = np.take_along_axis(np.where(later, count, near), nearest, axis=1)
        start = stop
    return sets


def _heights_over_layer(points: np.ndarray, depth: float) -> np.ndarray:
    """A layer follows the terrain as that is when smoothed over its own depth."""
    if not np.ptp(points[:, 2]):
        return np.full(len(points), depth)
    ground = block_means(points, block_numbers(points[:, :2], depth), np.ones(len(points)))
    ranks = np.arange(min(_TERRAIN_NEIGHBOURS, len(ground))) + 1
    distances, nearest = kd_tree(ground[:, :2]).query(points[:, :2], k=ranks)
    smoothed = np.average(ground[nearest, 2], axis=1, weights=np.exp(-((distances / depth) ** 2)))
    return np.maximum(depth + points[:, 2] - smoothed, CLEARANCE * depth)
