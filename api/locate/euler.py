"""Euler deconvolution."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError, needs
from ...numerics.locating.euler import Euler
from ...numerics.locating.scales import spread_of
from ...reports.depths import depth_report
from ..data.grids import Grid
from ..data.results import Result
from ..data.tables import Table
from ..public import public
from ..support.fields import warn_if_no_field
from ..support.gravity import choose_lift
from ..support.ground import Ground, grid_height
from ..support.lost_mass import warn_of_changed_shapes
from ..support.planes import Plane
from ..support.run import Options, Run, Unpack
from .underground import in_crs, located_table

_BYTES_PER_CELL = 160
_MOST_INDEX, _MOST_SOLUTIONS = 4, 400_000


@public
@dataclass(frozen=True, eq=False)
class EulerSolutions(Result):
    """Sources that solve Euler's equation.

    Attributes
    ----------
    solutions : Table
        3D points with depth and depth_error (m), background and index; and with a DEM, ground and
        depth_below_ground (m).
    index_used, window_used : float
        The structural index, and the window's width in metres.
    """

    solutions: Table
    index_used: float
    window_used: float


@public
def euler_deconvolution(
    grid: Grid,
    structural_index: float | None = None,
    window: float | None = None,
    *,
    height: float | None = None,
    max_error: float = 5.0,
    max_solutions: int = 50_000,
    lift: float | None = None,
    dem: Grid | None = None,
    clearance: float | None = None,
    **options: Unpack[Options],
) -> EulerSolutions:
    """Solve (r − r₀) · ∇f = N (b − f) for a source r₀ and a background b in each window.

    After Reid and others (1990), Geophysics 55, 80–91.

    Parameters
    ----------
    grid : Grid
        Level gravity or magnetics, in any CRS.
    structural_index : float
        N, from 0 to 4. By default the one that the best windows suggest.
    window : float
        Its width in metres. By default two or three times the depth of the sources.
    max_error : float
        Solutions whose depth is less sure than this percentage are dropped.
    max_solutions : int
        Beyond this, the surest are kept.
    clearance : float
        Instead of `height`, for a grid that follows the DEM this many metres above it. Then
        Z = ground + clearance − depth. Each window is still solved as if it were level.
    height, lift, dem
        As for `polar_transform`.
    """
    run = Run("euler", **options)
    if not 0 <= (run.number("structural_index", structural_index) or 0) <= _MOST_INDEX:
        raise InputError(tr("Give a structural index from 0 to 4, or none."))
    run.positive("max_error", max_error)
    run.whole("max_solutions", max_solutions, 1, _MOST_SOLUTIONS)
    run.refuse_both(height=height, clearance=clearance)
    if (clearance := run.number("clearance", clearance, least=0)) is not None and dem is None:
        raise needs(run.label("clearance"), run.label("dem"))
    reading = run.step(0, 0.05, tr("Reading the grid"))
    plane = Plane(grid, run, _BYTES_PER_CELL, reading, must_be_level=clearance is None)
    spread_of(plane.grid)  # refuses a flat grid
    warn_if_no_field(plane.source.unit, run)
    warn_of_changed_shapes(plane.source.steps, run)
    level, ground = _survey_and_ground(plane, height, dem, clearance, run)
    lift, window = choose_lift(lift, plane.grid, run), run.positive("window", window)
    euler = Euler(plane.grid, window, lift, run.step(0.05, 0.3, tr("Filtering")))
    window, likely = run.setting("window", window, round(euler.window, 3)), None
    if structural_index is None:
        likely = euler.likely_index(run.step(0.3, 0.4, tr("Solving")))
        if likely is None:
            likely = 1
            run.warn(tr("The grid shows no structural index, so 1 is used. Give your own."))
    index = run.setting("structural_index", structural_index, likely)
    most = int(run.setting("max_solutions", max_solutions))
    tolerance = run.setting("max_error", max_error) / 100
    found = euler.solve(index, tolerance, most, run.step(0.4, 1, tr("Solving")))
    count = len(found.depth)
    run.tell(tr("Solutions"), tr("{kept:,} kept of {all:,}", kept=count, all=found.windows))
    if not count:
        run.warn(tr("No solution is sure enough. Try a wider window, or allow a greater error."))

    points = np.column_stack([found.easting, found.northing, level - found.depth])
    if clearance is None:
        below_ground = ground.columns(points)
    else:
        flown, below_ground = ground.under_drape(points[:, :2], found.depth, clearance)
        points[:, 2] = flown - found.depth
        level = float(np.median(flown)) if count else level  # where the chart draws the map
    columns = {
        "depth": found.depth,
        "depth_error": found.depth_error,
        "background": found.background,
        "index": np.full(count, index),
        **below_ground,
    }
    title, crs = tr("Euler solutions of {name}", name=plane.name), plane.source.crs
    steps = (*plane.source.steps, run.record())
    story, under_ground = run.story(title, plane.unit), below_ground.get("depth_below_ground")
    return EulerSolutions(
        record=run.record(),
        draw=lambda _: depth_report(story, points, found.depth, under_ground, plane.grid, level),
        solutions=located_table(title, in_crs(points, plane.frame, crs), columns, crs, steps),
        index_used=index,
        window_used=window,
    )


def _survey_and_ground(
    plane: Plane, height: float | None, dem: Grid | None, clearance: float | None, run: Run
) -> tuple[float, Ground]:
    """The survey's height: above the datum if it is level, or else above the ground."""
    if clearance is None:
        height = grid_height(plane, height, run)
    else:
        height = run.setting("clearance", clearance)
        if plane.source.height is not None:
            run.warn(
                tr(
                    "The grid is recorded as level at {height:g} m, but is taken to follow the "
                    "ground. If it is level, clear “{name}”.",
                    height=plane.source.height,
                    name=run.label("clearance"),
                )
            )
    cure = tr(
        "Give “{height}” if the grid is level, or “{clearance}” if it follows the ground.",
        height=run.label("height"),
        clearance=run.label("clearance"),
    )
    return height or 0.0, Ground(dem, plane.frame, height, run, cure)
