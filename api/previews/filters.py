"""Filters that follow a slider: a draft on a coarse copy, and the response beside the spectrum.

A filter is named by its algorithm's id, and its settings by the parameters of its function.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...formats.rasters.lattice import Lattice
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.fourier import filters, magnetic
from ...numerics.fourier.pipeline import Filter
from ...numerics.progress import Progress
from ...numerics.rounding import significant
from ..data import units
from ..data.grids import Grid
from ..support.directions import Site, directions_at
from ..support.run import Run
from ..transform.filters import Action, Direction, band_filter, continuation, derivative, edges
from ..transform.magnetic import reduce_to_pole
from .smaller import Line, Preview

Settings = Mapping[str, Any]

_FUNCTIONS: dict[str, Callable[..., Grid]] = {
    "continuation": continuation,
    "derivative": derivative,
    "edges": edges,
    "bandfilter": band_filter,
    "reducetopole": reduce_to_pole,
}
# A response is drawn at so many wavelengths, each in so many directions.
_WAVELENGTHS, _AZIMUTHS = 160, 90
# A gain that varies by less than this share with the direction is drawn as one curve.
_ISOTROPIC = 0.01
# In ln(power) under the input's least. What a filter takes lower is as good as gone.
_SHOWN_BELOW = 3.0
# The grid's width over the greatest distances up and down, and over the usual high pass.
_WIDTH_OVER_HIGHEST, _WIDTH_OVER_DEEPEST, _WIDTH_OVER_USUAL_LONGEST = 4, 20, 4
# In cells: the least distance, the usual one up, the shortest wavelength that a grid holds, and
# the usual low pass.
_LEAST_DISTANCE, _USUAL_HEIGHT, _NYQUIST_WAVELENGTH, _USUAL_SHORTEST = 0.1, 4, 2, 8
_DIGITS = 3


@dataclass(frozen=True, eq=False)
class Filtered:
    """`curves` run along the wavelength in metres.

    They are ln(power) as "before" and "after", and the "gain": its RMS over all directions, with
    its "least" and "most" if it depends on the direction.
    """

    values: np.ndarray
    lattice: Lattice
    unit: str
    curves: dict[str, Line]
    is_draft: bool
    settings: Settings  # with those that the method chose
    warnings: tuple[str, ...] = ()


class FilterPreview(Preview):
    def __init__(self, grid: Grid, progress: Progress) -> None:
        super().__init__(grid, progress)
        self.cells = grid.lattice.rows * grid.lattice.columns

    def ranges(self) -> dict[str, tuple[float, float, float]]:
        """The least, the greatest and the usual value of each length, in metres."""
        size, cell = self._grid.size, self._cell
        least, nyquist = _LEAST_DISTANCE * cell, _NYQUIST_WAVELENGTH * cell
        shortest = min(_USUAL_SHORTEST * cell, size / 2)
        longest = max(size / _WIDTH_OVER_USUAL_LONGEST, 2 * shortest)
        found = {
            "height": (least, size / _WIDTH_OVER_HIGHEST, _USUAL_HEIGHT * cell),
            "depth": (least, size / _WIDTH_OVER_DEEPEST, cell),
            "shortest": (nyquist, size, shortest),
            "longest": (nyquist, size, longest),
        }
        return {
            name: (
                significant(low, _DIGITS),
                significant(high, _DIGITS),
                significant(min(usual, high), _DIGITS),
            )
            for name, (low, high, usual) in found.items()
        }

    def draft(self, method: str, settings: Settings, progress: Progress) -> Filtered:
        """On the coarse copy, whose transform is kept."""
        self._progress, plane = progress, self.plane
        chosen = self._filter(method, settings)
        if method == "edges":
            kind = filters.Edges(settings["method"])
            values = filters.edge_map(self._spectrum, kind, plane.back, progress)
        else:
            values = plane.back(self._spectrum.filtered(chosen, progress))
        return Filtered(values, plane.lattice, "", self._curves(method, chosen), True, settings)

    def in_full(self, grid: Grid, method: str, settings: Settings, progress: Progress) -> Filtered:
        """By the algorithm's own function, so it is what the algorithm gives."""
        self._progress = progress
        made = _FUNCTIONS[method](grid, **settings, progress=progress, warn=lambda _: None)
        record = made.steps[-1]
        used = {**settings, **record.settings, "date": None}
        return Filtered(
            values=np.asarray(made.values),
            lattice=made.lattice,
            unit=units.shown(made.unit),
            curves=self._curves(method, self._filter(method, used)),
            is_draft=False,
            settings=used,
            warnings=tuple(record.warnings),
        )

    def _filter(self, method: str, settings: Settings) -> Filter:
        """For the edges, which are not linear, that of the derivatives that they are made of."""
        if method == "continuation":
            return self._continuation(settings["distance"], settings.get("cutoff"))
        if method == "reducetopole":
            return self._pole(settings)
        if method == "bandfilter":
            return self._band(settings)
        if method == "derivative" and settings["direction"] == Direction.AZIMUTH:
            bearing = self.plane.compass.bearing(settings["azimuth"])
            return filters.horizontal_derivative(bearing, int(settings["order"]))
        return filters.vertical_derivative(settings.get("order", 1))

    def _continuation(self, distance: float, shortest: float | None) -> Filter:
        if distance >= 0:
            return filters.upward_continuation(distance)
        if shortest is not None:
            return filters.downward_continuation(-distance, 2 * np.pi / shortest)
        cutoff, _ = filters.downward_cutoff(self._radial, -distance)
        return filters.downward_continuation(-distance, cutoff)

    def _pole(self, settings: Settings) -> Filter:
        plane = self.plane
        if plane.source.kind == units.GRAVITY:
            raise InputError(tr("This grid is gravity. Choose a magnetic one, or another filter."))
        middle = self._grid.places(*(np.array(self._grid.values.shape) - 1) / 2)
        site = Site(plane.frame, plane.compass, np.array([*middle, plane.source.height or 0.0]))
        angles = settings.get("inclination"), settings.get("declination")
        quiet = Run("", warn=lambda _: None)
        found = directions_at(site, angles, settings.get("date"), (None, None), quiet)
        return magnetic.reduction_to_pole(self._spectrum, found)

    def _band(self, settings: Settings) -> Filter:
        shortest, longest = settings.get("min_wavelength"), settings.get("max_wavelength")
        if shortest and longest and longest <= shortest:
            raise InputError(tr("The longest wavelength must be above the shortest. Swap them."))
        shape = filters.RollOff(settings["shape"])
        band = filters.band_pass(shortest, longest, shape, settings["order"])
        if "azimuth" not in settings:
            return band
        strike = self.plane.compass.bearing(settings["azimuth"])
        remove = settings["action"] == Action.REMOVE
        return filters.directional(band, strike, settings["width"], remove)

    def _curves(self, method: str, chosen: Filter) -> dict[str, Line]:
        rings = self._radial.wavenumber
        ends = 2 * np.pi / self._grid.size, np.pi / self._cell
        k = np.geomspace(*ends, _WAVELENGTHS)
        gains, wavelengths = _gains(chosen, k), 2 * np.pi / k
        before = np.log(self._radial.power)
        curves = {"before": (2 * np.pi / rings, before), "gain": (wavelengths, _rms(gains))}
        if np.ptp(gains, axis=1).max() > _ISOTROPIC * gains.max():
            curves["least"] = wavelengths, gains.min(axis=1)
            curves["most"] = wavelengths, gains.max(axis=1)
        # Derivatives have another unit, so their power has no place on the same axis.
        if method not in ("derivative", "edges"):
            with np.errstate(divide="ignore"):
                after = before + 2 * np.log(_rms(_gains(chosen, rings)))
            after[after < before.min() - _SHOWN_BELOW] = np.nan
            curves["after"] = 2 * np.pi / rings, after
        return curves


def _gains(chosen: Filter, k: np.ndarray) -> np.ndarray:
    """A row for each wavenumber, and a column for each direction."""
    azimuth = np.linspace(0, np.pi, _AZIMUTHS, endpoint=False)
    east, north = np.outer(k, np.sin(azimuth)), np.outer(k, np.cos(azimuth))
    return np.abs(chosen.response(east, north, np.hypot(east, north)))


def _rms(gains: np.ndarray) -> np.ndarray:
    return np.sqrt(np.mean(gains**2, axis=1))
