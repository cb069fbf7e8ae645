"""ZLS Burris: the export of single readings. It has no header, or one line of names."""

from __future__ import annotations

import re

import numpy as np

from .cells import delimiter_of, first_row, is_number, split
from .channels import CLOCK, DATE, HEIGHT, LATITUDE, LONGITUDE, Channel, text
from .clock import is_date
from .fixes import blank_missing_fixes
from .gravimeters import INSTRUMENT_HEIGHT, READING, STATION, TIDE, in_common_form
from .rows import Records
from .source import Dump, RawFile, Reader

_LABELS = (STATION, text("operator"), text("meter"), DATE, CLOCK)
_NUMBERS = (
    READING,
    Channel("dial"),
    Channel("feedback", "mGal"),
    TIDE,
    Channel("tilt_correction", "mGal"),
    Channel("temperature_correction", "mGal"),
    Channel("beam_error"),
    INSTRUMENT_HEIGHT,
    HEIGHT,
    LATITUDE,
    LONGITUDE,
)
_WIDTH = len(_LABELS) + len(_NUMBERS)
_NAMES = re.compile(r"\W*Station.*Dial.*Feedback", re.IGNORECASE)


def _cells(line: str) -> list[str]:
    cells = split(line.rstrip(), delimiter_of(line))
    # With blanks between the values, an operator who gave no name leaves no cell.
    return [cells[0], "", *cells[1:]] if len(cells) == _WIDTH - 1 and is_date(cells[2]) else cells


def _recognises(source: RawFile) -> bool:
    first = first_row([line for line in source.top if not _NAMES.match(line)], _WIDTH)
    cells = [cell.strip() for cell in _cells(first)]
    if len(cells) < _WIDTH or any(cells[_WIDTH:]):
        return False
    _, _, meter, date, clock, *values = cells
    has_numbers = sum(map(is_number, values)) > len(_NUMBERS) / 2  # this row may be a damaged one
    # A table that starts with two coordinates has a number where the meter's name would be.
    return not is_number(meter) and is_date(date) and ":" in clock and has_numbers


def _read(source: RawFile) -> Dump:
    rows = Records(source, [*_LABELS, *_NUMBERS])
    for number, line in source.lines():
        if not _NAMES.match(line):
            rows.add(number, _cells(line))
    dump = rows.finish()
    # The reading includes the tide column, which is all zeros if the correction was off.
    loops = list(zip(dump.columns["meter"], dump.columns["date"]))
    corrected = {loop for loop, tide in zip(loops, np.nan_to_num(dump.columns["tide"])) if tide}
    dump.put("tide_applied", np.array([loop in corrected for loop in loops], np.int64))
    blank_missing_fixes(dump)
    return in_common_form(dump, has_places=True)


BURRIS = Reader("ZLS Burris", _recognises, _read)
