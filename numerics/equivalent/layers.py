"""Place the sources: layers that follow the terrain, each deeper and sparser than the last.

Real fields hold every wavelength. One layer must choose between detail and long gaps; a stack
carries both, and so also copes with uneven spacing.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..blocks import Readings, block_means, block_numbers, runs
from ..parallel import WORKERS
from ..progress import Progress, silent

SOURCES_PER_DEPTH = 2.0
# The variance that a full layer of unit power gives the field over each e-fold of distance.
LAYER_VARIANCE = 2 * np.pi * SOURCES_PER_DEPTH**2
_DEPTH_RATIO = 4.0
_DEEPEST_OVER_SIZE = 0.3
_MOST_POWER = 4.0
# No deep layer may hold more than this share of the data's variance at its own scale. A stronger
# one could pass off anomalies that follow the terrain as a vertical gradient, made by a field
# outside the survey that no station would contradict.
_DEEP_SHARE = 0.2
# No source comes closer to a station than this share of its layer's depth.
_CLEARANCE = 0.5
# Gaps up to this many sources wide are filled, or the field would sag between lines.
WIDEST_GAP = 10


@dataclass(frozen=True, eq=False)
class Layer:
    points: np.ndarray
    depth: float
    power: float  # the expected square of one source's field, one depth away
    surveyed: int  # the first so many sources lie under stations,
    inside: int  # and up to here they fill gaps; the rest lie beyond the survey

    @property
    def scale(self) -> float:
        """The expected size of a source's strength."""
        return float(self.depth * np.sqrt(self.power))


def place_layers(
    points: np.ndarray,
    depth: float,
    survey_size: float,
    progress: Progress = silent,
) -> list[Layer]:
    """Layers under stations (n, 3), from `depth` down to a share of the survey's size.

    The first has power 1. The others' grows with depth, as in real fields, up to a limit.
    """
    span = np.log(max(_DEEPEST_OVER_SIZE * survey_size / depth, 1.5))
    steps = int(np.ceil(span / np.log(_DEPTH_RATIO)))
    middle = np.array([(axis.min() + axis.max()) / 2 for axis in points.T[:2]])
    layers = []
    ground, lowest = points, points[:, 2]
    for index in range(steps + 1):
        progress(1 - 0.3**index)
        ratio = float(np.exp(span * index / steps))
        below = depth * ratio
        step = below / SOURCES_PER_DEPTH
        cells = np.floor((ground[:, :2] - middle) / step + 0.501)
        block = block_numbers(cells, 1.0)
        means = block_means(np.column_stack([ground, cells]), block, np.ones(len(ground)))
        floor = np.empty(len(means))
        highest_first = np.argsort(-lowest)
        floor[block[highest_first]] = lowest[highest_first]
        heights = np.minimum(means[:, 2] - below, floor - _CLEARANCE * below)
        sources = np.column_stack([np.round(means[:, 3:]), heights])
        for axis in (0, 1):
            progress(1 - 0.6 * 0.3**index)
            sources = _with_gaps_filled(sources, axis)
        inside = len(sources)
        if index == steps:
            sources = _with_margin(sources)
        sources[:, :2] = middle + step * sources[:, :2]
        _sink_clear(sources, ground, below)
        layers.append(Layer(sources, below, min(ratio, _MOST_POWER), len(means), inside))
        ground, lowest = means[:, :3], floor
    return layers


def restrained(layers: list[Layer], readings: Readings, source_variance: float) -> list[Layer]:
    """Weaken the deep layers to what the data show. `source_variance` is that of power 1."""
    result = layers[:1]
    table = np.column_stack([readings.points[:, :2], readings.values])
    weights: np.ndarray = np.ones(len(readings))
    for layer in layers[1:]:
        block = block_numbers(table[:, :2], layer.depth)
        table, weights = block_means(table, block, weights), np.bincount(block, weights)
        most = _DEEP_SHARE * table[:, 2].var() / (LAYER_VARIANCE * source_variance + 1e-300)
        result.append(replace(layer, power=float(np.clip(most, 1e-6, layer.power))))
    return result


def _with_gaps_filled(cells: np.ndarray, axis: int) -> np.ndarray:
    """Cells are (column, row, height). Bridge the short gaps along one axis with straight lines."""
    along, across = cells[:, axis], cells[:, 1 - axis]
    ordered = cells[np.argsort(across * (np.ptp(along) + 1) + along)]
    jump = np.diff(ordered, axis=0)
    gaps = np.flatnonzero((jump[:, 1 - axis] == 0) & (jump[:, axis] <= WIDEST_GAP + 1))
    missing = jump[gaps, axis].astype(int) - 1
    gap, steps = np.repeat(gaps, missing), runs(np.ones_like(missing), missing)
    return np.vstack([cells, ordered[gap] + jump[gap] * steps[:, None] / jump[gap, axis, None]])


def _with_margin(cells: np.ndarray) -> np.ndarray:
    """Extend a layer one depth beyond the survey, for the fields of bodies outside it."""
    width = int(SOURCES_PER_DEPTH)
    around = np.mgrid[-width : width + 1, -width : width + 1].reshape(2, -1).T
    plan = np.unique((cells[:, None, :2] + around).reshape(-1, 2), axis=0)
    distance, nearest = cKDTree(cells[:, :2]).query(plan)
    outside = (distance > 0.5) & (distance < width + 0.1)
    return np.vstack([cells, np.column_stack([plan, cells[nearest, 2]])[outside]])


def _sink_clear(sources: np.ndarray, stations: np.ndarray, depth: float) -> None:
    """Lower the sources that come close to a station, as they do behind a cliff."""
    exposed = np.flatnonzero(sources[:, 2] > stations[:, 2].min() - _CLEARANCE * depth)
    if not len(exposed):
        return
    tree = cKDTree(stations, balanced_tree=False, compact_nodes=False)
    while len(exposed):
        distance, nearest = tree.query(
            sources[exposed], distance_upper_bound=0.99 * _CLEARANCE * depth, workers=WORKERS
        )
        close = np.isfinite(distance)
        exposed = exposed[close]
        sources[exposed, 2] = stations[nearest[close], 2] - _CLEARANCE * depth


def stacked(layers: list[Layer]) -> tuple[np.ndarray, np.ndarray]:
    """Every source's position and scale."""
    scales = np.repeat([layer.scale for layer in layers], [len(layer.points) for layer in layers])
    return np.vstack([layer.points for layer in layers]), scales
