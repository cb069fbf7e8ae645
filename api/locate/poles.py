"""Poles from a grid, and back from a table."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...formats.coordinates import Frame
from ...i18n import grouped, tr
from ...numerics.errors import InputError
from ...numerics.locating import poles as crossings
from ...numerics.locating.poles import Kind, Poles, polygon_sizes
from ...numerics.locating.scales import noise_left, noise_of
from ...numerics.locating.vectors import attraction
from ...reports.chart import Cloud, chart_report
from ...reports.palette import kind_names
from ..data.grids import Grid
from ..data.results import Result
from ..data.tables import Table
from ..public import public
from ..support.gravity import as_gravity, choose_lift, record_background
from ..support.ground import Ground, grid_height
from ..support.lost_mass import SEPARATED
from ..support.planes import Plane
from ..support.run import Options, Run, Unpack
from .underground import KIND_NAMES, MOST_FEATURES, in_crs, located_table, require_few_features
from .vectors import BYTES_PER_CELL

MEASURES = ("size", "scatter", "error", "offset", "area")
POLE_NUMBERS = ("mass_kg", "depth", *MEASURES)
_MOST_SIZES, _FEWEST_POLES = 1000, 100
# Poles from elsewhere may not say what ground each stands for. It is then depth² over this.
_POLES_IN_A_SQUARE_DEPTH = 20


@public
@dataclass(frozen=True, eq=False)
class PolarTransformation(Result):
    """Poles under a grid.

    Attributes
    ----------
    poles : Table
        3D points with kind, mass_kg, depth, size, scatter, error, offset, area and focused; and
        with a DEM, ground and depth_below_ground (m).
    poles_found, poles_written : int
        How many there were, and how many of the surest are in the table.
    """

    poles: Table
    poles_found: int
    poles_written: int


@public
def polar_transform(
    grid: Grid,
    *,
    height: float | None = None,
    min_size: float | None = None,
    max_size: float | None = None,
    sizes: int | None = None,
    background: float | None = None,
    max_poles: int = 200_000,
    lift: float | None = None,
    dem: Grid | None = None,
    separated: bool = False,
    **options: Unpack[Options],
) -> PolarTransformation:
    """Find where the attraction vectors at the corners of each square cross.

    Each such pole has the mass |g| r² / G. After Prostolupov and Tarantin (2012).

    Parameters
    ----------
    grid : Grid
        Level vertical gravity, with at most a plane removed. With no unit, mGal is assumed.
    height : float
        Of the grid, in metres, for the poles' Z. By default the grid's own, or else 0.
    min_size, max_size : float
        The sides of the squares, in metres. By default they suit the depth of the sources.
    sizes : int
        How many sizes. By default five, or every whole number of cells between given limits.
    background : float
        The field far from the anomalies, in the grid's unit. By default an estimated plane.
    max_poles : int
        Beyond this, the surest of each kind are kept.
    lift : float
        Metres to continue up first, against noise. Depths are still from the grid.
    dem : Grid
        Ground heights, in any CRS, for depths below the ground. The grid's height must be known.
    separated : bool
        The grid is a residual on purpose, so the mass that it has lost is noted, and no warning.
    """
    run = Run("polartransform", **options)
    if separated:
        run.switch(SEPARATED, separated)
    limits = run.positive("min_size", min_size), run.positive("max_size", max_size)
    count = run.whole("sizes", sizes, 1, _MOST_SIZES) or 0
    run.whole("max_poles", max_poles, _FEWEST_POLES, MOST_FEATURES)
    plane = Plane(grid, run, BYTES_PER_CELL, run.step(0, 0.05, tr("Reading the grid")))
    gravity = as_gravity(plane, background, run)
    height = grid_height(plane, height, run)
    ground, level = Ground(dem, plane.frame, height, run), height or 0.0
    cells, lift = gravity.grid, choose_lift(lift, gravity.grid, run)
    polygon_sizes(cells, *limits, count)  # refuses before the long work
    fitting = run.step(0.05, 0.4, tr("Fitting point masses"))
    vectors = attraction(cells, gravity.background, lift, fitting)
    record_background(vectors.background, gravity.unit, run, gravity.mgal)
    sides = polygon_sizes(replace(cells, values=vectors.down), *limits, count)
    run.tell(tr("Polygon sizes (m)"), ", ".join(f"{side * cells.cell:.5g}" for side in sides))
    noise = noise_left(noise_of(cells.values), lift, cells.cell)
    most, crossing = (
        int(run.setting("max_poles", max_poles)),
        run.step(0.4, 1, tr("Crossing the vectors")),
    )
    poles, found = crossings.polar_transform(vectors, sides, most, noise, crossing)
    run.tell(tr("Poles"), tr("{kept:,} kept of {all:,}", kept=len(poles), all=found))
    for name, number in zip(kind_names().values(), np.bincount(poles.kind, minlength=len(Kind))):
        run.tell(name, grouped(number))
    focused = poles.focused
    if not focused.any():
        run.warn(tr("No pole is in focus. The grid may be noise; try larger polygons."))

    points, title = poles.points + (0, 0, level), _title(plane.name)
    columns = {
        "kind": KIND_NAMES[poles.kind],
        "mass_kg": poles.mass,
        "depth": poles.depth,
        **{name: getattr(poles, name) for name in MEASURES},
        "focused": focused.astype(int),
        **ground.columns(points),
    }
    crs, steps = plane.source.crs, (*plane.source.steps, run.record())
    table = located_table(title, in_crs(points, plane.frame, crs), columns, crs, steps)
    cloud, story = Cloud(title, points, columns["kind"], ~focused), run.story(title, gravity.unit)
    return PolarTransformation(
        record=run.record(),
        draw=lambda _: chart_report(story, [cloud], plane.grid, level),
        poles=table,
        poles_found=found,
        poles_written=len(poles),
    )


@dataclass(frozen=True, eq=False)
class PlacedPoles:
    poles: Poles
    height: float  # of the grid that they came from
    frame: Frame


def place_poles(table: Table, frame: Frame | None, run: Run) -> PlacedPoles:
    if not isinstance(table, Table) or not {"kind", "mass_kg", "depth"} <= set(table.columns):
        raise InputError(
            tr(
                "The layer lacks the fields kind, mass_kg and depth. Choose the poles from “Polar "
                "transformation”."
            )
        )
    require_few_features(len(table))
    names = [name for name in POLE_NUMBERS if name in table.columns]
    numbers, xyz = {name: table.numbers(name) for name in names}, table.xyz
    codes = {name: code for code, name in enumerate(KIND_NAMES)}
    kind = np.array([codes.get(label, -1) for label in table["kind"]], int)
    whole = (kind >= 0) & np.isfinite([*xyz.T[:2], *numbers.values()]).all(axis=0)
    if not whole.any():
        raise InputError(tr("The layer has no poles. Check its selection and filter."))
    if not whole.all():
        run.warn(tr("Skipped {count:,} rows that are not whole poles.", count=int((~whole).sum())))
    (x, y, z), numbers = xyz[whole].T, {name: each[whole] for name, each in numbers.items()}
    frame = frame or run.frame_for(x, y, table.crs)
    run.compare_crs(table.name, table.crs, frame)
    depth = numbers["depth"]
    numbers["area"] = np.abs(numbers.get("area", depth**2 / _POLES_IN_A_SQUARE_DEPTH))
    measures = (numbers.get(name, np.zeros(len(depth))) for name in MEASURES)
    poles = Poles(*frame.enter(x, y, table.crs), depth, kind[whole], numbers["mass_kg"], *measures)
    height = round(float(np.median(np.nan_to_num(z + depth))), 6)
    return PlacedPoles(poles[np.isfinite(poles.easting) & (poles.mass != 0)], height, frame)


def _title(grid: str) -> str:
    return tr("Poles of {name}", name=grid)


def grid_name(poles: str) -> str:
    """Of the grid that poles of this name came from. Their own, if they have been renamed."""
    before, after = _title("\0").split("\0")
    # A second run's layers are numbered.
    found = re.fullmatch(rf"(?:\(\d+\) )?{re.escape(before)}(.+){re.escape(after)}", poles)
    return found[1] if found else poles
