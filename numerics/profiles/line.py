"""One profile made ready to fit: in order, with repeats merged and its background taken out."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...i18n import tr
from ..background import Background
from ..blocks import WeightedReadings, block_means, block_numbers
from ..data import Profile
from ..equivalent.survey import LONGEST_SURVEY
from ..errors import InputError
from ..precision import TINY_LENGTH

# The search scores all but the two ends, and three errors are the fewest worth averaging.
FEWEST_STATIONS = 5
# The RMS distance from the line, over its length. A right-angled bend makes 0.14.
_MOST_WANDER = 0.17
# No ground is this much higher than long. Kilometres taken for metres look like that.
_MOST_RELIEF_OVER_LENGTH = 2
# Stations closer than this share of the length are repeats: 1 cm in 10 km.
_SAME_PLACE = 1e-6
# Gaps shorter than the spacing make up this share of the length. They count by length, or clusters
# of near repeats would outvote the real gaps; and less than half favours the detailed stretches.
_SPACING_QUANTILE = 0.3


@dataclass(frozen=True, eq=False)
class Line:
    """A profile that is ready to fit.

    Attributes
    ----------
    readings : WeightedReadings
        At distances and heights, in order, with the background taken out. A weight is the number
        of repeats.
    background : Background or float
        From `regional_of`, with distance for easting; or a known level, in the data's unit.
    spacing : float
        The typical gap between stations, in metres.
    """

    readings: WeightedReadings
    background: Background | float
    spacing: float

    @property
    def length(self) -> float:
        """From the first station to the last, in metres."""
        return float(np.ptp(self.readings.points[:, 0]))

    def background_at(self, points: np.ndarray) -> np.ndarray:
        """The background at distances and heights (n, 2) in metres, in the data's unit."""
        if not isinstance(self.background, Background):
            return np.full(len(points), self.background)
        return self.background.at(points[:, 0], 0.0) + self.background.course(in_space(points))

    def over(self, background: Background | float) -> Line:
        """The same readings, with another background taken out."""
        points = self.readings.points
        changed = replace(self, background=background)
        change = changed.background_at(points) - self.background_at(points)
        anomaly = replace(self.readings, values=self.readings.values - change)
        return replace(changed, readings=anomaly)


def in_space(points: np.ndarray) -> np.ndarray:
    """Distances and heights (n, 2) as points (n, 3) on a line that runs east."""
    return np.insert(points, 1, 0.0, axis=1)


def distances_along(easting: np.ndarray, northing: np.ndarray) -> tuple[np.ndarray, float]:
    """Project stations on their best straight line, which is their principal axis.

    Parameters
    ----------
    easting, northing : ndarray, shape (n,)
        In metres.

    Returns
    -------
    distance : ndarray, shape (n,)
        In metres from the first, growing eastward or northward, whichever the line is nearer to.
    wander : float
        The stations' RMS distance from the line, in metres.
    """
    offsets = np.column_stack([easting - easting.mean(), northing - northing.mean()])
    _, axes = np.linalg.eigh(np.einsum("ij,ik->jk", offsets, offsets))
    across, along = axes.T
    forward = along * np.sign(along[np.abs(along).argmax()])
    distance = offsets @ forward
    return distance - distance.min(), float((offsets @ across).std())


def prepare(profile: Profile) -> Line:
    """Check a profile, sort it and merge its repeats.

    Parameters
    ----------
    profile : Profile

    Returns
    -------
    Line
        With a background of zero.

    Raises
    ------
    InputError
        If the stations are too few, cover an area, or have heights that cannot be right.
    """
    length = float(np.ptp(profile.distance))
    relief = float(np.ptp(profile.upward))
    table = np.column_stack([profile.distance, profile.upward, profile.value])
    block = block_numbers(table[:, :1], max(length, TINY_LENGTH) * _SAME_PLACE)
    places = int(block.max()) + 1
    if places < FEWEST_STATIONS:
        raise InputError(
            tr(
                "Too few stations: {count} at different distances, and a profile needs at least "
                "{least}. Add stations, or check the layer's selection and filter.",
                count=places,
                least=FEWEST_STATIONS,
            )
        )
    if profile.wander > _MOST_WANDER * length:
        raise InputError(
            tr(
                "The stations cover an area, not a line. Choose the field that names each line, "
                "or use “Gridding by equivalent sources”."
            )
        )
    if relief > _MOST_RELIEF_OVER_LENGTH * length or length > LONGEST_SURVEY:
        raise InputError(
            tr(
                "The heights span {relief:,.0f} m on a profile {length:.3g} m long. Set the unit "
                "of the distances if they are not metres, or check the heights.",
                relief=relief,
                length=length,
            )
        )
    means = block_means(table, block, np.ones(len(table)))
    readings = WeightedReadings(
        points=means[:, :2], values=means[:, 2], weights=np.bincount(block).astype(float)
    )
    gaps = np.sort(np.diff(means[:, 0]))
    spacing = float(gaps[np.searchsorted(gaps.cumsum(), _SPACING_QUANTILE * length)])
    return Line(readings, background=0.0, spacing=spacing)
