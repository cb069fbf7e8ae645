"""Examine a shelved survey from as many of its readings as there is room for."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....formats.compilation.shelf import Shelf, from_rows
from ....numerics.blocks import WeightedReadings
from ....numerics.data import StationArrays
from ....numerics.equivalent.budget import bytes_of_fit
from ....numerics.equivalent.pattern import hull_size, measure_pattern
from ....numerics.equivalent.survey import ExaminedSurvey, examine
from ....numerics.errors import Warn
from ....numerics.progress import Progress, stages

# More readings than this choose the spacing and the depth no better.
_MOST_EXAMINED = 1_000_000
# Those are taken in so many windows, since an even sample would hide the lines. A window holds
# dozens of lines, and more windows would each hold fewer.
_WINDOWS = 12
# The survey's outline comes from an even sample of about so many.
_EVEN_SAMPLE = 50_000


def examine_shelved(shelf: Shelf, room: float, progress: Progress, warn: Warn) -> ExaminedSurvey:
    """Its bounds and defaults are the whole survey's, and its readings are for the search."""
    most = int(min(_MOST_EXAMINED, room / bytes_of_fit(1)))
    if len(shelf) <= most:
        table = np.concatenate(
            [np.empty((0, 6)), *(part.rows(shelf.folder) for part in shelf.parts)]
        )
        readings = from_rows(_in_order(table))[0]
        del table
        survey = examine(_stations(readings), progress, warn)
        return replace(survey, readings=readings)
    sampling, windowing, examining = stages(progress, 0.5, 0.8)
    even = _even_sample(shelf, sampling)
    readings = from_rows(_windows(shelf, even, most // _WINDOWS, windowing))[0]
    pattern = replace(measure_pattern(readings.points, examining), size=hull_size(even[:, :2]))
    survey = examine(_stations(from_rows(even)[0]), warn=warn, pattern=pattern)
    return replace(survey, readings=readings)


def _stations(readings: WeightedReadings) -> StationArrays:
    easting, northing, upward = readings.points.T
    return StationArrays(easting, northing, upward, readings.values)


def _in_order(table: np.ndarray) -> np.ndarray:
    """As in the survey, each once."""
    return table.take(np.unique(table[:, -1], return_index=True)[1], axis=0)


def _even_sample(shelf: Shelf, progress: Progress) -> np.ndarray:
    """With the readings that set each bound."""
    step, chosen = max(len(shelf) // _EVEN_SAMPLE, 1), []
    for done, part in enumerate(shelf.parts):
        progress(done / len(shelf.parts))
        table = part.rows(shelf.folder)
        extremes = [find(axis) for axis in table.T[:3] for find in (np.argmin, np.argmax)]
        chosen.append(table[np.append(np.arange(0, len(table), step), extremes)])
    return _in_order(np.concatenate(chosen))


def _windows(shelf: Shelf, even: np.ndarray, count: int, progress: Progress) -> np.ndarray:
    """About so many readings around each of several, which are drawn alike in every run."""
    centres = np.random.default_rng(0).choice(even[:, :2], _WINDOWS, replace=False)
    rank = min(count * len(even) // len(shelf) + 1, len(even) - 1)
    windows = []
    for done, centre in enumerate(centres):
        radius = np.sort(np.abs(even[:, :2] - centre).max(axis=1))[rank]
        bounds = (*(centre - radius), *(centre + radius))
        nearest = even[:0]
        for part in shelf.around(bounds).parts:
            progress(done / _WINDOWS)
            nearest = np.concatenate([nearest, part.rows_within(shelf.folder, bounds)])
            if len(nearest) > count:
                distances = np.abs(nearest[:, :2] - centre).max(axis=1)
                nearest = nearest[np.argsort(distances, kind="stable")[:count]]
        windows.append(nearest)
    return _in_order(np.concatenate(windows))
