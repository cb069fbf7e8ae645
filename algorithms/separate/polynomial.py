"""lodeline:regionalpolynomial"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...i18n import tr
from ...numerics.errors import InputError
from .. import parameters as declare
from .base import SeparationAlgorithm

if TYPE_CHECKING:
    from ..job import Job


class RegionalPolynomialAlgorithm(SeparationAlgorithm):
    ID = "regionalpolynomial"
    FUNCTION = "regional_polynomial"
    TAGS = (
        "regional,residual,trend surface,plane,least squares,robust,regional-residual separation,"
        "detrend"
    )
    GRID_OPTIONAL = True

    def displayName(self) -> str:
        return tr("Regional by polynomial")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Fits a plane, or a polynomial surface of higher order, as the regional of a grid "
                "or of points. Start with a plane: each further order takes more of the anomalies "
                "with it."
            ),
            tr(
                "A plain fit is pulled towards strong anomalies, and leaves lows around them. The "
                "robust fit resists that, and so does leaving them out with polygons."
            ),
            tr(
                "Example: choose a Bouguer grid and press Run to remove a plane. Then try the "
                "order 2 with the robust fit."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [
            declare.points(
                "POINTS", tr("Or points, instead of a grid"), tr("In any CRS."), optional=True
            ),
            declare.field(
                "VALUE_FIELD", tr("Points: value field"), tr("The anomaly."), of="POINTS"
            ),
            declare.whole("ORDER", tr("Order"), tr("1 is a plane."), 0, 12, default=1),
            declare.switch(
                "ROBUST", tr("Robust fit"), tr("Gives strong anomalies no weight."), False
            ),
            declare.features(
                "EXCLUDE",
                tr("Polygons to leave out"),
                tr("Of the fit, not of the results."),
                declare.POLYGONS,
                True,
            ),
            declare.sink(
                "OUTPUT",
                tr("Separated points"),
                tr("The points, if any, with regional and residual added."),
                optional=True,
                by_default=True,
            ),
        ]

    def work(self, job: Job) -> None:
        job.refuse_both("INPUT", "POINTS")
        if job.given("INPUT"):
            super().work(job)
            return
        if not (job.given("POINTS") and job.given("VALUE_FIELD") and job.outputs.wants("OUTPUT")):
            raise InputError(tr("Choose a grid; or points, their value field and their output."))
        stations, rows = job.stations("POINTS")
        table = job.call(stations, function="regional_polynomial_at_stations").table
        job.outputs.extended("OUTPUT", rows, table, job.outputs.by_value(table, "residual"))
