"""Weighted least squares for a gravity network, with a given set of terms.

    scale × reading = gravity of the station + level and drift of the loop + tares + noise

Each occupation sees one station, so the stations are eliminated first. What is left to solve is
only as large as the number of terms.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from typing import Any

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.csgraph import connected_components
from scipy.special import eval_legendre

from ..progress import Progress

# mGal. A prior this wide moves nothing that the data decide, yet keeps the equations solvable.
FREE = 300.0
_ROUNDING = 1e-13  # what eliminating the stations may lose, and so make a pivot negative
_WILDEST_SCALE = 20.0  # a gross slip among the readings would drive a scale without end
_SCALE_STEPS, _SCALE_TOLERANCE = 8, 1e-7
_ROWS_AT_ONCE = 400  # so few touch few terms, and the other columns can be left out


class Effect(Enum):
    DRIFT = auto()  # of a loop: one Legendre polynomial in time. Degree 0 is the loop's level
    SCALE = auto()  # of a meter
    TARE = auto()  # from an occupation to the end of its loop
    BLUNDER = auto()  # in one occupation
    BASE = auto()  # a fault in the value given for a station


@dataclass(frozen=True)
class Term:
    effect: Effect
    index: int  # of the loop, meter, occupation or station
    degree: int = 0
    spread: float = FREE  # its standard deviation before the data are seen
    wave: bool = False  # for a drift: degree − 1 half waves of a sine, and not a polynomial

    def shape(self, phase: np.ndarray) -> np.ndarray:
        """Of a drift, from phase −1 to 1."""
        if self.wave:
            return np.sin((self.degree - 1) * np.pi * (phase + 1) / 2)
        return eval_legendre(self.degree, phase)


@dataclass(frozen=True, eq=False)
class GravityNetwork:
    """Occupations, sorted by loop and by time within it. Gravity is in mGal."""

    value: np.ndarray
    variance: np.ndarray  # as expected; the adjustment finds a factor for each meter
    hours: np.ndarray
    station: np.ndarray
    loop: np.ndarray
    meter: np.ndarray
    base_value: np.ndarray  # for each station; NaN if it is no base
    base_error: np.ndarray  # 0 holds the base at its value

    @cached_property
    def edges(self) -> np.ndarray:
        """Where each loop starts, and where the last ends."""
        return np.r_[0, np.cumsum(np.bincount(self.loop))]

    @property
    def loops(self) -> int:
        return len(self.edges) - 1

    @property
    def meters(self) -> int:
        return int(self.meter.max()) + 1

    @cached_property
    def durations(self) -> np.ndarray:
        return self.hours[self.edges[1:] - 1] - self.hours[self.edges[:-1]]

    def rows(self, loop: int) -> slice:
        return slice(self.edges[loop], self.edges[loop + 1])

    def phase(self, loop: int, hours: np.ndarray) -> np.ndarray:
        """From −1 at the loop's start to 1 at its end."""
        return 2 * (hours - self.hours[self.edges[loop]]) / (self.durations[loop] or 1) - 1

    def untied_loops(self) -> np.ndarray:
        """Those from which no chain of shared stations leads to a base."""
        stations = len(self.base_value)
        size = stations + self.loops
        links = np.ones(len(self.loop)), (self.station, stations + self.loop)
        part = connected_components(sparse.csr_matrix(links, (size, size)), directed=False)[1]
        tied = part[:stations][np.isfinite(self.base_value)]
        return np.flatnonzero(~np.isin(part[stations:], tied))


@dataclass(frozen=True, eq=False)
class Meters:
    scale: np.ndarray  # what each one's readings are multiplied by
    noise: np.ndarray  # and its expected variances


@dataclass(frozen=True, eq=False)
class Evidence:
    """For terms that are not in the fit: how large each would be, and how much it would explain."""

    pull: np.ndarray  # the term's product with the weighted residuals
    precision: np.ndarray  # of its size; 0 where the other terms can mimic it

    @property
    def size(self) -> np.ndarray:
        return self.pull / np.where(self.precision > 0, self.precision, np.inf)

    @property
    def gain(self) -> np.ndarray:
        """The fall in the weighted sum of squares."""
        return self.pull * self.size


class NetworkFit:
    def __init__(
        self,
        network: GravityNetwork,
        terms: Sequence[Term],
        meters: Meters,
        gravity: np.ndarray,
        pulse: Progress,
    ) -> None:
        """`gravity` is a rough value for each station, about which scale terms are linearised."""
        self.network, self.terms, self.pulse = network, list(terms), pulse
        self.weight = 1 / (network.variance * meters.noise[network.meter])
        count, is_base = len(network.value), np.isfinite(network.base_value)
        places = self.weight, (network.station, np.arange(count))
        self._summing = sparse.csr_matrix(places, (len(is_base), count))
        self.station_weight = np.bincount(network.station, self.weight)
        self.held = is_base & (network.base_error == 0)
        self._base_weight = 1 / np.where(is_base & ~self.held, network.base_error, np.inf) ** 2
        # Of a station, if every term were known.
        self._own_variance = ~self.held / (self.station_weight + self._base_weight)
        self.gravity = np.where(is_base, network.base_value, gravity)

        scaled = [(at, t.index) for at, t in enumerate(terms) if t.effect is Effect.SCALE]
        scale: np.ndarray = np.ones(network.meters)
        for _, meter in scaled:
            scale[meter] = meters.scale[meter]
        for _ in range(_SCALE_STEPS):
            self.meters = replace(meters, scale=scale.copy())
            self._solve()
            if all(abs(self.sizes[at]) < _SCALE_TOLERANCE for at, _ in scaled):
                break
            for at, meter in scaled:
                scale[meter] /= 1 + np.clip(self.sizes[at], -0.5, 1)
            scale = np.clip(scale, 1 / _WILDEST_SCALE, _WILDEST_SCALE)

    def _solve(self) -> None:
        self.pulse(0)
        network, weight = self.network, self.weight
        start = np.where(np.isfinite(network.base_value), network.base_value, self.gravity)
        self._design = design = self.columns(self.terms)
        sums = self._summing @ design
        self._means = sparse.diags(self._own_variance) @ sums
        whole = design.T @ sparse.diags(weight) @ design
        normal = (whole - sums.T @ self._means).toarray()
        spread = np.array([term.spread for term in self.terms])
        normal[np.diag_indices_from(normal)] += spread**-2 + _ROUNDING * whole.diagonal()
        unit = np.diag(normal) ** -0.5
        self.covariance = np.ascontiguousarray(
            linalg.inv(normal * np.outer(unit, unit)) * np.outer(unit, unit)
        )
        # Each loop is first brought near its stations, so that the priors see small numbers.
        misfit = network.value * self.meters.scale[network.meter] - start[network.station]
        levels = misfit[network.edges[:-1]]
        misfit = misfit - levels[network.loop]
        pulls = design.T @ (weight * misfit) - self._means.T @ (self._summing @ misfit)
        self.sizes = np.einsum("ij,j", self.covariance, pulls)
        misfit -= design @ self.sizes
        moved = self._own_variance * (self._summing @ misfit)
        self.gravity, self.residual = start + moved, misfit - moved[network.station]
        self.squares = float(
            np.sum(weight * self.residual**2) + np.sum(self._base_weight * moved**2)
        )

    def columns(self, terms: Sequence[Term]) -> Any:
        """The sparse matrix of what each term adds to each occupation."""
        parts = [self._column(term) for term in terms]
        rows, values = (np.concatenate(each) for each in zip(*parts))
        starts = np.r_[0, np.cumsum([len(part[0]) for part in parts])]
        return sparse.csc_matrix((values, rows, starts), (len(self.weight), len(terms))).tocsr()

    def _column(self, term: Term) -> tuple[np.ndarray, np.ndarray]:
        network, index = self.network, term.index
        if term.effect is Effect.DRIFT:
            rows = np.arange(network.edges[index], network.edges[index + 1])
            return rows, term.shape(network.phase(index, network.hours[rows]))
        if term.effect is Effect.SCALE:
            rows, seen = np.flatnonzero(network.meter == index), self.gravity[network.station]
            return rows, (seen - seen[network.edges[network.loop]])[rows]
        if term.effect is Effect.BASE:
            rows = np.flatnonzero(network.station == index)
        else:
            end = (
                network.edges[network.loop[index] + 1] if term.effect is Effect.TARE else index + 1
            )
            rows = np.arange(index, end)
        return rows, np.ones(len(rows))

    @property
    def size_errors(self) -> np.ndarray:
        return np.sqrt(np.abs(np.diag(self.covariance)))

    def station_errors(self) -> np.ndarray:
        """A held base gets the error with which the network sees it, so that it can be a weight."""
        variance = self._own_variance + self._explained(self._means)
        return np.sqrt(np.where(self.held, 1 / self.station_weight, variance))

    def _explained(self, rows: Any) -> np.ndarray:
        """The diagonal of rows × covariance × rowsᵀ."""
        rows, parts = sparse.csr_matrix(rows), []
        for start in range(0, rows.shape[0], _ROWS_AT_ONCE):
            covariance, part = self._narrowed(rows[start : start + _ROWS_AT_ONCE])
            parts.append(np.einsum("ij,ij->i", part @ covariance, part.toarray()))
        return np.concatenate(parts)

    def _narrowed(self, *matrices: Any) -> list[Any]:
        """The covariance and then each matrix, with only the terms that any of them touches."""
        self.pulse(0)
        used = np.unique(np.concatenate([[0], *(each.indices for each in matrices)]))
        if len(used) > len(self.terms) / 2:
            return [self.covariance, *matrices]
        return [self.covariance[np.ix_(used, used)], *(each[:, used] for each in matrices)]

    def evidence(self, columns: Any) -> Evidence:
        """For any columns, shape (occupations, candidates)."""
        columns = sparse.csr_matrix(columns)
        weighted, sums = sparse.diags(self.weight) @ columns, self._summing @ columns
        whole = columns.multiply(columns).T @ self.weight
        by_stations = sums.multiply(sums).T @ self._own_variance
        by_terms = self._explained(weighted.T @ self._design - sums.T @ self._means)
        return self._screened(weighted.T @ self.residual, whole - by_stations - by_terms)

    def _screened(self, pull: np.ndarray, precision: np.ndarray) -> Evidence:
        # What a thousandth of one occupation could tell is rounding, or the priors.
        return Evidence(pull, np.where(precision > 1e-3 * self.weight.min(), precision, 0.0))

    @cached_property
    def blunders_and_tares(self) -> tuple[Evidence, Evidence]:
        """For each occupation: of a fault in it alone, and of a step just before it."""
        network, weight = self.network, self.weight
        own, pull = self._own_variance[network.station], weight * self.residual
        alone, onward, pulls = (np.empty(len(weight)) for _ in range(3))
        for loops in self._batches():
            first, last = network.edges[loops[0]], network.edges[loops[-1] + 1]
            stations, back = np.unique(network.station[first:last], return_inverse=True)
            covariance, design, means = self._narrowed(
                self._design[first:last], self._means[stations]
            )
            reduced = weight[first:last, None] * (design.toarray() - means.toarray()[back])
            spread = weight[first:last, None] * (design @ covariance - (means @ covariance)[back])
            alone[first:last] = np.einsum("ij,ij->i", reduced, spread)
            for loop in loops:
                rows = network.rows(loop)
                part = slice(rows.start - first, rows.stop - first)
                later = _later_at_station(network.station[rows], weight[rows])
                by_stations = own[rows] * weight[rows] * (weight[rows] + 2 * later)
                by_terms = np.einsum("ij,ij->i", _to_end(reduced[part]), _to_end(spread[part]))
                onward[rows] = _to_end(weight[rows] - by_stations) - by_terms
                pulls[rows] = _to_end(pull[rows])
        # A step at either end of a loop is a blunder in the occupation beyond it.
        position = np.arange(len(weight))
        inside = (position > network.edges[network.loop] + 1) & (
            position < network.edges[network.loop + 1] - 1
        )
        blunders = self._screened(pull, weight - weight**2 * own - alone)
        return blunders, self._screened(pulls, onward * inside)

    def _batches(self) -> list[np.ndarray]:
        batch = self.network.edges[:-1] // _ROWS_AT_ONCE
        return np.split(np.arange(self.network.loops), np.flatnonzero(np.diff(batch)) + 1)

    @property
    def redundancy(self) -> np.ndarray:
        """The share of each occupation's error that shows in its residual."""
        return self.blunders_and_tares[0].precision / self.weight

    @property
    def freedom(self) -> float:
        return float(self.redundancy.sum())

    def part(self, *effects: Effect) -> np.ndarray:
        """What those terms add to each occupation."""
        return self._design @ (self.sizes * [term.effect in effects for term in self.terms])

    def drift(self, loop: int, hours: np.ndarray) -> np.ndarray:
        """Since the start of the loop, with no tares."""
        phase, total = self.network.phase(loop, hours), np.zeros(len(hours))
        for term, size in self._drift_terms[loop]:
            total += size * (term.shape(phase) - term.shape(np.array(-1.0)))
        return total

    @cached_property
    def _drift_terms(self) -> list[list[tuple[Term, float]]]:
        found: list[list[tuple[Term, float]]] = [[] for _ in range(self.network.loops)]
        for term, size in zip(self.terms, self.sizes):
            if term.effect is Effect.DRIFT:
                found[term.index].append((term, size))
        return found

    @property
    def orders(self) -> np.ndarray:
        """Of each loop's polynomial."""
        return np.array([max(t.degree for t, _ in own if not t.wave) for own in self._drift_terms])

    @property
    def splined(self) -> np.ndarray:
        """Whether each loop's drift has waves on top of that."""
        return np.array([any(term.wave for term, _ in own) for own in self._drift_terms])


def _to_end(values: np.ndarray) -> np.ndarray:
    return np.cumsum(values[::-1], axis=0)[::-1]


def _later_at_station(station: np.ndarray, weight: np.ndarray) -> np.ndarray:
    """The weight of the later occupations of the same station."""
    order = np.argsort(station, kind="stable")
    total, later = np.cumsum(weight[order]), np.empty(len(weight))
    later[order] = total[np.searchsorted(station[order], station[order], "right") - 1] - total
    return later
