"""A grid's ramp and smoothing, made of QGIS's own parts so that they need no plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...algorithms.outputs.look import Look, Style
from ...reports import palette
from .smoothing import set_smooth
from .sun import set_sun

# Custom properties.
RAMP, UNIT, LINEAR = "lodeline/ramp", "lodeline/unit", "lodeline/linear"
RAMPS = {
    Look.ANOMALY: palette.ANOMALY,
    Look.UNIFORM: palette.UNIFORM,
    Look.DIVERGING: palette.DIVERGING,
    Look.TERRAIN: palette.TERRAIN,
    Look.GREY: palette.GREY,
    Look.UNCERTAINTY: palette.UNCERTAINTY,
}


def present_grid(layer: Any, style: Style, band: int = 1) -> None:
    """Coloured, smooth and shaded. An uncertainty is read by its colour alone, and lies flat."""
    colour(layer, style, band)
    set_smooth(layer, True)
    set_sun(layer, shines=style.look is not Look.UNCERTAINTY)


def colour(layer: Any, style: Style, band: int, linear: bool = False) -> None:
    low, high = style.breaks[0], style.breaks[-1]
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(_ramp(style))
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band)
    # Setting the limits reclassifies any shader that is already there.
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    renderer.setShader(shader)
    if (before := layer.renderer()) is not None:
        renderer.copyCommonProperties(before, False)
    layer.setCustomProperty(RAMP, style.look.name)
    layer.setCustomProperty(UNIT, style.unit)
    layer.setCustomProperty(LINEAR, "yes" if linear else "")
    set_sun(layer, slope=style.slope)
    layer.setRenderer(renderer)
    layer.triggerRepaint()


def _ramp(style: Style) -> Any:
    colours = list(map(QColor, RAMPS[style.look]))
    labels = [f"{label} {style.unit}".strip() for label in palette.distinct_labels(style.breaks)]
    items = dict(zip(style.breaks, zip(colours, labels)))
    if len(items) == 1:
        items = {style.breaks[0]: (colours[len(colours) // 2], labels[0])}
    ramp = QgsColorRampShader(style.breaks[0], style.breaks[-1])
    # For QGIS's own Classify button.
    stops = [QgsGradientStop(n / (len(colours) - 1), each) for n, each in enumerate(colours)]
    ramp.setSourceColorRamp(QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1]))
    ramp.setColorRampType(QgsColorRampShader.Type.Interpolated)
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(value, *item) for value, item in items.items()]
    )
    # Without the plugin, a list of the colours is true. QGIS's own bar is linear.
    legend = QgsColorRampLegendNodeSettings()
    legend.setUseContinuousLegend(False)
    ramp.setLegendSettings(legend)
    return ramp


def ramp_of(layer: Any) -> Look | None:
    """None unless Lodeline coloured it."""
    look = Look.__members__.get(str(layer.customProperty(RAMP)))
    is_ramp = isinstance(layer.renderer(), QgsSingleBandPseudoColorRenderer)
    return look if is_ramp and look in RAMPS else None


def is_linear(layer: Any) -> bool:
    return bool(layer.customProperty(LINEAR))


def unit_of(layer: Any) -> str:
    return str(layer.customProperty(UNIT) or "")


def band_of(layer: Any) -> int:
    bands = layer.renderer().usesBands() if layer.renderer() else []
    return max(1, bands[0]) if bands else 1
