"""A grid and its overviews, a row of tiles at a time."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...numerics.progress import Progress
from .band import NODATA, TILE

# Without overviews QGIS reads every cell to draw the whole grid. From so many cells that takes
# over a tenth of a second. Below it they would only add a third to the file.
LEAST_CELLS_FOR_OVERVIEWS = 25_000_000


def overview_factors(rows: int, columns: int) -> list[int]:
    """2, 4, 8 and so on, until the grid fits in one tile. A small grid has none."""
    factors: list[int] = []
    if rows * columns >= LEAST_CELLS_FOR_OVERVIEWS:
        while max(rows, columns) > TILE * 2 ** len(factors):
            factors.append(2 ** (len(factors) + 1))
    return factors


def tile_rows(
    values: np.ndarray, dtype: type, overviews: int, progress: Progress
) -> Iterator[tuple[int, int, np.ndarray]]:
    """Of bands (bands, rows, columns): each strip's level, first row, and cells ready to write.

    Level 0 is the grid. Each further one is half as fine, and waits for two strips of the last.
    """
    firsts = range(0, values.shape[1], TILE)
    waiting: list[list[np.ndarray]] = [[] for _ in range(overviews)]
    for number, first in enumerate(firsts):
        progress(number / len(firsts))
        strip: np.ndarray = np.array(values[:, first : first + TILE], dtype, order="C")
        strip[~np.isfinite(strip)] = NODATA
        yield 0, first, strip
        for level, halves in enumerate(waiting, 1):
            halves.append(_halved(strip))
            if len(halves) < 2 and first != firsts[-1]:
                break
            strip = np.concatenate(halves, axis=1)
            halves.clear()
            yield level, number // 2**level * TILE, strip


def _halved(strip: np.ndarray) -> np.ndarray:
    """The mean of the values in each square of four cells, and nodata where there is none."""
    known = strip != NODATA
    counts = _sums_of_four(known.view(np.uint8))
    sums = _sums_of_four(strip if known.all() else np.where(known, strip, 0))
    sums /= np.maximum(counts, 1)
    sums[counts == 0] = NODATA
    return sums


def _sums_of_four(cells: np.ndarray) -> np.ndarray:
    """An odd row or column at the end stands alone."""
    _, rows, columns = cells.shape
    pairs = cells[:, ::2].copy()
    pairs[:, : rows // 2] += cells[:, 1::2]
    sums = pairs[..., ::2].copy()
    sums[..., : columns // 2] += pairs[..., 1::2]
    return sums
