"""Split a survey into tiles at several scales, each small enough to be solved exactly.

Tiles of neighbouring readings judge the shallow layers. Wider tiles of thinned readings judge the
deeper ones, and a last one spans the whole survey.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..blocks import block_numbers, representatives, tiles, unpadded
from ..neighbours import kd_tree
from ..parallel import WORKERS
from .grouping import lattice_groups
from .inference import plane_terms
from .layers import Layer, Stack
from .nearby import NearbySources

# The readings in the tile that spans the survey. It fixes the background; its cost goes as the
# cube of this.
MOST_IN_WHOLE = 700
# The readings in any other tile. Larger ones lose less at their edges, and cost more for each.
_CORE = 160
# Where time allows, a tile also takes in the readings that are among the nearest so many of any of
# its own, so that those at its edge have neighbours on every side.
_HALO_NEIGHBOURS = 8
# Each scale judges this many layers. A tile is too narrow to tell a third from a plane.
_LAYERS_PER_SCALE = 2
# And it feels those down to this many of its widths. The field of deeper ones is a plane across it.
_DEEPEST_OVER_WIDTH = 1.0
# Readings are thinned to this many to the depth of the shallowest layer that they judge.
_READINGS_PER_DEPTH = 2
# Blocks grow by at least this at each try, so that thinning ends in a few.
_LEAST_THINNING = 1.05


@dataclass(frozen=True, eq=False)
class Tile:
    """Readings that are weighed together.

    Attributes
    ----------
    members : ndarray of int
        The readings, its own first.
    own : int
        How many are its own, and not borrowed from the tiles around.
    drift : ndarray
        Their `plane_terms`.
    sources : ndarray of int
        The sources whose field they feel, in order.
    unresolved : int
        The first so many layers count as noise.
    judged : slice
        Of `sources`: those whose power this tile gives evidence of.
    """

    members: np.ndarray
    own: int
    drift: np.ndarray
    sources: np.ndarray
    unresolved: int
    judged: slice


def tile_survey(
    points: np.ndarray, stack: Stack, nearby: NearbySources, halos: bool
) -> list[list[Tile]]:
    """The tiles of each scale. The first scale has every reading, and the last is one tile."""
    kept, apart, first = np.arange(len(points)), 0.0, 0
    scales: list[list[Tile]] = []
    while len(kept) > MOST_IN_WHOLE and (not scales or _needs_a_scale(points[kept], apart)):
        last = min(first + _LAYERS_PER_SCALE, len(stack.layers) - 1)
        groups = _groups(points, kept, stack.layers[first], halos)
        unresolved = min(nearby.unresolved(apart), first)
        width = max(len(members) for members, _ in groups)
        padded = np.array([np.resize(members, width) for members, _ in groups])
        widths = np.ptp(points[padded, :2], axis=1).max(axis=1)
        deepest = np.maximum(_DEEPEST_OVER_WIDTH * widths, stack.depths[last])
        judged = stack.starts[[first, last]]
        scales.append(
            [
                Tile(
                    members,
                    own,
                    plane_terms(points[members, :2]),
                    sources,
                    unresolved,
                    slice(*np.searchsorted(sources, judged)),
                )
                for (members, own), sources in zip(groups, nearby.of(padded, unresolved, deepest))
            ]
        )
        stuck = last == first
        first, apart = last, stack.depths[last] / _READINGS_PER_DEPTH
        if stuck:
            break
        kept = kept[representatives(points[kept], apart)]

    if len(kept) > MOST_IN_WHOLE:
        chosen, apart = thinned(points[kept], MOST_IN_WHOLE, apart)
        kept = kept[chosen]
    elif scales and len(kept) < MOST_IN_WHOLE:
        kept, apart = thinned(points, MOST_IN_WHOLE, apart / _READINGS_PER_DEPTH**3)
    unresolved = min(nearby.unresolved(apart), first)
    sources = np.arange(stack.starts[unresolved], len(stack))
    judged_here = slice(stack.starts[first] - sources[0], None)
    return [
        *scales,
        [Tile(kept, len(kept), plane_terms(points[kept, :2]), sources, unresolved, judged_here)],
    ]


def thinned(points: np.ndarray, most: int, least_apart: float) -> tuple[np.ndarray, float]:
    """At most so many evenly spread points, as indices; and about how far apart they are."""
    apart = least_apart
    while (count := block_numbers(points[:, :2], apart).max() + 1) > most:
        apart *= max(_LEAST_THINNING, np.sqrt(count / most))
    return representatives(points, apart), apart


def _needs_a_scale(points: np.ndarray, apart: float) -> bool:
    """Whether readings so far apart would be too many for one tile, even at twice the distance."""
    return bool(block_numbers(points[:, :2], _READINGS_PER_DEPTH * apart).max() >= MOST_IN_WHOLE)


def _groups(
    points: np.ndarray, kept: np.ndarray, layer: Layer, halos: bool
) -> list[tuple[np.ndarray, int]]:
    """Each tile's members, and how many of them are its own."""
    plan = points[kept, :2]
    if not halos:
        return [(kept[own], len(own)) for own in lattice_groups(plan, layer.origin, layer.spacing)]
    cores = tiles(plan, _CORE)
    owned = [core[core >= 0] for core in cores]
    around = kd_tree(plan).query(plan, k=_HALO_NEIGHBOURS, workers=WORKERS)[1][unpadded(cores)]
    return [
        (kept[np.concatenate([own, np.setdiff1d(near, own)])], len(own))
        for own, near in zip(owned, around)
    ]
