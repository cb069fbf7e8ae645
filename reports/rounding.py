"""Round values for legends."""

from __future__ import annotations

import math


def roundest(low: float, high: float, near: float) -> float:
    if low <= 0 <= high:
        return 0.0
    greatest = math.floor(math.log10(max(-low, high)))
    for power in range(greatest, greatest - 15, -1):
        for step in (5 * 10.0**power, 10.0**power):
            first, last = math.ceil(low / step), math.floor(high / step)
            if first <= last:
                return float(f"{min(max(round(near / step), first), last) * step:.15g}")
    return near
