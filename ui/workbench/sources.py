"""The Sources tool: poles and bodies in 3D, with their selection linked to the map."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...i18n import tr
from .choices import Choices
from .layers import GridChooser, datums, private_copy
from .mass_note import MassNote
from .message import plain_label
from .runner import TEMPORARY, TaskRun, to_project
from .scene import Scene
from .scene_filters import SceneFilters
from .scene_layers import SceneLayers
from .scene_reading import read_scene
from .scene_view import SLANTED, SceneView
from .suitability import to_weigh
from .tool import Tool, button, row, small_button

_SIDE_LETTERS = 34  # the width of the layers and filters


class SourcesTool(Tool):
    def __init__(self) -> None:
        super().__init__()
        self.grid, self.layers = GridChooser(to_weigh), SceneLayers()
        self.view, self.filters, self.count = SceneView(), SceneFilters(), plain_label()
        self.view.setToolTip(
            tr(
                "Drag to turn, scroll to zoom, right-drag to move. Click or Shift-drag to select; "
                "Ctrl adds."
            )
        )
        views = {
            tr("3D"): SLANTED,
            tr("Plan"): (0, 90),
            tr("From the south"): (0, 0),
            tr("From the east"): (90, 0),
        }
        self.viewpoints = [
            small_button(name, "", partial(self.view.look_from, *angles))
            for name, angles in views.items()
        ]
        self.locate = self.add_button(
            tr("Find sources"), tr("The grid's poles, and the bodies that they form."), self._locate
        )
        self.select = button(
            tr("Select shown"), tr("Select on the map what passes the filters."), self._select_shown
        )
        self.chart = button(tr("HTML chart"), tr("These layers, as a page to share."), self._chart)
        self.note = MassNote(self.grid)
        self.unfold = small_button(
            tr("Layers and filters"), tr("Widen the workbench, and choose what the chart shows.")
        )
        self.unfold.setCheckable(True)
        self._lay_out_chart()
        self.put_buttons(self.locate, self.select, self.chart)
        for signal in (self.grid.changed, self.layers.changed):
            signal.connect(self._start_again)
        self.layers.selected.connect(self._follow_selection)
        self.filters.changed.connect(self._filter)
        self.view.picked.connect(self._select)
        for signal in (self.grid.picked, self.layers.itemChanged):
            signal.connect(self.edited)
        self._show(None)

    def _lay_out_chart(self) -> None:
        """Nothing else takes of its height. The layers and filters unfold beside it."""
        self.form.addRow(tr("Grid"), row(self.grid, self.unfold))
        self.form.addRow(self.note)
        corner = QVBoxLayout(self.view)
        corner.setContentsMargins(4, 2, 4, 2)
        corner.addWidget(self.count, 0, Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignLeft)
        self.count.setWordWrap(False)
        self.count.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        side = QWidget()
        side.setMaximumWidth(_SIDE_LETTERS * self.fontMetrics().averageCharWidth())
        column = QVBoxLayout(side)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.layers, 1)
        column.addWidget(self.filters)
        side.hide()
        self.unfold.toggled.connect(side.setVisible)
        self.body.addLayout(row(self.view, side), 1)
        self.body.addLayout(row(*self.viewpoints))

    def refresh(self) -> None:
        if not (chosen := self.layers.chosen()):
            if not self.runner.busy:
                self.say(tr("Choose a gravity grid, and press “Find sources”."))
            return
        layers = {key: private_copy(layer) for key, layer in chosen.items()}
        grid = self.grid.opener()
        if not self.runner.busy:
            self.say()
        self.worker.submit(partial(read_scene, layers, grid, datums()), self._show)

    def standing_warning(self) -> str:
        return self.note.warning()

    def choices(self) -> dict[str, Any]:
        return {
            "grid": self.grid.choices(),
            "layers": self.layers.choices(),
            "filters": self.filters.choices(),
            "azimuth": self.view.azimuth,
            "tilt": self.view.tilt,
        }

    def restore(self, choices: Choices) -> None:
        self.grid.restore(choices.part("grid"))
        self.layers.restore(choices.part("layers"))
        self.filters.restore(choices.part("filters"))
        usual_azimuth, usual_tilt = SLANTED
        azimuth = choices.number_within("azimuth", 0, 360, usual_azimuth)
        tilt = choices.number_within("tilt", -90, 90, usual_tilt)
        self.view.look_from(azimuth, tilt)

    def _start_again(self) -> None:
        self.worker.cancel()
        self._show(None)
        self.outdate()

    def _show(self, scene: Scene | None) -> None:
        self.view.scene = scene
        self.locate.setEnabled(self.grid.layer() is not None)
        self.filters.setVisible(scene is not None)
        for widget in (self.select, self.chart, *self.viewpoints):
            widget.setEnabled(scene is not None)
        if scene:
            self.filters.fit(scene)
            self.filters.apply(scene)
        self._follow_selection()

    def _filter(self) -> None:
        if self.view.scene:
            self.filters.apply(self.view.scene)
        self._redraw()

    def _follow_selection(self) -> None:
        if self.view.scene:
            chosen = self.layers.chosen()
            self.view.scene.select({key: chosen[key].selectedFeatureIds() for key in chosen})
        self._redraw()

    def _redraw(self) -> None:
        scene = self.view.scene
        self.count.setText(
            tr(
                "{shown:,} shown, {selected:,} selected",
                shown=scene.count(),
                selected=scene.count(True),
            )
            if scene
            else ""
        )
        self.view.update()

    def _select(self, features: dict[str, list[int]], adding: bool) -> None:
        for key, ids in features.items():
            if layer := QgsProject.instance().mapLayer(key):
                layer.selectByIds([*ids, *layer.selectedFeatureIds()] if adding else ids)

    def _select_shown(self) -> None:
        if scene := self.view.scene:
            self._select(scene.features(scene.shown), False)

    def _locate(self) -> None:
        def cluster(run: TaskRun) -> None:
            grid = {"GRID": run.parameters["INPUT"], "GRID_BAND": run.parameters["BAND"]}
            outputs = {"OUTPUT": to_project(), "BODIES": to_project(), "REPORT": TEMPORARY}
            parameters = {"INPUT": run.layer("OUTPUT"), **grid, **outputs}
            self.runner.start("clusterpoles", parameters, self.tell_added)

        self.say(tr("Finding the poles, then the bodies"))
        self.runner.start(
            "polartransform", self.grid.parameters() | {"OUTPUT": to_project()}, cluster
        )

    def _chart(self) -> None:
        def offer(run: TaskRun) -> None:
            self.say(warnings=run.feedback.warnings)
            self.offer_report(run.results["REPORT"])

        parameters = {"LAYERS": list(self.layers.chosen().values()), "REPORT": TEMPORARY}
        self.runner.start("sourcechart", parameters | self.grid.parameters("GRID"), offer)
