"""How a job stops on purpose, and how it warns."""

from __future__ import annotations

import math
import warnings
from collections.abc import Callable

from ..i18n import tr

Warn = Callable[[str], None]


class InputError(ValueError):
    """The input cannot be used. The message names the cause and the cure."""


class Cancelled(Exception):
    """Raised by a progress callback to stop the work."""


def python_warning(message: str) -> None:
    warnings.warn(message, stacklevel=2)


def require_finite(
    name: str, value: float | None, positive: bool = False, negative: bool = True
) -> None:
    """Check a setting that may be left empty."""
    if value is None:
        return
    if not math.isfinite(value) or abs(value) > 1e15:
        raise InputError(tr("{name} is {value}. Give an ordinary number.", name=name, value=value))
    if value < 0 and not negative:
        raise InputError(tr("{name} is negative. Give zero or more, or leave it empty.", name=name))
    if positive and value <= 0:
        raise InputError(
            tr(
                "{name} is {value:g}. Give a number above zero, or leave it empty.",
                name=name,
                value=value,
            )
        )
