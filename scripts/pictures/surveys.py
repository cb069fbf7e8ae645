"""The sample surveys, and the steps that several pictures share. Each is computed once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from lodeline import api

FLOWN_ON = "2020-07-02"
# West, south, east and north, as in docs/magnetisation.md.
_REMANENT_AREA = 500_500, 9_000_700, 503_500, 9_003_700


@cache
def gravity() -> Any:
    return api.sample_survey()


@cache
def level() -> Any:
    return api.reduce_points(gravity().stations, uncertainty=True)


@cache
def residual() -> Any:
    return api.regional_polynomial(level().grid, order=1, robust=True).residual


@cache
def flight() -> Any:
    return api.sample_survey(field="magnetic")


@cache
def levelled() -> Any:
    return api.level_lines(flight().table, value_field="anomaly", line_field="line")


def levelled_readings() -> Any:
    return replace(flight().stations, value=levelled().table["levelled"])


@cache
def at_the_pole() -> Any:
    return api.reduce_magnetics(levelled_readings(), date=FLOWN_ON, pole=True, amplitude=True)


@cache
def direction() -> Any:
    west, south, east, north = _REMANENT_AREA
    ring = [(west, south), (east, south), (east, north), (west, north)]
    area = area_within(ring, flight().stations.crs)
    return api.magnetisation_direction(levelled_readings(), area, date=FLOWN_ON)


def area_within(ring: Sequence[tuple[float, float]], crs: str) -> Any:
    return api.Features.of([{"type": "Polygon", "coordinates": [[*ring, ring[0]]]}], crs)
