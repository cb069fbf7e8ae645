"""The records that make up an xls workbook, and the texts in them."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from typing import Any

from ...i18n import tr

_HEADER = struct.Struct("<2H")  # kind and size
# The flags before a text.
_TWO_BYTES_EACH = 1
_HAS_PHONETICS = 4
_HAS_FONTS = 8
_BYTES_PER_FONT = 4


class RecordKind:
    """By Microsoft's names."""

    BOF = 0x809
    EOF = 0x0A
    CONTINUE = 0x3C
    FILEPASS = 0x2F
    DATEMODE = 0x22
    FORMAT = 0x41E
    XF = 0xE0
    BOUNDSHEET = 0x85
    SST = 0xFC
    MULRK = 0xBD
    STRING = 0x207
    NUMBER = 0x203
    RK = 0x27E
    LABELSST = 0xFD
    LABEL = 0x204
    RSTRING = 0xD6
    BOOLERR = 0x205
    FORMULA = 0x06
    ONE_CELL = frozenset({NUMBER, RK, LABELSST, LABEL, RSTRING, BOOLERR, FORMULA})


class BiffRecord:
    """Read from its start onwards. A long one runs on in CONTINUE records."""

    def __init__(self, kind: int, stream: bytes, start: int, end: int) -> None:
        self.kind = kind
        self.data = stream[start:end]
        self._stream, self._end, self._at = stream, end, 0

    def take(self, layout: str) -> tuple[Any, ...]:
        if self._at == len(self.data):
            self._run_on()
        values = struct.unpack_from(layout, self.data, self._at)
        self._at += struct.calcsize(layout)
        return values

    def is_spent(self) -> bool:
        next_kind, _ = _HEADER.unpack_from(self._stream, self._end)
        return self._at == len(self.data) and next_kind != RecordKind.CONTINUE

    def text(self, length_layout: str = "<H") -> str:
        (left,) = self.take(length_layout)
        if not left and self.is_spent():
            return ""
        (flags,) = self.take("B")
        fonts = self.take("<H")[0] if flags & _HAS_FONTS else 0
        phonetic_bytes = self.take("<I")[0] if flags & _HAS_PHONETICS else 0
        parts = []
        while True:
            width = 2 if flags & _TWO_BYTES_EACH else 1
            part = self.data[self._at : self._at + left * width]
            self._at += len(part)
            left -= len(part) // width
            parts.append(part if width == 2 else part.decode("latin-1").encode("utf-16-le"))
            if not left:
                break
            (flags,) = self.take("B")  # each continuation states its own width
        self._skip(fonts * _BYTES_PER_FONT + phonetic_bytes)
        return b"".join(parts).decode("utf-16-le", "replace")

    def _skip(self, count: int) -> None:
        while count > len(self.data) - self._at:
            count -= len(self.data) - self._at
            self._run_on()
        self._at += count

    def _run_on(self) -> None:
        kind, size = _HEADER.unpack_from(self._stream, self._end)
        if kind != RecordKind.CONTINUE:
            raise OSError(tr("its data end early"))
        start = self._end + _HEADER.size
        self._end = start + size
        self.data, self._at = self._stream[start : self._end], 0


def records(stream: bytes, start: int) -> Iterator[BiffRecord]:
    """Of the workbook's head or of one sheet. A chart within it is passed over."""
    depth = 0
    while start + _HEADER.size <= len(stream):
        kind, size = _HEADER.unpack_from(stream, start)
        start += _HEADER.size
        if kind == RecordKind.BOF:
            depth += 1
        elif not depth:
            break
        elif kind == RecordKind.EOF:
            depth -= 1
            if not depth:
                return
        elif depth == 1:
            yield BiffRecord(kind, stream, start, start + size)
        start += size
    raise OSError(tr("its data end early"))
