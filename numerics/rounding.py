"""Round numbers for settings that people will read and type again."""

from __future__ import annotations

import math

# The usual steps of a map's scale or a plot's axis.
_STEPS = (1, 2, 2.5, 5, 10)
# A value within this share of a step is that step, but for rounding.
_ALLOWANCE = 1e-9
# A height's step is the greatest power of ten that goes into the relief this many times.
_STEPS_IN_RELIEF = 20
# In steps. A round height that would clear by less gives way to the next.
_LEAST_CLEARANCE = 0.1
# Micrometres, so that three steps of 0.1 print as 0.3.
_HEIGHT_DECIMALS = 6


def significant(value: float, digits: int = 2) -> float:
    """`value` rounded to so many significant digits."""
    return float(f"{value:.{digits}g}")


def round_step(value: float, at_least: bool = False) -> float:
    """Round to 1, 2, 2.5 or 5 times a power of ten.

    Parameters
    ----------
    value : float
        Above zero.
    at_least : bool
        Round up, and not to the nearest by ratio.

    Returns
    -------
    float
    """
    power = 10.0 ** math.floor(math.log10(value))
    steps = [step * power for step in _STEPS]
    if at_least:
        steps = [step for step in steps if step >= value * (1 - _ALLOWANCE)]
    return significant(min(steps, key=lambda step: abs(math.log(step / value))))


def just_above(height: float, relief: float) -> float:
    """A round height a little above another.

    Parameters
    ----------
    height : float
        The height to clear, in metres.
    relief : float
        The range of heights, in metres and above zero. It decides how round the result is.

    Returns
    -------
    float
        In metres: 1,240 for a height of 1,234 and a relief of 500.
    """
    step = 10.0 ** math.floor(math.log10(relief / _STEPS_IN_RELIEF))
    steps = math.floor(height / step + _LEAST_CLEARANCE) + 1
    return round(steps * step, _HEIGHT_DECIMALS)
