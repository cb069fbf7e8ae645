"""lodeline:regionalemd"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .. import parameters as declare
from .base import SeparationAlgorithm, deliver_separation

if TYPE_CHECKING:
    from ..job import Job


class RegionalModesAlgorithm(SeparationAlgorithm):
    ID = "regionalemd"
    FUNCTION = "regional_emd"
    TAGS = (
        "regional,residual,EMD,BEMD,empirical mode decomposition,sifting,"
        "regional-residual separation"
    )

    def displayName(self) -> str:
        return tr("Regional by empirical modes")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Sifts the grid into modes, from the finest to the broadest, at scales that its "
                "own peaks and troughs set. The fine modes are the residual, and the rest the "
                "regional. It assumes no spectrum and no shape, so use it "
                "when neither a break nor a trend is clear."
            ),
            tr(
                "Example: choose a Bouguer grid, save the modes too, and look through their bands. "
                "Then give the number of modes that are local, and run again."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [
            declare.whole(
                "LOCAL_MODES",
                tr("Modes in the residual"),
                tr("Empty means those finer than a fifth of the grid."),
                1,
                12,
            ),
            declare.number(
                "LOCAL_SCALE",
                tr("Or the broadest scale in the residual (m)"),
                tr("Modes up to this scale are the residual; always the finest one."),
                True,
                0,
            ),
            declare.grid_output("MODES", tr("Modes"), optional=True, by_default=False),
        ]

    def work(self, job: Job) -> None:
        separation = job.call(job.grid())
        deliver_separation(job, separation)
        job.outputs.grid("MODES", separation.modes)
