"""The list of algorithms."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..version import VERSION
from .importing.gravity_anomaly import GravityAnomaly
from .importing.import_grid import ImportGrid
from .importing.import_survey import ImportSurvey
from .importing.magnetic_anomaly import MagneticAnomaly
from .locate.cluster_poles import ClusterPoles
from .locate.euler import EulerDeconvolution
from .locate.gradient_vectors import GradientVectors
from .locate.polar_transform import PolarTransform
from .locate.source_chart import SourceChart
from .model.forward_model import ForwardModel
from .model.sample_survey import SampleSurvey
from .outputs.look import Styler
from .reduce.reduce_grid import ReduceGrid
from .reduce.reduce_points import ReducePoints
from .reduce.reduce_profile import ReduceProfile
from .reduce.sources_to_grid import SourcesToGrid
from .reduce.sources_to_points import SourcesToPoints
from .separate.compare import CompareRegionals
from .separate.convolution import RegionalConvolution
from .separate.graphical import RegionalGraphical
from .separate.grid_profile import GridProfile
from .separate.modes import RegionalModes
from .separate.optimum_height import OptimumHeight
from .separate.polynomial import RegionalPolynomial
from .separate.spectral import RegionalSpectral
from .separate.upward import RegionalUpward
from .shipped_models import MODEL_FILES, ShippedModel
from .transform.band_filter import BandFilter
from .transform.continuation import Continuation
from .transform.derivative import Derivative
from .transform.edges import EdgeMap
from .transform.pseudogravity import Pseudogravity
from .transform.reduce_to_equator import ReduceToEquator
from .transform.reduce_to_pole import ReduceToPole
from .transform.spectrum import RadialSpectrum
from .weigh.excess_mass import ExcessMass

ALGORITHMS = (
    ImportSurvey,
    ImportGrid,
    GravityAnomaly,
    MagneticAnomaly,
    ReducePoints,
    SourcesToGrid,
    SourcesToPoints,
    ReduceProfile,
    ReduceGrid,
    Continuation,
    Derivative,
    ReduceToPole,
    ReduceToEquator,
    Pseudogravity,
    EdgeMap,
    BandFilter,
    RadialSpectrum,
    RegionalPolynomial,
    RegionalSpectral,
    RegionalGraphical,
    RegionalUpward,
    RegionalConvolution,
    RegionalModes,
    OptimumHeight,
    CompareRegionals,
    GridProfile,
    GradientVectors,
    PolarTransform,
    ClusterPoles,
    EulerDeconvolution,
    SourceChart,
    ExcessMass,
    ForwardModel,
    SampleSurvey,
)


class LodelineProvider(QgsProcessingProvider):
    def __init__(self, icon: Callable[[str], str], styler: Styler) -> None:
        """`icon` gives the path of a group's icon."""
        super().__init__()
        self._icon, self._styler = icon, styler

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm(self._icon(algorithm.GROUP), self._styler))
        if QgsApplication.processingRegistry().providerById(self.id()):
            self.load_models()

    def load_models(self) -> None:
        """A model looks its steps up in the registry, so the provider must be there first."""
        for path in MODEL_FILES:
            self.addAlgorithm(ShippedModel(path, self._icon("workflows")))

    def id(self) -> str:
        return "lodeline"

    def name(self) -> str:
        return "Lodeline"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return self._icon("lodeline")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks for instead."""
        return [("GTiff", "tif"), ("GTiff", "tiff")]

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    def defaultVectorFileExtension(self, hasGeometry: bool = True) -> str:
        return "gpkg"
