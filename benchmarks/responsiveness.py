"""How long the progress bar stands still, and Cancel waits: responsiveness.py [READINGS]."""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from measuring import FIELDS, Bench, running_qgis
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from surveys import CRS, flight_lines


class Stopwatch(QgsProcessingFeedback):
    """A cancel is noticed the next time the algorithm asks, so the longest wait is the worst."""

    def __init__(self) -> None:
        super().__init__()
        self.last = dict.fromkeys(("asked", "moved"), time.perf_counter())
        self.longest = dict.fromkeys(self.last, (0.0, 0.0))
        self.progressChanged.connect(lambda _: self.note("moved"))

    def isCanceled(self) -> bool:
        self.note("asked")
        return False

    def note(self, event: str) -> None:
        now = time.perf_counter()
        self.longest[event] = max(self.longest[event], (now - self.last[event], self.progress()))
        self.last[event] = now


def watch(name: str, parameters: dict[str, Any]) -> None:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"lodeline:{name}")
    start, watcher = time.perf_counter(), Stopwatch()
    if not algorithm.run(parameters, QgsProcessingContext(), watcher)[1]:
        sys.exit(watcher.textLog())
    print(
        "{}: {:.1f} s; Cancel waits at most {:.1f} s (at {:.0f} %), the bar stands at most "
        "{:.1f} s (at {:.0f} %)".format(
            name, time.perf_counter() - start, *watcher.longest["asked"], *watcher.longest["moved"]
        )
    )


def main(bench: Bench, readings: int) -> None:
    stations = str(bench.layer("lines", *flight_lines(readings)[:2], CRS))
    names = {"OUTPUT": "grid.tif", "SOURCES": "s.gpkg", "RESIDUALS": "r.gpkg", "REPORT": "r.html"}
    outputs = {key: str(bench.folder / name) for key, name in names.items()}
    watch("reducepoints", {"INPUT": stations, **FIELDS, **outputs})
    watch("sourcestogrid", {key: outputs[key] for key in ("SOURCES", "OUTPUT")})
    points = {"INPUT": stations, "HEIGHT_FIELD": "z", "OUTPUT": outputs["RESIDUALS"]}
    watch("sourcestopoints", {"SOURCES": outputs["SOURCES"], **points})
    grid = {
        "INPUT": outputs["OUTPUT"],
        "OUTPUT": str(bench.folder / "other.tif"),
        "REPORT": outputs["REPORT"],
    }
    watch("reducegrid", {**grid, "HEIGHT": 500, "TARGET_HEIGHT": 600})
    watch("reducetopole", {**grid, "INCLINATION": 10, "DECLINATION": 0})
    watch("compareregionals", grid)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, running_qgis(folder):
        main(Bench(Path(folder)), int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000)
