"""The upright prism of any outline. `shapes` says what its methods compute."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

# In metres. It keeps logarithms finite in line with an edge, where their sum is finite too.
_OFFSET = 1e-9
# A point nearer than this to the plane of a side face is moved this far outside it. That is well
# over `_OFFSET`, which would otherwise decide the result.
_FACE_CLEARANCE = 10 * _OFFSET


@dataclass(frozen=True, eq=False)
class Prism:
    """An upright prism with a flat top and bottom, and a polygon for its outline.

    Its fields are exact sums over the four corners of each side face. From the point, such a
    corner lies p along the face's outward normal n, s along its edge t and z up, at a distance r.
    Each term takes the sign + at the end of the top edge, and alternates around the face. Below::

        Ω = atan(p s / (p² + z² + |z| r))

    A point on a face counts as just outside. Make a prism with `of_rings` or `box`.

    Attributes
    ----------
    edges : array (edges, 2, 2)
        The easting and northing of each edge's start and end, in m. The body is on its left.
    bottom, top : float
        Heights, in m.

    References
    ----------
    Plouff, D. (1976). Gravity and magnetic fields of polygonal prisms and application to magnetic
    terrain corrections. Geophysics 41, 727–741, treats the same body.
    """

    edges: np.ndarray
    bottom: float
    top: float

    @classmethod
    def of_rings(cls, rings: list[np.ndarray], bottom: float, top: float) -> Prism:
        """Make a prism from a polygon.

        Parameters
        ----------
        rings : list of arrays (vertices, 2)
            Eastings and northings in m: the outline, then any holes. Each may run either way, and
            be closed or not.
        bottom, top : float
            Heights, in m.

        Returns
        -------
        Prism
        """
        edges = []
        for index, ring in enumerate(rings):
            pairs = np.stack([ring, np.roll(ring, -1, axis=0)], axis=1).astype(float)
            has_length = (pairs[:, 0] != pairs[:, 1]).any(axis=1)
            pairs = pairs[has_length]
            is_outline, anticlockwise = index == 0, _signed_area(pairs) > 0
            edges.append(pairs if anticlockwise == is_outline else pairs[:, ::-1])
        return cls(np.concatenate(edges), bottom, top)

    @classmethod
    def box(
        cls, west: float, east: float, south: float, north: float, bottom: float, top: float
    ) -> Prism:
        """Make a rectangular prism from the coordinates of its six faces, in m."""
        corners = np.array([(west, south), (east, south), (east, north), (west, north)])
        return cls.of_rings([corners], bottom, top)

    @property
    def volume(self) -> float:
        """In m³."""
        return _signed_area(self.edges) * (self.top - self.bottom)

    @property
    def box_corners(self) -> np.ndarray:
        """The least and the greatest easting, northing and height (2, 3), in m."""
        plan = self.edges[:, 0]
        return np.array([(*plan.min(axis=0), self.bottom), (*plan.max(axis=0), self.top)])

    def vertical_attraction(self, points: np.ndarray) -> np.ndarray:
        """Σ ± (p asinh(s / √(p² + z²)) − |z| Ω): ∫ 1/r over the top, less that over the bottom."""
        total = np.zeros(len(points))
        for corner in self._corners(points):
            terms = corner.p * corner.along_level_edge() - np.abs(corner.z) * corner.solid_angle()
            total += corner.sign * terms.sum(axis=0)
        return total

    def flux_density(self, points: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """a·(∇∇V − ∇²V)·b, from the parts of ∇∇V in each face's own axes n, t and z.

        ::

            nn = −atan(s z / (p r))           nt = tn = asinh(z / √(p² + s²)) / 2
            zz = −sign(z) Ω                   nz = zn = asinh(s / √(p² + z²))
        """
        total = np.zeros(len(points))
        for corner in self._corners(points):
            sign, tangent, p, s, z, r = corner
            normal = tangent[:, ::-1] * (1, -1)
            a_n, a_t, a_z = normal @ a[:2, None], tangent @ a[:2, None], a[2]
            b_n, b_t, b_z = normal @ b[:2, None], tangent @ b[:2, None], b[2]
            nn = -np.arctan2(s * z * np.sign(p), np.abs(p) * r)
            zz = -np.sign(z) * corner.solid_angle()
            # ∇²V is nn + zz.
            terms = nn * (a_n * b_n - a @ b) + zz * (a_z * b_z - a @ b)
            terms += (a_n * b_t + a_t * b_n) / 2 * corner.along_upright_edge()
            terms += (a_n * b_z + a_z * b_n) * corner.along_level_edge()
            total += sign * terms.sum(axis=0)
        return total

    def _corners(self, points: np.ndarray) -> list[_Corner]:
        step = self.edges[:, 1] - self.edges[:, 0]
        length = np.hypot(*step.T)[:, None]
        tangent = step / length
        east = self.edges[:, 0, 0, None] - points[:, 0]
        north = self.edges[:, 0, 1, None] - points[:, 1]
        p = tangent[:, 1:] * east - tangent[:, :1] * north
        p[np.abs(p) < _FACE_CLEARANCE] = -_FACE_CLEARANCE
        start = tangent[:, :1] * east + tangent[:, 1:] * north
        # So that a point on the top or the bottom counts as just outside.
        top = self.top - points[:, 2] - _OFFSET
        bottom = self.bottom - points[:, 2] + _OFFSET
        return [
            _Corner(s_sign * z_sign, tangent, p=p, s=s, z=z, r=np.sqrt(p**2 + s**2 + z * z))
            for s_sign, s in ((1, start + length), (-1, start))
            for z_sign, z in ((1, top), (-1, bottom))
        ]


class _Corner(NamedTuple):
    """The same corner of every side face, as seen from every point. See `Prism`."""

    sign: int
    tangent: np.ndarray  # (edges, 2)
    p: np.ndarray  # (edges, points), like s and r
    s: np.ndarray
    z: np.ndarray  # (points,)
    r: np.ndarray

    def along_level_edge(self) -> np.ndarray:
        """∫ ds / r."""
        return np.arcsinh(self.s / (np.sqrt(self.p * self.p + self.z * self.z) + _OFFSET))

    def along_upright_edge(self) -> np.ndarray:
        """∫ dz / r."""
        return np.arcsinh(self.z / (np.sqrt(self.p * self.p + self.s**2) + _OFFSET))

    def solid_angle(self) -> np.ndarray:
        """Ω, of the right triangle from under the point to an edge and along it."""
        _, _, p, s, z, r = self
        return np.arctan2(p * s, p * p + z * z + np.abs(z) * r)


def _signed_area(edges: np.ndarray) -> float:
    """By the shoelace formula, about the first vertex so that large coordinates lose no digits."""
    start, end = np.moveaxis(edges - edges[:1, :1], 1, 0)
    return float((start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]).sum() / 2)
