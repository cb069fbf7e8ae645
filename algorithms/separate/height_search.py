"""The steps of lodeline:optimumheight."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...formats.rasters.surface import RasterSurface
from ...i18n import tr
from ...numerics.fourier.filters import upward
from ...numerics.fourier.pipeline import Spectrum
from ...numerics.polygons import along
from ...numerics.resampling import bilinear
from ...numerics.separation.optimum import Curve, correlations, search_heights, thinned
from ...reports.spectra import add_optimum
from ..inputs.drawings import read_parts
from ..inputs.frames import warn_if_one_lacks_a_crs
from ..inputs.grids import open_raster
from ..inputs.planes import InputPlane
from ..job import Job
from ..outputs.layers import write_table
from .base import deliver_separation


def find_optimum(job: Job) -> dict[str, Any]:
    plane = InputPlane(job, 38, job.step(0, 0.1, tr("Reading the grid")))
    grid = plane.grid
    heights = search_heights(grid, *map(job.number, ("MIN_HEIGHT", "MAX_HEIGHT", "STEP")))
    for name, value in (
        ("MIN_HEIGHT", heights[0]),
        ("MAX_HEIGHT", heights[-1]),
        ("STEP", heights[1] - heights[0]),
    ):
        job.setting(name, float(value))
    if job.number("PRE_CONTINUATION"):
        heights = heights + job.setting("PRE_CONTINUATION")

    lines = [
        along(part.rings[0], float(grid.steps.min()))
        for part in read_parts(job, "PROFILE", plane.frame)
    ]
    if lines:
        easting, northing = np.vstack(lines).T
    else:
        indices = (
            thinned(np.broadcast_to(i, grid.values.shape))
            for i in np.indices(grid.values.shape, sparse=True)
        )
        easting, northing = grid.places(*(index.ravel() for index in indices))
    cells, known = grid.cells_at(easting, northing), None
    if job.given("KNOWN_REGIONAL"):
        raster = open_raster(job, "KNOWN_REGIONAL")
        warn_if_one_lacks_a_crs(job, raster.name, raster.lattice.crs, plane.frame)
        job.tell(job.label("KNOWN_REGIONAL"), f"“{raster.name}”")
        known = RasterSurface(raster.path, plane.frame, raster.band, 0, raster.lattice.crs)(
            easting, northing
        )

    def pick(values: np.ndarray) -> np.ndarray:
        return bilinear(values, cells) if lines else thinned(values).ravel()

    spectrum = Spectrum(grid, job.step(0.1, 0.25, tr("Filtering")), float(heights[-1]))
    curve = correlations(
        spectrum, heights, pick, known, job.switch("REMOVE_LEVEL"), job.step(0.25, 0.8)
    )
    _tell(job, curve)
    if job.outputs.wants("CURVE"):
        _write_curve(job, curve, plane.name)
    job.sections.append(lambda page: add_optimum(page, curve))
    regional = spectrum.filtered(upward(curve.best), job.step(0.8, 0.85))
    deliver_separation(job, plane, regional, job.step(0.85, 1, tr("Writing the results")))
    return {"HEIGHT": curve.best, "CHORD_HEIGHT": curve.by_chord()}


def _tell(job: Job, curve: Curve) -> None:
    job.settings["HEIGHT"] = repr(curve.best)
    job.tell(tr("Optimum height (m)"), f"{curve.best:g}")
    limits, answers = curve.by_range()
    half = int(np.searchsorted(limits, (curve.heights[0] + curve.heights[-1]) / 2 - 1e-9))
    job.tell(
        tr("By the chord"),
        tr(
            "{height:g} m; {other:g} m if the search stops at {limit:g} m",
            height=curve.by_chord(),
            other=answers[half],
            limit=limits[half],
        ),
    )
    if curve.with_known is not None and curve.best in curve.heights[[0, -1]]:
        job.warn(tr("The best height is at an end of the range. Widen the range, and run again."))


def _write_curve(job: Job, curve: Curve, name: str) -> None:
    parts = {"successive": curve.successive, "chord": curve.chord(), "deviation": curve.deviation}
    columns = {
        "height": curve.heights,
        **{key: np.append(part, np.nan) for key, part in parts.items()},
    }
    if curve.with_known is not None:
        columns["with_known"] = curve.with_known
    write_table(job, "CURVE", columns, tr("Correlations of {name}", name=name), job.step(0.8, 0.8))
