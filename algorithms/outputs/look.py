"""How an algorithm asks for a style. `ui` knows how to draw each."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

BELOW_GROUND = "depth_below_ground"
# A custom property of a result that was just loaded: its `LayerPlace`, as JSON.
PLACE = "lodeline/place"
# A Qt property of a result: the file of a temporary report, which is kept with it.
REPORT_FILE = "lodelineReport"


class Look(Enum):
    ANOMALY = auto()
    TERRAIN = auto()
    UNCERTAINTY = auto()
    VALUES = auto()
    RESIDUALS = auto()
    LEFT_OVER = auto()
    SOURCES = auto()
    BODIES = auto()
    POLES = auto()
    LOCATED = auto()
    SOLIDS = auto()
    DEPTHS = auto()
    WEIGHED = auto()
    PLAIN = auto()
    DIVERGING = auto()
    UNIFORM = auto()
    GREY = auto()


@dataclass(frozen=True)
class Style:
    look: Look
    breaks: tuple[float, ...] = ()
    fields: tuple[str, ...] = ()
    unit: str = ""
    slope: float = 0.0  # of a grid: its usual change from cell to cell, for the shading


@dataclass(frozen=True)
class LayerPlace:
    """Where a result belongs among the layers."""

    run: float  # when it began; later runs lie higher
    rank: int  # within the run, from the top
    group: str  # the name for its run's layers, if there are several
    clears_map: bool = False  # whether crowds of points give way to it


Styler = Callable[[Any, Style], None]

# GDAL's driver for each suffix of a grid. These formats keep fractions and holes.
RASTER_DRIVERS = {
    ".tif": "GTiff",
    ".tiff": "GTiff",
    ".nc": "netCDF",
    ".img": "HFA",
    ".asc": "AAIGrid",
}


def depth_field(names: Collection[str]) -> str:
    """The depth that a layer shows: below the ground if it has that, since that is drilled."""
    return BELOW_GROUND if BELOW_GROUND in names else "depth"
