"""Regional and residual of a reduced grid, by the numerics that the algorithms call."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...numerics.data import PlaneGrid
from ...numerics.fourier.filters import Window, averaging, upward, usual_radius
from ...numerics.fourier.pipeline import Spectrum
from ...numerics.fourier.radial import Radial, Rings, ring_width
from ...numerics.progress import Progress
from ...numerics.rounding import significant
from ...numerics.separation.modes import Modes, decompose
from ...numerics.separation.optimum import Curve, optimum_curve
from ...numerics.separation.polynomial import polynomial_regional
from ...numerics.separation.spectral import Factors, break_range, factorise
from ..separate.sections import cell_size
from .jobs import ReadingJob
from .methods import Method
from .pictures import Picture, listed, picture_of
from .reduced import ReducedGrid

_MOST_ORDER = 8
_MOST_FITTED = 4000

Line = tuple[list[float], list[float]]


@dataclass(frozen=True, eq=False)
class Separated:
    method: Method
    value: float
    limits: tuple[float, float]
    regional: PlaneGrid
    pictures: tuple[Picture, Picture]
    curves: dict[str, Line]  # of the spectrum, or of the optimum height
    suggested: float  # what the algorithm would choose


class LiveSeparation:
    """What does not depend on the slider is computed once, when it is first needed."""

    def __init__(self, parameters: dict[str, Any], progress: Progress) -> None:
        self._progress = progress
        job = ReadingJob("regionalupward", parameters, lambda done: self._progress(done))
        self.reduced, self.warnings = ReducedGrid(job), job.warnings
        self._grid, self.frame = self.reduced.plane.grid, self.reduced.plane.frame
        self._cell = cell_size(self.reduced.raster, self.frame)

    def separate(self, method: Method, value: float | None, progress: Progress) -> Separated:
        """With no `value`, the algorithm's own choice."""
        self._progress = progress
        low, high, suggested = self._range(method)
        suggested = float(np.clip(suggested, low, high))
        value = suggested if value is None else float(np.clip(value, low, high))
        regional, curves = self._regional(method, value)
        grid = self._grid
        regional = np.where(np.isnan(grid.values), np.nan, regional)
        pictures = picture_of(grid, regional), picture_of(grid, grid.values - regional)
        held = PlaneGrid(regional, grid.basis, grid.origin)
        return Separated(method, value, (low, high), held, pictures, curves, suggested)

    def _range(self, method: Method) -> tuple[float, float, float]:
        """The least, the greatest and the usual value. The whole grid must accept them too."""
        size, cell = self._grid.size, self._cell
        if method.parameter == "ORDER":
            return 0, _MOST_ORDER, 1
        if method.parameter == "HEIGHT":
            low, high, usual = min(cell, size / 200), size / 4, self._optimum.best
        elif method.parameter == "RADIUS":
            low, high, usual = cell, size / 2, usual_radius(self._grid)
        elif method.parameter == "LOCAL_SCALE":
            low, high, usual = self._modes.windows[0], size / 1.9, self._modes.usual_scale
        else:
            low, high = break_range(self._radial)
            # A large grid's rings are wider than those of its thinned copy.
            high = min(high, 2 * np.pi / (2.2 * ring_width(size, cell)))
            usual = 2 * np.pi / self._factors.crossing
        return significant(1.01 * low, 3), significant(0.99 * high, 3), significant(usual, 3)

    def _regional(self, method: Method, value: float) -> tuple[np.ndarray, dict[str, Line]]:
        if method.parameter == "ORDER":
            robust = method.fixed["ROBUST"]
            left_out = self._unfitted if robust else None
            return polynomial_regional(self._grid, int(value), robust, left_out, self._progress), {}
        if method.parameter == "LOCAL_SCALE":
            return self._modes.regional(self._modes.count_up_to(value)), {}
        if method.parameter == "RADIUS":
            return self._spectrum.filtered(averaging(Window(method.fixed["METHOD"]), value)), {}
        if method.parameter == "HEIGHT":
            heights = listed(self._optimum.heights[:-1])
            parts = {"correlation": self._optimum.successive, "chord": self._optimum.chord()}
            curves = {name: (heights, listed(part)) for name, part in parts.items()}
            return self._spectrum.filtered(upward(value)), curves
        factors = factorise(self._radial, value)
        return self._spectrum.filtered(factors.regional()), self._spectral_curves(factors)

    def _spectral_curves(self, factors: Factors) -> dict[str, Line]:
        """In radians per kilometre, and only as far as the break can be told from the axis."""
        k, crossing = self._radial.wavenumber, factors.crossing
        shown = k <= max(6 * self._factors.crossing, 1.1 * crossing, k[min(20, len(k) - 1)])
        spans = {
            "deep": (factors.deep, np.array([k[0], crossing])),
            "shallow": (
                factors.shallow,
                np.array([crossing, min(k[shown][-1], factors.noise_from)]),
            ),
        }
        return {
            "power": (listed(1000 * k[shown]), listed(np.log(self._radial.power[shown]))),
            **{
                name: (listed(1000 * ends), listed(segment.at(ends)))
                for name, (segment, ends) in spans.items()
            },
        }

    @cached_property
    def _spectrum(self) -> Spectrum:
        return Spectrum(self._grid, self._progress)

    @cached_property
    def _optimum(self) -> Curve:
        return optimum_curve(self._spectrum, self._progress)

    @cached_property
    def _radial(self) -> Radial:
        grid = self.reduced.fine_plane(self._progress).grid
        return Rings(Spectrum(grid, self._progress)).radial()

    @cached_property
    def _factors(self) -> Factors:
        return factorise(self._radial)

    @cached_property
    def _modes(self) -> Modes:
        return decompose(self._grid, self._progress)

    @cached_property
    def _unfitted(self) -> np.ndarray:
        """The robust fit iterates, so it takes only an even sample of the cells."""
        values = self._grid.values
        step = int(np.sqrt(np.count_nonzero(np.isfinite(values)) / _MOST_FITTED)) + 1
        left_out = np.ones(values.shape, bool)
        left_out[step // 2 :: step, step // 2 :: step] = False
        return left_out
