"""The Weigh tool: the mass under a drawn outline, and its tonnage as the densities change."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtWidgets import QFormLayout, QGroupBox

from ...api.support.gravity import LEAST_DENSITY, MOST_DENSITY
from ...api.weigh.rock import rock_of
from ...i18n import grouped, tr
from ...numerics.errors import InputError
from ...reports.masses import in_tonnes, in_volume_units
from .boxes import number_box
from .choices import Choices
from .layers import GridChooser
from .mass_note import MassNote
from .message import plain_label
from .runner import TEMPORARY, TaskRun, to_project
from .sketch import Sketch
from .suitability import to_weigh
from .tool import Tool

_USUAL_CONTRAST, _USUAL_HOST = 500, 2670
_MESSAGE_LINES = 8  # there is no plot to make room for


class WeighTool(Tool):
    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self.weighed: TaskRun | None = None
        self.grid, self.sketch = GridChooser(to_weigh), Sketch(canvas, True, tr("Draw an outline"))
        self.contrast = number_box(-MOST_DENSITY, MOST_DENSITY, 0, 50, _USUAL_CONTRAST)
        self.host = number_box(LEAST_DENSITY, MOST_DENSITY, 0, 50, _USUAL_HOST)
        self.depth, self.background = (
            number_box(0, 1e6, 1, 50, tr("Estimated")),
            number_box(-2e6, 2e7, 4, 0.05, tr("Estimated")),
        )
        self.note = MassNote(self.grid)
        self.form.addRow(tr("Grid"), self.grid)
        self.form.addRow(self.note)
        self.form.addRow(tr("Density contrast (kg/m³)"), self.contrast)
        self.form.addRow(tr("Density of the host rock (kg/m³)"), self.host)
        self.form.addRow(tr("Depth of the centre of mass (m)"), self.depth)
        self.form.addRow(tr("Background"), self.background)
        labels = {
            "excess": tr("Excess mass"),
            "tonnage": tr("Tonnage"),
            "volume": tr("Volume"),
            "raw": tr("Plain integral"),
            "correction": tr("Correction for missing flanks"),
            "depth": tr("Depth of the centre of mass"),
            "background": tr("Background"),
        }
        self.figures, box = {name: plain_label() for name in labels}, QGroupBox(tr("Result"))
        table = QFormLayout(box)
        for name, label in labels.items():
            table.addRow(label, self.figures[name])
        for name in ("excess", "tonnage"):
            self.figures[name].setStyleSheet("font-weight: bold")
        self.add = self.add_button(
            tr("Add to the project"), tr("The outline with its masses, and a report."), self._add
        )
        self.body.addWidget(box)
        self.body.addStretch(1)
        self.message.most_lines = _MESSAGE_LINES
        self.put_buttons(self.sketch.toggle, self.add)
        for signal in (self.grid.changed, self.sketch.changed):
            signal.connect(self._start_again)
        for each in (self.depth, self.background):
            each.valueChanged.connect(self._start_again)
        for each in (self.contrast, self.host):
            each.valueChanged.connect(self._show)
        for each in self._boxes().values():
            each.valueChanged.connect(self.edited)
        for signal in (self.grid.picked, self.sketch.changed):
            signal.connect(self.edited)
        self._show()

    def refresh(self) -> None:
        if self.grid.layer() is None or self.sketch.shape is None:
            self.say(tr("Choose a gravity grid, and draw well around an anomaly."))
            return
        try:
            parameters = self._parameters()
        except InputError as error:
            self.fail(str(error))
            return
        self.say(tr("Weighing"))
        self.runner.start("excessmass", parameters, self._keep)

    def standing_warning(self) -> str:
        return self.note.warning()

    def choices(self) -> dict[str, Any]:
        numbers = {name: box.value() for name, box in self._boxes().items()}
        return {"grid": self.grid.choices(), "outline": self.sketch.choices(), **numbers}

    def restore(self, choices: Choices) -> None:
        # The outline comes last, so that nothing is weighed with half the choices.
        self.sketch.clear()
        self.grid.restore(choices.part("grid"))
        for name, box in self._boxes().items():
            box.setValue(
                choices.number_within(name, box.minimum(), box.maximum(), box.clearValue())
            )
        self.sketch.restore(choices.part("outline"))

    def showEvent(self, event: Any) -> None:
        self.sketch.set_shown(True)
        super().showEvent(event)

    def hideEvent(self, event: Any) -> None:
        self.sketch.set_shown(False)

    def shut_down(self) -> None:
        super().shut_down()
        self.sketch.remove()

    def _boxes(self) -> dict[str, Any]:
        return {
            "contrast": self.contrast,
            "host": self.host,
            "depth": self.depth,
            "background": self.background,
        }

    def _parameters(self) -> dict[str, Any]:
        """The densities play no part in the excess mass."""
        boxes = {"DEPTH": self.depth, "BACKGROUND": self.background}
        return {
            **self.grid.parameters(),
            "AREA_WKT": self.sketch.wkt_in(self.grid.layer().crs()),
            **{name: box.value() for name, box in boxes.items() if box.value() > box.minimum()},
        }

    def _start_again(self) -> None:
        self.runner.cancel()
        self.weighed = None
        self._show()
        self.offer_report("")
        self.outdate()

    def _keep(self, run: TaskRun) -> None:
        self.weighed = run
        self._show()

    def _show(self) -> None:
        texts = self._texts(self.weighed) if self.weighed else {}
        for name, label in self.figures.items():
            label.setText(texts.get(name, "–"))
        self.add.setEnabled("tonnage" in texts)

    def _texts(self, run: TaskRun) -> dict[str, str]:
        found = run.results
        remarks = list(run.feedback.notes)
        texts = {
            "excess": f"{in_tonnes(found['EXCESS_MASS'])} ± {in_tonnes(found['UNCERTAINTY'])}",
            "raw": in_tonnes(found["RAW_MASS"]),
            "correction": f"× {found['CORRECTION']:.2f}",
            "depth": f"{grouped(found['DEPTH_USED'])} m",
            "background": f"{found['BACKGROUND_USED']:.5g}",
        }
        if abs(contrast := self.contrast.value()) < LEAST_DENSITY:
            self.fail(tr("Give a density contrast in kg/m³, such as 500."))
            return texts
        try:
            total, volume = rock_of(
                found["EXCESS_MASS"], contrast, self.host.value(), remarks.append
            )
        except InputError as error:
            self.fail(str(error))
            return texts
        self.say(*remarks, warnings=run.feedback.warnings)
        return texts | {
            "tonnage": in_tonnes(total),
            "volume": in_volume_units(volume),
        }

    def _add(self) -> None:
        if self.weighed is None:
            return
        # With the sign that the tonnage on show was worked out for.
        contrast = math.copysign(self.contrast.value(), self.weighed.results["EXCESS_MASS"])
        densities = {"DENSITY_CONTRAST": contrast, "HOST_DENSITY": self.host.value()}
        outputs = {"OUTPUT": to_project(), "REPORT": TEMPORARY}
        self.runner.start("excessmass", self._parameters() | densities | outputs, self.tell_added)
