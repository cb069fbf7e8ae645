"""Time and memory of a million rows, of refusing bad files, and of the terrain correction."""

from __future__ import annotations

import gzip
import struct
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from measuring import SHARED, Bench, Run, helper_of_tests

from lodeline.api import Grid, GridLayout, write_grid
from lodeline.formats.geopackage.reading import find_table, read_rows
from lodeline.numerics.data import PlaneGrid

# The tests' writers of files, and their exact sum of prisms.
files, terrain = helper_of_tests("files"), helper_of_tests("terrain")

ROWS = 1_000_000
CRS = "EPSG:32633"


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
    contents = {
        "plain.csv": plain.encode(),
        "decimal-comma-utf16.csv": plain.replace(",", ";").replace(".", ",").encode("utf-16"),
        "geosoft.xyz": f"/ {lines[0]}\n{''.join(flown)}".encode(),
        "book.xlsx": files.workbook(Data=[["x", "y", "z", "mag"], *rows.tolist()]),
    }
    for name, content in contents.items():
        (bench.folder / name).write_bytes(content)
    paths = [*map(bench.folder.joinpath, contents), *SHARED.glob("data/osborne-magnetic.csv.xz")]
    for path in paths:
        run = bench.run("importsurvey", INPUT=path, OUTPUT=bench.folder / "points.gpkg")
        show(f"{path.name}, {run.results['ROWS']:,} rows", run)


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
        refusals(bench)
        terrain_correction(bench)
