"""Bodies with a density and a magnetisation, and their summed anomaly."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..parallel import each
from ..progress import Progress, portion, silent
from .shapes import Prism, Shape

GRAVITATIONAL_CONSTANT = 6.6743e-11  # m³/(kg s²)
_MGAL = 1e5
_NANOTESLA = 100.0  # μ₀ / 4π, in nT m/A
_PAIRS_AT_ONCE = 16_000
_BODIES_AT_ONCE = 64


@dataclass(frozen=True, eq=False)
class Body:
    shape: Shape
    density: float = 0.0  # the contrast, in kg/m³
    magnetisation: tuple[float, float, float] = (0.0, 0.0, 0.0)  # east, north and up, in A/m

    @property
    def mass(self) -> float:
        return self.shape.volume * self.density


def direction(inclination: float, declination: float) -> np.ndarray:
    """East, north and up, from degrees below the horizontal and clockwise from the grid's north."""
    down, around = np.radians([inclination, declination])
    return np.array([np.cos(down) * np.sin(around), np.cos(down) * np.cos(around), -np.sin(down)])


def induced(susceptibility: float, field_strength: float) -> float:
    """A/m, from SI units and nT. Self-demagnetisation is left out."""
    return susceptibility * field_strength / (4 * np.pi * _NANOTESLA)


def gravity(
    bodies: Sequence[Body],
    easting: np.ndarray,
    northing: np.ndarray,
    upward: np.ndarray | float,
    progress: Progress = silent,
) -> np.ndarray:
    """The downward pull in mGal."""

    def pull(body: Body, points: np.ndarray) -> np.ndarray:
        return body.density * body.shape.pull(points)

    total = _summed(pull, bodies, np.broadcast_arrays(easting, northing, upward), progress)
    return _MGAL * GRAVITATIONAL_CONSTANT * total


def total_field(
    bodies: Sequence[Body],
    easting: np.ndarray,
    northing: np.ndarray,
    upward: np.ndarray | float,
    inclination: float,
    declination: float,
    progress: Progress = silent,
) -> np.ndarray:
    """The anomalous flux density along the main field, in nT."""
    along = direction(inclination, declination)

    def flux(body: Body, points: np.ndarray) -> np.ndarray:
        return body.shape.tensor(points, along, np.array(body.magnetisation))

    places = np.broadcast_arrays(easting, northing, upward)
    return _NANOTESLA * _summed(flux, bodies, places, progress)


def _summed(
    field: Callable[[Body, np.ndarray], np.ndarray],
    bodies: Sequence[Body],
    places: Sequence[np.ndarray],
    progress: Progress,
) -> np.ndarray:
    points = np.column_stack([axis.ravel() for axis in places]).astype(float)
    total = np.zeros(len(points))
    # In pieces that stay in the processor's cache, and are short enough to cancel between.
    for first in range(0, len(bodies), _BODIES_AT_ONCE):
        some = bodies[first : first + _BODIES_AT_ONCE]
        edges = max(len(b.shape.edges) if isinstance(b.shape, Prism) else 1 for b in some)
        step = max(1, _PAIRS_AT_ONCE // edges)

        def add(start: int, some: Sequence[Body] = some, step: int = step) -> None:
            total[start : start + step] += sum(field(b, points[start : start + step]) for b in some)

        share = portion(progress, first / len(bodies), (first + len(some)) / len(bodies))
        each(add, range(0, len(points), step), share)
    return total.reshape(places[0].shape)
