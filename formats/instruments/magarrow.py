"""Geometrics MagArrow: Survey Manager's CSV. Its columns keep their names."""

from __future__ import annotations

import re

import numpy as np

from ...i18n import tr
from .cells import is_number, split
from .channels import CellKind, Channel, text, whole
from .clock import days_of, duration
from .fixes import between_fixes, blank_missing_fixes, place_between_fixes
from .rows import Records
from .source import Dump, RawFile, Reader

_NAMES = re.compile(r"Counter, ?Date, ?Time, ?Latitude, ?Longitude, ?Mag")
_ROW = re.compile(r"\d+, ?\d{4}[-/]\d\d[-/]\d\d, ?\d\d?:\d\d:\d\d")
_TEXTS = re.compile(
    r"LocationSource|VariationDirection|ModeIndicator|\w+Sentence|Event(Code|Info|Data)"
)
_UNITS = {
    r"Mag(\dData|Average)?|Compass[XYZ]": "nT",
    r"Latitude|Longitude|Track": "°",
    r"Altitude|HeightOverEllipsoid": "m",
}
# Some versions put the receiver's sentences, with their commas, in single quotes or in none.
_LOOSE_SENTENCE = re.compile(r"""(?<=,)'?(\$G[A-Z]{4},[^*"]*\*\w\w)'?(?=,|$)""")


def _recognises(source: RawFile) -> bool:
    return len(source.top) > 1 and bool(_NAMES.match(source.top[0]) and _ROW.match(source.top[1]))


def _read(source: RawFile) -> Dump:
    names = [name.strip() for name in source.top[0].rstrip(", ").split(",")]
    samples = [_cells(line) for line in source.top[1:-1] or source.top[1:]]
    fields = [
        _field(name, [row[place].strip() for row in samples if place < len(row)])
        for place, name in enumerate(names)
    ]
    rows, clock = Records(source, [*fields, text("clock")]), names.index("Time")
    for number, line in source.lines():
        if not _NAMES.match(line):
            cells = _cells(line)
            # Between fixes, the receiver's columns may be left off.
            may_be_short = number != source.unended and len(cells) > names.index("Longitude") + 2
            cells += [""] * (len(names) - len(cells)) * may_be_short
            rows.add(number, cells, cells[clock : clock + 1] or [""])
    dump = rows.finish()
    times = dump.columns["time"] = days_of(dump.columns["Date"]) + duration(dump.columns["time"])
    dump.utc_offset, dump.axes = 0.0, ("Longitude", "Latitude")  # the clock is the receiver's
    seconds = (times - times[0]) / np.timedelta64(1, "s")
    blank_missing_fixes(dump, *dump.axes)
    place_between_fixes(dump, seconds, *dump.axes)
    if "Altitude" in dump.columns and "height" not in map(str.lower, names):
        dump.put("height", between_fixes(seconds, dump.columns["Altitude"]), "m")
    _count_invalid(dump, source)
    return dump


def _cells(line: str) -> list[str]:
    return split(_LOOSE_SENTENCE.sub(r'"\1"', line) if "$" in line else line, ",")


def _field(name: str, sample: list[str]) -> Channel:
    if name == "Time":
        return Channel("time", kind=CellKind.CLOCK, needed=True)
    if name == "Date":
        return Channel(name, kind=CellKind.DATE, needed=True)
    if unit := next((unit for names, unit in _UNITS.items() if re.fullmatch(names, name)), ""):
        return Channel(name, unit)
    filled = list(filter(None, sample))
    if _TEXTS.fullmatch(name) or sum(map(is_number, filled)) < len(filled) / 2:
        return text(name or "column")
    return Channel(name or "column") if "." in "".join(filled) else whole(name or "column")


def _count_invalid(dump: Dump, source: RawFile) -> None:
    for name in {"MagValid", "MagAverageValid"} & set(dump.columns):
        if count := int(np.ma.filled(dump.columns[name] == 0, False).sum()):
            source.warn(
                tr(
                    "The instrument marks {count:,} readings as not valid. To leave them out, "
                    "filter the layer by {field} = 1.",
                    count=count,
                    field=name,
                )
            )


MAGARROW = Reader("Geometrics MagArrow", _recognises, _read)
