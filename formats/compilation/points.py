"""What a file of points must offer to be read a part at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Protocol

from ..geopackage.reading import Rows

# The ids from the first up to the second, which is left out.
Span = tuple[int, int]


class PointsInParts(Protocol):
    """It holds no open file, so that it can be sent to a worker."""

    @property
    def path(self) -> str: ...

    @property
    def name(self) -> str: ...

    @property
    def crs(self) -> str: ...

    @property
    def fields(self) -> tuple[str, ...]: ...

    @property
    def count(self) -> int: ...

    def spans(self, rows: int) -> Iterator[Span]:
        """Of about so many rows each. Together they hold every row once."""

    def read(self, span: Span, columns: Sequence[str]) -> Iterator[Rows]:
        """By rising id."""

    def sample(self, columns: Sequence[str]) -> Iterator[Rows]:
        """A few thousand rows from all over the file, found quickly."""
