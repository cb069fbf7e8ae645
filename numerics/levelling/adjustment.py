"""Fit the field, the lines' errors and the lag in turn, each on what the others leave."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..parallel import single_threaded_blas
from ..progress import Progress, equal_stages, silent, stages
from .field import LocalField, trust
from .lag import Lag, LagSearch, without_lag
from .line_errors import Cause, LineErrors
from .nodes import LineNodes, line_spacing, spikes_in, thinned
from .tracks import LinePass

# The line errors' matrices are dense: their time goes as the cube of this.
MOST_LINES = 1500
# The patches' powers have then gone as far as helps; further rounds begin to fit the noise.
_ROUNDS = 8
# A large survey gets fewer, to visit no more than so many nodes. Its long lines need them less.
_MOST_VISITS = 240_000
_FIRST_REWEIGHINGS = 3  # large errors are mistrusted at first, and come out by degrees
_LAG_ROUNDS = (0, 1, 3, 5)
_LAG_DROPPED = 3  # a lag that is not significant by this round is taken as none
_FLAT = 1e-12  # of the values' size: what is left of a plane after rounding


@dataclass(frozen=True, eq=False)
class Adjustment:
    """All in the values' unit, unless said otherwise.

    Attributes
    ----------
    line_error, deviation : ndarray, shape (readings,)
        To be subtracted, with a mean of 0; and its standard deviation. NaN off the lines.
    lag_error : ndarray, shape (readings,)
        To be subtracted too. 0 off the lines.
    offsets, drifts, deviations : ndarray, shape (lines,)
        Each line's error at its middle, the change from its start to its end, and the first's
        standard deviation.
    heading : float
        The RMS of the part of the offsets that goes with the direction of travel.
    tares : list of (int, float)
        The line after which the level stepped, and by how much.
    lag : Lag or None
        As estimated, whether or not that is significant. None if it was given.
    lag_applied : float
    spikes : ndarray of bool, shape (readings,)
    spacing, step : float
        Between lines and between nodes, in metres.
    """

    line_error: np.ndarray
    deviation: np.ndarray
    lag_error: np.ndarray
    offsets: np.ndarray
    drifts: np.ndarray
    deviations: np.ndarray
    heading: float
    tares: list[tuple[int, float]]
    lag: Lag | None
    lag_applied: float
    spikes: np.ndarray
    spacing: float
    step: float


@single_threaded_blas()
def adjust(
    points: np.ndarray,
    values: np.ndarray,
    lines: list[LinePass],
    speeds: np.ndarray,
    lag: float | None = None,
    progress: Progress = silent,
) -> Adjustment:
    """Find the errors of two or more lines.

    Parameters
    ----------
    points : ndarray, shape (readings, 3)
        Easting, northing and height, in metres.
    values : ndarray, shape (readings,)
    lines : list of LinePass
        In the order in which they were made.
    speeds : ndarray, shape (lines,)
        The metres by which a lag of 1 moves each line's readings.
    lag : float
        Positive if a reading belongs behind its stated place. By default it is estimated.
    """
    thinning, fitting, applying = stages(progress, 0.05, 0.97)
    points = points - points.mean(axis=0)
    spacing, spikes = line_spacing(points[:, :2], lines), np.zeros(len(values), bool)
    for line in lines:
        thinning(0)
        spikes[line.rows] = spikes_in(values[line.rows])
    nodes = thinned(points, values, ~spikes, lines, spacing, thinning)
    errors = LineErrors(nodes, lines, spacing)
    found, applied = _fit(nodes, errors, speeds, lag, fitting)

    counts = np.array([len(line.rows) for line in lines])
    offsets, drifts, covariances = errors.about_their_mean(counts)
    line_error, deviation = np.full((2, len(values)), np.nan)
    lag_error = np.zeros(len(values))
    for number, line in enumerate(lines):
        applying(number / len(lines))
        terms = np.vander((line.along - line.length / 2) / errors.usual_length, 2, True)
        line_error[line.rows] = offsets[number] + drifts[number] * terms[:, 1]
        variances = np.einsum("ni,ij,nj->n", terms, covariances[number], terms)
        deviation[line.rows] = np.sqrt(np.maximum(variances, 0))
        if metres := applied * speeds[number]:
            own = values[line.rows]
            lag_error[line.rows] = own - without_lag(line, own, metres)
    return Adjustment(
        line_error=line_error,
        deviation=deviation,
        lag_error=lag_error,
        offsets=offsets,
        drifts=drifts * [line.length / errors.usual_length for line in lines],
        deviations=np.sqrt(np.maximum(covariances[:, 0, 0], 0)),
        heading=float(errors.unknowns(Cause.HEADING)[: len(lines)].std()),
        tares=errors.tares(),
        lag=found,
        lag_applied=applied,
        spikes=spikes,
        spacing=spacing,
        step=nodes.step,
    )


def _fit(
    nodes: LineNodes,
    errors: LineErrors,
    speeds: np.ndarray,
    given: float | None,
    progress: Progress,
) -> tuple[Lag | None, float]:
    """Teach `errors`. Returns the lag as estimated, and as applied."""
    plane = np.column_stack([np.ones(len(nodes.values)), nodes.points[:, :2]])
    values = nodes.values - plane @ np.linalg.lstsq(plane, nodes.values, rcond=None)[0]
    if values.std() <= _FLAT * np.abs(nodes.values).max():
        return None, given or 0.0
    field = LocalField(nodes, values.var())
    search = LagSearch(nodes, speeds, field)
    lag, found, left = given or 0.0, None, values
    field.points = search.places(lag)
    rounds = int(np.clip(_MOST_VISITS // len(values), _LAG_DROPPED + 1, _ROUNDS))
    for done, watch in enumerate(equal_stages(progress, rounds)):
        learning, localising, solving, searching = stages(watch, 0.1, 0.8, 0.9)
        # The second time, the stripes and the lag no longer pass for shallow sources.
        if done < 2:
            field.learn(left, learning)
        # Localised too soon, the field would take a bad line or a tare for rough ground.
        whitener = field.localise(left, localising) if done else field.whitener(localising)
        design = whitener @ errors.design
        for reweighing in equal_stages(solving, 1 if done else _FIRST_REWEIGHINGS):
            weighted = design.multiply(trust(whitener @ left)[:, None]).T.tocsr()
            errors.fit((weighted @ design).toarray(), weighted @ (whitener @ values), reweighing)
            left = values - errors.design @ errors.unknowns(*Cause)
        if given is None and speeds.any() and done in _LAG_ROUNDS and (lag or done <= _LAG_DROPPED):
            found = search.refined(lag if done else search.roughly(left, searching), left)
            lag = found.value if found.significant or done < _LAG_DROPPED else 0.0
            field.points = search.places(lag)
    return found, lag
