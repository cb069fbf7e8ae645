"""Prepare a grid for the FFT: take out its trend, and pad it to an array that repeats smoothly."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..background import Background
from ..data import PlaneGrid
from ..layered.kernels import Kernel
from ..parallel import each, single_threaded_blas, together
from ..progress import Progress, portion
from .beyond import grid_background
from .course import Course
from .extension import canvas_shape, extend
from .trend import Trend, rms_wavenumbers, sample_cells

# On each side, however small the grid, so that the fill has room to turn.
LEAST_MARGIN_CELLS = 8
# The fill's a and b (see `extend`), as multiples of the RMS wavenumbers of the grid's slopes and of
# its values. Less carries anomalies farther out, and may overshoot; more cuts them off at the edge.
_TENSION, _DECAY = 0.3, 0.5
# b is at least this over the grid's width, so that the fill dies away before it meets the other
# side's.
_LEAST_DECAY = 2
# Strips are small enough for the processor's cache and for cancelling between them, but not so
# thin that the calls cost more than the work.
_STRIP_CELLS, _LEAST_STRIP_LINES = 2**17, 16


@single_threaded_blas()
def levelled_canvas(
    grid: PlaneGrid,
    margins: np.ndarray,
    progress: Progress,
    *,
    large: bool,
    level: float | None = None,
    kernel: Kernel | None = None,
) -> tuple[np.ndarray, Background]:
    """Take a plane from a grid, fill its holes, and pad it so that it repeats smoothly.

    Holes and margins get the background's course, and a smooth fill of what that leaves.

    Parameters
    ----------
    grid : PlaneGrid
        NaN in holes.
    margins : array (2,)
        The least number of rows and of columns to add for each side.
    progress : callable
        Takes the fraction done.
    large : bool
        Save time and memory: use single precision and a faster fill.
    level : float, optional
        The field far away, in the grid's unit. If given, it is taken out instead of a plane.
    kernel : Kernel, optional
        The field of one source, if it is known.

    Returns
    -------
    canvas : array
        With the grid in its first rows and columns; the padding for both sides follows them. Its
        `base` has room for the real FFT, which is a little wider, to take its place.
    background : Background
        Its plane is what was taken out.
    """
    rows, columns = grid.values.shape
    sample = sample_cells(grid.values)
    height, width = canvas_shape(grid.values.shape, margins)
    precision = np.float32 if large else float
    complex_terms = height * (width // 2 + 1)
    buffer = np.empty(2 * complex_terms, precision)
    canvas = buffer[: height * width].reshape(height, width)
    known = np.empty(canvas.shape, bool)

    def clear() -> None:
        buffer.fill(0)
        known.fill(False)

    # The first touch of so much memory is slow, and the background leaves a core idle.
    learn = partial(grid_background, grid, sample, level, kernel, portion(progress, 0, 0.1))
    background, _ = together(learn, clear)
    trend = Trend.of(background, grid)
    course = Course(background, grid, sample, (height, width), precision)

    def copy_remainder(part: slice) -> None:
        values = grid.values[part].copy()
        trend.add_to(values, first_row=part.start, times=-1)
        remainder = canvas[part, :columns]
        np.subtract(values, course.on(part)[:, :columns], out=remainder, casting="same_kind")
        present = np.isfinite(values, out=known[part, :columns])
        if not present.all():
            remainder[...] = np.where(present, remainder, 0)

    each(copy_remainder, strips(rows, columns), portion(progress, 0.1, 0.2))

    of_values, of_slopes = rms_wavenumbers(sample, trend, grid.steps)
    decay = max(_DECAY * of_values, _LEAST_DECAY / grid.size)
    extend(
        canvas,
        known,
        grid.steps,
        tension=max(_TENSION * of_slopes, decay),
        decay=decay,
        fast=large,
        progress=portion(progress, 0.2, 0.95),
    )

    def restore_course(part: slice) -> None:
        canvas[part] += course.on(part)

    each(restore_course, strips(height, width), portion(progress, 0.95, 1))
    return canvas, background


def strips(count: int, length: int) -> list[slice]:
    """Divide `count` rows or columns, each of `length` cells, into slices to work on in turn."""
    step = max(_LEAST_STRIP_LINES, _STRIP_CELLS // length)
    return [slice(first, min(first + step, count)) for first in range(0, count, step)]
