"""Layers of poles, bodies and other things with Z, for a 3D chart."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProcessingFeatureSource, QgsWkbTypes

from ...api.data.features import Features
from ...api.data.tables import Table
from ...i18n import tr
from ...numerics.errors import InputError
from ...numerics.progress import Progress, portion
from ..crs import wkt_of
from .drawings import read_features
from .table import read_table, row_count


def read_charted(
    layers: Sequence[Any], context: Any, progress: Progress
) -> list[tuple[Table | Features, np.ndarray]]:
    """Each layer, and the ids of its rows."""
    # Every job imports this module, and few need what these bring with them.
    from ...api.locate.chart import CHARTED_NUMBERS
    from ...api.locate.underground import require_few_features

    for layer in layers:
        if not hasattr(layer, "fields") or not layer.isSpatial():
            raise InputError(
                tr("“{layer}” has no points or polygons. Leave it out.", layer=layer.name())
            )
    require_few_features(sum(map(row_count, layers)))
    found: list[tuple[Table | Features, np.ndarray]] = []
    for done, layer in enumerate(layers):
        share = portion(progress, done / len(layers), (done + 1) / len(layers))
        source, names = QgsProcessingFeatureSource(layer, context), layer.fields().names()
        crs, texts = wkt_of(layer.crs()), ["kind"] * ("kind" in names)
        if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            numbers = [name for name in CHARTED_NUMBERS if name in names]
            table, rows = read_table(source, layer, crs, numbers, texts, share)
            found.append((table, rows.ids))
        else:
            fields = texts + ["depth"] * ("depth" in names)
            features = read_features(source, crs, fields, layer.name(), share)
            found.append((features, np.array(features.ids)))
    return found
