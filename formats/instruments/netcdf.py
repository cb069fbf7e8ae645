"""netCDF points: variables along one dimension, two of which are coordinates."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ..coordinates import recognised
from ..geopackage.writing import unused_name
from ..grids.netcdf import check_whole
from ..grids.through_gdal import library
from ..surveys.names import names_coordinates
from ..surveys.options import MOST_CELLS, MOST_COLUMNS, MOST_LINES, too_large
from .cells import integers
from .clock import DAY, HOUR, duration
from .source import Dump, RawFile, Reader

Array = Mapping[str, Any]  # as `gdalmdiminfo` describes one

_SIGNATURES = (b"CDF\1", b"CDF\2", b"CDF\5", b"\x89HDF")
_LARGEST = 1e30  # the library's own fill value is 9.97e36
_LONGEST_SPAN = 1e12  # seconds from an epoch; more would overflow
_SECONDS_IN = {"millisecond": 0.001, "second": 1, "sec": 1, "minute": 60, "hour": HOUR, "day": DAY}
_SINCE = re.compile(
    r"(\w+?)s? since (\d{1,4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?):(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?"
    r"\s*(?:Z|UTC|GMT|([+-]?)(\d\d?)(?::?(\d\d))?)?",
    re.IGNORECASE,
)
_REAL_CALENDARS = ("standard", "gregorian", "proleptic_gregorian")
_GREGORIAN_FROM = 1583
_AXES = (
    ("longitude", "latitude"),
    ("projection_x_coordinate", "projection_y_coordinate"),
)


def _recognises(source: RawFile) -> bool:
    try:
        with source.path.open("rb") as file:
            return file.read(4) in _SIGNATURES
    except OSError:
        return False


def _read(source: RawFile) -> Dump:
    try:
        variables = library().netcdf_variables(source.path)
        described = library().netcdf_description(source.path).get("arrays", {})
        arrays = {
            name: {**described.get(name, {}), "shape": each.shape, "dimensions": each.dimensions}
            for name, each in variables.items()
        }
        along = _point_variables(arrays)
        count = arrays[along[0]]["shape"][0] if along else 0
        if count > MOST_LINES or count * len(along) > MOST_CELLS or len(along) > MOST_COLUMNS:
            raise too_large()
        if not count:
            raise InputError(
                tr("The netCDF file has no list of points. For a grid, use “Import a grid”.")
            )
        check_whole(source.path, variables)
        dump = Dump({}, {}, np.arange(1, count + 1), axes_by_name=True, utc_offset=0.0)
        for done, name in enumerate(along):
            source.progress(done / len(along))
            _add_column(dump, name, arrays, source)
    except (OSError, UnicodeError) as error:
        raise InputError(
            tr(
                "Cannot read {file}: {reason}. Get a whole copy.",
                file=source.path.name,
                reason=error,
            )
        ) from None
    if not names_coordinates(list(dump.columns)):
        dump.axes = _standard_axes({name: arrays[name] for name in along if name in dump.columns})
    dump.crs = _stated_crs(arrays)
    return dump


def _attribute(array: Array, name: str) -> Any:
    """GDAL lists some attributes by themselves, under names of its own."""
    own = {"units": "unit", "scale_factor": "scale", "add_offset": "offset"}
    listed = array.get(own.get(name, "nodata_value" if name == "_FillValue" else ""))
    return array.get("attributes", {}).get(name) if listed is None else listed


def _standard_axes(arrays: Mapping[str, Array]) -> tuple[str, ...]:
    names = {str(_attribute(array, "standard_name")): name for name, array in arrays.items()}
    return next(
        (tuple(map(names.__getitem__, pair)) for pair in _AXES if set(pair) <= set(names)), ()
    )


def _point_variables(arrays: Mapping[str, Array]) -> list[str]:
    """Those along the longest dimension that has both coordinates. A grid's axes have one each."""
    by_dimension: dict[tuple[int, str], list[str]] = {}
    for name, array in arrays.items():
        if len(array.get("shape", ())) == 1:
            key = array["shape"][0], str(array["dimensions"][0])
            by_dimension.setdefault(key, []).append(name)
    for _, names in sorted(by_dimension.items(), reverse=True):
        if names_coordinates(names) or _standard_axes({name: arrays[name] for name in names}):
            return names
    return []


def _add_column(dump: Dump, name: str, arrays: Mapping[str, Array], source: RawFile) -> None:
    values, unit = _values(name, arrays[name], source), str(_attribute(arrays[name], "units") or "")
    # Geoscience Australia stores what many rows share once, and gives each row its index.
    shared = name.removesuffix("_index")
    sizes = arrays.get(shared, {}).get("shape", ())
    if shared != name and len(sizes) == 1 and sizes[0] <= len(values) and values.dtype.kind == "i":
        known = np.ma.filled((values >= 0) & (values < sizes[0]), False)
        if known.all():
            name, values = shared, _values(shared, arrays[shared], source)[values]
    if (times := _times(values, unit, arrays[name])) is not None:
        name, values, unit = name if "time" in dump.columns else "time", times, ""
    in_degrees = unit.lower().startswith("degree")
    dump.put(
        unused_name(name, set(map(str.lower, dump.columns))), values, "°" if in_degrees else unit
    )


def _values(name: str, array: Array, source: RawFile) -> np.ndarray:
    kind = str(array.get("datatype"))
    if not kind.startswith(("Byte", "Int", "UInt", "Float")):
        described = library().netcdf_description(source.path, name)
        return np.array([str(each) if each else None for each in described["values"]], object)
    values = np.array(library().netcdf_axis(source.path, name))
    blank = ~(np.abs(values) < _LARGEST)
    for attribute in ("_FillValue", "missing_value"):
        codes = np.array(_numbers(array, attribute))
        with np.errstate(over="ignore"):  # a single-precision code is listed with too few digits
            blank |= np.isin(values, codes.astype(np.float32) if kind == "Float32" else codes)
    values[blank] = np.nan
    scale, offset = [*_numbers(array, "scale_factor"), 1][0], [*_numbers(array, "add_offset"), 0][0]
    if (scale, offset) != (1, 0):
        return values * scale + offset
    return values if kind.startswith("Float") else integers(values)


def _numbers(array: Array, attribute: str) -> list[float]:
    found = _attribute(array, attribute)
    listed = found if isinstance(found, list) else [found]
    return [float(each) for each in listed if isinstance(each, (int, float))]


def _times(values: np.ndarray, unit: str, array: Array) -> np.ndarray | None:
    """From a unit such as "seconds since 1970-01-01". None leaves the numbers as they are."""
    found = _SINCE.fullmatch(unit.strip())
    calendar = str(_attribute(array, "calendar") or "standard").lower()
    if not found or found[1].lower() not in _SECONDS_IN or calendar not in _REAL_CALENDARS:
        return None
    year, month, day, hour, minute, second = (float(part or 0) for part in found.groups()[1:7])
    if values.dtype == object or (year < _GREGORIAN_FROM and calendar != "proleptic_gregorian"):
        return None
    try:
        epoch = np.datetime64(datetime.date(int(year), int(month), int(day)))
    except ValueError:
        return None
    zone = (int(found[9] or 0) * HOUR + int(found[10] or 0) * 60) * (-1 if found[8] == "-" else 1)
    seconds = np.ma.filled(values.astype(float), np.nan) * _SECONDS_IN[found[1].lower()]
    seconds += hour * HOUR + minute * 60 + second - zone
    return epoch + duration(np.where(np.abs(seconds) < _LONGEST_SPAN, seconds, np.nan))


def _stated_crs(arrays: Mapping[str, Array]) -> str:
    for array in arrays.values():
        texts = [_attribute(array, name) for name in ("crs_wkt", "spatial_ref", "epsg_code")]
        texts.append(array.get("srs", {}).get("wkt"))
        for text in (str(each) for each in texts if each):
            if crs := recognised(f"EPSG:{text}" if text.isdigit() else text):
                return crs
    return ""


NETCDF = Reader("netCDF", _recognises, _read)
