"""What a survey's readings say of the ground and of themselves, before any strength is fitted."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ..background import Background, learn_background
from ..blocks import WeightedReadings, block_means, block_numbers
from ..layered.blunders import MEDIAN_TO_DEVIATION
from ..layered.layers import Stack, density_for, place_layers
from ..layered.learning import Variances, WholeSurvey
from ..layered.nearby import NearbySources
from ..precision import TINY
from ..progress import Progress, stages
from ..summation.kernels import MASSES, Dipoles, Kernel
from .pattern import Pattern
from .spikes import find_spikes
from .survey import ExaminedSurvey

# Stands in for a damping of zero. With more readings than sources, less would only match the
# lattice's own ripples, by strengths that cancel.
_LEAST_DAMPING = 1e-8
# In a block that is wrong, the readings to blame are those this far towards its worst.
_SHARE_OF_WORST = 0.5


@dataclass(frozen=True, eq=False)
class SurveyModel:
    """A survey, averaged in blocks, with its sources' places and powers.

    Attributes
    ----------
    blocks : WeightedReadings
    block : ndarray of int, shape (n,)
        Each reading's block.
    shares_of_blocks : ndarray, shape (n,)
        Each reading's weight in it.
    spikes : ndarray of bool, shape (n,)
        The readings that disagree with the rest of their block.
    wrong_blocks : ndarray of bool, shape (blocks,)
        The blocks that disagree with their neighbours.
    stack, nearby, variances, background
        For the blocks.
    """

    blocks: WeightedReadings
    block: np.ndarray
    shares_of_blocks: np.ndarray
    spikes: np.ndarray
    wrong_blocks: np.ndarray
    stack: Stack
    nearby: NearbySources
    variances: Variances
    background: Background

    @cached_property
    def damping(self) -> float:
        """The likeliest: the variance of a typical reading over that of the first layer's field."""
        variances, weights = self.variances, self.blocks.weights
        local = float(np.mean(variances.scatter - variances.noise / weights))
        noise = variances.noise + max(local, 0) * np.median(weights)
        return float(noise / (self.stack.variance_per_power * self._shallow_power.mean()))

    @cached_property
    def _shallow_power(self) -> np.ndarray:
        return self.nearby.shallow_power(slice(None), self.variances.powers)

    def anomalies(self, damping: float) -> WeightedReadings:
        """The blocks less the background, weighted by one over their variance at a damping."""
        scatter = self.variances.scatter * (damping / self.damping)
        scatter = np.maximum(scatter, _LEAST_DAMPING * self._shallow_power)
        values = self.blocks.values - self.background.at(*self.blocks.points.T[:2])
        variances = scatter + self.variances.blunders
        return WeightedReadings(self.blocks.points, values, 1 / variances)

    def judge(self, residuals: WeightedReadings) -> tuple[np.ndarray, np.ndarray, float]:
        """Each reading's score and whether it is suspect, and the noise of one reading."""
        block, shares, variances = self.block, self.shares_of_blocks, self.variances
        within = residuals.values - np.bincount(block, shares * residuals.values)[block]
        # The variance of a reading about its block's mean, over that of one of unit weight.
        freedom = np.maximum(1 - shares, 0) / residuals.weights
        averaged = shares < 1
        scatter = 0.0
        if averaged.any():
            sizes = np.abs(within[averaged]) / np.sqrt(freedom[averaged])
            scatter = float(MEDIAN_TO_DEVIATION * np.median(sizes)) ** 2
        errors = variances.held_out_errors[block] + within
        scores = errors / np.sqrt(variances.held_out_variances[block] + scatter * freedom + TINY)

        suspect = self.spikes.copy()
        in_wrong = np.flatnonzero(self.wrong_blocks[block])
        worst = np.zeros(len(self.blocks))
        np.maximum.at(worst, block[in_wrong], np.abs(errors[in_wrong]))
        suspect[in_wrong] |= np.abs(errors[in_wrong]) >= _SHARE_OF_WORST * worst[block[in_wrong]]

        # Errors that neighbours share do not average out, so the two parts are measured apart.
        share = float(np.median(shares))
        noise = variances.noise * share + scatter * (1 - share)
        return scores, suspect, float(np.sqrt(noise))


def learn_survey(
    survey: ExaminedSurvey,
    depth: float,
    block_size: float,
    level: float | None,
    robust: bool,
    progress: Progress,
    kernel: Kernel = MASSES,
) -> SurveyModel:
    """Average the readings, place the sources, and find their powers, the noise and the plane.

    Parameters
    ----------
    survey : ExaminedSurvey
    depth, block_size : float
        Of the first layer, and of the cubes that readings are averaged in, in metres.
    level : float or None
        The background, if it is known.
    robust : bool
        Whether spikes and blunders lose their weight.
    kernel : Kernel

    Returns
    -------
    SurveyModel
    """
    numbering, despiking, learning = stages(progress, 0.03, 0.1)
    readings = survey.readings
    block = block_numbers(readings.points, block_size, numbering)
    spikes = find_spikes(readings, block, despiking)
    ignored = spikes & bool(robust)
    blocks = means_without(ignored, readings, block)
    model = learn_blocks(blocks, survey.pattern, depth, level, robust, learning, kernel)
    shares = shares_without(ignored, readings, block)
    return replace(model, block=block, shares_of_blocks=shares, spikes=spikes)


def means_without(
    ignored: np.ndarray, readings: WeightedReadings, block: np.ndarray
) -> WeightedReadings:
    """Each block's weighted mean, of the readings that are not `ignored`."""
    weights = readings.weights * ~ignored
    return WeightedReadings(
        points=block_means(readings.points, block, weights),
        values=block_means(readings.values[:, None], block, weights)[:, 0],
        weights=np.bincount(block, weights),
    )


def shares_without(
    ignored: np.ndarray, readings: WeightedReadings, block: np.ndarray
) -> np.ndarray:
    """Each reading's weight in those means."""
    weights = readings.weights * ~ignored
    return weights / np.bincount(block, weights)[block]


def learn_blocks(
    blocks: WeightedReadings,
    pattern: Pattern,
    depth: float,
    level: float | None,
    robust: bool,
    progress: Progress,
    kernel: Kernel = MASSES,
    part_of: WholeSurvey | None = None,
) -> SurveyModel:
    """As `learn_survey`, of readings that are averaged already."""
    placing, indexing, learning, relearning = stages(progress, 0.05, 0.1, 1 if robust else 0.55)
    density = density_for(depth, pattern.spacing)
    origin = None if part_of is None else np.array(part_of.origin)
    stack = place_layers(blocks.points, depth, pattern.size, placing, kernel, density, origin)
    nearby = NearbySources(blocks.points, stack, indexing)
    # A plane has no form at the pole, so dipoles must make all that they can of it.
    sloping = not isinstance(kernel, Dipoles)
    learnt = partial(
        learn_background, blocks, stack, nearby, level, sloping=sloping, part_of=part_of
    )
    background, variances = learnt(robust=True, progress=learning)
    wrong = variances.blunders > 0
    if wrong.any() and not robust:
        # Sources may now grow to match the suspects, which keep the scores that named them.
        background, trusting = learnt(robust=False, progress=relearning)
        variances = replace(
            trusting,
            held_out_errors=variances.held_out_errors,
            held_out_variances=variances.held_out_variances,
        )
    return SurveyModel(
        blocks=blocks,
        block=np.arange(len(blocks)),
        shares_of_blocks=np.ones(len(blocks)),
        spikes=np.zeros(len(blocks), bool),
        wrong_blocks=wrong,
        stack=stack,
        nearby=nearby,
        variances=variances,
        background=background if sloping else background.drawn_to_zero(),
    )
