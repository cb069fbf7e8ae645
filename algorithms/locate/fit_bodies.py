"""lodeline:fitbodies"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterEnum

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..outputs.look import Look, Style

if TYPE_CHECKING:
    from ...api import Stations, Table
    from ..inputs.table import LayerRows
    from ..job import Job


class FitBodiesAlgorithm(Algorithm):
    ID = "fitbodies"
    FUNCTION = "fit_bodies"
    TAGS = "bodies,block,dip,strike,depth,tonnage,gravity,magnetic,inversion,3D"
    GROUP = "locate"

    def displayName(self) -> str:
        return tr("Fit bodies to stations")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Fits a dipping block for each body to gravity or magnetic stations, at their own "
                "heights and together with the regional. It gives each body's mass or moment, "
                "depth, size, dip and strike, with their errors. Use it to plan a drill hole."
            ),
            tr(
                "It finds the bodies by itself. Or give starts: points that you click, the bodies "
                "of “Cluster poles into bodies”, or Euler solutions. Give the contrast if you "
                "know it, for sizes and a tonnage; without it the sizes are mostly assumed. "
                "Magnetics need the main field's angles, or the date."
            ),
            tr(
                "Example: run “Make a sample survey”. Choose its stations here, with the value "
                "field bouguer, and press Run."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            declare.points("INPUT", tr("Stations"), tr("A point for each reading, in any CRS.")),
            declare.value_field(),
            *self._heights(),
            *self._starts(),
            *self._field(),
            declare.number(
                "MAGNETISATION",
                tr("Magnetisation (A/m)"),
                tr("For magnetics: that of every body, less the host's. Empty means unknown."),
            ),
            declare.number(
                "BACKGROUND",
                tr("Background level (in the values' unit)"),
                tr("The field far from the anomalies. Empty means a fitted level and slope."),
                advanced=True,
            ),
            declare.whole(
                "MAX_BODIES",
                tr("Most bodies to seek"),
                tr("Beside the starts. Empty means 16, or 8 beside starts. More take longer."),
                1,
                250,
                advanced=True,
            ),
            declare.memory_limit(),
            declare.working_crs(),
            declare.sink(
                "OUTPUT",
                tr("Centres of the bodies"),
                tr("3D points, with each body's mass or moment, depth, size and dip."),
            ),
            declare.sink(
                "BODIES",
                tr("Shapes of the bodies"),
                tr("3D surfaces, with the same fields."),
                declare.POLYGONS,
                optional=True,
                by_default=True,
            ),
            declare.sink(
                "RESIDUALS",
                tr("Station misfits"),
                tr("The stations with observed, fitted, residual and suspect."),
                optional=True,
            ),
            declare.report(
                tr("A 3D chart, a table of the bodies, and their fit to the field."), True
            ),
            declare.result("BODY_COUNT", tr("Number of bodies")),
            declare.result("EXPLAINED", tr("Share of the field explained")),
        ]

    def _heights(self) -> list[Any]:
        """The usual ones, with a DEM that is also for the depths."""
        dem = declare.raster(
            "DEM",
            tr("DEM, for depths below the ground"),
            tr(
                "Adds the fields ground and depth_below_ground. It also gives the stations' "
                "heights, if they have none or you give their height above it."
            ),
        )
        own = {parameter.name(): parameter for parameter in dem}
        return [own.get(parameter.name(), parameter) for parameter in declare.heights()]

    def _starts(self) -> list[Any]:
        return [
            declare.points(
                "START",
                tr("Starts"),
                tr(
                    "A point for each body. Over 24, such as Euler solutions, only say where to "
                    "look. Empty means everywhere."
                ),
                optional=True,
            ),
            declare.number(
                "DENSITY_CONTRAST",
                tr("Density contrast (kg/m³)"),
                tr("Of every body, and negative for a light one. Empty means unknown."),
            ),
            declare.field(
                "CONTRAST_FIELD",
                tr("Or each start's contrast"),
                tr("In kg/m³, or for magnetics in A/m. It may be NULL where it is unknown."),
                of="START",
            ),
            declare.needed(
                "HOST_DENSITY",
                tr("Density of the host rock (kg/m³)"),
                tr("Needed for the tonnage."),
                2670,
                advanced=True,
                least=0,
            ),
        ]

    def _field(self) -> list[Any]:
        fields = [tr("Gravity (mGal)"), tr("Total-field magnetic anomaly (nT)")]
        return [
            declare.explained(
                QgsProcessingParameterEnum("FIELD", tr("Field"), fields, optional=True),
                tr("Empty means as the unit says; failing that, magnetic if it has a direction."),
            ),
            declare.explained(
                declare.units(advanced=True), tr("Empty means the field's own, or else mGal or nT.")
            ),
            *declare.magnetic_directions(),
        ]

    def work(self, job: Job) -> None:
        stations, rows = _stations(job)
        start = _start(job) if job.given("START") else None
        fitted, outputs = job.call(stations, start), job.outputs
        outputs.located("OUTPUT", fitted.centres, Look.LOCATED)
        outputs.polygons("BODIES", fitted.shapes, Style(Look.SOLIDS))
        style = outputs.by_value(fitted.residuals, "residual")
        style = replace(style, look=Look.LEFT_OVER, fields=("residual", "suspect"))
        outputs.extended("RESIDUALS", rows, fitted.residuals, style)


def _stations(job: Job) -> tuple[Stations, LayerRows]:
    """Their own heights come before the DEM's, unless a height above it is given."""
    import numpy as np

    if job.number("CLEARANCE"):
        job.refuse_both("HEIGHT_FIELD", "CLEARANCE")
        return job.stations()
    stations, rows = job.stations(dem_heights=False)
    is_stated = job.given("HEIGHT_FIELD") or job.given("CONSTANT_HEIGHT")
    has_none = not is_stated and not np.nan_to_num(stations.upward).any()
    return job.stations() if has_none and job.given("DEM") else (stations, rows)


def _start(job: Job) -> Table:
    from ...api.locate.starts import USUAL_CONTRAST_FIELDS
    from ...api.locate.underground import require_few_features

    source = job.source("START")
    require_few_features(job.count("START"))
    contrasts = [name for name in source.fields().names() if name.lower() in USUAL_CONTRAST_FIELDS]
    if job.given("CONTRAST_FIELD"):
        contrasts = [job.field("CONTRAST_FIELD")]
    return job.table("START", list(dict.fromkeys(["depth", *contrasts])), ["contrast_from"])[0]
