"""What a column's name says that it holds."""

from __future__ import annotations

import re
from enum import Enum, auto

from ...formats.stated_units import known_unit
from ...formats.surveys.names import columns_of, words
from ...formats.usual_names import USUAL


class Holds(Enum):
    GRAVITY_ANOMALY = auto()
    MAGNETIC_ANOMALY = auto()
    ANOMALY = auto()
    PROCESSED = auto()
    CORRECTED_FIELD = auto()
    TOTAL_FIELD = auto()
    GRAVITY = auto()
    ANY_VALUE = auto()


_BRACKETS = re.compile(r"[(\[{].*[)\]}]")
_ANOMALY = re.compile(r"anom(al(y|ia|ie))?|residual")
# Words that leave a value what it is: who read it, a gravity datum, a density, part of a unit.
_QUALIFIER = re.compile(r"sta|rover|obs|observed|de|aagd|igsn|isogal|um|s|\d+")
_NUMBERING = ("no", "nr", "num", "number", "id", "name")
# Beside these, a height is not the sensor's above a datum.
_OTHER_HEIGHT = re.compile(
    r"rad|radar|radio|laser|lidar|agl|clearance|drape|instr?|instrument|tripod"
    r"|antenna|pole|staff|geoid|base|tide|err\w*|sd|std\w*|sigma|acc\w*|unc\w*|cor\w*|diff\w*"
    r"|grad\w*|comp\w*|code|flag|type|units?|datum|source|method|mag|field|tilt"
)
_ELLIPSOIDAL = re.compile(r"ell|ellip\w*|geometric|hae")
_LETTERS = ("z", "h")  # only a name's first word: field_h is no height
_PLACES = ("longitude", "latitude", "x", "y", "distance", "key")
_LABELS = ("station", "row", "time", "date", "day", "loop", "meter", "error", "tide")


def value_named(name: str) -> tuple[Holds, int] | None:
    """And its rank among the names of that kind, from 0."""
    parts = [word for word in _words_less_unit(name) if not _QUALIFIER.fullmatch(word)]
    key = "".join(word for word in parts if not _ANOMALY.fullmatch(word))
    is_anomaly = any(map(_ANOMALY.fullmatch, parts))
    if is_anomaly and (not key or key in USUAL["any_value"]):
        # A bare “residual” is more often a misfit.
        return None if parts == ["residual"] else (Holds.ANOMALY, 0)
    # The vague names first, since the other lists end with them.
    for holds in (Holds.ANY_VALUE, *Holds):
        usual = USUAL.get(holds.name.lower(), ())
        for spelling in (key, "".join(_words_less_unit(name))):
            if spelling in usual:
                rank = usual.index(spelling)
                return _as_anomaly(holds, rank) if is_anomaly else (holds, rank)
    return None


def is_height(name: str) -> bool:
    parts = _words_less_unit(name)
    key = "".join(parts)
    if key in USUAL["instrument_height"] or "aboveground" in key:
        return False
    if any(map(_OTHER_HEIGHT.fullmatch, parts)):
        return False
    telling = (word in USUAL["height"] and word not in _LETTERS for word in parts)
    return any(telling) or bool(columns_of("height", [name]))


def is_ellipsoidal(name: str) -> bool:
    return any(map(_ELLIPSOIDAL.fullmatch, words(name)))


def line_rank(name: str) -> int | None:
    key, usual = "".join(words(name)), (*USUAL["line"], *USUAL["survey_line"])
    keys = (key, *(key.removesuffix(ending) for ending in _NUMBERING))
    return next((usual.index(each) for each in keys if each in usual), None)


def is_place_or_label(name: str) -> bool:
    parts = [word for word in _words_less_unit(name) if not word.isdigit()]
    return (
        any(columns_of(kind, [name]) for kind in _PLACES)
        or any("".join(parts) in USUAL[kind] for kind in _LABELS)
        or any(word in (*USUAL["error"], *_NUMBERING) for word in parts)
        or any(word in USUAL["height"] and word not in _LETTERS for word in parts)
        or is_height(name)
        or line_rank(name) is not None
    )


def _as_anomaly(holds: Holds, rank: int) -> tuple[Holds, int]:
    """As in total_field_anomaly. It ranks after the names that are an anomaly's own."""
    if holds is Holds.GRAVITY:
        return Holds.GRAVITY_ANOMALY, len(USUAL["gravity_anomaly"]) + rank
    if holds in (Holds.TOTAL_FIELD, Holds.CORRECTED_FIELD):
        return Holds.MAGNETIC_ANOMALY, len(USUAL["magnetic_anomaly"]) + rank
    return (Holds.ANOMALY, 0) if holds is Holds.PROCESSED else (holds, rank)


def _words_less_unit(name: str) -> list[str]:
    pieces = re.split(r"[\s_]+", _BRACKETS.sub(" ", name))
    return words(" ".join(piece for piece in pieces if not known_unit(piece)))
