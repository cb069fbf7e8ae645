"""lodeline:clusterpoles"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..outputs.look import Look, Style

if TYPE_CHECKING:
    from ..job import Job


class ClusterPolesAlgorithm(Algorithm):
    ID = "clusterpoles"
    FUNCTION = "cluster_poles"
    TAGS = "poles,bodies,mass,depth,3D,density,inversion"
    GROUP = "locate"

    def displayName(self) -> str:
        return tr("Cluster poles into bodies")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Drops stray poles and gathers the rest into bodies, each with a position, mass, "
                "volume and density. A long cluster becomes a long body. Use it after “Polar "
                "transformation”."
            ),
            tr(
                "Neighbouring bodies pull each other's poles together. Give the grid as well, and "
                "the bodies are fitted to its field, which undoes that. They are then ranked by "
                "how surely the data need them, and get errors of mass and depth. Gravity seldom "
                "fixes a volume, so give the density contrast if you know it."
            ),
            tr(
                "Example: choose the poles of “Polar transformation” and the grid that they came "
                "from, and press Run."
            ),
        ]

    def declare(self) -> list[Any]:
        forms = [
            tr("Sphere"),
            tr("Blocks"),
            tr("Star body"),
            tr("Sphere if compact, blocks if long"),
        ]
        return [
            declare.points("INPUT", tr("Poles"), tr("The output of “Polar transformation”.")),
            *declare.raster(
                "GRID",
                tr("Grid to refine the bodies against"),
                tr("The gravity grid that the poles came from."),
            ),
            declare.choice(
                "SHAPE", tr("Shape of the bodies"), forms, tr("For the 3D shapes only."), default=3
            ),
            declare.number(
                "DENSITY_CONTRAST",
                tr("Density contrast (kg/m³)"),
                tr(
                    "Sets the volumes. Empty means fitted where the data show it, and otherwise "
                    "assumed; the field contrast_from says which."
                ),
            ),
            declare.switch(
                "REFINE",
                tr("Refine against the grid"),
                tr("If off, the grid is only drawn in the report."),
                True,
                True,
            ),
            *declare.ground(),
            declare.far_level(),
            declare.number(
                "RADIUS",
                tr("Neighbourhood (share of the depth)"),
                tr("More joins clusters, and less splits them. Empty means 0.2."),
                True,
                0,
            ),
            declare.number(
                "MIN_SUPPORT",
                tr("Least support"),
                tr("A lone compact body has 1, and a rod 0.2. Empty means 0.04."),
                True,
                0,
            ),
            declare.switch(
                "WEAK",
                tr("Cluster the weak poles too"),
                tr("They mark a contrast with the surroundings, and may be no body."),
                False,
                True,
            ),
            declare.gravity_units(),
            declare.memory_limit(),
            declare.working_crs(),
            declare.sink(
                "OUTPUT",
                tr("Centres of the bodies"),
                tr("3D points, with each body's mass and depth, their errors, and its volume."),
            ),
            declare.sink(
                "BODIES",
                tr("Shapes of the bodies"),
                tr("3D surfaces, with the same fields."),
                declare.POLYGONS,
                True,
                True,
            ),
            declare.report(
                tr("A 3D chart, a table of the bodies, and their fit to the field."), True
            ),
            declare.result("BODY_COUNT", tr("Number of bodies")),
            declare.result("EXPLAINED", tr("Share of the field explained")),
        ]

    def work(self, job: Job) -> None:
        from ...api.locate.poles import POLE_NUMBERS
        from ...api.locate.underground import require_few_features

        require_few_features(job.count("INPUT"))
        poles, _ = job.table("INPUT", POLE_NUMBERS, ["kind"])
        bodies = job.call(poles)
        job.outputs.located("OUTPUT", bodies.centres, Look.LOCATED)
        job.outputs.polygons("BODIES", bodies.shapes, Style(Look.SOLIDS))
