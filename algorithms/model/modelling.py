"""The steps of lodeline:forwardmodel."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.rasters.band import Labels
from ...formats.rasters.lattice import Lattice
from ...i18n import tr
from ...numerics.equivalent.prediction import check_cover
from ...numerics.errors import InputError
from ...numerics.forward.bodies import gravity, total_field
from ...numerics.layout import Bounds
from ...numerics.memory import require_room_for_cells
from ...numerics.progress import Progress, portion
from ...numerics.rounding import just_above, round_step
from ...reports.maps import Cells
from ...reports.palette import equal_area_breaks
from ...reports.reduction import grid_report
from ..inputs.bodies import MainField, Model, read_model
from ..inputs.frames import warn_if_one_lacks_a_crs
from ..inputs.grids import open_raster
from ..inputs.stations import read_points
from ..inputs.targets import choose_heights, choose_layout, given_extent
from ..job import Job
from ..outputs.layers import write_extended
from ..outputs.look import Look, Style

_CELLS_ACROSS = 300
_BYTES_PER_CELL = 160


@dataclass(frozen=True)
class _Anomaly:
    model: Model
    main: MainField | None
    name: str
    unit: str

    def at(
        self, easting: np.ndarray, northing: np.ndarray, upward: np.ndarray, progress: Progress
    ) -> np.ndarray:
        if self.main is None:
            return gravity(self.model.bodies, easting, northing, upward, progress)
        angles = self.main.inclination, self.main.declination + self.model.north
        return total_field(self.model.bodies, easting, northing, upward, *angles, progress)


def model_bodies(job: Job) -> None:
    outputs = job.outputs
    if not job.given("INPUT"):
        outputs.skip("POINTS")
    if job.given("INPUT") != outputs.wants("POINTS"):
        raise InputError(
            tr("There are points to compute at. Give “Modelled points” a destination.")
        )
    on_grid = outputs.wants("OUTPUT") or outputs.wants("REPORT")
    if not (on_grid or outputs.wants("POINTS")):
        raise InputError(tr("There is nothing to write. Give “Modelled grid” a destination."))
    main = _main_field(job) if job.choice("FIELD") == 1 else None
    model = read_model(job, main, job.step(0, 0.05, tr("Reading the bodies")))
    if main:
        job.tell(tr("True north"), tr("{angle:+.2f}° from grid north", angle=model.north))
        anomaly = _Anomaly(model, main, tr("Modelled total field"), "nT")
    else:
        anomaly = _Anomaly(model, None, tr("Modelled gravity"), "mGal")
    job.tell(tr("Quantity"), f"{anomaly.name} ({anomaly.unit})")
    middle = 0.05 if not on_grid else 0.7 if outputs.wants("POINTS") else 1
    if on_grid:
        _on_grid(job, anomaly, job.step(0.05, middle, tr("Computing the grid")))
    if outputs.wants("POINTS"):
        _at_points(job, anomaly, job.step(middle, 1, tr("Computing the field")))


def _main_field(job: Job) -> MainField:
    inclination = job.number("INCLINATION")
    if inclination is None or abs(inclination) > 90:
        raise InputError(
            tr("Magnetics need the main field's inclination. Give one from −90 to 90.")
        )
    intensity = job.positive("INTENSITY")
    main = MainField(inclination, job.number("DECLINATION") or 0.0, intensity or 50_000.0)
    job.tell(
        tr("Main field"),
        tr(
            "{intensity:,.0f} nT, inclination {inclination:g}°, declination {declination:g}°",
            intensity=main.intensity,
            inclination=main.inclination,
            declination=main.declination,
        ),
    )
    return main


def _on_grid(job: Job, anomaly: _Anomaly, progress: Progress) -> None:
    frame = anomaly.model.frame
    corners = np.vstack([body.shape.box_corners for body in anomaly.model.bodies])
    low, high = corners.min(axis=0), corners.max(axis=0)
    relief = float(max(high[2] - low[2], (high - low).max() / 10))
    level = 0.0 if high[2] < 0 else just_above(high[2] + relief / 10, relief)
    heights = choose_heights(job, frame, level)
    above = level if callable(heights.upward) else heights.upward
    margin = max(2 * abs(above - low[2]), relief)
    lattice = _cells(
        job, anomaly.model, (low[0] - margin, low[1] - margin, high[0] + margin, high[1] + margin)
    )

    easting, northing = lattice.centres(frame, portion(progress, 0, 0.05))
    upward = heights.at(easting.ravel(), northing.ravel()).reshape(easting.shape)
    known, values = np.isfinite(upward + easting), np.full(easting.shape, np.nan)
    check_cover(known.size, int(known.sum()), job.warn)
    values[known] = anomaly.at(
        easting[known], northing[known], upward[known], portion(progress, 0.1, 0.9)
    )
    title = f"{anomaly.name} {heights.place}"
    if job.outputs.wants("OUTPUT"):
        main = (
            {key.upper(): repr(value) for key, value in vars(anomaly.main).items()}
            if anomaly.main
            else {}
        )
        labels = Labels(title, anomaly.unit, {**heights.tags, **main})
        job.outputs.grid("OUTPUT", values, lattice, labels, Look.ANOMALY, portion(progress, 0.9, 1))
    if job.outputs.wants("REPORT"):
        story = job.story(title, anomaly.unit, f"{anomaly.name} ({anomaly.unit})")
        job.outputs.page("REPORT", grid_report(story, Cells.thinned(easting, northing, values)))


def _cells(job: Job, model: Model, around: Bounds) -> Lattice:
    if job.given("GRID"):
        job.refuse_both("GRID", "CELL_SIZE")
        job.refuse_both("GRID", "EXTENT")
        raster = open_raster(job, "GRID")
        warn_if_one_lacks_a_crs(job, raster.name, raster.lattice.crs, model.frame)
        lattice = raster.lattice
        job.tell(tr("Grid"), tr("the cells of “{raster}”", raster=raster.name))
    else:
        west, south, east, north = bounds = given_extent(job, model.frame) or around
        size = round_step(max(east - west, north - south, 1e-6) / _CELLS_ACROSS)
        lattice = Lattice.of_layout(choose_layout(job, model.frame, bounds, size), model.frame)
    require_room_for_cells(lattice.rows * lattice.columns, _BYTES_PER_CELL, job.memory_limit())
    return lattice


def _at_points(job: Job, anomaly: _Anomaly, progress: Progress) -> None:
    points = read_points(job, portion(progress, 0, 0.2), anomaly.model.frame)
    values = anomaly.at(points.easting, points.northing, points.upward, portion(progress, 0.2, 0.8))
    columns = {"modelled": points.for_every_row(values)}
    names = write_extended(job, "POINTS", points.table, columns, portion(progress, 0.8, 1))
    style = Style(Look.VALUES, equal_area_breaks(values), (names["modelled"],), anomaly.unit)
    job.outputs.present("POINTS", tr("{name} at points", name=anomaly.name), style)
