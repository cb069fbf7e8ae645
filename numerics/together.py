"""Do two different things at once."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from .parallel import each

Main = TypeVar("Main")
Aside = TypeVar("Aside")


def together(main: Callable[[], Main], aside: Callable[[], Aside]) -> tuple[Main, Aside]:
    """`main` runs in the calling thread, so it alone may report progress or use QGIS."""
    tasks: list[Callable[[], Any]] = [main, aside]
    first, second = each(lambda task: task(), tasks)
    return first, second
