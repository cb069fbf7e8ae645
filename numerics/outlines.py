"""Whether a polygon is one that a prism can be made of."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .polygons import inside
from .progress import Progress, silent

# Of the square of the polygon's span: a smaller area is only rounding.
_LEAST_AREA = 1e-12


def crosses_itself(rings: Sequence[np.ndarray], progress: Progress = silent) -> bool:
    """True if two sides cross, a hole lies outside the outline, or the outline has no area.

    `rings` are the outline and its holes, each (vertices, 2) or wider. With the sides in order of
    their western ends, each is tried only against those that begin before it ends.
    """
    plans = [ring[:, :2] - rings[0][0, :2] for ring in rings]
    area = _cross(plans[0], np.roll(plans[0], -1, axis=0)).sum() / 2
    if abs(area) <= _LEAST_AREA * np.ptp(plans[0], axis=0).max() ** 2:
        return True
    if any(not inside([plans[:1]], *hole.T).any() for hole in plans[1:]):
        return True
    starts, ends = np.vstack(plans), np.vstack([np.roll(plan, -1, axis=0) for plan in plans])
    west, east = np.minimum(starts[:, 0], ends[:, 0]), np.maximum(starts[:, 0], ends[:, 0])
    order = np.argsort(west)
    starts, ends = starts[order], ends[order]
    for side, stop in enumerate(np.searchsorted(west[order], east[order], "right")):
        progress(side / len(order))
        own, others = (starts[side], ends[side]), (starts[side + 1 : stop], ends[side + 1 : stop])
        if (_straddle(*own, *others) & _straddle(*others, *own)).any():
            return True
    return False


def _cross(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _straddle(
    start: np.ndarray, end: np.ndarray, first: np.ndarray, second: np.ndarray
) -> np.ndarray:
    """Whether two points lie strictly on opposite sides of the line from `start` to `end`."""
    return _cross(end - start, first - start) * _cross(end - start, second - start) < 0
