"""The error of the fitted field, given some of the readings and the sources that they feel."""

from __future__ import annotations

import numpy as np

from ..data import Sources
from ..layered.inference import LEVEL, PLANE, plane_axes, plane_terms, weigh_readings
from ..layered.layers import variance_per_power
from ..products import add_gram, product
from ..summation.kernels import Kernel
from .forms import FieldForm, kernels_of
from .targets import Floor

# What is too shallow for the first layer is taken to lie at this share of its depth.
_DETAIL_DEPTH = 0.5
# In spacings of the sources: the farthest that a point over a whole layer can be from one.
_HALF_DIAGONAL = np.sqrt(0.5)


class Kriging:
    """Universal kriging with the covariance of fitted sources.

    Parameters
    ----------
    sources : Sources
    floors : list of Floor
        Their layers.
    readings : ndarray, shape (n, 3)
    noise : ndarray, shape (n,)
        Each one's variance, with that of any layer that it does not feel.
    felt : list of (int, ndarray of int)
        For each layer: the first so many readings feel these of its sources.
    """

    def __init__(
        self,
        sources: Sources,
        floors: list[Floor],
        readings: np.ndarray,
        noise: np.ndarray,
        felt: list[tuple[int, np.ndarray]],
    ) -> None:
        self._sources, self._layers = sources, []
        covariance = np.zeros((len(readings), len(readings)))
        for floor, (count, near) in zip(floors, felt):
            places = floor.points[near]
            scales = floor.depth**sources.falloff * np.sqrt(sources.power[floor.members[near]])
            fields = np.empty((count, len(near)))
            if fields.size:
                fields = sources.kernel.matrix(readings[:count], places) * scales
                own = np.zeros((count, count))
                add_gram(own, fields)
                covariance[:count, :count] += own
            self._layers.append((places, scales, fields))
        self._terms = slice(0 if sources.background_given else LEVEL if sources.dipoles else PLANE)
        drift = plane_terms(readings[:, :2])[:, self._terms]
        self._weighing = weigh_readings(covariance, noise, drift, np.zeros(len(readings)))
        self._centre, self._axes = plane_axes(readings[:, :2])

    def variances(self, raised: np.ndarray, axis: int | None, form: FieldForm) -> np.ndarray:
        """What the felt sources and the plane leave unknown at targets (layers, k, 3)."""
        weighing, kernel = self._weighing, _doubted_kernel(self._sources, form)
        prior = np.zeros(raised.shape[1])
        shared = np.zeros((len(weighing.dual), len(prior)))
        for targets, (places, scales, fields) in zip(raised, self._layers):
            if len(places):
                there = kernel.matrix(targets, places, axis)
                there *= scales
                prior += np.einsum("ij,ij->i", there, there)
                shared[: len(fields)] += product(fields, there.T)
        whitened = product(weighing.root, shared)
        plane = self._plane_terms(raised[0], axis)[:, self._terms] * (form != FieldForm.AMPLITUDE)
        with_plane = product(plane, weighing.drift_covariance)
        with_plane -= 2 * product(weighing.estimator, shared).T
        explained = np.einsum("ij,ij->j", whitened, whitened)
        return np.maximum(prior - explained + np.einsum("ij,ij->i", with_plane, plane), 0)

    def _plane_terms(self, targets: np.ndarray, axis: int | None) -> np.ndarray:
        """`plane_terms` of the readings, or their derivatives, at other points."""
        if axis is None:
            slopes = product(targets[:, :2] - self._centre, self._axes)
            return np.column_stack([np.ones(len(targets)), slopes])
        gradient = np.vstack([self._axes, np.zeros(self._axes.shape[1])])[axis]
        return np.tile(np.append(0, gradient), (len(targets), 1))


def beyond_sources(
    sources: Sources, floors: list[Floor], targets: np.ndarray, axis: int | None, form: FieldForm
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """What the sources cannot show at targets (k, 3).

    Returns
    -------
    raised : ndarray, shape (layers, k, 3)
        Where each layer's field is taken; see `Floor.raised`.
    unmodelled : ndarray, shape (k,)
        The variance of layers that are absent in a gap, of the drop from where they are taken, and
        of what is too shallow for any.
    whole : ndarray, shape (layers, k)
        The variance of each layer where it is present, if no reading told of it.
    """
    kernel = _doubted_kernel(sources, form)
    per_power = variance_per_power(kernel, sources.density)
    detail = sources.detail * per_power / variance_per_power(sources.kernel, sources.density)
    raised, whole, unmodelled = [], [], np.zeros(len(targets))
    for floor in floors:
        lifted, aside, nearest = floor.raised(targets)
        depth, power = floor.depth, sources.power[floor.members[nearest]]
        above = np.maximum(lifted[:, 2] - floor.points[nearest, 2], depth)
        variance = per_power * power * _fading(kernel, depth, above, axis)
        absent = np.clip(aside * sources.density / depth - _HALF_DIAGONAL, 0, 1)
        dropped = _derivative_variance(kernel, 2) * np.square(
            (lifted[:, 2] - targets[:, 2]) / depth
        )
        unmodelled += variance * (absent + dropped)
        if floor is floors[0]:
            over_detail = above - (1 - _DETAIL_DEPTH) * depth
            unmodelled += detail * power * _fading(kernel, _DETAIL_DEPTH * depth, over_detail, axis)
        raised.append(lifted)
        whole.append(variance * (1 - absent))
    return np.array(raised), unmodelled, np.array(whole)


def _doubted_kernel(sources: Sources, form: FieldForm) -> Kernel:
    """The amplitude errs about as its vertical component does, which errs most of the three."""
    return kernels_of(sources, form)[-1]


def _fading(kernel: Kernel, depth: float, above: np.ndarray, axis: int | None) -> np.ndarray:
    """The variance so many metres above an endless layer, over that of its field at `depth`."""
    field = (depth / above) ** (2 * kernel.order - 2)
    return field if axis is None else field * _derivative_variance(kernel, axis) / above**2


def _derivative_variance(kernel: Kernel, axis: int) -> float:
    """Over the variance of the field, one metre above an endless layer."""
    vertical = (kernel.order - 1) * (kernel.order - 0.5)
    return vertical if axis == 2 else vertical / 2
