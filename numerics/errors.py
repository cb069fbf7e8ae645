"""How a job stops on purpose, and how it warns."""

from __future__ import annotations

import inspect
import math
import warnings
from collections.abc import Callable, Iterable
from typing import Any

from ..i18n import tr

Warn = Callable[[str], None]
_PACKAGE = __name__.partition(".")[0]


class InputError(ValueError):
    """The input cannot be used. The message names the cause and the cure."""


class Cancelled(Exception):
    """Raised by a progress callback to stop the work."""


def python_warning(message: str) -> None:
    """Shown at the caller's own line, however deep in Lodeline it arose."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == _PACKAGE:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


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


def as_number(label: str, value: Any) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError):
        raise InputError(
            tr(
                "“{name}” is “{value}”. Give a number, with a point for decimals.",
                name=label,
                value=value,
            )
        ) from None
    require_finite(f"“{label}”", number)
    return number


def both_set(first: str, second: str) -> InputError:
    return InputError(
        tr("“{first}” and “{second}” are both set. Clear one of them.", first=first, second=second)
    )


def needs(name: str, other: str) -> InputError:
    return InputError(
        tr("“{name}” needs “{needs}”. Set that too, or clear it.", name=name, needs=other)
    )


def not_one_of(name: str, value: object, choices: Iterable[str]) -> InputError:
    return InputError(
        tr(
            "“{name}” is “{value}”. Give one of: {choices}.",
            name=name,
            value=value,
            choices=", ".join(choices),
        )
    )
