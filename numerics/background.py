"""The field's level and slope under the anomalies, and its course beyond the data.

Every method that must know what lies outside its data asks here. The readings are taken as a
plane, plus layers of random sources that reach beyond the survey, plus noise; see `layered`. Where
the anomalies die away inside the survey, the sources outside it come out weak, and the decay fixes
the plane closely. Where they run off its edges, the plane is in doubt, and says by how much.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .blocks import WeightedReadings, averaged
from .layered.inference import LEVEL, PLANE, plane_axes, plane_terms
from .layered.kernels import MASSES, Kernel
from .layered.layers import DENSE, Stack, place_layers
from .layered.learning import Variances, WholeSurvey, learn
from .layered.nearby import NearbySources
from .layered.tiling import MOST_IN_WHOLE, thinned
from .parallel import each
from .precision import TINY
from .progress import Progress, silent, stages

# Before thinning, readings are averaged in blocks this many to the distance between those kept.
# That evens out noise, and hardly blunts what the thinned readings can show.
_BLOCKS_PER_SPACING = 3
# The first layer's depth over that distance. A shallower one would only stand in for noise.
_DEPTH_OVER_SPACING = 1.0
# Entries in one piece of the course's matrix, which stays in the processor's cache.
_ENTRIES_AT_ONCE = 2**17
# Akaike's: a term is worth having if its square is over twice its variance.
_PRICE_OF_LEVEL = 2.0


@dataclass(frozen=True, eq=False)
class Background:
    """A plane, its doubt, and the anomaly on top of it.

    Attributes
    ----------
    centre : ndarray, shape (2,)
        Easting and northing, in metres.
    level : float
        The plane's value there, in the data's unit.
    slopes : ndarray, shape (2,)
        Its change per metre to the east and to the north.
    covariance : ndarray, shape (3, 3)
        Of the errors of the level and the slopes. It is zero if the level was given.
    sources : ndarray, shape (m, 3)
    strengths : ndarray, shape (m,)
    kernel : Kernel
        What makes the anomaly.
    """

    centre: np.ndarray
    level: float
    slopes: np.ndarray
    covariance: np.ndarray
    sources: np.ndarray
    strengths: np.ndarray
    kernel: Kernel

    @classmethod
    def of_terms(
        cls, centre: np.ndarray, axes: np.ndarray, terms: np.ndarray, covariance: np.ndarray
    ) -> Background:
        """A bare plane, from the sizes of its `plane_terms` and their covariance."""
        conversion = np.zeros((3, 1 + axes.shape[1]))
        conversion[0, 0], conversion[1:, 1:] = 1, axes
        plane, doubts = conversion @ terms, conversion @ covariance @ conversion.T
        return cls(
            centre, float(plane[0]), plane[1:], doubts, np.empty((0, 3)), np.empty(0), MASSES
        )

    @classmethod
    def known(cls, level: float, centre: np.ndarray) -> Background:
        """A bare level that the user gave."""
        return cls.of_terms(centre, np.empty((2, 0)), np.array([level]), np.zeros((1, 1)))

    def recentred(self, centre: np.ndarray) -> Background:
        """The same plane, with its level and that level's doubt taken at another place (2,)."""
        conversion = np.eye(3)
        conversion[0, 1:] = centre - self.centre
        covariance = conversion @ self.covariance @ conversion.T
        return replace(self, centre=centre, level=float(self.at(*centre)), covariance=covariance)

    def drawn_to_zero(self) -> Background:
        """With as much of its level as the readings demand: none, if it is within its doubt.

        It shrinks smoothly, so that a small change of the readings makes a small change.
        """
        needless = _PRICE_OF_LEVEL * self.covariance[0, 0]
        return replace(self, level=self.level * (1 - needless / max(self.level**2, needless, TINY)))

    @property
    def given(self) -> bool:
        """Whether the level is the user's, and not estimated."""
        return not self.covariance.any()

    @property
    def level_doubt(self) -> float:
        """One standard deviation of the level."""
        return float(np.sqrt(self.covariance[0, 0]))

    @property
    def slope_doubt(self) -> float:
        """One standard deviation of the slope, in its least sure direction."""
        return float(np.sqrt(np.abs(np.linalg.eigvalsh(self.covariance[1:, 1:])).max()))

    def at(self, easting: np.ndarray | float, northing: np.ndarray | float) -> np.ndarray:
        """The plane's value. It is the same at every height."""
        east, north = easting - self.centre[0], northing - self.centre[1]
        return self.level + self.slopes[0] * east + self.slopes[1] * north

    def course(self, points: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """The likeliest anomaly at points (n, 3) around the data, without the plane.

        It holds the wavelengths that are long beside the survey's width over twenty.
        """
        step = max(1, _ENTRIES_AT_ONCE // len(self.sources))

        def field(first: int) -> np.ndarray:
            matrix = self.kernel.matrix(points[first : first + step], self.sources)
            return np.einsum("ij,j->i", matrix, self.strengths)

        return np.concatenate([np.empty(0), *each(field, range(0, len(points), step), progress)])


def estimate_background(
    readings: WeightedReadings,
    size: float,
    level: float | None = None,
    *,
    kernel: Kernel = MASSES,
    most_readings: int = MOST_IN_WHOLE,
    progress: Progress = silent,
) -> Background:
    """Estimate the background from an even share of the readings.

    Adding any plane to the readings adds just that plane to the result.

    Parameters
    ----------
    readings : WeightedReadings
        At eastings, northings and heights. A profile runs along the first, with the second zero.
    size : float
        The side of a square as large as the survey, or the length of the profile, in metres.
    level : float, optional
        The field far away, if it is known. There is then no slope.
    kernel : Kernel
        The field of one source.
    most_readings : int
        The time goes as the cube of this.

    Returns
    -------
    Background
    """
    averaging, learning = stages(progress, 0.1)
    across = most_readings if kernel.on_profile else np.sqrt(most_readings)
    blocks = averaged(readings, size / across / _BLOCKS_PER_SPACING, averaging)[0]
    chosen, apart = thinned(blocks.points, most_readings, size / across)
    sample = blocks.take(chosen)
    # Under all the blocks, so that no source lies in a valley that the sample steps over.
    stack = place_layers(
        blocks.points, _DEPTH_OVER_SPACING * apart, size, kernel=kernel, density=DENSE
    )
    nearby = NearbySources(sample.points, stack)
    return learn_background(sample, stack, nearby, level, robust=False, progress=learning)[0]


def learn_background(
    readings: WeightedReadings,
    stack: Stack,
    nearby: NearbySources,
    level: float | None,
    *,
    robust: bool,
    progress: Progress,
    sloping: bool = True,
    part_of: WholeSurvey | None = None,
) -> tuple[Background, Variances]:
    """As `estimate_background`, from every reading, with the variances that were found with it.

    If it is not `sloping`, the deep sources must make any slope.
    """
    plan = readings.points[:, :2]
    if level is not None:
        free, first_guess = 0, np.full(len(plan), level)
    elif sloping:
        free, first_guess = PLANE, plane_through(readings)
    else:
        free, first_guess = LEVEL, np.full(len(plan), readings.values.mean())
    about_guess = replace(readings, values=readings.values - first_guess)
    variances, overview = learn(
        about_guess,
        stack,
        nearby,
        free_terms=free,
        robust=robust,
        progress=progress,
        part_of=part_of,
    )
    members, weighing = overview.tile.members, overview.weighing
    centre, axes = plane_axes(plan[members])
    if level is None:
        guessed = first_guess[members] @ plane_terms(plan[members])[:, :free] / len(members)
        terms = guessed + weighing.estimator @ about_guess.values[members]
        plane = Background.of_terms(centre, axes[:, : free - 1], terms, weighing.drift_covariance)
    else:
        plane = Background.known(level, centre)
    sources = stack.points[overview.tile.sources]
    background = replace(plane, sources=sources, strengths=overview.strengths, kernel=stack.kernel)
    return background, variances


def plane_through(readings: WeightedReadings) -> np.ndarray:
    """The least-squares plane's value at each reading."""
    terms = plane_terms(readings.points[:, :2])
    mean = readings.values.mean()
    coefficients = np.einsum("ij,i->j", terms, readings.values - mean) / len(terms)
    return mean + np.einsum("ij,j->i", terms, coefficients)
