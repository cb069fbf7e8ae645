"""Readings that know what they are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...formats.numbers import placeholders
from ...formats.provenance import Record
from ...i18n import tr
from ...numerics.data import StationArrays
from ..public import public
from . import units

# The rows that pass, and in words what the others lack.
Check = tuple[np.ndarray, str]


@dataclass(frozen=True, eq=False)
class Origin:
    """What making stations from a table found. The method that uses them reports it."""

    table: str
    rows: int
    checks: Sequence[Check] = ()
    heights: str = ""  # where they came from, in words
    height_checks: Sequence[Check] = ()
    height_warnings: Sequence[str] = ()
    from_dem: bool = False
    facts: Sequence[tuple[str, str]] = ()  # the units that columns stated
    warnings: Sequence[str] = ()
    # Of a column that was guessed. They matter only to a method that needs values.
    value_facts: Sequence[tuple[str, str]] = ()
    value_warnings: Sequence[str] = ()


@public
@dataclass(frozen=True, eq=False)
class Stations(StationArrays):
    """Readings at points. `Table.stations` makes them from a file's columns.

    Each array has one value for each station. The methods skip and count the stations that hold
    NaN, and their results keep a row for each.

    Attributes
    ----------
    easting, northing : array
        In the units of `crs`, even degrees.
    upward : array
        Heights above one datum, in metres.
    value : array
        The readings.
    error : array or None
        Each reading's standard deviation. Only their ratios matter.
    crs : str
        As WKT or a code such as "EPSG:32633". Empty means plain metres.
    unit, kind, name, steps
        As for a Grid.
    line : sequence or None
        The name of each station's line, for `reduce_profile`.
    distance : array or None
        Along the line, in metres, for `reduce_profile`.
    date : sequence or None
        Dates or decimal years, for `magnetic_anomaly`.
    """

    crs: str = ""
    unit: str = ""
    kind: str = ""
    name: str = ""
    steps: tuple[Record, ...] = ()
    line: Sequence[Any] | None = None
    distance: np.ndarray | None = None
    date: Sequence[Any] | None = None
    origin: Origin | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "kind", self.kind or units.kind_of(self.unit))
        object.__setattr__(self, "crs", str(self.crs or ""))

    @property
    def title(self) -> str:
        return self.name or tr("Field")


def number_checks(name: str, numbers: np.ndarray, unread: str = "") -> list[Check]:
    """`unread` is the first text in the column that is no number."""
    what = tr("number in “{field}”", field=name)
    if unread:
        what = tr("{what} (found “{text}”)", what=what, text=unread[:40])
    checks = [(np.isfinite(numbers), what)]
    if (coded := placeholders(numbers)).any():
        code = numbers[coded][0]
        checks.append((~coded, tr("reading in “{field}”, only {code:g}", field=name, code=code)))
    return checks


def are_named(labels: Sequence[Any]) -> np.ndarray:
    """Not None, empty or NaN, which is the one value unlike itself."""
    return np.array([each is not None and each != "" and each == each for each in labels], bool)
