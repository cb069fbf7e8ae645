"""Write a Grid as a raster file, with its style beside it."""

from __future__ import annotations

from pathlib import Path
from urllib.parse import quote

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...api.data.grids import Grid
from ...api.importing.tags import STEPS_TAG, labels_of
from ...formats.rasters.lattice import write_geotiff
from ...formats.rasters.with_gdal import checked
from ...formats.staging import namesakes, wrong_format
from ...i18n import tr
from ...numerics.errors import Warn
from ...numerics.progress import Progress
from .layers import sidecar_taken
from .look import RASTER_DRIVERS, Style, Styler

_OTHER_RASTERS = (*RASTER_DRIVERS, ".vrt", ".ers", ".grd", ".jp2", ".png", ".jpg", ".sdat", ".bil")
_VECTORS = (
    ".gpkg",
    ".shp",
    ".csv",
    ".geojson",
    ".json",
    ".sqlite",
    ".fgb",
    ".tab",
    ".xlsx",
    ".kml",
)


def is_geotiff(path: Path) -> bool:
    return RASTER_DRIVERS.get(path.suffix.lower()) == "GTiff"


def write_grid(path: Path, grid: Grid, progress: Progress, overviews: bool = True) -> None:
    write_geotiff(path, np.asarray(grid.values), grid.lattice, labels_of(grid), progress, overviews)


def convert(geotiff: Path, path: Path) -> None:
    """To the format of `path`'s suffix. One that would lose a band or a rotation is refused."""
    driver = gdal.GetDriverByName(RASTER_DRIVERS[path.suffix.lower()])
    whole = checked(gdal.Open, str(geotiff))
    _, _, shear, _, tilt, down = whole.GetGeoTransform()
    if driver is None or whole.RasterCount > 1 or shear or tilt or down > 0:
        raise wrong_format(path.name, ".tif")
    copy = checked(gdal.Translate, "", whole, format="VRT")
    if driver.ShortName == "netCDF":
        # Its driver drops the band's unit, and the quotation marks in a tag.
        band = copy.GetRasterBand(1)
        band.SetMetadataItem("units", band.GetUnitType())
        copy.SetMetadataItem(STEPS_TAG, quote(copy.GetMetadataItem(STEPS_TAG)))
    checked(checked(driver.CreateCopy, str(path), copy).FlushCache)


def save_style(staged: Path, destination: Path, style: Style, styler: Styler, warn: Warn) -> None:
    """A style file beside the raster colours it however it is opened later."""
    if owner := _style_owner(destination):
        warn(sidecar_taken(destination.with_suffix(".qml"), owner))
        return
    statistics = Path(f"{staged}.aux.xml")
    is_own = statistics.exists()
    layer = QgsRasterLayer(str(staged), "", "gdal", QgsRasterLayer.LayerOptions(False))
    styler(layer, style)
    layer.saveNamedStyle(str(staged.with_suffix(".qml")))
    del layer
    if not is_own:
        statistics.unlink(missing_ok=True)


def _style_owner(raster: Path) -> Path | str:
    """The other layer whose style file has, or would have, the same name."""
    style = raster.with_suffix(".qml")
    if others := namesakes(raster, _OTHER_RASTERS):
        return others[0]
    if style.is_file() and b"<rasterrenderer" not in style.read_bytes():
        return others[0] if (others := namesakes(raster, _VECTORS)) else tr("another layer")
    return ""
