"""An OpenDocument spreadsheet, streamed twice: to list and measure its sheets, then to read."""

from __future__ import annotations

import datetime
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress
from .options import MOST_BYTES, MOST_CELLS, MOST_COLUMNS, MOST_LINES, too_large
from .sheet_cells import LONGEST_TEXT, number_cell, text_cell, text_too_long
from .workbook import FEWEST_NUMBERS, TOP_CELLS, Row, Workbook
from .xml_parts import DEEPEST, LONGEST_SILENCE, chunks, elements, new_parser

CONTENT = "content.xml"
_CELLS = ("table:table-cell", "table:covered-table-cell")
_BLANKS = ("text:p", "text:s", "text:tab", "text:line-break")
# Comments, drawings and the copies kept of linked data have cells or paragraphs of their own.
_ASIDES = ("office:annotation", "draw:", "table:dde-links", "table:tracked-changes")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


@dataclass(frozen=True)
class _Run:
    """Equal rows, which the file states once."""

    sheet: str
    numbers: range
    cells: list[str]


@dataclass
class _Size:
    rows: int = 0
    columns: int = 0
    characters: int = 0
    cells_seen: int = 0
    numbers_at_top: int = 0

    def add(self, run: _Run) -> None:
        count = len(run.numbers)
        self.rows += count
        self.columns = max(self.columns, len(run.cells))
        self.characters += count * sum(map(len, run.cells))
        if self.cells_seen < TOP_CELLS:
            filled = list(filter(None, run.cells))
            self.cells_seen += count * len(filled)
            self.numbers_at_top += count * sum(cell[0] != '"' for cell in filled)


def is_locked(archive: zipfile.ZipFile) -> bool:
    return any(elements(archive, "META-INF/manifest.xml", {"encryption-data"}))


class Ods(Workbook):
    form = "ods"

    def __init__(self, archive: zipfile.ZipFile, progress: Progress) -> None:
        self._archive = archive
        self._sizes: dict[str, _Size] = defaultdict(_Size)
        for run in _Content().runs(archive, lambda _: progress(0)):
            self._sizes[run.sheet].add(run)
        if not self._sizes:
            raise InputError(tr("The file is empty. Choose another."))

    def sheets(self) -> list[str]:
        return list(self._sizes)

    def has_numbers(self, sheet: str) -> bool:
        return self._sizes[sheet].numbers_at_top >= FEWEST_NUMBERS

    def rows(self, sheet: str, progress: Progress) -> Iterator[Row]:
        size = self._sizes[sheet]
        if size.rows * size.columns > MOST_CELLS or size.characters > MOST_BYTES:
            raise too_large()
        for run in _Content().runs(self._archive, progress):
            if run.sheet == sheet:
                for number in run.numbers:
                    yield number, run.cells


class _Content:
    """One pass through the XML. Empty cells and rows, which fill a sheet, are only counted."""

    def __init__(self) -> None:
        self._found: list[_Run] = []
        self._above: list[dict[str, str]] = []  # the attributes of the open elements
        self._aside_depth = 0
        self._sheet = ""
        self._row = 1
        self._column = 0
        self._cells: list[str] = []
        self._texts: list[str] = []
        self._text_length = 0
        self._in_cell = False

    def runs(self, archive: zipfile.ZipFile, progress: Progress) -> Iterator[_Run]:
        parser = new_parser()
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._add_text
        fed = 0
        for data in chunks(archive, CONTENT, progress):
            parser.Parse(data, False)
            fed += len(data)
            if fed - parser.CurrentByteIndex > LONGEST_SILENCE:  # within one tag
                raise text_too_long()
            yield from self._found
            self._found.clear()
        parser.Parse(b"", True)
        yield from self._found

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._above.append(attributes)
        if len(self._above) > DEEPEST:
            raise too_large()
        if self._aside_depth:
            self._aside_depth += 1
        elif name in _CELLS:
            self._in_cell = True
        elif name in _BLANKS:
            self._add_text(" ")
        elif name == "table:table":
            self._sheet, self._row = attributes.get("table:name", ""), 1
        elif name.startswith(_ASIDES):
            self._aside_depth = 1

    def _add_text(self, text: str) -> None:
        if self._in_cell and not self._aside_depth:
            self._texts.append(text)
            self._text_length += len(text)
            if self._text_length > LONGEST_TEXT:
                raise text_too_long()

    def _end(self, name: str) -> None:
        attributes = self._above.pop()
        if self._aside_depth:
            self._aside_depth -= 1
        elif name in _CELLS:
            self._end_cell(attributes)
        elif name == "table:table-row":
            self._end_row(attributes)

    def _end_cell(self, attributes: dict[str, str]) -> None:
        count = _repeats(attributes.get("table:number-columns-repeated"))
        if cell := _cell(attributes, self._texts):
            if self._column + count > MOST_COLUMNS:
                raise too_large()
            self._cells += [""] * (self._column - len(self._cells)) + [cell] * count
        self._column += count
        self._texts, self._text_length, self._in_cell = [], 0, False

    def _end_row(self, attributes: dict[str, str]) -> None:
        after = self._row + _repeats(attributes.get("table:number-rows-repeated"))
        if self._cells:
            if after - 1 > MOST_LINES:
                raise too_large()
            self._found.append(_Run(self._sheet, range(self._row, after), self._cells))
        self._row, self._column, self._cells = after, 0, []


def _repeats(stated: str | None) -> int:
    return max(int(stated), 1) if stated else 1


def _cell(attributes: dict[str, str], shown: list[str]) -> str:
    """The stored value: what is shown may be rounded, or in the writer's language."""
    if attributes.get("calcext:value-type") != "error":
        kind = attributes.get("office:value-type")
        if kind in ("float", "percentage", "currency"):
            return number_cell(float(attributes.get("office:value", "")))
        if kind == "date":
            return _date(attributes.get("office:date-value", ""))
        if kind == "time":
            return _time(attributes.get("office:time-value", ""))
        if kind == "boolean":
            return "1" if attributes.get("office:boolean-value") == "true" else "0"
    text = attributes.get("office:string-value") or "".join(shown)
    if len(text) > LONGEST_TEXT:
        raise text_too_long()
    return text_cell(text) if text.strip() else ""


def _date(stored: str) -> str:
    day, _, clock = stored.partition("T")
    hours, minutes, seconds = re.findall(r"[\d.]+", clock)[:3] or ("0", "0", "0")
    elapsed = _span("0", hours, minutes, seconds)
    moment = datetime.datetime.fromisoformat(day[:10]) + elapsed
    return _trimmed(str(moment)).removesuffix(" 00:00:00")


def _time(stored: str) -> str:
    """The hours may pass 24."""
    if not (parts := _DURATION.fullmatch(stored)):
        return text_cell(stored)
    sign, *amounts = parts.groups("0")
    span = _span(*amounts)
    hours, rest = divmod(span, datetime.timedelta(hours=1))
    return f"{sign}{hours:02}:{_trimmed(str(rest)).partition(':')[2]}"


def _span(days: str, hours: str, minutes: str, seconds: str) -> datetime.timedelta:
    """To the millisecond, below which a spreadsheet's times are rounding error."""
    return datetime.timedelta(
        days=int(days), hours=int(hours), minutes=int(minutes), seconds=round(float(seconds), 3)
    )


def _trimmed(clock: str) -> str:
    return clock.rstrip("0") if "." in clock else clock
