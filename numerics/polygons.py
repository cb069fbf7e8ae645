"""Polygons and lines in the plane: what lies inside the one, and along the other."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from .progress import Progress, silent

Polygon = Sequence[np.ndarray]  # the outline and any holes, each (n, 2) or wider

# Bounds the memory when a line is far longer than the spacing.
_MOST_STEPS = 1e6


def inside(
    polygons: Sequence[Polygon], x: np.ndarray, y: np.ndarray, progress: Progress = silent
) -> np.ndarray:
    """Which points lie in any polygon, by the even-odd rule.

    Parameters
    ----------
    polygons : sequence of Polygon
        Each is its outline and then its holes, as x and y. Rings need not be closed.
    x, y : ndarray, shape (n,)
        In the polygons' coordinates.

    Returns
    -------
    ndarray of bool, shape (n,)
    """
    # With the points in order of y, an edge meets only a run of them.
    order = np.argsort(y, kind="stable")
    x, y = x[order], y[order]
    found = np.zeros(len(x), bool)
    for done, rings in enumerate(polygons):
        outline = rings[0]
        first, last = np.searchsorted(y, [outline[:, 1].min(), outline[:, 1].max()])
        odd = np.zeros(last - first, bool)
        for (x0, y0), (x1, y1) in _edges(rings):
            progress(done / len(polygons))
            start, stop = np.clip(np.searchsorted(y, sorted((y0, y1))), first, last)
            if start < stop:
                crossing = x0 + (y[start:stop] - y0) * ((x1 - x0) / (y1 - y0))
                odd[start - first : stop - first] ^= x[start:stop] < crossing
        found[order[first:last]] |= odd
    return found


def cells_inside(
    polygons: Sequence[Polygon], shape: tuple[int, ...], progress: Progress = silent
) -> np.ndarray:
    """Which cells of a grid have their centres in any polygon, by the even-odd rule.

    Parameters
    ----------
    polygons : sequence of Polygon
        With rings (n, 2) of rows and columns, whole numbers being cell centres.
    shape : (int, int)
        The grid's rows and columns.

    Returns
    -------
    ndarray of bool, of that shape
    """
    mask = np.zeros(shape, bool)
    for done, rings in enumerate(polygons):
        progress(done / len(polygons))
        outline = rings[0]
        top, left = np.clip(np.ceil(outline.min(axis=0)), 0, shape).astype(int)
        bottom, right = np.clip(np.ceil(outline.max(axis=0)), 0, shape).astype(int)
        # Each edge marks where it crosses each row, and the marks are counted along the row.
        marks = np.zeros((bottom - top, right - left + 1), np.uint8)
        for (row0, column0), (row1, column1) in _edges(rings):
            start, stop = np.clip(np.ceil(sorted((row0, row1))), top, bottom).astype(int)
            if start < stop:
                rows = np.arange(start, stop)
                crossing = column0 + (rows - row0) * (column1 - column0) / (row1 - row0)
                columns = np.clip(np.ceil(crossing), left, right).astype(int)
                marks[rows - top, columns - left] ^= 1
        odd = np.bitwise_xor.accumulate(marks, axis=1)[:, :-1]
        mask[top:bottom, left:right] |= odd.astype(bool)
    return mask


def _edges(rings: Polygon) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    for ring in rings:
        yield from zip(ring[:, :2], np.roll(ring[:, :2], 1, axis=0))


def length_of(line: np.ndarray) -> float:
    """The length in plan of a line with vertices (n, 2) or wider, in their unit."""
    return float(_segment_lengths(line).sum())


def along(line: np.ndarray, spacing: float) -> np.ndarray:
    """Points at even steps from one end of a line to the other.

    Parameters
    ----------
    line : ndarray, shape (vertices, 2) or wider
    spacing : float
        The longest step, in the vertices' unit, unless that would make over a million.

    Returns
    -------
    ndarray, shape (n, 2)
    """
    travelled = np.append(0, np.cumsum(_segment_lengths(line)))
    steps = int(min(np.ceil(travelled[-1] / spacing), _MOST_STEPS))
    stops = np.linspace(0, travelled[-1], steps + 1)
    return np.column_stack([np.interp(stops, travelled, axis) for axis in line.T[:2]])


def _segment_lengths(line: np.ndarray) -> np.ndarray:
    return np.hypot(*np.diff(line[:, :2], axis=0).T)
