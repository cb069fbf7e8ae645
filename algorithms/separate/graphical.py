"""lodeline:regionalgraphical"""

from __future__ import annotations

from typing import Any

from ...i18n import tr
from .. import parameters as declare
from .base import SeparationAlgorithm


class RegionalGraphicalAlgorithm(SeparationAlgorithm):
    ID = "regionalgraphical"
    FUNCTION = "regional_graphical"
    TAGS = (
        "regional,residual,graphical,smoothing,contours,control points,spline,"
        "regional-residual separation,minimum curvature"
    )

    def displayName(self) -> str:
        return tr("Regional from your drawing")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Gives the smoothest surface that honours what you draw: contours of the regional, "
                "control points, or polygons around the anomalies. Use it when you know the "
                "geology better than a filter does."
            ),
            tr(
                "A contour or point with no value takes the mean of the grid under it. With "
                "polygons alone, the regional is the grid itself outside them, and a smooth bridge "
                "inside."
            ),
            tr(
                "Example: draw a polygon around an ore anomaly in a scratch layer, choose it as "
                "the anomalies, and press Run. The residual is then that anomaly alone."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        def values(name: str, label: str, of: str) -> Any:
            return declare.field(name, label, tr("Empty means the grid's own value there."), of=of)

        return [
            declare.features(
                "CONTOURS", tr("Contours of the regional"), tr("Lines."), declare.LINES, True
            ),
            values("CONTOUR_FIELD", tr("Contours: value field"), "CONTOURS"),
            declare.points(
                "POINTS", tr("Control points"), tr("Where the regional is known."), True
            ),
            values("POINT_FIELD", tr("Control points: value field"), "POINTS"),
            declare.features(
                "ANOMALIES",
                tr("Polygons around anomalies"),
                tr("With a little room."),
                declare.POLYGONS,
                True,
            ),
        ]
