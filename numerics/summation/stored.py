"""The parts of a sum that are worth keeping when it is repeated, in single precision."""

from __future__ import annotations

import numpy as np

from ..parallel import each
from ..products import product
from ..progress import Progress, equal_stages
from .batches import Batch, in_unit_cube, leaf_batches, leaf_points
from .cubes import Cubes
from .farfield import far_field
from .harmonics import Expansion
from .octree import Octree

# Larger batches make fewer calls, and smaller ones stay in the processor's cache.
_BATCH_ENTRIES = 2**20


class BlockMatrix:
    """A sparse matrix held as stacks of small dense blocks.

    Parameters
    ----------
    stacks : list of (rows, columns, values)
        Of shapes (blocks, n), (blocks, m) and (blocks, n, m). An index of -1 is padding.
    """

    def __init__(self, stacks: list[tuple[np.ndarray, np.ndarray, np.ndarray]]) -> None:
        self._stacks = stacks
        # Shifted by one, so that the padding adds into a first element that is thrown away.
        self._rows = np.concatenate([rows.ravel() for rows, _, _ in stacks]) + 1
        self._columns = np.concatenate([columns.ravel() for _, columns, _ in stacks]) + 1

    def multiply(self, vector: np.ndarray, size: int, transpose: bool) -> np.ndarray:
        """The matrix, or its transpose, times a vector. `size` is the length of the result."""
        padded = np.append(vector, 0).astype(np.float32)

        def apply(stack: tuple[np.ndarray, np.ndarray, np.ndarray]) -> np.ndarray:
            rows, columns, values = stack
            if transpose:
                return np.einsum("bi,bij->bj", padded.take(rows), values).ravel()
            return np.einsum("bij,bj->bi", values, padded.take(columns)).ravel()

        parts = np.concatenate(each(apply, self._stacks))
        places = self._columns if transpose else self._rows
        return np.bincount(places, weights=parts, minlength=size + 1)[1:]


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
        self._tree, self._expansion = tree, expansion
        first, second = equal_stages(progress, 2)
        self._at_targets = self._basis(targets, tree.targets, dipoles=components, progress=first)
        self._at_sources = self._basis(sources, tree.sources, dipoles=dipoles, progress=second)

    def multiply(self, vector: np.ndarray, transpose: bool, progress: Progress) -> np.ndarray:
        """The matrix times a vector (m,), or its transpose times one (n,), in the tree's order."""
        senders, receivers = self._tree.sources, self._tree.targets
        sender_basis, receiver_basis = self._at_sources, self._at_targets
        if transpose:
            senders, receivers = receivers, senders
            sender_basis, receiver_basis = receiver_basis, sender_basis
        terms = self._expansion.size
        moments = sender_basis.multiply(vector, len(senders.count) * terms, transpose=True)
        moments = moments.astype(np.float32).reshape(-1, terms)
        coefficients = far_field(
            self._tree, self._expansion, moments, reverse=transpose, progress=progress
        )
        return receiver_basis.multiply(coefficients.ravel(), len(receivers.order), transpose=False)

    def _basis(
        self, points: np.ndarray, cubes: Cubes, dipoles: np.ndarray | None, progress: Progress
    ) -> BlockMatrix:
        """The harmonics at each point, in the columns of its leaf."""
        terms = self._expansion.size
        slopes = [self._expansion.derivative(axis).astype(np.float32) for axis in range(3)]

        def stack(batch: Batch) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
            local = in_unit_cube(leaf_points(points, batch.rows), cubes, batch)
            values = self._expansion.basis(local, np.float32)
            if dipoles is not None:
                # A dipole's moments are the harmonics' derivatives along it.
                flat = values.reshape(terms, -1)
                values = np.zeros_like(values)
                scaled = dipoles[batch.rows] / cubes.half_width[batch.cubes, None, None]
                for slope, part in zip(slopes, np.moveaxis(scaled, 2, 0).astype(np.float32)):
                    if part.any():
                        values += product(slope, flat).reshape(values.shape) * part
            columns = batch.cubes[:, None] * terms + np.arange(terms)
            return batch.rows, columns, np.ascontiguousarray(values.transpose(1, 2, 0))

        batches = leaf_batches(cubes, _BATCH_ENTRIES, extra=terms)
        return BlockMatrix(each(stack, batches, progress))
