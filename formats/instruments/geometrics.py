"""Geometrics G-858 and G-859: the .stn text of readings, and the marks that place them.

Each line starts with its type. The instrument dumps the newest first.
"""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...i18n import tr
from .cells import integers
from .channels import CLOCK, DATE, Channel, whole
from .clock import join_date_and_clock
from .rows import Records
from .source import Dump, RawFile, Reader

_READING, _MARKS, _PAUSES, _SERIAL = "0", ("3", "6"), ("9", "12"), "21"
_OF_READINGS = (
    Channel("total_field", "nT", needed=True),
    Channel("total_field_2", "nT"),
    CLOCK,
    DATE,
    whole("status"),
)
_OF_MARKS = (
    Channel("x", needed=True),
    Channel("y", needed=True),
    CLOCK,
    DATE,
    whole("readings"),
    Channel("line", needed=True),
    whole("mark"),
    whole("status"),
)
_OF_PAUSES = (whole("type"), CLOCK, DATE)
_STAMPED = re.compile(
    r"\s*[036](\s+-?\d+[.,]\d+){1,2}\s+\d\d:\d\d:\d\d[.,]\d\d\s+\d\d/\d\d/ ?\d\d?\s+\d"
)
_SHORT_YEAR = re.compile(r"(?<=\d/) (?=\d\b)")  # the instrument writes 2005 as " 5"


def _recognises(source: RawFile) -> bool:
    typed = sum(bool(re.match(r"\s*\d\d?\s", line)) for line in source.top)
    return typed > len(source.top) / 2 and any(map(_STAMPED.match, source.top))


def _read(source: RawFile) -> Dump:
    readings, marks = Records(source, _OF_READINGS), Records(source, _OF_MARKS)
    pauses, seen = Records(source, _OF_PAUSES), set()
    for number, line in source.lines():
        kind, *cells = _SHORT_YEAR.sub("0", line).split()
        if kind == _READING:
            one_sensor = len(cells) == len(_OF_READINGS) - 1 and ":" in cells[1]
            readings.add(number, [cells[0], "", *cells[1:]] if one_sensor else cells)
        elif kind in _MARKS:
            marks.add(number, cells[: len(_OF_MARKS)] if kind == _MARKS[1] else cells)
        elif kind in _PAUSES:
            pauses.add(number, [kind, *cells])
        elif not re.fullmatch(r"[1-9]\d?", kind):
            readings.skip(number)
            continue
        seen.add(kind)
    dump = _timed(readings)
    for name in ("total_field", "total_field_2"):
        dump.columns[name][dump.columns[name] == 0] = np.nan  # no signal, or no sensor
    if np.isnan(dump.columns["total_field_2"]).all():
        del dump.columns["total_field_2"]
    if _SERIAL in seen:
        source.warn(
            tr(
                "The file holds a GPS receiver's records, which are not used. To place the "
                "readings by them, export the survey from MagMap as XYZ."
            )
        )
    if seen & set(_MARKS):
        _place(dump, _timed(marks), _timed(pauses) if seen >= set(_PAUSES) else None)
    dump.lead_with("time")
    order = np.argsort(dump.columns["time"], kind="stable")
    columns = {name: values[order] for name, values in dump.columns.items()}
    return replace(dump, columns=columns, lines=dump.lines[order])


def _timed(rows: Records) -> Dump:
    dump = rows.finish()
    join_date_and_clock(dump, day_first=False)
    return dump


def _place(dump: Dump, marks: Dump, pauses: Dump | None) -> None:
    """By time, between the marks on either side of a reading in the file, if on one line."""
    dump.skipped = sorted(dump.skipped + marks.skipped)
    at, times = _walking_time(marks, pauses), _walking_time(dump, pauses)
    following = np.searchsorted(marks.lines, dump.lines)
    first, second = np.maximum(following - 1, 0), np.minimum(following, len(at) - 1)
    span = at[second] - at[first]
    share = (times - at[first]) / np.where(span == 0, np.nan, span)
    line = marks.columns["line"]
    # A lost mark may have been a turn, and would move all the readings beside it.
    lost = np.diff(np.searchsorted(marks.skipped, marks.lines[np.array([first, second])]), axis=0)
    on_a_line = (line[first] == line[second]) & (share >= 0) & (share <= 1) & (lost[0] == 0)
    for axis in "xy":
        ends = marks.columns[axis]
        between = ends[first] + share * (ends[second] - ends[first])
        dump.put(axis, np.where(on_a_line, between, np.nan))
    dump.put("line", integers(np.where(on_a_line, line[first], np.nan)))
    dump.axes = ("x", "y")


def _walking_time(dump: Dump, pauses: Dump | None) -> np.ndarray:
    """Milliseconds, less the pauses, in which the operator stands still."""
    times = dump.columns["time"].astype(np.int64).astype(float)
    if pauses is None:
        return times
    order = np.argsort(pauses.columns["time"], kind="stable")
    events = pauses.columns["time"][order].astype(np.int64).astype(float)
    stops = pauses.columns["type"][order] == int(_PAUSES[0])
    paused = np.append(0, np.cumsum(np.diff(events) * (stops[:-1] & ~stops[1:])))
    return times - np.interp(times, events, paused)


GEOMETRICS = Reader("Geometrics .stn", _recognises, _read)
