import shutil
import sqlite3
from contextlib import closing
from pathlib import PureWindowsPath
from urllib.parse import unquote, urlsplit

import numpy as np
import pyproj
import pytest
from osgeo import ogr

from helpers import ROOT
from lodeline.formats.coordinates import labelled_frame
from lodeline.formats.geopackage import bulk
from lodeline.formats.geopackage.database import file_uri, open_read_only
from lodeline.formats.geopackage.reading import NotPlainPoints, find_table, read_rows
from lodeline.formats.geopackage.writing import copy_with_columns, write_points

UTM = "EPSG:32633"
IN_WKT1 = [UTM, "EPSG:4326", "EPSG:2193", "EPSG:5513", "+proj=stere +lat_0=82.1 +datum=WGS84"]
ONLY_IN_WKT2 = ["EPSG:8857", "+proj=eqearth +lon_0=7 +datum=WGS84"]
OLD_PYPROJ = "ignore:CRS cannot be converted:FutureWarning"


def scattered(count):
    return np.random.default_rng(count).uniform((5e5, 5e6), (5.1e5, 5.01e6), (count, 2))


def written(path, xy, crs=UTM):
    write_points(path, xy, labelled_frame(crs), {"g": np.arange(len(xy), dtype=float)})
    return path


def copied(path, source, ids):
    copy_with_columns(path, find_table(source), np.array(ids), {"new": np.ones(len(ids))})
    return path


def asked(path, query, *values):
    with open_read_only(path) as database:
        return database.execute(query, values).fetchall()


def validate(path):
    pytest.importorskip("osgeo_utils.samples.validate_gpkg").check(str(path))


def assert_indexed(path):
    """SQLite finds the tree sound, and each point has one tight box in it."""
    table = find_table(path)
    tree = f"rtree_{table.name}_{table.geometry}"
    assert asked(path, "SELECT rtreecheck(?)", tree) == [("ok",)]
    points = {
        fid: (x, y)
        for part in read_rows(table, [])
        for fid, (x, y, _) in zip(part.ids.tolist(), part.xyz)
        if np.isfinite(x)
    }
    entries = asked(path, 'SELECT * FROM "{}"'.format(tree.replace('"', '""')))
    assert sorted(entry[0] for entry in entries) == list(points)
    for fid, west, east, south, north in entries:
        x, y = points[fid]
        assert x - 2 < west <= x <= east < x + 2
        assert y - 2 < south <= y <= north < y + 2


@pytest.mark.filterwarnings(OLD_PYPROJ)
@pytest.mark.parametrize("crs", IN_WKT1 + ONLY_IN_WKT2)
def test_the_crs_is_wkt1_unless_only_wkt2_can_state_it(tmp_path, crs):
    first = written(tmp_path / "first.gpkg", scattered(3), crs)
    for path in (first, copied(tmp_path / "copy.gpkg", first, [1, 3])):
        ((definition,),) = asked(
            path, "SELECT definition FROM gpkg_spatial_ref_sys JOIN gpkg_contents USING (srs_id)"
        )
        extended = asked(path, "SELECT 1 FROM gpkg_extensions WHERE extension_name='gpkg_crs_wkt'")
        assert bool(extended) == (crs in ONLY_IN_WKT2)
        assert definition.startswith("undefined" if extended else ("PROJCS[", "GEOGCS["))
        dataset = ogr.Open(str(path))
        seen = dataset.GetLayer(0).GetSpatialRef().ExportToWkt(["FORMAT=WKT2_2018"])
        assert pyproj.CRS(crs).equals(seen, ignore_axis_order=True)
        validate(path)


def test_a_copy_of_a_released_file_meets_the_standard(tmp_path):
    source = ROOT / "tests/data/sources-v1.gpkg"
    assert find_table(source).crs.startswith("PROJCRS[")
    path = copied(tmp_path / "copy.gpkg", source, [3, 1, 2])
    assert find_table(path).crs.startswith("PROJCS[")
    assert_indexed(path)
    validate(path)


# A node holds 51 entries, so these fill one and two levels exactly, and overflow them.
@pytest.mark.parametrize("count", [0, 1, 51, 52, 51**2, 51**2 + 1])
def test_gdal_finds_points_through_the_index(tmp_path, count):
    xy = scattered(count)
    path = written(tmp_path / "points.gpkg", xy)
    assert_indexed(path)
    dataset = ogr.Open(str(path))
    layer = dataset.GetLayer(0)
    assert layer.TestCapability(ogr.OLCFastSpatialFilter)
    layer.SetSpatialFilterRect(5e5, 5e6, 5.04e5, 5.007e6)
    inside = np.flatnonzero((xy <= (5.04e5, 5.007e6)).all(axis=1)) + 1
    assert sorted(feature.GetFID() for feature in layer) == inside.tolist()
    validate(path)


def test_points_with_no_place_or_crs_and_odd_names(tmp_path):
    xy = scattered(60)
    xy[7] = np.nan
    path = written(tmp_path / 'it\'s {a} "b".gpkg', xy, None)
    assert_indexed(path)
    assert_indexed(copied(tmp_path / "copy.gpkg", path, [8, 9, 60]))
    validate(written(tmp_path / "plain.gpkg", xy, None))


def test_the_index_follows_edits_in_qgis(plugin, tmp_path):
    from qgis.core import QgsFeature, QgsGeometry, QgsRectangle, QgsVectorLayer, edit

    path = written(tmp_path / "points.gpkg", scattered(51**2 + 1))
    layer = QgsVectorLayer(str(path))
    assert layer.hasSpatialIndex() == layer.SpatialIndexPresence.SpatialIndexPresent
    added = QgsFeature(layer.fields())
    added.setGeometry(QgsGeometry.fromWkt("POINT (1 1)"))
    with edit(layer):
        layer.deleteFeatures(list(range(10, 2000)))
        layer.changeGeometry(1, QgsGeometry.fromWkt("POINT (2 2)"))
        layer.changeGeometry(2, QgsGeometry())
        layer.addFeatures([QgsFeature(added) for _ in range(60)])
    assert len(list(layer.getFeatures(QgsRectangle(0, 0, 3, 3)))) == 61
    del layer
    dataset = ogr.Open(str(path), update=True)
    dataset.ExecuteSQL("UPDATE points SET fid = 9000 WHERE fid = 3")
    dataset.ExecuteSQL("UPDATE points SET fid = 9001, geom = NULL WHERE fid = 4")
    del dataset
    assert_indexed(path)


@pytest.mark.parametrize(
    ("refused", "reason", "indexed"),
    [
        ("CREATE VIRTUAL", "no such module: rtree", False),
        ('_node" SET', "table may not be modified", True),
    ],
)
def test_other_builds_of_sqlite(tmp_path, monkeypatch, refused, reason, indexed):
    class Limited(sqlite3.Connection):
        def execute(self, query, *values):
            if refused in query:
                raise sqlite3.OperationalError(reason)
            return super().execute(query, *values)

    connect = sqlite3.connect
    with monkeypatch.context() as patch:
        patch.setattr(sqlite3, "connect", lambda *a, **k: connect(*a, **k, factory=Limited))
        path = written(tmp_path / "points.gpkg", scattered(200))
    if indexed:
        assert_indexed(path)
    assert bool(asked(path, "SELECT * FROM gpkg_extensions")) == indexed
    validate(path)


@pytest.mark.parametrize(
    "path",
    [r"\\server\share\a b.gpkg", r"\\?\UNC\server\share\a.gpkg", r"C:\50% #1\é.gpkg", r"\\?\C:\a"],
)
def test_a_windows_path_reaches_sqlite_as_it_is_spelt(path):
    uri = urlsplit(file_uri(PureWindowsPath(path)))
    assert (uri.scheme, uri.netloc, uri.query, uri.fragment) == ("file", "", "", "")
    assert unquote(uri.path) == path


def test_sqlite_opens_the_uri_of_a_unc_path(tmp_path, monkeypatch):
    """Off Windows, its backslashes make it the name of a file in the current folder."""
    if isinstance(tmp_path, PureWindowsPath):
        pytest.skip("it would name a real server")
    unc = PureWindowsPath(r"\\server\share\a.gpkg")
    shutil.copy(written(tmp_path / "a.gpkg", scattered(3)), tmp_path / str(unc))
    monkeypatch.chdir(tmp_path)
    with closing(sqlite3.connect(file_uri(unc) + "?mode=ro", uri=True)) as database:
        assert database.execute("SELECT count(*) FROM a").fetchone() == (3,)


@pytest.mark.parametrize("name", ["a?mode=rw", "a#1", "50%", "a%20b", "año 1"])
def test_marks_in_a_path_are_only_its_name(tmp_path, name):
    (folder := tmp_path / name).mkdir()
    source = written(folder / f"{name}.gpkg", scattered(3))
    (rows,) = read_rows(find_table(copied(folder / "copy.gpkg", source, [2])), ["g"])
    assert rows.columns == [[1]]
    with pytest.raises(sqlite3.OperationalError, match="readonly"):
        asked(source, "DELETE FROM gpkg_contents")
    assert set(tmp_path.rglob("*")) == {folder, source, folder / "copy.gpkg"}


def test_rows_come_with_gdals_ids_in_rising_order(tmp_path):
    source = written(tmp_path / "source.gpkg", scattered(50))
    path = copied(tmp_path / "gaps.gpkg", source, [40, 7, 19])
    (rows,) = read_rows(find_table(path), ["g"])
    dataset = ogr.Open(str(path))
    assert {each.GetFID(): each["g"] for each in dataset.GetLayer(0)} == {7: 6, 19: 18, 40: 39}
    assert (rows.ids.tolist(), rows.columns) == ([7, 19, 40], [[6, 18, 39]])


def test_a_key_that_is_not_the_features_id_is_left_to_qgis(tmp_path):
    path = written(tmp_path / "a.gpkg", scattered(1))
    with closing(sqlite3.connect(path)) as database:
        database.executescript("DROP TABLE a; CREATE TABLE a (name TEXT PRIMARY KEY, geom POINT)")
    with pytest.raises(NotPlainPoints):
        find_table(path)


@pytest.mark.parametrize("columns", [[], ["g"]])
@pytest.mark.parametrize(
    ("change", "plain"),
    [
        ("SELECT 1", True),
        ("DELETE FROM t WHERE fid % 3 = 0 OR fid BETWEEN 20 AND 70", True),
        ("UPDATE t SET fid = fid * 1000000000000 - 5000000000050", True),
        ("UPDATE t SET g = NULL WHERE fid = 55", True),
        ("UPDATE t SET g = '1,5' WHERE fid = 55", False),
        ("UPDATE t SET g = '1_5' WHERE fid = 55", False),
        ("UPDATE t SET g = x'31' WHERE fid = 1", False),
        ("UPDATE t SET geom = NULL WHERE fid = 55", False),
        ("DELETE FROM t", True),
    ],
)
def test_numbers_read_in_bulk_are_those_of_the_rows(tmp_path, monkeypatch, change, plain, columns):
    monkeypatch.setattr(bulk, "_ROWS_AT_ONCE", 16)
    path = written(tmp_path / "t.gpkg", scattered(100))
    with closing(sqlite3.connect(path)) as database, database:
        for (name,) in asked(path, "SELECT name FROM sqlite_master WHERE type = 'trigger'"):
            database.execute(f'DROP TRIGGER "{name}"')
        database.execute(change)

    def rows(parts):
        cells = (row for part in parts for row in zip(part.ids, *part.xyz.T[:2], *part.columns))
        return [[None if cell != cell else cell for cell in row] for row in cells]

    table = find_table(path)
    parts = list(bulk.read_numbers(table, columns))
    assert rows(parts) == rows(read_rows(table, columns))
    if columns:
        assert all(isinstance(part.columns[0], np.ndarray) for part in parts) == plain
