"""Translation of visible text, without importing Qt.

The plugin installs Qt's translator here when it loads. Anywhere else the text stays English.
"""

from __future__ import annotations

from collections.abc import Callable

CONTEXT = "Lodeline"

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def translated(text: str) -> str:
    """For text that is catalogued from a model's file."""
    return _translate(text) if text else text


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its {placeholders}. Pass a literal, so it can be catalogued."""
    return _translate(text).format(**values)
