"""What differs between the desktops of QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsMapLayerProxyModel
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QPointF

_VERSION = Qgis.versionInt()

RASTERS: Any = (
    Qgis.LayerFilter.RasterLayer if _VERSION >= 33400 else QgsMapLayerProxyModel.Filter.RasterLayer
)


def place_of(event: Any) -> QPointF:
    """Of a mouse event, in its widget."""
    return event.position() if hasattr(event, "position") else event.localPos()


def record_in_history(algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
    command = algorithm.asPythonCommand(parameters, context)
    if _VERSION < 32400:
        from processing.core.ProcessingLog import ProcessingLog

        ProcessingLog.addToLog(command)
    else:
        entry = {
            "python_command": command,
            "algorithm_id": algorithm.id(),
            "parameters": algorithm.asMap(parameters, context),
        }
        process_command, possible = algorithm.asQgisProcessCommand(parameters, context)
        if possible:
            entry["process_command"] = process_command
        QgsGui.historyProviderRegistry().addEntry("processing", entry)
