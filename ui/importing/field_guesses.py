"""Fill in the fields and the unit in an algorithm's dialog, and leave alone what the user picks.

It works on QGIS's own widgets, so the batch dialog and the Modeler are untouched. There an empty
field is guessed when the algorithm runs.
"""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import NULL
from qgis.gui import QgsFieldComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QComboBox

from ...algorithms.compat import OPTIONAL
from ...algorithms.inputs.guesses import (
    LayerStart,
    guess_field,
    guessed_fields,
    is_given_otherwise,
    layer_start,
    unit_option,
)
from ...algorithms.parameters.guessed import ALTERNATIVES
from ..optional import optional

# Its DEM is for the depths, and the stations' own heights come first.
_NO_ALTERNATIVE = {("fitbodies", "DEM")}


class FieldGuesses(QObject):
    """A child of the dialog's panel of parameters, so that it goes with it."""

    def __init__(self, panel: Any) -> None:
        super().__init__(panel)
        self._algorithm, self._wrappers = panel.algorithm(), panel.wrappers
        self._context = panel.processing_context
        self._fields = {
            each.name(): each
            for each in guessed_fields(self._algorithm)
            if self._field_combo(each.name()) is not None
        }
        self._has_unit = "VALUE_FIELD" in self._fields and "UNITS" in self._wrappers
        self._names = [*self._fields, *["UNITS"] * self._has_unit]
        self._layers = {name: self._layer_id(name) for name in self._fields}
        self._starts: dict[str, LayerStart] = {}
        self._picks = {name: self._value(name) for name in self._names if self._was_set(name)}
        self._filling = False
        self._connections: list[tuple[Any, Any]] = []
        self._listen()
        # Opened from the history, an empty field was left so on purpose.
        if self._picks.keys().isdisjoint(self._fields):
            self._fill()

    def stop(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._connections.clear()

    def _listen(self) -> None:
        def connect(signal: Any, slot: Any) -> None:
            signal.connect(slot)
            self._connections.append((signal, slot))

        for name in self._names:
            connect(self._wrappers[name].widgetValueHasChanged, partial(self._note_pick, name))
            # Choosing what was guessed changes nothing, but is a pick all the same.
            if isinstance(combo := self._widget(name), QComboBox):
                connect(combo.activated, partial(self._note_pick, name))
        causes = {each.parentLayerParameterName() for each in self._fields.values()}
        causes |= {other for name in self._fields for other in ALTERNATIVES.get(name, ())}
        for name in causes & self._wrappers.keys():
            connect(self._wrappers[name].widgetValueHasChanged, partial(self._fill))

    def _note_pick(self, name: str, *_: Any) -> None:
        # A new layer resets the field before this hears of the layer.
        if self._filling or (name in self._fields and self._layer_id(name) != self._layers[name]):
            return
        self._picks[name] = self._value(name)
        self._fill()

    def _fill(self, *_: Any) -> None:
        self._filling = True
        with optional():
            taken: dict[str, list[str]] = {}
            for name, definition in self._fields.items():
                self._layers[name] = self._layer_id(name)
                of_layer = taken.setdefault(definition.parentLayerParameterName(), [])
                of_layer.append(self._field_for(name, of_layer))
                self._set(name, of_layer[-1] or None)
            if self._has_unit and "UNITS" not in self._picks:
                self._set("UNITS", self._unit())
        self._filling = False

    def _field_for(self, name: str, taken: list[str]) -> str:
        if (start := self._start(name)) is None:
            return ""
        pick = self._picks.get(name)
        if name in self._picks and (pick is None or pick in start.rows.columns):
            return str(pick or "")
        if is_given_otherwise(self._algorithm, name, self._is_alternative):
            return ""
        if name == "HEIGHT_FIELD" and start.has_z and not start.z_is_zero:
            return ""
        picked = [each for other, each in self._picks.items() if other in self._fields]
        return guess_field(self._algorithm.name(), name, start.rows, [*taken, *picked]).name

    def _unit(self) -> int | None:
        start, offered = self._start("VALUE_FIELD"), self._algorithm.parameterDefinition("UNITS")
        if start is None:
            return None
        return unit_option(start.rows, self._value("VALUE_FIELD"), len(offered.options()))

    def _start(self, name: str) -> LayerStart | None:
        layer = self._field_combo(name).layer()
        if layer is None or not layer.isValid():
            return None
        known = self._starts.get(layer.id())
        if known is None or list(known.rows.columns) != layer.fields().names():
            self._starts[layer.id()] = layer_start(layer, layer)
        return self._starts[layer.id()]

    def _was_set(self, name: str) -> bool:
        """QGIS gives a field that is not optional the layer's first."""
        if self._algorithm.parameterDefinition(name).flags() & OPTIONAL:
            return self._value(name) is not None
        return bool(self._widget(name).currentIndex() > 0)

    def _is_alternative(self, name: str) -> bool:
        is_set = name in self._wrappers and self._value(name) is not None
        return is_set and (self._algorithm.name(), name) not in _NO_ALTERNATIVE

    def _set(self, name: str, value: Any) -> None:
        if value != self._value(name):
            self._wrappers[name].setParameterValue(value, self._context)

    def _value(self, name: str) -> Any:
        value = self._wrappers[name].parameterValue()
        return None if value is None or value == NULL or value == "" else value

    def _widget(self, name: str) -> Any:
        return self._wrappers[name].wrappedWidget() if name in self._wrappers else None

    def _field_combo(self, name: str) -> Any:
        """PyQGIS gives it as a plain combo box."""
        widget = self._widget(name)
        is_one = widget is not None and widget.inherits("QgsFieldComboBox")
        return sip.cast(widget, QgsFieldComboBox) if is_one else None

    def _layer_id(self, name: str) -> str:
        layer = self._field_combo(name).layer()
        return "" if layer is None else str(layer.id())
