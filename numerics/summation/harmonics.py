"""Harmonic polynomials on the cube [-1, 1]³, and the matrices that move them between cubes.

A cube holds its sources as moments Σ c φ(y), and the field of distant sources as coefficients of
φ(x). Every matrix is a least-squares fit on the cube's faces, where a harmonic error is greatest;
that is several times more accurate than a Taylor series of the same degree.
"""

from __future__ import annotations

import itertools
from functools import cache, cached_property

import numpy as np

from ..products import product
from .kernel import inverse_distances

OCTANTS = np.array(list(itertools.product((0, 1), repeat=3)))
# Coordinates shrink by this, so that all degrees have a like size on the cube. Single precision
# needs that.
_SHRINK = 0.7
# A complex step subtracts nothing, so it can be small enough to leave no truncation error.
_COMPLEX_STEP = 1e-20


class Expansion:
    """The solid harmonics φ up to a degree, and their translations. Coefficients are row vectors.

    Parameters
    ----------
    degree : int

    Attributes
    ----------
    size : int
        The number of harmonics, (degree + 1)².
    """

    def __init__(self, degree: int) -> None:
        self.degree = degree
        self.size = (degree + 1) ** 2
        self._samples = _face_samples(degree)
        self._to_coefficients = np.linalg.pinv(self.basis(self._samples))
        self._transfers: dict[tuple[int, ...], np.ndarray] = {}

    @cached_property
    def to_child(self) -> list[np.ndarray]:
        """For each of `OCTANTS`, the matrix from a parent's coefficients to its child's.

        Its transpose takes the child's moments to its parent's.
        """
        halves = self.basis((self._samples + 2 * OCTANTS[:, None] - 1) / 2)
        return [product(half, self._to_coefficients) for half in halves.swapaxes(0, 1)]

    def basis(self, points: np.ndarray, dtype: type = np.float64) -> np.ndarray:
        """The Schmidt-normalised solid harmonics rⁿ Pₙᵐ(cos θ) cos mλ, and the same with sin mλ.

        Parameters
        ----------
        points : ndarray, shape (..., 3)
            From the cube's centre, in half-widths.
        dtype : type

        Returns
        -------
        ndarray, shape (size, ...)
            By degree n, then by order m, with each cosine before its sine. So a lower degree's
            harmonics come first.
        """
        x, y, z = (np.multiply(points[..., axis], _SHRINK, dtype=dtype) for axis in range(3))
        squared_radius = x * x + y * y + z * z
        terms: np.ndarray = np.empty((self.size, *x.shape), dtype)
        cosine, sine = np.ones_like(x), np.zeros_like(x)
        for order in range(self.degree + 1):
            within = max(2 * order - 1, 0)  # order 0 has no sine term
            rows = [
                terms[degree**2 + within : degree**2 + 2 * order + 1]
                for degree in range(order, self.degree + 1)
            ]
            if order:
                scale = ((2 * order - 1) / (2 * order)) ** 0.5
                cosine, sine = scale * (cosine * x - sine * y), scale * (sine * x + cosine * y)
                rows[0][1] = sine
            rows[0][0] = cosine
            # Legendre's recurrence gives each degree from the two before it.
            for step, degree in enumerate(range(order + 1, self.degree + 1), 1):
                norm = (degree**2 - order**2) ** -0.5
                np.multiply(rows[step - 1], (2 * degree - 1) * norm * z, out=rows[step])
                if step > 1:
                    factor = norm * ((degree - 1) ** 2 - order**2) ** 0.5
                    rows[step] -= rows[step - 2] * (factor * squared_radius)
        return terms

    def transfer(self, offset: tuple[int, ...]) -> np.ndarray:
        """The translation from another cube's moments to this one's coefficients.

        Parameters
        ----------
        offset : (int, int, int)
            The other cube's place, in cubes east, north and up. The two must not touch.

        Returns
        -------
        ndarray, shape (size, size)
            Multipole to local, for cubes of half-width 1. Divide by the true half-width.
        """
        mirrored = tuple(map(abs, offset))
        if mirrored not in self._transfers:
            kernel = inverse_distances(self._samples + 2.0 * np.array(mirrored), self._samples)
            matrix = product(product(self._to_coefficients.T, kernel), self._to_coefficients)
            self._transfers[mirrored] = matrix
        signs = self._mirror_signs[np.less(offset, 0)].prod(axis=0)
        return self._transfers[mirrored] * np.outer(signs, signs)

    @cached_property
    def _mirror_signs(self) -> np.ndarray:
        """Whether each harmonic is even (1) or odd (−1) along each axis, (3, size)."""
        mirrors = 1 - 2 * np.eye(3)
        plain = self.basis(self._samples)
        mirrored = self.basis(self._samples * mirrors[:, None])
        return np.sign(np.einsum("kn,kan->ak", plain, mirrored))

    def derivative(self, axis: int) -> np.ndarray:
        """The matrix from a field's coefficients to those of its derivative.

        Parameters
        ----------
        axis : int
            0 east, 1 north, 2 up.

        Returns
        -------
        ndarray, shape (size, size)
            For the derivative per half-width.
        """
        return self._derivatives[axis]

    @cached_property
    def _derivatives(self) -> list[np.ndarray]:
        moved = (self._samples + 1j * _COMPLEX_STEP * step for step in np.eye(3))
        slopes = (self.basis(each, np.complex128).imag / _COMPLEX_STEP for each in moved)
        return [product(each, self._to_coefficients) for each in slopes]


@cache
def expansion(degree: int) -> Expansion:
    """The one `Expansion` of a degree, so that its translations are fitted only once."""
    return Expansion(degree)


def _face_samples(degree: int) -> np.ndarray:
    """Gauss–Legendre nodes on the six faces of the cube."""
    nodes, _ = np.polynomial.legendre.leggauss(degree - 1)
    face = np.array(list(itertools.product(nodes, nodes, (-1.0, 1.0))))
    return np.concatenate([np.roll(face, turn, axis=1) for turn in range(3)])
