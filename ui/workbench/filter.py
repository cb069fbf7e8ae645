"""The Filter tool: a filter's result on the map, and its response on the spectrum."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox

from ...api import Grid
from ...api.previews.filters import Filtered, FilterPreview, Settings
from ...i18n import grouped, tr
from ...numerics.progress import Progress
from ...reports.palette import HIGH, LOW
from .choices import Choices
from .colouring import listed
from .filter_controls import CUTS, FilterControls
from .filter_kinds import FilterKind, filter_kinds
from .layers import GridChooser, narrow
from .overlay import Overlay, Shaded, shaded
from .picture import ColourScale
from .plot import Plot, Series
from .runner import to_project
from .suitability import to_filter
from .tool import Tool, button

_REST = 250  # milliseconds without a change, after which the draft gives way to the full result
# A larger grid takes many seconds and much memory, so it is filtered in full only on request.
MOST_UNASKED_CELLS = 10_000_000


def _drafted(
    live: FilterPreview, method: str, settings: Settings, progress: Progress
) -> tuple[Filtered, Shaded]:
    filtered = live.draft(method, settings, progress)
    return filtered, shaded(filtered)


def _in_full(
    live: FilterPreview,
    open_grid: Callable[[], Grid],
    method: str,
    settings: Settings,
    progress: Progress,
) -> tuple[Filtered, Shaded]:
    filtered = live.in_full(open_grid(), method, settings, progress)
    return filtered, shaded(filtered)


class FilterTool(Tool):
    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self.shown: Filtered | None = None
        self._live: FilterPreview | None = None
        self._kinds = filter_kinds()
        self._is_finishing = False  # whether the worker has the full result in hand
        self._is_applied = False  # whether the message is about Apply, and must stay
        self._is_in_front = True  # among the docks that share its place
        self.grid, self.kind = GridChooser(to_filter), narrow(QComboBox())
        self.kind.addItems([each.title for each in self._kinds])
        self.kind.setMaxVisibleItems(len(self._kinds))
        self.controls = FilterControls((tr("Grid"), self.grid), (tr("Filter"), self.kind))
        self.overlay, self.scale, self.plot = Overlay(canvas), ColourScale(), Plot(logarithmic=True)
        self.on_map = QCheckBox(tr("Preview on the map"))
        self.on_map.setChecked(True)
        self.finish = button(tr("All cells"), tr("Preview the whole grid in full."), self._finish)
        self.add = self.add_button(
            tr("Apply"), tr("Filter the whole grid, and add the result to the project."), self._add
        )
        self._resting = QTimer(self)
        self._resting.setSingleShot(True)
        self._resting.timeout.connect(self._finish)
        self.body.addWidget(self.controls)
        self.body.addWidget(self.plot, 1)
        self.body.addWidget(self.scale)
        self.put_buttons(self.on_map, self.finish, self.add)
        self.grid.changed.connect(self._forget_grid)
        self.kind.currentIndexChanged.connect(self._change_kind)
        self.controls.changed.connect(self._change)
        self.plot.picked.connect(self._drag_cut)
        self.on_map.toggled.connect(self._show_overlay)
        self.worker.failed.connect(self._clear)
        self.stop.clicked.connect(self._stop)
        canvas.destinationCrsChanged.connect(self._place_overlay)
        QgsProject.instance().layersAdded.connect(self._give_way)
        for signal in (self.grid.picked, self.kind.currentIndexChanged, self.controls.changed):
            signal.connect(self.edited)
        self._change_kind()

    @property
    def busy(self) -> bool:
        return super().busy or self._resting.isActive()

    def refresh(self) -> None:
        if self._live is not None:
            self.worker.submit(partial(_drafted, self._live, *self._call()), self._show)
        elif open_grid := self.grid.opener():
            self.say(tr("Reading the grid"))
            self.worker.submit(lambda progress: FilterPreview(open_grid(), progress), self._keep)
        else:
            self.say(tr("Add a level gravity or magnetic grid to the project."))

    def choices(self) -> dict[str, Any]:
        return {
            "grid": self.grid.choices(),
            "kind": self._chosen().key,
            "settings": self.controls.choices(),
            "on_map": self.on_map.isChecked(),
        }

    def restore(self, choices: Choices) -> None:
        self.grid.restore(choices.part("grid"))
        keys, chosen = [each.key for each in self._kinds], choices.text("kind")
        self.kind.setCurrentIndex(keys.index(chosen) if chosen in keys else 0)
        self.controls.restore(choices.part("settings"))
        self._change_kind()
        self.on_map.setChecked(choices.switch("on_map", True))

    def set_in_front(self, in_front: bool) -> None:
        """Qt counts a dock behind another's tab as shown."""
        self._is_in_front = in_front
        self._show_overlay()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._show_overlay()

    def hideEvent(self, event: Any) -> None:
        self._show_overlay()

    def shut_down(self) -> None:
        self._resting.stop()
        super().shut_down()
        sip.delete(self.overlay)

    def _chosen(self) -> FilterKind:
        return self._kinds[self.kind.currentIndex()]

    def _call(self) -> tuple[str, Settings]:
        return self._chosen().algorithm, self.controls.settings(self._chosen())

    def _keep(self, live: FilterPreview) -> None:
        self._live = live
        self.controls.fit(live.ranges())
        self.refresh()

    def _forget_grid(self) -> None:
        self._live = None
        self.controls.forget_lengths()
        self._change_kind()

    def _change_kind(self) -> None:
        self.worker.cancel()
        self._clear()
        self.controls.offer(self._chosen())
        cursors = Qt.CursorShape
        self.plot.setCursor(cursors.SplitHCursor if self._cuts() else cursors.ArrowCursor)
        self._change()

    def _change(self) -> None:
        """A draft under way goes on, or a moving slider would never show anything."""
        self._resting.stop()
        if self._is_finishing:
            self.worker.cancel()
        self._is_finishing = self._is_applied = False
        self.on_map.setChecked(True)
        self._mark_cuts()
        self.outdate()

    def _clear(self) -> None:
        self.shown = None
        self._resting.stop()
        self.overlay.show_grid(None)
        self.scale.show_breaks(())
        self.plot.show_series([])
        self.finish.hide()
        self.add.setEnabled(False)

    def _stop(self) -> None:
        self._resting.stop()
        self.finish.setVisible(self.shown is not None and self.shown.is_draft)

    def _finish(self) -> None:
        if self._live is not None and (open_grid := self.grid.opener()):
            self._is_finishing = True
            self.finish.hide()
            self.worker.submit(partial(_in_full, self._live, open_grid, *self._call()), self._show)

    def _show(self, previewed: tuple[Filtered, Shaded]) -> None:
        if self._live is None:
            return
        filtered, shades = previewed
        self.shown = filtered
        self.overlay.show_grid(shades, self.grid.layer().crs())
        self.scale.show_breaks(shades.breaks, filtered.unit)
        self._draw_curves(filtered)
        self.add.setEnabled(True)
        is_large = self._live.cells > MOST_UNASKED_CELLS
        self.finish.setVisible(filtered.is_draft and is_large)
        # An earlier draft may arrive after a later change, whose own is still to come.
        if filtered.is_draft and not is_large and filtered.settings == self._call()[1]:
            self._resting.start(_REST)
        if not self._is_applied:
            self.say(*self._description(filtered), warnings=filtered.warnings)

    def _description(self, filtered: Filtered) -> list[str]:
        if filtered.is_draft:
            rows, columns = filtered.values.shape
            return [tr("A draft, on {columns} × {rows} cells.", columns=columns, rows=rows)]
        lines, used = [tr("The preview is what Apply gives.")], filtered.settings
        if "cutoff" in used:
            lines.append(tr("Wavelengths under {cut:,g} m are cut, as noise.", cut=used["cutoff"]))
        if "date" in self._call()[1]:
            lines.append(
                tr(
                    "By IGRF, the inclination is {inclination:.1f}° and the declination "
                    "{declination:.1f}°.",
                    inclination=used["inclination"],
                    declination=used["declination"],
                )
            )
        return lines

    def _draw_curves(self, filtered: Filtered) -> None:
        is_edges = self._chosen().algorithm == "edges"
        looks = {
            "before": (tr("Before"), "#555555"),
            "after": (tr("After"), LOW),
            "gain": (tr("Gain of its derivatives") if is_edges else tr("Gain"), HIGH),
        }
        series = []
        for name in ("before", "after", "least", "most", "gain"):
            if name in filtered.curves:
                label, colour = looks.get(name, ("", HIGH))
                x, y = map(listed, filtered.curves[name])
                on_right = name not in ("before", "after")
                series.append(Series(label, colour, x, y, on_right, dashed=name not in looks))
        self.plot.show_series(series, tr("Wavelength (m)"), tr("ln(power)"))
        self._mark_cuts()

    def _cuts(self) -> dict[str, float]:
        own = self._chosen().controls
        return {name: self.controls.sliders[name].value() for name in CUTS if name in own}

    def _mark_cuts(self) -> None:
        self.plot.mark_all({cut: f"{grouped(cut, ',g')} m" for cut in self._cuts().values()})

    def _drag_cut(self, wavelength: float) -> None:
        if cuts := self._cuts():
            nearest = min(
                cuts, key=lambda name: max(cuts[name] / wavelength, wavelength / cuts[name])
            )
            self.controls.sliders[nearest].move_to(wavelength)

    def _show_overlay(self) -> None:
        if not sip.isdeleted(self.overlay):
            self.overlay.setVisible(
                self.isVisible() and self._is_in_front and self.on_map.isChecked()
            )

    def _place_overlay(self) -> None:
        self.overlay.updatePosition()

    def _give_way(self) -> None:
        """The preview would hide a new layer. The next change brings it back."""
        if self.shown is not None:
            self.on_map.setChecked(False)

    def _add(self) -> None:
        algorithm, settings = self._call()
        own = {name.upper(): value for name, value in settings.items()}
        self._is_applied = True
        self.say(tr("Filtering"))
        parameters = {**self.grid.parameters(), **own, "OUTPUT": to_project()}
        self.runner.start(algorithm, parameters, self.tell_added)
