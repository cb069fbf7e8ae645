"""The grid that the user asked for: its cells, and the level or surface that it lies on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.coordinates import Frame
from ...i18n import tr
from ...numerics.data import GridLayout
from ...numerics.equivalent.prediction import Surface
from ...numerics.layout import Bounds, lay_out
from ..job import Job
from ..outputs.layers import crs_of
from .grids import read_surface


@dataclass(frozen=True)
class TargetHeights:
    upward: float | Surface
    place: str  # in words
    tags: dict[str, str]

    def at(self, easting: np.ndarray, northing: np.ndarray) -> np.ndarray:
        if callable(self.upward):
            return self.upward(easting, northing)
        return np.full(len(easting), self.upward)


def choose_heights(job: Job, frame: Frame, default: float) -> TargetHeights:
    job.refuse_both("TARGET_HEIGHT", "TARGET_SURFACE")
    job.refuse_alone("TARGET_CLEARANCE", "TARGET_SURFACE")
    if job.given("TARGET_SURFACE"):
        surface = read_surface(job, "TARGET_SURFACE", "TARGET_CLEARANCE", frame)
        raster = job.read("RasterLayer", "TARGET_SURFACE").name()
        place = tr("{clearance:g} m above {raster}", clearance=surface.clearance, raster=raster)
        tags = {"TARGET_SURFACE": raster, "TARGET_CLEARANCE": repr(surface.clearance)}
        return TargetHeights(surface, place, tags)
    given = job.number("TARGET_HEIGHT")
    height = default if given is None else given
    job.tell(tr("Target height"), f"{height:g} m{job.origin('TARGET_HEIGHT')}")
    return TargetHeights(
        height, tr("at {height:g} m", height=height), {"TARGET_HEIGHT": repr(height)}
    )


def given_extent(job: Job, frame: Frame) -> Bounds | None:
    if not job.given("EXTENT"):
        return None
    box, unit = job.read("Extent", "EXTENT", crs_of(frame)), frame.metres_per_unit
    return (
        box.xMinimum() * unit,
        box.yMinimum() * unit,
        box.xMaximum() * unit,
        box.yMaximum() * unit,
    )


def choose_layout(job: Job, frame: Frame, bounds: Bounds, cell_size: float) -> GridLayout:
    """`bounds` and `cell_size` are the defaults."""
    given = job.number("CELL_SIZE")
    size = cell_size if given is None else given
    layout = lay_out(bounds, size, given_extent(job, frame), job.memory_limit())
    job.tell(tr("Cell size"), f"{layout.cell_size:g} m{job.origin('CELL_SIZE')}")
    job.tell(
        tr("Grid"),
        tr("{columns:,} columns, {rows:,} rows", columns=layout.columns, rows=layout.rows),
    )
    return layout
