"""Counter units to mGal, by the table that the maker gives with each meter."""

from __future__ import annotations

import numpy as np

from ....i18n import tr
from ....numerics.errors import InputError
from ...data.tables import Table
from ...data.units import mgal_in
from ...support.run import Run
from ..headers import header_advice
from . import columns
from .field_book import FieldBook
from .names import listed, matched, names_in

_COUNTER = "counterreading counter counterunits reading dial dialreading contador lectura lecture"
_VALUE = "value valuein mgal milligals valueinmilligals gravity valor valeur"
_FACTOR = "intervalfactor factorforinterval factor scalefactor scale calibration facteur"
_MOST_JUMP = 0.03  # mGal between rows; rounding to 0.01 mGal makes up to half of that


def in_mgal(book: FieldBook, table: Table, run: Run) -> np.ndarray:
    """value + factor × (reading − counter), from the last row at or below the reading."""
    counter, value, factor = _columns(table, run)
    usable = np.isfinite(counter + value)
    owner = np.full(len(table), -1)
    if field := columns.usual_column(table, columns.METER):
        names = names_in(table[field])
        unnamed = book.meters == [""] and len(set(names)) == 1
        owner = np.zeros(len(table), int) if unnamed else matched(names, book.meters)
        if not (owner >= 0).any():
            raise InputError(
                tr(
                    "The scale table is for {theirs}, but the readings are by {ours}. Spell the "
                    "meters alike.",
                    theirs=listed(dict.fromkeys(names)),
                    ours=listed(book.meters),
                )
            )
    elif len(book.meters) > 1:
        raise InputError(
            tr(
                "The readings are by {meters}. Give the scale table a field “meter” that says "
                "whose each row is.",
                meters=listed(book.meters),
            )
        )
    else:
        owner[:] = 0
    converted = book.reading.copy()
    for meter, name in enumerate(book.meters):
        rows, own = np.flatnonzero(usable & (owner == meter)), book.meter == meter
        rows = rows[np.argsort(counter[rows], kind="stable")]
        if len(rows):
            converted[own] = _convert(
                book.reading[own], counter[rows], value[rows], factor[rows], run
            )
        elif (usable & (owner >= 0)).any():
            run.warn(
                tr(
                    "The scale table has no rows for “{meter}”: it is taken to read mGal.",
                    meter=name,
                )
            )
        else:
            raise _unreadable(table)
    return converted


def _columns(table: Table, run: Run) -> list[np.ndarray]:
    names = [columns.usual_column(table, usual) for usual in (_COUNTER, _VALUE, _FACTOR)]
    if names[2] and not any(names[:2]):  # one factor for the whole range
        run.tell(run.label("scale_table"), names[2])
        return [np.zeros(len(table)), np.zeros(len(table)), columns.numbers_in(table, names[2])]
    if not all(names[:2]):
        others = ("fid", columns.usual_column(table, columns.METER))
        names = [
            n for n in table.columns if n not in others and np.isfinite(table.numbers(n)).any()
        ]
        if len(names) not in (2, 3):
            raise _unreadable(table)
    run.tell(run.label("scale_table"), ", ".join(filter(None, names)))
    for name in names:
        columns.warn_of_words(table, name, run)
    counter, value, factor = (columns.numbers_in(table, name) for name in [*names, None][:3])
    # The factor is the value's rise for one unit of the counter, and so has the value's unit.
    mgal = mgal_in(table.unit_of(str(names[1]))) or 1.0
    return [counter, value * mgal, factor * mgal]


def _convert(
    reading: np.ndarray, counter: np.ndarray, value: np.ndarray, factor: np.ndarray, run: Run
) -> np.ndarray:
    steps = np.diff(counter)
    if (steps == 0).any() or (np.diff(value) <= 0).any() or (factor <= 0).any():
        raise InputError(
            tr(
                "The scale table's counter readings and values must both rise from row to row, and "
                "its factors be positive. Correct it."
            )
        )
    if not len(steps):
        if np.isnan(factor[0]):
            raise InputError(tr("A scale table of one row needs a factor. Add it, or more rows."))
        return value[0] + factor[0] * (reading - counter[0])
    end = counter[-1] + (steps[-1] if np.isfinite(factor[-1]) else 0)
    outside = (reading < counter[0]) | (reading > end)
    if outside.any():
        raise InputError(
            tr(
                "The reading {reading:g} is outside the scale table, which runs from {low:g} to "
                "{high:g}. Check the reading, and that the table is this meter's.",
                reading=reading[outside.argmax()],
                low=counter[0],
                high=end,
            )
        )
    factor = np.where(np.isnan(factor), np.r_[np.diff(value) / steps, 0], factor)
    row = np.searchsorted(counter, reading, "right") - 1
    jumps = np.abs(np.diff(value) - factor[:-1] * steps)
    used = np.arange(max(row.min() - 1, 0), min(row.max() + 1, len(steps)))
    if len(wrong := used[jumps[used] > _MOST_JUMP]):
        run.warn(
            tr(
                "The scale table jumps by {size:.2f} mGal at {counter:g}. Check that row and the "
                "one before it.",
                size=jumps[wrong[0]],
                counter=counter[wrong[0] + 1],
            )
        )
    return value[row] + factor[row] * (reading - counter[row])


def _unreadable(table: Table) -> InputError:
    return InputError(
        tr(
            "The scale table needs numbers in fields named counter, value and factor. It has: "
            "{fields}.",
            fields=", ".join(table.columns),
        )
        + header_advice(table.columns)
    )
