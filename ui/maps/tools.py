"""Everything that Lodeline adds to the map, as one piece that installs and removes itself."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ...algorithms.outputs.look import Look
from ...i18n import tr
from ..icons import icon_path
from ..optional import optional
from .arranging import Arranger
from .colours import is_linear, ramp_of
from .compat import RASTER_LAYER
from .dressing import Dresser, has_cells
from .smoothing import is_smooth
from .sun import sun_of

if TYPE_CHECKING:
    from .commands import MapCommands


class MapTools:
    """`menu` acts on the active layer. It is in each raster's context menu."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._installed = ExitStack()
        self._commands: MapCommands | None = None
        self._ticked: dict[Any, Callable[[Any], bool]] = {}
        self.menu = QMenu(tr("Lodeline map"), iface.mainWindow())
        self._installed.callback(sip.delete, self.menu)

    def install(self) -> None:
        self._installed.callback(Dresser().remove)
        self._installed.callback(Arranger(self._iface).remove)
        self._fill_menu()
        entry = self.menu.menuAction()
        self._iface.addCustomActionForLayerType(entry, "", RASTER_LAYER, True)
        self._installed.callback(self._iface.removeCustomActionForLayerType, entry)

    def remove(self) -> None:
        self._installed.close()

    @property
    def commands(self) -> MapCommands:
        """Made when first needed, since they import NumPy."""
        if self._commands is None:
            from .commands import MapCommands

            self._commands = MapCommands(self._iface)
            self._installed.callback(self._commands.shut_down)
        return self._commands

    def _fill_menu(self) -> None:
        self.menu.setIcon(QIcon(icon_path("lodeline")))
        self._hint = self.menu.addAction(tr("Choose a grid in the Layers panel"))
        self._add(tr("Colour, smooth and shade"), lambda do, layer, _: do.present(layer))
        self.menu.addSeparator()
        for look, name in _ramp_names().items():
            self._add_ramp(look, name)
        self.menu.addSeparator()
        self._add(
            tr("Equalise the colours"),
            lambda do, layer, on: do.recolour(layer, linear=not on),
            lambda layer: ramp_of(layer) is not None and not is_linear(layer),
        )
        self._add(tr("Set the colour bar's unit…"), lambda do, layer, _: do.ask_for_unit(layer))
        self._add(tr("Smooth"), lambda do, layer, on: do.smooth(layer, on), is_smooth)
        self._add(
            tr("Sun shading"),
            lambda do, layer, on: do.shade(layer, on),
            lambda layer: sun_of(layer).shines,
        )
        self._add(tr("Move the sun…"), lambda do, layer, _: do.move_sun(layer))
        self.menu.addSeparator()
        self._add(tr("Add contours"), lambda do, layer, _: do.add_contours(layer))
        self._add(tr("Shading as a separate layer"), lambda do, layer, _: do.add_hillshade(layer))
        self._add(tr("Make a map sheet…"), lambda do, layer, _: do.open_sheet(layer))
        self.menu.aboutToShow.connect(self._show_state)

    def _add_ramp(self, look: Look, name: str) -> None:
        self._add(
            name,
            lambda do, layer, _: do.recolour(layer, look),
            lambda layer: ramp_of(layer) is look,
        )

    def _add(
        self,
        text: str,
        act: Callable[[MapCommands, Any, bool], None],
        is_ticked: Callable[[Any], bool] | None = None,
    ) -> None:
        action = self.menu.addAction(text)
        action.triggered.connect(partial(self._act, act))
        if is_ticked is not None:
            action.setCheckable(True)
            self._ticked[action] = is_ticked

    def _act(self, act: Callable[[MapCommands, Any, bool], None], ticked: bool = False) -> None:
        with optional(self._iface):
            if has_cells(layer := self._iface.activeLayer()):
                act(self.commands, layer, ticked)
                QgsProject.instance().setDirty(True)

    def _show_state(self) -> None:
        is_grid = has_cells(layer := self._iface.activeLayer())
        for action in self.menu.actions():
            action.setEnabled(is_grid)
        self._hint.setVisible(not is_grid)
        for action, is_ticked in self._ticked.items():
            action.setChecked(is_grid and is_ticked(layer))


def _ramp_names() -> dict[Look, str]:
    return {
        Look.ANOMALY: tr("Rainbow"),
        Look.UNIFORM: tr("Viridis (perceptually uniform)"),
        Look.DIVERGING: tr("Blue to red (for residuals)"),
        Look.TERRAIN: tr("Terrain (for a DEM)"),
        Look.GREY: tr("Grey"),
    }
