"""For scripts inside the QGIS desktop: what a user can see of a layer, in a form to compare."""

from difflib import unified_diff
from hashlib import sha256
from pprint import pformat

from qgis.core import (
    NULL,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QSize


def assert_same(found, wanted):
    """Shows what differs, which pytest cannot do inside QGIS."""
    texts = (pformat(each).splitlines() for each in (wanted, found))
    assert found == wanted, "\n".join(unified_diff(*texts, lineterm=""))


def digest(data):
    return sha256(data).hexdigest()[:16]


def portraits():
    return {key: portrait(each) for key, each in QgsProject.instance().mapLayers().items()}


def portrait(layer):
    assert layer.isValid(), layer.name()
    return {
        "name": layer.name(),
        "crs": layer.crs().authid(),
        "has definition": bool(layer.crs().toWkt()),
        "data": cells(layer) if isinstance(layer, QgsRasterLayer) else rows(layer),
        "renderer": layer.renderer() and layer.renderer().type(),
        "renderer in 3D": layer.renderer3D() and layer.renderer3D().type(),
        "picture": picture(layer) if layer.isSpatial() else None,
        "labels": labels(layer),
        "abstract": layer.metadata().abstract(),
    }


def cells(layer):
    block = layer.dataProvider().block(1, layer.extent(), layer.width(), layer.height())
    return [layer.width() * layer.height(), digest(bytes(block.data()))]


def rows(layer):
    """Without the key that a GeoPackage adds."""
    keys = layer.primaryKeyAttributes()
    names = [field.name() for index, field in enumerate(layer.fields()) if index not in keys]
    table = [
        (
            [NULL if feature[name] is None else feature[name] for name in names],
            feature.geometry().asWkt(),
        )
        for feature in layer.getFeatures()
    ]
    return [len(table), digest(repr([names, table]).encode())]


def labels(layer):
    labelled = not isinstance(layer, QgsRasterLayer) and layer.labelsEnabled()
    return layer.labeling().settings().fieldName if labelled else None


def picture(layer):
    """Without labels, which QGIS does not place alike twice."""
    extent = layer.extent()
    if not isinstance(layer, QgsRasterLayer):
        # Each provider has its own idea of a layer's extent.
        extent = QgsGeometry.collectGeometry(
            [f.geometry() for f in layer.getFeatures()]
        ).boundingBox()
    settings = QgsMapSettings()
    settings.setFlag(QgsMapSettings.DrawLabeling, False)
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setExtent(extent.buffered(1000))
    settings.setOutputSize(QSize(400, 400))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    pixels = image.constBits().asstring(image.sizeInBytes())
    assert len(set(pixels)) > 1, f"{layer.name()} draws nothing"
    return digest(pixels)
