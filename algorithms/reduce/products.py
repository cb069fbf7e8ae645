"""Name what is computed from fitted sources, and put it on the grid that the user asked for."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.coordinates import Frame
from ...formats.rasters.band import Labels
from ...formats.rasters.lattice import Lattice
from ...formats.sources import StoredSources
from ...i18n import tr
from ...numerics.data import Grid, GridLayout
from ...numerics.equivalent.fit import Fit
from ...numerics.equivalent.prediction import Quantity, predict_grid, surface_misses
from ...numerics.layout import Bounds
from ...numerics.memory import in_words
from ...numerics.progress import Progress, portion
from ...reports.page import Story
from ..inputs.targets import TargetHeights, choose_heights, choose_layout
from ..job import Job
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
    heights: TargetHeights
    max_distance: float | None


def choose_target(
    job: Job, frame: Frame, bounds: Bounds, cell_size: float, height: float, stations: np.ndarray
) -> GridTarget:
    """Checks all that can be checked without a fit. `cell_size` and `height` are the defaults."""
    max_distance = job.positive("MAX_DISTANCE")
    layout, heights = (
        choose_layout(job, frame, bounds, cell_size),
        choose_heights(job, frame, height),
    )
    # A small surface could lie between the stations, so a net over the survey is tried too.
    net = np.dstack(np.meshgrid(*np.linspace(bounds[:2], bounds[2:], 300).T)).reshape(-1, 2)
    tried = np.vstack([stations[:: max(1, len(stations) // 50_000), :2], net])
    if np.isnan(heights.at(tried[:, 0], tried[:, 1])).all():
        raise surface_misses()
    return GridTarget(layout, heights, max_distance)


def deliver_grid(
    job: Job, stored: StoredSources, target: GridTarget, progress: Progress
) -> tuple[Grid, Story]:
    sources, product = stored.sources, choose_product(job, stored)
    grid = predict_grid(
        sources,
        target.layout,
        target.heights.upward,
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
        "CELL_SIZE": repr(target.layout.cell_size),
        **target.heights.tags,
    }
    title = f"{product.name} {target.heights.place}"
    labels = Labels(title, product.unit, tags)
    lattice = Lattice.of_layout(grid.layout, stored.frame)
    job.outputs.grid(
        "OUTPUT", grid.values, lattice, labels, Look.ANOMALY, portion(progress, 0.9, 1)
    )
    return grid, job.story(title, field_unit(stored), f"{product.name} ({product.unit})")


def tell_fit(job: Job, fit: Fit, unit: str) -> None:
    sources = fit.sources
    job.tell(tr("Depth"), f"{sources.depth:g} m{job.origin('DEPTH')}")
    job.tell(tr("Damping"), f"{sources.damping:g}{job.origin('DAMPING')}")
    job.tell(tr("Background"), f"{sources.background:.8g} {unit}{job.origin('BACKGROUND')}")
    job.tell(
        tr("Sources"),
        tr("{count:,} in {layers} layers", count=len(sources), layers=int(sources.layer.max()) + 1),
    )
    job.tell(
        tr("Solver"),
        tr(
            "fast, {count} iterations on {blocks:,} averaged readings",
            count=fit.iterations,
            blocks=fit.blocks,
        )
        if fit.iterations
        else tr("direct, on {blocks:,} distinct readings", blocks=fit.blocks),
    )
    job.tell(tr("Memory estimated"), in_words(fit.memory))
    job.tell(tr("RMS misfit at the stations"), f"{fit.fit_rms:.4g} {unit}")
    job.tell(tr("RMS error at held-out stations"), f"{fit.cv_rms:.4g} {unit}")
