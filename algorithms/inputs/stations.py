"""Points with heights, in metres, from an input layer."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.coordinates import Frame, choose_frame, vertical_unit
from ...formats.numbers import placeholders
from ...i18n import tr
from ...numerics.data import Stations
from ...numerics.equivalent.budget import require_room_for_readings
from ...numerics.errors import InputError, require_finite
from ...numerics.memory import memory_limit
from ...numerics.progress import Progress, portion
from ..job import Job, wkt_of
from ..parameters import METRES_PER_HEIGHT_UNIT
from .surfaces import read_surface
from .table import Table, field_name, open_source, read_table


@dataclass(frozen=True, eq=False)
class Points:
    table: Table
    frame: Frame
    rows: np.ndarray  # the table's rows that have all they need
    easting: np.ndarray
    northing: np.ndarray
    upward: np.ndarray
    fields: dict[str, str]  # by parameter

    def column(self, parameter: str) -> np.ndarray:
        return self.table.numbers[self.fields[parameter]][self.rows]

    def stations(self) -> Stations:
        error = self.column("ERROR_FIELD") if "ERROR_FIELD" in self.fields else None
        return Stations(self.easting, self.northing, self.upward, self.column("VALUE_FIELD"), error)

    def for_every_row(self, values: np.ndarray, skipped: float = np.nan) -> np.ndarray:
        spread = np.full(len(self.table.ids), skipped, values.dtype)
        spread[self.rows] = values
        return spread


def read_points(job: Job, progress: Progress, frame: Frame | None = None) -> Points:
    """From INPUT and whichever field parameters are set. Without `frame`, one is chosen."""
    job.refuse_both("HEIGHT_FIELD", "DEM")
    job.refuse_alone("CLEARANCE", "DEM")
    source = open_source(job, "INPUT")
    require_finite(tr("The memory limit"), limit := job.number("MEMORY_LIMIT"), positive=True)
    require_room_for_readings(source.featureCount(), memory_limit(limit))
    fields = {
        name: field_name(source, job.read("String", name))
        for name in ("VALUE_FIELD", "HEIGHT_FIELD", "ERROR_FIELD")
        if job.algorithm.parameterDefinition(name) and job.given(name)
    }
    table = read_table(job, "INPUT", source, list(fields.values()), portion(progress, 0, 0.8))
    if not len(table.ids):
        raise InputError(tr("The layer has no points. Check its selection and filter."))

    usable = _Usable(job, len(table.ids))
    usable.keep(np.isfinite(table.xyz[:, :2]).all(axis=1), tr("single point as geometry"))
    for field, numbers in table.numbers.items():
        what = tr("number in “{field}”", field=field)
        if field in table.unread:
            what = tr("{what} (found “{text}”)", what=what, text=table.unread[field][:40])
        usable.keep(np.isfinite(numbers), what)
        if (coded := placeholders(numbers)).any():
            usable.keep(
                ~coded,
                tr("reading in “{field}”, only {code:g}", field=field, code=numbers[coded][0]),
            )

    x, y, assumed = table.xyz[:, 0], table.xyz[:, 1], ""
    if frame is None:
        assumed = wkt_of(job.read("Crs", "CRS")) if job.given("CRS") else ""
        frame = choose_frame(x[usable.mask], y[usable.mask], table.crs, assumed, job.warn)
        _tell_frame(job, table, frame)
    elif bool(table.crs) != bool(frame.wkt):
        job.warn(tr("Only one of the two layers has a CRS, so they are taken to share it."))
    easting, northing = frame.enter(x, y, table.crs or assumed, portion(progress, 0.8, 0.95))
    usable.keep(np.isfinite(easting), tr("place in {crs}", crs=frame.name))

    if job.given("DEM"):
        upward = read_surface(job, "DEM", "CLEARANCE", frame)(easting, northing)
        usable.keep(np.isfinite(upward), tr("height in the DEM"))
    else:
        upward = _own_heights(job, table, fields.get("HEIGHT_FIELD"), frame, usable)
    rows = np.flatnonzero(usable.mask)
    job.tell(
        tr("Points"),
        tr(
            "{used:,} used, {skipped:,} skipped", used=len(rows), skipped=len(table.ids) - len(rows)
        ),
    )
    return Points(table, frame, rows, easting[rows], northing[rows], upward[rows], fields)


class _Usable:
    """The rows still in use. Each loss is counted in the log."""

    def __init__(self, job: Job, count: int) -> None:
        self._job, self.mask = job, np.ones(count, bool)

    def keep(self, good: np.ndarray, lacking: str) -> None:
        lost = int((self.mask & ~good).sum())
        self.mask &= good
        if not self.mask.any():
            raise InputError(
                tr(
                    "No usable rows: all {count:,} are null or have no {what}. Check that input, "
                    "or choose another.",
                    count=lost,
                    what=lacking,
                )
            )
        if lost:
            self._job.warn(tr("Skipped {count:,} rows with no {what}.", count=lost, what=lacking))


def _tell_frame(job: Job, table: Table, frame: Frame) -> None:
    own = table.source.sourceCrs()
    name = frame.name or tr("none")
    if table.crs and not job.given("CRS") and own.authid() and own.authid() not in frame.name:
        name = tr("{crs}, projected from {own} to keep distances true", crs=name, own=own.authid())
    job.tell(tr("CRS"), name)


def _own_heights(
    job: Job, table: Table, field: str | None, frame: Frame, usable: _Usable
) -> np.ndarray:
    heights = table.numbers[field] if field else table.xyz[:, 2]
    if not field:
        if np.isnan(heights).all():
            raise InputError(
                tr(
                    "The points have no heights. Choose a height field, or a DEM under the "
                    "advanced parameters, or use a layer with Z values."
                )
            )
        usable.keep(np.isfinite(heights) & ~placeholders(heights), tr("Z value"))
        if not heights[usable.mask].any():
            job.warn(tr("Every point's Z is 0. If the heights are in a field, choose it."))
    choice = job.choice("HEIGHT_UNIT")
    if choice is not None:
        unit = METRES_PER_HEIGHT_UNIT[choice]
    else:
        stated = None if field else vertical_unit(table.crs)
        if stated is None and frame.metres_per_unit != 1:
            job.warn(
                tr(
                    "The CRS is not in metres, but the heights are taken as metres. If they are "
                    "feet, set the unit of the points' heights."
                )
            )
        unit = stated or 1.0
    origin = tr("field “{field}”", field=field) if field else tr("the points' Z")
    job.tell(tr("Heights"), origin if unit == 1 else f"{origin} × {unit:.7g}")
    return heights * unit
