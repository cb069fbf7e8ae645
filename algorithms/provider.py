"""The list of algorithms."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..version import VERSION
from .model.forward_model import ForwardModel
from .model.sample_survey import SampleSurvey
from .outputs.look import Styler
from .reduce.reduce_grid import ReduceGrid
from .reduce.reduce_points import ReducePoints
from .reduce.reduce_profile import ReduceProfile
from .reduce.sources_to_grid import SourcesToGrid
from .reduce.sources_to_points import SourcesToPoints

ALGORITHMS = (
    ReducePoints,
    SourcesToGrid,
    SourcesToPoints,
    ReduceProfile,
    ReduceGrid,
    ForwardModel,
    SampleSurvey,
)


class LodelineProvider(QgsProcessingProvider):
    def __init__(self, icon: str, styler: Styler) -> None:
        super().__init__()
        self._icon, self._styler = icon, styler

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm(self._icon, self._styler))

    def id(self) -> str:
        return "lodeline"

    def name(self) -> str:
        return "Lodeline"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(self._icon)

    def svgIconPath(self) -> str:
        return self._icon

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks for instead."""
        return [("GTiff", "tif"), ("GTiff", "tiff")]

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    def defaultVectorFileExtension(self, hasGeometry: bool = True) -> str:
        return "gpkg"
