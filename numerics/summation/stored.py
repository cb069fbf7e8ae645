"""The parts of a sum that are worth keeping when it is repeated."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce

import numpy as np

from ..parallel import each
from ..products import product
from ..progress import Progress, equal_stages
from .batches import Batch, in_unit_cube, leaf_batches, leaf_points, summed_by_cube
from .cubes import Cubes
from .farfield import FarField
from .harmonics import Expansion
from .octree import Octree
from .packed import PackedBlocks, empty_blocks

# Larger batches make fewer calls, and smaller ones stay in the processor's cache.
_BATCH_ENTRIES = 2**19
# The cores share the near sums in so many parts. It is fixed, so that the rounding is the same on
# any machine.
_PARTS = 4


class NearMatrix:
    """The part of a sum that is taken pair by pair, as stacks of small dense blocks.

    Parameters
    ----------
    batches : list of Batch
    entries : callable
        Gives a batch's blocks, (leaves, points, near sources).
    """

    def __init__(
        self, batches: list[Batch], entries: Callable[[Batch], np.ndarray], progress: Progress
    ) -> None:
        shapes = [(*batch.rows.shape, batch.columns.shape[1]) for batch in batches]
        self._stacks = list(zip(batches, empty_blocks(shapes)))
        each(lambda stack: stack[1].fill(entries(stack[0])), self._stacks, progress)
        self._parts = [self._stacks[first::_PARTS] for first in range(min(_PARTS, len(batches)))]

    def multiply(self, vector: np.ndarray, size: int, transpose: bool) -> np.ndarray:
        """The matrix, or its transpose, times a vector. `size` is the length of the result."""
        padded = np.append(vector, 0).astype(np.float32)

        def apply(stacks: list[tuple[Batch, PackedBlocks]]) -> np.ndarray:
            sums, places = [], []
            for batch, values in stacks:
                if transpose:
                    sums.append(values.transposed_times(padded.take(batch.rows)).ravel())
                else:
                    sums.append(values.times(padded.take(batch.columns)).ravel())
                places.append((batch.columns if transpose else batch.rows).ravel())
            # Shifted by one, so that the padding adds into a first element that is thrown away.
            return np.bincount(np.concatenate(places) + 1, np.concatenate(sums), size + 1)[1:]

        return reduce(np.add, each(apply, self._parts))


class FarFieldMatrix:
    """The part of a sum that passes through expansions.

    Parameters
    ----------
    tree : Octree
    expansion : Expansion
    targets : ndarray, shape (n, 3)
    sources : ndarray, shape (m, 3)
        In metres, and in the tree's order.
    dipoles : ndarray, shape (m, 3), optional
        With these moments, the sources are dipoles and not point sources.
    components : ndarray, shape (n, 3), optional
        With these, each target feels the field's derivative along its own.
    """

    def __init__(
        self,
        tree: Octree,
        expansion: Expansion,
        targets: np.ndarray,
        sources: np.ndarray,
        progress: Progress,
        dipoles: np.ndarray | None = None,
        components: np.ndarray | None = None,
    ) -> None:
        first, second = equal_stages(progress, 2)
        self._at_targets = _Harmonics(expansion, targets, tree.targets, components, first)
        self._at_sources = _Harmonics(expansion, sources, tree.sources, dipoles, second)
        self._tree, self._expansion = tree, expansion
        self._far_fields: dict[bool, FarField] = {}

    def multiply(self, vector: np.ndarray, transpose: bool, progress: Progress) -> np.ndarray:
        """The matrix times a vector (m,), or its transpose times one (n,), in the tree's order."""
        senders, receivers = self._at_sources, self._at_targets
        if transpose:
            senders, receivers = receivers, senders
        if transpose not in self._far_fields:
            self._far_fields[transpose] = FarField(self._tree, self._expansion, reverse=transpose)
        coefficients = self._far_fields[transpose].coefficients(senders.moments(vector), progress)
        return receivers.field(coefficients)


class _Harmonics:
    """The harmonics of its leaf at each point, or their derivatives along a direction."""

    def __init__(
        self,
        expansion: Expansion,
        points: np.ndarray,
        cubes: Cubes,
        directions: np.ndarray | None,
        progress: Progress,
    ) -> None:
        terms = expansion.size
        slopes = [expansion.derivative(axis).astype(np.float32) for axis in range(3)]
        self._cubes = cubes
        self._batches = leaf_batches(cubes, _BATCH_ENTRIES, extra=terms)
        shapes = [(*batch.rows.shape, terms) for batch in self._batches]
        self._stacks = list(zip(self._batches, empty_blocks(shapes)))

        def fill(stack: tuple[Batch, PackedBlocks]) -> None:
            batch, stored = stack
            local = in_unit_cube(leaf_points(points, batch.rows), cubes, batch)
            values = expansion.basis(local, np.float32)
            if directions is not None:
                flat = values.reshape(terms, -1)
                values = np.zeros_like(values)
                scaled = directions[batch.rows] / cubes.half_width[batch.cubes, None, None]
                for slope, part in zip(slopes, np.moveaxis(scaled, 2, 0).astype(np.float32)):
                    if part.any():
                        values += product(slope, flat).reshape(values.shape) * part
            stored.fill(values.transpose(1, 2, 0))

        each(fill, self._stacks, progress)

    def moments(self, strengths: np.ndarray) -> np.ndarray:
        """Of each leaf, as `FarField` takes them."""
        padded = np.append(strengths, 0).astype(np.float32)

        def summed(stack: tuple[Batch, PackedBlocks]) -> np.ndarray:
            batch, values = stack
            return values.transposed_times(padded.take(batch.rows))

        return summed_by_cube(self._batches, each(summed, self._stacks), len(self._cubes.count))

    def field(self, coefficients: np.ndarray) -> np.ndarray:
        """At each point, from its leaf's coefficients."""
        field = np.empty(len(self._cubes.order) + 1)  # padding writes the extra last element

        def fill(stack: tuple[Batch, PackedBlocks]) -> None:
            batch, values = stack
            field[batch.rows] = values.times(coefficients.take(batch.cubes, axis=0))

        each(fill, self._stacks)
        return field[:-1]
