"""The sign that QGIS took a title for a table's header."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...i18n import tr

_NO_NAME = re.compile(r"field_?\d+|#.*|sep=.?", re.IGNORECASE)


def header_advice(names: Iterable[str]) -> str:
    """A sentence to follow a message that a field is missing, or nothing."""
    if not any(map(_NO_NAME.fullmatch, names)):
        return ""
    return " " + tr("If the file has lines above its header, open it with “Import a survey” first.")
