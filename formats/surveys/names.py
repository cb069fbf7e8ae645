"""What a column holds, by its name."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from ..stated_units import known_unit
from ..usual_names import USUAL

# Words that may come before the telling one, and words after it that make it something else.
_BEFORE = re.compile(
    r"utm|gps|gnss|point|pos|coord\w*|map|mga|grid|station|stn|sta|dec|dd|wgs|nad|gda|\d+"
)
_GLUED = re.compile(r"^(gps|gnss|rtk|dec|dd)|(gps|gnss|dec|dd|deg|ft|km)$")  # as in gpslat
_OTHER = re.compile(
    r"err\w*|sd|std\w*|sigma|acc\w*|grad\w*|comp\w*|min\w*|sec\w*|dir|hem\w*|nt|mgal|eotvos"
)
_UNIT = re.compile(
    r"[(\[{].*[)\]}]|(deg\w*|dec\w* deg\w*|dd|dms|°\w?|k?m|met(er|re)s?|masl|ft|feet"
    r"|[mµμu]?gals?|nt|gammas?|gu|s|sec|ms|%|-+|#|utc|id"
    r"|text|none|[yhdm]+([-/:][ymds]+)+|\S{1,4}/\S{1,4})",
    re.IGNORECASE,
)


def words(name: str) -> list[str]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return [word.lower() for word in re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+", plain)]


def columns_of(kind: str, names: Sequence[str]) -> list[int]:
    """The best matches: the bare name, or else the name with more words."""
    usual, ranks = USUAL[kind], {}
    telling = set(usual) - set("enh")
    for index, name in enumerate(names):
        parts = words(name)
        while len(parts) > 1 and _BEFORE.fullmatch(parts[0]):
            parts = parts[1:]
        if parts and parts[0] not in usual and (bare := _GLUED.sub("", parts[0])) in telling:
            parts[0] = bare
        # In one case throughout, as in xwgs84, the words do not part.
        glued = re.fullmatch(rf"({'|'.join(usual)})(wgs|nad|gda|utm|mga)\w*", "".join(parts))
        if name.strip().lower() in usual:
            ranks[index] = 3 * (name.strip().lower() in "enh")
        elif glued or (parts and parts[0] in usual and not any(map(_OTHER.fullmatch, parts[1:]))):
            weak = parts[0] in ("e", "n", "h")
            if not weak or parts[1:] in ([], ["m"]) or "utm" in parts:
                ranks[index] = 4 if weak else 1
    return [index for index, rank in ranks.items() if rank == min(ranks.values())]


def names_coordinates(names: Sequence[str]) -> bool:
    return any(
        columns_of(a, names) and columns_of(b, names)
        for a, b in (("x", "y"), ("longitude", "latitude"))
    )


def are_units(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return bool(filled) and sum(map(_is_unit, filled)) >= 0.6 * len(filled)


def _is_unit(cell: str) -> bool:
    return bool(_UNIT.fullmatch(cell) or known_unit(cell))
