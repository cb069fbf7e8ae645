"""The sources that matter to a few neighbouring readings."""

from __future__ import annotations

import numpy as np
import scipy.sparse

from ..parallel import each
from ..progress import Progress, silent
from .lattice import NodeSet
from .layers import Layer, Stack

# A layer is taken one to two cells beyond the readings, and a cell is this many sources wide. What
# lies farther makes a few percent of the variance. Larger cells are truer, and list more sources.
_SOURCES_PER_CELL = 2
# Between readings this many depths apart, a layer's field counts as independent, like noise. Its
# correlation there is a half, and listing its sources would cost four times the layer below.
_INDEPENDENT_IN_DEPTHS = 1.5
_TOUCHING = np.mgrid[-1:2, -1:2].reshape(2, -1).T


class NearbySources:
    """Which of a stack's sources lie around each reading.

    Parameters
    ----------
    points : ndarray, shape (n, 3)
        The readings that the stack was placed for.
    stack : Stack
    """

    def __init__(self, points: np.ndarray, stack: Stack, progress: Progress = silent) -> None:
        self._stack = stack

        def index(layer: Layer) -> tuple[np.ndarray, np.ndarray, scipy.sparse.csr_matrix]:
            source = layer.under(points)
            cell, around = _sources_around(layer)
            return source.astype(np.int32), cell[source].astype(np.int32), around

        under, cells, neighbourhoods = zip(*each(index, stack.layers, progress))
        cell_counts = np.array([around.shape[0] for around in neighbourhoods])
        # For each reading and layer: the source under it, and the row of `_around` for its cell.
        self.under = np.column_stack(under)
        self._cells = np.column_stack(cells)
        self.under += stack.starts[:-1]
        self._cells += np.cumsum(cell_counts) - cell_counts
        self._around = scipy.sparse.block_diag(neighbourhoods, format="csr")

    def unresolved(self, apart: float) -> int:
        """How many layers are only noise to readings so many metres apart."""
        return int((self._stack.depths[:-1] * _INDEPENDENT_IN_DEPTHS < apart).sum())

    def variance(self, members: np.ndarray, powers: np.ndarray, layers: int) -> np.ndarray:
        """About what the first so many layers add to the variance of some readings."""
        local = powers[self.under[members, :layers]]
        return self._stack.variance_per_power * local.sum(axis=-1)

    def shallow_power(self, members: np.ndarray | slice, powers: np.ndarray) -> np.ndarray:
        """The first layer's power under some readings.

        Each deeper layer adds its share of the field's gradient, so that the figure keeps its sense
        where the first is all but empty.
        """
        depths = self._stack.depths
        return np.einsum("il,l->i", powers[self.under[members]], (depths[0] / depths) ** 2)

    def of(
        self, members: np.ndarray, first_layer: int = 0, deepest: np.ndarray | None = None
    ) -> list[np.ndarray]:
        """For each group of readings (groups, k), the sources around any of them, in order.

        `deepest` is each group's greatest depth in metres, if the layers below are not wanted.
        """
        cells = self._cells.take(members, axis=0)[..., first_layer:]
        if deepest is not None:
            unwanted = self._stack.depths[first_layer:] > deepest[:, None]
            cells = np.where(unwanted[:, None], cells[:, :1, :1], cells)
        cells = cells.reshape(len(members), -1)
        cells = np.sort(cells, axis=1)
        distinct = np.diff(cells, axis=1, prepend=-1) > 0
        bounds = np.append(0, np.cumsum(distinct.sum(axis=1)))
        marks = (np.ones(bounds[-1], bool), cells[distinct], bounds)
        groups = scipy.sparse.csr_matrix(marks, (len(cells), self._around.shape[0]))
        chosen = groups @ self._around
        chosen.sort_indices()
        return np.split(chosen.indices, chosen.indptr[1:-1])


def _sources_around(layer: Layer) -> tuple[np.ndarray, scipy.sparse.csr_matrix]:
    """Each source's cell, and for each cell the sources in it and in the eight around it."""
    squares = layer.lattice.nodes // _SOURCES_PER_CELL
    cells = NodeSet(squares)
    cell = cells.find(squares)
    touching = np.column_stack([cells.find(cells.nodes + step) for step in _TOUCHING])[cell]
    source, side = np.nonzero(touching < len(cells))
    marks = np.ones(len(source), bool), (touching[source, side], source)
    return cell, scipy.sparse.csr_matrix(marks, shape=(len(cells), len(cell)))
