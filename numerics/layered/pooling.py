"""Turn the evidence on each source into its power, by sharing it among neighbours."""

from __future__ import annotations

import numpy as np

from .layers import Stack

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


def pooled_powers(stack: Stack, squares: np.ndarray, freedoms: np.ndarray) -> np.ndarray:
    """One step of MacKay's update, power = Σ squares / Σ freedoms, in a window around each source.

    Where the readings say little, as in gaps and beyond the survey, the power falls back on that
    of the wider surroundings, and that on the layer's. Those are geometric means, so that one
    strong anomaly does not make every gap near it look rough.

    Parameters
    ----------
    stack : Stack
    squares : ndarray, shape (sources,)
        The square of each fitted strength, in the unit of power.
    freedoms : ndarray, shape (sources,)
        The share of each strength's variance that the readings remove.

    Returns
    -------
    ndarray, shape (sources,)
    """
    windows = []
    for layer, start, stop in zip(stack.layers, stack.starts, stack.starts[1:]):
        evidence = np.array([squares[start:stop], freedoms[start:stop]])
        square, freedom = layer.lattice.blurred(evidence, _NEAR)
        freedom += LEAST_POWER
        windows.append((layer, square, freedom, np.log(square / freedom + LEAST_POWER)))
    contrast = max(logarithm[layer.surveyed].var() for layer, _, _, logarithm in windows)
    trust = (_USUAL_CONTRAST / max(contrast, _USUAL_CONTRAST)) ** 2
    wide_weight, layer_weight = trust * _WIDE_WEIGHT, trust * _LAYER_WEIGHT

    powers: list[np.ndarray] = []
    typical = 0.0  # the logarithm of the layer above's power
    for layer, square, freedom, logarithm in windows:
        above = _ABOVE_WEIGHT if powers else 0
        expected = typical + np.log(stack.growth)
        typical = (np.sum(freedom * logarithm) + above * expected) / (freedom.sum() + above)
        total, weight = layer.lattice.blurred(np.array([freedom * logarithm, freedom]), _WIDE)
        around = np.exp((total + layer_weight * typical) / (weight + layer_weight))
        guess_weight = wide_weight * (1 if powers else _FIRST_LAYER_CAUTION)
        powers.append((square + guess_weight * around) / (freedom + guess_weight))
    return np.concatenate(powers)
