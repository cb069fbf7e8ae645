"""Surveys past the memory limit are read in parts and fitted in tiles."""

import os
import re
from dataclasses import replace

import numpy as np
import pytest

from helpers.compilations import (
    CRS,
    SMALL_LIMIT,
    Heard,
    in_tiles,
    inner_places,
    lines,
    waves,
    write_lines,
)
from helpers.fields import error
from lodeline import api
from lodeline.api.reduce.compilation import shelving, tiles

SPIKES = [1_000, 77_777, 150_003]
NULLS = slice(40_000, 80_000, 4_000)


@pytest.fixture(scope="module", autouse=True)
def _several_parts():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(shelving, "_PART", 40_000)
        patch.setattr(tiles, "_MISFITS_KEPT", 20_000)
        yield


@pytest.fixture(scope="module")
def survey():
    points, values = lines()
    values[SPIKES] += 500
    values[NULLS] = np.nan
    return points, values


@pytest.fixture(scope="module")
def file(survey, tmp_path_factory):
    return write_lines(tmp_path_factory.mktemp("lines") / "lines.gpkg", *survey)


@pytest.fixture(scope="module")
def whole(file):
    return in_tiles(file, None, memory_gb=None, warn=lambda _: None)


@pytest.fixture(scope="module")
def tiled(file, tmp_path_factory):
    folder, plans, plan_tiles = tmp_path_factory.mktemp("work"), [], tiles.plan_tiles

    def noted(*arguments):
        plans.append(plan_tiles(*arguments))
        return plans[-1]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tiles, "plan_tiles", noted)
        steps = []
        result = in_tiles(file, folder, warn=lambda _: None, progress=steps.append)
    assert not list(folder.iterdir())
    assert steps == sorted(steps)
    return result, plans[-1]


def miss(result, places, quantity=api.Quantity.FIELD):
    found = api.predict(result.sources.sources, *places.T, quantity)
    return found - waves(places, quantity == api.Quantity.UP)


def test_tiles_are_used_unasked_and_only_past_the_limit(whole, tiled):
    result, plan = tiled
    assert "Tiles" not in dict(whole.record.facts)
    assert len(plan.tiles) >= 3
    assert dict(result.record.facts)["Tiles"].startswith(f"{len(plan.tiles)}, with 2 layers")
    assert result.grid.values.shape == whole.grid.values.shape
    assert np.array_equal(np.isnan(result.grid.values), np.isnan(whole.grid.values))
    assert (result.grid.unit, result.grid.crs) == ("nT", whole.grid.crs)


def test_the_field_is_as_true_as_that_of_a_whole_fit(whole, tiled):
    places = inner_places()
    errors = [
        error(miss(each, places) + waves(places), waves(places)) for each in (tiled[0], whole)
    ]
    assert errors[0] < 0.34
    assert errors[0] < errors[1]


def test_the_vertical_derivative_is_no_worse_at_the_borders(whole, tiled):
    result, plan = tiled
    places = inner_places(30_000)
    shares = np.array([tile.shares(places, plan.recipe.blend) for tile in plan.tiles])
    misses = miss(result, places, api.Quantity.UP)
    on_border, inside = misses[shares.max(axis=0) < 0.75], misses[shares.max(axis=0) == 1]
    untiled = miss(whole, places, api.Quantity.UP)[shares.max(axis=0) < 0.75]
    assert len(on_border) > 1000
    assert on_border.std() < inside.std()
    assert on_border.std() < 1.03 * untiled.std()


def test_the_figures_are_of_every_reading(whole, tiled):
    result = tiled[0]
    assert result.fit_rms == pytest.approx(whole.fit_rms, rel=0.02)
    assert result.cv_rms == pytest.approx(whole.cv_rms, rel=0.05)
    assert result.noise_rms == pytest.approx(whole.noise_rms, rel=0.05)
    assert dict(result.record.facts)["Points"] == "255,990 used, 10 skipped"
    assert result.record.warnings == ("Skipped 10 rows with no number in “tmi”.",)


def test_the_misfits_name_the_suspects_by_their_rows(survey, tiled):
    misfits, sources = tiled[0].residuals, tiled[0].sources.sources
    rows = misfits["row"] - 1
    assert set(SPIKES) <= set(rows[misfits["suspect"] == 1])
    assert misfits["suspect"].sum() < 20
    assert np.array_equal(misfits.xyz, survey[0][rows])
    assert np.array_equal(misfits["value"], survey[1][rows])
    assert len(misfits) == pytest.approx(len(survey[1]) / 13, rel=0.01)
    assert error(misfits["predicted"][::9], api.predict(sources, *misfits.xyz[::9].T)) < 0.05


def test_the_uncertainty_covers_the_truth(tiled, whole):
    places = inner_places(300, height=900)
    doubts = [
        api.predict_uncertainty(each.sources.sources, *places.T) for each in (tiled[0], whole)
    ]
    assert np.mean(np.abs(miss(tiled[0], places)) < 2 * doubts[0]) > 0.95
    assert 1 <= np.median(doubts[0] / doubts[1]) < 1.3


def test_its_sources_are_stored_and_used_as_any_others(tiled, tmp_path):
    result = tiled[0]
    api.write_sources(tmp_path / "sources.gpkg", result.sources)
    again = api.sources_to_grid(api.read_sources(tmp_path / "sources.gpkg"), 480, cell_size=200)
    assert again.grid.values == pytest.approx(result.grid.values, nan_ok=True, abs=1e-6)
    result.write_report(tmp_path / "report.html")
    assert "blended over" in (tmp_path / "report.html").read_text()


def interrupted(file, folder, tiles_done):
    def cancel(_):
        if len(list(folder.glob("*/tile-*-misfits.npz"))) == tiles_done:
            raise api.Cancelled

    with pytest.raises(api.Cancelled):
        in_tiles(file, folder, progress=cancel, warn=lambda _: None)


def test_an_interrupted_run_resumes_to_the_same_grid(file, tiled, tmp_path, monkeypatch):
    interrupted(file, tmp_path, tiles_done=2)
    fitted, fit_tile, heard = [], tiles.fit_tile, Heard()
    monkeypatch.setattr(tiles, "fit_tile", lambda *each: fitted.append(1) or fit_tile(*each))
    monkeypatch.setattr(tiles, "fit_deep", None)
    resumed = in_tiles(file, tmp_path, listener=heard, warn=lambda _: None)
    assert heard.facts["Tiles kept from an earlier run"] == "2"
    assert len(fitted) == len(tiled[1].tiles) - 2
    assert np.array_equal(resumed.grid.values, tiled[0].grid.values, equal_nan=True)
    assert resumed.record == tiled[0].record
    assert not list(tmp_path.iterdir())


def test_kept_tiles_are_not_used_for_other_settings_or_an_edited_file(file, tmp_path):
    def tiles_kept(stations, **settings):
        heard = Heard()

        def cancel(_):
            if "Tiles" in heard.facts:
                raise api.Cancelled

        with pytest.raises(api.Cancelled):
            in_tiles(stations, tmp_path, listener=heard, progress=cancel, warn=str, **settings)
        return heard.facts.get("Tiles kept from an earlier run")

    interrupted(file, tmp_path, tiles_done=1)
    assert tiles_kept(file) == "1"
    assert tiles_kept(file, damping=0.1) is None
    assert tiles_kept(replace(file, value="z", unit="nT")) is None
    os.utime(file.points.path)
    assert tiles_kept(file) is None


def test_stations_in_memory_and_in_any_order_keep_every_misfit(survey, tiled, tmp_path):
    order = np.random.default_rng(0).permutation(len(survey[1]))
    stations = api.Stations(*survey[0][order].T, survey[1][order], crs=CRS)
    result = in_tiles(stations, tmp_path, memory_gb=SMALL_LIMIT + 0.026, warn=lambda _: None)
    assert "blended" in dict(result.record.facts)["Tiles"]
    residual = result.residuals["residual"]
    assert np.array_equal(np.isnan(residual), np.isnan(stations.value))
    assert np.sqrt(np.nanmean(residual**2)) == pytest.approx(result.fit_rms)
    assert set(SPIKES) <= set(order[result.residuals["suspect"] == 1])
    places = inner_places()
    assert miss(result, places).std() < 1.1 * miss(tiled[0], places).std()


def test_dense_readings_of_a_small_area_make_the_whole_fit(tmp_path):
    """Memory follows the area: here the readings alone are more than a whole fit could hold."""
    file = write_lines(tmp_path / "dense.gpkg", *lines(width=5000, step=0.2))
    with pytest.raises(api.InputError, match="625,000 readings need"):
        in_tiles(file.read(), tmp_path / "work")
    in_parts = in_tiles(file, tmp_path / "work", depth=None)
    at_once = in_tiles(file, None, depth=in_parts.depth_used, memory_gb=None)
    assert dict(in_parts.record.facts)["Tiles"].startswith("one,")
    assert re.fullmatch("lines about 20[0-3] m apart", dict(in_parts.record.facts)["Layout"])
    inner = np.s_[2:-2, 2:-2]
    assert error(in_parts.grid.values[inner], at_once.grid.values[inner]) < 0.001


def test_a_depth_with_too_many_sources_is_refused_with_one_that_fits(file, tmp_path):
    with pytest.raises(api.InputError, match="set the depth to") as refused:
        in_tiles(file, tmp_path, depth=40, warn=lambda _: None)
    assert float(re.findall(r"depth to (\d+) m", str(refused.value))[0]) in (80, 160)
    assert not list(tmp_path.iterdir())


def test_a_file_whose_rows_are_all_unusable_is_refused(survey, tmp_path):
    file = write_lines(tmp_path / "null.gpkg", survey[0], np.full(len(survey[0]), np.nan))
    with pytest.raises(api.InputError, match="No usable rows"):
        in_tiles(file, tmp_path / "work")


def test_a_whole_part_with_no_fix_is_skipped(tmp_path):
    points, values = lines(width=4000, step=0.3)
    points[240_000:, :2] = 0
    file = write_lines(tmp_path / "landed.gpkg", points, values)
    result = in_tiles(file, tmp_path / "work", warn=lambda _: None)
    assert dict(result.record.facts)["Tiles"].startswith("one,")
    assert dict(result.record.facts)["Points"] == "240,000 used, 26,680 skipped"


def test_a_work_folder_that_cannot_be_made_is_refused(file, tmp_path):
    (tmp_path / "taken").touch()
    with pytest.raises(api.InputError, match=r"Cannot write .*taken"):
        in_tiles(file, tmp_path / "taken")
