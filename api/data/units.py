"""Units of gravity and magnetics, however they are spelt."""

from __future__ import annotations

import re

from ...i18n import tr

GRAVITY, MAGNETIC = "gravity", "magnetic"
METRES_IN = {
    "m": 1.0,
    "km": 1000.0,
    "ft": 0.3048,
    "us_ft": 1200 / 3937,
    "mi": 1609.344,
}

_MGAL_IN = {
    **dict.fromkeys(("mgal", "mgals", "milligal", "milligals"), 1.0),
    **dict.fromkeys(("um/s2", "ums-2", "um/s/s", "gu", "g.u."), 0.1),
    **dict.fromkeys(("ugal", "microgal"), 0.001),
    **dict.fromkeys(("m/s2", "ms-2"), 1e5),
}
_NANOTESLA = ("nt", "nanotesla", "nanoteslas", "gamma", "gammas")
_SPELLINGS = str.maketrans({"µ": "u", "μ": "u", "²": "2", "³": "3", "^": "", " ": ""})
_PER_METRE = re.compile(r"(/m[\d.]*)+$")
# What stands for no unit in a file, in each language that Lodeline has written it in.
_UNKNOWN = ("input units", "unidades de entrada", "unités d'origine")


def _key(unit: str) -> str:
    return unit.lower().translate(_SPELLINGS)


def mgal_in(unit: str) -> float | None:
    """None if it is not a unit of gravity."""
    return _MGAL_IN.get(_key(unit))


def kind_of(unit: str) -> str:
    """Of a field or of its derivatives. Empty if the unit does not tell."""
    base = _PER_METRE.sub("", _key(unit))
    return GRAVITY if base in _MGAL_IN else MAGNETIC if base in _NANOTESLA else ""


def is_not_a_field(unit: str) -> bool:
    """True for a gradient, an angle or a height."""
    return _key(unit) in ("°", *METRES_IN) or bool(_PER_METRE.search(_key(unit)))


def shown(unit: str) -> str:
    """For a label."""
    return unit or tr("input units")


def stated(label: str) -> str:
    """The inverse of `shown`."""
    return "" if label in (*_UNKNOWN, shown("")) else label
