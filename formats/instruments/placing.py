"""From a file's columns to its points."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError, Warn
from ..surveys.line_numbers import listed
from ..surveys.names import columns_of, names_coordinates
from ..surveys.options import ReadingOptions
from ..surveys.places import choose_axes, choose_crs
from .source import Dump


def names_columns_of(dump: Dump, options: ReadingOptions, top: Sequence[str]) -> bool:
    """False if X_COLUMN or Y_COLUMN is spelt as in the file, which asks for a plain table."""
    own = {name.casefold() for name in dump.columns}
    wanted = {name.strip().casefold() for name in (options.x_column, options.y_column) if name}
    in_file = set(re.findall(r"\w+", " ".join(top).casefold()))
    return not any(
        name.startswith("column_") or set(re.findall(r"\w+", name)) <= in_file
        for name in wanted - own
    )


def place(dump: Dump, options: ReadingOptions, warn: Warn) -> tuple[Dump, np.ndarray | None, str]:
    """The rows that are kept, their points, and the CRS."""
    axes = _axes(dump, options)
    points = np.column_stack([_coordinate(dump, name, warn) for name in axes]) if axes else None
    if points is None or not (placed := np.isfinite(points).all(axis=1)).any():
        return replace(dump, axes=()), None, ""
    in_degrees = bool(columns_of("longitude", axes[:1]) and columns_of("latitude", axes[1:]))
    if dump.crs and not options.crs and not in_degrees:
        options = replace(options, crs=dump.crs)
    crs = choose_crs(points[placed], in_degrees, dump.said_of_crs, options, warn)
    if not placed.all():
        count, lines = int((~placed).sum()), listed(dump.lines[~placed])
        if dump.keeps_unplaced:
            points[~placed] = np.nan
            warn(
                tr(
                    "{count:,} readings have no position, and are kept with no point: lines "
                    "{lines}.",
                    count=count,
                    lines=lines,
                )
            )
        else:
            warn(
                tr(
                    "Skipped {count:,} rows with no coordinates, on lines {lines}.",
                    count=count,
                    lines=lines,
                )
            )
            columns = {name: values[placed] for name, values in dump.columns.items()}
            dump, points = replace(dump, columns=columns, lines=dump.lines[placed]), points[placed]
    return replace(dump, axes=axes), points, crs


def _axes(dump: Dump, options: ReadingOptions) -> tuple[str, ...]:
    names = list(dump.columns)
    if not (
        options.x_column or options.y_column or (dump.axes_by_name and names_coordinates(names))
    ):
        return dump.axes
    chosen = choose_axes(names, options)
    return () if chosen.y is None else (names[chosen.x], names[chosen.y])


def _coordinate(dump: Dump, name: str, warn: Warn) -> np.ndarray:
    values = dump.columns[name]
    if values.dtype.kind not in "fi":
        raise InputError(
            tr("“{field}” does not hold numbers. Set X_COLUMN and Y_COLUMN.", field=name)
        )
    in_km = dump.units.get(name, "").lower() == "km"
    if in_km:
        warn(tr("“{field}” is in kilometres. The points are placed in metres.", field=name))
    return np.ma.filled(values.astype(float), np.nan) * (1000 if in_km else 1)
