"""Writers of ods and xls files, down to the spellings that a test needs."""

import struct
from xml.sax.saxutils import escape

import numpy as np

from helpers.files import zipped

END_OF_CHAIN = 0xFFFFFFFE


def ods_cell(value, repeats=1):
    start = f'<table:table-cell table:number-columns-repeated="{repeats}"'
    if value is None:
        return f"{start}/>"
    if isinstance(value, str):
        text = f"<text:p>{escape(value)}</text:p>"
        return f'{start} office:value-type="string">{text}</table:table-cell>'
    return f'{start} office:value-type="float" office:value="{value!r}"/>'


def ods_row(*values, xml="", repeats=1):
    cells = "".join(map(ods_cell, values)) + xml
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'


def ods(**sheets):
    """Each sheet is its rows' XML."""
    tables = "".join(
        f'<table:table table:name="{name}">{rows}</table:table>' for name, rows in sheets.items()
    )
    return zipped(**{"content.xml": f"<office:spreadsheet>{tables}</office:spreadsheet>"})


def record(kind, data=b""):
    return struct.pack("<2H", kind, len(data)) + data


def substream(records, version=0x600):
    return record(0x809, struct.pack("<H14x", version)) + records + record(0x0A)


def xls_text(text):
    return struct.pack("<HB", len(text), 1) + text.encode("utf-16-le")


def xls_cell(kind, row, column, data, style=0):
    return record(kind, struct.pack("<3H", row, column, style) + data)


def xls_rows(rows):
    return b"".join(
        xls_cell(0x204, r, c, xls_text(value))
        if isinstance(value, str)
        else xls_cell(0x203, r, c, struct.pack("<d", value))
        for r, row in enumerate(rows)
        for c, value in enumerate(row)
        if value is not None
    )


def xls(cells, head=b"", version=0x600):
    """One sheet, from its cells' records and those of the workbook's head."""

    def top(start):
        return substream(head + record(0x85, struct.pack("<IxBBB", start, 0, 1, 0) + b"A"), version)

    return compound(top(len(top(0))) + substream(cells))


def compound(stream, name="Workbook"):
    """Sectors of 512 bytes: the stream, the directory, their table, and the table's own list."""
    size = max(4096, len(stream))
    count = -(-size // 512)
    tables = count // 126 + 2
    lists = -(-max(tables - 109, 0) // 127)
    table = np.full(128 * tables, 0xFFFFFFFF, "<u4")
    table[:count] = np.arange(1, count + 1)
    table[count - 1 : count + 1] = END_OF_CHAIN
    listed = np.full(109 + 127 * lists, 0xFFFFFFFF, "<u4")
    listed[:tables] = count + 1 + np.arange(tables)
    links = [*range(count + 1 + tables, count + 1 + tables + lists), END_OF_CHAIN]
    more = np.column_stack([listed[109:].reshape(lists, 127), links[1:]]).astype("<u4")
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack(
        "<16x5H10x2I4x5I",
        0x3E,
        3,
        0xFFFE,
        9,
        6,
        tables,
        count,
        4096,
        END_OF_CHAIN,
        0,
        links[0],
        lists,
    )
    directory = b"".join(
        struct.pack("<64sHB49x2I4x", title.encode("utf-16-le"), 2 * len(title) + 2, *rest)
        for title, *rest in (("Root Entry", 5, END_OF_CHAIN, 0), (name, 2, 0, size))
    )
    parts = [stream.ljust(512 * count, b"\0"), directory.ljust(512, b"\0"), table, more]
    return header + listed[:109].tobytes() + b"".join(map(bytes, parts))
