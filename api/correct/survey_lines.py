"""A survey's readings in the order of travel, cut into lines."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...formats.numbers import placeholders
from ...i18n import grouped, tr
from ...numerics.errors import InputError
from ...numerics.levelling.adjustment import MOST_LINES
from ...numerics.levelling.tracks import LinePass, found_lines, named_lines
from ..data.stations import are_named
from ..data.tables import Table
from ..support.placing import Placed, place
from ..support.run import Run
from ..support.times import read_times, time_fields

_LEAST_ON_LINES = 0.5  # of the readings. With fewer, the survey is not one of lines
_LONGEST_LAG = 0.25  # of a usual line


@dataclass(frozen=True, eq=False)
class SurveyLines:
    placed: Placed
    order: np.ndarray  # of travel, among the placed rows. The arrays below are in it
    points: np.ndarray
    values: np.ndarray
    lines: list[LinePass]
    names: list[str]
    speeds: np.ndarray  # of each line, in metres a second, or NaN

    def in_given_order(self, column: np.ndarray) -> np.ndarray:
        restored = np.empty_like(column)
        restored[self.order] = column
        return restored

    def track_numbers(self) -> np.ndarray:
        numbers = np.zeros(len(self.values), int)
        for number, line in enumerate(self.lines, 1):
            numbers[line.rows] = number
        return numbers

    def through_turns(self, column: np.ndarray) -> np.ndarray:
        """A column that is NaN off the lines, carried from each line's end to the next's start."""
        known = np.flatnonzero(np.isfinite(column))
        return np.interp(np.arange(len(column)), known, column[known])

    def usual_speed(self) -> float:
        known = self.speeds[np.isfinite(self.speeds)]
        return float(np.median(known)) if len(known) else np.nan

    def lag_scale(
        self, seconds: float | None, metres: float | None, run: Run
    ) -> tuple[np.ndarray, float | None]:
        """The metres by which a lag of 1 moves each line, and the lag if it was given."""
        speed = self.usual_speed()
        if seconds and np.isnan(speed):
            raise InputError(
                tr(
                    "“{lag}” needs the readings' times. Choose “{time}”, or give “{distance}” "
                    "instead.",
                    lag=run.label("lag"),
                    time=run.label("time_field"),
                    distance=run.label("lag_distance"),
                )
            )
        scale: np.ndarray = np.ones(len(self.lines))
        if metres is None and np.isfinite(speed):
            scale = np.where(np.isfinite(self.speeds), self.speeds, speed)
        given = metres if seconds is None else seconds
        shift = abs(given or 0) * np.median(scale)
        if shift > _LONGEST_LAG * np.median([line.length for line in self.lines]):
            raise InputError(
                tr(
                    "That lag would move the readings by {shift:,.0f} m, much of a line's length. "
                    "Check its unit, or leave it empty to have it estimated.",
                    shift=shift,
                )
            )
        return scale * [line.directed for line in self.lines], given


def read_lines(
    survey: Table,
    value_field: str,
    height_field: str | None,
    line_field: str | None,
    time_field: str | None,
    height_unit: str | None,
    run: Run,
) -> SurveyLines:
    heights = survey.xyz[:, 2]
    level = not height_field and not np.any(heights[np.isfinite(heights) & ~placeholders(heights)])
    stations = survey.stations(
        value_field, height_field, height_unit=height_unit, constant_height=0 if level else None
    )
    run.settings["value_field"] = stations.name
    seconds = _seconds(survey, time_field, run)
    placed = place(stations, run, run.step(0.03, 0.06))
    order: np.ndarray = np.arange(len(placed.rows))
    if seconds is not None:
        filled = _filled(seconds, run)[placed.rows]
        order = np.argsort(filled, kind="stable")
        seconds = filled[order]
    points = np.column_stack([placed.easting, placed.northing, placed.upward])[order]
    finding = run.step(0.06, 0.1)
    if line_field:
        labels = np.ma.asarray(survey[line_field])[placed.rows[order]].tolist()
        lines, names = _by_name(points[:, :2], labels, seconds, run)
    else:
        lines = found_lines(points[:, :2], seconds, finding)
        names = [str(number + 1) for number in range(len(lines))]
    _check(lines, len(points), bool(line_field), run)
    speeds = np.array([_speed(line, seconds) for line in lines])
    return SurveyLines(placed, order, points, placed.value[order], lines, names, speeds)


def _seconds(survey: Table, field: str | None, run: Run) -> np.ndarray | None:
    """A field that was only guessed to hold times is no reason to stop."""
    try:
        if field or time_fields(survey.columns):
            return read_times(survey, field, None, run).seconds
    except InputError:
        if field:
            raise
    run.tell(run.label("time_field"), tr("none, so the rows are taken to be in order"))
    return None


def _filled(seconds: np.ndarray, run: Run) -> np.ndarray:
    timed = np.flatnonzero(np.isfinite(seconds))
    if lacking := len(seconds) - len(timed):
        run.warn(
            tr("{count:,} rows have no time, and take it from the rows around.", count=lacking)
        )
    return np.interp(np.arange(len(seconds)), timed, seconds[timed])


def _by_name(
    plan: np.ndarray, labels: list[object], seconds: np.ndarray | None, run: Run
) -> tuple[list[LinePass], list[str]]:
    numbers = {label: number for number, label in enumerate(dict.fromkeys(labels))}
    which = np.array(list(map(numbers.__getitem__, labels)))
    named = np.flatnonzero(are_named(list(numbers))[which])
    times = None if seconds is None else seconds[named]
    lines = named_lines(plan[named], which[named], times, run.pulse) if len(named) else []
    lines = [replace(line, rows=named[line.rows]) for line in lines]
    names, passes = [], dict.fromkeys(numbers, 0)
    for line in lines:
        label = labels[line.rows[0]]
        passes[label] += 1
        name = str(int(label) if isinstance(label, float) and label.is_integer() else label)
        names.append(name if passes[label] == 1 else f"{name} ({passes[label]})")
    if repeated := sum(count > 1 for count in passes.values()):
        run.tell(tr("Lines made in several passes, each levelled by itself"), grouped(repeated))
    if unordered := sum(not line.directed for line in lines):
        run.warn(
            tr(
                "The rows of {count:,} lines are in no order, so their heading error and lag "
                "cannot be found. Choose “{name}”.",
                count=unordered,
                name=run.label("time_field"),
            )
        )
    return lines, names


def _check(lines: list[LinePass], readings: int, named: bool, run: Run) -> None:
    on_lines = sum(len(line.rows) for line in lines)
    if on_lines < _LEAST_ON_LINES * readings:
        if named:
            raise InputError(
                tr(
                    "Most readings have no line in “{name}”, or one with under four readings. "
                    "Choose another field, or none.",
                    name=run.label("line_field"),
                )
            )
        raise InputError(
            tr(
                "The points do not follow one another along straight lines. If they are lines, "
                "choose “{line}” or “{time}”. Scattered stations cannot be levelled.",
                line=run.label("line_field"),
                time=run.label("time_field"),
            )
        )
    if len(lines) < 2:
        raise InputError(
            tr("There is only one line, and nothing to level it against. Give the whole survey.")
        )
    if len(lines) > MOST_LINES:
        raise InputError(
            tr(
                "There are {count:,} lines, and the limit is {most:,}. Level the survey block by "
                "block, or check “{name}”.",
                count=len(lines),
                most=MOST_LINES,
                name=run.label("line_field"),
            )
        )
    run.tell(tr("Lines"), grouped(len(lines)) + ("" if named else " " + tr("(from the track)")))
    run.tell(tr("Readings in turns or off the lines"), grouped(readings - on_lines))


def _speed(line: LinePass, seconds: np.ndarray | None) -> float:
    """Over the middle of the line, past any wait at its ends."""
    if seconds is None or not line.directed:
        return np.nan
    first, last = np.searchsorted(line.along, [0.1 * line.length, 0.9 * line.length])
    taken = seconds[line.rows[last]] - seconds[line.rows[first]]
    return float((line.along[last] - line.along[first]) / taken) if taken > 0 else np.nan
