"""Gauss's theorem: the mass under a plane is ∬ g dA / 2πG.

An area catches only the share Ω/2π of that integral, Ω being the solid angle of its cells as the
source sees them, and it catches some of its neighbours' too. Both, and the level that g is counted
from, come from one fit of blocks and country rock; so the mass is that of the area's own blocks,
and its error covers the trade between level, depth and mass.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import ndimage

from ...i18n import tr
from ..background import Background
from ..data import PlaneGrid
from ..errors import InputError
from ..progress import Progress, silent, stages
from .block_fit import BlockFit
from .dipping_blocks import Block, Start
from .estimates import UNDECIDED, centre_of
from .least_mass import least_mass
from .patch import Patch
from .physics import MGAL_PER_KG
from .sampling import GridSampler
from .scales import spread_of
from .search import Findings, find_bodies

FEWEST_CELLS = 9
# Under one area and around it. More would only repeat what the country rock stands for.
_MOST_BLOCKS = 12
# In widths of the area: how far around it the grid is read, a likely depth for its body, and
# that of one whose anomaly would fill it.
_MARGIN, _LIKELY_DEPTH, _HIDDEN_DEPTH = 1.0, 0.25, 0.5
# Standard deviations, as shares: of a depth that the user gives, and of the mass that the blocks
# leave in a whole grid, whose depth is unknown.
_GIVEN_DEPTH_DOUBT, _UNEXPLAINED_DOUBT = 0.2, 0.5
# Highs and lows cancel if their sum is under this share of their sizes.
_MIXED = 0.5
_RADII = 24
# A point mass's depth over the full width of its anomaly at half the peak.
_DEPTH_PER_WIDTH = 0.5 / np.sqrt(2 ** (2 / 3) - 1)


def total_mass(excess: float, contrast: float, host: float) -> float:
    """Of the rock itself: what would be dug out."""
    return excess / contrast * (host + contrast)


@dataclass(frozen=True, eq=False)
class Weighed:
    """An area's mass, in kg, and the terms of Gauss's theorem.

    Attributes
    ----------
    patch : Patch
    own : list of Block
    background : Background
        About the area's middle.
    excess, uncertainty : float
    depth, depth_error : float
        Of the centre of mass. The error is NaN if the depth was given.
    least : float
        The least that the data require, where they cannot fix the mass; elsewhere NaN.
    peak, half_width : float
        The full width at half the peak.
    closed : bool
        Whether that contour lies inside the area.
    has_room : bool
        Whether the survey goes on where that contour leaves the area.
    """

    patch: Patch
    own: list[Block]
    background: Background
    excess: float
    uncertainty: float
    depth: float
    depth_error: float
    least: float = np.nan
    peak: float = 0.0
    half_width: float = 0.0
    closed: bool = True
    has_room: bool = False

    @property
    def area(self) -> float:
        return float(self.patch.area.sum())

    @property
    def centre(self) -> np.ndarray:
        return np.append(centre_of(self.own)[:2], -self.depth)

    @property
    def raw(self) -> float:
        return self.patch.integral

    @cached_property
    def share(self) -> float:
        return self._share_at(self.depth)

    @property
    def leaked(self) -> float:
        """The part of the integral that comes from neighbours and the country rock."""
        return self.raw - self.share * self.excess

    @property
    def mixed(self) -> bool:
        amounts = np.array([block.amount for block in self.own])
        return bool(abs(amounts.sum()) < _MIXED * np.abs(amounts).sum())

    @property
    def undecided(self) -> bool:
        return self.uncertainty > UNDECIDED * abs(self.excess)

    @property
    def quick(self) -> float:
        return self.peak * (_DEPTH_PER_WIDTH * self.half_width) ** 2 / MGAL_PER_KG

    def share_of_survey(self, grid: PlaneGrid) -> float:
        """The most that any outline could catch."""
        return replace(self, patch=Patch.of(grid, np.isfinite(grid.values), grid.values)).share

    def at_depth(self, depth: float) -> float:
        """The mass that gives the same integral from another depth."""
        return self.excess * self.share / self._share_at(depth)

    def at_level(self, level: float) -> float:
        """The same on another background."""
        change = (self.background.level - level) * self.area / (2 * np.pi * MGAL_PER_KG)
        return self.excess + change / self.share

    def by_radius(self) -> np.ndarray:
        """Rows: a radius about the centre, the plain mass within it, and that corrected.

        The correction is a single point's here, and the leak is taken as even.
        """
        point = Block.around(self.centre, 0, 1).as_point()
        distance = np.linalg.norm(self.patch.plan - self.centre[:2], axis=1)
        radii = np.linspace(np.sort(distance)[FEWEST_CELLS - 1], distance.max(), _RADII)
        parts = [self.patch[distance <= radius] for radius in radii]
        raw = np.array([part.integral for part in parts])
        leaks = np.array([part.area.sum() for part in parts]) * self.leaked / self.area
        return np.array([radii, raw, (raw - leaks) / [part.share_of(point) for part in parts]])

    def _share_at(self, depth: float) -> float:
        stretch = depth / -centre_of(self.own)[2]
        shares = [self.patch.share_of(block, stretch * block.depth) for block in self.own]
        return float(np.average(shares, weights=[abs(block.amount) for block in self.own]))


def weigh(
    grid: PlaneGrid,
    inside: np.ndarray | None = None,
    depth: float | None = None,
    background: float | None = None,
    progress: Progress = silent,
    known: tuple[Findings, np.ndarray] | None = None,
) -> Weighed:
    """Weigh the cells that are `inside`, or all. Gravity is in mGal.

    `known` is a search of the whole grid, with the place (2,) of the body that the area is for.
    """
    fitting, bounding = stages(progress, 0.9)
    whole = inside is None
    grid, inside = _surroundings(grid, np.isfinite(grid.values) if inside is None else inside)
    spread_of(grid)
    cells, outline = inside & np.isfinite(grid.values), ndimage.binary_fill_holes(inside)
    own = _known_body(grid, outline, *known) if known else []
    findings, own = (known[0], own) if known and own else _fit(grid, outline, background, fitting)

    anomaly = grid.values - findings.background.at(*grid.places(*np.indices(cells.shape)))
    patch = Patch.of(grid, cells, anomaly)
    middle = np.average(patch.plan, axis=0, weights=patch.area)
    weighed = _of_blocks(patch, findings, own, findings.background.recentred(middle))
    if any(block.start for block in own):
        weighed = _with_the_unseen(weighed, findings.fit)
    if whole and background is not None:
        weighed = _with_the_rest(weighed, findings.blocks)
    if weighed.uncertainty > abs(weighed.excess) and not weighed.mixed:
        # Not even the sign is sure.
        weighed = replace(weighed, least=0.0)
    elif weighed.undecided and not weighed.mixed and all(b in findings.fit.blocks for b in own):
        members = [findings.fit.blocks.index(block) for block in own]
        weighed = replace(weighed, least=least_mass(findings.fit, members, patch.plan, bounding))
    weighed = _with_crest(weighed, cells, anomaly, grid.cell)
    return weighed if depth is None else _at_given_depth(weighed, depth)


def _known_body(
    grid: PlaneGrid, outline: np.ndarray, findings: Findings, place: np.ndarray
) -> list[Block]:
    under = [body for body in findings.bodies if _is_under(grid, outline, body.centre)]
    distances = [np.linalg.norm(body.centre[:2] - place) for body in under]
    return under[np.argmin(distances)].blocks if under else []


def _fit(
    grid: PlaneGrid, outline: np.ndarray, level: float | None, progress: Progress
) -> tuple[Findings, list[Block]]:
    """And the blocks under the area. If none stands out, one is put at its strongest place."""
    seeking, insisting = stages(progress, 0.8)
    sampler = GridSampler(grid, level)
    plan = np.column_stack(grid.places(*np.nonzero(outline)))
    reach = _LIKELY_DEPTH * np.sqrt(len(plan)) * grid.cell
    hints = np.append(plan.mean(axis=0), reach)[None]
    findings = find_bodies(sampler, hints, most=_MOST_BLOCKS, progress=seeking)
    own = [block for block in findings.blocks if _is_under(grid, outline, block.centre)]
    if own:
        return findings, own
    points, misfit = findings.fit.observed.points, findings.fit.misfit
    within = np.flatnonzero(outline[_cells_at(grid, points)])
    place = hints[0, :2]
    if len(within):
        place = points[within[np.argmax(np.abs(misfit - np.median(misfit))[within])], :2]
    start = Start(np.append(place, np.nan), reach=reach / 2)
    findings = find_bodies(sampler, hints, [start], most=_MOST_BLOCKS, progress=insisting)
    return findings, [b for b in findings.blocks if b.start or _is_under(grid, outline, b.centre)]


def _cells_at(grid: PlaneGrid, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The nearest rows and columns."""
    row, column = np.rint(grid.cells_at(points[:, 0], points[:, 1])).astype(int)
    return np.clip(row, 0, len(grid.values) - 1), np.clip(column, 0, grid.values.shape[1] - 1)


def _is_under(grid: PlaneGrid, outline: np.ndarray, centre: np.ndarray) -> bool:
    cell = _cells_at(grid, centre[None])
    beyond = np.linalg.norm(centre[:2] - np.ravel(grid.places(*cell)))
    if (np.isfinite(grid.values) & ~outline).any():
        return bool(outline[cell][0] and beyond < grid.cell - centre[2])
    # With no readings around the area, a neighbour can be told only by lying well off the grid.
    return bool(beyond < grid.cell - centre[2])


def _of_blocks(
    patch: Patch, findings: Findings, own: list[Block], background: Background
) -> Weighed:
    """A body that lies partly under the area has that part of its error."""
    bodies = findings.bodies
    parts = np.array([sum(b.amount for b in body.blocks if b in own) for body in bodies])
    depth_errors = [body.centre_errors[2] for body in bodies]
    return Weighed(
        patch=patch,
        own=own,
        background=background,
        excess=float(parts.sum()),
        uncertainty=findings.error_of(np.sqrt(parts / [body.amount for body in bodies])),
        depth=float(-centre_of(own)[2]),
        depth_error=float(np.average(depth_errors, weights=np.abs(parts))),
    )


def _with_the_unseen(weighed: Weighed, fit: BlockFit) -> Weighed:
    """Where no body stood out, a broad one may still hide in the country rock."""
    source = np.append(weighed.background.centre, -_HIDDEN_DEPTH * np.sqrt(weighed.area))
    (amount,), (precision,), _ = fit.probe(source[None])
    variance = weighed.uncertainty**2 + amount**2 + 1 / precision
    return replace(weighed, uncertainty=float(np.sqrt(variance)))


def _with_the_rest(weighed: Weighed, blocks: list[Block]) -> Weighed:
    """On a known level all of a whole grid is anomaly, whether it stands out as a body or not."""
    explained = sum(block.amount * weighed.patch.share_of(block) for block in blocks)
    rest = (weighed.raw - explained) / weighed.share
    uncertainty = float(np.hypot(weighed.uncertainty, _UNEXPLAINED_DOUBT * rest))
    return replace(weighed, excess=weighed.excess + rest, uncertainty=uncertainty)


def _at_given_depth(weighed: Weighed, depth: float) -> Weighed:
    excess = weighed.at_depth(depth)
    by_depth = weighed.at_depth(depth * (1 + _GIVEN_DEPTH_DOUBT)) - excess
    by_fit = weighed.uncertainty * excess / weighed.excess
    uncertainty = float(np.hypot(by_depth, by_fit))
    return replace(weighed, excess=excess, uncertainty=uncertainty, depth=depth, depth_error=np.nan)


def _with_crest(weighed: Weighed, cells: np.ndarray, anomaly: np.ndarray, cell: float) -> Weighed:
    area = ndimage.binary_fill_holes(cells)
    rim = area & ~ndimage.binary_erosion(area)
    heights = np.where(cells, np.copysign(1, weighed.excess) * anomaly, -np.inf)
    top = np.unravel_index(np.argmax(heights), heights.shape)
    labels = ndimage.label(heights >= min(heights[top] / 2, heights[top]))[0]
    cap = ndimage.binary_fill_holes(labels == labels[top])
    width = 2 * np.sqrt(cap.sum() / np.pi) * cell
    beyond = ndimage.binary_dilation(cap) & ~area
    return replace(
        weighed,
        peak=float(anomaly[top]),
        half_width=width,
        closed=not (cap & rim).any(),
        has_room=bool(np.isfinite(anomaly[beyond]).any()),
    )


def _surroundings(grid: PlaneGrid, inside: np.ndarray) -> tuple[PlaneGrid, np.ndarray]:
    """The area and its margin, which shows the background and the neighbours."""
    if np.count_nonzero(inside & np.isfinite(grid.values)) < FEWEST_CELLS:
        raise InputError(
            tr(
                "The area holds under {least} cells with values. Draw a larger one.",
                least=FEWEST_CELLS,
            )
        )
    spans = [np.flatnonzero(inside.any(axis=1 - axis)) for axis in (0, 1)]
    margin = max(FEWEST_CELLS, int(_MARGIN * max(span[-1] - span[0] for span in spans)))
    rows, columns = (slice(max(span[0] - margin, 0), span[-1] + margin + 1) for span in spans)
    east, north = grid.places(np.array(rows.start), np.array(columns.start))
    part = PlaneGrid(grid.values[rows, columns], grid.basis, (float(east), float(north)))
    return part, inside[rows, columns]
