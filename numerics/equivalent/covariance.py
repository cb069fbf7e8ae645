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
# is counted as more power in the deeper layers. Larger cells are truer, and list more sources.
_CELL_OVER_DEPTH = 1.0
# The sources in a cell and the eight around it, where a layer has no gaps.
_FULL_NEIGHBOURHOOD = (3 * _CELL_OVER_DEPTH * SOURCES_PER_DEPTH) ** 2
# In cells: half the sources' spacing, which keeps them off the cells' edges.
_CELL_OFFSET = 0.25
# In cells: between √2 and 2, so that it reaches just the eight neighbours.
_TOUCHING = 1.5


class LocalCovariance:
    """Cᵢₖ = Σⱼ scaleⱼ² / (rᵢⱼ rₖⱼ) among neighbouring stations, summed over the sources near them.

    Parameters
    ----------
    points : ndarray, shape (n, 3)
        The stations' easting, northing and height, in metres.
    layers : list of Layer
    """

    def __init__(
        self, points: np.ndarray, layers: list[Layer], progress: Progress = silent
    ) -> None:
        self._points = points
        self._depths = np.array([layer.depth for layer in layers])
        self._powers = np.array([layer.power for layer in layers])
        self._sources = stacked(layers)[0]
        self._layer = np.repeat(np.arange(len(layers)), [len(layer.points) for layer in layers])
        self._inside = np.concatenate(
            [np.arange(len(layer.points)) < layer.inside for layer in layers]
        )
        cells, neighbourhoods = [], []
        first = 0
        for done, layer in enumerate(layers):
            progress(done / len(layers))
            cell, around = _sources_around(points, layer)
            cells.append(cell + first)
            neighbourhoods.append(around)
            first += around.shape[0]
        # For each station and layer, the row of `_around` that marks the sources around it.
        self._cells = np.column_stack(cells)
        self._around = scipy.sparse.block_diag(neighbourhoods, format="csr")
        self._counts = np.diff(self._around.indptr)

    def of(self, members: np.ndarray, apart: float = 0.0) -> np.ndarray:
        """The covariance within each of several groups of stations.

        Layers shallower than the stations' spacing have too many sources to list. The first listed
        layer stands in for them, plus the detail by which they differ from it as flat sheets: a
        sheet at depth d gives a constant less ln(2d + √(r² + 4d²)).

        Parameters
        ----------
        members : ndarray of int, shape (groups, k)
            Indices of the stations.
        apart : float
            About the least distance between them, in metres.

        Returns
        -------
        ndarray, shape (groups, k, k)
            Without unit. Only the upper triangles are valid.
        """
        points = self._points.take(members, axis=0)
        cells = self._cells.take(members, axis=0)
        sheets = int((self._depths[:-1] < apart).sum())
        # Each layer's power around each group, less for its gaps; and that of the layers above it.
        present = self._powers * self._counts[cells].mean(axis=1) / _FULL_NEIGHBOURHOOD
        inherited = np.cumsum(present, axis=1) - present

        chosen = self._sources_of(cells[..., sheets:].reshape(len(members), -1))
        source, bounds = chosen.indices, chosen.indptr
        group = np.repeat(np.arange(len(members)), np.diff(bounds))
        layer = self._layer[source]
        power = self._powers[layer] + inherited[group, layer] * self._inside[source]
        origins = points[:, 0]
        left = target_terms(points - origins[:, None])
        right = source_terms(self._sources.take(source, axis=0) - origins[group])
        right /= (self._depths[layer] ** 2 * power)[:, None]
        covariance = np.zeros((*members.shape, members.shape[1]))
        for index, (start, stop) in enumerate(zip(bounds, bounds[1:])):
            matrix = product(left[index], right[start:stop].T)  # (r / scale)²
            np.sqrt(matrix, out=matrix)
            np.divide(1, matrix, out=matrix)
            add_gram(covariance[index], matrix)

        if sheets:
            squares = squared_distances(points, points)
            listed = _sheet_variogram(squares, self._depths[sheets])
            for depth, power in zip(self._depths[:sheets], present.T):
                detail = listed - _sheet_variogram(squares, depth)
                covariance += LAYER_VARIANCE * power[:, None, None] * detail
        return covariance

    def _sources_of(self, cells: np.ndarray) -> scipy.sparse.csr_matrix:
        """For each row of cells, the sources around any of them."""
        cells = np.sort(cells, axis=1)
        distinct = np.diff(cells, axis=1, prepend=-1) > 0
        bounds = np.append(0, np.cumsum(distinct.sum(axis=1)))
        marks = (np.ones(bounds[-1], bool), cells[distinct], bounds)
        return scipy.sparse.csr_matrix(marks, (len(cells), len(self._counts))) @ self._around


def _sheet_variogram(squared_distance: np.ndarray, depth: float) -> np.ndarray:
    """Of the field of an endless flat layer, over `LAYER_VARIANCE` and but for a constant."""
    return np.log(2 * depth + np.sqrt(squared_distance + 4 * depth**2))


def _sources_around(points: np.ndarray, layer: Layer) -> tuple[np.ndarray, scipy.sparse.csr_matrix]:
    """Each station's cell, and for each cell the layer's sources in it and the eight around it."""
    plan = np.vstack([points[:, :2], layer.points[:, :2]])
    square = np.floor((plan - plan[-1]) / (_CELL_OVER_DEPTH * layer.depth) + _CELL_OFFSET)
    cell = block_numbers(square, 1.0)
    station_cell, source_cell = np.split(cell, [len(points)])
    cells, sources = cell.max() + 1, len(layer.points)
    centres = np.empty((cells, 2))
    centres[cell] = square
    pairs = cKDTree(centres, balanced_tree=False).query_pairs(_TOUCHING, output_type="ndarray")
    touching = scipy.sparse.csr_matrix((np.ones(len(pairs), bool), pairs.T), shape=(cells, cells))
    touching = touching + touching.T + scipy.sparse.identity(cells, bool)
    holding = scipy.sparse.csr_matrix(
        (np.ones(sources, bool), (source_cell, np.arange(sources))), shape=(cells, sources)
    )
    return station_cell, touching @ holding
