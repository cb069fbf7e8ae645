"""Carry moments up one tree, translate, and down the other as coefficients."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..parallel import each
from ..products import product
from ..progress import Progress, silent
from .cubes import Cubes
from .harmonics import OCTANTS, Expansion, expansion
from .octree import FarPairs, Octree

# Cubes in one product: few enough for what they receive to stay in the processor's cache.
_CUBES_AT_ONCE = 512
# Series converge faster between cubes that are farther apart. From each of these squared
# distances, in cubes, a translation does as well with one degree fewer.
_FEWER_DEGREES_FROM = (8, 12)


@dataclass(frozen=True, eq=False)
class _Translation:
    """What some cubes receive from several offsets, as one matrix product."""

    receivers: np.ndarray
    senders: np.ndarray  # (receivers, offsets); -1 where there is no cube
    matrix: np.ndarray  # (offsets × terms, terms)


class FarField:
    """The local expansions of the field that every cube receives from the cubes far from it.

    Parameters
    ----------
    tree : Octree
    series : Expansion
    reverse : bool
        Targets and sources trade places, which gives the exact transpose.
    """

    def __init__(self, tree: Octree, series: Expansion, reverse: bool = False) -> None:
        self._senders = tree.targets if reverse else tree.sources
        self._receivers = tree.sources if reverse else tree.targets
        self._to_children = np.hstack(series.to_child).astype(np.float32)
        alike = defaultdict(list)
        for offset, target, source in tree.far:
            fewer = np.searchsorted(_FEWER_DEGREES_FROM, np.square(offset).sum(), side="right")
            pairs = (offset, source, target) if reverse else (offset, target, source)
            alike[series.degree - int(fewer), offset[2]].append(pairs)
        # No cube is in two jobs, so threads never add to the same one.
        jobs = defaultdict(list)
        for (degree, _), group in alike.items():
            for job, translation in _translations(group, self._receivers, degree, reverse):
                jobs[job].append(translation)
        self._jobs = list(jobs.values())
        self._terms = {expansion(degree).size for degree, _ in alike}

    def coefficients(self, moments: np.ndarray, progress: Progress = silent) -> np.ndarray:
        """Of φ(x) in each receiving cube (cubes, terms), in the field's unit.

        Parameters
        ----------
        moments : ndarray, shape (sending cubes + 1, terms)
            Σ c φ(y) in the leaves and zero elsewhere, in single precision. The other cubes' are
            filled in place. The last row stands for the cubes that do not exist.
        """
        size = moments.shape[1]
        for parents, children in reversed(self._senders.families):
            gathered = moments.take(children, axis=0).reshape(len(parents), -1)
            moments[parents] = product(gathered, self._to_children.T)

        leading = {terms: np.ascontiguousarray(moments[:, :terms]) for terms in self._terms}
        coefficients = np.zeros((len(self._receivers.count), size), np.float32)

        def translate(job: list[_Translation]) -> None:
            for step in job:
                terms = step.matrix.shape[1]
                sent = leading[terms].take(step.senders, axis=0).reshape(len(step.senders), -1)
                coefficients[step.receivers, :terms] += product(sent, step.matrix)

        each(translate, self._jobs, progress)
        coefficients /= self._receivers.half_width[:, None].astype(np.float32)
        for parents, children in self._receivers.families:
            inherited = product(coefficients[parents], self._to_children).reshape(-1, size)
            real = np.flatnonzero(children >= 0)
            first = children.flat[real[0]]
            coefficients[first : first + len(real)] += inherited.take(real, axis=0)
        return coefficients


def _translations(
    group: list[FarPairs], cubes: Cubes, degree: int, reverse: bool
) -> list[tuple[tuple[int, int], _Translation]]:
    """Offsets of one storey, with their receivers and senders, as products; and each one's job.

    Cubes in the same corner of their parents receive from the same offsets, so theirs is a table
    with few gaps.
    """
    table = np.full((len(group), len(cubes.count)), -1, np.int32)
    for row, (_, receivers, senders) in zip(table, group):
        row[receivers] = senders
    transfers = [expansion(degree).transfer(offset) for offset, _, _ in group]
    matrices = np.array([each.T if reverse else each for each in transfers], np.float32)
    receiving = table.max(axis=0) >= 0
    found = []
    for corner in range(len(OCTANTS) // 2):
        in_corner = np.flatnonzero(cubes.octant // 2 == corner)
        used = np.flatnonzero(table[:, in_corner].max(axis=1, initial=-1) >= 0)
        matrix = matrices[used].reshape(-1, matrices.shape[2])
        for first in range(0, len(in_corner), _CUBES_AT_ONCE):
            part = in_corner[first : first + _CUBES_AT_ONCE]
            part = part[receiving[part]]
            if len(part):
                senders = np.ascontiguousarray(table[:, part][used].T)
                found.append(((corner, first), _Translation(part, senders, matrix)))
    return found
