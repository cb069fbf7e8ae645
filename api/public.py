"""How a name joins `lodeline.api`, and is loaded when it is first used."""

from __future__ import annotations

import importlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeVar

Item = TypeVar("Item")

_IMPORT = re.compile(r"^ +from (\.+)([\w.]+) import (?:\(\s*)?(\*|\w+)", re.MULTILINE)
_MARKED = re.compile(r"\n@public\n(?:.*\n)*?(?:def|class) (\w+)")


def public(item: Item) -> Item:
    """List a function or a class in its module's `__all__`, and so in the API and its reference."""
    names = vars(sys.modules[item.__module__]).setdefault("__all__", [])
    names.append(item.__name__)  # type: ignore[attr-defined]
    return item


class Catalogue:
    """Where each name of the API lives.

    To import every method takes longer than most runs do. So the names are read from the source:
    the package's imports for the type checker, and what their modules mark `@public`.
    """

    def __init__(self, namespace: dict[str, Any]) -> None:
        """`namespace` is the package's own."""
        self._namespace, self._package = namespace, namespace["__name__"]
        self._homes = dict(_homes(Path(namespace["__file__"])))

    def names(self) -> list[str]:
        return sorted(self._homes)

    def listing(self) -> list[str]:
        return sorted({*self._namespace, *self._homes})

    def load(self, name: str) -> Any:
        if name not in self._homes:
            raise AttributeError(f"module {self._package!r} has no attribute {name!r}")
        item = getattr(importlib.import_module(self._homes[name], self._package), name)
        self._namespace[name] = item
        return item


def _homes(package: Path) -> Iterator[tuple[str, str]]:
    """Each name, with its module as a relative import would give it."""
    for dots, module, name in _IMPORT.findall(package.read_text(encoding="utf-8")):
        if name != "*":
            yield name, dots + module
            continue
        source = package.parents[len(dots) - 1].joinpath(*module.split(".")).with_suffix(".py")
        for marked in _MARKED.findall(source.read_text(encoding="utf-8")):
            yield marked, dots + module
