"""Find the sources' powers, the noise and the blunders together, by the restricted likelihood."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..blocks import WeightedReadings
from ..parallel import each, single_threaded_blas
from ..precision import TINY, TINY_VARIANCE
from ..products import product
from ..progress import Progress, equal_stages, silent, stages
from .blunders import blunder_variances
from .covariance import fields_and_covariance
from .inference import PLANE, Weighing, weigh_readings
from .layers import Stack
from .nearby import NearbySources
from .pooling import LEAST_POWER, Windows, pooled_powers, windows_of
from .tiling import Tile, tile_survey

# The powers have all but settled after so many rounds. A large survey makes do with fewer.
_ROUNDS, _ROUNDS_IF_LARGE = 10, 7
# The rounds of a scale take in about this many readings together, so a large survey gets fewer.
# One finds how rough each place is, and a second how that divides among the layers.
_READINGS_WEIGHED, _FEWEST_ROUNDS = 40_000, 2
# A tile is split into so many parts for the cores, if it takes this many products or more. The
# count is fixed, so that the rounding is the same on any machine.
_PARTS, _LEAST_SHARED_WORK = 4, 3e8
# To start with, all the layers together make this share of the data's variance. Starting low keeps
# deep sources outside the survey from taking the credit for bodies inside the hills.
_FIRST_SHARE = 0.3
# And the noise and the detail are these shares of the first layer's power. Where the readings
# cannot tell the two apart, the noise keeps the credit.
_FIRST_NOISE, _FIRST_DETAIL = 0.1, 0.003
# Over the square of the greatest anomaly. Sources that are deeper than the real bodies could match
# them only by being far stronger than that and cancelling, which goes wild away from the stations.
_MOST_POWER = 1.0
# Over the shallow power. A lattice of sources is only so true to any real ground, and without this
# floor, readings that have no noise would bend the powers to match their last digits.
_LEAST_SCATTER = 1e-4


@dataclass(frozen=True, eq=False)
class Variances:
    """How much of the readings is owed to each source, and how much to noise.

    All are in the data's unit squared, but for `detail`.

    Attributes
    ----------
    powers : ndarray, shape (sources,)
        See `Stack`.
    noise : float
        The variance of a reading of unit weight.
    detail : float
        The variance of what is too shallow for the first layer, over that layer's local power.
    scatter : ndarray, shape (readings,)
        The variance of each reading about the sources' field, from those two.
    blunders : ndarray, shape (readings,)
        What a reading's variance gains by being wrong; zero for most.
    held_out_errors, held_out_variances : ndarray, shape (readings,)
        Each reading less its prediction from the others, in the data's unit; and the variance
        that this would have if the reading were sound.
    """

    powers: np.ndarray
    noise: float
    detail: float
    scatter: np.ndarray
    blunders: np.ndarray
    held_out_errors: np.ndarray
    held_out_variances: np.ndarray


@dataclass(frozen=True)
class WholeSurvey:
    """What a part must know of its survey, to place and to learn as the whole would.

    A few rounds do not forget where they began. Neighbouring parts that each began from their own
    variance would end with different noise, and smooth the same ground differently.

    Attributes
    ----------
    origin : (easting, northing)
        A node of every layer's lattice.
    variance : float
        Of its readings about their plane.
    layers : int
    """

    origin: tuple[float, ...]
    variance: float
    layers: int


@dataclass(frozen=True, eq=False)
class Overview:
    """The tile that spans the survey, weighed with the final variances.

    Attributes
    ----------
    tile : Tile
    weighing : Weighing
    strengths : ndarray, shape (len(tile.sources),)
    """

    tile: Tile
    weighing: Weighing
    strengths: np.ndarray


@dataclass(frozen=True, eq=False)
class _Evidence:
    squares: np.ndarray  # for the judged sources; see `windows_of`
    freedoms: np.ndarray
    dual: np.ndarray  # for the tile's own readings; see `Weighing`
    precision: np.ndarray
    blunders: np.ndarray


@single_threaded_blas()
def learn(
    readings: WeightedReadings,
    stack: Stack,
    nearby: NearbySources,
    *,
    free_terms: int = PLANE,
    robust: bool = True,
    progress: Progress = silent,
    part_of: WholeSurvey | None = None,
) -> tuple[Variances, Overview]:
    """Find the variances under which the readings are likeliest, whatever plane they hold.

    Parameters
    ----------
    readings : WeightedReadings
        Best with most of their plane taken out, which saves digits.
    stack : Stack
    nearby : NearbySources
        Both for these readings.
    free_terms : int
        How many of `plane_terms` are free. With none, the field tends to zero far from the survey.
    robust : bool
        Whether to look for blunders, and set them aside.
    part_of : WholeSurvey, optional

    Returns
    -------
    Variances, Overview
    """
    tiling, learning = stages(progress, 0.05)
    tiling(0)
    halos = _rounds(len(readings)) > _FEWEST_ROUNDS
    scales = tile_survey(readings.points, stack, nearby, halos)
    rounds = np.array([_rounds(sum(tile.own for tile in tiles)) for tiles in scales])
    learner = _Learner(readings, stack, nearby, free_terms, scales[-1][0], not halos, part_of)
    total = _ROUNDS if halos else _ROUNDS_IF_LARGE
    for done, share in enumerate(equal_stages(learning, total)):
        # A costly scale takes part in the first round and the last few.
        taking_part = np.flatnonzero((done == 0) | (done > total - rounds))
        for scale, step in zip(taking_part, equal_stages(share, len(taking_part))):
            learner.judge(scales[scale], finest=scale == 0, robust=robust, progress=step)
        learner.pool()
    return learner.variances(), learner.overview()


def _rounds(count: int) -> int:
    return int(np.clip(_READINGS_WEIGHED // count, _FEWEST_ROUNDS, _ROUNDS))


def _columns(parts: list[np.ndarray], chosen: slice) -> list[np.ndarray]:
    """Some columns of a matrix that is held in parts, side by side."""
    starts = np.cumsum([0, *(part.shape[1] for part in parts)])
    first, last, _ = chosen.indices(starts[-1])
    return [part[:, max(first - at, 0) : max(last - at, 0)] for part, at in zip(parts, starts)]


class _Learner:
    """The variances so far, in units of the data's own."""

    def __init__(
        self,
        readings: WeightedReadings,
        stack: Stack,
        nearby: NearbySources,
        free_terms: int,
        whole: Tile,
        large: bool,
        part_of: WholeSurvey | None,
    ) -> None:
        self._points, self._weights = readings.points, readings.weights
        self._unit = max(float(np.mean(readings.values**2)), TINY_VARIANCE)
        self._values = readings.values / np.sqrt(self._unit)
        self._stack, self._nearby = stack, nearby
        self._free_terms, self._whole, self._large = free_terms, whole, large
        rising = stack.growth ** np.arange(len(stack.layers))
        first_power = _FIRST_SHARE / stack.variance_per_power / rising.sum()
        if part_of is not None:
            spread = max(part_of.variance, TINY_VARIANCE) / self._unit
            first_power *= spread * rising.sum() / np.sum(stack.growth ** np.arange(part_of.layers))
        self._powers = stack.for_sources(first_power * rising)
        self._scales = stack.scales(self._powers)
        self._detail = _FIRST_DETAIL
        self._noise = _FIRST_NOISE * first_power * float(np.median(self._weights))
        self._blunders, self._dual, self._precision = np.zeros((3, len(readings)))
        self._guessing = True
        self._squares, self._freedoms = np.zeros((2, len(stack)))
        self._windows: dict[int, Windows] = {}  # of the layers whose evidence has not changed

    def judge(self, tiles: list[Tile], finest: bool, robust: bool, progress: Progress) -> None:
        """Gather the evidence of one scale. The finest also judges the noise and the blunders."""
        found = each(lambda tile: self._evidence(tile, finest, robust), tiles, progress)
        sources = np.concatenate([tile.sources[tile.judged] for tile in tiles])
        if len(sources):
            first = sources.min()
            part = slice(first, sources.max() + 1)
            squares = np.concatenate([each.squares for each in found])
            freedoms = np.concatenate([each.freedoms for each in found])
            self._squares[part] = np.bincount(sources - first, squares)
            self._freedoms[part] = np.bincount(sources - first, freedoms)
            starts = self._stack.starts
            for layer in np.flatnonzero((starts[1:] > first) & (starts[:-1] < part.stop)):
                self._windows.pop(layer, None)
        if finest:
            own = np.concatenate([tile.members[: tile.own] for tile in tiles])
            self._blunders[own] = np.concatenate([each.blunders for each in found])
            self._dual[own] = np.concatenate([each.dual for each in found])
            self._precision[own] = np.concatenate([each.precision for each in found])
            self._noise = max(self._noise * self._excess(1 / self._weights), LEAST_POWER)
            self._detail *= self._excess(self._first_powers(slice(None)))

    def pool(self) -> None:
        self._guessing = False
        layers, starts = self._stack.layers, self._stack.starts

        def summed(index: int) -> Windows:
            part = slice(starts[index], starts[index + 1])
            return windows_of(layers[index], self._squares[part], self._freedoms[part])

        changed = [index for index in range(len(layers)) if index not in self._windows]
        self._windows.update(zip(changed, map(summed, changed)))
        pooled = pooled_powers(self._stack, [self._windows[index] for index in range(len(layers))])
        self._powers = np.minimum(pooled, _MOST_POWER * np.max(self._values**2) + LEAST_POWER)
        self._scales = self._stack.scales(self._powers)

    def variances(self) -> Variances:
        return Variances(
            powers=self._unit * self._powers,
            noise=self._unit * self._noise,
            detail=self._detail,
            scatter=self._unit * self._scatter(np.arange(len(self._values))),
            blunders=self._unit * self._blunders,
            held_out_errors=np.sqrt(self._unit) * self._dual / self._precision,
            held_out_variances=self._unit * np.abs(1 / self._precision - self._blunders),
        )

    def overview(self) -> Overview:
        tile = self._whole
        noise = self._noise_of(tile)
        fields, covariance = self._fields(tile, noise)
        weighing = self._weighing(tile, covariance, noise + self._blunders[tile.members])
        pulls = np.concatenate([np.einsum("ij,i->j", part, weighing.dual) for part in fields])
        strengths = self._scales[tile.sources] * pulls
        return Overview(tile, weighing.scaled(self._unit), np.sqrt(self._unit) * strengths)

    def _excess(self, shape: np.ndarray) -> float:
        """MacKay's factor for a variance that is spread over the readings in this shape."""
        return float(np.sum(shape * self._dual**2) / (np.sum(shape * self._precision) + TINY))

    def _evidence(self, tile: Tile, finest: bool, robust: bool) -> _Evidence:
        noise = self._noise_of(tile)
        fields, covariance = self._fields(tile, noise)
        blunders = self._blunders[tile.members]
        weighing = self._weighing(tile, covariance, noise if finest else noise + blunders)
        if finest and robust:
            blunders = blunder_variances(weighing, self._points[tile.members], self._guessing)
            if blunders.any():
                weighing = self._weighing(tile, covariance, noise + blunders)
        powers = self._powers[tile.sources[tile.judged]]
        single_root = weighing.root.astype(np.float32)

        def judge(part: np.ndarray) -> np.ndarray:
            # Only the deepest layers' fields cancel by more than single precision can hold.
            root = weighing.root if tile is self._whole and part.dtype == float else single_root
            whitened = product(root, part.astype(root.dtype, copy=False))
            pulls = np.einsum("ij,i->j", part, weighing.dual.astype(part.dtype, copy=False))
            return np.array([pulls, np.einsum("ij,ij->j", whitened, whitened)], float)

        judged = _columns(fields, tile.judged)
        pulls, freedoms = np.hstack(each(judge, judged) if len(judged) > 1 else [judge(*judged)])
        return _Evidence(
            squares=powers * pulls**2,
            freedoms=freedoms,
            dual=weighing.dual[: tile.own],
            precision=weighing.precision[: tile.own],
            blunders=blunders[: tile.own],
        )

    def _fields(self, tile: Tile, noise: np.ndarray) -> tuple[list[np.ndarray], np.ndarray]:
        """As `fields_and_covariance`, with the fields in parts for the cores to share."""
        points = self._points.take(tile.members, axis=0)
        hiding = noise if self._large else None

        def with_covariance(part: slice) -> tuple[np.ndarray, np.ndarray]:
            sources = tile.sources[part]
            places, scales = self._stack.points.take(sources, axis=0), self._scales.take(sources)
            return fields_and_covariance(self._stack.kernel, points, places, scales, hiding)

        # Small tiles share the cores among them; the one that spans the survey takes them all.
        count = len(tile.sources)
        shared = tile is self._whole and len(points) ** 2 * count >= _LEAST_SHARED_WORK
        if not shared:
            whole, covariance = with_covariance(slice(None))
            return [whole], covariance
        step = -(-count // _PARTS)
        parts = [slice(first, first + step) for first in range(0, count, step)]
        fields, covariances = zip(*each(with_covariance, parts))
        return list(fields), reduce(np.add, covariances)

    def _weighing(self, tile: Tile, covariance: np.ndarray, noise: np.ndarray) -> Weighing:
        drift = tile.drift[:, : self._free_terms] if tile is self._whole else tile.drift
        return weigh_readings(covariance, noise, drift, self._values[tile.members])

    def _noise_of(self, tile: Tile) -> np.ndarray:
        """Of its readings, were they all sound."""
        scatter = self._scatter(tile.members)
        if not tile.unresolved:
            return scatter
        return scatter + self._nearby.variance(tile.members, self._powers, tile.unresolved)

    def _scatter(self, members: np.ndarray) -> np.ndarray:
        floor = _LEAST_SCATTER * self._nearby.shallow_power(members, self._powers)
        detail = self._detail * self._first_powers(members)
        return self._noise / self._weights[members] + detail + floor

    def _first_powers(self, members: np.ndarray | slice) -> np.ndarray:
        return self._powers[self._nearby.under[members, 0]]
