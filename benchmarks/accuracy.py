"""Errors with automatic settings: accuracy.py [SEEDS]. Takes about ten minutes."""

from __future__ import annotations

import json
import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import Bench, shared_file
from surveys import CRS, hill_country


def hills(bench: Bench, seed: int) -> None:
    bench.write_cases(seed)
    features = json.loads((bench.folder / "hills-answer.geojson").read_text())["features"]
    table = np.array([[*f["geometry"]["coordinates"], *f["properties"].values()] for f in features])
    errors = []
    for name, level in (("hills", 0), ("hills-offset", -180)):
        answers = bench.layer("answers", table[:, :3], table[:, 3] + level, CRS)
        for background in (None, level):
            bench.reduce(bench.folder / f"{name}.geojson", BACKGROUND=background)
            errors.append(bench.error_at(answers)[1])
    print(
        "hills, seed {}: {:.1f} %, with background {:.1f} %; offset: {:.1f} %, {:.1f} %".format(
            seed, *errors
        )
    )


def clear_lake(bench: Bench) -> None:
    path = shared_file("data/clear-lake-gravity.csv")
    table = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(4, 5, 6, 11))
    held = np.arange(len(table)) % 5 == 0
    run = bench.reduce(bench.layer("fitted", table[~held, :3], table[~held, 3], "EPSG:32610"))
    rms = bench.error_at(bench.layer("held", table[held, :3], table[held, 3], "EPSG:32610"))[0]
    print(f"Clear Lake (USGS), every fifth row held out: {rms:.3f} mGal in {run.seconds:.1f} s")


def large_ground_survey(bench: Bench, tiles: int) -> None:
    points, values, places, true = hill_country(200_000, tiles)
    stations, answers = (
        bench.layer("ground", points, values, CRS),
        bench.layer("true", places, true, CRS),
    )
    run = bench.reduce(stations)
    automatic = bench.error_at(answers)[1]
    bench.reduce(stations, BACKGROUND=0)
    print(
        f"200,000 stations on {6 * tiles} km of hills: {automatic:.1f} %, with background "
        f"{bench.error_at(answers)[1]:.1f} %, in {run.seconds:.0f} s and {run.peak_gb:.1f} GB"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for seed in range(int(sys.argv[1]) if len(sys.argv) > 1 else 5):
            hills(bench, seed)
        clear_lake(bench)
        for tiles in (1, 9):
            large_ground_survey(bench, tiles)
