"""Names that can be told apart in a narrow Layers panel, which shows only how they begin."""

from __future__ import annotations

import itertools
import json
import time
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from .look import PLACE, LayerPlace

# Characters. After a longer name of an input, a laptop's panel cuts off what was done to it.
_SHORT_NAME = 14
# Outputs that are looked at before the others of their run.
_ON_TOP = ("RESIDUAL", "OUTPUT")
# Custom properties of a layer named by `step_first`: that name, and the title that it came from.
_SHOWN, _TITLE = "lodeline/shown_title", "lodeline/title"


def step_first(title: str, source: str) -> str:
    """From "Northern block, total field at the pole" to "At the pole: Northern block, …"."""
    rest = title.removeprefix(source)
    if len(source) <= _SHORT_NAME or rest == title or not rest.startswith((" ", ",")):
        return title
    step = rest.strip(", ")
    return f"{step[:1].upper()}{step[1:]}: {source}"


def numbered(name: str, number: int) -> str:
    return name if number == 1 else f"({number}) {name}"


class RunNames:
    """Of the layers of one run. If one of their names is taken, they all get the same number."""

    def __init__(self, method: str, outputs: Sequence[str]) -> None:
        self._source = self._source_title = ""
        self._method = method
        self._order = [*_ON_TOP, *outputs]
        self._titles: dict[str, str] = {}  # by the name that is shown
        self._addresses: set[str] = set()
        self._number = 0
        self._began = time.time()

    def set_source(self, name: str, layer: Any) -> None:
        """The grid that the run reads. A name that was turned round is turned back for titles."""
        is_turned = name == layer.customProperty(_SHOWN)
        self._source = name
        self._source_title = str(layer.customProperty(_TITLE)) if is_turned else name

    def add(self, title: str, address: str) -> str:
        """Gives the name to load it under. `address` is its id or its file."""
        self._addresses.add(address)
        title = title.replace(self._source, self._source_title)
        name = step_first(title, self._source_title)
        self._titles[name] = title
        return name

    def tell_apart(self, layer: Any, project: Any) -> None:
        if project is None or layer.name() not in self._titles:  # QGIS named it after its file
            return
        if not self._number:
            # A newer QGIS adds all of a run's layers to the project before it finishes any.
            others = (each for each in project.mapLayers().values() if each is not layer)
            taken = {e.name() for e in others if self._addresses.isdisjoint((e.id(), e.source()))}
            self._number = next(
                number
                for number in itertools.count(1)
                if taken.isdisjoint(numbered(title, number) for title in self._titles)
            )
        if (title := self._titles[layer.name()]) != layer.name():
            layer.setCustomProperty(_SHOWN, layer.name())
            layer.setCustomProperty(_TITLE, title)
        layer.setName(numbered(layer.name(), self._number))

    def place(self, layer: Any, output: str, clears_map: bool = False) -> None:
        group = numbered(self._method, self._number or 1)
        place = LayerPlace(self._began, self._order.index(output), group, clears_map)
        layer.setCustomProperty(PLACE, json.dumps(asdict(place)))
