"""Dates for the main field."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...formats.dates import decimal_years
from ...i18n import tr
from ...numerics.errors import InputError
from .run import Run


def years_of(dates: Sequence[object]) -> np.ndarray:
    years = decimal_years(dates)
    if np.isnan(years).any():
        raise InputError(
            tr(
                "“{value}” is not a date. Write it as YYYY-MM-DD, or as a decimal year.",
                value=dates[int(np.isnan(years).argmax())],
            )
        )
    return years


def given_year(date: object, run: Run) -> float:
    run.settings["date"] = str(date)
    run.tell(tr("Date"), str(date))
    return float(years_of([date])[0])
