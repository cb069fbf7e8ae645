"""Read a survey table whole: its points, its columns, and what was passed over."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError, Warn, python_warning
from ...numerics.progress import Progress, portion, silent
from ..geopackage.writing import unused_name
from ..numbers import placeholders
from . import columns as typed
from .cells import number
from .layout import TOP_LINES, Layout, find_layout
from .names import columns_of, words
from .opening import opened
from .options import ReadingOptions
from .places import Axes, choose_axes, choose_crs, completed, read_angles
from .rows import Gathered, gather

_NO_OPTIONS = ReadingOptions()


@dataclass(frozen=True, eq=False)
class Survey:
    points: np.ndarray  # X and Y in `crs`; with Z, if the format defines it
    crs: str
    columns: dict[str, np.ndarray]  # integers (masked where null), floats, or objects for text
    heights: list[str]  # the columns whose names suggest heights
    skipped: int
    facts: list[tuple[str, str]]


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
        axes = choose_axes(names, options)
        rows = gather(
            itertools.chain(top, file.lines), layout, file.count, file.from_cells, reading
        )
    lines = np.concatenate([np.empty(0, int), *rows.lines])
    _check_count(layout, len(lines), rows.misshapen)
    values = _values(names, rows, lines, layout, axes, options, portion(progress, 0.6, 1), warn)

    units = layout.units + [""] * len(names)
    plan = [values[axes.x], np.zeros(len(lines)) if axes.y is None else values[axes.y]]
    for place, (index, letters) in enumerate(((axes.x, "EW"), (axes.y, "NS"))):
        if index is not None and axes.in_degrees:
            plan[place] = completed(index, names, values, units[index], letters)
        elif index is not None and "km" in words(f"{names[index]} {units[index]}"):
            plan[place] = plan[place] * 1000
            warn(
                tr(
                    "“{field}” is in kilometres. The points are placed in metres.",
                    field=names[index],
                )
            )
    if layout.promised is not None and len(names) > 2 and values[2].dtype != object:
        plan.append(np.ma.filled(values[2].astype(float), np.nan))
    points = np.column_stack(plan)
    placed = np.isfinite(points[:, :2]).all(axis=1)
    if placed.sum() < len(lines) / 2:
        raise InputError(
            tr(
                "Most rows have no coordinates, as on lines {lines}. Check X_COLUMN, Y_COLUMN and "
                "DECIMAL.",
                lines=_listed(lines[~placed]),
            )
        )
    if rows.misshapen:
        warn(
            tr(
                "Skipped {count:,} lines that are not rows of {width} values: {lines}.",
                count=len(rows.misshapen),
                width=len(names),
                lines=_listed(rows.misshapen),
            )
        )
    if rows.summaries:
        warn(tr("Skipped the totals on lines {lines}.", lines=_listed(rows.summaries)))
    if not placed.all():
        warn(
            tr(
                "Skipped {count:,} rows with no coordinates, on lines {lines}.",
                count=int((~placed).sum()),
                lines=_listed(lines[~placed]),
            )
        )
    if not layout.named and not options.x_column:
        warn(
            tr(
                "The file has no header. Its first two columns are taken as “{first}” and "
                "“{second}”; X_COLUMN and Y_COLUMN take numbers too.",
                first=names[0],
                second=names[1],
            )
        )
    if rows.unended == lines[-1] and _looks_cut(rows.columns[-1]):
        warn(
            tr(
                "The last value, on line {line}, is shorter than the others. The file may be cut "
                "short.",
                line=rows.unended,
            )
        )

    # Typed again, since a repeated header or a footer would have made every column text.
    if not placed.all():
        kept = np.split(placed, np.cumsum(list(map(len, rows.lines))))
        rows.columns = [
            [
                "\0".join(itertools.compress(part.split("\0"), keep))
                for part, keep in zip(column, kept)
                if keep.any()
            ]
            for column in rows.columns
        ]
        values = _values(
            names, rows, lines[placed], layout, axes, options, lambda _: progress(1), warn
        )
    points, lines = points[placed], lines[placed]
    columns = dict(zip(names, values))
    for name, changes in rows.records.items():
        starts, texts = zip((0, ""), *changes)
        held = _record_values(texts)[np.searchsorted(starts, lines) - 1]
        columns[unused_name(name, {each.lower() for each in columns})] = held

    shown = [names[index] for index in (axes.x, axes.y) if index is not None]
    in_degrees = axes.in_degrees or any(mark in rows.columns[axes.x][0] for mark in "°º'′")
    crs = (
        ""
        if axes.y is None
        else choose_crs(
            points[:, :2],
            in_degrees,
            f"{layout.remarks}\n{shown[0]}" if layout.remarks.count("\n") else shown[0],
            options,
            warn,
        )
    )
    skipped = len(rows.misshapen) + len(rows.summaries) + int((~placed).sum())
    facts = [
        (tr("Format"), file.form if file.from_cells else f"{file.form}, {_described(layout)}"),
        (
            tr("Coordinates"),
            ", ".join(shown)
            if axes.y is not None
            else tr("a profile along “{field}”", field=shown[0]),
        ),
        (
            tr("Columns"),
            ", ".join(
                f"{name} ({unit.strip('()[]')})" if unit.strip("-") else name
                for name, unit in zip(columns, units + [""] * 4)
            ),
        ),
        (tr("Points"), tr("{used:,} used, {skipped:,} skipped", used=len(lines), skipped=skipped)),
    ]
    return Survey(
        points,
        crs,
        columns,
        [names[index] for index in columns_of("height", names)],
        skipped,
        facts,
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
                lines=_listed(misshapen),
            )
        )


def _values(
    names: list[str],
    rows: Gathered,
    lines: np.ndarray,
    layout: Layout,
    axes: Axes,
    options: ReadingOptions,
    progress: Progress,
    warn: Warn,
) -> list[np.ndarray]:
    usual, found, notes = typed.file_mark(rows.columns, layout.splitter.delimiter), [], []
    codes = [*layout.dummies, *options.dummy.split()]
    dummies = [number(code, "," if "," in code else ".") for code in codes]
    if None in dummies[len(layout.dummies) :]:
        raise InputError(
            tr("DUMMY is “{value}”. Give numbers, with spaces between them.", value=options.dummy)
        )
    for index, (name, column) in enumerate(zip(names, rows.columns)):
        share = portion(progress, index / len(names), (index + 1) / len(names))
        if index not in (axes.x, axes.y) and typed.is_text(column):
            found.append(typed.texts(column))
            continue
        parsed = typed.parse(name, column, usual, options.decimal, share)
        values, unread = parsed.numbers, parsed.unread
        if index in (axes.x, axes.y):
            if len(unread):
                values[unread] = read_angles(
                    name, list(typed.texts(column)[unread]), "EW" if index == axes.x else "NS"
                )
        elif len(unread) or parsed.like_names:
            found.append(typed.texts(column))
            if 0 < len(unread) < len(values) / 5:
                notes.append(
                    tr(
                        "“{field}” is kept as text: line {line} holds “{value}”.",
                        field=name,
                        line=lines[unread[0]],
                        value=found[-1][unread[0]][:40],
                    )
                )
            continue
        values[np.isin(values, [each for each in dummies if each is not None])] = np.nan
        if (coded := placeholders(values)).any():
            notes.append(
                tr(
                    "In “{field}”, {code:g} is taken as no value, on lines {lines}.",
                    field=name,
                    code=values[coded][0],
                    lines=_listed(lines[coded]),
                )
            )
            values[coded] = np.nan
        whole = parsed.whole and index not in (axes.x, axes.y) and np.isfinite(values).any()
        found.append(_integers(values) if whole else values)
    # With rows still to be dropped, this will be run again.
    if all(np.isfinite(found[index]).all() for index in (axes.x, axes.y) if index is not None):
        for note in notes:
            warn(note)
    return found


def _integers(values: np.ndarray) -> np.ndarray:
    whole = np.nan_to_num(values).astype(np.int64)
    return np.ma.masked_array(whole, np.isnan(values)) if np.isnan(values).any() else whole


def _record_values(texts: Sequence[str]) -> np.ndarray:
    if all(text.isdecimal() and len(text) < 16 for text in texts[1:]):
        return _integers(np.array([text or "nan" for text in texts], float))
    return np.array([text or None for text in texts], object)


def _looks_cut(column: list[str]) -> bool:
    *others, last = column[-1].split("\0")[-50:]
    decimals = {len(cell.replace(",", ".").partition(".")[2]) for cell in others}
    return (
        len(others) > 5
        and len(decimals) == 1
        and len(last.replace(",", ".").partition(".")[2]) < decimals.pop()
    )


def _listed(lines: Sequence[int] | np.ndarray) -> str:
    return ", ".join(map(str, lines[:20])) + ", …" * (len(lines) > 20)


def _described(layout: Layout) -> str:
    if layout.promised is not None:
        return "UBC"
    if layout.splitter.spans:
        return tr("fixed width")
    names = {" ": tr("blanks"), "\t": tr("tabs")}
    return names.get(layout.splitter.delimiter, f"“{layout.splitter.delimiter}”")
