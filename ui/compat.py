"""What differs between the desktops of QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from typing import Any

from qgis import core, gui
from qgis.core import Qgis, QgsMapLayerProxyModel
from qgis.gui import QgsGui
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF

_VERSION = Qgis.versionInt()

RASTERS: Any = (
    Qgis.LayerFilter.RasterLayer if _VERSION >= 33400 else QgsMapLayerProxyModel.Filter.RasterLayer
)

LISTS_FILES: Any = (
    Qgis.DataItemProviderCapability.Files
    if _VERSION >= 33600
    else core.QgsDataProvider.DataCapability.File
)


def place_of(event: Any) -> QPointF:
    """Of a mouse event, in its widget."""
    return event.position() if hasattr(event, "position") else event.localPos()


def new_modeler(model: Any) -> Any:
    """QGIS 4.4 moves the Modeler's window from Python to C++."""
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:
        dialog = gui.QgsModelDesignerDialog()
        # It deletes itself when it is closed.
        sip.transferto(dialog, dialog)
        dialog.setModel(model)
        return dialog
    return ModelerDialog.create(model)


def saved_signal(modeler: Any) -> Any:
    return modeler.modelUpdated if hasattr(modeler, "modelUpdated") else modeler.update_model


def new_phong_material() -> Any:
    """QGIS 4.2 has the materials in its core."""
    from qgis import _3d

    module = core if hasattr(core, "QgsPhongMaterialSettings") else _3d
    return module.QgsPhongMaterialSettings()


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
