"""The steps of lodeline:reducegrid."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.coordinates import Frame
from ...formats.rasters.band import Labels
from ...formats.rasters.lattice import Lattice
from ...i18n import tr
from ...numerics.data import DrapedGrid
from ...numerics.draped.layer import Targets
from ...numerics.draped.reduction import BYTES_PER_CELL, Method, Reduction, Settings, reduce_draped
from ...numerics.equivalent.prediction import check_cover
from ...numerics.equivalent.survey import examine
from ...numerics.errors import InputError
from ...numerics.memory import require_room_for_cells
from ...numerics.progress import Progress, portion
from ...numerics.rounding import significant
from ...reports.draped import draped_report
from ...reports.maps import Cells
from ..inputs.frames import raster_frame
from ..inputs.grids import RasterInput, open_raster, read_surface
from ..inputs.targets import choose_heights, choose_layout
from ..job import Job
from ..outputs.look import Look
from .products import tell_fit

_FEWEST_ACROSS = 4


def reduce_grid(job: Job, method_names: list[str]) -> dict[str, Any]:
    settings = Settings(
        Method(job.choice("METHOD") or 0),
        job.number("DEPTH"),
        job.number("DAMPING"),
        job.number("BACKGROUND"),
        job.read("Bool", "TREAT_EDGES"),
        job.memory_limit(),
    )
    raster = open_raster(job, "INPUT")
    grid, frame = _read_grid(job, raster, job.step(0, 0.04, tr("Reading the grid")))
    survey = examine(grid.stations(), job.step(0.04, 0.06), job.warn)
    heights = choose_heights(job, frame, survey.height)
    lattice, easting, northing, cells = _target_cells(job, raster.lattice, grid, frame)
    wanted = raster.lattice.holds(*cells)
    cells = np.clip(cells[:, wanted], 0, np.array(grid.values.shape)[:, None] - 1)
    over_data = grid.known[tuple(np.rint(cells).astype(int))]
    wanted[wanted] = over_data
    upward = heights.at(easting[wanted], northing[wanted])
    placed = np.isfinite(upward)
    check_cover(len(upward), int(placed.sum()), job.warn)
    wanted[wanted] = placed
    points = np.column_stack([easting[wanted], northing[wanted], upward[placed]])
    targets = Targets(points, cells[:, over_data][:, placed])
    del cells, upward

    job.tell(tr("Method"), method_names[settings.method])
    reducing = job.step(0.08, 0.92, tr("Reducing the grid"))
    result = reduce_draped(grid, survey, targets, settings, reducing, job.warn)
    unit = raster.unit(job)
    _tell_result(job, result, settings, unit)

    writing = job.step(0.92, 1, tr("Writing the results"))
    values, spoiled = np.full((2, *easting.shape), np.nan)
    values[wanted], spoiled[wanted] = result.values, result.spoiled
    tags = {"METHOD": settings.method.name.lower(), "BACKGROUND": repr(result.background)}
    if result.fit:
        tags |= {
            "DEPTH": repr(result.fit.sources.depth),
            "DAMPING": repr(result.fit.sources.damping),
        }
    title = f"{raster.name} {heights.place}"
    labels = Labels(title, unit, {**tags, **heights.tags})
    job.outputs.grid("OUTPUT", values, lattice, labels, Look.ANOMALY, portion(writing, 0, 0.3))
    if job.outputs.wants("REPORT"):
        story = job.story(title, unit, f"{raster.name} ({unit})")
        maps = Cells.thinned(easting, northing, values), Cells.thinned(easting, northing, spoiled)
        job.outputs.page(
            "REPORT", draped_report(story, grid, result, *maps, portion(writing, 0.3, 1))
        )
    return {
        "BACKGROUND_USED": result.background,
        "STEEPEST_SLOPE": float(np.nanmax(result.slopes)),
        "ITERATIONS": result.iterations,
    }


def _read_grid(job: Job, raster: RasterInput, progress: Progress) -> tuple[DrapedGrid, Frame]:
    job.refuse_both("SURFACE", "HEIGHT")
    if not (job.given("SURFACE") or job.given("HEIGHT")):
        raise InputError(
            tr("Say where the grid lies: choose its surface, or give its height if it is level.")
        )
    lattice = raster.lattice
    if min(lattice.rows, lattice.columns) < _FEWEST_ACROSS:
        raise InputError(
            tr(
                "The grid is under {least} cells wide. For one line, use “Reduce a profile to a "
                "level”.",
                least=_FEWEST_ACROSS,
            )
        )
    require_room_for_cells(lattice.rows * lattice.columns, BYTES_PER_CELL, job.memory_limit())
    frame = raster_frame(job, lattice)
    values = raster.values(job, portion(progress, 0, 0.3))
    easting, northing = lattice.centres(frame, portion(progress, 0.3, 0.6))
    known, upward = np.isfinite(values), np.full(values.shape, np.nan)
    if job.given("SURFACE"):
        surface = read_surface(job, "SURFACE", "CLEARANCE", frame)
        upward[known] = surface(easting[known], northing[known])
    else:
        upward[known] = level = (job.number("HEIGHT") or 0) + (job.number("CLEARANCE") or 0)
        job.tell(tr("Height of the input"), f"{level:g} m")
    if np.isnan(upward).all():
        raise InputError(
            tr(
                "The surface has no heights under the grid. Choose a raster that covers it, and "
                "check that its CRS is right."
            )
        )
    if lost := int((known & np.isnan(upward)).sum()):
        job.warn(
            tr("The surface has no height at {count:,} cells, which become nodata.", count=lost)
        )
    return DrapedGrid(easting, northing, upward, values), frame


def _target_cells(
    job: Job, own: Lattice, grid: DrapedGrid, frame: Frame
) -> tuple[Lattice, np.ndarray, np.ndarray, np.ndarray]:
    """The output's lattice, its cells' places, and the input's row and column under each."""
    if not (job.given("CELL_SIZE") or job.given("EXTENT")):
        job.tell(tr("Grid"), tr("the input's own cells"))
        return own, grid.easting, grid.northing, np.indices(grid.values.shape, float)
    east, north = frame.enter(*own.outline(), own.crs)
    bounds = east.min(), north.min(), east.max(), north.max()
    lattice = Lattice.of_layout(
        choose_layout(job, frame, bounds, significant(min(grid.steps), 6)), frame
    )
    require_room_for_cells(lattice.rows * lattice.columns, BYTES_PER_CELL, job.memory_limit())
    easting, northing = lattice.centres(frame)
    cells = own.cells_at(*frame.leave(easting.ravel(), northing.ravel(), own.crs))
    return lattice, easting, northing, np.reshape(cells, (2, *easting.shape))


def _tell_result(job: Job, result: Reduction, settings: Settings, unit: str) -> None:
    if result.fit:
        tell_fit(job, result.fit, unit)
    else:
        job.tell(tr("Background"), f"{result.background:.8g} {unit}{job.origin('BACKGROUND')}")
        job.tell(tr("Edges"), tr("treated") if settings.treat_edges else tr("not treated"))
        if settings.depth is not None or settings.damping is not None:
            job.warn(tr("Depth and damping belong to equivalent sources, and were not used."))
    if convergence := result.convergence:
        how = tr("{count} iterations", count=len(convergence.changes))
        if convergence.switched_at is not None:
            how = tr(
                "{count} iterations; the plain iteration diverged or stalled at number {first}, "
                "and a least-residual solver took over",
                count=len(convergence.changes),
                first=convergence.switched_at + 1,
            )
        job.tell(tr("Dipole layer for the detail") if result.fit else tr("Dipole layer"), how)
    job.tell(tr("Steepest slope"), f"{np.nanmax(result.slopes):.0f}°")
    job.tell(
        tr("Rim open to edge effects"), tr("{share:.0%} of the cells", share=result.spoiled.mean())
    )
