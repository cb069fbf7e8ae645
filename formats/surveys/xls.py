"""A workbook of Excel 97 to 2003 ([MS-XLS]). A formula gives the result that was saved with it."""

from __future__ import annotations

import struct
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from typing import IO

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, silent
from .compound_file import read_stream
from .options import locked_or_other
from .sheet_cells import (
    DAY_ZERO_1900,
    DAY_ZERO_1904,
    date_cell,
    date_styles,
    number_cell,
    text_cell,
)
from .workbook import FEWEST_NUMBERS, TOP_CELLS, Row, Workbook
from .xls_records import BiffRecord, RecordKind, records

_Cell = tuple[int, int, str]  # its row and column from 0, and its text

_MOST_BYTES = 400_000_000  # a sheet with a number in every cell takes 302 MB
_EXCEL_97 = b"\x00\x06"  # the version, with which the first record starts
_COLUMNS = 256  # in any sheet of this format
_WORKSHEET = 0  # not a chart or macros
_CELLS_BETWEEN_REPORTS = 20_000
_ERRORS = {
    0x00: "#NULL!",
    0x07: "#DIV/0!",
    0x0F: "#VALUE!",
    0x17: "#REF!",
    0x1D: "#NAME?",
    0x24: "#NUM!",
    0x2A: "#N/A",
}
# A formula's result is a number, unless it ends with this. Then its first byte says what it is.
_NOT_A_NUMBER = b"\xff\xff"
_BOOLEAN_RESULT = 1
_ERROR_RESULT = 2


class Xls(Workbook):
    form = "xls"

    def __init__(self, file: IO[bytes], progress: Progress) -> None:
        self._stream = read_stream(_whole(file, progress), "Workbook") or b""
        if self._stream[4:6] != _EXCEL_97:
            raise locked_or_other()
        self._starts: dict[str, int] = {}
        self._shared: list[str] = []
        self._day_zero = DAY_ZERO_1900
        formats, styles = {}, []
        for record in records(self._stream, 0):
            if record.kind == RecordKind.FILEPASS:
                raise locked_or_other()
            if record.kind == RecordKind.DATEMODE and record.take("<H")[0]:
                self._day_zero = DAY_ZERO_1904
            elif record.kind == RecordKind.FORMAT:
                (number,) = record.take("<H")
                formats[number] = record.text()
            elif record.kind == RecordKind.XF:
                styles.append(record.take("<2xH")[0])
            elif record.kind == RecordKind.BOUNDSHEET:
                start, sheet_type = record.take("<IxB")
                if sheet_type == _WORKSHEET:
                    self._starts[record.text("<B")] = start
            elif record.kind == RecordKind.SST:
                self._shared = _shared_texts(record, progress)
        self._dates = date_styles(styles, formats)

    def sheets(self) -> list[str]:
        return list(self._starts)

    def has_numbers(self, sheet: str) -> bool:
        top = islice(self._cells(sheet, silent), TOP_CELLS)
        return sum(text[0] != '"' for _, _, text in top) >= FEWEST_NUMBERS

    def rows(self, sheet: str, progress: Progress) -> Iterator[Row]:
        # Cells may be stored in any order.
        rows: dict[int, list[str]] = defaultdict(list)
        for row, column, text in self._cells(sheet, progress):
            if column >= _COLUMNS:
                raise OSError(tr("a cell lies outside the sheet"))
            cells = rows[row]
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text
        for done, row in enumerate(order := sorted(rows)):
            progress(done / len(order))
            yield row + 1, rows.pop(row)

    def _cells(self, sheet: str, progress: Progress) -> Iterator[_Cell]:
        awaiting_text = None
        for count, record in enumerate(records(self._stream, self._starts[sheet])):
            if count % _CELLS_BETWEEN_REPORTS == 0:
                progress(0)
            if record.kind == RecordKind.MULRK:
                row, first = record.take("<2H")
                run = struct.iter_unpack("<Hi", record.data[4:-2])
                for column, (style, packed) in enumerate(run, first):
                    yield row, column, self._number(_unpacked(packed), style)
            elif record.kind == RecordKind.STRING and awaiting_text:
                yield *awaiting_text, text_cell(record.text())
                awaiting_text = None
            elif record.kind in RecordKind.ONE_CELL:
                row, column, style = record.take("<3H")
                if text := self._value(record, style):
                    yield row, column, text
                awaiting_text = None if text else (row, column)

    def _value(self, record: BiffRecord, style: int) -> str:
        """Empty for a formula whose text is empty, or follows in a record of its own."""
        if record.kind == RecordKind.NUMBER:
            return self._number(record.take("<d")[0], style)
        if record.kind == RecordKind.RK:
            return self._number(_unpacked(record.take("<i")[0]), style)
        if record.kind == RecordKind.LABELSST:
            return self._shared[record.take("<I")[0]]
        if record.kind == RecordKind.BOOLERR:
            return _flag(*record.take("<B?"))
        if record.kind != RecordKind.FORMULA:
            return text_cell(record.text())
        (result,) = record.take("8s")
        if not result.endswith(_NOT_A_NUMBER):
            return self._number(struct.unpack("<d", result)[0], style)
        if result[0] in (_BOOLEAN_RESULT, _ERROR_RESULT):
            return _flag(result[2], result[0] == _ERROR_RESULT)
        return ""

    def _number(self, value: float, style: int) -> str:
        if style in self._dates:
            return date_cell(value, self._day_zero, self._dates[style])
        return number_cell(value)


def _whole(file: IO[bytes], progress: Progress) -> bytes:
    """Measured before it is kept, since a packed file does not state its size."""
    while file.read(2**20):
        progress(0)
        if file.tell() > _MOST_BYTES:
            raise InputError(
                tr(
                    "The xls file has over {most:,} bytes. Save the sheet alone, as xlsx or CSV.",
                    most=_MOST_BYTES,
                )
            )
    file.seek(0)
    return file.read()


def _shared_texts(record: BiffRecord, progress: Progress) -> list[str]:
    texts: list[str] = []
    (count,) = record.take("<4xI")
    # Some programs overstate the count.
    while len(texts) < count and not record.is_spent():
        if len(texts) % _CELLS_BETWEEN_REPORTS == 0:
            progress(0)
        texts.append(text_cell(record.text()))
    return texts


def _unpacked(packed: int) -> float:
    """An RK number: 30 bits of an integer, or of the top of a double, and two flags."""
    in_hundredths, is_integer = packed & 1, packed & 2
    if is_integer:
        value = packed >> 2
    else:
        (value,) = struct.unpack("<d", struct.pack("<4xi", packed & ~3))
    return value / 100 if in_hundredths else value


def _flag(code: int, is_error: bool) -> str:
    return text_cell(_ERRORS.get(code, "#N/A") if is_error else str(code))
