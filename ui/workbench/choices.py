"""The workbench's choices, as an entry of the project file."""

from __future__ import annotations

import json
import math
from typing import Any

from qgis.core import QgsProject

_ENTRY = ("lodeline", "workbench")


class Choices:
    """What was stored. Anything absent or of another type, as from another version, is left out."""

    def __init__(self, stored: object = None) -> None:
        self._stored = stored if isinstance(stored, dict) else {}

    def part(self, name: str) -> Choices:
        return Choices(self._stored.get(name))

    def text(self, name: str) -> str:
        value = self._stored.get(name)
        return value if isinstance(value, str) else ""

    def number(self, name: str) -> float | None:
        value = self._stored.get(name)
        return value if isinstance(value, float) and math.isfinite(value) else None

    def number_within(self, name: str, low: float, high: float, usual: float) -> float:
        value = self.number(name)
        return value if value is not None and low <= value <= high else usual

    def switch(self, name: str, usual: bool) -> bool:
        value = self._stored.get(name)
        return value if isinstance(value, bool) else usual


def read_choices() -> Choices:
    text, _ = QgsProject.instance().readEntry(*_ENTRY)
    try:
        return Choices(json.loads(text, parse_int=float))
    except ValueError:
        return Choices()


def write_choices(choices: dict[str, Any]) -> None:
    QgsProject.instance().writeEntry(*_ENTRY, json.dumps(choices))
