"""Euler deconvolution in a moving window, after Reid and others (1990), Geophysics 55, 80–91.

In each window, (x − x₀) ∂T/∂x + (y − y₀) ∂T/∂y + (z − z₀) ∂T/∂z = N (B − T) is solved by least
squares for the source (x₀, y₀, z₀) and the background B.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...i18n import tr
from ..data import PlaneGrid
from ..errors import InputError
from ..fourier.filters import mixed_derivative, upward_continuation, vertical_derivative
from ..fourier.pipeline import Filter, Spectrum
from ..parallel import each
from ..products import product
from ..progress import Progress, portion, silent
from .scales import typical_depth

_MOST_WINDOWS = 400_000
_CELLS_AT_ONCE = 150_000
_CELLS_ACROSS = 15  # a wider window is read at every second cell, or third…
_INDICES = np.array([0, 0.5, 1, 2, 3])
# Windows whose gradient is below this share of the strong ones' hold only noise and flanks.
_QUIET = 0.05


@dataclass(frozen=True, eq=False)
class Solutions:
    easting: np.ndarray
    northing: np.ndarray
    depth: np.ndarray
    depth_error: np.ndarray  # one standard deviation
    background: np.ndarray  # NaN for an index of 0, which leaves it open
    index: float
    windows: int


class Euler:
    def __init__(
        self, grid: PlaneGrid, window: float | None, lift: float, progress: Progress = silent
    ) -> None:
        """The field is first continued up by `lift`, against noise."""
        spectrum = Spectrum(grid, portion(progress, 0, 0.5), lift)

        def lifted(chosen: Filter, done: int) -> np.ndarray:
            both = Filter(
                lambda east, north, k: chosen.response(east, north, k) * np.exp(k * -lift),
                chosen.plane_gain,
                chosen.slope_gain,
                easing=chosen.easing,
            )
            return spectrum.filtered(both, portion(progress, 0.5 + done / 8, 0.625 + done / 8))

        filters = mixed_derivative(1, 0), mixed_derivative(0, 1), vertical_derivative(1, up=True)
        self._fields = [
            lifted(chosen, done) for done, chosen in enumerate((*filters, upward_continuation(0)))
        ]
        self._grid, self._lift, widest = grid, lift, min(grid.values.shape)
        if window is None:
            depth = typical_depth(PlaneGrid(self._fields[2], grid.basis))
            window = float(np.clip(2.5 * depth / grid.cell, 7, max(widest / 3, 4))) * grid.cell
        cells = round(window / grid.cell)
        if not 3 <= cells <= widest:
            raise InputError(
                tr(
                    "Give a window from {least:.4g} to {most:,.0f} m wide, or none.",
                    least=3 * grid.cell,
                    most=widest * grid.cell,
                )
            )
        self._cells, self._skip = cells, -(-cells // _CELLS_ACROSS)
        self.window = cells * grid.cell

    def likely_index(self, progress: Progress = silent) -> float | None:
        """With N as a fifth unknown, the usual index nearest to the best sound windows', if any."""
        table = self._windows(None, _MOST_WINDOWS // 10, progress)
        table = table[:, self._sound(table, np.inf)]
        if not table.size:
            return None
        best = table[4, np.argsort(table[3] / table[2])[: max(5, table.shape[1] // 4)]]
        return float(_INDICES[np.abs(_INDICES - np.median(best)).argmin()])

    def solve(
        self, index: float, most_error: float, most: int, progress: Progress = silent
    ) -> Solutions:
        """Those whose depth is sure within the share `most_error`; at most the `most` surest."""
        table = self._windows(index, _MOST_WINDOWS, progress)
        kept = table[:, self._sound(table, most_error)]
        kept = kept[:, np.sort(np.argsort(kept[3] / kept[2])[:most])]
        background = kept[4] / index if index else kept[4] * np.nan
        return Solutions(kept[0], kept[1], kept[2], kept[3], background, index, table.shape[1])

    def _sound(self, table: np.ndarray, most_error: float) -> np.ndarray:
        _, _, depth, error, _, offset, gradient = table
        if not len(depth):
            return np.zeros(0, bool)
        return (
            (depth > 0)
            & (depth < min(3 * self.window, self._grid.size))
            & (error / most_error <= depth)
            & (offset <= 0.35 * self.window)
            & (gradient >= _QUIET * np.quantile(gradient, 0.99))
        )

    def _windows(self, index: float | None, most: int, progress: Progress) -> np.ndarray:
        """Rows: easting, northing, depth, its error, N·B or N, the offset, the RMS gradient."""
        grid, cells, skip = self._grid, self._cells, self._skip
        step = int(np.sqrt(grid.values.size / most)) + 1
        views = [
            sliding_window_view(field, (cells, cells))[::step, ::step, ::skip, ::skip]
            for field in self._fields
        ]
        within = np.mgrid[:cells:skip, :cells:skip].reshape(2, -1) - (cells - 1) / 2
        east, north = np.einsum("in,ij->jn", within, grid.basis)
        across, count = views[0].shape[1], views[0].shape[0] * views[0].shape[1]
        batch = max(1, _CELLS_AT_ONCE // len(east))

        def part(start: int) -> np.ndarray:
            row, column = np.divmod(np.arange(start, min(start + batch, count)), across)
            data = np.array([view[row, column].reshape(len(row), -1) for view in views], float)
            known = np.isfinite(data[3])
            full = known.mean(axis=1) >= 0.75
            known, data = known[full], np.nan_to_num(data[:, full])
            level = data[3].sum(axis=1) / known.sum(axis=1)
            field, moment = data[3] - level[:, None] * known, east * data[0] + north * data[1]
            last = [-field, moment] if index is None else [moment + index * field]
            answer, error = _least_squares(
                np.stack([*data[:3], known, *last], axis=1), known.sum(axis=1)
            )
            middle = grid.places(*(step * each[full] + (cells - 1) / 2 for each in (row, column)))
            return np.array(
                [
                    middle[0] + answer[0],
                    middle[1] + answer[1],
                    -answer[2] - self._lift,
                    error[2],
                    answer[4] if index is None else answer[3] + index * level,
                    np.hypot(answer[0], answer[1]),
                    np.sqrt(np.square(data[:3]).sum(axis=(0, 2)) / known.sum(axis=1)),
                ]
            )

        return np.hstack(each(part, range(0, count, batch), progress))


def _least_squares(columns: np.ndarray, count: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For a stack of systems whose last column is the right side: the answers and their errors."""
    gram = product(columns, columns.swapaxes(1, 2))
    normal, right = gram[:, :-1, :-1], gram[:, :-1, -1]
    sizes = np.einsum("nii->ni", normal).copy()
    # The gradients share a scale. Along a dyke one is nil, and the source stays at the window.
    sizes[:, :3] = sizes[:, :3].mean(axis=1, keepdims=True)
    scale = 1 / np.sqrt(sizes + 1e-200)
    scales = scale[:, None] * scale[:, :, None]
    slack = np.diag([1e-4, 1e-4, 1e-12, 1e-12, 1e-12][: sizes.shape[1]])
    inverse = np.linalg.inv(normal * scales + slack) * scales
    answer = np.einsum("nij,nj->ni", inverse, right)
    left = gram[:, -1, -1] - np.einsum(
        "ni,ni->n", answer, 2 * right - np.einsum("nij,nj->ni", normal, answer)
    )
    variance = np.maximum(left, 0) / np.maximum(count - sizes.shape[1], 1)
    return answer.T, np.sqrt(variance * np.abs(np.einsum("nii->in", inverse)))
