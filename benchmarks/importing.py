"""Time and memory of a million rows, of refusing bad files, and of the terrain correction."""

from __future__ import annotations

import gzip
import struct
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Any

import numpy as np
from measuring import SHARED, Bench, Run, helper_of_tests, measure

from lodeline.api import Grid, GridLayout, write_grid
from lodeline.formats.coordinates import frame_of
from lodeline.formats.geopackage.reading import find_table, read_rows
from lodeline.formats.geopackage.writing import write_points
from lodeline.numerics.data import PlaneGrid

# The tests' writers of files, and their exact sum of prisms.
files, terrain = helper_of_tests("files"), helper_of_tests("terrain")
books = helper_of_tests("workbooks")

ROWS = 1_000_000
XLS_ROWS = 65_535  # all that fit under a header
CRS = "EPSG:32633"
COUNT_WITH_GDAL = """
import json, sys
from osgeo import ogr
book = ogr.Open(sys.argv[1])
print(json.dumps({"ROWS": book.GetLayer(0).GetFeatureCount()}))
"""


def show(label: str, run: Run) -> None:
    print(f"{label}: {run.seconds:.1f} s, {run.peak_gb:.2f} GB", flush=True)


def tables(bench: Bench) -> None:
    chance = np.random.default_rng(0)
    rows: Any = chance.uniform((5e5, 5e6, 100, -500), (5.5e5, 5.05e6, 900, 500), (ROWS, 4)).round(2)
    plain = "x,y,z,mag\n" + "".join("{},{},{},{}\n".format(*row) for row in rows.tolist())
    lines = plain.replace(",", " ").splitlines()
    flown = (
        f"Line {n}\n" + "\n".join(lines[1 + 1000 * n :][:1000]) + "\n" for n in range(ROWS // 1000)
    )
    cells = [["x", "y", "z", "mag"], *rows.tolist()]
    contents = {
        "plain.csv": plain.encode(),
        "decimal-comma-utf16.csv": plain.replace(",", ";").replace(".", ",").encode("utf-16"),
        "geosoft.xyz": f"/ {lines[0]}\n{''.join(flown)}".encode(),
        "book.xlsx": files.workbook(Data=cells),
        "book.ods": books.ods(Data="".join(books.ods_row(*row) for row in cells)),
        "book.xls": books.xls(books.xls_rows(cells[: 1 + XLS_ROWS])),
    }
    for name, content in contents.items():
        (bench.folder / name).write_bytes(content)
    paths = [*map(bench.folder.joinpath, contents), *SHARED.glob("data/osborne-magnetic.csv.xz")]
    for path in paths:
        run = bench.run("importsurvey", INPUT=path, OUTPUT=bench.folder / "points.gpkg")
        show(f"{path.name}, {run.results['ROWS']:,} rows", run)


def text_grids(bench: Bench) -> None:
    side = 1000
    values: Any = np.random.default_rng(0).uniform(-500, 500, side * side).round(2).tolist()
    listed = "".join(f"{value:10.2f}\n" for value in values)
    contents = {
        "grid.xyz": "".join(f"{n % side} {n // side} {each}\n" for n, each in enumerate(values)),
        "grid.gxf": f"#POINTS\n{side}\n#ROWS\n{side}\n#GRID\n{listed}",
        "grid.zmap": f"@g, GRID, 1\n10, 1E30, , 2, 1\n{side}, {side}, 0, 9, 0, 9\n@\n{listed}",
    }
    for name, content in contents.items():
        (path := bench.folder / name).write_text(content)
        run = bench.run("importgrid", INPUT=path, OUTPUT=bench.folder / "grid.tif")
        show(f"{name}, {side * side:,} nodes", run)


def huge_texts(bench: Bench) -> None:
    """Small workbooks that unpack to far more. GDAL's drivers are run on them too."""
    from osgeo import ogr

    cases = {
        "one text of 500 MB": ("abcdefghi\n" * 50_000_000, 1),
        "30,000 characters in 100,000 rows": ("a" * 30_000, 100_000),
    }
    for driver, part in (("XLSX", "xl/worksheets/sheet1.xml"), ("ODS", "content.xml")):
        # GDAL wants a whole workbook, so it writes the one that is then swollen.
        path = bench.folder / f"huge.{driver.lower()}"
        book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
        sheet = book.CreateLayer("Data")
        sheet.CreateField(ogr.FieldDefn("TEXT"))
        sheet.CreateFeature(ogr.Feature(sheet.GetLayerDefn()))
        del sheet, book
        with zipfile.ZipFile(path) as archive:
            parts = {name: archive.read(name).decode() for name in archive.namelist()}
        for label, (text, count) in cases.items():
            if driver == "XLSX":
                row = '<row r="{0}"><c r="A{0}" t="s"><v>0</v></c></row>'
                end, rows = "</sheetData>", "".join(row.format(n + 3) for n in range(count))
            else:
                end, rows = "</table:table>", books.ods_row(1, 2, "TEXT", repeats=count)
            swollen = {**parts, part: parts[part].replace(end, rows + end)}
            holder = "xl/sharedStrings.xml" if driver == "XLSX" else part
            swollen[holder] = text.join(swollen[holder].rsplit("TEXT", 1))
            path.write_bytes(files.zipped(**swollen))
            output = bench.folder / "bad.gpkg"
            ours = bench.run("importsurvey", True, INPUT=path, OUTPUT=output)
            show(f"refused, {path.name} of {path.stat().st_size:,} bytes, {label}", ours)
            show("  in GDAL", measure([sys.executable, "-c", COUNT_WITH_GDAL, str(path)]))


def geopackage(bench: Bench) -> None:
    rows = np.random.default_rng(0).uniform(5e5, 6e5, (ROWS, 4))
    path = bench.folder / "million.gpkg"
    start = time.process_time()
    write_points(path, rows[:, :2], frame_of(CRS), {"z": rows[:, 2], "mag": rows[:, 3]})
    written = time.process_time()
    for part in read_rows(find_table(path), ["z", "mag"]):
        np.array(part.columns, float)
    read = time.process_time()
    print(f"GeoPackage, CPU: {written - start:.1f} s to write, {read - written:.1f} s to read")


def refusals(bench: Bench) -> None:
    grid = files.geosoft(np.ones((500, 500)))
    huge = struct.pack("<ii", 2_000_000_000, 2_000_000_000)
    cases = [
        ("importsurvey", "empty", b""),
        ("importsurvey", "a grid as a table", grid),
        (
            "importsurvey",
            "cut gzip",
            gzip.compress((bench.folder / "plain.csv").read_bytes())[:-99],
        ),
        ("importsurvey", "3 GB in a gzip", gzip.compress(b"1,2,3\n" * 5_000_000) * 100),
        ("importsurvey", "UBC count of 10¹²", b"1000000000000\n1 2 3 4 5\n2 3 4 5 6\n"),
        ("importgrid", "empty", b""),
        ("importgrid", "a table as a grid", b"x,y,g\n" + b"1,2,3\n" * 1000),
        ("importgrid", "cut Geosoft grid", grid[: len(grid) // 2]),
        ("importgrid", "Geosoft grid of 4·10¹⁸ cells", grid[:8] + huge + grid[16:]),
        ("importgrid", "Surfer grid of 10¹² cells", b"DSAA\n1000000 1000000\n0 1\n0 1\n0 1\n1 2\n"),
        ("importgrid", "GXF of 10¹² cells", b"#POINTS\n1000000\n#ROWS\n1000000\n#GRID\n1 2\n"),
        ("importgrid", "ZMap of 10¹² cells", b"@g,GRID,1\n9,0,,2\n1e6,1e6,0,1,0,1\n@\n1 2\n"),
    ]
    for algorithm, label, content in cases:
        (path := bench.folder / "bad.grd").write_bytes(content)
        output = bench.folder / ("bad.tif" if algorithm == "importgrid" else "bad.gpkg")
        show(f"refused, {label}", bench.run(algorithm, True, INPUT=path, OUTPUT=output))


def terrain_correction(bench: Bench) -> None:
    """10,000 stations on 2,000² cells of 25 m, with 2,000 m of relief."""
    chance = np.random.default_rng(0)
    heights = terrain.rough_ground(chance, (2000, 2000), 2000)
    layout = GridLayout(5e5, 5.05e6, 25, 2000, 2000)
    write_grid(bench.folder / "dem.tif", Grid(layout, heights), CRS)
    dem = PlaneGrid(heights, np.array([[0.0, -25], [25, 0]]), (5e5 + 12.5, 5.05e6 - 12.5))
    cells = chance.uniform(0, 1999, (2, 10_000))
    points = np.column_stack([*dem.places(*cells), heights[tuple(cells.round().astype(int))] + 1])
    stations = bench.layer("stations", points, np.full(len(points), 980_400.0), CRS)
    output = bench.folder / "anomalies.gpkg"
    fields = {"VALUE_FIELD": "value", "HEIGHT_FIELD": "z", "DEM": bench.folder / "dem.tif"}
    show("terrain", bench.run("gravityanomaly", INPUT=stations, **fields, OUTPUT=output))
    (rows,) = read_rows(find_table(output), ["complete", "bouguer"])
    found = np.subtract(*np.array(rows.columns, float))[:12]
    exact = np.array([terrain.prism_sum(dem, point) for point in points[:12]])
    print(f"up to {exact.max():.1f} mGal; worst of 12: {np.abs(found - exact).max():.4f} mGal off")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        print(f"QGIS's start: {bench.start_of_qgis():.1f} s")
        tables(bench)
        text_grids(bench)
        geopackage(bench)
        refusals(bench)
        huge_texts(bench)
        terrain_correction(bench)
