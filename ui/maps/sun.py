"""Where a layer's sun stands. It is a custom property, so it goes wherever the style goes."""

from __future__ import annotations

import json
import math
from dataclasses import asdict, dataclass, replace
from typing import Any

SUN = "lodeline/sun"


@dataclass(frozen=True)
class Sun:
    shines: bool = False
    # From the upper left, as on relief maps: lit from below, highs are seen as hollows.
    azimuth: float = 315.0  # degrees clockwise from the grid's north
    elevation: float = 45.0
    relief: float = 1.0  # exaggeration
    slope: float = 0.0  # the grid's usual change from cell to cell


def sun_of(layer: Any) -> Sun:
    """Off, if the layer has none or it cannot be read."""
    try:
        stored = json.loads(layer.customProperty(SUN) or "{}")
        numbers = {name: float(stored[name]) for name in asdict(Sun())}
    except (KeyError, TypeError, ValueError):
        return Sun()
    if not all(map(math.isfinite, numbers.values())):
        return Sun()
    shines = bool(numbers.pop("shines"))
    return Sun(shines, **numbers)


def set_sun(layer: Any, **changes: Any) -> None:
    layer.setCustomProperty(SUN, json.dumps(asdict(replace(sun_of(layer), **changes))))
