"""The fit of stations on the realistic and the real surveys in ../shared, with nothing given."""

import numpy as np
import pyproj
import pytest

from helpers import shared
from helpers.fields import error
from helpers.rasters import read_raster
from lodeline.api import (
    FieldForm,
    Stations,
    fit_sources,
    predict,
    predict_uncertainty,
    reduce_magnetics,
)


def place(table):
    return table["x"], table["y"], table["z"]


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def held_out(table, held):
    """The RMS error, the share within two deviations, and the least sure third over the surest."""
    fit = fit_sources(Stations(*table[~held].T))
    *where, observed = table[held].T
    misses = predict(fit.sources, *where) - observed
    deviations = np.hypot(predict_uncertainty(fit.sources, *where), fit.noise_rms)
    surest, _, least_sure = np.array_split(misses[np.argsort(deviations)], 3)
    return rms(misses), np.mean(np.abs(misses) < 2 * deviations), rms(least_sure) / rms(surest)


def test_ranges(written):
    errors, scores, missed, accused = {"sloped": [], "blunders": []}, {}, 0, 0
    for seed in range(5):
        read = written("ranges", seed)
        table, level = read("ranges"), read("ranges-answer-level")
        sloped, spoiled = (fit_sources(Stations(*place(table), table[name])) for name in errors)
        plane = level["true_sloped"] - level["true"]
        errors["sloped"].append(
            error(predict(sloped.sources, *place(level)) - plane, level["true"])
        )
        errors["blunders"].append(error(predict(spoiled.sources, *place(level)), level["true"]))
        missed += np.sum((table["wrong"] > 0) & ~spoiled.suspect)
        accused += np.sum((table["wrong"] == 0) & spoiled.suspect)
        for name in ("level", "ground"):
            answer = read(f"ranges-answer-{name}")[::3]
            misses = predict(sloped.sources, *place(answer)) - answer["true_sloped"]
            deviations = predict_uncertainty(sloped.sources, *place(answer))
            scores.setdefault(name, []).append(misses / deviations)
    assert np.mean(errors["sloped"]) < 7.5
    assert np.mean(errors["blunders"]) < 7.5
    assert missed <= 3
    assert accused <= 3
    for each in scores.values():
        assert np.isfinite(each).all()
        assert 0.93 < np.mean(np.abs(each) < 2) < 0.99


def test_flight(written, tmp_path):
    table = written("flight", 0)("flight")
    fit, answer = (
        fit_sources(Stations(*place(table), table["clean"])),
        tmp_path / "flight-answer.tif",
    )
    true = read_raster(answer)
    found = predict(fit.sources, true.x, true.y, 1000)
    assert error(found - np.mean(found - true.values), true.values) < 3
    assert fit.noise_rms == pytest.approx(0.5, rel=0.1)


def test_the_pole_and_the_amplitude_of_flight(written, tmp_path):
    errors = []
    for seed in range(3):
        table = written("flight", seed)("flight")
        stations = Stations(*place(table), table["clean"])
        made = reduce_magnetics(stations, -25, 8, cell_size=400, pole=False, amplitude=False)
        pole, size = (
            read_raster(tmp_path / f"flight-answer-{n}.tif") for n in ("pole", "amplitude")
        )
        misses = (
            predict(made.sources.sources, pole.x, pole.y, 1000, form=FieldForm.POLE) - pole.values
        )
        found = predict(made.sources.sources, size.x, size.y, 1000, form=FieldForm.AMPLITUDE)
        errors.append((100 * misses.std() / pole.values.std(), error(found, size.values)))
    assert np.all(np.mean(errors, axis=0) < (36, 21))


def test_clear_lake():
    path = shared("data/clear-lake-gravity.csv")
    table = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(4, 5, 6, 11))
    miss, within, ratio = held_out(table, np.arange(len(table)) % 5 == 0)
    assert miss < 1.09
    assert 0.91 < within < 0.97
    assert ratio > 3.5


def test_osborne():
    path = shared("data/osborne-magnetic.csv.xz")
    line, *degrees, height, value = np.loadtxt(path, delimiter=",", skiprows=1, unpack=True)
    plan = pyproj.Transformer.from_crs(4326, 32754, always_xy=True).transform(*degrees)
    miss, within, ratio = held_out(np.column_stack([*plan, height, value]), line % 10 == 0)
    assert miss < 32.8
    assert 0.9 < within < 0.97
    assert ratio > 4.5


def test_the_top_sensor_from_the_bottom_one():
    path = shared("data/two-sensors.dat")
    x, y, top, bottom, _ = np.loadtxt(path, delimiter=",", skiprows=1, encoding="utf-8-sig").T
    lines, line = np.unique(x, return_inverse=True)

    def less_each_lines_median(values):
        return values - np.array([np.median(values[x == each]) for each in lines])[line]

    fit = fit_sources(Stations(x, y, 0 * x, less_each_lines_median(bottom)))
    assert rms(less_each_lines_median(predict(fit.sources, x, y, 0.65) - top)) < 0.68
