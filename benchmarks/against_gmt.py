"""Continuation beside GMT's grdfft, then 16,000² cells and the empirical modes. Needs `gmt`."""

from __future__ import annotations

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from measuring import Bench, Profile, measure
from scipy.ndimage import zoom
from surveys import CRS, ORIGIN

from lodeline.formats.coordinates import frame_of
from lodeline.formats.rasters.band import Labels
from lodeline.formats.rasters.lattice import Lattice, write_geotiff

REPEATS = 7


def write_field(path: Path, size: int, holes: str = "") -> Path:
    """Single precision, with anomalies some ten cells wide. Holes take 30 % of the cells."""
    random = np.random.default_rng(0)
    values = zoom(random.normal(0, 100, (size // 8,) * 2).astype(np.float32), 8, order=1)
    if holes:
        cover = (
            zoom(random.random((32, 32)), size / 32, order=1)
            if holes == "patches"
            else random.random(values.shape)
        )
        values[cover < np.quantile(cover[::7, ::7], 0.3)] = np.nan
    lattice = Lattice(size, size, (ORIGIN[0], 10, 0, ORIGIN[1], 0, -10), frame_of(CRS).wkt)
    write_geotiff(path, values, lattice, Labels("", "nT", {}))
    return path


def against_gmt(bench: Bench) -> None:
    kinds = {"no holes": "", "30 % in patches": "patches", "30 % scattered": "scattered"}
    grids = {
        name: write_field(bench.folder / f"{holes}g.tif", 4096, holes)
        for name, holes in kinds.items()
    }
    # QGIS's start is taken without the plugin, so that loading it counts against Lodeline.
    bare = Profile(bench.folder / "bare", plugin=None, enabled=False)
    nothing = bare.command("native:raisewarning", {"MESSAGE": "-"}, "--json")

    def gmt(*options: str) -> float:
        start = time.perf_counter()
        command = ["gmt", "grdfft", str(grids["no holes"]), "-C100", "-Gout.nc", *options]
        subprocess.run(command, cwd=bench.folder, check=True)
        return time.perf_counter() - start

    def lodeline(grid: Path) -> float:
        return bench.run("continuation", INPUT=grid, OUTPUT=bench.folder / "up.tif").seconds

    timers: dict[str, Callable[[], float]] = {
        "compressed": gmt,
        "uncompressed": partial(gmt, "--IO_NC4_DEFLATION_LEVEL=0"),
        "with the plugin": bench.start_of_qgis,
        "start": lambda: measure(nothing, bare.environment).seconds,
        **{name: partial(lodeline, grid) for name, grid in grids.items()},
    }
    # The first round compiles the plugin and fills the disk's cache, and is left out.
    rounds = [{name: timer() for name, timer in timers.items()} for _ in range(REPEATS + 1)][1:]
    median = {name: statistics.median(each[name] for each in rounds) for name in timers}
    loading = median["with the plugin"] - median["start"]
    print(f"4,096², median of {REPEATS}; QGIS's start of {median['start']:.2f} s is not counted")
    print(f"Loading the plugin, {loading:.2f} s, and its imports are counted")
    for name in ("uncompressed", "compressed"):
        print(f"GMT, no holes, {name} output: {median[name]:.2f} s")
    for name in kinds:
        ours = median[name] - median["start"]
        print(
            f"Lodeline, {name}: {ours:.2f} s, {median['uncompressed'] / ours:.1f} times as fast "
            f"as GMT uncompressed, and {median['compressed'] / ours:.1f} times compressed"
        )


def at_scale(bench: Bench) -> None:
    for size, algorithm, output in (
        (1000, "regionalemd", "RESIDUAL"),
        (16_000, "continuation", "OUTPUT"),
    ):
        grid = write_field(bench.folder / "large.tif", size)
        run = bench.run(algorithm, INPUT=grid, **{output: bench.folder / "out.tif"})
        print(f"{algorithm} on {size:,}²: {run.seconds:.0f} s, {run.peak_gb:.1f} GB")


if __name__ == "__main__":
    if not shutil.which("gmt"):
        sys.exit("This benchmark needs GMT: apt-get install --no-install-recommends gmt")
    # An installed plugin is compiled once, and not at every run.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        against_gmt(bench)
        at_scale(bench)
