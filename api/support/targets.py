"""The grid that the caller asked for: its cells, and the level or surface that it lies on."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Union

import numpy as np

from ...formats.coordinates import Frame
from ...formats.rasters.lattice import Lattice
from ...i18n import tr
from ...numerics.data import GridLayout
from ...numerics.equivalent.prediction import Surface
from ...numerics.errors import InputError
from ...numerics.layout import Bounds, lay_out
from ..data.grids import Grid, as_grid
from .cells import surface_of
from .run import Run, origin

# West, south, east and north in the working CRS's units; or what gives them once that is chosen.
Extent = Union[Bounds, Callable[[Frame], Bounds]]


@dataclass(frozen=True)
class TargetHeights:
    upward: float | Surface
    place: str  # in words
    surface: str = ""

    def at(self, easting: np.ndarray, northing: np.ndarray) -> np.ndarray:
        if callable(self.upward):
            return self.upward(easting, northing)
        return np.full(len(easting), self.upward)

    def grid(
        self, layout: GridLayout | Lattice, values: np.ndarray, name: str, **known: Any
    ) -> Grid:
        height = None if callable(self.upward) else self.upward
        title = f"{name} {self.place}"
        return Grid(layout, values, height=height, surface=self.surface, name=title, **known)


@dataclass(frozen=True)
class Target:
    """As asked for. None means that it is to be chosen."""

    height: float | None = None
    surface: Grid | None = None
    clearance: float | None = None
    cell_size: float | None = None
    extent: Extent | None = None

    def heights(self, frame: Frame, default: float, run: Run) -> TargetHeights:
        clearance = run.number("target_clearance", self.clearance) or 0.0
        run.refuse_both(target_height=self.height, target_surface=self.surface)
        run.refuse_alone(target_clearance=clearance, target_surface=self.surface)
        if self.surface is not None:
            raster = as_grid(self.surface)
            surface = surface_of("target_surface", raster, clearance, frame, run)
            run.settings.update(target_surface=raster.title, target_clearance=clearance)
            place = tr("{clearance:g} m above {raster}", clearance=clearance, raster=raster.title)
            return TargetHeights(surface, place, raster.title)
        given = run.number("target_height", self.height)
        run.settings["target_height"] = height = float(default if given is None else given)
        run.tell(tr("Target height"), f"{height:g} m{origin(given)}")
        return TargetHeights(height, tr("at {height:g} m", height=height))

    def bounds(self, frame: Frame) -> Bounds | None:
        """The extent in metres."""
        if self.extent is None:
            return None
        extent = self.extent(frame) if callable(self.extent) else self.extent
        if np.shape(extent) != (4,):
            raise InputError(tr("The extent has no area. Give a rectangle, or leave it empty."))
        west, south, east, north = (float(side) * frame.metres_per_unit for side in extent)
        return west, south, east, north

    def layout(self, frame: Frame, bounds: Bounds, cell_size: float, run: Run) -> GridLayout:
        """`bounds` and `cell_size` are the defaults."""
        given = run.number("cell_size", self.cell_size)
        size = cell_size if given is None else given
        layout = lay_out(bounds, size, self.bounds(frame), run.memory_gb)
        run.settings["cell_size"] = float(layout.cell_size)
        run.tell(tr("Cell size"), f"{layout.cell_size:g} m{origin(given)}")
        run.tell(
            tr("Grid"),
            tr("{columns:,} columns, {rows:,} rows", columns=layout.columns, rows=layout.rows),
        )
        return layout
