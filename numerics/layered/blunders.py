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
    if not suspects:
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
    for index in np.flatnonzero(suspected[nearest].sum(axis=1) < SEVERAL):
        suspect, around = suspects[index], nearest[index]
        error, variance = errors[index], covariance[index, index]
        roughness = 0 if provisional else np.mean(scores[around[~suspected[around]]] ** 2)
        stands_out = error**2 > THRESHOLD**2 * variance * max(roughness, spread**2)
        if not stands_out:
            continue
        # The other suspects stay out, or their errors would decide.
        others = columns[:, np.not_equal(suspects, suspect)]
        if _body_gain(weighing, points, suspect, around, others) < _BODY_MARGIN * spread**2:
            added[suspect] = _DISTRUST * error**2
    return added


def _body_gain(
    weighing: Weighing, points: np.ndarray, suspect: int, around: np.ndarray, others: np.ndarray
) -> float:
    """How much more χ² a point mass near a reading explains than an error in that reading does.

    An anomaly of shape s and free size lowers χ² by (sᵀ P y)² / (sᵀ P s). `others` are the
    columns of the root of P for readings that are left out.
    """
    offsets = points[around[around != suspect][:_BODY_DIRECTIONS]] - points[suspect]
    apart = float(np.linalg.norm(offsets[1]))
    if apart < TINY_LENGTH:
        return 0.0  # repeats of one station, which no body could set apart
    shifts = np.concatenate([np.zeros((1, 3)), *(share * offsets for share in _BODY_SHIFTS)])
    bodies = (points[suspect] + shifts - apart * _BODY_DROPS).reshape(-1, 3)
    shapes = np.zeros((len(points), 1 + len(bodies)))
    shapes[suspect, 0] = 1
    shapes[:, 1:] = vertical_pulls(points, bodies)
    whitened = product(weighing.root, shapes)
    if others.size:
        basis = np.linalg.qr(others)[0]
        whitened -= product(basis, product(basis.T, whitened))
    explained = np.einsum("ij,i->j", whitened, weighing.whitened) ** 2
    explained /= np.einsum("ij,ij->j", whitened, whitened) + TINY
    return float(np.fmax.reduce(explained[1:]) - explained[0])


def _set_aside(weighing: Weighing) -> tuple[list[int], np.ndarray, float]:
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
            return suspects, scores, spread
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
