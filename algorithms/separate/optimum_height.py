"""lodeline:optimumheight"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...i18n import tr
from .. import parameters as declare
from ..base import Algorithm
from ..outputs.look import Look, Style
from .base import deliver_separation

if TYPE_CHECKING:
    from ..job import Job


class OptimumHeightAlgorithm(Algorithm):
    ID = "optimumheight"
    FUNCTION = "optimum_height"
    TAGS = "regional,residual,continuation,correlation,Zeng"
    GROUP = "separate"

    def displayName(self) -> str:
        return tr("Optimum height of continuation")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds the height at which upward continuation best drops the shallow anomalies. "
                "It correlates the field at each height with the next, and takes the height where "
                "that curve is farthest from its chord. Given a known regional, it takes the "
                "height that correlates best with that. Use it to choose the height of a regional "
                "by upward continuation."
            ),
            tr(
                "The chord depends on the range searched. The report shows how much, so look at it "
                "before you trust the number."
            ),
            tr(
                "Example: choose a Bouguer grid, or a magnetic one reduced to the pole, and press "
                "Run."
            ),
        ]

    def declare(self) -> list[Any]:
        own = [
            declare.number(
                "MIN_HEIGHT", tr("Lowest height (m)"), tr("Empty means one step."), least=0
            ),
            declare.number(
                "MAX_HEIGHT",
                tr("Greatest height (m)"),
                tr("Empty means a tenth of the grid's width."),
                least=0,
            ),
            declare.number(
                "STEP", tr("Step (m)"), tr("Empty means about a twentieth of the range."), True, 0
            ),
            *declare.raster(
                "KNOWN_REGIONAL",
                tr("Known regional"),
                tr("For a model study. Any cells and CRS will do."),
                advanced=True,
            ),
            declare.features(
                "PROFILE",
                tr("Profile line"),
                tr("To correlate along it only."),
                declare.LINES,
                optional=True,
                advanced=True,
            ),
            declare.number(
                "PRE_CONTINUATION",
                tr("Continue up first, against noise (m)"),
                tr("Added to every height, the answer included."),
                True,
                0,
            ),
            declare.switch(
                "REMOVE_LEVEL",
                tr("Remove the level"),
                tr("Without it, the correlation is the paper's uncentred one."),
                True,
                True,
            ),
        ]
        return [
            *declare.level_grid(own),
            declare.sink(
                "CURVE",
                tr("Correlation curve"),
                tr("A table with a row for each height."),
                declare.TABLES,
                True,
            ),
            *declare.regional_and_residual(by_default=False),
            declare.report(
                tr("The correlation, its chord and deviation, and the effect of the range."), True
            ),
            QgsProcessingOutputNumber("HEIGHT", tr("Optimum height (m)")),
            QgsProcessingOutputNumber("CHORD_HEIGHT", tr("Optimum height by the chord (m)")),
        ]

    def work(self, job: Job) -> None:
        found = job.call(job.grid())
        deliver_separation(job, found)
        job.outputs.table("CURVE", found.curve, Style(Look.VALUES))
