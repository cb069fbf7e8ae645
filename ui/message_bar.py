"""Plain text for QGIS's message bar, which reads HTML."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import Qgis

_TIME_TO_READ = 10  # seconds; QGIS's own 5 pass unnoticed after a save
_UNTIL_CLOSED = 0


def inform(iface: Any, text: str) -> None:
    level = Qgis.MessageLevel.Success
    iface.messageBar().pushMessage("Lodeline", escape(text), level, _TIME_TO_READ)


def warn(iface: Any, text: str) -> None:
    level = Qgis.MessageLevel.Warning
    iface.messageBar().pushMessage("Lodeline", escape(text), level, _UNTIL_CLOSED)
