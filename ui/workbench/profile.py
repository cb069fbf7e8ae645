"""The Profile tool: curves along a drawn line, with a cursor linked to the map."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import QgsCsException, QgsPointXY
from qgis.gui import QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ...i18n import grouped, tr
from ...numerics.errors import InputError
from ...reports.palette import CURVES, curve_names
from .choices import Choices
from .layers import GridChooser, datums
from .message import plain_label
from .plot import Plot, Series
from .runner import TEMPORARY, TaskRun, to_project
from .section import Section, section_along
from .separate import SeparateTool
from .sketch import Sketch, transform_between
from .tool import Tool

_REACH = 20  # pixels from the line within which the mouse moves the cursor


class ProfileTool(Tool):
    def __init__(self, canvas: Any, separate: SeparateTool) -> None:
        super().__init__()
        self.section: Section | None = None
        self._canvas, self._separate = canvas, separate
        self._on_map: list[QgsPointXY] = []
        self.grid, self.regional = GridChooser(), GridChooser(empty=tr("As in the Separate tab"))
        self.grid.follow(separate.grid)
        self.sketch = Sketch(canvas, False, tr("Draw a line"))
        self.plots, self.readout = (Plot(), Plot()), plain_label(" ")
        self.cursor_on_map = QgsVertexMarker(canvas)
        self.cursor_on_map.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.cursor_on_map.setColor(QColor("black"))
        self.cursor_on_map.setFillColor(QColor("#ffb000"))
        self.cursor_on_map.setIconSize(12)
        self.cursor_on_map.setPenWidth(2)
        self.add = self.add_button(
            tr("Add to the project"), tr("As points, from the whole grid's regional."), self._add
        )
        self.form.addRow(tr("Grid"), self.grid)
        self.form.addRow(tr("Regional"), self.regional)
        for plot in self.plots:
            self.body.addWidget(plot, 1)
            plot.hovered.connect(self._follow_plot)
        self.body.addWidget(self.readout)
        self.put_buttons(self.sketch.toggle, self.add)
        for signal in (self.grid.changed, self.regional.changed, self.sketch.changed):
            signal.connect(self._start_again)
        for signal in (self.grid.picked, self.regional.picked, self.sketch.changed):
            signal.connect(self.edited)
        separate.previewed.connect(self.outdate)
        canvas.xyCoordinates.connect(self._follow_map)
        canvas.destinationCrsChanged.connect(self.outdate)
        self._show(None)

    def refresh(self) -> None:
        if self.regional.layer() is None:
            self._separate.catch_up()
        if (open_grid := self.grid.opener()) is None or self.sketch.shape is None:
            self.say(tr("Choose a grid, and draw a line across it."))
            return
        try:
            line = self.sketch.wkt_in(self.grid.layer().crs())
        except InputError as error:
            self.fail(str(error))
            return
        shown = self._separate.shown
        regional = self.regional.opener() or (shown.preview if shown else None)
        self.say()
        self.worker.submit(partial(section_along, open_grid, line, regional, datums()), self._show)

    def choices(self) -> dict[str, Any]:
        """The grid is that of Separate."""
        return {"regional": self.regional.choices(), "line": self.sketch.choices()}

    def restore(self, choices: Choices) -> None:
        self.regional.restore(choices.part("regional"))
        self.sketch.restore(choices.part("line"))

    def showEvent(self, event: Any) -> None:
        self.sketch.set_shown(True)
        super().showEvent(event)

    def hideEvent(self, event: Any) -> None:
        self.sketch.set_shown(False)
        self._point_at(None)

    def shut_down(self) -> None:
        super().shut_down()
        self.sketch.remove()
        sip.delete(self.cursor_on_map)

    def _parameters(self) -> dict[str, Any]:
        return {
            **self.grid.parameters(),
            **self.regional.parameters("REGIONAL"),
            "LINES_WKT": self.sketch.wkt_in(self.grid.layer().crs()),
        }

    def _start_again(self) -> None:
        self.worker.cancel()
        self._show(None)
        self.offer_report("")
        self.outdate()

    def _show(self, section: Section | None) -> None:
        self.section, columns = section, section.columns if section else {}
        self._on_map = self._placed(section) if section else []
        names = curve_names()
        for plot, own in zip(self.plots, (("observed", "regional"), ("residual",))):
            series = [
                Series(names[name], CURVES[name], columns["distance"], columns[name])
                for name in own
                if name in columns
            ]
            plot.show_series(series, tr("Distance (m)"), section.unit if section else "")
        self.add.setEnabled(section is not None)
        self._point_at(None)

    def _placed(self, section: Section) -> list[QgsPointXY]:
        target = self._canvas.mapSettings().destinationCrs()
        transform = transform_between(self.grid.layer().crs(), target)
        try:
            return [transform.transform(QgsPointXY(*place)) for place in section.places]
        except QgsCsException:
            return []

    def _follow_plot(self, distance: float) -> None:
        if self.section is None or math.isnan(distance):
            self._point_at(None)
        else:
            distances = self.section.columns["distance"]
            self._point_at(round(distance / distances[-1] * (len(distances) - 1)))

    def _follow_map(self, point: QgsPointXY) -> None:
        if self._on_map and self.isVisible():
            apart, nearest = min((point.sqrDist(each), n) for n, each in enumerate(self._on_map))
            near = math.sqrt(apart) < _REACH * self._canvas.mapUnitsPerPixel()
            self._point_at(nearest if near else None)

    def _point_at(self, index: int | None) -> None:
        values = {}
        if self.section and index is not None:
            values = {name: column[index] for name, column in self.section.columns.items()}
        self.cursor_on_map.setVisible(bool(values and self._on_map))
        if index is not None and self._on_map:
            self.cursor_on_map.setCenter(self._on_map[index])
        for plot in self.plots:
            plot.mark(values.get("distance"), f"{grouped(values.get('distance', 0))} m")
        known = [name for name in CURVES if math.isfinite(values.get(name, math.nan))]
        names = curve_names()
        self.readout.setText(
            "   ".join(f"{names[name]} {values[name]:.5g}" for name in known) or " "
        )

    def _add(self) -> None:
        parameters = self._parameters() | {"OUTPUT": to_project(), "REPORT": TEMPORARY}
        if self.regional.layer() is not None or self._separate.shown is None:
            self.runner.start("gridprofile", parameters, self.tell_added)
            return

        def along_line(run: TaskRun) -> None:
            # The grid may have left the project meanwhile, so the run's own copy is used.
            grids = {"INPUT": run.parameters["INPUT"], "REGIONAL": run.layer("REGIONAL")}
            self.runner.start("gridprofile", parameters | grids, self.tell_added)

        algorithm, separation = self._separate.call()
        self.say(tr("Separating"))
        self.runner.start(algorithm, separation | {"REGIONAL": to_project()}, along_line)
