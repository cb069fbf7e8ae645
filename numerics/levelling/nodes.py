"""Thin the lines to evenly spaced nodes, as close as the line spacing makes useful."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import median_filter

from ..blocks import block_means
from ..neighbours import kd_tree
from ..progress import Progress
from .tracks import LinePass, runs_along

# Closer nodes say no more about the next line, and crowd it out of each other's neighbours.
_NODES_PER_SPACING = 2
# They are spaced more widely rather than exceed this, which bounds the time and the memory.
_MOST_NODES = 60_000
# A node averages this share of its stretch. More would smooth lines and ties in different ways.
_AVERAGED = 0.5
_SPACING_SAMPLES, _SPACING_NEIGHBOURS = 20_000, 64
# A spike leaves the median of five readings by so many times the usual step between readings.
_SPIKE, _SPIKE_WINDOW, _STEP_WINDOW = 8.0, 5, 15


@dataclass(frozen=True, eq=False)
class LineNodes:
    """Line after line, each in the order of travel.

    Attributes
    ----------
    points : ndarray, shape (n, 3)
    values : ndarray, shape (n,)
    counts : ndarray, shape (n,)
        How many readings each averages.
    line : ndarray of int, shape (n,)
    along : ndarray, shape (n,)
        Metres from the line's start.
    step : float
        The usual distance between them, in metres.
    """

    points: np.ndarray
    values: np.ndarray
    counts: np.ndarray
    line: np.ndarray
    along: np.ndarray
    step: float

    def by_line(self) -> list[np.ndarray]:
        return np.split(np.arange(len(self.line)), np.flatnonzero(np.diff(self.line)) + 1)


def line_spacing(plan: np.ndarray, lines: list[LinePass]) -> float:
    """The median distance from a line to the nearest beside it, in metres."""
    step = sum(line.length for line in lines) / _SPACING_SAMPLES
    rows = [line.rows[np.unique(line.along // step, return_index=True)[1]] for line in lines]
    owner = np.repeat(np.arange(len(lines)), [len(each) for each in rows])
    places = plan[np.concatenate(rows)]
    directions = np.array([line.direction for line in lines])[owner]
    ranks = np.arange(min(_SPACING_NEIGHBOURS, len(places))) + 1
    distances, near = kd_tree(places).query(places, k=ranks)
    beside = (owner[near] != owner[:, None]) & runs_along(directions[near], directions[:, None])
    apart = places[near[np.arange(len(near)), beside.argmax(axis=1)]] - places
    across = np.abs(apart[:, 0] * directions[:, 1] - apart[:, 1] * directions[:, 0])
    return float(np.median(np.where(beside.any(axis=1), across, distances[:, -1])))


def spikes_in(values: np.ndarray) -> np.ndarray:
    """Which of one line's readings stand alone, or two together, far from their neighbours."""
    steps = np.abs(np.diff(values))
    usual = median_filter(np.append(steps, steps[-1]), _STEP_WINDOW, mode="mirror")
    # Coarsely rounded readings often do not change at all.
    least = max(np.median(steps), steps[steps > 0].min(initial=np.inf) * (np.median(steps) == 0))
    away = np.abs(values - median_filter(values, _SPIKE_WINDOW, mode="mirror"))
    return away > _SPIKE * np.maximum(usual, least if steps.any() else 0)


def thinned(
    points: np.ndarray,
    values: np.ndarray,
    sound: np.ndarray,
    lines: list[LinePass],
    spacing: float,
    progress: Progress,
) -> LineNodes:
    """Nodes from the `sound` readings."""
    length = sum(line.length for line in lines)
    between = length / sum(len(np.unique(line.along)) - 1 for line in lines)
    step = max(spacing / _NODES_PER_SPACING, length / _MOST_NODES, between)
    parts = []
    for number, line in enumerate(lines):
        progress(number / len(lines))
        rows, along = line.rows[sound[line.rows]], line.along[sound[line.rows]]
        stretch = np.unique(np.round(along / step), return_inverse=True)[1]
        off_centre = np.abs(along / step - np.round(along / step))
        nearest = np.minimum.reduceat(off_centre, np.flatnonzero(np.diff(stretch, prepend=-1)))
        used = off_centre <= np.maximum(nearest[stretch], _AVERAGED / 2)
        columns = np.column_stack([points[rows], values[rows], along])[used]
        means = block_means(columns, stretch[used], np.ones(len(columns)))
        counts = np.bincount(stretch[used])
        parts.append(np.column_stack([means, counts, np.full(len(means), number)]))
    table = np.vstack(parts)
    value, along, counts, owner = table[:, 3:].T
    return LineNodes(table[:, :3], value, counts, owner.astype(int), along, step)
