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
from .harmonics import OCTANTS

_LEVELS = 20
_OFFSET_CODES = np.array([49, 7, 1])
# Ten bits, each moved to three times its place: the pieces of a Morton key.
_SPREAD = np.array([int(f"{value:b}", 8) for value in range(1024)], np.int64)


@dataclass(frozen=True)
class Cubes:
    """The cubes of one set of points, parents before children."""

    order: np.ndarray  # sorts the points so that each cube holds a run of them
    start: np.ndarray
    count: np.ndarray
    centre: np.ndarray
    half_width: np.ndarray
    leaves: np.ndarray
    families: list[tuple[int, np.ndarray, np.ndarray]]  # octant, parents, children; top down


@dataclass(frozen=True)
class Plan:
    targets: Cubes
    sources: Cubes
    far: list[tuple[tuple[int, ...], np.ndarray, np.ndarray]]  # offset, target and source cubes
    near_start: np.ndarray  # for each target cube, its run in `near_sources`
    near_count: np.ndarray
    near_sources: np.ndarray  # positions in the sorted sources


def plan(
    targets: np.ndarray, sources: np.ndarray, leaf_pairs: int, progress: Progress = silent
) -> Plan:
    """Aim for leaves that each have about `leaf_pairs` pairs to sum directly."""
    corner, width = _root(targets, sources, leaf_pairs)
    target_tree = _Growth(targets, corner, width)
    progress(0.4)
    source_tree = _Growth(sources, corner, width)

    # Pairs of touching cubes, numbered within the current level.
    target: np.ndarray = np.zeros(1, int)
    source: np.ndarray = np.zeros(1, int)
    offset: np.ndarray = np.zeros((1, 3), np.int8)
    near, far = [], []
    for level in range(_LEVELS + 1):
        progress(0.5 + 0.5 * level / _LEVELS)
        target_count, source_count = target_tree.count[-1], source_tree.count[-1]
        load = np.bincount(target, source_count[source], len(target_count)) * target_count
        split = (load > 3 * leaf_pairs) & (level < _LEVELS)
        done = ~split[target]
        near.append((target[done] + target_tree.first, source[done] + source_tree.first))
        target, source, offset = target[~done], source[~done], offset[~done]
        target_children = target_tree.divide(split)[target]
        needed = np.bincount(source, minlength=len(source_count)) > 0
        source_children = source_tree.divide(needed)[source]
        if not split.any():
            break
        pair, i, j = np.nonzero(
            (target_children >= 0)[:, :, None] & (source_children >= 0)[:, None]
        )
        target, source = target_children[pair, i], source_children[pair, j]
        steps = OCTANTS.astype(np.int8)
        offset = 2 * offset[pair] + steps[j] - steps[i]
        apart = (np.abs(offset) > 1).any(axis=1)
        code = ((offset[apart] + 3) @ _OFFSET_CODES).astype(np.int16)
        far.append((code, target[apart] + target_tree.first, source[apart] + source_tree.first))
        target, source, offset = target[~apart], source[~apart], offset[~apart]

    target_cubes, source_cubes = target_tree.finish(), source_tree.finish()
    target, source = (np.concatenate(column) for column in zip(*near))
    count = np.bincount(target, source_cubes.count[source], len(target_cubes.count)).astype(int)
    source = source[np.argsort(target, kind="stable")]
    near_sources = runs(source_cubes.start[source], source_cubes.count[source])
    return Plan(
        target_cubes, source_cubes, _by_offset(far), np.cumsum(count) - count, count, near_sources
    )


def _root(targets: np.ndarray, sources: np.ndarray, leaf_pairs: int) -> tuple[np.ndarray, float]:
    """The corner and width of the first cube, placed so that its halvings suit the usual leaf.

    Each halving divides a leaf's work by sixteen, so the wrong width can double the time.
    """
    low = np.array([min(t.min(), s.min()) for t, s in zip(targets.T, sources.T)])
    high = np.array([max(t.max(), s.max()) for t, s in zip(targets.T, sources.T)])
    span = float((high - low).max()) * (1 + 1e-9) or 1.0
    samples = [points[:: max(1, len(points) // 20_000)] for points in (targets, sources)]
    squares = [((sample - low)[:, :2] * (32 / span)).astype(int).dot([32, 1]) for sample in samples]
    crowding = np.ones(len(samples[0]))
    for square, points in zip(squares, (targets, sources)):
        crowding *= (np.bincount(square, minlength=1024) * len(points) / len(square))[squares[0]]
    leaf = min(span, span / 32 * (leaf_pairs / (9 * float(np.median(crowding)) + 1e-9)) ** 0.25)
    # Where the relief allows, one storey of leaves then holds both targets and sources.
    middle = (np.median(samples[0][:, 2]) + np.median(samples[1][:, 2])) / 2
    low[2] -= (low[2] - middle + leaf / 2) % leaf
    return low, leaf * 2 ** np.ceil(np.log2(max(span, high[2] - low[2]) * (1 + 1e-9) / leaf))


class _Growth:
    """Cubes of one set of points, as they are divided."""

    def __init__(self, points: np.ndarray, corner: np.ndarray, width: float) -> None:
        keys = np.zeros(len(points), np.int64)
        for axis in range(3):
            cell = ((points[:, axis] - corner[axis]) * (2**_LEVELS / width)).astype(np.int64)
            keys |= ((_SPREAD[cell >> 10] << 30) | _SPREAD[cell & 1023]) << (2 - axis)
        self.order = np.argsort(keys)
        self.keys = keys[self.order]
        self.first = 0  # the number of the current level's first cube
        self.prefix: np.ndarray = np.zeros(1, np.int64)
        self.start: list[np.ndarray] = [np.zeros(1, int)]
        self.count = [np.array([len(points)])]
        self.centre, self.half_width = [corner[None] + width / 2], [width / 2]
        self.leaves: list[np.ndarray] = []
        self.families: list[tuple[int, np.ndarray, np.ndarray]] = []

    def divide(self, split: np.ndarray) -> np.ndarray:
        """Make the next level. Returns each cube's eight children, -1 where there is none."""
        parents = np.flatnonzero(split)
        self.leaves.append(np.flatnonzero(~split) + self.first)
        shift = 3 * max(_LEVELS - len(self.count), 0)
        bounds = np.searchsorted(
            self.keys, (8 * self.prefix[parents, None] + np.arange(9)) << shift
        )
        row, octant = np.nonzero(np.diff(bounds))
        parent = parents[row]
        children = np.full((len(split), 8), -1)
        children[parent, octant] = np.arange(len(parent))
        for index in np.unique(octant):
            chosen = np.flatnonzero(octant == index)
            self.families.append(
                (int(index), parent[chosen] + self.first, chosen + self.first + len(split))
            )
        self.first += len(split)
        self.prefix = 8 * self.prefix[parent] + octant
        self.start.append(bounds[row, octant])
        self.count.append(bounds[row, octant + 1] - bounds[row, octant])
        self.half_width.append(self.half_width[-1] / 2)
        self.centre.append(
            self.centre[-1][parent] + (2 * OCTANTS[octant] - 1) * self.half_width[-1]
        )
        return children

    def finish(self) -> Cubes:
        return Cubes(
            self.order,
            np.concatenate(self.start),
            np.concatenate(self.count),
            np.concatenate(self.centre),
            np.repeat(self.half_width, [len(level) for level in self.count]),
            np.concatenate(self.leaves),
            self.families,
        )


def _by_offset(
    levels: list[tuple[np.ndarray, np.ndarray, np.ndarray]],
) -> list[tuple[tuple[int, ...], np.ndarray, np.ndarray]]:
    if not levels:
        return []
    code, target, source = (np.concatenate(column) for column in zip(*levels))
    order = np.argsort(code, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(code[order])) + 1)
    return [
        (tuple((code[group[0]] // _OFFSET_CODES % 7 - 3).tolist()), target[group], source[group])
        for group in groups
        if len(group)
    ]
