"""IAGA-2002: a magnetic observatory's four elements."""

from __future__ import annotations

import re

import numpy as np

from ...i18n import tr
from .cells import is_number
from .channels import CLOCK, DATE, Channel, whole
from .clock import join_date_and_clock
from .rows import Records, changed_columns, mostly_bad
from .source import Dump, RawFile, Reader

_ELEMENTS = {
    **{letter: Channel(f"field_{letter.lower()}", "nT") for letter in "XYZHEV"},
    "F": Channel("total_field", "nT"),
    "G": Channel("delta_f", "nT"),  # the vector's strength less the scalar sensor's
    "D": Channel("declination", "arcmin"),
    "I": Channel("inclination", "arcmin"),
}
_HELD = {
    "GEODETIC LATITUDE": Channel("latitude", "°"),
    "GEODETIC LONGITUDE": Channel("longitude", "°"),
    "ELEVATION": Channel("height", "m"),
}
_NO_VALUE = (99999, 88888)  # missing, and not recorded
_WHOLE_VECTORS = ("xyz", "hez", "hz")
# The Earth's field at the surface. Outside this, the elements are variations and have no length.
_STRENGTHS = (20_000, 70_000)
_FORMAT = re.compile(r"\W*Format\s+IAGA-?2002", re.IGNORECASE)
_NAMES = re.compile(r"DATE\s+TIME\s+DOY((?:\s+\w+){4})\s*\|?\s*$")


def _recognises(source: RawFile) -> bool:
    return any(_FORMAT.match(line) or _NAMES.match(line) for line in source.top)


def _read(source: RawFile) -> Dump:
    names, rows, held = list[str](), None, dict.fromkeys(_HELD, "")
    for number, line in source.lines():
        if found := _NAMES.match(line):
            if rows and found[1].split() != names:
                raise changed_columns(number)
            names = found[1].split()
            elements = [_ELEMENTS.get(name[3:].upper(), Channel(name.lower())) for name in names]
            rows = rows or Records(source, [DATE, CLOCK, whole("doy"), *elements, *_HELD.values()])
        elif not rows or line.rstrip().endswith("|") or line.lstrip().startswith("#"):
            key, _, value = " ".join(line.strip(" |\t").upper().split()).rpartition(" ")
            if key in held and is_number(value):
                held[key] = value.replace(",", ".")
        else:
            rows.add(number, line.split(), list(held.values()))
    if not rows:
        raise mostly_bad([])
    dump = rows.finish()
    join_date_and_clock(dump)
    del dump.columns["doy"]
    dump.columns["longitude"][dump.columns["longitude"] > 180] -= 360
    for name in [name for name in dump.columns if name != "time"]:
        values = dump.columns[name]
        values[np.isin(np.floor(values), _NO_VALUE)] = np.nan
        if np.isnan(values).all():
            del dump.columns[name]
    if "total_field" not in dump.columns:
        _add_total_field(dump, source)
    dump.utc_offset = 0.0
    dump.lead_with("time", "total_field")
    return dump


def _add_total_field(dump: Dump, source: RawFile) -> None:
    for axes in _WHOLE_VECTORS:
        parts = [dump.columns.get(f"field_{axis}") for axis in axes]
        if all(part is not None for part in parts):
            strength = np.linalg.norm(np.array(parts), axis=0)
            if ((strength > _STRENGTHS[0]) & (strength < _STRENGTHS[1])).any():
                dump.put("total_field", strength, "nT")
                source.warn(
                    tr("The file has no total field, so it is worked out from the components.")
                )
            return


IAGA = Reader("IAGA-2002", _recognises, _read)
