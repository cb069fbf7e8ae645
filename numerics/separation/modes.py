"""Two-dimensional empirical mode decomposition, with envelopes from order-statistics filters.

Each mode is what is left when the mean of the upper and lower envelopes is sifted out. The
envelopes' window is the spacing of the extrema, so the data set the scales.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter, minimum_filter, uniform_filter
from scipy.spatial import cKDTree

from ..data import PlaneGrid
from ..fourier.pipeline import levelled_canvas
from ..parallel import each
from ..progress import Progress, portion

MOST_MODES = 12
_SIFTS = 3
_LEAST_GROWTH = 1.6
# Modes whose extrema are farther apart than this share of the grid's width count as regional.
_REGIONAL_SHARE = 0.2


@dataclass(frozen=True, eq=False)
class Modes:
    bands: list[np.ndarray]  # finest first, and the residue last; they add up to the grid
    windows: list[float]  # of each mode, in metres
    usual_scale: float  # up to which they are residual by default

    @property
    def local(self) -> int:
        return self.count_up_to(self.usual_scale)

    def count_up_to(self, scale: float) -> int:
        return max(1, sum(window <= scale for window in self.windows))

    def regional(self, local: int) -> np.ndarray:
        return np.sum(self.bands[local:], axis=0)


def decompose(grid: PlaneGrid, progress: Progress) -> Modes:
    shape, known = np.array(grid.values.shape), np.isfinite(grid.values)
    canvas = levelled_canvas(grid, np.maximum(shape / 5, 8), portion(progress, 0, 0.1))[0]
    own, residue = (slice(shape[0]), slice(shape[1])), grid.values.astype(float)
    bands: list[np.ndarray] = []
    windows: list[float] = []
    while len(bands) < MOST_MODES:
        least = _LEAST_GROWTH * windows[-1] if windows else 3 * float(grid.steps.max())
        # A lone peak has no neighbour, and is sifted out by the growing window.
        window = max(
            least,
            min(_extrema_spacing(canvas[own], known, grid.steps), max(2 * least, grid.size / 20)),
        )
        if windows and window > grid.size / 2:
            break
        share = portion(progress, 1 - 0.9 * 0.8 ** len(bands), 1 - 0.9 * 0.8 ** (len(bands) + 1))
        size = [2 * round(window / step / 2 - 0.25) + 1 for step in map(float, grid.steps)]
        mode = canvas.copy()
        for sift in range(_SIFTS):
            share(sift / _SIFTS)
            mode -= _mean_envelope(mode, size)
        canvas -= mode
        bands.append(np.where(known, mode[own], np.nan))
        residue -= bands[-1]
        windows.append(window)
    return Modes([*bands, residue], windows, _REGIONAL_SHARE * grid.size)


def _mean_envelope(values: np.ndarray, size: list[int]) -> np.ndarray:
    upper, lower = each(
        lambda pick: pick(values, size, mode="wrap"), [maximum_filter, minimum_filter]
    )
    # Twice, since one pass of a square window leaves its corners in the map.
    return uniform_filter(uniform_filter((upper + lower) / 2, size, mode="wrap"), size, mode="wrap")


def _extrema_spacing(values: np.ndarray, known: np.ndarray, steps: np.ndarray) -> float:
    """The median distance from a peak to the next peak, or from a trough to the next trough."""
    distances = []
    for signed in (values, -values):
        peaks = known & (signed == maximum_filter(signed, 3)) & (signed > minimum_filter(signed, 3))
        places = np.argwhere(peaks[1:-1, 1:-1]) * steps
        if len(places) > 1:
            tree = cKDTree(places, balanced_tree=False, compact_nodes=False)
            distances.append(tree.query(places[:: len(places) // 5000 + 1], 2)[0][:, 1])
    return float(np.median(np.concatenate(distances))) if distances else np.inf
