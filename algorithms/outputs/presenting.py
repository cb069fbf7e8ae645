"""Name and style an output as QGIS loads it."""

from __future__ import annotations

from collections.abc import Callable, Collection
from typing import Any

import numpy as np
from qgis.core import QgsProcessingLayerPostProcessorInterface

from ...api.data.tables import Table
from ...api.data.units import shown
from ...reports.palette import depth_breaks, equal_area_breaks
from .look import Look, Style, depth_field
from .naming import RunNames


class _OnLoad(QgsProcessingLayerPostProcessorInterface):
    # QGIS owns each one, but its Python half would be collected without this.
    waiting: set[_OnLoad] = set()  # noqa: RUF012

    def __init__(self, finish: Callable[[Any], None]) -> None:
        super().__init__()
        self._finish = finish
        self.waiting.add(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._finish(layer)
        self.waiting.discard(self)


def on_load(
    context: Any,
    output: str,
    address: str,
    title: str,
    plain_names: Collection[str],
    finish: Callable[[Any], None],
    naming: RunNames,
    clears_map: bool,
) -> None:
    """`title` replaces only one of the `plain_names`, not a name that the user chose."""
    if context.willLoadLayerOnCompletion(address):
        details = context.layerToLoadOnCompletionDetails(address)
        is_ours = details.name in plain_names
        if is_ours:
            details.name = naming.add(title, address)
        project = details.project

        def name_and_finish(layer: Any) -> None:
            if is_ours:
                naming.tell_apart(layer, project)
            finish(layer)
            naming.place(layer, output, clears_map)

        details.setPostProcessor(_OnLoad(name_and_finish))


def unqueue(context: Any, addresses: Collection[str]) -> None:
    """Reading a destination queues it for loading, and these will not exist."""
    queued = context.layersToLoadOnCompletion()
    context.setLayersToLoadOnCompletion({k: v for k, v in queued.items() if k not in addresses})


def by_value(table: Table, column: str) -> Style:
    unit = shown(table.units.get(column, ""))
    return Style(Look.VALUES, equal_area_breaks(table[column]), (column,), unit)


def by_depth(table: Table, look: Look) -> Style:
    depths = table[depth_field(table.columns)]
    in_focus = table["focused"] > 0 if "focused" in table.columns else True
    breaks = depth_breaks(depths[in_focus & np.isfinite(depths)])
    amount = "moment" if "moment" in table.columns else "mass_kg"
    return Style(look, breaks, (amount,), "m")
