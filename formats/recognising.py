"""What a file is, from its first bytes alone."""

from __future__ import annotations

import re
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path

from ..numerics.errors import InputError
from ..numerics.progress import silent
from .grids.geosoft import Header
from .grids.gmt import native_bytes_each
from .grids.gxf import read_gxf
from .grids.imported import beside
from .grids.reading import DRIVERS, TEXT_READERS
from .instruments.readers import READERS
from .instruments.source import RawFile, bare
from .surveys.encodings import marked_encoding
from .surveys.opening import first_lines
from .surveys.options import ReadingOptions

GEOSOFT, NETCDF, GDF2 = "Geosoft", "netCDF", "ASEG-GDF2"
GDF2_SIDECARS = (".dfn", ".des", ".met")
_TELLING_BYTES = 20_000
_DRIVERS_FORMS = {
    **dict.fromkeys(("GSAG", "GSBG", "GS7BG"), "Surfer"),
    "GTiff": "GeoTIFF",
    "AAIGrid": "Esri ASCII",
    "ERS": "ER Mapper",
}


@dataclass(frozen=True)
class Recognised:
    form: str
    is_grid: bool  # a netCDF file is taken as one, though it may hold points


def recognise(path: Path) -> Recognised | None:
    """A grid, or a file of a known instrument or format. None for a plain table, and all else."""
    with suppress(OSError, InputError):
        if not path.is_file():
            return None
        if form := _grid_form(path):
            return Recognised(form, True)
        options = ReadingOptions()
        top = [bare(line).rstrip() for line in first_lines(path, options) if line.strip()]
        with ExitStack() as closing:
            source = RawFile(path, options, top, closing, silent, lambda _: None)
            known = (Recognised(each.name, False) for each in READERS if each.recognises(source))
            return next(known, None)
    return None


def main_file(path: Path) -> Path:
    """The Geosoft grid or the ASEG-GDF2 data that a sidecar belongs to. Otherwise the same file."""
    suffix = path.suffix.lower()
    with suppress(OSError):
        if suffix in (".gi", ".xml"):
            owner, form = path.with_suffix(""), GEOSOFT
        elif suffix in GDF2_SIDECARS:
            owner, form = beside(path, ".dat"), GDF2
        else:
            return path
        if (found := recognise(owner)) and found.form == form:
            return owner
    return path


def grid_start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_TELLING_BYTES)


def _grid_form(path: Path) -> str:
    start = grid_start(path)
    if native_bytes_each(start, path.stat().st_size):
        return "GMT"
    if Header.of(start):
        return GEOSOFT
    if driver := next((name for mark, name in DRIVERS.items() if re.match(mark, start)), ""):
        return _DRIVERS_FORMS.get(driver, driver)
    text = start.decode(marked_encoding(start or b" ") or "latin-1", "replace")
    if reader := next((each for mark, each in TEXT_READERS.items() if re.match(mark, text)), None):
        return "GXF" if reader is read_gxf else "ZMap"
    return "ICGEM" if "end_of_head" in text and "number_of_gridpoints" in text else ""
