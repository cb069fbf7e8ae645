"""A look at the start of a file: its first rows, and what an import would make of them."""

from __future__ import annotations

import itertools
import re
import tempfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...formats.grids.geosoft import Header, read_sidecars
from ...formats.grids.headers import prj_crs
from ...formats.recognising import GEOSOFT, NETCDF, Recognised, grid_start, recognise
from ...formats.shortening import shortened
from ...formats.surveys.layout import TOP_LINES, Layout, find_layout
from ...formats.surveys.opening import opened
from ...formats.surveys.options import ReadingOptions
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, silent
from ..data.guessing import FirstRows
from ..data.tables import Table
from .reading import read_grid, read_survey

SHOWN_ROWS = 50
_SHOWN_NODES = 20  # of a grid's row
_MOST_GRID_BYTES = 5_000_000  # read in about a second, even as text
_GRID_SETTINGS = ("crs", "variable")
_DELIMITERS = ("", ",", ";", "\t", " ", "|")  # as the options of DELIMITER


@dataclass(frozen=True, eq=False)
class FilePreview:
    is_grid: bool
    rows: FirstRows = field(default_factory=lambda: FirstRows({}))  # of a grid, its middle
    form: str = ""
    size: str = ""  # in words
    axes: tuple[str, ...] = ()  # the columns of X and Y
    crs: str = ""
    lacks_crs: bool = False  # it has places, and is known not to say where on Earth they are
    corner: tuple[float, float] | None = None  # X and Y of the first point or cell
    unit: str = ""  # that a grid states
    warnings: Sequence[str] = ()
    fault: str = ""  # why it cannot be imported with these settings


def preview_file(
    path: Path,
    settings: Mapping[str, Any],
    as_grid: bool | None = None,
    progress: Progress = silent,
    patient: bool = False,
) -> FilePreview:
    """`settings` are keywords of `read_survey` or `read_grid`; `as_grid` overrules the content.

    A large grid is read only if `patient`, and even so not if its header tells its CRS.
    """
    known = recognise(path)
    if as_grid is None and known and known.form == NETCDF:
        points = _survey(path, settings, progress)
        if not points.fault:
            return points
    if not (bool(known and known.is_grid) if as_grid is None else as_grid):
        return _survey(path, settings, progress)
    own = {name: settings[name] for name in _GRID_SETTINGS if name in settings}
    try:
        if known and known.is_grid and path.stat().st_size > _MOST_GRID_BYTES:
            if known.form == GEOSOFT:
                return _geosoft_header(path, own.get("crs", ""))
            if not patient:
                return _unread_grid(known, own.get("crs", ""))
        elif path.is_file() and path.stat().st_size > _MOST_GRID_BYTES and not patient:
            return _unread_grid(Recognised("XYZ", True), own.get("crs", ""))
        return _grid(path, own, progress)
    except InputError as error:
        return FilePreview(True, form=known.form if known else "", fault=str(error))


def _survey(path: Path, settings: Mapping[str, Any], progress: Progress) -> FilePreview:
    given = {name: value for name, value in settings.items() if name != "variable"}
    options = ReadingOptions(
        delimiter=_DELIMITERS[given.get("delimiter", 0)],
        widths=tuple(int(each) for each in re.findall(r"[1-9]\d{0,2}", given.get("widths", ""))),
        header_line=given.get("header_line"),
        encoding=given.get("encoding", ""),
        member=given.get("member", ""),
    )
    with tempfile.TemporaryDirectory() as folder:
        start = path
        try:
            start, form = shortened(path, Path(folder), options, progress)
            # A UBC file is refused unless it has as many rows as it says.
            if start != path and (top := _layout(start, options)) and top[0].promised:
                start = path
            table = read_survey(start, **given, progress=progress, warn=lambda _: None)
        except InputError as error:
            fault = str(error).replace(str(start), str(path))
            return FilePreview(False, _unparsed(start, options), fault=fault)
    found = _of_table(table, start == path)
    return replace(found, form=form or found.form)


def _of_table(table: Table, is_whole: bool) -> FilePreview:
    record = table.steps[-1]
    facts, places = dict(record.facts), table.xyz[:, :2]
    axes = _axes(list(table.columns), facts.get(tr("Coordinates"), ""))
    places = places[np.isfinite(places).all(axis=1)]
    size = tr("{count:,} rows", count=len(table))
    return FilePreview(
        False,
        table.first_rows(),
        form=facts.get(tr("Format"), ""),
        size=size if is_whole else tr("only its start was read"),
        axes=axes,
        crs=table.crs,
        lacks_crs=bool(len(places)) and not table.crs and len(axes) != 1,
        corner=(places[0, 0], places[0, 1]) if len(places) else None,
        warnings=record.warnings,
    )


def _axes(names: Sequence[str], told: str) -> tuple[str, ...]:
    """From the log's words for them."""
    for name in names:
        if told.startswith(f"{name}, ") and (other := told[len(name) + 2 :]) in names:
            return name, other
        if told == tr("a profile along “{field}”", field=name):
            return (name,)
    return ()


def _layout(path: Path, options: ReadingOptions) -> tuple[Layout, list[str]] | None:
    """And the first lines."""
    with suppress(InputError), opened(path, options, silent, lambda _: None) as file:
        top = list(itertools.islice(file.lines, TOP_LINES))
        as_sheet = replace(options, delimiter="\t", widths=())
        return find_layout(top, as_sheet if file.from_cells else options), top
    return None


def _unparsed(path: Path, options: ReadingOptions) -> FirstRows:
    """The cells as text, so that the user can say which are the coordinates."""
    if not (found := _layout(path, options)):
        return FirstRows({})
    layout, top = found
    lines = [line.rstrip("\n") for line in top[layout.first :] if line.strip()][:SHOWN_ROWS]
    rows = [layout.splitter.cells(line)[layout.margin :] for line in lines]
    return FirstRows(
        {
            name.strip() or f"column_{place + 1}": ["".join(row[place : place + 1]) for row in rows]
            for place, name in enumerate(layout.names)
        }
    )


def _grid(path: Path, settings: Mapping[str, Any], progress: Progress) -> FilePreview:
    grid = read_grid(path, **settings, progress=progress, warn=lambda _: None)
    record, lattice = grid.steps[-1], grid.lattice
    values = np.reshape(grid.values, (-1, lattice.rows, lattice.columns))[0]
    # A survey seldom fills its grid's corners.
    top, left = (
        max(0, (lattice.rows - SHOWN_ROWS) // 2),
        max(0, (lattice.columns - _SHOWN_NODES) // 2),
    )
    middle = values[top : top + SHOWN_ROWS, left : left + _SHOWN_NODES]
    x, y = lattice.at(np.zeros(1), np.zeros(1))
    return FilePreview(
        True,
        FirstRows({str(left + n + 1): cells.tolist() for n, cells in enumerate(middle.T)}),
        form=dict(record.facts).get(tr("Format"), ""),
        size=_grid_size(lattice.columns, lattice.rows),
        crs=grid.crs,
        lacks_crs=not grid.crs,
        corner=(float(x[0]), float(y[0])),
        unit=grid.unit,
        warnings=record.warnings,
    )


def _geosoft_header(path: Path, given_crs: str) -> FilePreview:
    header = Header.of(grid_start(path))
    if header is None:  # the file has just changed
        return _unread_grid(Recognised(GEOSOFT, True), given_crs)
    stated, unit = read_sidecars(path)
    crs = given_crs or stated or prj_crs(path)
    return FilePreview(
        True,
        form=GEOSOFT,
        size=_grid_size(*(header.length, header.vectors)[:: header.order]),
        crs=crs,
        lacks_crs=not crs,
        corner=(header.x, header.y),
        unit=unit,
    )


def _unread_grid(known: Recognised, given_crs: str) -> FilePreview:
    size = tr("too large to show; any CRS that it states is read on import")
    return FilePreview(True, form=known.form, size=size, crs=given_crs)


def _grid_size(columns: int, rows: int) -> str:
    return tr("{columns:,} columns, {rows:,} rows", columns=columns, rows=rows)
