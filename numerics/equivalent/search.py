"""Choose the depth of the first layer that best predicts readings left out."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..blocks import WeightedReadings, averaged
from ..progress import Progress, portion, stages
from ..rounding import significant
from ..summation.kernels import MASSES, Kernel
from .pattern import Pattern
from .validation import TOLERANCE, CrossValidation, Validator

# The ratio of successive depths. Each adds one layer to the last, or takes one away.
_DEPTH_STEP = 2.0
# A depth may pass its limits by these factors, so that rounding loses no step.
_BELOW_LIMIT, _ABOVE_LIMIT = 0.95, 1.05
# More patches give steadier errors, and each costs several factorisations at every depth.
_PATCHES, _PATCHES_IF_LARGE = 24, 20
# A survey with more readings is large, and its time counts for more.
_LARGE = 100_000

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
    """The depths that were cross-validated, and the choice among them.

    Attributes
    ----------
    depths : ndarray, shape (d,)
        In metres, in rising order.
    errors : ndarray, shape (d, 1)
        The RMS error at readings left out one by one, in the data's unit. On a large survey, that
        of a depth which clearly lost is estimated from some of the patches.
    depth : float
        The choice.
    error : float
        Its RMS error at readings left out with all those within the gap.
    surprise : float
        Of those errors; see `CrossValidation`.
    damping : float
        That of the fit, which comes from the likelihood and not from this search.
    block_size : float
        Readings were first averaged in blocks of this side, in metres.
    gap : float
        Readings within so many metres of a tested one were left out with it.
    """

    depths: np.ndarray
    errors: np.ndarray
    depth: float
    error: float
    surprise: float
    block_size: float
    gap: float
    damping: float = np.nan

    @property
    def dampings(self) -> np.ndarray:
        """One for each column of `errors`."""
        return np.array([self.damping])


def search(
    readings: WeightedReadings,
    pattern: Pattern,
    depth: float | None,
    least_depth: float,
    is_cheap: Callable[[float], bool],
    progress: Progress,
    kernel: Kernel = MASSES,
) -> Search:
    """Choose the depth by cross-validation.

    Each reading is left out alone, even on lines. Leaving out whole lines would count the stripes
    and the detail between them as noise, and smooth away what was measured along them.

    Parameters
    ----------
    readings : WeightedReadings
    pattern : Pattern
        Their layout.
    depth : float or None
        In metres. One that is given is only validated.
    least_depth : float
        The shallowest to try, in metres.
    is_cheap : callable
        Whether a fit at a depth would take little time. If so, it wins over deeper ones that are
        as good: a patch has one power for each layer, and misses the few places that want more.
    kernel : Kernel

    Returns
    -------
    Search
    """
    spacing = pattern.spacing
    gap = spacing * (_GAP_ON_LINES if pattern.in_lines else _GAP_IF_SCATTERED)
    block_size = spacing * (_BLOCK_ON_LINES if pattern.in_lines else _BLOCK_IF_SCATTERED)
    large = len(readings) > _LARGE
    patches = _PATCHES_IF_LARGE if large else _PATCHES
    start = depth or max(spacing, least_depth)
    if start > _MOST_SPACINGS * spacing and len(readings) > _FEWEST_TO_COARSEN:
        coarser = min(start / _BLOCKS_PER_DEPTH, pattern.size / _FEWEST_BLOCKS_ACROSS)
        spacing = block_size = max(block_size, coarser)

    while True:
        # Most surveys need one round. Each takes most of what is left of the progress bar.
        this_round, progress = stages(progress, 1 if depth else 0.85)
        averaging, patching, trying = stages(this_round, 0.1, 0.2)
        blocks = averaged(readings, block_size, averaging)[0]
        validator = Validator(
            blocks, gap=gap, pattern=pattern, most_patches=patches, progress=patching, kernel=kernel
        )
        deepest = max(start, min(_MOST_SPACINGS * spacing, pattern.size / 2))
        limits = (depth, depth) if depth else (least_depth, deepest)
        tried = _try_depths(validator, start, limits, large, trying)
        best = max(_good_depths(tried))

        # A survey far denser than its anomalies need is averaged, and searched on from there.
        coarser = best / _BLOCKS_PER_DEPTH
        turned = best * _DEPTH_STEP < _ABOVE_LIMIT * deepest
        too_few_blocks = (pattern.size / coarser) ** 2 < _FEWEST_BLOCKS
        if depth or turned or too_few_blocks or coarser < _LEAST_COARSENING * spacing:
            break
        spacing = block_size = coarser
        start = least_depth = best

    best = min((each for each in _good_depths(tried) if is_cheap(each)), default=best)
    depths = sorted(tried)
    return Search(
        depths=np.array(depths),
        errors=np.array([[tried[each].alone] for each in depths]),
        depth=best,
        error=tried[best].with_gap,
        surprise=tried[best].surprise,
        block_size=block_size,
        gap=gap,
    )


def _try_depths(
    validator: Validator,
    start: float,
    limits: tuple[float, float],
    hurried: bool,
    progress: Progress,
) -> dict[float, CrossValidation]:
    """Step deeper from `start` while nothing is lost, or else shallower while there is a gain."""
    tried: dict[float, CrossValidation] = {}
    shallowest, deepest = limits
    fixed = shallowest == deepest
    left = 0.0 if fixed else 0.7  # of the progress bar, after each trial

    def is_best(depth: float) -> bool:
        share = portion(progress, 1 - left ** len(tried), 1 - left ** (len(tried) + 1))
        leader = min(tried.values(), key=lambda result: result.alone, default=None)
        tried[depth] = validator.validate(depth, share, leader if hurried else None)
        return max(_good_depths(tried)) == depth

    is_best(start if fixed else significant(start))
    for factor in (_DEPTH_STEP, 1 / _DEPTH_STEP):
        depth = start * factor
        while _BELOW_LIMIT * shallowest <= depth <= _ABOVE_LIMIT * deepest:
            if not is_best(significant(depth)):
                break
            depth *= factor
        if max(_good_depths(tried)) > _ABOVE_LIMIT * start:
            break
    return tried


def _good_depths(tried: dict[float, CrossValidation]) -> list[float]:
    good_enough = TOLERANCE * min(result.alone for result in tried.values())
    return [depth for depth, result in tried.items() if result.alone <= good_enough]
