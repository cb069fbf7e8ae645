"""When each row of a table was read: from a date and time, a clock, or the time elapsed."""

from __future__ import annotations

import calendar
import datetime
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...formats.dates import decimal_years
from ...formats.surveys.names import words
from ...formats.usual_names import USUAL
from ...i18n import tr
from ...numerics.errors import InputError
from ..data.tables import Table, as_numbers, spelt
from .run import Run

MINUTE, HOUR, DAY = 60.0, 3600.0, 86400.0
MOST_UTC_OFFSET = 14.0  # hours, in Kiribati
_EPOCH = datetime.datetime(1970, 1, 1)
_SPREADSHEET_EPOCH = 25569.0  # 1970-01-01, as a spreadsheet counts days
# From 1954 to 2119. A bare number in one of these ranges is no plausible clock reading.
_SPREADSHEET_DAYS = (20_000.0, 80_000.0)
_UNIX_SECONDS = (1e8, 4e9)
_YEARS = (1800, 2200)

_TIME_NAMES, _DATE_NAMES = USUAL["time"], USUAL["date"]
_QUALIFIERS = {"utc", "gmt", "gps", "local", "obs", "reading", "survey", "of", "elapsed", "iso"}
_QUALIFIERS |= {"dec", "decimal", "hh", "mm", "ss", "hhmm", "hhmmss", "yyyy", "dd", "unix"}
_SECONDS_IN = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds", "segundos", "secondes"), 1.0),
    **dict.fromkeys(("min", "mins", "minute", "minutes", "minutos"), MINUTE),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours", "horas", "heures"), HOUR),
    **dict.fromkeys(("d", "days", "dias", "jours"), DAY),
}
_STAMP = re.compile(
    r"(?:(?P<date>.*?\d)(?:T|,?\s+))??"
    r"(?P<hour>\d\d?)[:h](?P<minute>\d\d)(?::(?P<second>\d\d?(?:[.,]\d+)?))?"
    r"\s*(?:(?P<half>[ap])\.?\s?m\.?)?"
    r"\s*(?P<zone>Z|UTC|GMT|(?P<sign>[+-])(?P<hours>\d\d)(?::?(?P<minutes>\d\d))?)?",
    re.IGNORECASE,
)
_CANCEL_EVERY = 20_000  # rows


@dataclass(frozen=True, eq=False)
class Times:
    """`seconds` is NaN where a row has no time.

    If `dated`, they count from 1970-01-01 UTC. If not, they count from some midnight or from the
    start of the work, and no offset has been applied.
    """

    seconds: np.ndarray
    dated: bool
    zoned: bool  # every time states its own zone, so the offset was not used
    fields: tuple[str, ...]  # the columns that were read


def time_fields(names: Iterable[str], field: str | None = None) -> list[str]:
    """The columns that `read_times` may need: the time, then any date. Read them as text."""
    names = list(names)
    date = _usual(_DATE_NAMES, [name for name in names if name.lower() != (field or "").lower()])
    time = spelt(field, names) if field else _usual(_TIME_NAMES, names)
    if time and not date and _usual(_DATE_NAMES, [time]):
        # The date was chosen, and the clock may be beside it.
        time, date = _usual(_TIME_NAMES, names), time
    return list(dict.fromkeys(filter(None, (time, date))))


def read_times(
    table: Table, field: str | None, utc_offset: float | None, run: Run, name: str = "time_field"
) -> Times:
    """`field` is the setting `name`; empty, it is found by its usual names. The log says which.

    `utc_offset` is the hours by which the clock was ahead of UTC, for times that state no zone.
    """
    offset = checked_offset(utc_offset, run)
    fields = time_fields(table.columns, field)
    if not fields:
        raise InputError(
            tr(
                "No field of “{layer}” is named like a time. Choose it as “{name}”, among: "
                "{fields}.",
                layer=table.name,
                name=run.label(name),
                fields=", ".join(table.columns),
            )
        )
    time = fields[0]
    days, clock, zone = _parts(time, table[time], table.units.get(time, ""), run)
    if np.isnan(days).all() and len(fields) > 1:
        days = _days(_texts(table[fields[1]]))
        if np.isnan(days).all() and fields[1].lower() in ("date", "fecha"):
            raise _unreadable(fields[1], table[fields[1]])
        fields = fields[:1] if np.isnan(days).all() else fields
    else:
        fields = fields[:1]
    dated = bool(np.isfinite(days).any())
    seconds = days * DAY + clock - np.where(np.isnan(zone), offset, zone) if dated else clock
    if np.isnan(seconds).all():
        raise _unreadable(time, table[time])
    run.settings[name] = time
    run.tell(run.label(name), " + ".join(reversed(fields)))
    zoned = dated and bool(np.isfinite(zone[np.isfinite(seconds)]).all())
    return Times(seconds, dated, zoned, tuple(fields))


def checked_offset(utc_offset: float | None, run: Run, name: str = "utc_offset") -> float:
    """In seconds."""
    hours = run.number(name, utc_offset) or 0.0
    if abs(hours) > MOST_UTC_OFFSET:
        raise InputError(
            tr(
                "“{name}” is {value:g}. Give the hours by which the clock was ahead of UTC, from "
                "−14 to 14.",
                name=run.label(name),
                value=hours,
            )
        )
    return hours * HOUR


def time_text(seconds: float, dated: bool = True) -> str:
    """To the second: ISO in UTC, or hours, minutes and seconds."""
    whole = round(seconds)
    if dated:
        return (_EPOCH + datetime.timedelta(seconds=whole)).isoformat() + "Z"
    minutes, second = divmod(abs(whole), 60)
    return f"{'-' * (whole < 0)}{minutes // 60:02d}:{minutes % 60:02d}:{second:02d}"


def _usual(usual: Sequence[str], names: Sequence[str]) -> str:
    """The best named of `names`, or nothing."""
    ranks = {}
    for name in names:
        parts = words(name)
        telling = [word for word in parts if word not in _QUALIFIERS and word not in _SECONDS_IN]
        for key in ("".join(parts), "".join(telling)):
            if key in usual:
                ranks[name] = (usual.index(key), "utc" not in parts, len(parts))
                break
        else:
            if usual is _TIME_NAMES and not telling and _SECONDS_IN.keys() & parts:
                ranks[name] = (len(usual), len(parts[0]) == 1, len(parts))
    # A lone letter for a unit, as in “h”, is more likely a height.
    return min(
        (n for n in ranks if ranks[n][:2] != (len(usual), True)), key=ranks.__getitem__, default=""
    )


def _texts(values: Any) -> list[str]:
    if isinstance(values, np.ndarray) and values.dtype.kind == "M":
        return ["" if text == "NaT" else text for text in np.datetime_as_string(values, "ms")]
    listed = values.tolist() if isinstance(values, np.ndarray) else values
    return ["" if value is None or value != value else str(value).strip() for value in listed]


def _parts(name: str, values: Any, unit: str, run: Run) -> np.ndarray:
    """Days since 1970, seconds on the clock, and the zone's seconds. NaN for what is not stated."""
    texts = _texts(values)
    parts, dates = np.full((3, len(texts)), np.nan), [""] * len(texts)
    for row, text in enumerate(texts):
        if row % _CANCEL_EVERY == 0:
            run.pulse()
        if found := _STAMP.fullmatch(text):
            dates[row], parts[1:, row] = found["date"] or "", (_clock(found), _zone(found))
    if np.isfinite(parts[1]).any():
        parts[0] = _days(dates)
        if any(dates) and np.isnan(parts[0]).all():
            raise _unreadable(name, values)
    else:
        numbers = as_numbers(name, texts)[0]
        if np.isfinite(numbers).any():
            parts[0], parts[1], parts[2] = _from_numbers(name, numbers, unit)
    return parts


def _clock(found: re.Match[str]) -> float:
    hour, minute = int(found["hour"]), int(found["minute"])
    second = float((found["second"] or "0").replace(",", "."))
    if hour > (12 if found["half"] else 24) or minute > 59 or second >= 61:
        return np.nan
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"].lower() == "p")
    return hour * HOUR + minute * MINUTE + second


def _zone(found: re.Match[str]) -> float:
    if not found["sign"]:
        return 0.0 if found["zone"] else np.nan
    seconds = int(found["hours"]) * HOUR + int(found["minutes"] or 0) * MINUTE
    return -seconds if found["sign"] == "-" else seconds


def _days(texts: Sequence[str]) -> np.ndarray:
    """Since 1970."""
    distinct = sorted(set(texts))
    days = dict.fromkeys(distinct, np.nan)
    for text, decimal in zip(distinct, decimal_years(distinct)):
        # A year alone does not say which day.
        if _YEARS[0] <= decimal < _YEARS[1] and not re.fullmatch(r"\d{4}([.,]\d*)?", text):
            year = int(decimal)
            elapsed = (decimal - year) * (365 + calendar.isleap(year))
            first = (datetime.datetime(year, 1, 1) - _EPOCH).days
            days[text] = first + np.floor(elapsed + 1e-6)
    return np.array([days[text] for text in texts])


def _from_numbers(name: str, numbers: np.ndarray, unit: str) -> tuple[Any, Any, float]:
    """As `_parts`. A unit in the name or the header decides; failing that, the numbers' size."""
    known, named = numbers[np.isfinite(numbers)], [*words(name), *words(unit)]
    low, high = known.min(), known.max()
    if _UNIX_SECONDS[0] < low and high < _UNIX_SECONDS[1]:
        return numbers // DAY, numbers % DAY, 0.0
    scale = next((_SECONDS_IN[word] for word in named if word in _SECONDS_IN), None)
    whole = not (known % 1).any()
    packed = low >= 0 and high < 240_000 and (known % 100 < 60).all()
    could_be_hhmmss = packed and high >= 2400 and (known % 10_000 < 6000).all()
    serial = _SPREADSHEET_DAYS[0] < low and high < _SPREADSHEET_DAYS[1] and not whole
    if serial and (scale == DAY or (scale is None and not could_be_hhmmss) or high - low < 1):
        return numbers // 1 - _SPREADSHEET_EPOCH, numbers % 1 * DAY, np.nan
    if scale:
        return np.nan, numbers * scale, np.nan
    if could_be_hhmmss:
        hours, minutes = numbers // 10_000, numbers // 100 % 100
        return np.nan, hours * HOUR + minutes * MINUTE + numbers % 100, np.nan
    if packed and whole and "hhmm" in named:
        return np.nan, numbers // 100 * HOUR + numbers % 100 * MINUTE, np.nan
    raise InputError(
        tr(
            "The times in “{field}” are plain numbers, such as {value:g}, with no unit. Write them "
            "as 14:05:30, or end the field's name with _seconds, _minutes, _hours, _days or _hhmm.",
            field=name,
            value=high,
        )
    )


def _unreadable(name: str, values: Any) -> InputError:
    return InputError(
        tr(
            "“{field}” holds no times that can be read; its first value is “{value}”. Write them "
            "as 2024-05-16 14:05:30, or choose another field.",
            field=name,
            value=next(filter(None, _texts(values)), ""),
        )
    )
