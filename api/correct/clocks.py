"""A survey's clock beside its base station's: one axis for both, and the signs of a wrong zone."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...formats.coordinates import is_on_earth, transform
from ...formats.instruments.clock import past_midnight
from ...formats.provenance import Record, Setting
from ...i18n import tr
from ...numerics.corrections.diurnal import BaseCurve
from ...numerics.errors import InputError
from ..data.tables import Table
from ..support.run import Run
from ..support.times import DAY, HOUR, MOST_UTC_OFFSET, Times, checked_offset, read_times, time_text

_ROWS_TRIED = 2000  # for each zone
_NEARLY_ALL = 0.95
_NIGHT = (21, 5)  # hours by the sun, between which few survey
_MOSTLY = 0.5
_DEGREES_AN_HOUR = 15


def clock_of(table: Table, field: str | None, hours: float | None, prefix: str, run: Run) -> Times:
    """`prefix` starts the names of its settings.

    An offset that is given is always used: a file with no zone is imported as if it were in UTC.
    """
    name = f"{prefix}utc_offset"
    offset = checked_offset(hours, run, name)
    times = read_times(table, field, None, run, f"{prefix}time_field")
    if hours is not None:
        run.setting(name, hours)
    imported = _import_of(table.steps).get("utc_offset")
    if offset and imported:
        run.warn(
            tr(
                "The times of “{layer}” were changed to UTC when it was imported, and “{name}” "
                "moves them again. Leave it empty, unless that change was wrong.",
                layer=table.name,
                name=run.label(name),
            )
        )
    return replace(times, seconds=times.seconds - offset)


def on_one_axis(survey: Times, base: Times, run: Run) -> tuple[np.ndarray, np.ndarray]:
    """Without both dates, the base must last under a day, and the times of day are matched."""
    if survey.dated and base.dated:
        return survey.seconds, base.seconds
    readings, records = survey.seconds, base.seconds.copy()
    known = np.isfinite(records)
    spans = [np.nanmax(each) - np.nanmin(each) for each in (readings, records)]
    if not (survey.dated or base.dated) and max(spans) >= DAY:
        return readings, records  # time elapsed, and no clock
    if not base.dated and (np.diff(records[known]) < 0).mean() < _MOSTLY:
        records[known] = past_midnight(records[known])
    first, last = np.nanmin(records), np.nanmax(records)
    if max(last - first, spans[0]) >= DAY:
        raise InputError(
            tr(
                "The records span more than a day, but not both layers have dates. Give each a "
                "field named date, or write its times as 2024-05-16 14:05:30."
            )
        )
    run.warn(
        tr(
            "Not both layers have dates, so they are matched by the time of day. That is right "
            "only if both are of one day."
        )
    )
    start = (first + last - DAY) / 2
    return start + (readings - start) % DAY, records


def check_overlap(seconds: np.ndarray, curve: BaseCurve, dated: bool, run: Run) -> str:
    """Refuses a survey that the base misses. Gives advice, if another zone would fit better."""
    covered = curve.covers(seconds).mean()
    shifts = _fitting_shifts(seconds, curve) if covered < _NEARLY_ALL else []
    advice = ""
    if shifts:
        given = float(run.settings.get("utc_offset", 0))
        hours = [f"{given + shift:g}" for shift in (min(shifts), max(shifts))]
        advice = tr(
            "If the two clocks kept different zones, set “{name}”: the base covers the survey "
            "with {hours}.",
            name=run.label("utc_offset"),
            hours=" … ".join(dict.fromkeys(hours)),
        )
    if covered:
        return advice
    spans = tr(
        "No reading has a base record near it. The survey runs from {first} to {last}, and the "
        "base from {base_first} to {base_last}.",
        first=time_text(seconds.min(), dated),
        last=time_text(seconds.max(), dated),
        base_first=time_text(curve.seconds[0], dated),
        base_last=time_text(curve.seconds[-1], dated),
    )
    if replace(curve, max_gap=DAY / 2).covers(seconds).any():
        cure = tr(
            "The readings fall in its gaps. To bridge them, raise “{name}”.",
            name=run.label("max_gap"),
        )
        raise InputError(" ".join(filter(None, (spans, cure, advice))))
    cure = advice or tr("Check the dates and the time zones, and choose the base of those days.")
    raise InputError(f"{spans} {cure}")


def check_zones(
    survey: Table, base: Table, seconds: np.ndarray, curve: BaseCurve, run: Run
) -> None:
    """A base that never stops covers a survey in any zone, so other signs are looked for."""
    if "utc_offset" in run.settings or "base_utc_offset" in run.settings:
        return
    for stated, unstated, name in ((survey, base, "base_utc_offset"), (base, survey, "utc_offset")):
        hours = _import_of(stated.steps).get("utc_offset")
        if hours and _import_of(unstated.steps).get("zone_assumed"):
            run.warn(
                tr(
                    "The clock of “{one}” was UTC{hours:+g}, but that of “{other}” was taken as "
                    "UTC. If the two were set alike, set “{name}” to {hours:g}.",
                    one=stated.name,
                    other=unstated.name,
                    hours=float(hours),
                    name=run.label(name),
                )
            )
            return
    if (longitude := _longitude(survey)) is None:
        return
    zone = round(longitude / _DEGREES_AN_HOUR)
    in_zone = seconds - zone * HOUR
    if (
        _by_night(seconds, longitude)
        and not _by_night(in_zone, longitude)
        and curve.covers(in_zone).mean() >= _NEARLY_ALL
    ):
        run.warn(
            tr(
                "Taken as UTC, the survey's times fall at night. If its clock kept local time and "
                "the base's kept UTC, set “{name}”, to about {hours}. If not, set it to 0.",
                name=run.label("utc_offset"),
                hours=zone,
            )
        )


def _import_of(steps: Sequence[Record]) -> Mapping[str, Setting]:
    return next((step.settings for step in steps if step.method == "importsurvey"), {})


def _fitting_shifts(seconds: np.ndarray, curve: BaseCurve) -> list[float]:
    """Hours. Half hours are tried only if no whole one fits, since few zones have them."""
    sample = seconds[:: len(seconds) // _ROWS_TRIED + 1]
    whole = np.arange(-MOST_UTC_OFFSET, MOST_UTC_OFFSET + 1)
    for tried in (whole, whole[1:] - 0.5):
        if fit := [
            h for h in map(float, tried) if curve.covers(sample - h * HOUR).mean() >= _NEARLY_ALL
        ]:
            return fit
    return []


def _longitude(survey: Table) -> float | None:
    places = survey.xyz[:, :2]
    places = places[np.isfinite(places).all(axis=1)][:1]
    if not len(places) or not survey.crs or not is_on_earth(survey.crs):
        return None
    longitude = float(transform(places[:, 0], places[:, 1], survey.crs, "EPSG:4326")[0][0])
    return (longitude + 180) % 360 - 180 if np.isfinite(longitude) else None


def _by_night(seconds: np.ndarray, longitude: float) -> bool:
    solar = (seconds / HOUR + longitude / _DEGREES_AN_HOUR) % 24
    return bool(((solar > _NIGHT[0]) | (solar < _NIGHT[1])).mean() > _MOSTLY)
