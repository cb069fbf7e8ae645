"""What each of a survey's columns is for: as guessed, or as the user says on import."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from ...formats.stated_units import METRES_IN
from ...formats.surveys.places import find_column
from ...i18n import tr
from ...numerics.errors import InputError, not_one_of
from ..data.guessing import (
    NO_COLUMN,
    FirstRows,
    Guess,
    guess_height,
    guess_line,
    guess_value,
)
from ..data.tables import Table
from ..support.run import Run
from ..support.times import time_fields

_STARTS_WITH_A_DATE = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{2,4}")


def guess_time(rows: FirstRows) -> Guess:
    if said := rows.said("time"):
        return Guess() if said == NO_COLUMN else Guess(said)
    return Guess(next(iter(time_fields(rows.columns)), ""))


def guess_date(rows: FirstRows) -> Guess:
    """A time that holds its date, or else a column of dates."""
    time = guess_time(rows).name
    if not time:
        return Guess()
    if any(map(_STARTS_WITH_A_DATE.match, rows.labels(time))):
        return Guess(time)
    # Given some other column as the time, it names the date beside it.
    beside = time_fields(["time", *(name for name in rows.columns if name != "time")], "time")
    return Guess(next(iter(beside[1:]), ""))


def guess_roles(rows: FirstRows) -> dict[str, Guess]:
    value = guess_value(rows)
    return {
        "value": value,
        "height": guess_height(rows, taken=[value.name]),
        "line": guess_line(rows),
        "time": guess_time(rows),
    }


def with_roles(
    table: Table, said: Mapping[str, str], unit: str, height_unit: str | None, run: Run
) -> Table:
    """`said` has a column for each role. They go in the record, where later guesses find them."""
    names = list(table.columns)
    for role, given in said.items():
        if not (name := str(given).strip()):
            continue
        if name != NO_COLUMN:
            name = names[find_column(names, name, f"{role.upper()}_COLUMN")]
        run.settings[f"{role}_column"] = name
        run.tell(run.label(f"{role}_column"), name)
    if height_unit and height_unit not in METRES_IN:
        raise not_one_of("height_unit", height_unit, METRES_IN)
    stated = {role: each for role, each in (("value", unit), ("height", height_unit)) if each}
    if not stated:
        return table
    roles = guess_roles(replace(table.first_rows(), steps=(*table.steps, run.record())))
    units = dict(table.units)
    for role, each in stated.items():
        if not (name := roles[role].name):
            raise InputError(
                tr(
                    "No column is known to be in {unit}. Name it in {parameter}.",
                    unit=each,
                    parameter=f"{role.upper()}_COLUMN",
                )
            )
        units[name] = each
        run.tell(tr("Unit of “{field}”", field=name), each)
    return replace(table, units=units)
