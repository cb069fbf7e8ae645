"""Bodies with a density and a magnetisation, and their summed anomaly."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..parallel import each
from ..progress import Progress, portion, silent
from .shapes import Prism, Shape

GRAVITATIONAL_CONSTANT = 6.6743e-11  # m³/(kg s²), from CODATA 2018
MGAL_PER_SI = 1e5  # mGal in 1 m/s²
MU0_OVER_4PI = 100.0  # nT m/A
# The sum goes in pieces that stay in the processor's cache, and are short enough to cancel between.
# A pair is an edge and a point.
_PAIRS_AT_ONCE = 16_000
_BODIES_AT_ONCE = 64


@dataclass(frozen=True, eq=False)
class Body:
    """A shape filled with uniform rock.

    Attributes
    ----------
    shape : Prism, Sphere, Cylinder or Rod
    density : float
        The contrast with the rock around it, in kg/m³.
    magnetisation : tuple of three floats
        East, north and up, in A/m: the induced and the remanent together.
    """

    shape: Shape
    density: float = 0.0
    magnetisation: tuple[float, float, float] = (0.0, 0.0, 0.0)

    @property
    def mass(self) -> float:
        """The excess mass, in kg."""
        return self.shape.volume * self.density


def direction(inclination: float, declination: float) -> np.ndarray:
    """Give the unit vector (cos I sin D, cos I cos D, −sin I).

    Parameters
    ----------
    inclination : float
        I, in degrees below the horizontal.
    declination : float
        D, in degrees clockwise from the grid's north.

    Returns
    -------
    array (3,)
        East, north and up.
    """
    dip, azimuth = np.radians([inclination, declination])
    horizontal = np.cos(dip)
    return np.array([horizontal * np.sin(azimuth), horizontal * np.cos(azimuth), -np.sin(dip)])


def induced_magnetisation(susceptibility: float, field_strength: float) -> float:
    """Give the induced magnetisation, χ B / μ₀.

    Self-demagnetisation is left out, which matters above a susceptibility of about 0.1.

    Parameters
    ----------
    susceptibility : float
        χ, in SI units.
    field_strength : float
        B, the main field's strength, in nT.

    Returns
    -------
    float
        In A/m, along the main field.
    """
    return susceptibility * field_strength / (4 * np.pi * MU0_OVER_4PI)


def gravity(
    bodies: Sequence[Body],
    easting: np.ndarray,
    northing: np.ndarray,
    upward: np.ndarray | float,
    progress: Progress = silent,
) -> np.ndarray:
    """Compute the gravity anomaly of bodies: G Σ ρ ∂V/∂(down), where V = ∫ dv / r.

    Parameters
    ----------
    bodies : sequence of Body
        The sources.
    easting, northing, upward : arrays or floats
        Where to compute it, in m. They are broadcast together, and may lie inside a body.
    progress : callable, optional
        Takes the fraction done.

    Returns
    -------
    array
        The downward attraction in mGal, of the broadcast shape.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications.
    """

    def attraction(body: Body, points: np.ndarray) -> np.ndarray:
        return body.density * body.shape.vertical_attraction(points)

    places = np.broadcast_arrays(easting, northing, upward)
    return MGAL_PER_SI * GRAVITATIONAL_CONSTANT * _summed(attraction, bodies, places, progress)


def total_field(
    bodies: Sequence[Body],
    easting: np.ndarray,
    northing: np.ndarray,
    upward: np.ndarray | float,
    inclination: float,
    declination: float,
    progress: Progress = silent,
) -> np.ndarray:
    """Compute the total-field anomaly of bodies: their flux density along the main field.

    With f the main field's unit vector, M the magnetisation and V = ∫ dv / r, it is::

        μ₀/4π Σ f · (∇∇V − ∇²V) · M

    That equals the change in the field's strength only while it is much less than the main field.

    Parameters
    ----------
    bodies : sequence of Body
        The sources.
    easting, northing, upward : arrays or floats
        Where to compute it, in m. They are broadcast together, and may lie inside a body.
    inclination, declination : float
        Of the main field, in degrees below the horizontal and clockwise from the grid's north.
    progress : callable, optional
        Takes the fraction done.

    Returns
    -------
    array
        In nT, of the broadcast shape.

    References
    ----------
    Blakely, R. J. (1995). Potential Theory in Gravity and Magnetic Applications.
    """
    along = direction(inclination, declination)

    def flux_density(body: Body, points: np.ndarray) -> np.ndarray:
        return body.shape.flux_density(points, along, np.array(body.magnetisation))

    places = np.broadcast_arrays(easting, northing, upward)
    return MU0_OVER_4PI * _summed(flux_density, bodies, places, progress)


def _summed(
    field: Callable[[Body, np.ndarray], np.ndarray],
    bodies: Sequence[Body],
    places: Sequence[np.ndarray],
    progress: Progress,
) -> np.ndarray:
    points = np.column_stack([axis.ravel() for axis in places]).astype(float)
    total = np.zeros(len(points))

    def add_group(group: Sequence[Body], share: Progress) -> None:
        most_edges = max(_edge_count(body.shape) for body in group)
        step = max(1, _PAIRS_AT_ONCE // most_edges)

        def add(start: int) -> None:
            part = slice(start, start + step)
            total[part] += sum(field(body, points[part]) for body in group)

        each(add, range(0, len(points), step), share)

    for first in range(0, len(bodies), _BODIES_AT_ONCE):
        last = min(first + _BODIES_AT_ONCE, len(bodies))
        add_group(bodies[first:last], portion(progress, first / len(bodies), last / len(bodies)))
    return total.reshape(places[0].shape)


def _edge_count(shape: Shape) -> int:
    return len(shape.edges) if isinstance(shape, Prism) else 1
