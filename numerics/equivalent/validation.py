"""Cross-validate one depth at every damping, on patches of the survey."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..blocks import WeightedReadings
from ..parallel import each
from ..precision import EIGENVALUE_ROUNDING, TINY_VARIANCE
from ..products import product
from ..progress import Progress, stages
from .covariance import LocalCovariance
from .layers import LAYER_VARIANCE, place_layers
from .patches import ValidationPatch, choose_patches


@dataclass(frozen=True, eq=False)
class CrossValidation:
    """How one depth fared at each damping.

    Attributes
    ----------
    errors : ndarray, shape (dampings,)
        The weighted RMS error at readings left out, in the data's unit.
    cancellation : ndarray, shape (dampings,)
        The variance that sources as strong as these would give the field if they were unrelated,
        over the data's variance. Far above 1, they fit only by cancelling each other.
    source_variance : ndarray, shape (dampings,)
        The maximum-likelihood variance of a source's strength over its scale, in the data's unit
        squared.
    """

    errors: np.ndarray
    cancellation: np.ndarray
    source_variance: np.ndarray


class Validator:
    """Holds the patches, so that every depth is judged on the same readings.

    Parameters
    ----------
    readings : WeightedReadings
    gap : float
        Each test leaves out the readings within so many metres of the one that it predicts.
    size : float
        The side of a square as large as the survey, in metres.
    most_patches : int
    """

    def __init__(
        self,
        readings: WeightedReadings,
        gap: float,
        size: float,
        most_patches: int,
        progress: Progress,
    ) -> None:
        self._readings = readings
        self._size = size
        self._patches = choose_patches(readings, gap, most_patches, progress)

    def validate(self, depth: float, dampings: np.ndarray, progress: Progress) -> CrossValidation:
        """Test layers that start at `depth`, in metres, with each of `dampings` (k,)."""
        placing, indexing, testing = stages(progress, 0.15, 0.25)
        points = self._readings.points
        layers = place_layers(points, depth, self._size, placing)
        local = LocalCovariance(points, layers, indexing)

        def totals(patch: ValidationPatch) -> np.ndarray:
            members = self._readings.take(patch.members)
            covariance = local.of(patch.members[None])[0]
            errors, variance = held_out_errors(members, patch.left_out, covariance, dampings)
            weights = members.weights[: len(patch.left_out)]
            weight = np.full(len(dampings), weights.sum())
            return patch.weight * np.array([errors**2 @ weights, variance * weight, weight])

        squares, variances, weight = np.sum(each(totals, self._patches, testing), axis=0)
        data_variance = max(float(self._readings.values.var()), TINY_VARIANCE)
        return CrossValidation(
            errors=np.sqrt(squares / weight),
            cancellation=LAYER_VARIANCE * variances / weight / data_variance,
            source_variance=variances / weight,
        )


def held_out_errors(
    readings: WeightedReadings, left_out: np.ndarray, covariance: np.ndarray, dampings: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The errors of predicting readings that are left out, without refitting.

    With y the readings, w their weights, P = (covariance + damping / w)⁻¹ and B the readings left
    out together, the errors at B are::

        (P_BB)⁻¹ (P y)_B

    One eigendecomposition gives P for every damping.

    Parameters
    ----------
    readings : WeightedReadings
        The n readings of a patch, the tested ones first.
    left_out : ndarray of int, shape (tests, k)
        Each test's B, starting with the reading that it predicts. -1 is padding.
    covariance : ndarray, shape (n, n)
        A S Aᵀ, without unit. Only the upper triangle is read.
    dampings : ndarray, shape (dampings,)

    Returns
    -------
    errors : ndarray, shape (dampings, tests)
        Observed less predicted, in the data's unit.
    source_variance : ndarray, shape (dampings,)
        yᵀ P y / n: the maximum-likelihood factor on the covariance, in the data's unit squared.

    References
    ----------
    Dubrule, O. (1983). Cross validation of kriging in a unique neighborhood. Mathematical Geology
    15, 687–699.
    """
    tests, group_size = left_out.shape
    root_weights = np.sqrt(readings.weights)
    eigenvalues, vectors = np.linalg.eigh(covariance * root_weights * root_weights[:, None], "U")
    eigenvalues = np.maximum(eigenvalues, EIGENVALUE_ROUNDING * eigenvalues[-1])
    inverse = 1 / (eigenvalues + dampings[:, None])
    # The deep layers all but fix the patch's level, so its mean stands in for the background.
    components = ((readings.values - readings.values.mean()) * root_weights) @ vectors

    # Only the rows of P that some test leaves out are needed.
    used, slot = np.unique(np.maximum(left_out, 0), return_inverse=True)
    slot = slot.reshape(left_out.shape)
    rows = vectors[used]
    dual = product(inverse * components, rows.T)  # P y
    if group_size == 1:
        diagonal = product(inverse, np.square(rows).T)
        errors = (dual / diagonal)[:, slot[:, 0]]
    else:
        precision = product((rows * inverse[:, None]).reshape(-1, len(readings)), rows.T)
        precision = precision.reshape(len(dampings), len(rows), len(rows))
        blocks = precision[:, slot[:, :, None], slot[:, None]]  # P_BB
        real = left_out >= 0
        blocks = np.where(real[:, :, None] & real[:, None], blocks, np.eye(group_size))
        errors = np.linalg.solve(blocks, dual[:, slot, None])[..., 0, 0]
    return errors / root_weights[:tests], inverse @ components**2 / len(readings)
