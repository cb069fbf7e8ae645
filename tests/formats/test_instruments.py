"""Instruments' own files and the exchange formats, through `read_survey`."""

import datetime
import gzip
import re
import struct
import tracemalloc
from dataclasses import replace
from functools import partial

import numpy as np
import pytest

from helpers import instruments as write
from helpers.files import mutated, zipped
from helpers.instruments import DFN, walk
from lodeline.api import InputError, diurnal_correction, read_survey, write_table
from lodeline.formats.instruments import rows as reading_rows
from lodeline.formats.instruments.readers import READERS

# The writer, the format's name, the column of values, and whether it has points.
FORMATS = {
    "cg5": (partial(write.cg5, zone=-5), "Scintrex CG-5", "reading", True),
    "cg5 by station": (partial(write.cg5, places=False), "Scintrex CG-5", "reading", False),
    "cg6": (write.cg6, "Scintrex CG-6", "reading", True),
    "cg6 bare": (partial(write.cg6, header=False), "Scintrex CG-6", "reading", True),
    "burris": (write.burris, "ZLS Burris", "reading", True),
    "burris alone": (partial(write.burris, operator=""), "ZLS Burris", "reading", True),
    "gem rover": (partial(write.gem_rover, zone=13), "GEM GSM-19", "total_field", True),
    "gem base": (write.gem_base, "GEM GSM-19", "total_field", False),
    "stn": (write.stn, "Geometrics .stn", "total_field", True),
    "magarrow": (write.magarrow, "Geometrics MagArrow", "Mag", True),
    "magarrow loose": (partial(write.magarrow, quote="'"), "Geometrics MagArrow", "Mag", True),
    "magdrone": (write.magdrone, "SENSYS MagDrone", "total_field", True),
    "iaga": (write.iaga, "IAGA-2002", "total_field", False),
    "mgd77": (partial(write.mgd77, zone=-10), "MGD77", "total_field", True),
    "mgd77 old": (partial(write.mgd77, zone=3, before_1998=True), "MGD77", "total_field", True),
    "gdf2": (write.gdf2, "ASEG-GDF2", "MAG", True),
}
MADE = walk()


@pytest.fixture
def read(tmp_path):
    def read(content, name="survey.txt", **settings):
        if name == "gdf2":
            (tmp_path / "gdf2.DFN").write_text(settings.pop("dfn", DFN))
        path = tmp_path / ("gdf2.dat" if name == "gdf2" else name)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_survey(path, **settings, warn=lambda _: None)

    return read


def warned(table):
    return "\n".join(table.steps[-1].warnings)


def form(table):
    return dict(table.steps[-1].facts)["Format"]


def assert_walk(table, made, value, placed):
    np.testing.assert_allclose(table[value], made.values, rtol=0, atol=0.01)
    assert table.units[value] == ("mGal" if value == "reading" else "nT")
    assert "time" not in table.columns or table["time"].tolist() == made.times
    assert (table.points is not None) == placed
    if placed:
        places = np.column_stack([made.longitude, made.latitude])
        np.testing.assert_allclose(table.points, places, rtol=0, atol=2e-5)


def test_every_reader_is_tried():
    assert {each.name for each in READERS} == {name for _, name, _, _ in FORMATS.values()} | {
        "netCDF"
    }


@pytest.mark.parametrize("name", FORMATS)
def test_any_walk_comes_back_in_utc(read, name):
    writer, title, value, placed = FORMATS[name]
    for seed in range(6):
        made = walk(seed, count=3 + 2 * seed)
        table = read(writer(made), name)
        assert (form(table), table.skipped) == (title, 0)
        assert "time" in table.columns or name == "gdf2"
        assert_walk(table, made, value, placed)


@pytest.mark.parametrize("name", FORMATS)
def test_as_other_systems_save_it(read, name):
    writer, _, value, placed = FORMATS[name]
    text = writer(MADE)
    for content in (
        text.replace("\n", "\r\n") + "\x1a",
        text.replace("\n", "\r"),
        text.replace("\n", "\n\n"),
        text.rstrip("\n"),
        text.encode("utf-8-sig"),
        text.encode("utf-16"),
        gzip.compress(text.encode()),
    ):
        table = read(content, name)
        assert_walk(table, MADE, value, placed)
        assert "cut short" not in warned(table)


@pytest.mark.parametrize("name", FORMATS)
def test_damage_spoils_only_its_own_rows(read, name):
    writer, title, value, _ = FORMATS[name]
    made, chance, imported = walk(1, 30), np.random.default_rng(5), 0
    for _ in range(24):
        try:
            table = read(mutated(writer(made).encode(), chance), name)
        except InputError:
            continue
        if form(table) == title and value in table.columns:
            imported += 1
            values = table.numbers(value)
            wrong = np.abs(values[:, None] - made.values).min(axis=1) > 0.01
            assert wrong.sum() <= 3  # as many as there were changes
    assert imported > 12


@pytest.mark.parametrize("name", [name for name in FORMATS if "mgd77" not in name])
def test_a_garbled_reading_is_skipped_and_named(read, name):
    writer, _, value, _ = FORMATS[name]
    lines = writer(MADE).split("\n")
    digits = f"{MADE.values[5] * (0.6 if name == 'magdrone' else 1):.2f}"[:6]
    (at,) = (n for n, line in enumerate(lines) if digits in line)
    lines[at] = lines[at].replace(digits, f"{digits[:2]}O{digits[3:]}")
    table = read("\n".join(lines), name)
    np.testing.assert_allclose(table[value], np.delete(MADE.values, 5), rtol=0, atol=0.01)
    assert table.skipped == 1
    assert f"not whole readings: {at + 1}." in warned(table)


@pytest.mark.parametrize("name", FORMATS)
def test_too_many_values_are_refused_before_they_are_read(read, name, monkeypatch):
    monkeypatch.setattr(reading_rows, "MOST_CELLS", 100)
    monkeypatch.setattr(reading_rows, "numbers", None)  # reading a number would fail
    with pytest.raises(InputError, match="Split it"):
        read(FORMATS[name][0](walk(count=40)), name)


def test_a_header_over_something_else_is_given_up_early(read):
    fractions = []
    with pytest.raises(InputError, match="Most lines are not readings"):
        read(write.cg6(MADE) + "1 2\n" * 200_000, progress=fractions.append)
    assert max(fractions) < 0.1


@pytest.mark.parametrize("name", ["cg5", "cg6", "gem rover", "magdrone", "iaga", "mgd77"])
def test_a_header_alone_is_refused(read, name):
    text = FORMATS[name][0](walk(count=1))
    with pytest.raises(InputError, match="no readings"):
        read(text[: text.rstrip().rindex("\n") + 1])


@pytest.mark.parametrize("name", ["cg5", "cg6", "burris", "gem rover", "magdrone", "stn"])
def test_decimal_commas(read, name):
    writer, _, value, placed = FORMATS[name]
    assert_walk(read(re.sub(r"(?<=\d)\.(?=\d)", ",", writer(MADE))), MADE, value, placed)


def test_gravimeters_share_their_columns(read):
    for text, meter in (
        (write.cg5(MADE), "40123"),
        (write.cg6(MADE), "19080123"),
        (write.burris(MADE), "B01"),
    ):
        table = read(text)
        assert list(table.columns)[:5] == ["station", "time", "reading", "tide", "tide_applied"]
        assert (table["meter"][0], table["tide_applied"][0], table["height"][0]) == (meter, 1, 800)
    assert read(write.cg6(MADE))["station"][7] == "007"
    assert read(write.cg6(MADE))["instrument_height"][0] == 0.21


def test_a_tide_that_the_meter_left_out(read):
    for text in (
        write.cg5(MADE, tide="NO"),
        write.cg6(MADE, switches="11001"),
        write.cg6(MADE, switches="1"),
        write.burris(MADE, tide=0),
    ):
        assert not read(text)["tide_applied"].any()


def test_each_cg5_survey_has_its_own_header(read):
    later = walk(1, start=datetime.datetime(2024, 5, 6, 9))
    table = read(write.cg5(MADE, 2, places=False) + write.cg5(later, -3.5, "NO", places=False))
    assert table["time"].tolist() == MADE.times + later.times
    assert table["tide_applied"].tolist() == [1] * 12 + [0] * 12
    assert table["station"][:3].tolist() == ["10", "10.5", "11"]
    assert (table["line"][0], table["longitude"][0], table["latitude"][0]) == ("2", -70.25, -33.5)
    with pytest.raises(InputError, match="columns change on line 32"):
        read(write.cg5(MADE) + write.cg5(later, places=False))


def test_the_cg6s_tilts_are_never_coordinates(read):
    with pytest.raises(InputError, match="degrees, but CRS is projected"):
        read(write.cg6(MADE), crs="EPSG:32633")


@pytest.mark.parametrize("typed", ["0.000000 0.000000", "43.790000 -79.500000"])
def test_the_cg6s_receiver_stands_in_for_a_position_never_typed(read, typed):
    table = read(write.cg6(MADE, typed=typed))
    assert_walk(table, MADE, "reading", True)
    assert table["height"][0] == 801.2


def test_a_gravity_reading_with_no_position_is_kept(read):
    nowhere = replace(MADE, longitude=MADE.longitude.copy(), latitude=MADE.latitude.copy())
    nowhere.longitude[2] = nowhere.latitude[2] = 0
    table = read(write.burris(nowhere))
    assert np.isnan(table.points).any(axis=1).tolist() == [n == 2 for n in range(12)]
    assert "1 readings have no position" in warned(table)
    assert (len(read(write.gem_rover(nowhere))), read(write.gem_rover(nowhere)).skipped) == (11, 1)


def test_a_burris_export_with_names_and_commas(read):
    text = "Station ID,Observer,Meter,Date,Time,Gravity,Dial Setting,Feedback\n"
    assert_walk(read(text + write.burris(MADE).replace(" ", ",")), MADE, "reading", True)


def test_a_burris_export_from_a_spreadsheet_whose_first_reading_is_lost(read):
    rows = write.burris(MADE).replace(" ", ",").replace("\n", ",\n")
    table = read("Day 1" + "," * 16 + "\n" + rows.replace(f"{MADE.values[0]:.3f}", "#N/A"))
    assert (table["reading"].tolist(), table.skipped) == (MADE.values[1:].tolist(), 2)


def test_dates_that_could_be_either_way_round_are_refused(read):
    text = write.burris(walk(start=datetime.datetime(2024, 5, 6, 9)))
    with pytest.raises(InputError, match="either way round"):
        read(text.replace("2024/05/06", "05/06/2024"))
    assert str(read(text.replace("2024/05/06", "05/16/2024"))["time"][0]).startswith("2024-05-16")


def test_the_clocks_zone_can_be_given(read):
    assert "does not say its time zone" in warned(read(write.gem_base(MADE, zone=2)))
    table = read(write.gem_base(MADE, zone=2), utc_offset=2)
    assert (table["time"].tolist(), warned(table)) == (MADE.times, "")
    assert "clock is UTC-2, but it is taken as UTC+2" in warned(
        read(write.cg5(MADE, -2), utc_offset=2)
    )
    assert "left as they are" in warned(read("x,y,g\n1,2,3\n4,5,6\n", utc_offset=2))
    with pytest.raises(InputError, match="−14 to 14"):
        read(write.cg6(MADE), utc_offset=120)


def test_settings_for_plain_tables_keep_a_file_plain(read):
    table = read(write.cg6(MADE), x_column="LonUser", y_column="LatUser", header_line=4)
    assert table["CorrGrav"].tolist() == MADE.values.tolist()
    assert "column_6" in read(write.burris(MADE), x_column="16", y_column="15").columns
    chosen = read(
        write.cg6(MADE, typed="1.0 2.0"), x_column="gps_longitude", y_column="gps_latitude"
    )
    assert_walk(chosen, MADE, "reading", True)
    with pytest.raises(InputError, match="the columns are: station, time"):
        read(write.cg6(MADE), x_column="easterly")


def test_gem_in_utm_on_a_grid_and_with_no_place(read):
    top = "/Gem Systems GSM-19WV\n/ID 1 file 01survey.wmv 19 VI 21\n/UTC-03:30\n"
    top += "/19H\n/GPS datum WGS84\n"
    table = read(
        f"{top}/X Y elev rawmag sat time\n 0607366.62 6357597.20 001499 56700.00 08 10:00:30.5\n"
    )
    assert (table.points.tolist(), table["height"][0]) == ([[607366.62, 6357597.2]], 1499)
    assert "UTM zone 19S" in table.crs
    assert str(table["time"][0]) == "2021-06-19T13:30:30.500"
    rows = "/X Y nT sq time\n0 0 48420.59 99 110804.0\n0 {} 48420.21 99 110805.0\n"
    grid = read(top + rows.format(5))
    assert (grid.points.tolist(), grid.crs) == ([[0, 0], [0, 5]], "")
    assert read(top + rows.format(0)).points is None


GEM_IN_UTM = (
    "/Gem Systems GSM-19WV\n/ID 1 file 01survey.wmv 19 VI 21\n"
    "/X Y elevation nT nT/m sq cor-nT sat time\nline 7\n"
    "607366.62 6357597.20 1499 56700.25 3.5 99 56701.5 11 100030.0\n"
    "607367.62 6357598.20 1498 56702.25 3.6 99 56703.5 12 100031.0\n"
)


@pytest.mark.parametrize(
    ("content", "header_line"),
    [(GEM_IN_UTM, 3), (write.magdrone(MADE), 3), (write.magarrow(MADE), 1)],
    ids=["gem", "magdrone", "magarrow"],
)
def test_a_file_that_is_right_as_a_plain_table_keeps_those_columns(read, content, header_line):
    plain, known = read(content, header_line=header_line), read(content)
    assert known.points.tolist() == plain.points.tolist()
    assert known["time"].dtype.kind == "M"
    for name in plain.columns:
        pairs = zip(
            known["clock" if name.lower() == "time" else name].tolist(), plain[name].tolist()
        )
        assert all(a == b or str(a) == str(b) for a, b in pairs), name


def test_the_total_field_is_found_beside_the_files_own_name_for_it(read):
    rover = read(GEM_IN_UTM)
    done = diurnal_correction(rover, rover, datum=56701)
    assert done.table["corrected"].tolist() == [56701, 56701]


def test_a_gem_dump_may_be_indented(read):
    table = read(GEM_IN_UTM.replace("\n", "\n  "))
    assert (table["line"].tolist(), table["nT"][0]) == (["7", "7"], 56700.25)
    assert str(table["time"][0]) == "2021-06-19T10:00:30.000"


def test_a_gem_dump_of_two_days(read):
    later = walk(1, start=datetime.datetime(2024, 8, 6, 9))
    assert (
        read(write.gem_base(MADE) + write.gem_base(later))["time"].tolist()
        == MADE.times + later.times
    )


def stn_line(*records):
    """Each record's last value is its second."""
    return "".join(f"{start} 10:00:{at:02d}.00 05/06/24 {end}\n" for start, end, at in records)


def test_stn_readings_are_placed_between_marks_less_the_pauses(read):
    field = "0 48200.000", "0"
    table = read(
        stn_line(
            ("3 1.00 30.00", "0 7 2 5", 40),
            (*field, 35),
            ("12", "", 30),
            ("9", "", 20),
            (*field, 15),
            ("3 1.00 10.00", "0 7 1 4", 10),
            (*field, 4),
            ("3 1.00 0.00", "0 7 0 36", 2),
            (*field, 1),
            ("3 0.00 0.00", "0 6 0 5", 0),
        )
    )
    assert table.points.tolist() == [[1, 2.5], [1, 15], [1, 25]]
    assert (table["line"].tolist(), table.skipped) == ([7, 7, 7], 1)
    assert "total_field_2" not in table.columns


def test_stn_readings_beside_a_lost_mark_are_not_placed(read):
    marks = [
        (f"3 1.00 {y}", "0 7 2 5", at)
        for y, at in (("30.00", 30), ("2O.00", 20), ("10.00", 10), ("0.00", 0))
    ]
    readings = [("0 48200.000", "0", at) for at in (25, 15, 5)]
    table = read(stn_line(*sorted(marks + readings, key=lambda each: -each[2])))
    assert (table.points.tolist(), table.skipped) == ([[1, 5]], 3)


def test_an_stn_base_station_is_a_table(read):
    table = read(stn_line(*[("0 48200.000 0.000", "0", at) for at in (3, 2, 1)]))
    assert (table.points, len(table)) == (None, 3)


def test_a_drone_is_placed_between_its_fixes(read):
    made = walk(count=12, step=1)
    table = read(write.magdrone(made, every=4))
    assert_walk(table, made, "total_field", True)
    assert table["fix"].sum() == 3
    assert table["height"].tolist() == [830] * 12
    # Six seconds is too long to bridge.
    assert len(read(write.magdrone(made, every=6))) == 2


def test_a_drone_over_the_date_line(read):
    made = replace(
        walk(count=5, step=1),
        longitude=np.array([179.9997, 179.9999, -179.9999, -179.9997, -179.9995]),
    )
    assert_walk(read(write.magdrone(made, every=2)), made, "total_field", True)


def test_magarrow_keeps_its_names(read):
    table = read(write.magarrow(walk(step=1)).replace(",1,", ",0,", 1).replace("\n0,", "\n10,"))
    assert list(table.columns)[:7] == [
        "Counter",
        "Date",
        "time",
        "Latitude",
        "Longitude",
        "Mag",
        "MagValid",
    ]
    assert table["height"].tolist() == [465.35] * 12
    assert "marks 1 readings as not valid" in warned(table)


def test_an_observatorys_gaps_and_components(read):
    text = (
        write.iaga(MADE).replace(f"{MADE.values[3]:.2f}", "99999.00").replace("   0.00", "88888.00")
    )
    table = read(text)
    assert np.flatnonzero(np.isnan(table["total_field"])).tolist() == [3]
    assert "field_y" not in table.columns
    assert table["longitude"][0] == pytest.approx(-105.237)
    assert_walk(read(write.iaga(MADE, "XYZG")), MADE, "total_field", False)


def test_mgd77s_implied_decimals_and_nines(read):
    table = read(write.mgd77(MADE).split("24\n", 1)[1])
    known = {"gravity": 978_600, "free_air": 5.5, "water_depth": 4000, "residual_field": -99.9}
    assert {name: table[name][0] for name in known} == known
    assert np.isnan([table[name][0] for name in ("total_field_2", "eotvos_correction")]).all()


def test_gdf2s_arrays_nulls_and_packages(read, tmp_path):
    text = write.gdf2(MADE).replace(f"{MADE.values[3]:8.1f}", " -9999.9")
    table = read(text, "gdf2")
    assert (table["NAME"][2], table["COUNTS_1"][2]) == ("A 2", 2)
    assert np.flatnonzero(np.isnan(table["MAG"])).tolist() == [3]
    assert np.isnan(table.numbers("COUNTS_2")).all()
    assert len(read_survey(tmp_path / "gdf2.DFN")) == 12
    met = (
        "PROJGDA94 / Map Grid of Australia zone 55     GDA94   6378137\nTRNSGDA94 to WGS 84 (1)  0"
    )
    packed = zipped(
        **{"a/b.dat": write.gdf2(MADE), "a/b.dfn": DFN, "a/b.met": met, "a/b.des": "COMM"}
    )
    assert '"GDA94"' in read(packed, "all.zip").crs
    grid = (
        DFN.replace("LONGITUDE", "EASTING").replace("LATITUDE", "NORTHING").replace("degrees", "m")
    )
    packed = zipped(
        **{"b.dat": "A 1     500000.06200000.0 48000.0  1  2\n", "b.dfn": grid, "b.met": met}
    )
    assert "MGA zone 55" in read(packed, "all.zip").crs
    # Another file of the same name is not the package's.
    assert list(read("x,y\n1,2\n3,4\n", "gdf2.csv").columns) == ["x", "y"]


@pytest.mark.parametrize(
    ("change", "message"),
    [("999999999I3", "Split it"), ("Q3", "does not define a field"), ("2I30", "Most lines")],
)
def test_gdf2s_bad_definitions(read, change, message):
    with pytest.raises(InputError, match=message):
        read(write.gdf2(walk(count=30)), "gdf2", dfn=DFN.replace("2I3", change))


def test_damaged_gdf2_definitions_never_crash(read):
    chance, imported = np.random.default_rng(2), 0
    for _ in range(40):
        try:
            dfn = mutated(DFN.encode(), chance).decode("ascii", "ignore")
            imported += len(read(write.gdf2(MADE), "gdf2", dfn=dfn)) > 0
        except InputError:
            continue
    assert 5 < imported < 40


@pytest.fixture(params=["with_gdal", "with_rasterio"])
def netcdf_library(request, monkeypatch):
    module = pytest.importorskip(f"lodeline.formats.grids.{request.param}")
    monkeypatch.setattr("lodeline.formats.instruments.netcdf.library", lambda: module)


@pytest.mark.usefixtures("netcdf_library")
def test_netcdf_points(tmp_path):
    for seed in range(4):
        made = walk(seed)
        table = read_survey(write.netcdf(made, tmp_path / f"{seed}.nc"))
        assert_walk(table, made, "mag", True)
        assert "time" in table.columns
        assert np.flatnonzero(np.isnan(table["height"])).tolist() == [1]
        assert table["line"][:3].tolist() == [1010, 1020, 1010]


@pytest.mark.usefixtures("netcdf_library")
def test_damaged_and_oversize_netcdf(read, tmp_path):
    whole = write.netcdf(MADE, tmp_path / "whole.nc").read_bytes()
    with pytest.raises(InputError, match="whole copy"):
        read(whole[:-40])
    tracemalloc.start()
    with pytest.raises(InputError, match="Split it|whole copy"):
        read(
            whole.replace(
                b"point\0\0\0" + struct.pack(">i", 12), b"point\0\0\0" + struct.pack(">i", 10**8)
            )
        )
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1e7
    chance, outcomes = np.random.default_rng(3), set()
    for number in range(40):
        try:
            outcomes.add(len(read(mutated(whole, chance), f"{number}.nc")))
        except InputError:
            outcomes.add(0)
    assert (min(outcomes), max(outcomes)) == (0, 12)


def test_several_files_are_one_table(tmp_path):
    later = walk(1, 3)
    paths = [tmp_path / name for name in ("a/day.txt", "b/day.txt", "c.txt")]
    for path, text in zip(
        paths, (write.cg6(MADE), write.cg6(later), write.cg5(later, places=False))
    ):
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
    table = read_survey(paths[0], more_files=paths, warn=lambda _: None)
    assert table["time"].tolist() == MADE.times + later.times * 2
    assert table["file"][[0, 12, 15]].tolist() == [
        "a/day.txt",
        "b/day.txt",
        f"{tmp_path.name}/c.txt",
    ]
    assert np.isnan(table.points[:, 0]).tolist() == [False] * 15 + [True] * 3
    assert table["rejected"].tolist() == [None] * 15 + [0] * 3
    assert table.units["reading"] == "mGal"
    assert "day.txt is given twice" in warned(table)


@pytest.mark.parametrize(
    ("second", "message"),
    [
        ("x,y,g\n500000,2,3\n500100,5,6\n", "one.csv is in WGS 84.* two.csv is in no CRS"),
        ("lon,lat,g\ndeg,deg,uGal\n1,2,3\n4,5,6\n", "“g” in different units: mGal, µGal"),
        ("", "two.csv: The file is empty"),
    ],
)
def test_files_that_do_not_go_together(read, tmp_path, second, message):
    (tmp_path / "two.csv").write_text(second)
    with pytest.raises(InputError, match=message):
        read("lon,lat,g\ndeg,deg,mGal\n1,2,3\n4,5,6\n", "one.csv", more_files=tmp_path / "two.csv")


def test_a_column_that_is_text_in_one_file(read, tmp_path):
    (tmp_path / "two.csv").write_text("lon,lat,Name,file\n1,2,B,p\n4,5,C,q\n")
    table = read("lon,lat,name\n1,2,3\n4,5,6\n", more_files=[tmp_path / "two.csv"])
    assert table["name"].tolist() == ["3", "6", "B", "C"]
    assert (table["file"][2], table["file_2"][2]) == ("p", "two.csv")


def test_a_title_above_an_stn_file_and_a_cut_record_below_an_mgd77_header(read):
    titled = read("Block 1\n" + write.stn(MADE))
    assert_walk(titled, MADE, "total_field", True)
    header, records = write.mgd77(MADE).split("24\n", 1)
    assert (titled.skipped, read(f"{header}24\n{records[60:]}").skipped) == (1, 1)


@pytest.mark.parametrize(
    "row", ["{} 09:0{}:00,48000.5", "{}T09:0{}:00Z;48000,5", "{} 9:0{}\t48000.5"]
)
def test_a_base_stations_table_of_just_times_and_values(read, row):
    delimiter = re.search("[,;\t]", row)[0]
    lines = [f"time{delimiter}nT", *(row.format("2024-05-06", minute) for minute in range(4))]
    table = read("\n".join(lines) + "\n")
    assert (table.points, table["nT"].tolist()) == (None, [48000.5] * 4)
    assert table["time"][0].startswith("2024-05-06")


def gem_lines(heading):
    rows = GEM_IN_UTM.partition("line 7\n")[2]
    return f"{GEM_IN_UTM}{heading}\n{rows}line 9\n{rows}"


@pytest.mark.parametrize("heading", ["lin 8", "1ine 8", "line", "line 0 8", "l#ne8"])
def test_readings_below_a_damaged_gem_heading_get_no_line(read, heading):
    table = read(gem_lines(heading))
    assert table["line"].tolist() == ["7", "7", None, None, "9", "9"]
    assert (table.skipped, "Lines 7 may be damaged headings" in warned(table)) == (1, True)


def test_gem_headings_that_are_still_clear_or_joined_to_a_row(read):
    for heading in ("line008", "LINE 8", "/line 8", "Tie 8"):
        assert read(gem_lines(heading))["line"].tolist() == list("778899")
    joined = read(gem_lines("line 8").replace("\nline 8", "line 8"))
    assert joined["line"].tolist() == ["7", None, None, "9", "9"]
    assert read(gem_lines("607366.62 63"))["line"].tolist() == list("777799")


def test_a_damaged_gem_header_does_not_take_the_day_or_zone_before_it(read):
    later = walk(1, start=datetime.datetime(2024, 8, 6, 9))
    first, second = write.gem_rover(MADE, 2), write.gem_rover(later, 3)
    assert read(first + second.replace("/ID", "/1D"))["time"].tolist() == MADE.times + later.times
    assert "time zone" in warned(read(first + second.replace("UTC+03", "UTC+O3")))


@pytest.mark.parametrize("name", ["burris", "cg6 bare"])
def test_a_title_above_rows_with_no_header(read, name):
    table = read("North block, day 1\n" + FORMATS[name][0](MADE))
    assert_walk(table, MADE, "reading", True)
    assert table.skipped == 1


@pytest.mark.parametrize(
    "saved",
    [
        str.upper,
        lambda text: text.replace(";", " ; "),
        lambda text: re.sub(r"[^;\n]+", r'"\g<0>"', text),
    ],
    ids=["capitals", "blanks", "quotes"],
)
def test_a_drones_file_that_a_spreadsheet_saved(read, saved):
    made = walk(step=1)
    assert_walk(read(saved(write.magdrone(made, every=4))), made, "total_field", True)


def test_a_table_with_no_points_is_written_and_read_again(read, tmp_path):
    base = read(write.gem_base(MADE))
    write_table(tmp_path / "base.gpkg", base)
    again = read_survey(tmp_path / "base.gpkg")
    assert (again.points, again.units) == (None, base.units)
    assert again["total_field"].tolist() == MADE.values.tolist()
    assert again["time"][0] == f"{MADE.times[0].isoformat()}.000Z"
