"""Read a survey table whole: its points, its columns, and what was passed over."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError, Warn, python_warning
from ...numerics.progress import Progress, portion, silent
from ..geopackage.writing import unused_name
from ..stated_units import known_unit, unit_in_remarks
from .headings import warn_of_headings
from .layout import TOP_LINES, Layout, find_layout
from .line_numbers import listed
from .names import columns_of
from .opening import opened
from .options import ReadingOptions
from .places import Axes, choose_axes, choose_crs, has_no_places
from .points import compare_with_degrees, likely_crs, plan_of, rows_without_fix
from .rows import Gathered, gather
from .values import column_values, record_values

_NO_OPTIONS = ReadingOptions()


@dataclass(frozen=True, eq=False)
class Survey:
    points: np.ndarray | None  # X and Y in `crs`; with Z, if the format defines it
    crs: str
    columns: dict[str, np.ndarray]  # integers (masked where null), floats, or objects for text
    heights: list[str]  # the columns whose names suggest heights
    skipped: int
    facts: list[tuple[str, str]]
    units: dict[str, str] = field(default_factory=dict)  # that the header states
    axes: tuple[str, ...] = ()  # the columns of X and Y


def read_survey(
    path: str | Path,
    options: ReadingOptions = _NO_OPTIONS,
    progress: Progress = silent,
    warn: Warn = python_warning,
) -> Survey:
    reading = portion(progress, 0, 0.6)
    with opened(Path(path), options, reading, warn) as file:
        top = list(itertools.islice(file.lines, TOP_LINES))
        layout = find_layout(
            top, replace(options, delimiter="\t", widths=()) if file.from_cells else options
        )
        names = _distinct(layout.names)
        axes = None if has_no_places(names, options) else choose_axes(names, options)
        rows = gather(
            itertools.chain(top, file.lines), layout, file.count, file.from_cells, reading
        )
    lines = np.concatenate([np.empty(0, int), *rows.lines])
    _check_count(layout, len(lines), rows.misshapen)
    placing = [] if axes is None else [index for index in (axes.x, axes.y) if index is not None]
    typing = partial(column_values, names, rows, layout=layout, placing=placing, options=options)
    values, notes = typing(lines, progress=portion(progress, 0.6, 1))
    units = (layout.units + [""] * len(names))[: len(names)]
    units = [unit or unit_in_remarks(name, layout.remarks) for name, unit in zip(names, units)]
    _warn_of_lines(rows, lines, warn)

    points, crs, placed = None, "", np.ones(len(lines), bool)
    if axes is not None:
        if options.tells_guesses:
            _warn_of_guesses(axes, names, layout, options, warn)
        x_name = names[axes.x]
        said = f"{layout.remarks}\n{x_name}" if layout.remarks.count("\n") else x_name
        plan = plan_of(axes, names, values, units, likely_crs(said, options), warn)
        in_degrees = axes.in_degrees or any(mark in rows.columns[axes.x][0] for mark in "°º'′")
        placed = _placed(plan, axes, in_degrees, lines, warn)
        # Typed again, since a repeated header or a footer would have made every column text.
        if not placed.all():
            rows.keep(placed)
            plan, lines = plan[placed], lines[placed]
            values, notes = typing(lines, progress=lambda _: progress(1))
        if axes.y is not None:
            crs = choose_crs(plan, in_degrees, said, options, warn)
        if options.crs and not (in_degrees or options.x_column or options.y_column):
            compare_with_degrees(plan, axes, names, values, crs, warn)
        points = plan
        if layout.promised is not None and len(names) > 2 and values[2].dtype != object:
            points = np.column_stack([plan, np.ma.filled(values[2].astype(float), np.nan)])
    else:
        warn(
            tr(
                "No columns are named as coordinates, so this is a table with no points. If it "
                "has them, set X_COLUMN and Y_COLUMN."
            )
        )
    for note in notes:
        warn(note)
    columns = dict(zip(names, values))
    for name, changes in rows.records.items():
        starts, texts = zip((0, ""), *changes)
        held = record_values(texts)[np.searchsorted(starts, lines) - 1]
        columns[unused_name(name, {each.lower() for each in columns})] = held

    skipped = len(rows.misshapen) + len(rows.summaries) + int((~placed).sum())
    shown = [names[index] for index in placing]
    titles = [
        f"{name} ({unit.strip('()[]')})" if unit.strip("-") else name
        for name, unit in itertools.zip_longest(columns, units, fillvalue="")
    ]
    where = tr("a profile along “{field}”", field=shown[0]) if len(shown) == 1 else ", ".join(shown)
    facts = [
        (tr("Format"), file.form if file.from_cells else f"{file.form}, {_described(layout)}"),
        (tr("Coordinates"), where or tr("none")),
        (tr("Columns"), ", ".join(titles)),
        (tr("Points"), tr("{used:,} used, {skipped:,} skipped", used=len(lines), skipped=skipped)),
    ]
    heights = [names[index] for index in columns_of("height", names)]
    known = {name: unit for name, unit in zip(names, map(known_unit, units)) if unit}
    return Survey(points, crs, columns, heights, skipped, facts, known, tuple(shown))


def _placed(
    plan: np.ndarray, axes: Axes, in_degrees: bool, lines: np.ndarray, warn: Warn
) -> np.ndarray:
    placed = np.isfinite(plan).all(axis=1)
    if placed.sum() < len(lines) / 2:
        raise InputError(
            tr(
                "Most rows have no coordinates, as on lines {lines}. Check X_COLUMN, Y_COLUMN and "
                "DECIMAL.",
                lines=listed(lines[~placed]),
            )
        )
    if not placed.all():
        warn(
            tr(
                "Skipped {count:,} rows with no coordinates, on lines {lines}.",
                count=int((~placed).sum()),
                lines=listed(lines[~placed]),
            )
        )
    if axes.y is not None and (unfixed := rows_without_fix(plan, in_degrees)).any():
        warn(
            tr(
                "Skipped {count:,} rows with no fix, at (0, 0) and far from the rest: lines "
                "{lines}.",
                count=int(unfixed.sum()),
                lines=listed(lines[unfixed]),
            )
        )
        placed &= ~unfixed
    return placed


def _warn_of_guesses(
    axes: Axes, names: Sequence[str], layout: Layout, options: ReadingOptions, warn: Warn
) -> None:
    if not layout.named and not options.x_column:
        warn(
            tr(
                "The file has no header. Its first two columns are taken as “{first}” and "
                "“{second}”; X_COLUMN and Y_COLUMN take numbers too.",
                first=names[0],
                second=names[1],
            )
        )
    elif axes.y is None and len(names) > 2 and axes.x not in columns_of("distance", names):
        warn(
            tr(
                "No column is named as Y, so this is a profile along “{field}”. If it is a map, "
                "set Y_COLUMN.",
                field=names[axes.x],
            )
        )


def _warn_of_lines(rows: Gathered, lines: np.ndarray, warn: Warn) -> None:
    if rows.misshapen:
        warn(
            tr(
                "Skipped {count:,} lines that are not rows of {width} values: {lines}.",
                count=len(rows.misshapen),
                width=len(rows.columns),
                lines=listed(rows.misshapen),
            )
        )
    warn_of_headings(rows.lost_headings, warn)
    if rows.summaries:
        warn(tr("Skipped the totals on lines {lines}.", lines=listed(rows.summaries)))
    if rows.unended == lines[-1] and _looks_cut(rows.columns[-1]):
        warn(
            tr(
                "The last value, on line {line}, is shorter than the others. The file may be cut "
                "short.",
                line=rows.unended,
            )
        )


def _distinct(names: Sequence[str]) -> list[str]:
    found: list[str] = []
    for place, name in enumerate(names, 1):
        tidy = " ".join(name.replace("\ufeff", "").split())[:200] or f"column_{place}"
        found.append(unused_name(tidy, {each.lower() for each in found}))
    return found


def _check_count(layout: Layout, count: int, misshapen: list[int]) -> None:
    if layout.promised not in (None, count):
        raise InputError(
            tr(
                "The file says that it has {promised:,} rows, but has {count:,} whole ones. Get a "
                "whole copy, or mend the count.",
                promised=layout.promised,
                count=count,
            )
        )
    if not count or len(misshapen) > max(count, 20):
        raise InputError(
            tr(
                "Most lines do not have {width} values, as on lines {lines}. Set DELIMITER, "
                "WIDTHS or HEADER_LINE.",
                width=len(layout.names),
                lines=listed(misshapen),
            )
        )


def _looks_cut(column: list[str]) -> bool:
    *others, last = column[-1].split("\0")[-50:]
    decimals = {len(cell.replace(",", ".").partition(".")[2]) for cell in others}
    return (
        len(others) > 5
        and len(decimals) == 1
        and len(last.replace(",", ".").partition(".")[2]) < decimals.pop()
    )


def _described(layout: Layout) -> str:
    if layout.promised is not None:
        return "UBC"
    if layout.splitter.spans:
        return tr("fixed width")
    names = {" ": tr("blanks"), "\t": tr("tabs")}
    return names.get(layout.splitter.delimiter, f"“{layout.splitter.delimiter}”")
