"""A table's values, column by column, with its codes for no value taken out."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, portion
from ..numbers import placeholders
from . import columns as typed
from .cells import number
from .layout import Layout
from .line_numbers import listed
from .options import ReadingOptions
from .places import read_angles
from .rows import Gathered


def column_values(
    names: list[str],
    rows: Gathered,
    lines: np.ndarray,
    layout: Layout,
    placing: Sequence[int],
    options: ReadingOptions,
    progress: Progress,
) -> tuple[list[np.ndarray], list[str]]:
    """And warnings. `placing` are the columns of X and Y."""
    usual, found, notes = typed.file_mark(rows.columns, layout.splitter.delimiter), [], []
    codes = [*layout.dummies, *options.dummy.split()]
    dummies = [number(code, "," if "," in code else ".") for code in codes]
    if None in dummies[len(layout.dummies) :]:
        raise InputError(
            tr("DUMMY is “{value}”. Give numbers, with spaces between them.", value=options.dummy)
        )
    for index, (name, column) in enumerate(zip(names, rows.columns)):
        share = portion(progress, index / len(names), (index + 1) / len(names))
        if index not in placing and typed.is_text(column):
            found.append(typed.texts(column))
            continue
        parsed = typed.parse(name, column, usual, options.decimal, share)
        values, unread = parsed.numbers, parsed.unread
        if index in placing:
            if len(unread):
                values[unread] = read_angles(
                    name, list(typed.texts(column)[unread]), "EW" if index == placing[0] else "NS"
                )
        elif len(unread) or parsed.like_names:
            found.append(typed.texts(column))
            if 0 < len(unread) < len(values) / 5:
                notes.append(
                    tr(
                        "“{field}” is kept as text: line {line} holds “{value}”.",
                        field=name,
                        line=lines[unread[0]],
                        value=found[-1][unread[0]][:40],
                    )
                )
            continue
        values[np.isin(values, [each for each in dummies if each is not None])] = np.nan
        if (coded := placeholders(values)).any():
            notes.append(
                tr(
                    "In “{field}”, {code:g} is taken as no value, on lines {lines}.",
                    field=name,
                    code=values[coded][0],
                    lines=listed(lines[coded]),
                )
            )
            values[coded] = np.nan
        whole = parsed.whole and index not in placing and np.isfinite(values).any()
        found.append(_integers(values) if whole else values)
    return found, notes


def _integers(values: np.ndarray) -> np.ndarray:
    whole = np.nan_to_num(values).astype(np.int64)
    return np.ma.masked_array(whole, np.isnan(values)) if np.isnan(values).any() else whole


def record_values(texts: Sequence[str]) -> np.ndarray:
    if all(text.isdecimal() and len(text) < 16 for text in texts if text):
        return _integers(np.array([text or "nan" for text in texts], float))
    return np.array([text or None for text in texts], object)
