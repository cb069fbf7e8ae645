"""The files behind input layers."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProviderRegistry,
)

from ...formats.geopackage.reading import NotPlainPoints, PointTable, find_table
from ..job import Job


def source_parts(layer: Any) -> dict[str, Any]:
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def input_files(job: Job) -> list[str]:
    layers, files = [], []
    for definition in job.algorithm.parameterDefinitions():
        if job.given(definition.name()):
            if isinstance(definition, QgsProcessingParameterFeatureSource):
                layers.append(job.read("VectorLayer", definition.name()))
            elif isinstance(definition, QgsProcessingParameterRasterLayer):
                layers.append(job.read("RasterLayer", definition.name()))
            elif isinstance(definition, QgsProcessingParameterFile):
                files.append(job.read("File", definition.name()))
            elif isinstance(definition, QgsProcessingParameterMultipleLayers):
                layers += job.read("LayerList", definition.name())
    return files + [path for layer in layers if layer and (path := source_parts(layer).get("path"))]


def bulk_table(job: Job, name: str) -> PointTable | None:
    """The GeoPackage table behind an input, if reading it directly gives the very same rows."""
    given = job.value(name)
    if isinstance(given, QgsProcessingFeatureSourceDefinition) and (
        given.selectedFeaturesOnly
        or given.featureLimit >= 0
        or getattr(given, "filterExpression", "")
    ):
        return None
    return table_behind(job.read("VectorLayer", name))


def table_behind(layer: Any) -> PointTable | None:
    if layer is None or layer.providerType() != "ogr" or layer.isEditable():
        return None
    parts = source_parts(layer)
    joined = layer.fields().names() != layer.dataProvider().fields().names()
    if (
        joined
        or layer.storageType() != "GPKG"
        or parts.get("geometryType")
        or parts.get("vsiPrefix")
    ):
        return None
    try:
        table = find_table(parts["path"], parts.get("layerName") or None, layer.subsetString())
    except NotPlainPoints:
        return None
    # A CRS set on the layer but not in the file would be lost in a copy of the table.
    return table if layer.crs() == layer.dataProvider().crs() else None
