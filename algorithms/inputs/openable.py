"""Which files Lodeline opens in QGIS's stead. Light to import: the Browser asks at start."""

from __future__ import annotations

import re
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ...formats.recognising import Recognised

# No instrument or gridding program uses these, so a folder of them is listed without reading any.
_NEVER_OURS = re.compile(
    r"\.(qgs|qgz|qlr|qml|qpt|qmd|model3|py|gpkg(-wal|-shm)?|sqlite|db|shp|shx|dbf|prj|cpg|qix"
    r"|(geo)?json|kml|kmz|gpx|gml|dxf|dwg|tab|mif|fgb|las|laz|tiff?|vrt|ovr|jp2|ecw|png|jpe?g|gif"
    r"|svg|pdf|html|md|docx?|odt|pptx|exe|dll|mp3|mp4|xml|gi)",
    re.IGNORECASE,
)
# GDAL's XYZ driver claims any rows of numbers, and then fails unless they are a grid's nodes.
_FALSE_CLAIMS = ("XYZ",)


def may_be_survey_data(path: Path) -> bool:
    return not _NEVER_OURS.fullmatch(path.suffix) and path.is_file()


def only_lodeline_opens(path: Path) -> Recognised | None:
    """What it is, if it is a grid or an instrument's file for which QGIS has no driver."""
    if not may_be_survey_data(path):
        return None
    from ...formats.recognising import recognise

    found = recognise(path)
    return found if found and not _has_a_driver(path) else None


def file_to_import(path: Path) -> Path:
    """The file to import, when the user takes any one of a set."""
    from ...formats.recognising import main_file

    return main_file(path)


def _has_a_driver(path: Path) -> bool:
    from osgeo import gdal

    from ...formats.rasters.with_gdal import checked

    try:
        driver = checked(gdal.IdentifyDriverEx, str(path))
    except OSError:
        return False
    return driver is not None and driver.ShortName not in _FALSE_CLAIMS
