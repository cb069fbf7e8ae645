"""An algorithm's parameters as they were given, and its log and progress bar."""

from __future__ import annotations

from enum import IntEnum
from typing import Any

from qgis.core import NULL, QgsProperty

from ..numerics.errors import Cancelled, as_number, both_set
from ..numerics.progress import Progress, portion
from ..reports.listener import Listener
from ..version import VERSION
from .crs import wkt_of
from .inputs.empty_fields import fill_empty_fields

_LEAST_MOVE = 0.1  # percent; QGIS redraws its bar at every call


class Dialog(Listener):
    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> None:
        self.algorithm, self.parameters = algorithm, dict(parameters)
        self.context, self.feedback = context, feedback
        self._log = [f"Lodeline {VERSION}, {algorithm.displayName()}"]
        self._percent = -1.0
        fill_empty_fields(self)

    def progress(self, fraction: float) -> None:
        if 100 * fraction >= self._percent + _LEAST_MOVE or fraction >= 1:
            self._percent = 100 * fraction
            self.feedback.setProgress(self._percent)
        if self.feedback.isCanceled():
            raise Cancelled

    def step(self, start: float, end: float, text: str = "") -> Progress:
        if text:
            self.stage(text)
        self.progress(start)
        return portion(self.progress, start, end)

    def warn(self, message: str) -> None:
        self.feedback.pushWarning(message)

    def stage(self, text: str) -> None:
        self.feedback.setProgressText(text)

    def fact(self, label: str, value: str) -> None:
        self._log.append(f"{label}: {value}")
        self.feedback.pushInfo(self._log[-1])

    def abstract(self) -> str:
        """What was done, for the description of each output."""
        return "\n".join(self._log)

    def definition(self, name: str) -> Any:
        return self.algorithm.parameterDefinition(name.upper())

    def offers(self, name: str) -> bool:
        return self.definition(name) is not None

    def label(self, name: str) -> str:
        """What the API calls "grid" is the input, unless the algorithm has a GRID as well."""
        definition = self.definition(name) or (name == "grid" and self.definition("INPUT"))
        return str(definition.description()) if definition else name

    def option(self, name: str, chosen: IntEnum) -> str:
        return str(self.definition(name).options()[chosen])

    def read(self, kind: str, name: str, *more: Any) -> Any:
        """The value that QGIS's `parameterAs<kind>` gives."""
        reader = getattr(self.algorithm, f"parameterAs{kind}")
        return reader(self.parameters, name, self.context, *more)

    def value(self, name: str) -> Any:
        """As it was given, with any expression evaluated. None if it was left empty."""
        value = self.parameters.get(name) if self.offers(name) else None
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        # The batch dialog wraps even an output that was left empty.
        sink = getattr(value, "sink", None)
        if sink is not None and not sink.value(self.context.expressionContext())[0]:
            return None
        return None if value is None or value == NULL or value == "" else value

    def given(self, name: str) -> bool:
        return self.value(name) is not None

    def text(self, name: str) -> str:
        return str(self.read("String", name)).strip() if self.given(name) else ""

    def number(self, name: str) -> float | None:
        """QGIS would read "1,5" as 0."""
        return as_number(self.label(name), self.value(name)) if self.given(name) else None

    def choice(self, name: str) -> int | None:
        return int(self.read("Enum", name)) if self.given(name) else None

    def crs(self, name: str) -> str:
        return wkt_of(self.read("Crs", name)) if self.given(name) else ""

    def refuse_both(self, first: str, second: str) -> None:
        if self.given(first) and self.given(second):
            raise both_set(self.label(first), self.label(second))
