"""What the algorithms that fit sources to stations have in common."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterEnum

from ...i18n import tr
from ...numerics.errors import InputError
from .. import parameters as declare
from ..outputs.look import Look, Style

if TYPE_CHECKING:
    from ...api import StationFile
    from ..job import Job


def readings(value_help: str = "") -> list[Any]:
    value = declare.value_field()
    return [
        declare.points("INPUT", tr("Stations"), tr("A point for each reading, in any CRS.")),
        declare.explained(value, value_help) if value_help else value,
        *declare.heights(),
        declare.units(),
    ]


def settings(background_help: str = "") -> list[Any]:
    depth, damping, background = declare.fit_settings(
        tr("Of the shallowest sources, below the stations. Deeper is smoother.")
    )
    return [
        *declare.grid_target(),
        declare.quantity(advanced=True),
        declare.field(
            "ERROR_FIELD",
            tr("Error field"),
            tr("Each reading's standard deviation. Surer readings are fitted more closely."),
            advanced=True,
        ),
        depth,
        damping,
        declare.explained(background, background_help, advanced=True)
        if background_help
        else background,
        declare.switch(
            "ROBUST",
            tr("Give blunders and spikes no weight"),
            tr("They are marked in the residuals either way."),
            True,
            advanced=True,
            optional=True,
        ),
        declare.working_crs(),
    ]


def form() -> Any:
    options = [
        tr("As measured"),
        tr("Reduced to the pole"),
        tr("Amplitude of the anomalous vector"),
    ]
    return declare.explained(
        QgsProcessingParameterEnum("FORM", tr("Form of a magnetic field"), options, optional=True),
        tr("The last two need the dipoles of “Reduce points to the pole (RTP)”."),
    )


def outputs() -> list[Any]:
    return [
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


def run(job: Job, file: StationFile | None = None, /, **more: Any) -> Any:
    """Fit the stations, and deliver OUTPUT and the `outputs`. Gives the function's result.

    With a `file`, the function reads the stations from that.
    """
    from ...api.importing.writing import sources_table

    if job.outputs.file_suffix("SOURCES") not in ("", ".gpkg"):
        raise InputError(
            tr("Other formats would lose part of the fitted sources. End their name with .gpkg.")
        )
    stations, rows = (file, None) if file else job.stations()
    reduced = job.call(stations, uncertainty=job.outputs.wants("UNCERTAINTY"), **more)
    job.outputs.grid_and_uncertainty(reduced.grid, reduced.uncertainty)
    style = Style(Look.RESIDUALS, fields=("score", "suspect"))
    if rows:
        job.outputs.extended("RESIDUALS", rows, reduced.residuals, style)
    elif job.outputs.wants("RESIDUALS"):
        job.warn(
            tr(
                "The readings are too many to hold, so “{name}” has only the suspects and an even "
                "sample. Raise the memory limit to have them all.",
                name=job.label("RESIDUALS"),
            )
        )
        job.outputs.table("RESIDUALS", reduced.residuals, style)
    if job.outputs.wants("SOURCES"):
        job.outputs.table("SOURCES", sources_table(reduced.sources), Style(Look.SOURCES))
    return reduced
