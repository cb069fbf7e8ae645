"""What xlsx, xls and ods have in common: a sheet is given as lines of tab-separated text.

GDAL's drivers are not used; docs/import.md gives the reasons.
"""

from __future__ import annotations

import struct
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import repeat

from ...numerics.errors import InputError
from ...numerics.progress import Progress
from .options import MOST_BYTES, choose_member, too_large

Row = tuple[int, list[str]]  # its number from 1, and its cells as `sheet_cells` spells them

MOST_ROWS = 1_048_576  # in Excel
# A sheet holds a table if it has two rows of X, Y and a value near its top.
FEWEST_NUMBERS = 6
TOP_CELLS = 2000
_LONGEST_ROW = 1_000_000  # characters: thirty of Excel's fullest cells
# Only rows longer than this can take a sheet past MOST_BYTES.
_LONG_ROW = MOST_BYTES // MOST_ROWS
_LONG_ROWS_ON_TRUST = 20_000_000  # characters, before the whole sheet is measured


class Workbook(ABC):
    form: str

    @abstractmethod
    def sheets(self) -> list[str]: ...

    @abstractmethod
    def has_numbers(self, sheet: str) -> bool: ...

    @abstractmethod
    def rows(self, sheet: str, progress: Progress) -> Iterator[Row]:
        """From the top. Empty ones may be left out."""

    def choose(self, wanted: str) -> str:
        """The sheet of that name, or else the only one that holds a table."""
        names = self.sheets()
        if wanted:
            chosen = [name for name in names if name.casefold() == wanted.casefold()]
        else:
            with faults_as_damage():
                chosen = list(filter(self.has_numbers, names)) or names
        if len(chosen) != 1:
            raise choose_member(names)
        return chosen[0]

    def lines(self, sheet: str, progress: Progress) -> Iterator[str]:
        done, in_long_rows, measured = 0, 0, False
        with faults_as_damage():
            for number, cells in self.rows(sheet, progress):
                length = _length(cells)
                if length > _LONG_ROW and not measured:
                    in_long_rows += length
                    if in_long_rows > _LONG_ROWS_ON_TRUST:
                        self._check_size(sheet, progress)
                        measured = True
                yield from repeat("\n", number - done - 1)
                yield "\t".join(cells) + "\n"
                done = number

    def _check_size(self, sheet: str, progress: Progress) -> None:
        """A small file can put one long text in every row. This pass keeps none of them."""
        size = 0
        for _, cells in self.rows(sheet, lambda _: progress(0)):
            size += _length(cells)
            if size > MOST_BYTES:
                raise too_large()


def _length(cells: list[str]) -> int:
    length = sum(map(len, cells)) + len(cells)
    if length > _LONGEST_ROW:
        raise too_large()
    return length


@contextmanager
def faults_as_damage() -> Iterator[None]:
    """A number or an index that makes no sense is reported as a file that cannot be read."""
    try:
        yield
    except InputError:
        raise
    except (ValueError, IndexError, OverflowError, struct.error) as error:
        raise OSError(str(error)) from None
