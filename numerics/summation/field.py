"""Evaluate the field of many sources at many points, once."""

from __future__ import annotations

import numpy as np

from ..parallel import each, single_threaded_blas
from ..products import product
from ..progress import Progress, portion, silent
from .batches import Batch, in_unit_cube, leaf_batches, leaf_points
from .farfield import far_field
from .harmonics import expansion
from .kernel import direct_sum
from .octree import plan

_DEGREE = 8
_LEAF_PAIRS = 15_000
_BATCH_ENTRIES = 2**19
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
) -> np.ndarray:
    """Σ c/r at targets (n, 3), or its derivative along `axis`, by the quicker method."""
    if len(targets) * len(sources) <= _DIRECT_PAIRS:
        return exact_field(targets, sources, strengths, axis, progress)
    parts = np.array_split(targets, -(-len(targets) // _TARGETS_AT_ONCE))
    shares = [portion(progress, i / len(parts), (i + 1) / len(parts)) for i in range(len(parts))]
    return np.concatenate(
        [fast_field(part, sources, strengths, axis, share) for part, share in zip(parts, shares)]
    )


def exact_field(
    targets: np.ndarray,
    sources: np.ndarray,
    strengths: np.ndarray,
    axis: int | None = None,
    progress: Progress = silent,
) -> np.ndarray:
    step = max(1, 2**17 // len(sources), min(32, 2**22 // len(sources)))
    parts = each(
        lambda start: direct_sum(targets[start : start + step], sources, strengths, axis),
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
) -> np.ndarray:
    series = expansion(_DEGREE)
    tree = plan(targets, sources, _LEAF_PAIRS, portion(progress, 0, 0.15))
    targets = targets.take(tree.targets.order, axis=0)
    sources = sources.take(tree.sources.order, axis=0)
    # Padding reads and writes the extra last element.
    strengths = np.append(strengths[tree.sources.order], 0.0)
    field = np.empty(len(targets) + 1)

    def leaf_moments(batch: Batch) -> np.ndarray:
        basis = series.basis(in_unit_cube(leaf_points(sources, batch.rows), tree.sources, batch))
        return np.einsum("kbn,bn->bk", basis, strengths[batch.rows])

    batches = leaf_batches(tree.sources, _BATCH_ENTRIES * 2, extra=series.size)
    moments = np.zeros((len(tree.sources.count), series.size))
    for batch, part in zip(batches, each(leaf_moments, batches, portion(progress, 0.15, 0.2))):
        # A crowded cube may come in pieces, and so appear twice.
        if len(np.unique(batch.cubes)) == len(part):
            moments[batch.cubes] += part
        else:
            np.add.at(moments, batch.cubes, part)
    coefficients = far_field(tree, series, moments, progress=portion(progress, 0.2, 0.35))
    if axis is not None:
        coefficients = (
            product(coefficients, series.derivative(axis)) / tree.targets.half_width[:, None]
        )

    def set_far(batch: Batch) -> None:
        local = in_unit_cube(leaf_points(targets, batch.rows), tree.targets, batch)
        terms = coefficients[batch.cubes].astype(np.float32)
        field[batch.rows] = np.einsum("kbn,bk->bn", series.basis(local, np.float32), terms)

    def add_near(batch: Batch) -> None:
        if batch.columns.size:
            here, near = leaf_points(targets, batch.rows), sources.take(batch.columns, axis=0)
            field[batch.rows] += direct_sum(here, near, strengths[batch.columns], axis, np.float32)

    batches = leaf_batches(tree.targets, _BATCH_ENTRIES * 2, extra=series.size)
    each(set_far, batches, portion(progress, 0.35, 0.6))
    each(add_near, leaf_batches(tree.targets, _BATCH_ENTRIES, tree), portion(progress, 0.6, 1))
    result = np.empty(len(targets))
    result[tree.targets.order] = field[:-1]
    return result
