"""Choose the cylinders' depth, damping and arrangement by leave-one-out error."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...i18n import tr
from ..blocks import Readings
from ..errors import InputError
from ..parallel import each
from ..progress import Progress, portion
from ..rounding import significant
from .cylinders import CLOSEST, left_out_errors, place_row
from .line import MOST_CYLINDERS, Line

DAMPINGS = np.array([significant(10 ** (half / 2), 1) for half in range(-20, 3)])
_WINDOW = 300
_MOST_WINDOWS = 8
_STEP = 2**0.25
# A flat row is the paper's, and is kept unless it predicts this many times worse.
_FLAT_ALLOWANCE = 1.5
# Or unless its error is already this small a share of the anomaly.
_GOOD_ENOUGH = 0.01
_STRAIN_PENALTY = 0.1  # for each factor of ten by which the cylinders cancel each other


class Arrangement(IntEnum):
    AUTOMATIC = 0
    FLAT = 1
    FOLLOWING = 2


@dataclass(frozen=True)
class Trial:
    follows: bool
    depth: float
    damping: float
    error: float  # leave-one-out RMS
    score: float  # that, raised where the cylinders strain


def search(
    lines: list[Line],
    level: float,
    depth: float | None,
    damping: float | None,
    arrangement: Arrangement,
    progress: Progress,
) -> tuple[Trial, list[Trial]]:
    """One choice for all the lines, and each depth tried at its best damping."""
    windows, dampings = _windows(lines), DAMPINGS if damping is None else np.array([damping])
    variance = max(float(np.mean([w.values.var() for w in windows])), 1e-200)

    def judge(candidate: tuple[bool, float]) -> Trial:
        follows, below = candidate
        squares, power = np.zeros((2, len(dampings)))
        for window in windows:
            row = place_row(window.points, below, None if follows else level)
            errors, strength = left_out_errors(row, window, dampings)
            # An end has neighbours on one side only, and says little of the rest.
            trim = max(1, len(window) // 20)
            squares += np.mean(errors[:, trim:-trim] ** 2, axis=1) / len(windows)
            power += strength / len(windows)
        scores = np.sqrt(squares) * (
            1 + _STRAIN_PENALTY * np.log10(np.maximum(power / variance, 1))
        )
        best = int(np.argmin(scores))
        return Trial(follows, below, float(dampings[best]), squares[best] ** 0.5, scores[best])

    tried = each(judge, _candidates(lines, level, depth, arrangement), portion(progress, 0, 1))
    best = min(tried, key=lambda trial: trial.score)
    flat = min((t for t in tried if not t.follows), key=lambda t: t.score, default=best)
    allowed = max(
        _FLAT_ALLOWANCE * best.score, _GOOD_ENOUGH * variance**0.5 * (1 if depth is None else 5)
    )
    return (flat if flat.score <= allowed else best), tried


def _windows(lines: list[Line]) -> list[Readings]:
    windows = [
        line.readings.take(part)
        for line in lines
        for part in np.array_split(np.arange(len(line.readings)), -(-len(line.readings) // _WINDOW))
    ]
    # The roughest windows decide how shallow the cylinders must be.
    windows.sort(key=lambda window: -float(np.diff(window.values, 2).var()))
    ranks = np.geomspace(1, len(windows), _MOST_WINDOWS).round().astype(int) - 1
    return (
        windows if len(windows) <= _MOST_WINDOWS else [windows[rank] for rank in np.unique(ranks)]
    )


def _candidates(
    lines: list[Line], level: float, depth: float | None, arrangement: Arrangement
) -> list[tuple[bool, float]]:
    heights = np.concatenate([line.readings.points[:, 1] for line in lines])
    spacing = float(np.median([line.spacing for line in lines]))
    crowded = [line.length for line in lines if len(line.readings) > MOST_CYLINDERS]
    # The least clearance under the stations, and under the level.
    least = max(
        spacing * (0.25 if depth else 1), max(crowded, default=0) / MOST_CYLINDERS / CLOSEST
    )
    most = max(2 * least, min(min(line.length for line in lines) / 3, _WINDOW * spacing / 6))
    offsets = {
        False: max(level - float(heights.min()), 0),
        True: max(float(heights.max()) - level, 0),
    }
    wanted = {Arrangement.FLAT: [False], Arrangement.FOLLOWING: [True]}.get(
        arrangement, [False, True]
    )
    if depth is None:
        clearances = least * _STEP ** np.arange(np.log(most / least) / np.log(_STEP) + 0.5)
        return [(f, significant(offsets[f] + each, 3)) for f in wanted for each in clearances]
    if possible := [(follows, depth) for follows in wanted if depth >= offsets[follows] + least]:
        return possible
    raise InputError(
        tr(
            "At a depth of {depth:g} m the cylinders would not be clear below both the stations "
            "and the target level. Use {least:,.0f} m or more, or leave the depth empty.",
            depth=depth,
            least=np.ceil(min(offsets[follows] for follows in wanted) + least),
        )
    )
