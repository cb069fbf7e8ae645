"""Gravity networks with known answers."""

import numpy as np
import pytest

from helpers.networks import book, survey
from lodeline import api

PLACE = {"longitude": 20.0, "latitude": 40.0}


def adjusted(made, bases=None, columns=None, **settings):
    """The result, its stations' true errors, and its warnings but that of a missing tide."""
    warned = []
    result = api.observed_gravity(
        book(made, **columns or {}), bases, warn=warned.append, **settings
    )
    truth = made.truth[[int(name[1:]) for name in result.table["station"]]]
    warned = [text for text in warned if "have no tide correction" not in text]
    return result, result.table["gravity"] - truth, "\n".join(warned)


def bases_at(made, *stations, wrong=0.0):
    values = made.truth[list(stations)]
    values[-1] += wrong
    return {"station": [f"S{number}" for number in stations], "gravity": values}


def tidal(seed=0, **shape):
    """With the tide in its readings. Also its columns of place, and the right correction."""
    made = survey(seed, **shape)
    tide = api.earth_tide(*PLACE.values(), made.time)
    made.value -= tide
    return made, {name: np.full(len(tide), value) for name, value in PLACE.items()}, tide


def test_it_is_the_plain_least_squares_solution():
    made = survey(1)
    result, _, _ = adjusted(made, drift_order=2, robust=False)
    in_loop = made.loop[:, None] == np.arange(5)
    at_station = made.station[:, None] == np.arange(1, len(made.truth))
    design = np.hstack([at_station, *(in_loop * (made.hours % 24)[:, None] ** n for n in range(3))])
    solved, (squares,), *_ = np.linalg.lstsq(design, made.value, rcond=None)
    variance = np.diag(np.linalg.inv(design.T @ design)) * squares / (-np.diff(design.shape) - 2)
    order = np.argsort([int(name[1:]) for name in result.table["station"]])[1:]
    np.testing.assert_allclose(result.table["gravity"][order], solved[:40], atol=2e-5)
    np.testing.assert_allclose(result.table["error"][order], variance[:40] ** 0.5, rtol=0.01)


@pytest.mark.parametrize(
    "shape", [{}, {"loops": 6, "noise": (0.004, 0.03)}, {"bend": 0.1}, "tare", "blunder"], ids=str
)
def test_the_errors_cover_the_truth(shape):
    scores, faults = [], 0
    for seed in range(20):
        made = survey(seed, **shape if isinstance(shape, dict) else {})
        at = np.random.default_rng(seed).choice(
            np.flatnonzero(np.bincount(made.station)[made.station] > 1)
        )
        made.value[at] += 0.2 * (shape == "blunder")
        made.value[at:][made.loop[at:] == made.loop[at]] += 0.2 * (shape == "tare")
        result, error, _ = adjusted(made, columns={"meter": made.meter})
        scores += list(np.abs(error / result.table["error"])[1:])
        faults += result.faults
    assert np.mean(np.less(scores, 1)) == pytest.approx(0.68, abs=0.05)
    assert np.mean(np.less(scores, 2)) == pytest.approx(0.95, abs=0.025)
    assert faults <= 1 if isinstance(shape, dict) else 17 <= faults <= 20


def twice_round(seed=0):
    """One day, in which every station is read three times."""
    made = survey(seed, loops=1)
    made.station = np.r_[np.tile(np.arange(6), 3), 0]
    made.hours = np.arange(19) / 2
    made.time = made.time[0] + np.arange(19) * np.timedelta64(30, "m")
    noise = np.random.default_rng(seed).normal(0, 0.004, 19)
    made.value = made.truth[made.station] + 0.02 * made.hours + noise
    return made


def test_a_bad_occupation_is_named_and_left_out():
    made = twice_round()
    made.value[9] += 0.15
    result, error, warned = adjusted(made)
    assert warned.startswith("A bad occupation: “S3” at 2024-05-06 11:54 UTC")
    assert list(np.flatnonzero(result.occupations["fault"] == "bad")) == [9]
    assert result.occupations["residual"][9] == pytest.approx(0.15, abs=0.008)
    assert np.abs(error).max() < 0.007 < 0.04 < np.abs(adjusted(made, robust=False)[1]).max()


def test_a_tare_is_named_and_allowed_for():
    made = twice_round()
    made.value[10:] -= 0.15
    result, error, warned = adjusted(made)
    assert "mGal came before “S4”" in warned
    assert result.occupations["tare"][-1] == pytest.approx(-0.15, abs=0.008)
    assert np.abs(error).max() < 0.007


def test_two_visits_that_disagree_are_not_decided_between():
    made = twice_round()
    made.truth[6] = 0.0
    made.value[[3, 9]] += [0.2, 0] - made.truth[3]
    made.station[[3, 9]] = 6
    result, error, warned = adjusted(made)
    assert "cannot tell" in warned
    assert list(result.occupations["fault"][[3, 9]]) == ["bad?"] * 2
    assert (error[3], result.table["error"][3]) == pytest.approx((0.1, 0.1), abs=0.012)


def test_a_wandering_drift_is_followed():
    made = twice_round()
    made.value += 0.5 * np.sin(made.hours / 1.5)
    result, error, warned = adjusted(made)
    assert dict(result.record.facts)["Order of the drift"] == "spline (loops: 1)"
    assert "strays from a straight line" in warned
    assert np.abs(error).max() < 0.012 < 0.1 < np.abs(adjusted(made, drift_order=1)[1]).max()


def test_repeated_readings_make_one_occupation():
    made = twice_round()
    for name in ("station", "value", "time"):
        setattr(made, name, np.repeat(getattr(made, name), 5))
    made.time += np.tile(np.arange(5), 19) * np.timedelta64(1, "m")
    made.value[7] += 3
    result, error, warned = adjusted(made)
    assert list(result.occupations["readings"][:3]) == [5, 4, 5]
    assert (np.abs(error).max() < 0.007, warned) == (True, "")


def test_an_open_loop_has_larger_errors():
    columns = {"station": list("ABC"), "time": ["09:00", "10:00", "13:00"], "reading": [5, 6, 7]}
    warned = []
    table = api.observed_gravity(columns, warn=warned.append).table
    assert "No repeat shows the drift" in "".join(warned)
    np.testing.assert_allclose(table["gravity"], [0, 1, 2], atol=1e-6)
    np.testing.assert_allclose(table["error"][1:], np.hypot(0.01 * 2**0.5, [0.03, 0.12]), 0.01)


def test_a_field_book_through_midnight_with_its_loop_named_once():
    columns = {
        "Loop": ["night", "", "", "day", "", ""],
        "Stn": ["a", "B", "A ", "b", 7.0, "B"],
        "Hora": ["23:00", "00:00", "01:00", "09:00", "09:30", "11:00"],
        "Reading (µGal)": [1000, 3100, 1200, 0, 600, 400],
        "instrument_height_cm": [0, 0, 0, 20, 120, 20],
    }
    table = api.observed_gravity(columns, {"name": ["007"], "g": [9790000.0]}, warn=len).table
    assert list(table["station"]) == ["a", "B", "7"]
    np.testing.assert_allclose(table["gravity"] - 979_000, [-2.8086, -0.8086, 0], atol=1e-5)


def test_station_numbers_that_repeat_on_each_line():
    made = twice_round()
    columns = book(made, line=made.station // 3) | {"station": made.station % 3}
    table = api.observed_gravity(columns, line_field="line", warn=len).table
    assert list(table["station"][2:4]) == ["0/2", "1/0"]
    np.testing.assert_allclose(table["gravity"], made.truth[:6], atol=0.007)
    warned = []
    api.observed_gravity(columns, warn=warned.append)
    assert "its own station numbers" in "".join(warned)


def test_a_scale_table_for_each_meter():
    made = survey(2, noise=(0.004, 0.004))
    first = made.meter == 0
    made.value = np.where(
        first, np.interp(made.value, [2900, 3000, 3105], [0, 100, 200]), made.value / 2
    )
    table = {
        "meter": ["G0", "G0", "G1"],
        "counter": [0, 100, 0],
        "value": [2900, 3000, 0],
        "factor": [1, 1.05, 2],
    }
    meters = {"meter": [f"G{number}" for number in made.meter]}
    _, error, warned = adjusted(made, None, meters, scale_table=table)
    assert (error.std() < 0.005, warned) == (True, "")
    made.value[0] = 250
    with pytest.raises(api.InputError, match="250 is outside the scale table"):
        adjusted(made, None, meters, scale_table=table)
    del table["meter"]
    with pytest.raises(api.InputError, match="a field “meter”"):
        adjusted(made, None, meters, scale_table=table)


def extremes(made):
    return made.truth.argmin(), made.truth.argmax()


def test_two_bases_calibrate_the_meter_only_if_it_needs_it():
    made = survey(3)
    bases = bases_at(made, *extremes(made))
    assert adjusted(made, bases)[2] == ""
    made.value *= 1.02
    _, error, warned = adjusted(made, bases)
    assert "multiplied by 0.980" in warned
    assert (
        np.abs(error).max() < 0.02 < 0.2 < np.abs(adjusted(made, bases, calibrate="never")[1]).max()
    )


def test_a_gross_slip_is_not_taken_for_a_scale():
    made = twice_round()
    made.value[9] += 2000
    result, error, warned = adjusted(made, bases_at(made, 3, 5))
    assert (result.faults, "multiplied" in warned) == (1, False)
    assert np.abs(error).max() < 0.007


def test_a_wrong_base_is_named_but_held():
    made = survey(4, repeats=5)
    wrong = np.bincount(made.station)[1:].argmax() + 1
    bases = bases_at(made, *extremes(made), 0, wrong, wrong=0.5)
    result, error, warned = adjusted(made, bases)
    assert f"the base “S{wrong}” -0.5" in warned or f"the base “S{wrong}” -0.49" in warned
    assert "multiplied" not in warned
    assert sorted(error[result.table["base"] > 0].round(9)) == [0, 0, 0, 0.5]
    _, error, warned = adjusted(made, bases | {"error": [0, 0, 0, 1]})
    assert (np.abs(error).max() < 0.02, warned) == (True, "")


def test_a_loop_that_is_not_tied_in_and_a_misspelt_base():
    made = survey(0, loops=2)
    columns = book(made)
    columns["station"] = [
        f"Hill {n}" if loop else n for n, loop in zip(columns["station"], made.loop)
    ]
    with pytest.raises(api.InputError, match="Loop “2024-05-07” is not tied in"):
        api.observed_gravity(columns, warn=len)
    with pytest.raises(api.InputError, match=r"No base was read.*“Hil S0” meant to be “Hill S0”"):
        api.observed_gravity(columns, {"station": ["Hil S0"], "gravity": [0]})
    with pytest.raises(api.InputError, match=r"not tied in.*No reading is at the base “Hil S0”"):
        api.observed_gravity(columns, {"station": ["S0", "Hil S0"], "gravity": [0, 1]}, warn=len)


def test_longman_against_values_from_scintrex_meters():
    """One reading each of the USGS's CG-5 and CG-6 samples."""
    assert api.earth_tide(1.6, 9.7, "2013-09-15T05:57:01") == pytest.approx(0.054, abs=0.0015)
    found = api.earth_tide(-105.067955, 39.978928, "2017-04-17T15:30:55", 1577)
    assert found == pytest.approx(-0.0488, abs=0.0003)


@pytest.mark.parametrize("mode", ["automatic", "meter", "longman"])
@pytest.mark.parametrize("applied", [0, 1])
def test_the_tide_is_applied_once(mode, applied):
    made, columns, tide = tidal()
    made.value += applied * tide
    columns |= {"tide": tide, "tide_applied": np.full(len(tide), applied)}
    _, error, warned = adjusted(made, None, columns, tide=mode)
    np.testing.assert_allclose(error, adjusted(survey(0))[1], atol=1e-6)
    assert warned == ""
    bare = adjusted(made, None, columns, tide="none")[0].occupations["corrected"]
    np.testing.assert_allclose(bare, made.value - applied * tide)


@pytest.mark.parametrize("has_column", [False, True])
@pytest.mark.parametrize("applied", [0, 1])
def test_the_ties_tell_whether_the_tide_is_in_the_readings(has_column, applied):
    made, columns, tide = tidal()
    made.value += applied * tide
    _, error, warned = adjusted(made, None, columns | {"tide": tide} if has_column else columns)
    np.testing.assert_allclose(error, adjusted(survey(0))[1], atol=1e-6)
    assert warned.startswith("The ties") == (has_column != applied)


@pytest.mark.parametrize("has_column", [False, True])
@pytest.mark.parametrize("zone", [2, -7])
def test_a_wrong_time_zone_is_named(zone, has_column):
    made, columns, tide = tidal()
    made.time += np.timedelta64(zone, "h")
    columns |= {"tide": tide, "tide_applied": 0 * tide} if has_column else {}
    assert f"{zone:+} hours from UTC" in adjusted(made, None, columns)[2]
    _, error, warned = adjusted(made, None, columns, utc_offset=zone)
    assert (error.std() < 0.007, warned) == (True, "")


def test_positions_are_joined_by_name():
    made = twice_round()
    positions = {
        "name": ["s1", "S0", "S2", "S3", "S4", "S55"],
        "lon": [11, 10, 12, 13, 14, 15],
        "lat": [40] * 6,
        "elev_ft": [100] * 6,
    }
    result, _, warned = adjusted(made, positions=positions, tide="none")
    np.testing.assert_allclose(result.table.xyz[:, 0], [10, 11, 12, 13, 14, np.nan])
    np.testing.assert_allclose(result.table["height"][:5], 30.48)
    assert "no position for “S5”" in warned
    assert "meant to be “S55”" in warned


@pytest.mark.parametrize(
    ("columns", "settings", "message"),
    [
        ({"reading": ["x"] * 19}, {}, "nothing usable"),
        ({"hi": [25] * 19}, {}, "25 m from its mark"),
        ({}, {"tide": "longman"}, "where the survey is"),
        ({"tide_applied": [1] * 19}, {"tide": "none"}, "cannot be taken out"),
        ({}, {"bases": {"station": ["S0", "s0"], "gravity": [1, 2]}}, "two values"),
        ({}, {"bases": {"station": ["S0"], "gravity": [None]}}, "has no number"),
        ({}, {"bases": {"station": ["S0"], "colour": [1]}}, "named like “gravity”"),
        ({}, {"bases": {"station": [], "gravity": []}}, "has no rows"),
        ({}, {"positions": {"station": ["S0"]}}, "has no points"),
        ({}, {"positions": {"station": ["Q"], "x": [1], "y": [1]}}, "No position"),
        ({}, {"scale_table": {"counter": [0, 0], "value": [0, 1]}}, "must both rise"),
        ({}, {"scale_table": {"counter": [0], "value": [0]}}, "needs a factor"),
        ({"tide_applied": ["ja"] * 19}, {}, "Write 1 or 0"),
        ({}, {"bases": {"Bases": ["station"], "field_2": ["g"]}}, "lines above its header"),
        ({"sd": [1]}, {}, "columns of one length"),
    ],
)
def test_bad_input_is_refused(columns, settings, message):
    with pytest.raises(api.InputError, match=message):
        api.observed_gravity(book(twice_round()) | columns, warn=len, **settings)


def test_too_many_loops_are_refused():
    columns = {"station": ["A"] * 1001, "time": ["09:00"] * 1001, "reading": np.ones(1001)}
    with pytest.raises(api.InputError, match="1,001 loops"):
        api.observed_gravity(columns | {"loop": np.arange(1001)}, warn=len)


@pytest.mark.parametrize("rows", [1, 2])
def test_the_least_of_surveys(rows, tmp_path):
    columns = {"station": ["A", "$<b>^"], "time": ["09:00"] * 2, "reading": [1, 3]}
    result = api.observed_gravity({name: each[:rows] for name, each in columns.items()}, warn=len)
    np.testing.assert_allclose(result.table["gravity"], [0, 2][:rows], atol=1e-6)
    result.write_report(tmp_path / "report.html")
    assert "<b>" not in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_poor_meter_with_few_repeats_does_not_hide_behind_a_good_one():
    scores, faults = [], 0
    for seed in range(30):
        made = survey(seed, loops=2, noise=(0.003, 0.06))
        result, error, _ = adjusted(made, columns={"meter": made.meter})
        scores += list(np.abs(error / result.table["error"])[1:])
        faults += result.faults
    assert np.mean(np.less(scores, 2)) == pytest.approx(0.95, abs=0.025)
    assert faults <= 1


@pytest.mark.parametrize("flag", ["1.0", "1,0", "Sí", "VRAI", None])
def test_a_tide_is_not_applied_twice_for_a_spelling_or_a_gap(flag):
    made, columns, tide = tidal()
    made.value += tide
    tide[np.abs(tide).argmax()] = np.nan
    columns |= {"tide": tide, "tide_applied": [flag] * len(tide)}
    _, error, warned = adjusted(made, None, columns)
    np.testing.assert_allclose(error, adjusted(survey(0))[1], atol=1e-6)
    assert warned == ""


def test_a_scale_table_in_the_unit_that_it_states():
    table = {"counter": [-100, 0], "value_ugal": [0, 100_000], "factor": [1000, 1000]}
    assert np.abs(adjusted(twice_round(), scale_table=table)[1]).max() < 0.007


@pytest.mark.parametrize(
    "given",
    [
        {"bases": {"station": ["S0"], "gravity": [0], "error": ["O.1"]}},
        {"positions": {"station": ["S0"], "x": [1], "y": [1], "height": ["O.1"]}},
        {"scale_table": {"counter": [-99, 0, 99], "value": [-99, "O.1", 99]}},
    ],
    ids=lambda given: next(iter(given)),
)
def test_a_mistyped_number_is_named_where_a_gap_is_allowed(given):
    assert "text such as “O.1”" in adjusted(twice_round(), **given)[2]
