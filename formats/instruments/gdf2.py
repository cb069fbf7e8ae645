"""ASEG-GDF2: rows in a .dat file, whose fields the .dfn beside it defines."""

from __future__ import annotations

import itertools
import re
import zipfile
import zlib
from dataclasses import dataclass, replace
from pathlib import PurePosixPath

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ..surveys.encodings import marked_encoding
from ..surveys.options import MOST_COLUMNS, too_large
from .cells import integers, numbers, split
from .channels import CellKind, Channel
from .rows import Records
from .source import Dump, RawFile, Reader

_MOST_SIDECAR_BYTES = 2**20
_DAMAGE = (OSError, EOFError, RuntimeError, ValueError, zipfile.BadZipFile, zlib.error)
_PACKED = (".gz", ".xz", ".bz2")
_DATA_TYPES = ("", "DATA")
_DEFINITION = re.compile(
    r"DEFN\s*\d*\s*ST\s*=\s*REC\w*\s*,\s*RT\s*=\s*(\w*)\s*;(.*)", re.IGNORECASE
)
_FORMAT = re.compile(r"(\d{0,9})([ADEFGILX])(\d{0,3})(?:\.\d+)?", re.IGNORECASE)
_UNIT = re.compile(r"\bUNITS?\s*=\s*([^,:]*)", re.IGNORECASE)
_NULL = re.compile(r"\bNULL\s*=\s*([^,:]*)", re.IGNORECASE)
_KINDS = {"A": CellKind.TEXT, "L": CellKind.TEXT, "I": CellKind.WHOLE}
_UNITS = {"metres": "m", "meters": "m", "metre": "m", "degrees": "°", "deg": "°"}
_GRIDS = {"Map Grid of Australia": "MGA", "Australian Map Grid": "AMG"}


@dataclass(frozen=True)
class _Slot:
    field: Channel | None  # None for a gap
    width: int
    null: str = ""


def _package(source: RawFile) -> dict[str, str]:
    """The names of the files that go together, by suffix. They are in one folder or one ZIP."""
    path, wanted = source.path, source.options.member
    try:
        if source.path.suffix.lower() == ".zip":
            with zipfile.ZipFile(path) as archive:
                names = [n for n in archive.namelist() if PurePosixPath(n).name[:1] != "."]
            chosen = [n for n in names if wanted in (n, PurePosixPath(n).name)]
            chosen = chosen if wanted else [n for n in names if n.lower().endswith(".dfn")]
        elif _parts(path.name)[1] in (".dat", ".dfn"):
            names, chosen = [each.name for each in path.parent.iterdir()], [path.name]
        else:
            return {}
    except _DAMAGE:
        return {}
    if len(chosen) != 1 or _parts(chosen[0])[1] not in (".dat", ".dfn"):
        return {}
    stem = _parts(chosen[0])[0]
    return {
        _parts(n)[1]: n for n in (*sorted(names, reverse=True), chosen[0]) if _parts(n)[0] == stem
    }


def _parts(name: str) -> tuple[str, str]:
    name = name.lower()
    stem, _, suffix = (name.rpartition(".")[0] if name.endswith(_PACKED) else name).rpartition(".")
    return stem, f".{suffix}"


def _sidecar(source: RawFile, name: str | None) -> str:
    if name is None:
        return ""
    try:
        if source.path.suffix.lower() == ".zip":
            with zipfile.ZipFile(source.path) as archive, archive.open(name) as member:
                raw = member.read(_MOST_SIDECAR_BYTES + 1)
        else:
            with source.path.with_name(name).open("rb") as file:
                raw = file.read(_MOST_SIDECAR_BYTES + 1)
    except _DAMAGE as error:
        raise InputError(
            tr("Cannot read {file}: {reason}. Get a whole copy.", file=name, reason=error)
        ) from None
    if len(raw) > _MOST_SIDECAR_BYTES:
        raise too_large()
    try:
        return raw.decode(marked_encoding(raw or b" ") or "utf-8")
    except UnicodeError:
        return raw.decode("latin-1")


def _recognises(source: RawFile) -> bool:
    return "DEFN" in _sidecar(source, _package(source).get(".dfn")).upper()


def _read(source: RawFile) -> Dump:
    package = _package(source)
    if ".dat" not in package:
        raise InputError(
            tr("{file} only defines the fields. Put its .dat file beside it.", file=package[".dfn"])
        )
    slots, other_types = _definitions(_sidecar(source, package[".dfn"]), package[".dfn"])
    said = [_sidecar(source, package.get(suffix)) for suffix in (".met", ".prj")]
    if source.path.suffix.lower() == ".zip":
        source.options = replace(source.options, member=package[".dat"])
    else:
        source.path = source.path.with_name(package[".dat"])
    fields = [slot.field for slot in slots if slot.field]
    edges = [0, *itertools.accumulate(slot.width for slot in slots)]
    spans = [span for span, slot in zip(zip(edges, edges[1:]), slots) if slot.field]
    rows = Records(source, fields)
    for number, line in source.lines():
        if not line.startswith(other_types):
            rows.add(number, _cells(line, spans))
        elif line.startswith("PROJ"):
            said = [line, *said[-2:]]
    dump = rows.finish()
    for name, slot in zip(dump.columns, (slot for slot in slots if slot.field)):
        if slot.null:
            dump.columns[name] = _without_nulls(dump.columns[name], slot.null)
    dump.axes_by_name, dump.said_of_crs = True, _projection("\n".join(said))
    return dump


def _definitions(text: str, file: str) -> tuple[list[_Slot], tuple[str, ...]]:
    """The fields of a row of data, and the marks that start other kinds of record."""
    by_type: dict[str, list[str]] = {}
    for line in text.splitlines():
        if found := _DEFINITION.match(line.strip()):
            by_type.setdefault(found[1].upper(), []).extend(found[2].split(";"))
        elif line.strip().upper().startswith("DEFN"):
            raise _undefined(file, line)
    slots: list[_Slot] = []
    for entry in (each.strip() for kind in _DATA_TYPES for each in by_type.get(kind, ())):
        if entry and not entry.upper().startswith("END DEFN"):
            slots += _slots(entry, file)
        if len(slots) > MOST_COLUMNS:
            raise too_large()
    if not any(slot.field for slot in slots):
        raise _undefined(file, text)
    return slots, tuple({"COMM", *by_type} - set(_DATA_TYPES))


def _slots(entry: str, file: str) -> list[_Slot]:
    """From NAME:FORMAT:ATTRIBUTES. A format such as 30F10.3 is an array."""
    name, form, attributes = (part.strip() for part in [*entry.split(":", 2), "", ""][:3])
    if not (found := _FORMAT.fullmatch(form or name)):
        raise _undefined(file, entry)
    count, letter, width = int(found[1] or 1), found[2].upper(), int(found[3] or 1)
    if letter == "X":
        return [_Slot(None, count * width)]
    if count > MOST_COLUMNS:
        raise too_large()
    unit, null = (next(iter(each.findall(attributes)), "").strip() for each in (_UNIT, _NULL))
    unit, kind = _UNITS.get(unit.lower(), unit), _KINDS.get(letter, CellKind.NUMBER)
    name, _, start = name.partition("*")  # an array may be defined in parts
    first = int(start) if re.fullmatch(r"\d{1,4}", start) else 1
    names = [f"{name}_{first + n}" for n in range(count)] if count > 1 or start else [name]
    return [_Slot(Channel(each or "column", unit, kind), width, null) for each in names]


def _undefined(file: str, text: str) -> InputError:
    return InputError(
        tr(
            "In {file}, “{value}” does not define a field. Mend it, or set HEADER_LINE to read the "
            "data as a plain table.",
            file=file,
            value=text.strip()[:60],
        )
    )


def _cells(line: str, spans: list[tuple[int, int]]) -> list[str]:
    """The standard asks for fixed widths, but its own examples also part values by tabs."""
    if "\t" in line:
        parted = line.split("\t")
        return parted if len(parted) >= len(spans) else line.split()
    line, width = line.rstrip(), spans[-1][1]
    if len(line) != width:
        for parted in (line.split(), split(line, ",")):
            if len(parted) == len(spans):
                return parted
        # Blank fields at the end may be left off, but a value that is cut or moved spoils the row.
        if len(line) not in (last for _, last in spans[len(spans) // 2 :]):
            return []
    return [line[first:last] for first, last in spans]


def _without_nulls(values: np.ndarray, null: str) -> np.ndarray:
    if values.dtype == object:
        return np.where(values == null, np.array(None), values)
    floats = np.ma.filled(values.astype(float), np.nan)
    floats[floats == numbers([null])[0]] = np.nan
    return integers(floats) if values.dtype.kind == "i" else floats


def _projection(text: str) -> str:
    """The records that name it. A change of datum names another datum, and so is left out."""
    named = "\n".join(line for line in text.splitlines() if not line.startswith(("TRNS", "COMM")))
    for name, short in _GRIDS.items():
        named = named.replace(name, short)
    # The name ends where the next field starts, whose digits are no part of the zone.
    return re.sub(r"\s{2,}", ", ", named)


GDF2 = Reader("ASEG-GDF2", _recognises, _read)
