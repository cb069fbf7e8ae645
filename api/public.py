"""How a name joins `lodeline.api`."""

from __future__ import annotations

import sys
from types import ModuleType
from typing import TypeVar

Item = TypeVar("Item")


def public(item: Item) -> Item:
    """List a function or a class in its module's `__all__`, and so in the API and its reference."""
    names = vars(sys.modules[item.__module__]).setdefault("__all__", [])
    names.append(item.__name__)  # type: ignore[attr-defined]
    return item


def exported(namespace: dict[str, object]) -> list[str]:
    """The names in the API's own namespace, less its modules and this function."""
    return sorted(
        name
        for name, item in namespace.items()
        if not name.startswith("_") and not isinstance(item, ModuleType) and item is not exported
    )
