"""Osborne, to a 50 m grid at 500 m, by Lodeline and by Harmonica. Takes about seven minutes."""

from __future__ import annotations

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import Bench, measure
from surveys import OSBORNE_CRS, osborne

REPEATS = 5


def harmonica_python() -> str:
    environment = Path(__file__).resolve().parents[1] / "build" / "harmonica"
    python = str(environment / "bin" / "python")
    if not (environment / "ready").exists():
        subprocess.run([sys.executable, "-m", "venv", "--clear", environment], check=True)
        subprocess.run([python, "-m", "pip", "install", "-qq", "harmonica==0.7.0"], check=True)
        (environment / "ready").touch()
    return python


def main(bench: Bench) -> None:
    training, held = osborne()
    layers, arrays = [], []
    for name, part in (("training", training), ("held-out", held)):
        layers.append(bench.layer(name, part[:3].T, part[3], OSBORNE_CRS))
        arrays.append(str(bench.folder / f"{name}.npy"))
        np.save(arrays[-1], part)
    print(f"Osborne (Geoscience Australia): {len(training.T):,} fitted, {len(held.T):,} held out")

    settings: dict[str, object] = {"CELL_SIZE": 50, "TARGET_HEIGHT": 500}
    rows = []
    start = statistics.median(bench.start_of_qgis() for _ in range(REPEATS))
    print(
        f"QGIS's start of {start:.2f} s is not counted. The table has the median of {REPEATS} runs."
    )
    doubted = bench.reduce(layers[0], **settings, UNCERTAINTY=bench.folder / "uncertainty.tif")
    held_out = bench.held_out(layers[1], doubted)
    print(f"With UNCERTAINTY: {doubted.seconds - start:.1f} s; held out, nT: {held_out}")
    for name in ("Lodeline, automatic", "Lodeline, settings given"):
        runs = [bench.reduce(layers[0], **settings) for _ in range(REPEATS)]
        seconds = statistics.median(run.seconds for run in runs) - start
        rows.append((name, seconds, max(run.peak_gb for run in runs), bench.error_at(layers[1])[0]))
        chosen = runs[-1].results
        settings |= {"DEPTH": chosen["DEPTH_USED"], "DAMPING": chosen["DAMPING_USED"]}
    print(f"Lodeline chose depth {settings['DEPTH']} m and damping {settings['DAMPING']}")

    peer = measure(
        [harmonica_python(), str(Path(__file__).with_name("harmonica_side.py")), *arrays]
    )
    figures = peer.results
    print(
        f"Harmonica {figures['version']}: fit {figures['fit']:.0f} s, grid {figures['grid']:.0f} s"
    )
    seconds = figures["fit"] + figures["grid"]
    rows.append(("Harmonica, settings given", seconds, peer.peak_gb, figures["rms"]))
    print(
        f"{'':26}{'time':>9}{'peak':>10}{'held-out':>11}   against Harmonica: speed, memory, error"
    )
    for name, taken, peak, rms in rows:
        ratios = f"{seconds / taken:.1f}×, {peak / peer.peak_gb:.2f}×, {rms / figures['rms']:.2f}×"
        print(f"{name:26}{taken:7.1f} s{peak:7.2f} GB{rms:8.1f} nT   {ratios}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Bench(Path(folder)))
