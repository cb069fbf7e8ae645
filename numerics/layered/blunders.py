"""Tell the readings that are wrong from those over a small, shallow body."""

from __future__ import annotations

import numpy as np

from ..precision import TINY, TINY_LENGTH
from ..products import product
from ..summation.kernel import vertical_pulls
from .inference import Weighing

# In standard deviations. Normal noise passes it at one reading in 1.7 million.
THRESHOLD = 5.0
# A normal distribution's standard deviation over its median absolute deviation.
MEDIAN_TO_DEVIATION = 1.4826
# The readings around a suspect that say how rough the field is there. More give a steadier
# figure, and reach beyond a small body.
_NEIGHBOURS = 8
# So many suspects together, counting the one in question, are an anomaly.
SEVERAL = 3
# Beyond this share of a tile, it is the model that is wrong.
_MOST_SUSPECTS = 0.15
# Scores count as spread by at least this, or readings without noise would have blunders made of
# rounding error.
_LEAST_SPREAD = 0.3
# A blunder's variance over its squared error, which leaves it no pull on the fit.
_DISTRUST = 100.0
# The small bodies that are tried. Their depths are these shares of the distance to the second
# neighbour, which then sees a seventh of the anomaly or more; and they lie under the suspect, or
# these shares of the way to one of so many neighbours.
_BODY_DEPTHS, _BODY_SHIFTS, _BODY_DIRECTIONS = np.array([0.6, 1, 1.6]), np.array([0.2, 0.4]), 4
_BODY_DROPS = _BODY_DEPTHS[:, None, None] * (0, 0, 1)
# The χ² by which the best of them must beat a lone error, for the freedom of its place.
_BODY_MARGIN = 3.0


def blunder_variances(
    weighing: Weighing, points: np.ndarray, provisional: bool = False
) -> np.ndarray:
    """Find the readings that disagree with neighbours who agree among themselves.

    A reading's score is its error when left out, over that error's standard deviation. The worst
    are set aside one by one, since each spoils the scores around it. One of them is a blunder if
    it stands out from the neighbours that remain, is not among several others, and is better
    explained by an error of its own than by a small body under it.

    Parameters
    ----------
    weighing : Weighing
    points : ndarray, shape (n, 3)
        The readings' places.
    provisional : bool
        The powers are only a first guess, so rough neighbours excuse nothing. A doubtful reading
        then waits outside until they are known, and cannot raise them to hide itself.

    Returns
    -------
    ndarray, shape (n,)
        The variance to add to each reading: zero, or far more than its squared error.
    """
    plan, added = points[:, :2], np.zeros(len(points))
    suspects, scores, spread = _set_aside(weighing)
    if not len(suspects):
        return added
    # The errors of readings left out together: (P_BB)⁻¹ (P y)_B.
    columns = weighing.root[:, suspects]
    covariance = np.linalg.inv(np.einsum("ij,ik->jk", columns, columns))
    errors = covariance @ weighing.dual[suspects]
    suspected = np.zeros(len(plan), bool)
    suspected[suspects] = True
    east, north = plan.T
    squares = np.square(east - east[suspects, None]) + np.square(north - north[suspects, None])
    nearest = np.argsort(squares, axis=1, kind="stable")[:, : _NEIGHBOURS + 1]
    variances, sound = covariance.diagonal(), ~suspected[nearest]
    lone = (~sound).sum(axis=1) < SEVERAL
    roughness = (sound * scores[nearest] ** 2).sum(axis=1) / np.maximum(sound.sum(axis=1), 1)
    usual = spread**2 if provisional else np.maximum(roughness, spread**2)
    tried = np.flatnonzero(lone & (errors**2 > THRESHOLD**2 * variances * usual))
    if not len(tried):
        return added
    shapes = _body_shapes(points, suspects[tried], nearest[tried])
    gains = _body_gains(weighing, shapes, columns, covariance, errors, tried)
    wrong = tried[gains < _BODY_MARGIN * spread**2]
    added[suspects[wrong]] = _DISTRUST * errors[wrong] ** 2
    return added


def _body_shapes(points: np.ndarray, suspects: np.ndarray, nearest: np.ndarray) -> np.ndarray:
    """The anomalies (n, suspects, bodies) of point masses near each suspect.

    They are zero for repeats of one station, which no body could set apart.
    """
    # Among its repeats, a suspect need not be its own nearest.
    others = np.argsort(nearest == suspects[:, None], axis=1, kind="stable")
    around = np.take_along_axis(nearest, others[:, :-1][:, :_BODY_DIRECTIONS], axis=1)
    places = points[suspects, None]
    offsets = points[around] - places
    apart = np.linalg.norm(offsets[:, 1], axis=1)
    above = np.hstack([places, *(places + share * offsets for share in _BODY_SHIFTS)])
    bodies = above[:, None] - apart[:, None, None, None] * _BODY_DROPS
    bodies = bodies.reshape(len(suspects), -1, 3)
    distinct = apart >= TINY_LENGTH
    shapes = np.zeros((len(points), *bodies.shape[:2]))
    pulls = vertical_pulls(points, bodies[distinct].reshape(-1, 3))
    shapes[:, distinct] = pulls.reshape(len(points), -1, bodies.shape[1])
    return shapes


def _body_gains(
    weighing: Weighing,
    shapes: np.ndarray,
    columns: np.ndarray,
    covariance: np.ndarray,
    errors: np.ndarray,
    tried: np.ndarray,
) -> np.ndarray:
    """How much more χ² the best body near each tried suspect explains than its own error does.

    An anomaly of shape s and free size lowers χ² by (sᵀ P y)² / (sᵀ P s). The other suspects stay
    out of P, or their errors would decide. `columns` are those of the root of P for all suspects,
    and `covariance` and `errors` are theirs when left out together.
    """
    whitened = product(weighing.root, shapes.reshape(len(shapes), -1))
    # Every suspect is left out, and then each that is tried is put back for its own bodies.
    misfits = product(covariance, product(columns.T, whitened))
    whitened -= product(columns, misfits)
    own = misfits.reshape(-1, *shapes.shape[1:])[tried, np.arange(len(tried))]
    error, variance = errors[tried, None], covariance[tried, tried, None]
    matches = np.einsum("ij,i->j", whitened, weighing.whitened).reshape(own.shape)
    sizes = np.einsum("ij,ij->j", whitened, whitened).reshape(own.shape)
    explained = (matches + own * error / variance) ** 2 / (sizes + own**2 / variance + TINY)
    return np.fmax.reduce(explained - error**2 / variance, axis=1)


def _set_aside(weighing: Weighing) -> tuple[np.ndarray, np.ndarray, float]:
    """The suspects, the scores of the rest without them, and the robust spread of those."""
    dual, precision = weighing.dual.copy(), weighing.precision.copy()
    count, middle = len(dual), len(dual) // 2
    suspects: list[int] = []
    removed = np.empty((int(_MOST_SUSPECTS * count) + 1, count))
    while True:
        scores = dual / np.sqrt(np.maximum(precision, TINY))
        sizes = np.abs(scores)
        worst = int(sizes.argmax())
        sizes.partition(middle)
        spread = max(MEDIAN_TO_DEVIATION * sizes[middle], _LEAST_SPREAD)
        if abs(scores[worst]) < THRESHOLD * spread or len(suspects) >= _MOST_SUSPECTS * count:
            return np.array(suspects, int), scores, spread
        # Leaving a reading out takes one outer product from P.
        column = np.einsum("ij,i->j", weighing.root, weighing.root[:, worst])
        if suspects:
            earlier = removed[: len(suspects)]
            column -= np.einsum("ij,i->j", earlier, earlier[:, worst])
        column /= precision[worst] ** 0.5
        dual -= column * scores[worst]
        precision -= column**2
        precision[worst] = np.inf  # which makes its score zero
        removed[len(suspects)] = column
        suspects.append(worst)
