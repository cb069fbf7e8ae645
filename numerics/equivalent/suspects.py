"""Find the stations that disagree with their neighbours."""

from __future__ import annotations

import numpy as np

from ..neighbours import kd_tree
from ..precision import TINY
from ..progress import Progress, silent
from .fit import Fit

# In standard deviations. Normal noise passes it at one station in 1.7 million.
_THRESHOLD = 5.0
# The same in the deviations of the neighbours alone, which the bad reading has itself raised.
_LOCAL_THRESHOLD = 3.0
# With the station itself. More give a steadier deviation, and let one suspect hide another.
_NEIGHBOURS = 16
# A normal distribution's standard deviation over its median absolute deviation.
_MEDIAN_TO_DEVIATION = 1.4826
# The deviation is at least these shares of the data's spread and of their level. Otherwise data
# without noise would have suspects made of rounding error.
_LEAST_OVER_SPREAD, _LEAST_OVER_LEVEL = 1e-4, 1e-9
# The least 1 − leverage, for a station that the fit passes through exactly.
_LEAST_FREEDOM = 1e-9
# These bound the longest steps that cannot be cancelled: building a tree, and searching it.
_STATIONS_IN_STRIP, _STATIONS_AT_ONCE = 1_000_000, 100_000


def suspect_stations(fit: Fit, progress: Progress = silent) -> tuple[np.ndarray, np.ndarray]:
    """Find the stations that the fit cannot reconcile with their neighbours.

    A lone station pulls the fit towards itself, so the score is the studentised residual::

        score = residual · √(weight / (1 − leverage)) / σ

    where σ is 1.4826 times the median size of the numerator. A suspect scores over 5, is the
    worst of the 16 stations nearest to it, and passes three times their own σ. The last two tests
    are there because a sharp anomaly raises many misfits at once, and a bad reading spoils those
    beside it.

    Parameters
    ----------
    fit : Fit

    Returns
    -------
    score : ndarray, shape (n,)
        In standard deviations. Positive where a station reads above the fit.
    suspect : ndarray of bool, shape (n,)
    """
    readings = fit.survey.readings
    freedom = np.maximum(1 - fit.leverage, _LEAST_FREEDOM)
    misfit = fit.residuals * np.sqrt(readings.weights / freedom)
    deviation = max(
        _MEDIAN_TO_DEVIATION * np.median(np.abs(misfit)),
        _LEAST_OVER_SPREAD * readings.values.std(),
        _LEAST_OVER_LEVEL * np.abs(readings.values).max(),
        TINY,
    )
    score = misfit / deviation
    return score, _local_outliers(readings.points[:, :2], np.abs(score), progress)


def _local_outliers(plan: np.ndarray, size: np.ndarray, progress: Progress) -> np.ndarray:
    outlier = np.zeros(len(size), bool)
    east = plan[:, 0]
    strips = 1 + len(east) // _STATIONS_IN_STRIP
    edges = np.quantile(east, np.linspace(0, 1, strips + 1))
    for done, (west_edge, east_edge) in enumerate(zip(edges, edges[1:])):
        members = np.flatnonzero((east >= west_edge) & (east <= east_edge))
        tree = kd_tree(plan[members])
        candidates = members[size[members] > _THRESHOLD]
        for start in range(0, len(candidates), _STATIONS_AT_ONCE):
            progress(done / strips)
            part = candidates[start : start + _STATIONS_AT_ONCE]
            _, neighbours = tree.query(plan[part], k=min(_NEIGHBOURS, tree.n))
            around = size[members[neighbours]]
            worst = size[part] >= around.max(axis=1)
            local_deviation = _MEDIAN_TO_DEVIATION * np.median(around, axis=1)
            outlier[part] = worst & (size[part] > _LOCAL_THRESHOLD * local_deviation)
    return outlier
