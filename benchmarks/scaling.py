"""Time and memory from one to fifty million readings. Takes 15 minutes and 10 GB of disk."""

from __future__ import annotations

import statistics
import tempfile
from pathlib import Path

from measuring import Bench
from surveys import CRS, flight_lines

LIMIT_GB = 6
# Each count of readings, and how many runs its median is of.
SIZES = {1_000_000: 3, 10_000_000: 1, 50_000_000: 1}


def written(bench: Bench, readings: int) -> tuple[Path, Path]:
    points, values, places, answers = flight_lines(readings)
    return bench.layer("lines", points, values, CRS), bench.layer("answers", places, answers, CRS)


def main(bench: Bench) -> None:
    start = statistics.median(bench.start_of_qgis() for _ in range(3))
    print(f"MEMORY_LIMIT is {LIMIT_GB} GB. QGIS's start of {start:.2f} s is not counted.")
    costs = []
    for readings, repeats in SIZES.items():
        lines, answers = written(bench, readings)
        settings = {"TARGET_HEIGHT": 500, "MEMORY_LIMIT": LIMIT_GB, "WORK_FOLDER": bench.folder}
        runs = [bench.reduce(lines, **settings) for _ in range(repeats)]
        seconds = statistics.median(run.seconds for run in runs) - start
        costs.append(seconds / readings)
        print(
            f"{readings:>10,} readings: {seconds:6.1f} s, {1e6 * costs[-1]:.1f} µs each "
            f"({costs[-1] / costs[0]:.2f}×), {max(run.peak_gb for run in runs):.2f} GB, depth "
            f"{runs[0].results['DEPTH_USED']:g} m, error {bench.error_at(answers)[1]:.2f} %"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Bench(Path(folder)))
