"""A base station's record of the magnetic field: its spikes, and its value between records."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import Progress, portion, silent

# The running median spans about two minutes, so that it outlasts a passing car. Within these
# counts of records, it also outlasts three bad ones in a row, and stays quick.
_WINDOW = 120.0
_LEAST_REACH, _MOST_REACH = 3, 30  # records on each side
_WINDOWS_IN_A_BLOCK = 5  # the scatter is judged afresh in each, since storms come and go
_SPIKE_DEVIATIONS = 6.0
_DEVIATION_IN_MEDIANS = 1.4826  # of a normal distribution
_LEAST_SPIKE = 1.0  # nT. Less does no harm, and a quiet record has almost no scatter
_NATURAL_RATE = 2.0 / 60  # nT/s. Between sparse records, the field itself may move so fast
_WILD = 5000.0  # nT from the median: more than any storm, as when the sensor loses its signal
_RECORDS_AT_ONCE = 100_000
# A gap is bridged if it is this short, or a few usual intervals; but the daily curve bends too
# much for a line over more than two hours.
_SHORT_GAP, _LONGEST_GAP, _INTERVALS_BRIDGED = 600.0, 7200.0, 3


@dataclass(frozen=True, eq=False)
class BaseCurve:
    """Seconds that rise, and nT. No gap over `max_gap` seconds is bridged."""

    seconds: np.ndarray
    field: np.ndarray
    max_gap: float

    def covers(self, seconds: np.ndarray) -> np.ndarray:
        """At a record, or between two that are close enough."""
        last = len(self.seconds) - 1
        before = self.seconds[np.clip(np.searchsorted(self.seconds, seconds, "right") - 1, 0, last)]
        after = self.seconds[np.minimum(np.searchsorted(self.seconds, seconds), last)]
        with np.errstate(invalid="ignore"):
            return (before <= seconds) & (seconds <= after) & (after - before <= self.max_gap)

    def at(self, seconds: np.ndarray) -> np.ndarray:
        """Linear in time. NaN where it does not cover."""
        return np.where(self.covers(seconds), np.interp(seconds, self.seconds, self.field), np.nan)


def usual_gap(seconds: np.ndarray) -> float:
    """The longest that it is fair to bridge, among times that rise."""
    interval = float(np.median(np.diff(seconds)))
    return min(max(_SHORT_GAP, _INTERVALS_BRIDGED * interval), _LONGEST_GAP)


def stretches(seconds: np.ndarray, gap: float) -> list[slice]:
    """Of times that rise, parted at each longer gap."""
    edges = [0, *map(int, np.flatnonzero(np.diff(seconds) > gap) + 1), len(seconds)]
    return [slice(start, end) for start, end in zip(edges, edges[1:])]


def find_spikes(
    seconds: np.ndarray,
    field: np.ndarray,
    max_gap: float,
    limit: float | None = None,
    progress: Progress = silent,
) -> np.ndarray:
    """The records farther than `limit` nT from the running median of their own stretch.

    With no limit, it is six robust standard deviations of the records round about.
    """
    spikes = np.abs(field - np.sort(field)[len(field) // 2]) > _WILD
    sane = np.flatnonzero(~spikes)
    for stretch in stretches(seconds[sane], max_gap):
        rows = sane[stretch]
        share = portion(progress, stretch.start / len(sane), stretch.stop / len(sane))
        share(0)
        if len(rows) > 2 * _LEAST_REACH:
            spikes[rows] = _spikes_in(seconds[rows], field[rows], limit, share)
    return spikes


def _spikes_in(
    seconds: np.ndarray, field: np.ndarray, limit: float | None, progress: Progress
) -> np.ndarray:
    # Not the median, since repeated times would make that zero.
    interval = (seconds[-1] - seconds[0]) / (len(seconds) - 1)
    wanted = round(_WINDOW / 2 / interval) if interval else _MOST_REACH
    reach = min(max(wanted, _LEAST_REACH), _MOST_REACH, (len(field) - 1) // 2)
    departure = np.abs(field - _running_median(field, reach, progress))
    if limit is not None:
        return departure > limit
    # The median follows a slope exactly, which leaves no departures; the steps still show it.
    steps = np.abs(np.diff(field, prepend=field[1])) / np.sqrt(2)
    block = _WINDOWS_IN_A_BLOCK * (2 * reach + 1)
    scatter = np.maximum(_block_medians(steps, block), _block_medians(departure, block))
    least = max(_LEAST_SPIKE, _NATURAL_RATE * interval)
    return departure > np.maximum(least, _SPIKE_DEVIATIONS * _DEVIATION_IN_MEDIANS * scatter)


def _running_median(values: np.ndarray, reach: int, progress: Progress) -> np.ndarray:
    windows = np.lib.stride_tricks.sliding_window_view(values, 2 * reach + 1)
    parts = []
    for start in range(0, len(windows), _RECORDS_AT_ONCE):
        progress(start / len(windows))
        parts.append(np.median(windows[start : start + _RECORDS_AT_ONCE], axis=1))
    medians = np.concatenate(parts)
    # The ends have no whole window. They go on along the slope that the nearest ones show.
    span, outward = min(reach, len(medians) - 1), np.arange(1, reach + 1)
    first = medians[0] + (medians[0] - medians[span]) / max(span, 1) * outward[::-1]
    last = medians[-1] + (medians[-1] - medians[-1 - span]) / max(span, 1) * outward
    return np.concatenate([first, medians, last])


def _block_medians(values: np.ndarray, size: int) -> np.ndarray:
    """For each value, the greatest median of its block and the next on each side."""
    count = max(len(values) // size, 1)
    size = len(values) // count
    medians = np.median(values[: count * size].reshape(count, size), axis=1)
    padded = np.pad(medians, 1, "edge")
    widest = np.maximum(medians, np.maximum(padded[:-2], padded[2:]))
    return widest[np.minimum(np.arange(len(values)) // size, count - 1)]


def merged(seconds: np.ndarray, field: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Records of one time become their mean."""
    distinct, which, counts = np.unique(seconds, return_inverse=True, return_counts=True)
    return distinct, np.bincount(which, field) / counts
