"""Cross-validate one depth on patches of the survey.

Each patch gets its own noise and a power for each layer. Those are few beside its readings, so
what it says of the readings left out is honest.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..blocks import WeightedReadings
from ..layered.blunders import blunder_variances
from ..layered.inference import Weighing, plane_terms, weigh_readings
from ..layered.layers import GROWTH, Stack, density_for, place_layers
from ..layered.nearby import NearbySources
from ..layered.pooling import LEAST_POWER
from ..parallel import each
from ..precision import SUM_ROUNDING, TINY, TINY_VARIANCE
from ..products import add_gram, gram, product, times_vector
from ..progress import Progress, equal_stages, stages
from ..summation.kernels import MASSES, Kernel
from .patches import ValidationPatch, choose_patches
from .pattern import Pattern

# Depths whose errors are within this factor of the least are as good.
TOLERANCE = 1.01
# Against a rival, so many patches are tested between two looks at the score.
_PATCHES_IN_HEAT = 4
# Of MacKay's update. The errors settle sooner than the powers do.
_ROUNDS = 6
# Blunders are looked for after this many, when the powers are roughly right.
_ROUNDS_BEFORE_BLUNDERS = 1
# The noise to start from, over the first layer's power.
_FIRST_NOISE = 0.05
_WITHIN_TWO_DEVIATIONS = 0.9545


@dataclass(frozen=True, eq=False)
class CrossValidation:
    """How one depth fared: weighted RMS errors, in the data's unit.

    Attributes
    ----------
    alone : float
        At sound readings, each left out by itself.
    with_gap : float
        At all the readings, each left out with those around it.
    surprise : float
        How many times the deviations expected there must be widened to hold 95 % of the errors
        within two. It has no unit, and is 1 where the model suits the ground.
    by_patch : ndarray, shape (patches,)
        Each one's part of the sum of squares behind `alone`.
    """

    alone: float
    with_gap: float
    surprise: float
    by_patch: np.ndarray


class Validator:
    """Holds the patches, so that every depth is judged on the same readings.

    Parameters
    ----------
    readings : WeightedReadings
    gap : float
        See `choose_patches`.
    pattern : Pattern
    most_patches : int
    kernel : Kernel
    """

    def __init__(
        self,
        readings: WeightedReadings,
        gap: float,
        pattern: Pattern,
        most_patches: int,
        progress: Progress,
        kernel: Kernel = MASSES,
    ) -> None:
        self._pattern, self._kernel = pattern, kernel
        self._patches = choose_patches(readings, gap, most_patches, progress)
        self._used = np.unique(np.concatenate([patch.members for patch in self._patches]))
        self._readings = readings.take(self._used)
        # What each patch's blunders add to their variances, as the first depth found them.
        self._blunders: dict[ValidationPatch, np.ndarray] = {}

    def validate(
        self, depth: float, progress: Progress, rival: CrossValidation | None = None
    ) -> CrossValidation:
        """Test layers that start at `depth`, in metres.

        The test ends once they are sure to lose to `rival` by more than `TOLERANCE`. Then `alone`
        is an estimate, from the patches so far, and the other figures are NaN.
        """
        placing, indexing, testing = stages(progress, 0.05, 0.1)
        size, density = self._pattern.size, density_for(depth, self._pattern.spacing)
        stack = place_layers(self._readings.points, depth, size, placing, self._kernel, density)
        nearby = NearbySources(self._readings.points, stack, indexing)

        def totals(patch: ValidationPatch) -> tuple[np.ndarray, np.ndarray]:
            members = np.searchsorted(self._used, patch.members)
            readings = self._readings.take(members)
            covariances = _layer_covariances(readings.points, stack, nearby.of(members[None])[0])
            weighing = self._weighed(patch, readings, covariances)
            tested = slice(len(patch.left_out))
            weights, sound = readings.weights[tested], self._blunders[patch][tested] == 0
            alone = (weighing.dual / weighing.precision)[tested]
            with_gap, variances = held_out_errors(weighing, patch.left_out)
            terms = np.array([sound * alone**2, sound, with_gap**2, np.ones(len(alone))])
            scores = np.abs(with_gap) / np.sqrt(np.abs(variances) + TINY)
            return patch.weight * (terms @ weights), scores[sound]

        count = len(self._patches)
        # The patches that cost the rival most are the likeliest to decide.
        order = np.argsort(-rival.by_patch, kind="stable") if rival else np.arange(count)
        heats = np.array_split(order, math.ceil(count / _PATCHES_IN_HEAT) if rival else 1)
        found: dict[int, tuple[np.ndarray, np.ndarray]] = {}
        for heat, share in zip(heats, equal_stages(testing, len(heats))):
            found.update(zip(heat, each(totals, [self._patches[i] for i in heat], share)))
            so_far = sum(terms[0] for terms, _ in found.values())
            if rival and so_far > TOLERANCE**2 * rival.by_patch.sum() > 0:
                ratio = so_far / rival.by_patch[list(found)].sum()
                return CrossValidation(rival.alone * ratio**0.5, np.nan, np.nan, np.empty(0))

        sums, scores = zip(*(found[index] for index in range(count)))
        alone, sound, with_gap, every = np.sum(sums, axis=0)
        return CrossValidation(
            alone=float(np.sqrt(alone / sound)),
            with_gap=float(np.sqrt(with_gap / every)),
            surprise=float(np.quantile(np.concatenate(scores), _WITHIN_TWO_DEVIATIONS)) / 2,
            by_patch=np.array(sums)[:, 0],
        )

    def _weighed(
        self, patch: ValidationPatch, readings: WeightedReadings, covariances: np.ndarray
    ) -> Weighing:
        """With the likeliest powers and noise, in units of the patch's own variance."""
        drift, even = plane_terms(readings.points[:, :2]), 1 / readings.weights
        values = readings.values - drift @ (readings.values @ drift) / len(drift)
        unit = max(float(np.mean(values**2)), TINY_VARIANCE)
        powers = GROWTH ** np.arange(len(covariances))
        powers /= np.einsum("l,lii->", powers, covariances) / len(values)
        noise = _FIRST_NOISE * powers[0] / np.median(even)

        count = len(values)
        flat = covariances.reshape(len(powers), -1)
        diagonals = np.einsum("lii->li", covariances)

        def weighed() -> Weighing:
            covariance = times_vector(flat.T, powers).reshape(count, count)
            variances = noise * even + self._blunders.get(patch, 0)
            return weigh_readings(covariance, variances, drift, values / np.sqrt(unit))

        for done in range(_ROUNDS):
            weighing = weighed()
            if done == _ROUNDS_BEFORE_BLUNDERS and patch not in self._blunders:
                self._blunders[patch] = blunder_variances(
                    weighing, readings.points, provisional=True
                )
                weighing = weighed()
            dual, precision = weighing.dual, gram(weighing.root.T)
            # Over symmetric matrices, a sum is twice the upper triangle's less the diagonal's.
            upper = times_vector(covariances.reshape(-1, count), dual).reshape(-1, count)
            squares = np.einsum("li,i->l", 2 * upper - diagonals * dual, dual)
            precision.flat[:: count + 1] /= 2
            freedoms = 2 * times_vector(flat, precision.ravel())
            powers = np.maximum(powers * squares / (np.abs(freedoms) + TINY), LEAST_POWER)
            noise = max(noise * (even @ dual**2) / (even @ weighing.precision), LEAST_POWER)
        return weighed().scaled(unit)


def _layer_covariances(points: np.ndarray, stack: Stack, near: np.ndarray) -> np.ndarray:
    """Of each layer's field at the points for unit power: upper triangles, (layers, n, n)."""
    covariances = np.zeros((len(stack.layers), len(points), len(points)))
    parts = np.split(near, np.searchsorted(near, stack.starts[1:-1]))
    for covariance, depth, sources in zip(covariances, stack.depths, parts):
        fields = stack.kernel.matrix(points, stack.points.take(sources, axis=0))
        fields *= depth**stack.kernel.order
        add_gram(covariance, fields)
    return covariances


def held_out_errors(weighing: Weighing, left_out: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The errors of predicting readings that are left out together, without refitting.

    With y the readings, P as in `Weighing` and B the readings left out, the errors at B are::

        (P_BB)⁻¹ (P y)_B

    Parameters
    ----------
    weighing : Weighing
    left_out : ndarray of int, shape (tests, k)
        Each test's B, starting with the reading that it predicts. -1 is padding.

    Returns
    -------
    errors, variances : ndarray, shape (tests,)
        Observed less predicted, in the data's unit; and the variance that the model expects.

    References
    ----------
    Dubrule, O. (1983). Cross validation of kriging in a unique neighborhood. Mathematical Geology
    15, 687–699.
    """
    tested = weighing.root[:, : left_out.max() + 1]
    precision = product(tested.T, tested)
    real = left_out >= 0
    blocks = precision[left_out[:, :, None], left_out[:, None]]
    blocks = np.where(real[:, :, None] & real[:, None], blocks, 0)
    # The padding, and a little more for a test that leaves too few readings to fix the plane.
    diagonal = np.einsum("tii->ti", blocks)  # a view
    diagonal += np.where(real, SUM_ROUNDING * diagonal + TINY, 1)
    rows = np.linalg.inv(blocks)[:, 0]
    return np.einsum("ti,ti->t", rows, weighing.dual[left_out]), rows[:, 0]
