"""Harmonic polynomials on the cube [-1, 1]³, and the matrices that move them between cubes.

A cube holds its sources as moments Σ c φ(y), and the field of distant sources as coefficients of
φ(x). Every matrix is a least-squares fit on the cube's faces, where a harmonic error is greatest;
that is several times more accurate than a Taylor series of the same degree.
"""

from __future__ import annotations

import itertools
from functools import cache

import numpy as np

from ..products import product
from .kernel import inverse_distances

OCTANTS = np.array(list(itertools.product((0, 1), repeat=3)))


class Expansion:
    """The (degree + 1)² polynomials and their translations. Coefficients are row vectors."""

    def __init__(self, degree: int) -> None:
        self.degree = degree
        self.size = (degree + 1) ** 2
        self._samples = _face_samples(degree)
        self._fit = np.linalg.pinv(self.basis(self._samples))
        self._transfers: dict[tuple[int, ...], np.ndarray] = {}
        # A parent's coefficients to its child's. The transpose takes a child's moments up.
        self.to_child = [
            product(self.basis((self._samples + 2 * octant - 1) / 2), self._fit)
            for octant in OCTANTS
        ]

    def basis(self, points: np.ndarray, dtype: type = np.float64) -> np.ndarray:
        """Schmidt-normalised solid harmonics of points (..., 3), as (size, ...)."""
        # Shrunk so that all degrees have a like size on the cube, which single precision needs.
        x, y, z = (np.multiply(points[..., axis], 0.7, dtype=dtype) for axis in range(3))
        radius2 = x * x + y * y + z * z
        terms: np.ndarray = np.empty((self.size, *x.shape), dtype)
        cosine, sine, row = np.ones_like(x), np.zeros_like(x), 0
        for order in range(self.degree + 1):
            width = 2 if order else 1
            if order:
                scale = ((2 * order - 1) / (2 * order)) ** 0.5
                cosine, sine = scale * (cosine * x - sine * y), scale * (sine * x + cosine * y)
                terms[row + 1] = sine
            terms[row] = cosine
            row += width
            for degree in range(order + 1, self.degree + 1):
                norm = (degree**2 - order**2) ** -0.5
                term = terms[row : row + width]
                np.multiply(terms[row - width : row], (2 * degree - 1) * norm * z, out=term)
                if degree > order + 1:
                    factor = norm * ((degree - 1) ** 2 - order**2) ** 0.5
                    term -= terms[row - 2 * width : row - width] * (factor * radius2)
                row += width
        return terms

    def transfer(self, offset: tuple[int, ...]) -> np.ndarray:
        """Moments of the cube `offset` cubes away, to coefficients in this one."""
        if offset not in self._transfers:
            kernel = inverse_distances(self._samples + 2.0 * np.array(offset), self._samples)
            matrix = product(product(self._fit.T, kernel), self._fit)
            self._transfers[offset] = matrix
            self._transfers[tuple(-step for step in offset)] = matrix.T
        return self._transfers[offset]

    def derivative(self, axis: int) -> np.ndarray:
        """Coefficients of a field to those of its derivative, by a complex step."""
        step = 1e-20
        moved = self._samples + 1j * step * np.eye(3)[axis]
        return self.basis(moved, np.complex128).imag / step @ self._fit


@cache
def expansion(degree: int) -> Expansion:
    return Expansion(degree)


def _face_samples(degree: int) -> np.ndarray:
    nodes = np.polynomial.legendre.leggauss(degree - 1)[0]
    face = np.array(list(itertools.product(nodes, nodes, (-1.0, 1.0))))
    return np.concatenate([np.roll(face, turn, axis=1) for turn in range(3)])
