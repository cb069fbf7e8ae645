"""Short ways to declare parameters, and the sets that several algorithms share."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)

from ..i18n import tr
from .compat import ADVANCED

POINTS = QgsProcessing.SourceType.TypeVectorPoint
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
UNITS = ("mGal", "µm/s²", "µGal", "nT")
METRES_PER_HEIGHT_UNIT = (1.0, 0.3048, 1200 / 3937)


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


def points(name: str, label: str, help_text: str) -> Any:
    return explained(QgsProcessingParameterFeatureSource(name, label, [POINTS]), help_text)


def field(
    name: str, label: str, help_text: str, optional: bool = True, advanced: bool = False
) -> Any:
    """Of any type, since numbers often arrive as text."""
    parameter = QgsProcessingParameterField(name, label, None, "INPUT", optional=optional)
    return explained(parameter, help_text, advanced)


def raster(name: str, label: str, help_text: str, advanced: bool = False) -> list[Any]:
    """An optional raster, and its band as NAME_BAND."""
    band = QgsProcessingParameterBand(
        f"{name}_BAND", tr("{raster}: band", raster=label), 1, name, True
    )
    return [
        explained(
            QgsProcessingParameterRasterLayer(name, label, optional=True), help_text, advanced
        ),
        explained(band, tr("The band that holds the heights."), advanced=True),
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


def report(help_text: str, by_default: bool) -> Any:
    kinds = tr("HTML files") + " (*.html)"
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), kinds, None, True, by_default
    )
    return explained(parameter, help_text)


def fitted_sources() -> Any:
    return points(
        "SOURCES",
        tr("Fitted sources"),
        tr("The “Fitted sources” output of “Reduce stations to a level grid”, whole and unedited."),
    )


def heights() -> list[Any]:
    units = [tr("Metres"), tr("Feet"), tr("US survey feet")]
    return [
        field(
            "HEIGHT_FIELD",
            tr("Height field (empty: the points' Z)"),
            tr(
                "The height of each point above one datum, such as sea level; not above the ground."
            ),
        ),
        *raster(
            "DEM",
            tr("Heights from a DEM"),
            tr("Ground heights, for points that have none of their own."),
            advanced=True,
        ),
        number(
            "CLEARANCE",
            tr("Height of the points above the DEM (m)"),
            tr("The height of the sensor above the ground. Empty means 0."),
            advanced=True,
        ),
        explained(
            QgsProcessingParameterEnum(
                "HEIGHT_UNIT", tr("Unit of the points' heights"), units, optional=True
            ),
            tr("For the height field or Z. Empty means the CRS's vertical unit, or else metres."),
            advanced=True,
        ),
    ]


def quantity(advanced: bool = False) -> Any:
    options = [
        tr("Field"),
        tr("East derivative"),
        tr("North derivative"),
        tr("Vertical derivative, upward"),
        tr("Vertical derivative, downward"),
    ]
    return explained(
        QgsProcessingParameterEnum("QUANTITY", tr("Quantity"), options, defaultValue=0),
        tr("Derivatives are analytic and per metre. The downward one is positive over a peak."),
        advanced,
    )


def grid_target() -> list[Any]:
    return [
        number(
            "TARGET_HEIGHT",
            tr("Height of the level grid (m)"),
            tr("On the stations' datum. Empty means just above the highest station."),
        ),
        number(
            "CELL_SIZE",
            tr("Cell size (m)"),
            tr("Empty means a third of the station spacing, or a quarter of the line spacing."),
            least=0,
        ),
        *raster(
            "TARGET_SURFACE",
            tr("Target surface, instead of a level"),
            tr("A raster of heights to drape the grid on. Any cell size and CRS will do."),
        ),
        number(
            "TARGET_CLEARANCE",
            tr("Height above the target surface (m)"),
            tr("Added to the target surface. Empty means 0."),
        ),
        explained(
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("Empty means the whole survey."),
            advanced=True,
        ),
        number(
            "MAX_DISTANCE",
            tr("Greatest distance from a station (m)"),
            tr("Cells farther off are nodata. Empty means about twice the local spacing."),
            advanced=True,
            least=0,
        ),
        number(
            "MEMORY_LIMIT",
            tr("Memory limit (GB)"),
            tr("Larger jobs are refused. Empty means 12 GB, or 3/4 of this computer's if less."),
            advanced=True,
            least=0,
        ),
    ]
