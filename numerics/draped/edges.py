"""What lies beyond a grid: a guess at its field, and where the lack of it shows."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import binary_erosion, binary_fill_holes, distance_transform_edt

from ..background import Background
from ..blocks import block_means, block_numbers
from ..data import DrapedGrid, Sources, Stations
from ..equivalent.fit import fit_survey
from ..equivalent.survey import Survey, examine
from ..errors import InputError
from ..progress import Progress

_BLOCKS_ACROSS = 18
_DAMPING = 0.003
# Beyond a straight edge this many lifts away lies a tenth of what decides the field.
RIM_IN_LIFTS = 3.0


def regional_sources(
    grid: DrapedGrid, survey: Survey, background: Background, progress: Progress
) -> Sources | None:
    """A few deep sources for the long wavelengths, whose field goes on beyond the grid."""
    points, values = survey.readings.points, survey.readings.values
    width = max(survey.pattern.size / _BLOCKS_ACROSS, 2 * max(grid.steps))
    block = block_numbers(points[:, :2], width)
    means = block_means(np.column_stack([points, values]), block, np.ones(len(values)))
    # They must pass well under every valley that the means smooth away.
    depth = max(2 * width, 2.5 * float((means[block, 2] - points[:, 2]).max()))
    try:
        coarse = examine(Stations(*means.T), warn=lambda _: None)
        return fit_survey(
            coarse, depth, _DAMPING, None, None, progress, lambda _: None, 0, background
        ).sources
    except InputError:
        return None  # too small a grid to have long wavelengths


def distance_from_edge(grid: DrapedGrid) -> np.ndarray:
    """In metres, to the outline. Holes within it do not count."""
    inside = np.pad(binary_fill_holes(grid.known), 1)
    return distance_transform_edt(inside, grid.steps)[1:-1, 1:-1] - min(grid.steps) / 2


def share_at_edge(grid: DrapedGrid, background: float) -> float:
    """The anomaly's size along the outline over its size in the whole grid, by peak or by RMS."""
    inside = binary_fill_holes(grid.known)
    everywhere = np.abs(grid.values[grid.known] - background)
    edge = np.abs(grid.values[grid.known & ~binary_erosion(inside)] - background)
    if everywhere.max() <= 1e-12 * abs(background):
        return 0.0
    rms = np.sqrt(np.mean(edge**2) / np.mean(everywhere**2))
    return float(max(rms, edge.max() / everywhere.max()))
