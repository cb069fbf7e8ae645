"""Choose the depth and the damping that best predict readings left out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..blocks import WeightedReadings, averaged
from ..progress import Progress, portion, stages
from ..rounding import significant
from .iterative import LEAST_NOISE
from .pattern import Pattern
from .solvers import MOST_DIRECT
from .validation import CrossValidation, Validator

# 1e-6, 3e-6, 1e-5 and so on to 1e4: from data without noise to data that are nearly all noise.
DAMPINGS = np.array([significant(10 ** (half / 2), 1) for half in range(-12, 9)])

# The first depth tried, in spacings. Starting near the answer saves trials.
_FIRST_DEPTH = 2
# The ratio of successive depths. A finer step costs more trials, for errors that differ little.
_DEPTH_STEP = 2**0.5
# A depth may pass its limits by these factors, so that rounding loses no step.
_BELOW_LIMIT, _ABOVE_LIMIT = 0.95, 1.05
# Of depths this close to the best, the deepest wins: it needs fewer sources and is smoother.
_TOLERANCE = 1.01
# The search turns back after this many depths with no gain, or after one this much worse.
_MOST_MISSES, _CLEARLY_WORSE = 2, 1.05
# A score is raised by this share for each factor of ten by which the cancellation passes the
# harmless level. More favours shallow or damped fits: safer aloft, and less exact on the ground.
_CANCELLATION_PENALTY, _HARMLESS_CANCELLATION = 0.04, 0.1
# More patches give steadier errors, and each costs an eigendecomposition at every depth.
_PATCHES = 64

# In spacings: readings this close to a tested one are left out with it. Along a line the next
# reading gives the answer away, so nearly a whole spacing goes each way, but not the next line.
# Of scattered stations only repeats go.
_GAP_ON_LINES, _GAP_IF_SCATTERED = 0.9, 0.02
# In spacings: readings are first averaged in blocks this wide, so that a patch spans several lines.
_BLOCK_ON_LINES, _BLOCK_IF_SCATTERED = 0.25, 0.02

# A patch is about 18 spacings wide, too narrow to judge sources deeper than this many. For those
# the survey is averaged in coarser blocks, which make the patches wider.
_MOST_SPACINGS = 8
# Such blocks are this many to a depth, which leaves the search room to go twice as deep.
_BLOCKS_PER_DEPTH = 4
# They must leave about this many blocks, or the errors would rest on too few tests.
_FEWEST_BLOCKS, _FEWEST_BLOCKS_ACROSS = 1000, 30
# A survey with fewer readings has too little to gain by starting on coarser blocks.
_FEWEST_TO_COARSEN = 4 * _FEWEST_BLOCKS
# Blocks that grow by less than this are not worth another round.
_LEAST_COARSENING = 1.5


@dataclass(frozen=True, eq=False)
class Search:
    """The settings that were cross-validated, and the choice among them.

    Attributes
    ----------
    depths : ndarray, shape (d,)
        In metres, in rising order.
    dampings : ndarray, shape (k,)
    errors : ndarray, shape (d, k)
        The RMS error at readings left out, in the data's unit.
    depth, damping, error : float
        The choice, and its error.
    cancellation, source_variance : float
        Of the choice; see `CrossValidation`.
    block_size : float
        Readings were first averaged in blocks of this side, in metres.
    gap : float
        Readings within so many metres of a tested one were left out with it.
    """

    depths: np.ndarray
    dampings: np.ndarray
    errors: np.ndarray
    depth: float
    damping: float
    error: float
    cancellation: float
    source_variance: float
    block_size: float
    gap: float


def search(
    readings: WeightedReadings,
    pattern: Pattern,
    depth: float | None,
    damping: float | None,
    least_depth: float,
    progress: Progress,
) -> Search:
    """Choose the depth and damping by cross-validation.

    Each pair gets the score::

        held-out RMS · (1 + penalty · log₁₀ max(cancellation / harmless level, 1))

    because sources deeper than the real bodies can match the stations well and still be wildly
    wrong above them, which no test on the ground would show. Of the depths that score nearly as
    well as the best, the deepest is chosen.

    Parameters
    ----------
    readings : WeightedReadings
        With the background taken out.
    pattern : Pattern
        Their layout.
    depth, damping : float or None
        In metres, and without unit. One that is given is only validated.
    least_depth : float
        The shallowest to try, in metres.

    Returns
    -------
    Search
    """
    dampings = DAMPINGS if damping is None else np.array([damping])
    if damping is None and len(readings) > MOST_DIRECT:
        dampings = dampings[dampings >= LEAST_NOISE]
    spacing = pattern.spacing
    gap = spacing * (_GAP_ON_LINES if pattern.in_lines else _GAP_IF_SCATTERED)
    block_size = spacing * (_BLOCK_ON_LINES if pattern.in_lines else _BLOCK_IF_SCATTERED)
    start = depth or max(_FIRST_DEPTH * spacing, least_depth)
    if start > _MOST_SPACINGS * spacing and len(readings) > _FEWEST_TO_COARSEN:
        coarser = min(start / _BLOCKS_PER_DEPTH, pattern.size / _FEWEST_BLOCKS_ACROSS)
        spacing = block_size = max(block_size, coarser)
    # With nothing to choose, a rougher figure will do.
    patches = _PATCHES // 2 if depth and damping is not None else _PATCHES

    while True:
        # Most surveys need one round. Each takes most of what is left of the progress bar.
        this_round, progress = stages(progress, 1 if depth else 0.85)
        averaging, patching, trying = stages(this_round, 0.1, 0.2)
        blocks = averaged(readings, block_size, averaging)[0]
        validator = Validator(
            blocks, gap=gap, size=pattern.size, most_patches=patches, progress=patching
        )
        deepest = max(start, min(_MOST_SPACINGS * spacing, pattern.size / 2))
        limits = (depth, depth) if depth else (least_depth, deepest)
        tried = _try_depths(validator, start, limits, dampings, trying)
        best = _deepest_good(tried)

        # A survey far denser than its anomalies need is averaged, and searched on from there.
        coarser = best / _BLOCKS_PER_DEPTH
        turned = best * _DEPTH_STEP < _ABOVE_LIMIT * deepest
        too_few_blocks = (pattern.size / coarser) ** 2 < _FEWEST_BLOCKS
        if depth or turned or too_few_blocks or coarser < _LEAST_COARSENING * spacing:
            break
        spacing = block_size = coarser
        start = best
        least_depth = max(least_depth, best / 2)

    depths = sorted(tried)
    column = int(np.argmin(_scores(tried[best])))
    return Search(
        depths=np.array(depths),
        dampings=dampings,
        errors=np.array([tried[each].errors for each in depths]),
        depth=best,
        damping=float(dampings[column]),
        error=float(tried[best].errors[column]),
        cancellation=float(tried[best].cancellation[column]),
        source_variance=float(tried[best].source_variance[column]),
        block_size=block_size,
        gap=gap,
    )


def _try_depths(
    validator: Validator,
    start: float,
    limits: tuple[float, float],
    dampings: np.ndarray,
    progress: Progress,
) -> dict[float, CrossValidation]:
    """Step deeper, then shallower, from `start` until the score has clearly turned."""
    tried: dict[float, CrossValidation] = {}
    shallowest, deepest = limits
    fixed = shallowest == deepest
    left = 0.0 if fixed else 0.7  # of the progress bar, after each trial

    def score_of(depth: float) -> float:
        share = portion(progress, 1 - left ** len(tried), 1 - left ** (len(tried) + 1))
        tried[depth] = validator.validate(depth, dampings, share)
        return float(_scores(tried[depth]).min())

    best = score_of(start if fixed else significant(start))
    # A deeper step need only be nearly as good, and a shallower one must be clearly better.
    for factor, tolerance in ((_DEPTH_STEP, _TOLERANCE), (1 / _DEPTH_STEP, 1 / _TOLERANCE)):
        depth = start * factor
        misses = 0
        while _BELOW_LIMIT * shallowest <= depth <= _ABOVE_LIMIT * deepest:
            score = score_of(significant(depth))
            misses = 0 if score <= best * tolerance else misses + 1
            best = min(best, score)
            if misses == _MOST_MISSES or score > _CLEARLY_WORSE * best:
                break
            depth *= factor
    return tried


def _scores(result: CrossValidation) -> np.ndarray:
    decades = np.log10(np.maximum(result.cancellation / _HARMLESS_CANCELLATION, 1))
    return result.errors * (1 + _CANCELLATION_PENALTY * decades)


def _deepest_good(tried: dict[float, CrossValidation]) -> float:
    scores = {depth: _scores(result).min() for depth, result in tried.items()}
    good_enough = _TOLERANCE * min(scores.values())
    return max(depth for depth, score in scores.items() if score <= good_enough)
