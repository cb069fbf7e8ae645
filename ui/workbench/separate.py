"""The Separate tool: a slider, and the regional and residual that it gives."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QLabel

from ...api.previews.separation import SeparationPreview
from ...i18n import grouped, tr
from ...reports.palette import HIGH, LOW
from .choices import Choices
from .layers import GridChooser
from .methods import SliderMethod, methods
from .picture import PictureView
from .plot import Plot, Series
from .runner import TEMPORARY, TaskRun, to_project
from .separated import Separated, separated_by
from .slider import ValueSlider
from .suitability import to_filter
from .tool import Tool, button, row

_RADIANS_PER_KM = 2000 * math.pi  # of a wavelength of one metre


def _key(method: SliderMethod) -> str:
    """The same in every language, and in any order of the methods."""
    return " ".join([method.algorithm, *map(str, method.fixed.values())])


class SeparateTool(Tool):
    previewed = pyqtSignal()
    residual_added = pyqtSignal(object, object, int)  # and the layer and band that it came from

    def __init__(self) -> None:
        super().__init__()
        self.shown: Separated | None = None
        self._live: SeparationPreview | None = None
        self._methods = methods()
        self._values: dict[int, float] = {}  # that the user set, for each method
        self.grid, self.method = GridChooser(to_filter), QComboBox()
        self.method.addItems([each.title for each in self._methods])
        self.slider, self._label, self.plot = ValueSlider(), QLabel(), Plot()
        self.views = PictureView(tr("Regional")), PictureView(tr("Residual"))
        self.plot.setCursor(Qt.CursorShape.SplitHCursor)
        self.automatic = button(
            tr("Automatic"), tr("Go back to what the algorithm would choose."), self._forget_value
        )
        self.add = self.add_button(
            tr("Add to the project"), tr("Separate the whole grid in this way."), self._add
        )
        self.form.addRow(tr("Grid"), self.grid)
        self.form.addRow(tr("Method"), self.method)
        self.form.addRow(self._label, self.slider)
        self.body.addLayout(row(*self.views), 3)
        self.body.addWidget(self.plot, 2)
        self.put_buttons(self.automatic, self.add)
        self.grid.changed.connect(self._forget_grid)
        self.method.currentIndexChanged.connect(self._change_method)
        self.slider.moved.connect(self._move)
        self.plot.picked.connect(self._pick)
        for signal in (self.grid.picked, self.method.currentIndexChanged, self.slider.moved):
            signal.connect(self.edited)
        self._clear()

    def call(self) -> tuple[str, dict[str, Any]]:
        """The algorithm and the parameters that give the whole of what is previewed."""
        method, value = self._chosen(), self.slider.value()
        own = {**method.fixed, method.parameter: round(value) if method.whole else value}
        return method.algorithm, {**self.grid.parameters(), **own}

    def refresh(self) -> None:
        if (open_grid := self.grid.opener()) is None:
            self.say(tr("Add a level gravity or magnetic grid to the project."))
            return
        if live := self._live:
            method, value = self._chosen(), self._values.get(self.method.currentIndex())
            self.worker.submit(partial(separated_by, live, method, value), self._show)
        else:
            self.say(tr("Reading the grid"))
            self.worker.submit(
                lambda progress: SeparationPreview(open_grid(), progress), self._keep
            )

    def choices(self) -> dict[str, Any]:
        values = {_key(self._methods[index]): value for index, value in self._values.items()}
        return {"grid": self.grid.choices(), "method": _key(self._chosen()), "values": values}

    def restore(self, choices: Choices) -> None:
        self.grid.restore(choices.part("grid"))
        keys = [_key(method) for method in self._methods]
        chosen = choices.text("method")
        self.method.setCurrentIndex(keys.index(chosen) if chosen in keys else 0)
        # The values were set for one grid, and would not suit another.
        stored = Choices() if self.grid.is_gone else choices.part("values")
        values = enumerate(map(stored.number, keys))
        self._values = {index: value for index, value in values if value is not None}
        self._change_method()

    def _chosen(self) -> SliderMethod:
        return self._methods[self.method.currentIndex()]

    def _keep(self, live: SeparationPreview) -> None:
        self._live = live
        self.refresh()

    def _clear(self) -> None:
        self.worker.cancel()
        self.shown = None
        self._label.setText(self._chosen().label)
        for view in self.views:
            view.show_picture(None)
        self.plot.show_series([])
        for widget in (self.slider, self.automatic, self.add):
            widget.setEnabled(False)
        self.offer_report("")

    def _forget_grid(self) -> None:
        self._live = None
        self._values.clear()
        self._change_method()

    def _forget_value(self) -> None:
        if self.shown:
            self.slider.move_to(self.shown.preview.suggested)

    def _change_method(self) -> None:
        self._clear()
        self.outdate()
        self.previewed.emit()

    def _move(self, value: float) -> None:
        self._values[self.method.currentIndex()] = value
        self._mark(value)
        self.refresh()

    def _spectral(self) -> bool:
        return self._chosen().parameter == "BREAK_WAVELENGTH"

    def _pick(self, x: float) -> None:
        self.slider.move_to(_RADIANS_PER_KM / x if self._spectral() else x)

    def _mark(self, value: float) -> None:
        if self.plot.series:
            self.plot.mark(
                _RADIANS_PER_KM / value if self._spectral() else value, f"{grouped(value, ',g')} m"
            )

    def _show(self, separated: Separated) -> None:
        if self._live is None:
            return
        if self.shown is None:
            self.slider.reset(
                separated.preview.limits, separated.method.whole, separated.preview.value
            )
            self._describe(self._live, separated)
        self.shown = separated
        for widget in (self.slider, self.automatic, self.add):
            widget.setEnabled(True)
        for view, picture in zip(self.views, separated.pictures):
            view.show_picture(picture, self._live.plane.unit)
        self._draw_curves(separated)
        self.previewed.emit()

    def _describe(self, live: SeparationPreview, separated: Separated) -> None:
        lines, picture = [], separated.pictures[0]
        if separated.curves:
            lines.append(
                tr("Drag the break along the spectrum.")
                if self._spectral()
                else tr(
                    "Click a height on the curve. The optimum is {height:,g} m.",
                    height=separated.preview.suggested,
                )
            )
        if not live.is_whole:
            lines.append(
                tr(
                    "The preview has {columns} × {rows} cells; the result will have them all.",
                    columns=picture.columns,
                    rows=picture.rows,
                )
            )
        self.say(*lines, warnings=dict.fromkeys(live.warnings))

    def _draw_curves(self, separated: Separated) -> None:
        looks = {
            "power": ("", "#555555"),
            "deep": (tr("Deep"), LOW),
            "shallow": (tr("Shallow"), HIGH),
            "correlation": ("", LOW),
            "chord": (tr("Chord"), "#999999"),
        }
        series = [Series(*looks[name], *line) for name, line in separated.curves.items()]
        if self._spectral():
            self.plot.show_series(series, tr("Wavenumber (rad/km)"), tr("ln(power)"))
        else:
            self.plot.show_series(series, tr("Height (m)"), tr("Correlation with the next height"))
        self.plot.setVisible(bool(series))
        self._mark(self.slider.value())

    def _add(self) -> None:
        algorithm, parameters = self.call()
        outputs = {"REGIONAL": to_project(), "RESIDUAL": to_project(), "REPORT": TEMPORARY}
        self.say(tr("Separating"))
        added = partial(self._added, self.grid.layer().id())
        self.runner.start(algorithm, parameters | outputs, added)

    def _added(self, input_id: str, run: TaskRun) -> None:
        self.tell_added(run)
        whole = QgsProject.instance().mapLayer(input_id)  # None if it was removed meanwhile
        self.residual_added.emit(run.layer("RESIDUAL"), whole, run.parameters["BAND"])
