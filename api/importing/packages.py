"""A GeoPackage's table as a survey."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ...formats.geopackage.reading import (
    NotPlainPoints,
    column_names,
    find_attributes,
    find_table,
    read_rows,
)
from ...formats.surveys.options import MOST_CELLS, MOST_LINES, too_large
from ...formats.surveys.reading import Survey
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress


def read_points(path: Path, name: str, crs: str, progress: Progress) -> Survey:
    try:
        table = find_attributes(path, name or None) or find_table(path, name or None)
        names, count = column_names(table)
        if count > MOST_LINES or count * len(names) > MOST_CELLS:
            raise too_large()
        places: list[np.ndarray] = [np.empty((0, 3))]
        cells: list[list[Any]] = [[] for _ in names]
        for rows in read_rows(table, names):
            progress(sum(map(len, places)) / count)
            places.append(rows.xyz)
            for column, values in zip(cells, rows.columns):
                column.extend(values)
    except NotPlainPoints:
        raise InputError(
            tr("The GeoPackage has no single table of points. Say in MEMBER which to read.")
        ) from None
    xyz = np.concatenate(places)
    points = xyz if np.isfinite(xyz[:, 2]).any() else xyz[:, :2]
    columns = dict(zip(names, map(_typed, cells)))
    facts = [(tr("Format"), "GeoPackage")]
    return Survey(points if table.geometry else None, crs or table.crs, columns, [], 0, facts)


def _typed(values: list[Any]) -> np.ndarray:
    kinds = set(map(type, values))
    numeric = kinds <= {int, float, type(None)}
    return np.array(values, int if kinds == {int} else float if numeric else object)
