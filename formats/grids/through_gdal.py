"""Grids that GDAL reads. Each is opened by the one driver that its content calls for."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.memory import require_room_for_cells
from ...numerics.progress import Progress
from ..coordinates import recognised
from ..rasters.band import ROWS_AT_ONCE, Transform
from ..rasters.with_gdal import checked
from .imported import BYTES_PER_CELL, Imported, damaged, require_bytes

_EASTWARD = ("x", "lon", "east")


def read_raster(name: str, driver: str, gigabytes: float | None, progress: Progress) -> Imported:
    if not gdal.GetDriverByName(driver):
        raise InputError(
            tr(
                "This QGIS's GDAL has no {driver} driver. Use another QGIS, or convert the grid.",
                driver=driver,
            )
        )
    # Or GDAL would cut a GXF's values to single precision.
    gdal.SetThreadLocalConfigOption("GXF_DATATYPE", "Float64")
    try:
        dataset = _open(name, driver, gdal.OF_RASTER)
    finally:
        gdal.SetThreadLocalConfigOption("GXF_DATATYPE", None)
    shape = dataset.RasterCount, dataset.RasterYSize, dataset.RasterXSize
    if not all(shape):
        raise damaged(tr("its header makes no sense"))
    if driver in ("GSBG", "GS7BG", "AAIGrid"):
        require_bytes(2 * shape[1] * shape[2], Path(name).stat().st_size)
    require_room_for_cells(shape[0] * shape[1] * shape[2], BYTES_PER_CELL, gigabytes)
    bands = [dataset.GetRasterBand(number + 1) for number in range(shape[0])]
    single = all(
        band.DataType == gdal.GDT_Float32
        and (band.GetScale() or 1, band.GetOffset() or 0) == (1, 0)
        for band in bands
    )
    values: np.ndarray = np.empty(shape, np.float32 if single else float)
    for band, cells in zip(bands, values):
        # Surfer and GXF store the south first, and are slow to read from the north.
        for first in reversed(range(0, shape[1], ROWS_AT_ONCE)):
            progress(1 - first / shape[1])
            window = 0, first, shape[2], min(ROWS_AT_ONCE, shape[1] - first)
            part = np.frombuffer(_read(band.ReadRaster, *window, buf_type=gdal.GDT_Float64))
            valid = np.frombuffer(_read(band.GetMaskBand().ReadRaster, *window), np.uint8) > 0
            with np.errstate(invalid="ignore"):
                part = np.where(valid & (np.abs(part) < 0.99e30), part, np.nan)
            cells[first:][: window[3]] = (
                part * (band.GetScale() or 1) + (band.GetOffset() or 0)
            ).reshape(-1, shape[2])
    transform = dataset.GetGeoTransform(can_return_null=True) or ()
    return Imported(
        values,
        transform,
        dataset.GetProjection(),
        bands[0].GetUnitType(),
        dataset.GetDriver().LongName,
    )


def read_netcdf(path: Path, variable: str, gigabytes: float | None, progress: Progress) -> Imported:
    """The nodes come from the coordinate variables, which GDAL's raster view often ignores."""
    dataset = _open(str(path), "netCDF", gdal.OF_MULTIDIM_RASTER)
    group = dataset.GetRootGroup()
    arrays = {name: checked(group.OpenMDArray, name) for name in group.GetMDArrayNames() or ()}
    sizes = {
        name: [each.GetSize() for each in array.GetDimensions()] for name, array in arrays.items()
    }
    grids = [
        name
        for name, size in sizes.items()
        if len(size) >= 2 and min(size[-2:]) > 1 and not name.endswith(("_bnds", "_bounds"))
    ]
    chosen = [name for name in grids if variable in ("", name)]
    if len(chosen) != 1:
        raise InputError(
            tr("Say in VARIABLE which grid to read: {names}.", names=", ".join(grids) or tr("none"))
        )
    with path.open("rb") as file:
        if file.read(3) == b"CDF":
            _check_classic(
                path,
                sum(
                    np.prod(sizes[name], dtype=float) * array.GetDataType().GetSize()
                    for name, array in arrays.items()
                ),
            )
    gdal.SetThreadLocalConfigOption("GDAL_NETCDF_BOTTOMUP", "NO")
    try:
        found = read_raster(f'NETCDF:"{path}":{chosen[0]}', "netCDF", gigabytes, progress)
    finally:
        gdal.SetThreadLocalConfigOption("GDAL_NETCDF_BOTTOMUP", None)
    axes: list[Any] = [
        arrays.get(each.GetName()) for each in arrays[chosen[0]].GetDimensions()[-2:]
    ]
    if any(axis is None or axis.GetDimensionCount() != 1 for axis in axes):
        return found
    values = found.values
    if axes[0].GetName().lower().startswith(_EASTWARD):
        values, axes = values.swapaxes(1, 2), axes[::-1]
    (north, down), (west, across) = map(_edge_and_step, axes)
    transform: Transform = west, across, 0.0, north, 0.0, down
    in_degrees = "degree" in axes[1].GetUnit().lower() or axes[1].GetName().lower() in (
        "lon",
        "longitude",
    )
    return Imported(
        values, transform, found.crs or recognised("EPSG:4326") * in_degrees, found.unit, "netCDF"
    )


def _check_classic(path: Path, data_bytes: float) -> None:
    """The netCDF library gives zeros for the missing end of a file. SciPy's reader does not."""
    from scipy.io import netcdf_file

    require_bytes(data_bytes, path.stat().st_size)
    with path.open("rb") as file:
        if file.read(4)[3] > 2 or data_bytes > 1e9:
            return
        file.seek(0)
        try:
            netcdf_file(file, mmap=False).close()
        except (ValueError, TypeError, IndexError, KeyError) as error:
            raise damaged(error) from None


def _edge_and_step(axis: Any) -> tuple[float, float]:
    nodes = np.frombuffer(
        _read(axis.Read, buffer_datatype=gdal.ExtendedDataType.Create(gdal.GDT_Float64))
    )
    step = float(nodes[-1] - nodes[0]) / (len(nodes) - 1)
    # Single precision leaves large coordinates a little uneven.
    slack = 0.01 * abs(step) + 1.2e-7 * np.abs(nodes).max()
    if not np.abs(nodes - np.linspace(nodes[0], nodes[-1], len(nodes))).max() <= slack:
        raise InputError(
            tr(
                "The nodes along “{axis}” are unevenly spaced. Regrid the file first.",
                axis=axis.GetName(),
            )
        )
    return float(nodes[0]) - step / 2, step


def _open(name: str, driver: str, mode: int) -> Any:
    return _read(gdal.OpenEx, name, mode | gdal.OF_VERBOSE_ERROR, [driver])


def _read(function: Any, *args: Any, **kwargs: Any) -> Any:
    if (result := checked(function, *args, **kwargs)) is None:
        raise damaged(tr("its data end early"))
    return result
