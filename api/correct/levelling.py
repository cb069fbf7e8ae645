"""Level the lines of an airborne, drone, marine or walked survey."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...i18n import grouped, tr
from ...numerics.levelling.adjustment import Adjustment, adjust
from ...numerics.levelling.crossings import Crossings, find_crossings
from ...numerics.levelling.tracks import main_direction
from ...reports.levelling import Levelling, levelling_report
from ..data import units
from ..data.results import Result
from ..data.tables import Table
from ..public import public
from ..support.run import Options, Run, Unpack
from .survey_lines import SurveyLines, read_lines

_MOST_TARES_TOLD = 5


@public
@dataclass(frozen=True, eq=False)
class LevelledLines(Result):
    """Readings free of line errors.

    Attributes
    ----------
    table : Table
        A row for each of the survey's: `levelled`, which is the reading less `correction`;
        `lag_correction`, the part of that which is due to lag; `level_error`, one standard
        deviation of the rest; `track`, which numbers the lines from 1 and is 0 off them; and
        `turn` and `spike`, which are 1 or 0.
    crossovers : Table
        Where lines cross: `line` and `tie` by name, and the first less the second in
        `mistie_before`, `mistie_after` and `height_difference`.
    lines : int
        How many were levelled.
    correction_rms : float
        Without the lag's part.
    lag_used, lag_distance_used : float
        In seconds, or NaN if there are no times; and in metres at the usual speed.
    """

    table: Table
    crossovers: Table
    lines: int
    correction_rms: float
    lag_used: float
    lag_distance_used: float


@public
def level_lines(
    survey: Table,
    *,
    value_field: str,
    height_field: str | None = None,
    line_field: str | None = None,
    time_field: str | None = None,
    lag: float | None = None,
    lag_distance: float | None = None,
    height_unit: str | None = None,
    **options: Unpack[Options],
) -> LevelledLines:
    """Take out each line's offset and drift, the heading error and the lag.

    reading = harmonic field + heading error + offset + drift × distance + noise. All are fitted
    together, so lines and ties need not cross at one height. The errors are random effects, whose
    variances are learnt from the survey by the restricted likelihood. With no ties, only what
    changes from line to line can be told from geology, and only that is taken out.

    Parameters
    ----------
    survey : Table
        Points in any CRS, with times or in the order in which they were read.
    value_field : str
        The readings. The corrections have their unit.
    height_field : str
        Heights above one datum. Empty means the points' Z, or else one height for all.
    line_field : str
        Each reading's line. Empty means that lines are found from the track.
    time_field : str
        Empty means found by name, or else the order of the rows.
    lag, lag_distance : float
        The seconds, or else the metres, by which each reading belongs behind its stated place.
        Seconds need times. With neither, it is estimated, and applied if it is significant.
    height_unit : {"m", "ft", "us_ft"}
        By default the one that the field or the CRS states, or else metres.
    """
    run = Run("levellines", **options)
    lag, lag_distance = run.number("lag", lag), run.number("lag_distance", lag_distance)
    run.refuse_both(lag=lag, lag_distance=lag_distance)
    run.step(0, 0.1, tr("Finding the lines"))
    flown = read_lines(survey, value_field, height_field, line_field, time_field, height_unit, run)
    speeds, given = flown.lag_scale(lag, lag_distance, run)
    fitting = run.step(0.1, 0.97, tr("Fitting the field and the line errors"))
    found = adjust(flown.points, flown.values, flown.lines, speeds, given, fitting)

    line_error = flown.through_turns(found.line_error)
    correction = line_error + found.lag_error
    levelled, unit = flown.values - correction, flown.placed.given.unit
    crossings = find_crossings(
        flown.points[:, :2], flown.lines, found.step, main_direction(flown.lines)
    )
    misties = _misties(flown, crossings, levelled)
    _tell(flown, found, crossings, misties, run)
    seconds, metres = _tell_lag(flown, found, lag_distance is not None, run)
    run.progress(1)

    measures = {
        "correction": correction,
        "levelled": levelled,
        "level_error": found.deviation,
        "lag_correction": found.lag_error,
    }
    track = flown.track_numbers()
    marks = {"track": track, "turn": (track == 0).astype(int), "spike": found.spikes.astype(int)}
    columns = {name: flown.in_given_order(each) for name, each in {**measures, **marks}.items()}
    title = tr("Levelled lines")
    table = flown.placed.table(title, columns, dict.fromkeys(measures, unit), run)
    crossovers = _crossovers(flown, crossings, misties, table)
    shown = Levelling(
        flown.points, flown.values, levelled, flown.lines, flown.names, found, misties
    )
    return LevelledLines(
        record=run.record(),
        draw=partial(levelling_report, run.story(title, units.shown(unit)), shown),
        table=table,
        crossovers=crossovers,
        lines=len(flown.lines),
        correction_rms=_rms(found.line_error),
        lag_used=seconds,
        lag_distance_used=metres,
    )


def _rms(values: np.ndarray) -> float:
    return float(np.sqrt(np.nanmean(np.square(values))))


def _misties(flown: SurveyLines, crossings: Crossings, levelled: np.ndarray) -> np.ndarray:
    """Rows of the line less the tie: before, after, and in height."""
    columns = flown.values, levelled, flown.points[:, 2]
    return np.array([np.subtract(*crossings.read(flown.lines, each).T) for each in columns])


def _crossovers(
    flown: SurveyLines, crossings: Crossings, misties: np.ndarray, table: Table
) -> Table:
    frame, names = flown.placed.frame, np.array(flown.names, object)[crossings.lines]
    east, north = (crossings.read(flown.lines, each)[:, 0] for each in flown.points.T[:2])
    measures = dict(zip(("mistie_before", "mistie_after", "height_difference"), misties))
    unit = flown.placed.given.unit
    return Table(
        np.column_stack(frame.leave(east, north, table.crs)),
        {"line": names[:, 0], "tie": names[:, 1], **measures},
        crs=table.crs,
        name=tr("Crossovers"),
        units={name: each for name, each in zip(measures, (unit, unit, "m")) if each},
        steps=table.steps,
    )


def _tell(
    flown: SurveyLines, found: Adjustment, crossings: Crossings, misties: np.ndarray, run: Run
) -> None:
    def amount(value: float) -> str:
        return f"{value:.3g} {flown.placed.given.unit}".strip()

    run.tell(tr("Line spacing"), f"{found.spacing:.3g} m")
    run.tell(tr("Spikes given no weight"), grouped(int(found.spikes.sum())))
    run.tell(tr("Offsets, RMS"), amount(_rms(found.offsets)))
    run.tell(tr("Of which heading error"), amount(found.heading))
    run.tell(tr("Drifts over a line, RMS"), amount(_rms(found.drifts)))
    run.tell(tr("Line error that may be left, RMS"), amount(_rms(found.deviation)))
    for line, size in sorted(found.tares, key=lambda tare: -abs(tare[1]))[:_MOST_TARES_TOLD]:
        run.warn(
            tr(
                "The level steps by {size} after line {line}. That was taken as a tare, and "
                "removed. If a fence or a contact runs there, level each side by itself.",
                size=amount(size),
                line=flown.names[line],
            )
        )
    run.tell(tr("Crossovers"), grouped(len(crossings)))
    if len(crossings):
        run.tell(
            tr("Median mistie"),
            tr(
                "{before} before, {after} after, across {height:.3g} m of height",
                before=amount(np.median(np.abs(misties[0]))),
                after=amount(np.median(np.abs(misties[1]))),
                height=np.median(np.abs(misties[2])),
            ),
        )
    else:
        run.tell(
            tr("With no ties"),
            tr("errors that several neighbouring lines share look like geology, and are left"),
        )


def _tell_lag(
    flown: SurveyLines, found: Adjustment, in_metres: bool, run: Run
) -> tuple[float, float]:
    """Returns the lag that was applied, in seconds and in metres."""
    speed = flown.usual_speed()
    timed = not in_metres and np.isfinite(speed)
    metres = found.lag_applied * (speed if timed else 1)
    name, unit = ("lag", "s") if timed else ("lag_distance", "m")
    run.settings[name] = found.lag_applied
    if found.lag is None:
        text = f"{found.lag_applied:g} {unit}"
    elif np.isfinite(found.lag.error):
        text = f"{found.lag.value:.3g} ± {found.lag.error:.2g} {unit}"
        text += " " + (tr("(chosen)") if metres else tr("(not significant, so not applied)"))
    else:
        text = tr("the lines cannot show it, so none was applied")
    run.tell(tr("Lag"), text)
    if metres:
        run.tell(
            tr("How the lag was applied"),
            tr(
                "the points stay, and each takes the value read {metres:+.3g} m along its line "
                "from it",
                metres=metres,
            ),
        )
    return metres / speed if metres else 0.0, metres
