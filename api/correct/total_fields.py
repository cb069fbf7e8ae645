"""Which column of a table holds the total magnetic field, and its values in nT."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable

import numpy as np

from ...formats.numbers import placeholders
from ...formats.surveys.names import words
from ...formats.usual_names import USUAL
from ...i18n import tr
from ...numerics.errors import InputError
from ..data.column_units import ColumnUnits
from ..data.tables import Table, spelt
from ..data.units import kind_of, nanotesla_in
from ..support.run import Run
from .headers import header_advice

# Best first, once the words that only qualify a name are taken out.
_USUAL = (*USUAL["total_field"], "")
_QUALIFIER = re.compile(r"base|obs|observed|rover|gammas?")


def total_field_name(names: Iterable[str], given: str | None) -> str:
    """Empty if none is named so."""
    if given:
        return spelt(given, names)
    ranks = {}
    for name in names:
        bare = re.sub(r"(?i)(?<![a-z])nt(?![a-z/])", " base ", name)
        parts = words(bare)
        key = "".join(word for word in parts if not _QUALIFIER.fullmatch(word))
        if parts and key in _USUAL:
            ranks[name] = _USUAL.index(key)
    best = [name for name, rank in ranks.items() if rank == min(ranks.values())]
    return best[0] if len(best) == 1 else ""


def no_total_field(layer: str, setting: str, names: Collection[str]) -> InputError:
    return InputError(
        tr(
            "No one field of “{layer}” is named like a total field. Choose it as “{name}”, among: "
            "{fields}.",
            layer=layer,
            name=setting,
            fields=", ".join(names),
        )
        + header_advice(names)
    )


def read_total_field(table: Table, given: str | None, setting: str, run: Run) -> np.ndarray:
    """NaN where there is none. `setting` names the parameter that `given` came from."""
    if not len(table):
        raise InputError(
            tr("“{layer}” has no rows. Check its selection and filter.", layer=table.name)
        )
    if not (name := total_field_name(table.columns, given)):
        raise no_total_field(table.name, run.label(setting), table.columns)
    run.settings[setting] = name
    run.tell(run.label(setting), name)
    unit = ColumnUnits(table.units).of_values(name, "")
    if kind_of(unit) and not nanotesla_in(unit):
        raise InputError(
            tr("“{field}” is in {unit}. Choose a magnetic field, in nT.", field=name, unit=unit)
        )
    if (factor := nanotesla_in(unit) or 1) != 1:
        run.tell(tr("Unit of “{field}”", field=name), unit)
    values = table.numbers(name)
    values = np.where(placeholders(values) | np.isinf(values), np.nan, values) * factor
    if np.isnan(values).all():
        raise InputError(tr("“{field}” holds no numbers. Choose another field.", field=name))
    return values
