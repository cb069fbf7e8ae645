"""Estimate a fit's memory before it is taken, and find the depth at which it would fit."""

from __future__ import annotations

import numpy as np

from ...i18n import tr
from ..blocks import block_numbers, one_of_each
from ..errors import InputError
from ..layered.layers import density_for
from ..memory import FIXED, GB, in_words
from ..progress import Progress
from ..rounding import significant
from .solvers import MOST_DIRECT
from .survey import ExaminedSurvey

# Bytes, from the peaks that benchmarks/scaling.py measures.
_PER_READING = 200
_PER_BLOCK = 1500
_PER_SOURCE = 1500
# Occupied squares undercount both: sources by the deeper layers, and blocks by being cubes, of
# which sloping ground crosses more. These allow for that.
SOURCES_PER_SQUARE, _BLOCKS_PER_SQUARE = 1.4, 1.15
# Readings are averaged in blocks this many to the sources' spacing, which loses little that those
# could fit.
BLOCKS_PER_SOURCE = 1.5
# In blocks this many to a spacing or a depth, only repeated stations are averaged.
_BLOCKS_FOR_REPEATS = 50
# In spacings: the least depths worth trying, for the detail along lines and tracks. One under a
# spacing may take at most so many sources, since each halving takes four times as many.
_LEAST_DEPTHS, _MODEST_SOURCES = (0.25, 0.5), 60_000
# A fit is cheap with so few sources, and no more than so many depths to a spacing.
_CHEAP_SOURCES, _CHEAP_DEPTHS = 30_000, 3
# A station has sources in a square this many wide around it.
_SOURCES_ACROSS = 5
# Between the depths tried against the limit. It always moves a number of two significant digits.
_DEPTH_STEP = 1.1
# Squares are counted from this many to a spacing, until so few are left. At a size this many times
# below the first, every reading is taken to have its own.
_FINEST_SQUARES, _FEWEST_SQUARES, _ALL_DISTINCT = 4, 4, 1e3
# Half the last digit of the limit that a refusal advises, so that it is rounded up.
_ROUND_UP_GB = 0.05


def bytes_of_fit(readings: float, blocks: float = 0, sources: float = 0) -> float:
    """The peak memory of one fit, without QGIS and the libraries."""
    return _PER_READING * readings + _PER_BLOCK * blocks + _PER_SOURCE * sources


def require_room_for_readings(count: int, limit: float) -> None:
    """Refuse a survey that no depth could fit in memory, before it is read.

    Parameters
    ----------
    count : int
        Of readings.
    limit : float
        In bytes.

    Raises
    ------
    InputError
        If the readings alone would pass the limit.
    """
    needed = FIXED + _PER_READING * count
    if needed > limit:
        raise InputError(
            tr(
                "{count:,} readings need at least {needed}, and the limit is {limit}. Raise the "
                "memory limit, or filter the layer to fewer readings. Gridding by equivalent "
                "sources takes any number from a GeoPackage with no filter, selection or DEM.",
                count=count,
                needed=in_words(needed),
                limit=in_words(limit),
            )
        )


def too_large(needed: float, limit: float, depth: float | None) -> InputError:
    """The error for a fit that needs so many bytes. `depth` is one that would fit, if any would."""
    cure = tr("Raise the memory limit to {limit:.1f} GB", limit=needed / GB + _ROUND_UP_GB)
    if depth:
        cure = tr("{cure}, or set the depth to {depth:g} m or more", cure=cure, depth=depth)
    return InputError(
        tr(
            "This fit needs about {needed}, and the limit is {limit}. {cure}.",
            needed=in_words(needed),
            limit=in_words(limit),
            cure=cure,
        )
    )


class Budget:
    """A fit's memory as a function of its depth.

    Deeper sources are fewer, and let readings be averaged in larger blocks.

    Parameters
    ----------
    survey : ExaminedSurvey
    limit : float
        In bytes.
    """

    def __init__(self, survey: ExaminedSurvey, limit: float, progress: Progress) -> None:
        self._pattern = survey.pattern
        self._limit = limit
        self._count = len(survey.readings)
        require_room_for_readings(self._count, limit)
        # The number of occupied squares at doubling sizes; any other size lies between two.
        size = self._pattern.spacing / _FINEST_SQUARES
        cells = np.floor(survey.readings.points[:, :2] / size)
        self._sizes = [size / _ALL_DISTINCT]
        self._occupied = [float(self._count)]
        while self._occupied[-1] > _FEWEST_SQUARES:
            block = block_numbers(cells, 1.0, lambda _: progress(1 - 0.5 ** len(self._sizes)))
            distinct = one_of_each(cells, block)
            self._sizes.append(size)
            self._occupied.append(float(len(distinct)))
            cells = np.floor(distinct / 2)
            size *= 2

    def block_size(self, depth: float) -> float:
        """The side in metres of the blocks that readings are averaged in, for `depth` in metres."""
        if self._count <= MOST_DIRECT:
            return min(self._pattern.spacing, depth) / _BLOCKS_FOR_REPEATS
        return depth / density_for(depth, self._pattern.spacing) / BLOCKS_PER_SOURCE

    def needed(self, depth: float) -> float:
        """The peak in bytes of a fit whose shallowest sources are `depth` metres down."""
        sources = self._sources(depth)
        blocks = min(self._count, _BLOCKS_PER_SQUARE * self._squares(self.block_size(depth)))
        return FIXED + bytes_of_fit(self._count, blocks, sources)

    def holds(self, wanted: float | None) -> bool:
        """Whether the limit leaves the choice of depth free, or allows the one that is `wanted`."""
        return self.needed(wanted or self._worth_trying()) <= self._limit

    def least_depth(self, wanted: float | None, floor: float = 0.0) -> float:
        """The shallowest depth that is worth trying and fits in memory.

        Parameters
        ----------
        wanted : float or None
            The user's depth, in metres.
        floor : float
            The least to consider if there is none, in metres.

        Returns
        -------
        float
            In metres: `wanted`, if that is given.

        Raises
        ------
        InputError
            If `wanted` does not fit, or no depth does.
        """
        depth = wanted or max(floor, self._worth_trying())
        while self.needed(depth) > self._limit and depth < self._pattern.size:
            depth = significant(depth * _DEPTH_STEP)
        if self.needed(depth) > self._limit or (wanted and depth > wanted):
            fitting = depth if self.needed(depth) <= self._limit else None
            raise too_large(self.needed(wanted or depth), self._limit, fitting)
        return depth

    def is_cheap(self, depth: float) -> bool:
        """Whether a fit at `depth`, in metres, has so few sources that time is no concern."""
        coarse = _CHEAP_DEPTHS * depth > self._pattern.spacing
        return coarse and self._sources(depth) <= _CHEAP_SOURCES

    def _worth_trying(self) -> float:
        spacing = self._pattern.spacing
        shallow = (share * spacing for share in _LEAST_DEPTHS)
        return next((each for each in shallow if self._sources(each) <= _MODEST_SOURCES), spacing)

    def _sources(self, depth: float) -> float:
        squares = self._squares(_SOURCES_ACROSS * depth / density_for(depth, self._pattern.spacing))
        return SOURCES_PER_SQUARE * _SOURCES_ACROSS**2 * squares

    def _squares(self, size: float) -> float:
        """How many squares of this side hold readings."""
        log_count = np.interp(np.log(size), np.log(self._sizes), np.log(self._occupied))
        return float(np.exp(log_count))
