"""Rows of known fields, gathered into columns. A row that does not fit them is noted."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ..geopackage.writing import unused_name
from ..surveys.line_numbers import listed
from ..surveys.options import MOST_CELLS, MOST_COLUMNS, too_large
from .cells import integers, numbers
from .channels import CellKind, Channel
from .clock import is_date, seconds_of_day
from .source import Dump, RawFile

_CELLS_AT_ONCE = 20_000  # so few stay in the processor's cache
_FEW_BAD_LINES = 20  # as many may be bad even if fewer are good
_HOPELESS_LINES = 10_000  # with as many more bad than good, the rest is not read
_ROWS_COMPARED = 50  # with the last one, to see if it is cut short


class Records:
    def __init__(self, source: RawFile, fields: Sequence[Channel]) -> None:
        if len(fields) > MOST_COLUMNS:
            raise too_large()
        self.fields, self._source = list(fields), source
        # Row after row in one list: a list for each would keep the garbage collector busy.
        self._waiting: list[str] = []
        self._waiting_lines: list[int] = []
        self._parts: list[list[np.ndarray]] = [[] for _ in fields]
        self._lines: list[np.ndarray] = []
        self._skipped: list[int] = []
        self._count = 0
        self._own = len(fields)  # of them, how many the rows themselves hold
        self._known: dict[str, str | None] = {"": None, "*": None}  # equal texts share a string

    def add(self, line: int, cells: Sequence[str], held: Sequence[str] = ()) -> None:
        """`held` are the last fields' values, which come from the header above the row."""
        width = self._own = len(self.fields) - len(held)
        if len(cells) != width:
            if len(cells) < width or any(map(str.strip, cells[width:])):
                return self.skip(line)
            cells = cells[:width]
        if line == self._source.unended:
            self._check_last(line, cells)
        self._waiting += cells
        self._waiting += held
        self._waiting_lines.append(line)
        if len(self._waiting) >= _CELLS_AT_ONCE:
            self._convert()
        return None

    def skip(self, line: int) -> None:
        self._skipped.append(line)
        if len(self._skipped) > self._count + len(self._waiting_lines) + _HOPELESS_LINES:
            raise mostly_bad(self._skipped)

    def finish(self) -> Dump:
        self._convert()
        if not self._count or len(self._skipped) > max(self._count, _FEW_BAD_LINES):
            raise mostly_bad(self._skipped)
        dump = Dump({}, {}, np.concatenate(self._lines), sorted(self._skipped))
        for field, parts in zip(self.fields, self._parts):
            values = np.concatenate(parts)
            parts.clear()
            name = unused_name(field.name, {each.lower() for each in dump.columns})
            dump.put(name, integers(values) if field.kind is CellKind.WHOLE else values, field.unit)
        return dump

    def _check_last(self, line: int, cells: Sequence[str]) -> None:
        place = len(cells) - 1
        above = self._waiting[place :: len(self.fields)][-_ROWS_COMPARED:]
        others = [len(cell.strip()) for cell in above]
        if len(cells[place].strip()) < min(others, default=0):
            self._source.warn(
                tr(
                    "The last value, on line {line}, is shorter than the others. The file may be "
                    "cut short.",
                    line=line,
                )
            )

    def _convert(self) -> None:
        if self._source.count * len(self.fields) > MOST_CELLS:
            raise too_large()
        if not self._waiting:
            return
        cells = [self._waiting[place :: len(self.fields)] for place in range(len(self.fields))]
        lines = np.array(self._waiting_lines)
        self._waiting, self._waiting_lines = [], []
        # Beside decimal points, a comma could set off thousands, and so is no decimal mark.
        in_rows = zip(cells, self.fields[: self._own])
        numeric = (own for own, field in in_rows if field.kind is CellKind.NUMBER)
        has_points = any("." in cell for own in numeric for cell in own[:1])
        converted = [self._column(*each, has_points) for each in zip(self.fields, cells)]
        good = ~np.any([bad for _, bad in converted], axis=0)
        for parts, (values, _) in zip(self._parts, converted):
            parts.append(values[good])
        self._lines.append(lines[good])
        self._count += int(good.sum())
        for line in lines[~good].tolist():
            self.skip(line)

    def _column(
        self, field: Channel, cells: list[str], has_points: bool
    ) -> tuple[np.ndarray, np.ndarray]:
        """The values, and where they spoil their row."""
        if field.kind in (CellKind.TEXT, CellKind.DATE):
            cells = list(map(str.strip, cells))
            values = np.array(list(map(self._known.setdefault, cells, cells)), object)
            fits = is_date if field.kind is CellKind.DATE else bool
            wrong = {cell for cell in set(cells) if not fits(cell)} if field.needed else set()
            return values, np.fromiter(map(wrong.__contains__, cells), bool)
        if field.kind is CellKind.CLOCK:
            values = np.array([seconds_of_day(cell.strip()) for cell in cells])
            bad = np.zeros(len(cells), bool)
        else:
            values, bad = numbers(cells, not has_points)
        return values, bad | np.isnan(values) if field.needed else bad


def mostly_bad(lines: Sequence[int]) -> InputError:
    if not lines:
        return InputError(tr("The file has a header but no readings. Export it again."))
    return InputError(
        tr(
            "Most lines are not readings as this format has them, as on lines {lines}. Export the "
            "file again, or set HEADER_LINE to read it as a plain table.",
            lines=listed(sorted(lines)),
        )
    )


def changed_columns(line: int) -> InputError:
    return InputError(
        tr("The columns change on line {line}. Split the file there, into two.", line=line)
    )
