"""Notice a grid that is no potential field."""

from __future__ import annotations

from ...formats.stated_units import METRES_IN, known_unit
from ...i18n import tr
from .run import Run


def warn_if_no_field(unit: str, run: Run) -> None:
    """Such as a DEM or a tilt. A field's derivative is itself a potential field."""
    if unit == "°" or known_unit(unit) in METRES_IN:
        run.warn(
            tr(
                "The values are in {unit}, so they are no gravity or magnetic field, and the "
                "result means nothing. Choose the field's own grid.",
                unit=unit,
            )
        )
