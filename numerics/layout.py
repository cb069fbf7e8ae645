"""Lay out the cells of a new grid."""

from __future__ import annotations

import math

from ..i18n import tr
from .data import GridLayout
from .errors import InputError, require_finite
from .memory import in_words, memory_limit
from .rounding import round_step

Bounds = tuple[float, float, float, float]

# The values, the masks made from them, and the writer's buffers.
_BYTES_PER_CELL = 24


def lay_out(
    survey: Bounds, cell_size: float, extent: Bounds | None = None, memory_gb: float | None = None
) -> GridLayout:
    """Cells over `extent` from its north-west corner, or else over the survey on round numbers."""
    require_finite(tr("The cell size"), cell_size, positive=True)
    west, south, east, north = extent or survey
    if not (all(map(math.isfinite, (west, south, east, north))) and west < east and south < north):
        raise InputError(tr("The extent has no area. Give a rectangle, or leave it empty."))
    if west > survey[2] or east < survey[0] or south > survey[3] or north < survey[1]:
        raise InputError(
            tr("The extent misses the survey. Check it and its CRS, or leave it empty.")
        )
    limit = memory_limit(memory_gb)
    cells = ((east - west) / cell_size + 1) * ((north - south) / cell_size + 1)
    if cells * _BYTES_PER_CELL > limit:
        least = math.sqrt((east - west) * (north - south) * _BYTES_PER_CELL / limit)
        raise InputError(
            tr(
                "A cell size of {size:g} m makes {cells:.2g} cells, which need {needed}; the "
                "limit is {limit}. Use a cell size of {least:g} m or more, or a smaller extent.",
                size=cell_size,
                cells=cells,
                needed=in_words(cells * _BYTES_PER_CELL),
                limit=in_words(limit),
                least=round_step(1.02 * least, at_least=True),
            )
        )
    if extent is None:
        west = math.floor(west / cell_size + 1e-6) * cell_size
        north = math.ceil(north / cell_size - 1e-6) * cell_size
    # The allowance keeps rounding in the last digit from adding a row or a column.
    rows, columns = (
        max(1, math.ceil(span / cell_size - 1e-6)) for span in (north - south, east - west)
    )
    return GridLayout(west, north, cell_size, rows, columns)
