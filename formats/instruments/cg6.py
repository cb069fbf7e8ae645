"""Scintrex CG-6: the filtered data file, with or without its header."""

from __future__ import annotations

import re

import numpy as np

from .cells import delimiter_of, first_row, split
from .channels import CLOCK, DATE, HEIGHT, LATITUDE, LONGITUDE, Channel, text, whole
from .fixes import blank_missing_fixes
from .gravimeters import (
    INSTRUMENT_HEIGHT,
    READING,
    SD,
    STATION,
    TIDE,
    TILT_X,
    TILT_Y,
    in_common_form,
)
from .rows import Records, changed_columns, mostly_bad
from .source import Dump, RawFile, Reader

_FIELDS = {
    "Station": STATION,
    "Date": DATE,
    "Time": CLOCK,
    "CorrGrav": READING,
    "Line": text("line"),
    "StdDev": SD,
    "StdErr": Channel("standard_error", "mGal"),
    "RawGrav": Channel("raw_reading", "mGal"),
    "X": TILT_X,
    "Y": TILT_Y,
    "SensorTemp": Channel("temperature", "mK"),
    "TideCorr": TIDE,
    "TiltCorr": Channel("tilt_correction", "mGal"),
    "TempCorr": Channel("temperature_correction", "mGal"),
    "DriftCorr": Channel("drift_correction", "mGal"),
    "MeasurDur": whole("duration", "s"),
    "InstrHeight": INSTRUMENT_HEIGHT,
    "LatUser": LATITUDE,
    "LonUser": LONGITUDE,
    "ElevUser": HEIGHT,
    "LatGPS": Channel("gps_latitude", "°"),
    "LonGPS": Channel("gps_longitude", "°"),
    "ElevGPS": Channel("gps_height", "m"),
    "Corrections": text("corrections"),
}
_NEEDED = {"Station", "Date", "Time", "CorrGrav", "Corrections"}
_NAMES = re.compile(r'"?/\s*Station\W.*CorrGrav')
_SERIAL = re.compile(r"/\W*Instrument Serial Number:\W*0*(\w+)")
_SWITCHES = "drift-temp-na-tide-tilt"  # the digits of `corrections`, unless its name says otherwise
_PLACE = ("latitude", "longitude", "height")


def _recognises(source: RawFile) -> bool:
    if header := next(filter(_NAMES.match, source.top), None):
        return set(_names(header)) >= _NEEDED
    return _is_row(first_row(source.top, len(_FIELDS)))


def _is_row(line: str) -> bool:
    cells = split(line, delimiter_of(line))
    is_as_wide = len(cells) == len(_FIELDS)
    return is_as_wide and ":" in cells[2] and bool(re.fullmatch("[01]{5}", cells[-1].strip()))


def _read(source: RawFile) -> Dump:
    names, switches, meter, rows = list(_FIELDS), _SWITCHES, "", None
    header = next(filter(_NAMES.match, source.top), "")
    delimiter = delimiter_of(header or first_row(source.top, len(_FIELDS)))
    for number, line in source.lines():
        if _NAMES.match(line):
            if rows and _names(line) != names:
                raise changed_columns(number)
            names = _names(line)
            switches = next(iter(re.findall(r"Corrections\[(.*tide.*)\]", line)), switches)
        elif line.startswith(("/", '"/')):
            meter = serial[1] if (serial := _SERIAL.search(line)) else meter
        else:
            if not rows:
                fields = [_FIELDS.get(name) or text(name) for name in names]
                rows = Records(source, [*fields, text("meter")])
            cells = split(line, delimiter)
            if _has_switches(cells, names.index("Corrections")):
                rows.add(number, cells, [meter])
            else:
                rows.skip(number)
    if not rows:
        raise mostly_bad([])
    dump = rows.finish()
    dump.utc_offset = 0.0  # the meter keeps UTC
    # Counted from the end, since a spreadsheet drops the zeros in front.
    place = len(switches.partition("tide")[2].split("-"))
    applied = [each.zfill(place)[-place] == "1" for each in dump.columns["corrections"]]
    dump.put("tide_applied", np.array(applied, np.int64))
    return in_common_form(dump, _settle_places(dump))


def _names(line: str) -> list[str]:
    cells = (cell.strip("/ ").partition("[")[0] for cell in split(line, delimiter_of(line)))
    return list(filter(None, cells))


def _has_switches(cells: list[str], place: int) -> bool:
    return len(cells) > place and bool(re.fullmatch("[01]+", cells[place].strip()))


def _settle_places(dump: Dump) -> bool:
    """The operator's position comes first, unless it was left the same at every station."""
    columns = dump.columns
    if not set(_PLACE) <= set(columns):
        return False
    typed = blank_missing_fixes(dump)
    if all(f"gps_{name}" in columns for name in _PLACE):
        fixed = blank_missing_fixes(dump, "gps_longitude", "gps_latitude")
        places = set(zip(columns["latitude"][typed], columns["longitude"][typed]))
        is_stale = len(places) == 1 < len(set(columns["station"])) and fixed.any()
        for name in _PLACE:
            columns[name] = np.where(typed & (not is_stale), columns[name], columns[f"gps_{name}"])
    return True


CG6 = Reader("Scintrex CG-6", _recognises, _read)
