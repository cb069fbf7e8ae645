"""Read a file of a known format whole: its points, its times in UTC, and what was passed over."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError, Warn
from ...numerics.progress import Progress, portion
from ..numbers import placeholders
from ..surveys.line_numbers import listed
from ..surveys.opening import first_lines
from ..surveys.options import ReadingOptions
from .cells import integers, numbers
from .clock import HOUR, duration
from .placing import names_columns_of, place
from .readers import READERS
from .source import Dump, RawFile, bare

_FOUND_BY_NAME = ("total_field", "height", "latitude", "longitude")


@dataclass(frozen=True, eq=False)
class Recording:
    points: np.ndarray | None
    crs: str
    columns: dict[str, np.ndarray]
    units: dict[str, str]
    skipped: int
    facts: list[tuple[str, str]]
    utc_offset: float | None  # of the first reading's clock: NaN if assumed, None with no times


def read_instrument(
    path: Path, options: ReadingOptions, utc_offset: float | None, progress: Progress, warn: Warn
) -> Recording | None:
    """None if no reader knows the file, or if the options describe it as a plain table."""
    by_number = any(name.strip().isdecimal() for name in (options.x_column, options.y_column))
    if options.delimiter or options.widths or options.header_line is not None or by_number:
        return None
    top = [bare(line).rstrip() for line in first_lines(path, options) if line.strip()]
    with ExitStack() as closing:
        source = RawFile(path, options, top, closing, portion(progress, 0, 0.9), warn)
        if not (reader := next((each for each in READERS if each.recognises(source)), None)):
            return None
        dump = reader.read(source)
    if not names_columns_of(dump, options, top):
        return None
    if dump.skipped:
        warn(
            tr(
                "Skipped {count:,} lines that are not whole readings: {lines}.",
                count=len(dump.skipped),
                lines=listed(dump.skipped),
            )
        )
    _blank_dummies(dump, options.dummy, warn)
    has_times = "time" in dump.columns and dump.columns["time"].dtype.kind == "M"
    zone = float(np.ravel(dump.utc_offset)[0]) if utc_offset is None else utc_offset
    times = _to_utc(dump, utc_offset, warn) if has_times else []
    total = len(dump.lines) + len(dump.skipped)
    dump, points, crs = place(dump, options, warn)
    _spell_as_in_file(dump)
    units = {name: unit for name, unit in dump.units.items() if name in dump.columns}
    used, skipped = len(dump.lines), total - len(dump.lines)
    described = (f"{name} ({units[name]})" if name in units else name for name in dump.columns)
    facts = [
        (tr("Format"), reader.name),
        (tr("Coordinates"), ", ".join(dump.axes) or tr("none, so the layer is a table")),
        (tr("Columns"), ", ".join(described)),
        *times,
        (tr("Readings"), tr("{used:,} used, {skipped:,} skipped", used=used, skipped=skipped)),
    ]
    progress(1)
    return Recording(points, crs, dump.columns, units, skipped, facts, zone if has_times else None)


def _spell_as_in_file(dump: Dump) -> None:
    """The columns that later steps find by name are kept under both names."""
    columns, taken = {}, set(map(str.lower, dump.columns))
    for name, values in dump.columns.items():
        own = dump.spellings.get(name, name)
        if own.lower() in taken - {name.lower()}:
            own = name
        if name in _FOUND_BY_NAME and own.lower() != name:
            columns[name], values = values, values.copy()
        columns[own] = values
        if name in dump.units:
            dump.units[own] = dump.units[name]
    dump.columns = columns


def _blank_dummies(dump: Dump, given: str, warn: Warn) -> None:
    codes, unread = numbers(given.split(), decimal_comma=True)
    if unread.any():
        raise InputError(
            tr("DUMMY is “{value}”. Give numbers, with spaces between them.", value=given)
        )
    for name, own in dump.columns.items():
        if own.dtype.kind not in "fi" or name == "tide_applied":
            continue
        values = np.ma.filled(own.astype(float), np.nan)
        asked = np.isin(values, codes)
        values[asked] = np.nan
        if (coded := placeholders(values)).any():
            warn(
                tr(
                    "In “{field}”, {code:g} is taken as no value, on lines {lines}.",
                    field=name,
                    code=values[coded][0],
                    lines=listed(dump.lines[coded]),
                )
            )
            values[coded] = np.nan
        if asked.any() or coded.any():
            dump.columns[name] = integers(values) if own.dtype.kind == "i" else values


def _to_utc(dump: Dump, given: float | None, warn: Warn) -> list[tuple[str, str]]:
    """Gives the facts for the log."""
    hours = np.broadcast_to(dump.utc_offset, len(dump.lines))
    stated = np.unique(hours[np.isfinite(hours)])
    if given is not None:
        if (stated != given).any():
            warn(
                tr(
                    "The file says that its clock is {stated}, but it is taken as {used} as you "
                    "asked.",
                    stated=_zones(stated.tolist()),
                    used=_zones([given]),
                )
            )
        hours = np.full(len(hours), given)
    elif np.isnan(hours).any():
        warn(
            tr(
                "The file does not say its time zone, so its clock is taken as UTC. If it kept "
                "local time, set UTC_OFFSET."
            )
        )
    hours = np.nan_to_num(hours)
    times = dump.columns["time"] = dump.columns["time"] - duration(hours * HOUR)
    facts = [(tr("The instrument's clock"), _zones(np.unique(hours).tolist()))]
    if len(known := times[~np.isnat(times)]):
        ends = (str(end.astype("datetime64[s]")) for end in (known.min(), known.max()))
        facts.append((tr("Time (UTC)"), " – ".join(ends).replace("T", " ")))
    return facts


def _zones(hours: Sequence[float]) -> str:
    return ", ".join(f"UTC{each:+g}" if each else "UTC" for each in hours)
