"""Runs inside the QGIS desktop, on a small screen: blocks on the map and in the workbench."""

import processing
from qgis.core import QgsExpression, QgsExpressionContext, QgsProject
from qgis.PyQt.QtCore import QPointF
from qgis.utils import iface

from helpers.at_workbench import settle, turn_to
from helpers.in_desktop import click, layer, pause, play, shoot
from helpers.orefield import ANGLES, CRS, orefield
from helpers.running import point_layer

PROJECT, WINDOW = QgsProject.instance(), iface.mainWindow()


def fitted(name, **settings):
    PROJECT.clear()
    table = orefield().table
    stations = point_layer(*table.points.T, table["h"], crs=CRS, **table.columns)
    outputs = dict.fromkeys(("OUTPUT", "BODIES", "RESIDUALS"), "TEMPORARY_OUTPUT")
    inputs = {"INPUT": stations, "VALUE_FIELD": name, **settings}
    processing.runAndLoadResults("lodeline:fitbodies", inputs | outputs)
    pause(100)
    iface.mapCanvas().zoomToFullExtent()
    return layer(f"Bodies fitted to {name}"), layer(f"Blocks fitted to {name}")


def labels(centres):
    context = QgsExpressionContext()
    for feature in centres.getFeatures():
        context.setFeature(feature)
        yield QgsExpression(centres.labeling().settings().fieldName).evaluate(context)


def magnetic_bodies_are_labelled_with_their_moments():
    centres, _ = fitted("magnetic", **{name.upper(): angle for name, angle in ANGLES.items()})
    assert [" MA·m²\n" in label for label in labels(centres)] == [True, True]
    legend = layer("Left over from magnetic").renderer().rootRule().children()
    assert legend[0].label().endswith("nT")
    assert legend[-1].label() == "Suspect"
    shoot(WINDOW, "blocks-map")


def blocks_are_drawn_and_picked_in_the_workbench():
    centres, blocks = fitted("gravity", DENSITY_CONTRAST=1100)
    assert [" Mt\n" in label for label in labels(centres)] == [True, True]
    tool = turn_to("sources")
    settle(tool)
    scene = tool.view.scene
    view = tool.view.view(scene)
    assert len(scene.facets(view)) == 12
    for centre in centres.getFeatures():
        place = centre.geometry().vertexAt(0)
        click(tool.view, QPointF(*view.project([(place.x(), place.y(), place.z())])[0, :2]))
        for each in (centres, blocks):
            assert [chosen["body"] for chosen in each.selectedFeatures()] == [centre["body"]]
    assert sum(facet.selected for facet in scene.facets(view)) == 6
    shoot(WINDOW, "blocks-workbench")
    click(tool.view, QPointF(3, 3))
    assert not blocks.selectedFeatureCount()


play(
    magnetic_bodies_are_labelled_with_their_moments,
    blocks_are_drawn_and_picked_in_the_workbench,
)
