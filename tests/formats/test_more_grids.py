"""GXF, ER Mapper, ZMap, GMT's old forms, and tables of nodes."""

import gzip
import io
import struct
import warnings

import numpy as np
import pyproj
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from scipy.io import netcdf_file

from helpers.files import mutated
from lodeline import api
from lodeline.api import InputError

VALUES = np.arange(1.0, 21).reshape(4, 5)
VALUES[1, 1] = np.nan
WEST, SOUTH = 500_000, 6_500_000
UTM_13 = '"NAD27 / UTM zone 13N"\nNAD27,6378206.4,0.08227185422,0\n'
TRANSVERSE = '"Transverse Mercator",0,-105,0.9996,500000,0'
with_files = settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=15)


@pytest.fixture
def read(tmp_path):
    def reading(content, name="grid.dat", **options):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        reading.warned = []
        return api.read_grid(tmp_path / name, warn=reading.warned.append, **options)

    return reading


def nodes(shape, across=50, up=20):
    row, column = np.indices(shape)
    return WEST + across * column, SOUTH + up * (shape[0] - 1 - row)


def labelled(**keys):
    return "".join(f"#{label}\n{value}\n" for label, value in keys.items())


def gxf(values, sense=1, **keys):
    """Each sense is the last one turned by a quarter, and a negative one is its mirror image."""
    stored = np.rot90(values, abs(sense) - 1)[::-1]
    stored = stored if sense > 0 else stored.T
    steps = (50, 20) if sense in (1, -2, 3, -4) else (20, 50)
    head = {
        **dict(zip(("ROWS", "POINTS"), stored.shape)),
        **dict(zip(("PTSEPARATION", "RWSEPARATION"), steps)),
        **{"XORIGIN": WEST, "YORIGIN": SOUTH, "SENSE": sense, "DUMMY": -99, **keys},
    }
    rows = (" ".join(map(str, row)) for row in np.nan_to_num(stored, nan=-99).tolist())
    return labelled(**head, GRID="\n".join(rows))


def packed_gxf(values):
    def word(number):
        digits = (int(number) // 90**place % 90 for place in (2, 1, 0))
        return "!!!" if np.isnan(number) else "".join(chr(37 + digit) for digit in digits)

    rows = ["".join(map(word, row)) for row in ((values[::-1] + 1000) * 100).round()]
    head = gxf(values, GTYPE=3, TRANSFORM="0.01 -1000").partition("#GRID")[0]
    return head.replace("#DUMMY\n-99\n", "") + labelled(GRID="\n".join(rows))


def zmap(values, form="{:15.4f}"):
    (rows, columns), (x, y) = values.shape, nodes(values.shape)
    lines = [
        "".join(form.format(value) for value in column[start : start + 3])
        for column in np.nan_to_num(values.T, nan=-9999.0)
        for start in range(0, rows, 3)
    ]
    return (
        f"! A remark\n@name, GRID, 3\n{len(form.format(0))}, -9999.0, , 2, 1\n"
        f"{rows}, {columns}, {WEST}, {x.max()}, {SOUTH}, {y.max()}\n0.0, 0.0, 0.0\n@\n"
    ) + "".join(f"{line}\n" for line in lines)


def extent(shape, by_cells):
    x, y = nodes(shape)
    margin = by_cells * np.array([-25, 25, -10, 10])
    return np.array([WEST, x.max(), SOUTH, y.max()]) + margin


def old_netcdf(values, by_cells=0):
    stream = io.BytesIO()
    with netcdf_file(stream, "w") as file:
        file.createDimension("side", 2)
        file.createDimension("xysize", values.size)
        pairs = (*extent(values.shape, by_cells).reshape(2, 2), values.shape[::-1])
        for name, kind, pair in zip(("x_range", "y_range", "dimension"), "ddi", pairs):
            file.createVariable(name, kind, ["side"])[:] = pair
        z = file.createVariable("z", "i", ["xysize"])
        z[:] = np.nan_to_num((values.ravel() - 3) * 100, nan=-(2**31)).round()
        z.scale_factor, z.add_offset = np.float64(0.01), np.float64(3)
        z.node_offset, z._FillValue = by_cells, np.int32(-(2**31))
        file.flush()
        return stream.getvalue()


def native(values, by_cells=0, kind="<f4"):
    scale = 0.01 if "i" in kind else 1
    numbers = *extent(values.shape, by_cells), np.nanmin(values), np.nanmax(values), 50, 20, scale
    head = struct.pack("<3i10d", *values.shape[::-1], by_cells, *numbers, 0).ljust(892, b"\0")
    stored = np.nan_to_num(values / scale, nan=-(2**31)).round() if "i" in kind else values
    return head + stored.astype(kind).tobytes()


def columns(values, head="", gap=" ", blank="NaN"):
    rows = np.column_stack([each.ravel() for each in (*nodes(values.shape), values)])
    rows = np.random.default_rng(0).permutation(rows).tolist()
    return head + "".join(gap.join(map(str, row)).replace("nan", blank) + "\n" for row in rows)


def icgem(count=20):
    rows = [
        f"   {10 + column / 2:.4f}   {45 - row / 2:.4f}  \t\t{np.nan_to_num(value, nan=9999999)}\n"
        for (row, column), value in np.ndenumerate(VALUES)
    ]
    return (
        "generating_institute     somewhere\n   body   earth\n  refsysname   WGS84\n"
        "  flatrefpot   3.35E-03   (1/298.257)\n  height_over_ell    1100.0000 m\n"
        f"number_of_gridpoints   {count}\n  gapvalue   9999999.0000\n\n"
        "   longitude   latitude   gravity_anomaly\n   [deg.]   [deg.]   [mgal]\n"
        "end_of_head ==========\n" + "".join(rows)
    )


WRITERS = {
    **{f"GXF {n}": lambda v, n=n: gxf(v, n) for n in (1, 2, 3, 4, -1, -2, -3, -4)},
    "GXF, packed": packed_gxf,
    "GXF, UTF-16": lambda values: gxf(values).encode("utf-16"),
    "ZMap": zmap,
    "ZMap, touching": lambda values: zmap(values, "{:010.4f}"),
    "GMT netCDF": old_netcdf,
    "GMT netCDF, by cells": lambda values: old_netcdf(values, 1),
    "GMT native": native,
    "GMT native, whole numbers": lambda values: native(values, 1, "<i4"),
    "XYZ": columns,
    "CSV": lambda values: gzip.compress(columns(values, "x,y,g\n", ",", "").encode()),
}


@pytest.mark.parametrize("form", WRITERS)
@with_files
@given(st.tuples(st.integers(2, 7), st.integers(3, 7)))
def test_any_grid_comes_back_in_its_place(read, form, shape):
    values = np.random.default_rng(shape).uniform(-90, 900, shape).round(2)
    values[1, 1] = np.nan
    grid = read(WRITERS[form](values))
    np.testing.assert_allclose(grid.values, values, atol=1e-4)
    np.testing.assert_allclose(grid.coordinates(), nodes(shape), rtol=0, atol=1e-6)


def test_the_senses_start_at_the_corners_that_the_standard_gives():
    rows = {n: gxf(VALUES, n).partition("#GRID")[2].split()[:2] for n in (1, -1, 2, -2, 3, 4)}
    assert {sense: [float(word) for word in row] for sense, row in rows.items()} == {
        **{1: [16, 17], -1: [16, 11], 2: [1, 6]},
        **{-2: [1, 2], 3: [5, 4], 4: [20, 15]},
    }


@pytest.mark.parametrize("spelt", ['#ROTATION\n"30"', "#ROTA 30", "#ROTATION in degrees\n30."])
def test_a_gxf_turns_about_its_bottom_left_node(read, spelt):
    x, y = read(f"{spelt}\n{gxf(VALUES, -2)}").coordinates()
    np.testing.assert_allclose([x[-1, 0], y[-1, 0]], [WEST, SOUTH], rtol=1e-12)
    np.testing.assert_allclose(
        [x[-1, -1], y[-1, -1]], [WEST + 173.205, SOUTH + 100], atol=1e-3, rtol=0
    )


@pytest.mark.parametrize(
    ("unit", "crs", "factor"),
    [
        ("km,1000", "", 1000),
        ('"ft",0.3048', "", 0.3048),
        ("ftUS,0.3048006096", "EPSG:2232", 1),
        ("chain,20.1168", "", 20.1168),
    ],
)
def test_a_gxf_s_unit_of_length(read, unit, crs, factor):
    content = gxf(VALUES, XORIGIN=500, YORIGIN=4100, UNIT_LENGTH=unit, MAP_PROJECTION=UTM_13)
    x, y = read(content, crs=crs).coordinates()
    np.testing.assert_allclose([x[-1, 1], y[-1, 1]], [550 * factor, 4100 * factor])


def test_a_gxf_s_crs_by_its_parts(read, raster_library):
    projection = UTM_13.replace("NAD27 / UTM zone 13N", "Ours") + TRANSVERSE
    grid = read(
        gxf(VALUES, XORIGIN=500, YORIGIN=0, UNIT_LENGTH="km,1000", MAP_PROJECTION=projection)
    )
    first = [each[-1, 0] for each in grid.coordinates()]
    assert pyproj.Proj(grid.crs)(*first, inverse=True) == pytest.approx((-105, 0))


@pytest.mark.parametrize("at_once", [2**21, 2])
def test_runs_in_a_packed_gxf(read, monkeypatch, at_once):
    monkeypatch.setattr("lodeline.formats.grids.text_values._CHARACTERS_AT_ONCE", at_once)
    data = '$ a remark\n%&""\n%(\n&%\n""%)!!\n'
    grid = read(labelled(POINTS=4, ROWS=2, GTYPE=2, GRID=data))
    np.testing.assert_array_equal(grid.values, [[np.nan] * 4, [1, 90, 90, 90]])


def ers(read, tmp_path, place="Eastings = 500000\nNorthings = 6500000", band="", **space):
    def block(name, inside):
        return f"{name} Begin\n{inside}\n{name} End\n"

    (tmp_path / "grid").write_bytes(np.nan_to_num(VALUES, nan=-99).astype("<f4").tobytes())
    space = {"Datum": '"RAW"', "Projection": '"RAW"', "Units": '"METERS"', **space}
    step = 0.5 if "Longitude" in place else 50
    raster = (
        "CellType = IEEE4ByteReal\nNullCellValue = -99\nNrOfLines = 4\nNrOfCellsPerLine = 5\n"
        "NrOfBands = 1\nRegistrationCellX = 1\nRegistrationCellY = 4\n"
        + block("CellInfo", f"Xdimension = {step}\nYdimension = {step}")
        + block("RegistrationCoord", place)
        + block("BandId", f'Value = "tmi"\n{band}')
    )
    inside = (
        "DataSetType = ERStorage\nDataType = Raster\nByteOrder = LSBFirst\n"
        + block("CoordinateSpace", "\n".join(f"{key} = {value}" for key, value in space.items()))
        + block("RasterInfo", raster)
    )
    grid = read(block("DatasetHeader", inside), "grid.ers")
    np.testing.assert_array_equal(grid.values, VALUES)
    x, y = grid.coordinates()
    return (x[-1, 1], y[-1, 1]), grid.crs and pyproj.CRS(grid.crs).to_epsg(), grid.unit


@pytest.mark.parametrize(
    ("header", "node", "code", "unit"),
    [
        ({"Datum": "ARC1960", "Projection": "SUTM36"}, (500_025, 6_500_025), 21036, ""),
        (
            {"Datum": "GDA94", "Projection": "MGA54", "band": 'Units = "nT"'},
            (500_025, 6_500_025),
            28354,
            "nT",
        ),
        ({"place": "MetersX = 100\nMetersY = 200"}, (125, 225), "", ""),
        ({"Rotation": "90:0:0.0"}, (499_975, 6_500_025), "", ""),
        ({"Rotation": "-0:30:0"}, (500_025.21721, 6_500_024.78088), "", ""),
        ({"place": "Eastings = 75\nNorthings = 75", "Units": "FEET"}, (30.48, 30.48), "", ""),
        (
            {
                "place": "Longitude = 30:15:0\nLatitude = -0:45:0",
                "Datum": "ARC1960",
                "Projection": "GEODETIC",
            },
            (30.5, -0.5),
            4210,
            "",
        ),
    ],
)
def test_er_mapper_s_header(read, tmp_path, raster_library, header, node, code, unit):
    assert ers(read, tmp_path, **header) == (pytest.approx(node, abs=1e-4), code, unit)


def test_zmap_s_implied_decimals_and_text_for_no_value(read):
    content = (
        zmap(VALUES * 100, "{:8.0f}").replace("-9999.0, ,", ", NIL,").replace("-9999", "  NIL")
    )
    np.testing.assert_allclose(read(content).values, VALUES)


def test_a_zmap_from_gdal_keeps_its_cells(read, tmp_path):
    gdal = pytest.importorskip("osgeo.gdal")
    api.write_grid(tmp_path / "g.tif", read(columns(VALUES)))
    gdal.Translate(str(tmp_path / "g.zmap"), str(tmp_path / "g.tif"), format="ZMap")
    grid = read((tmp_path / "g.zmap").read_bytes())
    np.testing.assert_array_equal(grid.values, VALUES)
    np.testing.assert_allclose(grid.coordinates(), nodes(VALUES.shape), rtol=1e-12)


def test_icgem(read):
    grid = read(icgem())
    np.testing.assert_array_equal(grid.values, VALUES)
    assert [each[0, 4] for each in grid.coordinates()] == [12, 45]
    assert (pyproj.CRS(grid.crs).to_epsg(), grid.unit, grid.height) == (4326, "mGal", 1100)
    assert not read.warned


def test_nodes_may_be_left_out_rounded_or_repeated(read):
    rows = [f"{x / 120:.4f},{y / 120:.4f},{x},{y}\n" for x in range(40) for y in (0, 1, 3)]
    grid = read("lon,lat,a_ugal,b\n" + "".join(rows + rows[:2]), variable="A_UGAL")
    np.testing.assert_array_equal(grid.values[:, 7], [7, np.nan, 7, 7])
    assert grid.unit == "µGal"
    assert "40 nodes have no row" in read.warned[0]


SCATTERED = np.random.default_rng(0).integers(0, 100, (200, 3))
REFUSED = {
    "evenly spaced": "".join(f"{x} {y} {g}\n" for x, y, g in SCATTERED),
    "several values": columns(VALUES) + f"{WEST} {SOUTH} 99\n",
    "VARIABLE.*a, b": columns(VALUES, "x y a b\n").replace("0\n", "0 1\n").replace("N\n", "N 1\n"),
    "as many nodes": icgem(25),
    "more values": gxf(VALUES, ROWS=3),
    "end early": zmap(VALUES)[:-20],
    "“1,5” is not a number": gxf(VALUES).replace("\n1.0", "\n1,5"),
    "header makes no sense": gxf(VALUES, PTSEPARATION="0,5"),
    "compressed values": packed_gxf(VALUES).replace("!!!", "!%!"),
    "needs 8,000,000,000,000": zmap(VALUES).replace("4, 5,", "2000000, 2000000,"),
    "memory": labelled(POINTS=2_000_000_000, ROWS=3, GTYPE=5, GRID='"""""'),
    "has no end": "#POINTS\n" + "5\n" * 20_000,
    "reshape": old_netcdf(VALUES).replace(struct.pack(">2i", 5, 4), struct.pack(">2i", 2**30, 4)),
    "fit the range": native(VALUES)[:-4] + struct.pack("<f", 500),
    "Split it": gzip.compress(b"\n" * 25_000_000, 1),
}


@pytest.mark.parametrize("words", REFUSED)
def test_refusals(read, words):
    with pytest.raises(InputError, match=words):
        read(REFUSED[words])


@pytest.mark.parametrize(
    "form", ["GXF 2", "GXF, packed", "ZMap", "GMT netCDF", "GMT native", "XYZ"]
)
def test_damage_is_refused_or_gives_a_sound_grid(read, form):
    content, chance, refused = WRITERS[form](VALUES), np.random.default_rng(1), 0
    content = content.encode() if isinstance(content, str) else content
    for attempt in range(60):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("error", RuntimeWarning)
                grid = read(mutated(content, chance, 100 * (attempt % 2)), memory_gb=0.5)
        except InputError:
            refused += 1
        else:
            assert grid.values.size <= len(content)
            assert np.isfinite(grid.coordinates()).all()
            assert not np.isinf(grid.values).any()
    assert refused


@pytest.mark.parametrize("by_cells", [0, 1])
def test_no_damaged_byte_of_a_native_gmt_header_moves_the_grid(read, by_cells):
    content = native(VALUES, by_cells)
    for at in range(struct.calcsize("<3i8d")):  # nothing in a file can check the scale after these
        damaged = bytearray(content)
        damaged[at] ^= 0x01 if at < 12 else 0x5A
        try:
            grid = read(bytes(damaged))
        except InputError:
            continue
        np.testing.assert_allclose(grid.coordinates(), nodes(VALUES.shape), rtol=0, atol=0.2)
        np.testing.assert_allclose(grid.values, VALUES, atol=0.01 * np.nanmax(VALUES))
