"""Parts that several layer styles use."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMarkerSymbol, QgsRuleBasedRenderer


def dot(colour: str, size: float = 1.8, outline: str | None = None) -> Any:
    edge = {"outline_color": outline} if outline else {"outline_style": "no"}
    return QgsMarkerSymbol.createSimple({"color": colour, "size": str(size), **edge})


def rule(label: str, condition: str, symbol: Any = None) -> Any:
    return QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label)


def rules(*each: tuple[str, str, Any]) -> Any:
    root = rule("", "")
    for label, condition, symbol in each:
        root.appendChild(rule(label, condition, symbol))
    return QgsRuleBasedRenderer(root)
