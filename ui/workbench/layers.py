"""Choosing layers, and keeping work safe from their removal."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProviderRegistry
from qgis.gui import QgsMapLayerComboBox, QgsRasterBandComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QWidget

from ..compat import RASTERS


def private_copy(layer: Any) -> Any:
    """For another thread to read. The project may delete its own at any moment."""
    return layer.clone()


def narrow(combo: QComboBox) -> QComboBox:
    """Or a long name would widen the whole dock."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    return combo


class GridChooser(QWidget):
    """A raster file of the project, and its band if it has several."""

    changed = pyqtSignal()

    def __init__(self, empty: str = "") -> None:
        """With `empty`, none may be chosen, and that is its name."""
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
        self._bands.hide()
        self._follow()
        self.layers.layerChanged.connect(self._follow)
        self._bands.bandChanged.connect(self.changed)

    def layer(self) -> Any:
        return self.layers.currentLayer()

    def setLayer(self, layer: Any) -> None:
        self.layers.setLayer(layer)

    def follow(self, other: GridChooser) -> None:
        """Show the same choice as `other`."""

        def copy() -> None:
            self.setLayer(other.layer())
            if self._bands.currentBand() != other._bands.currentBand():
                self._bands.setBand(other._bands.currentBand())

        other.changed.connect(copy)

    def parameters(self, name: str = "INPUT", private: bool = False) -> dict[str, Any]:
        if (layer := self.layer()) is None:
            return {}
        band = "BAND" if name == "INPUT" else f"{name}_BAND"
        layer = private_copy(layer) if private else layer
        return {name: layer, band: max(1, self._bands.currentBand())}

    def _follow(self) -> None:
        if (layer := self.layer()) is self._watched:
            return
        if self._watched is not None and not sip.isdeleted(self._watched):
            self._watched.crsChanged.disconnect(self.changed)
            self._watched.dataSourceChanged.disconnect(self.changed)
        self._watched = layer
        if layer is not None:
            layer.crsChanged.connect(self.changed)
            layer.dataSourceChanged.connect(self.changed)
        self._bands.blockSignals(True)
        self._bands.setLayer(layer)
        self._bands.blockSignals(False)
        self._bands.setVisible(layer is not None and layer.bandCount() > 1)
        self.changed.emit()
