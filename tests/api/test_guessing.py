import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers import shared
from lodeline import api
from lodeline.api.data.guessing import (
    FirstRows,
    Wanted,
    guess_height,
    guess_line,
    guess_unit,
    guess_value,
    unit_of_title,
)
from lodeline.api.importing.roles import guess_date, guess_roles

CLEAR_LAKE = "Station_ID lonWGS84 latWGS84 xWGS84_UTM10N zWGS84 OG FAA SBA TTC CBA ISO"


def named(names, *methods, **cells):
    columns = {name: [1.0, 2.0] for name in names.split()} | cells
    return FirstRows(columns, steps=[api.Record(method) for method in methods])


@pytest.mark.parametrize(
    ("names", "value", "height"),
    [
        (CLEAR_LAKE, "CBA", "zWGS84"),
        ("station x y height bouguer error", "bouguer", "height"),
        (
            "flight_line height_orthometric_m total_field_anomaly_nt mag",
            "total_field_anomaly_nt",
            "height_orthometric_m",
        ),
        ("MAGUNCMP MAGCOMP DIURNAL IGRF MAG_LEV RAD_ALT GPS_HT DEM", "MAG_LEV", "GPS_HT"),
        ("GRAV_AAGD07 Ell_HGT FAir_Cor F_A_Anom Bouguer_Corr BA Den", "BA", "Ell_HGT"),
        ("estacion cota anomalía_de_Bouguer", "anomalía_de_Bouguer", "cota"),
        ("total_field_2 total_field status field_h", "total_field", ""),
        ("fid station x y elev_ft sd something", "something", "elev_ft"),
        ("station one other alt_radar height_agl instrument_height elev_error", "", ""),
        ("x y z residual bouguer_error", "residual", "z"),
    ],
)
def test_by_name(names, value, height):
    roles = guess_roles(named(names))
    assert (roles["value"].name, roles["height"].name) == (value, height)


@given(st.permutations(CLEAR_LAKE.split()), st.sampled_from([str.lower, str.upper, str]))
def test_neither_order_nor_case_matters(names, spell):
    rows = named(" ".join(map(spell, names)))
    assert guess_value(rows).name == spell("CBA")
    assert guess_value(rows, Wanted.OBSERVED_GRAVITY).name == spell("OG")
    assert guess_height(rows).name == spell("zWGS84")


def test_what_lodeline_made_last_wins():
    steps = ("diurnal", "magneticanomaly", "levellines")
    rows = named("tfa igrf", *steps, corrected=[5e4], anomaly=[9.0], levelled=[8.0])
    assert guess_value(rows).name == "levelled"
    assert guess_value(rows, Wanted.TOTAL_FIELD).name == "corrected"
    assert guess_value(named("CBA bouguer bouguer_2", "gravityanomaly")).name == "bouguer_2"
    assert guess_value(named("CBA bouguer terrain complete", "gravityanomaly")).name == "complete"
    assert guess_value(named("CBA bouguer complete")).name == "CBA"


def test_each_method_gets_its_own_kind():
    rows = named("bouguer tfa tmi gravity")
    found = [guess_value(rows, wanted).name for wanted in Wanted]
    assert found == ["bouguer", "bouguer", "tfa", "gravity", "tmi"]
    assert not guess_value(named("x y bouguer"), Wanted.MAGNETIC_ANOMALY).name
    assert not guess_value(named("x y", value=["high", "low"])).name


def test_doubts_are_told():
    rows = named("", elevation=[300.0], gps_alt=[380.0], alt_ft=[400.0], gravity=[979_000.0])
    height = guess_height(rows)
    assert height.name == "gps_alt"
    assert "rather than “elevation”, “alt_ft”" in height.doubt
    assert guess_height(rows, Wanted.OBSERVED_GRAVITY).name == "elevation"
    assert "looks like observed gravity" in guess_value(rows).doubt


def test_lines_dates_and_units():
    assert guess_line(named("", Line_No=[1] * 9 + [2] * 9)).name == "Line_No"
    assert not guess_line(named("", line=list(range(18)))).name
    assert guess_date(named("", time=["2020-05-01T10:00:00"])).name == "time"
    assert guess_date(named("", hora=["10:00"], fecha=["1/5/2020"])).name == "fecha"
    assert not guess_date(named("", time=["10:00"])).name
    rows = named("CBA tmi cba_ugal value g", gobs=[9_790_000.0])
    assert [guess_unit(rows, name) for name in rows.columns] == [
        "mGal",
        "nT",
        "µGal",
        "",
        "",
        "µm/s²",
    ]
    titles = ("Creek Residual Total Field", "Creek DEM", "Creek_TMI_1VD", "bouguer", "Fa Creek")
    assert list(map(unit_of_title, titles)) == ["nT", "", "", "mGal", ""]


def survey(z=(), **columns):
    places = np.random.default_rng(0).uniform(0, 1000, (30, 2)) + (5e5, 6e6)
    return api.Table(np.column_stack([places, *z]), columns, "EPSG:32633")


def test_a_table_s_stations_guess_and_the_log_says_so():
    values, heights = np.arange(30.0), np.full(30, 1000.0)
    stations = survey(station=values + 7, elev_ft=heights, CBA=values).stations()
    np.testing.assert_array_equal(stations.value, values)
    np.testing.assert_allclose(stations.upward, 304.8)
    assert (stations.unit, stations.kind) == ("mGal", "gravity")
    facts = api.regional_polynomial_at_stations(stations).table.steps[-1].facts
    assert ("Value field", "CBA (guessed)") in facts


def test_what_was_given_is_never_guessed_over():
    values = np.arange(30.0)
    np.testing.assert_array_equal(survey([-values], elev=values).stations().upward, -values)
    assert (survey(elev=values).stations(constant_height=5).upward == 5).all()
    assert np.isnan(survey(z_=values).stations("z_").upward).all()
    blank = survey(elev=values, CBA=values).stations("", "")
    assert np.isnan([blank.value, blank.upward]).all()
    with pytest.raises(api.InputError, match="observed_gravity"):
        survey(elev=values).stations(wanted="gold")


def test_what_is_said_on_import_is_kept(tmp_path):
    path = tmp_path / "survey.csv"
    path.write_text("lon,lat,elev,a,b,CBA\n15,54,1,10,3,4\n15.1,54.1,1,20,5,6\n")
    table = api.read_survey(path, value_column="B", height_column="4", unit="nT", height_unit="ft")
    stations = table.stations()
    assert (stations.name, stations.unit) == ("b", "nT")
    np.testing.assert_allclose(stations.upward, [3.048, 6.096])
    assert np.isnan(api.read_survey(path, height_column="-").stations().upward).all()
    with pytest.raises(api.InputError, match="LINE_COLUMN is “c”"):
        api.read_survey(path, line_column="c")
    with pytest.raises(api.InputError, match="Name it in VALUE_COLUMN"):
        api.read_survey(path, value_column="-", unit="nT")


def test_clear_lake_s_anomaly_needs_no_column_named():
    table = api.read_survey(shared("data/clear-lake-gravity.csv"))
    found = api.gravity_anomaly(table.stations(wanted="observed_gravity"))
    told = api.gravity_anomaly(table.stations("OG", "zWGS84"))
    np.testing.assert_array_equal(found["bouguer"], told["bouguer"])
