"""One short function for each kind of parameter."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...i18n import tr
from ..compat import ADVANCED, FOLDER
from .guessed import ROLES

POINTS = QgsProcessing.SourceType.TypeVectorPoint
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
LINES = QgsProcessing.SourceType.TypeVectorLine
SHAPES = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLES = QgsProcessing.SourceType.TypeVector
_FILES = QgsProcessing.SourceType.TypeFile


def explained(parameter: Any, help_text: str, advanced: bool = False) -> Any:
    parameter.setHelp(help_text)
    if advanced:
        parameter.setFlags(parameter.flags() | ADVANCED)
    return parameter


def number(
    name: str, label: str, help_text: str, advanced: bool = False, least: float | None = None
) -> Any:
    """An optional number. With `least`, the dialog's arrows start there, not at minus a billion."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, optional=True)
    if least is not None:
        parameter.setMinimum(least)
    return explained(parameter, help_text, advanced)


def needed(
    name: str,
    label: str,
    help_text: str,
    default: float | None,
    advanced: bool = False,
    least: float | None = None,
) -> Any:
    """A number that cannot be left empty."""
    parameter = QgsProcessingParameterNumber(
        name, label, QgsProcessingParameterNumber.Type.Double, default
    )
    if least is not None:
        parameter.setMinimum(least)
    return explained(parameter, help_text, advanced)


def whole(
    name: str,
    label: str,
    help_text: str,
    least: int,
    most: int,
    default: int | None = None,
    advanced: bool = False,
) -> Any:
    """Optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Integer
    return explained(
        QgsProcessingParameterNumber(name, label, kind, default, default is None, least, most),
        help_text,
        advanced,
    )


def switch(
    name: str,
    label: str,
    help_text: str,
    default: bool,
    advanced: bool = False,
    optional: bool = False,
) -> Any:
    """One that is added to a released algorithm must be `optional`, or saved models lack it."""
    parameter = QgsProcessingParameterBoolean(name, label, default, optional)
    return explained(parameter, help_text, advanced)


def is_output(item: Any) -> bool:
    return isinstance(item, QgsProcessingOutputDefinition) or item.isDestination()


def grid_output(name: str, label: str, optional: bool = False, by_default: bool = True) -> Any:
    parameter = QgsProcessingParameterRasterDestination(name, label, None, optional, by_default)
    return explained(parameter, tr("A styled GeoTIFF that records its unit and settings."))


def choice(
    name: str,
    label: str,
    options: list[str],
    help_text: str,
    advanced: bool = False,
    default: int = 0,
) -> Any:
    return explained(
        QgsProcessingParameterEnum(name, label, options, False, default), help_text, advanced
    )


def features(
    name: str, label: str, help_text: str, kind: Any, optional: bool = False, advanced: bool = False
) -> Any:
    parameter = QgsProcessingParameterFeatureSource(name, label, [kind], None, optional)
    return explained(parameter, help_text, advanced)


def points(name: str, label: str, help_text: str, optional: bool = False) -> Any:
    return features(name, label, help_text, POINTS, optional)


def field(
    name: str,
    label: str,
    help_text: str,
    optional: bool = True,
    advanced: bool = False,
    of: str = "INPUT",
) -> Any:
    """Of any type, since numbers often arrive as text. One that is guessed is always optional."""
    if name in ROLES and not optional:
        optional = True
        help_text += " " + tr("Empty means found by its name.")
    parameter = QgsProcessingParameterField(name, label, None, of, optional=optional)
    return explained(parameter, help_text, advanced)


def text(name: str, label: str, help_text: str, advanced: bool = False) -> Any:
    return explained(QgsProcessingParameterString(name, label, optional=True), help_text, advanced)


def wkt(layer: str, label: str) -> Any:
    """A shape as text, instead of the parameter `layer`."""
    help_text = tr("In the grid's CRS. The workbench gives what you draw in this way.")
    return text(f"{layer}_WKT", label, help_text, advanced=True)


def input_file(help_text: str) -> Any:
    """Of any name: the content decides what it is."""
    return explained(
        QgsProcessingParameterFile("INPUT", tr("File"), fileFilter=tr("All files") + " (*)"),
        help_text,
    )


def folder(name: str, label: str, help_text: str) -> Any:
    """Optional, and among the advanced parameters."""
    return explained(
        QgsProcessingParameterFile(name, label, FOLDER, optional=True), help_text, advanced=True
    )


def files(name: str, label: str, help_text: str) -> Any:
    """Any number of them, or none."""
    return explained(
        QgsProcessingParameterMultipleLayers(name, label, _FILES, optional=True), help_text
    )


def lists_files(parameter: Any) -> bool:
    """QGIS gives a list of files the same type as a list of layers."""
    return bool(parameter.type() == "multilayer" and parameter.layerType() == _FILES)


def result(name: str, label: str) -> Any:
    return QgsProcessingOutputNumber(name, label)


def raster(name: str, label: str, help_text: str, advanced: bool = False) -> list[Any]:
    """An optional raster, and its band as NAME_BAND."""
    band = QgsProcessingParameterBand(
        f"{name}_BAND", tr("{raster}: band", raster=label), 1, name, True
    )
    return [
        explained(
            QgsProcessingParameterRasterLayer(name, label, optional=True), help_text, advanced
        ),
        explained(band, tr("The band to use."), advanced=True),
    ]


def sink(
    name: str,
    label: str,
    help_text: str,
    kind: Any = POINTS,
    optional: bool = False,
    by_default: bool = False,
) -> Any:
    parameter = QgsProcessingParameterFeatureSink(
        name, label, kind, None, optional, by_default or not optional
    )
    return explained(parameter, help_text)


def report(help_text: str, by_default: bool, optional: bool = True) -> Any:
    kinds = tr("HTML files") + " (*.html)"
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), kinds, None, optional, by_default
    )
    return explained(parameter, help_text)
