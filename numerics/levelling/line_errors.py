"""The lines' errors, as random effects whose variances are learnt from the survey.

Offsets and drifts are independent from line to line, so that on a level survey their variances
come to nothing. Their rival is geology that strikes along the lines: it is smooth across them, and
ties see it too. It is fitted beside them, and left in the readings.

A bad line, a tare between two lines or a dyke may stand out from its kind.
"""

from __future__ import annotations

from enum import Enum, auto

import numpy as np
import scipy.sparse

from ..neighbours import kd_tree
from ..progress import Progress
from .effects import Family, RandomEffects
from .neighbourhoods import by_rows
from .nodes import LineNodes
from .tracks import LinePass, main_direction

_KNOTS_PER_SPACING = 2
_MOST_KNOTS = 800
# Depths of geology along the lines, in line spacings. Shallower is one line's affair.
_STRIKE_DEPTHS = (0.75, 1.5, 3.0)
# Twice the logarithm of odds of 1,000: what follows one line from end to end is seldom geology.
_ERRORS_FAVOURED = 14.0
# A tare is so many times the steps between the lines around it. A dyke that is deeper than the
# lines are apart cannot make such a step.
_ABRUPT = 7.0


class Cause(Enum):
    OFFSET = auto()
    DRIFT = auto()
    HEADING = auto()
    TARE = auto()
    GEOLOGY = auto()


_ERRORS = (Cause.OFFSET, Cause.DRIFT, Cause.HEADING, Cause.TARE)


class LineErrors:
    """The unknowns are each line's offset, then its drift, then geology at knots across the lines.

    Attributes
    ----------
    design : sparse matrix, shape (nodes, unknowns)
    usual_length : float
        A drift is the change over so many metres, so that a short line has little.
    """

    def __init__(self, nodes: LineNodes, lines: list[LinePass], spacing: float) -> None:
        self._count = count = len(lines)
        lengths = np.array([line.length for line in lines])
        self.usual_length = float(np.average(lengths, weights=lengths))
        from_middle = (nodes.along - lengths[nodes.line] / 2) / self.usual_length
        terms, columns = np.vander(from_middle, 2, True), nodes.line[:, None] + [0, count]
        knots, between = _knots(nodes.points[:, :2], main_direction(lines), spacing)
        self.design = scipy.sparse.hstack([by_rows(terms, columns, 2 * count), between], "csr")

        headings = np.array([line.direction * line.directed for line in lines])
        later = np.arange(count)[:, None] > np.arange(count - 1)
        later &= _abrupt(nodes, headings)
        families = [
            Family(0, np.eye(count), _ERRORS_FAVOURED),
            Family(count, np.eye(count), _ERRORS_FAVOURED),
            Family(0, headings - headings.mean(axis=0), _ERRORS_FAVOURED),
            Family(0, later - later.mean(axis=0), _ERRORS_FAVOURED, rare=True),
            *(Family(2 * count, _dykes(knots, spacing * depth)) for depth in _STRIKE_DEPTHS),
        ]
        self._causes = [*_ERRORS, *[Cause.GEOLOGY] * len(_STRIKE_DEPTHS)]
        self._effects = RandomEffects(families, self.design.shape[1])

    def fit(self, normal: np.ndarray, right: np.ndarray, progress: Progress) -> None:
        """Learn from the normal equations of the whitened nodes."""
        self._effects.fit(normal, right, progress)

    def unknowns(self, *causes: Cause) -> np.ndarray:
        """What these causes give to each unknown."""
        total, effects = np.zeros(self.design.shape[1]), self._effects
        for cause, family, sizes in zip(self._causes, effects.families, effects.sizes()):
            if cause in causes:
                total[family.rows] += np.einsum("up,p->u", family.patterns, sizes)
        return total

    def about_their_mean(self, weights: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each line's offset and drift, of whatever cause, and their covariance (lines, 2, 2).

        A survey's level is not a line error, so the offsets' mean by `weights` is made 0.
        """
        count, shares = self._count, weights / weights.sum()
        offsets, drifts = self.unknowns(*_ERRORS)[: 2 * count].reshape(2, count)
        joint = self._effects.covariance(2 * count)
        joint[:count] -= np.einsum("l,lu->u", shares, joint[:count])
        joint[:, :count] -= np.einsum("l,ul->u", shares, joint[:, :count])[:, None]
        own = np.einsum("iljl->lij", joint.reshape(2, count, 2, count))
        return offsets - shares @ offsets, drifts, own

    def tares(self) -> list[tuple[int, float]]:
        """The line after which the level stepped, and by how much."""
        sizes = self._effects.sizes()[self._causes.index(Cause.TARE)]
        return [(int(line), float(sizes[line])) for line in np.flatnonzero(sizes)]


def _abrupt(nodes: LineNodes, headings: np.ndarray) -> np.ndarray:
    """Whether the level steps from each line to the next as only a tare would make it."""
    rows, plan, steps = nodes.by_line(), nodes.points[:, :2], []
    for one, following in zip(rows, rows[1:]):
        nearest = one[kd_tree(plan[one]).query(plan[following])[1]]
        steps.append(np.median(nodes.values[following] - nodes.values[nearest]))
    turns = np.sign(np.einsum("li,i->l", np.diff(headings, axis=0), headings[0]).round())
    sizes = np.array(steps)
    for turn in np.unique(turns):  # takes out the heading error
        sizes[turns == turn] -= np.median(sizes[turns == turn])
    around = np.convolve(np.pad(sizes**2, 2, "reflect"), [1, 1, 0, 1, 1], "valid") / 4
    return sizes**2 > _ABRUPT**2 * around


def _knots(
    plan: np.ndarray, direction: np.ndarray, spacing: float
) -> tuple[np.ndarray, scipy.sparse.csr_matrix]:
    """Places across the lines, and the weights that interpolate among them at each node."""
    across = plan[:, 0] * direction[1] - plan[:, 1] * direction[0]
    step = max(spacing / _KNOTS_PER_SPACING, np.ptp(across) / _MOST_KNOTS)
    before, share = np.divmod((across - across.min()) / step, 1)
    # Catmull and Rom's cubic, since a kink would look like a shallow source to the ties.
    cubic = np.array([[0, 2, 0, 0], [-1, 0, 1, 0], [2, -5, 4, -1], [-1, 3, -3, 1]]) / 2
    weights = np.einsum("np,pk->nk", share[:, None] ** np.arange(4), cubic)
    used, columns = np.unique(before[:, None] + np.arange(4), return_inverse=True)
    return used * step, by_rows(weights, columns, len(used))


def _dykes(knots: np.ndarray, depth: float) -> np.ndarray:
    """The even and the odd anomaly of a thin sheet whose top is `depth` under some of the knots."""
    tops = knots[np.unique(knots // (depth / 2), return_index=True)[1]]
    anomalies = depth / (depth + 1j * (knots[:, None] - tops))
    return np.hstack([anomalies.real, anomalies.imag])
