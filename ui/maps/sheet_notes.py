"""The words on a map sheet: its coordinates, its colours, and how the grid was made."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsUnitTypes
from qgis.PyQt.QtCore import QDate, Qt

from ...algorithms.compat import ADVANCED
from ...api import Record
from ...api.support.lost_mass import INPUT
from ...i18n import tr
from ...version import VERSION
from ..keeping.marks import file_of
from .colours import is_linear, ramp_of
from .sampling import described
from .sun import sun_of

_MOST_STEPS, _MOST_SETTINGS = 6, 4  # that the foot of the sheet has room for


def map_notes(layer: Any, crs: Any) -> list[str]:
    lines = [_crs_note(crs), _cell_note(layer)]
    if ramp_of(layer) is not None:
        linear, equalised = tr("Colours: linear."), tr("Colours: histogram-equalised.")
        lines.append(linear if is_linear(layer) else equalised)
    if (sun := sun_of(layer)).shines and sun.slope:
        lines.append(
            tr(
                "Sun at azimuth {azimuth:.0f}°, elevation {elevation:.0f}°.",
                azimuth=sun.azimuth,
                elevation=sun.elevation,
            )
        )
    return [*lines, f"Lodeline {VERSION}, {QDate.currentDate().toString(Qt.DateFormat.ISODate)}"]


def history_notes(layer: Any) -> list[str]:
    grid = described(layer)
    if grid is None or not grid.steps:
        file = file_of(layer)
        name = file.name if file else layer.name()
        return [tr("From {file}, which does not record how it was made.", file=name)]
    lines = [f"{number}. {_step_note(step)}" for number, step in enumerate(grid.steps, 1)]
    if len(lines) > _MOST_STEPS:
        lines[1 : 2 - _MOST_STEPS] = ["…"]
    return [tr("How the grid was made"), *lines]


def _crs_note(crs: Any) -> str:
    if not crs.isValid():
        return tr("No coordinate reference system.")
    name = crs.description() if crs.authid() else crs.toProj()
    return f"{name} ({crs.authid()})" if crs.authid() else name


def _cell_note(layer: Any) -> str:
    unit = QgsUnitTypes.toAbbreviatedString(layer.crs().mapUnits()) if layer.crs().isValid() else ""
    size = f"{layer.rasterUnitsPerPixelX():.4g} × {layer.rasterUnitsPerPixelY():.4g} {unit}"
    return tr("Cells of {size}.", size=size.strip())


def _step_note(step: Record) -> str:
    """With the settings that its dialog shows first."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"lodeline:{step.method}")
    if algorithm is None:
        return step.method
    recorded = step.settings.keys() - {INPUT}
    shown = [each for each in algorithm.parameterDefinitions() if each.name().lower() in recorded]
    shown.sort(key=lambda each: bool(each.flags() & ADVANCED))
    settings = [_setting_note(each, step.settings[each.name().lower()]) for each in shown]
    listed = "; ".join(settings[:_MOST_SETTINGS])
    return f"{algorithm.displayName()}. {listed}" if listed else str(algorithm.displayName())


def _setting_note(parameter: Any, value: Any) -> str:
    if isinstance(value, bool):
        value = tr("yes") if value else tr("no")
    elif isinstance(value, float):
        value = f"{value:.6g}"
    elif parameter.type() == "enum" and value in range(len(parameter.options())):
        value = parameter.options()[value]
    elif parameter.type() == "enum":
        value = str(value).replace("_", " ")
    return f"{parameter.description()}: {value}"
