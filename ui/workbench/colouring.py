"""A grid in the map's colours, as plain bytes that a widget can draw."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...numerics.data import PlaneGrid
from ...reports.palette import ANOMALY, equal_area_breaks


@dataclass(frozen=True)
class Picture:
    rgba: bytes
    rows: int
    columns: int
    # East and north, in metres, of the first cell's outer corner and of a step along each axis.
    corner: list[float]
    next_column: list[float]
    next_row: list[float]
    breaks: tuple[float, ...]


def listed(values: np.ndarray) -> Any:
    """As plain lists, for Qt. NumPy's stubs cannot tell how deep they nest."""
    return values.tolist()


def rgb(colours: list[str] | tuple[str, ...]) -> np.ndarray:
    return np.array([list(bytes.fromhex(colour[1:])) for colour in colours])


def picture_of(grid: PlaneGrid, values: np.ndarray) -> Picture:
    breaks, known = equal_area_breaks(values), np.isfinite(values)
    channels = [np.interp(np.nan_to_num(values), breaks, each) for each in rgb(ANOMALY).T]
    rgba = np.dstack([*channels, 255 * known]).astype(np.uint8)
    corner = np.array(grid.origin) - grid.basis.sum(axis=0) / 2
    next_row, next_column = listed(grid.basis)
    rows, columns = values.shape
    return Picture(rgba.tobytes(), rows, columns, listed(corner), next_column, next_row, breaks)
