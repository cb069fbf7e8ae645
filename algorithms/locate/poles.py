"""Poles from a grid, and to and from a layer."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...formats.coordinates import Frame
from ...i18n import grouped, tr
from ...numerics.errors import InputError
from ...numerics.locating.poles import Kind, Poles, polar_transform, polygon_sizes
from ...numerics.locating.scales import noise_left, noise_of
from ...numerics.locating.vectors import attraction
from ...numerics.progress import Progress
from ...reports.chart import Cloud, chart_report
from ...reports.palette import kind_names
from ..inputs.clouds import MOST_FEATURES
from ..inputs.frames import warn_if_one_lacks_a_crs, working_frame
from ..inputs.gravity import grid_height, lift_of, read_gravity
from ..inputs.planes import InputPlane
from ..inputs.table import open_source, read_table
from ..job import Job
from ..outputs.located import write_located
from ..outputs.look import Look
from .vectors import BYTES_PER_CELL

KIND_NAMES = np.array([kind.name.lower() for kind in Kind])
_MEASURES = ("size", "scatter", "error", "offset", "area")


def deliver_poles(job: Job) -> dict[str, Any]:
    plane = InputPlane(job, BYTES_PER_CELL, job.step(0, 0.05, tr("Reading the grid")))
    gravity, height = read_gravity(job, plane), grid_height(job, plane)
    grid, lift = gravity.grid, lift_of(job, gravity.grid)
    wanted = job.positive("MIN_SIZE"), job.positive("MAX_SIZE"), int(job.positive("SIZES") or 0)
    polygon_sizes(grid, *wanted)  # refuses before the long work
    fitting = job.step(0.05, 0.35, tr("Fitting point masses"))
    vectors = attraction(grid, gravity.background, lift, fitting)
    job.setting("BACKGROUND", vectors.background / gravity.mgal)
    sizes = polygon_sizes(replace(grid, values=vectors.down), *wanted)
    job.tell(tr("Polygon sizes (m)"), ", ".join(f"{size * grid.cell:.5g}" for size in sizes))
    noise, most = noise_left(noise_of(grid.values), lift, grid.cell), int(job.setting("MAX_POLES"))
    crossing = job.step(0.35, 0.8, tr("Crossing the vectors"))
    poles, found = polar_transform(vectors, sizes, most, noise, crossing)
    job.tell(tr("Poles"), tr("{kept:,} kept of {all:,}", kept=len(poles), all=found))
    for name, count in zip(kind_names().values(), np.bincount(poles.kind, minlength=len(Kind))):
        job.tell(name, grouped(count))
    focused = poles.focused
    if not focused.any():
        job.warn(tr("No pole is in focus. The grid may be noise; try larger polygons."))

    points, title = poles.points + (0, 0, height), tr("Poles of {name}", name=plane.name)
    columns = {
        "kind": KIND_NAMES[poles.kind],
        "mass_kg": poles.mass,
        "depth": poles.depth,
        **{name: getattr(poles, name) for name in _MEASURES},
        "focused": focused.astype(int),
    }
    writing = job.step(0.8, 0.97, tr("Writing the results"))
    write_located(
        job, points, plane.frame, plane.raster.lattice.crs, columns, title, Look.POLES, writing
    )
    if job.outputs.wants("REPORT"):
        cloud = Cloud(title, points, columns["kind"], ~focused)
        job.outputs.page(
            "REPORT", chart_report(job.story(title, gravity.unit), [cloud], plane.grid, height)
        )
    return {"POLES_FOUND": found, "POLES_WRITTEN": len(poles)}


@dataclass(frozen=True, eq=False)
class PoleLayer:
    name: str
    poles: Poles
    height: float  # of the grid that they came from
    frame: Frame
    crs: str


def read_poles(job: Job, frame: Frame | None, progress: Progress) -> PoleLayer:
    source = open_source(job, "INPUT")
    names = source.fields().names()
    if not {"kind", "mass_kg", "depth"} <= set(names):
        raise InputError(
            tr(
                "The layer lacks the fields kind, mass_kg and depth. Choose the poles from “Polar "
                "transformation”."
            )
        )
    if source.featureCount() > MOST_FEATURES:
        raise InputError(
            tr("The layers hold over {most:,} features. Filter them.", most=MOST_FEATURES)
        )
    fields = ["mass_kg", "depth", *(name for name in _MEASURES if name in names)]
    table = read_table(job, "INPUT", source, fields, progress, "kind")
    codes = {name: code for code, name in enumerate(KIND_NAMES)}
    kind = np.array([codes.get(label, -1) for label in table.labels], int)
    whole = (kind >= 0) & np.isfinite([*table.xyz.T[:2], *table.numbers.values()]).all(axis=0)
    if not whole.any():
        raise InputError(tr("The layer has no poles. Check its selection and filter."))
    if not whole.all():
        job.warn(tr("Skipped {count:,} rows that are not whole poles.", count=int((~whole).sum())))
    (x, y, z), numbers = table.xyz[whole].T, {name: table.numbers[name][whole] for name in fields}
    if frame is None:
        frame = working_frame(job, x, y, source.sourceCrs())
    warn_if_one_lacks_a_crs(job, source.sourceName(), table.crs, frame)
    depth = numbers["depth"]
    # Poles from elsewhere may not say what ground each stands for.
    numbers["area"] = np.abs(numbers.get("area", depth**2 / 20))
    poles = Poles(
        *frame.enter(x, y, table.crs or job.crs("CRS")),
        depth,
        kind[whole],
        numbers["mass_kg"],
        *(numbers.get(name, 0 * depth) for name in _MEASURES),
    )
    height = float(np.median(np.nan_to_num(z + depth)))
    poles = poles[np.isfinite(poles.easting) & (poles.mass != 0)]
    return PoleLayer(
        source.sourceName(), poles, round(height, 6), frame, table.crs or job.crs("CRS")
    )
