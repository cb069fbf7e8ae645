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
# In cells. It keeps rounding in the last digit from adding a row or a column.
_ALLOWANCE = 1e-6
# The cell size that a refusal advises leaves room for the part cells at the edges.
_ADVICE_MARGIN = 1.02


def lay_out(
    survey: Bounds, cell_size: float, extent: Bounds | None = None, memory_gb: float | None = None
) -> GridLayout:
    """Choose the cells of a north-up grid.

    Parameters
    ----------
    survey : (west, south, east, north)
        The stations' bounds, in metres.
    cell_size : float
        In metres.
    extent : (west, south, east, north), optional
        The area to cover, from its north-west corner. By default the grid covers the survey, with
        its edges on multiples of the cell size.
    memory_gb : float, optional
        See `memory_limit`.

    Returns
    -------
    GridLayout

    Raises
    ------
    InputError
        If the extent has no area or misses the survey, or the grid would not fit in memory.
    """
    require_finite(tr("The cell size"), cell_size, positive=True)
    west, south, east, north = extent or survey
    finite = all(map(math.isfinite, (west, south, east, north)))
    if not (finite and west < east and south < north):
        raise InputError(tr("The extent has no area. Give a rectangle, or leave it empty."))
    survey_west, survey_south, survey_east, survey_north = survey
    if west > survey_east or east < survey_west or south > survey_north or north < survey_south:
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
                least=round_step(_ADVICE_MARGIN * least, at_least=True),
            )
        )
    if extent is None:
        west = math.floor(west / cell_size + _ALLOWANCE) * cell_size
        north = math.ceil(north / cell_size - _ALLOWANCE) * cell_size
    rows = max(1, math.ceil((north - south) / cell_size - _ALLOWANCE))
    columns = max(1, math.ceil((east - west) / cell_size - _ALLOWANCE))
    return GridLayout(west=west, north=north, cell_size=cell_size, rows=rows, columns=columns)
