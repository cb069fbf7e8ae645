"""Which column holds the values, the heights or the lines, when nobody says.

What Lodeline made comes first, then what the user said on import, then the usual names. The first
rows only settle what the names leave open.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

import numpy as np

from ...formats.numbers import placeholders
from ...formats.provenance import Record
from ...formats.stated_units import FIELD_UNITS, METRES_IN, known_unit, unit_in_name
from ...i18n import tr
from .column_names import (
    Holds,
    is_ellipsoidal,
    is_height,
    is_place_or_label,
    line_rank,
    value_named,
)
from .units import GRAVITY, MAGNETIC, is_not_a_field, kind_of

SAMPLED_ROWS = 200
NO_COLUMN = "-"  # what the user says on import, if the column that would be guessed is wrong

# By algorithm, the columns that it adds for the next step to use.
_MADE = {
    "diurnal": ("corrected",),
    "levellines": ("levelled",),
    "magneticanomaly": ("anomaly",),
    "gravityanomaly": ("bouguer", "complete"),
    "forwardmodel": ("modelled",),
}
_LEAST_TOTAL_FIELD = 15_000.0  # nT; the Earth's is nowhere under 22,000
_ABSOLUTE_GRAVITY = (970_000.0, 990_000.0)  # mGal, on the Earth's surface
_FEWEST_ROWS_TO_JUDGE = 10
_DERIVED = re.compile(
    r"\d?[vh]d\d?|[fs]vd|t?[hv]d?[gr]|d[xyz]|as|tdr|tilt|deriv\w*|grad\w*|signal|dem|dtm|depth",
    re.IGNORECASE,
)


class Wanted(IntEnum):
    """What a method takes as its values."""

    ANOMALY = 0
    GRAVITY_ANOMALY = 1
    MAGNETIC_ANOMALY = 2
    OBSERVED_GRAVITY = 3
    TOTAL_FIELD = 4


_OF_GRAVITY = (Holds.GRAVITY_ANOMALY, Holds.GRAVITY)
_OF_MAGNETICS = (Holds.MAGNETIC_ANOMALY, Holds.CORRECTED_FIELD, Holds.TOTAL_FIELD)
# Best first.
_SERVES = {
    Wanted.ANOMALY: tuple(Holds),
    Wanted.GRAVITY_ANOMALY: tuple(each for each in Holds if each not in _OF_MAGNETICS),
    Wanted.MAGNETIC_ANOMALY: tuple(each for each in Holds if each not in _OF_GRAVITY),
    Wanted.OBSERVED_GRAVITY: (Holds.GRAVITY, Holds.ANY_VALUE),
    Wanted.TOTAL_FIELD: (
        Holds.PROCESSED,
        Holds.CORRECTED_FIELD,
        Holds.TOTAL_FIELD,
        Holds.ANY_VALUE,
    ),
}
_KINDS = {
    Wanted.GRAVITY_ANOMALY: GRAVITY,
    Wanted.OBSERVED_GRAVITY: GRAVITY,
    Wanted.MAGNETIC_ANOMALY: MAGNETIC,
    Wanted.TOTAL_FIELD: MAGNETIC,
}


@dataclass(frozen=True)
class Guess:
    name: str = ""  # empty if there is none
    doubt: str = ""  # a warning, if it may well be wrong

    def told(self) -> str:
        """For the log."""
        return tr("{name} (guessed)", name=self.name)


@dataclass(frozen=True, eq=False)
class FirstRows:
    """Of a table or a layer, with what is recorded of it."""

    columns: Mapping[str, Sequence[Any]]
    units: Mapping[str, str] = field(default_factory=dict)
    steps: Sequence[Record] = ()

    def stated_unit(self, name: str) -> str:
        recorded = self.units.get(name, "")
        return known_unit(recorded) or recorded or unit_in_name(name, (*METRES_IN, *FIELD_UNITS))

    def median(self, name: str) -> float:
        """NaN if it has no numbers."""
        found = []
        for cell in self.columns[name]:
            with suppress(ValueError):
                found.append(float(str(cell).replace(",", ".")))
        numbers = np.array(found)
        numbers = numbers[np.isfinite(numbers) & ~placeholders(numbers)]
        return float(np.median(numbers)) if len(numbers) else np.nan

    def may_hold_numbers(self, name: str) -> bool:
        """One that starts with blanks may."""
        return not self.labels(name) or bool(np.isfinite(self.median(name)))

    def labels(self, name: str) -> list[str]:
        cells = self.columns[name]
        return [str(cell) for cell in cells if cell is not None and cell == cell and cell != ""]

    def said(self, role: str) -> str:
        """The column that the user named on import, or NO_COLUMN. Empty if it has gone."""
        imports = (step for step in reversed(self.steps) if step.method == "importsurvey")
        name = str(next(imports, Record("")).settings.get(f"{role}_column", ""))
        return name if name == NO_COLUMN or name in self.columns else ""


def guess_value(
    rows: FirstRows, wanted: Wanted = Wanted.ANOMALY, taken: Collection[str | None] = ()
) -> Guess:
    """`taken` are the columns that have another use."""
    taken = {*taken, *map(rows.said, ("height", "line", "time"))}
    names = [name for name in rows.columns if name not in taken and _may_serve(rows, name, wanted)]
    if made := [name for name in names if _was_made_for(rows, name, wanted)]:
        return Guess(made[-1])  # each step adds its columns at the end
    named = {name: found for name in names if (found := value_named(name))}
    serving, said = _SERVES[wanted], rows.said("value")
    if said == NO_COLUMN:
        return Guess()
    if said in names and (said not in named or named[said][0] in serving):
        return Guess(said)
    ranks = {
        name: (serving.index(holds), rank)
        for name, (holds, rank) in named.items()
        if holds in serving
    }
    if ranks:
        # The shortest: total_field_2 is a second sensor's.
        best = min(ranks, key=lambda name: (ranks[name], len(name)))
        rivals = [name for name in ranks if ranks[name] == ranks[best] and name != best]
        return Guess(best, _doubt_of_size(rows, best, wanted) or _doubt_of_rivals(best, rivals))
    others = [name for name in names if name not in named and not is_place_or_label(name)]
    others = [name for name in others if rows.labels(name)]
    others = [name for name in others if kind_of(rows.stated_unit(name))] or others
    return (
        Guess(others[0], _doubt_of_size(rows, others[0], wanted)) if len(others) == 1 else Guess()
    )


def guess_height(
    rows: FirstRows, wanted: Wanted = Wanted.ANOMALY, taken: Collection[str | None] = ()
) -> Guess:
    """Of several, the highest: a sensor's height is the ground's plus its own above the ground.

    Gravity anomalies are reckoned from sea level, so for them it is the plainest name.
    """
    if said := rows.said("height"):
        return Guess() if said in (NO_COLUMN, *taken) else Guess(said)
    taken = {*taken, rows.said("value")}
    names = [name for name in rows.columns if name not in taken and is_height(name)]
    names = [n for n in names if rows.may_hold_numbers(n) and not kind_of(rows.stated_unit(n))]
    names = [name for name in names if rows.labels(name)] or names
    names = [name for name in names if not is_ellipsoidal(name)] or names
    if not names:
        return Guess()
    metres = {name: rows.median(name) * METRES_IN.get(rows.stated_unit(name), 1) for name in names}
    best = max(names, key=metres.__getitem__)
    if wanted is Wanted.OBSERVED_GRAVITY:
        best = min(names, key=lambda name: (len(re.split(r"[\W_]+", name)), -metres[name]))
    rivals = [name for name in names if abs(metres[name] - metres[best]) > 0]
    return Guess(best, _doubt_of_rivals(best, rivals))


def guess_line(rows: FirstRows) -> Guess:
    """Not a column that merely numbers the file's lines."""
    if said := rows.said("line"):
        return Guess() if said == NO_COLUMN else Guess(said)
    ranks = {}
    for name in rows.columns:
        labels, rank = rows.labels(name), line_rank(name)
        counts_rows = len(set(labels)) == len(labels) >= _FEWEST_ROWS_TO_JUDGE
        if rank is not None and not counts_rows:
            ranks[name] = rank
    return Guess(min(ranks, key=ranks.__getitem__, default=""))


def guess_unit(rows: FirstRows, name: str) -> str:
    """The one that the column states, or else the one that is usual for its name and size."""
    if stated := rows.stated_unit(name):
        return stated
    size = rows.median(name)
    if _is_absolute(size):
        return "mGal"
    if _is_absolute(size / 10):
        return "µm/s²"
    return _usual_unit(name)


def unit_of_title(title: str) -> str:
    """From a file's name, such as “Creek Residual Total Field”. Empty unless it tells just one."""
    parts = re.findall(r"[^\W_]+", title)
    phrases = [*parts, *map(" ".join, zip(parts, parts[1:]))]
    # A derivative's name has its field's in it.
    if any(map(_DERIVED.fullmatch, parts)):
        return ""
    usual = {_usual_unit(phrase) for phrase in phrases if len(phrase) > 2} - {""}
    return unit_in_name(title, FIELD_UNITS) or (usual.pop() if len(usual) == 1 else "")


def _usual_unit(name: str) -> str:
    """Empty unless the name is a gravity anomaly's or a magnetic field's."""
    holds, _ = value_named(name) or (None, 0)
    return "nT" if holds in _OF_MAGNETICS else "mGal" if holds is Holds.GRAVITY_ANOMALY else ""


def _may_serve(rows: FirstRows, name: str, wanted: Wanted) -> bool:
    unit = rows.stated_unit(name)
    is_other_kind = wanted in _KINDS and kind_of(unit) not in ("", _KINDS[wanted])
    if is_other_kind or is_not_a_field(unit) or not rows.may_hold_numbers(name):
        return False
    # A levelled column may be a total field or an anomaly.
    if wanted is Wanted.TOTAL_FIELD and (value_named(name) or (None,))[0] is Holds.PROCESSED:
        return not abs(rows.median(name)) < _LEAST_TOTAL_FIELD
    return True


def _was_made_for(rows: FirstRows, name: str, wanted: Wanted) -> bool:
    """A step numbers its column if the layer had the name."""
    own = re.sub(r"_\d+$", "", name)
    if not any(own in _MADE.get(step.method, ()) for step in rows.steps):
        return False
    if wanted is Wanted.TOTAL_FIELD:
        return own in ("corrected", "levelled")
    return wanted is not Wanted.OBSERVED_GRAVITY


def _is_absolute(mgal: float) -> bool:
    return _ABSOLUTE_GRAVITY[0] < mgal < _ABSOLUTE_GRAVITY[1]


def _doubt_of_size(rows: FirstRows, name: str, wanted: Wanted) -> str:
    size = rows.median(name)
    if wanted is Wanted.OBSERVED_GRAVITY or not (_is_absolute(size) or _is_absolute(size / 10)):
        return ""
    return tr(
        "“{field}” looks like observed gravity, not an anomaly. Compute the Bouguer anomaly first.",
        field=name,
    )


def _doubt_of_rivals(best: str, rivals: Sequence[str]) -> str:
    if not rivals:
        return ""
    return tr(
        "“{field}” was taken rather than {others}. If that is wrong, choose the field.",
        field=best,
        others=", ".join(f"“{name}”" for name in rivals),
    )
