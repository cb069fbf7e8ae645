"""Least squares for dipoles and a plane: refine their places, add one, or take one away."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import scipy.sparse

from ..blocks import WeightedReadings
from ..layered.inference import plane_terms
from ..layered.kernels import dipoles
from ..neighbours import kd_tree
from ..products import product
from .dipoles import PositiveDipoles
from .thinning import width_of

# New dipoles start from lattices at these depths, in widths of the survey, with nodes so many
# depths apart. A node needs so many readings within so many depths, or nothing would hold it.
_DEPTHS, _NODE_SPACING = 1 / 3 / 1.6 ** np.arange(8), 0.7
_WITNESSES, _SEEN_WITHIN = 6, 1.2
# A dipole joins a group only within this share of the sum of its own depth and a member's. Farther
# ones would fit the country rock, and turn the direction towards that.
_REACH = 0.8
# A dipole stays under the lowest of so many nearest readings, by half the distance to the last, and
# less deep than half the survey's width. That clearance is at most the share below of the width.
_OVERHEAD, _MOST_CLEARANCE = 3, 0.05
# A node whose field the fit can already make keeps this share of its power, as a guard on division.
_LEAST_NOVELTY = 0.02
# A new dipole starts with this share of its best moment, since the others must first make room.
_FIRST_SHARE = 0.3
# Levenberg and Marquardt's method: the limits of its steps, in depths, logarithms or radians; its
# damping, as a share of the mean curvature; and the gain in log-likelihood at which it stops.
_MOST_STEPS, _MOST_RETRIES, _LONGEST_STEP = 15, 8, 0.7
_FIRST_DAMPING, _SLIGHT_DAMPING, _DAMPING_RATIO, _SETTLED = 1e-3, 1e-4, 5.0, 0.1


@dataclass(frozen=True, eq=False)
class DipoleFit:
    dipoles: PositiveDipoles
    errors: np.ndarray  # whitened, with the plane taken out
    derivatives: np.ndarray  # as `PositiveDipoles.derivatives`
    whitened: np.ndarray  # the same, treated as the errors are

    @property
    def cost(self) -> float:
        """Minus the log-likelihood, but for a constant."""
        return float(np.sum(self.errors**2) / 2)

    @property
    def curvature(self) -> np.ndarray:
        """Of the cost. An unknown that the readings cannot see is in doubt by one of its units."""
        return product(self.whitened.T, self.whitened) + np.eye(self.whitened.shape[1])


class Fitter:
    """For readings of the anomaly along the unit vector `field`. Call `weigh` first.

    `pulse` is called often, so that the work can be cancelled.
    """

    def __init__(
        self, readings: WeightedReadings, field: np.ndarray, pulse: Callable[[], None]
    ) -> None:
        self.points, self.values, self.field = readings.points, readings.values, field
        self.width, self._pulse = width_of(self.points), pulse
        self.tree = kd_tree(self.points[:, :2])
        self._plane = plane_terms(self.points[:, :2])
        self._nodes, self._node_depths = self._lattices()
        fields = [dipoles(field, axis).matrix(self.points, self._nodes) for axis in np.eye(3)]
        self._node_fields = np.stack(fields, axis=2).reshape(len(self.points), -1)

    def weigh(self, whitener: scipy.sparse.spmatrix) -> None:
        """`whitener` turns the readings' errors into independent ones of unit variance."""
        self._whitener = whitener
        self._white_plane, root = np.linalg.qr(whitener @ self._plane)
        self.plane_doubts = self._plane @ np.linalg.inv(root)
        self._trials = self._whitened(self._node_fields).reshape(len(self.points), -1, 3)
        by_node = self._trials.transpose(1, 2, 0)
        self._powers = product(by_node, by_node.transpose(0, 2, 1))

    def without_plane(self, columns: np.ndarray) -> np.ndarray:
        """Each of the columns (n, k), less its likeliest plane."""
        terms = product(self._white_plane.T, self._whitener @ columns)
        return columns - product(self.plane_doubts, terms)

    def misfit(self, found: PositiveDipoles) -> np.ndarray:
        """What the dipoles and their plane leave of the readings."""
        left = self.values - found.anomaly(self.points, self.field)
        return self.without_plane(left[:, None])[:, 0]

    def errors(self, found: PositiveDipoles) -> np.ndarray:
        return self._whitener @ self.misfit(found)

    def depths(self, places: np.ndarray) -> np.ndarray:
        """The distance to the reading that is nearest in plan."""
        nearest = self.tree.query(places[:, :2])[1]
        return np.linalg.norm(self.points[nearest] - places, axis=1)

    def refined(self, found: PositiveDipoles) -> DipoleFit:
        """The nearest least cost."""
        fit, damping = self._linearised(found, self.errors(found)), _FIRST_DAMPING
        for _ in range(_MOST_STEPS):
            self._pulse()
            curvature, scales = fit.curvature, self.depths(fit.dipoles.places)
            slope = np.einsum("nu,n->u", fit.whitened, fit.errors)
            stiffness = np.eye(len(slope)) * curvature.diagonal().mean()
            for _ in range(_MOST_RETRIES):
                step = np.linalg.solve(curvature + damping * stiffness, slope)
                step = np.clip(step, -_LONGEST_STEP, _LONGEST_STEP)
                moved = self._buried(fit.dipoles.moved(step, scales))
                errors = self.errors(moved)
                gain = fit.cost - np.sum(errors**2) / 2
                if gain > 0:
                    break
                damping *= _DAMPING_RATIO
            else:
                break
            fit, damping = self._linearised(moved, errors), damping / _DAMPING_RATIO
            if gain < _SETTLED and damping < _SLIGHT_DAMPING:
                break
        return fit

    def with_group(self, found: PositiveDipoles) -> DipoleFit:
        """With the one dipole, anywhere and along any direction, that explains most of the rest."""
        pulls = np.einsum("nji,n->ji", self._trials, self.errors(found))
        vectors = np.einsum("jik,jk->ji", np.linalg.pinv(self._powers, hermitian=True), pulls)
        best = np.argmax(np.einsum("ji,ji->j", vectors, pulls))
        return self.refined(found.with_group(self._nodes[best], vectors[best]))

    def with_member(self, fit: DipoleFit) -> DipoleFit:
        """With one more dipole, near a group and along its direction. Unchanged if none helps."""
        found, known = fit.dipoles, np.linalg.qr(fit.whitened)[0]
        apart = np.linalg.norm(self._nodes[:, None] - found.places, axis=2)
        apart /= self._node_depths[:, None] + self.depths(found.places)
        near = np.flatnonzero(apart.min(axis=1) < _REACH)
        groups = found.groups[apart[near].argmin(axis=1)]
        fields = np.einsum("nji,ji->nj", self._trials[:, near], found.directions[groups])
        novel = fields - product(known, product(known.T, fields))
        powers = np.sum(novel**2 + _LEAST_NOVELTY * fields**2, axis=0)
        pulls = np.einsum("nj,n->j", novel, fit.errors)
        if not (pulls > 0).any():
            return fit
        best = np.argmax(pulls / np.sqrt(powers))
        moment = _FIRST_SHARE * pulls[best] / powers[best]
        return self.refined(found.with_member(self._nodes[near[best]], moment, groups[best]))

    def without_weakest(self, fit: DipoleFit) -> DipoleFit:
        count = len(fit.dipoles)
        strengths = np.sum(fit.whitened[:, 3 * count : 4 * count] ** 2, axis=0)
        return self.refined(fit.dipoles.take(np.arange(count) != strengths.argmin()))

    def _linearised(self, found: PositiveDipoles, errors: np.ndarray) -> DipoleFit:
        derivatives = found.derivatives(self.points, self.field, self.depths(found.places))
        return DipoleFit(found, errors, derivatives, self._whitened(derivatives))

    def _whitened(self, columns: np.ndarray) -> np.ndarray:
        white = self._whitener @ columns
        return white - product(self._white_plane, product(self._white_plane.T, white))

    def _buried(self, found: PositiveDipoles) -> PositiveDipoles:
        distances, nearest = self.tree.query(found.places[:, :2], k=_OVERHEAD)
        lowest = self.points[nearest, 2].min(axis=1)
        clearance = np.minimum(distances[:, -1], _MOST_CLEARANCE * self.width) / 2
        heights = np.clip(found.places[:, 2], lowest - self.width / 2, lowest - clearance)
        return replace(found, places=np.column_stack([found.places[:, :2], heights]))

    def _lattices(self) -> tuple[np.ndarray, np.ndarray]:
        """The nodes (j, 3), which follow the survey's heights, and their depths."""
        plan, nodes, depths = self.points[:, :2], [], []
        for depth in self.width * _DEPTHS:
            limits = zip(plan.min(axis=0) - depth, plan.max(axis=0) + depth)
            axes = [np.arange(low, high, _NODE_SPACING * depth) for low, high in limits]
            lattice = np.reshape(np.meshgrid(*axes), (2, -1)).T
            distances, nearest = self.tree.query(lattice, k=_WITNESSES)
            seen = distances[:, -1] < _SEEN_WITHIN * depth
            heights = self.points[nearest[seen], 2].min(axis=1) - depth
            nodes.append(np.column_stack([lattice[seen], heights]))
            depths.append(np.full(len(heights), depth))
        return np.vstack(nodes), np.concatenate(depths)
