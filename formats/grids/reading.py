"""Read a grid by its content. Geosoft, Surfer and GMT all call theirs .grd."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, silent
from . import headers
from .geosoft import Header, read_geosoft
from .imported import Imported, beside, damaged
from .netcdf import read_netcdf
from .through_gdal import read_raster

_DRIVERS = {
    rb"DSAA": "GSAG",
    rb"DSBB": "GSBG",
    rb"DSRB": "GS7BG",
    rb"CDF[\1\2\5]|\x89HDF": "netCDF",
    rb"II[*+]\0|MM\0[*+]": "GTiff",
    rb"(?i)\s*ncols\s": "AAIGrid",
    rb"\s*DatasetHeader\s": "ERS",
    rb"(?si)([^\0]*[\r\n])?#(POINTS|ROWS)\b": "GXF",
}


def read_grid(
    path: str | Path,
    variable: str = "",
    gigabytes: float | None = None,
    progress: Progress = silent,
) -> Imported:
    """North up, unless the grid is rotated. `variable` chooses among a netCDF file's grids."""
    path = Path(path).absolute()
    try:
        if not path.is_file():
            raise InputError(tr("There is no file {path}. Check its name.", path=path))
        found = _read(path, variable, gigabytes, progress)
    except OSError as error:
        raise damaged(error.strerror or error) from None
    if not found.transform:
        raise InputError(
            tr("The file does not say where its cells lie. Export it with coordinates.")
        )
    west, across, shear, north, tilt, down = found.transform
    if not (np.isfinite(found.transform).all() and 0 < abs(across * down - shear * tilt) < 1e30):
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
        crs=found.crs or headers.prj_crs(path),
    )


def _read(path: Path, variable: str, gigabytes: float | None, progress: Progress) -> Imported:
    with path.open("rb") as file:
        start = file.read(20_000)
    if header := Header.of(start):
        return read_geosoft(path, header, gigabytes, progress)
    driver = next((name for mark, name in _DRIVERS.items() if re.match(mark, start)), "")
    if not driver and not path.suffix and (label := beside(path, ".ers")).is_file():
        path, driver = label, "ERS"
    if not driver:
        raise InputError(
            tr(
                "This is not a Geosoft, Surfer, GXF, ER Mapper or netCDF grid. Choose the grid "
                "itself, not a sidecar or an archive; for a table, use “Import a survey”."
            )
            if start
            else tr("The file is empty. Choose another.")
        )
    if driver == "netCDF":
        return read_netcdf(path, variable, gigabytes, progress)
    keys = headers.gxf_keys(path) if driver == "GXF" else {}
    crs = headers.ers_crs(path) if driver == "ERS" else headers.gxf_crs(keys)
    if driver == "GSAG":
        headers.check_surfer_text(path)
    found = read_raster(str(path), driver, gigabytes, progress)
    if keys and headers.gxf_is_plain(keys):
        # GDAL matches the dummy by its spelling, and scales only compressed values.
        if keys.get("DUMMY"):
            found.values[found.values == headers.numbers_in(keys["DUMMY"], 1)[0]] = np.nan
        scale, offset = headers.numbers_in(keys.get("TRANSFORM", "1 0"), 2)
        found = replace(found, values=found.values * scale + offset)
    return replace(found, crs=crs or found.crs)
