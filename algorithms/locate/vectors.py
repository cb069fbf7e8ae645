"""Attraction vectors from a grid or from fitted sources."""

from __future__ import annotations

import numpy as np

from ...formats.rasters.band import Labels
from ...formats.rasters.lattice import Lattice
from ...i18n import tr
from ...numerics.data import PlaneGrid
from ...numerics.equivalent.prediction import predict_grid
from ...numerics.errors import InputError
from ...numerics.locating.vectors import Vectors, attraction
from ...numerics.memory import require_room_for_cells
from ...reports.bodies import vector_report
from ..inputs.gravity import mgal_in, read_gravity
from ..inputs.planes import InputPlane
from ..inputs.sources import read_sources
from ..inputs.targets import choose_layout
from ..job import Job
from ..outputs.look import Look

BYTES_PER_CELL = 160


def deliver_vectors(job: Job) -> None:
    job.refuse_both("INPUT", "SOURCES")
    if not (job.given("INPUT") or job.given("SOURCES")):
        raise InputError(tr("Choose a grid, or fitted sources."))
    vectors, bands, lattice, name, unit = (_of_grid if job.given("INPUT") else _of_sources)(job)
    title = tr("Attraction of {name}", name=name)
    labels = Labels(title, unit, job.settings, ("east", "north", "down"))
    job.outputs.grid("OUTPUT", bands, lattice, labels, Look.ANOMALY, job.step(0.9, 0.97))
    if job.outputs.wants("REPORT"):
        job.outputs.page("REPORT", vector_report(job.story(title, unit), vectors))


def _fitted(job: Job, grid: PlaneGrid, background: float | None) -> Vectors:
    vectors = attraction(grid, background, 0, job.step(0.4, 0.9, tr("Fitting point masses")))
    job.setting("BACKGROUND", vectors.background)
    return vectors


def _of_grid(job: Job) -> tuple[Vectors, np.ndarray, Lattice, str, str]:
    for name in ("CELL_SIZE", "EXTENT"):
        job.refuse_both("INPUT", name)
    plane = InputPlane(job, BYTES_PER_CELL, job.step(0, 0.4, tr("Reading the grid")))
    unit = read_gravity(job, plane).unit
    if job.given("HEIGHT"):
        job.settings["TARGET_HEIGHT"] = repr(job.setting("HEIGHT"))
    vectors = _fitted(job, plane.grid, job.number("BACKGROUND"))
    # As in the derivatives, east and north are the raster's own axes.
    turned = plane.back(vectors.east) + 1j * plane.back(vectors.north)
    turned *= np.exp(1j * np.radians(plane.own_north()))
    bands = np.array([turned.real, turned.imag, plane.back(vectors.down)])
    return vectors, bands, plane.raster.lattice, plane.name, unit


def _of_sources(job: Job) -> tuple[Vectors, np.ndarray, Lattice, str, str]:
    """Those sources give the field, not its potential, so their gradient is no attraction."""
    stored = read_sources(job, job.step(0, 0.1, tr("Reading the sources")))
    sources, unit = stored.sources, mgal_in(job, job.unit() or stored.unit)[0]
    height = job.setting("HEIGHT", sources.height)
    job.settings["TARGET_HEIGHT"] = repr(height)
    layout = choose_layout(job, stored.frame, sources.bounds, sources.cell_size)
    require_room_for_cells(layout.rows * layout.columns, BYTES_PER_CELL, job.memory_limit())
    step = job.step(0.1, 0.4, tr("Computing the grid"))
    level = predict_grid(sources, layout, height, progress=step, warn=job.warn)
    if min(level.values.shape) < 4:
        raise InputError(tr("The grid is under {least} cells wide. Use a larger one.", least=4))
    basis = np.array([[0, -1], [1, 0]]) * layout.cell_size
    grid = PlaneGrid(level.values, basis, (layout.easting[0], layout.northing[0]))
    vectors = _fitted(job, grid, job.number("BACKGROUND"))
    bands = np.array([vectors.east, vectors.north, vectors.down])
    return (
        vectors,
        bands,
        Lattice.of_layout(layout, stored.frame),
        stored.field or tr("Field"),
        unit,
    )
