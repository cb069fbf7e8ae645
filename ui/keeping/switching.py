"""Make a layer read its copy, and be in all else as it was."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsDataProvider, QgsProject, QgsRasterLayer

from .copying import Copy
from .marks import moving


def switch_to(layer: Any, copy: Copy) -> None:
    """QGIS keeps the id, the style and the custom properties, and resets the rest."""
    crs = layer.crs()
    metadata = layer.metadata()
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = QgsProject.instance().transformContext()
    unchanged = _same_no_data if isinstance(layer, QgsRasterLayer) else _same_selection
    with moving(layer):
        with unchanged(layer):
            layer.setDataSource(copy.source(), layer.name(), copy.provider, options)
        layer.setCrs(crs)
        layer.setMetadata(metadata)
        layer.triggerRepaint()


def switch_in_file(element: Any, copy: Copy) -> None:
    """Only in the layer's `element` of the project file, for a layer that is in use."""
    path = QgsProject.instance().writePath(copy.parts["path"])
    element.firstChildElement("datasource").firstChild().setNodeValue(copy.source(path))
    element.firstChildElement("provider").firstChild().setNodeValue(copy.provider)


@contextmanager
def _same_no_data(layer: Any) -> Iterator[None]:
    old = layer.dataProvider()
    bands = range(1, layer.bandCount() + 1)
    settings = [(old.useSourceNoDataValue(band), old.userNoDataValues(band)) for band in bands]
    yield
    new = layer.dataProvider()
    for band, (from_source, from_user) in zip(bands, settings):
        new.setUseSourceNoDataValue(band, from_source)
        new.setUserNoDataValue(band, from_user)


@contextmanager
def _same_selection(layer: Any) -> Iterator[None]:
    """The copy has the features in the same order, but closes the gaps in their ids."""
    selected = set(layer.selectedFeatureIds())
    old_ids = sorted(layer.allFeatureIds()) if selected else []
    yield
    if not selected:
        return
    new_ids = sorted(layer.allFeatureIds())
    if len(new_ids) == len(old_ids):
        layer.selectByIds([new for old, new in zip(old_ids, new_ids) if old in selected])
    else:
        layer.removeSelection()
