"""Fill a grid's holes and a margin around it, so that it repeats smoothly."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.fft

from ..parallel import each
from ..progress import Progress, portion
from .relaxation import Energy, relax_band, relax_strips

# A canvas is halved until it is no wider than this, in cells. The iterations spread a change by
# only two cells each, so the longest wavelengths must be settled on a level this small.
_COARSEST_WIDTH = 64
# Across the coarsest level, so that a cell's two neighbours are different cells.
_LEAST_WIDTH = 3
# Up to this size, which takes in the two coarsest levels, every unknown cell is solved for.
_MOST_CELLS_SOLVED_WHOLE = 130**2
# A coarse cell is known if two of its four fine cells are: one alone is a biased mean. If that
# keeps less than this share of the coarse cells with any data, the data are sparse, and one serves.
_LEAST_SHARE_KEPT = 0.6
# However long the band, the kink that interpolation leaves beside the data needs smoothing.
_LEAST_ITERATIONS = 4
# A band of more than this share and this number of coarse cells means many small holes. Sweeping
# whole rows is then quicker than indexing, and small holes need few iterations.
_DENSE_BAND_SHARE, _DENSE_BAND_CELLS = 1 / 8, 30_000
_STRIP_ITERATIONS = 3
# Bilinear weights of the nearer and the farther coarse cell, a quarter and three quarters away.
_NEARER, _FARTHER = 0.75, 0.25
# Coarse rows in one thread's task. These affect only speed.
_ROWS_SUMMED_AT_ONCE, _ROWS_INTERPOLATED_AT_ONCE = 64, 64


@dataclass(frozen=True)
class _Effort:
    """Each of these buys a smoother fill with time."""

    whole_iterations: int  # on a level that is solved whole
    band_width: int  # on a larger level: how far from the data it is corrected, in coarse cells
    band_updates: int  # the budget there, in cells × iterations
    band_iterations: int  # at most


_THOROUGH = _Effort(whole_iterations=100, band_width=6, band_updates=1_200_000, band_iterations=60)
_FAST = _Effort(whole_iterations=30, band_width=2, band_updates=300_000, band_iterations=16)


def canvas_shape(shape: tuple[int, ...], margins: np.ndarray) -> tuple[int, int]:
    """Choose a padded shape that `extend` can halve repeatedly, and that suits the FFT.

    Parameters
    ----------
    shape : tuple of int
        The grid's rows and columns.
    margins : array (2,)
        The least number of rows and of columns to add on each side.

    Returns
    -------
    rows, columns : int
    """
    wanted = np.array(shape) + 2 * margins
    halvings = max(0, int(np.ceil(np.log2(wanted.max() / _COARSEST_WIDTH))))
    unit = 2**halvings

    def padded(length: float) -> int:
        coarsest = max(_LEAST_WIDTH, int(np.ceil(length / unit)))
        return unit * scipy.fft.next_fast_len(coarsest, real=True)

    return padded(wanted[0]), padded(wanted[1])


def extend(
    canvas: np.ndarray,
    known: np.ndarray,
    steps: np.ndarray,
    *,
    tension: float,
    decay: float,
    fast: bool,
    progress: Progress,
) -> None:
    """Fill the unknown cells of a periodic array, in place, by minimum curvature in tension.

    The fill u minimises::

        u · (a² − ∇²)(b² − ∇²) u

    so slopes carry on over a distance 1/a, and values return to zero over 1/b. It is solved from
    coarse to fine, each of the finer levels being corrected only in a band beside the data.

    Parameters
    ----------
    canvas : array (rows, columns)
        Of a shape from `canvas_shape`, and zero where it is not known.
    known : bool array (rows, columns)
        The cells to keep.
    steps : array (2,)
        The distances between rows and between columns, in m.
    tension, decay : float
        a and b, in 1/m.
    fast : bool
        Use narrower bands and fewer iterations, as large grids need.
    progress : callable
        Takes the fraction done.

    References
    ----------
    Smith, W. H. F. and Wessel, P. (1990). Gridding with continuous curvature splines in tension.
    Geophysics 55, 293–305. Theirs is the case b = 0.
    """
    rows, columns = canvas.shape
    if max(rows, columns) > _COARSEST_WIDTH and rows % 2 == columns % 2 == 0:
        known_quarters = _quarter_sums(known.view(np.uint8))
        coarse, coarse_known = _coarsened(canvas, known_quarters)
        progress(0.1)
        extend(
            coarse,
            coarse_known,
            2 * steps,
            tension=tension,
            decay=decay,
            fast=fast,
            progress=portion(progress, 0.1, 0.45),
        )
        _interpolate(coarse, canvas, known, portion(progress, 0.45, 0.6))
        del coarse

    relaxing = portion(progress, 0.6, 1)
    energy = Energy.on_cells(steps, tension=tension, decay=decay)
    effort = _FAST if fast else _THOROUGH
    if canvas.size <= _MOST_CELLS_SOLVED_WHOLE:
        relax_band(canvas, np.flatnonzero(~known), energy, effort.whole_iterations, relaxing)
        return

    near_data = _dilated(known_quarters > 0, effort.band_width)
    coarse_band = near_data & (known_quarters < 4)
    dense = max(_DENSE_BAND_SHARE * coarse_band.size, _DENSE_BAND_CELLS)
    if fast and np.count_nonzero(coarse_band) > dense:
        relax_strips(canvas, known, energy, _STRIP_ITERATIONS, relaxing)
        return

    band = _fine_indices(coarse_band)
    band = band[~known.take(band)]
    affordable = effort.band_updates / (len(band) + 1)
    iterations = int(np.clip(affordable, _LEAST_ITERATIONS, effort.band_iterations))
    relax_band(canvas, band, energy, iterations, relaxing)


def _coarsened(canvas: np.ndarray, known_quarters: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The means of 2 × 2 cells, and which of them count as known."""
    coarse = _quarter_sums(canvas)
    coarse /= np.maximum(known_quarters, 1)
    known = known_quarters > 1
    if np.count_nonzero(known) < _LEAST_SHARE_KEPT * np.count_nonzero(known_quarters):
        known = known_quarters > 0
    coarse *= known
    return coarse, known


def _quarter_sums(values: np.ndarray) -> np.ndarray:
    sums = np.empty((len(values) // 2, values.shape[1] // 2), values.dtype)

    def add(first: int) -> None:
        last = first + _ROWS_SUMMED_AT_ONCE
        strip = values[2 * first : 2 * last]
        pairs = strip[::2] + strip[1::2]
        np.add(pairs[:, ::2], pairs[:, 1::2], out=sums[first:last])

    each(add, range(0, len(sums), _ROWS_SUMMED_AT_ONCE))
    return sums


def _dilated(mask: np.ndarray, cells: int) -> np.ndarray:
    rows, columns = mask.shape
    padded = np.pad(mask, cells, mode="wrap")
    tall = padded[:rows].copy()
    for shift in range(1, 2 * cells + 1):
        tall |= padded[shift : shift + rows]
    dilated = tall[:, :columns].copy()
    for shift in range(1, 2 * cells + 1):
        dilated |= tall[:, shift : shift + columns]
    return dilated


def _fine_indices(coarse_mask: np.ndarray) -> np.ndarray:
    """The flat indices of the four fine cells under each marked coarse one."""
    row, column = np.divmod(np.flatnonzero(coarse_mask), coarse_mask.shape[1])
    width = 2 * coarse_mask.shape[1]
    top_left = 2 * (row * width + column)
    return (top_left[:, None] + (0, 1, width, width + 1)).ravel()


def _interpolate(
    coarse: np.ndarray, fine: np.ndarray, known: np.ndarray, progress: Progress
) -> None:
    """Bilinearly, into the cells that are not known."""

    def interpolate(first: int) -> None:
        last = min(first + _ROWS_INTERPOLATED_AT_ONCE, len(coarse))
        with_gaps = np.flatnonzero(~known[2 * first : 2 * last].all(axis=0))
        if not len(with_gaps):
            return
        # Beside a grid with no holes, that leaves only the margin.
        left, right = with_gaps[0] // 2, with_gaps[-1] // 2 + 1
        around = np.arange(first - 1, last + 1) % len(coarse)
        sides = np.array([left - 1, right]) % coarse.shape[1]
        before, after = (coarse[around, side, None] for side in sides)
        strip = np.hstack([before, coarse[around, left:right], after])
        wide = np.empty((len(strip), 2 * (right - left)), fine.dtype)
        for side, farther in enumerate((strip[:, :-2], strip[:, 2:])):
            wide[:, side::2] = _NEARER * strip[:, 1:-1] + _FARTHER * farther
        for side, farther in enumerate((wide[:-2], wide[2:])):
            cells = slice(2 * first + side, 2 * last, 2), slice(2 * left, 2 * right)
            np.copyto(fine[cells], _NEARER * wide[1:-1] + _FARTHER * farther, where=~known[cells])

    each(interpolate, range(0, len(coarse), _ROWS_INTERPOLATED_AT_ONCE), progress)
