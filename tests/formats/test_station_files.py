"""Files that are read a part at a time, and the folder in which their fits are kept."""

import json
import os
import shutil
import sqlite3
import struct
import sys
from contextlib import closing

import numpy as np
import pyproj
import pytest

from helpers.compilations import CRS, lines, write_lines
from lodeline import api
from lodeline.formats.compilation.folder import WorkFolder, fingerprint
from lodeline.formats.compilation.shelf import Shelf, ShelvedPart, as_rows
from lodeline.numerics.blocks import WeightedReadings

POINTS, VALUES = lines(width=3000)
COLUMNS = {"tmi": VALUES, "z": POINTS[:, 2]}


def parquet(path, columns, geo=None):
    import pyarrow
    import pyarrow.parquet

    table = pyarrow.table(columns).replace_schema_metadata(geo and {"geo": json.dumps(geo)})
    pyarrow.parquet.write_table(table, path, row_group_size=700)
    return path


def geoparquet(path, shapes, **described):
    geo = {"primary_column": "shape", "columns": {"shape": described}}
    return parquet(path, {**COLUMNS, "shape": shapes}, geo)


def wkb(points):
    return [struct.pack("<BIdd", 1, 1, x, y) for x, y, _ in points]


def with_keys(path, expression):
    write_lines(path, POINTS, VALUES)
    with closing(sqlite3.connect(path)) as database, database:
        for (name,) in database.execute(
            "SELECT name FROM sqlite_master WHERE type = 'trigger'"
        ).fetchall():
            database.execute(f'DROP TRIGGER "{name}"')
        database.execute(f'UPDATE "{path.stem}" SET fid = {expression}')
    return api.open_stations(path, "TMI", "z")


PROJJSON = pyproj.CRS(CRS).to_json_dict()
FILES = {
    "geopackage": lambda path: write_lines(path.with_suffix(".gpkg"), POINTS, VALUES),
    "sparse keys": lambda path: with_keys(path.with_suffix(".gpkg"), "fid * fid * 1000 + 5000"),
    "negative keys": lambda path: with_keys(path.with_suffix(".gpkg"), "fid - 100000"),
    "parquet": lambda path: api.open_stations(
        parquet(path, {**COLUMNS, "E": POINTS[:, 0], "N": POINTS[:, 1]}),
        *("tmi", "z"),
        **{"x": "e", "y": "n", "crs": CRS},
    ),
    "wkb": lambda path: api.open_stations(geoparquet(path, wkb(POINTS), crs=PROJJSON), "tmi", "z"),
    "geoarrow": lambda path: api.open_stations(
        geoparquet(path, [dict(zip("xyz", point)) for point in POINTS], crs=PROJJSON), "tmi"
    ),
}


@pytest.mark.parametrize("kind", FILES)
def test_its_spans_hold_every_row_once(kind, tmp_path):
    file = FILES[kind](tmp_path / "lines")
    stations = file.read()
    assert len(file) == len(VALUES)
    assert np.array_equal(stations.points, POINTS)
    assert np.array_equal(stations.value, VALUES)
    assert pyproj.CRS(stations.crs).to_epsg() == 32633
    spans = list(file.points.spans(1000))
    assert len(spans) == 3
    parts = [part for span in spans for part in file.points.read(span, ["tmi"])]
    assert np.array_equal(np.concatenate([part.columns[0] for part in parts]), VALUES)
    sampled = np.concatenate([part.xyz for part in file.points.sample([])])
    assert np.ptp(sampled[:, 1]) > 0.9 * np.ptp(POINTS[:, 1])


def test_geoparquet_with_no_crs_is_in_degrees_and_nulls_are_gaps(tmp_path):
    shapes = [None, *wkb(POINTS[1:])]
    stations = api.open_stations(geoparquet(tmp_path / "a", shapes), "tmi", "z").read()
    assert pyproj.CRS(stations.crs).is_geographic
    assert np.flatnonzero(np.isnan(stations.easting)).tolist() == [0]
    columns = {"x": [1, 2, None], "y": [1, 2, 3], "g": ["1,5", None, "2,25"]}
    file = api.open_stations(parquet(tmp_path / "b", columns), "g", x="x", y="y", constant_height=3)
    assert file.read().value == pytest.approx([1.5, np.nan, 2.25], nan_ok=True)


def cut(path):
    path.write_bytes(path.read_bytes()[:9000])
    return path


def text(path):
    path.write_text("x,y,tmi\n")
    return path


BAD = {
    "Check its name": lambda path: (path, {}),
    "neither a GeoPackage nor Parquet": lambda path: (text(path), {}),
    "cannot be read as Parquet": lambda path: (cut(geoparquet(path, wkb(POINTS))), {}),
    "Parquet with single points": lambda path: (geoparquet(path, [b"\1\2" * 30] * len(VALUES)), {}),
    "coordinates are numbers": lambda path: (
        parquet(path, {"tmi": [1.0], "z": ["east"]}),
        {"x": "z", "y": "z"},
    ),
    "Name both columns": lambda path: (parquet(path, COLUMNS), {"x": "z"}),
    "has no field “tmi”": lambda path: (parquet(path, {"z": [1]}), {"x": "z", "y": "z"}),
    "one layer of single points": lambda path: (
        cut(path.with_name(os.path.basename(FILES["geopackage"](path).points.path))),
        {},
    ),
    "name the layer": lambda path: (FILES["geopackage"](path).points.path, {"layer": "other"}),
    "Leave x and y out": lambda path: (FILES["geopackage"](path).points.path, {"x": "z"}),
    "has no points": lambda path: (
        parquet(path, {"tmi": np.empty(0), "z": np.empty(0)}),
        {"x": "z", "y": "z"},
    ),
}


@pytest.mark.parametrize("message", BAD)
def test_a_bad_file_is_explained(message, tmp_path):
    path, settings = BAD[message](tmp_path / "bad")
    with pytest.raises(api.InputError, match=message):
        api.open_stations(path, "tmi", "z", **settings).read()


def test_parquet_without_pyarrow(tmp_path, monkeypatch):
    path = parquet(tmp_path / "lines.parquet", COLUMNS)
    monkeypatch.setitem(sys.modules, "pyarrow.parquet", None)
    with pytest.raises(api.InputError, match="needs the Python package “pyarrow”"):
        api.open_stations(path, "tmi")


@pytest.mark.parametrize("seed", range(5))
def test_a_shelf_gives_just_the_readings_within_any_bounds(seed, tmp_path):
    folder, random = WorkFolder.open(tmp_path, fingerprint(), 0), np.random.default_rng(seed)
    table = as_rows(WeightedReadings(POINTS, VALUES, VALUES**2), np.arange(len(VALUES)))
    parts = enumerate(np.array_split(random.permutation(table) if seed % 2 else table, 4))
    shelf = Shelf(folder, tuple(ShelvedPart.write(folder, str(i), part) for i, part in parts))
    low, high = np.sort(random.choice(POINTS[:, :2], 2), axis=0)
    readings, rows = shelf.read((*low, *high))
    inside = ((POINTS[:, :2] >= low) & (POINTS[:, :2] <= high)).all(axis=1)
    assert np.array_equal(np.sort(rows), np.flatnonzero(inside))
    assert np.array_equal(readings.points, POINTS[rows])
    assert np.array_equal(readings.weights, VALUES[rows] ** 2)


def test_a_damaged_or_missing_folder_is_explained(tmp_path):
    folder = WorkFolder.open(tmp_path, fingerprint(), 0)
    folder.save("tile", {"level": 1.5, "strength": np.ones(900)})
    assert folder.load("tile")["level"] == 1.5
    (path,) = folder.path.iterdir()
    path.write_bytes(path.read_bytes()[:500])
    with pytest.raises(api.InputError, match=r"damaged or missing\. Delete"):
        folder.load("tile")
    shutil.rmtree(folder.path)
    with pytest.raises(api.InputError, match="a worker cannot see it"):
        folder.save("tile", {})


def test_a_disk_without_room_is_refused_at_once(tmp_path):
    with pytest.raises(api.InputError, match="choose another work folder"):
        WorkFolder.open(tmp_path, fingerprint(), 1e18)
    assert not list(tmp_path.iterdir())


def test_only_abandoned_folders_of_its_own_in_the_cache_are_removed(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    old, recent = (WorkFolder.open(None, fingerprint(each), 0).path for each in (1, 2))
    chosen = WorkFolder.open(tmp_path / "mine", fingerprint(1), 0).path
    other = old.with_name("lodeline-notes")
    other.mkdir()
    for path in (old, chosen, other):
        os.utime(path, (0, 0))
    WorkFolder.open(None, fingerprint(3), 0)
    WorkFolder.open(tmp_path / "mine", fingerprint(3), 0)
    assert [path.exists() for path in (old, recent, chosen, other)] == [False, True, True, True]
