"""Which nodes predict each node, and over which patches the field's powers are pooled."""

from __future__ import annotations

import numpy as np
import scipy.sparse

from ..blocks import block_means, block_numbers, representatives
from ..neighbours import kd_tree

# They reach two lines to either side. More cost time, and were no more accurate.
FORERUNNERS = 26
_PATCHES_IN_REACH = 12


def scales(plan: np.ndarray, step: float, size: float) -> np.ndarray:
    """For each node, how many doublings of the step it outlasts as the nodes are thinned."""
    scale, kept = np.zeros(len(plan), int), np.arange(len(plan))
    for doublings in range(1, int(np.log2(size / step)) + 1):
        kept = kept[representatives(plan[kept], step * 2**doublings)]
        scale[kept] = doublings
    return scale


def forerunners(plan: np.ndarray, order: np.ndarray) -> np.ndarray:
    """For each node, the nearest that come before it in `order`, or -1; and then itself."""
    count, ranked = len(plan), plan[order]
    sets = np.full((count, FORERUNNERS + 1), -1)
    sets[:, -1] = np.arange(count)
    start = 0
    while start < count:
        stop = min(max(start * 5 // 4, 2 * FORERUNNERS), count)
        near = kd_tree(ranked[:stop]).query(ranked[start:stop], k=2 * FORERUNNERS)[1]
        later = near >= np.arange(start, stop)[:, None]
        nearest = np.argsort(later, axis=1, kind="stable")[:, :FORERUNNERS]
        found = np.append(order, -1)[np.where(later, count, near)]
        sets[order[start:stop], :-1] = np.take_along_axis(found, nearest, axis=1)
        start = stop
    return sets


def patches(plan: np.ndarray, side: float) -> scipy.sparse.csr_matrix:
    """Weights (nodes, patches) that blend overlapping patches smoothly. Each row sums to 1."""
    centres = block_means(plan, block_numbers(plan, side), np.ones(len(plan)))
    ranks = np.arange(min(_PATCHES_IN_REACH, len(centres))) + 1
    distances, near = kd_tree(centres).query(plan, k=ranks)
    weights = np.exp(-((distances / side) ** 2))
    return by_rows(weights / weights.sum(axis=1, keepdims=True), near, len(centres))


def by_rows(weights: np.ndarray, columns: np.ndarray, width: int) -> scipy.sparse.csr_matrix:
    """The sparse matrix whose every row has these `weights` in these `columns`."""
    starts = np.arange(0, weights.size + 1, weights.shape[1])
    entries = weights.ravel(), columns.ravel(), starts
    return scipy.sparse.csr_matrix(entries, (len(weights), width))
