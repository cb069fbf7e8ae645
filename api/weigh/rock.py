"""From an excess mass to the rock that makes it."""

from __future__ import annotations

from ...i18n import tr
from ...numerics.errors import InputError, Warn
from ...numerics.locating.excess_mass import total_mass


def rock_of(excess: float, contrast: float, host: float, warn: Warn) -> tuple[float, float]:
    """Its total mass and its volume."""
    if contrast * excess < 0:
        contrast = -contrast
        warn(
            tr(
                "The mass has the other sign, so the contrast is taken as {contrast:+g} kg/m³.",
                contrast=contrast,
            )
        )
    if host + contrast < 0:
        raise InputError(
            tr("That contrast would make the body's density negative. Check both densities.")
        )
    return total_mass(excess, contrast, host), excess / contrast
