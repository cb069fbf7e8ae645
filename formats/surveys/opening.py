"""A file's lines, whatever it is packed in. The content decides, never the name."""

from __future__ import annotations

import bz2
import codecs
import gzip
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any
from xml.parsers.expat import ExpatError

from ...i18n import tr
from ...numerics.errors import InputError, Warn
from ...numerics.progress import Progress, silent
from . import compound_file, ods
from .encodings import legacy_encoding, marked_encoding
from .options import (
    LONGEST_LINE,
    MOST_BYTES,
    MOST_LINES,
    ReadingOptions,
    choose_member,
    locked_or_other,
    too_large,
)
from .workbook import Workbook, faults_as_damage
from .xls import Xls
from .xlsx import Xlsx
from .zero_bytes import without_padding

_UNPACKERS: dict[bytes, Any] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ": lzma.open,
    **{b"BZh%d" % level: bz2.open for level in range(1, 10)},
}
_DAMAGE = (
    OSError,
    EOFError,
    lzma.LZMAError,
    zlib.error,
    zipfile.BadZipFile,
    ExpatError,
    RuntimeError,
    UnicodeError,
)
_BESIDE_DATA = (".prj", ".xml", ".pdf", ".md", ".cpg", ".qmd", ".html", ".png", ".jpg")
_BYTES_AT_ONCE = 2**20
_MOST_CONTROLS = 8  # stray control characters at the top of a text
_TELLING_BYTES = 2**14  # more than any instrument's header


@dataclass(frozen=True)
class Opened:
    lines: Iterator[str]  # with their ends
    count: int  # 0 if it is not known
    form: str  # in words
    from_cells: bool = False  # a sheet, as lines with tabs


@contextmanager
def opened(path: Path, options: ReadingOptions, progress: Progress, warn: Warn) -> Iterator[Opened]:
    try:
        with ExitStack() as stack:
            if not path.is_file():
                raise OSError(tr("there is no such file"))
            file = stack.enter_context(path.open("rb"))
            with faults_as_damage():
                raw = _unpacked(file, options, stack, progress)
            if raw is file and path.stat().st_size > MOST_BYTES:
                raise too_large()
            if isinstance(raw, Workbook):
                sheet = raw.choose(options.member)
                yield Opened(raw.lines(sheet, progress), 0, f"{raw.form}, “{sheet}”", True)
            else:
                encoding, count, has_zeros = _examine(raw, options, progress, warn)
                text = io.TextIOWrapper(raw, encoding, newline=None)
                lines = without_padding(text) if has_zeros else iter(text)
                yield Opened(lines, count, encoding.removesuffix("-sig"))
    except _DAMAGE as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(
            tr(
                "Cannot read {path}: {reason}. It may be cut short or damaged; get a whole copy.",
                path=path,
                reason=reason,
            )
        ) from None


def first_lines(path: Path, options: ReadingOptions) -> list[str]:
    """Enough to know a format by. Empty for a workbook, and for what `opened` would refuse."""
    with suppress(InputError, LookupError, *_DAMAGE), ExitStack() as stack, faults_as_damage():
        file = stack.enter_context(path.open("rb"))
        # These two take long to open. An ods file starts with its media type.
        mark = file.peek(100)[:100]
        if mark.startswith(compound_file.SIGNATURE) or b"/vnd.oasis" in mark:
            return []
        if not isinstance(raw := _unpacked(file, options, stack, silent), Workbook):
            start = raw.read(_TELLING_BYTES)
            encoding = marked_encoding(start or b" ") or options.encoding or "utf-8"
            return re.split(r"\r\n?|\n", start.decode(encoding, "replace"))
    return []


def _unpacked(
    raw: IO[bytes], options: ReadingOptions, stack: ExitStack, progress: Progress
) -> IO[bytes] | Workbook:
    for _ in range(3):
        start = raw.read(8)
        raw.seek(0)
        if unpacker := next(
            (each for mark, each in _UNPACKERS.items() if start.startswith(mark)), None
        ):
            raw = stack.enter_context(unpacker(raw, "rb"))
        elif start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            archive = stack.enter_context(zipfile.ZipFile(raw))
            if "xl/workbook.xml" in archive.namelist():
                return Xlsx(archive)
            if ods.is_locked(archive):
                raise locked_or_other()
            if ods.CONTENT in archive.namelist():
                return ods.Ods(archive, progress)
            raw = stack.enter_context(archive.open(_member(archive, options.member)))
        elif start.startswith(compound_file.SIGNATURE):
            return Xls(raw, progress)
        else:
            break
    return raw


def _member(archive: zipfile.ZipFile, wanted: str) -> zipfile.ZipInfo:
    files = [
        each
        for each in archive.infolist()
        if not (each.filename.endswith("/") or Path(each.filename).name[:1] == ".")
    ]
    if wanted:
        chosen = [each for each in files if wanted in (each.filename, Path(each.filename).name)]
    else:
        names = ((each, Path(each.filename).name.lower()) for each in files)
        chosen = [
            each
            for each, name in names
            if not (name.endswith(_BESIDE_DATA) or name.startswith(("readme", "licen")))
        ]
    if len(chosen) != 1:
        raise choose_member([each.filename for each in files])
    if chosen[0].file_size > MOST_BYTES:
        raise too_large()
    return chosen[0]


def _examine(
    raw: IO[bytes], options: ReadingOptions, progress: Progress, warn: Warn
) -> tuple[str, int, bool]:
    """The encoding, the number of lines, and whether there are zero bytes.

    This pass finds damage before memory is taken.
    """
    start = raw.read(4096)
    if not start.strip(b"\0\r\n\t \xef\xbb\xbf\xff\xfe") and len(start) < 4096:
        raise InputError(tr("The file is empty. Choose another."))
    marked = marked_encoding(start)
    try:
        encoding = marked or options.encoding or "utf-8-sig"
        io.TextIOWrapper(io.BytesIO(), encoding)
    except LookupError:
        raise InputError(
            tr(
                "There is no encoding “{name}”. Give one such as cp1251 or shift_jis.",
                name=encoding,
            )
        ) from None
    decoder, size, ends, run, foreign = codecs.getincrementaldecoder(encoding)(), 0, 0, 0, b""
    has_zeros = False
    raw.seek(0)
    while part := raw.read(_BYTES_AT_ONCE):
        progress(0)
        try:
            text = part.decode("latin-1") if foreign else decoder.decode(part)
        except UnicodeDecodeError as error:
            if marked or options.encoding:
                raise InputError(
                    tr(
                        "The text is not all in {name}. Check ENCODING, or save it as UTF-8.",
                        name=encoding,
                    )
                ) from None
            text, foreign = part.decode("latin-1"), part[max(0, error.start - 40) :][:100_000]
        has_zeros = has_zeros or "\0" in text
        if not size and _is_binary(text[:4096]):
            raise InputError(
                tr(
                    "This is not a table. For a grid, use “Import a grid”; export a database to "
                    "XYZ or CSV."
                )
            )
        size += len(part)
        ends += max(text.count("\n"), text.count("\r") if "\r" in text else 0)  # “in” is faster
        last = max(text.rfind("\n"), text.rfind("\r"))
        run = run + len(text) if last < 0 else len(text) - last
        if size > MOST_BYTES or ends > MOST_LINES:
            raise too_large()
        if run > LONGEST_LINE:
            raise InputError(
                tr(
                    "A line has over {most:,} characters, so this is not a table.",
                    most=LONGEST_LINE,
                )
            )
    raw.seek(0)
    return legacy_encoding(foreign, warn) if foreign else encoding, ends + 1, has_zeros


def _is_binary(start: str) -> bool:
    """Text may be padded with zeros, but in its first line only if that is a comment."""
    first_line = re.split(r"[\r\n]", start)[0]
    controls = sum(c < " " and c not in "\0\t\r\n\f\x1a" for c in start)
    return controls + (0 if first_line[:1] in "/#" else first_line.count("\0")) > _MOST_CONTROLS
