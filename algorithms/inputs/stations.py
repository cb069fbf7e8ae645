"""Points with heights, in metres, from an input layer."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.coordinates import Frame, labelled_frame, vertical_unit
from ...formats.numbers import placeholders
from ...i18n import tr
from ...numerics.data import Stations
from ...numerics.equivalent.budget import require_room_for_readings
from ...numerics.errors import InputError
from ...numerics.memory import memory_limit
from ...numerics.progress import Progress, portion
from ..job import Job
from ..parameters import METRES_PER_HEIGHT_UNIT
from .frames import warn_if_one_lacks_a_crs, working_frame
from .grids import read_surface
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


def read_points(
    job: Job,
    progress: Progress,
    frame: Frame | None = None,
    name: str = "INPUT",
    heights: bool = True,
    label: str = "LINE_FIELD",
) -> Points:
    """From a layer and whichever field parameters are set. Without `frame`, one is chosen."""
    # With no clearance to go with it, a DEM is for the terrain, and not for the points' heights.
    from_dem = job.given("DEM") and bool(job.algorithm.parameterDefinition("CLEARANCE"))
    if from_dem:
        job.refuse_both("HEIGHT_FIELD", "DEM")
    job.refuse_alone("CLEARANCE", "DEM")
    # A profile with distances and heights of its own needs no coordinates.
    placed = from_dem or not job.given("DISTANCE_FIELD")
    source = open_source(job, name, points=placed)
    require_room_for_readings(source.featureCount(), memory_limit(job.memory_limit()))
    fields = {
        name: field_name(source, job.read("String", name))
        for name in ("VALUE_FIELD", "HEIGHT_FIELD", "ERROR_FIELD", "DISTANCE_FIELD")
        if job.given(name)
    }
    line = field_name(source, job.read("String", label)) if job.given(label) else ""
    table = read_table(job, name, source, list(fields.values()), portion(progress, 0, 0.8), line)
    if not len(table.ids):
        raise InputError(tr("The layer has no points. Check its selection and filter."))

    usable = _Usable(job, len(table.ids))
    if placed:
        usable.keep(np.isfinite(table.xyz[:, :2]).all(axis=1), tr("single point as geometry"))
    if line:
        named = np.array([each is not None and each != "" for each in table.labels])
        usable.keep(
            named,
            tr("line name in “{field}”", field=line)
            if label == "LINE_FIELD"
            else tr("date in “{field}”", field=line),
        )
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

    easting, northing = table.xyz[:, 0], table.xyz[:, 1]
    if frame is not None:
        warn_if_one_lacks_a_crs(job, source.sourceName(), table.crs, frame)
    elif placed:
        frame = working_frame(job, easting[usable.mask], northing[usable.mask], source.sourceCrs())
    else:
        frame = Frame()
    if placed:
        crs = table.crs or job.crs("CRS")
        easting, northing = frame.enter(easting, northing, crs, portion(progress, 0.8, 0.95))
        usable.keep(np.isfinite(easting), tr("place in {crs}", crs=frame.name))

    if from_dem:
        upward = read_surface(job, "DEM", "CLEARANCE", frame)(easting, northing)
        usable.keep(np.isfinite(upward), tr("height in the DEM"))
    elif job.given("TOPOGRAPHY") or not heights:
        upward = np.full(len(easting), np.nan)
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
        self._job.progress(0)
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


def _own_heights(
    job: Job, table: Table, field: str | None, frame: Frame, usable: _Usable
) -> np.ndarray:
    heights = table.numbers[field] if field else table.xyz[:, 2]
    if not field:
        if np.isnan(heights).all():
            cure = tr(
                "The points have no heights. Choose a height field, or a layer with Z values."
            )
            if job.algorithm.parameterDefinition("CLEARANCE"):
                cure += " " + tr("Or choose a DEM, under the advanced parameters.")
            raise InputError(cure)
        usable.keep(np.isfinite(heights) & ~placeholders(heights), tr("Z value"))
        if not heights[usable.mask].any():
            job.warn(tr("Every point's Z is 0. If the heights are in a field, choose it."))
    choice = job.choice("HEIGHT_UNIT")
    if choice is not None:
        unit = METRES_PER_HEIGHT_UNIT[choice]
    else:
        stated = None if field else vertical_unit(table.crs)
        own = labelled_frame(table.crs)
        if (
            stated is None
            and (frame if own.in_degrees or not own.wkt else own).metres_per_unit != 1
        ):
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
