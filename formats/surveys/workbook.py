"""A sheet of an xlsx workbook, as lines of tab-separated text. It is streamed, never held whole."""

from __future__ import annotations

import datetime
import re
import zipfile
from collections.abc import Iterator
from contextlib import closing
from itertools import islice
from xml.parsers import expat

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, silent
from .options import LONGEST_LINE, MOST_BYTES, MOST_COLUMNS, choose_member, too_large

Element = tuple[str, dict[str, str], str]  # its name, its attributes and its text

_DATE_FORMATS = {*range(14, 23), *range(45, 48)}
_MOST_ROWS = 1_048_576
_MOST_SHARED = 200_000_000


class Workbook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        links = self._elements("xl/_rels/workbook.xml.rels", {"Relationship"})
        parts = {each.get("Id"): each.get("Target", "") for _, each, _ in links}
        self._sheets: dict[str, str] = {}
        self._day_zero = datetime.datetime(1899, 12, 30)
        for name, each, _ in self._elements("xl/workbook.xml", {"sheet", "workbookPr"}):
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
        with closing(self._elements(self._sheets[sheet], {"c", "v"})) as elements:  # type: ignore[type-var]
            top = list(islice(elements, 4000))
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
        cells, value, done = list[str](), "", 0
        for name, attributes, text in self._elements(part, {"v", "t", "c", "row"}, progress):
            if name == "c":
                kind = attributes.get("t", "n")
                if value:
                    if kind == "s":
                        value = shared[int(value)]
                    elif kind == "n":
                        value = (
                            self._date(float(value))
                            if attributes.get("s") in dated
                            else f"{float(value):.15g}"
                        )
                    column = (
                        _column(attributes["r"].rstrip("0123456789"))
                        if "r" in attributes
                        else len(cells)
                    )
                    if column >= MOST_COLUMNS:
                        raise too_large()
                    cells += [""] * (column - len(cells))
                    cells.append(
                        value
                        if kind == "n"
                        else '"' + " ".join(value.split()).replace('"', '""') + '"'
                    )
                value = ""
            elif name == "row":
                number = int(attributes.get("r", done + 1))
                if number > _MOST_ROWS:
                    raise too_large()
                yield from ["\n"] * (number - done - 1)
                yield "\t".join(cells) + "\n"
                cells, done = [], number
            elif len(value := value + text) > LONGEST_LINE:
                raise too_large()

    def _date(self, days: float) -> str:
        moment = self._day_zero + datetime.timedelta(seconds=round(days * 86400))
        return str(moment.time() if days < 1 else moment).removesuffix(" 00:00:00")

    def _shared_texts(self, progress: Progress) -> list[str]:
        texts, runs, size = [], list[str](), 0
        for name, _, text in self._elements(
            "xl/sharedStrings.xml", {"si", "t", "rPh"}, lambda _: progress(0)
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
        for name, each, _ in self._elements("xl/styles.xml", {"numFmt", "xf", "cellStyleXfs"}):
            if name == "xf":
                styles.append(each.get("numFmtId", ""))
            elif name == "cellStyleXfs":  # those so far were not the cells' own
                styles = []
            elif re.search(
                "[dyh]", re.sub(r'"[^"]*"|\[[^]]*]|\\.', "", each.get("formatCode", "")).lower()
            ):
                formats.add(each.get("numFmtId", ""))
        return {str(index) for index, number in enumerate(styles) if number in formats}

    def _elements(
        self, part: str, names: set[str], progress: Progress = silent
    ) -> Iterator[Element]:
        """Those with these names, as each ends. None if the part is absent."""
        if part not in self._archive.namelist():
            return
        if (size := self._archive.getinfo(part).file_size) > MOST_BYTES:
            raise too_large()
        found: list[Element] = []
        above: list[dict[str, str]] = []
        texts: list[str] = []

        def start(_: str, attributes: dict[str, str]) -> None:
            above.append(attributes)
            texts.clear()

        def end(name: str) -> None:
            attributes = above.pop()
            if name in names or (name := name.partition(":")[2]) in names:
                found.append((name, attributes, "".join(texts)))
            texts.clear()

        def refuse(*_: object) -> None:
            raise OSError(tr("it declares XML entities, as no spreadsheet does"))

        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = texts.append, refuse
        with self._archive.open(part) as stream:
            quiet = 0
            while data := stream.read(2**16):
                progress(stream.tell() / size)
                parser.Parse(data, False)
                quiet = 0 if found else quiet + len(data)
                if len(above) > 100 or quiet > 20_000_000:
                    raise too_large()
                yield from found
                found.clear()
            parser.Parse(b"", True)
        yield from found


def _column(letters: str) -> int:
    number = 0
    for letter in letters[:4]:
        number = 26 * number + ord(letter) - 64
    return number - 1
