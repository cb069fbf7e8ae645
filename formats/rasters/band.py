"""What the two raster libraries have in common."""

from __future__ import annotations

import importlib
from dataclasses import dataclass
from types import ModuleType

# GDAL's order: x = t[0] + column · t[1] + row · t[2], and y likewise from t[3:].
Transform = tuple[float, ...]

NODATA = -1e32  # the dummy value that geophysical programs know
CREATION_OPTIONS = {"TILED": "YES", "BIGTIFF": "IF_SAFER"}
ROWS_AT_ONCE = 256


@dataclass(frozen=True)
class BandInfo:
    rows: int
    columns: int
    transform: Transform
    crs: str
    scale: float
    offset: float
    unit: str


@dataclass(frozen=True)
class Labels:
    description: str
    unit: str
    tags: dict[str, str]


def library() -> ModuleType:
    """The module with `describe`, `read` and `write`. Each raises OSError when it cannot."""
    try:
        return importlib.import_module(".with_rasterio", __package__)
    except ImportError:
        return importlib.import_module(".with_gdal", __package__)
