"""Choose the depth and the damping that best predict readings left out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..blocks import Readings, averaged
from ..progress import Progress, portion
from ..rounding import significant
from .pattern import Pattern
from .solvers import LEAST_NOISE, MOST_DIRECT
from .validation import Trial, Validator

DAMPINGS = np.array([significant(10 ** (half / 2), 1) for half in range(-12, 9)])
_STEP = 2**0.5
# Of depths this close to the best, the deepest wins: it needs fewer sources and is smoother.
_TOLERANCE = 1.01
_EASY_STRAIN = 0.1
_STRAIN_PENALTY = 0.04  # for each factor of ten above that
_PATCHES = 64
# A patch is about 18 spacings wide, too narrow to judge sources deeper than this many.
_MOST_SPACINGS = 8
_FEWEST_BLOCKS = 1000


@dataclass(frozen=True, eq=False)
class Search:
    """The held-out RMS of each depth (rows) and damping (columns) tried, and the choice."""

    depths: np.ndarray
    dampings: np.ndarray
    errors: np.ndarray
    depth: float
    damping: float
    error: float
    strain: float  # see `Trial`
    source_variance: float
    block_size: float  # readings were first averaged in blocks of this size
    gap: float  # readings this close to a tested one were left out with it


def search(
    readings: Readings,
    pattern: Pattern,
    depth: float | None,
    damping: float | None,
    least_depth: float,
    progress: Progress,
) -> Search:
    """Search whichever of `depth` and `damping` is None."""
    dampings = DAMPINGS if damping is None else np.array([damping])
    if damping is None and len(readings) > MOST_DIRECT:
        dampings = dampings[dampings >= LEAST_NOISE]
    # Along a line the next reading gives the answer away, so a whole spacing is left out each way.
    gap = pattern.spacing * (0.9 if pattern.in_lines else 0.02)
    block_size = pattern.spacing * (0.25 if pattern.in_lines else 0.02)
    spacing, start = pattern.spacing, depth or max(2 * pattern.spacing, least_depth)
    if start > _MOST_SPACINGS * spacing and len(readings) > 4 * _FEWEST_BLOCKS:
        spacing = block_size = max(block_size, min(start / 4, pattern.size / 30))
    # With nothing to choose, a rougher figure will do.
    patches = _PATCHES // 2 if depth and damping is not None else _PATCHES
    done = 0.0
    while True:
        # Most surveys need one round. Each takes most of what is left of the progress bar.
        share = portion(progress, done, done := done + (1 if depth else 0.85) * (1 - done))
        blocks = averaged(readings, block_size, portion(share, 0, 0.1))[0]
        validator = Validator(blocks, gap, pattern.size, patches, portion(share, 0.1, 0.2))
        deepest = max(start, min(_MOST_SPACINGS * spacing, pattern.size / 2))
        limits = (depth, depth) if depth else (least_depth, deepest)
        tried = _climb(validator, start, limits, dampings, portion(share, 0.2, 1))
        best = _deepest_good(tried)
        # A survey far denser than its anomalies need is averaged, and searched on from there.
        coarser = best / 4
        if depth or best * _STEP < 1.05 * deepest or (pattern.size / coarser) ** 2 < _FEWEST_BLOCKS:
            break
        if coarser < 1.5 * spacing:
            break
        spacing = block_size = coarser
        start, least_depth = best, max(least_depth, best / 2)
    depths = sorted(tried)
    column = int(np.argmin(_scores(tried[best])))
    return Search(
        depths=np.array(depths),
        dampings=dampings,
        errors=np.array([tried[each].errors for each in depths]),
        depth=best,
        damping=float(dampings[column]),
        error=float(tried[best].errors[column]),
        strain=float(tried[best].strain[column]),
        source_variance=float(tried[best].source_variance[column]),
        block_size=block_size,
        gap=gap,
    )


def _climb(
    validator: Validator,
    start: float,
    limits: tuple[float, float],
    dampings: np.ndarray,
    progress: Progress,
) -> dict[float, Trial]:
    """Step down, then up, from `start` until the error has clearly turned."""
    tried: dict[float, Trial] = {}
    left = 0.0 if limits[0] == limits[1] else 0.7  # of the progress bar, after each trial

    def attempt(depth: float) -> float:
        share = portion(progress, 1 - left ** len(tried), 1 - left ** (len(tried) + 1))
        tried[depth] = validator.trial(depth, dampings, share)
        return float(_scores(tried[depth]).min())

    least = attempt(start if limits[0] == limits[1] else significant(start))
    for factor in (_STEP, 1 / _STEP):
        depth, misses = start * factor, 0
        while 0.95 * limits[0] <= depth <= 1.05 * limits[1] and misses < 2:
            error = attempt(significant(depth))
            enough = least * (_TOLERANCE if factor > 1 else 1 / _TOLERANCE)
            misses = 0 if error <= enough else misses + (2 if error > 1.05 * least else 1)
            least, depth = min(least, error), depth * factor
    return tried


def _scores(trial: Trial) -> np.ndarray:
    """Held-out errors, raised where the sources strain.

    Sources deeper than the real bodies can match the stations well and still be wildly wrong
    above them, which no test on the ground would show.
    """
    return trial.errors * (
        1 + _STRAIN_PENALTY * np.log10(np.maximum(trial.strain / _EASY_STRAIN, 1))
    )


def _deepest_good(tried: dict[float, Trial]) -> float:
    scores = {depth: _scores(trial).min() for depth, trial in tried.items()}
    return max(
        depth for depth, score in scores.items() if score <= _TOLERANCE * min(scores.values())
    )
