"""GDAL's `gdalmdiminfo`, called in the GDAL that rasterio has loaded.

rasterio does not wrap it, and nothing else there names a netCDF grid's dimensions. Without
their names, a grid stored by columns would be read transposed.
"""

from __future__ import annotations

import ctypes
import json
from contextlib import ExitStack
from ctypes import c_char_p, c_uint, c_void_p
from functools import cache
from pathlib import Path
from typing import Any

import rasterio._base

from ...i18n import tr
from ...numerics.errors import InputError

_MULTIDIM_RASTER = 0x10  # flags of GDALOpenEx
_VERBOSE_ERROR = 0x40
# The type of each function's result, and those of its arguments.
_FUNCTIONS: dict[str, tuple[Any, list[Any]]] = {
    "GDALOpenEx": (c_void_p, [c_char_p, c_uint, c_void_p, c_void_p, c_void_p]),
    "GDALClose": (None, [c_void_p]),
    "GDALMultiDimInfoOptionsNew": (c_void_p, [c_void_p, c_void_p]),
    "GDALMultiDimInfoOptionsFree": (None, [c_void_p]),
    "GDALMultiDimInfo": (c_void_p, [c_void_p, c_void_p]),
    "CPLGetLastErrorMsg": (c_char_p, []),
    "VSIFree": (None, [c_void_p]),
}


def multidim_info(path: Path, *arguments: str) -> dict[str, Any]:
    """Of a netCDF file. Call it within a `rasterio.Env`, which registers the drivers."""
    gdal = _library()
    with ExitStack() as stack:

        def owned(pointer: int | None, free: Any) -> int:
            if not pointer:
                raise OSError(gdal.CPLGetLastErrorMsg().decode(errors="replace"))
            stack.callback(free, pointer)
            return pointer

        flags = _MULTIDIM_RASTER | _VERBOSE_ERROR
        opened = gdal.GDALOpenEx(str(path).encode(), flags, _texts("netCDF"), None, None)
        dataset = owned(opened, gdal.GDALClose)
        parsed = gdal.GDALMultiDimInfoOptionsNew(_texts(*arguments), None)
        options = owned(parsed, gdal.GDALMultiDimInfoOptionsFree)
        printed = owned(gdal.GDALMultiDimInfo(dataset, options), gdal.VSIFree)
        text = ctypes.string_at(printed).decode(errors="replace")
    try:
        return json.loads(text, strict=False)
    except ValueError as error:
        raise OSError(str(error)) from None


def _texts(*texts: str) -> Any:
    """As a C list that ends with NULL."""
    return (c_char_p * (len(texts) + 1))(*(text.encode() for text in texts))


@cache
def _library() -> ctypes.CDLL:
    # On Linux and macOS an extension offers the functions of what it links to. On Windows only
    # the DLL does, which a wheel keeps beside the package.
    extension = Path(rasterio._base.__file__)
    bundled = extension.parents[1].glob("rasterio*/**/gdal*.dll")
    for file in (extension, *bundled):
        library = ctypes.CDLL(str(file))
        if all(hasattr(library, name) for name in _FUNCTIONS):
            for name, (result, arguments) in _FUNCTIONS.items():
                function = getattr(library, name)
                function.restype, function.argtypes = result, arguments
            return library
    raise InputError(
        tr(
            "This rasterio cannot list a netCDF file's grids. Install GDAL's Python bindings "
            "(osgeo), or convert the grid to GeoTIFF."
        )
    )
