"""Decide which targets meet which sources directly, and which through expansions.

Targets and sources share one cube, halved level by level. Cubes of one level that do not touch
meet through expansions. A cube of targets is halved until summing the sources in the cubes that
touch it is cheap. Only occupied cubes exist, so relief and uneven spacing cost little.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..blocks import runs
from ..progress import Progress, silent
from .cubes import LEVELS, Cubes, Subdivision
from .harmonics import OCTANTS

# A cube is halved when it has this many times the pairs aimed for. Halving divides them by about
# sixteen, so leaves end up on both sides of the aim.
_MOST_LOAD = 3
# Children of touching cubes are at most three cubes apart, so an offset is three digits in base 7.
_FARTHEST = 3
_BASE = 2 * _FARTHEST + 1
_DIGIT_VALUES = _BASE ** np.array([2, 1, 0])
_OFFSETS = np.arange(_BASE**3)[:, None] // _DIGIT_VALUES % _BASE - _FARTHEST
_APART = np.abs(_OFFSETS).max(axis=1) > 1
_NO_OFFSET = _FARTHEST * _DIGIT_VALUES.sum()
# What a child's offset gains on twice its parent's, by the target's octant and the source's.
_CHILD_STEPS = ((OCTANTS - OCTANTS[:, None]) @ _DIGIT_VALUES - _NO_OFFSET).astype(np.int16)
# The density of points is judged from a sample, on a map so many squares across. It decides only
# the size of the leaves, so it may be rough.
_SAMPLE_SIZE, _SQUARES_ACROSS = 20_000, 32
# On a surface, a leaf's near sources lie in it and the eight around it.
_NEAR_CUBES = 9
# Added to the pairs in a square, which are none where the targets lie away from the sources.
_TINY_LOAD = 1e-9
# Keeps the farthest point strictly inside the cube.
_WIDENING = 1 + 1e-9

# An offset in cubes, and the target and source cubes that lie so far apart.
FarPairs = tuple[tuple[int, ...], np.ndarray, np.ndarray]


@dataclass(frozen=True)
class Octree:
    """The cubes of the targets and of the sources, and the interaction lists between them.

    Attributes
    ----------
    targets, sources : Cubes
    far : list of (offset, target cubes, source cubes)
        The pairs that meet through expansions, by the source's offset in cubes.
    near_start, near_count : ndarray of int, shape (target cubes,)
        Each target cube's run in `near_sources`.
    near_sources : ndarray of int
        The sources to sum directly, as positions in the sorted sources.
    """

    targets: Cubes
    sources: Cubes
    far: list[FarPairs]
    near_start: np.ndarray
    near_count: np.ndarray
    near_sources: np.ndarray


def build_octree(
    targets: np.ndarray, sources: np.ndarray, leaf_pairs: int, progress: Progress = silent
) -> Octree:
    """Sort targets and sources into cubes, and list the near and the far pairs.

    Parameters
    ----------
    targets : ndarray, shape (n, 3)
    sources : ndarray, shape (m, 3)
        Easting, northing and height, in metres.
    leaf_pairs : int
        About how many pairs of a target and a source each leaf should sum directly.

    Returns
    -------
    Octree
    """
    corner, width = _root(targets, sources, leaf_pairs)
    target_tree = Subdivision(targets, corner, width)
    progress(0.4)
    source_tree = Subdivision(sources, corner, width)

    # Pairs of touching cubes, numbered within the current level.
    target: np.ndarray = np.zeros(1, int)
    source: np.ndarray = np.zeros(1, int)
    code: np.ndarray = np.full(1, _NO_OFFSET, np.int16)
    near, far = [], []
    for level in range(LEVELS + 1):
        progress((1 + level / LEVELS) / 2)
        touching = np.bincount(target, source_tree.count[source], len(target_tree.count))
        load = touching * target_tree.count
        split = (load > _MOST_LOAD * leaf_pairs) & (level < LEVELS)
        done = ~split[target]
        near.append((target[done] + target_tree.first, source[done] + source_tree.first))
        target, source, code = target[~done], source[~done], code[~done]

        needed = np.bincount(source, minlength=len(source_tree.count)) > 0
        target_children = target_tree.divide(split).astype(np.int32).take(target, axis=0)
        source_children = source_tree.divide(needed).astype(np.int32).take(source, axis=0)
        if not split.any():
            break
        # Each child of a pair's target, and then each child of its source.
        pair, octant = np.nonzero(target_children >= 0)
        sources_met = source_children.take(pair, axis=0)
        codes = 2 * code[pair, None] + _CHILD_STEPS.take(octant, axis=0)
        real = np.flatnonzero(sources_met >= 0)
        target = target_children[pair, octant].take(real // len(OCTANTS))
        source, code = sources_met.take(real), codes.take(real)

        apart = _APART.take(code)
        found, kept = np.flatnonzero(apart), np.flatnonzero(~apart)
        far.append(
            (code[found], target[found] + target_tree.first, source[found] + source_tree.first)
        )
        target, source, code = target[kept], source[kept], code[kept]

    target_cubes, source_cubes = target_tree.finish(), source_tree.finish()
    target, source = (np.concatenate(column) for column in zip(*near))
    count = np.bincount(target, source_cubes.count[source], len(target_cubes.count)).astype(int)
    source = source[np.argsort(target, kind="stable")]
    return Octree(
        targets=target_cubes,
        sources=source_cubes,
        far=_by_offset(far),
        near_start=np.cumsum(count) - count,
        near_count=count,
        near_sources=runs(source_cubes.start[source], source_cubes.count[source]).astype(np.int32),
    )


def _root(targets: np.ndarray, sources: np.ndarray, leaf_pairs: int) -> tuple[np.ndarray, float]:
    """The corner and width of the first cube, placed so that its halvings suit the usual leaf.

    Each halving divides a leaf's work by sixteen, so the wrong width can double the time.
    """
    low = np.array([min(t.min(), s.min()) for t, s in zip(targets.T, sources.T)])
    high = np.array([max(t.max(), s.max()) for t, s in zip(targets.T, sources.T)])
    span = float((high - low).max()) * _WIDENING or 1.0
    target_sample, target_square, target_count = _counts_by_square(targets, low, span)
    source_sample, _, source_count = _counts_by_square(sources, low, span)
    usual_pairs = float(np.median((target_count * source_count)[target_square]))
    # A leaf's pairs go as the fourth power of its width.
    in_squares = (leaf_pairs / (_NEAR_CUBES * usual_pairs + _TINY_LOAD)) ** 0.25
    leaf = min(span, span / _SQUARES_ACROSS * in_squares)
    # Where the relief allows, one storey of leaves then holds both targets and sources.
    middle = (np.median(target_sample[:, 2]) + np.median(source_sample[:, 2])) / 2
    low[2] -= (low[2] - middle + leaf / 2) % leaf
    least_width = max(span, high[2] - low[2]) * _WIDENING
    return low, leaf * 2 ** np.ceil(np.log2(least_width / leaf))


def _counts_by_square(
    points: np.ndarray, low: np.ndarray, span: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A sample, the square of each point in it, and about how many points each square holds."""
    sample = points[:: max(1, len(points) // _SAMPLE_SIZE)]
    column, row = ((sample - low)[:, :2] * (_SQUARES_ACROSS / span)).astype(int).T
    square = column * _SQUARES_ACROSS + row
    count = np.bincount(square, minlength=_SQUARES_ACROSS**2) * len(points) / len(sample)
    return sample, square, count


def _by_offset(levels: list[tuple[np.ndarray, np.ndarray, np.ndarray]]) -> list[FarPairs]:
    if not levels:
        return []
    code, target, source = (np.concatenate(column) for column in zip(*levels))
    order = np.argsort(code, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(code[order])) + 1)
    pairs = []
    for group in filter(len, groups):
        pairs.append((tuple(_OFFSETS[code[group[0]]].tolist()), target[group], source[group]))
    return pairs
