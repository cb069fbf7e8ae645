"""Place the sources: layers that follow the terrain, each deeper and sparser than the last.

Real fields hold every wavelength. One layer must choose between detail and long gaps; a stack
carries both, and so also copes with uneven spacing.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..blocks import WeightedReadings, block_means, block_numbers, runs
from ..neighbours import kd_tree
from ..parallel import WORKERS
from ..precision import TINY
from ..progress import Progress, silent

# A layer's depth over its sources' spacing. Sparser sources leave ripples in the field above them,
# which fade as exp(−2π depth / spacing); denser ones add only work.
SOURCES_PER_DEPTH = 2.0
# The variance that a full layer of unit power gives the field over each e-fold of distance.
LAYER_VARIANCE = 2 * np.pi * SOURCES_PER_DEPTH**2
# The most that one layer's depth may be over the last's. Less gives a smoother spectrum, and more
# layers to sum.
_DEPTH_RATIO = 4.0
# The deepest layer's depth over the survey's width. Deeper ones would vary too little across the
# survey to be told from its background.
_DEEPEST_OVER_SIZE = 0.3
# The same over the first layer's depth, at least, so that there are always two distinct layers.
_LEAST_DEPTH_RANGE = 1.5
# A deep layer's power over the first's. More lets long wavelengths cross wider gaps, and stray
# farther beyond the survey. The least only keeps a layer's scale above zero.
_LEAST_POWER, _MOST_POWER = 1e-6, 4.0
# No deep layer may hold more than this share of the data's variance at its own scale. A stronger
# one could pass off anomalies that follow the terrain as a vertical gradient, made by a field
# outside the survey that no station would contradict.
_DEEP_SHARE = 0.2
# No source comes closer to a station than this share of its layer's depth: it would make a spike.
_CLEARANCE = 0.5
# Sources are tested against a little less, so that one just lowered passes despite rounding.
_CLEARANCE_ALLOWANCE = 0.99
# Gaps up to this many sources wide are filled, or the field would sag between lines.
WIDEST_GAP = 10
# Rounds to the nearest node. The excess keeps the stations of a regular survey off the ties.
_NODE_OFFSET = 0.501


@dataclass(frozen=True, eq=False)
class Layer:
    """Sources at about one depth below the terrain, on a square lattice in plan.

    Attributes
    ----------
    points : ndarray, shape (m, 3)
        Easting, northing and height, in metres.
    depth : float
        Below the stations, in metres.
    power : float
        The expected square of one source's field, one depth away, over that in the first layer.
    surveyed : int
        The first so many sources lie under stations.
    inside : int
        Up to here they fill gaps. The rest lie beyond the survey.
    """

    points: np.ndarray
    depth: float
    power: float
    surveyed: int
    inside: int

    @property
    def scale(self) -> float:
        """The expected size of a source's strength, depth · √power, in metres."""
        return float(self.depth * np.sqrt(self.power))


def place_layers(
    points: np.ndarray,
    depth: float,
    survey_size: float,
    progress: Progress = silent,
) -> list[Layer]:
    """Place layers of sources, with depths in geometric progression.

    Parameters
    ----------
    points : ndarray, shape (n, 3)
        The stations' easting, northing and height, in metres.
    depth : float
        Of the first layer, in metres below the stations.
    survey_size : float
        The side of a square as large as the survey, in metres. It decides the greatest depth.

    Returns
    -------
    list of Layer
        The shallowest first, with power 1. Power then grows in proportion to depth, up to a
        limit, since real fields are stronger at long wavelengths.
    """
    log_range = np.log(max(_DEEPEST_OVER_SIZE * survey_size / depth, _LEAST_DEPTH_RANGE))
    deepest = int(np.ceil(log_range / np.log(_DEPTH_RATIO)))
    middle = np.array([(axis.min() + axis.max()) / 2 for axis in points.T[:2]])
    layers = []
    # Each layer follows the terrain as the layer above has averaged it.
    ground, lowest = points, points[:, 2]
    for index in range(deepest + 1):
        work_left = 0.3**index
        progress(1 - work_left)
        ratio = float(np.exp(log_range * index / deepest))
        layer_depth = depth * ratio
        spacing = layer_depth / SOURCES_PER_DEPTH

        nearest_node = np.floor((ground[:, :2] - middle) / spacing + _NODE_OFFSET)
        nodes, mean_ground, lowest = _terrain_at_nodes(nearest_node, ground, lowest)
        heights = np.minimum(mean_ground[:, 2] - layer_depth, lowest - _CLEARANCE * layer_depth)
        sources = np.column_stack([nodes, heights])
        for axis in (0, 1):
            progress(1 - 0.6 * work_left)
            sources = _with_gaps_filled(sources, axis)
        inside = len(sources)
        if index == deepest:
            sources = _with_margin(sources)
        sources[:, :2] = middle + spacing * sources[:, :2]
        _lower_clear_of(ground, sources, layer_depth)

        power = min(ratio, _MOST_POWER)
        layers.append(Layer(sources, layer_depth, power, surveyed=len(nodes), inside=inside))
        ground = mean_ground
    return layers


def limit_deep_power(
    layers: list[Layer], readings: WeightedReadings, source_variance: float
) -> list[Layer]:
    """Weaken each deep layer to a share of the variance that the data show at its scale.

    Parameters
    ----------
    layers : list of Layer
    readings : WeightedReadings
        Their variance at a layer's scale is that of their means in squares one depth wide.
    source_variance : float
        Of a source's strength over its scale, in the data's unit squared.

    Returns
    -------
    list of Layer
        With the same sources. The first layer is unchanged.
    """
    result = layers[:1]
    table = np.column_stack([readings.points[:, :2], readings.values])
    counts: np.ndarray = np.ones(len(readings))
    for layer in layers[1:]:
        block = block_numbers(table[:, :2], layer.depth)
        table = block_means(table, block, counts)
        counts = np.bincount(block, counts)
        allowed = _DEEP_SHARE * table[:, 2].var() / (LAYER_VARIANCE * source_variance + TINY)
        result.append(replace(layer, power=float(np.clip(allowed, _LEAST_POWER, layer.power))))
    return result


def stacked(layers: list[Layer]) -> tuple[np.ndarray, np.ndarray]:
    """Every source's position (m, 3) and scale (m,), in metres, from the first layer down."""
    scales = np.repeat([layer.scale for layer in layers], [len(layer.points) for layer in layers])
    return np.vstack([layer.points for layer in layers]), scales


def _terrain_at_nodes(
    nearest_node: np.ndarray, ground: np.ndarray, lowest: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The occupied nodes, and for each the mean of its `ground` and the least of its `lowest`."""
    block = block_numbers(nearest_node, 1.0)
    means = block_means(np.column_stack([nearest_node, ground]), block, np.ones(len(ground)))
    least = np.empty(len(means))
    # Of the values written to one place, the last stays.
    highest_first = np.argsort(-lowest)
    least[block[highest_first]] = lowest[highest_first]
    return np.round(means[:, :2]), means[:, 2:], least


def _with_gaps_filled(nodes: np.ndarray, axis: int) -> np.ndarray:
    """Nodes are (column, row, height). Bridge the short gaps along one axis with straight lines."""
    along, across = nodes[:, axis], nodes[:, 1 - axis]
    ordered = nodes[np.argsort(across * (np.ptp(along) + 1) + along)]
    jump = np.diff(ordered, axis=0)
    in_one_line = jump[:, 1 - axis] == 0
    gaps = np.flatnonzero(in_one_line & (jump[:, axis] <= WIDEST_GAP + 1))
    missing = jump[gaps, axis].astype(int) - 1
    gap = np.repeat(gaps, missing)
    steps = runs(np.ones_like(missing), missing)
    added = ordered[gap] + jump[gap] * steps[:, None] / jump[gap, axis, None]
    return np.vstack([nodes, added])


def _with_margin(nodes: np.ndarray) -> np.ndarray:
    """Extend a layer one depth beyond the survey, for the fields of bodies outside it."""
    width = int(SOURCES_PER_DEPTH)
    around = np.mgrid[-width : width + 1, -width : width + 1].reshape(2, -1).T
    plan = np.unique((nodes[:, None, :2] + around).reshape(-1, 2), axis=0)
    distance, nearest = cKDTree(nodes[:, :2]).query(plan)
    outside = (distance > 0) & (distance <= width)
    return np.vstack([nodes, np.column_stack([plan, nodes[nearest, 2]])[outside]])


def _lower_clear_of(stations: np.ndarray, sources: np.ndarray, depth: float) -> None:
    """Lower, in place, the sources that come close to a station, as they do behind a cliff."""
    clearance = _CLEARANCE * depth
    exposed = np.flatnonzero(sources[:, 2] > stations[:, 2].min() - clearance)
    if not len(exposed):
        return
    tree = kd_tree(stations)
    while len(exposed):
        distance, nearest = tree.query(
            sources[exposed], distance_upper_bound=_CLEARANCE_ALLOWANCE * clearance, workers=WORKERS
        )
        close = np.isfinite(distance)
        exposed = exposed[close]
        sources[exposed, 2] = stations[nearest[close], 2] - clearance
