"""Which of the two raster libraries is in use."""

from __future__ import annotations

import importlib
from types import ModuleType


def library() -> ModuleType:
    """The module with `describe`, `read` and `write`. Each raises OSError when it cannot."""
    try:
        return importlib.import_module(".with_rasterio", __package__)
    except ImportError:
        return importlib.import_module(".with_gdal", __package__)
