"""The covariance A S Aᵀ of the field at a few stations, from the sources that matter to them."""

from __future__ import annotations

import numpy as np
import scipy.sparse
from scipy.spatial import cKDTree

from ..blocks import block_numbers, runs
from ..products import lower_gram
from ..progress import Progress, silent
from ..summation.kernel import inverse_distances, squared_distances
from .layers import LAYER_VARIANCE, SOURCES_PER_DEPTH, Layer, stacked

# A layer is taken one to two cells beyond the stations. What lies farther is smooth there, and
# is counted as more power in the deeper layers.
_CELL_OVER_DEPTH = 1.0
_FULL_NEIGHBOURHOOD = (3 * _CELL_OVER_DEPTH * SOURCES_PER_DEPTH) ** 2


class LocalCovariance:
    def __init__(self, points: np.ndarray, layers: list[Layer], progress: Progress = silent) -> None:
        self._points, self._layers = points, layers
        self._sources = stacked(layers)[0]
        self._layer = np.repeat(np.arange(len(layers)), [len(layer.points) for layer in layers])
        self._depths, self._powers = np.array([(layer.depth, layer.power) for layer in layers]).T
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
        """Its lower triangle, for stations that are at least about `apart` from each other.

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
        present = self._powers * counts.mean(axis=0) / _FULL_NEIGHBOURHOOD
        cut_short = np.where(np.arange(len(present)) < sheets, 0, present)
        scales = self._depths * np.sqrt(self._powers + np.cumsum(cut_short) - cut_short)
        matrix *= scales[self._layer[chosen]]
        covariance = lower_gram(matrix)
        if sheets:
            distances = squared_distances(points, points).T
            for depth, power in zip(self._depths[:sheets], present):
                reach = 2 * depth + np.sqrt(distances + 4 * depth**2)
                covariance += LAYER_VARIANCE * power * np.log(self._span / reach)
        return covariance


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
