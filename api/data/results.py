"""What every method with several products returns."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from ...formats.provenance import Record
from ...formats.staging import Staging
from ...numerics.progress import Progress, silent
from ...reports.page import Page
from ..public import public

Draw = Callable[[Progress], Page]


@public
@dataclass(frozen=True, eq=False)
class Result:
    """The base of every result that has a report.

    Its other attributes are the algorithm's outputs, with the numbers' names in lower case.

    Attributes
    ----------
    record : Record
        The settings that were chosen, the log and the warnings.
    """

    record: Record
    draw: Draw = field(repr=False)

    def write_report(self, path: str | Path, progress: Progress = silent) -> None:
        """As one HTML file. Its figures need matplotlib."""
        with Staging() as staging:
            staging.reserve(path).write_text(self.draw(progress).html(), encoding="utf-8")
