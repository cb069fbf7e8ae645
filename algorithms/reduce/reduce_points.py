"""lodeline:reducepoints"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...i18n import tr
from ...numerics.errors import InputError
from .. import parameters as declare
from ..base import Algorithm
from ..outputs.look import Look, Style

if TYPE_CHECKING:
    from ..job import Job


class ReducePointsAlgorithm(Algorithm):
    ID = "reducepoints"
    FUNCTION = "reduce_points"
    GROUP = "reduce"

    def displayName(self) -> str:
        return tr("Reduce stations to a level grid")

    def tags(self) -> list[str]:
        return tr("gravity,magnetic,equivalent sources,gridding,continuation,drape").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns gravity or magnetic readings taken at uneven heights into the field on a "
                "level grid, or on a surface of your choice. Use it before any filter or depth "
                "estimate: they all assume level data."
            ),
            tr(
                "It fits a regional plane and point masses under the terrain, then computes their "
                "field. Leave the other settings empty and it chooses them from the readings; the "
                "log and the report say what it chose. Scattered stations and flight lines both "
                "work, up to millions of readings."
            ),
            tr(
                "Example: run “Make a sample survey”. Choose its stations here, with the value "
                "field bouguer and the height field height, and press Run."
            ),
            tr(
                "Save the fitted sources to make more grids without fitting again. Save the "
                "residuals to see which stations are suspect, and the uncertainty to see how far "
                "each cell can be trusted."
            ),
        ]

    def declare(self) -> list[Any]:
        return [
            declare.points("INPUT", tr("Stations"), tr("A point for each reading, in any CRS.")),
            declare.value_field(),
            *declare.heights(),
            declare.units(),
            *declare.grid_target(),
            declare.quantity(advanced=True),
            declare.field(
                "ERROR_FIELD",
                tr("Error field"),
                tr("Each reading's standard deviation. Surer readings are fitted more closely."),
                advanced=True,
            ),
            *declare.fit_settings(
                tr("Of the shallowest sources, below the stations. Deeper is smoother.")
            ),
            declare.switch(
                "ROBUST",
                tr("Give blunders and spikes no weight"),
                tr("They are marked in the residuals either way."),
                True,
                advanced=True,
                optional=True,
            ),
            declare.working_crs(),
            declare.grid_output("OUTPUT", tr("Reduced grid")),
            declare.sink(
                "SOURCES",
                tr("Fitted sources"),
                tr("The whole fit, as a GeoPackage or a temporary layer."),
                optional=True,
            ),
            declare.sink(
                "RESIDUALS",
                tr("Station misfits"),
                tr("The stations with predicted, residual, score and suspect."),
                optional=True,
            ),
            declare.uncertainty(),
            declare.report(tr("The maps, the misfit, the validation and the parameters."), True),
            QgsProcessingOutputNumber("DEPTH_USED", tr("Depth used (m)")),
            QgsProcessingOutputNumber("DAMPING_USED", tr("Damping used")),
            QgsProcessingOutputNumber("BACKGROUND_USED", tr("Background used")),
            QgsProcessingOutputNumber("CELL_SIZE_USED", tr("Cell size used (m)")),
            QgsProcessingOutputNumber("FIT_RMS", tr("RMS misfit at the stations")),
            QgsProcessingOutputNumber("CV_RMS", tr("RMS error at held-out stations")),
            QgsProcessingOutputNumber("NOISE_RMS", tr("Noise of one reading")),
        ]

    def work(self, job: Job) -> None:
        from ...api.importing.writing import sources_table

        if job.outputs.file_suffix("SOURCES") not in ("", ".gpkg"):
            raise InputError(
                tr(
                    "Other formats would lose part of the fitted sources. End their name with "
                    ".gpkg."
                )
            )
        stations, rows = job.stations()
        reduced = job.call(stations, uncertainty=job.outputs.wants("UNCERTAINTY"))
        job.outputs.grid_and_uncertainty(reduced.grid, reduced.uncertainty)
        style = Style(Look.RESIDUALS, fields=("score", "suspect"))
        misfits = replace(reduced.residuals, name=tr("Misfits of {name}", name=stations.title))
        job.outputs.extended("RESIDUALS", rows, misfits, style)
        if job.outputs.wants("SOURCES"):
            job.outputs.table("SOURCES", sources_table(reduced.sources), Style(Look.SOURCES))
