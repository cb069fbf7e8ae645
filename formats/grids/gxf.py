"""Geosoft's Grid eXchange File, revision 3. GDAL misplaces all but its plainest form."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.memory import require_room_for_cells
from ...numerics.progress import Progress
from ..stated_units import METRES_IN, known_unit
from .headers import gxf_crs, numbers_in
from .imported import (
    BYTES_PER_CELL,
    Imported,
    blank_dummies,
    damaged,
    node_transform,
    require_bytes,
    senseless,
)
from .text_values import header_lines, numbers_of, open_text, read_values, too_many_values
from .through_gdal import library

# By #SENSE: whether the stored rows run up or down the map, and whether the first point is at
# the top, and on the right.
_SENSES = {
    1: (False, False, False),
    -1: (True, False, False),
    2: (True, True, False),
    -2: (False, True, False),
    3: (False, True, True),
    -3: (True, True, True),
    4: (True, False, True),
    -4: (False, False, True),
}
# Writers may cut a label to its first four letters.
_LABELS = "POINTS ROWS PTSEPARATION RWSEPARATION XORIGIN YORIGIN ROTATION SENSE TRANSFORM DUMMY"
_FULL_LABELS = {label[:4]: label for label in [*_LABELS.split(), "GTYPE", "UNIT_LENGTH"]}
# Compressed values are numbers in base 90, whose digits start at this character.
_BASE, _ZERO, _BLANK, _REPEAT = 90, ord("%"), ord("!"), ord('"')
_MOST_DIGITS = 8  # more would not be held exactly
_ONE_NODE = "#POINTS\n1\n#ROWS\n1\n#UNIT_LENGTH\nm,1\n#MAP_PROJECTION\n{}\n#GRID\n0\n"


def read_gxf(path: Path, gigabytes: float | None, progress: Progress) -> Imported:
    with open_text(path) as file:
        keys = _header(file)
        points, rows = _number(keys, "POINTS"), _number(keys, "ROWS")
        digits, sense = _number(keys, "GTYPE", 0), _number(keys, "SENSE", 1)
        if min(points, rows) < 1 or points % 1 or rows % 1:
            raise senseless()
        if digits not in range(_MOST_DIGITS + 1) or sense not in _SENSES:
            raise senseless()
        require_bytes(rows * (digits or 2 * points), path.stat().st_size)
        count = int(points * rows)
        require_room_for_cells(count, BYTES_PER_CELL, gigabytes)
        if digits:
            values = read_values(file, count, _Unpacker(int(digits), int(points), count), progress)
        else:
            values = read_values(file, count, _plain_values, progress)
            if keys.get("DUMMY"):
                values[values == _number(keys, "DUMMY")] = np.nan
    scale, offset = numbers_in(keys.get("TRANSFORM") or "1 0", 2)
    with np.errstate(over="ignore"):
        stored = blank_dummies(blank_dummies(values) * scale + offset).reshape(int(rows), -1)

    upright, from_top, from_right = _SENSES[int(sense)]
    steps = _number(keys, "PTSEPARATION", 1), _number(keys, "RWSEPARATION", 1)
    across, up = steps[::-1] if upright else steps
    north_up = (stored.T if upright else stored)[:: 1 if from_top else -1, :: 1 - 2 * from_right]
    # The origin is the bottom left node, whichever is stored first.
    origin = _number(keys, "XORIGIN", 0), _number(keys, "YORIGIN", 0)
    transform = node_transform(origin, across, up, len(north_up), _number(keys, "ROTATION", 0))
    unit = "".join(_words(keys.get("TRANSFORM", ""))[2:3])
    crs = gxf_crs(keys) or _crs_by_its_parts(keys)
    return Imported(north_up[None], transform, crs, known_unit(unit), "GXF", _metres(keys))


def _header(file: IO[str]) -> dict[str, str]:
    keys, beside_label, label = dict[str, str](), dict[str, str](), ""
    for line in header_lines(file):
        if found := re.match(r"#([A-Za-z_]+)(.*)", line):
            label = found[1].upper()
            if label == "GRID":
                break
            full = _FULL_LABELS.get(label[:4], "")
            label = full if full.startswith(label) else label
            keys[label], beside_label[label] = "", found[2].strip()
        elif label:
            keys[label] = f"{keys[label]}\n{line}".strip()
    # What follows a label on its line is a comment, unless the value is nowhere else.
    return {label: value or beside_label[label] for label, value in keys.items()}


def _words(text: str) -> list[str]:
    return [word.strip('"') for word in re.findall(r'"[^"]*"|[^\s,]+', text.partition("\n")[0])]


def _number(keys: dict[str, str], label: str, default: float | None = None) -> float:
    if label not in keys and default is not None:
        return default
    # A second word would be the decimals after a comma.
    if re.match(r'"?[-+\d.]+,\d', text := keys.get(label, "")):
        raise senseless()
    return numbers_in(text, 1)[0]


def _metres(keys: dict[str, str]) -> float:
    """In the unit of the coordinates. Its name is more exact than the factor beside it."""
    if not (words := _words(keys.get("UNIT_LENGTH", ""))) or words[0].lower().startswith("deg"):
        return 1.0
    return METRES_IN.get(known_unit(words[0])) or numbers_in("".join(words[1:2]), 1)[0]


def _crs_by_its_parts(keys: dict[str, str]) -> str:
    """Where the name is no known one, GDAL builds it from the datum and the method.

    It is shown a grid in metres: the false easting is in those, whatever the file's unit.
    """
    if not (projection := keys.get("MAP_PROJECTION")):
        return ""
    with TemporaryDirectory() as folder, suppress(OSError, InputError):
        (path := Path(folder) / "crs.gxf").write_text(_ONE_NODE.format(projection), "utf-8")
        with library().open_raster(str(path), "GXF", {}) as raster:
            return str(raster.crs)
    return ""


def _plain_values(text: str) -> np.ndarray:
    return numbers_of(_without_comments(text).replace(", ", " ").replace(",\n", "\n").split())


def _without_comments(text: str) -> str:
    return re.sub(r"(?m)^(\$|#EOF).*", "", text) if "$" in text or "#" in text else text


class _Unpacker:
    """A run of one value is a mark, its length and the value. It may span two pieces of text."""

    def __init__(self, digits: int, longest_run: int, count: int) -> None:
        self._digits, self._longest_run, self._left = digits, longest_run, b""
        self._most = count

    def __call__(self, text: str) -> np.ndarray:
        data = self._left + "".join(_without_comments(text).split()).encode("ascii", "ignore")
        whole = len(data) // self._digits
        digits = np.frombuffer(data, np.uint8, whole * self._digits)
        words: np.ndarray = digits.reshape(-1, self._digits)
        marks: np.ndarray = np.flatnonzero(words[:, 0] == _REPEAT)
        if len(marks) and marks[-1] + 2 >= whole:
            words, marks = words[: marks[-1]], marks[:-1]
        self._left = data[words.size :]
        is_number = (words >= _ZERO).all(axis=1) & (words < _ZERO + _BASE).all(axis=1)
        values = (words - float(_ZERO)).dot(float(_BASE) ** np.arange(self._digits)[::-1])
        values[~is_number] = np.nan
        runs = values[marks + 1]
        is_sound = is_number | (words == _BLANK).all(axis=1) | (words == _REPEAT).all(axis=1)
        if not (
            is_sound.all() and (runs <= self._longest_run).all() and (np.diff(marks) > 2).all()
        ):
            raise damaged(tr("its compressed values make no sense"))
        if runs.sum() > self._most:
            raise too_many_values()
        lengths = np.ones(len(values), int)
        lengths[marks] = lengths[marks + 1] = 0
        lengths[marks + 2] = runs
        return np.repeat(values, lengths)
