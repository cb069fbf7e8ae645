"""Units of gravity and magnetics, however they are spelt."""

from __future__ import annotations

import re

from ...formats.stated_units import METRES_IN as METRES_IN
from ...formats.stated_units import MGAL_IN, NANOTESLA_IN, known_unit
from ...i18n import tr

GRAVITY, MAGNETIC = "gravity", "magnetic"
_SPELLINGS = str.maketrans({"²": "2", "³": "3", "^": "", " ": ""})
_PER_METRE = re.compile(r"(/m[\d.]*)+$")
# What stands for no unit in a file, in each language that Lodeline has written it in.
_UNKNOWN = ("input units", "unidades de entrada", "unités d'origine")


def _key(unit: str) -> str:
    return unit.lower().translate(_SPELLINGS)


def mgal_in(unit: str) -> float | None:
    """None if it is not a unit of gravity."""
    return MGAL_IN.get(known_unit(unit))


def nanotesla_in(unit: str) -> float | None:
    """None if it is not a unit of the magnetic field."""
    return NANOTESLA_IN.get(known_unit(unit))


def kind_of(unit: str) -> str:
    """Of a field or of its derivatives. Empty if the unit does not tell."""
    base = _PER_METRE.sub("", _key(unit))
    return GRAVITY if mgal_in(base) else MAGNETIC if nanotesla_in(base) else ""


def is_angle_or_length(unit: str) -> bool:
    return unit == "°" or known_unit(unit) in METRES_IN


def is_not_a_field(unit: str) -> bool:
    """True for a gradient, an angle or a height."""
    return is_angle_or_length(unit) or bool(_PER_METRE.search(_key(unit)))


def shown(unit: str) -> str:
    """For a label."""
    return unit or tr("input units")


def stated(label: str) -> str:
    """The inverse of `shown`."""
    return "" if label in (*_UNKNOWN, shown("")) else label
