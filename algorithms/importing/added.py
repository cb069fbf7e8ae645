"""The input's points with anomalies added, coloured by one of them."""

from __future__ import annotations

import numpy as np

from ...numerics.progress import Progress
from ...reports.palette import equal_area_breaks
from ..inputs.stations import Points
from ..job import Job
from ..outputs.layers import write_extended
from ..outputs.look import Look, Style


def deliver_added(
    job: Job,
    points: Points,
    columns: dict[str, np.ndarray],
    shown: str,
    title: str,
    unit: str,
    progress: Progress,
) -> None:
    job.tell(title, f"{np.nanmin(columns[shown]):.2f} … {np.nanmax(columns[shown]):.2f} {unit}")
    spread = {name: points.for_every_row(values) for name, values in columns.items()}
    names = write_extended(job, "OUTPUT", points.table, spread, progress)
    style = Style(Look.VALUES, equal_area_breaks(columns[shown]), (names[shown],), unit)
    job.outputs.present("OUTPUT", f"{points.table.source.sourceName()}: {title}", style)
