"""Parts that several layer styles use."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsMarkerSymbol, QgsRuleBasedRenderer

_RING = 0.5  # mm added to the diameter: a pixel on each side


def dot(colour: str, size: float = 1.8, outline: str | None = None) -> Any:
    edge = {"outline_color": outline} if outline else {"outline_style": "no"}
    return QgsMarkerSymbol.createSimple({"color": colour, "size": str(size), **edge})


def cased_dot(colour: str, size: float = 1.3, rings: Sequence[str] = ("black", "white")) -> Any:
    """Its rings, from the inside out, make it show on any colour.

    All the rings are drawn before any dot, or a dense cluster would be nothing but rings.
    """
    discs = [dot(each, size + number * _RING) for number, each in enumerate((colour, *rings))]
    symbol = discs.pop()
    for level, inner in enumerate(reversed(discs), 1):
        part = inner.symbolLayer(0).clone()
        part.setRenderingPass(level)
        symbol.appendSymbolLayer(part)
    return symbol


def rule(label: str, condition: str, symbol: Any = None) -> Any:
    return QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label)


def rules(*each: tuple[str, str, Any]) -> Any:
    root = rule("", "")
    for label, condition, symbol in each:
        root.appendChild(rule(label, condition, symbol))
    return QgsRuleBasedRenderer(root)
