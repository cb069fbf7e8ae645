"""A grid that knows what it is."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...formats.coordinates import as_wkt, frame_of
from ...formats.provenance import Record, parsed_json, parsed_steps, plain_steps
from ...formats.rasters.lattice import Lattice
from ...formats.rasters.stored import StoredBand
from ...i18n import tr
from ...numerics.data import GridLayout
from ...numerics.errors import InputError
from ..public import public
from . import units, xarrays

# The methods whose result is of one kind, whatever its unit is later said to be.
_KIND_MADE_BY = {
    "reducetopole": units.MAGNETIC,
    "reducetoequator": units.MAGNETIC,
    "pseudogravity": units.GRAVITY,
}


@public
@dataclass(frozen=True, eq=False)
class Grid:
    """Values on regular cells, and what they are.

    Wherever a method asks for a Grid, an xarray DataArray will do.

    Attributes
    ----------
    layout : GridLayout or Lattice
        Where the cells lie. `coordinates` gives their centres.
    values : array (rows, columns), or (bands, rows, columns)
        NaN is no data. From `open_grid` they are still in the file: `numpy.asarray` reads them.
    crs : str
        As WKT or a code such as "EPSG:32633". Empty means plain metres.
    unit : str
        Such as "mGal", "µm/s²", "µGal" or "nT". Empty if it is not known.
    kind : str
        "gravity" or "magnetic". Left empty, it follows from the steps or the unit if it can.
    height : float or None
        Of the level that the grid lies on, in metres.
    surface : str
        The name of the surface that it is draped on, if it is not level.
    name : str
        For titles.
    steps : tuple of Record
        The methods that made it, first to last, with their settings and warnings.
    bands : tuple of str
        The bands' names, if there are several.
    """

    layout: GridLayout | Lattice
    values: np.ndarray | StoredBand
    crs: str = ""
    unit: str = ""
    kind: str = ""
    height: float | None = None
    surface: str = ""
    name: str = ""
    steps: tuple[Record, ...] = ()
    bands: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        kind = self.kind or _kind_by(self.steps) or units.kind_of(self.unit)
        if kind not in ("", units.GRAVITY, units.MAGNETIC):
            raise InputError(tr("The kind is “{kind}”. Give gravity or magnetic.", kind=kind))
        object.__setattr__(self, "kind", kind)
        object.__setattr__(self, "crs", str(self.crs or getattr(self.layout, "crs", "")))

    @cached_property
    def lattice(self) -> Lattice:
        if isinstance(self.layout, Lattice):
            return replace(self.layout, crs=as_wkt(self.crs))
        return Lattice.of_layout(self.layout, frame_of(self.crs))

    @property
    def title(self) -> str:
        return self.name or tr("Grid")

    def coordinates(self) -> tuple[np.ndarray, np.ndarray]:
        """X and Y of each cell's centre, (rows, columns), in the CRS's own units."""
        return self.lattice.at(*np.indices((self.lattice.rows, self.lattice.columns)))

    def with_unit(self, unit: str) -> Grid:
        """The same numbers, said to be in `unit`. Nothing is converted."""
        return replace(self, unit=unit, kind="")

    def band(self, number: int) -> Grid:
        """One of several bands, counted from 1."""
        stack = np.reshape(self.values, (-1, *self.values.shape[-2:]))
        if not 1 <= number <= len(stack):
            raise InputError(tr("Give a band from 1 to {count}.", count=len(stack)))
        return replace(self, values=stack[number - 1], bands=())

    def to_xarray(self) -> Any:
        """A DataArray on northing and easting, or on the coordinates that the grid came with."""
        array = xarrays.data_array(self.lattice, np.asarray(self.values), self.bands)
        known = {"units": self.unit, "crs": self.crs, "kind": self.kind, "surface": self.surface}
        array.attrs = {key: value for key, value in known.items() if value}
        array.attrs["steps"] = json.dumps(plain_steps(self.steps))
        if self.height is not None:
            array = array.assign_coords(upward=self.height)
        return array.rename(self.name or None)

    @classmethod
    def from_xarray(cls, array: Any, crs: str = "", unit: str = "") -> Grid:
        """From a DataArray with even steps. `crs` and `unit` replace what its attributes say."""
        array = xarrays.only_variable(array)
        lattice, values = xarrays.cells_of(array)
        height, surface = xarrays.heights_of(array)
        kind = array.attrs.get("kind")
        return cls(
            lattice,
            values,
            crs=crs,
            unit=unit or str(array.attrs.get("units", "")),
            kind=kind if not unit and kind in (units.GRAVITY, units.MAGNETIC) else "",
            height=height,
            surface=surface,
            name=str(array.name or ""),
            steps=parsed_steps(parsed_json(array.attrs.get("steps"))),
        )


def _kind_by(steps: Sequence[Record]) -> str:
    kinds = [_KIND_MADE_BY[step.method] for step in steps if step.method in _KIND_MADE_BY]
    return kinds[-1] if kinds else ""


def as_grid(grid: Any) -> Grid:
    """One band, from a Grid or from xarray. A plain array is checked against its layout."""
    if xarrays.is_xarray(grid):
        grid = Grid.from_xarray(grid)
    if not isinstance(grid, Grid):
        raise InputError(
            tr(
                "A {what} is not a grid. Give a Grid, as read_grid does, or an xarray DataArray.",
                what=type(grid).__name__,
            )
        )
    if isinstance(grid.values, StoredBand):
        return grid
    if np.ma.isMaskedArray(grid.values) or not isinstance(grid.values, np.ndarray):
        grid = replace(grid, values=np.ma.filled(np.ma.asarray(grid.values, float), np.nan))
    shape = grid.layout.rows, grid.layout.columns
    if grid.values.shape[-2:] != shape:
        raise InputError(
            tr(
                "The values have the shape {found}, and the layout {wanted}. Make them agree.",
                found=grid.values.shape,
                wanted=shape,
            )
        )
    return grid.band(1) if grid.values.ndim > 2 else grid
