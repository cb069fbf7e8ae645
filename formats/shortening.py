"""A copy of the start of a survey file, which the readers can read as they would the whole."""

from __future__ import annotations

import bz2
import codecs
import gzip
import itertools
import lzma
import shutil
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from ..numerics.progress import Progress
from .geopackage.reading import is_geopackage
from .grids.imported import beside
from .recognising import GDF2_SIDECARS
from .surveys import compound_file, ods
from .surveys.layout import TOP_LINES
from .surveys.opening import opened
from .surveys.options import ReadingOptions

_KEPT_BYTES = 2**19  # thousands of rows: more than any header, and read in a moment
_PACKERS: dict[bytes, Any] = {b"\x1f\x8b": gzip, b"\xfd7zXZ": lzma, b"BZh": bz2}
_BINARY = (b"CDF", b"\x89HDF")
_WORKBOOK_PARTS = {"xl/workbook.xml", ods.CONTENT}
_DAMAGE = (OSError, EOFError, RuntimeError, lzma.LZMAError, zlib.error, zipfile.BadZipFile)


def shortened(
    path: Path, folder: Path, options: ReadingOptions, progress: Progress
) -> tuple[Path, str]:
    """In `folder`; or the file itself if it is short, cannot be cut, or is damaged.

    A sheet is copied as text, so its own format comes too, in words.
    """
    copy, form = folder / path.name, ""
    # The reader says better what the damage is.
    with suppress(*_DAMAGE):
        if not path.is_file() or is_geopackage(path):
            return path, ""
        with path.open("rb") as file:
            mark = file.read(8)
        if mark.startswith(_BINARY):
            return path, ""
        if _is_workbook(path, mark):
            form = _cut_sheet(path, copy, options, progress)
            was_cut = bool(form)
        elif mark.startswith(b"PK\3\4"):
            was_cut = _cut_archive(path, copy, progress)
        else:
            was_cut = _cut_text(path, copy, mark)
        return copy if was_cut else path, form
    return path, ""


def _is_workbook(path: Path, mark: bytes) -> bool:
    if not mark.startswith(b"PK\3\4"):
        return mark.startswith(compound_file.SIGNATURE)
    with zipfile.ZipFile(path) as archive:
        return bool(_WORKBOOK_PARTS.intersection(archive.namelist()))


def _cut_sheet(path: Path, copy: Path, options: ReadingOptions, progress: Progress) -> str:
    if path.stat().st_size < _KEPT_BYTES:
        return ""
    with opened(path, options, progress, lambda _: None) as sheet:
        copy.write_text("".join(itertools.islice(sheet.lines, TOP_LINES)), encoding="utf-8")
    return sheet.form


def _cut_archive(path: Path, copy: Path, progress: Progress) -> bool:
    with zipfile.ZipFile(path) as archive:
        if all(each.file_size <= _KEPT_BYTES for each in archive.infolist()):
            return False
        with zipfile.ZipFile(copy, "w") as shorter:
            for name in archive.namelist():
                progress(0)
                with archive.open(name) as member:
                    shorter.writestr(name, _whole_lines(member)[0])
    return True


def _cut_text(path: Path, copy: Path, mark: bytes) -> bool:
    packer = next((each for start, each in _PACKERS.items() if mark.startswith(start)), None)
    with packer.open(path, "rb") if packer else path.open("rb") as file:
        start, was_cut = _whole_lines(file)
    if was_cut:
        copy.write_bytes(start)
        unpacked = path.with_suffix("") if packer else path
        for sidecar in (beside(unpacked, suffix) for suffix in (*GDF2_SIDECARS, ".prj")):
            if sidecar.is_file() and sidecar != path:
                shutil.copyfile(sidecar, copy.with_name(sidecar.name))
    return was_cut


def _whole_lines(file: IO[bytes]) -> tuple[bytes, bool]:
    """The first ones, and whether more follow."""
    start = file.read(_KEPT_BYTES + 1)
    if len(start) <= _KEPT_BYTES:
        return start, False
    end = max(start.rfind(ending, 0, _KEPT_BYTES) for ending in (b"\n", b"\r")) + 1
    end += start.startswith(codecs.BOM_UTF16_LE)  # the line end's second byte
    return start[: end or None], True
