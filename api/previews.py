"""Separations and profiles fast enough to follow a slider. For the workbench; not public."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..formats.coordinates import Frame
from ..formats.rasters.lattice import Lattice
from ..formats.rasters.stored import StoredBand
from ..numerics.data import PlaneGrid
from ..numerics.fourier.filters import Window, averaging, upward_continuation, usual_radius
from ..numerics.fourier.pipeline import Spectrum
from ..numerics.fourier.radial import RadialPower, Rings, ring_width
from ..numerics.polygons import length_of
from ..numerics.progress import Progress, portion
from ..numerics.resampling import resampled
from ..numerics.rounding import significant
from ..numerics.separation.modes import Modes, empirical_mode_decomposition
from ..numerics.separation.optimum import CorrelationCurve, optimum_curve
from ..numerics.separation.polynomial import polynomial_regional
from ..numerics.separation.spectral import SpectralFactors, break_range, factorise
from .data.features import Features
from .data.grids import Grid
from .data.tables import Table
from .separate.sections import drawn_lines, grid_profile
from .support.cells import cell_size_of, raster_frame, read_values
from .support.planes import Plane
from .support.run import Options, Run, Unpack

# Up to the first, the spectrum is the whole grid's own. The second is what the slider filters.
_FINE_CELLS, _COARSE_CELLS = 1200**2, 256**2
_FEWEST_ACROSS = 32
_BYTES_PER_CELL = 100
_MOST_ORDER = 8
_MOST_FITTED = 4000
# Points on a profile: enough to look smooth, and few enough to draw at once.
_FEWEST_POINTS, _MOST_POINTS = 200, 1500
# A slider's ends lie this share inside the method's limits, so that rounding cannot pass them.
_SLACK = 0.01
# The grid's width over the lowest and the greatest height on the slider, and over the widest mode.
_WIDTH_OVER_LOWEST, _WIDTH_OVER_HIGHEST, _WIDTH_OVER_WIDEST_MODE = 200, 4, 1.9
_RINGS_BEFORE_BREAK = 2.2  # a line needs two, and a little room
# The spectrum is shown to so many times the usual break, and at least over so many rings.
_SHOWN_BREAKS, _SHOWN_RINGS = 6, 20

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


@dataclass(frozen=True, eq=False)
class Previewed:
    value: float
    limits: tuple[float, float]
    suggested: float  # what the method would choose
    regional: PlaneGrid
    frame: Frame
    curves: dict[str, Line]  # of the spectrum, or of the optimum height


class SeparationPreview:
    """What does not depend on the slider is computed once, when it is first needed."""

    def __init__(self, grid: Grid, progress: Progress) -> None:
        self._progress = progress
        self.warnings: list[str] = []
        self._run = Run("", progress=lambda done: self._progress(done), warn=self.warnings.append)
        self._fine, coarse = _smaller_grids(grid, self._run)
        self.plane = Plane(coarse, self._run, _BYTES_PER_CELL, self._run.step(0.9, 1))
        self.is_whole = coarse.lattice == grid.lattice
        self._grid, self._cell = self.plane.grid, cell_size_of(grid.lattice, self.plane.frame)

    def separate(
        self, setting: str, value: float | None, fixed: Mapping[str, Any], progress: Progress
    ) -> Previewed:
        """`setting` names the method's parameter that is `value`, and `fixed` are its others."""
        self._progress = progress
        low, high, suggested = self._range(setting)
        suggested = float(np.clip(suggested, low, high))
        value = suggested if value is None else float(np.clip(value, low, high))
        regional, curves = self._regional(setting, value, fixed)
        held = replace(self._grid, values=np.where(np.isnan(self._grid.values), np.nan, regional))
        return Previewed(value, (low, high), suggested, held, self.plane.frame, curves)

    def _range(self, setting: str) -> tuple[float, float, float]:
        """The least, the greatest and the usual value. The whole grid must accept them too."""
        size, cell = self._grid.size, self._cell
        if setting == "order":
            return 0, _MOST_ORDER, 1
        if setting == "height":
            low, high = min(cell, size / _WIDTH_OVER_LOWEST), size / _WIDTH_OVER_HIGHEST
            usual = self._optimum.best
        elif setting == "radius":
            low, high, usual = cell, size / 2, usual_radius(self._grid)
        elif setting == "local_scale":
            low, high = self._modes.windows[0], size / _WIDTH_OVER_WIDEST_MODE
            usual = self._modes.usual_scale
        else:
            low, high = break_range(self._radial)
            # A large grid's rings are wider than those of its thinned copy.
            high = min(high, 2 * np.pi / (_RINGS_BEFORE_BREAK * ring_width(size, cell)))
            usual = 2 * np.pi / self._factors.crossing
        low, high = (1 + _SLACK) * low, (1 - _SLACK) * high
        return significant(low, 3), significant(high, 3), significant(usual, 3)

    def _regional(
        self, setting: str, value: float, fixed: Mapping[str, Any]
    ) -> tuple[np.ndarray, dict[str, Line]]:
        if setting == "order":
            robust = fixed["robust"]
            left_out = self._unfitted if robust else None
            return polynomial_regional(self._grid, int(value), robust, left_out, self._progress), {}
        if setting == "local_scale":
            return self._modes.regional(self._modes.count_up_to(value)), {}
        if setting == "radius":
            return self._spectrum.filtered(averaging(Window(fixed["method"]), value)), {}
        if setting == "height":
            heights = self._optimum.heights[:-1]
            parts = {"correlation": self._optimum.successive, "chord": self._optimum.chord()}
            curves = {name: (heights, part) for name, part in parts.items()}
            return self._spectrum.filtered(upward_continuation(value)), curves
        factors = factorise(self._radial, value)
        return self._spectrum.filtered(factors.regional()), self._spectral_curves(factors)

    def _spectral_curves(self, factors: SpectralFactors) -> dict[str, Line]:
        """In radians per kilometre, and only as far as the break can be told from the axis."""
        k, crossing = self._radial.wavenumber, factors.crossing
        least = max(_SHOWN_BREAKS * self._factors.crossing, k[min(_SHOWN_RINGS, len(k) - 1)])
        shown = k <= max(least, 1.1 * crossing)  # a little beyond a break that was dragged far
        spans = {
            "deep": (factors.deep, np.array([k[0], crossing])),
            "shallow": (
                factors.shallow,
                np.array([crossing, min(k[shown][-1], factors.noise_from)]),
            ),
        }
        return {
            "power": (1000 * k[shown], np.log(self._radial.power[shown])),
            **{name: (1000 * ends, segment.at(ends)) for name, (segment, ends) in spans.items()},
        }

    @cached_property
    def _spectrum(self) -> Spectrum:
        return Spectrum(self._grid, self._progress)

    @cached_property
    def _optimum(self) -> CorrelationCurve:
        return optimum_curve(self._spectrum, self._progress)

    @cached_property
    def _radial(self) -> RadialPower:
        grid = Plane(self._fine, self._run, _BYTES_PER_CELL, self._progress).grid
        return Rings(Spectrum(grid, self._progress)).radial()

    @cached_property
    def _factors(self) -> SpectralFactors:
        return factorise(self._radial)

    @cached_property
    def _modes(self) -> Modes:
        return empirical_mode_decomposition(self._grid, self._progress)

    @cached_property
    def _unfitted(self) -> np.ndarray:
        """The robust fit iterates, so it takes only an even sample of the cells."""
        values = self._grid.values
        step = int(np.sqrt(np.count_nonzero(np.isfinite(values)) / _MOST_FITTED)) + 1
        left_out = np.ones(values.shape, bool)
        left_out[step // 2 :: step, step // 2 :: step] = False
        return left_out


def profile_preview(
    grid: Grid, line: Features, regional: Grid | Previewed | None, **options: Unpack[Options]
) -> Table:
    """`grid_profile`, at a step that suits a plot."""
    run = Run("", **options)
    frame = raster_frame(grid.lattice, run)
    length = length_of(drawn_lines(line, frame, run)[0])
    step = min(cell_size_of(grid.lattice, frame), length / _FEWEST_POINTS)
    step = max(step, length / _MOST_POINTS)
    if not isinstance(regional, Previewed):
        return grid_profile(grid, line, regional, step, **options).table
    table = grid_profile(grid, line, None, step, **options).table
    places = regional.frame.enter(table.xyz[:, 0], table.xyz[:, 1], table.crs)
    cells = regional.regional.cells_at(*places)
    values = resampled(regional.regional.values, cells, run.pulse, beyond=2)
    values[np.isnan(table["observed"])] = np.nan
    parts = {"regional": values, "residual": table["observed"] - values}
    return replace(table, columns={**table.columns, **parts})
