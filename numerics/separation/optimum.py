"""The optimum height of upward continuation, after Zeng (2007) and Davodi and Oveisy."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..data import PlaneGrid
from ..errors import InputError, require_finite
from ..fourier.filters import upward
from ..fourier.pipeline import Spectrum
from ..progress import Progress, portion
from ..rounding import round_step

_FEWEST_HEIGHTS, _MOST_HEIGHTS = 4, 400


@dataclass(frozen=True, eq=False)
class Curve:
    heights: np.ndarray
    successive: np.ndarray  # the correlation of each height with the next
    with_known: np.ndarray | None  # and with a known regional

    def chord(self, count: int | None = None) -> np.ndarray:
        """Of the first `count` correlations."""
        curve = self.successive[:count]
        return np.linspace(curve[0], curve[-1], len(curve))

    @property
    def deviation(self) -> np.ndarray:
        return self.successive - self.chord()

    def by_chord(self, count: int | None = None) -> float:
        return float(self.heights[np.argmax(np.abs(self.successive[:count] - self.chord(count)))])

    @property
    def best(self) -> float:
        if self.with_known is None:
            return self.by_chord()
        return float(self.heights[np.argmax(self.with_known)])

    def by_range(self) -> tuple[np.ndarray, np.ndarray]:
        """The chord's answer if the search had stopped at each height."""
        counts = range(_FEWEST_HEIGHTS - 1, len(self.successive) + 1)
        return self.heights[list(counts)], np.array([self.by_chord(count) for count in counts])


def search_heights(
    grid: PlaneGrid, lowest: float | None, highest: float | None, step: float | None
) -> np.ndarray:
    """By default, twenty steps up to a tenth of the grid's width."""
    require_finite(tr("The lowest height"), lowest, negative=False)
    require_finite(tr("The greatest height"), highest, positive=True)
    require_finite(tr("The step"), step, positive=True)
    start = lowest or 0
    span = grid.size / 10 if highest is None else highest - start
    step = step or round_step(max(span, 1e-9) / 20)
    lowest = step if lowest is None else lowest
    count = int((start + span - lowest) / step + 1e-6) + 1
    if not _FEWEST_HEIGHTS <= count <= _MOST_HEIGHTS:
        raise InputError(
            tr(
                "That range and step give {count:,} heights, and the search needs {least} to "
                "{most}. Change them, or leave them empty.",
                count=max(count, 0),
                least=_FEWEST_HEIGHTS,
                most=_MOST_HEIGHTS,
            )
        )
    return lowest + step * np.arange(count)


def correlations(
    spectrum: Spectrum,
    heights: np.ndarray,
    pick: Callable[[np.ndarray], np.ndarray],
    known: np.ndarray | None,
    centred: bool,
    progress: Progress,
) -> Curve:
    """`pick` takes the compared values from a grid; `known` is the regional at the same places.

    The printed formula is not centred, so an arbitrary level would swamp it.
    """

    def correlation(first: np.ndarray, second: np.ndarray) -> float:
        both = np.isfinite(first + second)
        if both.sum() < 5:
            raise InputError(
                tr("The profile or the known regional misses the grid. Check its place and CRS.")
            )
        a, b = (each[both] - centred * each[both].mean() for each in (first, second))
        return float((a * b).sum() / (np.sqrt((a * a).sum() * (b * b).sum()) + 1e-300))

    successive, with_known, previous = [], [], None
    for done, height in enumerate(heights):
        share = portion(progress, done / len(heights), (done + 1) / len(heights))
        values = pick(spectrum.filtered(upward(height), share)).astype(float)
        if previous is not None:
            successive.append(correlation(previous, values))
        if known is not None:
            with_known.append(correlation(known, values))
        previous = values
    return Curve(heights, np.array(successive), None if known is None else np.array(with_known))


def optimum_curve(spectrum: Spectrum, progress: Progress) -> Curve:
    """With every default."""
    heights = search_heights(spectrum.grid, None, None, None)
    return correlations(spectrum, heights, thinned, None, True, progress)


def thinned(values: np.ndarray) -> np.ndarray:
    """Cells enough for a correlation."""
    step = int(np.sqrt(values.size / 1e6)) + 1
    return values[::step, ::step]
