"""The lines' errors, as random effects whose variances are learnt from the survey.

Offsets and drifts are independent from line to line, so that on a level survey their variances
come to nothing. Their rival is geology that strikes along the lines: it is smooth across them, and
ties see it too. It is fitted beside them, and left in the readings.

What is too large for its kind gets a variance of its own: a bad line, a tare between two lines, or
a dyke. The likeliest is taken first, so that a dyke is not mistaken for three bad lines.

References
----------
Tipping, M. E. and Faul, A. C. (2003). Fast marginal likelihood maximisation for sparse Bayesian
models. Proceedings of the Ninth International Workshop on Artificial Intelligence and Statistics.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
import scipy.linalg
import scipy.sparse
from scipy.optimize import nnls

from ..products import product
from ..progress import Progress
from .neighbourhoods import by_rows
from .nodes import Nodes
from .tracks import Line, main_direction

_KNOTS_PER_SPACING = 2
_MOST_KNOTS = 1200
# Depths of geology along the lines, in line spacings. Shallower is one line's affair.
_STRIKE_DEPTHS = (0.75, 1.5, 3.0)
# In deviations. Chance gives this to one candidate in 16,000.
_STANDS_OUT = 4.0
# A tare moves half the survey, so it must be plainer still.
_TARE_STANDS_OUT = 5.0
_MOST_STEPS, _NEW_AT_ONCE = 8, 4
_SETTLED = 0.3  # of a variance's own deviation


class Kind(Enum):
    OFFSET = auto()
    DRIFT = auto()
    HEADING = auto()
    TARE = auto()
    GEOLOGY = auto()


_ERRORS = (Kind.OFFSET, Kind.DRIFT, Kind.HEADING, Kind.TARE)


@dataclass(eq=False)
class _Effect:
    """Patterns of the unknowns, each with a random size of one variance."""

    kind: Kind
    patterns: np.ndarray  # columns of `LineErrors._patterns`
    variance: float = 0.0


class LineErrors:
    """The unknowns are each line's offset, then its drift, then geology at knots across the lines.

    Attributes
    ----------
    design : sparse matrix, shape (nodes, unknowns)
    """

    def __init__(self, nodes: Nodes, lines: list[Line], spacing: float) -> None:
        self._count = count = len(lines)
        lengths = np.array([line.length for line in lines])
        rows = np.arange(len(nodes.line))
        own = scipy.sparse.csr_matrix((np.ones(len(rows)), (rows, nodes.line)))
        # Drift is per usual line, so that a short line has little.
        self.usual_length = float(np.average(lengths, weights=lengths))
        from_middle = (nodes.along - lengths[nodes.line] / 2) / self.usual_length
        knots, between = _knots(nodes.points[:, :2], main_direction(lines), spacing)
        self.design = scipy.sparse.hstack([own, own.multiply(from_middle[:, None]), between], "csr")

        unknowns, strike = self.design.shape[1], 2 * count
        headings = np.array([line.direction * line.directed for line in lines])
        later = np.arange(count)[:, None] > np.arange(count - 1)
        blocks = [
            (Kind.OFFSET, 0, np.eye(count)),
            (Kind.DRIFT, count, np.eye(count)),
            (Kind.HEADING, 0, headings - headings.mean(axis=0)),
            (Kind.TARE, 0, later - later.mean(axis=0)),
            *((Kind.GEOLOGY, strike, _dykes(knots, spacing * each)) for each in _STRIKE_DEPTHS),
        ]
        self._patterns = np.zeros((unknowns, sum(block.shape[1] for *_, block in blocks)))
        self._effects: list[_Effect] = []
        self._kinds: list[Kind] = []
        for kind, top, block in blocks:
            columns = len(self._kinds) + np.arange(block.shape[1])
            self._patterns[top : top + len(block), columns] = block
            self._kinds += [kind] * len(columns)
            if kind is not Kind.TARE:
                self._effects.append(_Effect(kind, columns))
        self._thresholds = np.array(
            [_TARE_STANDS_OUT if kind is Kind.TARE else _STANDS_OUT for kind in self._kinds]
        )
        self._sizes = np.zeros(len(self._kinds))
        self._precision = np.zeros((unknowns, unknowns))

    def fit(self, normal: np.ndarray, right: np.ndarray, progress: Progress) -> None:
        """Learn from the normal equations of the whitened nodes."""
        for done in range(_MOST_STEPS):
            progress(done / _MOST_STEPS)
            pull = self._solve(normal, right)
            settled = self._rescore(pull)
            if settled or done == _MOST_STEPS // 2:
                pull = self._solve(normal, right)
                if not self._single_out(pull) and settled:
                    break
        self._solve(normal, right)

    def unknowns(self, *kinds: Kind) -> np.ndarray:
        """What these kinds of effect give to each unknown."""
        chosen = np.array([kind in kinds for kind in self._kinds])
        return np.einsum("up,p->u", self._patterns, self._sizes * chosen)

    def about_their_mean(self, weights: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each line's offset and drift, of whatever cause, and their covariance (lines, 2, 2).

        A survey's level is not a line error, so the offsets' mean by `weights` is made 0.
        """
        count, shares = self._count, weights / weights.sum()
        offsets, drifts = self.unknowns(*_ERRORS)[: 2 * count].reshape(2, count)
        prior = self._prior()[: 2 * count]
        joint = prior[:, : len(prior)] - product(product(prior, self._precision), prior.T)
        joint[:count] -= np.einsum("l,lu->u", shares, joint[:count])
        joint[:, :count] -= np.einsum("l,ul->u", shares, joint[:, :count])[:, None]
        own = np.einsum("iljl->lij", joint.reshape(2, count, 2, count))
        return offsets - shares @ offsets, drifts, own

    def tares(self) -> list[tuple[int, float]]:
        """The line after which the level stepped, and by how much."""
        sizes = self._sizes[[kind is Kind.TARE for kind in self._kinds]]
        return [(int(line), float(sizes[line])) for line in np.flatnonzero(sizes)]

    def _variances(self) -> np.ndarray:
        variances = np.zeros(len(self._kinds))
        for effect in self._effects:
            variances[effect.patterns] += effect.variance
        return variances

    def _prior(self) -> np.ndarray:
        variances = self._variances()
        scaled = self._patterns[:, variances > 0] * np.sqrt(variances[variances > 0])
        return product(scaled, scaled.T)

    def _solve(self, normal: np.ndarray, right: np.ndarray) -> np.ndarray:
        """Returns how hard what is still unexplained pulls at each pattern."""
        system = product(normal, self._prior()) + np.eye(len(right))
        solved = scipy.linalg.lu_solve(
            scipy.linalg.lu_factor(system), np.column_stack([normal, right])
        )
        self._precision = np.ascontiguousarray(solved[:, :-1])
        pull = np.einsum("up,u->p", self._patterns, solved[:, -1])
        self._sizes = self._variances() * pull
        return pull

    def _rescore(self, pull: np.ndarray) -> bool:
        """One step of Fisher's scoring, with no variance below zero. True if it was a short one."""
        members = np.concatenate([effect.patterns for effect in self._effects])
        starts = np.cumsum([0] + [len(effect.patterns) for effect in self._effects[:-1]])
        patterns = self._patterns[:, members]
        overlaps = product(patterns.T, product(self._precision, patterns))
        slope = np.add.reduceat(pull[members] ** 2 - np.diag(overlaps), starts) / 2
        information = np.add.reduceat(np.add.reduceat(overlaps**2, starts), starts, axis=1) / 2
        scale = np.sqrt(np.maximum(np.diag(information), np.finfo(float).tiny))
        before = scale * [effect.variance for effect in self._effects]
        root = np.linalg.cholesky(information / scale / scale[:, None] + 1e-3 * np.eye(len(scale)))
        after = nnls(root.T, root.T @ before + np.linalg.solve(root, slope / scale))[0]
        for effect, variance in zip(self._effects, after / scale):
            effect.variance = variance
        return bool(np.abs(after - before).max() < _SETTLED)

    def _single_out(self, pull: np.ndarray) -> bool:
        felt = product(self._precision, self._patterns)
        stiffness = np.einsum("up,up->p", self._patterns, felt)
        least = 1e-9 * stiffness.max(initial=0) + np.finfo(float).tiny
        before = len(self._effects)
        for _ in range(_NEW_AT_ONCE):
            scores = np.abs(pull) / np.sqrt(np.maximum(stiffness, least))
            best = int(np.argmax(scores * (scores > self._thresholds)))
            if scores[best] <= self._thresholds[best]:
                break
            variance = (scores[best] ** 2 - 1) / max(stiffness[best], least)
            self._effects.append(_Effect(self._kinds[best], np.array([best]), variance))
            overlap = np.einsum("up,u->p", self._patterns, felt[:, best])
            gain = overlap * variance / (1 + variance * stiffness[best])
            pull, stiffness = pull - gain * pull[best], stiffness - gain * overlap
            felt -= np.outer(felt[:, best], gain)
        return len(self._effects) > before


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
