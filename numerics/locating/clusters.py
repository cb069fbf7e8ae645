"""Sort poles into clusters, by their density.

Distances are measured in depths, so one rule serves a shallow pipe and a deep pluton on the same
map. A pole's weight is the share of the ground above it that its square stands for. The density,
called support, is then near 1 at a lone compact source, whatever the cells and the sizes.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..progress import Progress, portion, silent
from .poles import CONE, Kind, Poles

_FEWEST_POLES = 8
_NEIGHBOURS = 48
# A peak is its own cluster if the density falls below this share on the way to a higher one.
_SADDLE = 0.3
# Poles where the density is below this share of their peak's are strays.
_FRINGE = 0.15
USUAL_RADIUS = 0.2
USUAL_SUPPORT = 0.04


@dataclass(frozen=True, eq=False)
class Cluster:
    members: np.ndarray  # indices of poles
    density: np.ndarray  # at each member
    support: float


def find_clusters(
    poles: Poles,
    radius: float = USUAL_RADIUS,
    least_support: float = USUAL_SUPPORT,
    weak: bool = False,
    progress: Progress = silent,
) -> list[Cluster]:
    """The best supported first. `radius` is that of a neighbourhood, in depths."""
    kinds = [Kind.POSITIVE, Kind.NEGATIVE, *([Kind.WEAK_POSITIVE, Kind.WEAK_NEGATIVE] * weak)]
    sound = poles.focused
    clusters = []
    for done, kind in enumerate(kinds):
        share = portion(progress, done / len(kinds), (done + 1) / len(kinds))
        if len(own := np.flatnonzero(sound & (poles.kind == kind))) < _FEWEST_POLES:
            continue
        part = poles[own]
        shares = part.area / (np.pi * (CONE * part.depth) ** 2)
        voxel, centres = _voxels(part, radius / 2.5)
        density, near = _density(centres, np.bincount(voxel, shares), radius)
        peak = _peaks(density, near, share)
        peak[(density < _FRINGE * density[peak]) | (density[peak] < least_support)] = -1
        order = np.argsort(peak[voxel], kind="stable")
        for group in np.split(order, np.flatnonzero(np.diff(peak[voxel][order])) + 1):
            if (top := peak[voxel[group[0]]]) >= 0 and len(group) >= _FEWEST_POLES:
                clusters.append(Cluster(own[group], density[voxel[group]], float(density[top])))
    return sorted(clusters, key=lambda cluster: -cluster.support)


def _voxels(poles: Poles, side: float) -> tuple[np.ndarray, np.ndarray]:
    """Each pole's voxel, which is `side` depths wide, and the mean of the poles in each voxel."""
    level = np.floor(np.log(poles.depth) / side)
    width, points = side * np.exp(side * level), poles.points
    plan = (points[:, :2] - points[:, :2].min(axis=0)) // width[:, None]
    order = np.lexsort((*plan.T, level))
    keys = np.column_stack([plan, level])[order]
    voxel = np.empty(len(poles), int)
    voxel[order] = np.append(0, np.cumsum(np.diff(keys, axis=0).any(axis=1)))
    sums = np.column_stack([np.bincount(voxel, axis) for axis in points.T])
    return voxel, sums / np.bincount(voxel)[:, None]


def _density(
    centres: np.ndarray, shares: np.ndarray, radius: float
) -> tuple[np.ndarray, np.ndarray]:
    """At each voxel; and its neighbours, with itself in place of those out of reach."""
    distance, near = cKDTree(centres).query(centres, range(1, min(_NEIGHBOURS, len(centres)) + 1))
    distance /= radius * -centres[:, 2:]
    density = np.sum(shares[near] * np.exp(-(distance**2)), axis=1)
    return density, np.where(distance <= 1.5, near, near[:, :1])


def _peaks(density: np.ndarray, near: np.ndarray, progress: Progress) -> np.ndarray:
    """The peak that each voxel belongs to, once peaks with no real saddle between are joined."""
    order = np.argsort(-density, kind="stable")
    rank = np.argsort(order)
    # Each climbs to its nearest higher neighbour.
    higher = rank[near] < rank[:, None]
    peak = np.where(
        higher.any(axis=1), near[np.arange(len(near)), higher.argmax(axis=1)], near[:, 0]
    )
    while (peak != peak[peak]).any():
        peak = peak[peak]
    low, column = np.nonzero(higher & (peak[near] != peak[:, None]))
    passes = np.column_stack([peak[low], peak[near[low, column]], low])[np.argsort(rank[low])]
    firsts = np.unique(passes[:, 0] * len(peak) + passes[:, 1], return_index=True)[1]
    parent = np.arange(len(peak))
    for done, (one, other, saddle) in enumerate(passes[np.sort(firsts)]):
        if done % 4096 == 0:
            progress(done / len(firsts))
        while parent[one] != one:
            one = parent[one]
        while parent[other] != other:
            other = parent[other]
        greater, lesser = sorted((one, other), key=rank.__getitem__)
        if density[saddle] >= _SADDLE * density[lesser]:
            parent[lesser] = greater
    while (parent != parent[parent]).any():
        parent = parent[parent]
    return parent[peak]
