"""Where each station is: from a layer of positions, or from the readings themselves."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....formats.coordinates import as_wkt, is_on_earth, labelled_frame, vertical_unit
from ....formats.surveys.names import columns_of
from ....i18n import tr
from ....numerics.errors import InputError
from ....numerics.gravimetry.occupations import medians
from ...data.tables import Table, spelt
from ...support.placing import earth_frame
from ...support.run import Run
from . import columns
from .field_book import FieldBook
from .names import listed, matched, names_in, suggestion

_METRES_IN_A_DEGREE = 111_000.0
_SAME_PLACE = 200.0  # metres; a hand-held receiver does not stray as far


@dataclass(frozen=True, eq=False)
class StationPlaces:
    """A row for each station, with NaN for what is not known."""

    xy: np.ndarray
    height: np.ndarray  # metres
    crs: str
    mapped: bool = True  # not if all there is is one place for the whole survey
    height_source: str = ""

    @property
    def points(self) -> np.ndarray | None:
        if not self.mapped or np.isnan(self.xy).all():
            return None
        # So that the next algorithm finds the heights by itself.
        if np.isfinite(self.height[np.isfinite(self.xy[:, 0])]).all():
            return np.column_stack([self.xy, self.height / (vertical_unit(self.crs) or 1)])
        return self.xy

    def plan(self) -> np.ndarray:
        """Roughly true to shape, for a sketch."""
        if not labelled_frame(self.crs).in_degrees:
            return self.xy
        east, north = self.xy.T
        east = (east - np.nanmax(east) + 180) % 360
        return np.column_stack([east * np.cos(np.radians(np.nanmean(north))), north])

    def degrees(self, run: Run) -> np.ndarray | None:
        """Longitude and latitude. A station with none gets the place of a middling one."""
        if not is_on_earth(self.crs):
            return None
        x, y = self.xy.T
        degrees = np.column_stack(earth_frame(self.crs, run).enter(x, y, self.crs))
        known = (np.abs(degrees) <= (360, 90)).all(axis=1)
        if not known.any():
            return None
        ranked = degrees[known][np.argsort(degrees[known, 0])]
        return np.where(known[:, None], degrees, ranked[len(ranked) // 2])


def own_places(book: FieldBook, height_field: str | None, run: Run) -> StationPlaces:
    rows = _rows_of(book.table, height_field, run)
    places = _gathered(rows, book.rows, book.station, book.stations, run)
    # A CG-5 writes the place in its header on every row.
    placed = places.xy[np.isfinite(places.xy[:, 0])]
    if len(placed) > 1 and not np.ptp(placed, axis=0).any():
        has_geometry = np.isfinite(book.table.xyz[:, 0]).any()
        return replace(places, mapped=bool(has_geometry))
    return places


def joined_places(
    table: Table, station_field: str | None, height_field: str | None, stations: list[str], run: Run
) -> StationPlaces:
    field = columns.needed_column(
        table, station_field, columns.STATION, run, "position_station_field"
    )
    names, rows = names_in(table[field]), _rows_of(table, height_field, run)
    station = matched(names, stations)
    spare = [name for name, at in zip(names, station) if name and at < 0]
    if np.isnan(rows.xy).all():
        raise InputError(
            tr(
                "“{layer}” has no points, and no fields named longitude and latitude. Import it "
                "with “Import a survey” first.",
                layer=table.name,
            )
        )
    if not (station >= 0).any():
        raise InputError(
            tr(
                "No position is a station's: the positions are {positions}, and the stations "
                "{stations}. Spell them alike, or choose “{name}”.",
                positions=listed(spare),
                stations=listed(stations),
                name=run.label("position_station_field"),
            )
        )
    used = np.flatnonzero(station >= 0)
    places = _gathered(rows, used, station[used], stations, run)
    if missing := [stations[at] for at in np.flatnonzero(np.isnan(places.xy[:, 0]))]:
        run.warn(
            tr(
                "There is no position for {stations}: they get gravity, but no point.",
                stations=listed(missing),
            )
            + suggestion(missing, spare)
        )
    return places


def _rows_of(table: Table, height_field: str | None, run: Run) -> StationPlaces:
    tripod = columns.usual_column(table, columns.INSTRUMENT_HEIGHT)
    names = [name for name in table.columns if name != tripod]

    def named(kind: str) -> str | None:
        return next((names[at] for at in columns_of(kind, names)), None)

    xy, crs = table.xyz[:, :2], table.crs
    if np.isnan(xy).all():
        degrees, plane = (
            np.column_stack([columns.numbers_in(table, named(kind)) for kind in kinds])
            for kinds in (("longitude", "latitude"), ("x", "y"))
        )
        xy, crs = (degrees, as_wkt("EPSG:4326")) if np.isfinite(degrees).any() else (plane, crs)
    unplaced = np.isnan(xy).any(axis=1)
    if labelled_frame(crs).in_degrees:
        unplaced |= ~xy.any(axis=1)  # what a receiver writes when it has no fix
    field = spelt(height_field, table.columns) if height_field else named("height")
    columns.warn_of_words(table, field, run)
    height = columns.metres_of(table, field)
    if np.isnan(height).all() and not height_field:
        field, height = "Z", table.xyz[:, 2] * (vertical_unit(crs) or 1)
    return StationPlaces(
        np.where(unplaced[:, None], np.nan, xy), height, crs, height_source=field or ""
    )


def _gathered(
    of_rows: StationPlaces, rows: np.ndarray, station: np.ndarray, stations: list[str], run: Run
) -> StationPlaces:
    """The median of each station's rows."""
    values = np.column_stack([of_rows.xy, of_rows.height])[rows]
    middle = np.column_stack([medians(column, station, len(stations)) for column in values.T])
    frame, off = labelled_frame(of_rows.crs), (values - middle[station])[:, :2]
    if frame.in_degrees:
        off[:, 0] *= np.cos(np.radians(values[:, 1]))
    metres = np.hypot(*off.T) * (_METRES_IN_A_DEGREE if frame.in_degrees else frame.metres_per_unit)
    if len(strays := np.unique(station[metres > _SAME_PLACE])):
        run.warn(
            tr(
                "One name is used for places over {metres:g} m apart: {stations}. Each is taken as "
                "one station. Rename them if they are not.",
                metres=_SAME_PLACE,
                stations=listed(stations[at] for at in strays),
            )
        )
    return StationPlaces(
        middle[:, :2], middle[:, 2], of_rows.crs, height_source=of_rows.height_source
    )
