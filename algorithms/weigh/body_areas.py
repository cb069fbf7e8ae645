"""An area to weigh around each located body."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...formats.coordinates import true_north
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.locating.bodies import Located, straight_body
from ..inputs.drawings import adopt_shapes
from ..inputs.frames import warn_if_one_lacks_a_crs
from ..inputs.planes import InputPlane
from ..inputs.table import field_name, open_source, read_table
from ..job import Job

MOST_BODIES = 30
_MOST_READ = 10_000
# A circle of this many depths catches 63 % of a compact body's field.
_DEPTHS = 2.5


def adopt_body_areas(job: Job, plane: InputPlane) -> list[Located]:
    """Let circles around BODIES, cut by each other and the grid's edge, stand for AREA.

    Gives the bodies that lie under the grid, or near it.
    """
    job.refuse_both("AREA", "BODIES")
    if not job.given("BODIES"):
        return []
    source = open_source(job, "BODIES")
    if source.featureCount() > _MOST_READ:
        raise InputError(tr("Those are too many to be bodies. Run “Cluster poles into bodies”."))
    names = [field_name(source, name) for name in ("depth", "mass_kg")]
    names += [name for name in ("length", "azimuth", "body") if name in source.fields().names()]
    table = read_table(job, "BODIES", source, names, lambda _: job.progress(0))
    warn_if_one_lacks_a_crs(job, source.sourceName(), table.crs, plane.frame)
    centres = np.column_stack(plane.frame.enter(table.xyz[:, 0], table.xyz[:, 1], table.crs))
    depth, mass = (table.numbers[name] for name in names[:2])
    usable = np.flatnonzero(np.isfinite(centres.sum(axis=1) + mass) & (depth > 0) & (mass != 0))
    if not len(usable):
        job.warn(tr("There are no bodies, so the whole grid is weighed."))
        return []
    if len(usable) > MOST_BODIES:
        job.warn(tr("Only the {count} heaviest bodies are weighed.", count=MOST_BODIES))
    kept = np.sort(usable[np.argsort(-np.abs(mass[usable]))[:MOST_BODIES]])
    length, azimuth = (
        np.nan_to_num(table.numbers.get(name, np.zeros(len(depth))))
        for name in ("length", "azimuth")
    )
    reach = _DEPTHS * depth + length / 2
    edge = zip(*plane.raster.lattice.outline())
    grid = QgsGeometry.fromMultiPointXY([QgsPointXY(*map(float, xy)) for xy in edge]).convexHull()
    shapes = []
    for place in range(len(kept)):
        ring = _outline(centres[kept], reach[kept], place)
        corners = zip(*plane.frame.leave(ring[:, 0], ring[:, 1], plane.raster.lattice.crs))
        shape = QgsGeometry.fromPolygonXY([[QgsPointXY(*map(float, xy)) for xy in corners]])
        shapes.append(
            shape.intersection(grid) if shape.overlaps(grid) or shape.contains(grid) else shape
        )
    numbers = np.nan_to_num(table.numbers.get("body", np.arange(len(depth)) + 1))[kept]
    adopt_shapes(job, "AREA", source.sourceName(), shapes, {"body": numbers.astype(int)})
    points = np.column_stack([centres, -depth])
    azimuth += true_north(plane.frame, *centres[usable].mean(axis=0))
    near = np.abs(plane.grid.cells_at(*centres[usable].T).T / plane.grid.values.shape - 0.5) < 0.75
    return [
        straight_body(points[row], mass[row], length[row], azimuth[row], row)
        for row in usable[near.all(axis=1)]
    ]


def _outline(centres: np.ndarray, reach: np.ndarray, own: int) -> np.ndarray:
    """The ground between two bodies is shared in the ratio of their reaches."""
    angles = np.linspace(0, 2 * np.pi, 96, endpoint=False)
    rays = np.column_stack([np.cos(angles), np.sin(angles)])
    radii = np.full(len(rays), reach[own])
    for other in np.flatnonzero(np.arange(len(reach)) != own):
        border = (centres[other] - centres[own]) * reach[own] / (reach[own] + reach[other])
        ahead = rays @ border
        radii[ahead > 0] = np.minimum(radii[ahead > 0], border @ border / ahead[ahead > 0])
    return centres[own] + radii[:, None] * rays
