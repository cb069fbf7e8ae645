"""Cells to and from xarray, laid out as Verde, Harmonica and rioxarray have them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...formats.coordinates import labelled_frame
from ...formats.rasters.lattice import Lattice
from ...i18n import tr
from ...numerics.errors import InputError

_DEGREES = (("latitude", "longitude"), ("lat", "lon"))
_DIMENSIONS = (("northing", "easting"), ("y", "x"), *_DEGREES)
# Of a cell. Coordinates stored in single precision are about this uneven.
_MOST_UNEVEN = 0.01


@dataclass(frozen=True)
class LabelledLattice(Lattice):
    """It keeps the array's own coordinates, since xarray aligns only those that are identical."""

    coordinates: dict[str, np.ndarray] = field(default_factory=dict, compare=False, repr=False)


def is_xarray(grid: Any) -> bool:
    return type(grid).__module__.startswith("xarray")


def only_variable(array: Any) -> Any:
    """A DataArray, from itself or from a Dataset that holds one grid."""
    if not hasattr(array, "data_vars"):
        return array
    names = [name for name, each in array.data_vars.items() if each.ndim >= 2]
    if len(names) != 1:
        raise InputError(
            tr("Choose one variable of the dataset: {names}.", names=", ".join(map(str, names)))
        )
    return array[names[0]]


def cells_of(array: Any) -> tuple[LabelledLattice, np.ndarray]:
    lowered = {str(name).lower(): name for name in array.dims}
    pair = next((pair for pair in _DIMENSIONS if set(pair) == set(lowered)), None)
    if pair is None or not all(name in array.coords for name in array.dims):
        raise InputError(
            tr(
                "The array's dimensions are {names}. It needs two, with coordinates: northing and "
                "easting, y and x, or latitude and longitude.",
                names=", ".join(map(str, array.dims)),
            )
        )
    names = [lowered[name] for name in pair]
    coordinates = {name: np.asarray(array[name]) for name in names}
    (top, down), (left, across) = (_edge_and_step(*each) for each in coordinates.items())
    values = np.asarray(array.transpose(*names))
    crs = _stated_crs(array) or ("EPSG:4326" if pair in _DEGREES else "")
    transform = (left, across, 0.0, top, 0.0, down)
    return LabelledLattice(values.shape[0], values.shape[1], transform, crs, coordinates), values


def _edge_and_step(name: str, centres: np.ndarray) -> tuple[float, float]:
    centres = centres.astype(float)
    step = (centres[-1] - centres[0]) / (len(centres) - 1) if len(centres) > 1 else 0.0
    if not step or not (np.abs(np.diff(centres) / step - 1) <= _MOST_UNEVEN).all():
        raise InputError(
            tr("The steps of “{name}” are not even. Resample the array first.", name=name)
        )
    return float(centres[0] - step / 2), float(step)


def _stated_crs(array: Any) -> str:
    mappings = [each.attrs.get("crs_wkt") for each in array.coords.values()]
    return str(array.attrs.get("crs") or next(filter(None, mappings), ""))


def heights_of(array: Any) -> tuple[float | None, str]:
    """The level, or else the name of the surface. Harmonica keeps both in `upward`."""
    if "upward" not in array.coords:
        height = array.attrs.get("height")
        return None if height is None else float(height), str(array.attrs.get("surface", ""))
    upward = np.asarray(array["upward"], float)
    level = np.nanmin(upward) == np.nanmax(upward)
    return (float(np.nanmin(upward)), "") if level else (None, "upward")


def data_array(lattice: Lattice, values: np.ndarray, bands: tuple[str, ...]) -> Any:
    try:
        import xarray
    except ImportError:
        raise InputError(tr("This needs xarray. Install it with: pip install xarray")) from None

    left, across, shear, top, tilt, down = lattice.transform
    if shear or tilt:
        raise InputError(tr("The grid is rotated, and xarray's are not. Resample it first."))
    if isinstance(lattice, LabelledLattice):
        coordinates = lattice.coordinates
    else:
        y = top + down * (np.arange(lattice.rows) + 0.5)
        x = left + across * (np.arange(lattice.columns) + 0.5)
        if down < 0:  # Verde's and Harmonica's rows run northwards
            y, values = y[::-1], values[..., ::-1, :]
        names = _DEGREES[0] if labelled_frame(lattice.crs).in_degrees else _DIMENSIONS[0]
        coordinates = dict(zip(names, (y, x)))
    if values.ndim == 3:
        coordinates = {"band": np.array(bands or range(1, len(values) + 1)), **coordinates}
    return xarray.DataArray(values, coords=coordinates, dims=list(coordinates))
