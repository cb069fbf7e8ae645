"""Read a grid by its content. Geosoft, Surfer and GMT all call theirs .grd."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError, Warn, python_warning
from ...numerics.progress import Progress, silent
from ..coordinates import labelled_frame
from ..stated_units import in_units_of
from ..surveys.encodings import marked_encoding
from . import headers
from .ers import read_ers
from .geosoft import Header, read_geosoft
from .gmt import native_bytes_each, read_native
from .gxf import read_gxf
from .imported import Imported, beside, damaged
from .netcdf import read_netcdf
from .node_table import read_node_table
from .through_gdal import read_raster
from .zmap import read_zmap

DRIVERS = {
    rb"DSAA": "GSAG",
    rb"DSBB": "GSBG",
    rb"DSRB": "GS7BG",
    rb"CDF[\1\2\5]|\x89HDF": "netCDF",
    rb"II[*+]\0|MM\0[*+]": "GTiff",
    rb"(?i)\s*ncols\s": "AAIGrid",
    rb"\s*DatasetHeader\s": "ERS",
}
TEXT_READERS = {
    r"(?si)([^\0]*[\r\n])?[ \t]*#(POINTS|POIN|ROWS)\b": read_gxf,
    r"(?i)([^\0@]*[\r\n])?[ \t]*@[^\r\n]*,\s*GRID\s*,": read_zmap,
}
_PACKED = (b"\x1f\x8b", b"\xfd7zXZ", b"BZh", b"PK\3\4")
_ROW_OF_NUMBERS = re.compile(r"""\d["\t ,;|]{1,40}[-+−.]{0,2}\d[^\r\n\0]{0,40}\d"?\s*?[\r\n,;|]""")


def read_grid(
    path: str | Path,
    variable: str = "",
    gigabytes: float | None = None,
    progress: Progress = silent,
    *,
    crs: str = "",
    warn: Warn = python_warning,
) -> Imported:
    """North up, unless the grid is rotated. `variable` chooses among a file's grids or columns.

    The transform is in the unit of `crs`, or else of the CRS that the file states.
    """
    path = Path(path).absolute()
    try:
        if not path.is_file():
            raise InputError(tr("There is no file {path}. Check its name.", path=path))
        found = _read(path, variable, crs, gigabytes, progress, warn)
    except OSError as error:
        raise damaged(error.strerror or error) from None
    if not found.transform:
        raise InputError(
            tr("The file does not say where its cells lie. Export it with coordinates.")
        )
    stated, factor = found.crs or headers.prj_crs(path), 1.0
    if found.metres != 1:
        factor = in_units_of(labelled_frame(crs or stated), found.metres)
    if factor != 1:
        warn(
            tr(
                "The file's coordinates are multiplied by {factor:.7g}, to be in the CRS's unit, "
                "or in metres if there is no CRS.",
                factor=factor,
            )
        )
    west, across, shear, north, tilt, down = transform = [factor * n for n in found.transform]
    if not (np.isfinite(transform).all() and 0 < abs(across * down - shear * tilt) < 1e30):
        raise damaged(tr("its cells have no size"))
    values = found.values
    if not shear and not tilt:
        if down > 0:
            values, north, down = values[:, ::-1], north + down * values.shape[1], -down
        if across < 0:
            values, west, across = values[:, :, ::-1], west + across * values.shape[2], -across
    if np.isnan(values).all():
        raise InputError(
            tr("Every cell of “{raster}” is nodata. Choose another band or grid.", raster=path.name)
        )
    return replace(
        found,
        values=values,
        transform=(west, across, shear, north, tilt, down),
        crs=stated,
        metres=1.0,
    )


def _read(
    path: Path, variable: str, crs: str, gigabytes: float | None, progress: Progress, warn: Warn
) -> Imported:
    with path.open("rb") as file:
        start = file.read(20_000)
    if not start:
        raise InputError(tr("The file is empty. Choose another."))
    if bytes_each := native_bytes_each(start, path.stat().st_size):
        return read_native(path, bytes_each, gigabytes)
    if header := Header.of(start):
        return read_geosoft(path, header, gigabytes, progress)
    driver = next((name for mark, name in DRIVERS.items() if re.match(mark, start)), "")
    if not driver and not path.suffix and (label := beside(path, ".ers")).is_file():
        path, driver = label, "ERS"
    if driver == "netCDF":
        return read_netcdf(path, variable, gigabytes, progress)
    if driver == "ERS":
        return read_ers(path, gigabytes, progress)
    if driver == "GSAG":
        headers.check_surfer_text(path)
    if driver:
        return read_raster(str(path), driver, gigabytes, progress)
    text = start.decode(marked_encoding(start) or "latin-1", "replace")
    if reader := next((each for mark, each in TEXT_READERS.items() if re.match(mark, text)), None):
        return reader(path, gigabytes, progress)
    if start.startswith(_PACKED) or _ROW_OF_NUMBERS.search(text):
        return read_node_table(path, variable, crs, gigabytes, progress, warn)
    raise InputError(
        tr(
            "This is not a Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF or XYZ grid. Choose the "
            "grid itself, not a sidecar; for a table, use “Import a survey”."
        )
    )
