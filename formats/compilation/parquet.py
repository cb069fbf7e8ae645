"""A Parquet or GeoParquet file of points, read by ranges of rows. It needs PyArrow."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ..coordinates import as_wkt, projjson_as_wkt
from ..geopackage.reading import NotPlainPoints, Rows, decode_points
from .points import Span

MARK = b"PAR1"
_ROWS_AT_ONCE = 50_000
# A row can only be reached by decoding its group from the start. So the sample is the first rows of
# so many groups, thinned.
_SAMPLED_GROUPS, _THINNING = 16, 25
# GeoParquet's CRS where it states none: longitude and latitude on WGS 84.
_DEFAULT_CRS = "EPSG:4326"
# With this before it, plain WKB is a GeoPackage's geometry.
_HEADER = b"GP\0\1\0\0\0\0"


@dataclass(frozen=True)
class ParquetPoints:
    """`place` names the columns of X and Y, or one of points. `groups` are rows where each ends."""

    path: str
    name: str
    crs: str
    fields: tuple[str, ...]
    place: tuple[str, ...]
    groups: tuple[int, ...]

    @classmethod
    def open(cls, path: Path) -> ParquetPoints:
        """With no `place`, unless it is GeoParquet."""
        with _opened(path) as file:
            schema, layout = file.schema_arrow, file.metadata
            sizes = (layout.row_group(index).num_rows for index in range(layout.num_row_groups))
            groups = tuple(map(int, np.cumsum(list(sizes))))
            place, crs = _geometry((schema.metadata or {}).get(b"geo"))
        return cls(str(path), path.stem, crs, tuple(schema.names), place, groups)

    @property
    def count(self) -> int:
        return self.groups[-1] if self.groups else 0

    def spans(self, rows: int) -> Iterator[Span]:
        return ((start, min(start + rows, self.count)) for start in range(0, self.count, rows))

    def read(self, span: Span, columns: Sequence[str]) -> Iterator[Rows]:
        return self._rows(span, columns, 1)

    def sample(self, columns: Sequence[str]) -> Iterator[Rows]:
        chosen = np.unique(np.linspace(0, len(self.groups) - 1, _SAMPLED_GROUPS).astype(int))
        for index in chosen:
            start = (0, *self.groups)[index]
            stop = min(start + _ROWS_AT_ONCE, self.groups[index])
            yield from self._rows((start, stop), columns, _THINNING)

    def _rows(self, span: Span, columns: Sequence[str], step: int) -> Iterator[Rows]:
        start, stop = span
        first = int(np.searchsorted(self.groups, start, side="right"))
        at, names = (0, *self.groups)[first], list(dict.fromkeys((*self.place, *columns)))
        with _opened(self.path) as file:
            groups = range(first, len(self.groups))
            for batch in file.iter_batches(_ROWS_AT_ONCE, groups, names) if start < stop else ():
                wanted = np.arange(max(start - at, 0), min(stop - at, len(batch)), step)
                if len(wanted):
                    part = batch.take(wanted)
                    cells = [_cells(part.column(name)) for name in columns]
                    yield Rows(at + wanted, self._xyz(part), cells)
                at += len(batch)
                if at >= stop:
                    return

    def _xyz(self, batch: Any) -> np.ndarray:
        axes = [batch.column(name) for name in self.place]
        if len(axes) == 1 and not axes[0].type.num_fields:
            return decode_points([each and _HEADER + each for each in axes[0].to_pylist()])
        if len(axes) == 1:
            named = dict(zip((field.name for field in axes[0].type), axes[0].flatten()))
            axes = [named[name] for name in "xyz" if name in named]
        xyz = np.full((len(batch), 3), np.nan)
        for index, axis in enumerate(axes):
            xyz[:, index] = axis.cast("float64").to_numpy(zero_copy_only=False)
        return xyz


def _cells(column: Any) -> Any:
    kind = str(column.type)
    if kind.startswith(("double", "float", "int", "uint", "decimal")):
        return column.cast("float64", safe=False).to_numpy(zero_copy_only=False)
    return column.to_pylist()


def _geometry(description: bytes | None) -> tuple[tuple[str, ...], str]:
    if not description:
        return (), ""
    described = json.loads(description)
    name = described["primary_column"]
    crs = described["columns"][name].get("crs", _DEFAULT_CRS)
    return (name,), projjson_as_wkt(crs) if isinstance(crs, dict) else as_wkt(crs or "")


@contextmanager
def _opened(path: str | Path) -> Iterator[Any]:
    try:
        import pyarrow.parquet
    except ImportError:
        raise InputError(
            tr("Parquet needs the Python package “pyarrow”. Install it, or use a GeoPackage.")
        ) from None
    unreadable = (pyarrow.ArrowException, OSError, NotPlainPoints, KeyError, TypeError, ValueError)
    try:
        with open(path, "rb") as file:
            yield pyarrow.parquet.ParquetFile(file)
    except InputError:
        raise
    except unreadable:
        raise InputError(
            tr(
                "{path} cannot be read as Parquet with single points. Check that it is whole and "
                "can be reached, and that its coordinates are numbers.",
                path=path,
            )
        ) from None
