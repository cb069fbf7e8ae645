"""How much memory a job may take."""

from __future__ import annotations

import os

from ..i18n import grouped, tr
from .errors import InputError

GB = 1e9
FIXED = 0.4 * GB  # QGIS and the libraries
_DEFAULT_LIMIT = 12 * GB


def memory_limit(gigabytes: float | None = None) -> float:
    """In bytes: as given, or else 12 GB or three quarters of the machine's, whichever is less."""
    if gigabytes is not None:
        return gigabytes * GB
    try:
        installed = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, ValueError, OSError):  # Windows has no sysconf
        return _DEFAULT_LIMIT
    return min(_DEFAULT_LIMIT, 0.75 * installed)


def in_words(size: float) -> str:
    for unit, name in ((1e12, "TB"), (GB, "GB")):
        if size >= unit:
            return f"{grouped(size / unit, ',.1f')} {name}"
    return f"{size / 1e6:.0f} MB"


def require_room_for_cells(cells: int, bytes_each: int, gigabytes: float | None) -> None:
    needed, limit = FIXED + bytes_each * cells, memory_limit(gigabytes)
    if needed > limit:
        raise InputError(
            tr(
                "{cells:,} cells need about {needed}, and the limit is {limit}. Raise the memory "
                "limit, or use fewer or larger cells.",
                cells=cells,
                needed=in_words(needed),
                limit=in_words(limit),
            )
        )
