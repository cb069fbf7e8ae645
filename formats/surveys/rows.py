"""A table's rows, gathered by column. Every line that is passed over is noted."""

from __future__ import annotations

import csv
import itertools
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress
from .cells import looks_numeric
from .layout import COMMENT_MARKS, RECORD, Layout, is_comment
from .options import MOST_CELLS, too_large

_CELLS_AT_ONCE = 100_000
_MOST_LINES_IN_A_CELL = 20
# A number in one of the first two cells, which a closing remark would not have.
_ROW_START = re.compile(r"""([^,;\t|]*[,;\t|])?\s*[-+"]?\w*\d""")
_SUMMARY = re.compile(
    r"\W*((grand |sub)?total[es]*|sum|summe|gesamt|mean|average|moyenne|promedio|min|max)\W*", re.I
)
_RULE = re.compile(r"[\s=\-_+|,;*~\x1a\0]*")


@dataclass
class Gathered:
    # Each column is a few long strings of cells joined by NUL: a tenth of a list's memory.
    columns: list[list[str]]
    lines: list[np.ndarray] = field(default_factory=list)
    misshapen: list[int] = field(default_factory=list)
    summaries: list[int] = field(default_factory=list)
    # For a Geosoft record: the line from which each of its values holds.
    records: dict[str, list[tuple[int, str]]] = field(default_factory=dict)
    unended: int = 0  # the last line, if the file stops without ending it


def gather(
    lines: Iterable[str], layout: Layout, total: int, ragged: bool, progress: Progress
) -> Gathered:
    """With `ragged`, as in a sheet, a short row merely has empty cells."""
    width = len(layout.names)
    if total * width > MOST_CELLS:
        raise too_large()
    gathered, count = Gathered([[] for _ in range(width)]), 0
    rows = _whole_rows(
        _split(lines, layout, gathered), layout, 1 if ragged else layout.least_width, gathered
    )
    rows = _without_summaries(rows, layout.margin, gathered)
    while part := list(itertools.islice(rows, _CELLS_AT_ONCE // width)):
        numbers, cells = zip(*part)
        if total:
            progress(numbers[-1] / total)
        if (count := count + len(part) * width) > MOST_CELLS:
            raise too_large()
        gathered.lines.append(np.array(numbers))
        for column, own in zip(gathered.columns, zip(*cells)):
            column.append("\0".join(map(str.strip, own)))
    if gathered.unended and gathered.misshapen[-1:] == [gathered.unended] and gathered.lines:
        raise InputError(
            tr(
                "The file stops in the middle of line {line}. Get a whole copy, or delete that "
                "line.",
                line=gathered.unended,
            )
        )
    return gathered


def _split(
    lines: Iterable[str], layout: Layout, gathered: Gathered
) -> Iterator[tuple[int, list[str]]]:
    splitter, width = layout.splitter, len(layout.names)
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        if line[-1:] != "\n":
            line = line.rstrip("\0\x1a")
            gathered.unended = number if _ROW_START.match(line) else 0
        start = line.lstrip()[:1]
        if not start.isdigit() and (record := RECORD.fullmatch(line)):
            held = (
                {"line": record["line"], "line_type": record["kind"].title()}
                if record["kind"]
                else {record["tag"].lower(): record["value"]}
            )
            for name, value in held.items():
                gathered.records.setdefault(name, []).append((number, value))
        elif (
            number <= layout.first
            or not start
            or (not start.isalnum() and _RULE.fullmatch(line) and "*" not in line)
        ):
            continue
        elif start in COMMENT_MARKS and is_comment(line):
            row = splitter.cells(line)
            if len(row) == width and sum(map(looks_numeric, row[1:])) >= min(2, width - 1):
                if layout.first_is_text:
                    yield number, row
                else:
                    gathered.misshapen.append(number)
        elif splitter.delimiter == " " or layout.promised is not None:
            line = line.partition("!")[0] if layout.promised is not None else line
            row = line.split()
            plain = (
                len(row) == width
                and not splitter.strict
                and not re.search(r"[^\d\s.,*eE+-]|\d-", line)
            )
            yield number, row if plain else splitter.cells(line)
        elif '"' in line:
            yield number, _quoted_row(line, number, numbered, splitter.delimiter)
        else:
            yield number, line.split(splitter.delimiter)


def _quoted_row(
    line: str, number: int, rest: Iterator[tuple[int, str]], delimiter: str
) -> list[str]:
    """A quoted cell may run on over several lines."""

    def lines() -> Iterator[str]:
        yield line
        yield from (text for _, text in itertools.islice(rest, _MOST_LINES_IN_A_CELL))
        raise csv.Error

    try:
        row = next(csv.reader(lines(), delimiter=delimiter, skipinitialspace=True))
        # Whole rows inside a cell mean that its quote was a stray one.
        if all(cell.count(delimiter) < 2 * len(row) - 3 or "\n" not in cell for cell in row):
            return row
    except csv.Error:
        pass
    raise InputError(
        tr("A quote opens on line {line} and is not closed. Mend that line.", line=number)
    )


def _without_summaries(
    rows: Iterator[tuple[int, list[str]]], margin: int, gathered: Gathered
) -> Iterator[tuple[int, list[str]]]:
    """Totals at the foot of a table. Higher up, “Max” may be a station's name."""
    held: list[tuple[int, list[str]]] = []
    for row in rows:
        label = row[1][0] or row[1][margin]
        if not label[-1:].isdigit() and _SUMMARY.fullmatch(label) and len(held) < 9:
            held.append(row)
            continue
        if held:
            yield from held
            held.clear()
        yield row
    gathered.summaries = [number for number, _ in held]


def _whole_rows(
    rows: Iterator[tuple[int, list[str]]], layout: Layout, least: int, gathered: Gathered
) -> Iterator[tuple[int, list[str]]]:
    width = len(layout.names)
    for number, row in rows:
        if len(row) < width and number == gathered.unended:
            gathered.misshapen.append(number)
        elif len(row) == width:
            if any(row):
                yield number, row
        elif (
            len(row) < least
            or any(map(str.strip, row[width:]))
            or (len(row) < width and layout.splitter.delimiter == " ")
        ):
            gathered.misshapen.append(number)
        else:
            yield number, (row + [""] * width)[:width]
