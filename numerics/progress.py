"""Progress callbacks: they take the fraction done, and cancel by raising `Cancelled`."""

from __future__ import annotations

from collections.abc import Callable

Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """The callback for callers who do not watch."""


def portion(progress: Progress, start: float, end: float) -> Progress:
    """The callback for a step that takes the stretch from `start` to `end` of a job."""
    return lambda fraction: progress(start + (end - start) * min(fraction, 1.0))
