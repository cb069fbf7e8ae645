"""What GDAL leaves out of text headers: a check of the size they claim, and their CRS."""

from __future__ import annotations

import re
from pathlib import Path

from ...i18n import tr
from ..coordinates import recognised
from ..stated_crs import stated_crs
from .imported import beside, damaged, require_bytes, top_of

# The USGS dialect's projections and keys, in PROJ's words.
_PROJECTIONS = {
    "lambert conformal": "lcc",
    "albers": "aea",
    "transverse mercator": "tmerc",
    "mercator": "merc",
    "polyconic": "poly",
}
_KEYS = {
    "A_AXIS_RADIUS": "a",
    "B_AXIS_RADIUS": "b",
    "RFLONGITUDE": "lon_0",
    "RFLATITUDE": "lat_0",
    "FIRST_STANDARD_PARALLEL": "lat_1",
    "SECOND_STANDARD_PARALLEL": "lat_2",
    "FLSEASTING": "x_0",
    "FLSNORTHING": "y_0",
    "SCALE_FACTOR": "k",
}


def numbers_in(text: str, count: int) -> list[float]:
    try:
        found = [float(word) for word in re.split(r"[\s,]+", text.strip(), maxsplit=count)[:count]]
    except ValueError:
        found = []
    if len(found) < count or not all(abs(each) < 1e300 for each in found):
        raise damaged(tr("its header makes no sense"))
    return found


def check_surfer_text(path: Path) -> None:
    columns, rows = numbers_in(top_of(path)[4:400], 2)
    require_bytes(2 * rows * columns, path.stat().st_size)
    _require_words(path, 0, 9 + rows * columns)


def _require_words(path: Path, start: int, count: float) -> None:
    """GDAL makes up the values that a text grid lacks at its end."""
    found, in_word = 0, False
    with path.open("rb") as file:
        file.seek(start)
        while part := file.read(2**22):
            found += len(part.split()) - (in_word and not part[:1].isspace())
            in_word = not part[-1:].isspace()
    if found < count:
        raise damaged(tr("its data end early"))


def gxf_keys(path: Path) -> dict[str, str]:
    parts = re.split(
        r"(?m)^#([A-Za-z_]+)[^\n]*\n", re.split(r"(?mi)^#GRID", top_of(path))[0].replace("\r", "\n")
    )
    keys = {key.upper(): value.strip() for key, value in zip(parts[1::2], parts[2::2])}
    (columns,), (rows,) = (numbers_in(keys.get(key, ""), 1) for key in ("POINTS", "ROWS"))
    require_bytes(rows * (2 * columns if gxf_is_plain(keys) else 1), path.stat().st_size)
    if gxf_is_plain(keys):
        _require_words(path, max(top_of(path).upper().find("#GRID"), 0), 1 + rows * columns)
    return keys


def gxf_is_plain(keys: dict[str, str]) -> bool:
    return not numbers_in(keys.get("GTYPE", "0"), 1)[0]


def gxf_crs(keys: dict[str, str]) -> str:
    """By its name in the standard, or by its parts in the USGS dialect."""
    if named := re.match(r'"([^"]+)"', keys.get("MAP_PROJECTION", "")):
        return recognised(named[1])
    kind = next(
        (
            code
            for name, code in _PROJECTIONS.items()
            if keys.get("PRJTYPE", "").lower().startswith(name)
        ),
        "",
    )
    unit = {"met": "m", "kil": "km"}.get(keys.get("PRJUNIT", "met")[:3].lower())
    if not (kind and unit and {"A_AXIS_RADIUS", "B_AXIS_RADIUS", "RFLONGITUDE"} <= keys.keys()):
        return ""
    parts = [f"+{word}={numbers_in(keys[key], 1)[0]}" for key, word in _KEYS.items() if key in keys]
    return recognised(f"+proj={kind} {' '.join(parts)} +units={unit} +type=crs")


def ers_crs(path: Path) -> str:
    """It also checks the data file, whose missing end GDAL would fill with zeros."""
    keys = {
        key.lower(): value.strip(' \t\r"')
        for key, value in re.findall(r"(?m)^\s*(\w+)\s*=(.*)$", top_of(path))
    }
    rows, columns, bands = (
        numbers_in(keys.get(key, ""), 1)[0]
        for key in ("nroflines", "nrofcellsperline", "nrofbands")
    )
    size = re.search(r"(\d+)(Bit|Byte)", keys.get("celltype", "8Bit"), re.IGNORECASE)
    data = path.parent / keys["datafile"] if "datafile" in keys else path.with_suffix("")
    if (
        not size
        or keys.get("datasettype", "ERStorage") != "ERStorage"
        or data.parent != path.parent
        or not data.is_file()
    ):
        raise damaged(tr("there is no plain data file beside its header"))
    needed = rows * columns * bands * int(size[1][:3]) / (8 if size[2].lower() == "bit" else 1)
    require_bytes(needed + numbers_in(keys.get("headeroffset", "0"), 1)[0], data.stat().st_size)
    projection, datum = keys.get("projection", ""), keys.get("datum", "")
    if keys.get("units", "METERS").upper() not in ("METERS", "METRES", "DEGREES"):
        return ""
    return stated_crs(projection) or stated_crs(f"{datum}, {projection}", projection == "GEODETIC")


def prj_crs(path: Path) -> str:
    text = top_of(beside(path, ".prj")).strip()
    return recognised(text) if text.startswith(("PROJC", "GEOGC")) else ""
