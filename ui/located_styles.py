"""How poles, bodies and Euler solutions look, on the map and in the 3D view."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from qgis.core import Qgis, QgsFillSymbol, QgsGeometryGeneratorSymbolLayer
from qgis.PyQt.QtGui import QColor

from ..algorithms.outputs.look import BELOW_GROUND, Look, Style, depth_field
from ..i18n import tr
from ..reports.palette import (
    KINDS,
    NO_GROUND,
    SHALLOW_TO_DEEP,
    depth_labels,
    depth_limits,
    kind_names,
)
from .compat import new_phong_material
from .symbols import cased_dot, dot, rule, rules

# Now, while no work runs: a thread that uses QGIS in the midst of this import crashes it.
try:
    from qgis import _3d
except ImportError:
    _3d = None

IN_SPACE = (Look.POLES, Look.LOCATED, Look.SOLIDS, Look.DEPTHS)
# A slight buffer merges a body's faces into one outline.
_FOOTPRINT = "buffer($geometry, bounds_width($geometry) / 1000, 1)"


def _depth_classes(
    layer: Any, breaks: Sequence[float], colours: Sequence[str]
) -> list[tuple[str, str, str]]:
    """Labels, conditions and colours."""
    limits, field = depth_limits(breaks), depth_field(layer.fields().names())
    unit = tr("m below ground") if field == BELOW_GROUND else "m"
    conditions = [
        f'"{field}" < {limits[0]}',
        *(f'"{field}" >= {a} AND "{field}" < {b}' for a, b in zip(limits, limits[1:])),
        f'"{field}" >= {limits[-1]}',
    ]
    labels = depth_labels(limits, unit)
    if field == BELOW_GROUND and limits[0] == 0:
        labels[0] = tr("Above the ground")
    classes = list(zip(labels, conditions, colours))
    if field == BELOW_GROUND and any(layer.getFeatures(f'"{field}" IS NULL')):
        classes.append((tr("No height in the DEM"), f'"{field}" IS NULL', NO_GROUND))
    return classes


def _by_kind_and_depth(
    layer: Any, style: Style, symbol: Callable[[str], Any], condition: str = ""
) -> Any:
    renderer, present = rules(), layer.uniqueValues(layer.fields().lookupField("kind"))
    for kind in (kind for kind in KINDS if kind in present and kind != "neutral"):
        parent = rule(kind_names()[kind], f"\"kind\" = '{kind}'{condition}")
        for label, within, colour in _depth_classes(layer, style.breaks[::2], KINDS[kind]):
            parent.appendChild(rule(label, within, symbol(colour)))
        renderer.rootRule().appendChild(parent)
    return renderer


def poles(layer: Any, style: Style) -> Any:
    symbol = partial(cased_dot, size=0.9, rings=["#222222"])
    renderer = _by_kind_and_depth(layer, style, symbol, ' AND "focused" = 1')
    for label, condition in (
        (kind_names()["neutral"], "\"kind\" = 'neutral'"),
        (tr("Poles out of focus"), '"focused" = 0 AND "kind" != \'neutral\''),
    ):
        hidden = rule(label, condition, dot(KINDS["neutral"][1], 0.5))
        hidden.setActive(False)
        renderer.rootRule().appendChild(hidden)
    return renderer


def centres(layer: Any, style: Style) -> Any:
    return _by_kind_and_depth(layer, style, lambda colour: cased_dot(colour, 2.6))


def solids(layer: Any, style: Style) -> Any:
    def fill(colour: str) -> Any:
        tint = QColor(colour)
        tint.setAlphaF(0.35)
        symbol = QgsFillSymbol.createSimple({"outline_style": "no"})
        symbol.setColor(tint)
        # Or a light body would vanish on its own blue low.
        edge = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": _FOOTPRINT})
        edge.setSubSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_color": "#111111"}))
        symbol.appendSymbolLayer(edge)
        return symbol

    present = layer.uniqueValues(layer.fields().lookupField("kind"))
    return rules(
        *(
            (kind_names()[kind], f"\"kind\" = '{kind}'", fill(KINDS[kind][1]))
            for kind in KINDS
            if kind in present
        )
    )


def depths(layer: Any, style: Style) -> Any:
    classes = _depth_classes(layer, style.breaks, SHALLOW_TO_DEEP)
    return rules(*((label, within, cased_dot(colour)) for label, within, colour in classes))


def show_in_3d(layer: Any, style: Style) -> None:
    """At their own Z. By default QGIS would lay them on the terrain."""
    absolute = getattr(getattr(Qgis, "AltitudeClamping", None), "Absolute", None)
    if absolute is not None:
        layer.elevationProperties().setClamping(absolute)
    if _3d is None:
        return
    if absolute is None:
        absolute = _3d.Qgs3DTypes.AltitudeClamping.AltClampAbsolute
    root = _3d.QgsRuleBased3DRenderer.Rule(None)
    for kind in [""] if style.look is Look.DEPTHS else list(KINDS)[:4]:
        symbol = _3d.QgsPolygon3DSymbol() if style.look is Look.SOLIDS else _3d.QgsPoint3DSymbol()
        symbol.setAltitudeClamping(absolute)
        if style.look is not Look.SOLIDS:
            shapes = getattr(Qgis, "Point3DShape", None) or _3d.QgsPoint3DSymbol.Shape
            symbol.setShape(shapes.Cube)
            symbol.setShapeProperties(
                {"size": (abs(style.breaks[3]) or 100) / (5 if style.look is Look.LOCATED else 30)}
            )
        material = new_phong_material()
        material.setDiffuse(QColor(KINDS[kind][1]))
        material.setAmbient(QColor(KINDS[kind][2]))
        (getattr(symbol, "setMaterialSettings", None) or symbol.setMaterial)(material)
        condition = f"\"kind\" = '{kind}'" * bool(kind) + ' AND "focused" = 1' * (
            style.look is Look.POLES
        )
        root.appendChild(_3d.QgsRuleBased3DRenderer.Rule(symbol, condition, kind_names()[kind]))
    renderer = _3d.QgsRuleBased3DRenderer(root)
    renderer.setLayer(layer)
    layer.setRenderer3D(renderer)
