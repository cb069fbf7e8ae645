"""Labels of bodies and weighed areas: only the surest few, in units that suit each."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsProperty,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
    QgsVectorLayerUtils,
)

from ..algorithms.outputs.look import BELOW_GROUND, Look, Style, depth_field
from ..i18n import tr
from ..reports.prefixes import LEAST_IN_KM3, MASS_UNITS, MOMENT_UNITS, VOLUME_UNITS

MOST_LABELS = 8  # of two lines each, on a laptop's map
_ROUNDS_UP = 0.9995  # to the next unit, at three digits


def haloed_text(points: float) -> Any:
    text = QgsTextFormat()
    text.setSize(points)
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(points / 12)
    text.setBuffer(halo)
    return text


def label_masses(layer: Any, style: Style) -> None:
    amount, labels = QgsExpression.quotedColumnRef(style.fields[0]), QgsPalLayerSettings()
    text = _scaled(amount, MOMENT_UNITS if style.fields[0] == "moment" else MASS_UNITS)
    if style.look is Look.LOCATED:
        text += f" || '\\n' || {_depth_label(layer)}"
        labels.dist = 2.5
    elif "error_kg" in layer.fields().names():
        error = _scaled('"error_kg"', MASS_UNITS)
        text += f" || coalesce(' ± ' || {error}, '')"
    if style.look is not Look.LOCATED and "volume" in layer.fields().names():
        large, small = (_in_unit('"volume"', *each) for each in VOLUME_UNITS)
        volume = f'if("volume" >= {LEAST_IN_KM3}, {large}, {small})'
        text += f" || coalesce(', ' || {volume}, '')"
    labels.fieldName, labels.isExpression = text, True
    labels.setFormat(haloed_text(9))
    if condition := _among_the_surest(layer, amount):
        shown = QgsProperty.fromExpression(condition)
        labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Show, shown)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _in_unit(value: str, scale: float, unit: str) -> str:
    """An expression, with three significant digits."""
    number = f"({value} / {scale})"
    places = f"coalesce(2 - floor(log10(abs({number}) / {_ROUNDS_UP})), 0)"
    return f"format_number(round({number}, {places}), max(0, {places})) || ' {unit}'"


def _scaled(value: str, units: Sequence[tuple[float, str]]) -> str:
    cases = " ".join(
        f"WHEN abs({value}) >= {_ROUNDS_UP * scale} THEN {_in_unit(value, scale, unit)}"
        for scale, unit in units[:-1]
    )
    return f"CASE {cases} WHEN {value} IS NOT NULL THEN {_in_unit(value, *units[-1])} END"


def _depth_label(layer: Any) -> str:
    """An expression. Where the DEM has no height, it gives the depth below the grid."""
    below_grid = "format_number(\"depth\", 0) || ' m'"
    if depth_field(layer.fields().names()) != BELOW_GROUND:
        return below_grid
    unit = QgsExpression.quotedString(" " + tr("m below ground"))
    below_ground = f'format_number("{BELOW_GROUND}", 0) || {unit}'
    return f'if("{BELOW_GROUND}" IS NULL, {below_grid}, {below_ground})'


def _among_the_surest(layer: Any, amount: str) -> str:
    """A condition, or none if there is room for all. It takes the best measure that is there."""
    names = layer.fields().names()
    errors = [name for name in ("error_kg", "moment_error") if name in names]
    measures = [f'abs({amount}) / "{error}"' for error in errors]
    measures += ['"support"'] * ("support" in names) + [f"abs({amount})"]
    for measure in measures if layer.featureCount() > MOST_LABELS else ():
        values, _ = QgsVectorLayerUtils.getValues(layer, measure)
        known = sorted(v for v in values if isinstance(v, (int, float)) and math.isfinite(v))
        if len(known) > MOST_LABELS:
            return f"coalesce({measure} > {known[-MOST_LABELS - 1]!r}, false)"
    return ""
