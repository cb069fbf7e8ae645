"""What the user set on a layer or in the project counts, as it does on the map."""

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from helpers.fields import CRS, scattered
from helpers.planes import TRANSFORM, X, Y, pull
from helpers.rasters import raster_of, read_raster, write_raster
from helpers.running import column, drawn, places, point_layer, run, saved, station_layer, texts

TO_FILE = {"OUTPUT": "TEMPORARY_OUTPUT"}
HOLE = np.hypot(X - X.mean(), Y - Y.mean()) < 300
BOUNDS = QgsRasterRange.BoundsType


def copied(layer):
    """A constant regional and its residual add up to the values that were read."""
    done = run(
        "regionalpolynomial",
        INPUT=layer,
        ORDER=0,
        REGIONAL="TEMPORARY_OUTPUT",
        RESIDUAL="TEMPORARY_OUTPUT",
    )
    return read_raster(done.REGIONAL).values + read_raster(done.RESIDUAL).values


@pytest.mark.usefixtures("raster_library")
@pytest.mark.parametrize("kind", ["Float32", "Float64"])
@pytest.mark.parametrize(
    "span", [(-37.1, -37.1), (-50, -30), (np.nan, -1), (-38, 0, BOUNDS.Exclusive)], ids=str
)
def test_nodata_added_in_the_properties(tmp_path, span, kind):
    values = np.where(HOLE, -37.1, np.round(pull(), 2))
    path = write_raster(tmp_path / "a.tif", values, TRANSFORM, CRS)
    gdal.Translate(str(tmp_path / "b.tif"), path, options=f"-ot {kind}")
    layer = QgsRasterLayer(str(tmp_path / "b.tif"))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(*span)])
    np.testing.assert_allclose(copied(layer), np.where(HOLE, np.nan, values), atol=1e-6)


@pytest.mark.usefixtures("raster_library")
def test_nodata_unticked(tmp_path):
    values = np.where(HOLE, 0, pull())
    layer = QgsRasterLayer(write_raster(tmp_path / "a.tif", values, TRANSFORM, CRS, nodata=0))
    assert np.isnan(copied(layer)[HOLE]).all()
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    np.testing.assert_allclose(copied(layer), values, atol=1e-12)


def test_nodata_added_to_a_second_raster_and_to_a_private_copy(tmp_path):
    from lodeline.ui.workbench.layers import private_copy

    dem = QgsRasterLayer(
        write_raster(tmp_path / "d.tif", np.where(HOLE, 5000.0, 10), TRANSFORM, CRS)
    )
    dem.dataProvider().setUserNoDataValue(1, [QgsRasterRange(5000, 5000)])
    body = drawn("Point", [f"POINT({X.mean()} {Y.mean()})"], height=[-500], mass_kg=[1e10])
    for layer in (dem, private_copy(dem)):
        done = run("forwardmodel", BODIES=body, GRID=layer, TARGET_SURFACE=layer, **TO_FILE)
        assert (np.isnan(read_raster(done.OUTPUT).values) == HOLE).all()


def test_the_workbench_follows_a_change_of_nodata(tmp_path):
    from lodeline.ui.workbench.layers import GridChooser

    path = write_raster(tmp_path / "a.tif", np.where(HOLE, -37.0, pull()), TRANSFORM, CRS)
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(path))
    chooser, changes = GridChooser(), []
    chooser.setLayer(layer)
    chooser.changed.connect(lambda: changes.append(np.isnan(chooser.opener()().values)))
    layer.triggerRepaint()
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-37, -37)])
    layer.triggerRepaint()
    np.testing.assert_array_equal(changes, [HOLE])
    sip.delete(chooser)


@pytest.mark.usefixtures("raster_library")
def test_open_options(tmp_path):
    path = write_raster(tmp_path / "a.tif", pull(), TRANSFORM, CRS)
    gdal.Open(path, gdal.GA_Update).BuildOverviews("AVERAGE", [2])
    layer = QgsRasterLayer(f"{path}|option:OVERVIEW_LEVEL=0")
    assert layer.width() == 64
    np.testing.assert_allclose(copied(layer), pull().reshape(64, 2, 64, 2).mean((1, 3)), atol=1e-7)


@pytest.mark.parametrize(
    "condition",
    ["\"zone\" LIKE 'área%'", "upper(\"zone\") = 'ÁREA 1'", "\"zone\" LIKE 'norte'", "fid % 3 = 0"],
)
@pytest.mark.parametrize("output", ["memory:", "out.gpkg"])
def test_a_filter_passes_the_rows_that_qgis_shows(tmp_path, condition, output):
    zones = ["área 1", "ÁREA 1", "Norte", "norte"] * 100
    layer = QgsVectorLayer(saved(station_layer(scattered(), zone=zones), tmp_path / "in.gpkg"))
    assert layer.setSubsetString(condition)
    output = output if ":" in output else str(tmp_path / output)
    done = run("regionalpolynomial", POINTS=layer, VALUE_FIELD="g", ORDER=0, OUTPUT=output)
    assert 0 < layer.featureCount() < 400
    assert texts(done.OUTPUT, "zone") == texts(layer, "zone")
    np.testing.assert_allclose(column(done.OUTPUT, "regional"), column(layer, "g").mean())


# ED50 to WGS 84 by a shift that is far from any of PROJ's own.
SHIFT = (
    "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=push +v_3 "
    "+step +proj=cart +ellps=intl +step +proj=helmert +x=-40 +y=-160 +z=-70 "
    "+step +inv +proj=cart +ellps=WGS84 +step +proj=pop +v_3 "
    "+step +proj=unitconvert +xy_in=rad +xy_out=deg"
)
TO_UTM = pyproj.Transformer.from_crs(4326, CRS, always_xy=True).transform


@pytest.fixture(params=["forwards", "backwards", "to another CRS of that datum"])
def chosen_shift(request):
    source, target = map(QgsCoordinateReferenceSystem, ("EPSG:4230", "EPSG:4326"))
    context = QgsCoordinateTransformContext()
    if request.param == "forwards":
        context.addCoordinateOperation(source, target, SHIFT)
    elif request.param == "backwards":
        inverse = SHIFT.replace("intl", "@").replace("WGS84", "intl").replace("@", "WGS84")
        context.addCoordinateOperation(target, source, inverse.replace("=-", "="))
    else:
        onwards = SHIFT.rpartition("+step")[0] + "+step +proj=utm +zone=32 +ellps=WGS84"
        context.addCoordinateOperation(source, QgsCoordinateReferenceSystem("EPSG:32632"), onwards)
    QgsProject.instance().setTransformContext(context)
    yield pyproj.Transformer.from_pipeline(SHIFT).transform
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


def test_the_projects_datum_transformation_places_a_survey(chosen_shift):
    s = scattered()
    lon, lat = chosen_shift(
        *TO_UTM(s.easting, s.northing, direction="INVERSE"), direction="INVERSE"
    )
    layer = point_layer(lon, lat, s.upward, crs="EPSG:4230", g=s.value)
    settings = {"VALUE_FIELD": "g", "DEPTH": 300, "DAMPING": 0.001, "SOURCES": "memory:", **TO_FILE}
    found = run("reducepoints", INPUT=layer, **settings).SOURCES
    true = run("reducepoints", INPUT=point_layer(*s.points.T, g=s.value), **settings).SOURCES
    np.testing.assert_allclose(
        places(found).mean(axis=0), places(true).mean(axis=0), atol=0.05, rtol=0
    )


def test_the_projects_datum_transformation_joins_two_layers(chosen_shift, tmp_path):
    grid = raster_of(tmp_path / "x.tif", lambda x, y: x + 0 * y, TRANSFORM, X.shape, CRS)
    ends = [(15.02, 45.17), (15.05, 45.19)]
    line = drawn("LineString", ["LINESTRING({} {}, {} {})".format(*ends[0], *ends[1])], "EPSG:4230")
    found = run("gridprofile", INPUT=grid, LINES=line, OUTPUT="memory:").OUTPUT
    assert column(found, "observed")[0] == pytest.approx(
        TO_UTM(*chosen_shift(*ends[0]))[0], abs=0.05
    )
