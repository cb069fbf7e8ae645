"""A grid's transform, and any filter applied to it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
import scipy.fft

from ..data import PlaneGrid
from ..parallel import WORKERS, each
from ..progress import Progress, portion, silent
from .extension import canvas_shape, extend
from .trend import Trend, fit_trend, sample_cells, wavenumbers

# From the east, north and total wavenumbers, in radians per metre.
Response = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]

# Larger grids are transformed in single precision, once their level is out.
LARGE = 4_000_000
_CELLS_AT_ONCE = 2**17
_TENSION, _DECAY = 0.3, 0.5


class Easing(Enum):
    """A derivative's response has a corner or a jump where the spectrum repeats.

    Unless it is rounded off, every spike in the grid rings along its row and column.
    """

    NONE = auto()
    EVEN = auto()
    ODD = auto()


@dataclass(frozen=True)
class Filter:
    response: Response
    plane_gain: float = 1.0  # what it does to a level and a slope, which have no spectrum
    slope_gain: tuple[float, float] = (0.0, 0.0)  # the constant it makes of a unit slope
    floating: bool = False  # it fixes no level, so the result is set to zero far away
    easing: Easing = Easing.NONE


def levelled_canvas(
    grid: PlaneGrid, margins: np.ndarray, progress: Progress, level: float | None = None
) -> tuple[np.ndarray, Trend]:
    """The grid less its trend, in the first rows and columns of a larger array that repeats."""
    sample, (rows, columns) = sample_cells(grid.values), grid.values.shape
    trend, shape = fit_trend(sample), canvas_shape(grid.values.shape, margins)
    tails = None
    if (margins >= 0.4 * np.array(grid.values.shape)).all() and grid.values.size <= LARGE:
        from .tails import find_tails

        tails = find_tails(grid, sample, trend)
    if level is not None:
        trend = Trend(level, 0, 0)
    elif tails:
        trend = tails.trend
    # With room at its end for the transform, which is two columns wider and takes its place.
    room = np.zeros(shape[0] * (shape[1] + 2), np.float32 if grid.values.size > LARGE else float)
    canvas = room[: shape[0] * shape[1]].reshape(shape)
    known = np.zeros(shape, bool)

    def copy(part: slice) -> None:
        values = grid.values[part].copy()
        trend.add_to(values, part.start, -1)
        known[part, :columns] = present = np.isfinite(values)
        np.copyto(canvas[part, :columns], values, "same_kind", present)

    each(copy, _strips(rows, columns), portion(progress, 0.05, 0.2))
    if tails:
        tails.lay_into(canvas, known)
    of_values, of_slopes = wavenumbers(sample, trend, grid.steps)
    # The fill must have died away by the time it meets the other side's.
    decay = max(_DECAY * of_values, 2 / grid.size)
    extend(
        canvas,
        known,
        grid.steps,
        max(_TENSION * of_slopes, decay),
        decay,
        grid.values.size > LARGE,
        portion(progress, 0.2, 1),
    )
    return canvas, trend


class Spectrum:
    def __init__(
        self,
        grid: PlaneGrid,
        progress: Progress = silent,
        reach: float = 0.0,
        level: float | None = None,
    ) -> None:
        """`reach` is how far, in metres, the filters to come will look beyond a cell.

        `level` is the field far away, if it is known. Otherwise a plane is fitted.
        """
        self.grid, shape = grid, np.array(grid.values.shape)
        # Small grids can afford a margin as wide as themselves.
        share = float(np.clip(0.5 * (np.sqrt(6e6 / grid.values.size) - 1), 1 / 16, 1))
        margins = np.maximum(
            share * shape,
            np.minimum(4 * reach / grid.steps, shape / (8 if grid.values.size > 25 * LARGE else 2)),
        )
        canvas, self.trend = levelled_canvas(
            grid, np.maximum(margins, 8), portion(progress, 0, 0.65), level
        )
        self.shape = canvas.shape
        width, room = self.shape[1] // 2 + 1, np.asarray(canvas.base)
        self.terms = room.view(np.result_type(canvas, 1j))[: len(canvas) * width].reshape(-1, width)
        # From the end, so that no row is overwritten before it is read.
        for part in reversed(_strips(*self.shape)):
            progress(0.8 - 0.15 * part.stop / len(canvas))
            self.terms[part] = scipy.fft.rfft(canvas[part], workers=WORKERS)

        def down_columns(part: slice) -> None:
            self.terms[:, part] = scipy.fft.fft(self.terms[:, part], axis=0)

        # Strip by strip, so that it can be cancelled.
        each(down_columns, _strips(*self.terms.shape[::-1]), portion(progress, 0.8, 1))

    def wavenumbers(
        self, rows: slice, columns: slice, easing: Easing = Easing.NONE
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """East, north and total, for a part of `terms`."""
        kind = self.terms.real.dtype
        by_row = _eased(scipy.fft.fftfreq(self.shape[0]), easing)[rows, None]
        by_column = _eased(scipy.fft.rfftfreq(self.shape[1]), easing)[columns]
        east, north = (
            (a * by_row).astype(kind) + (b * by_column).astype(kind)
            for a, b in np.linalg.inv(self.grid.basis)
        )
        return east, north, np.sqrt(east * east + north * north)

    def filtered(
        self, chosen: Filter, progress: Progress = silent, last: bool = False
    ) -> np.ndarray:
        """On the grid's own cells, with its holes. The `last` filter may use the spectrum up."""
        (rows, columns), width = self.grid.values.shape, self.shape[1]
        # One more row, midway across the margin, says what the result is far away.
        kept = np.append(np.arange(rows), (rows + self.shape[0]) // 2)
        half = self.terms[: len(kept)] if last else np.empty_like(self.terms[: len(kept)])

        def up_columns(part: slice) -> None:
            terms = self.terms[:, part] * chosen.response(
                *self.wavenumbers(slice(None), part, chosen.easing)
            )
            half[:, part] = scipy.fft.ifft(
                terms.astype(half.dtype, copy=False), axis=0, overwrite_x=True
            )[kept]

        each(up_columns, _strips(*self.terms.shape[::-1]), portion(progress, 0, 0.65))
        offset = float(self.trend.gradient(self.grid) @ chosen.slope_gain)
        if chosen.floating:
            offset -= float(half[-1, 0].real) / width
        result = np.empty((rows, columns), self.grid.values.dtype)

        def along_rows(part: slice) -> None:
            values = scipy.fft.irfft(half[part], width)[:, :columns].astype(result.dtype)
            values += offset
            if chosen.plane_gain:
                self.trend.add_to(values, part.start, chosen.plane_gain)
            values[np.isnan(self.grid.values[part])] = np.nan
            result[part] = values

        each(along_rows, _strips(rows, width), portion(progress, 0.65, 1))
        return result


def _eased(frequency: np.ndarray, easing: Easing) -> np.ndarray:
    """In radians per cell. Wavelengths above 2.7 cells are left exact."""
    beyond = np.maximum(8 * np.abs(frequency) - 3, 0)
    if easing is Easing.EVEN:
        frequency = frequency - np.sign(frequency) * beyond**2 / 16
    elif easing is Easing.ODD:
        frequency = frequency * np.cos(np.pi / 2 * beyond**2)
    return 2 * np.pi * frequency


def _strips(count: int, length: int) -> list[slice]:
    step = max(16, _CELLS_AT_ONCE // length)
    return [slice(first, min(first + step, count)) for first in range(0, count, step)]
