"""Choose the cylinders' depth, damping and arrangement by leave-one-out error."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...i18n import tr
from ..blocks import WeightedReadings
from ..errors import InputError
from ..parallel import each
from ..precision import TINY_VARIANCE
from ..progress import Progress
from ..rounding import significant
from .cylinders import SPACING_OVER_DEPTH, left_out_errors, place_row
from .line import Line

# 1e-10, 3e-10, 1e-9 and so on to 10: from as good as none, as in Kara's paper, to heavy smoothing.
DAMPINGS = np.array([significant(10 ** (half / 2), 1) for half in range(-20, 3)])
# Stations are validated in windows of so many, and so many windows at most. Larger ones can judge
# deeper cylinders, and their cost goes as the cube of the count.
_WINDOW, _MOST_WINDOWS = 300, 8
# One station in so many at each end of a window is not scored: it has neighbours on one side only.
_STATIONS_PER_END = 20
# The ratio of successive depths, and their significant digits. Trials are cheap, so both are fine.
_DEPTH_STEP, _DEPTH_DIGITS = 2**0.25, 3
# In spacings: the least clearance of the cylinders under the stations and the level. Closer than
# one spacing, single cylinders show through; a user who gives the depth may accept some of that.
_LEAST_CLEARANCE, _LEAST_GIVEN_CLEARANCE = 1, 0.25
# A line, and a window, must be so many depths long to hold a cylinder's anomaly and its flanks.
_DEPTHS_IN_LINE, _DEPTHS_IN_WINDOW = 3, 6
# Bounds the normal equations to 128 MB.
_MOST_CYLINDERS = 4000
# A flat row is the paper's, and is kept unless it predicts this many times worse.
_FLAT_ALLOWANCE = 1.5
# It is kept anyway if its error is this small a share of the anomaly. A given depth is likely to be
# meant as the paper's, so there the share is several times larger.
_GOOD_ENOUGH, _LENIENCE_IF_GIVEN = 0.01, 5
# A score is raised by this share for each factor of ten by which the cylinders cancel each other.
# More favours shallow or damped fits: safer on the level, and less exact on the ground.
_CANCELLATION_PENALTY = 0.1


class Arrangement(IntEnum):
    """Whether the cylinders lie in a flat row, as Kara's do, or follow the ground."""

    AUTOMATIC = 0
    FLAT = 1
    FOLLOWING = 2


@dataclass(frozen=True)
class RowTrial:
    """How one row of cylinders fared, at its best damping.

    Attributes
    ----------
    follows : bool
        Whether the row follows the ground, or else is flat.
    depth : float
        In metres: below the ground if it follows, and otherwise below the level.
    damping : float
        Without unit.
    error : float
        The leave-one-out RMS, in the data's unit.
    score : float
        That, raised where the cylinders cancel each other.
    """

    follows: bool
    depth: float
    damping: float
    error: float
    score: float


def search(
    lines: list[Line],
    level: float,
    depth: float | None,
    damping: float | None,
    arrangement: Arrangement,
    progress: Progress,
) -> tuple[RowTrial, list[RowTrial]]:
    """Make one choice of depth, damping and arrangement for all the lines.

    Each candidate gets the score::

        leave-one-out RMS · (1 + penalty · log₁₀ max(mean strength² / data's variance, 1))

    The least wins, unless a flat row is nearly as good.

    Parameters
    ----------
    lines : list of Line
    level : float
        The target's height, in metres.
    depth, damping : float or None
        In metres, and without unit. One that is given is only validated.
    arrangement : Arrangement

    Returns
    -------
    choice : RowTrial
    tried : list of RowTrial
        Every depth and arrangement, the choice among them.

    Raises
    ------
    InputError
        If a given depth would not put the cylinders clear below the stations and the level.
    """
    windows = _windows(lines)
    dampings = DAMPINGS if damping is None else np.array([damping])
    variance = max(float(np.mean([window.values.var() for window in windows])), TINY_VARIANCE)

    def validate(candidate: tuple[bool, float]) -> RowTrial:
        follows, row_depth = candidate
        squared_error = np.zeros(len(dampings))
        squared_strength = np.zeros(len(dampings))
        for window in windows:
            row = place_row(window.points, row_depth, level=None if follows else level)
            errors, mean_square = left_out_errors(row, window, dampings)
            end = max(1, len(window) // _STATIONS_PER_END)
            squared_error += np.mean(errors[:, end:-end] ** 2, axis=1) / len(windows)
            squared_strength += mean_square / len(windows)
        decades = np.log10(np.maximum(squared_strength / variance, 1))
        scores = np.sqrt(squared_error) * (1 + _CANCELLATION_PENALTY * decades)
        best = int(np.argmin(scores))
        return RowTrial(
            follows=follows,
            depth=row_depth,
            damping=float(dampings[best]),
            error=squared_error[best] ** 0.5,
            score=scores[best],
        )

    tried = each(validate, _candidates(lines, level, depth, arrangement), progress)
    best = min(tried, key=lambda trial: trial.score)
    flat_rows = [trial for trial in tried if not trial.follows]
    flat = min(flat_rows, key=lambda trial: trial.score, default=best)
    good_enough = _GOOD_ENOUGH * variance**0.5 * (1 if depth is None else _LENIENCE_IF_GIVEN)
    allowed = max(_FLAT_ALLOWANCE * best.score, good_enough)
    return (flat if flat.score <= allowed else best), tried


def _windows(lines: list[Line]) -> list[WeightedReadings]:
    windows = []
    for line in lines:
        count = len(line.readings)
        parts = np.array_split(np.arange(count), math.ceil(count / _WINDOW))
        windows += [line.readings.take(part) for part in parts]
    # The roughest windows decide how shallow the cylinders must be, so more of those are kept.
    windows.sort(key=lambda window: -float(np.diff(window.values, 2).var()))
    if len(windows) <= _MOST_WINDOWS:
        return windows
    ranks = np.geomspace(1, len(windows), _MOST_WINDOWS).round().astype(int) - 1
    return [windows[rank] for rank in np.unique(ranks)]


def _clearances(lines: list[Line], depth_given: bool) -> tuple[float, float]:
    """The least and the greatest, under both the stations and the level, in metres."""
    spacing = float(np.median([line.spacing for line in lines]))
    crowded = [line.length for line in lines if len(line.readings) > _MOST_CYLINDERS]
    least = max(
        spacing * (_LEAST_GIVEN_CLEARANCE if depth_given else _LEAST_CLEARANCE),
        max(crowded, default=0) / _MOST_CYLINDERS / SPACING_OVER_DEPTH,
    )
    shortest = min(line.length for line in lines)
    most = min(shortest / _DEPTHS_IN_LINE, _WINDOW * spacing / _DEPTHS_IN_WINDOW)
    return least, max(2 * least, most)


def _candidates(
    lines: list[Line], level: float, depth: float | None, arrangement: Arrangement
) -> list[tuple[bool, float]]:
    """Whether each row follows the ground, and its depth."""
    least, most = _clearances(lines, depth_given=depth is not None)
    heights = np.concatenate([line.readings.points[:, 1] for line in lines])
    # The depth at which each kind of row would touch the lowest station, or the level.
    touching: dict[bool, float] = {}
    if arrangement != Arrangement.FOLLOWING:
        touching[False] = max(level - float(heights.min()), 0)
    if arrangement != Arrangement.FLAT:
        touching[True] = max(float(heights.max()) - level, 0)
    if depth is None:
        steps = np.log(most / least) / np.log(_DEPTH_STEP)
        clearances = least * _DEPTH_STEP ** np.arange(steps + 0.5)
        return [
            (follows, significant(offset + clearance, _DEPTH_DIGITS))
            for follows, offset in touching.items()
            for clearance in clearances
        ]
    possible = [(follows, depth) for follows, offset in touching.items() if depth >= offset + least]
    if possible:
        return possible
    raise InputError(
        tr(
            "At a depth of {depth:g} m the cylinders would not be clear below both the stations "
            "and the target level. Use {least:,.0f} m or more, or leave the depth empty.",
            depth=depth,
            least=np.ceil(min(touching.values()) + least),
        )
    )
