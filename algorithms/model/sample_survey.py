"""lodeline:samplesurvey"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
)

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..outputs.look import Look, Style

if TYPE_CHECKING:
    from ..job import Job

# The columns that colour the readings and the bodies.
_GRAVITY = "bouguer", "density"
_MAGNETIC = "anomaly", "susceptibility"


class SampleSurveyAlgorithm(Algorithm):
    ID = "samplesurvey"
    FUNCTION = "sample_survey"
    TAGS = "demo,example,synthetic,tutorial,gravity,magnetic,airborne"
    GROUP = "model"

    def displayName(self) -> str:
        return tr("Make a sample survey")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes up a gravity survey to practise on: about 1,900 stations over 8 km of "
                "mountains with 800 m of relief, above five known bodies. The Bouguer anomaly "
                "has noise, an arbitrary level and three misread stations."
            ),
            tr(
                "Or it makes up an airborne magnetic survey at a low latitude: draped lines and "
                "ties with offsets, drifts and a heading error, above five bodies in varied rock. "
                "The one in the north-east is remanent."
            ),
            tr(
                "Example: press Run. Then give the stations to “Gridding by equivalent sources”, "
                "with the value field bouguer, and compare the grid with the true bodies."
            ),
        ]

    def declare(self) -> list[Any]:
        whole = QgsProcessingParameterNumber.Type.Integer
        fields = [tr("Gravity (mGal)"), tr("Total-field magnetic anomaly (nT)")]
        return [
            declare.explained(
                QgsProcessingParameterNumber("SEED", tr("Seed"), whole, 0, minValue=0),
                tr("Each seed gives other mountains, bodies and noise."),
            ),
            declare.explained(
                QgsProcessingParameterEnum("FIELD", tr("Field"), fields, False, 0, True),
                tr("Gravity on the ground, or magnetics from the air. Empty means gravity."),
            ),
            declare.sink(
                "OUTPUT",
                tr("Sample stations"),
                tr(
                    "3D points with station, height (m), bouguer (mGal) and error (mGal); or with "
                    "line, time, height, anomaly (nT), true_anomaly and line_error."
                ),
            ),
            declare.explained(
                QgsProcessingParameterRasterDestination("DEM", tr("Sample terrain"), None, True),
                tr("Ground heights in metres."),
            ),
            declare.sink(
                "BODIES",
                tr("True bodies"),
                tr(
                    "Outlines with top and bottom (m); and density (contrast, kg/m³) and mass_kg, "
                    "or their magnetic properties."
                ),
                declare.POLYGONS,
                optional=True,
                by_default=True,
            ),
        ]

    def work(self, job: Job) -> None:
        value, rock = _MAGNETIC if job.choice("FIELD") else _GRAVITY
        survey, outputs = job.call(), job.outputs
        outputs.grid("DEM", survey.terrain, Look.TERRAIN)
        outputs.table("OUTPUT", survey.table, outputs.by_value(survey.table, value))
        outputs.polygons("BODIES", survey.outlines, Style(Look.BODIES, fields=(rock,)))
