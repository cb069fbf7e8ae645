"""lodeline:reducemagnetics"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..outputs.look import Look
from . import station_fit

if TYPE_CHECKING:
    from ..job import Job


class ReduceMagneticsAlgorithm(Algorithm):
    ID = "reducemagnetics"
    FUNCTION = "reduce_magnetics"
    TAGS = (
        "magnetic,RTP,reduction to the pole,equivalent sources,dipoles,gridding,amplitude,"
        "remanence,low latitude,drape"
    )
    GROUP = "reduce"

    def displayName(self) -> str:
        return tr("Reduce points to the pole (RTP)")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Grids a total-field anomaly and reduces it to the pole (RTP) in one step, "
                "straight from draped flight lines or ground stations. It stays stable down to "
                "the magnetic equator. Level the lines first."
            ),
            tr(
                "It fits equivalent dipoles under the terrain, and chooses its own settings. Give "
                "the survey's date, and the main field's direction is found at each place; or "
                "give the two angles."
            ),
            tr(
                "The pole is right only if the direction of magnetisation is. For a remanent "
                "body, give that direction, or use the amplitude of the anomalous vector, which "
                "hardly depends on it."
            ),
            tr(
                "Example: choose levelled flight lines, their anomaly and their heights, type the "
                "date as 2020-03-01, and press Run. Save the fitted sources to make more heights "
                "and derivatives with “Grid from fitted sources”."
            ),
        ]

    def declare(self) -> list[Any]:
        value_help = tr("A total-field anomaly, with the main field taken out.")
        background_help = tr(
            "The level that no source makes. Empty means zero, unless the readings demand another."
        )
        pole_uncertainty = declare.grid_output(
            "POLE_UNCERTAINTY", tr("Uncertainty at the pole"), optional=True, by_default=False
        )
        return [
            *station_fit.readings(value_help),
            *declare.magnetic_directions(),
            *station_fit.settings(background_help),
            declare.grid_output("OUTPUT", tr("Total field")),
            declare.grid_output("POLE", tr("Reduced to the pole"), True, True),
            declare.grid_output("AMPLITUDE", tr("Amplitude of the anomalous vector"), True, False),
            declare.explained(
                pole_uncertainty, tr("One standard deviation, if the directions are right.")
            ),
            *station_fit.outputs(),
        ]

    def work(self, job: Job) -> None:
        wanted = ("POLE", "AMPLITUDE", "POLE_UNCERTAINTY")
        reduced = station_fit.run(job, **{name.lower(): job.outputs.wants(name) for name in wanted})
        for name, look in zip(wanted, (Look.ANOMALY, Look.ANOMALY, Look.UNCERTAINTY)):
            if job.outputs.wants(name):
                job.outputs.grid(name, getattr(reduced, name.lower()), look)
