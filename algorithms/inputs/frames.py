"""The CRS that a job works in."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.coordinates import Frame, choose_frame
from ...i18n import tr
from ..job import Job, wkt_of


def working_frame(job: Job, x: np.ndarray, y: np.ndarray, own: Any) -> Frame:
    """For places in the QGIS CRS `own`. The CRS parameter overrides the choice."""
    frame = choose_frame(x, y, wkt_of(own), job.crs("CRS"), job.warn)
    name = frame.name or tr("none")
    if wkt_of(own) and not job.given("CRS") and own.authid() and own.authid() not in frame.name:
        name = tr("{crs}, projected from {own} to keep distances true", crs=name, own=own.authid())
    job.tell(tr("CRS"), name)
    return frame


def warn_if_one_lacks_a_crs(job: Job, layer: str, crs: str, frame: Frame) -> None:
    if bool(crs) != bool(frame.wkt):
        job.warn(
            tr(
                "Only one of “{layer}” and the survey has a CRS, so they are taken to share it.",
                layer=layer,
            )
        )
