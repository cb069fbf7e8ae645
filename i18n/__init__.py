"""Translation of visible text, without importing Qt.

The plugin installs Qt's translator here when it loads. Anywhere else the text stays English.
"""

from __future__ import annotations

from collections.abc import Callable
from string import Formatter
from typing import Any

CONTEXT = "Lodeline"

_translate: Callable[[str], str] = str
_thousands = ","


def use_translator(translate: Callable[[str], str], thousands: str = ",") -> None:
    global _translate, _thousands
    _translate, _thousands = translate, thousands


def grouped(value: Any, spec: str = ",.0f") -> str:
    """As `format` gives it, but "1,500" would be read as one and a half in many languages."""
    return format(value, spec).replace(",", _thousands) if "," in spec else format(value, spec)


class _Filler(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return grouped(value, format_spec)


def translated(text: str) -> str:
    """For text that is catalogued from a model's file, or from an algorithm's `TAGS`."""
    return _translate(text) if text else text


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its {placeholders}. Pass a literal, so it can be catalogued."""
    return _Filler().vformat(_translate(text), (), values)
