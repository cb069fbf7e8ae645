"""Check the readings a part at a time, and put them on a shelf in the work folder."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from ....formats.compilation.folder import WorkFolder, fingerprint
from ....formats.compilation.points import Span
from ....formats.compilation.shelf import BYTES_PER_READING, Shelf, ShelvedPart, as_rows
from ....formats.coordinates import Frame
from ....i18n import tr
from ....numerics.blocks import WeightedReadings
from ....numerics.equivalent.survey import weights_of
from ....numerics.errors import InputError
from ....numerics.progress import Progress, still
from ...data.station_files import StationFile, columns_of, stations_in, table_of
from ...support.placing import Placed, place, tell_losses
from ...support.run import Run
from .executors import Executor

# Rows in a part. One takes some 60 MB while it is checked.
_PART = 250_000
# The tiles' results add less than this to the disk that the readings take.
_DISK_FOR_TILES = 1.5


@dataclass(frozen=True)
class Workplace:
    """Where the steps are run, and the folder that theirs is made in. None is the default."""

    executor: Executor
    parent: str | Path | None

    def folder(self, name: str, readings: int, run: Run) -> WorkFolder:
        folder = WorkFolder.open(self.parent, name, _DISK_FOR_TILES * BYTES_PER_READING * readings)
        run.listener.fact(tr("Work folder, until the fit is done"), str(folder.path))
        return folder

    def complete(
        self, folder: WorkFolder, tasks: dict[str, partial[None]], progress: Progress
    ) -> None:
        """Run those that have left no result. Each is called with the folder and its own name."""
        left = [partial(task, folder, name) for name, task in tasks.items() if not folder.has(name)]
        self.executor.run(left, progress)


def shelve_readings(
    readings: WeightedReadings, workplace: Workplace, run: Run, progress: Progress
) -> Shelf:
    """Of readings that are in memory. Their rows count from 0."""
    name = fingerprint(readings.points, readings.values, readings.weights)
    folder = workplace.folder(name, len(readings), run)
    parts: list[ShelvedPart] = []
    for start in range(0, len(readings), _PART):
        progress(start / len(readings))
        rows = np.arange(start, min(start + _PART, len(readings)))
        table = as_rows(readings.take(rows), rows)
        parts.append(ShelvedPart.write(folder, f"readings-{len(parts)}", table))
    return Shelf(folder, tuple(parts))


def sample_of(file: StationFile, run: Run) -> Placed:
    """Enough of the file to choose the frame, and to tell the log what its columns hold."""
    table, _ = table_of(file, file.points.sample(columns_of(file)), run.pulse)
    return place(stations_in(file, table), run, run.pulse, losses=Counter())


def shelve_file(
    file: StationFile, sample: Placed, workplace: Workplace, run: Run, progress: Progress
) -> Shelf:
    """The workers read the file themselves. The readings' rows are their ids in it."""
    spans = []
    for span in file.points.spans(_PART):
        run.pulse()
        spans.append(span)
    error = sample.readings().error
    typical = 1.0 if error is None else float(np.median(error))
    elsewhere = np.array([sample.given.easting, sample.given.northing])
    name = fingerprint(file, sample.frame, _state_of(file))
    folder = workplace.folder(name, len(file), run)
    tasks = {
        f"readings-{index}": partial(_shelve_part, file, span, sample.frame, elsewhere, typical)
        for index, span in enumerate(spans)
    }
    workplace.complete(folder, tasks, progress)
    summaries = {name: folder.load(name) for name in tasks}
    losses: Counter[str] = Counter()
    for summary in summaries.values():
        losses.update(dict(zip(map(str, summary["lacking"]), map(int, summary["lost"]))))
    parts = (ShelvedPart(name, each["box"], each["starts"]) for name, each in summaries.items())
    shelf = Shelf(folder, tuple(part for part in parts if len(part)))
    tell_losses(losses, len(shelf), run)
    return shelf


def _state_of(file: StationFile) -> Sequence[tuple[int, int]]:
    """What an edit would change. SQLite may hold the latest edits in a file beside the first."""
    paths = Path(file.points.path), Path(f"{file.points.path}-wal")
    states = [path.stat() for path in paths if path.exists()]
    return [(state.st_size, state.st_mtime_ns) for state in states if state.st_size]


def _shelve_part(
    file: StationFile,
    span: Span,
    frame: Frame,
    elsewhere: np.ndarray,
    typical_error: float,
    folder: WorkFolder,
    name: str,
    progress: Progress,
) -> None:
    folder.require()
    if not Path(file.points.path).is_file():
        raise InputError(
            tr(
                "{path} is gone, or a worker cannot see it. On a cluster, keep the input where "
                "every machine has it at the same path.",
                path=file.points.path,
            )
        )
    table, ids = table_of(file, file.points.read(span, columns_of(file)), still(progress, 0))
    losses: Counter[str] = Counter()
    part = ShelvedPart(name, np.zeros((2, 3)), np.zeros(1, int))
    if len(table):
        # The sample has already told the log all but the losses.
        quiet = Run("reducepoints", warn=lambda _: None, progress=still(progress, 0.8))
        stations = stations_in(file, table)
        placed = place(stations, quiet, quiet.pulse, frame, losses=losses, elsewhere=elsewhere)
        usable = placed.readings()
        if len(usable):
            error = np.ones(len(usable)) if usable.error is None else usable.error
            readings = WeightedReadings(
                usable.points, usable.value, weights_of(error, typical_error)
            )
            part = ShelvedPart.write(folder, name, as_rows(readings, ids[placed.rows]))
    lost = {"lacking": np.array(list(losses), str), "lost": np.array(list(losses.values()), int)}
    folder.save(name, {"box": part.box, "starts": part.starts, **lost})
