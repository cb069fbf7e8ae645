"""A grid as a table with a row for each node: XYZ columns, and ICGEM's .gdf."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError, Warn
from ...numerics.memory import require_room_for_cells
from ...numerics.progress import Progress
from ..stated_units import FIELD_UNITS, METRES_IN, unit_in_name
from ..surveys.options import ReadingOptions
from ..surveys.reading import Survey, read_survey
from .headers import numbers_in
from .imported import BYTES_PER_CELL, Imported, damaged, node_transform, top_of

# Of a step. Coordinates that were printed with few decimals are this far off their nodes.
_ROUNDING = 0.05
# Blank nodes may be left out. With fewer than this share, the rows are a survey and no grid.
_LEAST_FILLED = 0.2
_BYTES_IN_A_ROW, _MEMORY_FOR_A_ROW = 25, 200  # about, for three columns


def read_node_table(
    path: Path, variable: str, crs: str, gigabytes: float | None, progress: Progress, warn: Warn
) -> Imported:
    require_room_for_cells(path.stat().st_size // _BYTES_IN_A_ROW, _MEMORY_FOR_A_ROW, gigabytes)
    notes: list[str] = []  # held until the file has proved to be a grid
    try:
        options = ReadingOptions(crs=crs, tells_guesses=False)
        survey = read_survey(path, options, progress, notes.append)
    except InputError as error:
        raise InputError(
            tr(
                "This is no known kind of grid, and it failed as a table of nodes. Save it as the "
                "columns x, y and value, or try “Import a survey”, which says: {reason}",
                reason=error,
            )
        ) from None
    if survey.points is None or len(survey.axes) < 2:
        raise _not_a_grid()
    header = _icgem_header(path)
    column, west, across = _nodes(survey.points[:, 0])
    row, south, up = _nodes(survey.points[:, 1])
    rows, columns = int(row.max()) + 1, int(column.max()) + 1
    if len(row) < _LEAST_FILLED * rows * columns:
        raise _not_a_grid()
    if len(row) != numbers_in(header.get("number_of_gridpoints", str(len(row))), 1)[0]:
        raise damaged(tr("it has not as many nodes as its header says"))
    require_room_for_cells(rows * columns, BYTES_PER_CELL, gigabytes)
    for note in notes:
        warn(note)
    name = _value_column(survey, variable, bool(header))

    given, nodes = (
        np.ma.filled(survey.columns[name].astype(float), np.nan),
        (rows - 1 - row, column),
    )
    values, listed = np.full((rows, columns), np.nan), np.zeros((rows, columns), bool)
    values[nodes], listed[nodes] = given, True
    if not np.array_equal(values[nodes], given, equal_nan=True):
        raise InputError(
            tr("Some nodes have several values. Keep one row for each, or use “Import a survey”.")
        )
    if missing := listed.size - np.count_nonzero(listed):
        warn(
            tr(
                "{count:,} nodes have no row, and are nodata. If the grid should be full, the file "
                "is cut short.",
                count=missing,
            )
        )
    return Imported(
        values[None],
        node_transform((west, south), across, up, rows),
        survey.crs if header.get("body", "earth").lower() == "earth" else "",
        survey.units.get(name) or unit_in_name(name, (*FIELD_UNITS, *METRES_IN)),
        "ICGEM" if header else tr("XYZ columns, “{field}”", field=name),
        height=_icgem_height(header, survey),
    )


def _icgem_header(path: Path) -> dict[str, str]:
    head, ended, _ = top_of(path).partition("end_of_head")
    return dict(re.findall(r"(\w+)[ \t]+(\S+)[^\r\n]*", head)) if ended else {}


def _icgem_height(header: dict[str, str], survey: Survey) -> float | None:
    """With a column of heights, the nodes lie on the ground and not on a level."""
    is_level = "height_over_ell" in header and len(survey.columns) == len(survey.axes) + 1
    return numbers_in(header["height_over_ell"], 1)[0] if is_level else None


def _value_column(survey: Survey, wanted: str, is_icgem: bool) -> str:
    others = [name for name in survey.columns if name not in survey.axes]
    numeric = [name for name in others if survey.columns[name].dtype != object]
    # Geosoft's Line records come as columns too.
    if "line_type" in others:
        numeric = [name for name in numeric if name != "line"]
    if not numeric:
        raise InputError(
            tr("No column beside the coordinates holds only numbers. Mend it, or add one.")
        )
    chosen = [name for name in numeric if wanted.casefold() in ("", name.casefold())]
    if len(chosen) != 1 and not (chosen and is_icgem):
        raise InputError(
            tr("Say in VARIABLE which grid to read: {names}.", names=", ".join(numeric))
        )
    return chosen[-1]


def _nodes(places: np.ndarray) -> tuple[np.ndarray, float, float]:
    """Along one axis: the node of each place, the first node, and the step."""
    distinct, which = np.unique(places, return_inverse=True)
    if len(distinct) < 2:
        raise _not_a_grid()
    gaps = np.diff(distinct)
    # A node may be printed in two ways, so the least gap need not be the step.
    for least in (0, _ROUNDING * gaps.max()):
        real = gaps[gaps > least]
        step = real[real < (1 + 4 * _ROUNDING) * real.min()].mean()
        if distinct[-1] - distinct[0] > step * len(places):
            continue
        node = np.append(0, np.cumsum(np.rint(gaps / step)))
        step = (distinct[-1] - distinct[0]) / node[-1]
        if np.abs(distinct - distinct[0] - node * step).max() <= _ROUNDING * step:
            return node.astype(int)[which], float(distinct[0]), float(step)
    raise _not_a_grid()


def _not_a_grid() -> InputError:
    return InputError(
        tr(
            "The rows are not the nodes of an evenly spaced grid along X and Y. Use “Import a "
            "survey”, and then “Gridding by equivalent sources”."
        )
    )
