"""Turn the evidence on each source into its power, by sharing it among neighbours."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .layers import Layer, Stack

# The passes of `NodeSet.blurred`: the near window's σ is one spacing of the sources, and the wide
# one's nearly five. A wider near window would smear a compact body's power over its surroundings.
_NEAR, _WIDE = (0, 0), (1, 2, 2)
# How much each guess weighs against the evidence in the window below it, in degrees of freedom
# for each source: the wide window's in the near one, and the layer's mean in the wide one.
_WIDE_WEIGHT, _LAYER_WEIGHT = 0.015, 0.005
# The first layer's sources may each be felt by one reading, whose noise they could then pass off as
# their own power. So there the wide window weighs this many times more.
_FIRST_LAYER_CAUTION = 10.0
# The variance of the logarithm of a layer's power, over ordinary ground, is up to about this. Where
# it is more, as around lone bodies, one place says less of the next, and both guesses weigh less.
_USUAL_CONTRAST = 5.0
# The layer above weighs this many degrees of freedom in a layer's mean. The deepest layers have
# next to none of their own, so this carries the spectrum on beyond the survey's width.
_ABOVE_WEIGHT = 3.0
# Over the data's variance. It keeps the logarithms finite where there is no field at all.
LEAST_POWER = 1e-14


@dataclass(frozen=True, eq=False)
class Windows:
    """One layer's evidence, summed in the near and the wide window around each source."""

    square: np.ndarray
    freedom: np.ndarray
    logarithm: np.ndarray  # of the near window's power
    contrast: float  # its variance under the stations
    wide_logarithm: np.ndarray  # weighted by the freedoms
    wide_freedom: np.ndarray


def windows_of(layer: Layer, squares: np.ndarray, freedoms: np.ndarray) -> Windows:
    """Sum the evidence on a layer's sources.

    Parameters
    ----------
    layer : Layer
    squares : ndarray, shape (sources,)
        The square of each fitted strength, in the unit of power.
    freedoms : ndarray, shape (sources,)
        The share of each strength's variance that the readings remove.

    Returns
    -------
    Windows
    """
    square, freedom = layer.lattice.blurred(np.array([squares, freedoms]), _NEAR)
    freedom += LEAST_POWER
    logarithm = np.log(square / freedom + LEAST_POWER)
    total, weight = layer.lattice.blurred(np.array([freedom * logarithm, freedom]), _WIDE)
    return Windows(square, freedom, logarithm, logarithm[layer.surveyed].var(), total, weight)


def pooled_powers(stack: Stack, windows: list[Windows]) -> np.ndarray:
    """One step of MacKay's update, power = Σ squares / Σ freedoms, in a window around each source.

    Where the readings say little, as in gaps and beyond the survey, the power falls back on that
    of the wider surroundings, and that on the layer's. Those are geometric means, so that one
    strong anomaly does not make every gap near it look rough.

    Parameters
    ----------
    stack : Stack
    windows : list of Windows
        For each layer.

    Returns
    -------
    ndarray, shape (sources,)
    """
    contrast = max(window.contrast for window in windows)
    trust = (_USUAL_CONTRAST / max(contrast, _USUAL_CONTRAST)) ** 2
    wide_weight, layer_weight = trust * _WIDE_WEIGHT, trust * _LAYER_WEIGHT

    powers: list[np.ndarray] = []
    typical = 0.0  # the logarithm of the layer above's power
    for window in windows:
        square, freedom, logarithm = window.square, window.freedom, window.logarithm
        above = _ABOVE_WEIGHT if powers else 0
        expected = typical + np.log(stack.growth)
        typical = (np.sum(freedom * logarithm) + above * expected) / (freedom.sum() + above)
        total, weight = window.wide_logarithm, window.wide_freedom
        around = np.exp((total + layer_weight * typical) / (weight + layer_weight))
        guess_weight = wide_weight * (1 if powers else _FIRST_LAYER_CAUTION)
        powers.append((square + guess_weight * around) / (freedom + guess_weight))
    return np.concatenate(powers)
