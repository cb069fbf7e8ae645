"""reducemagnetics on `flight`, and on Osborne. The arguments are seeds; by default 0 to 2."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import FIELDS, Bench
from surveys import OSBORNE_CRS, osborne_lines

from lodeline.api import read_grid

FLIGHT_CRS = "EPSG:32633"
FLIGHT_CELL = 100


def flight(bench: Bench, seed: int) -> tuple[float, float]:
    """The errors of the pole, with its level ignored, and of the amplitude, in percent."""
    bench.write_cases(seed, "geology.py")
    table = np.loadtxt(bench.folder / "flight.csv", delimiter=",", skiprows=1)
    points, clean = table[:, :3], table[:, 4]
    outputs = {name: bench.folder / f"{name}.tif" for name in ("OUTPUT", "POLE", "AMPLITUDE")}
    pole, size = (read_grid(bench.folder / f"flight-answer-{n}.tif") for n in ("pole", "amplitude"))
    x, y = pole.coordinates()
    half = FLIGHT_CELL / 2
    bench.run(
        "reducemagnetics",
        INPUT=bench.layer("flight", points, clean, FLIGHT_CRS),
        INCLINATION=-25,
        DECLINATION=8,
        TARGET_HEIGHT=1000,
        CELL_SIZE=FLIGHT_CELL,
        EXTENT=f"{x.min() - half},{x.max() + half},{y.min() - half},{y.max() + half}",
        **FIELDS,
        **outputs,
    )
    true_pole, true_size = np.asarray(pole.values), np.asarray(size.values)
    pole_miss = np.asarray(read_grid(outputs["POLE"]).values) - true_pole
    size_miss = np.asarray(read_grid(outputs["AMPLITUDE"]).values) - true_size
    return (
        100 * pole_miss.std() / true_pole.std(),
        100 * np.sqrt(np.mean(size_miss**2)) / true_size.std(),
    )


def osborne(bench: Bench) -> None:
    table, _ = osborne_lines()
    points, value = table[:3].T, table[3]
    layer = bench.layer("osborne", points, value, OSBORNE_CRS)
    for names in (("OUTPUT", "POLE"), ("OUTPUT", "POLE", "AMPLITUDE")):
        outputs = {name: bench.folder / f"{name}.tif" for name in names}
        run = bench.run("reducemagnetics", INPUT=layer, DATE=1990.5, **FIELDS, **outputs)
        print(
            f"Osborne, {len(value):,} readings, {names}: {run.seconds:.0f} s, {run.peak_gb:.2f} GB"
        )


def main(bench: Bench, seeds: list[int]) -> None:
    errors = []
    for seed in seeds:
        errors.append(flight(bench, seed))
        print("flight {}: pole {:.1f} %, amplitude {:.1f} %".format(seed, *errors[-1]))
    print("mean: pole {:.1f} %, amplitude {:.1f} %".format(*np.mean(errors, axis=0)))
    osborne(bench)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Bench(Path(folder)), [int(each) for each in sys.argv[1:]] or [0, 1, 2])
