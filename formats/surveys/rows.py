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
from .headings import is_like_a_heading
from .layout import COMMENT_MARKS, RECORD, SUMMARY, Layout, is_comment
from .options import MOST_CELLS, too_large
from .stretches import NOT_BARE_NUMBERS, stretches

_CELLS_AT_ONCE = 100_000
_MOST_LINES_IN_A_CELL = 20
_MOST_SUMMARIES = 9
# A number in one of the first two cells, which a closing remark would not have.
_ROW_START = re.compile(r"""([^,;\t|]*[,;\t|])?\s*[-+"]?\w*\d""")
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
    lost_headings: list[int] = field(default_factory=list)
    unended: int = 0  # the last line, if the file stops without ending it

    def keep(self, rows: np.ndarray) -> None:
        """Drop the cells of the other rows."""
        kept = np.split(rows, np.cumsum(list(map(len, self.lines))))
        self.columns = [
            [
                "\0".join(itertools.compress(part.split("\0"), keep))
                for part, keep in zip(column, kept)
                if keep.any()
            ]
            for column in self.columns
        ]


def gather(
    lines: Iterable[str], layout: Layout, total: int, ragged: bool, progress: Progress
) -> Gathered:
    """With `ragged`, as in a sheet, a short row merely has empty cells."""
    width = len(layout.names)
    if total * width > MOST_CELLS:
        raise too_large()
    gathered = Gathered([[] for _ in range(width)])
    store = _Store(gathered, layout.margin, total, progress)
    least = 1 if ragged else layout.least_width
    for stretch in stretches(iter(lines), layout, _CELLS_AT_ONCE // width):
        if total:
            progress(stretch.first / total)
        if stretch.cells:
            store.add_plain(stretch.first, stretch.cells)
        else:
            rows = _split(stretch.lines, stretch.first, layout, gathered)
            for number, row in _whole_rows(rows, layout, least, gathered):
                store.add(number, row)
    store.close()
    if gathered.unended and gathered.misshapen[-1:] == [gathered.unended] and gathered.lines:
        raise InputError(
            tr(
                "The file stops in the middle of line {line}. Get a whole copy, or delete that "
                "line.",
                line=gathered.unended,
            )
        )
    return gathered


class _Store:
    """Packs rows into columns, but for totals at the foot. Higher up, “Max” may be a station."""

    def __init__(self, gathered: Gathered, margin: int, total: int, progress: Progress) -> None:
        self._gathered, self._width, self._margin = gathered, len(gathered.columns), margin
        self._total, self._progress, self._packed = total, progress, 0
        self._numbers: list[int] = []
        self._cells: list[str] = []
        self._summaries = 0  # how many of the last rows may be totals

    def add(self, number: int, row: list[str]) -> None:
        self._numbers.append(number)
        self._cells += row
        label = row[0] or row[self._margin]
        sums_up = not label[-1:].isdigit() and SUMMARY.fullmatch(label)
        self._added(self._summaries + 1 if sums_up and self._summaries < _MOST_SUMMARIES else 0)

    def add_plain(self, first: int, cells: list[str]) -> None:
        self._numbers += range(first, first + len(cells) // self._width)
        self._cells += cells
        self._added(0)

    def close(self) -> None:
        kept = len(self._numbers) - self._summaries
        self._gathered.summaries = self._numbers[kept:]
        del self._numbers[kept:], self._cells[kept * self._width :]
        if kept:
            self._pack()

    def _added(self, summaries: int) -> None:
        self._summaries = summaries
        if len(self._cells) >= _CELLS_AT_ONCE and not summaries:
            self._pack()

    def _pack(self) -> None:
        if self._total:
            self._progress(self._numbers[-1] / self._total)
        self._packed += len(self._cells)
        if self._packed > MOST_CELLS:
            raise too_large()
        self._gathered.lines.append(np.array(self._numbers))
        for place, column in enumerate(self._gathered.columns):
            column.append("\0".join(map(str.strip, self._cells[place :: self._width])))
        self._numbers, self._cells = [], []


def _split(
    lines: Iterable[str], first: int, layout: Layout, gathered: Gathered
) -> Iterator[tuple[int, list[str]]]:
    splitter, width = layout.splitter, len(layout.names)
    numbered = enumerate(lines, first)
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
            or line.startswith("end_of_head")  # in ICGEM's files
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
            plain = len(row) == width and not splitter.strict and not NOT_BARE_NUMBERS.search(line)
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
            if "line" in gathered.records and is_like_a_heading(row):
                gathered.lost_headings.append(number)
                for name in ("line", "line_type"):
                    gathered.records[name].append((number, ""))
        else:
            yield number, (row + [""] * width)[:width]
