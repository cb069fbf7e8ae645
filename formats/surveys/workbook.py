"""A sheet of an xlsx workbook, as lines of tab-separated text. It is streamed, never held whole."""

from __future__ import annotations

import datetime
import re
import zipfile
from collections.abc import Iterator
from contextlib import closing
from functools import lru_cache
from itertools import islice

from ...numerics.errors import InputError
from ...numerics.progress import Progress
from .options import LONGEST_LINE, MOST_COLUMNS, choose_member, too_large
from .xml_parts import elements, parse

_DATE_FORMATS = {*range(14, 23), *range(45, 48)}
_MOST_ROWS = 1_048_576
_MOST_SHARED = 200_000_000
# Nearly every row is spelt this way, and a pattern reads it twice as fast as the XML parser.
# Longer values are left to the parser, which checks their length.
_PLAIN_CELL = re.compile(
    r'<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="([ns])")?><v>([-+.\dEe]{1,30})</v></c>'
)
_PLAIN_ROWS = re.compile(rf'(?:<row r="\d+"[^<>/]*>(?:{_PLAIN_CELL.pattern})*</row>)+')


class Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        links = elements(self._archive, "xl/_rels/workbook.xml.rels", {"Relationship"})
        parts = {each.get("Id"): each.get("Target", "") for _, each, _ in links}
        self._sheets: dict[str, str] = {}
        self._day_zero = datetime.datetime(1899, 12, 30)
        for name, each, _ in elements(self._archive, "xl/workbook.xml", {"sheet", "workbookPr"}):
            if each.get("date1904") in ("1", "true"):
                self._day_zero = datetime.datetime(1904, 1, 1)
            if name == "sheet":
                part = parts.get(next((v for k, v in each.items() if k.endswith(":id")), ""), "")
                self._sheets[each.get("name", "")] = part[1:] if part[:1] == "/" else f"xl/{part}"

    def choose(self, wanted: str) -> str:
        """The sheet of that name, or else the only one that holds a table."""
        if wanted:
            chosen = [name for name in self._sheets if name.casefold() == wanted.casefold()]
        else:
            chosen = list(filter(self._has_numbers, self._sheets)) or list(self._sheets)
        if len(chosen) != 1:
            raise choose_member(list(self._sheets))
        return chosen[0]

    def _has_numbers(self, sheet: str) -> bool:
        with closing(elements(self._archive, self._sheets[sheet], {"c", "v"})) as cells:  # type: ignore[type-var]
            top = list(islice(cells, 4000))
        return sum(a[0] == "v" and b[1].get("t", "n") == "n" for a, b in zip(top, top[1:])) >= 6

    def lines(self, sheet: str, progress: Progress) -> Iterator[str]:
        try:
            yield from self._lines(self._sheets[sheet], progress)
        except (ValueError, IndexError, OverflowError) as error:
            if isinstance(error, InputError):
                raise
            raise OSError(str(error)) from None

    def _lines(self, part: str, progress: Progress) -> Iterator[str]:
        shared, dated = self._shared_texts(progress), self._date_styles()
        rows: list[tuple[str | None, str]] = []
        cells, value = list[str](), ""

        def end_text(_: dict[str, str], text: str) -> None:
            nonlocal value
            if len(value := value + text) > LONGEST_LINE:
                raise too_large()

        def add(letters: str, style: str, kind: str, text: str) -> None:
            if (column := _column(letters) if letters else len(cells)) >= MOST_COLUMNS:
                raise too_large()
            if column > len(cells):
                cells.extend([""] * (column - len(cells)))
            if kind and kind != "n":
                words = (shared[int(text)] if kind == "s" else text).split()
                cells.append('"' + " ".join(words).replace('"', '""') + '"')
            elif style in dated:
                cells.append(self._date(float(text)))
            else:
                cells.append(f"{float(text):.15g}")

        def end_cell(attributes: dict[str, str], _: str) -> None:
            nonlocal value
            if value:
                letters = attributes.get("r", "").rstrip("0123456789")
                add(letters, attributes.get("s", ""), attributes.get("t", ""), value)
            value = ""

        def end_row(attributes: dict[str, str], _: str) -> None:
            rows.append((attributes.get("r"), "\t".join(cells) + "\n"))
            cells.clear()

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
        done = 0
        for stated, line in parse(self._archive, part, handlers, rows, progress, take_rows):
            if (number := int(stated or done + 1)) > _MOST_ROWS:
                raise too_large()
            yield from ["\n"] * (number - done - 1)
            yield line
            done = number

    def _date(self, days: float) -> str:
        moment = self._day_zero + datetime.timedelta(seconds=round(days * 86400))
        return str(moment.time() if days < 1 else moment).removesuffix(" 00:00:00")

    def _shared_texts(self, progress: Progress) -> list[str]:
        texts, runs, size = [], list[str](), 0
        for name, _, text in elements(
            self._archive, "xl/sharedStrings.xml", {"si", "t", "rPh"}, lambda _: progress(0)
        ):
            if (size := size + len(text) + 30) > _MOST_SHARED:
                raise too_large()
            if name == "t":
                runs.append(text)
            elif name == "rPh":  # a guide to pronunciation
                runs = runs[:-1]
            else:
                texts.append("".join(runs))
                runs = []
        return texts

    def _date_styles(self) -> set[str]:
        formats, styles = {str(number) for number in _DATE_FORMATS}, list[str]()
        for name, each, _ in elements(
            self._archive, "xl/styles.xml", {"numFmt", "xf", "cellStyleXfs"}
        ):
            if name == "xf":
                styles.append(each.get("numFmtId", ""))
            elif name == "cellStyleXfs":  # those so far were not the cells' own
                styles = []
            elif re.search(
                "[dyh]", re.sub(r'"[^"]*"|\[[^]]*]|\\.', "", each.get("formatCode", "")).lower()
            ):
                formats.add(each.get("numFmtId", ""))
        return {str(index) for index, number in enumerate(styles) if number in formats}


@lru_cache(MOST_COLUMNS)
def _column(letters: str) -> int:
    number = 0
    for letter in letters[:4]:
        number = 26 * number + ord(letter) - 64
    return number - 1
