"""lodeline:reduceprofile"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...i18n import tr
from ...numerics.errors import InputError
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class ReduceProfileAlgorithm(Algorithm):
    ID = "reduceprofile"
    FUNCTION = "reduce_profile"
    TAGS = "gravity,magnetic,traverse,line,equivalent cylinders,Kara"
    GROUP = "reduce"

    def displayName(self) -> str:
        return tr("Reduce a profile to a level")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns gravity or magnetic readings along a hilly line into the field on one "
                "level, with Kara's equivalent horizontal cylinders. Use it where the line "
                "crosses long bodies squarely; for compact bodies, reduce a whole survey instead."
            ),
            tr(
                "Stations may be unevenly spaced and in any order. The cylinders' depth and "
                "damping are chosen by leaving out each station in turn. If a flat row cannot "
                "fit, as over a body inside a hill, they follow the ground and the log says so."
            ),
            tr(
                "Example: load a table with the columns km, height and bouguer. Choose them here, "
                "set the unit of the distances to kilometres, and press Run."
            ),
        ]

    def declare(self) -> list[Any]:
        arrangements = [tr("Automatic"), tr("In a flat row"), tr("Following the ground")]
        return [
            declare.features(
                "INPUT", tr("Stations"), tr("Points, or a table with distances."), declare.TABLES
            ),
            declare.value_field(),
            *declare.heights(),
            declare.field(
                "DISTANCE_FIELD",
                tr("Distance field (empty: from the points)"),
                tr(
                    "Along the line. Empty means along the straight line that fits the points best."
                ),
            ),
            declare.distance_unit(),
            declare.field(
                "LINE_FIELD", tr("Line field"), tr("Each line is reduced alone, to the same level.")
            ),
            declare.number(
                "TARGET_HEIGHT",
                tr("Height of the level (m)"),
                tr("On the stations' datum. Empty means just above the highest station."),
            ),
            declare.units(),
            *declare.fit_settings(
                tr("H: below the level for a flat row, or else below the ground."),
                tr("No unit; usually below 0.01. With 0, a short profile is fitted exactly."),
            ),
            declare.choice(
                "ARRANGEMENT",
                tr("Cylinders"),
                arrangements,
                tr("Automatic keeps the flat row unless it fits clearly worse."),
                advanced=True,
            ),
            declare.features(
                "TOPOGRAPHY",
                tr("Heights from a topography table"),
                tr("Distances and heights at any spacing, for stations that have no heights."),
                declare.TABLES,
                optional=True,
                advanced=True,
            ),
            *(
                declare.field(name, label, tr("In the topography table."), True, True, "TOPOGRAPHY")
                for name, label in (
                    ("TOPOGRAPHY_DISTANCE", tr("Topography: distance field")),
                    ("TOPOGRAPHY_HEIGHT", tr("Topography: height field")),
                )
            ),
            declare.working_crs(),
            declare.sink(
                "OUTPUT",
                tr("Reduced profile"),
                tr("The stations with reduced, predicted and along_m added."),
                declare.TABLES,
            ),
            declare.report(tr("The topography, and the observed and reduced curves."), True),
            QgsProcessingOutputNumber("HEIGHT_USED", tr("Height of the level used (m)")),
            QgsProcessingOutputNumber("DEPTH_USED", tr("Depth used (m)")),
            QgsProcessingOutputNumber("DAMPING_USED", tr("Damping used")),
            QgsProcessingOutputNumber("FIT_RMS", tr("RMS misfit at the stations")),
            QgsProcessingOutputNumber("CV_RMS", tr("RMS error at held-out stations")),
        ]

    def work(self, job: Job) -> None:
        for other in ("HEIGHT_FIELD", "DEM", "CONSTANT_HEIGHT"):
            job.refuse_both(other, "TOPOGRAPHY")
        stations, rows = job.stations()
        table = job.call(stations, topography=self._topography(job)).table
        job.outputs.extended("OUTPUT", rows, table, job.outputs.by_value(table, "reduced"))

    def _topography(self, job: Job) -> Any:
        if not job.given("TOPOGRAPHY"):
            return None
        parameters = ("TOPOGRAPHY_DISTANCE", "TOPOGRAPHY_HEIGHT")
        if not all(map(job.given, parameters)):
            raise InputError(
                tr("Choose the topography table's distance field and its height field.")
            )
        distance, height = (job.field(name) for name in parameters)
        table, _ = job.table("TOPOGRAPHY", [distance, height], points=False)
        return table.stations(height=height, distance=distance, **job.length_units())
