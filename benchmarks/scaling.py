"""Time and memory from one to ten million readings. Takes about five minutes."""

from __future__ import annotations

import tempfile
from pathlib import Path

from measuring import Bench
from surveys import CRS, flight_lines


def main(bench: Bench) -> None:
    times = []
    for readings in (1_000_000, 10_000_000):
        points, values, places, answers = flight_lines(readings)
        run = bench.reduce(bench.layer("lines", points, values, CRS), TARGET_HEIGHT=500)
        error = bench.error_at(bench.layer("answers", places, answers, CRS))[1]
        times.append(run.seconds)
        print(
            f"{len(values):>10,} readings: {run.seconds:6.1f} s, {run.peak_gb:5.2f} GB, "
            f"depth {run.results['DEPTH_USED']:g} m, error {error:.2f} %"
        )
    print(f"Ten times the readings took {times[1] / times[0]:.1f} times as long.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Bench(Path(folder)))
