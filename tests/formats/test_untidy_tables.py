"""Tables as instruments, scripts and hands leave them."""

import datetime

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from lodeline import api
from lodeline.api import InputError
from lodeline.formats.dates import decimal_years
from lodeline.formats.stated_units import FIELD_UNITS, METRES_IN, unit_in_name

with_files = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.fixture
def read(tmp_path):
    def reading(content, **options):
        (tmp_path / "t.txt").write_bytes(content.encode() if isinstance(content, str) else content)
        warned = []
        table = api.read_survey(tmp_path / "t.txt", warn=warned.append, **options)
        reading.warned = "\n".join(warned)
        return table

    return reading


def listed(table):
    return {
        name: [None if v != v else v for v in values.tolist()]
        for name, values in table.columns.items()
    }


@with_files
@given(
    st.integers(0, 999),
    st.lists(st.sampled_from([" ", "  ", "   ", "\t", " \t", "\t\t"]), min_size=4, max_size=4),
    st.booleans(),
)
def test_any_blanks_between_values_of_any_width(read, seed, gaps, named):
    chance = np.random.default_rng(seed)
    values = (chance.uniform(9, 11, (8, 4)) * [50_000, 500_000, 100, -1]).round(2)
    last = [f"S{n}" if named else n for n in chance.integers(1, 12, 8).tolist()]
    rows = [[*row, k] for row, k in zip(values.tolist(), last)]
    lines = ("".join(f"{cell}{gap}" for cell, gap in zip(row, [*gaps, "\n"])) for row in rows)
    head = gaps[0][0].join("xyhgk") + "\n"
    assert listed(read(head + "".join(lines))) == dict(zip("xyhgk", [*values.T.tolist(), last]))


@pytest.mark.parametrize("head", ["x    y    h    tc\n", "# x y h tc\n", ""])
def test_a_value_that_grows_a_digit_makes_no_new_column(read, head):
    table = read(head + "1.5  2.5  998.0  1\n1.5  3.5  999.0  2\n1.5  4.5  1004.0  3\n")
    assert list(listed(table).values())[3:] == [[1, 2, 3]]


def test_a_name_too_many_does_not_split_a_ragged_column(read):
    with pytest.raises(InputError, match="5 names"):
        read("x y h terrain corr\n1.5  2.5  998.0  1\n1.5  3.5  999.0  2\n1.5  4.5  1004.0  3\n")


def test_aligned_columns_may_still_be_empty_by_turns(read):
    table = read("  x    y  a  b\n1.5  2.5  1\n1.5  3.5     2\n1.5  4.5  3\n")
    assert (listed(table)["a"], listed(table)["b"]) == ([1, None, 3], [None, 2, None])


def test_rows_far_down_may_be_pushed_out_of_their_columns(read):
    rows = "Station  100.5     200.5     3.5\n" * 1600 + "S 1.5 2.5 4.5\n"
    table = read("name     x         y         g\n" + rows)
    assert [column[-1] for column in listed(table).values()] == ["S", 1.5, 2.5, 4.5]


@pytest.mark.parametrize("gap", [",", " "])
def test_odd_lines_among_plain_ones_keep_their_numbers(read, monkeypatch, gap):
    monkeypatch.setattr("lodeline.formats.surveys.rows._CELLS_AT_ONCE", 20)
    lines = ["name,x,y,g", *(f"P{n},{n}.5,{n},{n}" for n in range(1, 40)), "Mean,2,2,2"]
    lines[5], lines[6], lines[11], lines[20] = "Max,5.5,5,5", "P6,6.5", "Line 7", "# a,b,c,d"
    lines[30] = '"P 30",30.5,30,30'
    table = read("\n".join(lines).replace(",", gap) + "\n")
    assert listed(table)["g"] == [n for n in range(1, 40) if n not in (6, 11, 20)]
    assert listed(table)["line"][8:10] == [None, 7]
    assert "4 values: 7." in read.warned
    assert "totals on lines 41." in read.warned


@pytest.mark.parametrize(
    ("names", "place"),
    [("lon,lat", "12.5{},46.5"), ("x,y", "12.5{},46.5"), ("x,y", "5{}0000,5000000")],
)
def test_rows_with_no_fix_are_not_points(read, names, place):
    table = read(f"{names},g\n" + "".join(f"{place.format(n)},1\n0,0.0,2\n0,0,2\n" for n in (1, 2)))
    assert (listed(table)["g"], table.skipped) == ([1, 1], 4)
    assert "4 rows with no fix" in read.warned
    with pytest.raises(InputError, match="no fix"):
        read(f"{names},g\n0,0,1\n0,0,2\n")


@pytest.mark.parametrize(("names", "step"), [("lon,lat", 5), ("x,y", 1), ("x,y", 50_000)])
def test_a_station_at_the_origin_of_its_grid_is_kept(read, names, step):
    rows = (f"{step * x},{step * y},1\n" for x in range(4) for y in range(4))
    assert len(read(f"{names},g\n{''.join(rows)}")) == 16


@pytest.mark.parametrize("names", ["gpslon,gpslat", "LONDD,LATDD", "sta_gnsslon,sta_gnsslat"])
def test_names_that_run_together(read, names):
    assert read(f"later,{names}\n1,12.5,46.5\n").points.tolist() == [[12.5, 46.5]]


def test_tilts_are_not_coordinates(read):
    content = "X,Y,g,lat,lon\n1.4,3.3,5,46.5,12.5\n1.3,-5.2,6,46.5,12.6\n"
    with pytest.raises(InputError, match="not where the degrees"):
        read(content, crs="EPSG:32633")
    assert read(content, crs="EPSG:32633", x_column="X").points[0].tolist() == [1.4, 3.3]


@pytest.mark.parametrize(
    "content",
    [
        "# x\tg\n0.0\t1.0\n25.0\t2.0\n",
        "x\tg\n0,0\t1,0\n25,0\t2,0\n",
        "0,0 1,0\n25,0 2,0\n",
        "x,z,g\n0,5,1\n25,6,2\n",
    ],
)
def test_x_alone_makes_a_profile(read, content):
    table = read(content)
    assert (table.points.tolist(), table.crs) == ([[0, 0], [25, 0]], "")
    assert ("set Y_COLUMN" in read.warned) == ("z" in content)


def test_a_record_in_time_is_a_table(read):
    table = read("date,time,nT\n26/03/2019,110822,40133.95\n")
    assert (table.points, table.unit_of("nt"), listed(table)["nT"]) == (None, "nT", [40133.95])


def test_zero_bytes_may_pad_comments_and_texts(read):
    table = read("/ 06-05-24" + "\0" * 40 + "\nx,y,name,g\n1,2,AB\0\0\0,3\n4,5,\0\0\0,6\n\0\0")
    assert (listed(table)["name"], listed(table)["g"]) == (["AB", None], [3, 6])
    with pytest.raises(InputError, match="line 2 holds zero bytes"):
        read("x,y,name,g\n1,2,A" + "\0" * 512 + "B,3\n")


def test_a_rare_letter_of_cp1252(read):
    table = read("name,x,y\nMühlau,1,2\nKrižna,3,4\n".encode("cp1252"))
    assert listed(table)["name"] == ["Mühlau", "Križna"]


def test_minutes_in_the_next_column_may_be_missing(read):
    table = read("lat,lat_min,lon,lon_min\n46,30,12,15\n46,45,12,30\n46,,12,45\n")
    assert (table.points.tolist(), table.skipped) == ([[12.25, 46.5], [12.5, 46.75]], 1)


@pytest.mark.parametrize(
    "head",
    [
        "x,y,h,g\nm,m,feet,uGal\n",
        "x,y,h,g\n[m],[m],[ft],[µGal]\n",
        "# h: height above sea level (ft)\n# g in microgal\nx,y,h,g\n",
    ],
)
def test_a_header_s_units_are_used(read, head):
    stations = read(head + "1,2,1000,5\n").stations("g", "h")
    assert (stations.upward.tolist(), stations.unit) == ([304.8], "µGal")


@pytest.mark.parametrize(
    ("unit", "crs", "factor"),
    [("ft", "", 0.3048), ("ft", "EPSG:2232", 1), ("km", "EPSG:2232", 3937 / 1.2), ("m", "", 1)],
)
def test_coordinates_are_placed_in_the_unit_of_their_crs(read, unit, crs, factor):
    table = read(f"x_{unit},y_{unit},g\n900,500,1\n", crs=crs)
    np.testing.assert_allclose(table.points, [[900 * factor, 500 * factor]], 1e-12)


NAMES = {
    "ft": "elev_ft|Elev (feet)|ElevFt|ELEVFT|elev_ft_navd88|NAVD88_ft|height-ft|alt.ft",
    "us_ft": "z_usft|z (US survey feet)|elev_us_ft",
    "km": "km|dist_km|Distance [km]",
    "m": "h_m|Altitude [m]",
    "µGal": "g_ugal|gravMicroGal|Bouguer (µGal)|dg_μGal",
    "µm/s²": "grav_gu|g (g.u.)|ba_um/s2|ba_um_s2|g [µm s-2]",
    "mGal": "cba_mgal|FAAMGAL|bouguer_267_mGal",
    "nT": "nT|tmi_nt|mag (gamma)|totalField_gammas",
    "pT": "mag_pT",
    "": "drift|left|shift|up_2_km|mgal_per_km|dz (nT/m)|dz_nT_m|time_UT|gamma|count|gust|pt_id",
}


@pytest.mark.parametrize("unit", NAMES)
def test_units_in_names(unit):
    found = {
        name: unit_in_name(name, (*METRES_IN, *FIELD_UNITS)) for name in NAMES[unit].split("|")
    }
    assert found == dict.fromkeys(found, unit)


@pytest.mark.parametrize(
    ("dates", "first"),
    [
        ([45418, "45418.75"], (2024, 5, 6)),
        ([24127, 24400], (1966, 1, 20)),
        (["05/16/24"], (2024, 5, 16)),
        (["06.05.24 10:30", "13.05.24"], (2024, 5, 6)),
        (["87/05/06"], (1987, 5, 6)),
        (["16-May-87"], (1987, 5, 16)),
    ],
)
def test_serial_dates_and_short_years(dates, first):
    assert decimal_years(dates)[0] == decimal_years([datetime.date(*first)])[0]


@pytest.mark.parametrize("date", ["1/2/20", "16/05/24", 24127])
def test_a_short_date_that_could_be_two_is_refused(date):
    with pytest.raises(InputError, match="YYYY-MM-DD"):
        decimal_years([date])


@pytest.mark.parametrize(
    ("heading", "line"),
    [("Lin 20", None), ("Lnie20", None), ("1ine 20", None), ("Tje 20", None), ("Time 20", 10)],
)
def test_rows_below_a_misspelt_line_record_get_no_line(read, heading, line):
    rows = "500000 6500000 1.5\n500010 6500000 2.5\n"
    table = read(f"/ X Y mag\nLine 10\n{rows}{heading}\n{rows}Line 30\n{rows}")
    assert table["line"].tolist() == [10, 10, line, line, 30, 30]
    assert ("Lines 5 may be damaged headings" in read.warned) == (line is None)


def test_a_plain_file_past_the_limit_is_refused_unread(read, monkeypatch):
    monkeypatch.setattr("lodeline.formats.surveys.opening.MOST_BYTES", 10)
    monkeypatch.setattr("lodeline.formats.surveys.opening._examine", None)
    with pytest.raises(InputError, match="Split it"):
        read("x,y,g\n1,2,3\n4,5,6\n")
