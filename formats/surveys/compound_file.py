"""A stream of a Microsoft compound file ([MS-CFB]), the container of an xls workbook."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence

from ...i18n import tr

SIGNATURE = b"\xd0\xcf\x11\xe0"

# The sizes of a sector and a mini sector, as powers of 2; the number of the table's sectors;
# the directory's first sector; the size below which a stream lies in mini sectors; the first
# sectors of the mini table and of the list of the table's sectors; the start of that list.
_HEADER = struct.Struct("<30x2H10x2I4x2I4xI4x109I")
# A name and its length in bytes, a type, a first sector and a size.
_ENTRY = struct.Struct("<64sHB49x2I4x")
_STREAM_TYPE = 2
_SECTOR_POWERS = (9, 12)
_MINI_POWER = 6
_LAST_SECTOR = 0xFFFFFFFA  # higher numbers end a chain, or mark a free sector


def read_stream(content: bytes, name: str) -> bytes | None:
    """None if there is no such stream, or the container is unknown. OSError if it is damaged."""
    header = _HEADER.unpack_from(content)
    power, mini_power, table_sectors, directory_start = header[:4]
    mini_below, mini_table_start, list_start = header[4:7]
    if power not in _SECTOR_POWERS or mini_power != _MINI_POWER:
        return None
    sectors = _Sectors(memoryview(content)[2**power :], 2**power)
    if table_sectors > sectors.count:
        raise _broken()
    listed = list(header[7:])
    while len(listed) < table_sectors:
        *more, list_start = _numbers(sectors.one(list_start))
        if not more:
            raise _broken()
        listed += more
    table = _numbers(b"".join(map(sectors.one, listed[:table_sectors])))

    entries = list(_ENTRY.iter_unpack(sectors.chain(table, directory_start)))
    # An embedded workbook has a stream of the same name, later in the directory.
    for spelt, length, kind, start, size in entries:
        found = spelt[:length].decode("utf-16-le", "replace").rstrip("\0")
        if kind != _STREAM_TYPE or found.lower() != name.lower():
            continue
        if size < mini_below:
            mini_stream = sectors.chain(table, entries[0][3])
            table = _numbers(sectors.chain(table, mini_table_start))
            sectors = _Sectors(memoryview(mini_stream), 2**mini_power)
        stream = sectors.chain(table, start)
        if len(stream) < size:
            raise _broken()
        return stream
    return None


class _Sectors:
    def __init__(self, content: memoryview, size: int) -> None:
        self._content, self._size = content, size
        self.count = -(-len(content) // size)

    def one(self, number: int) -> memoryview:
        if number >= self.count:
            raise _broken()
        return self._content[number * self._size :][: self._size]

    def chain(self, table: Sequence[int], start: int) -> bytes:
        return b"".join(map(self.one, self._links(table, start)))

    def _links(self, table: Sequence[int], number: int) -> Iterator[int]:
        for _ in range(self.count + 1):
            if number > _LAST_SECTOR:
                return
            yield number
            number = table[number]
        raise _broken()  # the chain runs in a circle


def _numbers(content: bytes | memoryview) -> tuple[int, ...]:
    return struct.unpack(f"<{len(content) // 4}I", content)


def _broken() -> OSError:
    return OSError(tr("its data end early"))
