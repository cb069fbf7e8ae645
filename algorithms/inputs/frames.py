"""The CRS that a job works in."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.coordinates import Frame, choose_frame, labelled_frame
from ...formats.rasters.lattice import Lattice
from ...i18n import tr
from ...numerics.errors import InputError
from ..job import Job, wkt_of

_FINEST_CELL = 0.05  # metres


def working_frame(job: Job, x: np.ndarray, y: np.ndarray, own: Any) -> Frame:
    """For places in the QGIS CRS `own`. The CRS parameter overrides the choice."""
    frame = choose_frame(x, y, wkt_of(own), job.crs("CRS"), job.warn)
    name = frame.name or tr("none")
    if wkt_of(own) and not job.given("CRS") and own.authid() and own.authid() not in frame.name:
        name = tr("{crs}, projected from {own} to keep distances true", crs=name, own=own.authid())
    job.tell(tr("CRS"), name)
    return frame


def raster_frame(job: Job, lattice: Lattice, name: str = "INPUT") -> Frame:
    x, y = lattice.outline()
    cell = np.hypot(*np.diff(lattice.at(np.zeros(2), np.arange(2))))[0]
    like_degrees = cell < _FINEST_CELL and np.abs(x).max() <= 360.5 and np.abs(y).max() <= 90.5
    if like_degrees and not labelled_frame(lattice.crs).in_degrees:
        raise InputError(
            tr(
                "The grid's coordinates look like degrees, but its CRS does not say so. Set the "
                "layer's CRS, for example to EPSG:4326."
            )
        )
    return working_frame(job, x, y, job.read("RasterLayer", name).crs())


def warn_if_one_lacks_a_crs(job: Job, layer: str, crs: str, frame: Frame) -> None:
    if bool(crs) != bool(frame.wkt):
        job.warn(
            tr(
                "Only one of “{layer}” and the survey has a CRS, so they are taken to share it.",
                layer=layer,
            )
        )
