"""The stations whose gravity is known."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....formats.stated_units import MGAL_IN
from ....i18n import tr
from ....numerics.errors import InputError
from ...data.tables import Table
from ...support.run import Run
from . import columns
from .names import listed, matched, names_in, suggestion

_ON_EARTH = (975_000.0, 984_000.0)  # mGal
_SAME_VALUE = 0.0005  # mGal


@dataclass(frozen=True, eq=False)
class KnownGravity:
    value: np.ndarray  # for each station, in mGal; NaN if it is no base
    error: np.ndarray
    unread: list[str]  # bases that no reading names


def first_station_as_zero(stations: list[str], run: Run) -> KnownGravity:
    run.tell(run.label("bases"), tr("none, so “{station}” is 0", station=stations[0]))
    return KnownGravity(np.r_[0, np.full(len(stations) - 1, np.nan)], np.zeros(len(stations)), [])


def read_bases(
    table: Table, station_field: str | None, value_field: str | None, stations: list[str], run: Run
) -> KnownGravity:
    field = columns.needed_column(table, station_field, columns.STATION, run, "base_station_field")
    names = names_in(table[field])
    field = columns.needed_column(table, value_field, columns.GRAVITY, run, "base_value_field")
    values = columns.mgal_of(table, field)
    error_field = columns.usual_column(table, columns.ERROR)
    columns.warn_of_words(table, error_field, run)
    errors = np.abs(np.nan_to_num(columns.mgal_of(table, error_field)))
    # Absolute values are known by their size.
    for unit, mgal in MGAL_IN.items():
        if mgal != 1 and ((values * mgal > _ON_EARTH[0]) & (values * mgal < _ON_EARTH[1])).any():
            run.tell(tr("Unit of the bases"), unit)
            values = values * mgal
            errors = errors * (1 if error_field and table.unit_of(error_field) else mgal)
            break

    place = matched(names, stations)
    unread = [name for name, at in zip(names, place) if name and at < 0]
    if not (place >= 0).any():
        raise InputError(
            tr(
                "No base was read: the bases are {bases}, and the stations {stations}. Spell them "
                "alike.",
                bases=listed(unread),
                stations=listed(stations),
            )
            + suggestion(unread, stations)
        )
    known = KnownGravity(np.full(len(stations), np.nan), np.zeros(len(stations)), unread)
    for row in np.flatnonzero(place >= 0):
        at = place[row]
        if np.isnan(values[row]):
            raise InputError(
                tr(
                    "The base “{base}” has no number in “{field}”. Give its gravity, or remove it.",
                    base=names[row],
                    field=field,
                )
            )
        if abs(known.value[at] - values[row]) > _SAME_VALUE:
            raise InputError(tr("The base “{base}” has two values. Keep one.", base=names[row]))
        known.value[at], known.error[at] = values[row], errors[row]
    is_base = np.isfinite(known.value)
    run.tell(run.label("bases"), listed(np.array(stations, object)[is_base]))
    if error_field:
        run.tell(tr("Errors of the bases"), error_field)
    if unread:
        run.warn(
            tr("No reading is at the base {bases}. Check the spelling.", bases=listed(unread))
            + suggestion(unread, [name for name, base in zip(stations, is_base) if not base])
        )
    return known
