"""Carry moments up one tree, translate, and down the other as coefficients."""

from __future__ import annotations

import threading

import numpy as np

from ..parallel import WORKERS, each
from ..products import product
from ..progress import Progress, silent
from .harmonics import Expansion
from .octree import Octree

# Pairs of cubes in one product: few enough to stay in the processor's cache.
_PAIRS_AT_ONCE = 2048


def far_field(
    tree: Octree,
    expansion: Expansion,
    moments: np.ndarray,
    reverse: bool = False,
    progress: Progress = silent,
) -> np.ndarray:
    """The local expansions of the field that every cube receives from the cubes far from it.

    Parameters
    ----------
    tree : Octree
    expansion : Expansion
    moments : ndarray, shape (source cubes, expansion.size)
        Σ c φ(y) in the leaves, and zero elsewhere. The other cubes' are filled in place.
    reverse : bool
        Targets and sources trade places, which gives the exact transpose.

    Returns
    -------
    ndarray, shape (target cubes, expansion.size)
        The coefficients of φ(x), in the field's unit and the moments' precision.
    """
    senders, receivers = (tree.targets, tree.sources) if reverse else (tree.sources, tree.targets)
    dtype = moments.dtype
    to_child = [matrix.astype(dtype) for matrix in expansion.to_child]
    # Each thread adds into an array of its own.
    sums = [np.zeros((len(receivers.count), expansion.size), dtype) for _ in range(WORKERS)]
    largest_first = sorted(tree.far, key=lambda group: -len(group[1]))
    caller = threading.current_thread()

    def translate(share: int) -> None:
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

    # Multipole to multipole, multipole to local, and local to local.
    for octant, parents, children in reversed(senders.families):
        moments[parents] += product(moments[children], to_child[octant].T)
    each(translate, range(WORKERS))
    coefficients = sums[0]
    for other in sums[1:]:
        coefficients += other
    coefficients /= receivers.half_width[:, None].astype(dtype)
    for octant, parents, children in receivers.families:
        coefficients[children] += product(coefficients[parents], to_child[octant])
    return coefficients
