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

REPEATS = 4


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
    doubted = bench.reduce(layers[0], **settings, UNCERTAINTY=bench.folder / "uncertainty.tif")
    seconds = doubted.seconds - bench.start_of_qgis()
    print(f"With UNCERTAINTY: {seconds:.1f} s; held out, nT: {bench.held_out(layers[1], doubted)}")
    print(f"Chosen: depth {doubted.results['DEPTH_USED']} m")

    def timed() -> list[tuple[float, float]]:
        runs = [
            (bench.start_of_qgis(), bench.reduce(layers[0], **settings)) for _ in range(REPEATS)
        ]
        return [(run.seconds - start, run.peak_gb) for start, run in runs]

    # A shared machine's speed drifts, so Lodeline runs on both sides of Harmonica's long run.
    peer_command = [harmonica_python(), str(Path(__file__).with_name("harmonica_side.py")), *arrays]
    before, peer, after = timed(), measure(peer_command), timed()
    times, peaks = zip(*before, *after)
    print("Lodeline, less QGIS's start:", ", ".join(f"{each:.1f}" for each in times), "s")
    figures = peer.results
    print(
        f"Harmonica {figures['version']}: fit {figures['fit']:.0f} s, grid {figures['grid']:.0f} s"
    )
    seconds = figures["fit"] + figures["grid"]
    rows = [
        ("Lodeline, automatic", statistics.median(times), max(peaks), bench.error_at(layers[1])[0]),
        ("Harmonica, settings given", seconds, peer.peak_gb, figures["rms"]),
    ]
    print(
        f"{'':26}{'time':>9}{'peak':>10}{'held-out':>11}   against Harmonica: speed, memory, error"
    )
    for name, taken, peak, rms in rows:
        ratios = f"{seconds / taken:.1f}×, {peak / peer.peak_gb:.2f}×, {rms / figures['rms']:.2f}×"
        print(f"{name:26}{taken:7.1f} s{peak:7.2f} GB{rms:8.1f} nT   {ratios}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Bench(Path(folder)))
