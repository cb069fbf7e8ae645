"""The pictures that need no QGIS."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from PIL import Image

from helpers import networks
from lodeline import api
from lodeline.reports import palette

from . import surveys
from .images import from_report
from .panels import (
    Panel,
    cells_of,
    centres_of,
    draw_outlines,
    grid_panel,
    points_panel,
    side_by_side,
)

_HOUR = 3600


def _unheard(warning: str) -> None:
    """For warnings that are expected, and are no part of the picture."""


def bouguer_anomaly() -> Image.Image:
    """From the readings that would give the sample's anomaly."""
    sample = surveys.gravity()
    own = sample.stations
    trial = replace(own, value=979_450 - 0.2 * own.upward)  # roughly right, in mGal
    found = api.gravity_anomaly(trial, dem=sample.terrain)
    shift = own.value - found["complete"]
    return side_by_side(
        {
            "Free-air anomaly": points_panel(own.points, found["free_air"] + shift, "mGal"),
            "Terrain correction": points_panel(
                own.points, found["terrain"], "mGal", palette.UNIFORM
            ),
            "Complete Bouguer": points_panel(own.points, own.value, "mGal"),
        }
    )


def diurnal_correction() -> Image.Image:
    """A day's walk over three anomalies, with a base that has a few spikes."""
    chance = np.random.default_rng(0)
    at_base, walked = np.arange(8 * _HOUR, 17 * _HOUR, 30), np.arange(9 * _HOUR, 16 * _HOUR, 20)
    ripple = np.cumsum(chance.normal(0, 0.25, len(at_base)))
    variation = 48_000 - 35 * np.exp(-(((at_base / _HOUR - 12) / 2) ** 2)) + ripple
    anomalies = (10.3, 30), (12.4, 45), (14.6, -25)  # the hour at which each is crossed, and nT
    ground = sum(size / (1 + ((walked / _HOUR - hour) / 0.2) ** 2) for hour, size in anomalies)
    read = np.interp(walked, at_base, variation) + ground + chance.normal(0, 0.3, len(walked))
    variation[chance.choice(len(at_base), 4)] += 15

    def record(seconds: np.ndarray, field: np.ndarray) -> Any:
        times = np.datetime64("2024-05-06", "ms") + seconds.astype("timedelta64[s]")
        return api.Table(None, {"time": times, "total_field": field})

    corrected = api.diurnal_correction(record(walked, read), record(at_base, variation))
    return from_report(corrected, "The base and the survey")


def drift_curves() -> Image.Image:
    book = networks.book(networks.survey(0, loops=3, repeats=5))
    return from_report(api.observed_gravity(book, warn=_unheard), "Drift")


def levelling() -> Image.Image:
    return from_report(surveys.levelled(), "Vertical derivative")


def level_grid() -> Image.Image:
    stations, reduced = surveys.gravity().stations, surveys.level()
    return side_by_side(
        {
            "Stations": points_panel(stations.points, stations.value, stations.unit),
            f"Grid at {reduced.grid.height:,.0f} m": grid_panel(reduced.grid),
            "Its uncertainty": grid_panel(reduced.uncertainty, palette.UNCERTAINTY),
        }
    )


def pole() -> Image.Image:
    reduced, bodies = surveys.at_the_pole(), surveys.flight().outlines
    grids = {"Total field": reduced.grid, "At the pole": reduced.pole}
    grids["Amplitude"] = reduced.amplitude
    return side_by_side({title: grid_panel(grid, outlines=bodies) for title, grid in grids.items()})


def magnetisation() -> Image.Image:
    return from_report(surveys.direction(), "Direction of magnetisation", "Fit to the field")


def filters() -> Image.Image:
    grid = surveys.at_the_pole().grid
    grids = {
        "Total field": grid,
        "Continued 500 m up": api.continuation(grid, 500),
        "Vertical derivative": api.derivative(grid),
        "Low pass at 3 km": api.band_filter(grid, min_wavelength=3000),
        "Analytic signal": api.edges(grid, "total_gradient"),
        "Tilt": api.edges(grid, "tilt"),
    }
    return side_by_side({title: grid_panel(each) for title, each in grids.items()})


def separation() -> Image.Image:
    """The sample has no regional, so it is given the flank of a deep mass."""
    level = surveys.level().grid
    east, north = (axis - axis.mean() for axis in centres_of(level))
    flank = 12 / (1 + ((east - 12_000) ** 2 + (north + 6000) ** 2) / 15_000**2) ** 1.5
    grid = replace(level, values=level.values + flank)
    parts = api.regional_polynomial(grid, order=2, robust=True)
    grids = {"Field": grid, "Regional, of order 2": parts.regional, "Residual": parts.residual}
    return side_by_side({title: grid_panel(each) for title, each in grids.items()})


def located_sources() -> Image.Image:
    grid, truth = surveys.residual(), surveys.gravity().outlines
    poles = api.polar_transform(grid).poles
    bodies = api.cluster_poles(poles, grid).centres
    solutions = api.euler_deconvolution(grid).solutions

    def by_depth(table: Any, size: float, rows: Any = ...) -> Panel:
        def draw(figure: Any, axes: Any) -> None:
            cells = cells_of(grid)
            cells.draw(axes, cells.values, cmap="Greys_r", alpha=0.45)
            look = {"cmap": "viridis_r", "vmin": 500, "vmax": 3000, "linewidths": 0}
            places, depths = table.points[rows][:, :2] / 1000, table["depth"][rows]
            dots = axes.scatter(*places.T, size, depths, **look)
            draw_outlines(axes, truth)
            axes.set(xlim=cells.easting[0, [0, -1]], ylim=cells.northing[[-1, 0], 0])
            if table is solutions:
                figure.colorbar(dots, ax=axes, label="Depth below the grid (m)", shrink=0.85)

        return draw

    return side_by_side(
        {
            "Focused poles": by_depth(poles, 8, poles["focused"] > 0),
            "Bodies": by_depth(bodies, 110),
            "Euler solutions": by_depth(solutions, 8),
        }
    )


def fitted_blocks() -> Image.Image:
    sample = surveys.gravity()
    return from_report(api.fit_bodies(sample.stations, dem=sample.terrain), "Fit to the field")


def weighed_anomaly() -> Image.Image:
    """The north-west ore, within a ring 2 km across."""
    grid = surveys.residual()
    centre = surveys.gravity().outlines.shapes[0][0].rings[0][:-1, :2].mean(axis=0)
    ring = [tuple(centre + 1000 * np.array([np.cos(a), np.sin(a)])) for a in np.arange(0, 6.2, 0.1)]
    weighed = api.excess_mass(grid, surveys.area_within(ring, grid.crs), warn=_unheard)
    return from_report(weighed, "Centres of mass", "Excess mass")


def forward_model() -> Image.Image:
    dense, flight = surveys.gravity().outlines, surveys.flight()
    dip, azimuth = flight.field
    gravity = api.forward_model(dense, target_height=2000)
    magnetic = api.forward_model(
        flight.outlines,
        field="magnetic",
        inclination=dip,
        declination=azimuth,
        intensity=flight.intensity,
        target_height=630,
    )
    return side_by_side(
        {
            "Gravity of five blocks": grid_panel(gravity.grid, outlines=dense),
            f"Total field of five others, at {dip:.0f}°": grid_panel(
                magnetic.grid, outlines=flight.outlines
            ),
        },
        same_place=False,
    )
