"""lodeline:samplesurvey"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsGeometry,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsRectangle,
    QgsWkbTypes,
)

from ...i18n import grouped, tr
from .. import parameters as declare
from ..base import Algorithm
from ..job import Job
from ..outputs.look import Look, Style

if TYPE_CHECKING:
    from ...formats.coordinates import Frame
    from ...numerics.data import Stations
    from ...numerics.forward.bodies import Body


class SampleSurvey(Algorithm):
    ID = "samplesurvey"
    GROUP = "model"

    def displayName(self) -> str:
        return tr("Make a sample survey")

    def tags(self) -> list[str]:
        return tr("demo,example,synthetic,tutorial,gravity").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes up a gravity survey to practise on: about 1,900 stations over 8 km of "
                "mountains with 800 m of relief, above five known bodies. The Bouguer anomaly "
                "has noise, an arbitrary level and three misread stations."
            ),
            tr(
                "Example: press Run. Then give the stations to “Reduce stations to a level grid”, "
                "with the value field bouguer, and compare the grid with the true bodies."
            ),
        ]

    def declare(self) -> list[Any]:
        whole = QgsProcessingParameterNumber.Type.Integer
        return [
            declare.explained(
                QgsProcessingParameterNumber("SEED", tr("Seed"), whole, 0, minValue=0),
                tr("Each seed gives other mountains, bodies and noise."),
            ),
            declare.sink(
                "OUTPUT",
                tr("Sample stations"),
                tr("3D points with station, height (m), bouguer (mGal) and error (mGal)."),
            ),
            declare.explained(
                QgsProcessingParameterRasterDestination("DEM", tr("Sample terrain"), None, True),
                tr("Ground heights in metres."),
            ),
            declare.sink(
                "BODIES",
                tr("True bodies"),
                tr("Outlines with top and bottom (m), density (contrast, kg/m³) and mass_kg."),
                declare.POLYGONS,
                optional=True,
                by_default=True,
            ),
        ]

    def work(self, job: Job) -> dict[str, Any]:
        from ...formats.coordinates import frame_of
        from ...formats.rasters.band import Labels
        from ...formats.rasters.lattice import Lattice
        from ...numerics.sample import BACKGROUND, SAMPLE_CRS, sample_survey

        seed, frame = job.read("Int", "SEED"), frame_of(SAMPLE_CRS)
        survey = sample_survey(seed, job.step(0, 0.6))
        job.tell(tr("Seed"), str(seed))
        job.tell(tr("CRS"), frame.name)
        job.tell(tr("Stations"), grouped(len(survey.stations)))
        job.tell(tr("Background"), f"{BACKGROUND:g} mGal")
        job.tell(tr("Misread stations"), ", ".join(str(row + 1) for row in sorted(survey.blunders)))
        if job.outputs.wants("DEM"):
            labels = Labels(job.label("DEM"), "m", {"SEED": str(seed)})
            lattice = Lattice.of_layout(survey.terrain.layout, frame)
            job.outputs.grid(
                "DEM", survey.terrain.values, lattice, labels, Look.TERRAIN, job.step(0.6, 0.7)
            )
        _write_stations(job, survey.stations, frame)
        if job.outputs.wants("BODIES"):
            _write_bodies(job, survey.bodies, frame)
        return {}


def _write_stations(job: Job, stations: Stations, frame: Frame) -> None:
    import numpy as np

    from ...reports.palette import equal_area_breaks
    from ..outputs.layers import write_new_points

    columns = {
        "station": np.arange(1, len(stations) + 1),
        "height": stations.upward,
        "bouguer": stations.value,
        "error": np.asarray(stations.error),
    }
    write_new_points(job, "OUTPUT", stations.points, frame, columns, job.step(0.7, 0.9))
    style = Style(Look.VALUES, equal_area_breaks(stations.value), ("bouguer",), "mGal")
    job.outputs.present("OUTPUT", job.label("OUTPUT"), style)


def _write_bodies(job: Job, bodies: list[Body], frame: Frame) -> None:
    import numpy as np

    from ..outputs.layers import write_shapes

    low, high = np.array([body.shape.box_corners for body in bodies]).swapaxes(0, 1)
    outlines = [QgsGeometry.fromRect(QgsRectangle(*a[:2], *b[:2])) for a, b in zip(low, high)]
    density, mass = np.array([(body.density, body.mass) for body in bodies], float).T
    columns = {"top": high[:, 2], "bottom": low[:, 2], "density": density, "mass_kg": mass}
    write_shapes(
        job, "BODIES", QgsWkbTypes.Type.Polygon, outlines, frame, columns, job.step(0.9, 1)
    )
    job.outputs.present("BODIES", job.label("BODIES"), Style(Look.BODIES, fields=("density",)))
