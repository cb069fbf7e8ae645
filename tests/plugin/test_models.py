"""The shipped models, through `qgis_process`."""

import json
import re
from pathlib import Path

import numpy as np
import pytest

from helpers import ROOT, shared
from helpers.rasters import raster_of, read_raster
from helpers.running import column, places, point_layer, run, saved
from lodeline import api

pytestmark = pytest.mark.usefixtures("plugin")
SUFFIXES = {"rasterDestination": "tif", "sink": "gpkg", "fileDestination": "html"}
# East, north, up and mass.
MASSES = np.array([(503_000, 5_005_000, -300, 6e10), (506_000, 5_002_800, -450, -9e10)])
COARSE_CELLS = (500_000, 200, 0, 5_009_000, 0, -200), (45, 45), "EPSG:32633"


@pytest.fixture
def model(profile, tmp_path):
    def run_model(name, by_file=False, only=None, **parameters):
        """`only` gives the outputs to ask for, and the suffix of each."""
        from qgis.core import QgsApplication

        algorithm = QgsApplication.processingRegistry().algorithmById(f"lodeline:{name}")
        outputs = {
            each.name(): str(tmp_path / f"{each.name().replace(':', '-')}.{SUFFIXES[each.type()]}")
            for each in algorithm.destinationParameterDefinitions()
        }
        if only is not None:
            outputs = {key: f"{outputs[key].rpartition('.')[0]}.{end}" for key, end in only.items()}
        called = str(ROOT / "models" / f"{name}.model3") if by_file else algorithm.id()
        done = profile.run(called, parameters | outputs)
        assert done.returncode == 0, done.stdout + done.stderr
        return outputs

    return run_model


def gravity(x, y, z, masses=MASSES):
    return sum(
        6.6743e-6 * m * (z - u) / np.hypot(np.hypot(x - e, y - n), z - u) ** 3
        for e, n, u, m in masses
    )


def stations(tmp_path, field, count=3000):
    x, y = np.random.default_rng(0).uniform(0, 9000, (2, count)) + [[500_000], [5_000_000]]
    z = 120 + 80 * np.sin(x / 900) * np.cos(y / 1300)
    layer = point_layer(x, y, h=z, v=field(x, y, z))
    return {"INPUT": saved(layer, tmp_path / "in.gpkg"), "VALUE_FIELD": "v", "HEIGHT_FIELD": "h"}


@pytest.mark.parametrize("by_file", [False, True])
def test_gravity_stations_to_bodies_and_masses(model, tmp_path, by_file):
    inputs = stations(tmp_path, lambda x, y, z: gravity(x, y, z) + 0.0001 * (x - y) + 400)
    found = model("gravitytobodies", by_file, **inputs, DENSITY_CONTRAST=600)
    order = np.argsort(-column(found["bodies:OUTPUT"], "mass_kg"))
    np.testing.assert_allclose(places(found["bodies:OUTPUT"])[order], MASSES[:, :3], atol=25)
    np.testing.assert_allclose(
        column(found["weigh:OUTPUT"], "body"), column(found["bodies:OUTPUT"], "body")
    )
    for output in ("bodies:OUTPUT", "weigh:OUTPUT"):
        np.testing.assert_allclose(column(found[output], "mass_kg")[order], MASSES[:, 3], rtol=0.06)


@pytest.fixture
def few_stations(tmp_path):
    return stations(tmp_path, gravity, count=500)


@pytest.mark.parametrize("by_file", [False, True])
@pytest.mark.parametrize(
    "only",
    [
        {},
        {"bodies:OUTPUT": "csv"},
        {"level:OUTPUT": "asc", "separate:RESIDUAL": "nc", "bodies:OUTPUT": "dxf"},
        {"bodies:OUTPUT": "xlsx", "bodies:BODIES": "shp"},
    ],
    ids=str,
)
def test_any_outputs_in_any_format(model, few_stations, tmp_path, only, by_file):
    found = model("gravitytobodies", by_file, only | {"weigh:OUTPUT": "csv"}, **few_stations)
    np.testing.assert_allclose(
        np.sort(column(found["weigh:OUTPUT"], "mass_kg")), [-9e10, 6e10], 0.1
    )
    assert all(Path(path).is_file() for path in found.values())


@pytest.mark.parametrize("name", ["gravitytobodies", "magneticstotilt", "fieldstochart"])
def test_one_output_alone(few_stations, tmp_path, name):
    from qgis.core import QgsApplication

    grid = raster_of(tmp_path / "g.tif", lambda x, y: gravity(x, y, 0), *COARSE_CELLS)
    inputs = {
        "gravitytobodies": few_stations,
        "magneticstotilt": few_stations | {"INCLINATION": 60, "DECLINATION": 0},
        "fieldstochart": {"REGIONAL": grid, "RESIDUAL": grid},
    }[name]
    algorithm = QgsApplication.processingRegistry().algorithmById(f"lodeline:{name}")
    outputs = algorithm.destinationParameterDefinitions()
    # Each is left out in one of two runs: the first alone, and then the last alone.
    for output in (outputs[0], outputs[-1]):
        path = tmp_path / f"alone.{SUFFIXES[output.type()]}"
        run(name, **inputs, **{output.name(): str(path)})
        assert path.is_file()


def test_magnetic_lines_to_tilt(model, tmp_path):
    dip, source = np.radians(55), MASSES[0, :3]
    along = np.array([0, np.cos(dip), -np.sin(dip)])

    def dipole(x, y, z):
        away = np.column_stack([x, y, z]) - source
        distance = np.linalg.norm(away, axis=1)
        return 1e10 * (3 * (away @ along / distance) ** 2 - 1) / distance**3

    found = model("magneticstotilt", **stations(tmp_path, dipole), INCLINATION=55, DECLINATION=0)
    level, pole, regional, residual, tilt = (
        read_raster(found[name])
        for name in (
            "level:OUTPUT",
            "pole:OUTPUT",
            "separate:REGIONAL",
            "separate:RESIDUAL",
            "tilt:OUTPUT",
        )
    )
    apart = np.hypot(level.x - source[0], level.y - source[1]).ravel()
    assert apart[np.nanargmax(residual.values)] < 80 < 120 < apart[np.nanargmax(level.values)]
    assert tilt.values.flat[apart.argmin()] > 70
    assert pole.unit == "nT"
    np.testing.assert_allclose(regional.values + residual.values, pole.values, atol=1e-6)


@pytest.fixture(scope="module")
def flight():
    return api.sample_survey(field="magnetic")


def flown(flight, rows, **more):
    """With the columns that a contractor delivers, and nothing recorded of them."""
    columns = {name: flight.table.columns[name] for name in ("line", "time", "height", "anomaly")}
    columns = {name: values[rows] for name, values in (columns | more).items()}
    return point_layer(*flight.stations.points[rows, :2].T, crs="EPSG:32722", **columns)


def north_east(flight):
    """The readings round the remanent body."""
    east, north, _ = flight.stations.points.T
    return (east > 500_500) & (north > 9_000_700)


def miss_at_the_pole(flight, path, height):
    """As a share of the true field's standard deviation, with the level ignored."""
    pole = read_raster(path)
    known = np.isfinite(pole.values)
    true = flight.true_pole(pole.x[known], pole.y[known], np.full(known.sum(), height))
    return np.std(pole.values[known] - true) / np.std(true)


def test_raw_lines_to_the_pole_with_every_field_guessed(model, flight, tmp_path):
    # The remanent body is left out, as no one direction suits it and the others.
    rows = flight.stations.points[:, 1] < 9_000_700
    lines = saved(flown(flight, rows), tmp_path / "in.gpkg")
    found = model("linestopole", INPUT=lines, DATE="2020-07-02", TARGET_HEIGHT=700, CELL_SIZE=100)
    left = column(found["level:OUTPUT"], "correction") - flight.line_errors[rows]
    assert np.std(left) < 0.4  # nT
    assert miss_at_the_pole(flight, found["pole:POLE"], 700) < 0.065
    pole, tilt = (read_raster(found[name]) for name in ("pole:POLE", "tilt:OUTPUT"))
    assert pole.unit == "nT"
    assert pole.x[0, 1] - pole.x[0, 0] == 100
    assert tilt.values.flat[np.nanargmax(pole.values)] > 80
    assert all(Path(path).is_file() for path in found.values())


def test_a_remanent_body_to_the_pole_beside_an_older_levelling(model, flight, tmp_path):
    stale = flown(flight, north_east(flight), levelled=-flight.stations.value)
    found = model(
        "linestopole",
        by_file=True,
        only={"pole:POLE": "tif", "level:OUTPUT": "csv"},
        INPUT=saved(stale, tmp_path / "in.gpkg"),
        VALUE_FIELD="anomaly",
        INCLINATION=flight.field[0],
        DECLINATION=flight.field[1],
        MAG_INCLINATION=flight.outlines.columns["mag_inc"][0],
        MAG_DECLINATION=flight.outlines.columns["mag_dec"][0],
        TARGET_HEIGHT=700,
    )
    assert miss_at_the_pole(flight, found["pole:POLE"], 700) < 0.21


def test_the_tilt_of_raw_lines_alone(flight, tmp_path):
    path = tmp_path / "tilt.tif"
    lines = flown(flight, north_east(flight), levelled=-flight.stations.value)
    done = run(
        "linestopole",
        INPUT=lines,
        VALUE_FIELD="anomaly",
        DATE="2020-07-02",
        **{"tilt:OUTPUT": str(path)},
    )
    assert "levelled_2 (guessed)" in done.log
    assert 80 < np.nanmax(read_raster(path).values) <= 90


def test_separated_fields_to_one_chart(model, tmp_path):
    bodies = {"REGIONAL": (504_500, 5_004_500, -1500, 2e12), "RESIDUAL": MASSES[0]}
    place = (500_000, 100, 0, 5_009_000, 0, -100), (90, 90), "EPSG:32633"
    inputs = {
        name: raster_of(
            tmp_path / f"{name}.tif", lambda x, y, b=body: gravity(x, y, 0, [b]), *place
        )
        for name, body in bodies.items()
    }
    found = model("fieldstochart", **inputs)
    for name, body in bodies.items():
        poles = found[f"{name.lower()}:OUTPUT"]
        middle = np.median(places(poles)[column(poles, "focused") > 0], axis=0)
        np.testing.assert_allclose(middle, body[:3], atol=-0.05 * body[2])
    with open(found["chart:REPORT"], encoding="utf-8") as page:
        data = json.loads(re.search(r'application/json" id="data">(.*?)</script>', page.read())[1])
    assert len({layer["name"] for layer in data["layers"]}) == 2


def imported(name, tmp_path):
    return run(
        "importsurvey", INPUT=str(shared(f"data/{name}")), OUTPUT=str(tmp_path / "in.gpkg")
    ).OUTPUT


def test_clear_lake_has_its_low_under_the_volcanic_field(model, tmp_path):
    survey = imported("clear-lake-gravity.csv", tmp_path)
    found = model("gravitytobodies", INPUT=survey, VALUE_FIELD="CBA", HEIGHT_FIELD="zWGS84")
    residual, mass = (
        read_raster(found["separate:RESIDUAL"]),
        column(found["bodies:OUTPUT"], "mass_kg"),
    )
    lowest = np.nanargmin(residual.values)
    low = residual.x.flat[lowest], residual.y.flat[lowest]
    # The low of the Geysers and Mount Hannah: some 25 mGal, near 122.75° W, 38.88° N.
    assert np.hypot(low[0] - 521_700, low[1] - 4_303_500) < 4000
    assert -30 < residual.values.flat[lowest] < -20
    lightest = np.argmin(mass)
    assert np.hypot(*(places(found["bodies:OUTPUT"])[lightest, :2] - low)) < 6000
    assert column(found["weigh:OUTPUT"], "mass_kg")[lightest] == pytest.approx(mass[lightest], 0.3)


def test_osborne_highs_move_over_their_sources(model, tmp_path):
    survey = imported("osborne-magnetic.csv.xz", tmp_path)
    fields = {"VALUE_FIELD": "total_field_anomaly_nt", "HEIGHT_FIELD": "height_orthometric_m"}
    found = model("magneticstotilt", INPUT=survey, **fields, DATE="1990-07-01")
    level, pole, tilt = (read_raster(found[f"{name}:OUTPUT"]) for name in ("level", "pole", "tilt"))
    assert float(pole.tags["LODELINE_INCLINATION"]) == pytest.approx(-53.2, abs=0.3)
    # South of the equator a high lies north of its source, with a low to the south.
    before, after = np.nanargmax(level.values), np.nanargmax(pole.values)
    assert 0 < level.y.flat[before] - pole.y.flat[after] < 400
    assert abs(level.x.flat[before] - pole.x.flat[after]) < 300
    assert np.nanmax(pole.values) > np.nanmax(level.values)
    assert np.nanmax(np.abs(tilt.values)) <= 90
    assert tilt.values.flat[after] > 70


def test_the_chart_of_separated_fields_does_not_warn_that_they_are_separated(tmp_path):
    grid = raster_of(tmp_path / "g.tif", lambda x, y: gravity(x, y, 0), *COARSE_CELLS)
    parts = {name: str(tmp_path / f"{name}.tif") for name in ("REGIONAL", "RESIDUAL")}
    run("regionalupward", INPUT=grid, HEIGHT=500, **parts)
    done = run("fieldstochart", **parts, **{"chart:REPORT": str(tmp_path / "chart.html")})
    assert not done.warned
    assert done.log.count("which takes mass away") == 1
