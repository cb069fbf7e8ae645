"""MGD77: a ship's track in records of 120 characters, with no decimal points."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from .channels import CellKind, Channel
from .clock import HOUR, calendar_day, duration
from .rows import Records
from .source import Dump, RawFile, Reader


class _Span(NamedTuple):
    name: str
    first: int  # from 1, as the standard counts
    last: int
    divisor: int = 1  # 0 for text
    unit: str = ""


_CLOCK = (_Span("zone", 10, 12), _Span("year", 13, 16))
_CLOCK_BEFORE_1998 = (_Span("zone", 10, 14, 100), _Span("year", 15, 16))
_SPANS = (
    _Span("month", 17, 18),
    _Span("day", 19, 20),
    _Span("hour", 21, 22),
    _Span("minute", 23, 27, 1000),
    _Span("latitude", 28, 35, 100_000, "°"),
    _Span("longitude", 36, 44, 100_000, "°"),
    _Span("total_field", 61, 66, 10, "nT"),
    _Span("total_field_2", 67, 72, 10, "nT"),
    _Span("residual_field", 73, 78, 10, "nT"),
    _Span("diurnal_correction", 80, 84, 10, "nT"),
    _Span("sensor_depth", 85, 90, 1, "m"),
    _Span("gravity", 91, 97, 10, "mGal"),
    _Span("eotvos_correction", 98, 103, 10, "mGal"),
    _Span("free_air", 104, 108, 10, "mGal"),
    _Span("water_depth", 52, 57, 10, "m"),
    _Span("travel_time", 46, 51, 10_000, "s"),
    _Span("survey", 2, 9, 0),
    _Span("seismic_line", 109, 113, 0),
    _Span("shot_point", 114, 119, 0),
    _Span("position_type", 45, 45),
    _Span("depth_correction", 58, 59),
    _Span("depth_type", 60, 60),
    _Span("residual_sensor", 79, 79),
    _Span("navigation_quality", 120, 120),
)
_HEADER_WIDTH, _HEADER_LINES = 80, 24
_MOST_OLD_HEADERS = 5  # before 1998, up to four more could follow the first
_HEADER = re.compile(r"[14].{8}MGD77(?!T)")
_RECORD = re.compile(r"[35].{8}[-+ \d]{99}.{11}[ \d]?")
_UNKNOWN = re.compile(r"[+-]?9+")  # a field that is full of nines


def _recognises(source: RawFile) -> bool:
    first = source.top[0] if source.top else ""
    # Records with no header: the digits of the time and the place touch, as in no table.
    return bool(_HEADER.match(first) or (_RECORD.fullmatch(first) and first[14:27].isdigit()))


def _read(source: RawFile) -> Dump:
    is_old = source.top[0][0] in "13"
    spans = (*(_CLOCK_BEFORE_1998 if is_old else _CLOCK), *_SPANS)
    kinds = {0: CellKind.TEXT, 1: CellKind.WHOLE}
    fields = [Channel(s.name, s.unit, kinds.get(s.divisor, CellKind.NUMBER)) for s in spans]
    rows, in_header = Records(source, fields), 0  # its lines that are still to come
    for number, line in source.lines():
        line = line.rstrip()
        if _RECORD.fullmatch(line) and line[0] == "53"[is_old]:
            in_header = 0
            rows.add(number, [_cell(line, span) for span in spans])
        elif _HEADER.match(line):
            in_header = _HEADER_LINES * (_MOST_OLD_HEADERS if is_old else 1) - 1
        elif in_header and len(line) <= _HEADER_WIDTH:
            in_header -= 1
        else:
            rows.skip(number)
    dump = rows.finish()
    for span in spans:
        if span.divisor > 1:
            dump.columns[span.name] /= span.divisor
    _add_times(dump)
    dump.axes = ("longitude", "latitude")
    dump.lead_with("time")
    return dump


def _cell(line: str, span: _Span) -> str:
    cell = line[span.first - 1 : span.last]
    is_1999 = span.name == "year" and cell == "99"
    return (
        ""
        if _UNKNOWN.fullmatch(cell) and not is_1999
        else cell.replace(" ", "")
        if span.divisor
        else cell
    )


def _add_times(dump: Dump) -> None:
    names = ("zone", "year", "month", "day", "hour", "minute")
    zone, *date, hour, minute = (
        np.ma.filled(dump.columns.pop(name).astype(float), np.nan) for name in names
    )
    distinct, which = np.unique(np.nan_to_num(date).astype(int), axis=1, return_inverse=True)
    days = np.array([calendar_day(*each) for each in distinct.T.tolist()], "datetime64[D]")
    is_sound = (hour >= 0) & (hour <= 24) & (minute >= 0) & (minute <= 60)
    seconds = np.where(is_sound, hour * HOUR + minute * 60, np.nan)
    dump.put("time", days[which.ravel()] + duration(seconds))
    dump.utc_offset = -zone  # the file gives what must be added to its clock


MGD77 = Reader("MGD77", _recognises, _read)
