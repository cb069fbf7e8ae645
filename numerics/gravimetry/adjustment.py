"""Choose a network's terms: the drift of each loop, the meters' scales, and the faults.

Terms are added while they explain more than chance would, as in Baarda's data snooping. Then each
is tried again among the rest. Where the ties cannot tell one fault from another, both stay in the
fit, each as large as it is likely, and the stations' errors carry the doubt.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..progress import Progress
from .network import FREE, Effect, GravityNetwork, Meters, NetworkFit, Term
from .noise import chance, noise_factors, two_tailed, typical_variance, variance_without
from .splines import restiffened, with_splines

MOST_ORDER = 6
_FALSE_FAULTS = 0.01  # the chance that a clean survey is told of one
_FALSE_TERMS = 0.01  # the chance that a straight drift is bent, or a true scale changed
_USUAL_DRIFT = 0.03  # mGal an hour, for a loop that does not show its own
_USUAL_BEND = 0.05  # mGal, from a straight drift
_AS_CLEAR = 0.1  # of the greatest gain; lesser terms wait for the next round
_UNDECIDED = 0.01  # of its prior spread: a term with a larger error is not set by the data
_SCALE_SPREAD = 3.0  # as good as free, for a factor near 1
_MOST_SCALE_ERROR = 0.25  # beyond that a base is wrong, not the meter
_LEAST_BASE_SPAN = 0.25  # of the survey's range; closer bases would magnify their own errors
_MOST_ROUNDS, _SPLINE_ROUNDS = 60, 10
_MOST_RETRIALS = 12  # fits; with more faults than that, several are tried in each
_FEW_VISITS = 6  # a fault spreads to other loops through stations with no more than these
_MOST_RIVALS = 50  # of more places for one tare, an even sample gives the same errors
_LEAST_ODDS = 0.03  # of a rival explanation, against the best


class Calibration(IntEnum):
    AUTOMATIC = 0
    NEVER = 1
    ALWAYS = 2


@dataclass(frozen=True)
class Finding:
    """A fault. With several terms, the ties cannot tell which it is; the likeliest comes first."""

    terms: tuple[Term, ...]
    size: float  # mGal, of the first


@dataclass(frozen=True, eq=False)
class Adjusted:
    fit: NetworkFit
    findings: list[Finding]
    open_loops: np.ndarray  # whose drift no repeat shows
    lowered_loops: np.ndarray  # with too few repeats for the order that was asked


@dataclass(frozen=True, eq=False)
class _Candidates:
    terms: list[Term]
    gain: np.ndarray  # the fall in the weighted sum of squares
    size: np.ndarray
    odds: np.ndarray  # their logarithm, before the ties are seen

    def __add__(self, other: _Candidates) -> _Candidates:
        pairs = (self.gain, other.gain), (self.size, other.size), (self.odds, other.odds)
        return _Candidates(self.terms + other.terms, *map(np.concatenate, pairs))

    def support(self, variance: float) -> np.ndarray:
        """The logarithm of each one's odds, once the ties are seen."""
        return self.gain / (2 * variance) + self.odds


def adjust(
    network: GravityNetwork,
    order: int | None,
    calibration: Calibration,
    robust: bool,
    progress: Progress,
) -> Adjusted:
    """With no `order`, each loop gets a straight drift, or as curved a one as its ties demand.

    If `robust`, blunders and tares are allowed for. A base that disagrees is named but still held.
    """
    found = _Search(network, order, robust, progress).run(calibration)
    scaled = [term for term in found.fit.terms if term.effect is Effect.SCALE]
    wild = (np.abs(found.fit.meters.scale - 1) > _MOST_SCALE_ERROR).any()
    if calibration is Calibration.AUTOMATIC and scaled and (wild or found.findings):
        # A scale can stand in for a wrong base or a tare. The shorter story is the likelier.
        plain = _Search(network, order, robust, progress).run(Calibration.NEVER)
        no_noisier = plain.fit.meters.noise.mean() < 2 * found.fit.meters.noise.mean()
        held = any(each.terms[0].effect is Effect.BASE for each in found.findings)
        if wild or ((held or no_noisier) and len(plain.findings) <= len(found.findings)):
            return plain
    return found


class _Search:
    def __init__(
        self, network: GravityNetwork, order: int | None, robust: bool, progress: Progress
    ) -> None:
        self.network, self.order, self.robust, self.progress = network, order, robust, progress
        self.terms = [Term(Effect.DRIFT, loop) for loop in range(network.loops)]
        self.meters = Meters(np.ones(network.meters), np.ones(network.meters))
        self.gravity: np.ndarray = np.full(len(network.base_value), np.nanmean(network.base_value))
        self.faults: list[Finding] = []
        self.done = 0.0

    def run(self, calibration: Calibration) -> Adjusted:
        self._fit()
        open_loops, lowered = self._add_drifts()
        if calibration is not Calibration.NEVER:
            self._add_scales(calibration)
        straight = list(self.terms)
        self._extend_fully()
        if self.faults and self.terms != straight:
            # A bend may have been only the echo of a fault that is now known.
            self.terms = straight
            self._extend_fully()
        if calibration is Calibration.AUTOMATIC:
            self._drop_idle_scales()
        self._retry_faults()
        if self.order is None:
            self._smooth_high_orders()
        found = self.faults
        self.faults = [each for each in found if each.terms[0].effect is not Effect.BASE]
        return Adjusted(self._fit(settle=True), found, open_loops, lowered)

    def _fit(self, without: Sequence[Finding] = (), settle: bool = False) -> NetworkFit:
        """With `settle`, the weights are first brought in line with the residuals."""
        # The number of fits is not known beforehand.
        self.done += (1 - self.done) / 12
        self.progress(self.done)
        faults = [term for each in self.faults if each not in without for term in each.terms]
        terms = self.terms + faults
        for remaining in reversed(range(4 if settle else 1)):
            fit = NetworkFit(self.network, terms, self.meters, self.gravity, self._pulse)
            self.gravity, self.meters = fit.gravity, fit.meters
            if not remaining or np.allclose(noise := noise_factors(fit), fit.meters.noise, 0.02, 0):
                break
            self.meters = replace(fit.meters, noise=noise)
        return fit

    def _pulse(self, _: float) -> None:
        self.progress(self.done)

    def _add_drifts(self) -> tuple[np.ndarray, np.ndarray]:
        """Up to the order asked, as far as the repeats decide it."""
        network, loops = self.network, np.arange(self.network.loops)
        rising, open_loops = loops[network.durations > 0], loops[:0]
        lowered: list[int] = []
        for degree in range(1, 2 if self.order is None else self.order + 1):
            if not len(rising):
                break
            known = self.terms
            self.terms = known + [Term(Effect.DRIFT, loop, degree) for loop in rising]
            fit = self._fit()
            decided = fit.size_errors[len(known) :] < _UNDECIDED * FREE
            self.terms = known + [Term(Effect.DRIFT, loop, degree) for loop in rising[decided]]
            if degree == 1:
                open_loops, halves = rising[~decided], network.durations / 2
                rates = (fit.sizes[len(known) :] / halves[rising])[decided]
                rate = max(_USUAL_DRIFT, np.sqrt(np.mean(rates**2)) if len(rates) else 0)
                self.terms += [Term(Effect.DRIFT, i, 1, rate * halves[i]) for i in open_loops]
            else:
                lowered += map(int, rising[~decided])
            rising = rising[decided]
        return open_loops, np.array(lowered, int)

    def _add_scales(self, calibration: Calibration) -> None:
        """For each meter whose scale the bases, or the other meters, decide."""
        network = self.network
        meters = np.argsort(np.bincount(network.meter)[::-1], kind="stable")
        meters = network.meters - 1 - meters  # the least used first
        bases = network.base_value[np.isfinite(network.base_value)]
        close = np.ptp(bases) <= _LEAST_BASE_SPAN * np.ptp(self._fit().gravity)
        if len(bases) < 2 or (close and calibration is Calibration.AUTOMATIC):
            meters = meters[:-1]
        for meter in meters:
            fit, term = self._fit(), Term(Effect.SCALE, int(meter), spread=_SCALE_SPREAD)
            # Not against the assumed drift of an open loop, which is no measurement.
            if any(each.spread < FREE and each.effect is Effect.DRIFT for each in self.terms):
                freed = [replace(each, spread=FREE) for each in self.terms]
                fit = NetworkFit(network, freed, self.meters, self.gravity, self._pulse)
            if fit.evidence(fit.columns([term])).precision[0] > (_UNDECIDED * _SCALE_SPREAD) ** -2:
                self.terms.append(term)

    def _drop_idle_scales(self) -> None:
        while any(term.effect is Effect.SCALE for term in self.terms):
            fit = self._fit()
            variance, errors = variance_without(fit, 0.0, 0), fit.size_errors
            scores = {
                term: ((fit.meters.scale[term.index] - 1) / error) ** 2 / variance
                for term, error in zip(fit.terms, errors)
                if term.effect is Effect.SCALE
            }
            weakest = min(scores, key=scores.__getitem__)
            if two_tailed(scores[weakest], fit.freedom + 1) < _FALSE_TERMS:
                return
            self.terms.remove(weakest)

    def _smooth_high_orders(self) -> None:
        self.terms = with_splines(self.terms, self._fit())
        for _ in range(_SPLINE_ROUNDS if any(term.wave for term in self.terms) else 0):
            fit = self._fit()
            before, self.terms = self.terms, restiffened(self.terms, fit)
            self.meters = replace(fit.meters, noise=noise_factors(fit))
            spreads = [[term.spread for term in each] for each in (before, self.terms)]
            if np.allclose(spreads[0], spreads[1], 0.1, 1e-3) and np.allclose(
                self.meters.noise, fit.meters.noise, 0.05, 0
            ):
                break

    def _faults_in(self, fit: NetworkFit) -> _Candidates:
        """Every fault that the ties could show."""
        bases = np.flatnonzero(np.isfinite(self.network.base_value))
        kinds = []
        if len(bases) > 1:
            columns = fit.columns([Term(Effect.BASE, int(base)) for base in bases])
            kinds.append((Effect.BASE, bases, fit.evidence(columns)))
        if self.robust:
            rows = np.arange(len(fit.weight))
            kinds += zip((Effect.BLUNDER, Effect.TARE), (rows, rows), fit.blunders_and_tares)
        terms = []
        gains: list[np.ndarray] = [np.empty(0)]
        sizes: list[np.ndarray] = [np.empty(0)]
        for effect, indices, evidence in kinds:
            seen = evidence.precision > 0
            terms += [Term(effect, index) for index in map(int, indices[seen])]
            gains.append(evidence.gain[seen])
            sizes.append(evidence.size[seen])
        return _Candidates(
            terms, np.concatenate(gains), np.concatenate(sizes), np.zeros(len(terms))
        )

    def _bends(self, fit: NetworkFit) -> _Candidates:
        """The next two degrees of each loop's drift: a wave has no part in the first of them."""
        spare = np.bincount(self.network.loop, fit.redundancy)
        terms = [
            Term(Effect.DRIFT, loop, order + step)
            for loop, order in enumerate(map(int, fit.orders))
            for step in (1, 2)
            # One repeat must be left over to check the curve.
            if self.order is None and 0 < order <= MOST_ORDER - step and spare[loop] > step + 0.5
        ]
        if not terms:
            return _Candidates([], *np.empty((3, 0)))
        evidence = fit.evidence(fit.columns(terms))
        # A slight bend is far likelier than a fault in any one place, but a great one is not.
        rarity = np.log1p((evidence.size / _USUAL_BEND) ** 2)
        odds = np.log(len(fit.weight) / self.network.loops) - 2 * rarity
        return _Candidates(terms, evidence.gain, evidence.size, odds)

    def _extend_fully(self) -> None:
        for _ in range(_MOST_ROUNDS):
            if not self._extend(self._fit(settle=self.network.meters > 1)):
                return

    def _extend(self, fit: NetworkFit) -> bool:
        """Add the clearest term, and any others as clear that have nothing to do with it."""
        faults, bends = self._faults_in(fit), self._bends(fit)
        excess = np.r_[
            chance(fit, faults.gain, robust=True) * len(faults.terms) / _FALSE_FAULTS,
            chance(fit, bends.gain) / _FALSE_TERMS,
        ]
        both, passed = faults + bends, np.flatnonzero(excess < 1)
        if not len(passed):
            return False
        clearest = both.gain[passed].max()
        merit = both.support(min(float(variance_without(fit, clearest)), typical_variance(fit)[0]))
        touched: set[int] = set()
        tried: set[int] = set()
        orders = fit.orders
        for at in passed[np.argsort(-merit[passed], kind="stable")]:
            term = both.terms[at]
            if self._loop_of(term) in tried or (touched and both.gain[at] < clearest * _AS_CLEAR):
                continue
            # Even if it must wait, it may be what its neighbours' lesser terms are an echo of.
            tried.add(self._loop_of(term))
            near = self._loops_near(term)
            is_echo = (
                bool(near & touched)
                if term.effect is Effect.BASE
                else self._loop_of(term) in touched
            )
            touched |= near
            if is_echo:
                continue
            if term.effect is Effect.DRIFT:
                degrees = range(orders[term.index] + 1, term.degree + 1)
                self.terms += [replace(term, degree=degree) for degree in degrees]
            else:
                self.faults.append(_finding([term], both.size[[at]], np.ones(1)))
        return True

    def _loops_near(self, term: Term) -> set[int]:
        network = self.network
        if term.effect is Effect.BASE:
            return set(range(network.loops))
        loop, visits = self._loop_of(term), np.bincount(network.station)
        if term.effect is Effect.BLUNDER:
            stations = network.station[[term.index]]
        else:
            stations = network.station[network.rows(loop)]
        weak = np.zeros(len(visits), bool)
        weak[stations] = visits[stations] <= _FEW_VISITS
        return {loop, *network.loop[weak[network.station]].tolist()}

    def _retry_faults(self) -> None:
        """Take each out, and see whether it is still needed and what else would do as well."""
        # By loop, so that two of one loop are not tried in the same fit.
        faults = sorted(self.faults, key=lambda fault: self._loop_of(fault.terms[0]))
        if not faults:
            return
        clean = self._fit(settle=True)
        variance, visits = float(variance_without(clean, 0.0, 0)), np.bincount(self.network.station)
        for start in range(min(len(faults), _MOST_RETRIALS)):
            batch = faults[start::_MOST_RETRIALS]
            fit = self._fit(without=batch)
            others = self._faults_in(fit)
            count, limit = len(others.terms), _FALSE_FAULTS / max(len(others.terms), 1)
            others += self._bends(fit)
            loops = np.array([self._loop_of(term) for term in others.terms], int)
            stations = np.array([self._station_of(term) for term in others.terms], int)
            support = others.support(variance)
            for fault in batch:
                self.faults.remove(fault)
                own = fault.terms[0]
                station = self._station_of(own)
                near = (stations == station) & (visits[station] <= _FEW_VISITS)
                near &= ~np.isin(loops, [self._loop_of(each.terms[0]) for each in batch])
                at = np.flatnonzero(near | (loops == self._loop_of(own)) | (len(batch) == 1))
                at = at[np.argsort(-support[at], kind="stable")]
                if not (at < count).any():
                    continue
                best = at[at < count][0]
                if two_tailed(others.gain[best] / variance, clean.freedom + 1) < limit:
                    rivals = at[(support[at] - support[best] > np.log(_LEAST_ODDS)) & (at != best)]
                    if len(rivals) > _MOST_RIVALS:
                        rivals = np.sort(rivals)[:: len(rivals) // _MOST_RIVALS + 1]
                    at = np.r_[best, rivals]
                    odds = np.exp(support[at] - support[at].max())
                    found = _finding([others.terms[i] for i in at], others.size[at], odds)
                    self.faults += [found] * (found not in self.faults)

    def _loop_of(self, term: Term) -> int:
        if term.effect is Effect.DRIFT:
            return term.index
        return -1 if term.effect is Effect.BASE else int(self.network.loop[term.index])

    def _station_of(self, term: Term) -> int:
        if term.effect is Effect.BASE:
            return term.index
        return -1 if term.effect is Effect.DRIFT else int(self.network.station[term.index])


def _sized(term: Term, size: float) -> Term:
    """Free, even if it is a slip of the pen in the thousands."""
    return replace(term, spread=max(FREE, 10 * abs(float(size))))


def _finding(terms: list[Term], sizes: np.ndarray, odds: np.ndarray) -> Finding:
    if len(terms) == 1:
        return Finding((_sized(terms[0], sizes[0]),), float(sizes[0]))
    spreads = np.abs(sizes) * np.sqrt(np.maximum(odds, _LEAST_ODDS) / odds.sum())
    rivals = [replace(term, spread=float(spread)) for term, spread in zip(terms, spreads)]
    # A base comes first, since the user gave it and it stays as given.
    first = next((at for at, term in enumerate(terms) if term.effect is Effect.BASE), 0)
    return Finding((rivals.pop(first), *rivals), float(sizes[first]))
