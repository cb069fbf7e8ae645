"""Parameters that describe surveys and their targets."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterBand,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterLayer,
)

from ...i18n import tr
from .kinds import (
    choice,
    explained,
    field,
    grid_output,
    number,
    points,
    raster,
    text,
)

UNITS = ("mGal", "µm/s²", "µGal", "nT")
# As the API names the options of HEIGHT_UNIT and DISTANCE_UNIT.
HEIGHT_UNITS = ("m", "ft", "us_ft")
DISTANCE_UNITS = ("m", "km", "ft", "mi")


def fitted_sources() -> Any:
    return points(
        "SOURCES",
        tr("Fitted sources"),
        tr("The “Fitted sources” output of “Gridding by equivalent sources”, whole and unedited."),
    )


def file_crs() -> Any:
    help_text = tr("That of the file's coordinates. Empty means the one that the file states.")
    return explained(QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True), help_text)


def height_unit() -> Any:
    units = [tr("Metres"), tr("Feet"), tr("US survey feet")]
    return explained(
        QgsProcessingParameterEnum(
            "HEIGHT_UNIT", tr("Unit of the points' heights"), units, optional=True
        ),
        tr(
            "For the height field or Z. Empty means the unit that the field states, as elev_ft "
            "does, or for Z the CRS's vertical unit; or else metres."
        ),
        advanced=True,
    )


def column_roles() -> list[Any]:
    """For an import to record, so that later steps need not guess."""
    help_text = tr("For later steps to use. Empty means found by its name, and - means none.")
    labels = {
        "VALUE_COLUMN": tr("Value column (VALUE_COLUMN)"),
        "HEIGHT_COLUMN": tr("Height column (HEIGHT_COLUMN)"),
        "LINE_COLUMN": tr("Line column (LINE_COLUMN)"),
        "TIME_COLUMN": tr("Time column (TIME_COLUMN)"),
    }
    columns = [text(name, label, help_text, advanced=True) for name, label in labels.items()]
    return [*columns, units(advanced=True), height_unit()]


def distance_unit() -> Any:
    units = [tr("Metres"), tr("Kilometres"), tr("Feet"), tr("Miles")]
    return explained(
        QgsProcessingParameterEnum(
            "DISTANCE_UNIT", tr("Unit of the distance field"), units, optional=True
        ),
        tr("Empty means the unit that the field states, or else metres. Outputs are in metres."),
    )


def constant_height() -> Any:
    help_text = tr("For points with no heights of their own, as on flat ground.")
    return number("CONSTANT_HEIGHT", tr("One height for all points (m)"), help_text, advanced=True)


def heights() -> list[Any]:
    return [
        field(
            "HEIGHT_FIELD",
            tr("Height field (empty: the points' Z)"),
            tr("The height of each point above one datum, such as sea level; not above the ground.")
            + " "
            + tr("If it is empty and the points have no Z, it is found by its name."),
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
        constant_height(),
        height_unit(),
    ]


def quantity(advanced: bool = False) -> Any:
    options = [
        tr("Field"),
        tr("East derivative"),
        tr("North derivative"),
        tr("Vertical derivative, upward"),
        tr("Vertical derivative, downward"),
    ]
    help_text = tr(
        "Derivatives are analytic and per metre. The downward one is positive over a peak."
    )
    return choice("QUANTITY", tr("Quantity"), options, help_text, advanced)


def input_grid(help_text: str, optional: bool = False) -> list[Any]:
    band = QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT", True)
    return [
        explained(
            QgsProcessingParameterRasterLayer("INPUT", tr("Grid"), optional=optional), help_text
        ),
        explained(band, tr("The band that holds the anomaly."), advanced=True),
    ]


def value_field() -> Any:
    help_text = tr("A gravity or magnetic anomaly. Its level does not matter.")
    return field("VALUE_FIELD", tr("Value field"), help_text, optional=False)


def units(advanced: bool = False) -> Any:
    return explained(
        QgsProcessingParameterEnum("UNITS", tr("Unit of the values"), list(UNITS), optional=True),
        tr("Only labels the outputs; nothing is converted."),
        advanced,
    )


def working_crs() -> Any:
    return explained(
        QgsProcessingParameterCrs("CRS", tr("Projected CRS to work in"), optional=True),
        tr("Empty means the layer's own, or a fitting one if that distorts distances."),
        advanced=True,
    )


def memory_limit() -> Any:
    help_text = tr(
        "Larger jobs are refused, unless the method can work in tiles. Empty means 12 GB, or 3/4 "
        "of this computer's if less."
    )
    return number("MEMORY_LIMIT", tr("Memory limit (GB)"), help_text, advanced=True, least=0)


def fit_settings(depth_help: str, damping_help: str = "") -> list[Any]:
    damping_help = damping_help or tr("No unit; usually 0.001 to 1. More fits the noise less.")
    return [
        number("DEPTH", tr("Depth of the sources (m)"), depth_help, advanced=True, least=0),
        number("DAMPING", tr("Damping"), damping_help, advanced=True, least=0),
        number(
            "BACKGROUND",
            tr("Background level (in the values' unit)"),
            tr("The field far from the anomalies. Empty means a fitted level and slope."),
            advanced=True,
        ),
    ]


def uncertainty() -> Any:
    output = grid_output("UNCERTAINTY", tr("Uncertainty"), optional=True, by_default=False)
    return explained(output, tr("One standard deviation of each cell of the grid, in its unit."))


def target_heights(height_help: str, drape_advanced: bool = False) -> list[Any]:
    return [
        number("TARGET_HEIGHT", tr("Target height, for a level grid (m)"), height_help),
        *raster(
            "TARGET_SURFACE",
            tr("Target surface, instead of a level"),
            tr("A raster of heights to drape the grid on. Any cell size and CRS will do."),
            drape_advanced,
        ),
        number(
            "TARGET_CLEARANCE",
            tr("Height above the target surface (m)"),
            tr("Added to the target surface. Empty means 0."),
            drape_advanced,
        ),
    ]


def target_cells(size_help: str, extent_help: str, advanced: bool = False) -> list[Any]:
    extent = QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
    return [
        number("CELL_SIZE", tr("Cell size (m)"), size_help, advanced, least=0),
        explained(extent, extent_help, advanced=True),
    ]


def grid_target() -> list[Any]:
    """For a grid made from stations."""
    return [
        *target_heights(
            tr("On the stations' datum. Empty means just above the highest station."), True
        ),
        *target_cells(
            tr("Empty means a third of the station spacing, or a quarter of the line spacing."),
            tr("Empty means the whole survey."),
        ),
        number(
            "MAX_DISTANCE",
            tr("Greatest distance from a station (m)"),
            tr("Cells farther off are nodata. Empty means about twice the local spacing."),
            advanced=True,
            least=0,
        ),
        memory_limit(),
    ]
