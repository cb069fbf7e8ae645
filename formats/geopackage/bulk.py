"""Read points and columns of plain numbers several times faster than row by row."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from ...numerics.parallel import together
from .database import open_read_only, quoted
from .reading import EVERY_ID, NotPlainPoints, PointTable, Rows, decode_alike, read_rows

_ROWS_AT_ONCE = 50_000


def read_numbers(
    table: PointTable, columns: Sequence[str], ids: tuple[int, int] = EVERY_ID
) -> Iterator[Rows]:
    """As `read_rows`, but a part's columns are arrays if they hold only numbers and nulls (NaN).

    Python's cost is in the objects that it makes. So SQLite joins a part's geometries into one
    blob, and ids without gaps are counted and not read.
    """
    least, greatest = ids
    try:
        with open_read_only(table.path) as database:
            database.execute("BEGIN")  # so that its queries see the same rows
            for part in _plain_parts(database, table, columns, ids):
                least = int(part.ids[-1]) + 1
                yield part
            return
    except (sqlite3.Error, NotPlainPoints):
        pass
    if least <= greatest:
        yield from read_rows(table, columns, (least, greatest))


def _plain_parts(
    database: sqlite3.Connection, table: PointTable, columns: Sequence[str], ids: tuple[int, int]
) -> Iterator[Rows]:
    """Raises `NotPlainPoints` at the first part that has text, or geometries of two sizes."""
    name = quoted(table.name)
    key, geometry, *fields = (f"{name}.{quoted(c)}" for c in (table.key, table.geometry, *columns))
    rows = f"FROM {name} NOT INDEXED WHERE {key} BETWEEN ? AND ?"  # so, by rising id
    # Text and blobs sort after every number.
    greatest = "".join(f", max({field})" for field in fields)
    summary = (
        f"SELECT count(*), count({geometry}), max(length({geometry})), "  # nosec B608
        f"CAST(group_concat({geometry}, '') AS BLOB){greatest} {rows}"
    )
    following = f"SELECT min({key}) {rows}"  # nosec B608
    ((first,),) = database.execute(following, ids)
    ((final,),) = database.execute(f"SELECT max({key}) {rows}", ids)  # nosec B608

    def numbers(span: tuple[int, int], names: list[str], dtype: type) -> np.ndarray:
        found = database.execute(f"SELECT {', '.join(names)} {rows} ORDER BY {key}", span)
        try:
            return np.fromiter(chain.from_iterable(found), dtype).reshape(-1, len(names))
        except ValueError:
            raise NotPlainPoints("text") from None

    def summarised(span: tuple[int, int]) -> Any:
        with open_read_only(table.path) as own:  # a connection serves one thread
            return own.execute(summary, span).fetchone()

    while first is not None:
        span = first, min(first + _ROWS_AT_ONCE - 1, final)
        values, (count, placed, size, joined, *tops) = together(
            partial(numbers, span, fields or [key], float), partial(summarised, span)
        )
        alike = joined and placed == count == len(values) and len(joined) == count * size
        if not alike or any(isinstance(top, (str, bytes)) for top in tops):
            raise NotPlainPoints("not all alike")
        unbroken = count == span[1] - first + 1
        found = (
            first + np.arange(count, dtype=np.int64)
            if unbroken
            else numbers(span, [key], np.int64)[:, 0]
        )
        yield Rows(found, decode_alike(joined, size), list(values.T[: len(fields)]))
        if span[1] == final:
            return
        ((first,),) = database.execute(following, (span[1] + 1, final))
