"""Weigh a few readings against their covariance, with a level and a slope left free."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..precision import SUM_ROUNDING, TINY, TINY_LENGTH
from ..products import inverse_root_rows, product, subtract_product, times_vector

# Readings that spread across a line by less than this share of their length fix no slope across it.
_LEAST_WIDTH = 1e-3
# How many of `plane_terms` make each.
LEVEL, PLANE = 1, 3


@dataclass(frozen=True, eq=False)
class Weighing:
    """With C the covariance and X the free terms: P = C⁻¹ − C⁻¹ X (Xᵀ C⁻¹ X)⁻¹ Xᵀ C⁻¹.

    Attributes
    ----------
    root : ndarray, shape (n, n)
        R, with Rᵀ R = P.
    whitened : ndarray, shape (n,)
        R y.
    dual : ndarray, shape (n,)
        P y. A source's strength is its variance times its field at the readings, dotted with this.
    precision : ndarray, shape (n,)
        The diagonal of P: one over the variance of each reading, given the others.
    estimator : ndarray, shape (terms, n)
        (Xᵀ C⁻¹ X)⁻¹ Xᵀ C⁻¹, which gives the free terms from the readings.
    drift_covariance : ndarray, shape (terms, terms)
        Of their errors.
    """

    root: np.ndarray
    whitened: np.ndarray
    dual: np.ndarray
    precision: np.ndarray
    estimator: np.ndarray
    drift_covariance: np.ndarray

    def scaled(self, variance: float) -> Weighing:
        """For readings that were divided by the root of `variance`: the same in their own unit."""
        deviation = np.sqrt(variance)
        return Weighing(
            root=self.root / deviation,
            whitened=self.whitened,
            dual=self.dual / deviation,
            precision=self.precision / variance,
            estimator=self.estimator,
            drift_covariance=self.drift_covariance * variance,
        )


def weigh_readings(
    covariance: np.ndarray, noise: np.ndarray, drift: np.ndarray, values: np.ndarray
) -> Weighing:
    """Factorise the covariance of readings, and solve for them.

    Parameters
    ----------
    covariance : ndarray, shape (n, n)
        Of the field. Only the upper triangle is read.
    noise : ndarray, shape (n,)
        Each reading's own variance.
    drift : ndarray, shape (n, terms)
        The free terms at the readings, from `plane_terms`. There may be none.
    values : ndarray, shape (n,)

    Returns
    -------
    Weighing
    """
    system = covariance.copy()
    diagonal = np.einsum("ii->i", system)  # a view
    diagonal += np.maximum(noise, SUM_ROUNDING * diagonal.sum())
    root = inverse_root_rows(system[None], len(values))[0]
    terms = product(root, drift)
    drift_covariance = np.linalg.inv(np.einsum("ij,ik->jk", terms, terms))
    estimator = product(np.einsum("jk,ik->ji", drift_covariance, terms), root)
    subtract_product(root, terms, estimator)
    whitened = times_vector(root, values)
    dual = times_vector(root.T, whitened)
    precision = np.einsum("ij,ij->j", root, root) + TINY
    return Weighing(root, whitened, dual, precision, estimator, drift_covariance)


def plane_axes(plan: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The centre (2,) of points (n, 2), and the directions (2, k) in which they can fix a slope.

    Each direction is divided by the points' spread along it. A line has one, and a point none.
    """
    centre = plan.mean(axis=0)
    offsets = plan - centre
    variances, axes = np.linalg.eigh(np.einsum("ij,ik->jk", offsets, offsets) / len(plan))
    spreads = np.sqrt(np.abs(variances))
    wide = spreads > max(_LEAST_WIDTH * spreads[-1], TINY_LENGTH)
    return centre, axes[:, wide] / spreads[wide]


def plane_terms(plan: np.ndarray) -> np.ndarray:
    """A level and the slopes that points (n, 2) can fix, as orthogonal columns (n, 1 to 3)."""
    centre, axes = plane_axes(plan)
    return np.column_stack([np.ones(len(plan)), np.einsum("ij,jk->ik", plan - centre, axes)])
