"""lodeline:magnetisation"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class MagnetisationAlgorithm(Algorithm):
    ID = "magnetisation"
    FUNCTION = "magnetisation_direction"
    TAGS = "remanence,magnetization,magnetic,inclination,declination,dipole,remanent"
    GROUP = "locate"

    def displayName(self) -> str:
        return tr("Direction of magnetisation")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds the direction of one anomaly's whole magnetisation, induced and remanent, "
                "with its error. It works on the readings at their own heights, and allows for a "
                "regional. Use it when an anomaly stays lopsided at the pole, and give the two "
                "angles to “Reduce to the pole (RTP)”."
            ),
            tr(
                "Draw an area that holds the anomaly's high, its low and their flanks, and little "
                "else. The log says when the data cannot decide: over a long dyke, a cut anomaly, "
                "or two bodies of different directions."
            ),
            tr(
                "Example: run “Make a sample survey” for magnetics. Draw a polygon 3 km wide "
                "around the anomaly in the north-east, choose the value field anomaly, and give "
                "the date 2020-07-02."
            ),
        ]

    def declare(self) -> list[Any]:
        main_field = [
            each for each in declare.magnetic_directions() if not each.name().startswith("MAG_")
        ]
        return [
            declare.points("INPUT", tr("Stations"), tr("A point for each reading, in any CRS.")),
            declare.explained(
                declare.value_field(), tr("A total-field anomaly. Its level does not matter.")
            ),
            *declare.heights(),
            declare.features(
                "AREA",
                tr("Area of the anomaly"),
                tr("Its polygons together make one area. Empty means all the stations."),
                declare.POLYGONS,
                True,
            ),
            *main_field,
            declare.explained(
                declare.wkt("AREA", tr("Or an area as text (WKT)")), tr("In the stations' CRS.")
            ),
            declare.units(advanced=True),
            declare.memory_limit(),
            declare.working_crs(),
            declare.report(tr("The direction with its error, and the fit to the field."), True),
            declare.result("MAG_INCLINATION", tr("Inclination of the magnetisation (°)")),
            declare.result("MAG_DECLINATION", tr("Declination of the magnetisation (°)")),
            declare.result("ANGLE_ERROR", tr("Error of the direction (°)")),
            declare.result("ANGLE_FROM_FIELD", tr("Angle from the main field (°)")),
            declare.result("EXPLAINED", tr("Share of the field explained")),
            declare.result("DECIDED", tr("Whether the data decide it (1 or 0)")),
        ]

    def work(self, job: Job) -> None:
        stations, _ = job.stations()
        found = job.call(stations, job.drawing("AREA", "Polygon", stations))
        job.numbers["DECIDED"] = int(found.decided)
