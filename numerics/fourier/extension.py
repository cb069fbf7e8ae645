"""Fill a grid's holes and a margin around it, so that it repeats smoothly.

The fill minimises u·(a² − ∇²)(b² − ∇²)u: least curvature over a distance 1/a, so that slopes carry
on, and a return to zero over 1/b. It is solved from coarse to fine, each finer level being
corrected only in a band beside the data.
"""

from __future__ import annotations

import numpy as np
import scipy.fft

from ..parallel import each
from ..progress import Progress, portion
from .relaxation import Energy, relax_band, relax_strips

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
    canvas: np.ndarray,
    known: np.ndarray,
    steps: np.ndarray,
    a: float,
    b: float,
    hurry: bool,
    progress: Progress,
) -> None:
    """In place. The canvas is zero where it is not known. `hurry` is for large grids."""
    if max(canvas.shape) > _COARSEST and not (len(canvas) % 2 or canvas.shape[1] % 2):
        coarse, count = _quarter_sums(canvas), _quarter_sums(known.view(np.uint8))
        coarse /= np.maximum(count, 1)
        coarse_known = count > 1
        if np.count_nonzero(coarse_known) < 0.6 * np.count_nonzero(count):
            coarse_known = count > 0
        coarse *= coarse_known
        progress(0.1)
        extend(coarse, coarse_known, 2 * steps, a, b, hurry, portion(progress, 0.1, 0.45))
        _interpolate(coarse, canvas, known, portion(progress, 0.45, 0.6))
        del coarse
    scale, rest = float(steps.min()), portion(progress, 0.6, 1)
    by_row, by_column = map(float, (scale / steps) ** 2)
    energy = Energy(by_row, by_column, (a * scale) ** 2, (b * scale) ** 2)
    if canvas.size <= _WHOLE_LEVEL:
        relax_band(canvas, np.flatnonzero(~known), energy, 30 if hurry else 100, rest)
        return
    near = _widened(count > 0, 2 if hurry else 6) & (count < 4)
    if hurry and np.count_nonzero(near) > max(near.size / 8, 30_000):
        relax_strips(canvas, known, energy, 3, rest)
        return
    row, column = np.divmod(np.flatnonzero(near), near.shape[1])
    width = canvas.shape[1]
    band = (2 * (row * width + column)[:, None] + (0, 1, width, width + 1)).ravel()
    band = band[~known.take(band)]
    iterations = np.clip(_WORK / (4 if hurry else 1) / (len(band) + 1), 4, 16 if hurry else 60)
    relax_band(canvas, band, energy, int(iterations), rest)


def _quarter_sums(values: np.ndarray) -> np.ndarray:
    sums = np.empty((len(values) // 2, values.shape[1] // 2), values.dtype)

    def add(first: int) -> None:
        strip = values[2 * first : 2 * first + 64]
        pairs = strip[::2] + strip[1::2]
        np.add(pairs[:, ::2], pairs[:, 1::2], out=sums[first : first + 32])

    each(add, range(0, len(sums), 32))
    return sums


def _widened(mask: np.ndarray, cells: int) -> np.ndarray:
    for axis in (0, 1):
        for _ in range(cells):
            mask = mask | np.roll(mask, 1, axis) | np.roll(mask, -1, axis)
    return mask


def _interpolate(
    coarse: np.ndarray, fine: np.ndarray, known: np.ndarray, progress: Progress
) -> None:
    """Bilinearly, into the cells that are not known."""

    def interpolate(first: int) -> None:
        last = min(first + 16, len(coarse))
        strip = coarse.take(np.arange(first - 1, last + 1), axis=0, mode="wrap")
        wide = np.empty((len(strip), fine.shape[1]), fine.dtype)
        for side in (0, 1):
            wide[:, side::2] = 0.75 * strip + 0.25 * np.roll(strip, 1 - 2 * side, axis=1)
        for side, other in enumerate((wide[:-2], wide[2:])):
            rows = slice(2 * first + side, 2 * last, 2)
            np.copyto(fine[rows], 0.75 * wide[1:-1] + 0.25 * other, where=~known[rows])

    each(interpolate, range(0, len(coarse), 16), progress)
