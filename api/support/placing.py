"""The stations that a method can use, in true metres."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...formats.coordinates import Frame, is_on_earth, labelled_frame, vertical_unit
from ...formats.fixes import without_fix
from ...i18n import tr
from ...numerics.data import StationArrays
from ...numerics.equivalent.budget import require_room_for_readings
from ...numerics.errors import InputError
from ...numerics.memory import memory_limit
from ...numerics.progress import Progress
from ..data.stations import Check, Origin, Stations, are_named, number_checks
from ..data.tables import Table
from .run import Run

# Metres: from below the deepest trench to the orbits of survey satellites.
_LOWEST, _HIGHEST = -12_000, 1e6


@dataclass(frozen=True, eq=False)
class Placed:
    given: Stations
    frame: Frame
    rows: np.ndarray  # the stations that have all they need
    easting: np.ndarray
    northing: np.ndarray

    @property
    def upward(self) -> np.ndarray:
        return _chosen(self.given.upward, self.rows)

    @property
    def value(self) -> np.ndarray:
        return _chosen(self.given.value, self.rows)

    def readings(self) -> StationArrays:
        error = None if self.given.error is None else self.given.error[self.rows]
        return StationArrays(self.easting, self.northing, self.upward, self.value, error)

    def table(
        self, name: str, columns: Mapping[str, np.ndarray], units: Mapping[str, str], run: Run
    ) -> Table:
        """With a row for every station given. A skipped one holds NaN, or 0 if that is whole."""
        given, spread = self.given, {}
        for column, values in columns.items():
            spread[column] = np.full(len(given), np.nan if values.dtype.kind == "f" else 0)
            spread[column][self.rows] = values
        z = given.upward / (vertical_unit(given.crs) or 1)
        return Table(
            np.column_stack([given.easting, given.northing, z]),
            spread,
            crs=given.crs,
            name=name,
            units={column: unit for column, unit in units.items() if unit},
            steps=(*given.steps, run.record()),
        )


def place(
    stations: Stations,
    run: Run,
    progress: Progress,
    frame: Frame | None = None,
    values: bool = True,
    heights: bool = True,
    mapped: bool = True,
    losses: Counter[str] | None = None,
    elsewhere: np.ndarray | None = None,
) -> Placed:
    """Without `frame`, one is chosen. The switches say what a station must have.

    For a part of a survey, skipped rows are counted in `losses`, and the log is not told of them.
    With a frame, a part may have no usable row. `elsewhere` (2, n) holds coordinates from the rest.
    """
    stations = _as_arrays(stations)
    require_room_for_readings(len(stations), memory_limit(run.memory_gb))
    origin = stations.origin
    if origin is None or origin.rows != len(stations):
        origin = Origin(stations.title, len(stations))
    usable = _Usable(run, len(stations), losses, needed=losses is None or frame is None)
    easting, northing = stations.easting, stations.northing
    if mapped:
        usable.keep([(np.isfinite(easting + northing), tr("single point as geometry"))])
        # Where no readings are needed, the points are places that someone chose.
        if values:
            unfixed = _without_fix(stations, elsewhere)
            usable.keep([(~unfixed, tr("position but (0, 0), far from the survey"))])
    for fact in (*(origin.value_facts if values else ()), *origin.facts):
        run.tell(*fact)
    for warning in (*(origin.value_warnings if values else ()), *origin.warnings):
        run.warn(warning)
    usable.keep(origin.checks)
    usable.keep(_column_checks(stations, values))

    if frame is not None:
        run.compare_crs(origin.table, stations.crs, frame)
    elif mapped:
        frame = run.frame_for(easting[usable.mask], northing[usable.mask], stations.crs)
    else:
        frame = Frame()
    if mapped:
        entered = frame.enter(easting, northing, stations.crs, progress)
        # A second copy of the same coordinates would be held through the whole job.
        if not all(map(np.array_equal, entered, (easting, northing))):
            easting, northing = entered
        usable.keep([(np.isfinite(easting), tr("place in {crs}", crs=frame.name))])
    if heights:
        _check_heights(stations, origin, usable, run)
    rows = np.flatnonzero(usable.mask)
    if losses is None:
        _tell_used(len(rows), len(stations) - len(rows), run)
    return Placed(stations, frame, rows, _chosen(easting, rows), _chosen(northing, rows))


def _without_fix(stations: Stations, elsewhere: np.ndarray | None) -> np.ndarray:
    x, y = stations.easting, stations.northing
    if elsewhere is not None:
        x, y = np.append(x, elsewhere[0]), np.append(y, elsewhere[1])
    return without_fix(x, y, labelled_frame(stations.crs).in_degrees)[: len(stations)]


def _chosen(column: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Where no row is skipped, the column is shared to save memory, and cannot be changed."""
    if len(rows) < len(column):
        return column[rows]
    shared = column.view()
    shared.flags.writeable = False
    return shared


def tell_losses(losses: Counter[str], used: int, run: Run) -> None:
    """Of all the parts of a survey."""
    for lacking, lost in losses.items():
        run.warn(_skipped(lost, lacking))
    _tell_used(used, sum(losses.values()), run)


def _tell_used(used: int, skipped: int, run: Run) -> None:
    run.tell(tr("Points"), tr("{used:,} used, {skipped:,} skipped", used=used, skipped=skipped))


def _skipped(count: int, lacking: str) -> str:
    return tr("Skipped {count:,} rows with no {what}.", count=count, what=lacking)


def earth_frame(crs: str, run: Run) -> Frame:
    """A frame whose easting and northing are degrees, for data in `crs`."""
    if not is_on_earth(crs):
        raise InputError(tr("The layer's CRS does not say where on Earth it is. Set its CRS."))
    return run.adopt(replace(labelled_frame("EPSG:4326"), metres_per_unit=1.0))


def place_on_earth(stations: Stations, run: Run, progress: Progress) -> Placed:
    """Easting and northing are longitude and latitude."""
    stations = _as_arrays(stations)
    points = place(stations, run, progress, earth_frame(stations.crs, run))
    if np.abs(points.northing).max() > 90 or np.abs(points.easting).max() > 360:
        raise InputError(
            tr("The coordinates are not degrees, but the layer's CRS says so. Set the right CRS.")
        )
    low, high = points.upward.min(), points.upward.max()
    if not _LOWEST < low <= high < _HIGHEST:
        raise InputError(
            tr(
                "The heights run from {low:g} to {high:g} m. Choose another height field.",
                low=low,
                high=high,
            )
        )
    return points


def _as_arrays(stations: Stations) -> Stations:
    if not isinstance(stations, Stations):
        raise InputError(
            tr(
                "A {what} is not stations. Give Stations, as a table's method “stations” does.",
                what=type(stations).__name__,
            )
        )
    names = ("easting", "northing", "upward", "value", "error", "distance")
    given = {name: getattr(stations, name) for name in names}
    arrays = {name: np.asarray(each, float) for name, each in given.items() if each is not None}
    labels = [each for each in (stations.line, stations.date) if each is not None]
    shapes = {each.shape for each in arrays.values()} | {(len(each),) for each in labels}
    if len(shapes) > 1 or arrays["value"].ndim != 1:
        raise InputError(
            tr("The stations' columns differ in shape. Give flat arrays of one length.")
        )
    if not len(arrays["value"]):
        raise InputError(tr("The layer has no points. Check its selection and filter."))
    return replace(stations, **arrays)  # type: ignore[arg-type]


def _column_checks(stations: Stations, values: bool) -> list[Check]:
    """For stations made by hand. Those from a table have passed these under their own names."""
    checks = number_checks(stations.name or "value", stations.value) if values else []
    for name in ("error", "distance"):
        if (column := getattr(stations, name)) is not None:
            checks += number_checks(name, column)
    if stations.line is not None:
        checks.append((are_named(stations.line), tr("line name in “{field}”", field="line")))
    if stations.date is not None:
        checks.append((are_named(stations.date), tr("date in “{field}”", field="date")))
    return checks


def _check_heights(stations: Stations, origin: Origin, usable: _Usable, run: Run) -> None:
    if usable.needed and np.isnan(stations.upward).all() and not origin.from_dem:
        cure = tr("The points have no heights. Choose a height field, or a layer with Z values.")
        if run.listener.offers("clearance"):
            cure += " " + tr("Or choose a DEM, under the advanced parameters.")
        if run.listener.offers("constant_height"):
            cure += " " + tr("On flat ground, give “{name}”.", name=run.label("constant_height"))
        raise InputError(cure)
    usable.keep(origin.height_checks)
    usable.keep(number_checks("upward", stations.upward))
    for warning in origin.height_warnings:
        run.warn(warning)
    if origin.heights:
        run.tell(tr("Heights"), origin.heights)


class _Usable:
    """The rows still in use. Each loss is counted in `losses`, or else in the log."""

    def __init__(self, run: Run, count: int, losses: Counter[str] | None, needed: bool) -> None:
        self._run, self._losses = run, losses
        self.mask, self.needed = np.ones(count, bool), needed

    def keep(self, checks: Iterable[Check]) -> None:
        for good, lacking in checks:
            self._run.pulse()
            lost = int((self.mask & ~good).sum())
            self.mask &= good
            if self.needed and not self.mask.any():
                raise InputError(
                    tr(
                        "No usable rows: all {count:,} are null or have no {what}. Check that "
                        "input, or choose another.",
                        count=lost,
                        what=lacking,
                    )
                )
            if lost and self._losses is not None:
                self._losses[lacking] += lost
            elif lost:
                self._run.warn(_skipped(lost, lacking))
