"""Readings by longitude, latitude and date."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...formats.coordinates import Frame, is_on_earth, labelled_frame
from ...formats.dates import decimal_years
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress
from ..job import Job, wkt_of
from .stations import Points, read_points
from .table import open_source, plain_value


def earth_frame(crs: str) -> Frame:
    """A frame whose easting and northing are degrees, for data in `crs`."""
    if not is_on_earth(crs):
        raise InputError(tr("The layer's CRS does not say where on Earth it is. Set its CRS."))
    return replace(labelled_frame("EPSG:4326"), metres_per_unit=1.0)


def read_on_earth(job: Job, progress: Progress) -> Points:
    frame = earth_frame(wkt_of(open_source(job, "INPUT").sourceCrs()))
    points = read_points(job, progress, frame, label="DATE_FIELD")
    if np.abs(points.northing).max() > 90 or np.abs(points.easting).max() > 360:
        raise InputError(
            tr("The coordinates are not degrees, but the layer's CRS says so. Set the right CRS.")
        )
    if not -12_000 < points.upward.min() <= points.upward.max() < 1e6:
        raise InputError(
            tr(
                "The heights run from {low:g} to {high:g} m. Choose another height field.",
                low=points.upward.min(),
                high=points.upward.max(),
            )
        )
    return points


def given_year(job: Job) -> float:
    date = plain_value(job.value("DATE"))
    job.settings["DATE"] = str(date)
    job.tell(tr("Date"), str(date))
    return float(_years([date])[0])


def years_of(job: Job, points: Points) -> np.ndarray:
    years = _years([points.table.labels[row] for row in points.rows])
    job.tell(tr("Date"), f"{years.min():.2f} – {years.max():.2f}")
    return years


def _years(dates: list[object]) -> np.ndarray:
    years = decimal_years(dates)
    if np.isnan(years).any():
        raise InputError(
            tr(
                "“{value}” is not a date. Write it as YYYY-MM-DD, or as a decimal year.",
                value=dates[int(np.isnan(years).argmax())],
            )
        )
    return years
