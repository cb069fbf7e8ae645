"""GMT's old grids: netCDF with one long row of values, and its native binary form."""

from __future__ import annotations

import math
import struct
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...i18n import tr
from ...numerics.memory import require_room_for_cells
from ..coordinates import recognised
from ..stated_units import known_unit
from .imported import BYTES_PER_CELL, Imported, blank_dummies, damaged, extent_transform

# Columns, rows and registration; the ranges of X, Y and Z, the steps, a scale and an offset; the
# units of X, Y and Z; a title, the command and a remark.
_NATIVE = struct.Struct("<3i10d80s80s80s560x")
_NATIVE_TYPES = {1: ["i1"], 2: ["<i2"], 4: ["<f4", "<i4"], 8: ["<f8"]}
_RANGE_SLACK = 0.01  # of the stated range of Z
_STEP_SLACK = 0.001  # of a stated step, which may have been typed with few digits


def is_old_netcdf(variables: Collection[str]) -> bool:
    return {"x_range", "y_range", "dimension", "z"} <= set(variables)


def read_old_netcdf(path: Path, cells: int, gigabytes: float | None) -> Imported:
    """Its size must have been checked against its header."""
    from scipy.io import netcdf_file

    require_room_for_cells(cells, BYTES_PER_CELL, gigabytes)
    try:
        with path.open("rb") as stream, netcdf_file(stream, mmap=False) as file:
            x, y, z = (file.variables[name] for name in ("x_range", "y_range", "z"))
            columns, rows = map(int, file.variables["dimension"].data)
            (west, east), (south, north) = map(float, x.data), map(float, y.data)
            spacing = file.variables.get("spacing")
            steps = [] if spacing is None else list(map(float, spacing.data))
            stored = z.data.reshape(rows, columns)
            by_cells = bool(getattr(z, "node_offset", getattr(file, "node_offset", 0)))
            scale, offset = float(getattr(z, "scale_factor", 1)), float(getattr(z, "add_offset", 0))
            fill = float(getattr(z, "_FillValue", getattr(z, "missing_value", np.nan)))
            named = (x, file.variables.get("z_range", z))
            units = [bytes(getattr(each, "units", b"")) for each in named]
            values = _scaled(stored, fill, scale, offset)
    except (ValueError, TypeError, IndexError, KeyError, OverflowError) as error:
        raise damaged(error) from None
    return _grid(values, (west, east, south, north), steps, by_cells, units)


def native_bytes_each(start: bytes, size: int) -> int:
    """Of a value. Zero unless the file is a native grid, which has no mark but its size."""
    if len(start) < _NATIVE.size:
        return 0
    columns, rows, registration = _NATIVE.unpack_from(start)[:3]
    if min(columns, rows) < 2 or registration not in (0, 1):
        return 0
    each, left = divmod(size - _NATIVE.size, columns * rows)
    return int(each) if each in _NATIVE_TYPES and not left else 0


def read_native(path: Path, bytes_each: int, gigabytes: float | None) -> Imported:
    with path.open("rb") as file:
        columns, rows, by_cells, *numbers, x_unit, _, z_unit = _NATIVE.unpack(
            file.read(_NATIVE.size)
        )
        require_room_for_cells(columns * rows, BYTES_PER_CELL, gigabytes)
        data = file.read()
    low, high, *steps, scale, offset = numbers[4:]

    def decoded(kind: str) -> tuple[float, np.ndarray]:
        """And how far the values' range is from the header's, which may be scaled or not."""
        stored = np.frombuffer(data, kind).reshape(rows, columns)
        is_whole = stored.dtype.kind == "i"
        values = _scaled(stored, np.iinfo(stored.dtype).min if is_whole else np.nan, scale, offset)
        least, most = float(np.fmin.reduce(values, None)), float(np.fmax.reduce(values, None))
        ranges = (low, high), (low * scale + offset, high * scale + offset)
        miss = min(abs(least - a) + abs(most - b) - is_whole * abs(scale) for a, b in ranges)
        return max(miss, 0) if math.isfinite(miss) else math.inf, values

    # Nothing says whether the values are whole numbers, except that they must fit the range.
    miss, values = min(map(decoded, _NATIVE_TYPES[bytes_each]), key=lambda found: found[0])
    if not miss <= _RANGE_SLACK * (high - low or abs(high)):
        raise damaged(tr("its values do not fit the range in its header"))
    return _grid(values, numbers[:4], steps, bool(by_cells), (x_unit, z_unit))


def _scaled(stored: np.ndarray, fill: Any, scale: float, offset: float) -> np.ndarray:
    is_single = stored.dtype.kind == "f" and stored.itemsize == 4 and (scale, offset) == (1, 0)
    with np.errstate(invalid="ignore", over="ignore"):
        values = stored.astype(np.float32 if is_single else float)
        values[stored == fill] = np.nan
        return blank_dummies(values if is_single else values * (scale or 1) + offset)


def _grid(
    values: np.ndarray,
    extent: Sequence[float],
    steps: Sequence[float],
    by_cells: bool,
    units: Sequence[bytes],
) -> Imported:
    transform = extent_transform(extent, values.shape[0], values.shape[1], by_cells)
    spans = extent[1] - extent[0], extent[3] - extent[2]
    for step, span, count in zip(steps, spans, values.shape[::-1]):
        if step and not math.isclose(step, span / (count - 1 + by_cells), rel_tol=_STEP_SLACK):
            raise damaged(tr("its spacing does not fit its extent"))
    x_unit, z_unit = (unit.partition(b"\0")[0].decode("latin-1").lower() for unit in units)
    crs = recognised("EPSG:4326") if "degree" in x_unit or "longitude" in x_unit else ""
    unit = known_unit(z_unit.rpartition("[")[2])
    return Imported(values[None], transform, crs, unit, "GMT")
