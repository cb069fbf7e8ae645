"""Writers of other programs' files, and a way to damage them."""

import io
import struct
import zipfile
import zlib
from xml.sax.saxutils import escape

import numpy as np


def zipped(**members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return packed.getvalue()


def workbook(**sheets):
    """Texts are shared, None is left out, and a tuple holds a date's serial number."""
    shared, parts = [], {}

    def cell(place, value):
        if isinstance(value, str):
            shared.append(
                f"<si><r><t>{escape(value[:1])}</t></r><r><t>{escape(value[1:])}</t></r></si>"
            )
            return f'<c r="{place}" t="s"><v>{len(shared) - 1}</v></c>'
        style, value = (1, value[0]) if isinstance(value, tuple) else (0, value)
        return "" if value is None else f'<c r="{place}" s="{style}"><v>{value!r}</v></c>'

    for number, rows in enumerate(sheets.values()):
        body = "".join(
            f'<row r="{r}">{"".join(cell(f"{chr(65 + c)}{r}", v) for c, v in enumerate(row))}</row>'
            for r, row in enumerate(rows, 1)
            if row
        )
        parts[f"xl/worksheets/s{number}.xml"] = (
            f"<worksheet><sheetData>{body}</sheetData></worksheet>"
        )
    names = "".join(f'<sheet name="{name}" r:id="r{n}"/>' for n, name in enumerate(sheets))
    links = "".join(
        f'<Relationship Id="r{n}" Target="worksheets/s{n}.xml"/>' for n in range(len(sheets))
    )
    parts["xl/workbook.xml"] = f'<workbook xmlns:r="r"><sheets>{names}</sheets></workbook>'
    parts["xl/_rels/workbook.xml.rels"] = f"<Relationships>{links}</Relationships>"
    parts["xl/sharedStrings.xml"] = f"<sst>{''.join(shared)}</sst>"
    parts["xl/styles.xml"] = (
        "<s><cellStyleXfs><xf/></cellStyleXfs>"
        '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></s>'
    )
    return zipped(**parts)


def geosoft(values, kind="f4", by_columns=False, block=0, steps=(10, 20), rotation=0):
    """`values` has its north first. Integers are scaled to hold 0 to 100."""
    kind, stored = np.dtype(f"<{kind}"), values[::-1].T if by_columns else values[::-1]
    base, times, dummy = 0, 1, -1e32
    if kind.kind != "f":
        limits = np.iinfo(kind)
        base, times = 50 * (kind.kind == "i"), (limits.max - 3.0) / 100
        dummy = limits.max if kind.kind == "u" else limits.min + 1
        stored = np.rint((stored - base) * times)
    stored = np.where(np.isnan(stored), dummy, stored).astype(kind)
    order = -1 if by_columns else 1
    head = kind.itemsize + 1024 * bool(block), "uif".index(kind.kind), *stored.shape[::-1], order
    head = struct.pack("<5i7d", *head, *steps[::order], 1000, 5000, rotation, base, times).ljust(
        512, b"\0"
    )
    if not block:
        return head + stored.tobytes()
    parts = [
        bytes(16) + zlib.compress(stored[n : n + block].tobytes())
        for n in range(0, len(stored), block)
    ]
    starts = 528 + 12 * len(parts) + np.cumsum([0, *map(len, parts)])[:-1]
    index = struct.pack(
        f"<4i{len(parts)}q{len(parts)}i", 0, 2, len(parts), block, *starts, *map(len, parts)
    )
    return head + index + b"".join(parts)


def mutated(content, chance, top=None):
    """With a few bytes changed, dropped or added among the first `top`, or with its end cut off."""
    data = bytearray(content)
    for _ in range(chance.integers(1, 4)):
        at, way = chance.integers(0, max(1, min(top or len(data), len(data)))), chance.integers(5)
        if way == 0:
            del data[chance.integers(0, len(data) + 1) :]
        elif way == 1:
            del data[at : at + chance.integers(1, 9)]
        elif way == 2:
            data[at:at] = [b'"', b",", b"\n", b" ", b"-", b"9" * 12, b"\xe9", b"\t", b"#"][
                chance.integers(9)
            ]
        else:
            data[at : at + 1] = bytes([chance.integers(256)])
    return bytes(data)
