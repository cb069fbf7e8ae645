"""Which points lie inside polygons."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .progress import Progress, silent

Polygon = Sequence[np.ndarray]  # the outline and any holes, each (n, 2) or wider


def inside(
    polygons: Sequence[Polygon], x: np.ndarray, y: np.ndarray, progress: Progress = silent
) -> np.ndarray:
    """By counting crossings. With the points in order of y, an edge meets only a run of them."""
    order = np.argsort(y, kind="stable")
    x, y, found = x[order], y[order], np.zeros(len(x), bool)
    for done, rings in enumerate(polygons):
        first, last = np.searchsorted(y, [rings[0][:, 1].min(), rings[0][:, 1].max()])
        odd = np.zeros(last - first, bool)
        for ring in rings:
            for (ax, ay), (bx, by) in zip(ring[:, :2], np.roll(ring[:, :2], 1, axis=0)):
                progress(done / len(polygons))
                start, stop = np.clip(np.searchsorted(y, sorted((ay, by))), first, last)
                if start < stop:
                    edge = ax + (y[start:stop] - ay) * ((bx - ax) / (by - ay))
                    odd[start - first : stop - first] ^= x[start:stop] < edge
        found[order[first:last]] |= odd
    return found


def cells_inside(
    polygons: Sequence[Polygon], shape: tuple[int, ...], progress: Progress = silent
) -> np.ndarray:
    """For polygons in rows and columns."""
    mask = np.zeros(shape, bool)
    for done, rings in enumerate(polygons):
        progress(done / len(polygons))
        low = np.clip(np.ceil(rings[0].min(axis=0)), 0, shape).astype(int)
        high = np.clip(np.ceil(rings[0].max(axis=0)), 0, shape).astype(int)
        # Each edge marks where it crosses each row, and the marks are counted along the row.
        marks = np.zeros(high - low + (0, 1), np.uint8)
        for ring in rings:
            for (ar, ac), (br, bc) in zip(ring, np.roll(ring, 1, axis=0)):
                rows = np.arange(*np.clip(np.ceil(sorted((ar, br))), low[0], high[0]).astype(int))
                if len(rows):
                    columns = np.clip(
                        np.ceil(ac + (rows - ar) * (bc - ac) / (br - ar)), low[1], high[1]
                    )
                    marks[rows - low[0], columns.astype(int) - low[1]] ^= 1
        odd = np.bitwise_xor.accumulate(marks, axis=1)[:, :-1]
        mask[low[0] : high[0], low[1] : high[1]] |= odd.astype(bool)
    return mask


def length_of(line: np.ndarray) -> float:
    return float(np.hypot(*np.diff(line[:, :2], axis=0).T).sum())


def along(line: np.ndarray, spacing: float) -> np.ndarray:
    """Points (n, 2) at even steps of at most `spacing`, from one end to the other."""
    travelled = np.append(0, np.cumsum(np.hypot(*np.diff(line[:, :2], axis=0).T)))
    stops = np.linspace(0, travelled[-1], int(min(np.ceil(travelled[-1] / spacing), 1e6)) + 1)
    return np.column_stack([np.interp(stops, travelled, axis) for axis in line.T[:2]])
