"""Find the stations that disagree with their neighbours."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..progress import Progress, silent
from .fit import Fit

_THRESHOLD = 5.0
_NEIGHBOURS = 16
_MEDIAN_TO_DEVIATION = 1.4826
_STATIONS_AT_ONCE = 100_000


def suspect_stations(fit: Fit, progress: Progress = silent) -> tuple[np.ndarray, np.ndarray]:
    """Each station's misfit in standard deviations, and whether it is suspect.

    A lone station pulls the fit towards itself, so residuals are divided by √(1 − leverage).
    A suspect stands out from the whole survey and from its neighbours, and is the worst among
    them: a sharp anomaly raises many misfits at once, and a bad reading spoils those beside it.
    """
    readings = fit.survey.readings
    misfit = fit.residuals * np.sqrt(readings.weights / np.maximum(1 - fit.leverage, 1e-9))
    usual = _MEDIAN_TO_DEVIATION * np.median(np.abs(misfit))
    score = misfit / max(
        usual, 1e-4 * readings.values.std(), 1e-9 * np.abs(readings.values).max(), 1e-300
    )
    size, suspect = np.abs(score), np.zeros(len(score), bool)
    candidates = np.flatnonzero(size > _THRESHOLD)
    # A tree over a whole airborne survey could not be cancelled, so it is built strip by strip.
    east = readings.points[:, 0]
    strips = np.quantile(east, np.linspace(0, 1, 2 + len(east) // (10 * _STATIONS_AT_ONCE)))
    for done, (west_edge, east_edge) in enumerate(zip(strips, strips[1:])):
        members = np.flatnonzero((east >= west_edge) & (east <= east_edge))
        tree = cKDTree(readings.points[members, :2], balanced_tree=False, compact_nodes=False)
        here = candidates[(east[candidates] >= west_edge) & (east[candidates] <= east_edge)]
        for start in range(0, len(here), _STATIONS_AT_ONCE):
            progress(done / (len(strips) - 1))
            part = here[start : start + _STATIONS_AT_ONCE]
            near = size[members[tree.query(readings.points[part, :2], min(_NEIGHBOURS, tree.n))[1]]]
            local = _MEDIAN_TO_DEVIATION * np.median(near, axis=1)
            suspect[part] = (size[part] >= near.max(axis=1)) & (
                size[part] > 0.6 * _THRESHOLD * local
            )
    return score, suspect
