"""Several files as one table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from ...formats.coordinates import labelled_frame
from ...formats.geopackage.writing import unused_name
from ...formats.instruments.cells import integers
from ...formats.surveys.options import MOST_CELLS, MOST_LINES, too_large
from ...i18n import grouped, tr
from ...numerics.errors import InputError, Warn
from ..data.tables import Table
from ..support.run import Run


def listed_files(given: Sequence[str | Path] | str | Path | None) -> list[Path]:
    """One name alone is a list of one, not of its letters."""
    return [
        Path(each) for each in ([given] if isinstance(given, (str, Path)) else given or ()) if each
    ]


def distinct_files(paths: Sequence[Path], run: Run) -> list[Path]:
    """Choosing a whole folder as the other files chooses the first again."""
    found: dict[Path, Path] = {}
    for path in paths:
        if found.setdefault(path.resolve(), path) is not path:
            run.warn(tr("{file} is given twice, and is read once.", file=path.name))
    return list(found.values())


@contextmanager
def naming(path: Path | None, run: Run) -> Iterator[Warn]:
    """Warnings and faults say which file they are about, if it is one of several."""
    if path is None:
        yield run.warn
        return
    try:
        yield lambda message: run.warn(f"{path.name}: {message}")
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None


def require_room(tables: Sequence[Table]) -> None:
    rows = sum(map(len, tables))
    names = {name.lower() for table in tables for name in table.columns}
    if len(tables) > 1 and (rows > MOST_LINES or rows * len(names) > MOST_CELLS):
        raise too_large()


def joined(tables: Sequence[Table], paths: Sequence[Path], run: Run) -> Table:
    """Columns are matched by name, in any case. One that a file lacks is empty in its rows."""
    labels = _labels(paths)
    placed = [(table, label) for table, label in zip(tables, labels) if table.points is not None]
    _require_one_crs(placed)
    spelling: dict[str, str] = {}
    for name in (name for table in tables for name in table.columns):
        spelling.setdefault(name.lower(), name)
    for table, label in zip(tables, labels):
        own = {name.lower() for name in table.columns}
        if lacking := [name for key, name in spelling.items() if key not in own]:
            run.warn(
                tr(
                    "{file} lacks {fields}, so its rows have no value there.",
                    file=label,
                    fields=", ".join(lacking),
                )
            )
        if placed and table.points is None:
            run.warn(tr("{file} has no coordinates, so its rows have no point.", file=label))
    columns = {name: _column(name, tables, run) for name in spelling.values()}
    columns[unused_name("file", set(spelling))] = np.repeat(
        np.array(labels, object), list(map(len, tables))
    )
    units = {name: _unit(name, tables) for name in spelling.values()}
    width = max((each.points.shape[1] for each in tables if each.points is not None), default=0)
    run.tell(tr("Rows imported"), grouped(sum(map(len, tables))))
    return Table(
        np.concatenate([table.xyz[:, :width] for table in tables]) if placed else None,
        columns,
        crs=placed[0][0].crs if placed else "",
        name=f"{tables[0].name} +{len(tables) - 1}",
        units={name: unit for name, unit in units.items() if unit},
        skipped=sum(table.skipped for table in tables),
    )


def _labels(paths: Sequence[Path]) -> list[str]:
    """The names, with as many of their folders as tell them apart."""
    parts = [path.resolve().parts for path in paths]
    depth = 1
    while len({each[-depth:] for each in parts}) < len(parts):
        depth += 1
    return ["/".join(each[-depth:]) for each in parts]


def _require_one_crs(placed: Sequence[tuple[Table, str]]) -> None:
    frames = [labelled_frame(table.crs) for table, _ in placed]
    for frame, (_, label) in zip(frames, placed):
        if (frame.authority or frame.wkt) != (frames[0].authority or frames[0].wkt):
            raise InputError(
                tr(
                    "{first} is in {one}, but {second} is in {other}. Set CRS if they share one, "
                    "or import them apart.",
                    first=placed[0][1],
                    one=frames[0].name or tr("no CRS"),
                    second=label,
                    other=frame.name or tr("no CRS"),
                )
            )


def _unit(name: str, tables: Sequence[Table]) -> str:
    stated = {
        unit.casefold(): unit
        for table in tables
        for column, unit in table.units.items()
        if unit and column.lower() == name.lower()
    }
    if len(stated) > 1:
        raise InputError(
            tr(
                "The files give “{field}” in different units: {units}. Import them apart.",
                field=name,
                units=", ".join(stated.values()),
            )
        )
    return next(iter(stated.values()), "")


def _column(name: str, tables: Sequence[Table], run: Run) -> np.ndarray:
    parts = [
        next((own for key, own in table.columns.items() if key.lower() == name.lower()), None)
        for table in tables
    ]
    filled = [part if part is not None and _has_values(part) else None for part in parts]
    kinds = {part.dtype.kind for part in filled if part is not None}
    sized = list(zip(filled, map(len, tables)))
    if kinds <= {"f", "i"}:
        numbers = np.concatenate([_floats(*each) for each in sized])
        return integers(numbers) if kinds == {"i"} else numbers
    if kinds == {"M"}:
        never = np.datetime64("NaT", "ms")
        return np.concatenate([np.full(size, never) if own is None else own for own, size in sized])
    if len(kinds) > 1:
        run.warn(tr("“{field}” is text in some of the files, so it is kept as text.", field=name))
    return np.concatenate([_texts(*each) for each in sized])


def _has_values(part: np.ndarray) -> bool:
    """An empty column has no kind of its own."""
    if part.dtype.kind == "O":
        return any(value is not None for value in part)
    return part.dtype.kind != "f" or not np.isnan(part).all()


def _floats(part: np.ndarray | None, size: int) -> np.ndarray:
    return np.full(size, np.nan) if part is None else np.ma.filled(part.astype(float), np.nan)


def _texts(part: np.ndarray | None, size: int) -> np.ndarray:
    if part is None or part.dtype.kind == "O":
        return np.full(size, None, object) if part is None else part
    if part.dtype.kind == "M":
        stamps = np.datetime_as_string(part, "ms", "UTC").astype(object)
        return np.where(np.isnat(part), np.array(None), stamps)
    return np.array([None if v is None or v != v else str(v) for v in part.tolist()], object)
