"""Fit stations whole if there is room, and in tiles if there is not."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....formats.compilation.folder import WorkFolder
from ....i18n import tr
from ....numerics.equivalent.budget import Budget, bytes_of_fit, require_room_for_readings
from ....numerics.equivalent.fit import check_settings
from ....numerics.equivalent.solvers import MOST_DIRECT
from ....numerics.memory import FIXED, GB, memory_limit
from ....numerics.progress import stages
from ...data.station_files import StationFile
from ...data.stations import Stations
from ...support.placing import Placed
from ...support.run import Run
from ...support.targets import Target
from ..fitting import EXAMINED, FitSettings, FittedSurvey, ReadySurvey, ready_survey, with_target
from .executors import InProcess
from .sampling import examine_shelved
from .shelving import Workplace, sample_of, shelve_file, shelve_readings
from .tiles import TiledJob

# A tile needs this much however small it is, for the matrices of its learning and its solver.
_LEAST_ROOM = 0.1 * GB
# A whole fit of flight lines takes about this many times the memory of its readings alone.
_WHOLE_OVER_READINGS = 3
# Of the readings' memory in a whole fit, this share is the arrays that stay while tiles are fitted.
_SHARE_HELD = 0.5
# Of the progress bar, when a file has been shelved, and when it has been examined.
_SHELVED, _SAMPLED = 0.14, 0.16


def is_read_in_parts(count: int, memory_gb: float | None, every_misfit: bool = False) -> bool:
    """Whether a file of so many readings is best left on disk, which loses most of the misfits."""
    room = memory_limit(memory_gb) - FIXED
    readings = bytes_of_fit(count)
    needed = _WHOLE_OVER_READINGS * readings
    if every_misfit:
        needed = min(needed, max(readings, _SHARE_HELD * readings + _LEAST_ROOM))
    return count > MOST_DIRECT and _LEAST_ROOM <= room < needed


@dataclass(frozen=True)
class FitRequest:
    """The progress bar runs `until` this fraction."""

    target: Target
    max_distance: float | None
    settings: FitSettings
    workplace: Workplace
    until: float


def fit_within_memory(
    stations: Stations | StationFile, request: FitRequest, run: Run
) -> tuple[FittedSurvey, WorkFolder | None]:
    """With the folder that holds any tiles, for the caller to remove when it has no more need."""
    if isinstance(stations, StationFile):
        if is_read_in_parts(len(stations), run.memory_gb):
            return _from_file(stations, request, run)
        require_room_for_readings(len(stations), memory_limit(run.memory_gb))
        stations = stations.read(run.step(0, EXAMINED / 2, tr("Reading the stations")))
    ready = ready_survey(stations, request.target, request.max_distance, run)
    return _from_memory(ready, request, run)


def _from_memory(
    ready: ReadySurvey, request: FitRequest, run: Run
) -> tuple[FittedSurvey, WorkFolder | None]:
    settings, workplace, until = request.settings, request.workplace, request.until
    survey, limit = ready.survey, memory_limit(run.memory_gb)
    check_settings(survey, settings.depth, settings.damping, settings.background, run.memory_gb)
    budget = Budget(survey, limit, run.pulse)
    room = limit - FIXED - _SHARE_HELD * bytes_of_fit(len(survey.readings))
    if budget.holds(settings.depth) or room < _LEAST_ROOM or len(survey.readings) <= MOST_DIRECT:
        if not isinstance(workplace.executor, InProcess):
            run.listener.fact(tr("Tiles"), tr("none are needed, so the cluster is not used"))
        return ready.fitted(settings, run, until, budget=budget), None
    shelving, fitting = stages(run.step(EXAMINED, until, tr("Fitting the sources")), 0.02)
    shelf = shelve_readings(survey.readings, workplace, run, shelving)
    fit, _ = TiledJob(shelf, survey, settings, room, workplace, run).fit(True, fitting)
    return ready.with_fit(fit, settings, run), shelf.folder


def _from_file(file: StationFile, request: FitRequest, run: Run) -> tuple[FittedSurvey, WorkFolder]:
    settings, workplace = request.settings, request.workplace
    room = memory_limit(run.memory_gb) - FIXED
    reading = run.step(0, _SHELVED, tr("Reading the stations"))
    sample = sample_of(file, run)
    shelf = shelve_file(file, sample, workplace, run, reading)
    survey = examine_shelved(shelf, room, run.step(_SHELVED, _SAMPLED), run.warn)
    ready = with_target(sample, survey, request.target, request.max_distance, run)
    fitting = run.step(_SAMPLED, request.until, tr("Fitting the sources"))
    fit, rows = TiledJob(shelf, survey, settings, room, workplace, run).fit(False, fitting)
    easting, northing, upward = fit.survey.readings.points.T
    frame, values = sample.frame, fit.survey.readings.values
    x, y = easting / frame.metres_per_unit, northing / frame.metres_per_unit
    kept = replace(
        sample.given, easting=x, northing=y, upward=upward, value=values, error=None, crs=frame.wkt
    )
    points = Placed(kept, frame, np.arange(len(rows)), easting, northing)
    fitted = replace(ready, points=points, survey=fit.survey).with_fit(fit, settings, run)
    return replace(fitted, ids=rows), shelf.folder
