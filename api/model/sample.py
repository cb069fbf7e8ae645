"""A made-up survey to practise on."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...formats.coordinates import frame_of
from ...i18n import grouped, tr
from ...numerics import sample, sample_flight
from ...numerics.forward.bodies import Body
from ...numerics.fourier.magnetic import angles_of
from ...numerics.progress import Progress, silent
from ..data.features import Features, polygon
from ..data.grids import Grid
from ..data.stations import Stations
from ..data.tables import Table
from ..public import public
from ..support.run import Choice, Run
from .forward import Field

_MOST_SEED = 2**63


@public
@dataclass(frozen=True, eq=False)
class SampleSurvey(sample.MadeSurvey):
    """Gravity in mountains, over five known bodies.

    `true_field(easting, northing, upward)` is its Bouguer anomaly without noise, in mGal.

    Attributes
    ----------
    stations : Stations
        About 1,900, with noise and an arbitrary level.
    terrain : Grid
        Ground heights in metres.
    bodies : list
        Each has a `density` and a `mass`.
    blunders : array
        The rows of the three stations that are misread on purpose.
    table : Table
        The stations, with station, height, bouguer and error.
    outlines : Features
        The bodies, with top, bottom, density and mass_kg, ready for `forward_model`.
    """

    stations: Stations
    terrain: Grid  # type: ignore[assignment]
    table: Table
    outlines: Features


@public
@dataclass(frozen=True, eq=False)
class SampleMagneticSurvey(sample_flight.MadeFlight):
    """Airborne magnetics at a low latitude, with line errors, over five known bodies.

    `true_field(easting, northing, upward)` is its total-field anomaly without errors, in nT, and
    `true_pole` the same with the main field and every magnetisation vertical.

    Attributes
    ----------
    stations : Stations
        About 12,000, with line errors and noise.
    terrain : Grid
        Ground heights in metres.
    bodies, country_rock : list
        Each has a `magnetisation`. The first of the bodies is the remanent one.
    field : tuple
        The main field's inclination and declination, by IGRF-14 on the day of the flight.
    intensity : float
        Its intensity, in nT.
    table : Table
        The readings, with line, time, height, anomaly, true_anomaly and line_error.
    outlines : Features
        The bodies, ready for `forward_model`, with mag_inc and mag_dec of the whole magnetisation.
    """

    stations: Stations
    terrain: Grid  # type: ignore[assignment]
    table: Table
    outlines: Features


@public
def sample_survey(
    seed: int = 0, progress: Progress = silent, *, field: Choice = "gravity", **options: Any
) -> SampleSurvey | SampleMagneticSurvey:
    """Make up a survey 8 km wide, with its answer.

    Parameters
    ----------
    seed : int
        Each gives other ground, bodies and noise.
    field : {"gravity", "magnetic"}
        Stations in mountains, or draped flight lines and ties over hills.
    """
    run = Run("samplesurvey", progress=progress, **options)
    run.whole("seed", seed, 0, _MOST_SEED)
    is_magnetic = run.choice("field", Field, field) == Field.MAGNETIC
    return _flight(seed, run) if is_magnetic else _gravity(seed, run)


def _gravity(seed: int, run: Run) -> SampleSurvey:
    made, crs = sample.sample_survey(int(seed), run.progress), sample.SAMPLE_CRS
    own = made.stations
    run.settings["seed"] = int(seed)
    run.tell(tr("Seed"), str(seed))
    run.tell(tr("CRS"), frame_of(crs).name)
    run.tell(tr("Stations"), grouped(len(own)))
    run.tell(tr("Background"), f"{sample.BACKGROUND:g} mGal")
    run.tell(tr("Misread stations"), ", ".join(str(row + 1) for row in sorted(made.blunders)))
    steps = (run.record(),)

    columns = {
        "station": np.arange(1, len(own) + 1),
        "height": own.upward,
        "bouguer": own.value,
        "error": np.asarray(own.error),
    }
    units = {"height": "m", "bouguer": "mGal", "error": "mGal"}
    table = Table(own.points, columns, crs, tr("Sample stations"), units, steps)
    terrain = Grid(
        made.terrain.layout, made.terrain.values, crs, "m", name=tr("Sample terrain"), steps=steps
    )

    shapes, heights = _outlines(made.bodies)
    density, mass = np.array([(body.density, body.mass) for body in made.bodies], float).T
    columns = {**heights, "density": density, "mass_kg": mass}
    units = {"top": "m", "bottom": "m", "density": "kg/m³", "mass_kg": "kg"}
    outlines = Features(shapes, columns, crs, tr("True bodies"), units, steps)
    stations = table.stations("bouguer", "height", "error")
    return SampleSurvey(stations, terrain, made.bodies, made.blunders, table, outlines)


def _flight(seed: int, run: Run) -> SampleMagneticSurvey:
    made, crs = sample_flight.sample_flight(int(seed), run.progress), sample_flight.CRS
    own, bodies = made.stations, _magnetic_columns(made.bodies)
    run.settings.update(seed=int(seed), magnetic=True)
    run.tell(tr("Seed"), str(seed))
    run.tell(tr("CRS"), frame_of(crs).name)
    run.tell(tr("Readings"), grouped(len(own)))
    run.tell(tr("Date"), sample_flight.DATE)
    run.tell(tr("Intensity of the main field (nT)"), grouped(made.intensity))
    for label, (dip, azimuth) in (
        (tr("Main field"), made.field),
        (tr("Magnetisation of the remanent body"), (bodies["mag_inc"][0], bodies["mag_dec"][0])),
    ):
        text = tr("inclination {dip:.1f}°, declination {azimuth:.1f}°", dip=dip, azimuth=azimuth)
        run.tell(label, text)
    steps = (run.record(),)

    moments = np.datetime64(sample_flight.DATE) + made.seconds.astype("timedelta64[s]")
    fields = {
        "anomaly": own.value,
        "true_anomaly": made.true_values,
        "line_error": made.line_errors,
    }
    columns = {
        "line": made.lines,
        "time": np.datetime_as_string(moments, timezone="UTC").astype(object),
        "height": own.upward,
        **fields,
    }
    units = {"height": "m", **dict.fromkeys(fields, "nT")}
    table = Table(own.points, columns, crs, tr("Sample flight"), units, steps)
    terrain = Grid(
        made.terrain.layout, made.terrain.values, crs, "m", name=tr("Sample terrain"), steps=steps
    )
    shapes, heights = _outlines(made.bodies)
    units = {"top": "m", "bottom": "m", "remanence": "A/m"}
    outlines = Features(shapes, {**heights, **bodies}, crs, tr("True bodies"), units, steps)
    parts = {**vars(made), "stations": table.stations("anomaly", "height"), "terrain": terrain}
    return SampleMagneticSurvey(**parts, table=table, outlines=outlines)


def _outlines(bodies: list[Body]) -> tuple[list[Any], dict[str, np.ndarray]]:
    """Of boxes, with the columns top and bottom."""
    low, high = np.array([body.shape.box_corners for body in bodies]).swapaxes(0, 1)
    shapes = [
        [polygon(np.array([(w, s), (e, s), (e, n), (w, n), (w, s)]))]
        for (w, s, _), (e, n, _) in zip(low, high)
    ]
    return shapes, {"top": high[:, 2], "bottom": low[:, 2]}


def _magnetic_columns(bodies: list[Body]) -> dict[str, np.ndarray]:
    whole = np.round([angles_of(np.array(body.magnetisation)) for body in bodies], 2)
    names = "susceptibility", "remanence", "rem_inc", "rem_dec", "mag_inc", "mag_dec"
    return dict(zip(names, np.column_stack([sample_flight.ROCKS, whole]).T))
