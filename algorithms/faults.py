"""What to tell the user when work stops."""

from __future__ import annotations

import errno

from ..i18n import tr
from ..numerics.errors import Cancelled, InputError

FORESEEN = (Cancelled, InputError, MemoryError, ImportError, OSError)


def message_for(error: Exception) -> str:
    if isinstance(error, Cancelled):
        return tr("Cancelled. Nothing was written.")
    if isinstance(error, MemoryError):
        return tr(
            "The computer ran out of memory. Close other programs, or lower the memory limit."
        )
    if isinstance(error, ImportError):
        return tr(
            "Lodeline needs the Python package “{package}”, which QGIS could not load "
            "({reason}). Install it for QGIS's Python, then restart QGIS.",
            package=(error.name or "").partition(".")[0],
            reason=error,
        )
    if isinstance(error, OSError):
        return tr(
            "A file could not be written: {reason}. Check that the output's disk has room.",
            reason=error.strerror if error.errno == errno.ENOSPC else error,
        )
    return str(error)
