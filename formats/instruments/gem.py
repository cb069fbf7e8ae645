"""GEM Systems GSM-19: a rover's or a base station's text dump."""

from __future__ import annotations

import re

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ..surveys.headings import MOST_HEADING_CELLS, warn_of_headings
from .cells import is_number, numbers
from .channels import HEIGHT, CellKind, Channel, text, whole
from .clock import calendar_day, duration, past_midnight
from .fixes import blank_missing_fixes
from .rows import Records, changed_columns, mostly_bad
from .source import Dump, RawFile, Reader

_TOTAL = Channel("total_field", "nT", needed=True)
_FIELDS = {
    "x": Channel("x"),
    "y": Channel("y"),
    **dict.fromkeys(("elevation", "elev"), HEIGHT),
    **dict.fromkeys(("nt", "rawmag"), _TOTAL),
    "nt/m": Channel("gradient", "nT/m"),
    "sq": whole("quality"),
    **dict.fromkeys(("cor-nt", "cormag"), Channel("corrected_field", "nT")),
    "sat": whole("satellites"),
    "time": Channel("seconds", kind=CellKind.CLOCK, needed=True),
    "picket-x": Channel("picket_x"),
    "picket-y": Channel("picket_y"),
}
_OF_A_BASE = ["time", "nt", "sq"]  # older instruments do not name them
_HELD = (text("line"), text("day"), whole("recording"), Channel("zone"), text("clock"))
_MONTHS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_TITLE = re.compile(r"/?\s*Gem\s+Systems\b", re.IGNORECASE)
_ID = re.compile(r"/?ID\s+\d+\s+file\b")
_LIKE_AN_ID = re.compile(r"/?ID\b|.*\bfile\b.*\d\s*[IVX]+\s*\d+$")
_DATE = re.compile(r"(\d\d?)\s*([IVX]+)\s*(\d\d|\d{4})\s*$")
_UTC = re.compile(r"/\s*UTC\s*([+-])\s*([01]?\d)(?::?([0-5]\d))?\s*$")
_UTM = re.compile(r"/\s*(\d\d?)([C-X])\s*$")  # the zone, and the band of latitude
_LINE = re.compile(r"(?:line\s+|/?(?:line|tie)\s*(?=\d))(\S+)$", re.IGNORECASE)
_REMARK = re.compile(r"/|datum\b|Gem Systems")
_VLF = "n*["  # starts the names of a group of columns that repeats for each transmitter


def _names(line: str) -> list[str]:
    """Empty unless the line names the columns."""
    names = line.partition(_VLF)[0].lstrip("/").lower().split()
    return (
        names
        if sum(name in _FIELDS for name in names) >= 3 and {"nt", "rawmag"} & set(names)
        else []
    )


def _recognises(source: RawFile) -> bool:
    has_columns = any(_names(line) or re.match(r"/?datum\b", line) for line in source.top)
    return has_columns and any(_TITLE.match(line) or _ID.match(line) for line in source.top)


def _read(source: RawFile) -> Dump:
    names, has_vlf, rows, remarks = _OF_A_BASE, False, None, []
    spelt: list[str] = []
    lost: list[int] = []
    held = {"line": "", "day": "", "recording": "0", "zone": "", "clock": ""}
    for number, written in source.lines():
        line = written.strip()
        cells = line.split()
        if "x" in names and _is_damaged_heading(line, cells):
            held["line"] = ""
            lost.append(number)
        elif line[0] in "0123456789+-*":
            rows = rows or Records(source, [*_fields(names, cells), *_HELD])
            held["clock"] = cells[names.index("time")] if "time" in names[: len(cells)] else ""
            rows.add(number, cells[: len(names)] if has_vlf else cells, list(held.values()))
        elif found := _names(line):
            if rows and found != names:
                raise changed_columns(number)
            names, has_vlf = found, _VLF in line
            spelt = line.lstrip("/").split()[: len(found)]
        elif _LIKE_AN_ID.match(line):
            held.update(line="", day=_day(line, number), recording=str(number))
        elif named := _LINE.match(line):
            held["line"] = re.sub(r"^0+(?=\d)", "", named[1])
        elif zone := _UTC.match(line):
            held["zone"] = f"{zone[1]}{int(zone[2]) + int(zone[3] or 0) / 60}"
        elif re.match(r"/\s*UTC", line):
            held["zone"] = ""  # so that the user is asked for it
        elif band := _UTM.match(line):
            remarks.append(f"UTM {int(band[1])}{'N' if band[2] >= 'N' else 'S'}")
        elif "GPS datum" in line:
            remarks.append(line)
        elif rows and not _REMARK.match(line):
            rows.skip(number)
    if not rows:
        raise mostly_bad([])
    if has_vlf:
        source.warn(tr("The file's VLF readings are left out."))
    dump = rows.finish()
    warn_of_headings(lost, source.warn)
    dump.skipped = sorted(dump.skipped + lost)
    dump.said_of_crs = ", ".join(set(remarks))
    _settle_times(dump, source)
    _settle_places(dump)
    for name in {"total_field", "corrected_field"} & set(dump.columns):
        dump.columns[name][dump.columns[name] == 0] = np.nan  # no signal, or no correction made
    if not any(dump.columns["line"]):
        del dump.columns["line"]
    # A base, or a rover in degrees, makes no sense as a plain table, so no script has its names.
    if dump.axes == ("x", "y"):
        dump.spellings = {
            _FIELDS[name].name if name in _FIELDS else name: own for name, own in zip(names, spelt)
        }
        if "line" in dump.columns:
            dump.put("line_type", np.full(len(dump.lines), "Line", object))
    dump.lead_with("time", "total_field")
    return dump


def _is_damaged_heading(line: str, cells: list[str]) -> bool:
    """True for what may have named the next line: a few words, or a row that ran into them."""
    if _REMARK.match(line) or _LINE.match(line):
        return False
    if len(cells) > MOST_HEADING_CELLS:
        return "line" in line.lower()
    return not is_number(cells[0]) and not _names(line)


def _fields(names: list[str], first_row: list[str]) -> list[Channel]:
    cells = first_row + ["0"] * len(names)
    return [
        _FIELDS.get(name) or (Channel(name) if is_number(cell) else text(name))
        for name, cell in zip(names, cells)
    ]


def _day(line: str, number: int) -> str:
    """The month is in Roman numerals."""
    found = _DATE.search(line)
    month = _MONTHS.index(found[2]) + 1 if found and found[2] in _MONTHS else 0
    if found and (day := calendar_day(int(found[3]), month, int(found[1]))):
        return day.isoformat()
    raise InputError(
        tr("Line {line} should end with a date, such as 06 V 24. Mend that line.", line=number)
    )


def _settle_times(dump: Dump, source: RawFile) -> None:
    """A row has only the time of day. Its recording's header has the day on which it began."""
    days, recordings = dump.columns.pop("day"), dump.columns.pop("recording")
    dump.utc_offset = dump.columns.pop("zone")
    written = dump.columns.pop("clock")
    if (clock := dump.columns.pop("seconds", None)) is None:
        return
    packed, are_words = numbers(written.tolist(), decimal_comma=True)
    dump.put("clock", written if are_words.any() else packed)
    parts = np.split(clock, np.flatnonzero(np.diff(recordings)) + 1)
    seconds = np.concatenate(list(map(past_midnight, parts)))
    if all(days):
        dump.put("time", days.astype("datetime64[D]") + duration(seconds))
    else:
        source.warn(tr("The file does not give its date, so the times are seconds from midnight."))
        dump.put("time_seconds", seconds, "s")


def _settle_places(dump: Dump) -> None:
    columns = dump.columns
    if not {"x", "y"} <= set(columns):
        return
    dump.axes = ("x", "y")
    if not {"satellites", "height"} & set(columns):
        # With no receiver these are the operator's own grid, or else all zero.
        dump.said_of_crs = ""
        if not np.nan_to_num([columns["x"], columns["y"]]).any():
            dump.axes = ()
        return
    fixed = blank_missing_fixes(dump, "x", "y")
    if fixed.any() and np.median(np.abs([columns["x"], columns["y"]]).max(axis=0)[fixed]) <= 360:
        dump.put("latitude", columns.pop("x"), "°")  # in degrees, the instrument puts it first
        dump.put("longitude", columns.pop("y"), "°")
        dump.axes = ("longitude", "latitude")


GEM = Reader("GEM GSM-19", _recognises, _read)
