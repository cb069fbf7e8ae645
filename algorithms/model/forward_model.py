"""lodeline:forwardmodel"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterRasterLayer

from ...formats.body_fields import BODY_FIELDS
from ...i18n import tr
from ...numerics.errors import InputError
from .. import parameters as declare
from ..base import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class ForwardModelAlgorithm(Algorithm):
    ID = "forwardmodel"
    FUNCTION = "forward_model"
    TAGS = (
        "forward model,prism,sphere,rod,cylinder,gravity,magnetic,remanence,forward modelling,"
        "forward modeling,susceptibility"
    )
    GROUP = "model"

    def displayName(self) -> str:
        return tr("Forward model of drawn bodies")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes the gravity or total-field anomaly of bodies that you draw, on a level, "
                "on a surface or at points. Use it to test an interpretation, or to see whether a "
                "planned survey would find a target."
            ),
            tr(
                "Polygons are upright prisms with a top and a bottom. Points are spheres, and "
                "lines are rods or endless horizontal cylinders; both need a radius, and a height "
                "or Z. All are heights, not depths. Fields with the usual names are found by "
                "themselves: top, bottom, height, radius, density, susceptibility, remanence."
            ),
            tr(
                "Example: run “Make a sample survey”. Choose its true bodies here, with a height "
                "of 2000 m, and compare the result with the reduced stations."
            ),
        ]

    def declare(self) -> list[Any]:
        fields = [tr("Gravity (mGal)"), tr("Total-field magnetic anomaly (nT)")]
        lines = [tr("Rods, as long as drawn"), tr("Endless horizontal cylinders")]
        return [
            declare.features(
                "BODIES", tr("Bodies"), tr("Polygons, points or lines."), declare.SHAPES
            ),
            declare.choice("FIELD", tr("Field"), fields, tr("Gravity is the downward pull.")),
            declare.number(
                "INCLINATION",
                tr("Inclination of the main field (°)"),
                tr("Positive down. For magnetics."),
            ),
            declare.number(
                "DECLINATION",
                tr("Declination of the main field (°)"),
                tr("Clockwise from true north. Empty means 0."),
            ),
            declare.number(
                "INTENSITY",
                tr("Intensity of the main field (nT)"),
                tr("Empty means 50000."),
                least=0,
            ),
            declare.choice("LINES", tr("Lines are"), lines, tr("Only for a layer of lines."), True),
            *self._body_fields(),
            *declare.target_heights(
                tr("Empty means 0, or higher if a body reaches above that."), True
            ),
            *declare.target_cells(
                tr("Empty means about 300 cells across."), tr("Empty means well around the bodies.")
            ),
            declare.explained(
                QgsProcessingParameterRasterLayer(
                    "GRID", tr("Use the cells of this grid"), optional=True
                ),
                tr("Instead of a cell size and an extent, so that the two can be subtracted."),
            ),
            declare.points("INPUT", tr("Points to compute at"), tr("In any CRS."), optional=True),
            *declare.heights(),
            declare.memory_limit(),
            declare.working_crs(),
            declare.grid_output("OUTPUT", tr("Modelled grid"), optional=True),
            declare.sink(
                "POINTS",
                tr("Modelled points"),
                tr("The points to compute at, if any, with modelled added."),
                optional=True,
                by_default=True,
            ),
            declare.report(tr("The map and the parameters."), by_default=False),
        ]

    def _body_fields(self) -> list[Any]:
        labels = (
            tr("Height of a prism's top (m)"),
            tr("Height of a prism's bottom (m)"),
            tr("Height of a sphere's centre or a line's axis (m)"),
            tr("Radius (m)"),
            tr("Density contrast (kg/m³)"),
            tr("Mass of a point with no density (kg)"),
            tr("Susceptibility (SI)"),
            tr("Remanent magnetisation (A/m)"),
            tr("Inclination of the remanence (°)"),
            tr("Declination of the remanence (°)"),
        )
        return [
            declare.field(
                name.upper(),
                label,
                tr("Empty means the field {usual}.", usual=usual),
                True,
                True,
                "BODIES",
            )
            for (name, usual), label in zip(BODY_FIELDS.items(), labels)
        ]

    def work(self, job: Job) -> None:
        outputs, at_points = job.outputs, job.given("INPUT")
        if at_points and not outputs.wants("POINTS"):
            raise InputError(
                tr("There are points to compute at. Give “Modelled points” a destination.")
            )
        gridded = outputs.wants("OUTPUT") or outputs.wants("REPORT")
        if not (gridded or at_points):
            raise InputError(tr("There is nothing to write. Give “Modelled grid” a destination."))
        bodies = job.features("BODIES")
        named = {usual: name.upper() for name, usual in BODY_FIELDS.items()}
        columns = {usual: job.field(name) for usual, name in named.items() if job.given(name)}
        stations, rows = job.stations() if at_points else (None, None)
        modelled = job.call(bodies, stations, columns=columns, gridded=gridded)
        outputs.grid("OUTPUT", modelled.grid)
        if rows:
            style = outputs.by_value(modelled.points, "modelled")
            outputs.extended("POINTS", rows, modelled.points, style)
