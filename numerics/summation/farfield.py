"""Carry moments up one tree, across, and down the other as coefficients."""

from __future__ import annotations

import threading

import numpy as np

from ..parallel import WORKERS, each
from ..products import product
from ..progress import Progress, silent
from .harmonics import Expansion
from .octree import Plan

# Pairs of cubes in one product: few enough to stay in the processor's cache.
_PAIRS_AT_ONCE = 2048


def far_field(
    plan: Plan,
    expansion: Expansion,
    moments: np.ndarray,
    reverse: bool = False,
    progress: Progress = silent,
) -> np.ndarray:
    """Coefficients in every target cube from the moments of the source leaves, which it changes.

    With `reverse`, targets and sources trade places: the exact transpose.
    """
    senders, receivers = (plan.targets, plan.sources) if reverse else (plan.sources, plan.targets)
    dtype = moments.dtype
    to_child = [matrix.astype(dtype) for matrix in expansion.to_child]
    sums = [np.zeros((len(receivers.count), expansion.size), dtype) for _ in range(WORKERS)]
    largest_first = sorted(plan.far, key=lambda group: -len(group[1]))
    caller = threading.current_thread()

    def across(share: int) -> None:
        groups = largest_first[share::WORKERS]
        for done, (offset, target, source) in enumerate(groups):
            if threading.current_thread() is caller:
                progress(done / len(groups))
            matrix = expansion.transfer(offset).astype(dtype)
            if reverse:
                matrix, target, source = matrix.T, source, target
            for start in range(0, len(target), _PAIRS_AT_ONCE):
                pairs = slice(start, start + _PAIRS_AT_ONCE)
                # With one offset no cube appears twice, so the indexed addition is safe.
                arriving = product(moments.take(source[pairs], axis=0), matrix)
                arriving += sums[share].take(target[pairs], axis=0)
                sums[share][target[pairs]] = arriving

    for octant, parents, children in reversed(senders.families):
        moments[parents] += product(moments[children], to_child[octant].T)
    each(across, range(WORKERS))
    coefficients = sums[0]
    for other in sums[1:]:
        coefficients += other
    coefficients /= receivers.half_width[:, None].astype(dtype)
    for octant, parents, children in receivers.families:
        coefficients[children] += product(coefficients[parents], to_child[octant])
    return coefficients
