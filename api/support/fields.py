"""Notice values that are not the field that a method needs."""

from __future__ import annotations

from ...i18n import tr
from ...numerics.errors import InputError
from ..data import units
from ..data.stations import Stations
from .run import Run


def require_magnetic(stations: Stations) -> None:
    """Values with no unit pass."""
    if stations.kind == units.GRAVITY or units.is_not_a_field(stations.unit):
        raise InputError(
            tr(
                "The values are in {unit}, and this needs a total-field anomaly. Choose other "
                "values, or set their unit.",
                unit=units.shown(stations.unit),
            )
        )


def warn_if_no_field(unit: str, run: Run) -> None:
    """Such as a DEM or a tilt. A field's derivative is itself a potential field."""
    if units.is_angle_or_length(unit):
        run.warn(
            tr(
                "The values are in {unit}, so they are no gravity or magnetic field, and the "
                "result means nothing. Choose the field's own grid.",
                unit=unit,
            )
        )
