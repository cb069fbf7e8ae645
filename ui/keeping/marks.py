"""Which layers are Lodeline's own, and what goes with them.

The marks are Qt's properties of the layer object. Custom properties would not do: they are part of
the style, so pasting a style would give them to a stranger's layer, or take them from ours.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProviderRegistry

from ...algorithms.outputs.look import REPORT_FILE

# The folder is noted when the layer is made, since the user may later set another.
_TEMPORARY_FOLDER = "lodelineTemporaryFolder"
_MOVING = "lodelineMoving"
_OWN_COPIES = "lodelineOwnCopies"


def mark_as_result(layer: Any) -> None:
    layer.setProperty(_TEMPORARY_FOLDER, QgsProcessingUtils.tempFolder())


def is_temporary_result(layer: Any) -> bool:
    folder = layer.property(_TEMPORARY_FOLDER)
    if not folder:
        return False
    if layer.providerType() == "memory":
        return True
    file = file_of(layer)
    return file is not None and file.resolve().is_relative_to(Path(folder).resolve())


def file_of(layer: Any) -> Path | None:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(parts["path"]) if parts.get("path") else None


def attach_report(layer: Any, report: str) -> None:
    """It will be kept with the layer."""
    layer.setProperty(REPORT_FILE, report)


def report_of(layer: Any) -> Path | None:
    report = layer.property(REPORT_FILE)
    return Path(report) if report else None


@contextmanager
def moving(layer: Any) -> Iterator[None]:
    """While its source changes, but its data do not."""
    layer.setProperty(_MOVING, True)
    try:
        yield
    finally:
        layer.setProperty(_MOVING, False)


def is_moving(layer: Any) -> bool:
    return bool(layer.property(_MOVING))


def mark_as_reading_own_copies(task: Any) -> None:
    """The project's layers may move while it runs."""
    task.setProperty(_OWN_COPIES, True)


def reads_own_copies(task: Any) -> bool:
    return bool(task.property(_OWN_COPIES))
