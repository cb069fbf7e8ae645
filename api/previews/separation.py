"""Separations that follow a slider."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...formats.coordinates import Frame
from ...numerics.data import PlaneGrid
from ...numerics.fourier.filters import Window, averaging, upward_continuation, usual_radius
from ...numerics.fourier.radial import ring_width
from ...numerics.progress import Progress
from ...numerics.rounding import significant
from ...numerics.separation.modes import Modes, empirical_mode_decomposition
from ...numerics.separation.optimum import CorrelationCurve, optimum_curve
from ...numerics.separation.polynomial import polynomial_regional
from ...numerics.separation.spectral import SpectralFactors, break_range, factorise
from .smaller import Line, Preview

_MOST_ORDER = 8
_MOST_FITTED = 4000
# A slider's ends lie this share inside the method's limits, so that rounding cannot pass them.
_SLACK = 0.01
# The grid's width over the lowest and the greatest height on the slider, and over the widest mode.
_WIDTH_OVER_LOWEST, _WIDTH_OVER_HIGHEST, _WIDTH_OVER_WIDEST_MODE = 200, 4, 1.9
_RINGS_BEFORE_BREAK = 2.2  # a line needs two, and a little room
# The spectrum is shown to so many times the usual break, and at least over so many rings.
_SHOWN_BREAKS, _SHOWN_RINGS = 6, 20


@dataclass(frozen=True, eq=False)
class Previewed:
    value: float
    limits: tuple[float, float]
    suggested: float  # what the method would choose
    regional: PlaneGrid
    frame: Frame
    curves: dict[str, Line]  # of the spectrum, or of the optimum height


class SeparationPreview(Preview):
    """What does not depend on the slider is computed once, when it is first needed."""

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
    def _optimum(self) -> CorrelationCurve:
        return optimum_curve(self._spectrum, self._progress)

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
