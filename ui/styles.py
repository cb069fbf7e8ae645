"""How result layers look on the map."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
)
from qgis.core import QgsExpression as Expression

from ..algorithms.outputs.look import Look, Style
from ..i18n import tr
from ..reports.palette import ANOMALY, HIGH, LOW, distinct_labels
from . import located_styles as located
from .labels import label_masses
from .maps.colours import RAMPS, present_grid
from .symbols import dot, rules


def apply_style(layer: Any, style: Style) -> None:
    if not layer.isSpatial():
        return
    if style.look in RAMPS:
        present_grid(layer, style)
        return
    layer.setRenderer(_RENDERERS[style.look](layer, style))
    if style.look in (Look.LOCATED, Look.WEIGHED):
        label_masses(layer, style)
    layer.triggerRepaint()
    # Last, since QGIS promises nothing about its 3D classes.
    if style.look in located.IN_SPACE:
        located.show_in_3d(layer, style)


def _station(colour: str) -> Any:
    """Small, since thousands of them lie over their grid."""
    return dot(colour, 1.3, "#333333")


def _values(layer: Any, style: Style) -> Any:
    breaks, labels = style.breaks[::2], distinct_labels(style.breaks[::2])
    classes = [
        QgsRendererRange(low, high, _station(colour), f"{first} – {last} {style.unit}")
        for low, high, first, last, colour in zip(
            breaks, breaks[1:], labels, labels[1:], ANOMALY[1::2]
        )
    ]
    return QgsGraduatedSymbolRenderer(style.fields[0], classes)


def _residuals(layer: Any, style: Style) -> Any:
    score, suspect = map(Expression.quotedColumnRef, style.fields)
    return rules(
        (tr("Fits"), f"{suspect} = 0 AND abs({score}) <= 3", dot("#333333", 0.7)),
        (tr("Reads low"), f"{suspect} = 0 AND {score} < -3", dot(LOW, 2, "white")),
        (tr("Reads high"), f"{suspect} = 0 AND {score} > 3", dot(HIGH, 2, "white")),
        (tr("Suspect"), f"{suspect} = 1", dot("#ffea00", 4, "black")),
    )


def _left_over(layer: Any, style: Style) -> Any:
    """By value, with the suspects marked."""
    value, suspect = map(Expression.quotedColumnRef, style.fields)
    breaks, labels = style.breaks[::2], distinct_labels(style.breaks[::2])
    classes = [
        (
            f"{first} – {last} {style.unit}",
            f"{suspect} = 0 AND {value} >= {low!r} AND {value} <= {high!r}",
            _station(colour),
        )
        for low, high, first, last, colour in zip(
            breaks, breaks[1:], labels, labels[1:], ANOMALY[1::2]
        )
    ]
    return rules(*classes, (tr("Suspect"), f"{suspect} = 1", dot("#ffea00", 4, "black")))


def _sources(layer: Any, style: Style) -> Any:
    return rules(
        (tr("Shallow, positive"), '"layer" = 0 AND "strength" >= 0', dot(HIGH, 0.7)),
        (tr("Shallow, negative"), '"layer" = 0 AND "strength" < 0', dot(LOW, 0.7)),
        (tr("Deeper layers"), '"layer" > 0', dot("0,0,0,0", 1.6, "#4d4d4d")),
    )


def _bodies(layer: Any, style: Style) -> Any:
    def outline(line: str) -> Any:
        return QgsFillSymbol.createSimple(
            {"style": "no", "outline_color": "black", "outline_style": line, "outline_width": "0.6"}
        )

    if style.fields[0] == "susceptibility":
        return QgsSingleSymbolRenderer(outline("solid"))
    return QgsCategorizedSymbolRenderer(
        f"if({Expression.quotedColumnRef(style.fields[0])} > 0, 'dense', 'light')",
        [
            QgsRendererCategory("dense", outline("solid"), tr("Denser than the host")),
            QgsRendererCategory("light", outline("dash"), tr("Lighter than the host")),
        ],
    )


_RENDERERS = {
    Look.VALUES: _values,
    Look.RESIDUALS: _residuals,
    Look.LEFT_OVER: _left_over,
    Look.SOURCES: _sources,
    Look.BODIES: _bodies,
    Look.PLAIN: lambda layer, style: QgsSingleSymbolRenderer(dot("#222222", 0.8)),
    Look.POLES: located.poles,
    Look.LOCATED: located.centres,
    Look.SOLIDS: located.solids,
    Look.DEPTHS: located.depths,
    Look.WEIGHED: _bodies,
}
