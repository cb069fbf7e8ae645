"""Random effects whose variances are learnt from normal equations, by their likelihood.

The patterns of a family share one variance. One that is too large for its family gets a variance
of its own. The likeliest is taken first, so that a dyke is not mistaken for three bad lines.

References
----------
Tipping, M. E. and Faul, A. C. (2003). Fast marginal likelihood maximisation for sparse Bayesian
models. Proceedings of the Ninth International Workshop on Artificial Intelligence and Statistics.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.linalg
from scipy.optimize import nnls

from ..products import product
from ..progress import Progress

# In deviations. Chance gives the first to one pattern in 16,000. The second is less, because what
# stands out inflates the variance of its family, and shows fully only once that has fallen.
_STANDS_OUT, _WORTH_TRYING = 4.0, 3.2
_MOST_STEPS, _MOST_TRIALS, _NEW_AT_ONCE = 6, 2, 6
_SETTLED = 0.3  # of a variance's own deviation
_DAMPING = 1e-3  # of the scoring, where two variances do the same work
_UNSEEN = 1e-12  # of the greatest stiffness. Less is rounding
_TINY = np.finfo(float).tiny


@dataclass(eq=False)
class Family:
    """Columns of `patterns`, over the unknowns from `first` on, each with a random size.

    `favour` is added to the square of a pattern's score where families compete. A `rare` family
    has no shared variance.
    """

    first: int
    patterns: np.ndarray
    favour: float = 0.0
    rare: bool = False
    variance: float = 0.0

    @property
    def rows(self) -> slice:
        return slice(self.first, self.first + len(self.patterns))

    @cached_property
    def gram(self) -> np.ndarray:
        return product(self.patterns, self.patterns.T)


class RandomEffects:
    def __init__(self, families: list[Family], unknowns: int) -> None:
        self.families = families
        self._shared = [family for family in families if not family.rare]
        counts = [family.patterns.shape[1] for family in families]
        self._owner, self._starts = (
            np.repeat(np.arange(len(counts)), counts),
            np.cumsum([0, *counts]),
        )
        self._singles: dict[int, float] = {}  # the variance of each pattern that stands out
        # With the effects marginalised: the precision of the unknowns, and the pull on them.
        self._precision, self._pull = np.zeros((unknowns, unknowns)), np.zeros(unknowns)

    def fit(self, normal: np.ndarray, right: np.ndarray, progress: Progress) -> None:
        def settle() -> None:
            for _ in range(_MOST_STEPS):
                progress(0)
                self._solve(normal, right)
                progress(0)
                if not self._rescore():
                    return
            self._solve(normal, right)

        settle()
        for _ in range(_MOST_TRIALS):
            before = len(self._singles)
            if self._reconsider(_WORTH_TRYING, _NEW_AT_ONCE):
                settle()
            if self._reconsider(_STANDS_OUT, 0):
                settle()
            if len(self._singles) <= before:
                break

    def sizes(self) -> list[np.ndarray]:
        """The posterior mean of each family's patterns."""
        variances = np.array([family.variance for family in self.families])[self._owner]
        variances[list(self._singles)] += list(self._singles.values())
        return np.split(variances * self._on_patterns(self._pull), self._starts[1:-1])

    def covariance(self, count: int) -> np.ndarray:
        """The posterior covariance of the first so many unknowns."""
        prior = self._prior()[:count]
        return prior[:, :count] - product(product(prior, self._precision), prior.T)

    def _on_patterns(self, vector: np.ndarray) -> np.ndarray:
        parts = [np.einsum("up,u->p", each.patterns, vector[each.rows]) for each in self.families]
        return np.concatenate(parts)

    def _columns(self, chosen: list[int]) -> np.ndarray:
        columns = np.zeros((len(self._pull), len(chosen)))
        for column, at in enumerate(chosen):
            family, start = self.families[self._owner[at]], self._starts[self._owner[at]]
            columns[family.rows, column] = family.patterns[:, at - start]
        return columns

    def _prior(self) -> np.ndarray:
        scaled = self._columns(list(self._singles)) * np.sqrt(list(self._singles.values()))
        prior = product(scaled, scaled.T)
        for family in self._shared:
            prior[family.rows, family.rows] += family.variance * family.gram
        return prior

    def _solve(self, normal: np.ndarray, right: np.ndarray) -> None:
        system = scipy.linalg.lu_factor(product(normal, self._prior()) + np.eye(len(right)))
        self._precision = np.ascontiguousarray(scipy.linalg.lu_solve(system, normal))
        self._pull = scipy.linalg.lu_solve(system, right)

    def _rescore(self) -> bool:
        """One step of Fisher's scoring, with no variance below zero. False if none is needed."""
        slope, information = self._score()
        scale = np.sqrt(np.maximum(np.diag(information), _TINY))
        before = scale * [*(family.variance for family in self._shared), *self._singles.values()]
        # Rounding may leave the information a little indefinite.
        strengths, axes = np.linalg.eigh(information / scale / scale[:, None])
        root = axes * np.sqrt(np.maximum(strengths, _DAMPING))
        after = nnls(root.T, root.T @ before + np.linalg.solve(root, slope / scale))[0]
        if np.abs(root.T @ (after - before)).max() < _SETTLED:
            return False
        for family, variance in zip(self._shared, after / scale):
            family.variance = variance
        self._singles = dict(zip(self._singles, (after / scale)[len(self._shared) :]))
        return True

    def _score(self) -> tuple[np.ndarray, np.ndarray]:
        """The likelihood's slope and information: in the shared variances, then the single ones."""
        shared, pull = self._shared, self._pull
        singles = self._columns(list(self._singles))
        felt = product(self._precision, singles)
        overlaps = product(singles.T, felt)
        spread = [product(self._precision[:, each.rows], each.gram) for each in shared]
        slope = np.zeros(len(shared) + len(overlaps))
        information = np.zeros((len(slope), len(slope)))
        for row, (one, first) in enumerate(zip(shared, spread)):
            slope[row] = np.einsum("u,uv,v->", pull[one.rows], one.gram, pull[one.rows])
            slope[row] -= np.trace(first[one.rows])
            for column, (other, second) in enumerate(zip(shared[: row + 1], spread)):
                information[row, column] = np.einsum("uv,vu->", first[other.rows], second[one.rows])
            own = felt[one.rows]
            information[len(shared) :, row] = np.einsum("us,us->s", own, product(one.gram, own))
        slope[len(shared) :] = np.einsum("us,u->s", singles, pull) ** 2 - np.diag(overlaps)
        information[len(shared) :, len(shared) :] = overlaps**2
        return slope / 2, (np.tril(information) + np.tril(information, -1).T) / 2

    def _reconsider(self, least_score: float, more: int) -> bool:
        """Let each single pattern, then `more` new ones, go to whichever now pulls hardest.

        One whose score is too low is dropped. True if the choice changed.
        """
        before = dict(self._singles)
        stiffness = np.concatenate([self._stiffness(family) for family in self.families])
        unseen = _UNSEEN * stiffness.max() + _TINY
        favour = np.array([family.favour for family in self.families])[self._owner]
        pull, precision = self._on_patterns(self._pull), self._precision.copy()

        def add(at: int, variance: float) -> None:
            felt = product(precision, self._columns([at]))[:, 0]
            overlap = self._on_patterns(felt)
            gain = variance / max(1 + variance * stiffness[at], _UNSEEN)
            pull[:] -= gain * pull[at] * overlap
            stiffness[:] -= gain * overlap**2
            precision[:] -= gain * np.outer(felt, felt)

        for held in [*before, *[None] * more]:
            if held is not None:
                add(held, -self._singles.pop(held))
            squares = pull**2 / np.maximum(stiffness, unseen) * (stiffness > unseen)
            squares[list(self._singles)] = 0
            best = int(np.argmax((squares > least_score**2) * (squares + favour)))
            if squares[best] > least_score**2:
                self._singles[best] = (squares[best] - 1) / stiffness[best]
                add(best, self._singles[best])
            elif held is None:
                break
        if self._singles.keys() == before.keys():
            self._singles = before
        return self._singles is not before

    def _stiffness(self, family: Family) -> np.ndarray:
        felt = product(self._precision[family.rows, family.rows], family.patterns)
        return np.einsum("up,up->p", family.patterns, felt)
