"""Layers for, and runs of, algorithms in the QGIS that the `plugin` fixture starts."""

import itertools
from types import SimpleNamespace

import numpy as np
import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from .fields import CRS

FIELDS = {"VALUE_FIELD": "g", "HEIGHT_FIELD": "h"}
QUICK = {"DEPTH": 300, "DAMPING": 0.001, "CELL_SIZE": 100}


class Log(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings, self.steps, self._cancel_at = [], [], [], cancel_at
        self.progressChanged.connect(self._moved)

    def _moved(self, percent):
        self.steps.append(percent)
        if self._cancel_at is not None and percent >= self._cancel_at:
            self.cancel()

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def run(name, log=None, **parameters):
    import processing

    log = log or Log()
    name = name if ":" in name else f"lodeline:{name}"
    results = processing.run(name, parameters, feedback=log, context=new_context())
    return SimpleNamespace(**results, log="\n".join(log.lines), warned="\n".join(log.warnings))


def refusal(name, log=None, **parameters):
    with pytest.raises(QgsProcessingException) as caught:
        run(name, log, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def table_layer(kind, shapes, crs, columns):
    declared = "".join(
        f"&field={name}:{'string' if any(isinstance(v, str) for v in values) else 'double(30,16)'}"
        for name, values in columns.items()
    )
    layer = QgsVectorLayer(f"{kind}?index=no{declared}", "stations", "memory")
    layer.setCrs(type(layer.crs())(crs))
    features = []
    for shape, *row in zip(shapes, *columns.values()):
        features.append(QgsFeature(layer.fields()))
        features[-1].setGeometry(shape)
        features[-1].setAttributes([v.item() if isinstance(v, np.generic) else v for v in row])
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def plain_table(**columns):
    return table_layer("None", itertools.repeat(QgsGeometry()), "", columns)


def drawn(kind, texts, crs=CRS, **columns):
    """From WKT."""
    return table_layer(kind, map(QgsGeometry.fromWkt, texts), crs, columns)


def point_layer(x, y, z=None, /, crs=CRS, **columns):
    places = np.column_stack([x, y] if z is None else [x, y, z]).tolist()
    shapes = [QgsGeometry(QgsPoint(*place)) for place in places]
    return table_layer("Point" if z is None else "PointZ", shapes, crs, columns)


def station_layer(stations, **columns):
    columns = {"h": stations.upward, "g": stations.value, **columns}
    return point_layer(stations.easting, stations.northing, **columns)


def saved(layer, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    context = QgsProject.instance().transformContext()
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)[0]
    return str(path)


def places(layer):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    points = [feature.geometry().vertexAt(0) for feature in layer.getFeatures()]
    return np.reshape([(point.x(), point.y(), point.z()) for point in points], (-1, 3))


def texts(layer, name):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    return [feature[name] for feature in layer.getFeatures()]


def column(layer, name):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    values = [feature[name] for feature in layer.getFeatures()]
    return np.array([value if isinstance(value, (int, float)) else np.nan for value in values])
