"""Outputs in every format: whole or refused, and never at the cost of another file."""

import csv
import os
import stat
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsGeometry, QgsRasterLayer, QgsVectorFileWriter, QgsVectorLayer

from helpers.fields import CRS, scattered
from helpers.planes import TRANSFORM, pull
from helpers.rasters import read_raster, write_raster
from helpers.running import Log, column, drawn, places, refusal, run, saved, station_layer, texts
from lodeline import api

S = scattered(40)


def separated(points, output, action=run):
    return action("regionalpolynomial", POINTS=points, VALUE_FIELD="g", OUTPUT=str(output))


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def rows_of(path):
    with open(path, encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


@pytest.fixture
def grid(tmp_path):
    return write_raster(tmp_path / "in.tif", pull(), TRANSFORM, CRS, unit="mGal")


def test_every_vector_format_is_written_or_refused(tmp_path, profile):
    """In another process, since a writer that outlives its folder crashes QGIS as it quits."""
    points = saved(station_layer(S), tmp_path / "in.gpkg")
    for suffix in ("dxf", "gpx"):
        parameters = {"POINTS": points, "VALUE_FIELD": "g", "OUTPUT": tmp_path / f"x.{suffix}"}
        done = profile.run("lodeline:regionalpolynomial", parameters)
        assert done.returncode == (suffix == "gpx"), done.stderr
    assert "DXF holds only the shapes" in separated(points, tmp_path / "x.dxf").warned
    np.testing.assert_allclose(places(str(tmp_path / "x.dxf"))[:, :2], S.points[:, :2])

    written = set()
    for suffix in QgsVectorFileWriter.supportedFormatExtensions():
        output = tmp_path / suffix / f"x.{suffix}"
        try:
            separated(points, output)
            assert output.exists()
            written.add(suffix)
        except Exception as error:
            assert str(error).startswith("Cannot write"), suffix  # noqa: PT017
            assert not list(output.parent.glob("*"))
        assert not list(output.parent.glob(".*"))
    assert written >= {
        "gpkg",
        "shp",
        "csv",
        "geojson",
        "xlsx",
        "ods",
        "kml",
        "tab",
        "sqlite",
        "fgb",
    }


@pytest.mark.parametrize("suffix", ["nc", "img", "asc"])
def test_other_raster_formats_keep_values_place_and_provenance(tmp_path, grid, suffix):
    true = read_raster(run("continuation", INPUT=grid, OUTPUT=str(tmp_path / "a.tif")).OUTPUT)
    path = run("continuation", INPUT=grid, OUTPUT=str(tmp_path / f"b.{suffix}")).OUTPUT
    found = read_raster(path)
    np.testing.assert_allclose(found.values, true.values, rtol=1e-6)
    assert found.transform == true.transform
    assert QgsRasterLayer(path).crs().authid() == CRS
    for again in (
        api.open_grid(path),
        api.open_grid(path) if suffix == "img" else api.read_grid(path),
    ):
        assert (again.unit, again.steps[0].settings) == ("mGal", {"distance": 100})


def test_a_format_that_cannot_hold_the_rows_is_refused(tmp_path, grid):
    assert "with .gpkg" in refusal("spectrum", INPUT=grid, OUTPUT=str(tmp_path / "table.shp"))
    assert "with .gpkg" in separated(station_layer(S), tmp_path / "points.gpx", refusal)
    assert [path.name for path in tmp_path.iterdir()] == ["in.tif"]


def test_a_format_that_would_lose_bands_is_refused(tmp_path, grid):
    assert "with .tif" in refusal("gradientvectors", INPUT=grid, OUTPUT=str(tmp_path / "v.asc"))
    assert [path.name for path in tmp_path.iterdir()] == ["in.tif"]


@pytest.mark.parametrize(
    "output",
    [
        "ogr:dbname='{}' table=\"in\" (geom)",
        "ogr:dbname='{}' table=\"IN\" (geom)",
        "ogr:dbname='{}'",
        "ogr:{}",
        "ogr://{}|layername=in",
    ],
)
@pytest.mark.parametrize("named", ["", "|layername=in"])
def test_the_inputs_own_table_is_refused(tmp_path, output, named):
    path = saved(station_layer(S), tmp_path / "in.gpkg")
    assert "is an input" in separated(path + named, output.format(path), refusal)
    assert len(places(path)) == len(S)


def test_another_table_of_the_inputs_geopackage_is_written(tmp_path):
    path = saved(station_layer(S), tmp_path / "in.gpkg")
    output = f"ogr:dbname='{path}' table=\"out\" (geom)"
    run(
        "regionalpolynomial", POINTS=f"{path}|layername=in", VALUE_FIELD="g", UNITS=3, OUTPUT=output
    )
    assert len(places(f"{path}|layername=in")) == len(places(f"{path}|layername=out")) == len(S)
    assert api.read_survey(path, member="out").units["residual"] == "nT"


def test_a_temporary_layer_that_is_kept_takes_its_units_to_its_file(tmp_path):
    from lodeline.ui.keeping.copying import copy_layer

    copy_layer(run("samplesurvey", OUTPUT="memory:").OUTPUT, tmp_path / "kept")
    assert api.read_survey(tmp_path / "kept.gpkg").units["bouguer"] == "mGal"


def test_cancel_leaves_a_database_as_it_was(tmp_path, inputs):
    path = saved(station_layer(S), tmp_path / "db.gpkg")
    output = f"ogr:dbname='{path}' table=\"db\" (geom)"
    assert "Cancelled" in refusal("reducepoints", Log(cancel_at=99), **inputs, RESIDUALS=output)
    assert len(places(path)) == len(S)


@pytest.mark.parametrize("nested", [False, True])
def test_a_member_of_a_raster_vrt_is_refused(tmp_path, grid, nested):
    source = grid
    for name in ("a.vrt", "b.vrt")[: 1 + nested]:
        gdal.BuildVRT(str(tmp_path / name), [source]).FlushCache()
        source = str(tmp_path / name)
    before = snapshot(tmp_path)
    assert "is an input" in refusal("continuation", INPUT=source, OUTPUT=grid)
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize("output", ["{}/in.shp", "{}/in.dbf", "ogr:dbname='{}/in.shp' table=\"x\""])
def test_a_member_of_a_vector_vrt_is_refused(tmp_path, output):
    saved(station_layer(S), tmp_path / "in.shp")
    (tmp_path / "a.vrt").write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="in"><SrcDataSource relativeToVRT="1">in.shp'
        "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"
    )
    before = snapshot(tmp_path)
    assert "is an input" in separated(str(tmp_path / "a.vrt"), output.format(tmp_path), refusal)
    assert snapshot(tmp_path) == before


def test_another_layers_style_and_projection_are_left_alone(tmp_path, grid):
    layer = QgsVectorLayer(saved(station_layer(S), tmp_path / "survey.shp"))
    layer.saveNamedStyle(str(tmp_path / "survey.qml"))
    before = snapshot(tmp_path)
    done = run("continuation", INPUT=grid, OUTPUT=str(tmp_path / "survey.tif"))
    assert "survey.qml is left as it is, since it belongs to survey.shp" in done.warned
    other = station_layer(S)
    other.setCrs(type(other.crs())("EPSG:25833"))
    assert "survey.prj is left" in separated(other, tmp_path / "survey.csv").warned
    assert "survey.prj" in refusal("continuation", INPUT=grid, OUTPUT=str(tmp_path / "survey.asc"))
    assert snapshot(tmp_path).items() >= before.items()


def test_a_csv_files_projection_is_its_own(tmp_path):
    layer = station_layer(S)
    separated(layer, tmp_path / "survey.csv")
    assert "belongs to survey.csv" in separated(layer, tmp_path / "survey.shp", refusal)
    layer.setCrs(type(layer.crs())())
    assert not QgsVectorLayer(separated(layer, tmp_path / "survey.csv").OUTPUT).crs().isValid()


def test_a_grids_own_style_is_replaced(tmp_path, grid):
    styles = []
    for distance in (50, 900):
        run("continuation", INPUT=grid, DISTANCE=distance, OUTPUT=str(tmp_path / "up.tif"))
        styles.append((tmp_path / "up.qml").read_text())
    assert styles[0] != styles[1]


@pytest.mark.parametrize("kind", ["Point", "PointZ", "MultiPoint"])
def test_a_csv_opens_again_as_the_same_layer(tmp_path, kind):
    forms = {
        "Point": "POINT({} {})",
        "PointZ": "POINTZ({} {} {})",
        "MultiPoint": "MULTIPOINT({} {})",
    }
    layer = drawn(kind, [forms[kind].format(*point) for point in S.points], g=S.value)
    found = QgsVectorLayer(separated(layer, tmp_path / "out.csv").OUTPUT)
    np.testing.assert_allclose(places(found), places(layer), rtol=1e-14)
    np.testing.assert_allclose(column(found, "g"), S.value, atol=1e-14)
    assert found.crs().authid() == CRS


def test_a_csv_of_polygons_holds_their_outlines(tmp_path):
    done = run("samplesurvey", OUTPUT="memory:", BODIES=str(tmp_path / "bodies.csv"))
    header, first, *_ = rows_of(done.BODIES)
    assert QgsGeometry.fromWkt(first[header.index("WKT")]).area() == 400 * 400


@pytest.mark.parametrize(("shift", "header"), [(0, "h g X y"), (5, "X_2 h g X y")])
def test_coordinates_are_not_repeated(tmp_path, shift, header):
    layer = station_layer(S, X=S.easting + shift, y=S.northing)
    path = separated(layer, tmp_path / "out.csv").OUTPUT
    assert rows_of(path)[0] == [*header.split(), "regional", "residual"]
    np.testing.assert_allclose(places(path)[:, :2], S.points[:, :2], rtol=1e-14)


def test_text_stays_text_in_spreadsheets(tmp_path):
    formulas, harmless = (
        ["=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "\t=1", "of:=1+1"],
        ["-12.5", "a=b"],
    )
    layer = station_layer(S, note=(formulas + harmless) * 5)
    layer.dataProvider().renameAttributes({0: "=h"})
    layer.updateFields()
    header, *rows = rows_of(separated(layer, tmp_path / "out.csv").OUTPUT)
    notes = [row[header.index("note")] for row in rows[:9]]
    assert notes == [f"'{text}" for text in formulas[:-1]] + formulas[-1:] + harmless
    assert "'=h" in header
    for suffix, member, mark in (
        ("xlsx", "xl/worksheets/sheet1.xml", b"<f>"),
        ("ods", "content.xml", b"formula="),
    ):
        path = separated(layer, tmp_path / f"out.{suffix}").OUTPUT
        assert mark not in zipfile.ZipFile(path).read(member)
        assert texts(path, "note")[0] == "=1+1"
        np.testing.assert_allclose(column(path, "X"), S.easting)


@pytest.fixture
def lock(monkeypatch):
    """As on Windows, where a file that a layer has open cannot be renamed or replaced."""
    locked, replace = set(), os.replace

    def guarded(source, target):
        if locked & {Path(source).name, Path(target).name}:
            raise PermissionError(13, "The file is being used by another process")
        replace(source, target)

    monkeypatch.setattr(os, "replace", guarded)
    return locked


@pytest.fixture
def earlier(inputs, tmp_path):
    """The parameters of a second run over the outputs of a first."""
    outputs = {
        "RESIDUALS": str(tmp_path / "out" / "r.shp"),
        "SOURCES": str(tmp_path / "out" / "s.gpkg"),
    }
    run("reducepoints", **inputs, **outputs)
    return inputs | outputs | {"TARGET_HEIGHT": 600, "DEPTH": 400}


@pytest.mark.parametrize("name", ["grid.tif", "r.dbf", "s.gpkg"])
def test_a_locked_output_is_refused_before_the_work(earlier, tmp_path, lock, name):
    before, log = snapshot(tmp_path), Log()
    lock.add(name)
    assert "Remove its layer from the project" in refusal("reducepoints", log, **earlier)
    assert not log.steps
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize("name", ["grid.qml", "r.dbf", "s.gpkg"])
def test_a_lock_during_the_work_leaves_all_the_old_files(earlier, tmp_path, lock, name):
    before, log = snapshot(tmp_path), Log()
    log.progressChanged.connect(lambda _: lock.add(name))
    assert name in refusal("reducepoints", log, **earlier)
    assert snapshot(tmp_path) == before


def test_outputs_are_made_in_a_folder_as_open_as_their_own(inputs, tmp_path):
    log, modes = Log(), set()
    folder = tmp_path / "out"
    folder.mkdir()
    log.progressChanged.connect(lambda _: modes.update(p.stat().st_mode for p in folder.glob(".*")))
    run("reducepoints", log, **inputs)
    assert {stat.S_IMODE(mode) for mode in modes} == {stat.S_IMODE(folder.stat().st_mode)}
