"""Parameters that the transforms and separations share."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
)

from ...i18n import tr
from .kinds import (
    grid_output,
    number,
    text,
)
from .surveys import (
    input_grid,
    memory_limit,
    units,
    working_crs,
)


def level_grid(own: list[Any], optional: bool = False) -> list[Any]:
    """The input of a filter, around the filter's own parameters."""
    help_text = tr("A level gravity or magnetic grid, in any CRS. Holes stay holes.")
    return [
        *input_grid(help_text, optional),
        *own,
        units(advanced=True),
        memory_limit(),
        working_crs(),
    ]


def regional_and_residual(by_default: bool) -> list[Any]:
    return [
        grid_output("REGIONAL", tr("Regional"), True, by_default),
        grid_output("RESIDUAL", tr("Residual"), True, by_default),
    ]


def date(label: str) -> Any:
    return text(
        "DATE", label, tr("As YYYY-MM-DD or a decimal year, from 1900 to 2030, for IGRF-14.")
    )


def magnetic_directions() -> list[Any]:
    down, around = tr("Positive down."), tr("Clockwise from true north.")
    remanent = tr("Of the whole magnetisation, if it has remanence. Empty means the main field's.")
    return [
        number("INCLINATION", tr("Inclination of the main field (°)"), down),
        number("DECLINATION", tr("Declination of the main field (°)"), around),
        date(tr("Or the date of the survey")),
        number(
            "MAG_INCLINATION", tr("Inclination of the magnetisation (°)"), remanent, advanced=True
        ),
        number(
            "MAG_DECLINATION", tr("Declination of the magnetisation (°)"), remanent, advanced=True
        ),
    ]


def most_gain() -> Any:
    help_text = tr("A fixed limit, such as 5. Empty means one that follows the noise.")
    return number(
        "MAX_GAIN", tr("Greatest gain at low latitude"), help_text, advanced=True, least=1
    )


def spectral_break() -> Any:
    help_text = tr(
        "Longer wavelengths are mostly regional. Empty means where the fitted lines cross."
    )
    return number("BREAK_WAVELENGTH", tr("Wavelength of the break (m)"), help_text, least=0)


def spectral_numbers() -> list[Any]:
    return [
        QgsProcessingOutputNumber("DEEP_DEPTH", tr("Depth of the deep sources (m)")),
        QgsProcessingOutputNumber("SHALLOW_DEPTH", tr("Depth of the shallow sources (m)")),
        QgsProcessingOutputNumber("BREAK_USED", tr("Wavelength of the break used (m)")),
    ]
