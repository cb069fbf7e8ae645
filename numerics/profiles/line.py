"""One profile made ready to fit: in order, with repeats merged and its background known."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..background import fit_decay
from ..blocks import Readings, block_means, block_numbers
from ..data import Profile
from ..errors import InputError

FEWEST_STATIONS = 5
MOST_CYLINDERS = 4000
_MOST_WANDER = 0.17  # of the length; a right-angled bend makes 0.14
_OUTER = 0.3  # of the length, at each end


@dataclass(frozen=True, eq=False)
class Line:
    readings: Readings  # at (distance, height), with the background taken out
    background: tuple[float, float]  # at distance 0, and its change per metre
    spacing: float

    @property
    def length(self) -> float:
        return float(np.ptp(self.readings.points[:, 0]))

    def background_at(self, distance: np.ndarray) -> np.ndarray:
        return self.background[0] + self.background[1] * distance


def distances_along(easting: np.ndarray, northing: np.ndarray) -> tuple[np.ndarray, float]:
    """Along the best straight line, eastward or northward; and the RMS offset from that line."""
    offsets = np.column_stack([easting - easting.mean(), northing - northing.mean()])
    across, along = np.linalg.eigh(np.einsum("ij,ik->jk", offsets, offsets))[1].T
    distance = offsets @ (along * np.sign(along[np.abs(along).argmax()]))
    return distance - distance.min(), float((offsets @ across).std())


def prepare(profile: Profile, background: float | None) -> Line:
    length, relief = float(np.ptp(profile.distance)), float(np.ptp(profile.upward))
    table = np.column_stack([profile.distance, profile.upward, profile.value])
    block = block_numbers(table[:, :1], max(length, 1e-9) * 1e-6)
    if block.max() + 1 < FEWEST_STATIONS:
        raise InputError(
            tr(
                "Too few stations: {count} at different distances, and a profile needs at least "
                "{least}. Add stations, or check the layer's selection and filter.",
                count=int(block.max()) + 1,
                least=FEWEST_STATIONS,
            )
        )
    if profile.wander > _MOST_WANDER * length:
        raise InputError(
            tr(
                "The stations cover an area, not a line. Choose the field that names each line, or "
                "use “Reduce stations to a level grid”."
            )
        )
    if relief > 2 * length or length > 1e8:
        raise InputError(
            tr(
                "The heights span {relief:,.0f} m on a profile {length:.3g} m long. Set the unit "
                "of the distances if they are not metres, or check the heights.",
                relief=relief,
                length=length,
            )
        )
    means = block_means(table, block, np.ones(len(table)))
    level, slope = _background(means) if background is None else (background, 0.0)
    values = means[:, 2] - level - slope * means[:, 0]
    readings = Readings(means[:, :2], values, np.bincount(block).astype(float))
    gaps = np.sort(np.diff(means[:, 0]))
    # Weighted by length, or clusters of near repeats would outvote the real gaps.
    return Line(readings, (level, slope), float(gaps[np.searchsorted(gaps.cumsum(), 0.3 * length)]))


def _background(stations: np.ndarray) -> tuple[float, float]:
    """The level that the anomaly decays to, if it does; else the straight line through the ends."""
    start, length = stations[0, 0], np.ptp(stations[:, 0])
    block = block_numbers(stations[:, :1], length / 200)
    distance, height, value = block_means(stations, block, np.ones(len(stations))).T
    along = (distance - start) / length
    ends = np.array(
        [(distance[end].mean(), value[end].mean()) for end in (along <= 0.01, along >= 0.99)]
    )
    slope = float((ends[1, 1] - ends[0, 1]) / (ends[1, 0] - ends[0, 0]))
    through_ends = float(ends[0, 1] - slope * ends[0, 0]), slope

    outer = np.abs(along - 0.5) > 0.499 - _OUTER
    centre, spread = float(ends[:, 1].mean()), float(value[outer].std())
    if outer.sum() < 10 or spread <= 1e-12 * abs(centre):
        return through_ends
    places = along[outer] + 1j * (height[outer] - height[outer].min()) / length
    inverse = 0.1 / (places[:, None] - np.linspace(0.4, 0.6, 5) + 0.1j)
    design = np.hstack([inverse.imag, (inverse**2).real, (inverse**2).imag])
    decay = fit_decay(design, along[outer, None], (value[outer] - centre) / spread)
    if decay.trust < 0.9:
        return through_ends
    level = centre + spread * decay.level
    # An anomaly that decays to zero, as far as can be told, is reduced exactly as in the paper.
    return (0.0 if abs(level) < 3 * spread * decay.uncertainty else level), 0.0
