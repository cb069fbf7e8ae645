"""One run of a method: it checks the settings, and keeps the record."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum
from typing import TYPE_CHECKING, Any, TypedDict, TypeVar, Union

import numpy as np

from ...formats.coordinates import Frame, as_wkt, choose_frame, labelled_frame
from ...formats.datums import DatumTransformation
from ...formats.provenance import Record, Setting
from ...i18n import tr
from ...numerics.errors import (
    InputError,
    Warn,
    as_number,
    both_set,
    needs,
    not_one_of,
    python_warning,
    require_finite,
)
from ...numerics.progress import Progress, portion, silent
from ...reports.listener import Listener
from ...reports.page import Story
from ..data.tables import one_lacks_a_crs

if TYPE_CHECKING:
    from typing_extensions import Unpack as Unpack
else:
    Unpack = list  # annotations are never evaluated, and Python has Unpack only from 3.11

Choice = Union[str, int]  # an option's name, or its number in the algorithm
Option = TypeVar("Option", bound=IntEnum)


class Options(TypedDict, total=False):
    """The keywords that every method takes. `lodeline.api` documents them."""

    working_crs: str
    memory_gb: float | None
    transformations: Sequence[DatumTransformation]
    progress: Progress
    warn: Warn
    listener: Listener | None


class Run:
    def __init__(
        self,
        method: str,
        *,
        working_crs: str = "",
        memory_gb: float | None = None,
        transformations: Sequence[DatumTransformation] = (),
        progress: Progress = silent,
        warn: Warn = python_warning,
        listener: Listener | None = None,
    ) -> None:
        """`method` is the algorithm's id."""
        require_finite(tr("The memory limit"), memory_gb, positive=True)
        self.method, self.memory_gb = method, memory_gb
        self.listener = listener or Listener()
        self.settings: dict[str, Setting] = {}
        self._working_crs, self._transformations = str(working_crs or ""), tuple(transformations)
        self._progress, self._warn, self._done = progress, warn, 0.0
        self._facts: list[tuple[str, str]] = []
        self._warnings: list[str] = []

    def record(self) -> Record:
        return Record(self.method, dict(self.settings), tuple(self._facts), tuple(self._warnings))

    def story(self, title: str, unit: str, label: str = "") -> Story:
        return Story(title, label, unit, self._facts, self._warnings)

    def progress(self, fraction: float) -> None:
        """It never goes back, so 0 only gives the caller a chance to cancel."""
        self._done = max(self._done, fraction)
        self._progress(self._done)

    def pulse(self, _: float = 0.0) -> None:
        self.progress(0)

    def step(self, start: float, end: float, text: str = "") -> Progress:
        if text:
            self.listener.stage(text)
        self.progress(start)
        return portion(self.progress, start, end)

    def warn(self, message: str) -> None:
        self._warnings.append(message)
        self._warn(message)

    def tell(self, label: str, value: str) -> None:
        """A fact for the log and the report."""
        self._facts.append((label, value))
        self.listener.fact(label, value)

    def label(self, name: str) -> str:
        return self.listener.label(name)

    def number(self, name: str, value: Any, least: float | None = None) -> float | None:
        """A setting that may be left empty, checked."""
        number = None if value is None else as_number(self.label(name), value)
        if number is not None and least is not None and number < least:
            raise InputError(
                tr(
                    "“{name}” is {value:g}. Give {least:g} or more.",
                    name=self.label(name),
                    value=number,
                    least=least,
                )
            )
        return number

    def positive(self, name: str, value: Any) -> float | None:
        number = self.number(name, value)
        require_finite(f"“{self.label(name)}”", number, positive=True)
        return number

    def whole(self, name: str, value: Any, least: int, most: int) -> int | None:
        number = self.number(name, value)
        if number is not None and (number % 1 or not least <= number <= most):
            raise InputError(
                tr(
                    "“{name}” is {value:g}. Give a whole number from {least:,} to {most:,}.",
                    name=self.label(name),
                    value=number,
                    least=least,
                    most=most,
                )
            )
        return None if number is None else int(number)

    def setting(self, name: str, given: Any, chosen: float | None = None) -> float:
        """As given, or else as chosen. It goes in the record."""
        value = as_number(self.label(name), chosen if given is None else given)
        self.settings[name] = value
        self.tell(self.label(name), f"{value:g}{origin(given)}")
        return value

    def choice(self, name: str, options: type[Option], value: Choice) -> Option:
        try:
            return options[value.upper()] if isinstance(value, str) else options(value)
        except (KeyError, ValueError):
            raise not_one_of(
                self.label(name), value, [option.name.lower() for option in options]
            ) from None

    def option(self, name: str, options: type[Option], value: Choice) -> Option:
        """A choice that goes in the record."""
        chosen = self.choice(name, options, value)
        self.settings[name] = int(chosen)
        self.tell(self.label(name), self.listener.option(name, chosen))
        return chosen

    def switch(self, name: str, value: bool) -> bool:
        self.settings[name] = bool(value)
        self.tell(self.label(name), tr("yes") if value else tr("no"))
        return bool(value)

    def refuse_both(self, **pair: Any) -> None:
        if all(value is not None for value in pair.values()):
            raise both_set(*map(self.label, pair))

    def refuse_alone(self, **pair: Any) -> None:
        """The first, a number, needs the second."""
        number, needed = pair.values()
        if number and needed is None:
            raise needs(*map(self.label, pair))

    def adopt(self, frame: Frame) -> Frame:
        """With the changes of datum that the caller chose."""
        return replace(frame, transformations=self._transformations)

    def frame_for(self, x: np.ndarray, y: np.ndarray, crs: str) -> Frame:
        """Where to work on places in `crs`."""
        frame = choose_frame(x, y, as_wkt(crs), self._working_crs, self.warn)
        name, own = frame.name or tr("none"), labelled_frame(crs).authority
        if own and not self._working_crs and own != frame.authority:
            name = tr(
                "{crs}, projected from {own} to keep distances true", crs=name, own=":".join(own)
            )
        self.tell(tr("CRS"), name)
        return self.adopt(frame)

    def compare_crs(self, layer: str, crs: str, frame: Frame) -> None:
        if bool(crs) != bool(frame.wkt):
            self.warn(one_lacks_a_crs(layer))


def origin(given: Any) -> str:
    """To follow a value in the log."""
    return " " + tr("(chosen)") if given is None else ""


def covers_nothing(label: str) -> InputError:
    return InputError(
        tr("“{name}” covers none of the survey. Check its place and its CRS.", name=label)
    )
