"""The covariance that independent sources give to a few readings."""

from __future__ import annotations

import numpy as np

from ..products import gram
from .kernels import Kernel

# Single precision may move an eigenvalue by some 5 × 10⁻⁶ of the field's variance. It serves where
# every reading's noise is ten times that.
_LEAST_NOISE_IF_SINGLE = 5e-5
_SAMPLING = 16


def fields_and_covariance(
    kernel: Kernel,
    points: np.ndarray,
    sources: np.ndarray,
    scales: np.ndarray,
    noise: np.ndarray | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """Each source's field at one standard deviation of its strength, and their covariance.

    Parameters
    ----------
    kernel : Kernel
    points : ndarray, shape (n, 3)
    sources : ndarray, shape (m, 3)
    scales : ndarray, shape (m,)
        The standard deviations, in a unit that leaves the fields not far from 1.
    noise : ndarray, shape (n,), optional
        The variances that will be added. With them, the work is done in single precision as far
        as they hide its rounding, which halves the time.

    Returns
    -------
    fields : ndarray, shape (n, m)
        In the precision that served.
    covariance : ndarray, shape (n, n)
        Its upper triangle, in double precision.
    """
    dtype = np.float64 if noise is None else np.float32
    fields = kernel.matrix(points, sources, dtype=dtype)
    fields *= scales.astype(fields.dtype, copy=False)
    if noise is None:
        return fields, gram(fields)
    # A few readings foretell whether it will serve, and the result's diagonal decides.
    some = fields[::_SAMPLING]
    if _hidden(np.einsum("ij,ij->i", some, some), noise[::_SAMPLING]):
        covariance = gram(fields)
        if _hidden(covariance.diagonal(), noise):
            return fields, covariance.astype(float)
    # Rounded fields still make a true covariance. It is their long sums that need the digits.
    fields = fields.astype(float)
    return fields, gram(fields)


def _hidden(variances: np.ndarray, noise: np.ndarray) -> bool:
    return bool((noise >= _LEAST_NOISE_IF_SINGLE * variances).all())
