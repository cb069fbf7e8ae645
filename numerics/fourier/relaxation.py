"""Lower the fill's energy u·(a² − ∇²)(b² − ∇²)u by a few conjugate gradients."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ..parallel import each
from ..progress import Progress, portion, silent

_STRIP_CELLS = 100_000


@dataclass(frozen=True)
class Energy:
    """All in units of the shorter side of a cell."""

    by_row: float  # one over the square of the step
    by_column: float
    a2: float
    b2: float

    def helmholtz(self, constant: float, centre: np.ndarray, *around: np.ndarray) -> np.ndarray:
        up, down, left, right = around
        result = (constant + 2 * self.by_row + 2 * self.by_column) * centre
        for weight, pair in ((self.by_row, up + down), (self.by_column, left + right)):
            pair *= weight
            result -= pair
        return result


def relax_band(
    canvas: np.ndarray, band: np.ndarray, energy: Energy, iterations: int, progress: Progress
) -> None:
    """Change only the cells whose flat indices are `band`. The canvas repeats."""
    size, width = canvas.size, canvas.shape[1]

    def stencil(cells: np.ndarray) -> list[np.ndarray]:
        left, right = cells - 1, cells + 1
        left[cells % width == 0] += width
        right[right % width == 0] -= width
        up, down = cells - width, cells + width
        up[up < 0] += size
        down[down >= size] -= size
        return [cells, up, down, left, right]

    if not len(band):
        return
    inner, touched = stencil(band := np.sort(band, kind="stable")), np.zeros(size, bool)
    for cells in inner:
        touched[cells] = True
    outer, flat = stencil(np.flatnonzero(touched)), canvas.reshape(-1)
    # Neighbours by their place in short arrays: ones as large as the canvas are slow to get.
    in_outer = [np.searchsorted(outer[0], cells) for cells in inner]
    in_band = np.full((5, len(outer[0])), len(band))
    for side, opposite in enumerate((0, 2, 1, 4, 3)):
        in_band[side, in_outer[opposite]] = np.arange(len(band))

    def gradient(values: np.ndarray, places: Iterable[np.ndarray]) -> np.ndarray:
        half = energy.helmholtz(energy.b2, *map(values.take, places))
        return energy.helmholtz(energy.a2, *map(half.take, in_outer))

    def operator(direction: np.ndarray) -> np.ndarray:
        return gradient(np.append(direction, direction.dtype.type(0)), in_band)

    flat[band] += _descend(operator, -gradient(flat, outer), iterations, progress)


def relax_strips(
    canvas: np.ndarray, known: np.ndarray, energy: Energy, iterations: int, progress: Progress
) -> None:
    """Change every cell that is not known. For many small holes, this is quicker than indices."""
    rows, width = canvas.shape
    step = max(16, _STRIP_CELLS // width)

    def gradient(values: np.ndarray) -> np.ndarray:
        """Of whole rows, end to end. Each pass uses up a row at either side."""
        for constant in (energy.b2, energy.a2):
            starts = (width, 0, 2 * width, width - 1, width + 1)
            parts = (values[start : len(values) - 2 * width + start] for start in starts)
            values = energy.helmholtz(constant, *parts)
        return values

    def relax(first: int) -> None:
        part = slice(first, min(first + step, rows))
        values = canvas.take(np.arange(part.start - 2, part.stop + 2), axis=0, mode="wrap").ravel()
        free, spread = (~known[part]).ravel().astype(canvas.dtype), np.zeros_like(values)

        def operator(direction: np.ndarray) -> np.ndarray:
            spread[2 * width : -2 * width] = direction
            return gradient(spread) * free

        canvas[part] += _descend(operator, -gradient(values) * free, iterations, silent).reshape(
            -1, width
        )

    # Alternate strips, so that no thread reads what another writes.
    firsts = range(0, rows, step)
    for turn, some in enumerate((firsts[:1], firsts[2::2], firsts[1::2])):
        each(relax, some, portion(progress, turn / 3, (turn + 1) / 3))


def _descend(
    operator: Callable[[np.ndarray], np.ndarray],
    residual: np.ndarray,
    iterations: int,
    progress: Progress,
) -> np.ndarray:
    # Scaled, so that the sums of squares fit in single precision.
    scale = float(np.abs(residual).max(initial=0)) or 1.0
    residual /= scale
    direction, change = residual.copy(), np.zeros_like(residual)
    size = start = float(np.einsum("i,i", residual, residual))
    for done in range(iterations):
        progress(done / iterations)
        image = operator(direction)
        if size <= 1e-12 * start or (curvature := float(np.einsum("i,i", direction, image))) <= 0:
            break
        change += size / curvature * direction
        image *= size / curvature
        residual -= image
        previous, size = size, float(np.einsum("i,i", residual, residual))
        direction *= size / previous
        direction += residual
    return change * scale
