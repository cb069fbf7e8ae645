"""An area to weigh around each located body."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull

from ...formats.rasters.lattice import Lattice
from ...i18n import tr
from ...numerics.errors import InputError
from ..data.features import Features, polygon
from ..data.tables import Table
from ..support.notes import note
from ..support.planes import Plane
from ..support.run import Run

BODY_NUMBERS = ("depth", "mass_kg", "length", "body")
MOST_BODIES = 30
_MOST_ROWS = 10_000
# A circle of this many depths catches 63 % of a compact body's field.
_DEPTHS = 2.5
_CORNERS = 96


def require_few_bodies(count: int) -> None:
    if count > _MOST_ROWS:
        raise InputError(tr("Those are too many to be bodies. Run “Cluster poles into bodies”."))


def whole_grid(lattice: Lattice) -> Features:
    corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]) * (lattice.rows, lattice.columns)
    return Features([[polygon(np.column_stack(lattice.at(*corners.T - 0.5)))]], crs=lattice.crs)


def around_bodies(bodies: Table, plane: Plane, run: Run) -> tuple[Features | None, np.ndarray]:
    """Circles, cut by each other and the grid's edge; and the east, north and depth of each."""
    require_few_bodies(len(bodies))
    depth, mass, xyz = bodies.numbers("depth"), bodies.numbers("mass_kg"), bodies.xyz
    run.compare_crs(bodies.name, bodies.crs, plane.frame)
    centres = np.column_stack(plane.frame.enter(xyz[:, 0], xyz[:, 1], bodies.crs))
    usable = np.flatnonzero(np.isfinite(centres.sum(axis=1) + mass) & (depth > 0) & (mass != 0))
    if not len(usable):
        run.warn(tr("There are no bodies, so the whole grid is weighed."))
        return None, np.empty((0, 3))
    if len(usable) > MOST_BODIES:
        note(tr("Only the {count} heaviest bodies are weighed.", count=MOST_BODIES), run)
    kept = np.sort(usable[np.argsort(-np.abs(mass[usable]))[:MOST_BODIES]])

    def column(name: str, default: np.ndarray) -> np.ndarray:
        return np.nan_to_num(bodies.numbers(name)) if name in bodies.columns else default

    length = column("length", np.zeros(len(bodies)))
    reach, crs = _DEPTHS * depth + length / 2, plane.lattice.crs
    edge = np.column_stack(plane.lattice.outline())
    hull, shapes = edge[ConvexHull(edge - edge[0]).vertices], []
    for place in range(len(kept)):
        ring = _outline(centres[kept], reach[kept], place)
        ring = _clipped(np.column_stack(plane.frame.leave(ring[:, 0], ring[:, 1], crs)), hull)
        shapes.append([polygon(np.vstack([ring, ring[:1]]))])
    numbers = column("body", np.arange(len(bodies)) + 1)[kept].astype(int)

    places = np.column_stack([centres, depth])[kept]
    return Features(shapes, {"body": numbers}, crs, bodies.name), places


def _outline(centres: np.ndarray, reach: np.ndarray, own: int) -> np.ndarray:
    """The ground between two bodies is shared in the ratio of their reaches."""
    angles = np.linspace(0, 2 * np.pi, _CORNERS, endpoint=False)
    rays = np.column_stack([np.cos(angles), np.sin(angles)])
    radii = np.full(len(rays), reach[own])
    for other in np.flatnonzero(np.arange(len(reach)) != own):
        border = (centres[other] - centres[own]) * reach[own] / (reach[own] + reach[other])
        ahead = rays @ border
        radii[ahead > 0] = np.minimum(radii[ahead > 0], border @ border / ahead[ahead > 0])
    return centres[own] + radii[:, None] * rays


def _clipped(ring: np.ndarray, hull: np.ndarray) -> np.ndarray:
    """To an anticlockwise convex hull, side by side. A ring that is wholly outside stays whole."""
    inner = ring
    for start, end in zip(hull, np.roll(hull, -1, axis=0)):
        (run_x, run_y), offsets = end - start, inner - start
        inset = run_x * offsets[:, 1] - run_y * offsets[:, 0]
        corners = []
        for before, here in zip(np.roll(np.arange(len(inner)), 1), range(len(inner))):
            if (inset[before] >= 0) != (inset[here] >= 0):
                share = inset[before] / (inset[before] - inset[here])
                corners.append(inner[before] + share * (inner[here] - inner[before]))
            if inset[here] >= 0:
                corners.append(inner[here])
        if len(corners) < 3:
            return ring
        inner = np.array(corners)
    return inner
