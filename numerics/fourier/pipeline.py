"""A grid's transform, and any filter applied to it."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
import scipy.fft

from ..data import PlaneGrid
from ..layered.kernels import Kernel
from ..parallel import each
from ..progress import Progress, portion, silent
from .canvas import LEAST_MARGIN_CELLS, levelled_canvas, strips
from .trend import Trend

# From the east, north and total wavenumbers, in radians per metre.
Response = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]

# Grids of more cells are transformed in single precision, once their level is out, and are filled
# with fewer iterations. That trades digits for time and half of the memory.
LARGE = 4_000_000
# Wider margins lessen the wrap-around, and cost time. They are as wide as will bring the canvas to
# this many cells, but each is between these shares of the grid.
_AFFORDABLE_CELLS = 6e6
_LEAST_MARGIN_SHARE, _MOST_MARGIN_SHARE = 1 / 16, 1
# A filter's weights have long tails, so the margins widen to this many times its reach. Memory
# limits that to a share of the grid, and to a smaller share of a huge one.
_MARGIN_IN_REACHES = 4
_MOST_REACH_SHARE = 1 / 2
_HUGE, _MOST_REACH_SHARE_IF_HUGE = 100_000_000, 1 / 8
# A result may take the place of its spectrum if that is no more than so many times its size.
_MOST_SLACK = 1.5
# The rows are shared among the threads in so many blocks. SciPy may be built with no threads.
_ROW_BLOCKS = 32
# In cycles per cell. Derivatives are exact up to the first: a wavelength of 2.7 cells. Starting
# the easing later would keep more detail, and ring more.
_EASING_STARTS, _NYQUIST = 3 / 8, 1 / 2


class Easing(Enum):
    """How a derivative's response is rounded off towards the Nyquist wavenumber.

    There the spectrum repeats, and the response has a corner or a jump. Unless that is rounded
    off, every spike in the grid rings along its row and column.

    Attributes
    ----------
    NONE
        The wavenumbers are exact.
    EVEN
        For a response that is even in k, and so has a corner: the wavenumber levels off.
    ODD
        For one that is odd, and so has a jump: the wavenumber returns to zero.
    """

    NONE = auto()
    EVEN = auto()
    ODD = auto()


@dataclass(frozen=True)
class Filter:
    """A linear filter: its response, and what it does to the plane that was taken out.

    Attributes
    ----------
    response : callable
        Takes arrays of the east, north and total wavenumbers, in rad/m, and gives the gain, real
        or complex. The transform's sign makes the derivative to the east i · east.
    plane_gain : float
        The share of the plane that is put back: 1 for a low pass, 0 for a derivative.
    slope_gain : tuple of two floats
        The constants that it makes of a unit slope to the east, and of one to the north.
    floating : bool
        The response fixes no level, so the result is set to zero far from the grid.
    easing : Easing
        For derivatives.
    """

    response: Response
    plane_gain: float = 1.0
    slope_gain: tuple[float, float] = (0.0, 0.0)
    floating: bool = False
    easing: Easing = Easing.NONE


class Spectrum:
    """The Fourier transform of a grid that has been detrended, filled and padded.

    Parameters
    ----------
    grid : PlaneGrid
        A field on a level, NaN in holes.
    progress : callable, optional
        Takes the fraction done.
    reach : float, optional
        How far the filters to come will look beyond a cell, in m: for example, the height of a
        continuation. It may widen the padding.
    level : float, optional
        The field far away, in the grid's unit, if it is known. Otherwise a plane is estimated.
    kernel : Kernel, optional
        The field of one source, if it is known. It shapes the plane and the margins.
    filter_only : bool, optional
        There are then no `terms`. `filtered` takes each strip of columns there and back while it
        is in the processor's cache, which is quicker for one filter and slower for several.

    Attributes
    ----------
    grid : PlaneGrid
        As given.
    background : Background
        The plane that was taken out, with its doubt, and the course that went into the margins.
    trend : Trend
        That plane, by rows and columns.
    shape : tuple of int
        The rows and columns with the padding.
    terms : complex array (shape[0], shape[1] // 2 + 1)
        Scaled and ordered as by `scipy.fft.rfft2`.
    """

    def __init__(
        self,
        grid: PlaneGrid,
        progress: Progress = silent,
        reach: float = 0.0,
        level: float | None = None,
        kernel: Kernel | None = None,
        filter_only: bool = False,
    ) -> None:
        self.grid = grid
        canvas, self.background = levelled_canvas(
            grid,
            _margins(grid, reach),
            portion(progress, 0, 0.65),
            large=grid.values.size > LARGE,
            level=level,
            kernel=kernel,
        )
        self.trend = Trend.of(self.background, grid)
        self.shape = canvas.shape
        self._filter_only = filter_only
        self._terms = _transform_rows(canvas, portion(progress, 0.65, 0.8))
        if not filter_only:
            self.terms = _transform_columns(self._terms, portion(progress, 0.8, 1))

    def wavenumbers(
        self, rows: slice, columns: slice, easing: Easing = Easing.NONE
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Give the wavenumbers of some of the terms, true for oblong, turned or sheared cells.

        Parameters
        ----------
        rows, columns : slice
            Into `terms`.
        easing : Easing, optional
            How to round them off towards the Nyquist wavenumber.

        Returns
        -------
        east, north, total : arrays
            In rad/m, each of the shape of `terms[rows, columns]`. They are only to be read.
        """
        by_row, by_column = self._per_cell(easing)
        return self._per_metre(by_row[rows, None], by_column[columns])

    def _per_cell(self, easing: Easing) -> tuple[np.ndarray, np.ndarray]:
        """The wavenumber of each row of the terms, and of each column, in radians per cell."""
        by_row, by_column = scipy.fft.fftfreq(self.shape[0]), scipy.fft.rfftfreq(self.shape[1])
        return _radians_per_cell(by_row, easing), _radians_per_cell(by_column, easing)

    def _per_metre(
        self, by_row: np.ndarray, by_column: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        precision = self._terms.real.dtype

        def component(rows_per_metre: float, columns_per_metre: float) -> np.ndarray:
            from_rows = (rows_per_metre * by_row).astype(precision)
            from_columns = (columns_per_metre * by_column).astype(precision)
            if rows_per_metre and columns_per_metre:
                return from_rows + from_columns
            # Unless the grid is turned, one line of values serves for all.
            return from_rows if rows_per_metre else from_columns

        eastward, northward = np.linalg.inv(self.grid.basis)
        east, north = component(*eastward), component(*northward)
        total = np.sqrt(east * east + north * north)
        return np.broadcast_to(east, total.shape), np.broadcast_to(north, total.shape), total

    def filtered(
        self, chosen: Filter, progress: Progress = silent, last: bool = False
    ) -> np.ndarray:
        """Multiply by a filter's response, transform back, and add what it makes of the plane.

        Parameters
        ----------
        chosen : Filter
            The filter.
        progress : callable, optional
            Takes the fraction done.
        last : bool, optional
            Save memory by overwriting `terms`. The spectrum cannot be used afterwards.

        Returns
        -------
        array (rows, columns)
            On the grid's own cells, with its holes and its precision.
        """
        rows, columns = self.grid.values.shape
        height, width = self.shape
        # One more row, midway across the margin, says what the result is far away.
        row_spectra = self._terms[: rows + 1]
        if not last:
            row_spectra = np.empty_like(row_spectra)

        by_row, by_column = self._per_cell(chosen.easing)

        def invert_columns(part: slice) -> None:
            # Each column is laid out as a row, along which NumPy and the FFT are quicker.
            lines = self._terms[:, part].T
            terms = scipy.fft.fft(lines) if self._filter_only else lines.copy()
            terms *= chosen.response(*self._per_metre(by_row, by_column[part, None]))
            terms = scipy.fft.ifft(terms, overwrite_x=True)
            row_spectra[:rows, part] = terms[:, :rows].T
            row_spectra[rows, part] = terms[:, (rows + height) // 2]

        each(invert_columns, strips(len(by_column), height), portion(progress, 0, 0.65))

        offset = float(self.background.slopes @ chosen.slope_gain)
        if chosen.floating:
            far_mean = float(row_spectra[-1, 0].real) / width
            offset -= far_mean
        result = _room_for(self.grid.values, row_spectra)

        def invert_rows(part: slice) -> None:
            values = scipy.fft.irfft(row_spectra[part], width)[:, :columns]
            values = values.astype(result.dtype, copy=False)
            values += offset
            if chosen.plane_gain:
                self.trend.add_to(values, first_row=part.start, times=chosen.plane_gain)
            values[np.isnan(self.grid.values[part])] = np.nan
            result[part] = values

        each(invert_rows, strips(rows, width), portion(progress, 0.65, 1))
        return result


def _margins(grid: PlaneGrid, reach: float) -> np.ndarray:
    """The rows and the columns of padding for each side."""
    shape, cells = np.array(grid.values.shape), grid.values.size
    affordable_share = (np.sqrt(_AFFORDABLE_CELLS / cells) - 1) / 2
    share = float(np.clip(affordable_share, _LEAST_MARGIN_SHARE, _MOST_MARGIN_SHARE))
    usual = share * shape
    # The course reaches as far across a narrow grid as it would from a square one.
    affordable = (_AFFORDABLE_CELLS / (shape + 2 * usual)[::-1] - shape) / 2
    usual = np.maximum(usual, np.minimum(share * grid.size / grid.steps, affordable))
    most_share = _MOST_REACH_SHARE_IF_HUGE if cells > _HUGE else _MOST_REACH_SHARE
    for_reach = np.minimum(_MARGIN_IN_REACHES * reach / grid.steps, most_share * shape)
    return np.maximum(np.maximum(usual, for_reach), LEAST_MARGIN_CELLS)


def _transform_rows(canvas: np.ndarray, progress: Progress) -> np.ndarray:
    """The real FFT, in the canvas's own memory. In parts, so that it can be cancelled."""
    height, width = canvas.shape
    terms = np.asarray(canvas.base).view(np.result_type(canvas, 1j)).reshape(height, width // 2 + 1)
    # A row's terms are a little longer than it is, and so reach into the rows after it. Each block
    # is therefore done from its end, and keeps a copy of the rows that those before it overwrite.
    overhang = 2 * terms.shape[1] - width
    count = min(_ROW_BLOCKS, len(strips(height, width)))
    edges = [height * number // count for number in range(count + 1)]
    blocks = [
        (first, last, canvas[first:last][: math.ceil(first * overhang / width)].copy())
        for first, last in zip(edges, edges[1:])
    ]

    def transform(block: tuple[int, int, np.ndarray]) -> None:
        first, last, kept = block
        rest = slice(first + len(kept), last)
        for part in reversed(strips(last - rest.start, width)):
            terms[rest][part] = scipy.fft.rfft(canvas[rest][part])
        terms[first : rest.start] = scipy.fft.rfft(kept)

    each(transform, blocks, progress)
    return terms


def _transform_columns(terms: np.ndarray, progress: Progress) -> np.ndarray:
    """In place."""

    def transform(part: slice) -> None:
        terms[:, part] = scipy.fft.fft(terms[:, part], axis=0)

    each(transform, strips(terms.shape[1], len(terms)), progress)
    return terms


def _room_for(values: np.ndarray, row_spectra: np.ndarray) -> np.ndarray:
    """An array like `values`. If it can, each row lies over the spectrum that it will come from."""
    whole = row_spectra if row_spectra.base is None else row_spectra.base
    if row_spectra.real.dtype != values.dtype or whole.nbytes > _MOST_SLACK * values.nbytes:
        return np.empty(values.shape, values.dtype)
    return row_spectra.view(values.dtype)[: len(values), : values.shape[1]]


def _radians_per_cell(frequency: np.ndarray, easing: Easing) -> np.ndarray:
    span = _NYQUIST - _EASING_STARTS
    beyond = np.maximum(np.abs(frequency) - _EASING_STARTS, 0) / span  # from 0 to 1
    if easing is Easing.EVEN:
        frequency = frequency - np.sign(frequency) * beyond**2 * span / 2
    elif easing is Easing.ODD:
        frequency = frequency * np.cos(np.pi / 2 * beyond**2)
    return 2 * np.pi * frequency
