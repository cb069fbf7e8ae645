"""Depths below the ground, from a DEM."""

from dataclasses import replace

import numpy as np
import pyproj
import pytest
from qgis.core import NULL, QgsExpression, QgsExpressionContext, QgsRenderContext

from helpers import shared
from helpers.fields import CRS, EAST, NORTH
from helpers.masses import TRANSFORM, X, noisy, pull
from helpers.rasters import raster_of, write_raster
from helpers.running import column, places, point_layer, refusal, run, texts
from lodeline import api
from lodeline.algorithms.outputs.look import Look, Style
from lodeline.algorithms.outputs.presenting import by_depth
from lodeline.api.support.ground import Ground
from lodeline.api.support.run import Run
from lodeline.formats.coordinates import frame_of
from lodeline.ui import located_styles
from lodeline.ui.labels import label_masses

pytestmark = pytest.mark.usefixtures("plugin")

LEVEL = 1200
BODIES = [(3000, 5000, LEVEL - 500, 1e11), (7000, 5000, LEVEL - 500, 1e11)]
SETTINGS = {"euler": {"STRUCTURAL_INDEX": 2}, "polartransform": {"MAX_POLES": 2000}}
QUIET = {"warn": lambda _: None}


def terrain(x, y):
    return 1000 + 0.02 * (x - EAST) - 0.01 * (y - NORTH)


def dem_of(path, heights=terrain, west=EAST - 50_000, **options):
    place = (west, 250, 0, NORTH + 60_000, 0, -250)
    return raster_of(path / "dem.tif", heights, place, (440, 440), CRS, **options)


def holed(x, y):
    return np.where(x > EAST + 5000, -9999, terrain(x, y))


@pytest.fixture(scope="module")
def grid(tmp_path_factory):
    values = noisy(pull(BODIES, z=LEVEL)[2], 1e-4)
    return write_raster(tmp_path_factory.mktemp("level") / "g.tif", values, TRANSFORM, CRS)


def located(name, grid, **more):
    return run(name, INPUT=grid, **{"OUTPUT": "memory:", **SETTINGS[name], **more})


@pytest.mark.parametrize("name", SETTINGS)
def test_a_dem_in_degrees_and_feet_adds_two_fields_and_changes_nothing(name, grid, tmp_path):
    to_metres = pyproj.Transformer.from_crs("EPSG:4326", CRS, always_xy=True)
    lon, lat = to_metres.transform(EAST, NORTH, direction="INVERSE")

    def feet(x, y):
        return np.array([0 * x, terrain(*to_metres.transform(x, y)) / 0.3048])

    place = (lon - 1, 0.005, 0, lat + 1, 0, -0.005)
    dem = raster_of(tmp_path / "dem.tif", feet, place, (400, 400), "EPSG:4326", unit="ft")
    plain = located(name, grid, HEIGHT=LEVEL).OUTPUT
    done = located(name, grid, HEIGHT=LEVEL, DEM=dem, DEM_BAND=2)
    found, (x, y, z) = done.OUTPUT, places(done.OUTPUT).T
    assert found.fields().names() == [*plain.fields().names(), "ground", "depth_below_ground"]
    np.testing.assert_array_equal(places(found), places(plain))
    np.testing.assert_array_equal(column(found, "depth"), column(plain, "depth"))
    np.testing.assert_allclose(column(found, "ground"), terrain(x, y), atol=0.01)
    np.testing.assert_allclose(column(found, "depth_below_ground"), terrain(x, y) - z, atol=0.01)
    west = np.hypot(x - EAST - 3000, y - NORTH - 5000) < 100
    assert np.median(column(found, "depth_below_ground")[west]) == pytest.approx(310, abs=15)
    assert "Depth below the ground (median)" in done.log


@pytest.mark.parametrize("name", SETTINGS)
def test_holes_are_null_and_counted(name, grid, tmp_path):
    output = str(tmp_path / "found.gpkg")
    done = located(name, grid, HEIGHT=LEVEL, DEM=dem_of(tmp_path, holed), OUTPUT=output)
    east = places(output)[:, 0] > EAST + 5000
    assert 0 < east.sum() < len(east)
    for field in ("ground", "depth_below_ground"):
        assert [value == NULL for value in texts(output, field)] == east.tolist()
    assert f"no height over {east.sum():,} of {len(east):,} points" in done.warned


def test_points_above_the_ground_are_counted(grid, tmp_path):
    done = located("euler", grid, HEIGHT=LEVEL + 350, DEM=dem_of(tmp_path))
    above = column(done.OUTPUT, "depth_below_ground") < 0
    assert 0 < above.sum() < len(above)
    assert f"{above.sum():,} of {len(above):,} points come out above the ground" in done.warned


@pytest.mark.parametrize("name", SETTINGS)
def test_refusals(name, grid, tmp_path):
    given = {"INPUT": grid, "OUTPUT": "memory:", **SETTINGS[name]}
    unknown = refusal(name, DEM=dem_of(tmp_path), **given)
    assert "Give “Height of the grid (m)”" in unknown
    assert ("Clearance" in unknown) == (name == "euler")
    away = dem_of(tmp_path, west=EAST + 200_000)
    assert "covers none" in refusal(name, DEM=away, HEIGHT=LEVEL, **given)
    field = write_raster(tmp_path / "field.tif", X, TRANSFORM, CRS, unit="mGal")
    assert "not heights" in refusal(name, DEM=field, HEIGHT=LEVEL, **given)


def test_a_clearance_needs_a_dem_and_no_height(grid, tmp_path):
    given = {"INPUT": grid, "OUTPUT": "memory:", "CLEARANCE": 0}
    assert "needs “DEM" in refusal("euler", **given)
    assert "Height of the grid" in refusal("euler", DEM=dem_of(tmp_path), HEIGHT=0, **given)


def test_a_recorded_height_is_used_and_poles_remember_whether_theirs_was_known(grid, tmp_path):
    unknown, dem = api.read_grid(grid), api.open_grid(dem_of(tmp_path))
    level = replace(unknown, height=0.0)
    found = api.euler_deconvolution(level, 2, dem=dem, **QUIET).solutions
    np.testing.assert_allclose(found["depth_below_ground"], found["ground"] + found["depth"])
    assert found.units["depth_below_ground"] == "m"
    draped = api.euler_deconvolution(level, 2, dem=dem, clearance=50, **QUIET)
    assert any("recorded as level at 0 m" in each for each in draped.record.warnings)

    def over_poles_of(field):
        poles = api.polar_transform(field, max_poles=100, **QUIET).poles
        return Ground.over_poles(dem, frame_of(CRS), 0.0, poles.steps, Run(""))

    point = np.array([[EAST, NORTH, -100.0]])
    assert over_poles_of(level).columns(point)["depth_below_ground"] == pytest.approx([1100])
    with pytest.raises(api.InputError, match="Polar transformation"):
        over_poles_of(unknown)


@pytest.mark.parametrize("heights", [terrain, holed])
def test_euler_under_a_drape(heights, tmp_path):
    def flown(x, y):
        return pull(BODIES, x - EAST, y - NORTH, terrain(x, y) + 120)[2]

    draped = raster_of(tmp_path / "draped.tif", flown, TRANSFORM, X.shape, CRS)
    done = located("euler", draped, DEM=dem_of(tmp_path, heights), CLEARANCE=120)
    (x, _, z), ground = places(done.OUTPUT).T, column(done.OUTPUT, "ground")
    known, depth = np.isfinite(ground), column(done.OUTPUT, "depth")
    np.testing.assert_allclose(z[known], (ground + 120 - depth)[known])
    np.testing.assert_allclose(column(done.OUTPUT, "depth_below_ground"), ground - z)
    assert np.isfinite(z).all()
    assert ("nearest other point" in done.warned) == (heights is holed)
    # The ground differs by 80 m between the two bodies, which lie at one height.
    for east in (3000, 7000) if heights is terrain else (3000,):
        assert np.median(z[np.abs(x - EAST - east) < 100]) == pytest.approx(LEVEL - 500, abs=15)


def test_no_solutions_is_no_fault_of_the_dem(grid, tmp_path):
    done = located("euler", grid, DEM=dem_of(tmp_path), CLEARANCE=50, MAX_ERROR=1e-9)
    assert done.OUTPUT.featureCount() == 0
    assert "depth_below_ground" in done.OUTPUT.fields().names()


def test_the_style_shows_depths_below_the_ground_and_hides_no_point(grid, tmp_path):
    dem = dem_of(tmp_path, holed)
    layer = located("euler", grid, HEIGHT=LEVEL, DEM=dem).OUTPUT
    found = api.euler_deconvolution(
        api.read_grid(grid), 2, height=LEVEL, dem=api.open_grid(dem), **QUIET
    )
    renderer = located_styles.depths(layer, by_depth(found.solutions, Look.DEPTHS))
    context = QgsRenderContext()
    labels = [rule.label() for rule in renderer.rootRule().children()]
    assert labels[0].endswith("m below ground")
    assert float(labels[0].split()[1]) == pytest.approx(310, abs=30)
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        assert len(renderer.symbolsForFeature(feature, context)) == 1
    renderer.stopRender(context)


def test_a_body_is_labelled_with_its_depth_below_the_ground():
    columns = {"mass_kg": [5e10] * 2, "depth": [500] * 2, "depth_below_ground": [310, None]}
    layer, context, labels = point_layer([0, 1], [0, 1], **columns), QgsExpressionContext(), []
    label_masses(layer, Style(Look.LOCATED, (), ("mass_kg",)))
    for feature in layer.getFeatures():
        context.setFeature(feature)
        labels.append(QgsExpression(layer.labeling().settings().fieldName).evaluate(context))
    assert labels == ["50.0 Mt\n310 m below ground", "50.0 Mt\n500 m"]


def test_an_airborne_survey_with_its_own_dem():
    field, dem = (
        api.read_grid(shared(f"data/wittichica/Wittichica {name}.grd"))
        for name in ("Creek Residual Total Field", "DEM")
    )
    found = api.euler_deconvolution(field, 1, dem=dem, clearance=100, **QUIET).solutions
    assert np.isfinite(found["ground"]).mean() > 0.95
    assert np.nanmin(dem.values) <= np.nanmin(found["ground"])
    assert np.nanmax(found["ground"]) <= np.nanmax(dem.values)
    np.testing.assert_allclose(found["depth_below_ground"], found["ground"] - found.xyz[:, 2])
