"""The optimum height of upward continuation, for separating a regional field."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ..data import PlaneGrid
from ..errors import InputError, require_finite
from ..fourier.filters import upward_continuation
from ..fourier.pipeline import Spectrum
from ..progress import Progress, portion
from ..rounding import round_step

# Four heights give three correlations, the fewest that can leave their chord. Each height costs an
# inverse transform, which sets the most.
_FEWEST_HEIGHTS, _MOST_HEIGHTS = 4, 400
# By default the search rises by the grid's width over the first, in about this many steps. Higher
# continuations lean more on the padding, and more steps place the optimum more finely.
_SPANS_ACROSS, _USUAL_STEPS = 10, 20
# In m. It lets an empty range reach the check of the count, which names the cure.
_LEAST_SPAN = 1e-9
# In steps, so that rounding does not lose the greatest height.
_STEP_TOLERANCE = 1e-6
# A correlation of fewer values is mostly chance. More than the most would only cost time.
_FEWEST_VALUES, _MOST_VALUES = 5, 1e6
_TINY = 1e-300  # against 0 / 0


@dataclass(frozen=True, eq=False)
class CorrelationCurve:
    """The correlations of a field continued to several heights.

    Attributes
    ----------
    heights : array (n,)
        Evenly spaced, in m above the grid.
    successive : array (n − 1,)
        The correlation of the field at each height with that at the next.
    with_known : array (n,) or None
        That of the field at each height with a known regional.
    """

    heights: np.ndarray
    successive: np.ndarray
    with_known: np.ndarray | None

    def chord(self, count: int | None = None) -> np.ndarray:
        """Give the straight line between the ends of `successive`, or of its first `count`."""
        curve = self.successive[:count]
        return np.linspace(curve[0], curve[-1], len(curve))

    @property
    def deviation(self) -> np.ndarray:
        """`successive` less its chord."""
        return self.successive - self.chord()

    def by_chord(self, count: int | None = None) -> float:
        """Give the height in m where `successive`, or its first `count`, most leaves its chord."""
        deviation = self.successive[:count] - self.chord(count)
        return float(self.heights[np.argmax(np.abs(deviation))])

    @property
    def best(self) -> float:
        """The optimum height in m: the best match to a known regional, or else by the chord."""
        if self.with_known is None:
            return self.by_chord()
        return float(self.heights[np.argmax(self.with_known)])

    def by_range(self) -> tuple[np.ndarray, np.ndarray]:
        """Show how the chord's answer depends on the range searched.

        Returns
        -------
        limits, answers : arrays (n − 3,)
            Each height at which the search could have stopped, and its answer then, in m.
        """
        counts = list(range(_FEWEST_HEIGHTS - 1, len(self.successive) + 1))
        return self.heights[counts], np.array([self.by_chord(count) for count in counts])


def usual_span(grid: PlaneGrid) -> float:
    """Give the range of heights that is searched by default, in m: a tenth of the grid's width."""
    return grid.size / _SPANS_ACROSS


def search_heights(
    grid: PlaneGrid, lowest: float | None, highest: float | None, step: float | None
) -> np.ndarray:
    """List the heights to search.

    Parameters
    ----------
    grid : PlaneGrid
        Its width sets the defaults.
    lowest : float or None
        In m above the grid. By default, one step.
    highest : float or None
        In m above the grid. By default, a tenth of the grid's width more than any given `lowest`.
    step : float or None
        In m. By default, a round number that gives about twenty steps.

    Returns
    -------
    array (n,)
        In m.

    Raises
    ------
    InputError
        If a setting is out of range, or they give under 4 or over 400 heights.
    """
    require_finite(tr("The lowest height"), lowest, negative=False)
    require_finite(tr("The greatest height"), highest, positive=True)
    require_finite(tr("The step"), step, positive=True)
    start = lowest or 0
    span = usual_span(grid) if highest is None else highest - start
    step = step or round_step(max(span, _LEAST_SPAN) / _USUAL_STEPS)
    lowest = step if lowest is None else lowest
    count = int((start + span - lowest) / step + _STEP_TOLERANCE) + 1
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
) -> CorrelationCurve:
    """Continue a field to each height, and correlate it with the next and with a known regional.

    Two fields a and b have the correlation::

        r = Σ a b / √(Σ a² · Σ b²)

    Parameters
    ----------
    spectrum : Spectrum
        Of the field.
    heights : array (n,)
        In m, as from `search_heights`.
    pick : callable
        Takes a continued grid, and gives the values to compare: `thinned`, or a profile.
    known : array or None
        A known regional at the same places, of the shape that `pick` gives.
    centred : bool
        Take each field's mean out first. The published formula does not, so an arbitrary level
        swamps it.
    progress : callable
        Takes the fraction done.

    Returns
    -------
    CorrelationCurve
        Its `best` is the optimum height.

    Raises
    ------
    InputError
        If two fields have under five places with values in common.

    References
    ----------
    Zeng, H. and others (2007). A model study for estimating optimum upward continuation height for
    gravity separation with application to a Bouguer anomaly over a mineral deposit, Jilin
    province, northeast China. Geophysics 72 (4).

    Davodi, M. and Oveisy Moakhar, M. (2019). Optimum height estimation in upward continuation of
    potential field data; a case study: magnetic data at Kalshaneh area in Tabas region.
    """
    successive, with_known = [], []
    previous = None
    for done, height in enumerate(heights):
        share = portion(progress, done / len(heights), (done + 1) / len(heights))
        values = pick(spectrum.filtered(upward_continuation(height), share)).astype(float)
        if previous is not None:
            successive.append(_correlation(previous, values, centred))
        if known is not None:
            with_known.append(_correlation(known, values, centred))
        previous = values
    return CorrelationCurve(
        heights,
        successive=np.array(successive),
        with_known=None if known is None else np.array(with_known),
    )


def _correlation(first: np.ndarray, second: np.ndarray, centred: bool) -> float:
    both = np.isfinite(first + second)
    if both.sum() < _FEWEST_VALUES:
        raise InputError(
            tr("The profile or the known regional misses the grid. Check its place and CRS.")
        )
    a, b = first[both], second[both]
    if centred:
        a, b = a - a.mean(), b - b.mean()
    norms = np.sqrt((a * a).sum() * (b * b).sum())
    return float((a * b).sum() / (norms + _TINY))


def optimum_curve(spectrum: Spectrum, progress: Progress) -> CorrelationCurve:
    """Run `correlations` with every default: the usual heights, the whole grid, and centring.

    Parameters
    ----------
    spectrum : Spectrum
        Of the field.
    progress : callable
        Takes the fraction done.

    Returns
    -------
    CorrelationCurve
    """
    heights = search_heights(spectrum.grid, lowest=None, highest=None, step=None)
    return correlations(
        spectrum, heights, pick=thinned, known=None, centred=True, progress=progress
    )


def thinned(values: np.ndarray) -> np.ndarray:
    """Take every so-many rows and columns of a grid, leaving about a million cells at most."""
    step = int(np.sqrt(values.size / _MOST_VALUES)) + 1
    return values[::step, ::step]
