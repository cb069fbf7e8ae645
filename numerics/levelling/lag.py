"""The lag: how far behind its stated place each reading was really made."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.interpolate import PchipInterpolator

from ..blocks import block_numbers
from ..progress import Progress
from .field import LocalField
from .nodes import LineNodes
from .tracks import LinePass

_JUDGES = 2000  # predictions
# Shifts that are tried at first, and the one that gives slope and curvature; in steps of the nodes.
_TRIED = (-3.0, -1.5, -0.6, 0.0, 0.6, 1.5, 3.0)
_NUDGE = 0.1
_PATCH = 6  # steps. Predictions farther apart than this err independently
_SIGNIFICANT = 4.0  # deviations


@dataclass(frozen=True)
class Lag:
    """In seconds or in metres, as the speeds are in metres a second or are 1."""

    value: float
    error: float

    @property
    def significant(self) -> bool:
        return abs(self.value) > _SIGNIFICANT * self.error


class LagSearch:
    """Slides the nodes along their lines, to where they predict one another best."""

    def __init__(self, nodes: LineNodes, speeds: np.ndarray, field: LocalField) -> None:
        """`speeds` has one for each line."""
        self._field, self._points = field, nodes.points
        self._velocity = np.zeros_like(nodes.points)
        for rows in nodes.by_line():
            if len(rows) > 1:
                tangents = np.gradient(nodes.points[rows], nodes.along[rows], axis=0)
                self._velocity[rows] = tangents * speeds[nodes.line[rows[0]]]
        self._step = nodes.step / float(np.median(speeds[speeds > 0])) if speeds.any() else 0.0
        self._rows = np.sort(np.random.default_rng(0).permutation(len(nodes.line))[:_JUDGES])
        self._patch = block_numbers(nodes.points[self._rows, :2], _PATCH * nodes.step)

    def places(self, lag: float) -> np.ndarray:
        return self._points - lag * self._velocity

    def roughly(self, values: np.ndarray, progress: Progress) -> float:
        totals = []
        for done, shift in enumerate(_TRIED):
            progress(done / len(_TRIED))
            totals.append(self._surprise(shift * self._step, values).sum())
        return _TRIED[int(np.argmin(totals))] * self._step

    def refined(self, lag: float, values: np.ndarray) -> Lag:
        """One step of Newton's method. The error is from the scatter of the patches' slopes."""
        nudge = _NUDGE * self._step
        before, here, after = (self._surprise(lag + way * nudge, values) for way in (-1, 0, 1))
        slopes, curvature = (after - before) / 2, np.sum(before - 2 * here + after)
        if not curvature > 0:
            return Lag(lag, np.inf)
        scatter = max(np.sum((slopes - slopes.mean()) ** 2), curvature)
        step = np.clip(-slopes.sum() / curvature * nudge, -self._step / 2, self._step / 2)
        return Lag(float(lag + step), float(np.sqrt(scatter) / curvature * nudge))

    def _surprise(self, lag: float, values: np.ndarray) -> np.ndarray:
        return np.bincount(self._patch, self._field.surprise(self._rows, self.places(lag), values))


def without_lag(line: LinePass, values: np.ndarray, metres: float) -> np.ndarray:
    """What a line's `values` would be at their stated places: those read so much farther on.

    The last reading stands in for those beyond the end.
    """
    along, which = np.unique(line.along, return_inverse=True)
    means = np.bincount(which, values) / np.bincount(which)
    moved = PchipInterpolator(along, means)(np.clip(line.along + metres, along[0], along[-1]))
    return values + moved - means[which]
