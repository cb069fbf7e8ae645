"""Which of the two raster libraries is in use."""

from __future__ import annotations

import importlib
import sys
from types import ModuleType


def library() -> ModuleType:
    """The module with `describe`, `read`, `create` and `writing`. Each may raise OSError."""
    first, second = twins()
    try:
        return importlib.import_module(f".{first}", __package__)
    except ImportError:
        return importlib.import_module(f".{second}", __package__)


def twins() -> tuple[str, str]:
    """By preference. QGIS has loaded GDAL's bindings already, and rasterio is slow to import."""
    if sys.modules.get("osgeo.gdal"):
        return "with_gdal", "with_rasterio"
    return "with_rasterio", "with_gdal"
