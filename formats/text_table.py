"""Stations from a delimited text file, as people and spreadsheets save them."""

from __future__ import annotations

import codecs
import csv
import gzip
import io
import itertools
import lzma
import re
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.errors import InputError
from .numbers import NumberColumn

MOST_ROWS = 50_000_000
_LONGEST_LINE = 100_000
_MOST_TITLE_LINES = 200
_ROWS_AT_ONCE = 20_000
_DELIMITERS = ("\t", ";", ",", "|", " ")


class TextTable:
    """The header is the first line that names `known_column`; titles above it are passed over."""

    def __init__(self, path: str | Path, known_column: str) -> None:
        self._path = Path(path)
        with self._lines() as lines:
            top = list(itertools.islice(lines, _MOST_TITLE_LINES))
        for self._header_line, line in enumerate(top, 1):
            for self._delimiter in _DELIMITERS:
                self.names = next(self._split([line.lstrip("#/").strip(" \r\n")]), [])
                if len(self.names) > 2 and _key(known_column) in map(_key, self.names):
                    return
        raise InputError(
            tr(
                "{path} has no header row with a column “{column}”. It begins: {line}",
                path=self._path,
                column=known_column,
                line=next((line.strip()[:200] for line in top if line.strip()), "(empty)"),
            )
        )

    def name_of(self, wanted: str) -> str:
        """As the file spells it, without regard to case."""
        found = [name for name in self.names if name == wanted]
        found = found or [name for name in self.names if _key(name) == _key(wanted)]
        if len(found) != 1:
            raise InputError(
                tr(
                    "{count} columns are named “{column}”, and one must be. The columns are: "
                    "{names}.",
                    count=len(found),
                    column=wanted,
                    names=", ".join(self.names),
                )
            )
        return found[0]

    def read(self, names: Sequence[str]) -> tuple[np.ndarray, list[np.ndarray]]:
        """Each row's line number, and the columns, with NaN for whatever is no number."""
        indices = [self.names.index(self.name_of(name)) for name in names]
        columns = [NumberColumn(name, decimal_comma=self._delimiter == ";") for name in names]
        numbers: list[np.ndarray] = [np.empty(0, int)]
        with self._lines() as lines:
            rows = self._rows(lines)
            while part := list(itertools.islice(rows, _ROWS_AT_ONCE)):
                numbers.append(np.array([number for number, _ in part]))
                for column, index in zip(columns, indices):
                    column.extend([row[index] for _, row in part])
        return np.concatenate(numbers), [column.finish() for column in columns]

    def _rows(self, lines: Iterator[str]) -> Iterator[tuple[int, list[str]]]:
        width, number = len(self.names), 0
        named = max(index for index, name in enumerate(self.names) if name) + 1

        def counted() -> Iterator[str]:
            nonlocal number
            for number, line in enumerate(lines, 1):
                if number > MOST_ROWS:
                    raise InputError(
                        tr("The file has over {most:,} lines. Split it.", most=MOST_ROWS)
                    )
                if number > self._header_line and not line.startswith(("#", "/")):
                    yield line

        for row in self._split(counted()):
            if not any(row):
                continue
            # A row of another length has its values in the wrong columns. One cell is a remark.
            if any(row[width:]) or 1 < len(row) < named:
                raise InputError(
                    tr(
                        "Line {line} of {path} has {found} values, but the header has {width}. "
                        "Mend that line; a decimal comma needs quotes or another separator.",
                        line=number,
                        path=self._path,
                        found=len(row),
                        width=width,
                    )
                )
            yield number, row + [""] * (width - len(row))

    def _split(self, lines: Any) -> Iterator[list[str]]:
        if self._delimiter == " ":
            lines = (line.replace("\t", " ").strip() for line in lines)
        reader = csv.reader(lines, delimiter=self._delimiter, skipinitialspace=True)
        return ([cell.strip() for cell in row] for row in reader)

    @contextmanager
    def _lines(self) -> Iterator[Iterator[str]]:
        opener: Any = {".gz": gzip.open, ".xz": lzma.open}.get(self._path.suffix.lower(), open)
        try:
            with opener(self._path, "rb") as raw:
                encoding = _encoding(raw.read(65536))
                raw.seek(0)
                text = io.TextIOWrapper(raw, encoding, errors="replace")
                yield iter(lambda: text.readline(_LONGEST_LINE), "")
        except (OSError, EOFError, csv.Error, lzma.LZMAError, zlib.error) as error:
            raise InputError(
                tr(
                    "Cannot read {path}: {reason}. Give a whole CSV file.",
                    path=self._path,
                    reason=getattr(error, "strerror", None) or error,
                )
            ) from None


def _key(name: str) -> str:
    return re.sub(r"\s+", " ", name).strip().casefold()


def _encoding(start: bytes) -> str:
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in start[:2]:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        return "cp1252"  # digits are the same in every code page, so only a name could differ
    return "utf-8-sig"
