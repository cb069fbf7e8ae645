"""Dates as people write them, as decimal years."""

from __future__ import annotations

import calendar
import datetime
import re
from collections.abc import Sequence

import numpy as np

from ..i18n import tr
from ..numerics.errors import InputError

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_TIME = r"(?:[T ]\s*\d.*)?"
_YEAR = re.compile(r"\d{4}(?:[.,]\d+)?")
_PACKED = re.compile(r"(\d{4})(\d\d)(\d\d)(?:\.0*)?")
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)" + _TIME)
_YEAR_LAST = re.compile(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})" + _TIME)
_DAY_NAME = re.compile(r"(\d\d?)[- ]([a-z]{3})[a-z]*[- ,]+(\d{4})" + _TIME, re.IGNORECASE)
_NAME_DAY = re.compile(r"([a-z]{3})[a-z]*\.? (\d\d?),? (\d{4})" + _TIME, re.IGNORECASE)


def decimal_years(values: Sequence[object]) -> np.ndarray:
    """NaN for what is no date. Whether days or months come first is judged from all the values."""
    texts = {value: str(value).strip() for value in set(values)}
    pairs = [(int(m[1]), int(m[2]), m[0]) for m in map(_YEAR_LAST.fullmatch, texts.values()) if m]
    day_first, month_first = any(a > 12 for a, _, _ in pairs), any(b > 12 for _, b, _ in pairs)
    if day_first == month_first and (unsure := [text for a, b, text in pairs if a != b]):
        raise InputError(
            tr(
                "In “{value}”, the day and the month could be either way round. Write dates as "
                "YYYY-MM-DD.",
                value=min(unsure),
            )
        )
    years = {value: _year(text, day_first) for value, text in texts.items()}
    return np.array([years[value] for value in values], float)


def _year(text: str, day_first: bool) -> float:
    if _YEAR.fullmatch(text):
        return float(text.replace(",", "."))
    try:
        if found := _PACKED.fullmatch(text) or _YEAR_FIRST.fullmatch(text):
            year, month, day = map(int, found.groups())
        elif found := _YEAR_LAST.fullmatch(text):
            (day, month), year = (
                map(int, found.group(1, 2)[:: 1 if day_first else -1]),
                int(found[3]),
            )
        elif found := _DAY_NAME.fullmatch(text):
            day, month, year = int(found[1]), _MONTHS.index(found[2].lower()) + 1, int(found[3])
        elif found := _NAME_DAY.fullmatch(text):
            day, month, year = int(found[2]), _MONTHS.index(found[1].lower()) + 1, int(found[3])
        else:
            return np.nan
        elapsed = datetime.date(year, month, day).timetuple().tm_yday - 1
    except ValueError:
        return np.nan
    return year + elapsed / (365 + calendar.isleap(year))
