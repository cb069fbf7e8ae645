"""Copies of a grid that are small enough to work on at every move of the mouse."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...formats.rasters.lattice import Lattice
from ...formats.rasters.stored import StoredBand
from ...numerics.fourier.pipeline import Spectrum
from ...numerics.fourier.radial import RadialPower, Rings
from ...numerics.progress import Progress, portion
from ..data.grids import Grid
from ..support.cells import cell_size_of, read_values
from ..support.planes import Plane
from ..support.run import Run

# Up to the first, the spectrum is the whole grid's own. The second is what the slider filters.
_FINE_CELLS, _COARSE_CELLS = 1200**2, 256**2
_FEWEST_ACROSS = 32
_BYTES_PER_CELL = 100

Line = tuple[np.ndarray, np.ndarray]


def _block_steps(lattice: Lattice, most: int) -> tuple[int, int]:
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


def _smaller_grids(grid: Grid, run: Run) -> tuple[Grid, Grid]:
    """A fine one, thinned by GDAL from any overviews, and a coarse one of its block means."""
    steps = _block_steps(grid.lattice, _FINE_CELLS)
    lattice = grid.lattice.in_blocks(steps)
    if isinstance(grid.values, StoredBand):
        cells = grid.values.read(portion(run.progress, 0, 0.9), steps=steps)
    else:
        middles = grid.values[steps[0] // 2 :: steps[0], steps[1] // 2 :: steps[1]]
        cells = middles[: lattice.rows, : lattice.columns]
    cells = read_values(replace(grid, layout=lattice, values=cells), run, run.pulse)
    steps = _block_steps(lattice, _COARSE_CELLS)
    coarse = replace(grid, layout=lattice.in_blocks(steps), values=_block_means(cells, steps))
    return replace(grid, layout=lattice, values=cells), coarse


def coarse_grid(grid: Grid, progress: Progress) -> Grid:
    return _smaller_grids(grid, Run("", progress=progress, warn=lambda _: None))[1]


class Preview:
    """A grid's coarse copy, and what is computed from it only once."""

    def __init__(self, grid: Grid, progress: Progress) -> None:
        self._progress = progress
        self.warnings: list[str] = []
        self._run = Run("", progress=lambda done: self._progress(done), warn=self.warnings.append)
        self._fine, coarse = _smaller_grids(grid, self._run)
        self.plane = Plane(coarse, self._run, _BYTES_PER_CELL, self._run.step(0.9, 1))
        self.is_whole = coarse.lattice == grid.lattice
        self._grid, self._cell = self.plane.grid, cell_size_of(grid.lattice, self.plane.frame)

    @cached_property
    def _spectrum(self) -> Spectrum:
        return Spectrum(self._grid, self._progress)

    @cached_property
    def _radial(self) -> RadialPower:
        if self.is_whole:
            return Rings(self._spectrum).radial()
        grid = Plane(self._fine, self._run, _BYTES_PER_CELL, self._progress).grid
        return Rings(Spectrum(grid, self._progress)).radial()
