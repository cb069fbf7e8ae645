"""Evaluate the field of many sources at many points, once."""

from __future__ import annotations

import math

import numpy as np

from ..parallel import each, single_threaded_blas, together
from ..products import product
from ..progress import Progress, equal_stages, silent, stages
from .batches import Batch, in_unit_cube, leaf_batches, leaf_points, summed_by_cube
from .cubes import Cubes
from .farfield import FarField
from .harmonics import Expansion, expansion
from .kernels import INVERSE_DISTANCE, Kernel
from .octree import build_octree

# One more than in the fit's matrix, since derivatives lose a degree and nothing is stored.
_DEGREE = 8
# Each derivative of 1 / r after the first loses more.
_DEGREES_PER_DERIVATIVE = 2
# Larger leaves sum more near pairs, and smaller ones make more translations.
_LEAF_PAIRS = 15_000
# Larger batches make fewer calls, and smaller ones stay in the processor's cache.
_NEAR_ENTRIES, _FAR_ENTRIES, _EXACT_ENTRIES = 2**19, 2**20, 2**17
# With very many sources, an exact sum still takes this many targets together, to share the cost of
# preparing the sources; but never more entries than this, to bound the memory.
_FEWEST_EXACT_TARGETS, _MOST_EXACT_ENTRIES = 32, 2**22
# Below this many pairs the exact sum takes a fraction of a second.
_DIRECT_PAIRS = 2e8
# Bounds the memory, and the longest step that cannot be cancelled.
_TARGETS_AT_ONCE = 2_000_000


def field_at(
    targets: np.ndarray,
    sources: np.ndarray,
    strengths: np.ndarray,
    axis: int | None = None,
    progress: Progress = silent,
    kernel: Kernel = INVERSE_DISTANCE,
) -> np.ndarray:
    """The field of point sources, or its derivative, by the quicker of the two sums below.

    Parameters
    ----------
    targets : ndarray, shape (n, 3)
    sources : ndarray, shape (m, 3)
        Easting, northing and height, in metres. No source may lie on a target.
    strengths : ndarray, shape (m,)
        In the field's unit times metres to the power `kernel.order`.
    axis : int, optional
        Of the derivative: 0 east, 1 north, 2 up.
    kernel : Kernel

    Returns
    -------
    ndarray, shape (n,)
        In the field's unit, or that per metre.
    """
    if len(targets) * len(sources) <= _DIRECT_PAIRS:
        return exact_field(targets, sources, strengths, axis, progress, kernel)
    parts = np.array_split(targets, math.ceil(len(targets) / _TARGETS_AT_ONCE))
    shares = equal_stages(progress, len(parts))
    return np.concatenate(
        [
            fast_field(part, sources, strengths, axis, share, kernel)
            for part, share in zip(parts, shares)
        ]
    )


def exact_field(
    targets: np.ndarray,
    sources: np.ndarray,
    strengths: np.ndarray,
    axis: int | None = None,
    progress: Progress = silent,
    kernel: Kernel = INVERSE_DISTANCE,
) -> np.ndarray:
    """As `field_at`, by summing every pair in double precision. The time goes as n m."""
    fewest = min(_FEWEST_EXACT_TARGETS, _MOST_EXACT_ENTRIES // len(sources))
    step = max(1, fewest, _EXACT_ENTRIES // len(sources))
    parts = each(
        lambda start: _direct_sum(kernel, targets[start : start + step], sources, strengths, axis),
        range(0, len(targets), step),
        progress,
    )
    return np.concatenate([np.empty(0), *parts])


@single_threaded_blas()
def fast_field(
    targets: np.ndarray,
    sources: np.ndarray,
    strengths: np.ndarray,
    axis: int | None = None,
    progress: Progress = silent,
    kernel: Kernel = INVERSE_DISTANCE,
) -> np.ndarray:
    """As `field_at`, by the fast multipole method. The time goes as n + m.

    The tests hold its RMS error below a thousandth of the field's RMS.

    References
    ----------
    Greengard, L. and Rokhlin, V. (1987). A fast algorithm for particle simulations. Journal of
    Computational Physics 73, 325–348.
    """
    derivatives = kernel.order - (axis is None)
    series = expansion(_DEGREE + _DEGREES_PER_DERIVATIVE * max(derivatives - 1, 0))
    building, translating, summing_far, summing_near = stages(progress, 0.25, 0.4, 0.6)
    tree = build_octree(targets, sources, _LEAF_PAIRS, building)
    sources = sources.take(tree.sources.order, axis=0)
    # Padding reads and writes the extra last element.
    strengths = np.append(strengths[tree.sources.order], 0.0)
    field = np.empty(len(targets) + 1)

    (far_field, far_batches, targets), (moments, near_batches) = together(
        lambda: (
            FarField(tree, series),
            leaf_batches(tree.targets, _FAR_ENTRIES, extra=series.size),
            targets.take(tree.targets.order, axis=0),
        ),
        lambda: (
            _moments(kernel, tree.sources, series, sources, strengths),
            leaf_batches(tree.targets, _NEAR_ENTRIES, near=tree),
        ),
    )
    coefficients = far_field.coefficients(moments, translating)
    if axis is not None:
        coefficients = product(coefficients, series.derivative(axis))
        coefficients /= tree.targets.half_width[:, None]

    def set_far(batch: Batch) -> None:
        here = leaf_points(targets, batch.rows)
        basis = series.basis(in_unit_cube(here, tree.targets, batch), np.float32)

        def summed(terms: np.ndarray) -> np.ndarray:
            return np.einsum("kbn,bk->bn", basis, terms.astype(np.float32))

        terms, directions = coefficients[batch.cubes], kernel.target_directions(here)
        if directions is None:
            field[batch.rows] = summed(terms)
            return
        terms /= tree.targets.half_width[batch.cubes, None]
        field[batch.rows] = sum(
            part * summed(product(terms, series.derivative(along)))
            for along, part in _components(directions)
        )

    def add_near(batch: Batch) -> None:
        if batch.columns.size:
            here = leaf_points(targets, batch.rows)
            near = sources.take(batch.columns, axis=0)
            field[batch.rows] += _direct_sum(
                kernel, here, near, strengths[batch.columns], axis, np.float32
            )

    each(set_far, far_batches, summing_far)
    each(add_near, near_batches, summing_near)
    result = np.empty(len(targets))
    result[tree.targets.order] = field[:-1]
    return result


def _direct_sum(
    kernel: Kernel,
    targets: np.ndarray,
    sources: np.ndarray,
    strengths: np.ndarray,
    axis: int | None,
    dtype: type = np.float64,
) -> np.ndarray:
    matrix = kernel.matrix(targets, sources, axis, dtype)
    return np.einsum("...ij,...j->...i", matrix, strengths.astype(dtype, copy=False))


def _components(directions: np.ndarray) -> list[tuple[int, np.ndarray]]:
    """Each axis that some of the directions (..., 3) have a part along, and those parts."""
    return [(axis, part) for axis, part in enumerate(np.moveaxis(directions, -1, 0)) if part.any()]


def _moments(
    kernel: Kernel,
    cubes: Cubes,
    series: Expansion,
    sources: np.ndarray,
    strengths: np.ndarray,
) -> np.ndarray:
    """Σ c φ(y) in each leaf, or φ's derivative along each source, as `FarField` takes them."""

    def moments_of(batch: Batch) -> np.ndarray:
        here = leaf_points(sources, batch.rows)
        basis = series.basis(in_unit_cube(here, cubes, batch), np.float32)

        def summed(weights: np.ndarray | float) -> np.ndarray:
            return np.einsum(
                "kbn,bn->bk", basis, (weights * strengths[batch.rows]).astype(np.float32)
            )

        directions = kernel.source_directions(here)
        if directions is None:
            return summed(1)
        moments = sum(
            product(summed(part), series.derivative(along).T)
            for along, part in _components(directions)
        )
        return moments / cubes.half_width[batch.cubes, None]

    batches = leaf_batches(cubes, _FAR_ENTRIES, extra=series.size)
    return summed_by_cube(batches, each(moments_of, batches), len(cubes.count))
