"""How much memory a job may take."""

from __future__ import annotations

import os

from ..i18n import grouped, tr
from .errors import InputError

MB, GB, TB = 1e6, 1e9, 1e12
FIXED = 0.4 * GB  # QGIS and the libraries
# What a computer of 16 GB can spare.
_DEFAULT_LIMIT = 12 * GB
# Of the installed memory. The rest is left to the system and to other programs.
_USABLE_SHARE = 0.75


def memory_limit(gigabytes: float | None = None) -> float:
    """The most memory that a job may take.

    Parameters
    ----------
    gigabytes : float, optional
        The user's limit. By default it is 12 GB or three quarters of the installed memory,
        whichever is less.

    Returns
    -------
    float
        In bytes.
    """
    if gigabytes is not None:
        return gigabytes * GB
    try:
        installed = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, ValueError, OSError):  # Windows has no sysconf
        return _DEFAULT_LIMIT
    return min(_DEFAULT_LIMIT, _USABLE_SHARE * installed)


def in_words(size: float) -> str:
    """A size in bytes as text for a message, such as "1.5 GB"."""
    for unit, name in ((TB, "TB"), (GB, "GB")):
        if size >= unit:
            return f"{grouped(size / unit, ',.1f')} {name}"
    return f"{size / MB:.0f} MB"


def require_room_for_cells(cells: int, bytes_each: int, gigabytes: float | None) -> None:
    """Refuse a job on a grid before it takes more memory than it may.

    Parameters
    ----------
    cells : int
        How many the job holds.
    bytes_each : int
        The job's peak memory for each cell.
    gigabytes : float or None
        See `memory_limit`.

    Raises
    ------
    InputError
        If the cells, with QGIS and the libraries, would pass the limit.
    """
    needed = FIXED + bytes_each * cells
    limit = memory_limit(gigabytes)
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
