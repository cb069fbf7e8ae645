"""Round numbers for settings that people will read and type again."""

from __future__ import annotations

import math

_STEPS = (1, 2, 2.5, 5, 10)


def significant(value: float, digits: int = 2) -> float:
    return float(f"{value:.{digits}g}")


def round_step(value: float, at_least: bool = False) -> float:
    """The nearest of 1, 2, 2.5 and 5 times a power of ten, or the next one up."""
    power = 10.0 ** math.floor(math.log10(value))
    steps = [step * power for step in _STEPS if not at_least or step * power >= value * (1 - 1e-9)]
    return significant(min(steps, key=lambda step: abs(math.log(step / value))))


def just_above(height: float, relief: float) -> float:
    """A round height a little above `height`, in steps that suit the relief."""
    step = 10.0 ** math.floor(math.log10(relief / 20))
    return round((math.floor(height / step + 0.1) + 1) * step, 6)
