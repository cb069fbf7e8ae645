"""The covariance A S Aᵀ of the field at a few stations, from the sources that matter to them."""

from __future__ import annotations

import numpy as np
import scipy.sparse
from scipy.spatial import cKDTree

from ..blocks import block_numbers, runs
from ..progress import Progress, silent
from ..summation.kernel import inverse_distances, squared_distances
from .layers import LAYER_VARIANCE, SOURCES_PER_DEPTH, Layer, stacked

# A layer is taken one to two cells beyond the stations. What lies farther is smooth there, and
# the deeper layers hold far more of that.
_CELL_OVER_DEPTH = 1.5
_FULL_NEIGHBOURHOOD = (3 * _CELL_OVER_DEPTH * SOURCES_PER_DEPTH) ** 2


class LocalCovariance:
    def __init__(self, points: np.ndarray, layers: list[Layer], progress: Progress = silent):
        self._points, self._layers = points, layers
        self._sources, self._scales = stacked(layers)
        self._span = 2 * sum(np.ptp(axis) for axis in points.T[:2]) + 8 * layers[-1].depth
        # For each station and layer, a run of `_listed` names the sources around it.
        starts, counts, first = [], [], 0
        lists: list[np.ndarray] = []
        for done, layer in enumerate(layers):
            progress(done / len(layers))
            cell, around = _sources_around(points, layer)
            starts.append(around.indptr[cell] + sum(map(len, lists)))
            counts.append(np.diff(around.indptr)[cell])
            lists.append(around.indices + first)
            first += len(layer.points)
        self._starts, self._counts = np.column_stack(starts), np.column_stack(counts)
        self._listed = np.concatenate(lists)

    def of(self, members: np.ndarray, apart: float = 0.0) -> np.ndarray:
        """For stations that are at least about `apart` from each other.

        Layers shallower than that have too many sources to list, and count as flat sheets: one at
        depth d gives a constant less ln(2d + √(r² + 4d²)).
        """
        points, counts = self._points[members], self._counts[members]
        sheets = sum(layer.depth < apart for layer in self._layers[:-1])
        lengths = counts[:, sheets:].ravel()
        starts = self._starts[members, sheets:].ravel()[lengths > 0]
        starts, first = np.unique(starts, return_index=True)
        chosen = np.unique(self._listed[runs(starts, lengths[lengths > 0][first])])
        matrix = inverse_distances(points, self._sources.take(chosen, axis=0))
        matrix *= self._scales[chosen]
        covariance = matrix @ matrix.T
        if sheets:
            distances = squared_distances(points, points)
            for layer, count in zip(self._layers[:sheets], counts.mean(axis=0)):
                reach = 2 * layer.depth + np.sqrt(distances + 4 * layer.depth**2)
                variance = LAYER_VARIANCE * layer.power * count / _FULL_NEIGHBOURHOOD
                covariance += variance * np.log(self._span / reach)
        return covariance


def _sources_around(points: np.ndarray, layer: Layer) -> tuple[np.ndarray, scipy.sparse.csr_matrix]:
    """Each station's cell, and for each cell the layer's sources in it and the eight around it."""
    plan = np.vstack([points[:, :2], layer.points[:, :2]])
    square = np.floor((plan - plan[-1]) / (_CELL_OVER_DEPTH * layer.depth) + 0.5)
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
