"""A band of a raster file, which is read only when, and as far as, it is needed."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, silent
from .band import LEAST_DUMMY as LEAST_DUMMY
from .band import ROWS_AT_ONCE, BandInfo
from .library import library

_FEWEST_ROWS_AT_ONCE = 8


@dataclass(frozen=True)
class StoredBand:
    path: str
    number: int = 1
    open_options: tuple[str, ...] = ()  # GDAL's, each as KEY=VALUE
    use_nodata: bool = True  # the file's own
    nodata_ranges: tuple[tuple[float, float], ...] = ()  # of scaled values, both ends included

    ndim = 2

    @cached_property
    def info(self) -> BandInfo:
        try:
            info = library().describe(self.path, self.number, self.open_options)
            _, a, b, _, c, d = info.transform
            if not 0 < abs(a * d - b * c) < np.inf:
                raise OSError(tr("its cells have no size"))
        except OSError as error:
            raise self._unreadable(error) from None
        return info

    @property
    def shape(self) -> tuple[int, int]:
        return self.info.rows, self.info.columns

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> np.ndarray:
        return self.read(dtype=dtype or np.float64)

    def window(self, rows: range, columns: range, dtype: type = np.float64) -> np.ndarray:
        """With the band's scale applied, and NaN for no data."""
        try:
            cells = library().read(
                self.path, self.number, rows, columns, dtype, self.open_options, self.use_nodata
            )
        except OSError as error:
            raise self._unreadable(error) from None
        if not -LEAST_DUMMY < cells.min(initial=0) <= cells.max(initial=0) < LEAST_DUMMY:
            cells[np.abs(cells) >= LEAST_DUMMY] = np.nan
        if (self.info.scale, self.info.offset) != (1, 0):
            cells = cells * self.info.scale + self.info.offset
        # A code typed as −999.9 is not the single-precision −999.9 of the file.
        precision = np.float32 if self.info.single else np.float64
        for limits in self.nodata_ranges:
            low, high = np.clip(limits, -LEAST_DUMMY, LEAST_DUMMY).astype(precision)
            compared = cells.astype(precision, copy=False)
            cells[(compared >= low) & (compared <= high)] = np.nan
        return cells

    def read(
        self, progress: Progress = silent, dtype: type = np.float64, steps: tuple[int, int] = (1, 1)
    ) -> np.ndarray:
        """With `steps`, one cell from each whole block of so many rows and columns."""
        rows, columns = (range(0, size - step + 1, step) for size, step in zip(self.shape, steps))
        values: np.ndarray = np.empty((len(rows), len(columns)), dtype)
        at_once = max(ROWS_AT_ONCE // steps[0], _FEWEST_ROWS_AT_ONCE)
        for first in range(0, len(rows), at_once):
            progress(first / len(rows))
            part = slice(first, first + at_once)
            values[part] = self.window(rows[part], columns, dtype)
        return values

    def _unreadable(self, error: OSError) -> InputError:
        return InputError(
            tr(
                "Cannot read {path}: {reason}. Choose a whole raster file, and one of its bands.",
                path=self.path,
                reason=str(error).strip().rstrip("."),
            )
        )
