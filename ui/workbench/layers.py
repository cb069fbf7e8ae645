"""Choosing layers, and keeping work safe from their removal."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsProviderRegistry, QgsRasterLayer
from qgis.gui import QgsMapLayerComboBox, QgsRasterBandComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QWidget

from ...algorithms.crs import chosen_transformations
from ...algorithms.inputs.grids import grid_of, stored_band
from ...api import DatumTransformation, Grid
from ...i18n import tr
from ..compat import RASTERS
from ..keeping.marks import is_moving
from .choices import Choices


def private_copy(layer: Any) -> Any:
    """For another thread to read. The project may delete its own at any moment."""
    copy = layer.clone()
    if isinstance(layer, QgsRasterLayer) and layer.isValid() and copy.isValid():
        # A clone has the file's own nodata, and not what the user set.
        own, provider = layer.dataProvider(), copy.dataProvider()
        for band in range(1, layer.bandCount() + 1):
            provider.setUseSourceNoDataValue(band, own.useSourceNoDataValue(band))
            provider.setUserNoDataValue(band, own.userNoDataValues(band))
    return copy


def datums() -> list[DatumTransformation]:
    """The project's changes of datum."""
    chosen = chosen_transformations(QgsProject.instance().transformContext())
    return [DatumTransformation(*each) for each in chosen]


def narrow(combo: QComboBox) -> QComboBox:
    """Or a long name would widen the whole dock."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    return combo


class GridChooser(QWidget):
    """A raster file of the project, and its band if it has several."""

    changed = pyqtSignal()
    picked = pyqtSignal()  # by the user

    def __init__(self, suits: Callable[[Any], int] | None = None, empty: str = "") -> None:
        """Until a choice is made or held, it is the layer that `suits` rates highest, above 0.

        With `empty`, none may be chosen, and that is its name.
        """
        super().__init__()
        self.layers, self._bands = narrow(QgsMapLayerComboBox()), narrow(QgsRasterBandComboBox())
        self.layers.setFilters(RASTERS)
        providers = QgsProviderRegistry.instance().providerList()
        self.layers.setExcludedProviders([name for name in providers if name != "gdal"])
        if empty:
            self.layers.setAllowEmptyLayer(True, empty)
            self.layers.setCurrentIndex(0)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.layers, 2)
        row.addWidget(self._bands, 1)
        self._watched: Any = None
        self.is_gone = False  # whether the last restored choice was not to be had
        self._read_as: object = None
        self._suits = suits
        self._ratings: dict[str, int] = {}  # by layer id, since each takes a read of a header
        self._leader: GridChooser | None = None
        self._is_held = False
        self._is_listing = False  # while the list changes, Qt chooses whatever is next to hand
        self._bands.hide()
        self._reconsider()
        listed = self.layers.model()
        for signal in (listed.rowsAboutToBeInserted, listed.rowsAboutToBeRemoved):
            signal.connect(self._begin_listing)
        for signal in (listed.rowsInserted, listed.rowsRemoved):
            signal.connect(self._reconsider)
        self.picked.connect(self._take_pick)
        self.layers.layerChanged.connect(self._follow)
        self._bands.bandChanged.connect(self.changed)
        for combo in (self.layers, self._bands):
            combo.activated.connect(self.picked)

    def layer(self) -> Any:
        return self.layers.currentLayer()

    def setLayer(self, layer: Any) -> None:
        self._show(layer)
        self.hold()

    def hold(self) -> None:
        """Keep this layer, even if a better one comes."""
        self._is_held = self.layer() is not None
        if self._leader is not None:
            self._leader.hold()

    def choose(self, layer: Any, band: int) -> None:
        self.setLayer(layer)
        self._show_band(band)

    def follow(self, leader: GridChooser) -> None:
        """Show the same choice as `leader`, and pass it the user's."""
        self._leader = leader
        leader.changed.connect(self._copy_leader)
        self._copy_leader()

    def _show(self, layer: Any) -> None:
        if layer is not None:
            self.layers.setLayer(layer)
        else:
            self.layers.setCurrentIndex(0 if self.layers.allowEmptyLayer() else -1)
        # QGIS 3.22 signals only a user's change of the index.
        self._follow()

    def _show_band(self, band: int) -> None:
        if self.band() != band:
            self._bands.setBand(band)

    def _copy_leader(self) -> None:
        if self._leader is not None and not self._is_listing:
            self._show(self._leader.layer())
            self._show_band(self._leader.band())

    def _take_pick(self) -> None:
        if self._leader is not None:
            self._leader.choose(self.layer(), self.band())
        self.hold()

    def _begin_listing(self) -> None:
        self._is_listing = True

    def _reconsider(self) -> None:
        self._is_listing = False
        listed: list[Any] = list(filter(None, map(self.layers.layer, range(self.layers.count()))))
        current = next((each for each in listed if each is self._watched), None)
        self._is_held &= current is not None
        if self._leader is not None:
            self._copy_leader()
        elif self._suits is None:
            self._show(current or (None if self.layers.allowEmptyLayer() else self.layer()))
        elif self._is_held or (self.is_gone and current is None):
            self._show(current)
        else:
            self._show(self._best(listed, current, self._suits))

    def _best(self, listed: list[Any], current: Any, suits: Callable[[Any], int]) -> Any:
        """Among equals, the current one, or else the highest on the map."""
        known = self._ratings
        self._ratings = ratings = {
            each.id(): known[each.id()] if each.id() in known else suits(each) for each in listed
        }
        on_map = QgsProject.instance().layerTreeRoot().findLayerIds()
        places = {key: place for place, key in enumerate(on_map)}
        return min(
            (each for each in listed if ratings[each.id()]),
            key=lambda each: (-ratings[each.id()], each is not current, places.get(each.id(), 0)),
            default=None,
        )

    def parameters(self, name: str = "INPUT") -> dict[str, Any]:
        if (layer := self.layer()) is None:
            return {}
        band = "BAND" if name == "INPUT" else f"{name}_BAND"
        return {name: layer, band: self.band()}

    def opener(self) -> Callable[[], Grid] | None:
        """For another thread to call."""
        layer = self.layer()
        return layer and partial(grid_of, private_copy(layer), self.band(), tr("Grid"))

    def band(self) -> int:
        return max(1, int(self._bands.currentBand()))

    def _reading(self) -> object:
        return stored_band(layer, self.band()) if (layer := self.layer()) else None

    def _check_nodata(self) -> None:
        """QGIS has no signal for it, but the layer's properties always ask for a repaint."""
        if self._read_as != (reading := self._reading()):
            self._read_as = reading
            self._follow_data()

    def choices(self) -> dict[str, Any]:
        layer = self.layer()
        return {"layer": layer.id(), "band": self._bands.currentBand()} if layer else {}

    def restore(self, choices: Choices) -> None:
        """If the layer is gone, none is chosen: another would give figures that look like its."""
        wanted = choices.text("layer")
        layer = QgsProject.instance().mapLayer(wanted)
        found = isinstance(layer, QgsRasterLayer) and layer.isValid()
        self.is_gone = bool(wanted) and not found
        if found:
            self.setLayer(layer)
            self._bands.setBand(int(choices.number_within("band", 1, layer.bandCount(), 1)))
        elif self.is_gone or self.layers.allowEmptyLayer():
            self.setLayer(None)
        else:
            self._is_held = False
            self._reconsider()

    def _follow_data(self) -> None:
        if not is_moving(self._watched):
            self.changed.emit()

    def _follow(self) -> None:
        if self._is_listing or (layer := self.layer()) is self._watched:
            return
        if self._watched is not None and not sip.isdeleted(self._watched):
            self._watched.crsChanged.disconnect(self._follow_data)
            self._watched.dataSourceChanged.disconnect(self._follow_data)
            self._watched.repaintRequested.disconnect(self._check_nodata)
        self._watched = layer
        if layer is not None:
            layer.crsChanged.connect(self._follow_data)
            layer.dataSourceChanged.connect(self._follow_data)
            layer.repaintRequested.connect(self._check_nodata)
        self._bands.blockSignals(True)
        self._bands.setLayer(layer)
        self._bands.blockSignals(False)
        self._bands.setVisible(layer is not None and layer.bandCount() > 1)
        self._read_as = self._reading()
        self.changed.emit()
