"""The direction of magnetisation, and its error.

A body that is magnetised along one direction is a sum of positive dipoles along it (Reis and others
2020). A full layer of them will not do beside an unknown regional and country rock: it then fits
almost any direction. So the dipoles are as few as the readings ask for, each finds its own place
and depth, and the country rock is taken as correlated error.

References
----------
Reis, A. L. A., Oliveira Jr, V. C. and Barbosa, V. C. F. (2020). Generalized positivity constraint
on magnetic equivalent layers. Geophysics 85, J99–J110.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.sparse

from ..background import plane_through
from ..blocks import WeightedReadings
from ..layered.stationary import CountryRock
from ..products import product
from ..progress import Progress, silent
from .dipoles import PositiveDipoles
from .fitting import DipoleFit, Fitter

# The gain in log-likelihood that a dipole must bring. Schwarz's criterion asks 13 for four unknowns
# and 700 readings, but those are not all over the body.
_PRICE = 10.0
_MOST_DIPOLES = 24
# The first fit weighs all readings alike, as if their errors were this share of their spread. It
# takes up to so many dipoles, each of which must explain this share of the variance.
_FIRST_ERROR, _FIRST_DIPOLES, _FIRST_SHARE = 0.2, 6, 0.02
# The dipoles and the country rock are then learnt in turn.
_MOST_ROUNDS, _SCORINGS, _NEW_IN_A_ROUND = 6, 3, 6
# The rock is learnt from what a fit with so many more dipoles leaves. Otherwise the rest of a body,
# such as the foot of a dipping one, passes for rock and is never fitted. But where over the
# second share of the variance is left, spare dipoles chase uneven magnetisation and not shape.
_SPARE_DIPOLES, _EVEN_BODY = 2, 0.1
# Neither a body nor its neighbours are as even as the model. So each reading's variance gains this
# many times the mean squared misfit of so many around it. With less, small neighbours turn the
# direction by more than its error; with more, a body's shape is lost.
_LOCAL_DOUBT, _LOCAL_READINGS = 2.0, 16
# In shares of the readings' spread. No body is points, so exact data must not be fitted exactly.
_LEAST_ERROR = 0.01
# Fits with up to so many dipoles fewer and more share in the error. One that is worse by this much,
# with its dipoles' price, weighs 1 / e. At 1, as the likelihood has it, the error is too small.
_RIVALS, _RIVAL_SCALE = 2, 3.0


@dataclass(frozen=True, eq=False)
class Estimate:
    """Vectors are east, north and up.

    Attributes
    ----------
    direction : ndarray, shape (3,)
        A unit vector.
    error : float
        The RMS angle to the true direction, in degrees.
    dipoles : PositiveDipoles
        The best fit.
    misfit : ndarray, shape (n,)
        What it and a plane leave of the readings.
    stands_out : bool
        Whether the dipoles explain more than chance would.
    """

    direction: np.ndarray
    error: float
    dipoles: PositiveDipoles
    misfit: np.ndarray
    stands_out: bool


def weigh_evenly(fitter: Fitter) -> float:
    """Returns the readings' spread about their plane."""
    count = len(fitter.values)
    readings = WeightedReadings(fitter.points, fitter.values, np.ones(count))
    spread = float(np.std(fitter.values - plane_through(readings)))
    fitter.weigh(scipy.sparse.identity(count, format="csr") / (_FIRST_ERROR * spread))
    return spread


def estimate_direction(fitter: Fitter, progress: Progress = silent) -> Estimate:
    """Of the strongest anomaly among the fitter's readings."""
    spread, nothing = weigh_evenly(fitter), PositiveDipoles.none()
    price = _FIRST_SHARE * np.sum(fitter.errors(nothing) ** 2) / 2
    fit = grown(fitter, fitter.with_group(nothing), price, _FIRST_DIPOLES)

    rock = CountryRock(fitter.points, fitter.width)
    around = fitter.tree.query(fitter.points[:, :2], k=_LOCAL_READINGS)[1]
    least = np.full(len(around), (_LEAST_ERROR * spread) ** 2)
    powers = rock.first_powers(fitter.misfit(fit.dipoles).var() + least[0])
    for done in range(_MOST_ROUNDS):
        progress(done / _MOST_ROUNDS)
        before = len(fit.dipoles)
        if done and fitter.misfit(fit.dipoles).var() < _EVEN_BODY * spread**2:
            fit = grown(fitter, fit, 0, before + _SPARE_DIPOLES)
        misfit = fitter.misfit(fit.dipoles)
        # The even weights say nothing of how sure the fit is.
        doubts = np.column_stack([misfit, _doubts(fitter, fit)]) if done else misfit[:, None]
        for _ in range(_SCORINGS):
            powers = rock.likelier(powers, least, doubts)
        fitter.weigh(rock.whitener(powers, least + _LOCAL_DOUBT * (misfit**2)[around].mean(axis=1)))
        fit = _pruned(fitter, fitter.refined(fit.dipoles))
        fit = grown(fitter, fit, _PRICE, min(before + _NEW_IN_A_ROUND, _MOST_DIPOLES))
        if done and len(fit.dipoles) == before:
            break
    gain = np.sum(fitter.errors(nothing) ** 2) / 2 - fit.cost
    direction = fit.dipoles.directions[0]
    error = _error_of(direction, _rivals(fitter, fit))
    stands_out = bool(gain > _PRICE * len(fit.dipoles))
    return Estimate(direction, error, fit.dipoles, fitter.misfit(fit.dipoles), stands_out)


def grown(fitter: Fitter, fit: DipoleFit, price: float, most: int) -> DipoleFit:
    """With more dipoles, while each lowers the cost by over `price`."""
    while len(fit.dipoles) < most:
        larger = fitter.with_member(fit)
        if fit.cost - larger.cost <= price:
            break
        fit = larger
    return fit


def _pruned(fitter: Fitter, fit: DipoleFit) -> DipoleFit:
    while len(fit.dipoles) > 1:
        smaller = fitter.without_weakest(fit)
        if smaller.cost - fit.cost > _PRICE:
            break
        fit = smaller
    return fit


def _doubts(fitter: Fitter, fit: DipoleFit) -> np.ndarray:
    """The fields of one standard deviation of each independent unknown."""
    root = np.linalg.inv(np.linalg.cholesky(fit.curvature)).T
    own = fitter.without_plane(product(fit.derivatives, root))
    return np.column_stack([own, fitter.plane_doubts])


def _rivals(fitter: Fitter, fit: DipoleFit) -> list[DipoleFit]:
    fits = [fit]
    for _ in range(_RIVALS):
        if len(fits[0].dipoles) > 1:
            fits.insert(0, fitter.without_weakest(fits[0]))
        fits.append(fitter.with_member(fits[-1]))
    return fits


def _error_of(direction: np.ndarray, fits: list[DipoleFit]) -> float:
    """In degrees. It takes in each fit's own doubt, and how far that fit is from `direction`."""
    scores = np.array([fit.cost + _PRICE * len(fit.dipoles) for fit in fits])
    squares = [
        np.linalg.inv(fit.curvature).diagonal()[-2:].sum()
        + np.sum((fit.dipoles.directions[0] - direction) ** 2)
        for fit in fits
    ]
    weights = np.exp((scores.min() - scores) / _RIVAL_SCALE)
    return float(np.degrees(np.sqrt(np.average(squares, weights=weights))))
