"""How noisy the meters are, and so whether a misfit is more than chance."""

from __future__ import annotations

import numpy as np
from scipy.special import stdtr

from .network import NetworkFit
from .occupations import NORMAL_MAD

USUAL_NOISE = 0.01  # mGal: how well a land gravimeter repeats after it has been moved
ENOUGH_FREEDOM = 4.0  # repeats; with fewer, the usual noise makes up the number
_LEAST_FACTOR = (0.0003 / USUAL_NOISE) ** 2  # the rounding of a reading to 0.001 mGal
_MAD_EFFICIENCY = 0.37  # of the median absolute deviation, against the standard deviation
_CHECKED = 0.1  # the redundancy above which a residual says something of the noise
_LOG_STEPS = np.arange(-12, 12, 0.2)  # of the variances that are tried, about the pooled one
_MOST_FREEDOM = 50.0  # more repeats would fix a variance more finely than those steps
# Of the logarithm of a variance: meters of one kind, and of kinds whose noise differs threefold.
_WIDTHS = np.array([0.2, 2.2])[:, None, None]
_SCATTERS = np.exp(-((np.subtract.outer(_LOG_STEPS, _LOG_STEPS) / _WIDTHS) ** 2) / 2) / _WIDTHS
_TINY = np.finfo(float).tiny


def noise_factors(fit: NetworkFit) -> np.ndarray:
    """What each meter's expected variances should be multiplied by."""
    network, used = fit.network, fit.meters.noise
    squares = np.bincount(network.meter, fit.residual**2 / network.variance)
    freedom = np.bincount(network.meter, fit.redundancy)
    lacking = max(0.0, ENOUGH_FREEDOM - freedom.sum())
    # Two fewer, as in the variance of Student's t: an estimated noise may be too low.
    pooled = (squares.sum() + lacking / 2) / (freedom.sum() + lacking - 2)
    if len(used) == 1:
        return np.array([max(pooled, _LEAST_FACTOR)])
    return np.maximum(_of_each_meter(squares, freedom, lacking, pooled), _LEAST_FACTOR)


def _of_each_meter(
    squares: np.ndarray, freedom: np.ndarray, lacking: float, pooled: float
) -> np.ndarray:
    """The mean of each meter's variance, given all the residuals.

    The meters' variances scatter about a common one, either narrowly or widely, and the residuals
    say which. So like meters share their repeats, and a poor one does not hide behind a good one.
    """
    variances = max(pooled, _LEAST_FACTOR) * np.exp(_LOG_STEPS)

    def likelihood(squares: np.ndarray, freedom: np.ndarray) -> np.ndarray:
        logs = -(np.outer(squares, 1 / variances) + np.outer(freedom, np.log(variances))) / 2
        return np.exp(logs - logs.max(axis=1, keepdims=True))

    counted = _MOST_FREEDOM / np.maximum(freedom, _MOST_FREEDOM)
    own = likelihood(squares * counted, freedom * counted)  # by meter and variance
    usual = likelihood(np.array([lacking / 2]), np.array([lacking]))
    # From here on, by width of scatter, meter and the common variance.
    seen = np.einsum("wcv,mv->wmc", _SCATTERS, own) + _TINY
    means = np.einsum("wcv,mv->wmc", _SCATTERS, own * variances) / seen
    logs = np.log(seen).sum(axis=1) + np.log(usual + _TINY)
    odds = np.exp(logs - logs.max())
    return np.einsum("wc,wmc->m", odds / odds.sum(), means)


def variance_without(fit: NetworkFit, gain: np.ndarray | float, terms: int = 1) -> np.ndarray:
    """Of unit weight, once `terms` more have explained `gain`. The usual noise counts once."""
    usual = 1 / fit.meters.noise.mean()
    return (np.maximum(fit.squares - gain, 0) + usual) / max(fit.freedom - terms + 1, 1)


def typical_variance(fit: NetworkFit) -> tuple[float, float]:
    """Of unit weight, by the median, so that faults do not hide each other; and its freedom."""
    checked, freedom = fit.redundancy > _CHECKED, _MAD_EFFICIENCY * fit.freedom
    if freedom <= ENOUGH_FREEDOM or not checked.any():
        return np.inf, 0.0
    typical = NORMAL_MAD**2 * np.median(fit.blunders_and_tares[0].gain[checked])
    return (typical * freedom + 1 / fit.meters.noise.mean()) / (freedom + 1), freedom


def chance(fit: NetworkFit, gain: np.ndarray, robust: bool = False) -> np.ndarray:
    """That noise alone would let one more term explain `gain`."""
    found = two_tailed(gain / variance_without(fit, gain), fit.freedom)
    variance, freedom = typical_variance(fit) if robust else (np.inf, 0.0)
    return np.minimum(found, two_tailed(gain / variance, freedom))


def two_tailed(squared_score: np.ndarray, freedom: float) -> np.ndarray:
    return 2 * stdtr(max(freedom, 1.0), -np.sqrt(squared_score))
