"""A grid from one surface to another."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.coordinates import Frame
from ...formats.rasters.lattice import Lattice
from ...i18n import tr
from ...numerics.data import DrapedGrid
from ...numerics.draped.layer import Targets
from ...numerics.draped.reduction import (
    BYTES_PER_CELL,
    DrapedMethod,
    DrapedReduction,
    DrapedSettings,
    draped_uncertainty,
    reduce_draped,
)
from ...numerics.equivalent.prediction import check_cover
from ...numerics.equivalent.survey import examine
from ...numerics.errors import InputError
from ...numerics.memory import require_room_for_cells
from ...numerics.progress import Progress, portion
from ...numerics.rounding import significant
from ...reports.draped import add_surface
from ...reports.maps import Cells
from ...reports.page import Page
from ...reports.reduction import grid_report
from ..data import units
from ..data.grids import Grid, as_grid
from ..data.results import Result
from ..public import public
from ..support.backgrounds import tell_background
from ..support.cells import raster_frame, read_values, surface_of
from ..support.planes import FEWEST_ACROSS
from ..support.run import Choice, Options, Run, Unpack
from ..support.targets import Extent, Target, TargetHeights
from .fitting import tell_fit
from .products import tell_uncertainty, uncertainty_of


@public
@dataclass(frozen=True, eq=False)
class ReducedGrid(Result):
    """A grid on its new surface.

    Attributes
    ----------
    grid : Grid
        The field there.
    background_used : float
        In the values' unit. If it was chosen, it has a slope, and this is its level in the middle.
    steepest_slope : float
        Of the input's surface, in degrees.
    iterations : int
        Of the solver and the dipole layer together.
    uncertainty : Grid or None
        One standard deviation of the grid, if that was asked for.
    """

    grid: Grid
    background_used: float
    steepest_slope: float
    iterations: int
    uncertainty: Grid | None


@dataclass(frozen=True, eq=False)
class _NewCells:
    lattice: Lattice
    easting: np.ndarray
    northing: np.ndarray
    under: np.ndarray  # the input's row and column under each


@public
def reduce_grid(
    grid: Grid,
    surface: Grid | None = None,
    clearance: float | None = None,
    *,
    height: float | None = None,
    target_height: float | None = None,
    target_surface: Grid | None = None,
    target_clearance: float | None = None,
    method: Choice = "equivalent_sources",
    cell_size: float | None = None,
    extent: Extent | None = None,
    depth: float | None = None,
    damping: float | None = None,
    background: float | None = None,
    treat_edges: bool = True,
    uncertainty: bool = False,
    **options: Unpack[Options],
) -> ReducedGrid:
    """Move a grid from the surface that it lies on to a level, or to another surface.

    The dipole layers are those of Nakatsuka (1981), and of Bhattacharyya and Chan (1977),
    Geophysics 42, 1411–1430.

    Parameters
    ----------
    grid : Grid
        A gravity or magnetic anomaly, in any CRS.
    surface : Grid
        Heights of the surface that it lies on, such as a DEM.
    clearance : float
        Metres above that surface.
    height : float
        Or the height of a level grid, in metres. By default the grid's own.
    method : {"equivalent_sources", "vertical_dipoles", "normal_dipoles"}
        Only the first can go below the grid's surface.
    treat_edges : bool
        For the dipole layers. Without it the layer stops at the edge.
    uncertainty : bool
        Also give one standard deviation of each cell.
    target_height, target_surface, target_clearance, cell_size, extent, depth, damping, background
        As for `reduce_points`. With no cell size and no extent, the result has the input's cells.
    """
    run, grid = Run("reducegrid", **options), as_grid(grid)
    settings = DrapedSettings(
        method=run.choice("method", DrapedMethod, method),
        depth=run.number("depth", depth, least=0),
        damping=run.number("damping", damping, least=0),
        background=run.number("background", background),
        treat_edges=bool(treat_edges),
        memory_gb=run.memory_gb,
    )
    reading = run.step(0, 0.04, tr("Reading the grid"))
    draped, frame = _draped(grid, surface, clearance, height, run, reading)
    survey = examine(draped.stations(), run.step(0.04, 0.06), run.warn)
    target = Target(target_height, target_surface, target_clearance, cell_size, extent)
    heights = target.heights(frame, survey.height, run)
    cells = _new_cells(target, grid.lattice, draped, frame, run)
    wanted, targets = _targets(cells, grid.lattice, draped, heights, run)

    run.tell(tr("Method"), run.listener.option("method", settings.method))
    reduced_at = 0.55 if uncertainty else 1
    reducing = run.step(0.08, reduced_at, tr("Reducing the grid"))
    result = reduce_draped(draped, survey, targets, settings, reducing, run.warn)
    unit = units.shown(grid.unit)
    _tell_result(result, settings, unit, run)

    values, spoiled, deviations = np.full((3, *wanted.shape), np.nan)
    if uncertainty:
        kriging = run.step(reduced_at, 1, tr("Computing the uncertainty"))
        deviations[wanted] = draped_uncertainty(draped, survey, targets, settings, result, kriging)
        tell_uncertainty(deviations, grid.unit, run)
    values[wanted], spoiled[wanted] = result.values, result.spoiled
    steps = (*grid.steps, run.record())
    reduced = heights.grid(
        cells.lattice, values, grid.title, unit=grid.unit, kind=grid.kind, steps=steps
    )

    def draw(progress: Progress) -> Page:
        story = run.story(reduced.name, unit, f"{grid.title} ({unit})")
        field, rim, doubt = (
            Cells.thinned(cells.easting, cells.northing, each)
            for each in (values, spoiled, deviations)
        )
        page = grid_report(story, field, doubt if uncertainty else None, unit)
        add_surface(page, story, draped, result, field, rim, progress)
        return page

    return ReducedGrid(
        record=run.record(),
        draw=draw,
        grid=reduced,
        background_used=result.background.level,
        steepest_slope=float(np.nanmax(result.slopes)),
        iterations=result.iterations,
        uncertainty=uncertainty_of(reduced, deviations) if uncertainty else None,
    )


def _draped(
    grid: Grid,
    surface: Grid | None,
    clearance: float | None,
    height: float | None,
    run: Run,
    progress: Progress,
) -> tuple[DrapedGrid, Frame]:
    run.refuse_both(surface=surface, height=height)
    level = run.number("height", grid.height if height is None else height)
    clearance = run.number("clearance", clearance) or 0.0
    if surface is None and level is None:
        raise InputError(
            tr("Say where the grid lies: choose its surface, or give its height if it is level.")
        )
    lattice = grid.lattice
    if min(lattice.rows, lattice.columns) < FEWEST_ACROSS:
        raise InputError(
            tr(
                "The grid is under {least} cells wide. For one line, use “Reduce a profile to a "
                "level”.",
                least=FEWEST_ACROSS,
            )
        )
    require_room_for_cells(lattice.rows * lattice.columns, BYTES_PER_CELL, run.memory_gb)
    frame = raster_frame(lattice, run)
    values = read_values(grid, run, portion(progress, 0, 0.3))
    easting, northing = lattice.centres(frame, portion(progress, 0.3, 0.6))
    known, upward = np.isfinite(values), np.full(values.shape, np.nan)
    if surface is not None:
        heights = surface_of("surface", as_grid(surface), clearance, frame, run)
        upward[known] = heights(easting[known], northing[known])
    else:
        upward[known] = level = (level or 0) + clearance
        run.tell(tr("Height of the input"), f"{level:g} m")
    if np.isnan(upward).all():
        raise InputError(
            tr(
                "The surface has no heights under the grid. Choose a raster that covers it, and "
                "check that its CRS is right."
            )
        )
    if lost := int((known & np.isnan(upward)).sum()):
        run.warn(
            tr("The surface has no height at {count:,} cells, which become nodata.", count=lost)
        )
    return DrapedGrid(easting, northing, upward, values), frame


def _new_cells(target: Target, own: Lattice, grid: DrapedGrid, frame: Frame, run: Run) -> _NewCells:
    if target.cell_size is None and target.extent is None:
        run.tell(tr("Grid"), tr("the input's own cells"))
        return _NewCells(own, grid.easting, grid.northing, np.indices(grid.values.shape, float))
    east, north = frame.enter(*own.outline(), own.crs)
    bounds = east.min(), north.min(), east.max(), north.max()
    layout = target.layout(frame, bounds, significant(min(grid.steps), 6), run)
    require_room_for_cells(layout.rows * layout.columns, BYTES_PER_CELL, run.memory_gb)
    lattice = Lattice.of_layout(layout, frame)
    easting, northing = lattice.centres(frame)
    under = own.cells_at(*frame.leave(easting.ravel(), northing.ravel(), own.crs))
    return _NewCells(lattice, easting, northing, np.reshape(under, (2, *easting.shape)))


def _targets(
    cells: _NewCells, own: Lattice, grid: DrapedGrid, heights: TargetHeights, run: Run
) -> tuple[np.ndarray, Targets]:
    """The new cells that lie over data and have a height: as a mask, and as points."""
    wanted = own.holds(*cells.under)
    under = np.clip(cells.under[:, wanted], 0, np.array(grid.values.shape)[:, None] - 1)
    over_data = grid.known[tuple(np.rint(under).astype(int))]
    wanted[wanted] = over_data
    upward = heights.at(cells.easting[wanted], cells.northing[wanted])
    placed = np.isfinite(upward)
    check_cover(len(upward), int(placed.sum()), run.warn)
    wanted[wanted] = placed
    points = np.column_stack([cells.easting[wanted], cells.northing[wanted], upward[placed]])
    return wanted, Targets(points, under[:, over_data][:, placed])


def _tell_result(result: DrapedReduction, settings: DrapedSettings, unit: str, run: Run) -> None:
    run.settings.update(method=settings.method.name.lower(), background=result.background.level)
    if result.fit:
        sources = result.fit.sources
        run.settings.update(depth=float(sources.depth), damping=float(sources.damping))
        tell_fit(result.fit, settings.depth, settings.damping, unit, run)
    else:
        tell_background(result.background, unit, run)
        run.tell(tr("Edges"), tr("treated") if settings.treat_edges else tr("not treated"))
        if settings.depth is not None or settings.damping is not None:
            run.warn(tr("Depth and damping belong to equivalent sources, and were not used."))
    if convergence := result.convergence:
        how = tr("{count} iterations", count=len(convergence.changes))
        if convergence.switched_at is not None:
            how = tr(
                "{count} iterations; the plain iteration diverged or stalled at number {first}, "
                "and a least-residual solver took over",
                count=len(convergence.changes),
                first=convergence.switched_at + 1,
            )
        run.tell(tr("Dipole layer for the detail") if result.fit else tr("Dipole layer"), how)
    run.tell(tr("Steepest slope"), f"{np.nanmax(result.slopes):.0f}°")
    run.tell(
        tr("Rim open to edge effects"), tr("{share:.0%} of the cells", share=result.spoiled.mean())
    )
