"""Fill a grid's holes and a margin around it, so that it repeats smoothly.

The fill minimises u·(a² − ∇²)(b² − ∇²)u: least curvature over a distance 1/a, so that slopes carry
on, and a return to zero over 1/b. It is solved from coarse to fine, each finer level being
corrected only in a band beside the data.
"""

from __future__ import annotations

import numpy as np
import scipy.fft

from ..progress import Progress, portion

_COARSEST = 64
_WHOLE_LEVEL = 130**2
# Cell updates allowed on one level. Many small holes need few iterations.
_WORK = 1_200_000


def canvas_shape(shape: tuple[int, ...], margins: np.ndarray) -> tuple[int, int]:
    """With at least `margins` cells on each side. It halves many times, and transforms quickly."""
    wanted = np.array(shape) + 2 * margins
    unit = 2 ** max(0, int(np.ceil(np.log2(wanted.max() / _COARSEST))))
    rows, columns = (
        unit * scipy.fft.next_fast_len(max(3, int(-(-n // unit))), True) for n in wanted
    )
    return rows, columns


def extend(
    canvas: np.ndarray, known: np.ndarray, steps: np.ndarray, a: float, b: float, progress: Progress
) -> None:
    """In place. The canvas is zero where it is not known."""
    if max(canvas.shape) > _COARSEST and not (len(canvas) % 2 or canvas.shape[1] % 2):
        coarse, count = _quarter_sums(canvas), _quarter_sums(known.view(np.uint8))
        coarse /= np.maximum(count, 1)
        coarse_known = count > 1
        if np.count_nonzero(coarse_known) < 0.6 * np.count_nonzero(count):
            coarse_known = count > 0
        coarse *= coarse_known
        progress(0.1)
        extend(coarse, coarse_known, 2 * steps, a, b, portion(progress, 0.1, 0.45))
        _interpolate(coarse, canvas, known, portion(progress, 0.45, 0.6))
        del coarse
    if canvas.size <= _WHOLE_LEVEL:
        band, iterations = np.flatnonzero(~known), 100
    else:
        near = _widened(count > 0, 6 if canvas.size < 4e6 else 3)
        band = np.flatnonzero(near.repeat(2, 0).repeat(2, 1) & ~known)
        iterations = int(np.clip(_WORK / (len(band) + 1), 3, 60))
    scale = steps.min()
    # In parts, to bound the memory of the indices.
    parts = np.array_split(band, len(band) // 4_000_000 + 1)
    for done, part in enumerate(parts):
        share = portion(
            progress, 0.6 + 0.4 * done / len(parts), 0.6 + 0.4 * (done + 1) / len(parts)
        )
        _relax(
            canvas,
            part,
            (scale / steps) ** 2,
            (a * scale) ** 2,
            (b * scale) ** 2,
            iterations,
            share,
        )


def _quarter_sums(values: np.ndarray) -> np.ndarray:
    pairs = values[::2] + values[1::2]
    return pairs[:, ::2] + pairs[:, 1::2]


def _widened(mask: np.ndarray, cells: int) -> np.ndarray:
    for axis in (0, 1):
        for _ in range(cells):
            mask = mask | np.roll(mask, 1, axis) | np.roll(mask, -1, axis)
    return mask


def _interpolate(
    coarse: np.ndarray, fine: np.ndarray, known: np.ndarray, progress: Progress
) -> None:
    """Bilinearly, into the cells that are not known."""
    for first in range(0, len(coarse), 32):
        progress(first / len(coarse))
        last = min(first + 32, len(coarse))
        strip = coarse.take(np.arange(first - 1, last + 1), axis=0, mode="wrap")
        wide = np.empty((len(strip), fine.shape[1]), fine.dtype)
        for side in (0, 1):
            wide[:, side::2] = 0.75 * strip + 0.25 * np.roll(strip, 1 - 2 * side, axis=1)
        for side, other in enumerate((wide[:-2], wide[2:])):
            rows = slice(2 * first + side, 2 * last, 2)
            np.copyto(fine[rows], 0.75 * wide[1:-1] + 0.25 * other, where=~known[rows])


class _Stencil:
    """c − ∇² at some cells of a repeating grid."""

    def __init__(self, cells: np.ndarray, shape: tuple[int, ...], weights: np.ndarray) -> None:
        size, width = shape[0] * shape[1], shape[1]
        column = cells % width
        self.cells, self._weights = cells, weights.tolist()
        self.around = (
            cells - width,
            cells + (width - size),
            cells - 1 + width * (column == 0),
            cells + 1 - width * (column == width - 1),
        )

    def apply(self, flat: np.ndarray, constant: float) -> np.ndarray:
        up, down, left, right = (flat.take(cells) for cells in self.around)
        by_row, by_column = self._weights
        centre = (float(constant) + 2 * by_row + 2 * by_column) * flat.take(self.cells)
        return centre - by_row * (up + down) - by_column * (left + right)


def _relax(
    canvas: np.ndarray,
    band: np.ndarray,
    weights: np.ndarray,
    a2: float,
    b2: float,
    iterations: int,
    progress: Progress,
) -> None:
    """Conjugate gradients on the cells of `band`, with all the others fixed."""
    flat, inner = canvas.reshape(-1), _Stencil(band, canvas.shape, weights)
    touched = np.zeros(canvas.size, bool)
    for cells in (band, *inner.around):
        touched[cells] = True
    outer = _Stencil(np.flatnonzero(touched), canvas.shape, weights)
    spread, half = np.zeros(canvas.size, canvas.dtype), np.zeros(canvas.size, canvas.dtype)

    def operator(values: np.ndarray) -> np.ndarray:
        half[outer.cells] = outer.apply(values, b2)
        return inner.apply(half, a2).astype(float)

    residual = -operator(flat)
    direction, size, change = residual.copy(), np.einsum("i,i", residual, residual), 0 * residual
    least = 1e-12 * size
    for done in range(iterations):
        progress(done / iterations)
        spread[band] = direction
        image = operator(spread)
        if size <= least or (curvature := np.einsum("i,i", direction, image)) <= 0:
            break
        change += size / curvature * direction
        residual -= size / curvature * image
        previous, size = size, np.einsum("i,i", residual, residual)
        direction = residual + size / previous * direction
    flat[band] += change.astype(flat.dtype)
