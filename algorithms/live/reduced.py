"""A grid of any size, reduced so that it can be filtered as a slider moves."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...formats.rasters.lattice import Lattice, read_band
from ...numerics.progress import Progress, portion
from ..inputs.grids import RasterInput, open_raster
from ..inputs.planes import InputPlane
from ..job import Job

# Up to the first, the spectrum is the whole grid's own. The second is what the slider filters.
_FINE_CELLS, _COARSE_CELLS = 1200**2, 256**2
_FEWEST_ACROSS = 32


@dataclass(frozen=True)
class _HeldRaster(RasterInput):
    cells: np.ndarray

    def values(self, job: Job, progress: Progress, single: bool = False) -> np.ndarray:
        return self.cells


def _steps(lattice: Lattice, most: int) -> tuple[int, int]:
    """Square blocks, unless they would leave a narrow grid too few cells across."""
    excess = lattice.rows * lattice.columns / most
    narrow = min(lattice.rows, lattice.columns)
    across = max(1, min(math.ceil(math.sqrt(excess)), narrow // _FEWEST_ACROSS))
    lengthwise = max(across, math.ceil(excess / across))
    return (across, lengthwise) if narrow == lattice.rows else (lengthwise, across)


def _block_means(values: np.ndarray, steps: tuple[int, int]) -> np.ndarray:
    rows, columns = np.floor_divide(values.shape, steps)
    blocks = values[: rows * steps[0], : columns * steps[1]].reshape(rows, steps[0], columns, -1)
    counts = np.isfinite(blocks).sum(axis=(1, 3))
    return np.where(counts > 0, np.nansum(blocks, axis=(1, 3)) / np.maximum(counts, 1), np.nan)


class ReducedGrid:
    """The job's INPUT: thinned by GDAL, which uses any overviews, then averaged in blocks."""

    def __init__(self, job: Job) -> None:
        self._job, self.raster = job, open_raster(job, "INPUT")
        whole = self.raster
        steps = _steps(whole.lattice, _FINE_CELLS)
        cells = read_band(
            whole.path, whole.band, whole.info, portion(job.progress, 0, 0.9), steps=steps
        )
        whole.checked(job, cells)
        self._fine = self._held(whole.lattice.in_blocks(steps), cells)
        steps = _steps(self._fine.lattice, _COARSE_CELLS)
        coarse = self._held(self._fine.lattice.in_blocks(steps), _block_means(cells, steps))
        self.plane = InputPlane(job, 100, portion(job.progress, 0.9, 1), raster=coarse)
        self.is_whole = coarse.lattice == whole.lattice

    def fine_plane(self, progress: Progress) -> InputPlane:
        return InputPlane(self._job, 100, progress, raster=self._fine)

    def _held(self, lattice: Lattice, cells: np.ndarray) -> RasterInput:
        whole = self.raster
        return _HeldRaster(whole.name, whole.path, whole.band, whole.info, lattice, cells)
