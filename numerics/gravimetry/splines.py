"""A smoothing spline for a drift that no low polynomial follows.

A cubic spline is what to expect if the rate of drift wanders at random. That is a sum of sines
whose sizes fall as the square of their number, so it joins the adjustment as terms with priors.
"""

from __future__ import annotations

import numpy as np

from .network import Effect, NetworkFit, Term

_FIRST_SPLINED_ORDER = 3  # higher polynomials swing between the repeats
_MOST_WAVES, _FEWEST_WAVES = 24, 6  # in one loop
_WAVES_IN_ALL = 2000  # keeps the equations small
_LEAST_SWING = 1e-4  # mGal


def with_splines(terms: list[Term], fit: NetworkFit) -> list[Term]:
    """Each high polynomial of `fit` becomes a line and waves, at first about as large as it."""
    loops = list(map(int, np.flatnonzero(fit.orders >= _FIRST_SPLINED_ORDER)))
    waves = int(np.clip(_WAVES_IN_ALL // max(len(loops), 1), _FEWEST_WAVES, _MOST_WAVES))
    kept = [
        t for t in terms if not (t.effect is Effect.DRIFT and t.degree > 1 and t.index in loops)
    ]
    for loop in loops:
        swing = float(np.ptp(fit.drift(loop, fit.network.hours[fit.network.rows(loop)])))
        kept += [_wave(loop, number, swing) for number in range(1, waves + 1)]
    return kept


def restiffened(terms: list[Term], fit: NetworkFit) -> list[Term]:
    """One step towards the likeliest size of each loop's waves, after MacKay (1992)."""
    squares, decided = np.zeros((2, fit.network.loops))
    for term, size, error in zip(fit.terms, fit.sizes, fit.size_errors):
        if term.wave:
            squares[term.index] += (size * (term.degree - 1) ** 2) ** 2
            decided[term.index] += 1 - (error / term.spread) ** 2
    swings = np.sqrt(squares / np.maximum(decided, np.finfo(float).eps))
    return [_wave(t.index, t.degree - 1, swings[t.index]) if t.wave else t for t in terms]


def _wave(loop: int, number: int, swing: float) -> Term:
    return Term(Effect.DRIFT, loop, number + 1, max(swing, _LEAST_SWING) / number**2, wave=True)
