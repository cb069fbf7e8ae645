"""SENSYS MagDrone: the raw CSV. Only the rows at a satellite fix have a place and a clock."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from .cells import integers, split
from .channels import HEIGHT, LATITUDE, LONGITUDE, Channel, text, whole
from .clock import DAY, HOUR, calendar_day, day_of, duration, seconds_of_day
from .fixes import between_fixes, blank_missing_fixes, place_between_fixes
from .rows import Records
from .source import Dump, RawFile, Reader

_FIELDS = {
    "Timestamp [ms]": Channel("elapsed", "s", needed=True),
    **{f"Acc{axis} [g]": Channel(f"acceleration_{axis.lower()}", "g") for axis in "XYZ"},
    "Temp [Deg]": Channel("temperature", "°C"),
    "Latitude [Decimal Degrees]": LATITUDE,
    "Longitude [Decimal Degrees]": LONGITUDE,
    "Altitude [m]": HEIGHT,
    "Satellites": whole("satellites"),
    "Quality": whole("quality"),
    "GPSTime": Channel("packed_clock"),
    "GPSDate": text("gps_date"),
    "GPSTime [hh:mm:ss.sss]": text("clock"),
}
_IN_ANY_CASE = {name.lower(): field for name, field in _FIELDS.items()}
_COMPONENT = re.compile(r"b(\d)([xyz]) \[nt\]")
_NAMES = re.compile(
    r'[ "]*Timestamp \[ms\][ "]*([;,\t])[ "]*B1x \[nT\].*Latitude \[Dec.*Longitude \[Dec',
    re.IGNORECASE,
)
_STARTED = re.compile(r"(\d{4})(\d\d)(\d\d)_(\d{6})_")  # the recording's name
_FAR_EARLIER = 12 * HOUR  # a first fix this long before the start is on the next day


def _recognises(source: RawFile) -> bool:
    return any(map(_NAMES.match, source.top))


def _read(source: RawFile) -> Dump:
    header = next(filter(None, map(_NAMES.match, source.top)))
    delimiter, rows = header[1], None
    names = [name.strip() for name in split(header.string, delimiter)]
    while not names[-1]:
        names.pop()
    for number, line in source.lines():
        if rows:
            rows.add(number, split(line, delimiter))
        elif _NAMES.match(line):
            rows = Records(source, list(map(_field, names)))
    dump = (rows or Records(source, [])).finish()
    columns = dump.columns
    dump.spellings = {_field(name).name: name for name in names if name}
    dump.put("timestamp", integers(columns["elapsed"]))
    dump.spellings["timestamp"] = dump.spellings.pop("elapsed")
    elapsed = columns["elapsed"] = columns["elapsed"] / 1000
    if (back := np.flatnonzero(np.diff(elapsed) < 0)).size:
        raise InputError(
            tr(
                "The timestamps go back on line {line}. If a second recording starts there, split "
                "the file and give it in MORE_FILES.",
                line=dump.lines[back[0] + 1],
            )
        )
    fixed = blank_missing_fixes(dump)
    _add_total_fields(dump)
    _add_times(dump, fixed, source)
    place_between_fixes(dump, elapsed)
    if "height" in columns:
        columns["height"] = between_fixes(elapsed, np.where(fixed, columns["height"], np.nan))
    for name in {"satellites", "quality"} & set(columns):
        columns[name] = integers(np.where(fixed, np.ma.filled(columns[name] * 1.0, np.nan), np.nan))
    dump.put("fix", fixed.astype(np.int64))
    dump.axes, dump.utc_offset = ("longitude", "latitude"), 0.0
    dump.lead_with("time", "total_field", "total_field_2", "latitude", "longitude", "height")
    return dump


def _field(name: str) -> Channel:
    if found := _COMPONENT.fullmatch(name.lower()):
        return Channel(f"field_{found[2]}{_suffix(int(found[1]))}", "nT")
    return _IN_ANY_CASE.get(name.lower()) or text(name or "column")


def _suffix(sensor: int) -> str:
    return f"_{sensor}" if sensor > 1 else ""


def _add_total_fields(dump: Dump) -> None:
    for sensor in range(1, 10):
        names = [f"field_{axis}{_suffix(sensor)}" for axis in "xyz"]
        if set(names) <= set(dump.columns):
            strength = np.sqrt(sum(dump.columns[name] ** 2 for name in names))
            dump.put(f"total_field{_suffix(sensor)}", np.where(strength, strength, np.nan), "nT")


def _add_times(dump: Dump, fixed: np.ndarray, source: RawFile) -> None:
    """The logger's own count, tied to the receiver's clock at the fixes."""
    none = np.full(len(fixed), np.nan)
    packed = dump.columns.get("packed_clock", none)
    clock: np.ndarray = none.copy()
    if "clock" in dump.columns:
        clock[fixed] = [seconds_of_day(cell or "") for cell in dump.columns["clock"][fixed]]
    dates = dump.columns.get("gps_date", np.full(len(fixed), None))
    unpacked = packed // 10_000 * HOUR + packed // 100 % 100 * 60 + packed % 100
    clock = np.where(np.isnan(clock), unpacked, clock)
    rows = np.flatnonzero(fixed & np.isfinite(clock))
    day = _first_day(dates[rows[0]], clock[rows[0]], source.top) if len(rows) else None
    if day is None:
        source.warn(tr("The file gives no date and time of day, only the time elapsed."))
        return
    elapsed = dump.columns["elapsed"]
    leads = (clock[rows] - elapsed[rows]) % DAY
    # The median, since a fix is logged a little late, and may be repeated or garbled.
    lead = (
        np.median((leads - leads[0] + DAY / 2) % DAY - DAY / 2) + clock[rows[0]] - elapsed[rows[0]]
    )
    dump.put("time", np.datetime64(day) + duration(elapsed + lead))


def _first_day(gps_date: str | None, clock: float, top: Sequence[str]) -> datetime.date | None:
    if day := day_of(gps_date or "", day_first=True):
        return day
    name = next(filter(None, (_STARTED.match(line.lstrip(' "')) for line in top)), None)
    if name and (day := calendar_day(*map(int, name.group(1, 2, 3)))):
        return day + datetime.timedelta(days=int(seconds_of_day(name[4]) - clock > _FAR_EARLIER))
    stated = (line[5:].strip(" ;,\t") for line in top if line.startswith("Date:"))
    return day_of(next(stated, ""), day_first=True)


MAGDRONE = Reader("SENSYS MagDrone", _recognises, _read)
