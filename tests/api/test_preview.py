import codecs
import gzip
import struct
import zipfile

import numpy as np
import pytest

from helpers import shared
from helpers.workbooks import ods, ods_row
from lodeline import api
from lodeline.api.importing import preview as previews
from lodeline.api.importing.preview import preview_file
from lodeline.formats import shortening
from lodeline.formats.recognising import main_file, recognise

ROWS = "".join(f"{15 + n / 1e6},{54 + n % 97 / 1e4},{n % 50},{n}\n" for n in range(40_000))
# A whole reading would refuse the end.
LONG = "lon,lat,élévation,CBA\n" + ROWS + "x" * 3_000_000


def zipped(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("survey.csv", LONG)


WRITERS = {
    "plain": lambda path: path.write_text(LONG, "utf-8"),
    "legacy": lambda path: path.write_bytes(LONG.replace("\n", "\r").encode("cp1252")),
    "utf-16": lambda path: path.write_bytes(codecs.BOM_UTF16_LE + LONG.encode("utf-16-le")),
    "gzip": lambda path: path.write_bytes(gzip.compress(LONG.encode(), 1)),
    "zip": zipped,
}


@pytest.mark.parametrize("form", WRITERS)
def test_only_the_start_of_a_long_file_is_read(tmp_path, form):
    WRITERS[form](path := tmp_path / "survey")
    found = preview_file(path, {})
    assert (found.fault, found.axes, found.size) == ("", ("lon", "lat"), "only its start was read")
    assert list(found.rows.columns) == ["lon", "lat", "élévation", "CBA"]
    assert found.rows.columns["CBA"][:3] == [0, 1, 2]
    assert not [each for each in found.warnings if "Skipped" in each or "cut" in each]


def test_a_long_ubc_file_is_read_whole(tmp_path):
    path = tmp_path / "survey.grv"
    path.write_text(
        "30000\n" + "".join(f"{n}.5 {n % 99}.5 100.0 1.25 0.05\n" for n in range(30000))
    )
    found = preview_file(path, {})
    assert (found.fault, found.size, found.lacks_crs) == ("", "30,000 rows", True)


def test_a_table_that_is_refused_still_shows_its_cells(tmp_path):
    (path := tmp_path / "odd.txt").write_text("p;q;r\n1;2;3\n4;5;6\n")
    found = preview_file(path, {})
    assert "No columns are named as coordinates" in found.fault
    assert found.rows.columns == {"p": ["1", "4"], "q": ["2", "5"], "r": ["3", "6"]}
    mended = preview_file(path, {"x_column": "q", "y_column": "p"})
    assert (mended.fault, mended.axes, mended.corner) == ("", ("q", "p"), (2, 1))


@pytest.mark.parametrize(
    "content", [b"", b"\0\1\2\3" * 99, b"\x1f\x8bjunk", b"PK\3\4junk", b"CDF\1"]
)
def test_a_bad_file_has_a_fault(tmp_path, content):
    (path := tmp_path / "bad").write_bytes(content)
    assert preview_file(path, {}).fault
    assert preview_file(tmp_path / "none", {}, as_grid=True).fault


def test_a_large_geosoft_grid_is_known_by_its_header(tmp_path, monkeypatch):
    header = struct.pack("<5i7d", 4, 2, 3, 2, -1, 50, 50, 5e5, 6e6, 0, 0, 1).ljust(512, b"\0")
    (path := tmp_path / "a.grd").write_bytes(header + np.arange(6, dtype="<f4").tobytes())
    (sidecar := tmp_path / "a.grd.xml").write_text('<projection wellknown_epsg="32633"/>')
    whole = preview_file(path, {})
    assert whole.rows.columns == {"1": [2, 1, 0], "2": [5, 4, 3]}
    monkeypatch.setattr(previews, "_MOST_GRID_BYTES", 0)
    brief = preview_file(path, {})
    assert (brief.size, brief.crs, brief.rows.columns) == (whole.size, api.read_grid(path).crs, {})
    assert main_file(sidecar) == path


@pytest.mark.parametrize(
    ("name", "form"),
    [
        ("wittichica/Wittichica DEM.grd", "Geosoft"),
        ("formats/surfer-grid.grd", "Surfer"),
        ("formats/mag5001_gxf", "GXF"),
        ("gravimeters/CG-5_TestData.txt", "Scintrex CG-5"),
        ("gravimeters/CG-6_TestData.dat", "Scintrex CG-6"),
        ("gravimeters/B108_2017-12-05.txt", "ZLS Burris"),
        ("magnetometers/Block1.stn", "Geometrics .stn"),
        ("magnetometers/BOU202005adj.min", "IAGA-2002"),
        ("formats/gdf2/Example_AeroMag_MuppetTown_2009.dat", "ASEG-GDF2"),
        ("osborne-magnetic.csv.xz", None),
    ],
)
def test_real_files(name, form):
    path = shared(f"data/{name}")
    assert getattr(recognise(path), "form", None) == form
    found = preview_file(path, {})
    assert not found.fault
    assert found.rows.columns


def test_a_long_sheet_keeps_its_format_s_name(tmp_path, monkeypatch):
    rows = [ods_row("lon", "lat", "g"), *(ods_row(15 + n / 100, 54, n) for n in range(9))]
    (path := tmp_path / "book").write_bytes(ods(Day="".join(rows)))
    whole = preview_file(path, {})
    monkeypatch.setattr(shortening, "_KEPT_BYTES", 0)
    start = preview_file(path, {})
    assert (start.size, start.form) == ("only its start was read", whole.form)
    assert start.rows.columns["g"] == whole.rows.columns["g"] == list(range(9))
