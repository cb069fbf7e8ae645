"""An xlsx workbook. A sheet is streamed, never held whole."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from contextlib import closing
from functools import lru_cache
from itertools import islice

from ...numerics.progress import Progress
from .options import LONGEST_LINE, MOST_COLUMNS, too_large
from .sheet_cells import (
    DAY_ZERO_1900,
    DAY_ZERO_1904,
    LONGEST_TEXT,
    date_cell,
    date_styles,
    number_cell,
    text_cell,
    text_too_long,
)
from .workbook import FEWEST_NUMBERS, MOST_ROWS, TOP_CELLS, Row, Workbook
from .xml_parts import elements, parse

_MOST_SHARED = 200_000_000  # characters in all the shared texts
_COST_OF_A_TEXT = 30  # as characters, so that countless empty ones are bounded too
# Nearly every row is spelt this way, and a pattern reads it twice as fast as the XML parser.
# Longer values are left to the parser, which checks their length.
_PLAIN_CELL = re.compile(
    r'<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="([ns])")?><v>([-+.\dEe]{1,30})</v></c>'
)
_PLAIN_ROWS = re.compile(rf'(?:<row r="\d+"[^<>/]*>(?:{_PLAIN_CELL.pattern})*</row>)+')


class Xlsx(Workbook):
    form = "xlsx"

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        links = elements(self._archive, "xl/_rels/workbook.xml.rels", {"Relationship"})
        parts = {each.get("Id"): each.get("Target", "") for _, each, _ in links}
        self._sheets: dict[str, str] = {}
        self._shared: list[str | None] | None = None
        self._day_zero = DAY_ZERO_1900
        for name, each, _ in elements(self._archive, "xl/workbook.xml", {"sheet", "workbookPr"}):
            if each.get("date1904") in ("1", "true"):
                self._day_zero = DAY_ZERO_1904
            if name == "sheet":
                part = parts.get(next((v for k, v in each.items() if k.endswith(":id")), ""), "")
                self._sheets[each.get("name", "")] = part[1:] if part[:1] == "/" else f"xl/{part}"

    def sheets(self) -> list[str]:
        return list(self._sheets)

    def has_numbers(self, sheet: str) -> bool:
        with closing(elements(self._archive, self._sheets[sheet], {"c", "v"})) as cells:  # type: ignore[type-var]
            top = list(islice(cells, 2 * TOP_CELLS))
        # A value ends just before its cell.
        kinds = [cell[1].get("t", "n") for value, cell in zip(top, top[1:]) if value[0] == "v"]
        return kinds.count("n") >= FEWEST_NUMBERS

    def rows(self, sheet: str, progress: Progress) -> Iterator[Row]:
        if self._shared is None:
            self._shared = self._shared_texts(progress)
        shared, dated = self._shared, self._date_styles()
        rows: list[tuple[str | None, list[str]]] = []
        cells, value = list[str](), ""
        column = -1  # of the last cell, even an empty one

        def end_text(_: dict[str, str], text: str) -> None:
            nonlocal value
            if len(value := value + text) > LONGEST_LINE:
                raise too_large()

        def add(letters: str, style: str, kind: str, text: str) -> None:
            nonlocal column
            column = _column(letters) if letters else column + 1
            if not text:
                return
            if column >= MOST_COLUMNS:
                raise too_large()
            if column > len(cells):
                cells.extend([""] * (column - len(cells)))
            if kind == "s":
                if (cell := shared[int(text)]) is None:
                    raise text_too_long()
                cells.append(cell)
            elif kind and kind != "n":
                cells.append(text_cell(text))
            elif style in dated:
                cells.append(date_cell(float(text), self._day_zero, dated[style]))
            else:
                cells.append(number_cell(float(text)))

        def end_cell(attributes: dict[str, str], _: str) -> None:
            nonlocal value
            letters = attributes.get("r", "").rstrip("0123456789")
            add(letters, attributes.get("s", ""), attributes.get("t", ""), value)
            value = ""

        def end_row(attributes: dict[str, str], _: str) -> None:
            nonlocal cells, column
            rows.append((attributes.get("r"), cells))
            cells, column = [], -1

        def take_rows(xml: bytes) -> bool:
            text = xml.decode("latin-1")
            if not _PLAIN_ROWS.fullmatch(text):
                return False
            for row in text.split("</row>")[:-1]:
                for cell in _PLAIN_CELL.findall(row):
                    add(*cell)
                end_row({"r": row.split('"', 2)[1]}, "")
            return True

        handlers = {"v": end_text, "t": end_text, "c": end_cell, "row": end_row}
        number, part = 0, self._sheets[sheet]
        for stated, row in parse(self._archive, part, handlers, rows, progress, take_rows):
            if (number := int(stated or number + 1)) > MOST_ROWS:
                raise too_large()
            yield number, row

    def _shared_texts(self, progress: Progress) -> list[str | None]:
        """As cells. None for one that is too long, which matters only if the sheet uses it."""
        texts: list[str | None] = []
        runs: list[str] = []
        size = length = 0
        for name, _, text in elements(
            self._archive, "xl/sharedStrings.xml", {"si", "t", "rPh"}, lambda _: progress(0)
        ):
            size += len(text) + _COST_OF_A_TEXT
            if size > _MOST_SHARED:
                raise text_too_long() if length > LONGEST_TEXT else too_large()
            if name == "t":
                length += len(text)
                if length <= LONGEST_TEXT:
                    runs.append(text)
            elif name == "rPh":  # a guide to pronunciation
                del runs[-1:]
            else:
                texts.append(text_cell("".join(runs)) if length <= LONGEST_TEXT else None)
                runs, length = [], 0
        return texts

    def _date_styles(self) -> dict[str, int]:
        formats, styles = {}, list[int]()
        wanted = {"numFmt", "xf", "cellStyleXfs", "cellXfs"}
        for name, each, _ in elements(self._archive, "xl/styles.xml", wanted):
            stated = each.get("numFmtId", "")
            number = int(stated) if stated.isdecimal() else 0
            if name == "xf":
                styles.append(number)
            elif name == "numFmt":
                formats[number] = each.get("formatCode", "")
            elif name == "cellStyleXfs":  # those so far were not the cells' own
                styles = []
            else:  # later formats are conditional, and reuse the numbers
                break
        return {str(style): places for style, places in date_styles(styles, formats).items()}


@lru_cache(MOST_COLUMNS)
def _column(letters: str) -> int:
    number = 0
    for letter in letters[:4]:
        number = 26 * number + ord(letter) - 64
    return number - 1
