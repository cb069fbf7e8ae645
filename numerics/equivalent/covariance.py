"""The covariance A S Aᵀ of the field at a few stations, from the sources that matter to them."""

from __future__ import annotations

import numpy as np
import scipy.sparse
from scipy.spatial import cKDTree

from ..blocks import block_numbers
from ..products import add_gram, product
from ..progress import Progress, silent
from ..summation.kernel import source_terms, squared_distances, target_terms
from .layers import LAYER_VARIANCE, SOURCES_PER_DEPTH, Layer, stacked

# A layer is taken one to two cells beyond the stations. What lies farther is smooth there, and
# is counted as more power in the deeper layers.
_CELL_OVER_DEPTH = 1.0
_FULL_NEIGHBOURHOOD = (3 * _CELL_OVER_DEPTH * SOURCES_PER_DEPTH) ** 2


class LocalCovariance:
    def __init__(
        self, points: np.ndarray, layers: list[Layer], progress: Progress = silent
    ) -> None:
        self._points, self._layers = points, layers
        self._sources = stacked(layers)[0]
        self._layer = np.repeat(np.arange(len(layers)), [len(layer.points) for layer in layers])
        self._depths, self._powers = np.array([(layer.depth, layer.power) for layer in layers]).T
        self._inside = np.concatenate(
            [np.arange(len(each.points)) < each.inside for each in layers]
        )
        cells, arounds, first = [], [], 0
        for done, layer in enumerate(layers):
            progress(done / len(layers))
            cell, around = _sources_around(points, layer)
            cells.append(cell + first)
            arounds.append(around)
            first += around.shape[0]
        # For each station and layer, the row of `_around` that marks the sources around it.
        self._cells = np.column_stack(cells)
        self._around = scipy.sparse.block_diag(arounds, format="csr")
        self._counts = np.diff(self._around.indptr)

    def of(self, members: np.ndarray, apart: float = 0.0) -> np.ndarray:
        """For groups (groups, n) of stations at least about `apart`: the upper triangles.

        Layers shallower than that have too many sources to list. The first listed layer stands in
        for them, plus the detail by which they differ from it as flat sheets: a sheet at depth d
        gives a constant less ln(2d + √(r² + 4d²)).
        """
        points, cells = self._points.take(members, axis=0), self._cells.take(members, axis=0)
        sheets = sum(layer.depth < apart for layer in self._layers[:-1])
        present = self._powers * self._counts[cells].mean(axis=1) / _FULL_NEIGHBOURHOOD
        inherited = np.cumsum(present, axis=1) - present

        chosen = self._sources_of(cells[..., sheets:].reshape(len(members), -1))
        group = np.repeat(np.arange(len(members)), np.diff(chosen.indptr))
        origins = points[:, 0]
        left = target_terms(points - origins[:, None])
        right = source_terms(self._sources.take(chosen.indices, axis=0) - origins[group])
        layer = self._layer[chosen.indices]
        power = self._powers[layer] + inherited[group, layer] * self._inside[chosen.indices]
        right /= (self._depths[layer] ** 2 * power)[:, None]
        covariance = np.zeros((*members.shape, members.shape[1]))
        for index, (start, stop) in enumerate(zip(chosen.indptr, chosen.indptr[1:])):
            matrix = product(left[index], right[start:stop].T)
            add_gram(covariance[index], np.divide(1, np.sqrt(matrix, out=matrix), out=matrix))
        if sheets:
            distances = squared_distances(points, points)
            *finer, listed = (
                np.log(2 * depth + np.sqrt(distances + 4 * depth**2))
                for depth in self._depths[: sheets + 1]
            )
            for sheet, power in zip(finer, present.T):
                covariance += LAYER_VARIANCE * power[:, None, None] * (listed - sheet)
        return covariance

    def _sources_of(self, cells: np.ndarray) -> scipy.sparse.csr_matrix:
        """For each row of cells, the sources around any of them."""
        cells = np.sort(cells, axis=1)
        distinct = np.diff(cells, axis=1, prepend=-1) > 0
        bounds = np.append(0, np.cumsum(distinct.sum(axis=1)))
        marks = (np.ones(bounds[-1], bool), cells[distinct], bounds)
        return scipy.sparse.csr_matrix(marks, (len(cells), len(self._counts))) @ self._around


def _sources_around(points: np.ndarray, layer: Layer) -> tuple[np.ndarray, scipy.sparse.csr_matrix]:
    """Each station's cell, and for each cell the layer's sources in it and the eight around it."""
    plan = np.vstack([points[:, :2], layer.points[:, :2]])
    square = np.floor((plan - plan[-1]) / (_CELL_OVER_DEPTH * layer.depth) + 0.25)
    cell = block_numbers(square, 1.0)
    centres = np.empty((cell.max() + 1, 2))
    centres[cell] = square
    pairs = cKDTree(centres, balanced_tree=False).query_pairs(1.5, output_type="ndarray")
    shape = (len(centres), len(centres))
    touching = scipy.sparse.csr_matrix((np.ones(len(pairs), bool), pairs.T), shape)
    touching = touching + touching.T + scipy.sparse.identity(len(centres), bool)
    count = len(layer.points)
    holding = scipy.sparse.csr_matrix(
        (np.ones(count, bool), (cell[len(points) :], np.arange(count))), (len(centres), count)
    )
    return cell[: len(points)], touching @ holding
