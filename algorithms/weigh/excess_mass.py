"""lodeline:excessmass"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..outputs.look import Look, Style

if TYPE_CHECKING:
    from ..job import Job


class ExcessMassAlgorithm(Algorithm):
    ID = "excessmass"
    FUNCTION = "excess_mass"
    TAGS = "Gauss,mass,tonnage,volume,ore,deficit,missing flanks,excess mass,anomalous mass"
    GROUP = "weigh"

    def displayName(self) -> str:
        return tr("Excess mass and tonnage")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Weighs what causes a gravity anomaly, by Gauss's theorem, whatever its shape. "
                "Use it on a level grid from before any filter, to size a target. "
                "The flanks that lie outside the area or in its holes are allowed for, and so are "
                "those of neighbouring anomalies. A deficit gives a negative mass."
            ),
            tr(
                "The answer hangs on the depth and still more on the background. Both are "
                "estimated if left empty, and the uncertainty covers them. Where the data cannot "
                "fix the mass, the log says so, and gives the least that they require."
            ),
            tr(
                "Example: choose a level gravity grid, draw a polygon well around an anomaly, "
                "and give a density contrast of 1200 for massive sulphide in a host of 2700."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            *declare.gravity_grid(),
            declare.features(
                "AREA",
                tr("Areas to weigh"),
                tr("Each polygon is weighed by itself. Empty means the whole grid."),
                declare.POLYGONS,
                True,
            ),
            declare.points(
                "BODIES",
                tr("Or bodies to weigh around"),
                tr("The centres from “Cluster poles into bodies”. Each is given an area."),
                optional=True,
            ),
            declare.number(
                "DEPTH",
                tr("Depth of the centre of mass (m)"),
                tr("Below the grid. Empty means estimated."),
                least=0,
            ),
            declare.far_level(advanced=False),
            declare.number(
                "DENSITY_CONTRAST",
                tr("Density contrast (kg/m³)"),
                tr("The body's density less the host's. Needed for the total mass and the volume."),
            ),
            declare.needed(
                "HOST_DENSITY",
                tr("Density of the host rock (kg/m³)"),
                tr("Needed for the total mass."),
                2670,
                least=0,
            ),
            *declare.ground(),
            declare.grid_height(),
            declare.wkt("AREA", tr("Or an area as text (WKT)")),
            declare.gravity_units(),
            declare.memory_limit(),
            declare.working_crs(),
            declare.sink(
                "OUTPUT",
                tr("Weighed areas"),
                tr("The polygons, or the grid's outline, with their masses."),
                declare.POLYGONS,
                True,
                True,
            ),
            declare.report(
                tr("The masses, and how they move with radius, depth and background."), True
            ),
            declare.result("RAW_MASS", tr("Plain integral (kg)")),
            declare.result("EXCESS_MASS", tr("Excess mass (kg)")),
            declare.result("UNCERTAINTY", tr("Uncertainty of the excess mass (kg)")),
            declare.result("QUICK_MASS", tr("By the half-width formula (kg)")),
            declare.result("TOTAL_MASS", tr("Total mass (kg)")),
            declare.result("TONNAGE", tr("Tonnage (t)")),
            declare.result("VOLUME", tr("Volume (m³)")),
            declare.result("CORRECTION", tr("Correction for missing flanks")),
            declare.result("DEPTH_USED", tr("Depth used (m)")),
            declare.result("BACKGROUND_USED", tr("Background used")),
            declare.result("LEAST_MASS", tr("Least mass that the data require (kg)")),
        ]

    def work(self, job: Job) -> None:
        from ...api.weigh.areas import BODY_NUMBERS, require_few_bodies
        from ...api.weigh.masses import require_few_areas

        grid, bodies = job.grid(), None
        if job.given("AREA"):
            require_few_areas(job.count("AREA"))
        area = job.drawing("AREA", "Polygon", grid)
        if job.given("BODIES"):
            require_few_bodies(job.count("BODIES"))
            bodies, _ = job.table("BODIES", BODY_NUMBERS)
        areas, style = job.call(grid, area, bodies).areas, Style(Look.WEIGHED, fields=("mass_kg",))
        if job.given("AREA"):
            job.outputs.extended("OUTPUT", job.rows("AREA", areas), areas, style)
        else:
            job.outputs.polygons("OUTPUT", areas, style)
