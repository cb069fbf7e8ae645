"""The level and slope under a grid's anomalies, and how quickly the anomalies vary."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data import PlaneGrid

_BLOCKS_ACROSS = 24
_MOST_SAMPLES = 120_000
_QUIET = 0.1  # the median unrest over the mean, below which the anomalies count as isolated


@dataclass(frozen=True)
class Trend:
    level: float  # at the first cell
    by_row: float
    by_column: float

    def at(self, row: np.ndarray, column: np.ndarray) -> np.ndarray:
        return self.level + self.by_row * row + self.by_column * column

    def add_to(self, values: np.ndarray, first_row: int, times: float) -> None:
        rows = np.arange(first_row, first_row + len(values))
        # The level goes on last and comes off first, so that single precision loses nothing more.
        level = values.dtype.type(self.level)
        parts = [
            (self.level - float(level) + self.by_row * rows)[:, None],
            self.by_column * np.arange(values.shape[1]),
            np.array(level),
        ]
        for part in parts[:: 1 if times > 0 else -1]:
            values += (times * part).astype(values.dtype)

    def gradient(self, grid: PlaneGrid) -> np.ndarray:
        """East and north, per metre."""
        return np.linalg.solve(grid.basis, [self.by_row, self.by_column])


@dataclass(frozen=True, eq=False)
class Sample:
    """An even share of the cells that have values, each with its differences across it."""

    row: np.ndarray
    column: np.ndarray
    value: np.ndarray
    slopes: np.ndarray  # (2, n), for each row and column; NaN beside a hole
    bends: np.ndarray


def sample_cells(values: np.ndarray) -> Sample:
    step = int(np.sqrt(values.size / _MOST_SAMPLES)) + 1
    row, column = (step * index for index in np.nonzero(np.isfinite(values[::step, ::step])))
    if len(row) < 100:
        row, column = (index[:_MOST_SAMPLES] for index in np.nonzero(np.isfinite(values)))
    here, slopes, bends = values[row, column].astype(float), [], []
    for index, size, pick in (
        (row, values.shape[0], lambda moved: values[moved, column]),
        (column, values.shape[1], lambda moved: values[row, moved]),
    ):
        before, after = (pick(np.clip(index + move, 0, size - 1)) - here for move in (-1, 1))
        after[(index == 0) | (index == size - 1)] = np.nan
        slopes.append((after - before) / 2)
        bends.append(after + before)
    return Sample(row, column, here, np.array(slopes), np.array(bends))


def fit_trend(sample: Sample) -> Trend:
    """A plane through the quiet parts: a lone anomaly then neither lifts nor tilts it.

    Quiet is judged against local planes, so adding a plane to the grid adds just that plane here.
    """
    row, column = (
        (index - index.min()) * _BLOCKS_ACROSS // (np.ptp(index) + 1)
        for index in (sample.row, sample.column)
    )
    block, design = (
        row * _BLOCKS_ACROSS + column,
        np.array([1 + 0 * row, sample.row, sample.column]),
    )
    count = np.bincount(block, minlength=_BLOCKS_ACROSS**2)

    def means(values: np.ndarray) -> np.ndarray:
        return np.bincount(block, values, len(count))[count > 0] / count[count > 0]

    places, levels = np.array([means(each) for each in design]).T, means(sample.value)
    middle = levels.mean()
    # Each block's neighbourhood is judged by how far it is from a plane.
    apart = np.array(np.divmod(np.flatnonzero(count), _BLOCKS_ACROSS)).T
    near = np.exp(-np.square(apart[:, None] - apart).sum(axis=2) / 8)
    local = np.column_stack([places, levels - middle])
    moments = np.einsum("ij,jk->ik", near, (local[:, :, None] * local[:, None]).reshape(-1, 16))
    moments = moments.reshape(-1, 4, 4) / near.sum(axis=1)[:, None, None]
    planes = np.einsum("nij,nj->ni", np.linalg.pinv(moments[:, :3, :3], 1e-14), moments[:, :3, 3])
    unrest = np.maximum(moments[:, 3, 3] - np.einsum("ni,ni->n", planes, moments[:, :3, 3]), 0)
    unrest = unrest / (unrest.mean() + 1e-300) + 1e-6
    # Where anomalies are everywhere, the quiet parts are only chance, and all parts count alike.
    power = np.clip(np.log10(_QUIET / np.median(unrest)), 0, 1)
    weights = np.sqrt(count[count > 0] / unrest**power)
    level, by_row, by_column = np.linalg.lstsq(
        places * weights[:, None], (levels - middle) * weights, rcond=None
    )[0]
    return Trend(float(middle + level), float(by_row), float(by_column))


def wavenumbers(sample: Sample, trend: Trend, steps: np.ndarray) -> tuple[float, float]:
    """In radians per metre: the RMS wavenumber of the anomalies, and that of their slopes."""
    whole = np.isfinite(sample.bends).all(axis=0)
    anomaly = sample.value - trend.at(sample.row, sample.column)
    if whole.sum() < 9 or not anomaly.any():
        return 0.2 / steps.min(), 1 / steps.min()
    slopes = (sample.slopes[:, whole] - [[trend.by_row], [trend.by_column]]) / steps[:, None]
    slope = np.square(slopes).sum(axis=0).mean() + 1e-300
    bend = np.square((sample.bends[:, whole] / steps[:, None] ** 2).sum(axis=0)).mean()
    return float(np.sqrt(slope / np.mean(anomaly**2))), float(np.sqrt(bend / slope))
