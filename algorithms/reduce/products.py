"""Name what is computed from fitted sources, and put it on the grid that the user asked for."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.coordinates import Frame
from ...formats.rasters.band import Labels
from ...formats.sources import StoredSources
from ...i18n import tr
from ...numerics.data import Grid, GridLayout
from ...numerics.equivalent.prediction import Quantity, Surface, predict_grid, surface_misses
from ...numerics.errors import require_finite
from ...numerics.layout import Bounds, lay_out
from ...numerics.progress import Progress, portion
from ...reports.reduction import Story
from ..inputs.surfaces import read_surface
from ..job import Job
from ..outputs.layers import crs_of
from ..outputs.look import Look


@dataclass(frozen=True)
class Product:
    quantity: Quantity
    name: str
    unit: str


def choose_product(job: Job, stored: StoredSources) -> Product:
    quantity, field = Quantity(job.choice("QUANTITY") or 0), stored.field or tr("Field")
    name = (
        field,
        tr("East derivative of {field}", field=field),
        tr("North derivative of {field}", field=field),
        tr("Upward derivative of {field}", field=field),
        tr("Downward derivative of {field}", field=field),
    )[quantity]
    unit = field_unit(stored) + ("" if quantity is Quantity.FIELD else "/m")
    job.tell(tr("Quantity"), f"{name} ({unit})")
    return Product(quantity, name, unit)


def field_unit(stored: StoredSources) -> str:
    return stored.unit or tr("input units")


@dataclass(frozen=True)
class GridTarget:
    layout: GridLayout
    upward: float | Surface
    place: str  # in words
    max_distance: float | None
    tags: dict[str, str]


def choose_target(
    job: Job, frame: Frame, bounds: Bounds, cell_size: float, height: float, stations: np.ndarray
) -> GridTarget:
    """Checks all that can be checked without a fit. `cell_size` and `height` are the defaults."""
    job.refuse_both("TARGET_HEIGHT", "TARGET_SURFACE")
    job.refuse_alone("TARGET_CLEARANCE", "TARGET_SURFACE")
    for name in ("MAX_DISTANCE", "MEMORY_LIMIT"):
        require_finite(f"“{job.label(name)}”", job.number(name), positive=True)
    extent = None
    if job.given("EXTENT"):
        box, unit = job.read("Extent", "EXTENT", crs_of(frame)), frame.metres_per_unit
        extent = (
            box.xMinimum() * unit,
            box.yMinimum() * unit,
            box.xMaximum() * unit,
            box.yMaximum() * unit,
        )
    given_size, given_height = job.number("CELL_SIZE"), job.number("TARGET_HEIGHT")
    layout = lay_out(
        bounds, cell_size if given_size is None else given_size, extent, job.number("MEMORY_LIMIT")
    )
    job.tell(tr("Cell size"), f"{layout.cell_size:g} m{origin_of(job, 'CELL_SIZE')}")
    job.tell(
        tr("Grid"),
        tr("{columns:,} columns, {rows:,} rows", columns=layout.columns, rows=layout.rows),
    )
    tags = {"CELL_SIZE": repr(layout.cell_size)}
    upward: float | Surface
    if job.given("TARGET_SURFACE"):
        upward = surface = read_surface(job, "TARGET_SURFACE", "TARGET_CLEARANCE", frame)
        # A small surface could lie between the stations, so a net over the survey is tried too.
        net = np.linspace(bounds[:2], bounds[2:], 300).T
        tried = np.vstack(
            [
                stations[:: max(1, len(stations) // 50_000), :2],
                np.dstack(np.meshgrid(*net)).reshape(-1, 2),
            ]
        )
        if np.isnan(surface(tried[:, 0], tried[:, 1])).all():
            raise surface_misses()
        raster = job.read("RasterLayer", "TARGET_SURFACE").name()
        place = tr("{clearance:g} m above {raster}", clearance=surface.clearance, raster=raster)
        tags |= {"TARGET_SURFACE": raster, "TARGET_CLEARANCE": repr(surface.clearance)}
    else:
        upward = height if given_height is None else given_height
        job.tell(tr("Target height"), f"{upward:g} m{origin_of(job, 'TARGET_HEIGHT')}")
        place = tr("at {height:g} m", height=upward)
        tags["TARGET_HEIGHT"] = repr(upward)
    return GridTarget(layout, upward, place, job.number("MAX_DISTANCE"), tags)


def origin_of(job: Job, name: str) -> str:
    return "" if job.given(name) else " " + tr("(chosen)")


def deliver_grid(
    job: Job, stored: StoredSources, target: GridTarget, progress: Progress
) -> tuple[Grid, Story]:
    sources, product = stored.sources, choose_product(job, stored)
    grid = predict_grid(
        sources,
        target.layout,
        target.upward,
        product.quantity,
        target.max_distance,
        portion(progress, 0, 0.9),
        job.warn,
    )
    tags = {
        "FIELD": stored.field,
        "QUANTITY": product.quantity.name.lower(),
        **{
            name.upper(): repr(getattr(sources, name))
            for name in ("depth", "damping", "background")
        },
        **target.tags,
    }
    title = f"{product.name} {target.place}"
    labels = Labels(title, product.unit, tags)
    job.outputs.grid("OUTPUT", grid, stored.frame, labels, Look.ANOMALY, portion(progress, 0.9, 1))
    return grid, Story(
        title, f"{product.name} ({product.unit})", field_unit(stored), job.facts, job.warnings
    )
