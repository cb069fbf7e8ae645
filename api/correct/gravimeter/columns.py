"""The columns of a field book, a list of bases or a scale table, by their usual names."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ....formats.numbers import placeholders
from ....formats.stated_units import METRES_IN, known_unit
from ....formats.surveys.names import words
from ....formats.usual_names import USUAL
from ....i18n import tr
from ....numerics.errors import InputError
from ...data.tables import Table, as_numbers, spelt
from ...data.units import mgal_in
from ...support.run import Run
from ..headers import header_advice

# Best first. They are matched with any unit left off.
STATION = " ".join(USUAL["station"])
READING = " ".join(USUAL["reading"])
GRAVITY = " ".join(USUAL["gravity"])
ERROR = " ".join(USUAL["error"])
LOOP = " ".join(USUAL["loop"])
DAY = " ".join(USUAL["day"])
METER = " ".join(USUAL["meter"])
LINE = " ".join(USUAL["line"])
TIDE = " ".join(USUAL["tide"])
TIDE_APPLIED = " ".join(USUAL["tide_applied"])
INSTRUMENT_HEIGHT = " ".join(USUAL["instrument_height"])

_UNIT_AT_END = re.compile(
    r"\s*[(\[].*[)\]]\s*$|(?<=\w)[\s_-]*(m|[uµμ]|micro)gals?$|[\s_-](c?m|ft|feet|gu)$",
    re.IGNORECASE,
)


def usual_column(table: Table, usual: str) -> str | None:
    keys = {_key(name): name for name in reversed(list(table.columns))}
    return next((keys[key] for key in usual.split() if key in keys), None)


def optional_column(table: Table, given: str | None, usual: str, run: Run, name: str) -> str | None:
    """The setting `name`, as given or as found. The log says which."""
    found = spelt(given, table.columns) if given else usual_column(table, usual)
    if found:
        run.settings[name] = found
        run.tell(run.label(name), found)
    return found


def needed_column(table: Table, given: str | None, usual: str, run: Run, name: str) -> str:
    if found := optional_column(table, given, usual, run, name):
        return found
    raise InputError(
        tr(
            "No field of “{layer}” is named like “{usual}”. Choose it as “{name}”, among: "
            "{fields}.",
            layer=table.name,
            usual=usual.split()[0],
            name=run.label(name),
            fields=", ".join(table.columns),
        )
        + header_advice(table.columns)
    )


def numbers_in(table: Table, name: str | None) -> np.ndarray:
    """NaN for placeholders, and throughout if there is no such column."""
    if name is None:
        return np.full(len(table), np.nan)
    numbers = table.numbers(name)
    return np.where(placeholders(numbers) | np.isinf(numbers), np.nan, numbers)


def warn_of_words(table: Table, name: str | None, run: Run) -> None:
    """For a column that may have gaps, where a mistyped number would pass for one."""
    if name and (word := as_numbers(name, table[name])[1]):
        run.warn(
            tr(
                "In “{layer}”, “{field}” holds text such as “{value}”, which is taken as no value.",
                layer=table.name,
                field=name,
                value=word,
            )
        )


def mgal_of(table: Table, name: str | None) -> np.ndarray:
    """By the unit that the table or the column's name states."""
    return numbers_in(table, name) * (mgal_in(table.unit_of(name) if name else "") or 1.0)


def metres_of(table: Table, name: str | None) -> np.ndarray:
    return numbers_in(table, name) * METRES_IN.get(
        known_unit(table.unit_of(name) if name else ""), 1.0
    )


def as_table(given: object, label: str) -> Table:
    """A Table, or a dict of columns."""
    if isinstance(given, Mapping):
        given = Table(None, {str(name): np.array(each, object) for name, each in given.items()})
    if not isinstance(given, Table) or len({np.shape(each) for each in given.columns.values()}) > 1:
        raise InputError(tr("Give “{name}” as a table, with columns of one length.", name=label))
    if not len(given):
        raise InputError(tr("“{name}” has no rows. Check its selection and filter.", name=label))
    return given if given.name else replace(given, name=label)


def _key(name: str) -> str:
    """Its words run together, with no unit."""
    return "".join(words(_UNIT_AT_END.sub("", name)))
