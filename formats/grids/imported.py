"""What every grid reader gives, and how each refuses."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...i18n import tr
from ...numerics.errors import InputError
from ..rasters.band import Transform

BYTES_PER_CELL = 24
_MOST_HEADER_BYTES = 2_000_000


@dataclass(frozen=True, eq=False)
class Imported:
    values: np.ndarray  # bands, rows from the north, columns; NaN for a dummy
    transform: Transform
    crs: str
    unit: str
    form: str  # in words


def damaged(reason: object) -> InputError:
    return InputError(
        tr(
            "The grid is cut short or damaged: {reason}. Get a whole copy.",
            reason=str(reason).strip().rstrip("."),
        )
    )


def require_bytes(needed: float, held: int) -> None:
    """Before any memory is taken for what a header claims."""
    if needed > held:
        raise damaged(
            tr(
                "its header needs {needed:,.0f} bytes of data, and there are {held:,}",
                needed=needed,
                held=max(held, 0),
            )
        )


def top_of(path: Path) -> str:
    """The start of a header or sidecar, as text. Empty if there is no such file."""
    if not path.is_file():
        return ""
    with path.open("rb") as file:
        start = file.read(_MOST_HEADER_BYTES)
    return start.decode(
        "utf-16" if start[:2] in (b"\xff\xfe", b"\xfe\xff") else "latin-1", "replace"
    )


def beside(path: Path, *suffixes: str) -> Path:
    """The first sidecar that exists, in any letter case. Each suffix is added, or replaces."""
    wanted = [f"{stem}{suffix}".lower() for suffix in suffixes for stem in (path.name, path.stem)]
    found = {
        each.name.lower(): each for each in path.parent.iterdir() if each.name.lower() in wanted
    }
    return next((found[name] for name in wanted if name in found), path.parent)
