"""One run of an algorithm: its parameters, its progress bar and its log."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from qgis.core import NULL, QgsProperty

from ..i18n import tr
from ..numerics.errors import Cancelled, InputError, require_finite
from ..numerics.progress import Progress, portion
from ..reports.page import Page, Story
from .crs import wkt_of as wkt_of
from .parameters import UNITS

if TYPE_CHECKING:
    from .outputs.delivery import Delivery


class Job:
    outputs: Delivery

    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback = feedback
        self.warnings: list[str] = []
        self.facts: list[tuple[str, str]] = []
        self.settings: dict[str, str] = {}  # for the outputs' metadata
        self.numbers: dict[str, Any] = {}  # the outputs that are not files
        self.sections: list[Callable[[Page], None]] = []  # to add to the report
        self._percent = -1.0

    def progress(self, fraction: float) -> None:
        if self.feedback.isCanceled():
            raise Cancelled
        if 100 * fraction >= self._percent + 0.1 or fraction >= 1:
            self._percent = 100 * fraction
            self.feedback.setProgress(self._percent)

    def step(self, start: float, end: float, text: str = "") -> Progress:
        if text:
            self.feedback.setProgressText(text)
        self.progress(start)
        return portion(self.progress, start, end)

    def warn(self, message: str) -> None:
        self.warnings.append(message)
        self.feedback.pushWarning(message)

    def tell(self, label: str, value: str) -> None:
        """A fact for the log and the report."""
        self.facts.append((label, value))
        self.feedback.pushInfo(f"{label}: {value}")

    def read(self, kind: str, name: str, *more: Any) -> Any:
        """The value that QGIS's `parameterAs<kind>` gives."""
        return getattr(self.algorithm, f"parameterAs{kind}")(
            self.parameters, name, self.context, *more
        )

    def label(self, name: str) -> str:
        return str(self.algorithm.parameterDefinition(name).description())

    def value(self, name: str) -> Any:
        """As it was given, with any expression evaluated. None if it was left empty."""
        value = self.parameters.get(name) if self.algorithm.parameterDefinition(name) else None
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return None if value is None or value == NULL or value == "" else value

    def given(self, name: str) -> bool:
        return self.value(name) is not None

    def text(self, name: str) -> str:
        return str(self.read("String", name)).strip() if self.given(name) else ""

    def number(self, name: str) -> float | None:
        """QGIS would read "1,5" as 0."""
        if not self.given(name):
            return None
        try:
            number = float(self.value(name))
        except (TypeError, ValueError):
            raise InputError(
                tr(
                    "“{name}” is “{value}”. Give a number, with a point for decimals.",
                    name=self.label(name),
                    value=self.value(name),
                )
            ) from None
        require_finite(f"“{self.label(name)}”", number)
        return number

    def positive(self, name: str) -> float | None:
        require_finite(f"“{self.label(name)}”", self.number(name), positive=True)
        return self.number(name)

    def setting(self, name: str, chosen: float | None = None) -> float:
        """As given, or else `chosen`, or else the default. It goes in the log and the outputs."""
        value = self.number(name)
        if value is None:
            value = self.read("Double", name) if chosen is None else chosen
        self.settings[name] = repr(float(value))
        self.tell(self.label(name), f"{value:g}{'' if chosen is None else self.origin(name)}")
        return float(value)

    def option(self, name: str) -> int:
        """An enum's value, which goes in the log and the outputs."""
        value = int(self.read("Enum", name))
        self.settings[name] = str(value)
        self.tell(self.label(name), self.algorithm.parameterDefinition(name).options()[value])
        return value

    def switch(self, name: str) -> bool:
        value = bool(self.read("Bool", name))
        self.settings[name] = str(value).lower()
        self.tell(self.label(name), tr("yes") if value else tr("no"))
        return value

    def unit(self) -> str:
        choice = self.choice("UNITS")
        return "" if choice is None else UNITS[choice]

    def story(self, title: str, unit: str, label: str = "") -> Story:
        return Story(title, label, unit, self.facts, self.warnings)

    def crs(self, name: str) -> str:
        return wkt_of(self.read("Crs", name)) if self.given(name) else ""

    def memory_limit(self) -> float | None:
        """In gigabytes."""
        require_finite(tr("The memory limit"), limit := self.number("MEMORY_LIMIT"), positive=True)
        return limit

    def origin(self, name: str) -> str:
        """To follow a value in the log."""
        return "" if self.given(name) else " " + tr("(chosen)")

    def choice(self, name: str) -> int | None:
        return int(self.read("Enum", name)) if self.given(name) else None

    def refuse_both(self, first: str, second: str) -> None:
        if self.given(first) and self.given(second):
            raise InputError(
                tr(
                    "“{first}” and “{second}” are both set. Clear one of them.",
                    first=self.label(first),
                    second=self.label(second),
                )
            )

    def refuse_alone(self, name: str, needs: str) -> None:
        if self.number(name) and not self.given(needs):
            raise InputError(
                tr(
                    "“{name}” needs “{needs}”. Set that too, or clear it.",
                    name=self.label(name),
                    needs=self.label(needs),
                )
            )
