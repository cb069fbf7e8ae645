"""Instruments' files through importsurvey and diurnal, in QGIS."""

import datetime
import time

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from helpers import instruments as write
from helpers import shared
from helpers.running import Log, column, places, plain_table, refusal, run, texts
from lodeline import api

START = datetime.datetime(2024, 3, 10, 2, 20)  # an hour that Denver's clocks skipped


@pytest.fixture
def in_denver(monkeypatch):
    monkeypatch.setenv("TZ", "America/Denver")
    time.tzset()
    yield
    monkeypatch.undo()
    time.tzset()


def imported(path, output="memory:", **settings):
    return run("importsurvey", INPUT=str(path), OUTPUT=str(output), **settings)


@pytest.fixture
def dumps(tmp_path):
    """A rover that reads a quarter past each second, and a base that rises by 1 nT a second."""
    rover, base = (
        write.walk(0, 6, START, 1),
        write.walk(1, 30, START - datetime.timedelta(seconds=9), 1),
    )
    base.values[:] = 48_000 + np.arange(-9, 21)
    (tmp_path / "rover.txt").write_text(write.gem_rover(rover).replace(".0\n", ".25\n"))
    (tmp_path / "base.txt").write_text(write.gem_base(base).replace(".0  ", ".5  "))
    return tmp_path / "rover.txt", tmp_path / "base.txt", rover


@pytest.mark.usefixtures("in_denver")
@pytest.mark.parametrize("first", ["memory:", ".gpkg", ".csv", ".geojson"])
@pytest.mark.parametrize("second", [".gpkg", ".csv"])
def test_times_stay_times_from_file_to_file(dumps, tmp_path, first, second):
    rover, base = (
        imported(path, first if ":" in first else path.with_suffix(first)).OUTPUT
        for path in dumps[:2]
    )
    done = run(
        "diurnal", INPUT=rover, BASE=base, DATUM=48_000, OUTPUT=str(tmp_path / f"out{second}")
    )
    np.testing.assert_allclose(column(done.OUTPUT, "diurnal"), np.arange(6) - 0.25, atol=1e-5)
    np.testing.assert_allclose(
        column(done.OUTPUT, "corrected"), dumps[2].values - np.arange(6) + 0.25, rtol=0, atol=1e-5
    )
    assert places(done.OUTPUT)[0, 0] == pytest.approx(dumps[2].longitude[0])
    for layer, clock in (
        (rover, "02:20:00.250"),
        (base, "02:19:51.500"),
        (done.OUTPUT, "02:20:00.250"),
    ):
        moment = texts(layer, "time")[0]
        assert isinstance(moment, QDateTime)
        assert (moment.date(), moment.time().toString("hh:mm:ss.zzz")) == (START.date(), clock)


def test_a_temporary_layer_keeps_its_times_when_the_project_is_saved(dumps, tmp_path):
    from lodeline.ui.keeping.copying import copy_layer

    copy = copy_layer(imported(dumps[0]).OUTPUT, tmp_path / "kept")
    assert [each.time().msec() for each in texts(copy.source(), "time")] == [250] * 6


def test_a_base_written_from_python_opens_in_qgis(dumps, tmp_path):
    api.write_table(tmp_path / "base.gpkg", api.read_survey(dumps[1], warn=len))
    given = {"INPUT": imported(dumps[0]).OUTPUT, "BASE": str(tmp_path / "base.gpkg")}
    done = run("diurnal", **given, DATUM=48_000, OUTPUT="memory:")
    np.testing.assert_allclose(column(done.OUTPUT, "diurnal"), np.arange(6) - 0.25, atol=1e-5)


def test_several_days_and_no_output_over_any_of_them(tmp_path):
    days = [tmp_path / name for name in ("one.csv", "two.csv")]
    for seed, path in enumerate(days):
        path.write_text(write.magarrow(write.walk(seed)))
    done = imported(days[0], MORE_FILES=[str(days[1])])
    assert (done.ROWS, texts(done.OUTPUT, "file")) == (24, ["one.csv"] * 12 + ["two.csv"] * 12)
    before = days[1].read_bytes()
    assert refusal(
        "importsurvey", INPUT=str(days[0]), MORE_FILES=[str(days[1])], OUTPUT=str(days[1])
    )
    assert days[1].read_bytes() == before


def test_the_main_field_is_dated_by_an_instruments_times(dumps):
    settings = {"VALUE_FIELD": "total_field", "HEIGHT_FIELD": "height", "OUTPUT": "memory:"}
    rover = imported(dumps[0]).OUTPUT
    by_field = run("magneticanomaly", INPUT=rover, DATE_FIELD="time", **settings)
    by_date = run("magneticanomaly", INPUT=rover, DATE="2024-03-10", **settings)
    assert pytest.approx(by_date.INTENSITY, abs=0.1) == by_field.INTENSITY


def test_uncovered_readings_are_null_and_counted():
    base = plain_table(time=["2024-05-06 09:00", "2024-05-06 09:01"], nT=[48_000.0, 48_002.0])
    rover = plain_table(date=["6 May 2024"] * 2, clock=["11:00:30", "11:30:00"], mag=[7.0, 8.0])
    done = run("diurnal", INPUT=rover, BASE=base, UTC_OFFSET=2, OUTPUT="memory:")
    np.testing.assert_array_equal(column(done.OUTPUT, "corrected"), [7, np.nan])
    assert (done.UNCOVERED, done.SPIKES, done.DATUM) == (1, 0, 48_001)
    assert "Time: date + clock" in done.log
    assert "The survey runs from" in refusal("diurnal", INPUT=rover, BASE=base, OUTPUT="memory:")
    nameless = plain_table(when=["09:00"], nT=[1.0])
    assert "among: when, nT" in refusal("diurnal", INPUT=rover, BASE=nameless, OUTPUT="memory:")


@pytest.mark.parametrize("percent", [10, 60, 89])
def test_cancelling_leaves_nothing(dumps, tmp_path, percent):
    rover, base = (imported(path).OUTPUT for path in dumps[:2])
    outputs = {"OUTPUT": str(tmp_path / "out.gpkg"), "REPORT": str(tmp_path / "out.html")}
    assert "ancel" in refusal("diurnal", Log(percent), INPUT=rover, BASE=base, **outputs)
    assert not list(tmp_path.glob("out*"))


@pytest.mark.parametrize(
    ("name", "rows", "skipped", "placed"),
    [
        ("gravimeters/CG-5_TestData.txt", 2096, 0, False),
        ("gravimeters/CG-6_TestData.dat", 43, 0, True),
        ("gravimeters/B108_2017-12-05.txt", 536, 0, True),
        ("magnetometers/BOU202005adj.min", 61, 0, False),
        ("formats/gdf2/Example_AeroMag_MuppetTown_2009.dat", 1050, 1, True),
    ],
)
def test_real_files(name, rows, skipped, placed):
    done = imported(shared(f"data/{name}"))
    assert (done.ROWS, done.SKIPPED, done.OUTPUT.isSpatial()) == (rows, skipped, placed)


def test_block1_is_placed_between_its_marks(tmp_path):
    done = imported(shared("data/magnetometers/Block1.stn"), tmp_path / "block.gpkg")
    box = QgsVectorLayer(done.OUTPUT).extent()
    assert (done.ROWS, done.SKIPPED) == (18_265, 0)
    assert (box.xMinimum(), box.xMaximum()) == (0, 82.5)
    assert (box.yMinimum(), box.yMaximum()) == pytest.approx((0, 30), abs=0.1)


def test_springfields_bouguer_anomaly_is_reproduced():
    stations = imported(shared("data/formats/gdf2/Example_Gravity_Springfield_1989.dat")).OUTPUT
    fields = {"VALUE_FIELD": "GRAV_AAGD07", "HEIGHT_FIELD": "Ell_HGT"}
    ours = run("gravityanomaly", INPUT=stations, **fields, ATMOSPHERE=True, OUTPUT="memory:").OUTPUT
    np.testing.assert_allclose(
        column(ours, "bouguer"), column(ours, "BA") / 10, rtol=0, atol=0.00015
    )


def test_cerritos_agrees_but_for_the_datum_and_a_spike():
    rover, base, theirs = (
        imported(shared(f"data/magnetometers/cerritos_{name}.csv"), **settings).OUTPUT
        for name, settings in (
            ("datos_estaciones", {}),
            ("estaciones_base", {}),
            ("output", {"X_COLUMN": "sta_gpslon", "Y_COLUMN": "sta_gpslat"}),
        )
    )
    done = run("diurnal", INPUT=rover, BASE=base, OUTPUT="memory:")
    assert (done.UNCOVERED, done.SPIKES, done.warned) == (0, 18, "")
    datums = done.DATUM - column(theirs, "base_magfield_mean")
    off = column(done.OUTPUT, "corrected") - column(theirs, "diurnal_var_corr") - datums
    assert off[2] == pytest.approx(-44.5, abs=0.1)
    assert np.abs(np.delete(off, 2)).max() < 0.46
    assert np.sqrt(np.mean(np.delete(off, 2) ** 2)) < 0.085
