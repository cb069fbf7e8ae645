"""The files behind layers."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsProviderRegistry

from ...formats.rasters.with_gdal import checked


def source_parts(layer: Any) -> dict[str, Any]:
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def files_of(layer: Any) -> set[str]:
    """With the other files of its dataset, such as the members of a VRT."""
    path = source_parts(layer).get("path")
    if not path or not Path(path).is_file():
        return set()
    found, unopened = {path}, [path] if layer.providerType() in ("gdal", "ogr") else []
    while unopened:
        members = set(_file_list(unopened.pop())) - found
        found |= members
        unopened += [member for member in members if member.lower().endswith((".vrt", ".shp"))]
    return found


def _file_list(path: str) -> list[str]:
    with suppress(OSError):
        if dataset := checked(gdal.OpenEx, path):
            return [str(Path(member).resolve()) for member in dataset.GetFileList() or ()]
    return []
