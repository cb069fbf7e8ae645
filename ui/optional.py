"""Pieces that Lodeline can do without, in a QGIS that differs from those it was tested in."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from qgis.core import QgsMessageLog
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QApplication

from ..i18n import tr
from .message_bar import warn


@contextmanager
def optional(iface: Any = None) -> Iterator[None]:
    """A failure in the block is logged, and goes no further. With `iface`, the user is told."""
    try:
        yield
    except Exception:
        QgsMessageLog.logMessage(traceback.format_exc(), "Lodeline")
        if iface is not None:
            warn(
                iface,
                tr(
                    "A part of Lodeline does not work in this QGIS. Its algorithms are still in "
                    "the Processing toolbox. The Log Messages panel has the details."
                ),
            )


@contextmanager
def leaving_no_widgets_on_failure() -> Iterator[None]:
    """The parts of a half-built window would hear the project until they were collected."""
    before = QApplication.topLevelWidgets()
    try:
        yield
    except Exception:
        parts = [w for w in QApplication.topLevelWidgets() if w not in before and not w.parent()]
        for part in parts:
            with suppress(Exception):  # it may lack what it would shut down
                part.shut_down()
        for part in parts:
            if not sip.isdeleted(part):
                sip.delete(part)
        raise
