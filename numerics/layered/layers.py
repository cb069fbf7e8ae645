"""Place the sources: layers that follow the terrain, each twice as deep as the last.

Real fields hold every wavelength. One layer must choose between detail and long gaps; a stack
carries both, and so also copes with uneven spacing.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..blocks import block_means
from ..neighbours import kd_tree
from ..parallel import WORKERS
from ..progress import Progress, silent
from .kernels import MASSES, Kernel
from .lattice import NodeSet

# A layer's density is its depth over its sources' spacing. Sparser sources leave ripples in the
# field above them, which fade as exp(−2π density), and cannot match a body as shallow as
# themselves. The first suits layers shallower than the readings can resolve; the second, any.
SPARSE, DENSE = 1.5, 2.0
# Layers are dense if the first lies so many spacings of the readings down, where it costs little.
_DENSE_FROM = 1.5
# Between successive layers. More would leave wavelengths that no layer suits.
DEPTH_RATIO = 2.0
# No layer is deeper than this share of the survey's width: its field would be nearly a plane.
_DEEPEST_OVER_SIZE = 1.0
_FEWEST_LAYERS = 2
# A layer's expected power over that of the layer above: real gravity grows with wavelength.
GROWTH = 2.0
# In depths: how far the first layer, the middle ones and the deep ones reach beyond the stations,
# for the bodies outside the survey. The first is the costliest, and its field the most local.
_FIRST_MARGIN, _MIDDLE_MARGIN, _DEEP_MARGIN = 1.3, 2.0, 2.6
# Layers below this share of the survey's width count as deep.
_DEEP_OVER_SIZE = 1 / 16
# No source comes closer to a station than this share of its layer's depth: it would make a spike.
CLEARANCE = 0.5
# Sources are tested against a little less, so that one just lowered passes despite rounding.
_CLEARANCE_ALLOWANCE = 0.99
# Away from the stations, a source's height is interpolated among so many others.
_HEIGHT_NEIGHBOURS = 4
# Each way from the middle, so many sources make all but a thousandth of a layer's variance.
_SOURCES_SUMMED = 12
# Rounds to the nearest node. The excess keeps the stations of a regular survey off the ties.
_NODE_OFFSET = 0.501


@dataclass(frozen=True, eq=False)
class Layer:
    """Sources at about one depth below the terrain, on a square lattice in plan.

    Attributes
    ----------
    points : ndarray, shape (m, 3)
        Easting, northing and height, in metres.
    depth, spacing : float
        Below the stations, and between the sources, in metres.
    lattice : NodeSet
        The sources' nodes, in the same order.
    origin : ndarray, shape (2,)
        The place of node (0, 0), in metres.
    surveyed : ndarray of bool, shape (m,)
        Whether a station lies above each.
    """

    points: np.ndarray
    depth: float
    spacing: float
    lattice: NodeSet
    origin: np.ndarray
    surveyed: np.ndarray

    def under(self, stations: np.ndarray) -> np.ndarray:
        """The source under each of the points (n, 3) that the layer was placed for."""
        return self.lattice.find(_nearest_nodes(stations, self.origin, self.spacing))


@dataclass(frozen=True, eq=False)
class Stack:
    """Layers, the shallowest first. Arrays over its sources run through them in that order.

    A source's *power* is the variance of its strength over depth ** order. For a mass, that is the
    variance of its field one depth above it, in the data's unit squared.
    """

    layers: list[Layer]
    kernel: Kernel
    density: float

    def __len__(self) -> int:
        return int(self.starts[-1])

    @cached_property
    def points(self) -> np.ndarray:
        return np.vstack([layer.points for layer in self.layers])

    @cached_property
    def depths(self) -> np.ndarray:
        """Of each layer, in metres."""
        return np.array([layer.depth for layer in self.layers])

    @cached_property
    def starts(self) -> np.ndarray:
        """Each layer's first source, and at the end the number of sources."""
        return np.cumsum([0, *(len(layer.points) for layer in self.layers)])

    @cached_property
    def variance_per_power(self) -> float:
        """The variance of the field over a whole flat layer whose sources have unit power."""
        return variance_per_power(self.kernel, self.density)

    @property
    def growth(self) -> float:
        """A layer's expected power over that of the layer above.

        By Poisson's relation, the magnetic field of the same rocks is one derivative sharper.
        """
        return GROWTH / DEPTH_RATIO ** (2 * max(self.kernel.order - MASSES.order, 0))

    def for_sources(self, by_layer: np.ndarray) -> np.ndarray:
        """Each layer's value, repeated for its sources."""
        return np.repeat(by_layer, np.diff(self.starts))

    def scales(self, powers: np.ndarray) -> np.ndarray:
        """The standard deviations of the strengths."""
        return self.for_sources(self.depths**self.kernel.order) * np.sqrt(powers)


def density_for(depth: float, spacing: float) -> float:
    """Of layers that start at `depth` under readings `spacing` apart."""
    return DENSE if depth >= _DENSE_FROM * spacing else SPARSE


def variance_per_power(kernel: Kernel, density: float) -> float:
    """The variance of the field over a whole flat layer whose sources have unit power."""
    steps = np.arange(-_SOURCES_SUMMED, _SOURCES_SUMMED + 1) / density
    east, north, up = np.meshgrid(steps, [0.0] if kernel.on_profile else steps, -1.0)
    sources = np.column_stack([east.ravel(), north.ravel(), up.ravel()])
    return float(np.square(kernel.matrix(np.zeros((1, 3)), sources)).sum())


def layer_count(depth: float, survey_size: float) -> int:
    """Of layers that start at `depth`; see `place_layers`."""
    doublings = np.log(_DEEPEST_OVER_SIZE * survey_size / depth) / np.log(DEPTH_RATIO)
    return max(int(doublings) + 1, _FEWEST_LAYERS)


def place_layers(
    points: np.ndarray,
    depth: float,
    survey_size: float,
    progress: Progress = silent,
    kernel: Kernel = MASSES,
    density: float = SPARSE,
    origin: np.ndarray | None = None,
) -> Stack:
    """Place layers of sources under the stations and around them.

    Parameters
    ----------
    points : ndarray, shape (n, 3)
        The stations' easting, northing and height, in metres.
    depth : float
        Of the first layer, in metres below the stations.
    survey_size : float
        The side of a square as large as the survey, in metres. It decides the greatest depth.
    origin : ndarray, shape (2,), optional
        A node of every layer's lattice. By default, the survey's middle.

    Returns
    -------
    Stack
    """
    count = layer_count(depth, survey_size)
    if origin is None:
        origin = np.array([(axis.min() + axis.max()) / 2 for axis in points.T[:2]])
    stations = kd_tree(points)
    layers = []
    # Each layer follows the terrain as the layer above has averaged it.
    ground, lowest = points, points[:, 2]
    for index in range(count):
        progress(1 - 0.4**index)
        layer_depth = depth * DEPTH_RATIO**index
        spacing = layer_depth / density
        nodes = _nearest_nodes(ground, origin, spacing)
        occupied = NodeSet(nodes)
        ground, lowest = _terrain_at_nodes(occupied.find(nodes), ground, lowest)
        heights = np.minimum(ground[:, 2] - layer_depth, lowest - CLEARANCE * layer_depth)

        deep = layer_depth > _DEEP_OVER_SIZE * survey_size
        reach = _DEEP_MARGIN if deep else _MIDDLE_MARGIN if index else _FIRST_MARGIN
        margin = round(reach * density)
        lattice = occupied.widened((margin, 0 if kernel.on_profile else margin))
        surveyed = occupied.find(lattice.nodes) < len(occupied)
        sources = np.empty((len(lattice), 3))
        sources[:, :2] = origin + lattice.nodes * spacing
        sources[surveyed, 2] = heights
        sources[~surveyed, 2] = _interpolated(occupied.nodes, heights, lattice.nodes[~surveyed])
        _lower_clear_of(stations, sources, layer_depth)
        layers.append(Layer(sources, layer_depth, spacing, lattice, origin, surveyed))
    return Stack(layers, kernel, density)


def _nearest_nodes(points: np.ndarray, origin: np.ndarray, spacing: float) -> np.ndarray:
    steps = (points[:, :2] - origin) / spacing
    return np.floor(steps + _NODE_OFFSET).astype(np.int64)


def _terrain_at_nodes(
    node: np.ndarray, ground: np.ndarray, lowest: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each node, the mean of its `ground` and the least of its `lowest`."""
    means = block_means(ground, node, np.ones(len(ground)))
    least = np.empty(len(means))
    # Of the values written to one place, the last stays.
    highest_first = np.argsort(-lowest)
    least[node[highest_first]] = lowest[highest_first]
    return means, least


def _interpolated(known: np.ndarray, heights: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """By inverse squared distance, between nodes (n, 2)."""
    ranks = np.arange(min(_HEIGHT_NEIGHBOURS, len(known))) + 1
    distance, nearest = kd_tree(known).query(wanted, k=ranks, workers=WORKERS)
    return np.average(heights[nearest], axis=1, weights=distance**-2.0)


def _lower_clear_of(stations: cKDTree, sources: np.ndarray, depth: float) -> None:
    """Lower, in place, the sources that come close to a station, as they do behind a cliff."""
    clearance = CLEARANCE * depth
    exposed = np.flatnonzero(sources[:, 2] > stations.mins[2] - clearance)
    while len(exposed):
        distance, nearest = stations.query(
            sources[exposed], distance_upper_bound=_CLEARANCE_ALLOWANCE * clearance, workers=WORKERS
        )
        close = np.isfinite(distance)
        exposed = exposed[close]
        sources[exposed, 2] = stations.data[nearest[close], 2] - clearance
