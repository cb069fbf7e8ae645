"""The steps of lodeline:reduceprofile."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...i18n import grouped, tr
from ...numerics.profiles.reduction import ReducedLine, reduce_profiles
from ...numerics.profiles.search import Arrangement
from ...reports.palette import equal_area_breaks
from ...reports.profiles import profile_report
from ..inputs.profiles import split_lines
from ..inputs.stations import read_points
from ..job import Job
from ..outputs.layers import write_extended
from ..outputs.look import Look, Style


def reduce_profile(job: Job) -> dict[str, Any]:
    for other in ("HEIGHT_FIELD", "DEM"):
        job.refuse_both(other, "TOPOGRAPHY")
    level, depth, damping, background = map(
        job.number, ("TARGET_HEIGHT", "DEPTH", "DAMPING", "BACKGROUND")
    )
    points = read_points(job, job.step(0, 0.1, tr("Reading the stations")))
    lines = split_lines(job, points)
    level, results = reduce_profiles(
        {name: profile for name, (_, profile) in lines.items()},
        level,
        depth,
        damping,
        background,
        Arrangement(job.choice("ARRANGEMENT") or 0),
        job.step(0.12, 0.8, tr("Fitting the cylinders")),
        job.warn,
    )
    unit, field = job.unit() or tr("input units"), points.fields["VALUE_FIELD"]
    numbers = _tell(job, level, list(results.values()), unit)

    table = np.full((3, len(points.rows)), np.nan)
    for name, result in results.items():
        table[:, lines[name][0]] = result.reduced, result.predicted, result.profile.distance
    columns = dict(zip(("reduced", "predicted", "along_m"), map(points.for_every_row, table)))
    writing = job.step(0.8, 0.9, tr("Writing the results"))
    names = write_extended(job, "OUTPUT", points.table, columns, writing)
    title = tr("{field} at {height:g} m", field=field, height=level)
    style = Style(Look.VALUES, equal_area_breaks(table[0]), (names["reduced"],), unit)
    job.outputs.present("OUTPUT", title, style)
    if job.outputs.wants("REPORT"):
        story = job.story(title, unit, f"{field} ({unit})")
        job.outputs.page("REPORT", profile_report(story, level, results, job.step(0.9, 1)))
    return numbers


def _tell(job: Job, level: float, results: list[ReducedLine], unit: str) -> dict[str, float]:
    choices, sizes = [r.choice for r in results], [len(r.profile) for r in results]
    following = sum(choice.follows for choice in choices)
    job.tell(tr("Lines"), grouped(len(results)))
    job.tell(tr("Target height"), f"{level:g} m{job.origin('TARGET_HEIGHT')}")
    if not following:
        how = tr("in a flat row below the level")
    elif job.choice("ARRANGEMENT") == Arrangement.FOLLOWING:
        how = tr("follow the ground")
    else:
        how = tr(
            "follow the ground on {count:,} of {total:,} lines, where a flat row cannot fit",
            count=following,
            total=len(results),
        )
        job.warn(tr("The cylinders {how}.", how=how))
    job.tell(tr("Cylinders"), how)
    job.tell(tr("Depth"), f"{_span(c.depth for c in choices)} m{job.origin('DEPTH')}")
    job.tell(tr("Damping"), f"{_span(c.damping for c in choices)}{job.origin('DAMPING')}")
    ends = (r.line.background_at(r.line.readings.points[[0, -1], 0]) for r in results)
    job.tell(
        tr("Background"), f"{_span(np.concatenate(list(ends)))} {unit}{job.origin('BACKGROUND')}"
    )
    misfit = np.concatenate([r.profile.value - r.predicted for r in results])
    numbers = {
        "HEIGHT_USED": level,
        "DEPTH_USED": sorted(choice.depth for choice in choices)[len(choices) // 2],
        "DAMPING_USED": sorted(choice.damping for choice in choices)[len(choices) // 2],
        "FIT_RMS": float(np.sqrt(np.mean(misfit**2))),
        "CV_RMS": float(np.sqrt(np.average([c.error**2 for c in choices], weights=sizes))),
    }
    for name in ("FIT_RMS", "CV_RMS"):
        job.tell(job.algorithm.outputDefinition(name).description(), f"{numbers[name]:.4g} {unit}")
    return numbers


def _span(values: Iterable[float]) -> str:
    ordered = sorted(values)
    low, high = f"{ordered[0]:.6g}", f"{ordered[-1]:.6g}"
    return low if low == high else tr("{low} to {high}", low=low, high=high)
