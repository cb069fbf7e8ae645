"""The anomaly of drawn bodies."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...formats.body_fields import BODY_FIELDS
from ...formats.rasters.lattice import Lattice
from ...i18n import tr
from ...numerics.equivalent.prediction import check_cover
from ...numerics.errors import InputError, not_one_of
from ...numerics.forward.bodies import gravity, total_field
from ...numerics.layout import Bounds
from ...numerics.memory import require_room_for_cells
from ...numerics.progress import Progress, portion
from ...numerics.rounding import just_above, round_step
from ...reports.maps import Cells
from ...reports.page import Page
from ...reports.reduction import grid_report
from ..data.features import Features
from ..data.grids import Grid, as_grid
from ..data.results import Result
from ..data.stations import Stations
from ..data.tables import Table
from ..public import public
from ..support.placing import place
from ..support.run import Choice, Options, Run, Unpack
from ..support.targets import Extent, Target
from .bodies import InducingField, Model, build_model

_CELLS_ACROSS = 300
_BYTES_PER_CELL = 160
_USUAL_INTENSITY = 50_000.0  # nT, as at middle latitudes
# The grid reaches this many depths beyond the bodies, where their gravity has fallen to a tenth.
_MARGIN_IN_DEPTHS = 2


class Field(IntEnum):
    GRAVITY = 0
    MAGNETIC = 1


class Lines(IntEnum):
    RODS = 0
    CYLINDERS = 1


@public
@dataclass(frozen=True, eq=False)
class Modelled(Result):
    """The anomaly of bodies, in mGal or nT.

    Attributes
    ----------
    grid : Grid or None
        Unless `gridded` was off.
    points : Table or None
        A row for each station, with modelled, if there were stations.
    """

    grid: Grid | None
    points: Table | None


@dataclass(frozen=True)
class _Anomaly:
    model: Model
    main: InducingField | None
    name: str
    unit: str

    def at(
        self, easting: np.ndarray, northing: np.ndarray, upward: np.ndarray, progress: Progress
    ) -> np.ndarray:
        if self.main is None:
            return gravity(self.model.bodies, easting, northing, upward, progress)
        angles = self.main.inclination, self.model.compass.bearing(self.main.declination)
        return total_field(self.model.bodies, easting, northing, upward, *angles, progress)


@public
def forward_model(
    bodies: Features,
    stations: Stations | None = None,
    *,
    field: Choice = "gravity",
    inclination: float | None = None,
    declination: float | None = None,
    intensity: float | None = None,
    lines: Choice = "rods",
    columns: dict[str, str] | None = None,
    target_height: float | None = None,
    target_surface: Grid | None = None,
    target_clearance: float | None = None,
    cell_size: float | None = None,
    extent: Extent | None = None,
    grid: Grid | None = None,
    gridded: bool = True,
    **options: Unpack[Options],
) -> Modelled:
    """The gravity or total-field anomaly of prisms, spheres, rods and cylinders, in closed form.

    Parameters
    ----------
    bodies : Features
        Polygons are upright prisms with the columns top and bottom. Points are spheres and lines
        rods, with radius, and height or Z. All are heights in metres. Gravity needs density
        (kg/m³) or a point's mass_kg; magnetics need susceptibility (SI), or remanence (A/m) with
        perhaps rem_inc and rem_dec.
    stations : Stations
        Points to compute at too, in any CRS.
    field : {"gravity", "magnetic"}
        Gravity is the downward pull.
    inclination, declination, intensity : float
        Of the main field, in degrees and nT. By default the last two are 0 and 50,000.
    lines : {"rods", "cylinders"}
        Rods are as long as drawn, and cylinders endless and level.
    columns : dict
        Other names for the bodies' columns, such as {"density": "rho"}.
    target_height, target_surface, target_clearance, cell_size, extent
        As for `reduce_points`. By default 300 cells across, at 0 m or above the bodies.
    grid : Grid
        Use its cells, instead of a cell size and an extent.
    gridded : bool
        If off, only the stations are computed.
    """
    run, main = Run("forwardmodel", **options), None
    inclination = run.number("inclination", inclination)
    declination = run.number("declination", declination)
    intensity = run.number("intensity", intensity, least=0)
    if run.choice("field", Field, field) == Field.MAGNETIC:
        main = _main_field(inclination, declination, intensity, run)
    endless = run.choice("lines", Lines, lines) == Lines.CYLINDERS
    if unknown := set(columns or ()) - set(BODY_FIELDS.values()):
        raise not_one_of("columns", min(unknown), BODY_FIELDS.values())
    named = {parameter: (columns or {}).get(usual) for parameter, usual in BODY_FIELDS.items()}
    reading = run.step(0, 0.05, tr("Reading the bodies"))
    model = build_model(bodies, named, main, endless, run, reading)
    if main:
        angle = model.compass.convergence
        run.tell(tr("True north"), tr("{angle:+.2f}° from grid north", angle=angle))
        anomaly = _Anomaly(model, main, tr("Modelled total field"), "nT")
    else:
        anomaly = _Anomaly(model, None, tr("Modelled gravity"), "mGal")
    run.tell(tr("Quantity"), f"{anomaly.name} ({anomaly.unit})")

    mapped, cells, table = None, None, None
    middle = 0.05 if not gridded else 1 if stations is None else 0.7
    if gridded:
        target = Target(target_height, target_surface, target_clearance, cell_size, extent)
        computing = run.step(0.05, middle, tr("Computing the grid"))
        mapped, cells = _on_grid(anomaly, target, grid, run, computing)
    if stations is not None:
        table = _at_stations(anomaly, stations, run, run.step(middle, 1, tr("Computing the field")))

    def draw(_: Progress) -> Page:
        label = f"{anomaly.name} ({anomaly.unit})"
        story = run.story(mapped.name if mapped else anomaly.name, anomaly.unit, label)
        if cells:
            return grid_report(story, cells)
        page = Page(story.title, story.warnings)
        page.parameters(story.facts)
        return page

    return Modelled(run.record(), draw, mapped, table)


def _main_field(
    inclination: float | None, declination: float | None, intensity: float | None, run: Run
) -> InducingField:
    if inclination is None or abs(inclination) > 90:
        raise InputError(
            tr("Magnetics need the main field's inclination. Give one from −90 to 90.")
        )
    intensity = run.positive("intensity", intensity) or _USUAL_INTENSITY
    main = InducingField(inclination, declination or 0.0, intensity)
    run.settings.update(vars(main))
    run.tell(
        tr("Main field"),
        tr(
            "{intensity:,.0f} nT, inclination {inclination:g}°, declination {declination:g}°",
            intensity=main.intensity,
            inclination=main.inclination,
            declination=main.declination,
        ),
    )
    return main


def _on_grid(
    anomaly: _Anomaly, target: Target, like: Grid | None, run: Run, progress: Progress
) -> tuple[Grid, Cells]:
    frame = anomaly.model.frame
    corners = np.vstack([body.shape.box_corners for body in anomaly.model.bodies])
    low, high = corners.min(axis=0), corners.max(axis=0)
    # A flat model is given a tenth of its width as relief, and the level a tenth of that as room.
    relief = float(max(high[2] - low[2], (high - low).max() / 10))
    level = 0.0 if high[2] < 0 else just_above(high[2] + relief / 10, relief)
    heights = target.heights(frame, level, run)
    above = level if callable(heights.upward) else heights.upward
    margin = max(_MARGIN_IN_DEPTHS * abs(above - low[2]), relief)
    around = low[0] - margin, low[1] - margin, high[0] + margin, high[1] + margin
    lattice = _lattice(anomaly.model, target, like, around, run)
    require_room_for_cells(lattice.rows * lattice.columns, _BYTES_PER_CELL, run.memory_gb)

    easting, northing = lattice.centres(frame, portion(progress, 0, 0.05))
    upward = heights.at(easting.ravel(), northing.ravel()).reshape(easting.shape)
    known, values = np.isfinite(upward + easting), np.full(easting.shape, np.nan)
    check_cover(known.size, int(known.sum()), run.warn)
    computing = portion(progress, 0.1, 1)
    values[known] = anomaly.at(easting[known], northing[known], upward[known], computing)
    grid = heights.grid(lattice, values, anomaly.name, unit=anomaly.unit, steps=(run.record(),))
    return grid, Cells.thinned(easting, northing, values)


def _lattice(model: Model, target: Target, like: Grid | None, around: Bounds, run: Run) -> Lattice:
    if like is not None:
        run.refuse_both(grid=like, cell_size=target.cell_size)
        run.refuse_both(grid=like, extent=target.extent)
        like = as_grid(like)
        run.compare_crs(like.title, like.crs, model.frame)
        run.tell(tr("Grid"), tr("the cells of “{raster}”", raster=like.title))
        return like.lattice
    west, south, east, north = bounds = target.bounds(model.frame) or around
    span = max(east - west, north - south, 1e-6)  # an empty extent is refused by the layout
    layout = target.layout(model.frame, bounds, round_step(span / _CELLS_ACROSS), run)
    return Lattice.of_layout(layout, model.frame)


def _at_stations(anomaly: _Anomaly, stations: Stations, run: Run, progress: Progress) -> Table:
    points = place(stations, run, portion(progress, 0, 0.2), anomaly.model.frame, values=False)
    values = anomaly.at(points.easting, points.northing, points.upward, portion(progress, 0.2, 1))
    title = tr("{name} at points", name=anomaly.name)
    return points.table(title, {"modelled": values}, {"modelled": anomaly.unit}, run)
