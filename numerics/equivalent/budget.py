"""Estimate a fit's memory before it is taken, and find the depth at which it would fit."""

from __future__ import annotations

import numpy as np

from ...i18n import tr
from ..blocks import block_numbers
from ..errors import InputError
from ..memory import FIXED, GB, in_words
from ..progress import Progress
from ..rounding import significant
from .layers import SOURCES_PER_DEPTH, WIDEST_GAP
from .solvers import MOST_DIRECT
from .survey import Survey

# Bytes, from the peaks that benchmarks/scaling.py measures.
_PER_READING = 200
_PER_BLOCK = 3500
_PER_SOURCE = 1500
_MODEST_SURVEY = 10_000
BLOCKS_PER_DEPTH = 3


def require_room_for_readings(count: int, limit: float) -> None:
    """For readers, which know the count before they take any memory."""
    needed = FIXED + _PER_READING * count
    if needed > limit:
        raise InputError(
            tr(
                "{count:,} readings need at least {needed}, and the limit is {limit}. Raise the "
                "memory limit, or filter the layer to fewer readings.",
                count=count,
                needed=in_words(needed),
                limit=in_words(limit),
            )
        )


class Budget:
    """Deeper sources are fewer, and let readings be averaged in larger blocks."""

    def __init__(self, survey: Survey, limit: float, progress: Progress) -> None:
        self._pattern, self._limit, self._count = survey.pattern, limit, len(survey.readings)
        require_room_for_readings(self._count, limit)
        # The number of occupied squares at doubling sizes; any other size lies between two.
        size = self._pattern.spacing / 4
        cells = np.floor(survey.readings.points[:, :2] / size)
        self._sizes, self._occupied = [size / 1e3], [float(self._count)]
        while self._occupied[-1] > 4:
            block = block_numbers(cells, 1.0, lambda _: progress(1 - 0.5 ** len(self._sizes)))
            distinct = np.empty((block.max() + 1, 2))
            distinct[block] = cells
            self._sizes.append(size)
            self._occupied.append(float(len(distinct)))
            cells, size = np.floor(distinct / 2), 2 * size

    def block_size(self, depth: float) -> float:
        """Readings closer than this are averaged. Few enough, and only repeats are."""
        if self._count <= MOST_DIRECT:
            return min(self._pattern.spacing, depth) / 50
        return depth / BLOCKS_PER_DEPTH

    def needed(self, depth: float) -> float:
        # Gaps and margins hold sources too: about the squares half the widest gap across.
        coarse = WIDEST_GAP / 2
        sources = 1.1 * coarse**2 * self._squares(coarse * depth / SOURCES_PER_DEPTH)
        blocks = min(self._count, 1.15 * self._squares(self.block_size(depth)))
        return FIXED + _PER_READING * self._count + _PER_BLOCK * blocks + _PER_SOURCE * sources

    def least_depth(self, wanted: float | None, floor: float = 0.0) -> float:
        """The shallowest depth that fits in memory. Refuses a `wanted` one that does not."""
        # Lines resolve nothing finer than their spacing, and on a large survey it is not worth
        # four times the sources to try.
        finer = not self._pattern.in_lines and self._count <= _MODEST_SURVEY
        depth = wanted or max(floor, self._pattern.spacing * (0.5 if finer else 1))
        while self.needed(depth) > self._limit and depth < self._pattern.size:
            depth = significant(depth * 1.1)
        if self.needed(depth) > self._limit or (wanted and depth > wanted):
            needed = self.needed(wanted or depth)
            cure = tr("Raise the memory limit to {limit:.1f} GB", limit=needed / GB + 0.05)
            if self.needed(depth) <= self._limit:
                cure = tr("{cure}, or set the depth to {depth:g} m or more", cure=cure, depth=depth)
            raise InputError(
                tr(
                    "This fit needs about {needed}, and the limit is {limit}. {cure}.",
                    needed=in_words(needed),
                    limit=in_words(self._limit),
                    cure=cure,
                )
            )
        return depth

    def _squares(self, size: float) -> float:
        return float(np.exp(np.interp(np.log(size), np.log(self._sizes), np.log(self._occupied))))
