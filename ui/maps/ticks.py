"""Round values to mark on a colour bar whose colours are evenly spread, but not its values."""

from __future__ import annotations

import bisect
from collections.abc import Sequence

from ...reports.rounding import roundest

_LEEWAY = 0.3  # of the distance between ticks, that one may move to reach a rounder value
_AT_AN_END = 0.02  # of the bar: the last colour may span most of the values


def share_at(value: float, breaks: Sequence[float]) -> float:
    """From 0 at the first of the rising `breaks` to 1 at the last."""
    above = min(max(bisect.bisect_right(breaks, value), 1), len(breaks) - 1)
    low, high = breaks[above - 1], breaks[above]
    return (above - 1 + (value - low) / (high - low)) / (len(breaks) - 1)


def value_at(share: float, breaks: Sequence[float]) -> float:
    place = min(max(share, 0), 1) * (len(breaks) - 1)
    below = min(int(place), len(breaks) - 2)
    return breaks[below] + (place - below) * (breaks[below + 1] - breaks[below])


def ticks(breaks: Sequence[float], count: int) -> list[tuple[float, str]]:
    """Each one's share of the way along the bar, and its label."""
    if len(breaks) == 1:
        return [(0.5, f"{breaks[0]:.7g}")]
    values, zero = [], share_at(0, breaks) * (count - 1)
    for number in range(count):
        share, is_end = number / (count - 1), number in (0, count - 1)
        leeway = _AT_AN_END if is_end else _LEEWAY / (count - 1)
        low, near, high = (value_at(share + way * leeway, breaks) for way in (-1, 0, 1))
        values.append(0.0 if round(zero) == number and not is_end else roundest(low, high, near))
    return [(share_at(value, breaks), f"{value:.12g}") for value in values]
