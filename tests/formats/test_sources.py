import shutil
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import ogr

from helpers import ROOT
from helpers.dipoles import BODIES, DOWN, anomaly
from helpers.fields import CRS, EAST, error, gravity, inner_net, scattered
from lodeline.api import (
    FieldForm,
    InputError,
    fit_sources,
    predict,
    predict_uncertainty,
    read_sources,
    write_sources,
)
from lodeline.formats.staging import Staging

VERSION_1 = ROOT / "tests" / "data" / "sources-v1.gpkg"
VERSION_2 = ROOT / "tests" / "data" / "sources-v2.gpkg"
VERSION_3 = ROOT / "tests" / "data" / "sources-v3.gpkg"
# Those of the spatial index call functions that plain SQLite lacks.
TRIGGERS = "SELECT name FROM sqlite_master WHERE type = 'trigger'"


@pytest.mark.parametrize("crs", [CRS, "EPSG:2226", "+proj=stere +lat_0=45 +lon_0=15", None])
def test_a_fit_comes_back_whole(tmp_path, crs):
    sources = fit_sources(scattered(60), depth=500, damping=0.01).sources
    write_sources(tmp_path / 'it\'s "a" fit.gpkg', sources, crs, "nT")
    stored = read_sources(tmp_path / 'it\'s "a" fit.gpkg')
    assert stored.sources.dipoles is None
    for name in sources.__dataclass_fields__.keys() - {"dipoles"}:
        np.testing.assert_allclose(getattr(stored.sources, name), getattr(sources, name), 1e-15)
    assert stored.unit == "nT"
    dataset = ogr.Open(str(tmp_path / 'it\'s "a" fit.gpkg'))
    assert [f["strength"] for f in dataset.GetLayer()] == sources.strength.tolist()


def test_format_version_1_opens_and_gives_its_field():
    """The file is a fit of `scattered(150)` less 180 mGal. It must never be made again."""
    stored, place = read_sources(VERSION_1), (*inner_net(), 400)
    assert (stored.unit, stored.frame.authority) == ("mGal", ("EPSG", "32633"))
    assert (stored.sources.depth, stored.sources.damping) == (500, 0.001)
    assert error(predict(stored.sources, *place), gravity(*place) - 180) < 4
    assert predict(stored.sources, *place)[0, 0] == pytest.approx(-179.92179763, abs=1e-8)


def test_format_version_1_is_written_again_as_it_was_and_has_no_uncertainty(tmp_path):
    stored, place = read_sources(VERSION_1), (*inner_net(), 400)
    write_sources(tmp_path / "again.gpkg", stored)
    again = read_sources(tmp_path / "again.gpkg").sources
    np.testing.assert_array_equal(predict(again, *place), predict(stored.sources, *place))
    with pytest.raises(InputError, match="version 1.*Fit the stations again"):
        predict_uncertainty(again, *place)


def test_format_version_2_opens_and_gives_its_field_and_uncertainty():
    """The file is a fit of `scattered(150)` on a sloping plane. It must never be made again."""
    sources, (x, y) = read_sources(VERSION_2).sources, inner_net()
    found, deviation = predict(sources, x, y, 400), predict_uncertainty(sources, x, y, 400)
    assert error(found + 180 - 1e-3 * (x - EAST), gravity(x, y, 400)) < 2.1
    assert found[0, 0] == pytest.approx(-179.52632984, abs=1e-8)
    assert deviation[0, 0] == pytest.approx(0.0205382, rel=1e-4)


def test_format_version_3_opens_and_gives_its_pole():
    """The file is a fit of `walked((30, 5), (-40, 120), 150)`. It must never be made again."""
    sources, place = read_sources(VERSION_3).sources, (*inner_net(), 400)
    pole = predict(sources, *place, form=FieldForm.POLE)
    assert error(pole, anomaly(BODIES, *place, DOWN)) < 12.0
    assert predict(sources, *place)[0, 0] == pytest.approx(2.89274891, abs=1e-7)


@pytest.mark.parametrize("start", ["[[[2", "[[[1, ", "[[[1, 0, 0]], [[", 'null, "": [[['])
def test_damaged_directions_are_refused(tmp_path, start):
    path = shutil.copy(VERSION_3, tmp_path)
    with closing(sqlite3.connect(path)) as database, database:
        for (trigger,) in database.execute(TRIGGERS).fetchall():
            database.execute(f'DROP TRIGGER "{trigger}"')
        change = """UPDATE "sources-v3" SET model = replace(model, '"main_field": [[[', ?)"""
        database.execute(change, [f'"main_field": {start}'])
    with pytest.raises(InputError, match="not a layer of fitted sources"):
        read_sources(path)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("UPDATE {} SET power = 2 * power WHERE layer = 1", "edited"),
        ("UPDATE {} SET power = -power WHERE fid = 9", "edited"),
        ("UPDATE {} SET station_z = NULL WHERE fid = 9", "edited"),
        ("UPDATE {} SET station_error = 1 WHERE fid = 9", "edited"),
        ("ALTER TABLE {} RENAME COLUMN station_x TO x", "not a layer of fitted sources"),
        (
            """UPDATE {} SET model = replace(model, '"slopes": [', '"slopes": [1, ')""",
            "not a layer",
        ),
        ("""UPDATE {} SET model = replace(model, '"density": ', '"density": -')""", "not a layer"),
        ("""UPDATE {} SET model = replace(model, '"version": 2', '"version": 1')""", "edited"),
    ],
)
def test_damage_to_what_version_2_adds_is_refused(tmp_path, change, message):
    path = shutil.copy(VERSION_2, tmp_path)
    with closing(sqlite3.connect(path)) as database, database:
        for (trigger,) in database.execute(TRIGGERS).fetchall():
            database.execute(f'DROP TRIGGER "{trigger}"')
        database.execute(change.format('"sources-v2"'))
    with pytest.raises(InputError, match=message):
        read_sources(path)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("DELETE FROM {} WHERE fid = 9", "only make sense together"),
        ("DELETE FROM {} WHERE fid = 1", "not one whole set"),
        ("UPDATE {} SET strength = 0 WHERE fid = 9", "edited"),
        ("UPDATE {} SET strength = NULL WHERE fid = 9", "edited"),
        ("""UPDATE {} SET model = replace(model, '"version": 1', '"version": 99')""", "Update"),
        ("UPDATE {} SET model = '[1' WHERE fid = 1", "not a layer of fitted sources"),
        ("DROP TABLE gpkg_geometry_columns", "not a layer of fitted sources"),
    ],
)
def test_damaged_or_newer_sources_are_refused(tmp_path, change, message):
    path = shutil.copy(VERSION_1, tmp_path)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(change.format('"sources-v1"'))
    with pytest.raises(InputError, match=message):
        read_sources(path)


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    (tmp_path / "old.tif").write_text("old")

    def fail():
        with Staging() as staging:
            staging.reserve(tmp_path / "old.tif").write_text("half")
            staging.reserve(tmp_path / "new.tif").write_text("whole")
            raise KeyError

    with pytest.raises(KeyError):
        fail()
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("old.tif", "old")]
