"""What keeps an anomaly from fixing a direction: endless strike, missing flanks, a second body."""

from __future__ import annotations

import numpy as np
import scipy.linalg

from ..blocks import WeightedReadings
from ..layered.inference import plane_terms
from ..locating.footprint import Footprint
from ..neighbours import kd_tree
from .dipoles import PositiveDipoles, degrees_between
from .estimate import grown, weigh_evenly
from .fitting import Fitter

# Strikes are tried so many degrees apart. Across each lie line dipoles at these offsets from the
# strongest dipole and at this depth, all in units of its depth.
_STRIKE_STEP, _LINE_OFFSETS, _LINE_DEPTH = 3, np.linspace(-2.5, 2.5, 9), 0.8
# The anomaly is summed on so many nodes each way, out to so many depths beyond the dipoles.
_NODES, _FLANKS = 60, 3
# Two directions are tried with this many dipoles, against one with as many.
_TRIAL_DIPOLES = 6
# They are believed if they leave under this share of the variance that one leaves, and the weaker
# body's anomaly is at least this share of the stronger's.
_BETTER, _COMPARABLE = 0.5, 0.4


def two_dimensional(fitter: Fitter, found: PositiveDipoles) -> tuple[float, float]:
    """The bearing of the endless body that fits best, and the share of the variance it explains."""
    depths = fitter.depths(found.places)
    strongest = np.argmax(found.moments / depths**2)
    east, north, up = (fitter.points - found.places[strongest]).T / depths[strongest]
    # No line may reach the readings, however the ground falls along it.
    up = np.maximum(up - 1 + _LINE_DEPTH, _LINE_DEPTH / 2)
    plane, strikes = plane_terms(fitter.points[:, :2]), np.arange(0, 180, _STRIKE_STEP)

    def left_by(terms: np.ndarray) -> float:
        weights = scipy.linalg.lstsq(terms, fitter.values, lapack_driver="gelsy")[0]
        misfit = fitter.values - np.einsum("nk,k->n", terms, weights)
        return float(np.var(misfit, ddof=len(weights)))

    left = []
    for strike in np.radians(strikes):
        offsets = east * np.cos(strike) - north * np.sin(strike) + 1j * up
        lines = (offsets[:, None] - _LINE_OFFSETS) ** -2
        left.append(left_by(np.column_stack([plane, lines.real, lines.imag])))
    return float(strikes[np.argmin(left)]), 1 - min(left) / left_by(plane)


def unseen_share(
    readings: WeightedReadings, footprint: Footprint, found: PositiveDipoles, depths: np.ndarray
) -> float:
    """Of the square of the dipoles' anomalous vector, the share that lies off the readings."""
    plan, reach = found.places[:, :2], _FLANKS * depths[:, None]
    axes = np.linspace((plan - reach).min(axis=0), (plan + reach).max(axis=0), _NODES).T
    nodes = np.reshape(np.meshgrid(*axes), (2, -1)).T
    distances, nearest = kd_tree(readings.points[:, :2]).query(nodes)
    unseen = (footprint.beyond(nodes) > 0) | (distances > max(footprint.spacing, depths.min() / 2))
    heights = np.maximum(readings.points[nearest, 2], (found.places[:, 2] + depths / 2).max())
    power = found.amplitude(np.column_stack([nodes, heights])) ** 2
    return float(power[unseen].sum() / power.sum())


def second_direction(fitter: Fitter, found: PositiveDipoles) -> float:
    """The degrees between two bodies' directions, or 0 if one direction fits about as well.

    It weighs the readings evenly, since the country rock would take in a second body.
    """
    weigh_evenly(fitter)
    one = grown(fitter, fitter.refined(found), 0, _TRIAL_DIPOLES)
    pair = fitter.with_group(fitter.with_group(PositiveDipoles.none()).dipoles)
    two = grown(fitter, pair, 0, _TRIAL_DIPOLES)
    bodies = [two.dipoles.take(two.dipoles.groups == group) for group in (0, 1)]
    fields = np.column_stack([body.anomaly(fitter.points, fitter.field) for body in bodies])
    weaker, stronger = np.sort(fitter.without_plane(fields).std(axis=0))
    if two.cost > _BETTER * one.cost or weaker < _COMPARABLE * stronger:
        return 0.0
    # One over the other, they are a body and its hollow.
    centres = np.array([np.average(body.places, axis=0, weights=body.moments) for body in bodies])
    if np.linalg.norm(np.diff(centres[:, :2], axis=0)) < fitter.depths(centres).mean():
        return 0.0
    return degrees_between(*two.dipoles.directions)
