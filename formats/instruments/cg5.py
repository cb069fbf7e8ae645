"""Scintrex CG-5: the text dump, with a header before each survey in it."""

from __future__ import annotations

import re

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ..surveys.cells import angle
from .channels import CLOCK, DATE, HEIGHT, LATITUDE, LONGITUDE, Channel, text, whole
from .fixes import blank_missing_fixes
from .gravimeters import READING, SD, STATION, TIDE, TILT_X, TILT_Y, in_common_form
from .rows import Records, changed_columns, mostly_bad
from .source import Dump, RawFile, Reader

_FIELDS = {
    "LINE": text("line"),
    "STATION": STATION,
    "LAT": LATITUDE,
    "LONG": LONGITUDE,
    "ALT": HEIGHT,
    "GRAV": READING,
    "SD": SD,
    "TILTX": TILT_X,
    "TILTY": TILT_Y,
    "TEMP": Channel("temperature", "mK"),
    "TIDE": TIDE,
    "DUR": whole("duration", "s"),
    "REJ": whole("rejected"),
    "TIME": CLOCK,
    "DEC.TIME+DATE": Channel("decimal_time"),
    "TERRAIN": Channel("terrain_correction", "mGal"),
    "DATE": DATE,
}
_USUAL = [name for name in _FIELDS if name not in ("LAT", "LONG")]
# What the header says of the rows below it.
_HELD = {
    "INSTRUMENT S/N": text("meter"),
    "NOTE": text("note"),
    "TIDE CORRECTION": Channel("tide_applied"),
    "GMT DIFF.": Channel("gmt_difference"),
    "LAT": Channel("survey_latitude"),
    "LONG": Channel("survey_longitude"),
}
_TITLE = re.compile(r"/\s*CG-5 SURVEY")
_NAMES = re.compile(r"/-+[A-Z].*-GRAV\.?-.*")


def _recognises(source: RawFile) -> bool:
    return any(_TITLE.match(line) or _NAMES.match(line) for line in source.top)


def _read(source: RawFile) -> Dump:
    names, held, rows = _USUAL, dict.fromkeys(_HELD, ""), None
    for number, line in source.lines():
        if _NAMES.match(line):
            found = [name.rstrip(".") for name in re.findall(r"[^-/\s]+", line)]
            if rows and found != names:
                raise changed_columns(number)
            names = found
        elif line.startswith("/"):
            key, _, value = line[1:].partition(":")
            if (key := " ".join(key.upper().split())) in held:
                held[key] = _setting(key, value.strip(), number)
        elif not line.startswith("Line"):
            rows = rows or Records(source, [*_fields(names), *_HELD.values()])
            rows.add(number, line.split(), list(held.values()))
    if not rows:
        raise mostly_bad([])
    dump = rows.finish()
    # The meter's difference is what it adds to its clock, and so is positive in the west.
    dump.utc_offset = -dump.columns.pop("gmt_difference")
    dump.columns.pop("decimal_time", None)
    if not any(dump.columns["note"]):
        del dump.columns["note"]
    _settle_tide(dump, source)
    return in_common_form(dump, _settle_places(dump))


def _fields(names: list[str]) -> list[Channel]:
    named = {"STATION"} <= set(names) or {"LAT", "LONG"} <= set(names)
    if not named or not {"GRAV", "TIME", "DATE"} <= set(names):
        raise InputError(
            tr(
                "The dump lacks the station, the reading, the time or the date. Dump it again with "
                "all its columns."
            )
        )
    return [_FIELDS.get(name) or text(name.lower()) for name in names]


def _setting(key: str, value: str, line: int) -> str:
    if key == "TIDE CORRECTION":
        return {"YES": "1", "NO": "0"}.get(value.upper(), "")
    if key in ("LAT", "LONG"):
        return str(angle(value)[0])
    if key == "GMT DIFF.":
        if not re.fullmatch(r"[+-]?(1?\d|2[0-3])([.,]\d*)?", value):
            raise InputError(
                tr("Line {line} should give the hours from UTC. Mend that line.", line=line)
            )
        return value.replace(",", ".")
    return value


def _settle_tide(dump: Dump, source: RawFile) -> None:
    applied = dump.columns["tide_applied"]
    if (unsaid := np.isnan(applied)).any():
        applied[unsaid] = np.nan_to_num(dump.columns.get("tide", 0)).any()
        if applied[unsaid].any():
            source.warn(
                tr(
                    "The header does not say whether the meter corrected for the tide. It is "
                    "taken to have, as it does unless told otherwise."
                )
            )
    dump.put("tide_applied", applied.astype(np.int64))


def _settle_places(dump: Dump) -> bool:
    """True if the rows have places of their own, and not just the header's."""
    columns = dump.columns
    of_survey = {name: columns.pop(f"survey_{name}") for name in ("latitude", "longitude")}
    for name in {"station", "line"} & set(columns):
        columns[name] = np.array([each and _without_zeros(each) for each in columns[name]], object)
    has_places = {"latitude", "longitude"} <= set(columns)
    if not has_places:
        for name, degrees in of_survey.items():
            dump.put(name, degrees, "°")
    elif "station" not in columns:
        places = zip(columns["latitude"].tolist(), columns["longitude"].tolist())
        dump.put("station", np.array([f"{north} {east}" for north, east in places], object))
    blank_missing_fixes(dump)
    return has_places


def _without_zeros(name: str) -> str:
    """The meter writes station 12 as 12.0000000."""
    padded = re.fullmatch(r"(-?\d+)[.,](\d*?)0*", name)
    return ".".join(filter(None, padded.groups())) if padded else name


CG5 = Reader("Scintrex CG-5", _recognises, _read)
