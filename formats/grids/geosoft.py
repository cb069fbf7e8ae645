"""Geosoft's binary grid, version 2: a header, then rows or columns from the south-west."""

from __future__ import annotations

import html
import math
import re
import struct
import zlib
from pathlib import Path
from typing import IO, NamedTuple

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.memory import require_room_for_cells
from ...numerics.progress import Progress
from ..coordinates import recognised
from .imported import (
    BYTES_PER_CELL,
    Imported,
    beside,
    damaged,
    node_transform,
    require_bytes,
    senseless,
    top_of,
)

_HEADER_BYTES, _COMPRESSED = 512, 1024
_UNSIGNED, _SIGNED, _FLOAT, _COLOUR = range(4)
_BLOCK_PREFIX = 16
_MOST_SHRINKING = 1100  # of zlib


class Header(NamedTuple):
    element: int  # bytes in each, plus 1024 if compressed
    kind: int
    length: int  # elements in a vector
    vectors: int
    order: int  # 1 if the vectors are rows, −1 if columns
    element_step: float
    vector_step: float
    x: float  # of the first node
    y: float
    rotation: float  # degrees anticlockwise
    base: float
    multiplier: float

    @classmethod
    def of(cls, start: bytes) -> Header | None:
        """None unless these bytes begin a Geosoft grid."""
        header = cls(*struct.unpack("<5i7d", start[:76].ljust(76, b"\0")))
        sized = header.element in (1, 2, 4, 8, 1025, 1026, 1028, 1032)
        return header if sized and 0 <= header.kind <= _COLOUR and header.order in (1, -1) else None


def read_geosoft(
    path: Path, header: Header, gigabytes: float | None, progress: Progress
) -> Imported:
    size, cells = header.element % _COMPRESSED, header.length * header.vectors
    if header.kind == _COLOUR:
        raise InputError(tr("This Geosoft grid holds colours, not values. Export the data grid."))
    sound = (
        all(math.isfinite(each) and abs(each) < 1e30 for each in header[5:])
        and abs(header.multiplier) > 1e-30
    )
    if (
        not sound
        or min(header.length, header.vectors) < 1
        or min(header[5:7]) < 1e-12
        or (header.kind == _FLOAT and size < 4)
    ):
        raise senseless()
    held, packed = path.stat().st_size - _HEADER_BYTES, header.element > _COMPRESSED
    require_bytes(cells * size / (_MOST_SHRINKING if packed else 1), held)
    require_room_for_cells(cells, BYTES_PER_CELL, gigabytes)
    with path.open("rb") as file:
        file.seek(_HEADER_BYTES)
        data = _unpacked(file, header, held, progress) if packed else file.read(cells * size)
    stored = np.frombuffer(data, f"<{'uif'[header.kind]}{size}").reshape(header.vectors, -1)
    scaled = (header.base, header.multiplier) != (0, 1)
    with np.errstate(invalid="ignore", over="ignore"):
        values = stored.astype(
            np.float32 if header.kind == _FLOAT and size == 4 and not scaled else float
        )
        if header.kind == _FLOAT:
            values[~(np.abs(values) < 1e30)] = np.nan
        else:
            limits = np.iinfo(stored.dtype)
            values[
                stored == limits.max if header.kind == _UNSIGNED else stored <= limits.min + 1
            ] = np.nan
        if scaled:
            values /= header.multiplier
            values += header.base

    across, up = (header.element_step, header.vector_step)[:: header.order]
    north_up: np.ndarray = (values if header.order == 1 else values.T)[::-1]
    transform = node_transform((header.x, header.y), across, up, len(north_up), header.rotation)
    return Imported(north_up[None], transform, *read_sidecars(path), "Geosoft")


def _unpacked(file: IO[bytes], header: Header, held: int, progress: Progress) -> bytearray:
    require_bytes(16, held)
    _, _, blocks, vectors_each = struct.unpack("<4i", file.read(16))
    if vectors_each < 1 or blocks != -(-header.vectors // vectors_each):
        raise senseless()
    require_bytes(16 + 12 * blocks, held)
    starts = struct.unpack(f"<{blocks}q", file.read(8 * blocks))
    lengths = struct.unpack(f"<{blocks}i", file.read(4 * blocks))
    data, vector_bytes = bytearray(), header.length * (header.element - _COMPRESSED)
    for block, (start, length) in enumerate(zip(starts, lengths)):
        progress(block / blocks)
        if start < _HEADER_BYTES or length <= _BLOCK_PREFIX:
            raise senseless()
        require_bytes(start + length - _HEADER_BYTES, held)
        file.seek(start + _BLOCK_PREFIX)
        packed, stream = file.read(length - _BLOCK_PREFIX), zlib.decompressobj()
        # The header's word for the method is no guide: zlib blocks are labelled as LZRW1.
        if not block and packed[0] & 0x0F != 8:
            raise InputError(
                tr(
                    "This Geosoft grid is compressed “for speed”, which Lodeline cannot read. "
                    "Save it uncompressed, or compressed for size."
                )
            )
        wanted = min(vectors_each, header.vectors - block * vectors_each) * vector_bytes
        try:
            # The last block may be padded to the size of the others.
            part = stream.decompress(
                packed,
                min(vectors_each, 2 * header.vectors + 2**16 // vector_bytes) * vector_bytes + 1,
            )
        except zlib.error as error:
            raise damaged(error) from None
        if (
            len(part) < wanted
            or not stream.eof
            or (len(part) > wanted and len(part) != vectors_each * vector_bytes)
        ):
            raise senseless()
        data += part[:wanted]
    return data


def read_sidecars(path: Path) -> tuple[str, str]:
    """The CRS and the unit. Of the undocumented .gi file, only the CRS's name is read."""
    xml = top_of(beside(path, ".xml"))
    found = [
        f"EPSG:{code}" for code in re.findall(r'<projection\b[^>]*\bwellknown_epsg="(\d+)"', xml)
    ]
    found += re.findall(r'"((?:PROJCS|GEOGCS)\[&quot;[^"]*)"', xml)
    found += re.findall(r'<projection\b[^>]*\bname="([^"]+)"', xml)
    found += re.findall(r" JPI\x01\0\0\0([ -~]{3,64})\0", top_of(beside(path, ".gi")))
    unit = re.search(r"<(?:geo:)?(?:unitofmeasurement|uom)\b[^>]*>([^<>\s][^<>]{0,20})</", xml)
    crs = next(filter(None, (recognised(html.unescape(each)) for each in found[:8])), "")
    return crs, unit[1].strip() if unit else ""
