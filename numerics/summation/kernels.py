"""The kinds of point source. Each one's field is a derivative of 1 / r."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..directions import UP, DirectionMap
from ..products import product
from .kernel import inverse_distances, squared_distances, vertical_pulls


class Kernel:
    """The field 1 / r of a source of unit strength.

    Attributes
    ----------
    order : int
        The field falls as the distance to this power.
    on_profile : bool
        Whether the sources are endless lines across a profile, which runs along the first axis.
    """

    order = 1
    on_profile = False

    def matrix(
        self,
        targets: np.ndarray,
        sources: np.ndarray,
        axis: int | None = None,
        dtype: type = np.float64,
    ) -> np.ndarray:
        """The field of each source at each target, or its derivative.

        Parameters
        ----------
        targets : ndarray, shape (..., n, 3)
        sources : ndarray, shape (..., m, 3)
            Easting, northing and height, in metres.
        axis : int, optional
            Of the derivative: 0 east, 1 north, 2 up.
        dtype : type
            Of the result.

        Returns
        -------
        ndarray, shape (..., n, m)
        """
        inverse = inverse_distances(targets, sources, dtype)
        if axis is None:
            return inverse
        matrix = inverse * (inverse * inverse)
        matrix *= _towards(targets, sources, axis)
        return matrix

    def source_directions(self, sources: np.ndarray) -> np.ndarray | None:
        """Along which (..., 3) 1 / r is differentiated by the place of each source, if at all."""
        return None

    def target_directions(self, targets: np.ndarray) -> np.ndarray | None:
        """And then by the place of each target."""
        return None


class _Masses(Kernel):
    """The downward pull of a point mass, (z − z′) / r³."""

    order = 2

    def matrix(
        self,
        targets: np.ndarray,
        sources: np.ndarray,
        axis: int | None = None,
        dtype: type = np.float64,
    ) -> np.ndarray:
        if axis is None:
            return vertical_pulls(targets, sources, dtype)
        inverse = inverse_distances(targets, sources, dtype)
        matrix = inverse * (inverse * inverse)
        above = -_towards(targets, sources, 2)
        matrix *= 3 * above * _towards(targets, sources, axis) * inverse**2 + (axis == 2)
        return matrix

    def source_directions(self, sources: np.ndarray) -> np.ndarray:
        return UP.at(sources)


@dataclass(frozen=True, eq=False)
class Dipoles(Kernel):
    """A dipole's anomaly, (3 (f·r)(m·r) / r² − f·m) / r³, with r from the source to the target.

    Attributes
    ----------
    field : DirectionMap
        f, the component that is measured at each target. For a total field, the main field's.
    magnetisation : DirectionMap
        m, of each source.
    """

    field: DirectionMap
    magnetisation: DirectionMap
    order = 3

    def matrix(
        self,
        targets: np.ndarray,
        sources: np.ndarray,
        axis: int | None = None,
        dtype: type = np.float64,
    ) -> np.ndarray:
        field: np.ndarray = self.field.at(targets).astype(dtype)
        moment: np.ndarray = self.magnetisation.at(sources).astype(dtype)
        inverse_square = squared_distances(targets, sources, dtype)
        np.divide(1, inverse_square, out=inverse_square)
        origin = targets[..., :1, :]
        targets, sources = (targets - origin).astype(dtype), (sources - origin).astype(dtype)
        along_field = product(_measuring(field, targets), _measured(sources).swapaxes(-1, -2))
        along_moment = product(-_measured(targets), _measuring(moment, sources).swapaxes(-1, -2))
        if self.field.varies or self.magnetisation.varies:
            cosine = product(field, moment.swapaxes(-1, -2))
        else:
            cosine = dtype(self.field.middle @ self.magnetisation.middle)
        if axis is None:
            matrix = along_field
            matrix *= along_moment
            matrix *= inverse_square
            matrix -= cosine / 3
        else:
            matrix = 5 * along_field * along_moment * inverse_square - cosine
            matrix *= _towards(targets, sources, axis)
            matrix += field[..., :, None, axis] * along_moment
            matrix += moment[..., None, :, axis] * along_field
            matrix *= inverse_square
        matrix *= inverse_square
        matrix *= np.sqrt(inverse_square, out=inverse_square)
        matrix *= 3
        return matrix

    def source_directions(self, sources: np.ndarray) -> np.ndarray:
        return self.magnetisation.at(sources)

    def target_directions(self, targets: np.ndarray) -> np.ndarray:
        return -self.field.at(targets)


INVERSE_DISTANCE, MASSES = Kernel(), _Masses()


def _towards(targets: np.ndarray, sources: np.ndarray, axis: int) -> np.ndarray:
    return sources[..., None, :, axis] - targets[..., :, None, axis]


def _measuring(directions: np.ndarray, points: np.ndarray) -> np.ndarray:
    """(d, d·x), whose product with `_measured` y is d·(x − y)."""
    ahead = np.einsum("...i,...i", directions, points)
    return np.concatenate([directions, ahead[..., None]], axis=-1)


def _measured(points: np.ndarray) -> np.ndarray:
    """(−y, 1)."""
    return np.concatenate([-points, np.ones_like(points[..., :1])], axis=-1)
