"""From observed gravity to its anomalies."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...formats.rasters.surface import metres_in
from ...i18n import grouped, tr
from ...numerics.corrections import gravity
from ...numerics.corrections.terrain import terrain_correction
from ...numerics.errors import InputError
from ..inputs.earth import read_on_earth
from ..inputs.frames import warn_if_one_lacks_a_crs
from ..inputs.gravity import density
from ..inputs.planes import InputPlane
from ..inputs.stations import Points
from ..job import Job
from .added import deliver_added

_UNITS = {"mGal": 1.0, "µm/s²": 0.1, "µGal": 0.001, "Gal": 1e3, "m/s²": 1e5}
_LARGEST_ANOMALY = 1500.0


def deliver_anomalies(job: Job) -> None:
    density(job, "DENSITY")
    job.positive("DENSITY")
    rock, radius = job.setting("DENSITY"), job.positive("TERRAIN_RADIUS") or gravity.CAP_RADIUS
    points = read_on_earth(job, job.step(0, 0.1, tr("Reading the points")))
    latitude, height = points.northing, points.upward
    normal = gravity.normal_gravity(latitude, gravity.Ellipsoid(job.option("ELLIPSOID")))
    expected = (
        normal
        - gravity.free_air(latitude, height)
        - job.switch("ATMOSPHERE") * gravity.atmosphere(height)
    )
    free_air = _in_mgal(job, points.column("VALUE_FIELD"), expected) - expected
    slab, cap = gravity.slab(height, rock), job.switch("CAP") * gravity.cap(height, rock)
    columns = {
        "normal": normal,
        "free_air": free_air,
        "slab": slab,
        "cap": cap,
        "bouguer": free_air - slab - cap,
    }
    shown, title = "bouguer", tr("Bouguer anomaly")
    if job.given("DEM"):
        columns["terrain"] = _terrain(job, points, rock, radius)
        columns["complete"] = columns["bouguer"] + columns["terrain"]
        shown, title = "complete", tr("Complete Bouguer anomaly")
    deliver_added(
        job, points, columns, shown, title, "mGal", job.step(0.9, 1, tr("Writing the results"))
    )


def _in_mgal(job: Job, observed: np.ndarray, expected: np.ndarray) -> np.ndarray:
    for unit, mgal in _UNITS.items():
        wild = np.abs(observed * mgal - expected) > _LARGEST_ANOMALY
        if wild.mean() < 0.5:
            job.tell(tr("Unit of the values"), unit)
            if wild.any():
                job.warn(
                    tr(
                        "{count:,} readings are too far from normal gravity to be true. Check "
                        "them.",
                        count=int(wild.sum()),
                    )
                )
            return observed * mgal
    job.warn(
        tr(
            "The readings are not absolute gravity, so the anomalies have an arbitrary level. If "
            "they are anomalies already, do not use this algorithm."
        )
    )
    return observed


def _terrain(job: Job, points: Points, rock: float, radius: float) -> np.ndarray:
    plane = InputPlane(job, 80, job.step(0.1, 0.2, tr("Reading the grid")), name="DEM")
    crs, xyz = points.table.crs, points.table.xyz[points.rows]
    warn_if_one_lacks_a_crs(job, plane.name, crs, plane.frame)
    dem = replace(
        plane.grid,
        values=plane.grid.values * metres_in(plane.raster.info.unit, plane.raster.lattice.crs),
    )
    stations = np.column_stack([*plane.frame.enter(xyz[:, 0], xyz[:, 1], crs), points.upward])
    stations[np.isnan(stations).any(axis=1), :2] = 1e15
    cells, shape = dem.cells_at(stations[:, 0], stations[:, 1]).T, np.array(dem.values.shape)
    ground = dem.values[tuple(np.clip(np.rint(cells), 0, shape - 1).astype(int).T)]
    inset = (np.minimum(cells + 0.5, shape - 0.5 - cells) * dem.steps).min(axis=1)
    on = (inset >= 0) & np.isfinite(ground)
    if not on.any():
        raise InputError(
            tr(
                "“{name}” covers none of the survey. Check its place and its CRS.",
                name=job.label("DEM"),
            )
        )
    if not on.all():
        job.warn(
            tr(
                "{count:,} stations are off the DEM, and have no terrain correction.",
                count=int((~on).sum()),
            )
        )
    above = float(np.median((points.upward - ground)[on]))
    job.tell(tr("Stations above the DEM (median)"), f"{above:.1f} m")
    job.tell(tr("DEM beyond the outermost station"), f"{grouped(inset[on].min())} m")
    if job.switch("ON_DEM"):
        stations[on, 2] = ground[on]
    elif abs(above) > 10:
        job.warn(
            tr(
                "The stations and the DEM differ by {gap:.0f} m, which inflates the terrain "
                "correction. Check their datums and units.",
                gap=above,
            )
        )
    if np.isnan(plane.values).any():
        job.warn(tr("The DEM has holes. They are taken as level with each station."))
    if not (curved := job.switch("CURVED")) and min(radius, dem.size / 2) > 50_000:
        job.warn(
            tr(
                "The terrain reaches beyond 50 km. Curve it with the Earth, under the advanced "
                "parameters."
            )
        )
    progress = job.step(0.2, 0.9, tr("Terrain correction"))
    return terrain_correction(dem, stations, rock, job.setting("TERRAIN_RADIUS"), curved, progress)
