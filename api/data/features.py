"""Drawn points, lines and polygons."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...formats.provenance import Record
from ...i18n import tr
from ...numerics.errors import InputError
from ..public import public

POINT, LINE, POLYGON = "Point", "LineString", "Polygon"
MOST_VERTICES = 1_000_000


@public
@dataclass(frozen=True, eq=False)
class Part:
    """One point, line or polygon of a feature.

    Attributes
    ----------
    kind : {"Point", "LineString", "Polygon"}
        As in GeoJSON.
    rings : list of arrays (vertices, 3)
        A polygon's outline and holes, or the one run of a line or a point. Z may be NaN.
    """

    kind: str
    rings: Sequence[np.ndarray]


@public
@dataclass(frozen=True, eq=False)
class Features:
    """Shapes with columns: outlines, lines or bodies. `Features.of` makes them from GeoJSON.

    They have `__geo_interface__`, so `geopandas.GeoDataFrame.from_features` takes them.

    Attributes
    ----------
    shapes : list of lists of Part
        Each feature's parts, in the units of `crs`.
    columns : dict of sequences
        A value for each feature.
    crs, name, units, steps
        As for a Table.
    ids : list of int
        What messages call the features. Empty means 1, 2, 3 and so on.
    """

    shapes: Sequence[Sequence[Part]]
    columns: Mapping[str, Any] = field(default_factory=dict)
    crs: str = ""
    name: str = ""
    units: Mapping[str, str] = field(default_factory=dict)
    steps: tuple[Record, ...] = ()
    ids: Sequence[int] = ()

    def __len__(self) -> int:
        return len(self.shapes)

    def __getitem__(self, name: str) -> Any:
        return self.columns[name]

    @classmethod
    def of(cls, geometries: Iterable[Any], crs: str = "", **columns: Sequence[Any]) -> Features:
        """From GeoJSON geometries or Shapely's, and a keyword for each column."""
        try:
            shapes = [list(_parts(each)) for each in geometries]
        except (KeyError, TypeError, ValueError, IndexError):
            raise InputError(
                tr("A shape cannot be read. Give a list of GeoJSON or Shapely geometries.")
            ) from None
        if any(len(values) != len(shapes) for values in columns.values()):
            raise InputError(tr("Give each column one value for each shape."))
        return cls(shapes, columns, str(crs or ""))

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        columns = {name: np.asarray(values).tolist() for name, values in self.columns.items()}
        features = [
            {
                "type": "Feature",
                "geometry": _geometry(parts),
                "properties": {name: values[row] for name, values in columns.items()},
            }
            for row, parts in enumerate(self.shapes)
        ]
        return {"type": "FeatureCollection", "features": features}


def polygon(*rings: np.ndarray) -> Part:
    return Part(POLYGON, [_with_z(ring) for ring in rings])


def _with_z(vertices: Any) -> np.ndarray:
    given = np.array(vertices, float, ndmin=2)
    xyz = np.full((len(given), 3), np.nan)
    xyz[:, : max(2, given.shape[1])] = given[:, :3]
    if given.shape[1] < 2:
        raise ValueError
    return xyz


def _parts(geometry: Any) -> Iterator[Part]:
    geometry = getattr(geometry, "__geo_interface__", geometry)
    kind = geometry["type"].removeprefix("Multi")
    if kind not in (POINT, LINE, POLYGON):
        raise ValueError
    coordinates = geometry["coordinates"]
    for part in [coordinates] if kind == geometry["type"] else coordinates:
        yield Part(kind, [_with_z(ring) for ring in (part if kind == POLYGON else [part])])


def _geometry(parts: Sequence[Part]) -> dict[str, Any] | None:
    def coordinates(part: Part) -> Any:
        rings = [(ring[:, :2] if np.isnan(ring[:, 2]).any() else ring) for ring in part.rings]
        nested: list[Any] = [ring.tolist() for ring in rings]
        return nested if part.kind == POLYGON else nested[0] if part.kind == LINE else nested[0][0]

    if len(parts) > 1:
        return {"type": f"Multi{parts[0].kind}", "coordinates": list(map(coordinates, parts))}
    return {"type": parts[0].kind, "coordinates": coordinates(parts[0])} if parts else None
