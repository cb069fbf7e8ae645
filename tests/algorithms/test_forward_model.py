from pathlib import Path

import numpy as np
import pyproj
import pytest

from helpers.fields import CRS, EAST, NORTH, ground
from helpers.rasters import raster_of, read_raster
from helpers.running import column, drawn, point_layer, refusal, run, saved
from lodeline.numerics.forward.bodies import Body, direction, gravity, total_field
from lodeline.numerics.forward.shapes import Prism

G, TEMPORARY = 6.6743e-11, "TEMPORARY_OUTPUT"
SIDES = (EAST - 100, EAST + 100, NORTH - 50, NORTH + 150)


def ring(west, east, south, north):
    return f"({west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south})"


def block(**columns):
    return drawn(
        "Polygon", [f"POLYGON({ring(*SIDES)})"], **{"top": [-50], "bottom": [-200], **columns}
    )


def modelled(bodies, x, y, z, crs=CRS, **options):
    points = point_layer(x, y, z + 0 * x, crs=crs)
    done = run("forwardmodel", BODIES=bodies, INPUT=points, POINTS="memory:", **options)
    return column(done.POINTS, "modelled")


def test_defaults_give_a_grid_around_a_sphere(tmp_path):
    sphere = drawn("PointZ", [f"POINT Z({EAST} {NORTH} -200)"], radius=[50], density=["1000"])
    done = run(
        "forwardmodel",
        BODIES=sphere,
        OUTPUT=TEMPORARY,
        POINTS=str(tmp_path / "p.gpkg"),
        REPORT=TEMPORARY,
    )
    grid = read_raster(done.OUTPUT)
    distance = np.sqrt((grid.x - EAST) ** 2 + (grid.y - NORTH) ** 2 + 200**2)
    np.testing.assert_allclose(grid.values, 1e5 * G * 4e3 / 3 * np.pi * 50**3 * 200 / distance**3)
    assert grid.values[0].max() < 0.1 * grid.values.max()
    assert (grid.unit, grid.description, grid.crs.to_epsg()) == (
        "mGal",
        "Modelled gravity at 0 m",
        32633,
    )
    assert "data:image/png" in Path(done.REPORT).read_text(encoding="utf-8")
    assert not list(tmp_path.iterdir())


def test_a_point_mass():
    mass = drawn("Point", [f"POINT({EAST} {NORTH})"], height=[-100], mass_kg=[1e9])
    assert modelled(mass, np.array([EAST]), [NORTH], 0) == pytest.approx(1e5 * G * 1e9 / 1e4)


def test_multipolygons_with_holes_on_a_surface_and_another_grids_cells(tmp_path):
    hole, other = (
        (EAST, EAST + 50, NORTH, NORTH + 50),
        (EAST + 900, EAST + 1200, NORTH + 1500, NORTH + 2000),
    )
    text = f"MULTIPOLYGON(({ring(*SIDES)}, {ring(*hole)}), ({ring(*other)}))"
    bodies = drawn("MultiPolygon", [text], roof=[-50], bottom=[-200], density=[500])
    dem = raster_of(
        tmp_path / "d.tif", ground, (EAST - 550, 100, 0, NORTH + 3050, 0, -100), (36, 36), CRS
    )
    target = {"TARGET_SURFACE": dem, "TARGET_CLEARANCE": 30, "GRID": dem, "OUTPUT": TEMPORARY}
    grid = read_raster(run("forwardmodel", BODIES=bodies, TOP_FIELD="roof", **target).OUTPUT)
    parts = [
        Body(Prism.box(*s, -200, -50), d) for s, d in ((SIDES, 500), (hole, -500), (other, 500))
    ]
    true = gravity(parts, grid.x, grid.y, ground(grid.x, grid.y) + 30)
    np.testing.assert_allclose(grid.values, true, atol=1e-9)


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_induced_and_remanent_magnetisation_above_corners(tmp_path, suffix):
    bodies = block(susceptibility=[0.02], remanence=[1.5], rem_inc=[-50], rem_dec=[-100])
    x, y = (axis.ravel() for axis in np.meshgrid([*SIDES[:2], EAST], [*SIDES[2:], NORTH]))
    field = {"FIELD": 1, "INCLINATION": 65, "DECLINATION": 20, "INTENSITY": 48_000}
    found = modelled(saved(bodies, tmp_path / f"b{suffix}"), x, y, 0, **field)
    moment = 0.02 * 48e-6 / (4e-7 * np.pi) * direction(65, 20) + 1.5 * direction(-50, -100)
    true = total_field([Body(Prism.box(*SIDES, -200, -50), 0, tuple(moment))], x, y, 0, 65, 20)
    np.testing.assert_allclose(found, true, rtol=1e-5)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32633"])
def test_declination_is_from_true_north(crs):
    """Here grid north is 2.6° off, and with no declination the anomaly mirrors about true north."""
    move = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform
    sphere = drawn(
        "Point",
        ["POINT({} {})".format(*move(17.9, 65))],
        crs,
        height=[-200],
        radius=[50],
        remanence=[5],
    )
    lon, lat, _ = pyproj.Geod(ellps="WGS84").fwd([17.9] * 2, [65] * 2, [60, -60], [150] * 2)
    east, west = modelled(sphere, np.array(lon), lat, 0, "EPSG:4326", FIELD=1, INCLINATION=30)
    assert east == pytest.approx(west, rel=1e-3)


def test_lines_as_rods_and_as_endless_cylinders():
    text = f"LINESTRING({EAST} {NORTH - 80}, {EAST} {NORTH}, {EAST} {NORTH + 80})"
    line, x = (
        drawn("LineString", [text], height=[-60], radius=[20], density=[1000]),
        np.arange(0, 200, 20.0),
    )
    endless = 2e8 * G * np.pi * 400 * 60 / (x**2 + 3600)
    np.testing.assert_allclose(modelled(line, EAST + x, NORTH + 0 * x, 0, LINES=1), endless)
    rod = endless * 80 / np.sqrt(x**2 + 3600 + 6400)
    np.testing.assert_allclose(modelled(line, EAST + x, NORTH + 0 * x, 0), rod)


def test_refusals():
    crossed = drawn(
        "Polygon", ["POLYGON((0 0, 9 9, 9 0, 0 9, 0 0))"], top=[0], bottom=[-1], density=[1]
    )
    dipping = drawn("LineStringZ", ["LINESTRING Z(0 0 -9, 9 0 -20)"], radius=[1], density=[1])
    for message, parameters in {
        "named density": {"BODIES": block()},
        "Body 1 cannot be used": {"BODIES": block(density=[None])},
        "Give heights, not depths": {"BODIES": block(top=[50], bottom=[200], density=[1])},
        "crosses itself": {"BODIES": crossed},
        "straight and level": {"BODIES": dipping, "LINES": 1},
        "inclination": {"BODIES": block(susceptibility=[1]), "FIELD": 1},
        "named susceptibility": {"BODIES": block(density=[1]), "FIELD": 1, "INCLINATION": 60},
        "no bodies": {"BODIES": drawn("Polygon", [])},
        "Use a cell size of": {"BODIES": block(density=[1]), "CELL_SIZE": 1e-4},
        "a destination": {"BODIES": block(density=[1]), "INPUT": point_layer([0], [0], [0])},
    }.items():
        assert message in refusal("forwardmodel", **parameters, OUTPUT=TEMPORARY)
