"""Profiles from the rows of an input layer or table."""

from __future__ import annotations

import numpy as np

from ...formats.numbers import placeholders
from ...i18n import tr
from ...numerics.data import Profile
from ...numerics.errors import InputError
from ...numerics.profiles.line import distances_along
from ...numerics.progress import silent
from ..job import Job
from ..parameters import METRES_PER_DISTANCE_UNIT, METRES_PER_HEIGHT_UNIT
from .stations import Points
from .table import field_name, open_source, read_table


def split_lines(job: Job, points: Points) -> dict[str, tuple[np.ndarray, Profile]]:
    """By name: each line's places among the points, and its profile."""
    if not job.given("LINE_FIELD"):
        groups: dict[str, np.ndarray] = {"": np.arange(len(points.rows))}
    else:
        numbers: dict[object, int] = {}
        labels = points.table.labels
        line = np.array([numbers.setdefault(label, len(numbers)) for label in labels])[points.rows]
        members = np.split(np.argsort(line, kind="stable"), np.bincount(line).cumsum()[:-1])
        groups = {_name(label): rows for label, rows in zip(numbers, members) if len(rows)}
    unit = METRES_PER_DISTANCE_UNIT[job.choice("DISTANCE_UNIT") or 0]
    given = points.column("DISTANCE_FIELD") * unit if "DISTANCE_FIELD" in points.fields else None
    upward, values = points.upward, points.column("VALUE_FIELD")
    if job.given("TOPOGRAPHY"):
        if given is None or len(groups) > 1:
            raise InputError(
                tr(
                    "A topography table needs one line and a distance field. Set the field, "
                    "or clear the table."
                )
            )
        upward = _topography(job, given, unit)
    lines = {}
    for name, rows in groups.items():
        job.progress(0)
        if given is None:
            distance, wander = distances_along(points.easting[rows], points.northing[rows])
        else:
            distance, wander = given[rows], 0.0
        lines[name] = rows, Profile(distance, upward[rows], values[rows], wander)
    return lines


def _name(label: object) -> str:
    return str(int(label) if isinstance(label, float) and label.is_integer() else label)


def _topography(job: Job, distances: np.ndarray, unit: float) -> np.ndarray:
    """Heights from a second table, between whose rows the ground is straight."""
    source, parameters = (
        open_source(job, "TOPOGRAPHY", False),
        ("TOPOGRAPHY_DISTANCE", "TOPOGRAPHY_HEIGHT"),
    )
    if not all(map(job.given, parameters)):
        raise InputError(tr("Choose the topography table's distance field and its height field."))
    names = [field_name(source, job.read("String", name)) for name in parameters]
    numbers = read_table(job, "TOPOGRAPHY", source, names, silent).numbers
    along, heights = (numbers[name] for name in names)
    usable = np.flatnonzero(np.isfinite(along + heights) & ~placeholders(heights))
    usable = usable[np.argsort(along[usable])]
    along, slack = along[usable] * unit, 1e-6 * np.ptp(distances)
    if not len(along) or along[0] > distances.min() + slack or along[-1] < distances.max() - slack:
        raise InputError(
            tr(
                "The topography table does not cover the profile, from {start:g} to {end:g} m. "
                "Extend it, and give its distances in the same unit.",
                start=distances.min(),
                end=distances.max(),
            )
        )
    job.tell(tr("Heights"), tr("interpolated in “{layer}”", layer=source.sourceName()))
    scale = METRES_PER_HEIGHT_UNIT[job.choice("HEIGHT_UNIT") or 0]
    return np.interp(distances, along, heights[usable]) * scale
