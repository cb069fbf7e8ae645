"""Grids and tables from files."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum
from pathlib import Path

import numpy as np

from ...formats.coordinates import as_wkt, choose_frame, labelled_frame
from ...formats.geopackage.reading import is_geopackage
from ...formats.grids import reading as grid_files
from ...formats.instruments.reading import Recording, read_instrument
from ...formats.provenance import read_provenance
from ...formats.rasters.lattice import Lattice
from ...formats.rasters.stored import StoredBand
from ...formats.surveys import options as survey_options
from ...formats.surveys import reading as survey_files
from ...i18n import grouped, tr
from ...numerics.errors import InputError, Warn
from ...numerics.progress import Progress
from ..data.grids import Grid
from ..data.tables import Table
from ..public import public
from ..support.cells import blank_placeholders
from ..support.run import Choice, Options, Run, Unpack
from ..support.times import HOUR, checked_offset
from .joining import distinct_files, joined, listed_files, naming, require_room
from .packages import read_points
from .roles import with_roles
from .tags import grid_of_band

_WIDTHS = re.compile(r"([1-9][0-9]{0,2}([\s,;]+|$)){2,}")
_MOST_HEADER_LINE = 1000
# How TIFF and netCDF files start. Other formats keep their tags in a sidecar.
_TAGGED_FORMATS = (b"II", b"MM", b"CDF", b"\x89HDF")


class Delimiter(IntEnum):
    AUTOMATIC = 0
    COMMA = 1
    SEMICOLON = 2
    TAB = 3
    BLANKS = 4
    BAR = 5


class Decimal(IntEnum):
    AUTOMATIC = 0
    POINT = 1
    COMMA = 2


@public
def read_survey(
    path: str | Path,
    crs: str = "",
    *,
    x_column: str = "",
    y_column: str = "",
    delimiter: Choice = "automatic",
    decimal: Choice = "automatic",
    widths: str | Sequence[int] = "",
    header_line: int | None = None,
    dummy: str = "",
    encoding: str = "",
    member: str = "",
    more_files: Sequence[str | Path] = (),
    utc_offset: float | None = None,
    value_column: str = "",
    height_column: str = "",
    line_column: str = "",
    time_column: str = "",
    unit: str = "",
    height_unit: str | None = None,
    **options: Unpack[Options],
) -> Table:
    """Read a table of readings: delimited or fixed-width text, Geosoft XYZ, UBC or a workbook.

    A GeoPackage of points, as Lodeline writes them, is read too; so are the files of gravimeters
    and magnetometers, IAGA-2002, ASEG-GDF2, MGD77 and netCDF points. The file's content decides.

    Parameters
    ----------
    path : str or Path
        The file. It may be packed by gzip, xz or zip.
    crs : str
        Of its coordinates. Empty means the one that it states.
    x_column, y_column : str
        A name, or a number from 1. Empty means found by name.
    delimiter : {"automatic", "comma", "semicolon", "tab", "blanks", "bar"}
        What lies between the values.
    decimal : {"automatic", "point", "comma"}
        The decimal mark.
    widths : str or list of int
        Of fixed columns that touch.
    header_line : int
        0 if there is no header.
    dummy : str
        More codes for no value, with spaces between them.
    encoding : str
        Of the text.
    member : str
        The sheet, the file in a ZIP or the table of a GeoPackage, if there are several.
    more_files : list of str or Path
        Read in the same way. Their rows follow, and the column `file` names each row's file.
    utc_offset : float
        Hours by which an instrument's clock was ahead of UTC. Empty means as its file says, or 0.
    value_column, height_column, line_column, time_column : str
        Recorded for later steps, which otherwise guess them. "-" means that there is none.
    unit, height_unit : str
        Of the values and of the heights, if the file does not state them. Nothing is converted.

    Returns
    -------
    Table
        With every column of the file. An instrument's `time` is datetime64, in UTC. Its `points`
        are None if it gives no coordinates.
    """
    run, path = Run("importsurvey", **options), Path(path)
    widths = widths if isinstance(widths, str) else " ".join(map(str, widths))
    if widths and not _WIDTHS.fullmatch(widths):
        raise InputError(
            tr("WIDTHS is “{value}”. Give whole numbers, such as 8 10 10 7.", value=widths)
        )
    settled = survey_options.ReadingOptions(
        crs=as_wkt(str(crs or "")),
        x_column=str(x_column),
        y_column=str(y_column),
        encoding=encoding,
        delimiter=("", ",", ";", "\t", " ", "|")[run.choice("delimiter", Delimiter, delimiter)],
        decimal=("", ".", ",")[run.choice("decimal", Decimal, decimal)],
        widths=tuple(map(int, re.findall(r"\d+", widths))),
        header_line=run.whole("header_line", header_line, 0, _MOST_HEADER_LINE),
        dummy=str(dummy),
        member=member,
    )
    hours = None if utc_offset is None else checked_offset(utc_offset, run) / HOUR
    paths = distinct_files([path, *listed_files(more_files)], run)
    run.settings["file"] = ", ".join(each.name for each in paths)
    tables: list[Table] = []
    for done, each in enumerate(paths):
        run.tell(tr("File"), each.name)
        reading = run.step(done / len(paths), (done + 1) / len(paths), tr("Reading the file"))
        with naming(each if len(paths) > 1 else None, run) as warn:
            tables.append(_read_one(each, settled, hours, run, reading, warn))
        require_room(tables)
    table = joined(tables, paths, run) if len(paths) > 1 else tables[0]
    said = {
        "value": value_column,
        "height": height_column,
        "line": line_column,
        "time": time_column,
    }
    table = with_roles(table, said, unit, height_unit, run)
    return replace(table, steps=(*table.steps, run.record()))


def offset_not_used() -> str:
    return tr("UTC_OFFSET is for instruments' own files. This table's times are left as they are.")


def _read_one(
    path: Path,
    settled: survey_options.ReadingOptions,
    hours: float | None,
    run: Run,
    reading: Progress,
    warn: Warn,
) -> Table:
    survey: survey_files.Survey | Recording
    known = read_provenance(path, settled.member or None)
    units = dict(known.units)
    if is_geopackage(path):
        survey = read_points(path, settled.member, settled.crs, reading)
    elif recording := read_instrument(path, settled, hours, reading, warn):
        survey, units = recording, recording.units
        # A later step that compares two clocks can then tell a stated zone from a guess.
        if recording.utc_offset is not None and np.isnan(recording.utc_offset):
            run.settings["zone_assumed"] = True
        elif recording.utc_offset:
            run.settings["utc_offset"] = recording.utc_offset
    else:
        survey = survey_files.read_survey(path, settled, reading, warn)
        units = {**survey.units, **units}
    if hours and not any(values.dtype.kind == "M" for values in survey.columns.values()):
        warn(offset_not_used())
    for fact in (*survey.facts, (tr("CRS"), labelled_frame(survey.crs).name or tr("none"))):
        run.tell(*fact)
    return Table(
        survey.points,
        survey.columns,
        crs=survey.crs,
        name=path.name.partition(".")[0] or path.name,
        units={name: unit for name, unit in units.items() if name in survey.columns},
        steps=known.steps,
        skipped=survey.skipped,
    )


@public
def read_grid(
    path: str | Path,
    crs: str = "",
    *,
    unit: str = "",
    variable: str = "",
    **options: Unpack[Options],
) -> Grid:
    """Read a Geosoft, Surfer, GXF, ER Mapper, ZMap, netCDF, GMT, ICGEM, XYZ, Esri or TIFF grid.

    The file's content decides. Dummies become NaN, and nodes the centres of the cells. A grid that
    Lodeline wrote comes back with its unit, kind, height and steps.

    Parameters
    ----------
    path : str or Path
        The file, with any sidecars beside it.
    crs, unit : str
        Empty means what the file states. Nothing is reprojected or converted.
    variable : str
        The grid of a netCDF file, or the column of a table of nodes, if there are several.

    Returns
    -------
    Grid
        North up, unless the file is rotated.
    """
    run, path = Run("importgrid", **options), Path(path)
    run.settings["file"] = path.name
    run.tell(tr("File"), path.name)
    reading = run.step(0, 1, tr("Reading the file"))
    crs = as_wkt(str(crs or ""))
    found = grid_files.read_grid(path, variable, run.memory_gb, reading, crs=crs, warn=run.warn)
    blank_placeholders(found.values, run)
    count, rows, columns = found.values.shape
    lattice = Lattice(rows, columns, found.transform, crs or found.crs)
    _check_crs(lattice, found.crs, run)
    run.tell(tr("Format"), found.form)
    run.tell(tr("Grid"), tr("{columns:,} columns, {rows:,} rows", columns=columns, rows=rows))
    run.tell(tr("CRS"), labelled_frame(lattice.crs).name or tr("none"))
    run.tell(tr("Cells with no value"), grouped(np.count_nonzero(np.isnan(found.values))))

    values = found.values if count > 1 else found.values[0]
    known = _own_description(path) or Grid(lattice, values, unit=found.unit, height=found.height)
    grid = replace(
        known,
        layout=lattice,
        values=values,
        crs=lattice.crs,
        name=path.stem,
        steps=(*known.steps, run.record()),
        bands=tuple(f"{path.stem} {number}" for number in range(1, count + 1) if count > 1),
    )
    return grid.with_unit(unit) if unit else grid


@public
def open_grid(path: str | Path, band: int = 1, crs: str = "") -> Grid:
    """Open a band of any raster that GDAL reads, and leave its values in the file.

    A method reads them when it has checked their size. Of a DEM it reads only the part that it
    needs, so the file may be larger than memory. `crs` replaces the file's own.
    """
    return grid_of_band(StoredBand(str(path), band), crs, Path(path).stem)


def _own_description(path: Path) -> Grid | None:
    """What the tags say, if Lodeline wrote the file."""
    with path.open("rb") as file:
        tagged = file.read(4).startswith(_TAGGED_FORMATS) or Path(f"{path}.aux.xml").is_file()
    try:
        grid = open_grid(path) if tagged else None
    except InputError:  # a format that only Lodeline reads
        return None
    return grid if grid and grid.steps else None


def _check_crs(lattice: Lattice, stated_crs: str, run: Run) -> None:
    stated, used = labelled_frame(stated_crs).name, labelled_frame(lattice.crs).name
    if not lattice.crs:
        run.warn(
            tr("The file does not say its CRS, so the layer has none. Set CRS to give it one.")
        )
    elif stated != used:
        if stated:
            run.warn(
                tr(
                    "The file says {stated}, but is labelled {used} as you asked. Nothing is "
                    "reprojected.",
                    stated=stated,
                    used=used,
                )
            )
        # This refuses a CRS in which the coordinates are impossible.
        middle = lattice.at(np.array([lattice.rows / 2]), np.array([lattice.columns / 2]))
        choose_frame(*middle, lattice.crs, warn=lambda _: None)
