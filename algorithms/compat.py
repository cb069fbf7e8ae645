"""What differs between QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField, QgsProcessingParameterDefinition, QgsProcessingParameterFile
from qgis.PyQt import QtCore

_VERSION = Qgis.versionInt()

ADVANCED: Any = (
    Qgis.ProcessingParameterFlag.Advanced
    if _VERSION >= 33600
    else QgsProcessingParameterDefinition.Flag.FlagAdvanced
)
OPTIONAL: Any = (
    Qgis.ProcessingParameterFlag.Optional
    if _VERSION >= 33600
    else QgsProcessingParameterDefinition.Flag.FlagOptional
)
FOLDER: Any = (
    Qgis.ProcessingFileParameterBehavior.Folder
    if _VERSION >= 33600
    else QgsProcessingParameterFile.Behavior.Folder
)


def new_field(name: str, numpy_kind: str) -> QgsField:
    """For an array of floats ("f"), integers ("i"), dates with times ("M") or text."""
    if _VERSION >= 33800:
        types = QtCore.QMetaType.Type
        text, moment = types.QString, types.QDateTime
    else:
        types = QtCore.QVariant.Type
        text, moment = types.String, types.DateTime
    kinds = {"f": types.Double, "i": types.LongLong, "M": moment}
    return QgsField(name, kinds.get(numpy_kind, text))
