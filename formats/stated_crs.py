"""The CRS that a file's comments, column names or header spell out."""

from __future__ import annotations

import re

from .coordinates import recognised, utm_on

# Each datum's geographic CRS.
_DATUMS = {
    "WGS84": 4326,
    "WGS72": 4322,
    "NAD83": 4269,
    "NAD27": 4267,
    "GDA94": 4283,
    "GDA2020": 7844,
    "AGD66": 4202,
    "AGD84": 4203,
    "ETRS89": 4258,
    "ED50": 4230,
    "SIRGAS2000": 4674,
    "SAD69": 4618,
    "PSAD56": 4248,
    "NZGD2000": 4167,
}
_CODE = re.compile(r"EPSG\W{0,3}(\d{4,6})")
# After the spaces are taken out. A latitude band's letter, such as 33T, is not a hemisphere.
_ZONE = re.compile(r"([NS]?)(UTM|MGA|AMG)(?:94|2020|66|84)??(?:ZONE|Z)?(\d\d?)(?!\d)([NS]?)")


def stated_crs(text: str, in_degrees: bool = False) -> str:
    """As WKT. Empty unless the text names just one."""
    if len(codes := set(_CODE.findall(text.upper()))) == 1:
        return recognised(f"EPSG:{codes.pop()}")
    packed = re.sub(r"[ _\-]", "", text.upper())
    datums = [code for name, code in _DATUMS.items() if name in packed]
    if len(datums) != 1:
        return ""
    geographic = recognised(f"EPSG:{datums[0]}")
    if in_degrees:
        return geographic
    zones = {
        (int(zone), "S" if grid != "UTM" else after or before)
        for before, grid, zone, after in _ZONE.findall(packed)
    }
    if len(zones) != 1:
        return ""
    zone, side = zones.pop()
    side = side or {"NAD": "N", "ETR": "N", "ED5": "N", "GDA": "S", "AGD": "S"}.get(
        next(n for n in _DATUMS if n in packed)[:3], ""
    )
    return utm_on(datums[0], zone, side) if side and 1 <= zone <= 60 else ""
