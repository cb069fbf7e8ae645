"""From observed gravity to its anomalies."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...formats.rasters.surface import metres_in
from ...i18n import grouped, tr
from ...numerics.corrections import gravity
from ...numerics.corrections.terrain import terrain_correction
from ..data.grids import Grid
from ..data.stations import Stations
from ..data.tables import Table
from ..public import public
from ..support.gravity import USUAL_DENSITY, checked_density
from ..support.placing import Placed, place_on_earth
from ..support.planes import Plane
from ..support.run import Choice, Options, Run, Unpack, covers_nothing

_MGAL_IN = {"mGal": 1.0, "µm/s²": 0.1, "µGal": 0.001, "Gal": 1e3, "m/s²": 1e5}
_LARGEST_ANOMALY = 1500.0  # mGal; no free-air anomaly on Earth comes near it
_DEM_BYTES_PER_CELL = 80
_MOST_DATUM_GAP = 10.0  # metres; more is another datum or unit, not the DEM's own error
_MOST_FLAT_REACH = 50_000.0  # metres; the ground there lies 200 m below the horizon
_NOWHERE = 1e15  # metres: a place that is off every DEM


@public
def gravity_anomaly(
    stations: Stations,
    density: float = USUAL_DENSITY,
    dem: Grid | None = None,
    *,
    ellipsoid: Choice = "grs80",
    cap: bool = True,
    atmosphere: bool = False,
    terrain_radius: float = 166_735.0,
    curved: bool = False,
    on_dem: bool = False,
    **options: Unpack[Options],
) -> Table:
    """The free-air and Bouguer anomalies of observed gravity on land.

    free_air = g − normal + the free-air term; bouguer = free_air − 2πGρh − cap;
    complete = bouguer + terrain. After Hinze and others (2005), Geophysics 70, J25–J32.

    Parameters
    ----------
    stations : Stations
        Absolute gravity, free of drift and tides, in a CRS that is tied to the Earth. The unit is
        known by the size of the values.
    density : float
        Of the rock between the stations and the datum, in kg/m³.
    dem : Grid
        Ground heights, for the terrain correction.
    ellipsoid : {"grs80", "wgs84", "grs67", "international_1930"}
        For normal gravity.
    cap : bool
        Use the spherical cap, and not the plain slab.
    atmosphere : bool
        Add the atmospheric correction.
    terrain_radius : float
        In metres, or as far as the DEM reaches.
    curved : bool
        Curve the far terrain with the Earth.
    on_dem : bool
        Put the stations on the DEM, for the terrain correction only.

    Returns
    -------
    Table
        A row for each station, with normal, free_air, slab, cap and bouguer in mGal; and with a
        DEM, terrain and complete.
    """
    run = Run("gravityanomaly", **options)
    rock = run.setting("density", run.positive("density", checked_density("density", density, run)))
    run.positive("terrain_radius", terrain_radius)
    points = place_on_earth(stations, run, run.step(0, 0.1, tr("Reading the points")))
    latitude, height = points.northing, points.upward
    normal = gravity.normal_gravity(latitude, run.option("ellipsoid", gravity.Ellipsoid, ellipsoid))
    air = run.switch("atmosphere", atmosphere) * gravity.atmospheric_correction(height)
    expected = normal - gravity.free_air_correction(latitude, height) - air
    free_air = _in_mgal(points.value, expected, run) - expected
    slab = gravity.bouguer_correction(height, rock)
    curvature = run.switch("cap", cap) * gravity.curvature_correction(height, rock)
    bouguer = free_air - slab - curvature
    columns = {
        "normal": normal,
        "free_air": free_air,
        "slab": slab,
        "cap": curvature,
        "bouguer": bouguer,
    }
    title, last = tr("Bouguer anomaly"), bouguer
    if dem is not None:
        terrain = _terrain(points, dem, rock, terrain_radius, curved, on_dem, run)
        title, last = tr("Complete Bouguer anomaly"), bouguer + terrain
        columns |= {"terrain": terrain, "complete": last}
    run.tell(title, f"{np.nanmin(last):.2f} … {np.nanmax(last):.2f} mGal")
    return points.table(title, columns, dict.fromkeys(columns, "mGal"), run)


def _in_mgal(observed: np.ndarray, expected: np.ndarray, run: Run) -> np.ndarray:
    for unit, mgal in _MGAL_IN.items():
        wild = np.abs(observed * mgal - expected) > _LARGEST_ANOMALY
        if wild.mean() < 0.5:
            run.tell(tr("Unit of the values"), unit)
            if wild.any():
                run.warn(
                    tr(
                        "{count:,} readings are too far from normal gravity to be true. Check "
                        "them.",
                        count=int(wild.sum()),
                    )
                )
            return observed * mgal
    run.warn(
        tr(
            "The readings are not absolute gravity, so the anomalies have an arbitrary level. If "
            "they are anomalies already, do not use this algorithm."
        )
    )
    return observed


def _terrain(
    points: Placed, dem: Grid, rock: float, radius: float, curved: bool, on_dem: bool, run: Run
) -> np.ndarray:
    reading = run.step(0.1, 0.2, tr("Reading the grid"))
    plane = Plane(dem, run, _DEM_BYTES_PER_CELL, reading, must_be_level=False)
    given = points.given
    run.compare_crs(plane.name, given.crs, plane.frame)
    metres = metres_in(plane.source.unit, plane.lattice.crs)
    heights = replace(plane.grid, values=plane.grid.values * metres)
    plan = plane.frame.enter(given.easting[points.rows], given.northing[points.rows], given.crs)
    stations = np.column_stack([*plan, points.upward])
    stations[np.isnan(stations).any(axis=1), :2] = _NOWHERE

    cells, shape = heights.cells_at(*stations.T[:2]).T, np.array(heights.values.shape)
    ground = heights.values[tuple(np.clip(np.rint(cells), 0, shape - 1).astype(int).T)]
    inset = (np.minimum(cells + 0.5, shape - 0.5 - cells) * heights.steps).min(axis=1)
    on = (inset >= 0) & np.isfinite(ground)
    if not on.any():
        raise covers_nothing(run.label("dem"))
    if not on.all():
        run.warn(
            tr(
                "{count:,} stations are off the DEM, and have no terrain correction.",
                count=int((~on).sum()),
            )
        )
    above = float(np.median((points.upward - ground)[on]))
    run.tell(tr("Stations above the DEM (median)"), f"{above:.1f} m")
    run.tell(tr("DEM beyond the outermost station"), f"{grouped(inset[on].min())} m")
    if run.switch("on_dem", on_dem):
        stations[on, 2] = ground[on]
    elif abs(above) > _MOST_DATUM_GAP:
        run.warn(
            tr(
                "The stations and the DEM differ by {gap:.0f} m, which inflates the terrain "
                "correction. Check their datums and units.",
                gap=above,
            )
        )
    if np.isnan(plane.values).any():
        run.warn(tr("The DEM has holes. They are taken as level with each station."))
    radius = run.setting("terrain_radius", radius)
    if not run.switch("curved", curved) and min(radius, heights.size / 2) > _MOST_FLAT_REACH:
        run.warn(
            tr(
                "The terrain reaches beyond 50 km. Curve it with the Earth, under the advanced "
                "parameters."
            )
        )
    progress = run.step(0.2, 1, tr("Terrain correction"))
    return terrain_correction(heights, stations, rock, radius, bool(curved), progress)
